"""The kit that every model is made with. Each call adds one closed solid, whose faces carry a material role."""

import math
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from random import Random

import numpy as np

from ..model import Point, Vector
from . import solids
from .details import Details
from .mesh import Floats, Mesh, Piece, bounds_of, join

Span = tuple[float, float]  # From and to along one axis, in either order, so that a sign can mirror a part.

BOTH = (-1, 1)


def about(centre: float, length: float) -> Span:
    return centre - length / 2, centre + length / 2


def divide(span: Span, count: int, gap: float = 0.0) -> list[Span]:
    """Equal parts of a rising span, with gaps between them."""
    pitch = (span[1] - span[0] + gap) / count
    return [(span[0] + index * pitch, span[0] + (index + 1) * pitch - gap) for index in range(count)]


def inset(span: Span, margin: float) -> Span:
    return span[0] + margin, span[1] - margin


def how_many(length: float, usual: float) -> int:
    return max(1, round(length / usual))


def middle(span: Span) -> float:
    return (span[0] + span[1]) / 2


class Kit:
    def __init__(self, rng: Random, low_detail: bool = False, details: Details | None = None, number: int = 0) -> None:
        self.rng = rng
        self.low_detail = low_detail  # No bevels, and fewer steps in every curve.
        self.details = details or Details()
        self.number = number  # Differs between the one-off items of a kind in one house.
        self.pieces: list[Piece] = []

    def mesh(self) -> Mesh:
        return join(self.pieces)

    def box(self, role: str, xs: Span, ys: Span, zs: Span, bevel: float = 0.004) -> None:
        centre, half = _centre_and_half(xs, ys, zs)
        self._add(role, solids.box(centre, half, 0.0 if self.low_detail else min(bevel, 0.6 * min(half))))

    def cushion(self, role: str, xs: Span, ys: Span, zs: Span, radius: float = 0.04, puff: float = 0.0) -> None:
        centre, half = _centre_and_half(xs, ys, zs)
        radius = min(radius, 0.9 * min(half))
        if self.low_detail:
            self._add(role, solids.box(centre, half, 0.6 * radius if radius > 0.028 else 0.0))
        else:
            vertices, topology = solids.cushion(np.array(half), radius, puff, 2)
            self._add(role, (vertices + centre, topology))

    def pillow(self, role: str, width: float, depth: float, thickness: float) -> None:
        """Lying flat around the origin; place it with `at`."""
        self._add(role, solids.pillow(np.array([width, depth, thickness]) / 2, 2 if self.low_detail else 8))

    def lathe(self, role: str, profile: Sequence[Point], centre: Point = (0.0, 0.0), *, oval: float = 1.0,
              sides: int = 24, loop: bool = False) -> None:
        """A profile of (radius, height), turned about the vertical. `oval` is its depth over its width."""
        if self.low_detail:
            widest = max(radius for radius, _ in profile)
            sides = min(sides, 4 if widest < 0.038 else 6 if widest < 0.125 else 8 if widest < 0.3 else 16)
            profile = solids.simplified(profile, min(0.02, 0.16 * widest + 0.002), 3 if loop else 2)
        self._add(role, solids.lathe(profile, centre, oval, sides, loop))

    def disc(self, role: str, radius: float, zs: Span, centre: Point = (0.0, 0.0), *, oval: float = 1.0,
             sides: int = 24) -> None:
        """A cylinder with bevelled rims."""
        low, high = sorted(zs)
        bevel = min(0.004, (high - low) / 3, radius / 3)
        profile = [(radius, low), (radius, high)] if self.low_detail else [
            (radius - bevel, low), (radius, low + bevel), (radius, high - bevel), (radius - bevel, high)]
        self.lathe(role, profile, centre, oval=oval, sides=sides)

    def blob(self, role: str, centre: Vector, radii: Vector) -> None:
        """An ellipsoid, with as few faces as still shade smoothly."""
        angles = np.radians((25, 90, 155) if self.low_detail else (10, 42, 74, 106, 138, 170))
        outline = solids.circle(4 if self.low_detail else 10) @ np.eye(2, 3)
        self.loft(role, np.stack([outline * math.sin(angle) + (0.0, 0.0, math.cos(angle)) for angle in angles])
                  * radii + centre)

    def shard(self, role: str, corners: Sequence[Vector]) -> None:
        """The cheapest solid, of four corners."""
        self._add(role, solids.tetrahedron(np.array(corners, dtype=np.float64)))

    def wire(self, role: str, path: Sequence[Vector], radius: float) -> None:
        """A bar too thin for its four sides to show."""
        self._add(role, solids.tube(path, radius, 1.0, 4))

    def tube(self, role: str, path: Sequence[Vector], radius: float, *, taper: float = 1.0, bend: float = 0.0) -> None:
        """A round bar, whose radius ends at `taper` times its start, and whose corners curve over `bend`."""
        if bend and not self.low_detail:
            path = solids.rounded_path(path, bend, 3 if bend < 0.025 else 5)
        self._add(role, solids.tube(path, radius, taper, 4 if self.low_detail else 8 if radius < 0.0075 else 12))

    def leg(self, role: str, top: Vector, foot: Point, radius: float, taper: float = 0.6) -> None:
        """A round leg down to the floor. Both ends are level however it splays."""
        outline = solids.circle(4 if self.low_detail else 12) @ np.eye(2, 3) * radius
        self.loft(role, [outline * taper + (*foot, 0.0), outline + top])

    def extrude(self, role: str, outline: Sequence[Point], axis: int, span: Span, smooth: bool = False) -> None:
        """An outline in the other two axes, in their order, drawn out along `axis`."""
        rings = np.array([[(*point[:axis], end, *point[axis:]) for point in outline] for end in span])
        self.loft(role, rings, smooth=smooth)

    def frame(self, role: str, xs: Span, ys: Span, zs: Span, bar: float, bevel: float = 0.003) -> None:
        """Four mitred bars around an upright opening. The spans must rise."""
        bevel = 0.0 if self.low_detail else min(bevel, bar / 4, (ys[1] - ys[0]) / 4)
        section = [(0.0, ys[0]), (bar, ys[0]), (bar, ys[1]), (0.0, ys[1])] if not bevel else [
            (0.0, ys[0] + bevel), (bevel, ys[0]), (bar - bevel, ys[0]), (bar, ys[0] + bevel),
            (bar, ys[1] - bevel), (bar - bevel, ys[1]), (bevel, ys[1]), (0.0, ys[1] - bevel)]
        self.moulding(role, xs, zs, section)

    def moulding(self, role: str, xs: Span, zs: Span, section: Sequence[Point]) -> None:
        """A frame whose bars have this section: how far in from the outer edge, and Y."""
        self.loft(role, [[(xs[i] + (1 - 2 * i) * step, y, zs[k] + (1 - 2 * k) * step) for step, y in section]
                         for i, k in ((0, 0), (1, 0), (1, 1), (0, 1))], smooth=False, loop=True)

    def ring(self, xs: Span, ys: Span, z: float, radius: float, margin: float = 0.0) -> Floats:
        """A level rectangle with round corners, for `loft`."""
        centre, (x, y, _) = _centre_and_half(xs, ys, (z, z))
        radius = min(max(radius - margin, 0.003), 0.97 * (min(x, y) - margin))
        frame = (x - margin - radius, 0, 0, 0, y - margin - radius, 0, radius, 0, 0, 0, radius, 0, *centre)
        return np.asarray(solids.quarters(1 if self.low_detail else 5) @ np.array(frame).reshape(5, 3))

    def slab(self, role: str, xs: Span, ys: Span, zs: Span, radius: float) -> None:
        """A level board with round corners and bevelled edges."""
        low, high = sorted(zs)
        bevel = min(0.004, (high - low) / 3)
        levels = [(low, 0.0), (high, 0.0)] if self.low_detail else [
            (low, bevel), (low + bevel, 0.0), (high - bevel, 0.0), (high, bevel)]
        self.loft(role, [self.ring(xs, ys, z, radius, margin) for z, margin in levels])

    def loft(self, role: str, rings: Floats | Sequence[Floats] | Sequence[Sequence[Vector]], *, smooth: bool = True,
             loop: bool = False) -> None:
        self._add(role, solids.loft(np.asarray(rings, dtype=np.float64), smooth, loop))

    @contextmanager
    def at(self, x: float = 0.0, y: float = 0.0, z: float = 0.0, *, turn: float = 0.0, tilt: float = 0.0,
           roll: float = 0.0) -> Iterator[None]:
        """What is added inside is rolled about Y, tilted about X, turned about Z (degrees) and then moved.

        A tilt of 90 points Z to the front, which turns a lathe into a knob, a dial or a porthole.
        """
        first = len(self.pieces)
        yield
        rotation, offset = _rotation(turn, tilt, roll) if turn or tilt or roll else None, np.array([x, y, z])
        self.pieces[first:] = [Piece(role, (vertices if rotation is None else vertices @ rotation) + offset, topology)
                               for role, vertices, topology in self.pieces[first:]]

    @contextmanager
    def filling(self, xs: Span, ys: Span, zs: Span) -> Iterator[None]:
        """What is added inside is stretched to fill the box: for leaves and the like, whose reach is not known."""
        first = len(self.pieces)
        yield
        low, high = bounds_of(np.concatenate([piece.vertices for piece in self.pieces[first:]]))
        centre, half = np.array(_centre_and_half(xs, ys, zs))
        scale = 2 * half / (high - low)
        offset = centre - half - low * scale
        self.pieces[first:] = [Piece(role, vertices * scale + offset, topology)
                               for role, vertices, topology in self.pieces[first:]]

    @contextmanager
    def trimmings(self) -> Iterator[None]:
        """What is added inside is left out at low detail."""
        first = len(self.pieces)
        yield
        if self.low_detail:
            del self.pieces[first:]

    def _add(self, role: str, solid: solids.Solid) -> None:
        self.pieces.append(Piece(role, *solid))


def _centre_and_half(xs: Span, ys: Span, zs: Span) -> tuple[Vector, Vector]:
    (left, right), (front, back), (low, high) = xs, ys, zs
    return (((left + right) / 2, (front + back) / 2, (low + high) / 2),
            (abs(right - left) / 2, abs(back - front) / 2, abs(high - low) / 2))


def _rotation(turn: float, tilt: float, roll: float) -> Floats:
    """What rows of points are multiplied by."""
    z, x, y = math.radians(turn), math.radians(tilt), math.radians(roll)
    cz, sz, cx, sx, cy, sy = math.cos(z), math.sin(z), math.cos(x), math.sin(x), math.cos(y), math.sin(y)
    return np.array([(cz * cy - sz * sx * sy, sz * cy + cz * sx * sy, -cx * sy),
                     (-sz * cx, cz * cx, sx),
                     (cz * sy + sz * sx * cy, sz * sy - cz * sx * cy, cx * cy)])

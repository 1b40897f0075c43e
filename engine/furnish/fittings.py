"""A template resolved into pieces, recursively, at each of the sizes to which it can shrink.

A fitting has its back to a wall at y = 0, faces -Y and starts at x = 0.
"""

import math
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from ..assets import Assets, assets_in_use
from ..geometry import BACK, FRONT, LEFT, RIGHT, SIDES, Rect
from ..rects import area, around, mirror, shift, strip
from ..remembered import remembered
from .own_sizes import castings, turn_of
from .pieces import IN_GROUP, Piece, box
from .runs import share_out, share_out_own
from .seating import seats_around
from .templates import Span, Template
from .zones import Claim, claims

CLEAR_SIDES = {"front": (FRONT,), "back": (BACK,), "left": (LEFT,), "right": (RIGHT,), "sides": (LEFT, RIGHT)}


class Fitting(NamedTuple):
    pieces: tuple[Piece, ...]  # The main piece first.
    extent: Rect  # Around the pieces and their clearances.
    completeness: float  # 1 at full size with every child.

    def mirrored(self) -> "Fitting":
        return Fitting(tuple(piece.mirrored() for piece in self.pieces), mirror(self.extent), self.completeness)


def fittings(template: Template, flipped: bool = False) -> tuple[Fitting, ...]:
    """From the best to the least: resized first, then without one optional child after another.

    The user's own assets come before all that has a built-in model in their place.
    """
    return _fittings(template, flipped, assets_in_use())


@remembered(2048)
def _fittings(template: Template, flipped: bool, assets: Assets) -> tuple[Fitting, ...]:
    if cast := list(castings(template, assets, turn_of(template, assets)) if assets.by_kind else ()):
        if flipped and not cast[1].loss:  # Luck flips a template, and so chooses among the assets too.
            cast[:2] = cast[1], cast[0]
        return tuple(fitting._replace(completeness=fitting.completeness - loss)
                     for body, _, loss in cast for fitting in fittings(body, flipped))
    if flipped:
        return tuple(fitting.mirrored() for fitting in fittings(template))
    spare = list(_optional(template))
    steps = [(1.0, 0), (0.5, 0), *((0.25, count) for count in range(1, len(spare) + 1)), (0.0, len(spare))]
    found: dict[tuple[Rect, ...], Fitting] = {}
    for scale, count in steps:
        pieces = _resolve(template, scale, frozenset(spare[len(spare) - count:]))
        completeness = 1 - 0.15 * (1 - scale) - 0.4 * count / (len(spare) + 1)
        found.setdefault(tuple(piece.rect for piece in pieces), fitting_of(pieces, completeness))
    return tuple(found.values())


def needs_of(template: Template, flipped: bool, raised: float = 0.0) -> list[tuple[Fitting, list[Claim]]]:
    """Each fitting with the space that it claims; where it is `raised`, as it hangs on the wall."""
    return _needs_of(template, flipped, raised, assets_in_use())


@remembered(2048)
def _needs_of(template: Template, flipped: bool, raised: float, assets: Assets) -> list[tuple[Fitting, list[Claim]]]:
    found = _fittings(template, flipped, assets)
    if raised:
        found = tuple(
            fitting._replace(
                pieces=tuple(
                    piece._replace(bottom=raised, top=raised + piece.top, support="wall") for piece in fitting.pieces
                )
            )
            for fitting in found
        )
    return [(fitting, [claim for piece in fitting.pieces for claim in claims(piece)]) for fitting in found]


def clear_floor(rect: Rect, clear: Mapping[str, float]) -> tuple[Rect, ...]:
    return tuple(strip(rect, side, reach) for name, reach in clear.items() if reach for side in CLEAR_SIDES[name])


def filling(template: Template, length: float, flipped: bool) -> Fitting | None:
    """A row with no gaps that is `length` long, or as long as it can be; None where its vital children need more."""
    return _filling(template, length, flipped, assets_in_use())


@remembered(8192)
def _filling(template: Template, length: float, flipped: bool, assets: Assets) -> Fitting | None:
    if flipped:
        plain = filling(template, length, False)
        return plain and plain.mirrored()
    cast = castings(template, assets, turn_of(template, assets)) if assets.by_kind else ()
    shares = ((share_out_own(template, body, length, assets), loss) for body, _, loss in cast)
    for units, loss in shares if cast else [(share_out(template.row, length), 0.0)]:
        if units:
            parts = [_item(child, width, child.depth[1]) for child, width in units]
            pieces = _line_up(parts, [child for child, _ in units], 0, centred=False)
            whole, left = min(1.0, len(units) / len(template.row)), length - math.fsum(width for _, width in units)
            return fitting_of(pieces, 0.6 + 0.4 * whole - 0.1 * min(left, 1.0) - loss)
    return None


def fitting_of(pieces: list[Piece], completeness: float) -> Fitting:
    extent = around([claim.rect for piece in pieces for claim in claims(piece)])
    left, _, _, back = extent
    return Fitting(tuple(piece.shifted(-left, -back) for piece in pieces), shift(extent, -left, -back), completeness)


def _optional(template: Template) -> Iterator[Template]:
    for child in template.row + template.column:
        if child.optional:
            yield child
        yield from _optional(child)


def _resolve(template: Template, scale: float, dropped: frozenset[Template]) -> list[Piece]:
    if template.item:
        pieces = _item(template, _sized(template.width, scale), _sized(template.depth, scale))
    else:
        children = [child for child in template.row + template.column if child not in dropped]
        parts = [_resolve(child, scale, dropped) for child in children]
        pieces = _line_up(parts, children, int(bool(template.column)), template.centred or bool(template.column))
    return [piece.turned(SIDES.index(template.faces) - FRONT) for piece in pieces]


def _sized(span: Span, scale: float) -> float:
    least, most = span
    return most if scale == 1 else round(least + math.floor(scale * (most - least) * 20) / 20, 3)


def _item(template: Template, width: float, depth: float) -> list[Piece]:
    rect = box(width, depth)
    clear = clear_floor(rect, template.clear)
    piece = Piece(template.item, rect, 0.0, template.height, FRONT, template.form, clear, template.companions,
                  parent=IN_GROUP if template.follows else 0)
    if template.seat is None:
        return [piece]
    seat = _resolve(template.seat, 1.0, frozenset())[0]._replace(parent=IN_GROUP)
    sides = [side for name in template.seat_sides for side in CLEAR_SIDES[name]]
    return [piece, *seats_around(piece, seat, sides, template.tuck, template.most_seats)]


def _line_up(parts: list[list[Piece]], children: list[Template], axis: int, centred: bool) -> list[Piece]:
    """A row runs along the wall and a column away from it. The largest vital child comes first in the result."""
    placed, reached = [], 0.0
    for pieces, child in zip(parts, children, strict=True):
        left, front, right, back = around([piece.shape(piece.rect)[0] for piece in pieces])
        middle_x, middle_y = pieces[0].centre
        if axis:
            x, y = -middle_x, -reached - child.gap - back
        else:
            x, y = reached + child.gap - left, -middle_y if centred else -back
        reached += child.gap + (back - front if axis else right - left)
        placed.append(((child.optional, -area(pieces[0].rect)), [piece.shifted(x, y) for piece in pieces]))
    return [piece for _, pieces in sorted(placed, key=lambda entry: entry[0]) for piece in pieces]

"""Collision shapes, read from a mesh so that they follow the user's edits. Each is the convex hull of its points."""

from collections.abc import Iterator, Sequence
from itertools import product

import numpy as np

from ..joins import members_of
from ..model import Polygon
from ..polygons import distance_to_edge
from ..presets import read_preset
from ..shapes.mesh import Floats
from .surfaces import normal_of, skin, solid

Faces = Sequence[Sequence[int]]

THIN = 0.12  # A rail or a string is narrower, and a tread wider.
LEAST_RAIL = 0.25
LEAST_POST = 1.5
WIDEST_STEP = 4.0
TOUCHING = 0.07  # A nosing hangs over the tread below.


def needs_faces(category: str) -> bool:
    return bool(read_preset("export")["collision"]["shapes"].get(category, "box") != "box")


def shapes_for(category: str, kind: str, vertices: Floats, faces: Faces) -> list[Floats]:
    """In the mesh's own frame, which has Z up and is in metres."""
    rules = read_preset("export")["collision"]
    if not len(vertices) or kind in rules["soft"]:
        return []
    polygons = [vertices[list(face)] for face in faces]
    match rules["shapes"].get(category):
        case "box" if np.ptp(vertices[:, 2]) >= rules["least_height"]:
            low, high = vertices.min(axis=0), vertices.max(axis=0)
            return [np.array(list(product(*zip(low, np.maximum(high, low + 0.01), strict=True))))]
        case "solid":
            return solid(polygons, rules["skin"], rules["thickest"])
        case "outline":
            return solid(polygons, rules["skin"], rules["thickest"], rules["trim"])
        case "skin":
            return skin(polygons, rules["skin"])
        case "ramps":
            return [*_ramps(polygons, rules["going"]), *_guards(_islands(vertices, faces), rules["guard"])]
        case "guards":
            return list(_guards(_islands(vertices, faces), rules["guard"]))
        case "steps":
            return [island for island in _islands(vertices, faces)
                    if island[:, 2].max() < 0.02 and _width(island) > THIN and _length(island) < WIDEST_STEP]
    return []


def _ramps(polygons: Sequence[Floats], going: float) -> Iterator[Floats]:
    """Each tread with a slope up to its nosing, since few character controllers climb steps."""
    level = sorted((face for face in polygons if np.ptp(face[:, 2]) < 1e-4 and normal_of(face)[2] > 0.02),
                   key=lambda face: face[0, 2])
    treads = [face for face in level if _width(face) > THIN]
    if len(treads) < 2:
        return
    riser = treads[1][0, 2] - treads[0][0, 2]
    # The edge of the floor above has a narrow board.
    treads += [face for face in level if abs(face[0, 2] - treads[-1][0, 2] - riser) < 0.01
               and _length(face) > 0.5 and _nosing(face, treads[-1]) is not None][:1]
    for number, tread in enumerate(treads):
        ends = _nosing(tread, treads[number - 1]) if number else None
        if ends is None:
            after = treads[min(number + 1, len(treads) - 1)].mean(axis=0)
            ends = np.array(sorted(tread, key=lambda point: -np.linalg.norm(point - after))[:2])
        out = np.cross(ends[1] - ends[0], (0, 0, 1))
        out *= np.copysign(going, out @ (ends[0] - tread.mean(axis=0))) / max(float(np.linalg.norm(out)), 1e-9)
        yield np.vstack([tread, tread - (0, 0, riser), ends + out - (0, 0, riser)])


def _nosing(tread: Floats, below: Floats) -> Floats | None:
    """The longest side that lies along the tread below, and of two such the nearer."""
    outline: Polygon = tuple((x, y) for x, y, _ in below.tolist())
    sides = [side for side in np.stack([tread, np.roll(tread, -1, axis=0)], axis=1)
             if all(distance_to_edge((x, y), outline) < TOUCHING for x, y, _ in side)]
    return max(sides, default=None, key=lambda side: float(
        np.linalg.norm(side[0] - side[1]) - np.linalg.norm(side.mean(axis=0) - below.mean(axis=0)) / 10))


def _guards(islands: Sequence[Floats], height: float) -> Iterator[Floats]:
    """A panel under each handrail, and the posts of a porch."""
    posts = [island for island in islands if np.ptp(island[:, 2]) > height / 2 and _length(island) < LEAST_RAIL]
    heads = np.array([post[post[:, 2].argmax()] for post in posts]).reshape(-1, 3)
    for island in islands:
        if _length(island) > LEAST_RAIL and np.sort(_extents(island))[1] < THIN \
                and (np.linalg.norm(island[:, None] - heads, axis=2) < LEAST_RAIL).any():
            yield np.vstack([island, island - (0, 0, height)])
    yield from (post for post in posts if np.ptp(post[:, 2]) > LEAST_POST)


def _islands(vertices: Floats, faces: Faces) -> list[Floats]:
    """The vertices of each connected piece."""
    return [vertices[island] for island in members_of(len(vertices), faces) if len(island) > 3]


def _extents(points: Floats) -> Floats:
    """Along the ways in which they spread least and most."""
    spread = points - points.mean(axis=0)
    return np.asarray(np.ptp(spread @ np.linalg.eigh(spread.T @ spread)[1], axis=0))


def _width(points: Floats) -> float:
    """Seen from above, as the length is."""
    return float(_extents(points[:, :2]).min())


def _length(points: Floats) -> float:
    return float(_extents(points[:, :2]).max())

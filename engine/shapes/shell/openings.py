"""Puts a frame and leaves in each doorway, and a window in each window opening."""

import math
from collections.abc import Callable, Iterator, Sequence
from typing import Any

from ...geometry import contains, corners, footprint
from ...model import House, Polygon
from ...polygons import convex_overlap, rotated
from ...presets import read_preset
from ...streams import stream
from ..details import Details
from ..kit import Kit, divide
from ..mesh import Mesh
from ..parts import Part, title
from .garage_door import garage_door
from .joinery import LEAF, LINING, door_frame, door_leaf, sliding_leaf, window
from .reveals import Reveal

SMALLEST = 0.2  # A smaller opening stays a bare hole.
HANDLE = 0.05  # How far it stands out from a leaf.
NOSE = 0.02  # Of a window board.
TRACK = LEAF + 0.005
LAP = 0.065  # Of one sliding leaf over the next.


def opening_parts(house: House, reveals: Sequence[Reveal], details: Details, low_detail: bool,
                  all_open: bool = False) -> Iterator[Part]:
    """`all_open`: also the doors that turn into a hallway, where they can."""
    meshes: dict[tuple[Any, ...], Mesh] = {}

    def mesh(model: Callable[..., None], *measures: Any) -> Mesh:
        measures = tuple(round(value, 4) if isinstance(value, float) else value for value in measures)
        if (model, *measures) not in meshes:
            kit = Kit(stream(house.seed, "joinery"), low_detail, details)
            model(kit, *measures)
            meshes[model, *measures] = kit.mesh()
        return meshes[model, *measures]

    standing: list[tuple[str, Polygon]] = []  # The leaves that are open, by room.
    for reveal in reveals:
        opening, room, height = reveal.opening, reveal.room, reveal.head - reveal.sill
        if opening.kind == "open" or min(reveal.width, height) < SMALLEST:
            continue
        position = (*reveal.origin, reveal.sill)
        if opening.kind == "window":
            model = mesh(window, reveal.width, height, reveal.thickness, reveal.sill > 0.1, _nose(house, reveal))
            yield Part("window", opening.id, f"{title(room.id)} Window", model, room.storey, room.id, position,
                       reveal.angle)
            continue
        if opening.form == "garage":
            yield Part("leaf", opening.id, "Garage Door", mesh(garage_door, reveal.width, height, reveal.thickness),
                       room.storey, room.id, position, reveal.angle)
            continue
        name = "Front Door" if reveal.is_front_door else f"{title(room.id)} Door"
        frame = Part("frame", opening.id, f"{name} Frame", mesh(door_frame, reveal.width, height, reveal.thickness),
                     room.storey, room.id, position, reveal.angle)
        yield frame
        is_solid = reveal.is_front_door or (reveal.beyond is None and not opening.form)
        design = "front" if is_solid else "glazed" if reveal.leads_outside or opening.form else details.doors
        private = any(house.room(side).type in read_preset("shell")["private"] for side in opening.rooms)
        if design == "glazed" and private and not reveal.leads_outside:
            design = "flush"
        if reveal.width > read_preset("shell")["widest_leaf"]:
            for number, (x, y, width, reach) in enumerate(_sliding_leaves(reveal)):
                model = mesh(sliding_leaf, width, height - LINING, reach, design == "glazed")
                yield Part("leaf", f"{opening.id}/{number}", f"{title(room.id)} Sliding Door", model, room.storey,
                           room.id, (*reveal.to_plan((x, y)), reveal.sill), reveal.angle, frame.key)
            continue
        width, hinge = reveal.width - 2 * LINING, reveal.hinge
        is_shut = reveal.leads_outside or (room.type in read_preset("shell")["shut_in"] and not all_open)
        yield Part("leaf", f"{opening.id}/0", name, mesh(door_leaf, width, height - LINING, -hinge, design),
                   room.storey, room.id, (*reveal.to_plan((hinge * width / 2, 0.0)), reveal.sill),
                   reveal.angle + hinge * (0.0 if is_shut else _swing(house, reveal, width, standing)), frame.key)


def _nose(house: House, reveal: Reveal) -> float:
    """A window board is all but flush where a worktop or a cupboard stands against it."""
    board = tuple(map(reveal.to_plan, corners((-reveal.width / 2 - 0.03, -NOSE, reveal.width / 2 + 0.03, 0.0))))
    return 0.0005 if any(item.kind != "curtain" and item.position[2] + item.size[2] - reveal.sill > -0.015
                         and item.position[2] < reveal.sill and convex_overlap(board, footprint(item))
                         for item in house.items_in(reveal.room.id)) else NOSE


def _sliding_leaves(reveal: Reveal) -> Iterator[tuple[float, float, float, int]]:
    """The X and Y of each one's closing edge, its width, and the side that it reaches to.

    Two tracks lie in the middle of the wall. Indoors, the first leaf is pushed behind the second.
    """
    half = reveal.width / 2 - LINING
    count = max(2, math.ceil(reveal.width / read_preset("shell")["widest_sliding_leaf"]))
    spans = divide((-half, half), count, -LAP)
    if not reveal.leads_outside:
        spans[0] = spans[1][0] - LAP, spans[1][1] - LAP
    for number, (left, right) in enumerate(spans):
        y = (reveal.thickness - LEAF) / 2 + TRACK * (number % 2 - 0.5)
        yield (right, y, right - left, -1) if number == count - 1 else (left, y, right - left, 1)


def _swing(house: House, reveal: Reveal, width: float, standing: list[tuple[str, Polygon]]) -> float:
    """How far a leaf stands open. It stays shut where it would meet a wall, furniture or another leaf."""
    preset, room, hinge = read_preset("shell"), reveal.room, reveal.hinge
    angle = float(preset["open_angle"])

    def opened(start: float, margin: float) -> Polygon:
        """The floor under the leaf, from `start` out to its free edge."""
        left, right = sorted((hinge * (width / 2 - start), -hinge * width / 2))
        shut = corners((left, -margin, right, LEAF + margin))
        return tuple(map(reveal.to_plan, rotated(shut, hinge * angle, (hinge * width / 2, 0.0))))

    leaf, handles = opened(0.0, 0.0), opened(max(0.0, width - 0.18), HANDLE)
    obstacles = [footprint(item) for item in house.items_in(room.id)
                 if item.position[2] < reveal.head and item.position[2] + item.size[2] > 0.03]
    obstacles += [other for where, other in standing if where == room.id]
    wells = [stair.polygon for stair in house.stairs if room.id in (stair.lower, stair.upper)]
    points = [point for step in range(2, 10) for point in opened(width * step / 10, 0.0)] + list(handles)
    if (any(convex_overlap(part, obstacle) for part in (leaf, handles) for obstacle in obstacles)
            or any(not contains(room.polygon, point) or any(contains(well, point) for well in wells)
                   for point in points)):
        return 0.0
    standing += [(room.id, leaf), (room.id, handles)]
    return angle

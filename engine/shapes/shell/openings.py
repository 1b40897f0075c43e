"""Puts a frame and leaves in each doorway, and a window in each window opening."""

import math
from collections.abc import Callable, Iterator, Sequence
from typing import Any

from ...geometry import contains, footprint
from ...model import House, Point
from ...presets import read_preset
from ...streams import stream
from ..details import Details
from ..kit import Kit
from ..mesh import Mesh
from ..parts import Part, title
from .garage_door import garage_door
from .joinery import LINING, door_frame, door_leaf, window
from .reveals import Reveal

SMALLEST = 0.2  # A smaller opening stays a bare hole.


def opening_parts(house: House, reveals: Sequence[Reveal], details: Details, low_detail: bool) -> Iterator[Part]:
    meshes: dict[tuple[Any, ...], Mesh] = {}

    def mesh(model: Callable[..., None], *measures: Any) -> Mesh:
        measures = tuple(round(value, 4) if isinstance(value, float) else value for value in measures)
        if (model, *measures) not in meshes:
            kit = Kit(stream(house.seed, "joinery"), low_detail, details)
            model(kit, *measures)
            meshes[model, *measures] = kit.mesh()
        return meshes[model, *measures]

    standing: list[tuple[str, Point]] = []  # Points along the leaves that are open, by room.
    for reveal in reveals:
        opening, room, height = reveal.opening, reveal.room, reveal.head - reveal.sill
        if opening.kind == "open" or min(reveal.width, height) < SMALLEST:
            continue
        position = (*reveal.origin, reveal.sill)
        if opening.kind == "window":
            model = mesh(window, reveal.width, height, reveal.thickness, reveal.sill > 0.1)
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
        hinges = [reveal.hinge, -reveal.hinge][:1 + (reveal.width > read_preset("shell")["widest_leaf"])]
        width = (reveal.width - 2 * LINING) / len(hinges)
        for number, hinge in enumerate(hinges):
            pivot = reveal.to_plan((hinge * (reveal.width / 2 - LINING), 0.0))
            yield Part("leaf", f"{opening.id}/{number}", name, mesh(door_leaf, width, height - LINING, -hinge, design),
                       room.storey, room.id, (*pivot, reveal.sill),
                       reveal.angle + hinge * _swing(house, reveal, hinge, width, standing), frame.key)


def _swing(house: House, reveal: Reveal, hinge: int, width: float, standing: list[tuple[str, Point]]) -> float:
    """How far a leaf stands open. It stays shut where it would meet a wall, furniture or another leaf."""
    preset, room = read_preset("shell"), reveal.room
    if reveal.leads_outside or room.type in preset["shut_in"]:
        return 0.0
    angle = float(preset["open_angle"])
    cos, sin = math.cos(math.radians(angle)), math.sin(math.radians(angle))
    points = [reveal.to_plan((hinge * (reveal.width / 2 - LINING - cos * width * step / 10), -sin * width * step / 10))
              for step in range(2, 11)]
    obstacles = [footprint(item) for item in house.items_in(room.id)
                 if item.position[2] < reveal.head and item.position[2] + item.size[2] > 0.03]
    obstacles += [stair.polygon for stair in house.stairs if room.id in (stair.lower, stair.upper)]
    for point in points:
        if (not contains(room.polygon, point) or any(contains(obstacle, point) for obstacle in obstacles)
                or any(where == room.id and math.dist(point, other) < 0.12 for where, other in standing)):
            return 0.0
    standing += [(room.id, point) for point in points]
    return angle

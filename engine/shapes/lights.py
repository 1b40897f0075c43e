"""The light that a lamp gives."""

import math
from typing import NamedTuple

import numpy as np

from ..geometry import edges, signed_area
from ..model import House, Item, Room, Vector
from ..presets import read_preset
from .materials import linear
from .mesh import Floats, Mesh
from .styles import Palette

SHINING = ("bulb", "opal", "flame")
FURNISHED = 0.92  # Furniture and windows take the rest of what bare surfaces would reflect.


class Light(NamedTuple):
    position: Vector  # In the lamp's own frame.
    watts: float
    radius: float
    color: Vector


def light_of(item: Item, mesh: Mesh, house: House, palette: Palette) -> Light | None:
    preset = read_preset("looks/light")["lamps"]
    if item.kind != "ceiling_lamp" and item.kind not in preset["watts"]:
        return None
    if item.kind != "ceiling_lamp":
        glowing = mesh.vertices[mesh.corners[np.repeat(mesh.having(SHINING), mesh.sides)]]
        x, y, z = ((glowing.min(axis=0) + glowing.max(axis=0)) / 2).tolist()
        return Light((x, y, z), preset["watts"][item.kind], 0.05, linear(preset["color"]))
    lamps = sum(other.kind == item.kind for other in house.items_in(item.room))
    return _room_light((0.0, 0.0, item.size[2]), house, house.room(item.room), palette, lamps)


def stand_in(ceiling: Mesh, house: House, room: Room, palette: Palette) -> Light | None:
    """For a room without a ceiling lamp, which would be pitch dark: under the largest face of its ceiling."""
    if any(item.kind == "ceiling_lamp" for item in house.items_in(room.id)):
        return None
    face = int(ceiling.area_vectors()[:, 2].argmin())
    x, y, z = ceiling.vertices[ceiling.corners[ceiling.starts[face]:][:ceiling.sides[face]]].mean(axis=0).tolist()
    return _room_light((x, y, z), house, room, palette, 1)


def _room_light(ceiling: Vector, house: House, room: Room, palette: Palette, shared_by: int) -> Light:
    preset, soaked = read_preset("looks/light")["lamps"], _absorption(house, room, palette)
    # Light that bounces off wood and warm paint turns orange. This does half of what a white balance would.
    tint = np.sqrt(soaked) * linear(preset["ceiling_color"])
    red, green, blue = (tint / tint.max()).round(2).tolist()
    watts = round(preset["ceiling_level"] * preset["brighter"].get(room.type, 1) * soaked.mean() / shared_by)
    return Light((*ceiling[:2], ceiling[2] - preset["ceiling_drop"]), watts, 0.15, (red, green, blue))


def _absorption(house: House, room: Room, palette: Palette) -> Floats:
    """The area of black that would soak up as much red, green and blue: a dark room needs a stronger lamp."""
    floor, height = abs(signed_area(room.polygon)), house.storeys[room.storey].height
    around, dado = sum(math.dist(*edge) for edge in edges(room.polygon)), palette.dado(room)
    lower = min(dado.height, height)
    areas = [(palette.floor(room), floor), ("ceiling", floor), (palette.wall(room), around * (height - lower)),
             (dado.finish, around * lower)]
    return np.asarray(sum(area * (1 - FURNISHED * np.array(palette.material(role).color))
                          for role, area in areas if area))

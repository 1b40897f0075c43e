"""The light that a lamp gives."""

from typing import NamedTuple

import numpy as np

from ..geometry import signed_area
from ..model import House, Item, Vector
from ..presets import read_preset
from .materials import linear
from .mesh import Mesh

SHINING = ("bulb", "opal", "flame")


class Light(NamedTuple):
    position: Vector  # In the lamp's own frame.
    watts: float
    radius: float
    color: Vector


def light_of(item: Item, mesh: Mesh, house: House) -> Light | None:
    preset = read_preset("looks/light")["lamps"]
    if item.kind != "ceiling_lamp" and item.kind not in preset["watts"]:
        return None
    glowing = mesh.vertices[mesh.corners[np.repeat(mesh.having(SHINING), mesh.sides)]]
    x, y, z = ((glowing.min(axis=0) + glowing.max(axis=0)) / 2).tolist()
    if item.kind != "ceiling_lamp":
        return Light((x, y, z), preset["watts"][item.kind], 0.05, linear(preset["color"]))
    lamps = sum(other.kind == item.kind for other in house.items_in(item.room))
    watts = preset["ceiling_per_square_metre"] * abs(signed_area(house.room(item.room).polygon)) / lamps
    return Light((0.0, 0.0, item.size[2] - preset["ceiling_drop"]), round(watts), 0.15, linear(preset["color"]))

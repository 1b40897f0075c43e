"""Finds ground for houses, so that none stands inside another."""

import math
from collections.abc import Iterable, Sequence
from itertools import count
from typing import NamedTuple

import bpy
from mathutils import Matrix, Vector

from ..engine.model import House
from ..engine.shapes.assembly import plan_centre
from .framing import box_corners
from .outliner import update_layers
from .parenting import anchor
from .tags import house_root, houses, own_objects
from .units import units_per_metre

GAP = 3.0  # Metres between two houses.


class Plot(NamedTuple):
    """The ground under a house, along the world's axes."""

    centre: Vector
    size: Vector

    def meets(self, other: "Plot") -> bool:
        return all(2 * abs(self.centre[axis] - other.centre[axis]) < self.size[axis] + other.size[axis]
                   for axis in range(2))


def step_aside(scene: bpy.types.Scene, house: bpy.types.Collection,
               ignoring: Iterable[bpy.types.Collection] = ()) -> None:
    """Moves a house to the right until it is clear of the scene's other houses."""
    taken = _plots_except(scene, [house, *ignoring])
    if not taken or (plot := _plot(house)) is None:
        return
    spot = Plot(plot.centre.copy(), plot.size)
    while other := next((other for other in taken if other.meets(spot)), None):
        spot.centre.x = other.centre.x + (other.size.x + spot.size.x) / 2 + GAP * units_per_metre(scene)
    _move(house, spot.centre - plot.centre)


def stand_in_frame(scene: bpy.types.Scene, built: bpy.types.Collection, house: House, frame: Matrix) -> None:
    """`frame` takes the plan, in Blender units, to the world."""
    if root := house_root(built):
        centre = Vector((*plan_centre(house), 0)) * units_per_metre(scene)
        root.parent, root.matrix_basis = None, frame @ Matrix.Translation(centre)
        anchor(own_objects(built))


def arrange(scene: bpy.types.Scene, members: Sequence[bpy.types.Collection], fixed: bpy.types.Collection) -> None:
    """In rows that read like a page from above. `fixed` stays where it is, and cells with other houses are left out."""
    taken = _plots_except(scene, members)
    plots = {house: plot for house in members if (plot := _plot(house))}
    origin = plots.get(fixed, next(iter(plots.values()))).centre
    size = Vector([max(plot.size[axis] for plot in plots.values()) for axis in range(3)])
    width, depth = (size[axis] + GAP * units_per_metre(scene) for axis in range(2))
    columns, own = math.ceil(math.sqrt(len(members))), members.index(fixed)
    cells = (origin + Vector(((cell % columns - own % columns) * width, (own // columns - cell // columns) * depth, 0))
             for cell in count() if cell != own)
    free = (cell for cell in cells if not any(other.meets(Plot(cell, size)) for other in taken))
    for house, plot in plots.items():
        if house != fixed:
            _move(house, next(free) - plot.centre)


def _plots_except(scene: bpy.types.Scene, left_out: Sequence[bpy.types.Collection]) -> list[Plot]:
    update_layers(scene)
    return [plot for house in houses(scene) if house not in left_out and (plot := _plot(house))]


def _plot(house: bpy.types.Collection) -> Plot | None:
    """None if the user has deleted all of its objects."""
    points = box_corners(house)
    if not points:
        return None
    low, high = (Vector([end(point[axis] for point in points) for axis in range(3)]) for end in (min, max))
    return Plot(Vector(((low.x + high.x) / 2, (low.y + high.y) / 2, low.z)), high - low)


def _move(house: bpy.types.Collection, offset: Vector) -> None:
    if offset.length and (root := house_root(house)):
        root.matrix_world = Matrix.Translation(offset) @ root.matrix_world
        anchor(own_objects(house))

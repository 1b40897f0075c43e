"""Opens the doors that stand shut, while somebody goes through."""

import math
from collections.abc import Sequence
from itertools import pairwise

import bpy

from ...engine.activity.motion import Key
from ...engine.geometry import midpoint
from ...engine.model import House, Opening
from ...engine.polygons import cross
from ...engine.presets import read_preset
from ...engine.shapes.shell.reveals import find_reveals
from ..tags import PART, own_objects, tag
from .keyframes import set_keys

SWUNG = "housewright_swung"  # On a door whose keyframes are ours.
NEAR = 1.5  # Metres from a door within which it is open.
SWINGING = 14  # Frames.


def open_doors(built: bpy.types.Collection, house: House, keys: Sequence[Key], frames: Sequence[float]) -> None:
    """Those of an earlier animation are shut again. A door that the user has animated is left alone."""
    leaves = {obj[PART]: obj for obj in own_objects(built) if obj[PART].startswith("leaf/")}
    for swung in (leaf for leaf in leaves.values() if tag(leaf, SWUNG)):
        action = swung.animation_data and swung.animation_data.action
        swung.animation_data_clear()
        bpy.data.batch_remove([action] if action and not action.users else [])
        swung.rotation_euler.z, swung[SWUNG] = 0.0, False
    rules = read_preset("shell")
    for reveal in find_reveals(house):
        leaf = leaves.get(f"leaf/{reveal.opening.id}/0")
        if leaf is None or leaf.animation_data or abs(leaf.rotation_euler.z) > 0.01 \
                or reveal.width > rules["widest_leaf"]:
            continue
        if spans := _passings(reveal.opening, house.storeys[reveal.room.storey].elevation, keys, frames):
            angle = math.radians(reveal.hinge * rules["open_angle"])
            set_keys(leaf, "rotation_euler", 2, [frame for first, last in spans
                                                 for frame in (first - SWINGING, first, last, last + SWINGING)],
                     [0.0, angle, angle, 0.0] * len(spans))
            leaf[SWUNG] = True


def _passings(door: Opening, floor: float, keys: Sequence[Key], frames: Sequence[float]) -> list[list[float]]:
    def is_near(place: int) -> bool:
        x, y, z = keys[place].hips
        return floor < z < floor + 2.2 and math.dist((x, y), midpoint(door.segment)) < NEAR

    spans: list[list[float]] = []
    for place, (before, after) in enumerate(pairwise(keys)):
        if is_near(place) and _goes_through(before, after, door):
            first = next((earlier for earlier in range(place, -1, -1) if not is_near(earlier)), 0)
            last = next((later for later in range(place, len(keys)) if not is_near(later)), len(keys) - 1)
            if spans and frames[first] < spans[-1][1] + 2 * SWINGING + 1:
                spans[-1][1] = frames[last]
            else:
                spans.append([frames[first], frames[last]])
    return spans


def _goes_through(before: Key, after: Key, door: Opening) -> bool:
    """With the step drawn out a little, since it may end on the door's very line."""
    (ax, ay, _), (bx, by, _) = before.hips, after.hips
    return cross(((ax, ay), (bx + (bx - ax) / 10, by + (by - ay) / 10)), door.segment)

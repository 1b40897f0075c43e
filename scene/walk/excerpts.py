"""The part of a large building that a figure or a camera is to go through."""

import json
from dataclasses import replace
from itertools import islice

import bpy

from ...engine.formats.document import from_document
from ...engine.large.furnishing import furniture_of
from ...engine.model import House, Item
from ...engine.presets import read_preset
from ...engine.progress import finish
from .building import EDITED, index_of
from .rooms import as_edited, furnished_rooms
from .viewer import viewer_in


def storey_in_view(building: bpy.types.Collection, scene: bpy.types.Scene, whole: bool) -> House:
    """Furnished, whether it is built or not, with the viewer's room first. Unless `whole`, only the nearest rooms."""
    index, rules, present = index_of(building), read_preset("buildings")["walk"], furnished_rooms(building)
    eye = viewer_in(building, scene) or (0.0, 0.0, 0.0)
    storey = index.room_near(eye).storey
    near = (room_id for _, room_id in islice(index.by_doors(eye, rules["near"]), rules["most"]))
    ids = dict.fromkeys(room_id for room_id in (*near, *(room.id for room in index.storeys[storey] if whole))
                        if index.rooms[room_id].storey == storey)
    items: list[Item] = []
    for room_id in ids:
        if room_id in present:
            items += as_edited(building, scene, present[room_id]).items
        elif room_id in building[EDITED]:
            items += from_document(json.loads(building[EDITED][room_id])).items
        else:
            items += finish(furniture_of(index, room_id))
    # A stair stays as an obstacle that leads nowhere.
    stairs = [replace(stair, lower=room_id, upper=room_id) for room_id in ids for stair in index.stairs[room_id]]
    openings = dict.fromkeys(each for room_id in ids
                             for each in index.openings[room_id] if ids.keys() >= set(each.rooms))
    return replace(index.plan, rooms=tuple(index.rooms[room_id] for room_id in ids), openings=tuple(openings),
                   stairs=tuple(stairs), items=tuple(items))

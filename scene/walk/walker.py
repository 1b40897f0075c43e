"""Keeps the rooms near a viewer furnished, the nearest by doors first, and frees those behind (Germer, section 4)."""

import time
from itertools import islice

import bpy

from ...engine.model import Vector
from ...engine.presets import read_preset
from ...engine.progress import Progress, Work, finish
from ..asset_sizes import known_sizes
from ..tags import ROOM_ID, tag
from .building import index_of
from .rooms import (
    Meshes,
    build_room,
    drop_spare_meshes,
    free_room,
    furnished_rooms,
    holds_work_of_users,
    meshes_of,
)

BUDGET = 0.006  # Seconds after which a tick starts no further step.
BAKED = "housewright_baked"  # On a building whose rooms are never freed.


class Walker:
    """It refers to Blender data, so it must be dropped at an undo and after any operator."""

    def __init__(self, building: bpy.types.Collection, scene: bpy.types.Scene) -> None:
        self.building, self.scene = building, scene
        self._meshes: Meshes = meshes_of(building)
        self._work: Work[None] | None = None
        self._kept: set[str] = set()

    def tick(self, eye: Vector, budget: float = BUDGET) -> bool:
        """`eye` is in the plan. Returns whether there is more to do."""
        deadline, rules = time.perf_counter() + budget, read_preset("buildings")["walk"]
        if self._work is None:  # Laying out a room cannot be divided, so only the start of a tick may begin one.
            missing, behind = self._survey(eye)
            if len(behind) > rules["spare"]:
                self._free(behind[0])
                return True
            if not missing:
                return False
            self._work = build_room(self.building, self.scene, missing[0], self._meshes)
        with known_sizes(self.scene):
            if any(time.perf_counter() > deadline for _ in self._work):
                return True
        self._work = None
        # Blender takes as long to follow two changes of the scene as one.
        for room in self._survey(eye)[1][:1]:
            self._free(room)
        return True

    def settle(self, eye: Vector) -> None:
        self.free_behind(eye)
        self.furnish_around(eye)

    def free_behind(self, eye: Vector) -> None:
        for room in self._survey(eye)[1]:
            self._free(room)

    def furnish_around(self, eye: Vector) -> None:
        with known_sizes(self.scene):
            for room_id in self._survey(eye)[0]:
                finish(build_room(self.building, self.scene, room_id, self._meshes))

    def furnish_all(self) -> Work[None]:
        """If it is abandoned, the rooms that it has built go again."""
        index, before = index_of(self.building), furnished_rooms(self.building)
        try:
            for number, room_id in enumerate(index.rooms):
                if room_id not in before:
                    for _ in build_room(self.building, self.scene, room_id, self._meshes):
                        yield Progress(number / len(index.rooms), "Furnishing")
        except BaseException:
            added = [room for room_id, room in furnished_rooms(self.building).items() if room_id not in before]
            objects = [obj for room in added for obj in room.objects]
            bpy.data.batch_remove([*added, *objects, *{obj.data for obj in objects if obj.type == "LIGHT"}])
            drop_spare_meshes(self._meshes, 0)
            raise
        self.building[BAKED] = True

    def _survey(self, eye: Vector) -> tuple[list[str], list[bpy.types.Collection]]:
        """The ids of the rooms to build, the nearest first, and the rooms that may go."""
        rules, present = read_preset("buildings")["walk"], furnished_rooms(self.building)
        around = list(islice(index_of(self.building).by_doors(eye, rules["far"]), rules["most"] + rules["spare"]))
        missing = [room_id for metres, room_id in around[:rules["most"]]
                   if metres <= rules["near"] and room_id not in present]
        staying = self._kept.union(room_id for _, room_id in around)
        return missing, [] if tag(self.building, BAKED) else [present[key] for key in present if key not in staying]

    def _free(self, room: bpy.types.Collection) -> None:
        if holds_work_of_users(self.building, room):
            self._kept.add(room[ROOM_ID])
        else:
            free_room(self.building, self.scene, room)
            drop_spare_meshes(self._meshes)

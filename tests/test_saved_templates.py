"""A saved template is what rooms of its type begin with."""

import math
from dataclasses import replace

import bpy
import pytest
from own_presets import NOOK, toml
from soundness import faults

import housewright
from housewright.scene import session

ops = bpy.ops.housewright


def own_armchairs(house):
    return [item for item in house.items if item.kind == "armchair" and item.size == (0.83, 0.81, 0.85)]


def test_rooms_of_its_type_get_its_pieces_together_and_stay_sound(write_preset):
    assert not write_preset("templates/nook.toml", toml({"arrangement": NOOK}))
    houses = housewright.generate("A large study.", variants=6)
    for house in houses:
        (chair,) = own_armchairs(house)
        table = next(item for item in house.items if item.size == (0.41, 0.41, 0.5))
        assert math.dist(chair.position[:2], table.position[:2]) == pytest.approx(math.hypot(0.9, 0.3), abs=0.01)
        assert any(item.support == table.id for item in house.items) and not faults(house)
    assert not own_armchairs(housewright.generate("A living room.", variants=1)[0])


def test_whole_houses_with_it_stay_sound(write_preset):
    write_preset("templates/nook.toml", toml({"arrangement": {**NOOK, "types": ["study", "bedroom", "living_room"]}}))
    houses = housewright.generate(variants=4)
    assert all(own_armchairs(house) and not faults(house) for house in houses)


def test_with_no_other_furniture_a_room_gets_only_what_it_needs(write_preset):
    write_preset("templates/nook.toml", toml({"arrangement": {**NOOK, "alone": True}}))
    house = housewright.generate("A large study.", variants=1)[0]
    large = {item.kind for item in house.items if item.support == "floor" and item.size[0] * item.size[1] > 0.3}
    assert {"armchair", "desk"} <= large <= {"armchair", "desk", "chair", "rug", "plant"}


def test_a_banned_kind_keeps_it_out(write_preset):
    write_preset("templates/nook.toml", toml({"arrangement": NOOK}))
    assert not own_armchairs(housewright.generate("A large study with no armchair.", variants=1)[0])


@pytest.mark.usefixtures("addon", "preset_folder")
def test_a_room_that_was_saved_in_blender_comes_back_piece_for_piece():
    scene = bpy.context.scene
    scene.housewright.description, scene.housewright.look.detail = "A bedroom.", "LOW"
    ops.generate()
    saved = session.variants(scene)[0]
    for obj in scene.objects:
        obj.select_set("housewright_id" in obj and obj.visible_get())
    ops.save_template(name="Mine", types=saved.rooms[0].type)

    def furniture(house):
        return {(item.kind, *(round(measure, 2) for measure in (*item.position[:2], *item.size)))
                for item in house.items if item.support == "floor" and item.size[0] * item.size[1] > 0.15}

    assert furniture(housewright.furnish(replace(saved, items=()), seed=77)) >= furniture(saved)

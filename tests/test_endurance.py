"""Whatever a user does, in whatever order, nothing breaks and nothing of theirs is lost."""

import gc
import tracemalloc
from random import Random

import bpy
import pytest

import housewright
from housewright import addon as registration
from housewright.scene.tags import HOUSE, ITEM_ID, houses

ops = bpy.ops.housewright
pytestmark = pytest.mark.usefixtures("addon")

SHELVES = ("objects", "meshes", "materials", "images", "lights", "collections", "scenes", "texts", "node_groups",
           "actions")
MINE = "mine"


def census():
    return {shelf: len(getattr(bpy.data, shelf)) for shelf in SHELVES}


def settings():
    return bpy.context.scene.housewright


def mine():
    return {obj[MINE] for obj in bpy.context.scene.objects if MINE in obj}


class User:
    """Each method that begins with `do_` is one thing that it may do next."""

    def __init__(self, seed, folder):
        self.rng, self.folder, self.made = Random(seed), folder, 0

    def pick(self, key=HOUSE):
        found = sorted((obj for obj in bpy.context.view_layer.objects if obj and key in obj and MINE not in obj),
                       key=lambda obj: obj.name)
        for obj in list(bpy.context.view_layer.objects.selected):
            obj.select_set(False)
        bpy.context.view_layer.objects.active = obj = self.rng.choice(found) if found else None
        if obj:
            obj.select_set(True)
        return obj

    def do_generate(self):
        settings().description = self.rng.choice(["A bathroom.", "A study.", "A bedroom.", "Zxqv.",
                                                  "A hotel with 1 floor of 2 rooms."])
        ops.generate(next_seed=True)

    def do_show(self):
        ops.show(index=self.rng.randrange(11))

    def do_rate(self):
        ops.rate(index=self.rng.randrange(10), rating=self.rng.choice(["LIKE", "DISLIKE", "NONE"]))

    def do_change_round(self):
        ops.refine() if self.rng.random() < 0.5 else ops.go_to_round(round=self.rng.randint(1, 2))

    def do_click_on_an_item(self):
        self.pick(ITEM_ID)
        self.rng.choice([ops.refurnish_room, ops.refurnish_all, ops.lock_room, ops.pin, ops.release_edits,
                         ops.check_house, ops.apply_furnishing, ops.apply_assets, ops.replace_item,
                         lambda: ops.add_to_room(kind="plant")])()

    def do_click_on_the_house(self):
        self.rng.choice([ops.keep, ops.add_camera, ops.edit_plan, ops.animate_activities, ops.camera_tour,
                         ops.show_steps,
                         ops.close_steps, ops.walkthrough, ops.furnish_all,
                         lambda: ops.lay_out(side_by_side=self.rng.random() < 0.3)])()

    def do_draw(self):
        self.rng.choice([ops.add_room, ops.add_door, ops.add_window, ops.check_plan, ops.furnish_plan])()

    def do_sketch(self):
        settings().sketch.sentence = self.rng.choice(["A box is on a table.", "The box is under the table.", "A sofa."])
        ops.sketch() if self.rng.random() < 0.7 else ops.drop_sketch_line(index=0)

    def do_set(self):
        name = self.rng.choice(["cutaway", "low_walls", "style"])
        if name == "style":
            settings().look.style = self.rng.choice(["modern", "rustic"])
        else:
            setattr(settings(), name, not getattr(settings(), name))

    def do_move(self):
        if obj := self.pick():
            obj.location.x += self.rng.uniform(-1, 1)
            obj.rotation_euler.z += self.rng.uniform(-1, 1)

    def do_delete(self):
        if (obj := self.pick()) and self.rng.random() < 0.85:
            bpy.data.objects.remove(obj)
        elif obj:
            doomed = obj.users_collection[0]
            if not any(MINE in each for each in doomed.all_objects) and doomed != bpy.context.scene.collection:
                bpy.data.collections.remove(doomed)

    def do_make_something(self):
        near = self.pick()
        is_copy = near and ITEM_ID in near and self.rng.random() < 0.5
        obj = near.copy() if is_copy else bpy.data.objects.new("Thing", bpy.data.meshes.new("Thing"))
        (near.users_collection[0] if near else bpy.context.scene.collection).objects.link(obj)
        self.made += 1
        obj[MINE], obj.parent = self.made, obj.parent or (near if self.rng.random() < 0.5 else None)

    def do_reopen(self):
        bpy.ops.wm.save_as_mainfile(filepath=str(self.folder / "work.blend"))
        bpy.ops.wm.open_mainfile(filepath=str(self.folder / "work.blend"))

    def do_disable_and_enable(self):
        registration.unregister()
        registration.register()


def wander(seed, steps, folder, capfd):
    user, history, place = User(seed, folder), [set()], 0
    deeds = [name for name in dir(User) if name.startswith("do_")]
    settings().look.detail = "LOW"
    bpy.ops.ed.undo_push(message="Start")
    for step in range(steps):
        deed = user.rng.choice([*deeds, "do_show", "do_click_on_an_item", "undo", "undo", "redo"])
        if deed in ("undo", "redo"):
            wanted = place + (1 if deed == "redo" else -1)
            if max(0, len(history) - 20) <= wanted < len(history):
                getattr(bpy.ops.ed, deed)()
                place = wanted
                assert mine() == history[place], (step, deed)
            continue
        before = mine()
        try:
            getattr(user, deed)()
        except RuntimeError as error:  # A refusal is as it should be.
            assert "Traceback" not in str(error), (step, deed)
        bpy.context.view_layer.update()
        assert mine() >= before, (step, deed)
        assert "Traceback" not in "".join(capfd.readouterr()), (step, deed)
        bpy.ops.ed.undo_push(message=deed)
        history = [mine()] if deed == "do_reopen" else [*history[:place + 1], mine()]
        place = len(history) - 1
    return user.made


def test_500_random_steps_give_no_traceback_and_lose_nothing_of_the_users(tmp_path, capfd):
    assert wander(0, 500, tmp_path, capfd) > 10


@pytest.mark.usefixtures("quick_generator")
def test_generating_100_times_leaves_no_growth():
    settings().look.detail, counts, memory = "LOW", [], []
    for number in range(100):
        settings().seed = number % 2
        ops.generate()
        if number in (89, 99):
            gc.collect()
            counts.append(census())
            memory.append(tracemalloc.get_traced_memory()[0])
        elif number == 1:
            counts.append(census())
        elif number == 85:
            tracemalloc.start()
    tracemalloc.stop()
    assert counts[0] == counts[1] == counts[2] and memory[1] - memory[0] < 200_000


@pytest.mark.parametrize(("text", "failing"), [
    ("A bedroom.", 9), ("A hotel with 1 floor of 2 rooms.", 3), ("A hotel with 1 floor of 2 rooms.", 30),
    ("A street of two studios.", 80)])
def test_a_failure_in_the_middle_of_a_build_leaves_the_scene_as_it_was(monkeypatch, text, failing):
    settings().description, settings().look.detail = "A bathroom.", "LOW"
    ops.generate()
    before, fill, calls = (census(), houses(bpy.context.scene)), housewright.scene.build.fill_mesh, iter(range(failing))

    def run_out(*arguments):
        if next(calls, None) is None:
            raise MemoryError
        return fill(*arguments)

    monkeypatch.setattr("housewright.scene.build.fill_mesh", run_out)
    settings().description = text
    with pytest.raises(RuntimeError, match="MemoryError"):
        ops.generate()
    assert (census(), houses(bpy.context.scene)) == before


def test_a_saved_file_opens_and_renders_without_the_addon(tmp_path):
    settings().description, settings().look.daylight = "A bedroom.", True
    ops.generate()
    ops.add_camera()
    count = len(bpy.data.objects)
    bpy.ops.wm.save_as_mainfile(filepath=str(tmp_path / "house.blend"))
    registration.unregister()
    try:
        bpy.ops.wm.open_mainfile(filepath=str(tmp_path / "house.blend"))
        scene = bpy.context.scene
        scene.render.engine, scene.cycles.samples, scene.cycles.use_denoising = "CYCLES", 2, False
        scene.render.resolution_x, scene.render.resolution_y, scene.render.filepath = 24, 16, str(tmp_path / "seen.png")
        bpy.ops.render.render(write_still=True)
        assert len(bpy.data.objects) == count and all(image.packed_file for image in bpy.data.images if image.filepath)
        assert len(set(bpy.data.images.load(scene.render.filepath).pixels)) > 50
    finally:
        registration.register()

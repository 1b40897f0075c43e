"""Fixtures for every test: a real Blender with nothing in it, and a house that does not depend on the generator."""

import os
from dataclasses import replace

import pytest

from housewright.engine.errors import DescriptionError
from housewright.engine.geometry import corners
from housewright.engine.model import House, Item, Opening, Room, Storey
from housewright.engine.presets import reload_presets
from housewright.engine.progress import Progress

os.environ.pop("HOUSEWRIGHT_PRESETS", None)  # No test may read or write the developer's own presets.


@pytest.fixture
def blank_scene():
    import bpy

    bpy.ops.wm.read_homefile(use_empty=True, use_factory_startup=True)
    return bpy.context.scene


@pytest.fixture(scope="session")
def small_house():
    """A one-bedroom house, 9.4 by 7.2 m inside, with an L-shaped hallway and every kind of opening and support."""
    rooms = (
        Room("living_room", "living_room", 0, corners((0, 0, 4.6, 4.2))),
        Room("kitchen", "kitchen", 0, corners((0, 4.3, 4.6, 7.2))),
        Room("hallway", "hallway", 0, ((4.7, 0), (6.0, 0), (6.0, 3.9), (9.4, 3.9), (9.4, 5.0), (4.7, 5.0))),
        Room("bedroom", "bedroom", 0, corners((6.1, 0, 9.4, 3.8))),
        Room("bathroom", "bathroom", 0, corners((4.7, 5.1, 7.7, 7.2))),
        Room("storage", "storage", 0, corners((7.8, 5.1, 9.4, 7.2))),
    )
    openings = (
        Opening("front_door", "door", ("hallway",), ((4.9, -0.125), (5.8, -0.125)), 0, 2.05),
        Opening("living_door", "door", ("living_room", "hallway"), ((4.65, 4.0), (4.65, 3.2)), 0, 2.05),
        Opening("archway", "open", ("living_room", "kitchen"), ((2.2, 4.25), (3.6, 4.25)), 0, 2.1),
        Opening("bedroom_door", "door", ("hallway", "bedroom"), ((6.25, 3.85), (7.05, 3.85)), 0, 2.05, "bedroom"),
        Opening("bathroom_door", "door", ("bathroom", "hallway"), ((4.85, 5.05), (5.6, 5.05)), 0, 2.05),
        Opening("storage_door", "door", ("storage", "hallway"), ((9.25, 5.05), (8.5, 5.05)), 0, 2.05),
        Opening("living_window", "window", ("living_room",), ((1.3, -0.125), (3.3, -0.125)), 0.8, 1.4),
        Opening("kitchen_window", "window", ("kitchen",), ((1.1, 7.325), (2.3, 7.325)), 1.1, 1.1),
        Opening("bedroom_window", "window", ("bedroom",), ((6.9, -0.125), (8.3, -0.125)), 0.9, 1.3),
        Opening("bathroom_window", "window", ("bathroom",), ((5.9, 7.325), (6.6, 7.325)), 1.4, 0.8),
    )
    items = (
        Item("rug", "rug", "living_room", (1.9, 1.8, 0), (2.4, 1.8, 0.008), 90, "floor"),
        Item("sofa", "sofa", "living_room", (0.46, 1.8, 0), (2.2, 0.92, 0.84), 90, "floor"),
        Item("coffee_table", "coffee_table", "living_room", (1.7, 1.8, 0.008), (1.1, 0.58, 0.4), 90, "floor"),
        Item("vase", "vase", "living_room", (1.7, 1.8, 0.408), (0.16, 0.16, 0.36), 0, "coffee_table"),
        Item("tv_stand", "tv_stand", "living_room", (4.4, 1.8, 0), (1.6, 0.4, 0.48), 270, "floor"),
        Item("tv", "tv", "living_room", (4.42, 1.8, 0.48), (1.2, 0.22, 0.76), 270, "tv_stand"),
        Item("plant", "plant", "living_room", (0.35, 3.8, 0), (0.5, 0.5, 1.2), 0, "floor"),
        Item("painting", "painting", "living_room", (0.0175, 1.8, 1.3), (0.8, 0.035, 0.6), 90, "wall"),
        Item("ceiling_lamp", "ceiling_lamp", "living_room", (2.3, 2.1, 2.46), (0.4, 0.4, 0.14), 0, "ceiling"),
        Item("counter_1", "counter", "kitchen", (0.65, 6.89, 0), (1.3, 0.62, 0.9), 0, "floor"),
        Item("sink", "sink", "kitchen", (1.7, 6.89, 0), (0.8, 0.62, 1.18), 0, "floor"),
        Item("counter_2", "counter", "kitchen", (2.4, 6.89, 0), (0.6, 0.62, 0.9), 0, "floor"),
        Item("stove", "stove", "kitchen", (3.0, 6.89, 0), (0.6, 0.62, 0.92), 0, "floor"),
        Item("counter_3", "counter", "kitchen", (3.625, 6.89, 0), (0.65, 0.62, 0.9), 0, "floor"),
        Item("fridge", "fridge", "kitchen", (4.275, 6.87, 0), (0.65, 0.66, 1.9), 0, "floor"),
        Item("dining_table", "dining_table", "kitchen", (0.45, 5.25, 0), (0.9, 0.9, 0.75), 0, "floor"),
        Item("chair", "chair", "kitchen", (1.05, 5.25, 0), (0.46, 0.5, 0.86), 270, "floor"),
        Item("bed", "bed", "bedroom", (8.35, 1.6, 0), (1.5, 2.1, 1.0), 270, "floor"),
        Item("nightstand", "nightstand", "bedroom", (9.21, 0.6, 0), (0.45, 0.38, 0.52), 270, "floor"),
        Item("table_lamp", "table_lamp", "bedroom", (9.21, 0.6, 0.52), (0.24, 0.24, 0.42), 0, "nightstand"),
        Item("wardrobe", "wardrobe", "bedroom", (8.6, 3.5, 0), (1.6, 0.6, 2.1), 0, "floor"),
        Item("bathtub", "bathtub", "bathroom", (7.325, 6.35, 0), (1.7, 0.75, 0.72), 270, "floor"),
        Item("toilet", "toilet", "bathroom", (6.25, 6.87, 0), (0.39, 0.66, 0.78), 0, "floor"),
        Item("basin", "basin", "bathroom", (5.2, 6.97, 0), (0.65, 0.46, 1.0), 0, "floor"),
        Item("shelf", "shelf", "storage", (8.6, 7.01, 0), (1.4, 0.38, 1.85), 0, "floor"),
    )
    return House((Storey(0, 2.6),), rooms, openings, items=items, description="A one-bedroom house.")


@pytest.fixture
def preset_folder(tmp_path):
    """The user's preset folder, which does not exist yet."""
    os.environ["HOUSEWRIGHT_PRESETS"] = str(tmp_path / "presets")
    reload_presets()
    yield tmp_path / "presets"
    del os.environ["HOUSEWRIGHT_PRESETS"]
    reload_presets()


@pytest.fixture
def write_preset(preset_folder):
    """Writes a file there, and returns what is then skipped."""
    def write(name, content):
        (preset_folder / name).parent.mkdir(parents=True, exist_ok=True)
        (preset_folder / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        return reload_presets()

    return write


@pytest.fixture
def addon(blank_scene):
    """The add-on, enabled in a blank scene."""
    from housewright import addon

    addon.register()
    yield
    addon.unregister()


@pytest.fixture
def quick_generator(monkeypatch, small_house):
    """Stands in for the generator: three small houses that lack 0, 1 and 2 items, or a refusal of "nonsense"."""
    from housewright import Session

    def steps(text, seed, style=None, furnishing=None):
        yield Progress(0.5, "Planning rooms")
        if text == "nonsense":
            raise DescriptionError("Nothing was understood.")
        house = replace(small_house, description=text, seed=seed, style=style or "",
                        notes=("No moat.",) if "moat" in text else ())
        houses = [replace(house, items=house.items[:len(house.items) - index]).to_dict() for index in range(3)]
        return Session.from_dict({"format": "housewright-session", "version": 1, "seed": seed, "round": 1,
                                  "round_limit": 20, "rounds": [{"houses": houses}]})

    monkeypatch.setattr(Session, "start_steps", steps)

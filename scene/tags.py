"""The custom properties by which our data is found again. Users rename things, and Blender adds `.001`."""

import re
from collections.abc import Iterable
from typing import Any, TypeVar

import bpy

HOUSE = "housewright_house"  # The number of the house that an object, mesh or collection was made for.
PART = "housewright_part"  # Which part of that house an object or collection is.
BIRTH_NAME = "housewright_name"
ITEM_ID = "housewright_id"
ITEM_KIND = "housewright_kind"
ROOM_ID = "housewright_room"
ROOM_TYPE = "housewright_room_type"
STOREY = "housewright_storey"  # Counted from the lowest.
OVERHEAD = "housewright_overhead"
CUTAWAY = "housewright_cutaway"
LOW_WALLS = "housewright_low_walls"  # On a house: its cutaway cuts the walls down.
LOWERED = "housewright_lowered"  # On what is hidden for that.
EDITS = "housewright_edits"  # On a house: how often its furniture was exchanged.
FINDINGS = "housewright_findings"  # On a house: what Check House last found.
UNITS = "housewright_units"  # On a root: Blender units to the metre, when it was built.
PLAN = "housewright_plan"  # On what only draws a plan, and is in nobody's way.
ON_WALL = "housewright_on_wall"
MATERIAL = "housewright_material"
IMAGE = "housewright_image"
LEDGES = "housewright_surfaces"
DAYLIGHT = "housewright_daylight"  # On the sun and the world.
VIEW = "housewright_view"  # On a camera: what it shows.
SCRIPT = "housewright_script"  # On the collection of a figure: what it does, as JSON.
AIM = "housewright_aim"  # Where it was put.

WHOLE, ROOT = "house", "root"  # The PART of a house's collection, and of its empty.

NUMBER = re.compile(r"\.\d{3,}$")

Block = TypeVar("Block", bpy.types.Object, bpy.types.Collection)


def tag(block: Any, name: str, default: Any = None) -> Any:
    """A custom property. It takes twice as long with `get`, which Blender first looks for among its own."""
    return block[name] if name in block else default  # noqa: SIM401


def mark(block: bpy.types.ID, house: int, part: str) -> None:
    block[HOUSE], block[PART], block[BIRTH_NAME] = house, part, block.name


def next_house_number() -> int:
    # Objects and meshes count too: the user may have kept some from a house that is gone.
    blocks = (*bpy.data.collections, *bpy.data.objects, *bpy.data.meshes)
    return 1 + max((number for block in blocks if isinstance(number := tag(block, HOUSE), int)), default=0)


def houses(scene: bpy.types.Scene) -> list[bpy.types.Collection]:
    return [collection for collection in scene.collection.children_recursive if tag(collection, PART) == WHOLE]


def house_root(collection: bpy.types.Collection) -> bpy.types.Object | None:
    roots = [obj for obj in objects_in(collection) if tag(obj, PART) == ROOT]
    return next(iter(originals(roots, tag(collection, HOUSE))), None)


def room_collections(house: bpy.types.Collection) -> dict[str, bpy.types.Collection]:
    """By room id."""
    return {tag(each, ROOM_ID): each for each in originals(house.children_recursive, tag(house, HOUSE))}


def hand_over(obj: bpy.types.Object, home: bpy.types.Collection) -> None:
    """To a collection of another house, whose own it then is."""
    for collection in obj.users_collection:
        collection.objects.unlink(obj)
    home.objects.link(obj)
    obj[HOUSE] = home[HOUSE]


def objects_in(collection: bpy.types.Collection) -> list[bpy.types.Object]:
    """Not `all_objects`: after an undo that can still list freed objects, and reading one crashes Blender."""
    return list(dict.fromkeys(obj for each in (collection, *collection.children_recursive) for obj in each.objects))


def own_objects(collection: bpy.types.Collection) -> list[bpy.types.Object]:
    """The objects in a house's collection that were made with it."""
    found = originals(objects_in(collection), tag(collection, HOUSE))
    # In a house that was copied or appended whole, Blender has numbered everything.
    if _is_numbered(collection) or any(obj[PART] == ROOT and _is_numbered(obj) for obj in found):
        return found
    return [obj for obj in found if not _is_numbered(obj)]


def originals(blocks: Iterable[Block], house: int | None) -> list[Block]:
    """One block for each part of the house. A copy that the user made has the same tags, but is the user's."""
    ours = [block for block in blocks if house is not None and tag(block, HOUSE) == house and tag(block, PART)]
    # The original is the one that still has its name, or else the oldest.
    ours.sort(key=lambda block: (block.name != tag(block, BIRTH_NAME), block.session_uid), reverse=True)
    return list({block[PART]: block for block in ours}.values())


def _is_numbered(block: bpy.types.ID) -> bool:
    """Whether it is named as Blender names a copy, which stays the user's when its original is deleted."""
    name, born = block.name, tag(block, BIRTH_NAME, "")
    return bool(name != born and NUMBER.search(name) and NUMBER.sub("", name) == NUMBER.sub("", born))

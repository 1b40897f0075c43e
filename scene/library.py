"""The selected furniture, or the active object's room, as the engine's items. Nothing in the scene is changed."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

import bpy
from mathutils import Matrix

from ..engine.edits import room_at
from ..engine.errors import SessionError
from ..engine.items import item_kinds
from ..engine.library.rules import advice
from ..engine.model import House, Item, Room
from ..engine.presets import read_preset
from ..engine.shapes.assembly import plan_centre
from .asset_settings import slots_of
from .edits import shown_as_edited
from .measuring import measured, parts_of
from .meshes import SOLID
from .outliner import update_layers
from .parenting import world_matrix
from .poses import Frame
from .selection import selected_variant
from .session import variants
from .settings import settings_of
from .tags import HOUSE, ITEM_ID, ITEM_KIND, ON_WALL, PART, PLAN, ROOM_ID, ROOT, UNITS, house_root, own_objects, tag
from .units import units_per_metre

NO_FURNITURE = "Select some furniture first. An object of your own needs a kind"
NO_ROOM = "Select the floor or a piece of furniture of a room in the shown house first"


class Standing(NamedTuple):
    items: list[Item]  # Each has its object's name as its id.
    place: tuple[House, Room] | None
    remarks: Sequence[str] = ()


class _Site(NamedTuple):
    house: House | None
    to_plan: Matrix  # From the world to metres.
    known: dict[bpy.types.Object, Item]  # The objects that the house has as items.
    root: bpy.types.Object | None


def selected_furniture(scene: bpy.types.Scene, selected: Sequence[bpy.types.Object]) -> Standing:
    """With the lamps and screens that stand on it. The room is that of its largest piece."""
    update_layers(scene)
    chosen = [obj for obj in selected if _is_furniture(obj)]
    if not chosen:
        raise SessionError(f"{NO_FURNITURE}.")
    chosen += [child for obj in chosen for child in obj.children if child not in chosen and _is_furniture(child)
               and tag(child, ITEM_KIND) in read_preset("clutter")["equipment"]]
    main = max(chosen, key=lambda obj: (tag(obj, ITEM_KIND) != "rug", math.prod(_item(obj, _nowhere(scene)).size[:2])))
    site = _site_of(scene, main)
    items = {obj: _item(obj, site) for obj in sorted(chosen, key=lambda obj: obj.name)}
    room = site.house and room_at(site.house, _middle(items[main]))
    floor = site.house.storeys[room.storey].elevation if site.house and room else items[main].position[2]
    parts = {part for obj in chosen for part in parts_of(obj)}
    remarks = [f"{obj.name} is left out: it has no kind." for obj in selected
               if obj not in parts and obj.type in SOLID and tag(obj, PART) is None and tag(obj, PLAN) is None]
    return Standing([_lowered(item, floor) for item in items.values()],
                    (site.house, room) if site.house and room else None, remarks)


def furnished_room(scene: bpy.types.Scene, active: bpy.types.Object | None, room_id: str = "") -> Standing:
    """That of the active object, unless one is named."""
    update_layers(scene)
    site = _site_of(scene, active)
    rooms = {room.id: room for room in site.house.rooms} if site.house else {}
    if room_id and rooms and room_id not in rooms:
        raise SessionError(f'The house has no room "{room_id}". It has: {", ".join(rooms)}.')
    room = rooms.get(room_id)
    if site.house and active and not room:
        if _is_furniture(active):
            room = room_at(site.house, _middle(_item(active, site)))
        elif tag(active, PART):
            room = rooms.get(tag(active, ROOM_ID))
        else:
            room = _room_around(active, site)
    if site.house is None or room is None:
        raise SessionError(f"{NO_ROOM}.")
    found = [obj for obj in sorted(scene.objects, key=lambda obj: obj.name)
             if _is_furniture(obj) and _root(obj) in (None, site.root) and _kind(obj) in item_kinds()]
    items = [item for obj in found if room_at(site.house, _middle(item := _item(obj, site))) is room]
    return Standing([_lowered(item, site.house.storeys[room.storey].elevation) for item in items], (site.house, room))


def _is_furniture(obj: bpy.types.Object) -> bool:
    is_stand_in = tag(obj, PART) and not tag(obj, ITEM_ID)
    return bool(tag(obj, ITEM_KIND)) and not is_stand_in


def _kind(obj: bpy.types.Object) -> str:
    return "_".join(str(tag(obj, ITEM_KIND)).lower().split())


def _root(obj: bpy.types.Object | None) -> bpy.types.Object | None:
    while obj and tag(obj, PART) != ROOT:
        obj = obj.parent
    return obj


def _nowhere(scene: bpy.types.Scene) -> _Site:
    return _Site(None, Matrix.Scale(1 / units_per_metre(scene), 4), {}, None)


def _site_of(scene: bpy.types.Scene, obj: bpy.types.Object | None) -> _Site:
    """The shown house, or the copy of it in which the object stands."""
    root, sites = _root(obj), list(_sites(scene))
    if root:
        return next((site for site in sites if site.root == root), _nowhere(scene))
    return max(sites, key=lambda site: bool(obj and _room_around(obj, site)), default=_nowhere(scene))


def _room_around(obj: bpy.types.Object, site: _Site) -> Room | None:
    origin = site.to_plan @ world_matrix(obj).translation
    return room_at(site.house, (origin.x, origin.y, origin.z)) if site.house else None


def _sites(scene: bpy.types.Scene) -> Iterator[_Site]:
    if (collection := settings_of(scene).built_houses().get(selected_variant(scene))) is None:
        return
    house, frame = shown_as_edited(scene)
    shown, items = house_root(collection), {item.id: item for item in house.items}
    scale = tag(shown or collection, UNITS, units_per_metre(scene))
    known = {obj: items[obj[ITEM_ID]] for obj in own_objects(collection) if tag(obj, ITEM_ID) in items}
    yield _Site(house, Matrix.Scale(1 / scale, 4) @ frame.inverted_safe(), known, shown)
    for root in scene.objects:
        if root != shown and (tag(root, PART), tag(root, HOUSE)) == (ROOT, tag(collection, HOUSE)):
            copy = Frame(world_matrix(root), plan_centre(house), scale)
            yield _Site(house, Matrix.Scale(1 / scale, 4) @ copy.from_plan().inverted_safe(), {}, root)


def _item(obj: bpy.types.Object, site: _Site) -> Item:
    """Z is from the ground, and not from a storey."""
    if (kind := _kind(obj)) not in item_kinds():
        raise SessionError(f'{obj.name} has the unknown kind "{kind}"{advice(kind, item_kinds())}.')
    known = site.known.get(obj)
    if known and site.house and known.tilt == (0.0, 0.0) and known.kind == kind:
        lowered = _lowered(known, -site.house.storeys[site.house.room(known.room).storey].elevation)
        return replace(lowered, id=obj.name, angle=known.angle + 180 * (known.scale[1] < 0))
    scene = obj.users_scene[0]
    sources = (obj, obj.instance_collection)
    front = next((slot.side() for slot in slots_of(scene) if slot.source() and slot.source() in sources), 0)
    item = measured(obj, kind, site.to_plan, front)
    return _like_its_original(scene, obj, item) if tag(obj, ITEM_ID) else item


def _like_its_original(scene: bpy.types.Scene, obj: bpy.types.Object, item: Item) -> Item:
    """An object does not hold its form and colour."""
    twins = [one for house in variants(scene) for one in house.items if (one.id, one.kind) == (obj[ITEM_ID], item.kind)]
    twin = min(twins, key=lambda one: math.dist(one.model_size, item.size), default=item)
    return replace(item, form=twin.form, colour=twin.colour, support="wall" if tag(obj, ON_WALL) else "floor")


def _middle(item: Item) -> tuple[float, float, float]:
    """A point that tells its room, even if it is sunk into the floor or hangs just below the next one."""
    x, y, z = item.position
    return x, y, z + item.size[2] / 4 - 0.5 * (item_kinds()[item.kind].support == "ceiling")


def _lowered(item: Item, by: float) -> Item:
    return replace(item, position=(*item.position[:2], item.position[2] - by))

"""A whole house as parts and materials, ready to become objects."""

from collections import Counter
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace

from ..assets import Assets, assets_in_use
from ..geometry import bounds
from ..model import FIXED_SUPPORTS, House, Item, Point
from ..rects import centre
from ..remembered import remembered
from ..rooms import room_type
from .colours import coloured
from .lights import light_of, stand_in
from .materials import Material
from .mesh import Mesh
from .models import ModelKey, item_mesh, model_key
from .models.designs import UTILITY
from .parts import Part, title
from .shell import shell_parts
from .styles import Palette, find_style

MOST_REMEMBERED = 10  # A round, so that going back to a variant is quick.


@dataclass(frozen=True)
class Assembly:
    parts: tuple[Part, ...]
    materials: Mapping[str, Material]  # For each role that a face carries.
    centre: Point  # Of the outer walls, so that variants with one outline stand in one place.


def assemble(house: House, low_detail: bool = False) -> Assembly:
    return _assembled(house, low_detail, assets_in_use())


@remembered(MOST_REMEMBERED)
def _assembled(house: House, low_detail: bool, _: Assets) -> Assembly:
    palette = Palette(find_style(house.style), house.seed)
    shell = [replace(part, light=stand_in(part.mesh, house, house.room(part.room), palette))
             if part.category == "ceiling" else part
             for part in (shell_parts(house, palette, low_detail) if house.shell else ())]
    parts = (*shell, *item_parts(house, palette, low_detail))
    roles = dict.fromkeys(role for part in parts if not part.asset for role in part.mesh.roles)
    return Assembly(parts, {role: palette.material(role) for role in roles}, plan_centre(house))


def plan_centre(house: House) -> Point:
    indoors = [room for room in house.rooms if not room_type(room.type).is_outdoor]
    return centre(bounds(point for room in indoors or house.rooms for point in room.polygon))


def item_parts(house: House, palette: Palette, low_detail: bool, first: int = 0,
               model: Callable[[Item, Palette, bool, int], Mesh] = item_mesh) -> Iterator[Part]:
    """Pictures and the like are numbered from `first`."""
    meshes: dict[ModelKey, Mesh] = {}
    shown: dict[tuple[ModelKey, str], Mesh] = {}  # In each colour.
    storeys = {room.id: room.storey for room in house.rooms}
    kinds = {item.id: item.kind for item in house.items}
    made: Counter[str] = Counter()
    for placed in house.items:
        item = _as_modelled(placed, house)
        key, asset = model_key(item), assets_in_use().shown_by(placed, house.seed)
        if key not in meshes:
            meshes[key] = model(item, palette, low_detail, first + made[item.kind])
            made[item.kind] += 1
        if (key, item.colour) not in shown:
            shown[key, item.colour] = coloured(meshes[key], item)
        # A rug does not carry the furniture on it: moving the rug should leave the sofa.
        carried = item.support not in FIXED_SUPPORTS and kinds.get(item.support, "rug") != "rug"
        parent = item.support if carried else item.parent
        light = None if asset and asset.is_lit else light_of(item, meshes[key], house, palette)
        yield Part("item", item.id, title(item.kind), shown[key, item.colour], storeys[item.room], item.room,
                   item.position, item.angle, f"item/{parent}" if parent else "", item.support == "ceiling",
                   item.kind, light, item.tilt, item.scale, asset)


def _as_modelled(item: Item, house: House) -> Item:
    if _is_for_chores(item, house):
        item = replace(item, form=UTILITY)
    return item if item.scale == (1.0, 1.0, 1.0) else replace(item, size=item.model_size)


def _is_for_chores(item: Item, house: House) -> bool:
    if item.kind != "bottle" and (item.kind, item.form) != ("shelf", "wall"):
        return False
    room = room_type(house.room(item.room).type)
    return room.purpose == "wash" if item.kind == "bottle" else room.wet or room.purpose == "store"

"""What one room of a large building holds: its items, its lights, its beams and the doors that turn into it."""

from collections.abc import Iterator
from dataclasses import replace

from ..geometry import corners
from ..model import House, Item
from ..polygons import centroid
from ..remembered import remembered
from ..streams import derive_seed
from .assembly import item_parts
from .lights import stand_in
from .mesh import Mesh, weld
from .models import item_mesh, model_key
from .models.designs import MIXED, ONE_OFF
from .parts import Part, title
from .shell import beam_parts
from .shell.openings import opening_parts
from .shell.reveals import find_reveals
from .styles import Palette, find_style

MOST_REMEMBERED = 600
NUMBERS = 24  # Of pictures and rugs, before they repeat.


@remembered(8)
def palette_of(style: str, seed: int) -> Palette:
    return Palette(find_style(style), seed)


def content_parts(house: House, low_detail: bool) -> Iterator[Part]:
    """Of the first room of an excerpt. Each takes about a millisecond."""
    room, palette = house.rooms[0], palette_of(house.style, house.seed)
    yield from item_parts(house, palette, low_detail, derive_seed(house.seed, room.id), _shared_mesh)
    doors = tuple(each for each in house.openings
                  if each.kind == "door" and len(each.rooms) > 1 and each.swings_into == room.id)
    for part in opening_parts(house, find_reveals(replace(house, openings=doors)), palette.style.details, low_detail,
                              all_open=True):
        if part.category == "leaf":
            yield replace(part, parent="")
    if palette.style.details.ceiling == "beams":
        yield from beam_parts(replace(house, rooms=(room,)), low_detail)
    (x, y), z = centroid(room.polygon), house.storeys[room.storey].height
    spot = weld([("ceiling", [(x + dx, y + dy, z - 0.002) for dx, dy in corners((-0.06, -0.06, 0.06, 0.06))[::-1]])])
    if light := stand_in(spot, house, room, palette):
        yield Part("downlight", room.id, title(f"{room.id} downlight"), spot, room.storey, room.id, overhead=True,
                   light=light)


def _shared_mesh(item: Item, palette: Palette, low_detail: bool, number: int) -> Mesh:
    """It depends on nothing but its arguments, so a room looks the same whichever were built before it."""
    kind, form, size, _ = model_key(item)
    is_numbered = kind in (*MIXED, *ONE_OFF, "rug")
    return _mesh(Item("", kind, "", (0, 0, 0), size, 0.0, "floor", form), palette.style.name, palette.seed, low_detail,
                 number % NUMBERS * is_numbered)


@remembered(MOST_REMEMBERED)
def _mesh(item: Item, style: str, seed: int, low_detail: bool, number: int) -> Mesh:
    return item_mesh(item, palette_of(style, seed), low_detail, number)

"""Furniture as it stands, as the table of a template or of an example room. An item's id is its name for the user."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace
from random import Random
from typing import NamedTuple

from ..errors import PresetError
from ..furnish.bays import Bay, bay_of
from ..furnish.inventory import piece_of
from ..furnish.pieces import FLAT
from ..furnish.room_state import RoomState
from ..furnish.saved.arrangement import clashes, read_arrangement
from ..furnish.saved.fitting import fits
from ..furnish.saved.grouping import wall_behind
from ..furnish.sliding import SKIRTING
from ..geometry import BACK, bounds, contains, footprint, signed_area
from ..items import item_kinds
from ..model import House, Item, Point, Room
from ..polygons import clipped, in_quarters, rotated
from ..presets import Table, read_preset
from ..rects import centre
from ..rooms import room_type

OPEN_FLOOR = 1.5  # Around furniture that stands in no room, where nothing of it calls for a wall.
FLUSH = 0.15  # A back that is this near to the edge of such furniture is against a wall.
RESTING = 0.08  # Between a thing and the top that it stands on.
LEAST_CARRIED = 0.75  # The share of a thing that must be over what carries it.
HUNG_FROM = 0.25


class Captured(NamedTuple):
    table: Table
    remarks: list[str]


def template_of(items: Sequence[Item], vital: Collection[str], place: tuple[House, Room] | None) -> Captured:
    """Without a `place`, the walls are taken to be behind the furniture that usually has its back to one."""
    bay = bay_of(*place) if place else _bay_around(items)
    remarks = [f"{item.id} is left out: curtains come with the windows." for item in items if item.kind == "curtain"]
    kept: list[Item] = []
    turned = [_in_bay(item, bay) for item in items if item.kind != "curtain"]
    for item in sorted(turned, key=lambda item: item.position[2]):
        if not contains(bay.polygon, item.position[:2]):
            remarks.append(f"{item.id} is left out: it is in another room.")
        elif held := _held(item, kept, bay):
            kept.append(held)
        else:
            remarks.append(f"{item.id} is left out: nothing that is selected holds it.")
    while pair := next(clashes(kept), None):
        lesser, other = sorted(pair, key=lambda item: (item.id in vital, item.size[0] * item.size[1]))
        remarks.append(f"{lesser.id} is left out: it overlaps {other.id}.")
        gone = {lesser.id}
        for item in kept:
            gone |= {item.id} if item.support in gone else set()
        kept = [item for item in kept if item.id not in gone]
    if not any(item.support == "floor" for item in kept):
        raise PresetError(" ".join(["A template needs furniture that stands on the floor.", *remarks]))
    numbers = {item.id: number for number, item in enumerate(kept, 1)}
    table = {"room": _points(bay.polygon, bay), **_openings(bay),
             "pieces": [_piece(item, bay, numbers.get(item.support, item.support), item.id in vital) for item in kept]}
    return Captured(table, remarks + _misfits(table, kept, bay))


def usually_vital(items: Sequence[Item], types: Iterable[str]) -> set[str]:
    """The largest piece, and the largest of each kind that such rooms cannot do without."""
    needed = {kind for name in types for need in room_type(name).needs for kind in need.split("|")} - {"chair"}
    ordered = sorted(items, key=lambda item: (item.size[2] > FLAT and item_kinds()[item.kind].support == "floor",
                                              item.size[0] * item.size[1]))
    return {ordered[-1].id, *{item.kind: item.id for item in ordered if item.kind in needed}.values()}


def example_of(items: Sequence[Item], house: House, room: Room) -> Table:
    bay, small = bay_of(house, room), read_preset("clutter")["equipment"]
    standing = [_in_bay(item, bay) for item in items if item.kind != "curtain"
                and item_kinds()[item.kind].support != "ceiling"
                and (item.kind in small or (item_kinds()[item.kind].support != "item"
                                            and item.support in ("floor", "wall")))]
    if not any(item_kinds()[item.kind].support == "floor" for item in standing):
        raise PresetError("This room has no furniture to learn from.")
    return {"type": room.type, "size": _points([bay.rect[2:]], bay)[0], "area": round(bay.area, 2), **_openings(bay),
            "items": [[item.kind, *_points([item.position[:2]], bay)[0], *(round(side, 3) for side in item.size[:2]),
                       round(item.angle, 1)] for item in standing]}


def _bay_around(items: Sequence[Item]) -> Bay:
    main = max(items, key=lambda item: (item.size[2] > FLAT, item.size[0] * item.size[1]))
    angle, backed = main.angle, (*read_preset("wishes")["backed"], "sofa", "counter", "nightstand")
    outlines = {item: rotated(footprint(item), -angle) for item in items}
    edges = bounds(point for item in items if item.size[2] > FLAT or item is main for point in outlines[item])
    rect = [edge + OPEN_FLOOR * (1 if side >= 2 else -1) for side, edge in enumerate(edges)]
    for item, outline in outlines.items():
        quarters, slant = in_quarters(item.angle - angle)
        side = (BACK + quarters) % 4
        needs_wall = (item.kind in backed and (item.kind != "sofa" or item is main)) \
            or item.support == "wall" or item_kinds()[item.kind].support == "wall"
        if needs_wall and abs(slant) < 1 and abs(bounds(outline)[side] - edges[side]) < FLUSH:
            gap = 0.0 if item_kinds()[item.kind].fitted or item.support == "wall" else SKIRTING
            rect[side] = edges[side] + gap * (1 if side >= 2 else -1)
    return Bay((rect[0], rect[1], rect[2], rect[3]), 0.0, (), angle=angle)


def _in_bay(item: Item, bay: Bay) -> Item:
    (x, y), = rotated((item.position[:2],), -bay.angle)
    quarters, slant = in_quarters(item.angle - bay.angle)
    return replace(item, position=(x, y, item.position[2]), angle=(90 * quarters + round(slant, 1)) % 360)


def _held(item: Item, lower: Sequence[Item], bay: Bay) -> Item | None:
    """With the support that it has now, which need not be the one that it was made with."""
    (x, y, z), kind = item.position, item_kinds()[item.kind]
    if kind.support == "ceiling":
        is_pendant = item.size[2] > HUNG_FROM and "pendant" in kind.forms
        return replace(item, support="ceiling", form="pendant" if is_pendant else item.form)
    hosts = [host for host in lower if kind.support != "wall" and item.form != "wall" and _carries(host, item)]
    # A board of open shelving is as good as a top, and better than a top that is only near.
    if hosts:
        host = min(hosts, key=lambda host: min(abs(z - _top(host)), 0.005 if host.form == "open" else 1.0))
        is_on_board = z < _top(host) - (0.02 if host.form == "open" else RESTING)
        return replace(item, support=host.id, position=(x, y, z if is_on_board else _top(host)))
    hangs = kind.support == "wall" or ("wall" in kind.forms and z > HUNG_FROM)
    if hangs and wall_behind(piece_of(item, replace(bay, angle=0.0)), bay):
        form = "wall" if "wall" in kind.forms else item.form
        return replace(item, support="wall", position=(x, y, max(0.0, z)), form=form)
    is_aloft = z > HUNG_FROM and (kind.support == "item" or item.support != "floor")
    return None if hangs or is_aloft else replace(item, support="floor", position=(x, y, 0.0))


def _top(item: Item) -> float:
    return item.position[2] + item.size[2]


def _carries(host: Item, item: Item) -> bool:
    z, may_be_inside = item.position[2], item_kinds()[item.kind].support == "item" or host.form == "open"
    return host.size[2] > FLAT and host.position[2] + RESTING / 4 < z < _top(host) + RESTING \
        and (z > _top(host) - RESTING or may_be_inside) \
        and signed_area(clipped(footprint(item), footprint(host))) > LEAST_CARRIED * item.size[0] * item.size[1]


def _piece(item: Item, bay: Bay, on: int | str, is_vital: bool) -> Table:
    optional = {"angle": round(item.angle, 1), "on": on != "floor" and on, "form": item.form, "colour": item.colour,
                "vital": is_vital}
    return {"item": item.kind, "at": [*_points([item.position[:2]], bay)[0], round(item.position[2], 4)],
            "size": [max(0.003, round(side, 4)) for side in item.size],
            **{key: value for key, value in optional.items() if value}}


def _points(points: Iterable[Point], bay: Bay) -> list[list[float]]:
    return [[round(x - bay.rect[0], 4) + 0.0, round(y - bay.rect[1], 4) + 0.0] for x, y in points]


def _openings(bay: Bay) -> Table:
    return {key: _points([centre(gap.rect) for gap in bay.gaps if (gap.kind == "window") == (key == "windows")], bay)
            for key in ("doors", "windows")}


def _misfits(table: Table, items: Sequence[Item], bay: Bay) -> list[str]:
    """What even its own room would not get."""
    if not bay.gaps:
        return []
    arrangement = read_arrangement({"name": "", "types": [], **table})
    found = fits(RoomState(bay), arrangement, (), {}, Random(0))
    lost = [item.id for number, item in enumerate(items, 1) if found and number not in found[0].keys]
    cause = "which would block a door, a window or a way."
    return [f"A room like this one will do without {', '.join(lost)}, {cause}"] if lost else \
        [] if found else [f"It needs a larger room than this one for its vital pieces, {cause}"]

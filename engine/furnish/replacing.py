"""One item in the place of another."""

from collections.abc import Iterator
from random import Random

from ..errors import SessionError
from ..items import item_kinds
from ..model import House, Item
from ..presets import read_preset
from ..remembered import remembered
from ..streams import stream
from .agents.on_items import loose_thing, set_down, spots_on
from .bays import bay_of
from .companions import add_companions
from .fittings import fittings
from .inventory import state_with, with_pieces
from .needs import needs_of_room, unmet
from .pieces import IN_GROUP, Piece
from .room_state import RoomState
from .stance import is_barred
from .templates import Template, all_groups, read_template


def alternatives(house: House, item_id: str) -> dict[str, RoomState]:
    """By name, the room with each alternative that fits in the item's place."""
    item = _item(house, item_id)
    room = house.room(item.room)
    state = state_with(house.items_in(room.id), bay_of(house, room))
    old = next(piece for piece in state.pieces if piece.id == item_id)
    family, needs = state.family(old), needs_of_room(room.type, {})
    rest = state.without({piece.key for piece in family})
    found = {}
    for name, body in stand_ins(item.kind).items():
        for group in _in_place_of(old, body, state):
            changed = rest.fork()
            if not _is_same(group[0], old) and not is_barred(group[0], state.bay) and _fits(changed, group, old):
                _bring_along(changed, changed.pieces[-len(group)], family, stream(house.seed, "replace", item_id))
                if len(unmet(needs, changed.pieces)) <= len(unmet(needs, state.pieces)):
                    found[name] = changed
                break
            if _is_same(group[0], old):
                break
    return found


def replace_item(house: House, item_id: str, alternative: str) -> House:
    found = alternatives(house, item_id)
    if alternative not in found:
        others = f" These do: {', '.join(found)}." if found else ""
        raise SessionError(f'"{alternative}" does not fit in the place of "{item_id}".{others}')
    return with_pieces(house, house.room(_item(house, item_id).room), found[alternative])


def _item(house: House, item_id: str) -> Item:
    if found := [item for item in house.items if item.id == item_id]:
        return found[0]
    raise SessionError(f'This house has no item "{item_id}".')


@remembered()
def stand_ins(kind: str) -> dict[str, Template]:
    """By name, all that may replace that kind where it fits."""
    sets = [{name: read_template({"use": use}, all_groups()) for use, name in names.items()}
            for names in read_preset("furnishing")["swaps"]]
    return {name: body for bodies in sets if any(body.item == kind for body in bodies.values())
            for name, body in bodies.items()}


def _in_place_of(old: Piece, body: Template, state: RoomState) -> Iterator[list[Piece]]:
    """At each size: with its back where the old one's was, and in its middle or flush with one of its ends."""
    is_carried = item_kinds()[body.item].support == "item"
    if is_carried != (old.support == "item") or (item_kinds()[body.item].support == "wall") != (old.support == "wall"):
        return
    is_backed = old.support == "wall" or state.wall_behind(old)
    for fitting in fittings(body):
        main = fitting.pieces[0]
        slack, y = (old.size[0] - main.size[0]) / 2, (old.size[1] - main.size[1]) / 2 if is_backed else 0.0
        # A seat that is not the kind to tuck under its table stands back from it.
        y += 0.12 + (main.size[1] - old.size[1]) / 2 if old.parent and old.kind in ("chair", "stool") else 0.0
        bottom = {"wall": (old.bottom + old.top - main.top) / 2, "item": old.bottom}.get(old.support, 0.0)
        for x in (0.0, -slack, slack):
            head, *seats = [
                old.carry(piece.shifted(x - main.centre[0], y - main.centre[1])) for piece in fitting.pieces
            ]
            yield [head._replace(bottom=bottom, top=bottom + main.top, support=old.support, parent=old.parent,
                                 colour=old.colour), *(seat._replace(parent=IN_GROUP) for seat in seats)]


def _is_same(new: Piece, old: Piece) -> bool:
    return (new.kind, new.form) == (old.kind, old.form) and abs(new.size[0] - old.size[0]) < 0.25 \
        and abs(new.top - old.top) < 0.25


def _fits(state: RoomState, group: list[Piece], old: Piece) -> bool:
    head = group[0]
    if old.support == "item":
        host = next(piece for piece in state.pieces if piece.key == old.parent)
        thing = loose_thing(head.kind, (*head.size, head.top - head.bottom)).swung(head.angle - host.angle)
        if (host.form == "open" and head.top > old.top) or not set_down(host, thing.shifted(*host.own(head.centre))):
            return False
    elif not state.has_room_for(head._replace(parent=0, clear=())) or (
        old.support == "wall" and not state.wall_behind(head)
    ):
        return False
    return state.add(group)


def _bring_along(state: RoomState, host: Piece, old_family: list[Piece], rng: Random) -> None:
    """What stood on the old piece stands on the new one if it can, and what stood by it stays."""
    old, *followers = old_family
    for piece in followers:
        if piece.support == "item" and piece.parent == old.key:
            thing = loose_thing(piece.kind, (*piece.size, piece.top - piece.bottom), piece.form)
            if item_kinds()[host.kind].top and piece.kind != "tv":
                any(state.add([spot]) for spot in spots_on(host, thing, rng))
        elif piece.kind not in ("chair", "stool") and piece.parent in {old.key, *(one.key for one in state.pieces)}:
            if piece.parent != old.key:
                state.add([piece])
            elif state.has_room_for(piece._replace(parent=0)):
                state.add([piece._replace(parent=host.key)])
    present = {piece.kind for piece in state.pieces if piece.parent == host.key}
    add_companions(state, [host], rng, present | {"rug", "ceiling_lamp", "painting"})

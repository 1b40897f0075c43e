"""From an empty house to a furnished one, room by room, each from its own random stream."""

from collections import Counter
from collections.abc import Mapping
from random import Random

from ..model import House, Item, Room
from ..presets import Table, read_preset
from ..rects import overlap
from ..rooms import room_type
from .arrange import Likes, arrange
from .bays import bays_of
from .companions import add_companions
from .decoration import decorate
from .pieces import ANGLES, Piece
from .room_state import FLAT, RoomState
from .templates import templates_for


def furnish_room(house: House, room: Room, rng: Random, likes: Likes | None = None, boldness: float = 1.0
                 ) -> tuple[Item, ...] | None:
    """None where something vital does not fit. `likes` are added to those of the presets.

    `boldness` scales the part of luck in the choice of a layout.
    """
    house_types = {other.type for other in house.rooms} if len(house.rooms) > 1 else _ALONE
    recipe = _recipe(room.type)
    main, *others = bays_of(house, room)
    templates = templates_for(room.type)
    compared = 5 if likes else 2  # A wish may be for any piece, and so needs a wider look.
    state = (
        arrange(main, templates, house_types, _with_usual(likes or {}), rng, compared, boldness)
        if templates
        else RoomState(main)
    )
    if state is None:
        return None
    add_companions(state, rng)
    states = [state, *map(RoomState, others)]
    for bay in states:
        decorate(bay, recipe if bay is state or room_type(room.type).is_passage else _recipe(""), rng)
    return _items([piece for bay in states for piece in bay.pieces], room)


# A room on its own does not stand in for those that a house would have, but a lone bedroom is the main one.
_ALONE = {"dining_room", "laundry", "study"}


def _recipe(type_name: str) -> Table:
    recipes = read_preset("furnishing")["decoration"]
    kind = room_type(type_name)
    return {**recipes["any"], **recipes.get(kind.name, recipes.get(kind.like, {}))}


def _with_usual(likes: Likes) -> Likes:
    merged: dict[str, Mapping[str, float]] = dict(read_preset("furnishing")["likes"])
    for kind, weights in likes.items():
        usual = merged.get(kind, {})
        merged[kind] = {stance: usual.get(stance, 0.0) + weights.get(stance, 0.0) for stance in {**usual, **weights}}
    return merged


def _items(pieces: list[Piece], room: Room) -> tuple[Item, ...]:
    rugs = [piece for piece in pieces if piece.top <= FLAT]
    counts: Counter[str] = Counter()
    made: dict[int, Item] = {}
    for piece in pieces:
        counts[piece.kind] += 1
        if isinstance(piece.support, Piece):
            host = made[id(piece.support)]
            support, bottom = host.id, host.position[2] + host.size[2]
        else:
            support, bottom = piece.support, piece.bottom
            if support == "floor" and piece.top > FLAT:
                bottom = max((rug.top for rug in rugs if overlap(rug.rect, piece.rect)), default=0.0)
        (x, y), (width, depth) = piece.centre, piece.size
        made[id(piece)] = Item(
            f"{room.id}.{piece.kind}_{counts[piece.kind]}", piece.kind, room.id,
            (round(x, 4), round(y, 4), round(bottom, 4)),
            (round(width, 4), round(depth, 4), round(piece.top - piece.bottom, 4)),
            ANGLES[piece.facing], support, piece.form)
    return tuple(made.values())

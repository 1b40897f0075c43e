"""The pipeline for a plan that the user brings: check it, settle what its rooms are, and furnish them."""

from collections.abc import Collection
from dataclasses import replace

from .drawn.purposes import with_types
from .furnish.choosing.inference import infer_types
from .furnish.choosing.scenes import Scenes, shipped_scenes
from .furnish.furnisher import furnish_as_it_fits
from .generate import check_seed, checked_furnishing
from .geometry import signed_area
from .model import AUTO, Furnishing, House, Item, Opening, Room
from .plan.faults import check_plan
from .progress import Progress, Work
from .rooms import room_type
from .shapes.styles import find_style
from .streams import derive_seed, stream

SMALL_ROOM = 5.0  # Square metres, below which a door is better turned outward.
NO_ROOM = "There is no room in"


def furnish_steps(plan: House, seed: int = 0, style: str | None = None, furnishing: Furnishing | None = None,
                  scenes: Scenes | None = None) -> Work[House]:
    check_seed(seed)
    check_plan(plan)
    scenes = scenes or shipped_scenes()
    types = {room.id: _types(plan, room, scenes) for room in plan.rooms
             if room.type == AUTO and (len(plan.rooms) == 1 or room.wanted or plan.items_in(room.id))}
    house = replace(
        plan, seed=derive_seed(seed, "plan"), style=find_style(style or plan.style).name,
        furnishing=checked_furnishing(plan.furnishing if furnishing is None else furnishing),
        rooms=tuple(replace(room, type=types[room.id][0]) if room.id in types else room for room in plan.rooms))
    house = with_types(house)
    house = replace(house, openings=tuple(with_swing(house, opening) for opening in house.openings))
    items: dict[str, tuple[Item, ...]] = {}
    notes = [note for note in plan.notes if not note.startswith(NO_ROOM)]
    # The smallest first, since it may turn its door into a neighbour.
    for number, room in enumerate(sorted(house.rooms, key=lambda room: signed_area(room.polygon))):
        yield Progress(number / len(house.rooms), "Furnishing")
        items[room.id], missing, blocks_swing, broken = furnish_as_it_fits(
            house,
            room,
            stream(house.seed, "furniture", room.id),
            types.get(room.id, ()),
            house.items_in(room.id),
            scenes,
        )
        if blocks_swing:
            house = replace(house, openings=tuple(_turned_out(door, room, items) for door in house.openings))
        if missing:
            notes.append(f'{NO_ROOM} "{room.id}" for: {", ".join(map(str, missing))}.')
        notes += [f'{NO_ROOM} "{room.id}" for all of: "{sentence}".' for sentence in broken]
    return replace(house, items=tuple(item for room in house.rooms for item in items[room.id]), notes=tuple(notes))


def _types(plan: House, room: Room, scenes: Scenes) -> tuple[str, ...]:
    standing = [item.kind for item in plan.items_in(room.id)]
    counts = {kind: standing.count(kind) for kind in standing} | {wish.kind: wish.count for wish in room.wanted}
    return infer_types(scenes, signed_area(room.polygon), counts)


def _turned_out(door: Opening, room: Room, furnished: Collection[str]) -> Opening:
    beyond = [other for other in door.rooms if other not in furnished]
    return replace(door, swing=beyond[0]) if door.kind == "door" and door.swings_into == room.id and beyond else door


def with_swing(house: House, door: Opening) -> Opening:
    """Where the plan does not say, a door opens into a room and not into a passage, unless the room is small."""
    is_settled = door.swing or house.score or any(map(house.items_in, door.rooms))  # Only the planner gives a score.
    if door.kind != "door" or is_settled or len(door.rooms) == 1:
        return door

    def fitness(room_id: str) -> tuple[bool, bool]:
        room = house.room(room_id)
        kind = room_type(room.type)
        return (signed_area(room.polygon) >= SMALL_ROOM or kind.is_passage) and not kind.is_outdoor, not kind.is_passage

    into = max(door.rooms, key=fitness)
    return door if into == door.rooms[0] else replace(door, swing=into)

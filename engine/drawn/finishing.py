"""From a survey without faults to the plan that is furnished."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import replace
from itertools import count
from typing import NamedTuple

from ..brought import with_swing
from ..errors import DocumentError
from ..model import House, Opening, Room
from ..plan.doors import FRONT_DOOR
from ..rooms import room_labels
from .access import entrances, reached_from
from .carrying import with_pinned
from .completion import completed
from .drawing import Fault
from .purposes import with_types
from .survey import Survey, renamed

MOST_SAID = 3


class Finished(NamedTuple):
    plan: House
    ids: dict[str, str]  # Of each drawn room and opening in the plan, by its key.


def refuse(faults: Iterable[Fault]) -> None:
    if texts := [fault.text for fault in faults if fault.stops]:
        more = f" The plan has {len(texts) - MOST_SAID} more." if len(texts) > MOST_SAID else ""
        raise DocumentError(" ".join(texts[:MOST_SAID]) + more)


def finished(survey: Survey, roof: str = "", shell: bool = True, complete: bool = True) -> Finished:
    """Nothing is added to walls that are the user's own."""
    refuse(survey.faults)
    drawn, origin = survey.house, survey.drawing.origin
    whole = completed(drawn) if complete and shell else with_types(drawn)
    whole = replace(whole, openings=tuple(each if each.id else with_swing(whole, each) for each in whole.openings))
    olds = {room.id: old for room in whole.rooms if (old := survey.olds.get(room.id))}
    alike = {room.id: olds[room.id] for room in whole.rooms if room.id in olds and olds[room.id].type == room.type}
    ids = _ids([(room.id, alike[room.id].id if room.id in alike else "", room.type) for room in whole.rooms])
    rooms = [replace(room, wanted=alike[room.id].wanted, most=alike[room.id].most) if room.id in alike else room
             for room in whole.rooms]
    house = renamed(replace(whole, rooms=tuple(rooms)), ids)
    known = {each.key: each.id for each in survey.drawing.openings}
    keys = [each.id or f"\n{place}" for place, each in enumerate(house.openings)]
    opening_ids = _ids([(key, known.get(key, ""), _stem(each)) for key, each in zip(keys, house.openings, strict=True)])
    house = replace(house, openings=tuple(replace(each, id=opening_ids[key])
                                          for key, each in zip(keys, house.openings, strict=True)))
    house = replace(house, roof=roof, shell=shell, notes=_notes(drawn, house))
    if origin:
        house = with_pinned(_as_in(origin, house), origin, {ids[key]: old for key, old in olds.items()})
    return Finished(house, ids | {key: opening_ids[key] for key in known})


def _ids(parts: list[tuple[str, str, str]]) -> dict[str, str]:
    """From each part's key, the id that it had if any, and the stem of a new one."""
    ids = {key: old for old, key in {old: key for key, old, _ in reversed(parts) if old}.items()}
    taken = set(ids.values())
    for key, _, stem in parts:
        if key not in ids:
            ids[key] = next(name for number in count(1) if (name := stem + f"_{number}" * (number > 1)) not in taken)
            taken.add(ids[key])
    return ids


def _stem(opening: Opening) -> str:
    if opening.kind == "door" and len(opening.rooms) == 1 and not opening.form:
        return FRONT_DOOR
    return f"{opening.rooms[0]}.{'archway' if opening.kind == 'open' else opening.kind}"


def _as_in(origin: House, house: House) -> House:
    """In the origin's order, and with all that it has besides its plan."""
    def place(part: Room | Opening, ids: list[str]) -> int:
        return ids.index(part.id) if part.id in ids else len(ids)

    rooms, openings = ([part.id for part in parts] for parts in (origin.rooms, origin.openings))
    house = replace(
        house, description=origin.description, style=origin.style, score=origin.score,
        roof="" if house.roof == "flat" and not origin.roof else house.roof,
        rooms=tuple(sorted(house.rooms, key=lambda room: place(room, rooms))),
        openings=tuple(sorted(house.openings, key=lambda each: place(each, openings))),
        stairs=tuple(sorted(house.stairs, key=lambda stair: (*origin.stairs, stair).index(stair))))
    # A door that is drawn turns as it is drawn, though the furnisher would have hung it the other way.
    return replace(house, openings=tuple(
        replace(door, swing=door.rooms[0]) if door.id in openings and with_swing(house, door) != door else door
        for door in house.openings))


def _notes(drawn: House, house: House) -> tuple[str, ...]:
    added = Counter(each.kind for each in house.openings[len(drawn.openings):])
    added["staircase"] = len(house.stairs) - len(drawn.stairs)
    said = ", ".join(f"{number} {kind}{'s' * (number > 1)}" for kind, number in added.items() if number)
    notes = [f"Added what the plan lacked: {said}. Edit Plan lets you move them."] if said else []
    reached, labels = reached_from(entrances(house), house), room_labels(house)
    if not house.shell and all(each.kind == "window" for each in house.openings):
        notes.append("No doors are drawn, so furniture may stand in front of yours. Add Door keeps one clear.")
    elif house.shell and (shut := [labels[room.id] for room in house.rooms if room.id not in reached]):
        notes.append(f"No way leads from outside to: {', '.join(shut)}.")
    return tuple(notes)

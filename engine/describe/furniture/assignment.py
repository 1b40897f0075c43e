"""Which room each thing is for, and the things of a room as the furnisher's wishes."""

import math
from collections import Counter
from copy import deepcopy

from ...brief import WantedRoom
from ...errors import DescriptionError
from ...furnish.choosing.inference import infer_types
from ...furnish.choosing.scenes import shipped_scenes
from ...items import item_kinds
from ...model import Tie, Wanted
from ...presets import read_preset
from ...rooms import ENTRANCE, HALLWAY, room_type
from ..phrases import EN_SUITE, is_called, type_name
from .conflicts import refuse_conflicts
from .implied import ImpliedThings
from .lexicon import usual_kind
from .meaning import is_carried, settle_kind, settle_links, settle_size
from .things import Thing, Where

VIEWING_ROOM = 2.2, 3.6  # Beside a stated distance: the length that the two things take, and the room's width.


def likely_room(things: list[Thing]) -> str:
    """For a text that names none."""
    counts = Counter({usual_kind(thing.kind): thing.count for thing in things})
    floor = math.fsum(_floor(kind) * count for kind, count in counts.items())
    return infer_types(shipped_scenes(), max(12.0, floor / read_preset("wishes")["floor_share"]), counts)[0]


def share_out(things: list[Thing], rooms: tuple[WantedRoom, ...]) -> dict[str, list[Thing]]:
    """By room id. Things that are linked stay together."""
    groups = {thing: [thing] for thing in things}
    for thing in things:
        for link in thing.links:
            if isinstance(link.other, Thing) and (a := groups[thing]) is not (b := groups[link.other]):
                a += b
                groups.update(dict.fromkeys(b, a))
    found: dict[str, list[Thing]] = {}
    order = {thing: number for number, thing in enumerate(things)}
    for group in {id(group): group for group in groups.values()}.values():
        is_ban = not any(thing.count for thing in group)
        named = (_rooms_at(where, rooms, is_ban) for thing in sorted(group, key=lambda thing: -len(thing.where))
                 for where in thing.where)
        chosen = next(filter(None, named), None) or (list(rooms) if is_ban else [_home(group, rooms)])
        if not is_ban and all(thing.is_assumed for thing in group):
            needing = [room for room in rooms if any(thing.kind in room_type(room.type).needs for thing in group)]
            chosen = chosen if chosen[0] in needing or not needing else [_home(group, tuple(needing))]
        for room in chosen:
            found.setdefault(room.id, []).extend(deepcopy(sorted(group, key=order.__getitem__)))
    return found


def wishes_for(room: WantedRoom, things: list[Thing], ignored: list[str]) -> tuple[tuple[Wanted, ...], float]:
    """With the floor that they need."""
    for thing in things:
        settle_kind(thing, things, room.type)
    for thing in things:
        settle_size(thing, ignored)
    settle_links(things, ignored)
    refuse_conflicts(things)
    ImpliedThings(room.type, things).add()
    names = {thing: f"{thing.kind} {number}" for number, thing in enumerate(things, 1)}
    wanted = tuple(_wanted(thing, names) for thing in things)
    limits = read_preset("wishes")
    if (total := sum(wish.count for wish in wanted)) > limits["most_in_a_room"]:
        raise DescriptionError(
            f"The description puts {total} things into the {room_type(room.type).label.lower()}, and "
            f"the most is {limits['most_in_a_room']}."
        )
    kinds = {thing.kind for thing in things}
    floor = math.fsum(
        _floor(thing.kind, {0: 1.0, **thing.size} if thing.form == "bunk" else thing.size) * thing.count
        for thing in things
        if not is_carried(thing)
    )
    floor += math.fsum(
        _floor(need.split("|")[0]) for need in room_type(room.type).needs if kinds.isdisjoint(need.split("|"))
    )
    floor += limits["more_floor"].get(room.type, 0.0)
    reach = max((link.distance for thing in things for link in thing.links), default=0.0)
    return wanted, round(
        max(floor / limits["floor_share"], bool(reach) * (reach + VIEWING_ROOM[0]) * VIEWING_ROOM[1]), 1
    )


def in_words(wish: Wanted, wanted: tuple[Wanted, ...]) -> str:
    words, kinds = read_preset("wishes")["words"], {other.name: other.kind.replace("_", " ") for other in wanted}
    places = [("" if tie.wanted else "not ") + words.get(f"{tie.relation}_{tie.other}", words[tie.relation]).format(
        other=kinds.get(tie.other, tie.other), distance=tie.distance) for tie in wish.ties if tie.sentence]
    size = " x ".join(f"{side:g}" for side in wish.size if side)
    count = "no" if not wish.count else f"{wish.count} x" if wish.count > 1 else ""
    return " ".join(filter(None, (count, wish.colour, wish.form, wish.kind.replace("_", " "), size and f"({size} m)",
                                  ", ".join(dict.fromkeys(places)))))


def _wanted(thing: Thing, names: dict[Thing, str]) -> Wanted:
    if not thing.count:
        return Wanted(thing.kind, 0)
    ties = (
        Tie(
            link.relation,
            link.other if isinstance(link.other, str) else names[link.other],
            link.distance,
            link.wanted,
            link.count if link.count < thing.count else 0,
            link.sentence,
        )
        for link in thing.links
    )
    width, depth, height = (thing.size.get(axis, 0.0) for axis in range(3))
    return Wanted(
        thing.kind,
        thing.count,
        names[thing],
        thing.at_least,
        thing.form,
        thing.colour,
        (width, depth, height),
        tuple(dict.fromkeys(ties)),
        thing.sentence,
    )


def _floor(name: str, size: dict[int, float] | None = None) -> float:
    kind, size = item_kinds()[name], size or {}
    if name in ("chair", "stool"):
        return float(read_preset("wishes")["seat_floor"])
    is_standing = kind.support == "floor" and name != "rug"
    return size.get(0, kind.width.usual) * size.get(1, kind.depth.usual) * is_standing


def _rooms_at(where: Where, rooms: tuple[WantedRoom, ...], is_ban: bool) -> list[WantedRoom]:
    """A place below zero is an ordinal, by which the master bedroom is the first."""
    noun = ENTRANCE if where.noun == HALLWAY else type_name(where.noun)
    found = [room for room in rooms if is_called(room, noun)]
    if where.is_all or (is_ban and not where.place and where.noun != EN_SUITE):
        return found
    if where.place < 0:
        return found[-where.place - 1:-where.place]
    found.sort(key=lambda room: room.type != noun)
    return found[-1:] if where.noun == EN_SUITE else found[where.place % len(found):][:1] if found else []


def _home(group: list[Thing], rooms: tuple[WantedRoom, ...]) -> WantedRoom:
    def fitness(room: WantedRoom) -> tuple[float, float]:
        kind, scene = room_type(room.type), shipped_scenes().of(room.type)
        kinds = [usual_kind(thing.kind) for thing in group]
        usual = math.fsum((name in kind.needs) + (scene.frequency(name) if scene else 0.0) for name in kinds)
        roominess = 0.02 * kind.area.usual * (not kind.drive)
        return usual * (1.5 if kind.purpose == "live" else 1.0) + roominess, -len(room.id)

    return max(rooms, key=fitness)

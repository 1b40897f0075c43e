"""From a description to a brief."""

from dataclasses import replace

from ..brief import Brief, WantedRoom
from ..errors import DescriptionError
from ..presets import read_preset
from ..rooms import BEDROOM, HALLWAY, MASTER_BEDROOM, room_labels_of, room_type
from .amounts import with_amounts
from .building import BuildingReader
from .conflicts import refuse_conflicts
from .demands import demands_of
from .furniture import FurnitureReader, known_words
from .grammar import parse
from .inventory import count_rooms
from .lone import lone_room
from .phrases import BUILDING, Mention
from .quoting import shortened
from .referents import Referents, call_by_one_name
from .report import left_out, suggestions, understood
from .sentences import sentences
from .shorthand import Speller
from .sizing import Measured, room_size
from .statements import Reading, Statement


def read_brief(text: str) -> Brief:
    most = read_preset("house")["limits"]["characters"]
    if len(text) > most:
        raise DescriptionError(f"The description has {len(text):,} characters, and the most is {most:,}.")
    whole, furniture, speller = BuildingReader(), FurnitureReader(), Speller()
    left = furniture.take(sentences(whole.take_outline(text), frozenset(known_words())))
    reading = parse(whole.take([sentence._replace(tokens=tuple(speller.spelled_out(with_amounts(sentence.tokens))))
                                for sentence in left]))
    lone = None if whole.stated or whole.joins_rooms else lone_room(reading)
    said = [sentence.text for sentence in left]
    brief = _room_brief(lone, reading) if lone else _house_brief(reading, whole, said)
    if text.strip() and not (lone or reading.mentions or whole.stated or whole.open_pairs or whole.style
                             or any(sentence.is_remnant for sentence in left)):
        raise DescriptionError(f'Nothing in "{shortened(text)}" names a house or a room.'
                               f'{suggestions(reading.ignored, known_words())} Try "A house with three bedrooms", or '
                               f'leave the description empty.')
    brief = furniture.assign(replace(brief, style=whole.style))
    present = {room.type for room in brief.rooms}
    absent = dict.fromkeys(m.noun for m in reading.mentions if m.denied and not m.placed and m.noun not in present
                           and m.is_room)
    notes = left_out([*reading.ignored, *whole.ignored, *furniture.ignored], known_words())
    return replace(brief, notes=(*notes, *whole.notes, *brief.notes),
                   understood=(*understood(brief, bool(lone), absent), *furniture.understood) if text.strip() else ())


def _room_brief(name: str, reading: Reading) -> Brief:
    size = room_size(name, room_type(name).label.lower(), [measured for _, measured in reading.measures])
    word = next((mention.size for mention in reading.mentions if mention.size), reading.house_size)
    return Brief((WantedRoom(name, name, size=size, scale=read_preset("house")["room_scale"].get(word, 1.0)),))


def _house_brief(reading: Reading, whole: BuildingReader, said: list[str]) -> Brief:
    house = read_preset("house")
    for owner, measured in reading.measures:
        if owner is None:
            whole.take_measure(measured)
    building = whole.building
    if reading.house_size and not (building.area or building.width or building.depth or building.outline):
        building = replace(building, roominess=house["roominess"][reading.house_size])
    opened = [Statement(Mention(a, a), Mention(b, b), (), True, sentence, "open")
              for a, b, sentence in dict.fromkeys(whole.open_pairs)]
    mentions = reading.mentions + [m for statement in opened for m in (statement.subject, statement.other) if m]
    call_by_one_name(mentions)
    mentions += _implied_bedrooms(mentions, "" if building.area else reading.house_size)
    inventory = count_rooms(mentions, building.area)
    referents = Referents(inventory, mentions)
    demands = demands_of(reading.statements + opened, referents)
    brief = Brief(_sized_rooms(reading, referents), demands, _wants_hallway(reading), (), building, inventory.counted)
    refuse_conflicts(brief, whole.sources | referents.level_sources, said)
    return brief


def _implied_bedrooms(mentions: list[Mention], size: str) -> list[Mention]:
    """A studio and a tiny house have one, unless the text speaks of bedrooms or counts its rooms."""
    implied = read_preset("house")["implied_bedrooms"]
    if any(m.number is not None or room_type(m.noun).is_bedroom for m in mentions):
        return []
    words = [*(m.kind for m in mentions if m.noun == BUILDING), size]
    return [Mention(BEDROOM, word, number=implied[word]) for word in words if word in implied][:1]


def _sized_rooms(reading: Reading, referents: Referents) -> tuple[WantedRoom, ...]:
    measures: dict[str, dict[Measured, None]] = {room.id: {} for room in referents.rooms}
    has_master = any(m.noun == MASTER_BEDROOM for m in (*(owner for owner, _ in reading.measures if owner),
                                                        *(m for m in reading.mentions if m.size)))
    for owner, measured in reading.measures:
        for room_id in referents.sized(owner, has_master) if owner else ():
            if room_id in measures:
                measures[room_id][measured] = None
            else:
                reading.ignored.append(measured.measure.text)  # The hallway is as long as its doors make it.
    scales = {room_id: read_preset("house")["room_scale"][mention.size]
              for mention in reading.mentions if mention.size and mention.is_room and not mention.denied
              for room_id in referents.sized(mention, has_master)}
    labels = room_labels_of(referents.rooms)
    return tuple(replace(room, size=room_size(room.type, labels[room.id].lower(), measures[room.id]),
                         scale=scales.get(room.id, 1.0)) for room in referents.rooms)


def _wants_hallway(reading: Reading) -> bool | None:
    wishes = {not m.denied: m.sentence for m in reading.mentions if m.noun == HALLWAY}
    if len(wishes) > 1:
        raise DescriptionError(f'The description asks for both "no hallway" and a hallway, which cannot both hold: '
                               f'"{shortened(wishes[False])}"; "{shortened(wishes[True])}".')
    return next(iter(wishes), None)

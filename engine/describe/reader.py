"""From a description to a brief."""

from itertools import cycle, pairwise, product

from ..brief import Brief, Demand, Relation, WantedRoom
from ..errors import DescriptionError
from ..presets import read_preset
from ..rooms import HALLWAY, room_type
from .building import BuildingReader
from .conflicts import refuse_conflicts
from .furniture import FurnitureReader
from .grammar import Reading, Statement, parse
from .inventory import count_rooms
from .phrases import EN_SUITE, Mention
from .referents import Referents
from .words import sentences

MOST_QUOTED = 12


def read_brief(text: str) -> Brief:
    most = read_preset("house")["limits"]["characters"]
    if len(text) > most:
        raise DescriptionError(f"The description has {len(text):,} characters, and the most is {most:,}.")
    whole, furniture = BuildingReader(), FurnitureReader()
    reading = parse(whole.take(furniture.take(sentences(whole.take_outline(text)))))
    reading.ignored += furniture.ignored
    if text.strip() and not (reading.mentions or whole.stated or whole.open_pairs):
        raise DescriptionError(f'Nothing in "{_shortened(text)}" names a house or a room. Try "A house with three '
                               f'bedrooms", or leave the description empty.')
    notes = (*_notes(reading), *whole.notes)
    if not whole.stated and not whole.open_pairs and (lone := _lone_room(reading)):
        return furniture.assign(Brief((WantedRoom(lone, lone),), notes=notes))
    opened = [
        Statement(Mention(a, a), Mention(b, b), (), True, sentence, "open") for a, b, sentence in whole.open_pairs
    ]
    mentions = reading.mentions + [
        mention for statement in opened for mention in (statement.subject, statement.other) if mention
    ]
    inventory = count_rooms(mentions, whole.building.area)
    referents = Referents(inventory, mentions)
    demands: dict[tuple[Relation, bool], Demand] = {}
    for demand in (
        *referents.annexes,
        *(found for statement in reading.statements + opened for found in _demands(statement, referents)),
    ):
        demands.setdefault((demand.relation, demand.wanted), demand)
    brief = Brief(
        referents.rooms, tuple(demands.values()), _wants_hallway(reading), notes, whole.building, inventory.counted
    )
    refuse_conflicts(brief)
    return furniture.assign(brief)


def _shortened(text: str, most: int = 60) -> str:
    text = " ".join(text.split())
    return text if len(text) <= most else text[:most] + "..."


def _notes(reading: Reading) -> tuple[str, ...]:
    words = list(dict.fromkeys(reading.ignored))
    quotes = ", ".join(f'"{_shortened(word)}"' for word in words[:MOST_QUOTED])
    rest = f" and {len(words) - MOST_QUOTED} more" if len(words) > MOST_QUOTED else ""
    return (f"Not understood, and left out: {quotes}{rest}.",) if words else ()


def _lone_room(reading: Reading) -> str | None:
    """The type of the one room that a text with no building names."""
    nouns = {mention.noun for mention in reading.mentions}
    plain = all(m.is_room and not (m.denied or m.plural or m.more or m.ordinal or m.level) and m.number is None
                for m in reading.mentions)
    noun = nouns.pop().replace(EN_SUITE, "bathroom") if len(nouns) == 1 else HALLWAY
    return noun if plain and not reading.statements and noun != HALLWAY and not room_type(noun).is_outdoor else None


def _wants_hallway(reading: Reading) -> bool | None:
    wishes = {not mention.denied for mention in reading.mentions if mention.noun == HALLWAY}
    if len(wishes) > 1:
        raise DescriptionError('The description asks for both "no hallway" and a hallway, which cannot both hold.')
    return wishes.pop() if wishes else None


def _demands(statement: Statement, referents: Referents) -> list[Demand]:
    subject, other, sides, wanted = statement.subject, statement.other, statement.sides, statement.wanted
    rooms = referents.of(subject)
    if other is None:
        relations = [Relation("at", room, sides=tuple(sorted(sides))) for room in rooms]
    else:
        others = referents.of(other) if wanted or other.ordinal else referents.all_of(other.noun)
        if wanted and len(rooms) == 1 and rooms == others:
            others = [room for room in referents.all_of(other.noun) if room not in rooms][:1]
            if not others:
                raise DescriptionError(f'"{statement.sentence}" relates a room to itself.')
        kind = statement.relation if wanted and not sides else "adjacent"
        relations = [Relation.between(a, b, sides) if kind == "adjacent" else referents.joined(kind, a, b)
                     for a, b in _pairs(rooms, others, wanted) if a != b]
    return [Demand(relation, wanted, statement.sentence) for relation in relations]


def _pairs(rooms: list[str], others: list[str], wanted: bool) -> list[tuple[str, str]]:
    if not wanted:
        return list(product(rooms, others))
    if rooms == others:
        return list(pairwise(rooms))
    if len(rooms) == 1:
        return list(product(rooms, others[:2]))  # A bathroom cannot touch five bedrooms, nor is that meant.
    return list(zip(rooms, cycle(others)))

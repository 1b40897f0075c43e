"""From a description to a brief."""

from collections import Counter
from itertools import cycle, pairwise, product

from ..brief import Brief, Demand, Relation, WantedRoom
from ..errors import DescriptionError
from ..presets import read_preset
from ..rooms import BEDROOM, HALLWAY, MASTER_BEDROOM, room_type
from .conflicts import refuse_conflicts
from .grammar import Reading, Statement, parse
from .inventory import count_rooms
from .phrases import Mention
from .words import sentences

MOST_QUOTED = 12


def read_brief(text: str) -> Brief:
    most = read_preset("house")["limits"]["characters"]
    if len(text) > most:
        raise DescriptionError(f"The description has {len(text):,} characters, and the most is {most:,}.")
    reading = parse(sentences(text))
    if text.strip() and not reading.mentions:
        raise DescriptionError(f'Nothing in "{_shortened(text)}" names a house or a room. Try "A house with three '
                               f'bedrooms", or leave the description empty.')
    notes = _notes(reading)
    if lone := _lone_room(reading):
        return Brief((WantedRoom(lone, lone),), notes=notes)
    rooms = _name_rooms(count_rooms(reading.mentions))
    referents = _Referents(rooms)
    demands: dict[tuple[Relation, bool], Demand] = {}
    for statement in reading.statements:
        for demand in _demands(statement, referents):
            demands.setdefault((demand.relation, demand.wanted), demand)
    refuse_conflicts(tuple(demands.values()))
    return Brief(rooms, tuple(demands.values()), _wants_hallway(reading), notes)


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
    plain = all(m.is_room and not (m.denied or m.plural or m.more or m.ordinal) and m.number is None
                for m in reading.mentions)
    return nouns.pop() if len(nouns) == 1 and plain and not reading.statements and HALLWAY not in nouns else None


def _wants_hallway(reading: Reading) -> bool | None:
    wishes = {not mention.denied for mention in reading.mentions if mention.noun == HALLWAY}
    if len(wishes) > 1:
        raise DescriptionError('The description asks for both "no hallway" and a hallway, which cannot both hold.')
    return wishes.pop() if wishes else None


def _name_rooms(counts: Counter[str]) -> tuple[WantedRoom, ...]:
    rooms = []
    for name, count in counts.items():
        first = 1 + (counts[MASTER_BEDROOM] if name == BEDROOM else 0)
        rooms += [WantedRoom(f"{name}_{first + place}" if count > 1 else name, name) for place in range(count)]
    return tuple(rooms)


class _Referents:
    """Which rooms a mention means."""

    def __init__(self, rooms: tuple[WantedRoom, ...]) -> None:
        self.rooms = rooms
        self.known: dict[Mention, list[str]] = {}
        self.taken: Counter[str] = Counter()

    def all_of(self, noun: str) -> list[str]:
        if noun == HALLWAY:
            return [HALLWAY]
        return [room.id for room in self.rooms
                if room.type == noun or (noun == BEDROOM and room_type(room.type).is_bedroom)]

    def of(self, mention: Mention) -> list[str]:
        if mention not in self.known:
            self.known[mention] = self._choose(mention)
        return self.known[mention]

    def _choose(self, mention: Mention) -> list[str]:
        rooms = self.all_of(mention.noun)
        if mention.ordinal:
            return rooms[mention.ordinal - 1:mention.ordinal]
        if not rooms or mention.denied or mention.determiner == "all" or (mention.plural and mention.number is None):
            return rooms
        rooms.sort(key=lambda room: not room.startswith(mention.noun))  # "The bedroom" is not the master bedroom.
        count = min(len(rooms), int(mention.number or 1))
        if not mention.is_new:
            return rooms[:count]
        # "A bedroom is at the front. A bedroom is at the back" speaks of two.
        start = self.taken[mention.noun]
        self.taken[mention.noun] += count
        return [rooms[(start + place) % len(rooms)] for place in range(count)]


def _demands(statement: Statement, referents: _Referents) -> list[Demand]:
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
        relations = [Relation.between(a, b, sides) for a, b in _pairs(rooms, others, wanted) if a != b]
    return [Demand(relation, wanted, statement.sentence) for relation in relations]


def _pairs(rooms: list[str], others: list[str], wanted: bool) -> list[tuple[str, str]]:
    if not wanted:
        return list(product(rooms, others))
    if rooms == others:
        return list(pairwise(rooms))
    if len(rooms) == 1:
        return list(product(rooms, others[:2]))  # A bathroom cannot touch five bedrooms, nor is that meant.
    return list(zip(rooms, cycle(others)))

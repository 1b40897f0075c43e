"""The rooms of the house by id, and which of them each mention means."""

from collections import Counter
from dataclasses import replace

from ..brief import Demand, Relation, WantedRoom
from ..errors import DescriptionError
from ..presets import read_preset
from ..rooms import BEDROOM, HALLWAY, MASTER_BEDROOM, room_type
from .inventory import Inventory
from .phrases import BATHROOM, EN_SUITE, Mention, is_called, type_name
from .quoting import quoted


class Referents:
    def __init__(self, inventory: Inventory, mentions: list[Mention]) -> None:
        self.rooms = _name_rooms(inventory.counts, inventory.asked)
        self.annexes: list[Demand] = []  # The doors of en-suites, pantries and the like.
        self.level_sources: dict[str, str] = {}  # By room, the sentence that gives its storey.
        self._known: dict[Mention, list[str]] = {}
        self._taken: Counter[str] = Counter()
        self._add_annexes(inventory, [m for m in mentions if not m.denied and (m.owner or m.noun == EN_SUITE)])
        for mention in sorted((m for m in mentions if m.level), key=lambda m: m.plural and m.number is None):
            self._set_level(mention)

    def all_of(self, noun: str) -> list[str]:
        if noun == HALLWAY:
            return [HALLWAY]
        return [room.id for room in self.rooms if is_called(room, noun)]

    def of(self, mention: Mention) -> list[str]:
        if mention not in self._known:
            self._known[mention] = self._choose(mention)
        return self._known[mention]

    def sized(self, mention: Mention, has_master: bool) -> list[str]:
        """The rooms that a size is said of. "The bedrooms" leaves out a master bedroom with a size of its own."""
        rooms = self.of(mention)
        plain = [room for room in rooms if room.startswith(mention.noun)]
        return plain if has_master and plain and mention.noun == BEDROOM else rooms

    def joined(self, kind: str, a: str, b: str) -> Relation:
        """With the room that is entered from the other first."""
        def depth(room_id: str) -> int:
            kind = room_type(next((room.type for room in self.rooms if room.id == room_id), HALLWAY))
            return 3 * kind.is_outdoor + 2 * kind.is_dead_end + kind.private - 2 * kind.is_passage

        return Relation(kind, *((b, a) if depth(b) > depth(a) else (a, b)))

    def _choose(self, mention: Mention) -> list[str]:
        rooms = self.all_of(type_name(mention.noun))
        rooms.sort(key=lambda room: not room.startswith(MASTER_BEDROOM))
        if mention.extreme:
            largest = mention.extreme == "largest"
            return rooms[:1] if largest else rooms[1:] if mention.plural else rooms[-1:]
        if mention.ordinal and "other" in mention.text.lower() and not mention.plural and self._taken[mention.noun]:
            mention.determiner = "another"  # "One at the front and the other at the back"
        elif mention.ordinal:
            return rooms[mention.ordinal - 1:None if mention.plural else mention.ordinal]
        if not rooms or mention.denied or mention.determiner == "all" or (mention.plural and mention.number is None):
            return rooms
        rooms.sort(key=lambda room: not room.startswith(mention.noun))  # "The bedroom" is not the master bedroom.
        count = min(len(rooms), int(mention.number or 1))
        if not mention.is_new:
            return rooms[:count]
        # "A bedroom is at the front. A bedroom is at the back" speaks of two.
        start = self._taken[mention.noun]
        self._taken[mention.noun] += count
        return [rooms[(start + place) % len(rooms)] for place in range(count)]

    def _add_annexes(self, inventory: Inventory, mentions: list[Mention]) -> None:
        bedrooms = self.all_of(BEDROOM)
        hosts: dict[tuple[str, str], list[Mention]] = {}
        for mention in mentions:
            name, count = type_name(mention.noun), int(mention.number or 1 + mention.plural)
            owner = mention.owner
            # "Three bedrooms with an en-suite" have one between them, unless each is said to.
            is_owned = owner and (owner.number is None or mention.of_each or not mention.is_new)
            owners = self.of(owner) if owner and is_owned else bedrooms[:count]
            for host in owners:
                hosts.setdefault((name, host), []).append(mention)
        counts, asked = inventory.counts.copy(), inventory.asked.copy()
        for name, wanted in Counter(name for name, _ in hosts).items():
            if name in inventory.counted and counts[name] < wanted:
                raise DescriptionError(f"The description allows {counts[name]} of the type "
                                       f"{room_type(name).label.lower()}, but gives one to each of {wanted} rooms.")
            shared = name == BATHROOM and name not in inventory.counted and (wanted < len(bedrooms) or asked[name] > 0)
            counts[name], asked[name] = max(counts[name], wanted + shared), max(asked[name], wanted + shared)
        self.rooms = _name_rooms(counts, asked)
        # A lone "bathroom" becomes "bathroom_1" once an en-suite joins it.
        ids = {HALLWAY, *(room.id for room in self.rooms)}
        renamed = {room: room if room in ids else f"{room}_1" for rooms in self._known.values() for room in rooms}
        self._known = {mention: [renamed[room] for room in rooms] for mention, rooms in self._known.items()
                       if mention not in mentions}
        free = {name: self.all_of(name) for name, _ in hosts}
        for (name, host), named in hosts.items():
            annex = free[name].pop()
            self.annexes.append(Demand(Relation("linked", annex, renamed.get(host, host)), True, named[0].sentence))
            for mention in named:
                self._known.setdefault(mention, []).append(annex)

    def _set_level(self, mention: Mention) -> None:
        ids, storey = self.of(mention), None if mention.level == "up" else int(mention.level)
        rooms = []
        for room in self.rooms:
            is_set = room.storey is not None or room.upstairs
            # "The bedrooms are upstairs" leaves alone the guest room that was put downstairs.
            if room.id in ids and not (is_set and len(ids) > 1):
                if is_set and (
                    (room.storey == 0) != (storey == 0) or (None not in (room.storey, storey) and room.storey != storey)
                ):
                    raise DescriptionError(
                        f"This cannot be built, because it puts the {room_type(room.type).label.lower()} on two "
                        f"storeys: {quoted([self.level_sources[room.id], mention.sentence])}.")
                self.level_sources[room.id] = mention.sentence
                room = replace(
                    room, storey=room.storey if storey is None else storey, upstairs=storey != 0, optional=False
                )
            rooms.append(room)
        self.rooms = tuple(rooms)


def call_by_one_name(mentions: list[Mention]) -> None:
    """After "a home office", "the office" is that study and no second room."""
    brought: set[str] = set()
    for mention in mentions:
        like = room_type(mention.noun).like
        if mention.determiner == "the" and mention.noun not in brought and like in brought and (
                mention.noun in read_preset("house")["also_called"]):
            mention.noun = like
        brought.add(mention.noun)


def _name_rooms(counts: Counter[str], asked: Counter[str]) -> tuple[WantedRoom, ...]:
    rooms = []
    for name, count in counts.items():
        first = 1 + (counts[MASTER_BEDROOM] if name == BEDROOM else 0)
        rooms += [WantedRoom(f"{name}_{first + place}" if count > 1 else name, name, optional=place >= asked[name])
                  for place in range(count)]
    return tuple(rooms)

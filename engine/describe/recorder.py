"""What the clauses of a text state, written down as mentions, statements and measures."""

from ..errors import DescriptionError
from ..presets import read_preset
from .phrases import ANY_ROOM, BUILDING, EACH_OTHER, PRONOUN, ROOMS_IN_ALL, Mention, Place
from .sizing import Measured, is_of_house
from .statements import Reading, Statement
from .tokens import UNKNOWN, Token

NEEDS_NO_OBJECT = ("next door", "nearby", "close by", "adjacent", "alongside")
COMPARISONS = {"largest": "larger", "smallest": "smaller"}


class Recorder:
    def __init__(self) -> None:
        self.reading = Reading()
        self.topic: list[Mention] = []  # What "it" stands for.
        self.sentence = ""
        self.is_remnant = False
        self.has_house = False

    def note(self, mention: Mention, is_subject: bool = True) -> None:
        mention.sentence = self.sentence
        self.has_house |= mention.noun == BUILDING
        self.reading.names_a_room |= mention.noun == PRONOUN and mention.text.lower().endswith(("room", "space"))
        self._check_amount(len(self.reading.mentions))
        if mention.size and not mention.is_room:
            self.call(mention.size, self.meant(mention))
        if mention.outer_size:
            self.call(mention.outer_size, [])
        for measure in mention.measures:
            self.measure(measure, self.meant(mention), bool(mention.determiner))
        if mention.extreme and mention.is_room and is_subject:
            self._add(mention, mention, (), True, COMPARISONS[mention.extreme], is_loose=True)
        if mention.is_room or mention.noun in (BUILDING, ROOMS_IN_ALL):
            self.reading.mentions.append(mention)
        if mention.is_room and mention.sides:
            self._add(mention, None, mention.sides, True, is_loose=mention.determiner == "a")

    def state(self, subjects: list[Mention], place: Place, objects: list[Mention], wanted: bool,
              is_last: bool = False) -> None:
        """A place that `is_last` in its sentence must say what it refers to."""
        rooms = [subject for subject in subjects if subject.is_room]
        if place.level:
            for room in rooms:
                room.placed = True
                room.level = place.level if wanted and not room.denied else "up" if place.level == "0" else "0"
            self.reading.ignored += [] if rooms else [place.text]
            return
        if place.relation == "above":  # The storeys are planned one by one, so only the storey can be promised.
            self.reading.ignored.append(" ".join([place.text, *(other.text for other in objects)]))
            for room in rooms if wanted and any(other.is_room for other in objects) else ():
                room.level, room.placed = "up", True
            return
        wanted, relation = wanted != (place.relation in ("apart", "far")), place.relation.replace("apart", "adjacent")
        if place.text.lower().endswith("between") and relation != "between" and len(objects) == 2:
            rooms, objects = [room for room in objects[:1] if room.is_room], objects[1:]  # "A door between"
        if relation == "between":
            self._between(rooms, place, objects, wanted)
            return
        mutual = not place.sides and all(other.noun == EACH_OTHER for other in objects)
        if rooms and mutual and (len(rooms) > 1 or rooms[0].plural) and relation not in COMPARISONS.values():
            for subject, other in zip(rooms, rooms[1:] or rooms, strict=False):
                self._add(subject, other, (), wanted, relation)
            return
        if rooms and not objects and (not place.sides or place.text.lower().endswith(" of")):
            if self.is_remnant or not is_last or place.text.lower() in NEEDS_NO_OBJECT or (
                    relation != "adjacent" or place.text.isalpha()):
                self.reading.ignored += [] if self.is_remnant else [place.text]
                return
            raise DescriptionError(f'"{self.sentence}" does not say what "{place.text}" refers to. '
                                   f'Name a room{" or the house" if place.sides else ""} after it.')
        others: list[Mention | None] = [other for other in objects if other.is_room or (
            other.noun == ANY_ROOM and relation in COMPARISONS.values())]
        if place.sides and all(other.noun == BUILDING for other in objects):
            others = [None]
        elif len(place.sides) > 1:
            self.reading.ignored.append(place.text)  # Only the house has corners.
            return
        if self.is_remnant and not place.sides and others == rooms:
            return  # "Next to it" was said of furniture.
        if (not rooms or not others) and not (self.is_remnant and not objects):
            about = [mention.text for mention in objects if mention.noun != UNKNOWN]
            self.reading.ignored.append(" ".join([place.text, *about]))
        for subject in rooms:
            for target in others:
                is_loose = self.is_remnant or (subject.determiner == "a" and place.text.lower().startswith("fac"))
                self._add(subject, target, place.sides, wanted, relation, is_loose=is_loose)

    def measure(self, token: Token, owners: list[Mention], is_tied: bool) -> None:
        rooms = [owner for owner in owners if owner.is_room and not is_of_house(token, owner, is_tied)]
        measured = Measured(token, self.sentence)
        self.reading.measures += [(room, measured) for room in rooms]
        if not rooms:
            self.reading.measures.append((None, measured))
        self._check_amount(len(self.reading.measures))

    def call(self, size: str, owners: list[Mention]) -> None:
        rooms = [owner for owner in owners if owner.is_room]
        for room in rooms:
            room.size = size
        if not rooms and all(owner.noun != UNKNOWN for owner in owners):
            self.reading.house_size = size

    def meant(self, mention: Mention) -> list[Mention]:
        return list(self.topic) if mention.noun == PRONOUN and self.topic else [mention]

    def _between(self, rooms: list[Mention], place: Place, objects: list[Mention], wanted: bool) -> None:
        ends = [other for other in objects if other.is_room]
        if len(ends) == 1 and ends[0].plural:
            ends *= 2
        if not rooms or len(ends) != 2 or not wanted:
            said = " ".join(["not"] * (not wanted) + [place.text, " and ".join(other.text for other in objects)])
            self.reading.ignored += [said] if objects or not self.is_remnant else []
            return
        for room in rooms[-1:]:
            self._add(room, ends[0], (), True)
            self.reading.statements[-1].opposite = ends[1]

    def _add(self, subject: Mention, other: Mention | None, sides: tuple[int, ...], wanted: bool,
             relation: str = "adjacent", is_loose: bool = False) -> None:
        subject.placed = True
        self.reading.statements.append(
            Statement(subject, other, sides, wanted and not subject.denied, self.sentence, relation, is_loose=is_loose)
        )
        self._check_amount(len(self.reading.statements))

    def _check_amount(self, count: int) -> None:
        if count > (most := read_preset("house")["limits"]["statements"]):
            raise DescriptionError(f"The description makes more than {most} statements, which is the most.")

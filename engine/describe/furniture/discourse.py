"""What a reader of furniture keeps in mind: the things so far, the room, and what the sentence is about."""

from collections import Counter
from dataclasses import dataclass

from ...rooms import room_type
from .chunks import DETERMINERS, Chunk
from .lexicon import preset
from .things import Link, Thing, Where, kind_of, new_thing

Target = tuple[Thing | str, bool]  # With whether "each" of it is meant.


@dataclass
class Place:
    relation: str
    targets: list[Target]
    wanted: bool = True
    distance: float = 0.0


class Discourse:
    def __init__(self) -> None:
        self.things: list[Thing] = []
        self.ignored: list[str] = []
        self.names_a_place = False
        self.room: tuple[Where, ...] = ()
        self.main: list[Thing] = []  # The subject of the clause.
        self._new_rooms: Counter[str] = Counter()
        self._recent: list[Thing] = []

    def _begin(self, chunks: list[Chunk], text: str, sentence: str) -> None:
        self.chunks, self.text, self.sentence, self.at = chunks, text, sentence, 0
        self.used: list[tuple[int, int, str]] = []
        self.subjects: list[Thing] = []
        self.sharers: list[Thing] = []  # Listed with the subject, and likely in the same place.
        self.owners: list[Thing] = []
        self.listed: list[Thing] = []
        self.fronted: list[Place] = []
        self._named: Chunk | None = None  # The room in which things were last said to be.
        self._last: Place | None = None
        self.part = 0  # How many of the subject are meant, if not all.
        self.is_of_building = self.each = self.is_measuring = self.negated = self.about_things = self.has_room = False

    def _role(self, offset: int) -> str:
        place = self.at + offset
        return self.chunks[place].role if 0 <= place < len(self.chunks) else ""

    def _use(self, chunk: Chunk) -> None:
        self.used.append((chunk.start, chunk.end, ""))

    def _thing(self, chunk: Chunk, is_object: bool = False) -> Thing:
        """The one that is meant, if the text has had it; else a new one."""
        self._use(chunk)
        kind = kind_of(chunk)
        where = (*(Where(word.value) for word in chunk.words if word.role == "room"), *self.room)
        refers = not chunk.has("no", "another") and (
            chunk.is_definite
            or (chunk.number is None and (is_object or not (chunk.has(*DETERMINERS) or chunk.head.plural)))
        )
        known = [
            thing
            for thing in reversed(self.things[-200:])
            if refers
            and thing.count
            and thing.is_a(kind)
            and (not thing.where or not where or thing.where[-1] == where[-1])
            and thing not in self.subjects * is_object
        ]
        colour = next((word.value for word in chunk.words if word.role == "colour"), "")
        known.sort(
            key=lambda thing: (
                thing.colour != colour if colour else False,
                thing.kind != kind and not chunk.has("each"),
            )
        )
        thing = known[0] if known else new_thing(chunk, self.sentence, where)
        if not known:
            thing.is_assumed = chunk.is_definite and not self.has_room and len(where) == len(self.room)
            self.things.append(thing)
        self.ignored += filter(None, [" ".join(thing.describe(chunk))])
        self._recent = [*self._recent[-8:], thing]
        return thing

    def _chairs(self, many: Chunk) -> list[Thing]:
        number = (
            many.head if many.role == "number" else next((word for word in many.words if word.role == "number"), None)
        )
        if number is None:
            return []
        self.things.append(new_thing(Chunk("thing", "chair", many.start, many.end, [number]), self.sentence, self.room))
        return self.things[-1:]

    def _do(self, activity: str) -> None:
        self.subjects = [Thing(kind, self.sentence, self.room, count)
                         for kind, count in preset()["activity"][activity]["things"].items()]
        self.things += self.subjects

    def _other(self, subjects: list[Thing]) -> Thing | None:
        """What "it" is, or what "nearby" is near to."""
        return next((thing for thing in (*self.owners, *self.main, *reversed(self._recent))
                     if thing not in subjects and thing.count), None)

    def _several(self) -> list[Thing]:
        return next(([thing] for thing in (*self.subjects, *reversed(self._recent)) if thing.count > 1), self.subjects)

    def _where(self, chunk: Chunk) -> Where:
        ordinals = [int(word.value) for word in chunk.words if word.role == "ordinal"]
        if self._role(0) == "number" and self._role(1) in ("with", "is", "comma", ""):
            ordinals = [int(float(self.chunks[self.at].value))]
        if ordinals:
            return Where(chunk.value, -ordinals[0])
        if chunk.head.plural or chunk.has("each"):
            return Where(chunk.value, is_all=True)
        if not chunk.is_definite:
            self._new_rooms[chunk.value] += 1
        return Where(chunk.value, max(0, self._new_rooms[chunk.value] - 1))

    def _is_room(self, chunk: Chunk) -> bool:
        """As in "3 bed, 2 bath", where no room has been named that would hold such things."""
        noun, here = chunk.head.text.lower(), self.room[0].noun if self.room else ""
        if noun in ("bed", "beds"):
            is_counted = bool(chunk.words) and chunk.words[-1].role == "number"
            return is_counted and not (room_type(here).is_bedroom or (self.has_room and self._role(-2) == "with"))
        if chunk.head.room or noun in ("toilet", "toilets"):
            is_washroom = here in ("bathroom", "wc", "en_suite") and (self.has_room or chunk.is_definite)
            return not is_washroom or chunk.number is not None
        return False

    def _link(self, things: list[Thing], place: Place, is_implied: bool = False, whole: bool = False) -> None:
        relation = (
            "middle"
            if place.relation == "on" and any(other == "middle" for other, _ in place.targets)
            else place.relation
        )
        for thing in things:
            thing.links += [
                Link(
                    relation,
                    other,
                    "" if is_implied else self.sentence,
                    place.wanted,
                    place.distance,
                    0 if whole or place.relation == "with" else self.part,
                    each,
                )
                for other, each in place.targets
            ]

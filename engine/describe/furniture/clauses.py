"""Phrases as things and the links between them.

clause    = [ place "," ] things { place | "with" things | "is" ( place | description ) }
place     = [ "not" ] [ measure ] relation [ objects | landmark | room ]
"""

from collections import Counter
from dataclasses import dataclass, replace

from ...rooms import room_type
from .chunks import DETERMINERS, Chunk
from .lexicon import UNKNOWN, preset
from .things import Link, Thing, Where, kind_of, new_thing

RELATIONS = ("relation", "relation_of_object")
LOCATING = ("in", "on", "at")
Target = tuple[Thing | str, bool]  # With whether "each" of it is meant.


@dataclass
class Place:
    relation: str
    targets: list[Target]
    wanted: bool = True
    distance: float = 0.0


class ClauseReader:
    """Keeps its things, its room and its topic from one sentence to the next."""

    def __init__(self) -> None:
        self.things: list[Thing] = []
        self.ignored: list[str] = []
        self.names_a_place = False
        self.room: tuple[Where, ...] = ()
        self.main: list[Thing] = []  # The subject of the clause.
        self._new_rooms: Counter[str] = Counter()
        self._recent: list[Thing] = []

    def read(
        self, chunks: list[Chunk], text: str, sentence: str, is_of_house: "set[int]"
    ) -> list[tuple[int, int, str]]:
        """The spans of `text` that were used, each with what is to stand in its place.

        `is_of_house` are the chunks that the grammar of rooms knows.
        """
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
        while self.at < len(chunks):
            chunk = chunks[self.at]
            self.at += 1
            if self.at - 1 in is_of_house and chunk.role in ("other", UNKNOWN):
                self.about_things = False
            else:
                self._read(chunk)
        if not self.about_things and not self.listed:
            self.main = []
            self.room = () if self.is_of_building else self.room  # The last of a house's rooms is no topic.
        return self.used

    def _read(self, chunk: Chunk) -> None:
        role, before = chunk.role, self._role(-2)
        if role == "thing" and not self._is_room(chunk):
            self._subject(chunk)
        elif role in ("room", "building", "thing") and (
            not self.about_things or chunk.words or before in ("comma", "and", "but")
        ):
            self._enter(chunk)
        elif role == "landmark" and self._activity(chunk):
            pass
        elif (
            role == "landmark"
            and self.about_things
            and before in ("comma", "thing")
            and chunk.value in ("corner", "middle")
        ):
            self._use(chunk)  # "A lamp (corner)".
            self._link(self.subjects, Place("in", [(chunk.value, False)]))
        elif chunk.value == "mounted" and self._role(0) == "thing" and not self.chunks[self.at].is_definite:
            self._use(chunk)  # "Hang a picture".
        elif role == "distance" or (role == "measure" and (self.is_measuring or self._role(0) == "distance")):
            self._distance(chunk)
        elif role in RELATIONS or (role == "measure" and self._role(0) == "relation"):
            self._place(chunk)
        elif (
            role == "for" and self._role(0) in ("number", "other") and any("table" in one.kind for one in self.subjects)
        ):
            self._seat(chunk, self.chunks[self.at])
        elif role in ("it", "number", "each", "another") and self._pronoun(chunk):
            self._use(chunk)
        elif role in ("not", "no"):
            self.negated = True
            self.used += [(chunk.start, chunk.end, "")] * (self.about_things or self._thing_follows())
        elif role == "with":
            self.owners = self.subjects if self.about_things else []
        elif role in ("comma", "but", "is"):
            self._pause(role)
        elif self.about_things and role not in ("and", "or", "which"):
            self._describe(chunk)

    def _role(self, offset: int) -> str:
        place = self.at + offset
        return self.chunks[place].role if 0 <= place < len(self.chunks) else ""

    def _use(self, chunk: Chunk, instead: str = "") -> None:
        self.used.append((chunk.start, chunk.end, instead))

    def _thing_follows(self) -> bool:
        return self._role(self._role(0) == "with") == "thing"

    def _distance(self, chunk: Chunk) -> None:
        """ "The distance between the sofa and the TV is 3 m", "they are 3 m apart"."""
        pair = list(dict.fromkeys(reversed(self._recent)))[:2]
        self.is_measuring = chunk.role == "distance" and (self.about_things or self._role(0) == "thing")
        if self.is_measuring or self.about_things:
            self._use(chunk)
        if chunk.role == "measure" and self.about_things and len(pair) == 2:
            pair[1].links = [
                link for link in pair[1].links if link.other is not pair[0] or link.sentence != self.sentence
            ]
            self._link(pair[1:], Place("from", [(pair[0], False)], distance=chunk.size[0]))

    def _seat(self, word: Chunk, many: Chunk) -> None:
        """ "A table for six"."""
        self.at += 1
        self.used.append((word.start, many.end, ""))
        if chairs := self._chairs(many):
            self._link(chairs, Place("around", [(table, False) for table in self.subjects]), whole=True)

    def _chairs(self, many: Chunk) -> list[Thing]:
        number = (
            many.head if many.role == "number" else next((word for word in many.words if word.role == "number"), None)
        )
        if number is None:
            return []
        self.things.append(new_thing(Chunk("thing", "chair", many.start, many.end, [number]), self.sentence, self.room))
        return self.things[-1:]

    def _pause(self, role: str) -> None:
        if role == "is" and self._role(-2) == "which":
            return
        if role != "is":
            self.owners, self.negated = [], False
        elif self.sharers and self.chunks[self.at - 1].head.text.lower() == "are":
            self.main, self.sharers = self.sharers + self.subjects, []
        if self.about_things and not (role == "is" and self.part):
            self.subjects, self.part, self.each = self.main, 0, False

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

    def _enter(self, chunk: Chunk) -> None:
        self.names_a_place, self.about_things, self.negated = True, False, False
        self.subjects, self.main, self.owners, self.listed, self.fronted, self.sharers = [], [], [], [], [], []
        if chunk.role != "room":
            self.room, self.is_of_building = (), True
        elif not chunk.has("no"):
            # What is listed after a bedroom's closet is still the bedroom's.
            is_aside = self.has_room and self._role(0) not in ("with", "which") and (
                self._role(-2) in ("relation", "of") or (self._role(0) != "is" and not chunk.is_definite))
            self.room, self.has_room = self.room if is_aside else (self._where(chunk),), True
            if self._role(0) in ("for", "relation") and self._role(1) == "activity":
                self._do(self.chunks[self.at + 1].value)
                self.used += [(one.start, one.end, "") for one in self.chunks[self.at:self.at + 2]]
                self.at += 2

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

    def _activity(self, chunk: Chunk) -> bool:
        """ "A room for reading", "a reading corner"."""
        named = [word.value for word in chunk.words if word.role == "activity"]
        follows = self._role(0) in ("for", "relation") and self._role(1) == "activity"
        if chunk.value not in ("here", "corner") or not (named or follows) or chunk.is_definite:
            return False
        activity = self.chunks[self.at + 1].value if follows else named[0]
        end = self.chunks[self.at + 1].end if follows else chunk.end
        self.at += 2 * follows
        is_room = chunk.head.text.lower() == "room" or not (self.room or self.names_a_place)
        if self.about_things and not is_room:  # It is what the furniture is said to make.
            self.used.append((chunk.start, end, ""))
            return True
        name = preset()["activity"][activity]["room"]
        self.used.append((chunk.start, end, f"a {name}" if is_room else ""))
        if is_room:
            self.room, self.names_a_place, self.has_room = (Where(name.replace(" ", "_")),), True, True
        self._do(activity)
        self.about_things = not is_room or self._role(0) == "relation"
        return True

    def _do(self, activity: str) -> None:
        self.subjects = [Thing(kind, self.sentence, self.room, count)
                         for kind, count in preset()["activity"][activity]["things"].items()]
        self.things += self.subjects

    def _subject(self, chunk: Chunk) -> None:
        joiner = self._role(-2)
        is_denied = self.negated or (joiner in ("or", "and") and bool(self.listed) and not self.listed[-1].count
                                     and (joiner == "or" or not chunk.words))
        thing = self._thing(
            replace(chunk, words=[*chunk.words, chunk.head._replace(role="no")]) if is_denied else chunk
        )
        self.sharers = (
            self.subjects if joiner == "and" and self._role(-3) == "thing" and self.subjects == self.listed[-1:] else []
        )
        self.subjects, self.about_things, self.negated = [thing], True, False
        self.listed.append(thing)
        if self.owners:
            self._link([thing], Place("with", [(owner, self.each) for owner in self.owners]))
        else:
            self.main, self.each = [thing], chunk.has("each")
            self.part = (
                int(chunk.number or 0)
                if chunk.is_definite and (chunk.number or 0) < thing.count
                else self.part * (joiner == "of")
            )
        if any(word.text.lower() in ("adjacent", "nearby") for word in chunk.words) and (other := self._other([thing])):
            self._link([thing], Place("next_to", [(other, False)]))
        for place in self.fronted:
            self._link([thing], place)
        self.fronted = []

    def _thing(self, chunk: Chunk, is_object: bool = False) -> Thing:
        """The one that is meant, if the text has had it; else a new one."""
        self._use(chunk)
        kind = kind_of(chunk)
        where = (*(Where(word.value) for word in chunk.words if word.role == "room"), *self.room)
        refers = not chunk.has("no", "another") and (
            chunk.is_definite or (chunk.number is None and (is_object or not chunk.has(*DETERMINERS))))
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

    def _other(self, subjects: list[Thing]) -> Thing | None:
        """What "it" is, or what "nearby" is near to."""
        return next((thing for thing in (*self.owners, *self.main, *reversed(self._recent))
                     if thing not in subjects and thing.count), None)

    def _pronoun(self, chunk: Chunk) -> bool:
        if not (self.about_things or (self.main and self.at == 1 and chunk.role == "it") or (
                self._role(0) == "of" and self._role(1) == "thing")):
            return False
        several = self._several()
        if chunk.role == "number" and self._role(-2) == "and" and self._role(0) == "relation" and several:
            several[0].count += int(float(chunk.value))  # "Four chairs at its sides and one at its end".
        self.subjects = self.main = self.main if chunk.role == "it" else several
        self.about_things, self.each, self.owners = True, chunk.role == "each", []
        self.part = int(float(chunk.value)) if chunk.role == "number" else 0
        return True

    def _several(self) -> list[Thing]:
        return next(([thing] for thing in (*self.subjects, *reversed(self._recent)) if thing.count > 1), self.subjects)

    def _describe(self, chunk: Chunk) -> None:
        self._use(chunk)
        if chunk.role in ("measure", "colour", "adjective", "width"):
            for thing in self.subjects:
                thing.describe(chunk)
        elif chunk.role in ("other", UNKNOWN, "activity", "room"):
            self.ignored.append(self.text[chunk.start:chunk.end])
            is_one = any(word.text.lower() == "one" for word in chunk.words)
            if is_one:  # "The left one".
                self.subjects, self.part = self._several(), 1
            elif chunk.role == "other":  # What is said of it must not fall to the thing before it.
                self.subjects, self.sharers = [], []
                self.main = self.main if self.owners or self._role(-2) in (UNKNOWN, "for", "of") else []

    def _place(self, first: Chunk) -> None:
        start, distance = self.at - 1, 0.0
        chunk = first
        if first.role == "measure":
            distance, chunk = first.size.get(0, 0.0), self.chunks[self.at]
            self.at += 1
        follower = self.chunks[self.at] if self.at < len(self.chunks) else None
        if follower and follower.role in ("room", "building"):
            self._in_room(chunk, follower)
            return
        is_of_thing = follower and (
            (follower.role == "thing" and not self._is_room(follower))
            or (chunk.role, chunk.value, follower.role) == ("relation_of_object", "around", "number")
        )
        verb = self.chunks[self.at + 1].value if self._role(2) == "thing" else ""
        if self._role(start - self.at - 1) in ("and", "comma") and verb in ("is", "mounted"):
            self.subjects, self.main, self.owners = [], [], []  # "And in front of the sofa is a table".
        is_fronted = not self.subjects and self._role(start - self.at - 1) in ("", "comma", "but", "and") \
            and any(one.role == "thing" for one in self.chunks[self.at:self.at + 6])
        if not (self.about_things or is_fronted or is_of_thing):
            self.at = start + 1
            return
        known = len(self.things)
        place = Place(chunk.value, self._targets(chunk), not self.negated, distance)
        if chunk.value == "aside" and self._last and self._last.relation in ("left", "right"):
            place = replace(self._last, relation="left" if "left" in chunk.head.text.lower() else "right")
        self._last = place
        self.used += [(one.start, one.end, "") for one in self.chunks[start:self.at]
                      if one is not self._named]
        self.negated = self.negated and self._role(0) == "or"
        objects = [thing for thing, _ in place.targets if isinstance(thing, Thing)]
        if chunk.role == "relation_of_object":
            self._link(objects, replace(place, targets=[(thing, self.each) for thing in self.subjects]), whole=True)
            self.owners, self.subjects, self.part = (
                (self.subjects, objects, 0) if objects else (self.owners, self.subjects, self.part)
            )
        elif is_fronted:
            self.fronted.append(place)
        else:
            for thing in self.subjects if chunk.value == "flanking" and "side" in chunk.head.text.lower() else ():
                thing.count = max(2, thing.count)  # "A nightstand on each side".
            self._link(self.subjects, place)
            self._link(self.sharers, place, is_implied=True)
            if objects and self._goes_on_about(objects[-1], is_new=len(self.things) > known):
                self.subjects, self.sharers, self.part = objects[-1:], [], 0
        self.about_things = True

    def _goes_on_about(self, thing: Thing, is_new: bool) -> bool:
        """Whether what follows an object is said of the object."""
        skip = self._role(0) == "comma" and self._role(1) == "which"
        self.at += skip
        follower = self.chunks[self.at] if self.at < len(self.chunks) else None
        if follower is None:
            return False
        is_participle = follower.role == "relation_of_object" and not follower.head.text.lower().endswith("s")
        is_placed = is_new and follower.value in LOCATING and self._role(1) == "landmark" \
            and self.chunks[self.at + 1].value in ("corner", "middle", "here")
        return (
            follower.role == "which" or is_participle or is_placed or (is_new and follower.head.text.lower() == "with")
        )

    def _in_room(self, relation: Chunk, room: Chunk) -> None:
        """ "A piano in the living room"; but the room in "next to the dining area" is only a way of speaking."""
        if relation.value in LOCATING and room.role == "room" and self.about_things:
            self.used.append((relation.start, relation.end, ","))
            self._locate(room)
        elif self.about_things or (
            relation.value not in LOCATING and self._role(1) == "comma" and self._thing_is_next()
        ):
            self.used.append((relation.start, room.end, ""))
            self.ignored += [self.text[relation.start:room.end]] * (room.role == "room")
            self.at += 1

    def _locate(self, room: Chunk) -> None:
        """The things that were just listed, or only the last where the list began as another room's."""
        self.at += 1
        where = self._where(room)
        for thing in self.subjects if self.has_room else self.listed or self.subjects:
            thing.where, thing.is_assumed = (where, *thing.where), False
        # It does not hold for what a list goes on with.
        self.room = self.room or (where,) * (not self.names_a_place)
        self.names_a_place, self.listed, self._named = True, [], room

    def _thing_is_next(self) -> bool:
        return (
            next((one.role for one in self.chunks[self.at + 1 : self.at + 6] if one.role in ("thing", "room")), "")
            == "thing"
        )

    def _targets(self, relation: Chunk) -> list[Target]:
        self.at += self._role(0) in ("each", "number") and self._role(1) == "of"
        self.at += self._role(0) == "of"
        role = self._role(0)
        if role in ("number", "other") and (relation.role, relation.value) == ("relation_of_object", "around"):
            self.at += 1
            return [(chairs, False) for chairs in self._chairs(self.chunks[self.at - 1])]  # "A table that seats six".
        if role in ("landmark", "other", "it", "which", "each_other"):
            chunk = self.chunks[self.at]
            self.at += 1
            if role == "other":
                self.ignored.append(self.text[relation.start:chunk.end])
                return []
            if role == "each_other":
                return [(thing, False) for thing in (self.sharers or self.subjects)[:1]]
            if role == "landmark":
                if self._role(0) == "of" and self._role(1) == "thing":  # "On the corner of the desk".
                    return self._targets(relation)
                if self._role(0) == "of" and self._role(1) == "room" and self.about_things:
                    self.at += 1
                    self._locate(self.chunks[self.at])
                self.at += 2 * (self._role(0) == "of" and self._role(1) in ("landmark", "room"))
                is_middle = chunk.value == "here" and relation.head.text.lower().endswith(
                    ("middle of", "centre of", "center of")
                )
                return [("middle" if is_middle else chunk.value, chunk.has("each"))]
        elif role == "thing":
            return self._objects(relation)
        if relation.value == "mounted":
            return [("wall", False)]
        other = self._other(self.subjects) if relation.role == "relation" else None
        return (
            [(other, False)]
            if other and (role in ("it", "which") or relation.value not in ("in", "at", "from", "against"))
            else []
        )

    def _objects(self, relation: Chunk) -> list[Target]:
        found: list[Target] = []
        is_list = relation.role == "relation_of_object" or relation.head.text.lower() == "between"
        while True:
            chunk = self.chunks[self.at]
            found.append((self._thing(chunk, is_object=relation.role == "relation"), chunk.has("each")))
            self.at += 1
            if not (self._role(0) in ("and", "or") and self._role(1) == "thing"):
                return found
            is_clause = self._role(2) in ("is", *RELATIONS) and bool(self.subjects)
            if not (is_list or self.chunks[self.at + 1].is_definite) or (
                is_clause and relation.head.text.lower() != "between"
            ):
                return found
            self.at += 1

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

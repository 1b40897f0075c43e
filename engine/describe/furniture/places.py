"""Where things are said to be.

place = [ "not" ] [ measure ] relation [ objects | landmark | room ]
"""

from dataclasses import replace

from .chunks import RELATIONS, Chunk
from .discourse import Discourse, Place, Target
from .things import Thing

LOCATING = ("in", "on", "at")


class PlaceReader(Discourse):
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
            self._link([thing for thing in self.sharers if thing not in objects], place, is_implied=True)
            if objects and self._goes_on_about_object(is_new=len(self.things) > known):
                self.subjects, self.sharers, self.part = objects[-1:], [], 0
        self.about_things = True

    def _goes_on_about_object(self, is_new: bool) -> bool:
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
        nouns = [one.role for one in self.chunks[self.at + 1:self.at + 6] if one.role in ("thing", "room")]
        return nouns[:1] == ["thing"]

    def _targets(self, relation: Chunk) -> list[Target]:
        self.at += self._role(0) in ("each", "number") and self._role(1) == "of"
        if relation.value == "abreast":
            return self._one_another()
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
                return self._one_another()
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

    def _one_another(self) -> list[Target]:
        return [(thing, False) for thing in (self.sharers or self.subjects)[:1]]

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

"""Phrases as things and the links between them.

clause = [ place "," ] things { place | "with" things | "is" ( place | description ) }
"""

from dataclasses import replace

from .chunks import RELATIONS, Chunk
from .discourse import Place
from .lexicon import UNKNOWN, preset
from .places import PlaceReader
from .things import Where


class ClauseReader(PlaceReader):
    def read(
        self, chunks: list[Chunk], text: str, sentence: str, of_house: set[int]
    ) -> list[tuple[int, int, str]]:
        """The spans of `text` that were used, each with what is to stand in its place.

        `of_house` are the places of the chunks that the grammar of rooms knows.
        """
        self._begin(chunks, text, sentence)
        while self.at < len(chunks):
            chunk = chunks[self.at]
            self.at += 1
            if self.at - 1 in of_house:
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

    def _thing_follows(self) -> bool:
        return self._role(self._role(0) == "with") == "thing"

    def _pause(self, role: str) -> None:
        if role == "is" and self._role(-2) == "which":
            return
        if role != "is":
            self.owners, self.negated = [], False
        elif self.sharers and self.chunks[self.at - 1].head.text.lower() == "are":
            self.main, self.sharers = self.sharers + self.subjects, []
        if self.about_things and not (role == "is" and self.part):
            self.subjects, self.part, self.each = self.main, 0, False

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
            is_listed = self._role(0) in ("and", "comma") and self._role(-2) != "relation"
            if self.is_of_building and is_listed and not is_aside:
                self.room, self.has_room = (), False  # The house's list goes on.
            if self._role(0) in ("for", "relation") and self._role(1) == "activity":
                self._do(self.chunks[self.at + 1].value)
                self.used += [(one.start, one.end, "") for one in self.chunks[self.at:self.at + 2]]
                self.at += 2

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

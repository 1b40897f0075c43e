"""Phrases as statements: which rooms are mentioned, and where they are said to lie.

sentence  = { subjects predicate { joiner predicate } | place [ "is" ] subjects | subjects }
subjects  = mention { joiner mention }
predicate = place | measure | size | "is" superlative
place     = [ "not" ] ( sides [ "of" objects ] | relation objects )
"""

from ..errors import DescriptionError
from ..presets import read_preset
from ..rooms import room_type
from .phrases import ANY_ROOM, BUILDING, EACH_OTHER, EN_SUITE, PRONOUN, ROOMS_IN_ALL, Mention, Phrase, Place, phrases
from .sizing import Measured, is_of_house
from .statements import Reading, Statement
from .tokens import UNKNOWN, Token
from .words import Sentence

JOINERS = ("and", "or", "comma")
COMPARISONS = {"largest": "larger", "smallest": "smaller"}


def parse(sentences: list[Sentence]) -> Reading:
    parser = _Parser()
    for sentence in sentences:
        parser.read(sentence)
    return parser.reading


class _Parser:
    def __init__(self) -> None:
        self.reading = Reading()
        self.topic: list[Mention] = []  # What "it" stands for.
        self.last_topic: list[Mention] = []
        self.phrases: list[Phrase] = []
        self.at = 0
        self.sentence = ""
        self.is_remnant = False
        self.has_house = False
        self.latest: list[Mention] = []  # What a measure with no subject is said of.

    def read(self, sentence: Sentence) -> None:
        self.phrases, ignored = phrases(sentence.tokens)
        self.reading.ignored += ignored
        self.at, self.sentence = 0, sentence.text
        self.is_remnant = sentence.is_remnant
        subjects: list[Mention] = []
        objects: list[Mention] = []
        negated = was_negated = False
        place: Place | None = None
        while self.at < len(self.phrases):
            phrase = self.phrases[self.at]
            if isinstance(phrase, Mention) and phrase.extreme and self._role(self.at - 1) == "is" and subjects:
                self._note(phrase, is_subject=False)
                self._state(subjects, Place(phrase.text, relation=COMPARISONS[phrase.extreme]), [phrase], True)
                self.at += 1
            elif isinstance(phrase, Mention) and self._only_locates(phrase, subjects):
                self._note(phrase)
                self.at += 1
            elif isinstance(phrase, Mention) and negated and place and objects and phrase.determiner == "the":
                self._state(subjects, place, self._objects(place, True, True), False)  # "...but not the kitchen"
                negated = False
            elif isinstance(phrase, Mention):
                owners = subjects if self._role(self.at - 1) == "with" and not negated else []
                of_each = self._role(self.at - 2) == "all"
                subjects = self._subjects(negated)
                self._own(owners, phrase.listed_with, of_each)
                self.latest, objects, negated = subjects, [], False
            elif isinstance(phrase, Place):
                alternative = self._role(self.at - 1) == "or"
                negated |= was_negated and (alternative or phrase.text.lower().startswith("the "))
                self.at += 1
                objects = self._objects(phrase, negated, bool(subjects))
                if objects == subjects == self.topic and not self._subject_follows(True):
                    objects = self.last_topic or objects  # "The study is in front of it": not of itself.
                if self._subject_follows(bool(subjects)):
                    has_verb = self._role(self.at) in ("is", "with")
                    self.at += self._role(self.at) != "mention"
                    subjects = self._subjects(False, whole_list=has_verb or bool(phrase.level))
                    objects = [other for other in objects if other not in subjects]
                # Of "at the back or on the left", the first is enough.
                if negated or not alternative:
                    self._state(subjects, phrase, objects, not negated)
                negated, was_negated, place = False, negated, phrase
            elif phrase.role in ("measure", "size"):
                self._size(phrase, subjects, objects, negated)
                self.at += 1
            else:
                self.at += 1
                negated = phrase.role == "not" or (negated and phrase.role in ("is", "with", "all"))
                if phrase.role == "which" and objects and objects[-1].is_room:
                    subjects = objects[-1:]

    def _only_locates(self, mention: Mention, subjects: list[Mention]) -> bool:
        """As the house does in "the largest room in the house"."""
        before = self.phrases[self.at - 1] if self.at else None
        return mention.noun == BUILDING and bool(subjects) and isinstance(before, Mention) and bool(before.extreme)

    def _size(self, token: Token, subjects: list[Mention], objects: list[Mention], negated: bool) -> None:
        """A measure or a word for a size, after what it is said of."""
        before = self.phrases[self.at - 1] if self.at else None
        is_tied = "all" in (self._role(self.at - 1), self._role(self.at + 1)) or self._role(self.at - 1) == "is"
        owners = self._meant(before) if isinstance(before, Mention) else subjects or self.latest
        if objects and isinstance(before, Token) and before.text.lower() == "of":
            owners = objects[-1:]
        is_bare = isinstance(before, Mention) and before.number is None and not self.has_house
        if negated or token.value == "height" or any(owner.noun == UNKNOWN for owner in owners if is_tied):
            self.reading.ignored.append(token.text)
        elif token.role == "measure":
            self._measure(token, owners, is_tied or is_bare)
        elif not self.is_remnant or self._role(self.at - 1) == "is":
            self._call(token.value, owners)

    def _measure(self, token: Token, owners: list[Mention], is_tied: bool) -> None:
        rooms = [owner for owner in owners if owner.is_room and not is_of_house(token, owner, is_tied)]
        self.reading.measures += [(room, Measured(token, self.sentence)) for room in rooms or [None]]
        self._check_amount(len(self.reading.measures))

    def _call(self, size: str, owners: list[Mention]) -> None:
        rooms = [owner for owner in owners if owner.is_room]
        for room in rooms:
            room.size = size
        if not rooms and all(owner.noun != UNKNOWN for owner in owners):
            self.reading.house_size = size

    def _check_amount(self, count: int) -> None:
        if count > (most := read_preset("house")["limits"]["statements"]):
            raise DescriptionError(f"The description makes more than {most} statements, which is the most.")

    def _role(self, place: int) -> str:
        phrase = self.phrases[place] if 0 <= place < len(self.phrases) else None
        return phrase.role if isinstance(phrase, Token) else type(phrase).__name__.lower()

    def _past_joiners(self, place: int) -> int:
        while self._role(place) in JOINERS:
            place += 1
        return place

    def _listed(self, place: int) -> list[tuple[int, Mention]]:
        """The mentions from `place` on that form one list, each with its place."""
        found: list[tuple[int, Mention]] = []
        while place < len(self.phrases) and isinstance(mention := self.phrases[place], Mention):
            found.append((place, mention))
            place = self._past_joiners(place + 1)
        return found

    def _subjects(self, negated: bool, whole_list: bool = False) -> list[Mention]:
        """Read a list, and return those of it to which a following place applies."""
        listed = self._listed(self.at)
        self.at = listed[-1][0] + 1
        mentions = [mention for _, mention in listed]
        spreads = negated
        for place, mention in listed:
            # "Without a study and a laundry" denies both; "no study and a laundry" only the first.
            carries_on = spreads or (self._role(place - 1) == "or" and mentions[0].denied)
            if carries_on and (mention.number is None or self._role(place - 1) not in JOINERS):
                mention.denied = True
            spreads = mention.denied and (spreads or mention.text.lower().startswith("without"))
            mention.listed_with = mentions
            self._note(mention)
        start = len(mentions) - 1
        together = whole_list or (self._role(self.at) == "is" and self._role(listed[0][0] - 1) != "with")
        follower = self.phrases[self.at] if self.at < len(self.phrases) else None
        # "A garage, two bedrooms and a bathroom upstairs": those that belong there.
        level = {"": "", "0": "ground"}.get(follower.level, "upper") if isinstance(follower, Place) else ""
        while (
            start
            and mentions[start - 1].noun != BUILDING
            and (
                together
                or (level and room_type(mentions[start - 1].noun).storey == level)
                or not (mentions[start].is_new or mentions[start - 1].is_new)
            )
        ):
            start -= 1
        subjects = [room for mention in mentions[start:] for room in self._meant(mention)]
        if any(subject.is_room for subject in subjects) and subjects != self.topic:
            self.last_topic, self.topic = self.topic, subjects
        return subjects

    def _own(self, owners: list[Mention], listed: list[Mention], of_each: bool) -> None:
        """A room has those of a list that can only be entered from it: "the kitchen has a pantry"."""
        owner = owners[-1] if owners else None
        for mention in listed if owner and owner.is_room else ():
            assert owner
            kind, is_suite = room_type(mention.noun), mention.noun == EN_SUITE
            is_annex = kind.is_outdoor or kind.is_dead_end
            if mention.noun == "bathroom":
                is_annex = room_type(owner.noun).is_bedroom and not any(
                    other.noun == EN_SUITE for other in listed) and "family" not in mention.text.lower()
            elif mention is not listed[0] and kind.purpose == "wash":
                is_annex = owner.noun == "kitchen" and mention.noun == "laundry" and len(listed) == 2
            if mention.denied or not (
                is_suite or (is_annex and (of_each or owner.number is None) and mention.number is None)
            ):
                break
            mention.owner, mention.of_each = owner, of_each

    def _objects(self, place: Place, negated: bool, has_subject: bool) -> list[Mention]:
        if place.of_it:
            return list(self.topic)
        listed = self._listed(self.at) if place.takes_object else []
        if not listed:
            return []
        # In "next to the kitchen and the study is at the back", the study starts a new clause.
        follower = self._role(listed[-1][0] + 1)
        new_clause = has_subject and follower in ("is", "place", "not", "with", "measure")
        is_pair = place.relation == "between" or place.text.lower().endswith("between")
        kept = listed[:1 + is_pair]
        for position, mention in listed[1:] if not is_pair else ():
            either = self._role(position - 1) == "or"
            starts_subject = not has_subject and self._role(position - 1) == "comma"  # "Behind it, the study"
            if new_clause or starts_subject or kept[0][1].noun in (BUILDING, PRONOUN) or (
                    mention.is_new and not either):
                break
            kept.append((position, mention))
        self.at = kept[-1][0] + 1
        for _, mention in kept:
            self._note(mention)
        return [room for position, mention in kept for room in self._meant(mention)
                if negated or self._role(position - 1) != "or"]

    def _subject_follows(self, has_subject: bool) -> bool:
        """As in "behind the living room is the kitchen"."""
        link = self.phrases[self.at] if self.at < len(self.phrases) else None
        is_verb = isinstance(link, Token) and link.role in ("is", "with") and link.text.lower() != "with"
        place = self.at + (is_verb or (self._role(self.at) == "comma" and not has_subject))
        follower = self.phrases[place] if place < len(self.phrases) else None
        if not isinstance(follower, Mention):
            return False
        start = next(index for index in reversed(range(self.at)) if self._role(index) == "place")
        return not has_subject or (self._role(start - 1) in (*JOINERS, "but") and follower.noun != BUILDING)

    def _meant(self, mention: Mention) -> list[Mention]:
        return list(self.topic) if mention.noun == PRONOUN and self.topic else [mention]

    def _note(self, mention: Mention, is_subject: bool = True) -> None:
        mention.sentence = self.sentence
        self.has_house |= mention.noun == BUILDING
        self.reading.names_a_room |= mention.noun == PRONOUN and mention.text.lower().endswith(("room", "space"))
        self._check_amount(len(self.reading.mentions))
        if mention.size and not mention.is_room:
            self._call(mention.size, self._meant(mention))
        if mention.outer_size:
            self._call(mention.outer_size, [])
        for measure in mention.measures:
            self._measure(measure, self._meant(mention), bool(mention.determiner))
        if mention.extreme and mention.is_room and is_subject:
            self._add(mention, mention, (), True, COMPARISONS[mention.extreme], is_loose=True)
        if mention.is_room or mention.noun in (BUILDING, ROOMS_IN_ALL):
            self.reading.mentions.append(mention)
        if mention.is_room and mention.sides:
            self._add(mention, None, mention.sides, True, is_loose=mention.determiner == "a")

    def _state(self, subjects: list[Mention], place: Place, objects: list[Mention], wanted: bool) -> None:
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
            if self.is_remnant or self.at < len(self.phrases) or relation != "adjacent" or place.text.isalpha():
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

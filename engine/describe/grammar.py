"""Phrases as statements: which rooms are mentioned, and where they are said to lie.

sentence  = { subjects place { joiner place } | place [ "is" ] subjects | subjects }
subjects  = mention { joiner mention }
place     = [ "not" ] ( sides [ "of" objects ] | relation objects )
"""

from dataclasses import dataclass, field

from ..errors import DescriptionError
from ..rooms import room_type
from .phrases import BUILDING, EACH_OTHER, EN_SUITE, PRONOUN, ROOMS_IN_ALL, Mention, Phrase, Place, phrases
from .words import UNKNOWN, Sentence, Token

JOINERS = ("and", "or", "comma")


@dataclass
class Statement:
    subject: Mention
    other: Mention | None  # None: the house.
    sides: tuple[int, ...]
    wanted: bool
    sentence: str
    relation: str = "adjacent"  # Where there is no side.


@dataclass
class Reading:
    mentions: list[Mention] = field(default_factory=list)
    statements: list[Statement] = field(default_factory=list)
    ignored: list[str] = field(default_factory=list)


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

    def read(self, sentence: Sentence) -> None:
        self.phrases, ignored = phrases(sentence.tokens)
        self.reading.ignored += ignored
        self.at, self.sentence = 0, sentence.text
        subjects: list[Mention] = []
        objects: list[Mention] = []
        negated = was_negated = False
        while self.at < len(self.phrases):
            phrase = self.phrases[self.at]
            if isinstance(phrase, Mention):
                owners = subjects if self._role(self.at - 1) == "with" and not negated else []
                of_each = self._role(self.at - 2) == "all"
                subjects = self._subjects(negated)
                self._own(owners, phrase.listed_with, of_each)
                negated = False
            elif isinstance(phrase, Place):
                alternative = self._role(self.at - 1) == "or"
                negated |= was_negated and (alternative or phrase.text.lower().startswith("the "))
                self.at += 1
                objects = self._objects(phrase, negated)
                if objects == subjects == self.topic and not self._subject_follows(True):
                    objects = self.last_topic or objects  # "The study is in front of it": not of itself.
                if self._subject_follows(bool(subjects)):
                    self.at += self._role(self.at) != "mention"
                    subjects = self._subjects(False, whole_list=bool(phrase.level))
                # Of "at the back or on the left", the first is enough.
                if negated or not alternative:
                    self._state(subjects, phrase, objects, not negated)
                negated, was_negated = False, negated
            else:
                self.at += 1
                negated = phrase.role == "not" or (negated and phrase.role in ("is", "with", "all"))
                if phrase.role == "which" and objects and objects[-1].is_room:
                    subjects = objects[-1:]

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
                is_annex = room_type(owner.noun).is_bedroom
            if mention.denied or not (
                is_suite or (is_annex and (of_each or owner.number is None) and mention.number is None)
            ):
                break
            mention.owner, mention.of_each = owner, of_each

    def _objects(self, place: Place, negated: bool) -> list[Mention]:
        if place.of_it:
            return list(self.topic)
        listed = self._listed(self.at) if place.takes_object else []
        if not listed:
            return []
        # In "next to the kitchen and the study is at the back", the study starts a new clause.
        follower = self._role(listed[-1][0] + 1)
        new_clause = follower in ("is", "place", "not", "with")
        kept = listed[:1]
        for position, mention in listed[1:]:
            either = self._role(position - 1) == "or"
            if new_clause or kept[0][1].noun == BUILDING or (mention.is_new and not either and place.text != "between"):
                break
            kept.append((position, mention))
        self.at = kept[-1][0] + 1
        for _, mention in kept:
            self._note(mention)
        return [room for position, mention in kept for room in self._meant(mention)
                if negated or self._role(position - 1) != "or"]

    def _subject_follows(self, has_subject: bool) -> bool:
        """As in "behind the living room is the kitchen"."""
        place = self.at + (self._role(self.at) == "is" or (self._role(self.at) == "comma" and not has_subject))
        follower = self.phrases[place] if place < len(self.phrases) else None
        if not isinstance(follower, Mention):
            return False
        start = next(index for index in reversed(range(self.at)) if self._role(index) == "place")
        return not has_subject or (self._role(start - 1) in (*JOINERS, "but") and follower.noun != BUILDING)

    def _meant(self, mention: Mention) -> list[Mention]:
        return list(self.topic) if mention.noun == PRONOUN and self.topic else [mention]

    def _note(self, mention: Mention) -> None:
        mention.sentence = self.sentence
        if mention.is_room or mention.noun in (BUILDING, ROOMS_IN_ALL):
            self.reading.mentions.append(mention)
        if mention.is_room and mention.sides:
            self._add(mention, None, mention.sides, True)

    def _state(self, subjects: list[Mention], place: Place, objects: list[Mention], wanted: bool) -> None:
        rooms = [subject for subject in subjects if subject.is_room]
        if place.level:
            for room in rooms:
                room.placed = True
                room.level = place.level if wanted and not room.denied else "up" if place.level == "0" else "0"
            self.reading.ignored += [] if rooms else [place.text]
            return
        wanted, relation = wanted != (place.relation == "apart"), place.relation.replace("apart", "adjacent")
        mutual = not place.sides and all(other.noun == EACH_OTHER for other in objects)
        if rooms and mutual and (len(rooms) > 1 or rooms[0].plural):
            for subject, other in zip(rooms, rooms[1:] or rooms, strict=False):
                self._add(subject, other, (), wanted, relation)
            return
        if rooms and not objects and (not place.sides or place.text.lower().endswith(" of")):
            raise DescriptionError(f'"{self.sentence}" does not say what "{place.text}" refers to. '
                                   f'Name a room{" or the house" if place.sides else ""} after it.')
        others: list[Mention | None] = [other for other in objects if other.is_room]
        if place.sides and all(other.noun == BUILDING for other in objects):
            others = [None]
        elif len(place.sides) > 1:
            self.reading.ignored.append(place.text)  # Only the house has corners.
            return
        if not rooms or not others:
            about = [mention.text for mention in objects if mention.noun != UNKNOWN]
            self.reading.ignored.append(" ".join([place.text, *about]))
        for subject in rooms:
            for target in others:
                self._add(subject, target, place.sides, wanted, relation)

    def _add(self, subject: Mention, other: Mention | None, sides: tuple[int, ...], wanted: bool,
             relation: str = "adjacent") -> None:
        subject.placed = True
        self.reading.statements.append(
            Statement(subject, other, sides, wanted and not subject.denied, self.sentence, relation)
        )

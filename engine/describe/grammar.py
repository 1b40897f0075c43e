"""Phrases as statements: which rooms are mentioned, and where they are said to lie.

sentence  = { subjects predicate { joiner predicate } | place [ "is" ] subjects | subjects }
subjects  = mention { joiner mention }
predicate = place | measure | size | "is" superlative
place     = [ "not" ] ( sides [ "of" objects ] | relation objects )
"""

from ..rooms import room_type
from .phrases import BUILDING, EN_SUITE, PRONOUN, Mention, Phrase, Place, phrases
from .recorder import COMPARISONS, NEEDS_NO_OBJECT, Recorder
from .sentences import Sentence
from .statements import Reading
from .tokens import UNKNOWN, Token

JOINERS = ("and", "or", "comma")


def parse(sentences: list[Sentence]) -> Reading:
    parser = _Parser()
    for sentence in sentences:
        first = len(parser.record.reading.mentions)
        parser.read(sentence)
        # "Don't put the gym at the front" denies the place, and not the gym.
        for mention in parser.record.reading.mentions[first:]:
            is_known = mention.determiner == "the" or mention.text.lower().startswith("neither the")
            mention.denied &= not (mention.placed and is_known)
    return parser.record.reading


class _Parser:
    def __init__(self) -> None:
        self.record = Recorder()
        self.last_topic: list[Mention] = []
        self.phrases: list[Phrase] = []
        self.at = 0
        self.latest: list[Mention] = []  # What a measure with no subject is said of.

    def read(self, sentence: Sentence) -> None:
        self.phrases, ignored = phrases(sentence.tokens)
        self.record.reading.ignored += ignored
        self.at, self.record.sentence = 0, sentence.text
        self.record.is_remnant = sentence.is_remnant
        subjects: list[Mention] = []
        objects: list[Mention] = []
        nearest: list[Mention] = []  # What "which" stands for.
        negated = was_negated = False
        place: Place | None = None
        while self.at < len(self.phrases):
            phrase = self.phrases[self.at]
            if isinstance(phrase, Mention) and phrase.extreme and self._role(self.at - 1) == "is" and subjects:
                self.record.note(phrase, is_subject=False)
                self.record.state(subjects, Place(phrase.text, relation=COMPARISONS[phrase.extreme]), [phrase], True)
                self.at += 1
            elif isinstance(phrase, Mention) and self._only_locates(phrase, subjects):
                self.record.note(phrase)
                self.at += 1
            elif isinstance(phrase, Mention) and negated and place and objects and self._stands_alone(phrase):
                self.record.state(subjects, place, self._objects(place, True, True), False)  # "...but not the kitchen"
                negated = False
            elif isinstance(phrase, Mention):
                owners = subjects if self._role(self.at - 1) == "with" and not negated else []
                of_each = self._role(self.at - 2) == "all"
                subjects = self._subjects(negated)
                self._own(owners, phrase.listed_with, of_each)
                self.latest, objects, nearest, negated = subjects, [], [], False
            elif isinstance(phrase, Place):
                alternative = self._role(self.at - 1) == "or"
                negated |= was_negated and (alternative or phrase.text.lower().startswith("the "))
                self.at += 1
                objects = self._objects(phrase, negated, bool(subjects))
                if objects == subjects == self.record.topic and not self._subject_follows(True):
                    objects = self.last_topic or objects  # "The study is in front of it": not of itself.
                if phrase.text.lower() in NEEDS_NO_OBJECT and not objects and len(subjects) == 1 and (
                        not subjects[0].plural):
                    objects = self.last_topic  # "...and the study is next door"
                nearest = objects[-1:]
                if self._subject_follows(bool(subjects)):
                    has_verb = self._role(self.at) in ("is", "with")
                    self.at += self._role(self.at) != "mention"
                    subjects = self._subjects(False, whole_list=has_verb or bool(phrase.level))
                    objects = [other for other in objects if other not in subjects]
                    nearest = subjects[-1:]
                # Of "at the back or on the left", the first is enough.
                if negated or not alternative:
                    self.record.state(subjects, phrase, objects, not negated, self.at >= len(self.phrases))
                negated, was_negated, place = False, negated, phrase
            elif phrase.role in ("measure", "size"):
                self._size(phrase, subjects, objects, negated)
                self.at += 1
            else:
                self.at += 1
                negated = phrase.role == "not" or (negated and phrase.role in ("is", "with", "all"))
                if phrase.role == "which" and nearest and nearest[0].is_room:
                    subjects = nearest

    def _only_locates(self, mention: Mention, subjects: list[Mention]) -> bool:
        """As the house does in "the largest room in the house"."""
        before = self.phrases[self.at - 1] if self.at else None
        return mention.noun == BUILDING and bool(subjects) and isinstance(before, Mention) and bool(before.extreme)

    def _stands_alone(self, mention: Mention) -> bool:
        return mention.determiner == "the" and self._role(self.at + 1) not in ("place", "is", "with", "measure")

    def _size(self, token: Token, subjects: list[Mention], objects: list[Mention], negated: bool) -> None:
        """A measure or a word for a size, after what it is said of."""
        before = self.phrases[self.at - 1] if self.at else None
        is_tied = "all" in (self._role(self.at - 1), self._role(self.at + 1)) or self._role(self.at - 1) == "is"
        owners = self.record.meant(before) if isinstance(before, Mention) else subjects or self.latest
        if objects and isinstance(before, Token) and before.text.lower() == "of":
            owners = objects[-1:]
        is_bare = isinstance(before, Mention) and before.number is None and not self.record.has_house
        if negated or token.value == "height" or any(owner.noun == UNKNOWN for owner in owners if is_tied):
            self.record.reading.ignored.append(token.text)
        elif token.role == "measure":
            self.record.measure(token, owners, is_tied or is_bare)
        elif not self.record.is_remnant or self._role(self.at - 1) == "is":
            self.record.call(token.value, owners)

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
            self.record.note(mention)
        start = len(mentions) - 1
        together = whole_list or mentions[0].text.lower().startswith("neither") or (
            self._role(self.at) == "is" and self._role(listed[0][0] - 1) != "with")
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
        subjects = [room for mention in mentions[start:] for room in self.record.meant(mention)]
        if any(subject.is_room for subject in subjects) and subjects != self.record.topic:
            self.last_topic, self.record.topic = self.record.topic, subjects
        return subjects

    def _own(self, owners: list[Mention], listed: list[Mention], of_each: bool) -> None:
        """A room has those of a list that can only be entered from it: "the kitchen has a pantry"."""
        owner = owners[-1] if owners else None
        for mention in listed if owner and owner.is_room and owner.noun != EN_SUITE else ():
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
            return list(self.record.topic)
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
            self.record.note(mention)
        return [room for position, mention in kept for room in self.record.meant(mention)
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

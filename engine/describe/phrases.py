"""Tokens as phrases: mentions of rooms, places, and the small words that join them."""

from dataclasses import dataclass, field

from ..brief import Span, WantedRoom
from ..geometry import SIDES
from ..rooms import BEDROOM, room_type
from .tokens import UNKNOWN, Token

DETERMINERS = ("a", "the", "all", "another", "no", "its")
MODIFIERS = ("number", "ordinal", "more", "size", "extreme", "measure", UNKNOWN)
MAY_JOIN = ("comma", "and")  # Adjectives, after an article. Elsewhere these start no phrase.
BATHROOM = "bathroom"
EN_SUITE = "en_suite"  # A noun, but no type of room: a bathroom that belongs to a bedroom.
BUILDING, ROOMS_IN_ALL, PRONOUN, EACH_OTHER = "building", "rooms_in_all", "it", "each_other"
ANY_ROOM = "any_room"  # What a room is compared with: "the largest room".


@dataclass(eq=False)
class Mention:
    """A noun phrase. `noun` is a room type, one of the names above, or UNKNOWN for something that is no room."""

    noun: str
    text: str
    determiner: str = ""
    number: float | None = None
    ordinal: int | None = None
    plural: bool = False
    more: bool = False
    denied: bool = False
    sides: tuple[int, ...] = ()  # From an adjective: "the back bedroom".
    level: str = ""  # A key of the vocabulary's `level` table, or a storey's index.
    of_each: bool = False  # Whether each of its owners has one: "four bedrooms, each with an en-suite".
    owner: "Mention | None" = None  # The room that has it: "the kitchen has a pantry".
    placed: bool = False  # Whether it is the subject of a place.
    listed_with: list["Mention"] = field(default_factory=list, repr=False)
    sentence: str = ""
    kind: str = ""  # Of a building: a key of the vocabulary's table.
    bounds: Span | None = None  # Of a number that is not exact: "at least three".
    size: str = ""  # A key of the vocabulary's `size` table.
    outer_size: str = ""  # One before the count, which is said of the house: "a large 3 bed semi".
    extreme: str = ""  # "largest" or "smallest".
    measures: list[Token] = field(default_factory=list)  # Those before the noun: "a 12 m2 bedroom".

    @property
    def is_room(self) -> bool:
        return self.noun not in (BUILDING, ROOMS_IN_ALL, PRONOUN, EACH_OTHER, ANY_ROOM, UNKNOWN)

    @property
    def is_new(self) -> bool:
        """Whether it brings rooms in ("a study", "two bedrooms") rather than refers to them."""
        return self.determiner in ("a", "another", "no") or (self.number is not None and not self.determiner)


@dataclass
class Place:
    """The start of a predicate: "in the back left corner", "behind", "next to"."""

    text: str
    sides: tuple[int, ...] = ()
    relation: str = "adjacent"
    level: str = ""
    takes_object: bool = False
    of_it: bool = False  # "to its left"


Phrase = Mention | Place | Token


def type_name(noun: str) -> str:
    return BATHROOM if noun == EN_SUITE else noun


def is_called(room: WantedRoom, noun: str) -> bool:
    kind = room_type(room.type)
    return noun in (room.type, kind.shown_as) or (noun == BEDROOM and kind.is_bedroom)


def phrases(tokens: tuple[Token, ...]) -> tuple[list[Phrase], list[str]]:
    """The phrases of a sentence, and the words that fit into none."""
    reader = _Reader([token for place, token in enumerate(tokens) if not _only_stresses(tokens, place)])
    return reader.read(), reader.ignored


def _only_stresses(tokens: tuple[Token, ...], place: int) -> bool:
    """As "right" does in "right next to" and "right behind the kitchen"."""
    after = tokens[place + 1:place + 4]
    if (
        tokens[place].text.lower() != "right"
        or not after
        or (place and tokens[place - 1].role in ("the", "its", "side"))
    ):
        return False
    return after[0].role in ("relation", "place") or (
        after[0].text.lower() == "behind" and any(token.role in ("room", PRONOUN) for token in after))


class _Reader:
    def __init__(self, tokens: list[Token]) -> None:
        self.tokens = tokens
        self.at = 0
        self.ignored: list[str] = []

    def read(self) -> list[Phrase]:
        found: list[Phrase] = []
        while self.at < len(self.tokens):
            token = self.tokens[self.at]
            if token.role == UNKNOWN and self._role(self.at - 1) == "not" and self._role(self.at + 1) in ("a", "the"):
                found += self._denied_deed()
                continue
            may_start = token.role not in MAY_JOIN or self._role(self.at - 1) in ("a", "the")
            if may_start and (phrase := self._mention() or self._place() or self._other_thing()):
                found.append(phrase)
                continue
            self.at += 1
            if token.role in ("and", "or", "but", "comma", "not", "with", "is", "which", "all", "measure", "size"):
                found.append(token)
            elif token.role == "of" and self._role(self.at) == "measure":
                found.append(token._replace(role="is"))
            elif token.role not in ("a", "the", "of", "place", "its", "no", "yes", "more", "times", "facing"):
                self.ignored.append(token.text)
        return found

    def _denied_deed(self) -> list[Phrase]:
        """In "need not share a bathroom", the unknown verb is denied, and nothing is known of the bathroom."""
        start, self.at = self.at, self.at + 1
        self._mention()
        self.ignored.append(self._text(start - 1, self.at))
        return [Mention(UNKNOWN, self._text(start, self.at))]

    def _role(self, place: int) -> str:
        return self.tokens[place].role if 0 <= place < len(self.tokens) else ""

    def _skip(self, place: int, *roles: str, most: int = 8) -> int:
        end = min(place + most, len(self.tokens))
        while place < end and self.tokens[place].role in roles:
            place += 1
        return place

    def _text(self, start: int, end: int) -> str:
        return " ".join(token.text for token in self.tokens[start:end])

    def _mention(self) -> Mention | None:
        start = self.at
        if self._role(start) == "measure" and self._follows_its_room(start):
            return None
        sides_start = head = self._past_modifiers(self._skip(start, *DETERMINERS, most=2))
        if self._role(start) in ("a", "the", "number", "size") and self._role(start - 1) != "place":
            head = self._skip(head, "side", "facing", "level", most=3)
        elif self._role(start) == "side" and self._role(start - 1) in ("", "comma", "and", "with") and (
                self._role(self._skip(start, "side", most=2)) == "facing"):
            head = self._skip(head, "side", "facing", most=3)  # "North-facing kitchen"
        elif self._role(start) == "level" and self._role(start - 1) in ("comma", "and", "with") and (
                self._role(start + 1) == "room" and not self.tokens[start + 1].plural):
            head += 1  # ", downstairs WC"
        role = self._role(head)
        modifiers = self.tokens[start:sides_start]
        # "A house with two beds" has two bedrooms, but "a bedroom with two beds" is one.
        in_a_room = self._role(start - 2) == "room" and self._role(start - 1) == "with"
        counted = self._role(head - 1 - (self._role(head - 1) == "size")) == "number" and not in_a_room
        if role == ROOMS_IN_ALL and not counted:
            is_compared = self._role(start - 1) == "relation" or any(token.role == "extreme" for token in modifiers)
            if is_compared or (not self.tokens[head].plural and all(token.role != UNKNOWN for token in modifiers)):
                role, counted = (ANY_ROOM if is_compared else PRONOUN), True
        if role in (PRONOUN, EACH_OTHER) and head == start:
            self.at += 1
            return Mention(role, self.tokens[head].text)
        if role not in ("room", BUILDING) and not (
                counted and role in ("counted_room", ROOMS_IN_ALL, PRONOUN, ANY_ROOM)):
            return self._bare_extreme(start)
        noun = self.tokens[head]
        self.at = head + 1
        mention = Mention(noun.value if role in ("room", "counted_room") else role, self._text(start, self.at),
                          plural=noun.plural, sides=self._sides(sides_start, head), kind=noun.value)
        mention.level = next((token.value for token in self.tokens[sides_start:head] if token.role == "level"), "")
        self._modify(mention, modifiers)
        if mention.is_room and mention.number is None and not mention.plural and self._is_room_number(self.at):
            mention.ordinal = int(self.tokens[self.at].value)
            self.at += 1
        return mention

    def _past_modifiers(self, place: int) -> int:
        """Commas and "and" may stand among adjectives: "a large, bright and modern kitchen"."""
        start = place
        for _ in range(10):
            is_joiner = self._role(place) in MAY_JOIN and self._role(start - 1) in ("a", "the") and (
                self._role(place - 1) in ("a", "the", "size", "comma", "and"))
            if not is_joiner and self._role(place) not in MODIFIERS:
                break
            place += 1
        return place

    def _follows_its_room(self, place: int) -> bool:
        """As in "kitchen 3 x 4 m bedroom 4 x 4 m"."""
        before = place - 1 - (self._role(place - 1) == "number")
        return self._role(before) in ("room", "is") or (
            self._role(before) == "comma" and self.tokens[before].value == ":")

    def _bare_extreme(self, start: int) -> Mention | None:
        """As in "the kitchen is the largest"."""
        if (self._role(start - 1), self._role(start), self._role(start + 1)) != ("is", "the", "extreme"):
            return None
        self.at = start + 2
        return Mention(ANY_ROOM, self._text(start, self.at), extreme=self.tokens[start + 1].value)

    def _is_room_number(self, place: int) -> bool:
        """As in "bedroom 2", but not "kitchen 2 bathrooms" or "kitchen 4 m wide"."""
        return self._role(place) == "number" and self.tokens[place].value in set("123456789") and \
            self._role(place + 1) not in ("room", "counted_room", "more", "size", "storey", UNKNOWN)

    def _modify(self, mention: Mention, modifiers: list[Token]) -> None:
        unknown: list[str] = []
        for token in modifiers:
            if token.role == "number" and (mention.is_room or mention.noun == ROOMS_IN_ALL):
                number = float(token.value)
                tens = mention.number or 0
                mention.number = tens * number if tens and number >= 100 else tens + number if tens >= 20 else number
                mention.determiner = "" if mention.determiner == "a" else mention.determiner
                mention.outer_size, mention.size = mention.size or mention.outer_size, ""
                for span in token.spans:
                    mention.bounds, mention.number = span, span.low or max(0.0, span.high)
            elif token.role == "measure":
                mention.measures.append(token)
            elif token.role == "size":
                mention.size = token.value
            elif token.role == "extreme":
                mention.extreme = token.value
            elif token.role == "ordinal":
                mention.ordinal = int(token.value)
            elif token.role in DETERMINERS:
                mention.denied |= token.role == "no"
                mention.determiner = "no" if mention.denied else token.role
            elif token.role not in ("more", "comma", "and") and token.text.lower() not in ("one", "single"):
                unknown.append(token.text)
            mention.more |= token.role in ("more", "another")
        if mention.extreme and mention.determiner not in ("the", "its"):  # "A bigger kitchen"
            mention.size, mention.extreme = "large" if mention.extreme == "largest" else "small", ""
        if unknown:
            self.ignored.append(" ".join(unknown))

    def _sides(self, start: int, end: int) -> tuple[int, ...]:
        return tuple(
            dict.fromkeys(SIDES.index(token.value) for token in self.tokens[start:end] if token.role == "side")
        )

    def _place(self) -> Place | None:
        start = self.at
        if self._role(word := self._skip(start, "place", "a", "the", most=2)) == "relation":
            self.at = self._skip(word + 1, "place", "of", "with", most=1)
            if self._role(house := self._skip(self.at, "the", most=1)) == BUILDING and self.tokens[word].value == "far":
                self.at = self._skip(house + 1, "place", "of", most=1)  # "At the other end of the house from"
            return Place(self._text(word, self.at), relation=self.tokens[word].value, takes_object=True)
        if self._role(start) == "bound" and self.tokens[start].value == "over":
            self.at += 1
            return Place(self.tokens[start].text, relation="above", takes_object=True)
        if self._role(level := self._skip(start, "place", "the", most=2)) == "level":
            self.at = level + 1
            return Place(self._text(start, self.at), level=self.tokens[level].value)
        first = self._skip(self._skip(start, "place", "facing", most=2), "the", "a", "its", most=1)
        if first > start:
            first = self._skip(first, UNKNOWN, most=1)
        last = self._skip(first, "side", most=2)
        if last == first + 1 and (self._role(last), self._role(last + 1)) == ("comma", "side"):
            last += 2
        if last == first or (self._role(last) == UNKNOWN and self._role(start) not in ("place", "facing", "side")):
            return None
        if self._role(first - 1) == UNKNOWN and first > start:
            self.ignored.append(self.tokens[first - 1].text)
        end = self._skip(last, "part", "facing", most=2)
        linked = self._role(end) == "of"
        self.at = end + linked
        bare = first == start and self._role(end) in ("room", BUILDING)
        return Place(self._text(start, self.at), self._sides(first, last), of_it=self._role(first - 1) == "its",
                     takes_object=linked or bare or self.tokens[last - 1].text.lower() == "behind")

    def _other_thing(self) -> Mention | None:
        """Something that is no room, such as "a piano". What is said of it must not fall to the room before it."""
        start = self.at
        if self._role(start) == UNKNOWN and self._role(start - 1) in ("is", "not", "room"):
            return None
        if self._role(start) == "measure" and self._follows_its_room(start):
            return None
        head = self._skip(start, *DETERMINERS, "number", "ordinal", "more", "size", "extreme", "measure")
        end = self._skip(self._skip(head, "side", most=2), UNKNOWN, "number", "counted_room", ROOMS_IN_ALL, most=40)
        if end == start or (self._role(end - 1) in ("side", *DETERMINERS)) or (
                end == head and self._role(head - 1) != "number"):
            return None
        self.at = end
        named = self._skip(start, "a", "the", most=1)
        self.ignored.append(self._text(named, end))
        return Mention(UNKNOWN, self._text(start, end))

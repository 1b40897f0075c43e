"""Descriptions of more than a house: "a hotel with 10 floors of 30 rooms", "a street of eight cottages"."""

import re
from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

from ..errors import DescriptionError
from ..presets import read_preset
from ..remembered import remembered
from ..rooms import room_type
from .measures import number_of
from .phrasebook import Phrasebook
from .quoting import shortened
from .report import left_out
from .sentences import sentences
from .tokens import NOTHING, UNKNOWN, Token, tokens_of, vocabulary

NOUNS = ("room", "building", "rooms_in_all", "counted_room", "suite", "unit")
SILENT = ("comma", "a", "the", "and", "with", "of", "is", "all", "per", "place", "it", "its", "which", "always",
          "large", "storey", "more", "level", "no", "not", "or", "but")


@dataclass
class LargeBrief:
    kind: str
    floors: int | None = None
    per_floor: int | None = None
    total: int | None = None
    floors_hold_units: bool = False  # As in "10 floors of 30 rooms", but not in "a ten-storey hotel".
    bedrooms: list[int] = field(default_factory=list)
    amenities: list[str] = field(default_factory=list)  # Room types.
    denied: list[str] = field(default_factory=list)
    roof: str = ""
    style: str = ""
    notes: tuple[str, ...] = ()


class StreetBrief(NamedTuple):
    number: int
    house: str  # The description of each.


def read_street(text: str) -> StreetBrief | None:
    """None also for a text that is too long, which the reader of houses then refuses."""
    if _is_too_long(text):
        return None
    preset = read_preset("buildings")
    streets = "|".join(word.replace(" ", r"[\s-]+") for word in preset["words"]["street"])
    found = re.match(rf"(?is)\W*+((?:[\w']+\s+){{0,5}}?)(?:{streets})\s+(?:of|with)\s+(.+)", text)
    if not found or any(token.role in NOUNS for token in tokens_of(found[1])):
        return None
    rest = re.sub(r"(?i)\b(?:different|various|varied|assorted|unique)\b ?|,? ?along (?:a|the) (?:curve|bend)", "",
                  found[2])
    tokens = _with_whole_numbers(tokens_of(rest))
    if not any(token.role == "building" and token.plural for token in tokens):
        return None
    count = preset["houses"]
    if tokens[0].role == "number" and tokens[1].role not in ("storey", "room", "counted_room"):
        first = tokens[0].text.split()
        # In "six two-storey houses", the second number is not a part of the first.
        count = _within(float(tokens[0].value), "houses", "houses in a street")
        rest = re.sub(r"^\W*" + r"\W+".join(map(re.escape, first)), "", rest)
    return StreetBrief(count, re.sub(r"(?i),? each\b", "", rest).strip())


def read_large(text: str) -> LargeBrief | None:
    """None where the text is about a house or a room."""
    if _is_too_long(text) or not _hints().search(text):
        return None
    said = [_with_whole_numbers(tokens_of(sentence.plain, _vocabulary())) for sentence in sentences(text, _words())]
    if not (kind := _kind([token for tokens in said for token in tokens])):
        return None
    brief, ignored = LargeBrief(kind), list[str]()
    for tokens in said:
        place = 0
        while place < len(tokens):
            if not (used := _take(brief, tokens, place)) and tokens[place].role not in SILENT:
                is_joined = place and ignored and ignored[-1].endswith(tokens[place - 1].text)
                ignored.append(f"{ignored.pop()} {tokens[place].text}" if is_joined else tokens[place].text)
            place += used or 1
    if brief.total and brief.per_floor and brief.floors and brief.total != brief.per_floor * brief.floors:
        raise DescriptionError(f'"{shortened(text)}" asks for {brief.floors} floors of {brief.per_floor}, which are '
                               f"not {brief.total}.")
    brief.notes = left_out(ignored, _words())
    return brief


def _is_too_long(text: str) -> bool:
    return bool(len(text) > read_preset("house")["limits"]["characters"])


def _kind(tokens: list[Token]) -> str:
    """By the first noun, so that "a hotel room" and "a flat in a tower block" are not buildings."""
    kinds = read_preset("buildings")["kinds"]
    for before, token, after in zip([NOTHING, *tokens], tokens, [*tokens[1:], NOTHING], strict=False):
        if token.role == "large":
            return "" if after.role in (*NOUNS, "lobby") and after.text.lower() != "building" else token.value
        if token.role in NOUNS and (before.role != "number" or token.plural):
            break
    else:
        return ""
    counted = [(float(number.value), noun) for number, noun in pairwise(tokens) if number.role == "number"]
    if token.value == "office" and any(noun.role == "storey" and count > 1 for count, noun in counted):
        return "offices"
    if token.text.lower() in ("building", "block"):
        return next((kind for count, noun in counted for kind in kinds
                     if count > 3 and noun.value in ("flat", "office", "hotel_room")
                     and noun.value in kinds[kind]["unit_words"]), "")
    return ""


def _take(brief: LargeBrief, tokens: list[Token], place: int) -> int:
    """How many tokens were understood."""
    preset, (token, after) = read_preset("buildings"), (*tokens[place:place + 2], NOTHING)[:2]
    is_denied = any(each.role in ("no", "not") for each in tokens[max(0, place - 2):place])
    if token.role == "number":
        return _take_number(brief, tokens, place)
    if token.role == "lobby":  # There always is one.
        return int(not is_denied)
    if token.role in ("style", "roof") and not is_denied:
        setattr(brief, token.role, token.value)
    elif token.role == "room" and token.value in preset["amenities"]:
        (brief.denied if is_denied else brief.amenities).extend([token.value] * (1 + token.plural))
    elif token.value == "studio" and brief.kind == "flats":
        brief.bedrooms.append(0)
    else:
        return int(_is_unit(brief, token) or (token.role == "building" and after.role != "building"))
    return 1


def _take_number(brief: LargeBrief, tokens: list[Token], place: int) -> int:
    preset, number = read_preset("buildings"), float(tokens[place].value)
    ahead = [*tokens[place + 1:place + 6], *[NOTHING] * 5]
    noun, sizes = preset["kinds"][brief.kind]["noun"], preset["kinds"][brief.kind].get("by_bedrooms", ())
    if ahead[0].role == "storey":
        _state(brief, "floors", _within(number, "floors", "floors"))
        brief.floors_hold_units = ahead[0].text.lower().endswith("s")
        return 2
    is_listed = ahead[0].role in ("and", "or", "comma") and ahead[1].role == "number" and any(
        each.value == "bedroom" for each in ahead[2:5])
    if sizes and (ahead[0].value == "bedroom" or is_listed):
        if number not in range(len(sizes)):
            raise DescriptionError(f"A flat in a block has up to {len(sizes) - 1} bedrooms, not {number:g}.")
        brief.bedrooms.append(int(number))
        return 2
    if ahead[0].role == "room" and ahead[0].value in preset["amenities"]:
        brief.amenities += [ahead[0].value] * _within(number, "houses", ahead[0].text)
        return 2
    between = ("style", "size", "number", "room", "counted_room", UNKNOWN)
    reach = next((step for step, each in enumerate(ahead) if _is_unit(brief, each) or each.role not in between), 0)
    if not _is_unit(brief, ahead[reach]):
        return 0
    before = [each.role for each in tokens[max(0, place - 4):place]]
    after = [each.role for each in tokens[place + reach + 2:place + reach + 5]]
    is_of = before[-2:] == ["storey", "of"]
    if is_of or "per" in after[:1] or "all" in before[-3:] or (after[:1] == ["all"] and "with" not in after[:2]) \
            or ("storey" in after and after[0] in ("place", "a") and "number" not in after):
        _state(brief, "per_floor", _within(number, "per_floor", f"{noun} on a floor"))
    else:
        _state(brief, "total", _within(number, "units", noun))
    return 1


def _is_unit(brief: LargeBrief, token: Token) -> bool:
    name = "room" if token.role == "rooms_in_all" else token.value
    return token.role in NOUNS and name in read_preset("buildings")["kinds"][brief.kind]["unit_words"]


def _state(brief: LargeBrief, name: str, number: int) -> None:
    if getattr(brief, name) not in (None, number):
        raise DescriptionError(f"The description gives both {getattr(brief, name)} and {number} for the same count.")
    setattr(brief, name, number)


def _within(number: float, limit: str, what: str) -> int:
    most = read_preset("buildings")["limits"][limit]
    if number % 1 or not 1 <= number <= most:
        raise DescriptionError(f"There can be 1 to {most:,} {what}, not {number:,g}.")
    return int(number)


def _with_whole_numbers(tokens: tuple[Token, ...]) -> list[Token]:
    """As "three hundred and twenty five"; but the numbers in "twenty two-bedroom flats" stay apart."""
    found: list[Token] = []
    for token, after in zip(tokens, (*tokens[1:], NOTHING), strict=True):
        is_and = len(found) > 1 and found[-1].role == "and" and found[-2].role == "number" \
            and float(found[-2].value) % 100 == 0
        last = found[-1 - is_and] if found else NOTHING
        if token.role == last.role == "number" and not token.text[0].isdecimal() and not last.text[0].isdecimal() and (
                float(token.value) >= 100 or (float(last.value) >= 20 and float(last.value) % 10 == 0
                                              and (after.value != "bedroom" or after.plural))):
            text = f"{last.text} {'and ' * is_and}{token.text}"
            found[-1 - is_and:] = [Token("number", str(number_of(text)), text)]
        else:
            found.append(token)
    return found


def amenity_label(name: str) -> str:
    return "restaurant" if name == "dining_hall" else room_type(name).label.lower()


def _words() -> frozenset[str]:
    return frozenset(word for kind in read_preset("buildings")["kinds"].values() for word in kind["words"])


@remembered()
def _hints() -> re.Pattern[str]:
    """Most texts have none of these words, and need not be read twice."""
    return re.compile("|".join(sorted({"office", "building", *(word.split()[-1] for word in _words())})), re.IGNORECASE)


@remembered()
def _vocabulary() -> Phrasebook[Token]:
    preset = read_preset("buildings")
    own = {word: Token(role, role, "") for role, words in preset["words"].items() if role != "street" for word in words}
    kinds = {word: Token("large", name, "") for name, kind in preset["kinds"].items() for word in kind["words"]}
    return Phrasebook(vocabulary() | own | kinds)

"""Clipped and elliptical wordings, spelled out as the grammar reads them: "bedrooms: 3", "one with an en-suite"."""

from collections.abc import Callable, Sequence

from ..presets import read_preset
from ..rooms import room_type
from .phrases import EN_SUITE
from .tokens import NOTHING, UNKNOWN, Token, tokens_of

REACH = 6

_A, _THE, _AND, _BUT, _WITH, _ALL = (Token(role, role, role) for role in ("a", "the", "and", "but", "with", "all"))
_COUNTABLE = ("room", "counted_room", "storey", "rooms_in_all", "reception")
_NEVER_FIRST = (UNKNOWN, "comma", "and", "a", "the", "measure")  # No rule starts at one of these.

Window = tuple[Token, ...]
Rewrite = tuple[int, Sequence[Token]] | None  # How many tokens go, and what comes in their place.


class Speller:
    def __init__(self) -> None:
        self._counted = NOTHING  # The last plural room, for which "one" and "the other" stand.
        self._done: list[Token] = []

    def spelled_out(self, tokens: Sequence[Token]) -> list[Token]:
        rules: tuple[Callable[[Window], Rewrite], ...] = (
            self._label, self._receptions, self._part_of, self._en_suite, self._ellipsis, self._numbered, self._other,
            self._neither, self._flat_on_a_floor, self._terrace)
        self._done, place = [], 0
        while place < len(tokens):
            if tokens[place].role in _NEVER_FIRST:
                self._done.append(tokens[place])
                place += 1
                continue
            ahead = (*tokens[place:place + REACH], *[NOTHING] * REACH)
            used, spelled = next(filter(None, (rule(ahead) for rule in rules)), (1, ahead[:1]))
            for token in spelled:
                if token.role in ("room", "counted_room") and token.value != EN_SUITE and (
                        token.plural or self._last.role in ("number", "ordinal", "extreme")):
                    self._counted = token._replace(role="room", plural=False)
                self._done.append(token)
            place += used
        return self._done

    @property
    def _last(self) -> Token:
        return self._done[-1] if self._done else NOTHING

    def _label(self, ahead: Window) -> Rewrite:
        """ "Bedrooms: 3", "bedroom x3", "3x bedroom", "garage: no"."""
        noun, mark, value, after = ahead[:4]
        if noun.role == "number" and mark.role == "times" and value.role in _COUNTABLE:
            return 2, [noun]
        if noun.role not in _COUNTABLE or self._last.role == "number":
            return None
        if mark.value == ":" or mark.role == "times":
            if value.role == "number" and (after.role not in _COUNTABLE or ahead[4].value == ":"):
                return 3, [value, noun, Token("comma", ",", ",")]
            if value.role == "yes" or (value.text.lower() in ("no", "none") and after.role in ("", "comma")):
                return 3, [_A if value.role == "yes" else Token("no", "no", "no"), noun]
        if noun.plural and mark.role == "number" and value.role in ("", "comma") and after.role != "number":
            return 2, [mark, noun]
        return None

    def _receptions(self, ahead: Window) -> Rewrite:
        has_count = ahead[0].role == "number"
        at = has_count + (ahead[has_count].role == "size")
        if ahead[at].role != "reception" or (at and not has_count):
            return None
        if not has_count:
            return 1, [ahead[0]._replace(role="room", value="living_room", plural=False)]
        meanings = read_preset("house")["receptions"]
        return at + 1, tokens_of(meanings[max(1, min(len(meanings), int(float(ahead[0].value)))) - 1])

    def _part_of(self, ahead: Window) -> Rewrite:
        """ "One of the bedrooms", "two of which"."""
        count, of, whole, noun = ahead[:4]
        if count.role != "number" or of.role != "of":
            return None
        if whole.role == "the" and noun.role == "room":
            return 4, self._some(count, noun)
        if whole.role in ("it", "which") and self._counted.role:
            skip = 3 + (noun.role in ("is", "with"))
            skip += ahead[skip].role in ("a", "its")
            if ahead[skip].value == EN_SUITE:
                return skip, [_THE, count]
            return 3, [_BUT, *self._some(count, self._counted)]  # A part starts a clause, and adds to no list.
        return None

    @staticmethod
    def _some(count: Token, noun: Token) -> list[Token]:
        return [_A, noun._replace(plural=False)] if count.value == "1" else [count, noun._replace(plural=True)]

    def _en_suite(self, ahead: Window) -> Rewrite:
        first, second, third = ahead[:3]
        if first.value == EN_SUITE and _is_bedroom(second):
            return 2, [second, *[_ALL] * second.plural, _WITH, first]
        if _is_bedroom(first) and second.role == "is" and third.value == EN_SUITE:
            return 3, [first, _WITH, third]
        if _is_bedroom(first) and second.value == EN_SUITE and not first.plural and self._last.role != "number":
            return 2, [first, _WITH, second]
        if first.role == "all" and second.value == EN_SUITE:
            return 2, [first, _WITH, second._replace(plural=False)]
        if first.role == "number" and (self._last.role != "room" or self._last.plural):
            at = 1 + (second.role in ("with", "is"))
            at += ahead[at].role in ("a", "its")
            if (at > 1 or self._last.role == "room") and ahead[at].value == EN_SUITE:
                return at, [_THE, first]
        return None

    def _ellipsis(self, ahead: Window) -> Rewrite:
        """ "Two bedrooms, one at the front and the other at the back"."""
        first, second = ahead[:2]
        follows = ("place", "level", "is", "relation", "facing", "with", "side")
        if first.role in ("ordinal", "extreme") and [token.role for token in ahead[1:4]] == ["of", "the", "room"]:
            return 4, [first, ahead[3]._replace(plural=False)]
        if not self._counted.role:
            return None
        if first.role == "number" and second.role in follows and (
                self._last.role in ("", "comma", "and", "with", "but") or self._last.plural):
            return 1, [_BUT, *self._some(first, self._counted)]
        if first.role in ("ordinal", "extreme") and self._last.role == "the":
            if second.text.lower() in ("one", "ones", "two", "three") and ahead[2].role not in (*_COUNTABLE, UNKNOWN):
                return 2, [first, self._counted._replace(plural=second.text.lower() != "one")]
            if second.role == "of" and ahead[2].role in ("which", "it"):
                return 3, [first, self._counted]
            is_subject = second.role in follows and second.role != "side"
            ends = first.role == "ordinal" and second.role in ("", "comma", "and", "measure")
            if ends or (is_subject and "is" not in [token.role for token in self._done[-2:]]):
                return 1, [first, self._counted]
        return None

    def _numbered(self, ahead: Window) -> Rewrite:
        """ "Bedrooms 2 and 3"."""
        noun, first, joint, second, after = ahead[:5]
        if noun.role == "room" and noun.plural and self._last.role != "number" and joint.role == "and" and (
                first.role == second.role == "number" and after.role not in (*_COUNTABLE, UNKNOWN, "size")):
            one = noun._replace(plural=False)
            return 4, [one, first, _AND, one, second]
        return None

    def _other(self, ahead: Window) -> Rewrite:
        """ "Two other bedrooms" are two more."""
        if ahead[0].role == "number" and ahead[1].text.lower() == "other" and self._last.role != "the":
            return 2, [ahead[0], Token("more", "more", ahead[1].text)]
        return None

    def _neither(self, ahead: Window) -> Rewrite:
        """ "Neither at the front", "nor is it next to the study"."""
        word, denial = ahead[0].text.lower(), Token("not", "not", "not")
        if word == "neither" and ahead[1].role in ("place", "relation", "side", "facing", "level"):
            return 1, [denial]
        if word == "nor" and {ahead[1].role, ahead[2].role} == {"is", "it"}:
            return 3, [_AND, ahead[1] if ahead[1].role == "is" else ahead[2], denial]
        return None

    def _flat_on_a_floor(self, ahead: Window) -> Rewrite:
        """The storey of "a top floor flat" is not one of its own."""
        words = 1 if ahead[0].role == "level" else 2 * ((ahead[0].role, ahead[1].role) == ("ordinal", "storey"))
        return (words, []) if words and ahead[words].value in ("flat", "studio") else None

    def _terrace(self, ahead: Window) -> Rewrite:
        """A "2 bed terrace" is a house."""
        count, bedroom, noun = ahead[:3]
        if (count.role, bedroom.value, noun.text.lower()) == ("number", "bedroom", "terrace") and not bedroom.plural:
            return 3, [count, bedroom, Token("building", "townhouse", noun.text)]
        return None


def _is_bedroom(token: Token) -> bool:
    return token.role == "room" and room_type(token.value).is_bedroom

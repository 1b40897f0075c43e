"""What a text says of the house as a whole: storeys, shape, size, roof, stairs, style and open plan."""

import math
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise
from typing import Any

from ..brief import Building
from ..errors import DescriptionError
from ..presets import read_preset
from .amounts import AREA, UNITLESS
from .outline import take_outlines
from .sentences import Sentence
from .sizing import Measured, in_feet
from .tokens import NOTHING, UNKNOWN, Token

OPEN_PLAN = ("kitchen", "breakfast_room", "dining_room", "living_room")  # In the order in which they join.
LONGEST_LIST = 16  # In tokens, of the rooms of an open plan.
FEET_FROM = 20  # Sides without a unit are in feet where both are this long: "a 30 x 40 house".


class BuildingReader:
    """Takes its own words out of the text, and leaves the rest to the grammar."""

    def __init__(self) -> None:
        self.stated: dict[str, tuple[Any, str]] = {}
        self.implied: dict[str, Any] = {}
        self.open_pairs: list[tuple[str, str, str]] = []  # Two room types, and the sentence.
        self.joins_rooms = False  # Whether the text itself names two rooms of an open plan.
        self.style = ""
        self.notes: list[str] = []
        self.ignored: list[str] = []
        self._sources: dict[str, str] = {}
        self._sentence = ""
        self._from_ground = False

    @property
    def building(self) -> Building:
        return replace(Building(**self.implied), **{name: value for name, (value, _) in self.stated.items()})

    @property
    def sources(self) -> dict[str, str]:
        """The sentence behind each field of the building."""
        return self._sources | {name: sentence for name, (_, sentence) in self.stated.items()}

    def take_outline(self, text: str) -> str:
        outlines, rest = take_outlines(text)
        self._sentence = "The outline"
        for outline in outlines:
            self._state("outline", outline)
        return rest

    def take(self, sentences: list[Sentence]) -> list[Sentence]:
        tokens = [token for sentence in sentences for token in sentence.tokens]
        floors = {a.value for a, b in pairwise(tokens) if a.role == "ordinal" and b.role == "storey"}
        has_ground = any(token.text.lower().startswith("ground") for token in tokens)
        self._from_ground = has_ground or (floors == {"1"} and not any(token.value == "american" for token in tokens))
        if floors and not has_ground:
            self.notes.append(
                f"The first floor was taken to be {'the one above ' * self._from_ground}the ground floor."
            )
        return [sentence._replace(tokens=self._rest(sentence)) for sentence in sentences]

    def take_measure(self, measured: Measured) -> None:
        measure, self._sentence = measured
        if measure.value == UNITLESS and min(span.low or span.high for span in measure.spans) >= FEET_FROM:
            measure = in_feet(measure)
        margin = 0.1 if measure.value == AREA else 0.02
        values = [low * (1 + margin) if high == math.inf else (low + high) / 2 if low else high * (1 - margin)
                  for low, high in measure.spans]
        names = ("width", "depth") if len(values) > 1 else (measure.value,)
        for name, value in zip(names, values, strict=True):
            if name in ("width", "depth", AREA):
                self._state(name, value)
            else:
                self.ignored.append(measure.text)

    def _rest(self, sentence: Sentence) -> tuple[Token, ...]:
        self._sentence = sentence.text
        tokens, place = self._with_joined_rooms(sentence.tokens), 0
        rest: list[Token] = []
        while place < len(tokens):
            ahead = (*tokens[place:place + 3], *[NOTHING] * 3)
            is_denied = any(token.role in ("no", "not") for token in rest[-2:])
            used = 1
            if ahead[0].role == "ordinal" and ahead[1].role == "storey":
                level = int(ahead[0].value) - (not self._from_ground)
                rest.append(Token("level", str(level), f"{ahead[0].text} {ahead[1].text}"))
                used = 2
            elif is_denied and ahead[0].role in ("open_plan", "style", "shape", "roof"):
                self.ignored.append(f"not {ahead[0].text}")
                rest[-2:] = [token for token in rest[-2:] if token.role not in ("no", "not")]
            elif ahead[0].role == "open_plan":
                self._open_plan(tokens[max(0, place - LONGEST_LIST):place], tokens[place + 1:place + LONGEST_LIST])
            elif ahead[0].role == "style":
                self.ignored += [ahead[0].text] * (self.style not in ("", ahead[0].value))
                self.style = self.style or ahead[0].value
            elif not (used := self._feature(ahead)):
                token, used = ahead[0], 1
                if token.role == "building":
                    self._imply(read_preset("house")["implied"].get(token.value, {}))
                rest.append(token._replace(role=UNKNOWN) if token.role in ("storey", "shape", "stairs") else token)
            place += used
        return tuple(rest)

    def _imply(self, fields: dict[str, Any]) -> None:
        self.implied |= fields
        self._sources |= dict.fromkeys(fields, self._sentence)

    def _feature(self, ahead: tuple[Token, ...]) -> int:
        """How many tokens were used."""
        first, second = ahead[:2]
        if first.role == "number" and second.role == "storey":
            most = read_preset("house")["limits"]["storeys"]
            count = float(first.value)
            for low, high in first.spans:
                count = count if low > count and first.text.lower().startswith("over") else low or min(high, 2)
            if count + count % 1 not in range(1, most + 1):
                raise DescriptionError(
                    f'"{first.text[:20]} {second.text}" cannot be built: a house has 1 to {most} storeys.'
                )
            self._state("storeys", math.ceil(count))
            return 2
        if first.role == "shape" and second.role == "stairs" and first.value != "t":
            self._state("stair", first.value.replace("rectangle", "straight"))
            self._imply({"storeys": max(2, self.implied.get("storeys", 2))})
            return 2
        if first.role == "roof" or (first.role == "shape" and second.role not in ("room", UNKNOWN, "stairs")
                                    and first.value != "straight"):
            self._state(first.role, first.value)
            return 1
        return 0

    def _with_joined_rooms(self, tokens: tuple[Token, ...]) -> list[Token]:
        """A "kitchen/diner" or a "living-dining room" is an open plan, for which its first room stands."""
        found: list[Token] = []
        place = 0
        while place < len(tokens):
            run, end = [tokens[place]], place + 1
            while run[0].role == "room" and end < len(tokens):
                step = tokens[end].value in ("/", "cum") and end + 1 < len(tokens)
                if tokens[end + step].role != "room":
                    break
                run.append(tokens[end + step])
                end += step + 1
            names = {token.value for token in run}
            if len(names) == len(run) > 1 and names <= set(OPEN_PLAN):
                self._join(names)
                found.append(run[0])
            else:
                found += tokens[place:end]
            place = end
        return found

    def _open_plan(self, before: Sequence[Token], after: Sequence[Token]) -> None:
        def listed(tokens: Sequence[Token]) -> set[str]:
            found = set()
            for token in tokens:
                if token.role == "room" and token.value in OPEN_PLAN:
                    found.add(token.value)
                elif token.role not in ("and", "comma", "the", "a", "is", "building", "size", "style", UNKNOWN):
                    break
            return found

        named = listed(after) or listed(before[::-1])
        if len(named) > 1:
            self._join(named)
        elif not any(sentence == self._sentence for _, _, sentence in self.open_pairs[-1:]):
            self._join(named | {"kitchen", "living_room"}, is_named=False)

    def _join(self, names: set[str], is_named: bool = True) -> None:
        self.joins_rooms |= is_named
        self.open_pairs += [(a, b, self._sentence) for a, b in pairwise(name for name in OPEN_PLAN if name in names)]

    def _state(self, name: str, value: Any) -> None:
        most = read_preset("house")["limits"]["length"]
        if name in ("width", "depth", "area") and not 3 <= value <= (most**2 if name == "area" else most):
            raise DescriptionError(
                f'"{self._sentence[:80]}" gives the house {"an" if name == "area" else "a"} {name} of {value:g} '
                f'm{"²" * (name == "area")}. Its sides must be from 3 to {most} m long.'
            )
        sizes = {"width", "depth", "area", "shape"}
        rivals = {"outline"} if name in sizes else sizes if name == "outline" else set()
        for other, (old, sentence) in self.stated.items():
            # "120 m2 (1,300 sq ft)" says the same twice.
            if other == name and isinstance(value, float) and abs(old - value) < 0.05 * old:
                return
            if other in rivals or (other == name and old != value):
                raise DescriptionError(
                    f'"{sentence}" and "{self._sentence}" cannot both decide the {name} of the house.'
                )
        self.stated[name] = value, self._sentence

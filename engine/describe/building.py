"""What a text says of the house as a whole: storeys, shape, size, roof, stairs and open plan."""

import re
from dataclasses import replace
from itertools import combinations, pairwise
from typing import Any

from ..brief import Building
from ..errors import DescriptionError
from ..geometry import bounds, edges, signed_area
from ..model import Polygon
from ..presets import read_preset
from ..rects import gap
from .words import UNKNOWN, Sentence, Token

FOOT = 0.3048
OPEN_PLAN = ("kitchen", "breakfast_room", "dining_room", "living_room")  # In the order in which they join.
MOST_CORNERS = 24
SHORTEST_WALL = 0.6

_NUMBER = r"\s*(-?\d{1,9}(?:\.\d+)?)\s*"
_CORNER = re.compile(rf"\({_NUMBER},{_NUMBER}\)")
_OUTLINE = re.compile(rf"(?:the\s)?outline(?:\sis|:)?((?:[\s,]{{0,4}}{_CORNER.pattern})+)", re.IGNORECASE)


class BuildingReader:
    """Takes its own words out of the text, and leaves the rest to the grammar."""

    def __init__(self) -> None:
        self.stated: dict[str, tuple[Any, str]] = {}
        self.implied: dict[str, Any] = {}
        self.open_pairs: list[tuple[str, str, str]] = []  # Two room types, and the sentence.
        self.notes: list[str] = []
        self._sentence = ""
        self._from_ground = False

    @property
    def building(self) -> Building:
        return replace(Building(**self.implied), **{name: value for name, (value, _) in self.stated.items()})

    def take_outline(self, text: str) -> str:
        for found in _OUTLINE.finditer(text):
            self._sentence = "The outline"
            self._state("outline", _outline(tuple((float(x), float(y)) for x, y in _CORNER.findall(found[1]))))
        return _OUTLINE.sub("house", text)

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

    def _rest(self, sentence: Sentence) -> tuple[Token, ...]:
        self._sentence = sentence.text
        tokens, place = sentence.tokens, 0
        rest: list[Token] = []
        while place < len(tokens):
            ahead = (*tokens[place:place + 6], *[Token("", "", "")] * 6)
            if ahead[0].role == "ordinal" and ahead[1].role == "storey":
                level = int(ahead[0].value) - (not self._from_ground)
                rest.append(Token("level", str(level), f"{ahead[0].text} {ahead[1].text}"))
                place += 2
            elif ahead[0].role == "open_plan":
                self._open_plan(tokens[:place], tokens[place + 1:])
                place += 1
            elif used := self._feature(ahead) or (_is_of_house(rest, ahead) and self._measure(ahead)):
                place += used
            else:
                token = ahead[0]
                if token.role == "building":
                    self.implied |= read_preset("house")["implied"].get(token.value, {})
                rest.append(token._replace(role=UNKNOWN) if token.role in _OWN_ROLES else token)
                place += 1
        return tuple(rest)

    def _feature(self, ahead: tuple[Token, ...]) -> int:
        """How many tokens were used."""
        first, second = ahead[:2]
        if first.role == "number" and second.role == "storey":
            most = read_preset("house")["limits"]["storeys"]
            if float(first.value) not in range(1, most + 1):
                raise DescriptionError(
                    f'"{first.text[:20]} {second.text}" cannot be built: a house has 1 to {most} storeys.'
                )
            self._state("storeys", int(float(first.value)))
            return 2
        if first.role == "shape" and second.role == "stairs" and first.value != "t":
            self._state("stair", first.value.replace("rectangle", "straight"))
            self.implied["storeys"] = max(2, self.implied.get("storeys", 2))
            return 2
        if first.role == "roof" or (first.role == "shape" and second.role not in ("room", UNKNOWN, "stairs")
                                    and first.value != "straight"):
            self._state(first.role, first.value)
            return 1
        return 0

    def _measure(self, ahead: tuple[Token, ...]) -> int:
        roles = [token.role for token in ahead]
        if roles[0] != "number":
            return 0
        number = float(ahead[0].value)
        if roles[1] == "area_unit":
            self._state("area", number * _metres(ahead[1]) ** 2)
            return 2
        if roles[1] == "length_unit" and roles[2] == "extent":
            self._state(ahead[2].value, number * _metres(ahead[1]))
            return 3 + (ahead[3].text.lower() in _TIMES)
        times = 1 + (roles[1] == "length_unit")
        if ahead[times].text.lower() in _TIMES and roles[times + 1] == "number":
            has_unit = roles[times + 2] == "length_unit"
            units = [token for token in ahead[1:times + 3] if token.role == "length_unit"] or [Token("", "metre", "")]
            self._state("width", number * _metres(units[0]))
            self._state("depth", float(ahead[times + 1].value) * _metres(units[-1]))
            return times + 2 + has_unit
        return 0

    def _open_plan(self, before: tuple[Token, ...], after: tuple[Token, ...]) -> None:
        def listed(tokens: tuple[Token, ...]) -> set[str]:
            found = set()
            for token in tokens:
                if token.role == "room" and token.value in OPEN_PLAN:
                    found.add(token.value)
                elif token.role not in ("and", "comma", "the", "is", "building", UNKNOWN):
                    break
            return found

        named = listed(after) or listed(before[::-1])
        if len(named) < 2:
            named |= {"kitchen", "living_room"}
        self.open_pairs += [(a, b, self._sentence) for a, b in pairwise(name for name in OPEN_PLAN if name in named)]

    def _state(self, name: str, value: Any) -> None:
        most = read_preset("house")["limits"]["length"]
        if name in ("width", "depth", "area") and not 3 <= value <= (most**2 if name == "area" else most):
            raise DescriptionError(
                f'"{self._sentence[:80]}" gives the house a {name} of {value:g} m{"²" * (name == "area")}. '
                f"Its sides must be from 3 to {most} m long."
            )
        sizes = (
            {"outline"}
            if name in ("width", "depth", "area", "shape")
            else {"width", "depth", "area", "shape"}
            if name == "outline"
            else set()
        )
        for other, (old, sentence) in self.stated.items():
            if other in sizes or (other == name and old != value):
                raise DescriptionError(
                    f'"{sentence}" and "{self._sentence}" cannot both decide the {name} of the house.'
                )
        self.stated[name] = value, self._sentence


_TIMES = ("by", "x", "\N{MULTIPLICATION SIGN}")
_OWN_ROLES = ("storey", "shape", "stairs", "area_unit", "length_unit", "extent")


def _metres(unit: Token) -> float:
    return FOOT if unit.value == "foot" else 1.0


def _is_of_house(before: list[Token], ahead: tuple[Token, ...]) -> bool:
    """Whether a measure that starts here is the house's, and not a room's or a table's."""
    follower = next(
        (token for token in ahead if token.role not in (*_OWN_ROLES, "number") and token.text.lower() not in _TIMES),
        ahead[-1],
    )
    if follower.role in ("building", "room"):
        return follower.role == "building" or follower.plural
    for place in reversed(range(len(before))):
        role = before[place].role
        if role not in ("is", "of", "with", "a", "and", "which"):
            return role in ("building", "comma", "it") or (
                role in ("room", "counted_room") and place > 0 and before[place - 1].role == "number")
    return True


def _outline(points: Polygon) -> Polygon:
    points = points[:-1] if len(points) > 1 and points[0] == points[-1] else points
    for start, end in edges(points):
        if start[0] != end[0] and start[1] != end[1]:
            raise DescriptionError(
                f"The outline's edge from {start} to {end} is slanted. Its corners must be right angles."
            )
    points = tuple(point for point, following in edges(points) if point != following)
    bends = tuple(
        point
        for before, point, after in zip(points[-1:] + points[:-1], points, points[1:] + points[:1], strict=True)
        if before[0] != after[0] and before[1] != after[1]
    )
    if not 4 <= len(bends) <= MOST_CORNERS:
        raise DescriptionError(f"The outline has {len(bends)} corners, and must have from 4 to {MOST_CORNERS}.")
    left, front, right, back = bounds(bends)
    most = read_preset("house")["limits"]["length"]
    if max(right - left, back - front) > most:
        raise DescriptionError(f"The outline is {max(right - left, back - front):g} m long, and the most is {most} m.")
    walls = [bounds(edge) for edge in edges(bends)]
    for a, b in combinations(range(len(walls)), 2):
        if 1 < b - a < len(walls) - 1 and gap(walls[a], walls[b]) < SHORTEST_WALL:
            raise DescriptionError(
                f"The outline crosses itself or has walls under {SHORTEST_WALL} m apart, near {bends[a]}."
            )
    return bends if signed_area(bends) > 0 else bends[::-1]

"""Whose size a measure gives, and the stated sizes of rooms."""

import math
from collections.abc import Iterable
from typing import NamedTuple

from ..brief import Size, Span
from ..errors import DescriptionError
from ..presets import read_preset
from ..rooms import RoomType, room_type
from .amounts import AREA, SIDES, UNITLESS
from .measures import FOOT
from .phrases import Mention, type_name
from .quoting import quoted
from .tokens import Token

TOLERANCE = 0.095  # Stated sizes hold within a tenth.
MOST_LIKELY = 2.0  # Times a type's greatest area: a larger figure beside a room is the house's.
SMALLEST_HOUSE = 28.0
LEAST_SHARE = 0.6  # Of a type's tight area and width, below which it has no room for its furniture.


class Measured(NamedTuple):
    measure: Token
    sentence: str


def is_of_house(measure: Token, room: Mention, is_tied: bool) -> bool:
    """Whether a measure near a room is the house's all the same. It `is_tied` by "is", "of" or "each"."""
    kind = room_type(type_name(room.noun))
    area = _rough_area(_in_metres(measure, kind))
    if room.text.lower().endswith(("living area", "living space")) and measure.value == AREA:
        return area > kind.area.most
    if room.number is not None and not is_tied:
        return area >= SMALLEST_HOUSE
    if is_tied:
        return room.number is not None and area > max(SMALLEST_HOUSE, MOST_LIKELY * kind.area.most)
    return area > max(SMALLEST_HOUSE, (1.2 if measure.value == AREA else MOST_LIKELY) * kind.area.most)


def room_size(name: str, label: str, measures: Iterable[Measured]) -> Size:
    """All that is stated of one room's size. Statements that no room can meet are refused."""
    kind, area, said = room_type(name), Span(), list[str]()
    sides: dict[str, Span] = {}
    for measure, sentence in measures:
        measure = _in_metres(measure, kind)
        spans = [_tolerant(span) for span in measure.spans]
        if measure.value == AREA:
            area = area.within(spans[0])
        else:
            names = ["width", "depth"] if len(spans) > 1 else ["depth" if measure.value == "depth" else "width"]
            if len(spans) > 1 and "width" in sides and _is_empty(sides["width"].within(spans[0])):
                names.reverse()
            sides |= {side: sides.get(side, Span()).within(span) for side, span in zip(names, spans, strict=True)}
        said = list(dict.fromkeys([*said, sentence]))
        size = Size(tuple(sides[side] for side in ("width", "depth") if side in sides), area, ". ".join(said))
        if fault := _fault(size, kind):
            raise DescriptionError(f"This cannot be built, because the {label} {fault}: {quoted(said)}.")
    return size if said else Size()


def floor_span(size: Size) -> Span:
    """The areas that a size allows."""
    if len(size.sides) < 2:
        return size.area
    a, b = size.sides
    return size.area.within(Span(a.low * b.low, a.high * b.high))


def in_feet(measure: Token) -> Token:
    return measure._replace(value=SIDES, spans=tuple(
        Span(round(FOOT * low, 3), round(FOOT * high, 3)) for low, high in measure.spans))


def _fault(size: Size, kind: RoomType) -> str:
    floor, most = floor_span(size), read_preset("house")["limits"]["room_length"]
    least_area, least_width = (LEAST_SHARE * value for value in kind.tight)
    if kind.drive:
        least_area, least_width = 0.8 * kind.tight[0], 0.85 * kind.tight[1]
    if _is_empty(floor) or any(map(_is_empty, size.sides)):
        return "has two sizes"
    if not kind.is_outdoor and (floor.high < least_area or any(side.high < least_width for side in size.sides)):
        return f"needs at least {least_area:.1f} m² and a width of {least_width:.1f} m"
    if floor.high < 1 or any(side.high < 0.8 for side in size.sides):
        return "needs at least 1 m² and a width of 0.8 m"
    if len(size.sides) > 1 and max(side.high for side in size.sides) < kind.drive:
        return f"needs a length of {kind.drive:g} m for a car"
    if floor.low > most**2 or any(side.low > most for side in size.sides):
        return f"can have sides of at most {most} m"
    return ""


def _in_metres(measure: Token, kind: RoomType) -> Token:
    """A "12 x 14" bedroom is in feet."""
    is_feet = measure.value == UNITLESS and _rough_area(measure) > MOST_LIKELY * kind.area.most
    return in_feet(measure) if is_feet else measure


def _rough_area(measure: Token) -> float:
    values = [span.low or span.high for span in measure.spans]
    return values[0] ** 2 if len(values) == 1 and measure.value != AREA else math.prod(values)


def _tolerant(span: Span) -> Span:
    """An exact figure gets its tolerance, and so does a range that is narrower than that."""
    if span.high - span.low < TOLERANCE * span.low:
        middle = (span.low + span.high) / 2
        return Span((1 - TOLERANCE) * middle, (1 + TOLERANCE) * middle)
    return span


def _is_empty(span: Span) -> bool:
    return span.low > span.high

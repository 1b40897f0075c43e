"""Numbers with their bounds, and measures with their units, each as one token."""

import math
from collections.abc import Sequence

from ..brief import Span
from .tokens import NOTHING, UNKNOWN, Token

AREA, SIDES, UNITLESS, LENGTH = "area", "sides", "unitless", "length"  # A measure's value, unless it is an extent.

_UNITS = ("length_unit", "area_unit")
_COMPARISONS = {"larger": "over", "smaller": "under", "above": "over"}


def with_amounts(tokens: Sequence[Token]) -> list[Token]:
    found: list[Token] = []
    place = 0
    while place < len(tokens):
        if tokens[place].role != "number":
            found.append(tokens[place])
            place += 1
            continue
        token, used = _amount((*tokens[place:place + 10], *[NOTHING] * 10), found[-1] if found else NOTHING)
        place += used
        token, used = _bounded(token, found, (*tokens[place:place + 3], *[NOTHING] * 3))
        place += used
        if token.value == LENGTH:
            token = _with_extent(token, found)
        found.append(token)
    return [token._replace(role=UNKNOWN) if token.role in (*_UNITS, "extent") else token for token in found
            if token.role != "bound" or token.value in ("over", "under")]


def _amount(ahead: tuple[Token, ...], before: Token) -> tuple[Token, int]:
    """The amount that starts here, and how many tokens it takes."""
    first = float(ahead[0].value)
    unit = ahead[1].role if ahead[1].role in _UNITS else ""
    joint, other, other_unit = ahead[1 + bool(unit):4 + bool(unit)]
    used, spans, kind = 1 + bool(unit), [Span(first, first)], AREA if unit == "area_unit" else LENGTH
    word = joint.text.lower()
    if other.role == "number" and word in ("x", "by") and unit != "area_unit":
        used += 2 + (other_unit.role == "length_unit")
        spans.append(Span(float(other.value), float(other.value)))
        kind, unit = SIDES if unit else UNITLESS, "length_unit"
        used += 3 * (ahead[used].role == "times" and ahead[used + 2].role == "length_unit")  # A height.
    elif other.role == "number" and float(other.value) > first and (other_unit.role if unit else "") == unit and (
            word in ("to", "or") or (word == "and" and before.value == "between")):
        used += 2 + bool(unit)
        spans = [Span(first, float(other.value))]
    elif not unit:
        return ahead[0], 1
    if unit and kind == LENGTH and ahead[used].role == "extent":
        kind, used = ahead[used].value, used + 1
        used += ahead[used].text.lower() in ("x", "by")
    text = " ".join(token.text for token in ahead[:used])
    return Token("measure", kind, text, spans=tuple(spans)) if unit else ahead[0]._replace(
        text=text, spans=tuple(spans)), used


def _bounded(token: Token, before: list[Token], ahead: tuple[Token, ...]) -> tuple[Token, int]:
    """With the bound that stands before or after it. One that stands before is taken off that list."""
    last, bound, used = before[-1] if before else NOTHING, "", 0
    if last.value == "between" and token.spans and token.spans[0].low < token.spans[0].high:
        before.pop()
    elif last.role == "bound" or (last.value in _COMPARISONS and token.role == "measure"):
        before.pop()
        bound = _COMPARISONS.get(last.value, last.value)
        token = token._replace(text=f"{last.text} {token.text}")
        if [earlier.role for earlier in before[-2:]] == ["not", "is"]:
            del before[-2]
            bound = {"over": "most", "under": "least"}.get(bound, bound)
    elif ahead[0].role == "bound" and ahead[1].role != "number":
        bound, used = ahead[0].value, 1
    elif ahead[0].text == "+" and ahead[1].role != "number" and (token.role == "number" or not ahead[1].role):
        bound, used = "least", 1
    elif ahead[1].role == "bound" and ahead[2].role != "number" and token.role == "number":
        bound = ahead[1].value  # "Three bedrooms or more"
    if not bound:
        return token, 0
    step = token.role == "number" and bound in ("over", "under")
    spans = token.spans or (Span(float(token.value), float(token.value)),)
    is_least = bound in ("least", "over", "or_more")
    return token._replace(spans=tuple(Span(max(span.low + step, token.role == "number"), math.inf) if is_least
                                      else Span(0.0, span.high - step) for span in spans)), used


def _with_extent(token: Token, before: list[Token]) -> Token:
    """As in "a width of 4 m" and "width: 4 m"."""
    for back in (1, 2):
        if len(before) >= back and before[-back].role == "extent" and (
                back == 1 or before[-1].role in ("of", "is", "comma")):
            token = token._replace(value=before[-back].value)
            del before[-back:]
            break
    return token

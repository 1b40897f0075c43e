"""Measures in any usual spelling become digits and metres: "14' x 12'" is "4.267 m x 3.658 m"."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from ..presets import read_preset
from ..remembered import remembered

FOOT, INCH = 0.3048, 0.0254

_DIGITS = (r"\d{1,3}(?:,\d{3}){1,3}(?:\.\d{1,9})?(?!\d)"
           r"|(?<!room )\d(?:[ .]\d{3})(?= ?(?:sq\.? ?f|square f|sf|ft2|mm))"
           r"|(?:\d{1,3} )?[13]/[24](?!\d)|\d{1,12}(?:[.,]\d{1,9})?(?!\d)|\.\d{1,9}")
_DECIMAL_COMMA = re.compile(r"(?![1-9]\d{0,2},\d{3}$)\d+,\d+")  # "3,5" and "0,500", but not "1,500".
_TIMES = r" ?(?:x|\*|-?by-?) ?"
# "In" is mostly a preposition.
_INCH_ENDS = r"(?= ?(?:$|[,.)]|(?:x|by|wide|long|deep|high|tall|from|away|apart|tv)\b))"
_QUOTED = re.compile(r"""(?<![\w'"])(["'])([^"']{1,60})\1(?!\w)""")


class _Patterns(NamedTuple):
    start: re.Pattern[str]
    amount: re.Pattern[str]
    remainder: re.Pattern[str]
    joint: re.Pattern[str]


class _Amount(NamedTuple):
    number: float
    unit: float | None  # In metres.
    power: int
    end: int


def in_metres(text: str) -> str:
    """`text` has single spaces and straight quotes. Numbers that measure nothing stay as they are."""
    text = _QUOTED.sub(r"\2", text).replace("\N{MULTIPLICATION SIGN}", " x ")
    text, parts, done, place = " ".join(text.split()), [], 0, 0
    while found := _patterns().start.search(text, place):
        spelled, end = _measure(text, found.start())
        place = max(end, found.end())
        if spelled:
            parts += [text[done:found.start()], spelled, " " * text[end:end + 1].isalnum()]
            done = end
    return "".join(parts) + text[done:]


def number_of(spelled: str) -> float:
    """Of "1,500", "3,5", "2 1/2" or "a hundred and twenty"."""
    if re.fullmatch(r"[\d.,]+", spelled):
        return float(spelled.replace(",", "." if _DECIMAL_COMMA.fullmatch(spelled) else ""))
    if fraction := re.fullmatch(r"(\d+ )?(\d)/(\d)", spelled):
        return int(fraction[1] or 0) + int(fraction[2]) / int(fraction[3])
    whole, _, decimals = spelled.casefold().replace("-", " ").partition(" point ")
    total = part = 0.0
    for word in whole.split():
        value = float(word) if word.isdecimal() else _number_words().get(word, 0.5 * (word == "half"))
        if word == "thousand":
            total, part = total + (part or 1) * value, 0.0
        else:
            part = (part or 1) * value if word in ("hundred", "dozen") else part * 1000 + value \
                if word.isdecimal() else part + value
    digits = "".join(f"{_number_words().get(word, 0):.0f}" for word in decimals.split())
    return total + part + float(f"0.{digits}0") + (whole in ("a", "an"))


def _measure(text: str, start: int) -> tuple[str, int]:
    """One amount, a range, or up to three sides. An amount without a unit takes its neighbour's."""
    first = _amount(text, start)
    if first is None:
        return "", start
    amounts, joints = [first], list[str]()
    while len(amounts) < 3 and (joint := _patterns().joint.match(text, amounts[-1].end)):
        word = "x" if joint["times"] else "and" if joint["and"] else "to"
        following = _amount(text, joint.end())
        if (following is None or (joints and (word, joints[0]) != ("x", "x"))
                or (word == "and" and not text[max(0, start - 8):start].lower().startswith("between"))
                or (following.unit is None and not text[joint.end()].isdecimal())
                or (word != "x" and (following.unit is None or following.number <= first.number))):
            break
        amounts.append(following)
        joints.append(word)
    last = next((amount for amount in reversed(amounts) if amount.unit), None)
    if last is None and not joints:
        return "", first.end
    spelled = [_spelled(amount if amount.unit or not last else last._replace(number=amount.number), "x" in joints)
               for amount in amounts]
    end = amounts[-1].end
    if not joints and first.power == 1 and re.match(r"(?i)[ -]square\b", text[end:end + 8]):
        return f"{spelled[0]} x {spelled[0]}", end + len(" square")
    return f" {joints[0]} ".join(spelled) if joints else spelled[0], end


def _spelled(amount: _Amount, is_side: bool) -> str:
    power = 1 if is_side else amount.power
    digits = f"{amount.number * (amount.unit or 1) ** power:.3f}".rstrip("0").rstrip(".")
    return digits + ("" if amount.unit is None else " m2" if power == 2 else " m")


def _amount(text: str, start: int) -> _Amount | None:
    found = _patterns().amount.match(text, start)
    if found is None:
        return None
    spelled, end = found["number"], found.end()
    name = (found["area"] or found["squared"] or found["length"] or "").casefold().replace(".", "")
    unit = _units().get(name)
    if spelled.lower() in ("a", "an") and (unit not in (1.0, FOOT) or found["area"] or len(name) < 4):
        return None
    is_area = bool(found["area"] or found["squared"])
    if (unit == 0.001 or (is_area and unit == FOOT)) and re.fullmatch(r"\d\.\d{3}", spelled):
        spelled = spelled.replace(".", ",")
    number = number_of(spelled)
    if not is_area and unit in (1.0, FOOT) and (rest := _patterns().remainder.match(text, end)):
        small = _units().get((rest["unit"] or "").casefold())
        if rest["half"]:
            number, end = number + 0.5, rest.end()
        elif unit == FOOT and small in (None, INCH) and number_of(rest["number"]) < 12:
            number, end = number + number_of(rest["number"]) / 12, rest.end()
        elif unit == 1 and (small == 0.01 or (small is None and re.fullmatch(r"\d\d", rest[0]))):
            number, end = number + number_of(rest["number"]) / 100, rest.end()
    return _Amount(number, unit, 1 + is_area, end)


def _any_of(words: Iterable[str]) -> str:
    return "(?:" + "|".join(re.escape(word) for word in sorted(words, key=len, reverse=True)) + ")"


@remembered()
def _number_words() -> dict[str, float]:
    return {word: float(value) for value, words in read_preset("words")["number"].items()
            for word in words if " " not in word and word != "single"}


@remembered()
def _units() -> dict[str, float]:
    words = read_preset("words")
    return {name: float(metres) for table in ("length_unit", "area_unit") for metres, names in words[table].items()
            for name in names}


@remembered()
def _patterns() -> _Patterns:
    words = read_preset("words")
    lengths, areas = ([name for names in words[table].values() for name in names]
                      for table in ("length_unit", "area_unit"))
    word = rf"{_any_of(_number_words())}\b"
    tens = _any_of(name for name, value in _number_words().items() if value >= 20)
    scale = r"(?:hundred|thousand)\b"
    group = rf"(?:{tens}[ -]{word}|{word})(?:[ -]{scale})?"
    spoken = (rf"half(?: an?)?\b|(?:a (?={scale}))?{group}(?:(?:(?<=hundred)|(?<=thousand))(?: and)?[ -]{group}){{0,2}}"
              rf"(?: point(?: {word}){{1,2}})?(?:[ -]and[ -]a[ -]half)?")
    number = rf"(?:{_DIGITS}|{spoken})"
    ends = r"(?:(?![^\W\d_])|(?=x ?\d))"
    named = _any_of(name for name in lengths if name not in ("in", "'", '"', "''"))
    unit = (rf"[ -]?(?:(?:sq\.?|square)[ -]?(?P<area>{named}){ends}"
            rf"|(?P<squared>{_any_of(areas)}{ends}|{named}(?=\^?2(?![\d\"'])(?! ?in)| ?squared\b| sq\b))"
            rf"(?:\^?2| ?squared| sq\b)?"
            rf"|(?P<length>{named}{ends}|(?<=\d)in\b|in\b{_INCH_ENDS}|(?<=\d)(?:''|\"|'(?!s\b))))")
    small = _any_of(name for name in lengths if _units()[name] in (INCH, 0.01))
    remainder = (rf"(?P<half> and a half\b)|[ -]?(?P<number>{number})"
                 rf"(?:[ -]?(?P<unit>{small}){ends}|(?={_TIMES}\d| ?(?:$|[,)]|wide|long|deep|high|tall|by )))")
    flags = re.IGNORECASE | re.ASCII
    return _Patterns(
        re.compile(rf"(?<![\w.])(?:{number}|an?\b)", flags),
        re.compile(rf"(?P<number>{number}|an?\b(?= ))(?:{unit})?", flags),
        re.compile(remainder, flags),
        re.compile(rf"(?P<times>{_TIMES})|(?P<and> and )| ?- ?| to ", flags),
    )

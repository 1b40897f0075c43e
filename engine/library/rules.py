"""Rules for the values in a preset. Each raises a `Fault` that names the field."""

import re
from collections.abc import Callable, Collection, Mapping
from difflib import get_close_matches
from typing import Any

Rule = Callable[[Any, str], None]  # A value, and the path of its field.
Names = Callable[[], Collection[str]]  # Asked when they are needed, since the user's files add to them.

MOST_ENTRIES = 2000
LONGEST_TEXT = 2000


class Fault(Exception):
    def __init__(self, field: str, problem: str) -> None:
        super().__init__(f"{field or 'the file'} {problem}")


def inside(field: str, key: str) -> str:
    key = key if re.fullmatch(r"[\w-]{1,60}", key) else shown(key)
    return f"{field}.{key}" if field else key


def shown(value: Any) -> str:
    if isinstance(value, dict | list):
        return "a table" if isinstance(value, dict) else f"a list of {len(value)}"
    if isinstance(value, int) and abs(value) > 10**15:
        return "a huge number"
    if isinstance(value, str):
        return '"' + "".join(letter if letter.isprintable() else "?" for letter in value[:60]) + '"'
    return str(value).lower()


def advice(word: str, known: Collection[str]) -> str:
    if close := get_close_matches(word[:60].lower(), known, 1):
        return f' (did you mean "{close[0]}"?)'
    return f" (there are: {', '.join(map(shown, sorted(known)))})" if 0 < len(known) <= 8 else ""


def flag(value: Any, field: str) -> None:
    if not isinstance(value, bool):
        raise Fault(field, f"must be true or false, not {shown(value)}")


def text(value: Any, field: str) -> None:
    if not isinstance(value, str) or len(value) > LONGEST_TEXT or re.search(r"[\0-\x1f]", value):
        raise Fault(field, f"must be one line of text in quotes, not {shown(value)}")


def matching(pattern: str, what: str) -> Rule:
    def check(value: Any, field: str) -> None:
        if not isinstance(value, str) or not re.fullmatch(pattern, value):
            raise Fault(field, f"must be {what}, not {shown(value)}")

    return check


identifier = matching("[a-z][a-z0-9_]{0,39}", "a name of small letters, digits and underscores")
label = matching(r"(?=.*\S)[^\0-\x1f]{1,80}", "a name of 1 to 80 letters")
colour = matching("#[0-9a-fA-F]{6}", 'a colour such as "#b08d63"')


def number(least: float, most: float, whole: bool = False) -> Rule:
    def check(value: Any, field: str) -> None:
        if type(value) not in ((int,) if whole else (int, float)) or not least <= value <= most:
            raise Fault(field, f"must be a {'whole ' * whole}number from {least:g} to {most:g}, not {shown(value)}")

    return check


share = number(0, 1)


def one_of(what: str, names: Names | Collection[str]) -> Rule:
    def check(value: Any, field: str) -> None:
        known = names() if callable(names) else names
        if not isinstance(value, str):
            raise Fault(field, f"must name one {what} in quotes, not {shown(value)}")
        if value not in known:
            raise Fault(field, f"names the unknown {what} {shown(value)}{advice(value, known)}")

    return check


def list_of(rule: Rule, least: int = 0, most: int = MOST_ENTRIES) -> Rule:
    def check(value: Any, field: str) -> None:
        if not isinstance(value, list) or not least <= len(value) <= most:
            count = least if least == most else f"{least} to {most}"
            raise Fault(field, f"must be a list of {count} values, not {shown(value)}")
        for place, entry in enumerate(value, 1):
            rule(entry, f"{field}[{place}]")

    return check


def row_of(*rules: Rule) -> Rule:
    def check(value: Any, field: str) -> None:
        list_of(anything, len(rules), len(rules))(value, field)
        for place, (rule, entry) in enumerate(zip(rules, value, strict=True), 1):
            rule(entry, f"{field}[{place}]")

    return check


def rising(rule: Rule, count: int) -> Rule:
    def check(value: Any, field: str) -> None:
        list_of(rule, count, count)(value, field)
        if value != sorted(value):
            raise Fault(field, f"must run from the least to the most, not {value}")

    return check


def by_type(usual: Rule, **others: Rule) -> Rule:
    """`others` are by the name of a Python type: `by_type(name, list=list_of(name))`."""
    return lambda value, field: others.get(type(value).__name__, usual)(value, field)


def table_of(key_rule: Rule, rule: Rule) -> Rule:
    """A table whose keys the user chooses."""
    def check(value: Any, field: str) -> None:
        _must_be_table(value, field)
        for key, entry in value.items():
            key_rule(key, inside(field, key))
            rule(entry, inside(field, key))

    return check


def fields(rules: Mapping[str, Rule], required: Collection[str] = ()) -> Rule:
    def check(value: Any, field: str) -> None:
        _must_be_table(value, field)
        for key, entry in value.items():
            if key not in rules:
                raise Fault(inside(field, key), f"is an unknown field{advice(key, rules)}")
            rules[key](entry, inside(field, key))
        require(value, field, required)

    return check


def require(table: Collection[str], field: str, keys: Collection[str]) -> None:
    for key in keys:
        if key not in table:
            raise Fault(inside(field, key), "is missing")


def all_of(*rules: Rule) -> Rule:
    def check(value: Any, field: str) -> None:
        for rule in rules:
            rule(value, field)

    return check


def anything(value: Any, field: str) -> None:
    """For a value that another rule checks."""


def _must_be_table(value: Any, field: str) -> None:
    if not isinstance(value, dict):
        raise Fault(field, f"must be a table, not {shown(value)}")
    if len(value) > MOST_ENTRIES:
        raise Fault(field, f"has more than {MOST_ENTRIES} entries")

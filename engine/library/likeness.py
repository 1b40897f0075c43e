"""A rule for a file of settings, learned from the shipped one: a value must be like those that stand in its place."""

from collections.abc import Mapping
from typing import Any

from ..furnish.templates import all_groups
from ..presets import read_preset
from .rules import Rule, by_type, colour, fields, flag, list_of, number, one_of, row_of, table_of

LEEWAY = 4  # How many times smaller or larger than the shipped ones a number may be.


def like(samples: list[Any], stated: Mapping[str, Rule]) -> Rule:
    """`stated` rules are for the fields of those names, at any depth."""
    rules = {}
    for name in dict.fromkeys(map(_type_name, samples)):
        same = [sample for sample in samples if _type_name(sample) == name]
        rules[name] = (_table(same, stated) if name == "dict" else _list(same, stated) if name == "list"
                       else _text(same) if name == "str" else flag if name == "bool" else _number(same))
    return by_type(rules.get("int") or next(iter(rules.values())), **rules)


def _type_name(value: Any) -> str:
    return "int" if isinstance(value, float) else type(value).__name__


def _number(samples: list[float]) -> Rule:
    least, most = min(samples), max(samples)
    if least < 0:
        return number(-LEEWAY * max(-least, most), LEEWAY * max(-least, most))
    is_whole = all(isinstance(sample, int) for sample in samples)
    return number(-(-least // LEEWAY) if is_whole else least / LEEWAY, LEEWAY * most or 1, is_whole)


def _names(samples: list[str]) -> Rule | None:
    """Where they are all of a sort to which the user can add."""
    kinds, rooms = read_preset("items"), read_preset("rooms")
    shapes = [f"{kind}{mark}{form}" for kind in kinds for form in kinds[kind].get("forms", ()) for mark in "._"]
    sorts = {"item kind": [*kinds], "room type": [*rooms, *{"any", "default"}.intersection(samples)],
             "item kind or form": [*kinds, *shapes, *{"any", "default"}.intersection(samples)],
             "group or item kind": [*kinds, *all_groups()]}
    return next((one_of(what, known) for what, known in sorts.items() if set(samples) <= set(known)), None)


def _text(samples: list[str]) -> Rule:
    if all(sample.startswith("#") for sample in samples):
        return colour
    return _names(samples) or one_of("word", set(samples))


def _list(samples: list[list[Any]], stated: Mapping[str, Rule]) -> Rule:
    entries, lengths = [entry for sample in samples for entry in sample], {len(sample) for sample in samples}
    is_figures = all(_type_name(entry) == "int" for entry in entries)
    if len(lengths) == 1 and (is_figures or (len(samples) > 2 and max(lengths) > 1)):
        return row_of(*(like(list(column), stated) for column in zip(*samples, strict=True)))
    return list_of(like(entries, stated), min(1, *lengths))


def _table(samples: list[dict[str, Any]], stated: Mapping[str, Rule]) -> Rule:
    keys = list(dict.fromkeys(key for sample in samples for key in sample))
    if keys and (names := _names(keys)):
        return table_of(names, like([value for sample in samples for value in sample.values()], stated))
    return fields({key: stated.get(key) or like([sample[key] for sample in samples if key in sample], stated)
                   for key in keys}, [key for key in keys if all(key in sample for sample in samples)])

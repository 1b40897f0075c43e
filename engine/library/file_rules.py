"""The rule for each file, in the order in which they are read: a file may use what those before it add."""

from collections.abc import Mapping
from functools import partial
from typing import Any

from ..presets import read_preset, shipped_preset
from ..shapes.styles import style_names
from . import look_rules, room_rules, template_rules
from .likeness import like
from .rules import Rule, anything, fields, flag, inside, label, list_of, matching, number, one_of, share, table_of, text

_phrases = list_of(matching(r"[^\0-\x1fA-Z{}]*[^\s{}A-Z][^\0-\x1fA-Z{}]*", "words in small letters"), most=500)
_weight = number(0, 100)


def _settings(name: str, stated: Mapping[str, Rule] | None = None) -> Rule:
    return lambda table, field: like([shipped_preset(name)], stated or {})(table, field)


def _vocabulary(name: str, open_tables: Mapping[str, Rule]) -> Rule:
    """Any list of words may grow, and the `open_tables` may get new meanings."""
    def check(shipped: Any, value: Any, field: str) -> None:
        if value == shipped:
            return
        if field in open_tables:
            table_of(open_tables[field], anything)(value, field)
            for key, words in value.items():
                check(shipped.get(key, []), words, inside(field, key))
        elif isinstance(shipped, dict):
            fields({key: partial(check, entry) for key, entry in shipped.items()})(value, field)
        elif isinstance(shipped, list) and all(isinstance(word, str) for word in shipped):
            _phrases(value[len(shipped):] if isinstance(value, list) else value, field)
        else:
            like([shipped], {})(value, field)

    return lambda table, field: check(shipped_preset(name), table, field)


def _same_keys(name: str, key: str, rule: Rule) -> Rule:
    return fields(dict.fromkeys(shipped_preset(name)[key], rule))


_stances = table_of(room_rules.item_kind, table_of(one_of("stance", (
    "under_window", "by_window", "facing_window", "by_door", "facing_door", "in_corner", "present")), number(-20, 20)))

# By the name of a file, or of a folder that may hold any number of them.
RULES: dict[str, Rule] = {
    "items": room_rules.ITEMS,
    "rooms": room_rules.ROOMS,
    "templates/": template_rules.templates,
    "examples/": room_rules.EXAMPLES,
    "agents": template_rules.agents,
    "looks/textures": look_rules.textures,
    "looks/materials": look_rules.MATERIALS,
    "looks/colours": look_rules.COLOURS,
    "looks/defaults": look_rules.defaults,
    "styles/": look_rules.style,
    "words": _vocabulary("words", {"room": one_of("room type", lambda: [*read_preset("rooms"),
                                                                         *shipped_preset("words")["room"]]),
                                   "style": one_of("style", style_names)}),
    "furniture_words": _vocabulary("furniture_words", {"thing": room_rules.item_kind}),
    "descriptions": fields({"example": list_of(fields({"name": label, "text": text}, ("name", "text")), 1, 200)}),
    "house": _settings("house", {"score": _same_keys("house", "score", _weight),
                                 "storey_height": number(2.3, 6), "door_height": number(1.9, 2.25)}),
    "furnishing": _settings("furnishing", {
        "likes": _stances, "likes_in": table_of(room_rules.room_type, _stances), "fullest": share,
        "swaps": list_of(table_of(template_rules.group_or_kind, label))}),
    "clutter": _settings("clutter"),
    "export": _settings("export", {"engines": _same_keys("export", "engines", fields({
        "convex": matching(r"[\w-]*\{name\}[\w-]*\{number(:0\d)?\}[\w-]*", "a name with {name} and then {number}"),
        "concave": matching(r"([\w-]*\{name\}[\w-]*)?", "a name with {name}"), "hidden": flag, "watt": _weight}))}),
    **{name: _settings(name) for name in ("wishes", "learning", "shell", "exterior", "activities", "buildings",
                                          "sketch", "looks/surfaces", "looks/light", "looks/camera", "drawing/look")},
    "drawing/symbols": _settings("drawing/symbols", {"kinds": list_of(label, 1)}),
}

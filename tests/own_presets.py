"""Writes presets as a user would, and spoils them."""

import copy
import json
import math

ODD = [math.nan, math.inf, -math.inf, -1, 0, 1e9, 10**30, 1e-9, "", "throne", True, [], {}, [[]], [1], ["x"], {"x": 1}]
NOOK = {"name": "Nook", "types": ["study"], "room": [[0, 0], [4, 0], [4, 3], [0, 3]], "pieces": [
    {"item": "armchair", "at": [1.5, 2.3, 0], "size": [0.83, 0.81, 0.85], "angle": 25, "vital": True},
    {"item": "side_table", "at": [2.4, 2.6, 0], "size": [0.41, 0.41, 0.5]},
    {"item": "table_lamp", "at": [2.4, 2.65, 0.5], "size": [0.21, 0.21, 0.4], "on": 2},
    {"item": "painting", "at": [2.4, 2.985, 1.3], "size": [0.61, 0.03, 0.5], "on": "wall"},
]}


def toml(value, is_file=True):
    if isinstance(value, dict):
        lines = [f"{json.dumps(key, ensure_ascii=False)} = {toml(entry, False)}" for key, entry in value.items()]
        return "\n".join(lines) if is_file else f"{{{', '.join(lines)}}}"
    if isinstance(value, list):
        return f"[{', '.join(toml(entry, False) for entry in value)}]"
    return repr(value) if isinstance(value, float) else json.dumps(value, ensure_ascii=False)


def places(value):
    """Each container in it, with each of its keys."""
    for key in list(value) if isinstance(value, dict) else range(len(value)) if isinstance(value, list) else ():
        yield value, key
        yield from places(value[key])


def mutated(table, rng, odd_share=0.5):
    """With one value removed, renamed, made odd, scaled, or swapped for another of the file."""
    table = copy.deepcopy(table)
    found = list(places(table))
    (holder, key), luck = rng.choice(found), rng.random()
    value = holder[key]
    if luck < odd_share:
        holder[key] = copy.deepcopy(rng.choice(ODD))
    elif rng.random() < 0.2:
        del holder[key]
        if isinstance(holder, dict) and rng.random() < 0.5:
            holder[rng.choice([name for _, name in found if isinstance(name, str)])] = value
    elif type(value) in (int, float):
        holder[key] = type(value)(value * rng.choice((0, 0.26, 0.5, 2, 3.9, -1)))
    else:
        alike = [other[name] for other, name in found if type(other[name]) is type(value)]
        holder[key] = copy.deepcopy(rng.choice(alike))
    return table

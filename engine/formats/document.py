"""The house document: a House as JSON, and back. `docs/document.md` lists the fields."""

import json
import math
from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from dataclasses import asdict
from typing import Any, TypeVar

from ..errors import DocumentError
from ..geometry import signed_area
from ..model import (
    AUTO,
    FIXED_SUPPORTS,
    ROOFS,
    Furnishing,
    House,
    Item,
    Opening,
    Point,
    Polygon,
    Room,
    Segment,
    Stair,
    Storey,
    Vector,
)
from .files import FilePath, read_text
from .wanted import wanted_from_document, wanted_to_document

FORMAT = "housewright"
VERSION = 1
OPENING_KINDS = ("door", "window", "open")
UNSCALED = (1.0, 1.0, 1.0)

Document = dict[str, Any]
Part = TypeVar("Part")


def to_document(house: House) -> Document:
    return {
        "format": FORMAT,
        "version": VERSION,
        "description": house.description,
        "seed": house.seed,
        "style": house.style,
        "roof": house.roof,
        "notes": list(house.notes),
        "score": dict(house.score),
        "furnishing": asdict(house.furnishing),
        **({} if house.shell else {"shell": False}),
        "storeys": [{"elevation": s.elevation, "height": s.height} for s in house.storeys],
        "rooms": [
            {"id": r.id, "type": r.type, "storey": r.storey, "polygon": _lists(r.polygon),
             **_if_set(wanted=wanted_to_document(r.wanted), most=dict(r.most))} for r in house.rooms],
        "openings": [
            {"id": o.id, "kind": o.kind, "rooms": list(o.rooms), "segment": _lists(o.segment), "sill": o.sill,
             "height": o.height, **_if_set(swing=o.swing, form=o.form)} for o in house.openings],
        "stairs": [
            {"from": s.lower, "to": s.upper, "polygon": _lists(s.polygon), "bottom": _lists(s.bottom),
             "top": _lists(s.top)} for s in house.stairs],
        "items": [
            {"id": i.id, "kind": i.kind, "room": i.room, "position": list(i.position), "size": list(i.size),
             "angle": i.angle, "support": i.support, **_if_set(form=i.form, colour=i.colour, parent=i.parent),
             **_if_set(pinned=i.pinned, tilt=any(i.tilt) and list(i.tilt), scale=i.scale != UNSCALED and list(i.scale))}
            for i in house.items],
    }


def to_json(house: House) -> str:
    """The document as text, with one line for each room, opening and item."""
    def spell(value: Any) -> str:
        if isinstance(value, list) and value:
            return "[\n" + ",\n".join(f"  {json.dumps(row)}" for row in value) + "\n ]"
        return json.dumps(value)

    return "{\n" + ",\n".join(f' "{key}": {spell(value)}' for key, value in to_document(house).items()) + "\n}\n"


def load(source: Mapping[str, Any] | FilePath) -> House:
    """The house in a document, or in the JSON file at a path."""
    if isinstance(source, Mapping):
        return from_document(source)
    if not isinstance(source, str) and not hasattr(source, "__fspath__"):
        raise DocumentError(f"A house is loaded from a dict or a path, not from {type(source).__name__}.")
    return from_json(read_text(source), source)


def from_json(text: str, source: FilePath) -> House:
    try:
        return from_document(json.loads(text))
    except (ValueError, RecursionError) as error:
        raise DocumentError(f"{source} is not valid JSON: {error}.") from error
    except DocumentError as error:
        raise DocumentError(f"{source}: {error}") from error


def from_document(document: object) -> House:
    if not isinstance(document, Mapping) or document.get("format") != FORMAT:
        raise DocumentError(f'This is not a house document: it has no "format": "{FORMAT}".')
    top = _Fields(document, "the document")
    if (version := top.whole("version")) != VERSION:
        advice = "Update Housewright to open it" if version > VERSION else "No release wrote that"
        raise DocumentError(f"The document has version {version}, and this release reads version {VERSION}. {advice}.")
    score = _Fields(document.get("score", {}), "the score")
    house = House(
        storeys=top.parts("storeys", _storey),
        rooms=top.parts("rooms", _room),
        openings=top.parts("openings", _opening),
        stairs=top.parts("stairs", _stair, []),
        items=top.parts("items", _item, []),
        style=top.text("style", ""),
        roof=top.get("roof", lambda value: value in ("", *ROOFS), " or ".join(ROOFS), ""),
        seed=top.whole("seed", 0),
        description=top.text("description", ""),
        notes=top.texts("notes", []),
        score=tuple((name, score.number(name)) for name in score.table),
        furnishing=_furnishing(_Fields(document.get("furnishing", {}), "the furnishing")),
        shell=top.flag("shell", True),
    )
    _check_references(house)
    return house


def _if_set(**fields: object) -> dict[str, object]:
    return {key: value for key, value in fields.items() if value}


def _lists(points: Sequence[Point]) -> list[list[float]]:
    return [list(point) for point in points]


def _is_number(value: Any) -> bool:
    return isinstance(value, int | float) and not isinstance(value, bool) and abs(value) < 1e9


def _are(value: Any, test: Callable[[Any], bool], least: int = 0, most: float = math.inf) -> bool:
    return isinstance(value, list | tuple) and least <= len(value) <= most and all(map(test, value))


def _is_point(value: Any) -> bool:
    return _are(value, _is_number, 2, 2)


class _Fields:
    """One JSON object, read field by field, with errors that say which field of what is wrong."""

    def __init__(self, table: object, name: str) -> None:
        if not isinstance(table, Mapping):
            raise DocumentError(f"{name.capitalize()} must be an object with fields.")
        self.table = table
        self.name = f"{name} ({table['id']})" if "id" in table else name

    def get(self, key: str, test: Callable[[Any], bool], wanted: str, default: Any = None) -> Any:
        value = self.table.get(key, default)
        if value is None:
            raise DocumentError(f'The field "{key}" is missing from {self.name}.')
        if not test(value):
            raise DocumentError(f'The field "{key}" of {self.name} must be {wanted}, not {value!r:.60}.')
        return value

    def text(self, key: str, default: str | None = None) -> str:
        return str(self.get(key, lambda value: isinstance(value, str), "text", default))

    def texts(self, key: str, default: list[str] | None = None) -> tuple[str, ...]:
        return tuple(self.get(key, lambda v: _are(v, lambda word: isinstance(word, str)), "a list of texts", default))

    def whole(self, key: str, default: int | None = None) -> int:
        return int(
            self.get(
                key,
                lambda value: type(value) is int or (_is_number(value) and value % 1 == 0),
                "a whole number",
                default,
            )
        )

    def flag(self, key: str, default: bool) -> bool:
        return bool(self.get(key, lambda value: isinstance(value, bool), "true or false", default))

    def number(self, key: str) -> float:
        return float(self.get(key, _is_number, "a number"))

    def length(self, key: str) -> float:
        return float(self.get(key, lambda value: _is_number(value) and value > 0, "a number above 0"))

    def vector(self, key: str) -> Vector:
        x, y, z = self.get(key, lambda value: _are(value, _is_number, 3, 3), "three numbers")
        return float(x), float(y), float(z)

    def segment(self, key: str) -> Segment:
        (ax, ay), (bx, by) = self.get(key, lambda v: _are(v, _is_point, 2, 2) and v[0] != v[1], "two different points")
        return (float(ax), float(ay)), (float(bx), float(by))

    def polygon(self, key: str) -> Polygon:
        points = self.get(key, lambda value: _are(value, _is_point, 3), "three or more points")
        polygon = tuple((float(x), float(y)) for x, y in points)
        return polygon if signed_area(polygon) >= 0 else polygon[::-1]

    def parts(self, key: str, read: Callable[["_Fields"], Part], default: list[Any] | None = None) -> tuple[Part, ...]:
        rows = self.get(key, lambda value: isinstance(value, list | tuple), "a list", default)
        return tuple(read(_Fields(row, f"{key[:-1]} {number}")) for number, row in enumerate(rows, 1))


def _storey(fields: _Fields) -> Storey:
    return Storey(fields.number("elevation"), fields.length("height"))


def _room(fields: _Fields) -> Room:
    most = _Fields(fields.table.get("most", {}), f'the "most" of {fields.name}')
    return Room(fields.text("id"), fields.text("type", AUTO), fields.whole("storey"), fields.polygon("polygon"),
                wanted_from_document(fields.table.get("wanted", {}), fields.name),
                tuple((kind, max(0, most.whole(kind))) for kind in most.table))


def _furnishing(fields: _Fields) -> Furnishing:
    return Furnishing(**{name: float(fields.get(name, lambda v: _is_number(v) and 0 <= v <= 1, "from 0 to 1", usual))
                         for name, usual in asdict(Furnishing()).items()})


def _opening(fields: _Fields) -> Opening:
    kind = fields.get("kind", lambda value: value in OPENING_KINDS, " or ".join(OPENING_KINDS))
    rooms = fields.get("rooms", lambda v: _are(v, lambda room: isinstance(room, str), 1, 2), "one or two room ids")
    swing = fields.get("swing", lambda value: value in ("", *rooms), "one of its rooms", "")
    return Opening(fields.text("id"), kind, tuple(rooms), fields.segment("segment"), fields.number("sill"),
                   fields.length("height"), swing, fields.text("form", ""))


def _stair(fields: _Fields) -> Stair:
    return Stair(fields.text("from"), fields.text("to"), fields.polygon("polygon"), fields.segment("bottom"),
                 fields.segment("top"))


def _item(fields: _Fields) -> Item:
    size = fields.vector("size")
    fields.get("size", lambda _: min(size) > 0, "three numbers above 0")
    tilt = fields.get("tilt", _is_point, "two numbers", (0, 0))
    x, y, z = fields.get("scale", lambda v: _are(v, lambda n: _is_number(n) and abs(n) >= 1e-3, 3, 3),
                         "three numbers other than 0", UNSCALED)
    return Item(fields.text("id"), fields.text("kind"), fields.text("room"), fields.vector("position"), size,
                fields.number("angle"), fields.text("support"), fields.text("form", ""), fields.text("colour", ""),
                fields.text("parent", ""), fields.flag("pinned", False), (float(tilt[0]), float(tilt[1])),
                (float(x), float(y), float(z)))


def _check_references(house: House) -> None:
    if not house.rooms:
        raise DocumentError("The document has no rooms.")
    for name, parts in (("rooms", house.rooms), ("openings", house.openings), ("items", house.items)):
        for part_id, times in Counter(part.id for part in parts).most_common(1):
            if times > 1:
                raise DocumentError(f'{times} {name} have the id "{part_id}".')
    for room in house.rooms:
        if not 0 <= room.storey < len(house.storeys):
            raise DocumentError(f'The room "{room.id}" is on storey {room.storey}, which the document does not have.')
        if signed_area(room.polygon) < 1e-4:
            raise DocumentError(f'The polygon of the room "{room.id}" encloses no floor.')
    room_ids = {room.id for room in house.rooms}
    uses = [(f'opening "{o.id}"', room) for o in house.openings for room in o.rooms]
    uses += [(f'item "{i.id}"', i.room) for i in house.items]
    uses += [("stair", room) for s in house.stairs for room in (s.lower, s.upper)]
    for user, room_id in uses:
        if room_id not in room_ids:
            raise DocumentError(f'The {user} names the room "{room_id}", which the document does not have.')
    _check_supports(house)


def _check_supports(house: House) -> None:
    links = {item.id: item.parent if item.support in FIXED_SUPPORTS else item.support for item in house.items}
    for item in house.items:
        chain, link = {item.id}, links[item.id]
        verb = "follows" if item.support in FIXED_SUPPORTS else "rests on"
        while link or (len(chain) == 1 and item.support not in FIXED_SUPPORTS):
            if link not in links:
                raise DocumentError(f'The item "{item.id}" {verb} "{link}", which the document does not have.')
            if link in chain:
                raise DocumentError(f'The item "{item.id}" rests, in the end, on itself.')
            chain.add(link)
            link = links[link]

"""What the things of one room come to: each a kind, with links in the furnisher's terms."""

import math
from dataclasses import replace

from ...items import ItemKind, item_kinds
from ...presets import Table, read_preset
from .lexicon import preset
from .things import Link, Thing

SEATS = ("chair", "stool")
SCALES = {"large": 0.45, "small": -0.6}  # From a kind's usual width toward its most or its least.


def settle_kind(thing: Thing, things: list[Thing], room: str) -> None:
    tied = [other.kind for other in things for link in other.links if link.other is thing]
    meanings = preset()["meanings"].get(thing.kind, ())
    thing.kind = next((entry["kind"] for entry in meanings if _applies(entry, thing, tied, room)), thing.kind)


def settle_size(thing: Thing, ignored: list[str]) -> None:
    kind = item_kinds()[thing.kind]
    ranges = kind.width, kind.depth, kind.height
    thing.form = thing.form or next((form for form in thing.adjectives if form in kind.forms), "")
    if 0 in thing.size and 1 in thing.size and (thing.size[0] > thing.size[1]) != (kind.width.usual > kind.depth.usual):
        thing.size[0], thing.size[1] = thing.size[1], thing.size[0]
    elif kind.depth.usual > kind.width.usual and list(thing.size) == [0] and thing.size[0] > kind.width.most:
        thing.size = {1: thing.size[0]}  # A bed that is "2 m long".
    for axis, stated in thing.size.items():
        thing.size[axis] = ranges[axis].clamp(stated)
        if abs(thing.size[axis] - stated) > 0.1 * stated:
            least, _, most = ranges[axis]
            ignored.append(f"{stated:g} m (a {thing.kind.replace('_', ' ')} has {least:g} to {most:g} m)")
    scale = math.fsum(SCALES.get(word, 0.0) for word in set(thing.adjectives))
    if width := thing.stated_width():
        thing.size.setdefault(0, width)
    elif scale and kind.support != "item" and thing.kind not in ("rug", "dining_table", "conference_table", "curtain"):
        reach = kind.width.most - kind.width.usual if scale > 0 else kind.width.usual - kind.width.least
        thing.size.setdefault(0, round(kind.width.usual + scale * reach, 2))
    if "tall" in thing.adjectives and kind.support != "item":
        thing.size.setdefault(2, round(min(2.1, (kind.height.usual + kind.height.most) / 2), 2))


def settle_links(things: list[Thing], ignored: list[str]) -> None:
    stated = [(thing, link) for thing in things for link in thing.links]
    for thing in things:
        thing.links = []
    for thing, link in stated:
        if isinstance(link.other, str):
            _to_landmark(thing, link, link.other)
        elif link.other.count and not _to_thing(thing, link, link.other) and link.sentence:
            ignored.append(f"{thing.kind} {link.relation} {link.other.kind}".replace("_", " "))


def is_carried(thing: Thing) -> bool:
    return any(link.relation == "on" and link.wanted for link in thing.links) \
        or (item_kinds()[thing.kind].support == "item" and thing.form != "wall")


def _applies(entry: Table, thing: Thing, tied: list[str], room: str) -> bool:
    def is_met(link: Link) -> bool:
        kind = link.other if isinstance(link.other, str) else link.other.kind
        relation = (
            "ceiling" if kind == "ceiling" else "mounted" if kind == "wall" and link.relation == "on" else link.relation
        )
        return relation in entry["relation"] and kind in entry.get("to", [kind]) and (relation, kind) != ("on", "floor")

    return room in entry.get("room", [room]) and ("has" not in entry or not set(tied).isdisjoint(entry["has"])) \
        and ("relation" not in entry or any(map(is_met, thing.links)))


def _to_landmark(thing: Thing, link: Link, mark: str) -> None:
    kind, relation = item_kinds()[thing.kind], link.relation
    if mark in ("wall", "left", "right", "front", "back") and relation in ("on", "mounted") and "wall" in kind.forms:
        thing.form = "wall"
    if (kind.support == "ceiling" and mark != "middle") or (
        mark == "wall" and (kind.support == "wall" or thing.form == "wall")
    ):
        return
    if mark in ("window", "door"):
        relation = (
            "distance" if link.distance else relation if relation in ("facing", "opposite", "under", "far") else "near"
        )
        if thing.kind != "curtain":
            thing.links.append(replace(link, relation=relation))
    elif mark == "corner" and link.to_each and not thing.is_counted:
        thing.count = 3  # The fourth has the door.
        thing.links.append(replace(link, relation="near"))
    elif mark in ("corner", "middle") or (
        mark not in ("here", "floor", "ceiling") and relation not in ("facing", "opposite")
    ):
        thing.links.append(replace(link, relation="near", wanted=link.wanted != (relation == "far")))


def _to_thing(thing: Thing, link: Link, other: Thing) -> bool:
    """False where it cannot be built."""
    kind, host, relation = item_kinds()[thing.kind], item_kinds()[other.kind], link.relation
    tables = (*read_preset("wishes")["seated_all_round"], *read_preset("wishes")["seated_in_front"])
    if link.to_each and link.wanted and other is not thing:
        thing.count = min(read_preset("wishes")["most_of_a_kind"], thing.count * other.count)
    if link.distance:
        relation = "distance"
    elif thing.kind in SEATS and other.kind in tables and relation not in ("far", "near", "behind", "opposite"):
        relation = "around"
    elif relation in ("on", "in", "with", "aside") or (relation in ("left", "right") and kind.support == "item"):
        return _put_on(thing, link, other, kind, host) or relation in ("with", "aside")
    elif relation == "under" and kind.height.usual > 0.035:
        if item_kinds()[other.kind].support in ("wall", "ceiling") or other.form == "wall":
            other.links.append(replace(link, relation="above", other=thing, count=0))
            return True
        return _put_on(other, replace(link, other=thing, count=0), thing, host, kind)
    elif relation in ("above", "mounted"):
        thing.form = "wall" if "wall" in kind.forms else thing.form
        if kind.support not in ("wall", "ceiling") and thing.form != "wall":
            return _put_on(thing, link, other, kind, host)
        relation = "above"
    elif other is thing and thing.count < 2:
        return True
    elif relation == "facing" and other is thing:
        relation = "opposite"
    elif relation in ("at", "against", "from"):
        relation = "next_to"
    elif relation == "around" and thing.kind == "nightstand":
        relation = "flanking"
    thing.links.append(replace(link, relation=relation))
    return True


def _put_on(thing: Thing, link: Link, other: Thing, kind: ItemKind, host: ItemKind) -> bool:
    wishes = read_preset("wishes")
    if other.kind == "rug" and kind.support == "floor":
        other.links.append(replace(link, relation="under", other=thing, count=1))
    elif kind.support == "item" or thing.kind in wishes["also_on_tops"]:
        if other.kind in ("bookshelf", "shelf"):
            other.kind, other.form = "bookshelf", "open"
        elif not host.top and other.kind not in wishes["also_carry"]:
            return False
        thing.links.append(replace(link, relation="on", count=0))
    elif (kind.support == "wall" and host.top) or (thing.kind, other.kind) in (("mirror", "basin"), ("hood", "stove")):
        thing.links.append(replace(link, relation="above", sentence=link.sentence * (link.relation != "with")))
    else:
        return False
    return True

"""Wishes for one room that cannot all hold, found before any search."""

from collections.abc import Iterator
from itertools import combinations

from ...errors import DescriptionError
from ...solve.order import Before, find_cycle
from ..quoting import quoted
from .things import Link, Thing

# The least and the most that a relation leaves between two things.
SPANS = {
    "on": (0, 0),
    "above": (0, 0.1),
    "next_to": (0, 0.5),
    "flanking": (0, 0.5),
    "foot": (0, 0.5),
    "around": (0, 0.6),
    "near": (0, 1.2),
    "left": (0, 1.2),
    "right": (0, 1.2),
    "behind": (0, 1.2),
    "far": (2.0, 999),
}
# Each relation that orders two things: on which axis, and whether the subject comes first.
ORDERS = {
    "on": ("up", False),
    "above": ("up", False),
    "under": ("up", True),
    "left": ("x", True),
    "right": ("x", False),
}


def refuse_conflicts(things: list[Thing]) -> None:
    for sentences, why in (*_bans(things), *_pairs(things), *_cycles(things)):
        if all(sentences):
            raise DescriptionError(f"This cannot be built, because {why}: {quoted(sentences)}.")


def _name(thing: Thing | str) -> str:
    return (thing if isinstance(thing, str) else thing.kind).replace("_", " ")


def _bans(things: list[Thing]) -> Iterator[tuple[list[str], str]]:
    wanted = {thing.kind: thing for thing in things if thing.count}
    for ban in (thing for thing in things if not thing.count and thing.kind in wanted):
        yield [ban.sentence, wanted[ban.kind].sentence], f"it both asks for a {_name(ban)} and forbids it"


def _pairs(things: list[Thing]) -> Iterator[tuple[list[str], str]]:
    between: dict[frozenset[Thing | str], list[tuple[Thing, Link]]] = {}
    for thing in things:
        whole = [link for link in thing.links if not link.count]
        marks = {link.other: link for link in whole if link.wanted and isinstance(link.other, str)}
        for mark in ("corner", "wall", "left", "right", "front", "back") if "middle" in marks else ():
            if mark in marks and thing.kind != "rug" and marks[mark].sentence != marks["middle"].sentence:
                yield [marks["middle"].sentence, marks[mark].sentence], f"the {_name(thing)} cannot be in two places"
        for link in whole:
            between.setdefault(frozenset((thing, link.other)), []).append((thing, link))
    for links in between.values():
        distinct = {(id(thing), link.relation, link.wanted, link.distance): (thing, link) for thing, link in links}
        for (a, first), (b, second) in combinations(list(distinct.values())[:20], 2):
            is_same = first.relation == second.relation and (a is b or first.relation in ("next_to", "near"))
            if is_same and first.wanted != second.wanted and first.distance == second.distance:
                yield [first.sentence, second.sentence], "it both states and denies the same"
            (low, high), (other_low, other_high) = _span(first), _span(second)
            if max(low, other_low) > min(high, other_high):
                yield (
                    [first.sentence, second.sentence],
                    f"no distance suits the {_name(a)} and the {_name(first.other)}",
                )


def _span(link: Link) -> tuple[float, float]:
    if not link.wanted:
        return 0, 999
    return (0.95 * link.distance, 1.05 * link.distance) if link.distance else SPANS.get(link.relation, (0, 999))


def _cycles(things: list[Thing]) -> Iterator[tuple[list[str], str]]:
    arcs = []
    for thing in things:
        for link in thing.links:
            if link.wanted and link.relation in ORDERS and isinstance(link.other, Thing) and link.other is not thing \
                    and thing.count == link.other.count == 1:
                axis, is_first = ORDERS[link.relation]
                ends = (id(thing), axis), (id(link.other), axis)
                arcs.append(Before(*(ends if is_first else ends[::-1]), True, link.sentence))
    if cycle := find_cycle(arcs):
        yield [arc.reason for arc in cycle], "no order of the furniture fits"

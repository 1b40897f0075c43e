"""Which things hang together, from the joins between them: a union-find."""

from collections.abc import Iterable, Sequence


def groups_of(count: int, joined: Iterable[Sequence[int]]) -> list[int]:
    """For each of so many things, the first of those that it is joined to."""
    leader = list(range(count))

    def find(thing: int) -> int:
        while leader[thing] != thing:
            leader[thing] = leader[leader[thing]]
            thing = leader[thing]
        return thing

    for things in joined:
        for other in things[1:]:
            first, second = sorted((find(things[0]), find(other)))
            leader[second] = first
    return [find(thing) for thing in range(count)]


def members_of(count: int, joined: Iterable[Sequence[int]]) -> list[list[int]]:
    """The things in each group, in their order."""
    members: dict[int, list[int]] = {}
    for thing, first in enumerate(groups_of(count, joined)):
        members.setdefault(first, []).append(thing)
    return list(members.values())

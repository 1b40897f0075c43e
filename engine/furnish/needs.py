"""What a room must have: the essentials of its type, and what was wanted."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace

from ..items import item_kinds
from ..rooms import room_type
from .agents.semantics import agent_of
from .agents.settling import Settler
from .pieces import Piece
from .room_state import RoomState

ESSENTIAL = 4  # Wishes that are given up for one essential.


@dataclass(frozen=True)
class Need:
    kinds: tuple[str, ...]  # Any of these will do.
    count: int = 1
    is_essential: bool = False

    def lacking(self, pieces: Iterable[Piece]) -> int:
        return max(0, self.count - sum(piece.kind in self.kinds for piece in pieces))

    def __str__(self) -> str:
        name = " or ".join(kind.replace("_", " ") for kind in self.kinds)
        return name if self.count == 1 else f"{name} ({self.count})"


def needs_of_room(type_name: str, wanted: Mapping[str, int]) -> list[Need]:
    """What stands on the floor comes first, and of that the largest. A wish overrules an essential."""
    essentials = [Need(tuple(kind for kind in entry.split("|") if wanted.get(kind, 1)), 1, True)
                  for entry in room_type(type_name).needs if not any(wanted.get(kind) for kind in entry.split("|"))]
    needs = [need for need in essentials if need.kinds] + [Need((kind,), n) for kind, n in wanted.items() if n]
    return sorted(needs, key=_precedence)


def unmet(needs: Sequence[Need], pieces: Sequence[Piece]) -> list[Need]:
    return [replace(need, count=lacking) for need in needs if (lacking := need.lacking(pieces))]


def shortfall(needs: Sequence[Need], pieces: Sequence[Piece]) -> int:
    return sum(need.count * (ESSENTIAL if need.is_essential else 1) for need in unmet(needs, pieces))


def meet(settler: Settler, needs: Sequence[Need]) -> None:
    for need in needs:
        for kind in need.kinds:
            if lacking := need.lacking(settler.state.here()):
                settle_or_call_parent(settler, kind, lacking)


def settle_or_call_parent(settler: Settler, kind: str, count: int) -> int:
    """A thing that finds nothing to stand on asks for it. Returns how many found a place."""
    settled = settler.settle(kind, count, is_needed=True)
    for host in agent_of(kind).calls * count:
        if settled < count and host not in settler.banned and settler.settle(host, 1, is_needed=True):
            settled += settler.settle(kind, count - settled, is_needed=True)
    return settled


def without_surplus(state: RoomState, wanted: Mapping[str, int]) -> RoomState:
    """The last of each kind go, with all that follows them."""
    seen: Counter[str] = Counter()
    surplus: set[int] = set()
    for piece in sorted(state.here(), key=lambda piece: not piece.wish):
        if piece.key not in surplus:
            seen[piece.kind] += 1
            if seen[piece.kind] > wanted.get(piece.kind, len(state.pieces)) and not piece.id:
                family = state.family(piece)
                surplus |= set() if any(member.wish for member in family) else {member.key for member in family}
    return state.without(surplus) if surplus else state


def _precedence(need: Need) -> tuple[bool, float]:
    kind = item_kinds()[need.kinds[0]]
    return kind.support != "floor" or kind.name == "rug", -kind.width.usual * kind.depth.usual

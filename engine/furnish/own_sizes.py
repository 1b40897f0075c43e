"""Templates at the sizes of the user's own assets, which are never stretched."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, fields, replace
from random import Random
from typing import NamedTuple

from ..assets import Asset, Assets, assets_in_use
from ..model import Vector
from ..remembered import remembered
from .pieces import Piece
from .templates import Template, room_templates

SMALLEST = -1  # In place of a turn.
SECOND_BEST = 0.6


@dataclass(frozen=True, eq=False)
class Cast(Template):
    """A template for which it is settled which of its items are assets."""

    is_own: bool = False  # Its item is one.


class Casting(NamedTuple):
    body: Cast
    passed_over: int  # Kinds that have an asset, and do without it here.
    loss: float  # Against the completeness of a fitting.


def asset_at(piece: Piece) -> Asset | None:
    assets = assets_in_use()
    if piece.kind not in assets.by_kind or piece.colour:
        return None
    return next(iter(assets.of_size(piece.kind, (*piece.size, piece.top - piece.bottom))), None)


def draw_turn(kind: str, rng: Random) -> int:
    """Draws nothing where there is no choice, so that the rest of a house is the same as without assets."""
    count = len(assets_in_use().by_kind.get(kind, ()))
    return rng.randrange(count) if count > 1 else 0


def drawn_assets(kind: str, form: str, size: Vector, rng: Random) -> list[Asset]:
    return assets_in_use().instead_of(kind, form, size, draw_turn(kind, rng))


def by_scarcity(assets: Sequence[Asset], pieces: Sequence[Piece]) -> list[Asset]:
    """First those that the room has least of."""
    return sorted(assets, key=lambda asset: sum(asset_at(piece) is asset for piece in pieces))


def as_asset(leaf: Template, asset: Asset) -> Cast:
    width, depth, height = asset.size
    return replace(built_in(leaf), width=(width, width), depth=(depth, depth), height=height,
                   form=asset.form_for(leaf.form), is_own=True)


def built_in(template: Template) -> Cast:
    return Cast(**{field.name: getattr(template, field.name) for field in fields(Template)})


def assets_for(leaf: Template, assets: Assets, turn: int = 0) -> list[Asset]:
    found = assets.instead_of(leaf.item, leaf.form, (sum(leaf.width) / 2, leaf.depth[1], leaf.height), max(0, turn))
    return sorted(found, key=lambda asset: asset.size[0] * asset.size[1]) if turn == SMALLEST else found


@remembered(2048)
def castings(template: Template, assets: Assets, turn: int) -> tuple[Casting, ...]:
    """From the best to the least: two choices of assets, the smallest ones, and then built-in models in their place.

    There are none where no asset has a part in it.
    """
    kinds = list(dict.fromkeys(leaf.item for leaf in _leaves(template) if assets_for(leaf, assets)))
    if isinstance(template, Cast) or not kinds:
        return ()
    # The main piece is the last to give way.
    kinds.sort(key=lambda kind: max(leaf.width[1] * leaf.depth[1] for leaf in _leaves(template) if leaf.item == kind))
    tries: list[tuple[int, Collection[str]]] = [(turn, ()), (turn + 1, ()), (SMALLEST, ())]
    tries += [(SMALLEST, left_out) for left_out in (*([kind] for kind in kinds), kinds[:-1], kinds)]
    found: dict[str, Casting] = {}
    for own_turn, left_out in tries:
        body = _cast(template, assets, own_turn, left_out)
        found.setdefault(repr(body), Casting(body, len(left_out), SECOND_BEST * (own_turn == SMALLEST) + len(left_out)))
    return tuple(found.values())


def turn_of(template: Template, assets: Assets) -> int:
    """Each child of a room template starts with other assets, so that rooms and variants differ."""
    return assets.seed + _numbers().get(template, 0)


@remembered()
def _numbers() -> dict[Template, int]:
    counts: dict[str, int] = {}
    numbers = {}
    for option in (option for room in room_templates() for slot in room.slots for option in slot.options):
        main = max(_leaves(option), key=lambda leaf: leaf.width[1] * leaf.depth[1])
        numbers[option] = counts[main.item] = counts.get(main.item, -1) + 1
    return numbers


def _leaves(template: Template) -> Iterator[Template]:
    if template.item:
        yield template
    for child in (*template.row, *template.column, *filter(None, [template.seat])):
        yield from _leaves(child)


def _cast(template: Template, assets: Assets, turn: int, left_out: Collection[str]) -> Cast:
    def cast(child: Template) -> Cast:
        return _cast(child, assets, turn, left_out)

    own = assets_for(template, assets, turn) if template.item and template.item not in left_out else []
    return replace(as_asset(template, own[0]) if own else built_in(template), row=tuple(map(cast, template.row)),
                   column=tuple(map(cast, template.column)), seat=template.seat and cast(template.seat))

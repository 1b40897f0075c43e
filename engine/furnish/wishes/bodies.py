"""The pieces that stand for a wish: at its size, and a table with its seats."""

import math
from collections.abc import Iterator
from dataclasses import replace

from ...assets import Assets, assets_in_use
from ...geometry import BACK, FRONT, LEFT, RIGHT
from ...items import item_kinds
from ...model import Wanted
from ...presets import read_preset
from ...remembered import remembered
from ..agents.by_items import tuck_of
from ..agents.semantics import agent_of, squeezed
from ..fittings import Fitting, fitting_of, fittings
from ..own_sizes import Cast, as_asset, assets_for, built_in
from ..pieces import IN_GROUP, Piece
from ..seating import SEAT_MARGIN, SEAT_PITCH, along_side, apart, places_on, places_round, ring
from ..templates import Template, all_groups, read_template
from .ties import ROW

# The sides of a table that have seats: all round, and then those that let it stand at a wall or in a corner.
SEATED_SIDES = ((FRONT, BACK, LEFT, RIGHT), (FRONT, LEFT, RIGHT), (FRONT, LEFT), (FRONT, RIGHT))
RING_PITCH = 0.6
AS_STATED = 0.1  # The share by which an asset may miss a stated size.


@remembered(512)
def body_of(wish: Wanted, is_tight: bool = False) -> Template:
    kind, bodies = item_kinds()[wish.kind], read_preset("wishes")["bodies"]
    if use := bodies.get(f"{wish.kind}_{wish.form}") or bodies.get(wish.kind):
        body = read_template({"use": use}, all_groups())
    else:
        plain = read_template({"item": wish.kind}, all_groups())
        body = next((search.body for search in agent_of(wish.kind).searches
                     if search.body.item == wish.kind and not search.types and not search.body.form), plain)
    body = replace(body, seat=None, faces="front", follows=False, form=wish.form or body.form)
    if any(tie.other == "corner" or tie.relation == "abreast" for tie in wish.ties) or is_tight:
        body = replace(body, clear={side: reach for side, reach in body.clear.items() if side in ("front", "back")})
    body = squeezed(body) if is_tight else body
    width, depth, height = wish.size
    body = replace(body, width=(width, width) if width else body.width, depth=(depth, depth) if depth else body.depth,
                   height=height or body.height)
    if body.form == "round":
        across = min(width or depth or body.width[1], kind.depth.most)
        body = replace(body, width=(across, across), depth=(across, across))
    return body


def own_bodies(wish: Wanted, body: Template) -> list[Cast]:
    """The body as each of the user's assets that is all that the wish states."""
    assets = assets_in_use()
    return [as_asset(body, asset) for asset in assets_for(body, assets, assets.seed)
            if not wish.colour and wish.form in ("", asset.form_for(wish.form))
            and all(abs(size - stated) <= AS_STATED * stated
                    for size, stated in zip(asset.size, wish.size, strict=True) if stated)]


def groups_of(wish: Wanted, seats: Wanted | None, count: int, is_tight: bool) -> tuple[Fitting, ...]:
    """From the best to the least. `count` of `seats` stand at it."""
    return _groups_of(wish, seats, count, is_tight, assets_in_use())


@remembered(512)
def _groups_of(wish: Wanted, seats: Wanted | None, count: int, is_tight: bool, _: Assets) -> tuple[Fitting, ...]:
    """Built-in models take the place of assets only as a last resort."""
    def bodies(one: Wanted, body: Template) -> list[tuple[Cast, bool]]:
        own = own_bodies(one, body)
        return [*((each, False) for each in own), (built_in(body), bool(own))]

    found: tuple[list[Fitting], list[Fitting]] = [], []
    for body, is_passed_over in bodies(wish, body_of(wish, is_tight)):
        for seat, is_seat_passed_over in bodies(seats, body_of(seats)) if seats else [(body, False)]:
            found[is_passed_over or is_seat_passed_over].extend(_groups(wish, body, seats, seat, count))
    return (*found[0], *(found[1] if is_tight or not found[0] else ()))


def _groups(wish: Wanted, body: Cast, seats: Wanted | None, seat_body: Cast, count: int) -> tuple[Fitting, ...]:
    if seats is None:
        found = fittings(body)
        return tuple(
            fitting_of([_named(fitting.pieces[0], wish)], 1.0) for fitting in dict.fromkeys((found[0], found[-1]))
        )
    seat = _centred(fittings(seat_body)[0].pieces[0])._replace(parent=IN_GROUP)
    if seat.kind == "stool" and not seats.size[2] and not seat_body.is_own and body.height > 0.85:
        seat = seat._replace(top=min(0.75, body.height - 0.25))
    return tuple(fitting_of([_named(table, wish), *(_named(piece, seats) for piece in around)], 1.0)
                 for table, around in _seated(body, bool(wish.size[0]) or body.is_own, seat, count))


def row_of(wish: Wanted, one: Fitting) -> Fitting:
    """All of a wish's pieces, side by side."""
    pitch = one.pieces[0].size[0] + read_preset("wishes")["rows"].get(wish.kind, ROW)
    return fitting_of([one.pieces[0].shifted(place * pitch, 0.0) for place in range(wish.count)], 1.0)


def _seated(body: Cast, is_sized: bool, seat: Piece, count: int) -> Iterator[tuple[Piece, list[Piece]]]:
    kind = item_kinds()[body.item]

    def table(width: float, depth: float | None = None) -> Piece:
        sized = replace(body, width=(width, width), depth=(depth, depth) if depth and not body.is_own else body.depth,
                        clear={})
        return _centred(fittings(sized)[0].pieces[0])

    if body.form == "round":
        across = body.width[1] if is_sized else kind.depth.clamp(max(0.9, round(count * RING_PITCH / math.pi, 2)))
        if count <= places_round(table(across, across), seat, seat.size[0] + 0.03):
            yield table(across, across), list(ring(table(across, across), seat, count))
        return
    options = SEATED_SIDES if body.item in read_preset("wishes")["seated_all_round"] else ((FRONT,),)
    for sides in options:
        long_sides = [side for side in sides if side % 2]
        ends = [side for side in sides if not side % 2][:max(0, count - 2 * len(long_sides))]
        ends = ends[:len(ends) - (len(long_sides) == len(ends) == 2 and count % 2)]
        shares = {side: len(range(place, count - len(ends), len(long_sides))) for place, side in enumerate(long_sides)}
        needed = 2 * SEAT_MARGIN + seat.size[0] + max(SEAT_PITCH, seat.size[0] + 0.06) * (shares[FRONT] - 1) + 0.06
        usual = body.width[1] if len(options) == 1 else 0.0
        top = table(body.width[1] if is_sized else kind.width.clamp(round(max(needed, usual), 2)))
        if shares[FRONT] <= places_on(top, seat, FRONT):
            around = [piece for side, number in (shares | dict.fromkeys(ends, 1)).items()
                      for piece in along_side(top, seat, side, number, tuck_of(seat, top))]
            if apart(around) == around:
                yield top, around


def _centred(piece: Piece) -> Piece:
    return piece.shifted(-piece.centre[0], -piece.centre[1])


def _named(piece: Piece, wish: Wanted) -> Piece:
    return piece._replace(wish=wish.name, colour=wish.colour)

"""Every place that is worth testing against a wish's ties."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import combinations, product
from random import Random

from ...assets import assets_in_use
from ...geometry import FRONT, Rect, midpoint
from ...items import item_kinds
from ...model import Tie, Wanted
from ...presets import read_preset
from ...rects import around, centre, common, grown, sides
from ..agents.hanging import OVERHEAD, hung_thing
from ..agents.on_floor import lattice
from ..agents.on_items import loose_thing, put_on, spots_in, spots_on
from ..agents.places import Place
from ..fittings import Fitting
from ..own_companions import OVER_TABLE
from ..pieces import Piece, box
from ..room_state import RoomState
from ..sliding import free_spans, in_room, standing_floor
from ..templates import Template
from ..zones import claims
from .bodies import body_of, own_bodies
from .ties import ROW, has_front

Neighbours = Sequence[tuple[Tie, Piece]]  # What it is tied to and stands already.

STEP = 0.25
BACKED, OPEN, TIED, CENTRED = 2.5, 1.5, 2.0, 0.6  # Appeals.
GAPS = {
    "flanking": (0.05, 0.42),
    "foot": (0.08,),
    "around": (0.35, 0.5),
    "in_front": (0.42, 0.7, 1.1),
    "behind": (0.08, 0.5),
    "facing": (0.45, 1.0, 2.0),
    "opposite": (1.6, 2.4, 1.0),
    "near": (0.1, 0.6),
    "far": (),
}
USUAL_GAPS = (0.06, 0.4)
RUG_BEYOND = (0.5, 0.15)
OVER_HOST = 0.2


def on_floor(state: RoomState, groups: Sequence[Fitting], neighbours: Neighbours, is_central: bool
             ) -> Iterator[list[Place]]:
    """In batches: along the walls, by its neighbours and in the middle; then anywhere."""
    main = groups[0].pieces[0]
    likes_walls = main.kind not in read_preset("wishes")["free_standing"]
    for fitting in groups:
        found = [Place(pieces, BACKED * likes_walls + appeal) for pieces, appeal in _at_walls(state, fitting)]
        for pieces, appeal in _by_neighbours(fitting, neighbours):
            is_backed = likes_walls and state.wall_behind(pieces[0])
            found.append(Place(pieces, appeal + (BACKED if is_backed else 0.0 if likes_walls else OPEN)))
        x, y = fitting.pieces[0].centre
        for a, b in combinations([piece.centre for tie, piece in neighbours if tie.relation == "between"], 2):
            across = 1 - (abs(a[0] - b[0]) > abs(a[1] - b[1]))
            group = [piece.shifted(-x, -y, 1 - across) for piece in fitting.pieces]
            found.append(Place([piece.shifted(*midpoint((a, b))) for piece in group], 2 * (TIED + OPEN)))
        if is_central or not likes_walls:
            found += _in_the_open(state, fitting, 5 if is_central else 3, 0.15 if is_central else 0.5)
        yield found
    steps = math.ceil(max(sides(state.cores[0])) / 0.4)
    yield _in_the_open(state, groups[-1], min(steps | 1, 13), max(0.4, max(sides(state.cores[0])) / 13))


def along_walls(state: RoomState, fitting: Fitting) -> list[Place]:
    return [Place(pieces, BACKED + 8 * appeal) for pieces, appeal in _at_walls(state, fitting)]


def on_walls(state: RoomState, body: Template, wish: Wanted, neighbours: Neighbours) -> Iterator[list[Place]]:
    kind = item_kinds()[wish.kind]
    usual = kind.raised or read_preset("wishes")["raised"].get(wish.kind, 1.3)
    below = max((piece.top + OVER_HOST for tie, piece in neighbours if tie.relation == "above"), default=0.0)
    bottom = max(below, min(usual, below + 0.5) if below else usual)
    for own in own_bodies(wish, body):
        raised = max(below, 0.05, min(bottom, state.bay.height - own.height - 0.1))
        thing = hung_thing(wish.kind, (own.width[1], own.depth[1], own.height), raised, own.form)
        yield [Place(*found) for found in _at_walls(state, Fitting((thing,), thing.rect, 1.0), neighbours)]
    for width in dict.fromkeys((body.width[1], wish.size[0] or max(kind.width.least, 0.6 * body.width[1]))):
        height = min(wish.size[2] or kind.height.clamp(body.height * width / body.width[1]), state.bay.height - bottom)
        if height >= kind.height.least:
            thing = hung_thing(wish.kind, (width, body.depth[1], height), bottom, body.form)
            fitting = Fitting((thing,), thing.rect, 1.0)
            yield [Place(pieces, appeal) for pieces, appeal in _at_walls(state, fitting, neighbours)]


def on_ceiling(state: RoomState, body: Template, neighbours: Neighbours) -> Iterator[list[Place]]:
    kind, top, width = item_kinds()[body.item], state.bay.height, body.width[1]
    found, own = [], []
    for point, below in (*((piece.centre, piece) for _, piece in neighbours), (state.bay.middle, None),
                         *((point, None) for point in lattice(state.cores[0], 3, 3))):
        # Over a table it hangs low; elsewhere people walk under it.
        is_low = below is not None and "table" in below.kind
        drop = kind.height.clamp(top - (1.65 if is_low else 2.05)) if is_low or body.form else kind.height.usual
        lamp = Piece(
            body.item, box(width, width, *point), top - drop, top, FRONT, "pendant" * (drop > 0.3), support="ceiling"
        )
        found.append(Place([lamp], 2.0 * (below is not None) - math.dist(point, state.bay.middle)))
        lowest = below.top + OVER_TABLE if below and is_low else OVERHEAD
        own += [found[-1]._replace(pieces=[lamp._replace(rect=box(*asset.size[:2], *point), bottom=top - asset.size[2],
                                                         form=asset.form_for(lamp.form))])
                for asset in assets_in_use().by_kind.get(body.item, ()) if top - asset.size[2] >= lowest]
    yield own
    yield found


def on_tops(state: RoomState, wish: Wanted, hosts: Sequence[Piece], rng: Random) -> Iterator[list[Place]]:
    """On the host that has the fewest of them."""
    kind, preset = item_kinds()[wish.kind], read_preset("wishes")
    least = (kind.width.least, kind.depth.least, kind.height.least)
    usual = read_preset("clutter")["sizes"].get(wish.kind, (kind.width.usual, kind.depth.usual, kind.height.usual))
    hosts = sorted(
        hosts, key=lambda host: sum(one.parent == host.key and one.wish == wish.name for one in state.pieces)
    )
    spare = math.ceil(wish.count / max(1, len(hosts)))
    stated = [(wish.size[0] or width, kind.depth.usual if wish.kind == "tv" else wish.size[1] or depth,
               wish.size[2] or height)
              for width, depth, height in ((usual, least) if wish.kind != "clock" else (least,))]
    small = replace(body_of(wish), width=(usual[0], usual[0]), depth=(usual[1], usual[1]), height=usual[2])
    own = [(body.width[1], body.depth[1], body.height) for body in own_bodies(wish, small) if wish.kind != "clock"]
    for host, size in (*product(hosts, own), *product(hosts, stated)):
        thing = loose_thing(wish.kind, size)
        if host.form == "open":
            spots = [spot for _ in range(4) for spot in spots_in(host, thing, rng)]
        else:
            y = preset["centred"].get(wish.kind)
            xs = [(2 * place + 1) / spare - 1 for place in range(spare)]
            placed = [put_on(host, thing, x * (1.5 if spare == 2 else 1), y) for x in xs] if y is not None else []
            placed += [put_on(host, thing, x, y) for x, y in rng.sample([(-1, 1), (1, 1)], 2) * (y is None)]
            spots = [*filter(None, placed), *(spot for _ in range(5) for spot in spots_on(host, thing, rng))]
        yield from ([Place([spot])] for spot in spots)


def flat_on_floor(state: RoomState, body: Template, wish: Wanted, neighbours: Neighbours) -> Iterator[list[Place]]:
    for own in own_bodies(wish, body):
        yield _flat(state, own, neighbours, is_sized=True, is_own=True)
    yield _flat(state, body, neighbours, any(wish.size), is_own=False)


def _flat(state: RoomState, body: Template, neighbours: Neighbours, is_sized: bool, is_own: bool) -> list[Place]:
    kind, floor, found = item_kinds()[body.item], grown(state.cores[0], -0.1), []
    wide, deep = body.width[1], body.depth[1]
    for width, depth in ((wide, deep), (deep, wide)):
        points = [(state.bay.middle, 1.0), *((point, 0.0) for point in lattice(floor, 4, 4))]
        points += [(piece.carry(piece._replace(rect=box(0, 0, 0, -ahead))).centre, 0.5) for _, piece in neighbours
                   for ahead in (0.0, (piece.size[1] + min(wide, deep)) / 2 - 0.3)]
        found += [(box(width, depth, *point), appeal) for point, appeal in points]
    if not is_sized:
        for beyond in RUG_BEYOND:
            rects = [grown(piece.shape(piece.rect)[0], beyond) for tie, piece in neighbours if tie.relation == "under"]
            found += [(rect, 2.0 + beyond) for rect in rects]
            found += [(around([rect, box(0.6, 0.6, *state.bay.middle)]), 1.5) for rect in rects]
        found = [(common(rect, floor), appeal) for rect, appeal in found]
    places = []
    for rect, appeal in found:
        piece = Piece(
            body.item, rect, 0.0, body.height, FRONT if (sides(rect)[0] >= sides(rect)[1]) == (wide >= deep) else 0
        )
        if is_own or all(
            span.least <= size <= span.most + 1e-6
            for size, span in zip(piece.size, (kind.width, kind.depth), strict=True)
        ):
            places.append(Place([piece], appeal + 0.2 * math.prod(piece.size)))
    return places


def _at_walls(state: RoomState, fitting: Fitting, neighbours: Neighbours = ()) -> Iterator[tuple[list[Piece], float]]:
    needs = [claim for piece in fitting.pieces for claim in claims(piece)]
    left, _, right, _ = fitting.extent
    for wall in state.walls[:8]:
        floor = standing_floor(wall, fitting)
        abreast = [wall.own((piece.centre,))[0][0] for _, piece in neighbours]
        for first, last in free_spans(state, wall, needs, floor[3], (floor[0] - left, floor[2] - right)):
            steps = min(16, max(1, round((last - first) / STEP)))
            xs = {first + (last - first) * step / steps: 0.0 for step in range(steps + 1)}
            xs |= {(first + last) / 2: CENTRED} | {x: TIED for x in abreast if first <= x <= last}
            yield from ((in_room(fitting.pieces, x, floor[3], wall), appeal) for x, appeal in xs.items())


def _by_neighbours(fitting: Fitting, neighbours: Neighbours) -> Iterator[tuple[list[Piece], float]]:
    """At each side of each: turned toward it, or as it is turned."""
    x, y = fitting.pieces[0].centre
    for (tie, other), quarters in product(neighbours, range(4)):
        group = [piece.shifted(-x, -y, quarters) for piece in fitting.pieces]
        (width, depth), main = other.size, group[0]
        own = _half(main.rect if len(group) == 1 else around([piece.rect for piece in group]))
        gaps = (tie.distance - 0.1 * ("tv_stand" in (main.kind, other.kind)),) if tie.distance else \
            GAPS.get(tie.relation, USUAL_GAPS)
        gaps = (read_preset("wishes")["rows"].get(main.kind, ROW),) if tie.relation == "abreast" else gaps
        for side, gap in product(range(4), gaps):
            is_toward = main.facing == side ^ 2
            if is_toward or not quarters:
                axis, half = side % 2, (width / 2, depth / 2)
                out = (half[axis] + own[axis] + gap) * (1 if side >= 2 else -1)
                slack = half[1 - axis] - own[1 - axis]
                for along, appeal in (
                    (0.0, CENTRED * (is_toward or axis)),
                    (slack, CENTRED * (not quarters)),
                    (-slack, 0.0),
                ):
                    moved = [other.carry(piece.shifted(*((along, out) if axis else (out, along)))) for piece in group]
                    # It may stand in its neighbour's clear floor, unless a door of that has to open.
                    if len(group) == 1 and not (side == FRONT and other.kind in read_preset("wishes")["opened"]):
                        moved[0] = moved[0]._replace(parent=other.key if other.support == "floor" else 0)
                    is_cramped = is_toward and has_front(main) and gap < 0.3 and tie.relation != "foot"
                    if not is_cramped:
                        yield moved, appeal + TIED * (1 - 0.2 * gaps.index(gap))


def _in_the_open(state: RoomState, fitting: Fitting, count: int, step: float) -> list[Place]:
    """On a grid about the middle of the room, the nearer the better; lengthwise, if it has no front."""
    (x, y), main = fitting.pieces[0].centre, fitting.pieces[0]
    middle = state.bay.middle if count <= 5 else centre(state.cores[0])
    width, depth = sides(state.cores[0])
    offsets = [(place - count // 2) * step for place in range(count)]
    found = []
    for quarters in range(4 if has_front(main) or len(fitting.pieces) > 1 else 2):
        group = [piece.shifted(-x, -y, quarters) for piece in fitting.pieces]
        for a, b in product(offsets, offsets):
            if abs(a) < width / 2 and abs(b) < depth / 2:
                appeal = OPEN + 1.0 - math.hypot(a, b) + 0.5 * (quarters % 2 == (depth > width))
                found.append(Place([piece.shifted(middle[0] + a, middle[1] + b) for piece in group], appeal))
    return found


def _half(rect: Rect) -> tuple[float, float]:
    return max(-rect[0], rect[2]), max(-rect[1], rect[3])

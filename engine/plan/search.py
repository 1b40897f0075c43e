"""Many plans are started, and the more promising are improved by local moves, in heats. Steps bound it, not time."""

import math
from dataclasses import replace
from random import Random
from typing import NamedTuple

from ..progress import Progress, Work
from .expansion import expand_rooms
from .frame import draw_frame
from .hallway import cut_hallways
from .moves import Moves
from .placement import delete_strips, place_rooms
from .programme import Programme, Scheme
from .score import Score, misfits, score
from .slicing import Slicing
from .tiling import Tiling, lay_out
from .trail import Closed, Event, Framed, Improved, Sliced, Trail

# For each plan that is wanted: the plans started, then in each heat the plans that run and their steps for each room.
STARTS = 3.0
HEATS = ((2.4, 8), (1.6, 14), (1.3, 16))
MENDING_STEPS = 30
TEMPERATURE = 0.55  # How much worse a move may make a floor, at the start of a heat, and still be likely to stand.
# A step costs more with every room. A larger storey gets no more steps, and relies on its zones and on aimed repairs.
MOST_ROOMS = 13
STEPS_PER_YIELD = 150
STAGE = "Planning rooms"


class Floor(NamedTuple):
    score: Score
    slicing: Slicing
    tiling: Tiling


class Candidate(NamedTuple):
    floors: tuple[Floor, ...]
    trail: Trail = ()

    @property
    def total(self) -> float:
        return math.fsum(floor.score.total for floor in self.floors)


def assess(scheme: Scheme, slicings: tuple[Slicing, ...], trail: Trail = ()) -> Candidate | None:
    floors: list[Floor] = []
    for programme, slicing in zip(scheme.storeys, slicings, strict=True):
        floor = _floor(_over(programme, floors), slicing)
        if floor is None:
            return None
        floors.append(floor)
    return Candidate(tuple(floors), trail)


def take_over(scheme: Scheme, slicings: tuple[Slicing, ...], how: str, trail: Trail = ()) -> Candidate | None:
    """A start from the storeys of another plan."""
    taken = (Sliced(how, programme, slicing) for programme, slicing in zip(scheme.storeys, slicings, strict=True))
    return assess(scheme, slicings, (*trail, *taken))


def start_plan(scheme: Scheme, rng: Random) -> Candidate | None:
    frame = draw_frame(scheme, rng)
    if frame is None:
        return None
    _, _, width, depth = frame.footprint.outline
    slicings = []
    trail: list[Event] = [Framed(frame)]
    for programme in scheme.storeys:
        placed = place_rooms(programme, width / depth, rng, trail)
        rooms = delete_strips(placed)
        slicing = expand_rooms(programme, rooms, frame, scheme.floor is not None, rng)
        trail += Closed(programme, placed, rooms), Sliced("expanded", programme, slicing)
        if not frame.hallways:
            slicing = cut_hallways(programme, slicing, rng)
            trail.append(Sliced("cut", programme, slicing))
        slicings.append(slicing)
    return assess(scheme, tuple(slicings), tuple(trail))


def race(
    scheme: Scheme, wanted: int, rng: Random, known: list[Candidate], effort: float = 1.0
) -> Work[list[Candidate]]:
    """The plans that finish, best first. `known` ones run among the new."""
    field = list(known)
    for _ in range(max(wanted, math.ceil(STARTS * wanted) - len(known))):
        field += filter(None, [start_plan(scheme, rng)])
        yield Progress(0.0, STAGE)
    total, done = math.fsum(runners * steps for runners, steps in HEATS), 0.0
    for runners, steps in HEATS:
        field = sorted(field, key=lambda candidate: candidate.total)[:math.ceil(runners * wanted)]
        for place, candidate in enumerate(field):
            progress = Progress((done + runners * steps * place / len(field)) / total, STAGE)
            field[place] = yield from improve(scheme, candidate, effort * steps, rng, progress)
        done += runners * steps
    return sorted(field, key=lambda candidate: candidate.total)


def improve(scheme: Scheme, candidate: Candidate, steps_per_room: float, rng: Random, progress: Progress
            ) -> Work[Candidate]:
    floors: list[Floor] = []
    trail = candidate.trail
    any_faulty = any(floor.score.faults for floor in candidate.floors)
    for programme, floor in zip(scheme.storeys, candidate.floors, strict=True):
        programme = _over(programme, floors)
        # While one storey is faulty, the others can wait.
        share = 1.0 if not any_faulty or len(candidate.floors) == 1 else 1.5 if floor.score.faults else 0.4
        steps = round(share * steps_per_room * min(MOST_ROOMS, len(programme.rooms)))
        floor = _floor(programme, floor.slicing) or floor
        best = yield from _anneal(programme, floor, steps, rng, progress)
        floors.append(best)
        trail += (Improved(programme, best.slicing, steps, floor.score, best.score),)
    return Candidate(tuple(floors), trail)


def mend(scheme: Scheme, candidate: Candidate, rng: Random, progress: Progress) -> Work[Candidate]:
    """More steps for the faulty storeys alone, which is far cheaper than a new plan."""
    floors, trail = list(candidate.floors), candidate.trail
    for storey, (programme, floor) in enumerate(zip(scheme.storeys, candidate.floors, strict=True)):
        if floor.score.faults:
            steps = MENDING_STEPS * min(MOST_ROOMS, len(programme.rooms))
            floors[storey] = best = yield from _anneal(_over(programme, floors[:storey]), floor, steps, rng, progress)
            trail += (Improved(programme, best.slicing, steps, floor.score, best.score),)
    return Candidate(tuple(floors), trail)


def _over(programme: Programme, below: list[Floor]) -> Programme:
    if not below:
        return programme
    tiling = below[-1].tiling
    wet = tuple(rect for rect, kind in zip(tiling.rects, tiling.programme.types, strict=False) if kind.wet)
    return replace(programme, wet_below=wet[:6])


def _floor(programme: Programme, slicing: Slicing, bound: float = math.inf) -> Floor | None:
    tiling = lay_out(programme, slicing)
    found = tiling and score(tiling, bound)
    return Floor(found, slicing, tiling) if found and tiling else None


def _anneal(programme: Programme, floor: Floor, steps: int, rng: Random, progress: Progress) -> Work[Floor]:
    """The best sound floor that simulated annealing meets, or else the least faulty."""
    best = current = floor
    moves = None
    for step in range(steps):
        if step % STEPS_PER_YIELD == 0:
            yield progress
        moves = moves or Moves(programme, current.slicing, rng, misfits(current.tiling) if current.score.faults else ())
        slicing = moves.draw()
        if slicing is None:
            continue
        # A faulty floor runs hotter: it has little to lose, and must get far to be mended.
        temperature = TEMPERATURE * (3 if current.score.faults else 1.15 - step / steps)
        allowance = -temperature * math.log(1 - rng.random())
        if found := _floor(programme, slicing, current.score.total + allowance):
            current, moves = found, None
            if (found.score.faults > 0, found.score.total) < (best.score.faults > 0, best.score.total):
                best = found
    return best

"""Many floors are started, and the more promising are improved by local moves, in heats. Steps bound it, not time."""

import math
from random import Random
from typing import NamedTuple

from ..progress import Progress, Work
from .expansion import expand_along_hallway, expand_rooms
from .hallway import cut_hallways
from .moves import Moves
from .placement import delete_strips, place_rooms
from .programme import Programme
from .score import Score, score
from .slicing import Slicing, tile
from .tiling import Tiling

# For each plan that is wanted: the floors started, then in each heat the floors that run and their steps for each room.
STARTS = 3.4
HEATS = ((2.4, 8), (1.6, 14), (1.3, 16))
TEMPERATURE = 0.8  # How much worse a move may make a floor, at the start of a heat, and still be likely to stand.
STEPS_PER_YIELD = 250
STAGE = "Planning rooms"


class Candidate(NamedTuple):
    score: Score
    slicing: Slicing


def lay_out(programme: Programme, slicing: Slicing) -> Tiling:
    return Tiling(programme, tile(slicing, len(programme.types)), slicing.outline)


def assess(programme: Programme, slicing: Slicing) -> Candidate:
    found = score(lay_out(programme, slicing))
    assert found
    return Candidate(found, slicing)


def start_floor(programme: Programme, rng: Random) -> Slicing:
    rooms = delete_strips(place_rooms(programme, rng))
    # Cutting hallways into a finished floor gives compact small houses, but a maze in large ones.
    hallway_first = programme.brief.hallway is not False and rng.random() < (len(rooms) - 4) / 7
    if hallway_first and (slicing := expand_along_hallway(programme, rooms, rng)):
        return slicing
    return cut_hallways(programme, expand_rooms(programme, rooms), rng)


def race(programme: Programme, wanted: int, rng: Random, known: list[Slicing], effort: float = 1.0
         ) -> Work[list[Candidate]]:
    """The floors that finish, best first. `known` floors run among the new ones."""
    field = [assess(programme, slicing) for slicing in known]
    while len(field) < STARTS * wanted:
        field.append(assess(programme, start_floor(programme, rng)))
        yield Progress(0.0, STAGE)
    total, done = math.fsum(runners * steps for runners, steps in HEATS), 0.0
    for runners, steps in HEATS:
        field = sorted(field, key=lambda candidate: candidate.score.total)[:math.ceil(runners * wanted)]
        for place, candidate in enumerate(field):
            progress = Progress((done + runners * steps * place / len(field)) / total, STAGE)
            field[place] = yield from improve(programme, candidate, round(effort * steps * len(programme.types)),
                                              rng, progress)
        done += runners * steps
    return sorted(field, key=lambda candidate: candidate.score.total)


def improve(programme: Programme, candidate: Candidate, steps: int, rng: Random, progress: Progress) -> Work[Candidate]:
    """Simulated annealing. The best sound floor that it meets is kept, or else the least faulty."""
    best = current = candidate
    moves = Moves(programme, current.slicing, rng)
    for step in range(steps):
        if step % STEPS_PER_YIELD == 0:
            yield progress
        slicing = moves.draw()
        if slicing is None:
            continue
        # A faulty floor runs hotter: it has little to lose, and must get far to be mended.
        temperature = TEMPERATURE * (3 if current.score.faults else 1.15 - step / steps)
        allowance = -temperature * math.log(1 - rng.random())
        if found := score(lay_out(programme, slicing), current.score.total + allowance):
            current = Candidate(found, slicing)
            moves = Moves(programme, slicing, rng)
            if (found.faults > 0, found.total) < (best.score.faults > 0, best.score.total):
                best = current
    return best

"""From a programme to floor plans: the best that differ from each other come first."""

import math
from collections import Counter
from dataclasses import dataclass
from random import Random
from typing import Any

from ..errors import PlanningError
from ..model import INNER_WALL, House, Storey
from ..presets import read_preset
from ..progress import Progress, Work, within
from .openings import add_openings
from .outlines import rooms_of
from .programme import Programme
from .relax import relax
from .score import explain, score
from .search import STAGE, Candidate, assess, improve, lay_out, race, start_floor
from .slicing import Slicing, cell, from_data, to_data
from .tiling import Tiling

MOST_RACES = 4
FEWEST_WANTED = 4  # Even one plan is chosen from a field.
FRESH_STARTS = 4
RELATIVE_STEPS, FRESH_STEPS = 22, 30  # For each room.
LIKENESS = 25.0  # The cost of being the same as a plan that is already chosen.


@dataclass(frozen=True)
class Plan:
    slicing: Slicing
    tiling: Tiling  # Relaxed.
    total: float

    @property
    def hint(self) -> Any:
        return to_data(self.slicing)

    def judged_by(self, programme: Programme) -> "Plan":
        """The same plan, scored for the same brief with other wishes."""
        tiling = Tiling(programme, self.tiling.rects, self.tiling.outline)
        return Plan(self.slicing, tiling, math.fsum(cost for _, cost in explain(tiling)))

    def empty_house(self, rng: Random) -> House:
        storey = Storey(0.0, read_preset("house")["storey_height"])
        return House((storey,), rooms_of(self.tiling), add_openings(self.tiling, rng), score=explain(self.tiling))


def plan_floors(programme: Programme, count: int, rng: Random) -> Work[list[Plan]]:
    """At least one plan, and usually a few more than `count`, to spare for those that cannot be furnished."""
    if len(programme.types) == 1:
        return [lone_room(programme, rng) for _ in range(count + 2)]
    plans: list[Plan] = []
    failed: list[Candidate] = []
    for attempt in range(MOST_RACES):
        wanted = max(FEWEST_WANTED, count - len(plans))
        near_misses = [candidate.slicing for candidate in failed[-wanted:]]
        work = race(programme, wanted, rng, near_misses, effort=1 + attempt)
        for candidate in (yield from within(work, 1 - 0.2**attempt, 1 - 0.2 ** (attempt + 1))):
            if plan := finish_plan(programme, candidate):
                plans.append(plan)
            else:
                failed.append(candidate)
        if len(plans) >= count:
            break
    if not plans:
        raise PlanningError(_explain_failure(programme, failed))
    return by_score_and_variety(plans)


def plan_one(programme: Programme, parent: Any, rng: Random) -> Work[Plan | None]:
    """One plan, grown from `parent` (a `Plan.hint`) if that is usable, and else from the best of a few new floors."""
    if len(programme.types) == 1:
        return lone_room(programme, rng)
    known = from_data(parent, programme)
    starts = [known] if known else [start_floor(programme, rng) for _ in range(FRESH_STARTS)]
    first = min((assess(programme, slicing) for slicing in starts), key=lambda candidate: candidate.score.total)
    steps = (RELATIVE_STEPS if known else FRESH_STEPS) * len(programme.types)
    return finish_plan(programme, (yield from improve(programme, first, steps, rng, Progress(0.0, STAGE))))


def finish_plan(programme: Programme, candidate: Candidate) -> Plan | None:
    tiling = None if candidate.score.faults else relax(lay_out(programme, candidate.slicing))
    found = tiling and score(tiling)
    return Plan(candidate.slicing, tiling, found.total) if tiling and found else None


def by_score_and_variety(plans: list[Plan]) -> list[Plan]:
    waiting = [(plan.total, plan, layout(plan.tiling)) for plan in plans]
    ordered = []
    while waiting:
        _, chosen, cells = waiting.pop(min(range(len(waiting)), key=lambda place: waiting[place][0]))
        ordered.append(chosen)
        waiting = [(max(cost, plan.total + LIKENESS * max(0.0, likeness(cells, other) - 0.3)), plan, other)
                   for cost, plan, other in waiting]
    return ordered


def layout(tiling: Tiling) -> frozenset[tuple[str, int, int]]:
    """Which types of room lie in which ninth of the plan."""
    _, _, width, depth = tiling.outline
    return frozenset((kind.name, int(1.5 * (left + right) / width), int(1.5 * (front + back) / depth))
                     for kind, (left, front, right, back) in zip(tiling.programme.types, tiling.rects, strict=False))


def likeness(a: frozenset[tuple[str, int, int]], b: frozenset[tuple[str, int, int]]) -> float:
    return len(a & b) / len(a | b)


def lone_room(programme: Programme, rng: Random) -> Plan:
    kind, areas = programme.types[0], programme.areas[0]
    area = areas.clamp(areas.usual * rng.uniform(0.85, 1.35))
    short = max(kind.width, math.sqrt(area / rng.uniform(1.0, kind.ratio[0])))
    width, depth = (round(side + INNER_WALL + 0.04, 1) for side in rng.sample((short, area / short), 2))
    outline = (0.0, 0.0, width, depth)
    return Plan(Slicing(cell(0, width * depth, kind.width), width / depth), Tiling(programme, [outline], outline), 0.0)


def _explain_failure(programme: Programme, failed: list[Candidate]) -> str:
    missed: Counter[str] = Counter()
    for candidate in failed:
        tiling = lay_out(programme, candidate.slicing)
        missed.update(demand.sentence for demand, link in zip(programme.brief.demands, programme.stated, strict=True)
                      if tiling.shortfall(link))
    if missed:
        return (f'No plan was found that meets the whole description. The hardest statement was '
                f'"{missed.most_common(1)[0][0]}". Leave it out, or try another seed.')
    advice = "Allow a hallway" if programme.brief.hallway is False else "Ask for fewer rooms or state fewer places"
    return (f"No plan was found that gives each of the {len(programme.types)} rooms its size, its daylight and a way "
            f"in. {advice}, or try another seed.")

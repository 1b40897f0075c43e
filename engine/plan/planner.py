"""From a scheme to plans: the best that differ from each other come first."""

import math
from collections import Counter
from dataclasses import dataclass, field, replace
from random import Random
from typing import Any

from ..errors import PlanningError
from ..model import INNER_WALL, House
from ..progress import Progress, Work, within
from .drafting import draft_house
from .footprint import on_grid
from .hints import from_hint, to_hint
from .programme import Scheme
from .relax import relax
from .score import explain
from .search import STAGE, Candidate, improve, mend, race, start_plan, take_over
from .sizes import aimed_sides, misfit
from .slicing import Slicing, Tiles, cell, mirror_image
from .tiling import Tiling
from .trail import Trail

MOST_RACES = 4
FEWEST_WANTED = 4  # Even one plan is chosen from a field.
FRESH_STARTS = 4
RELATIVE_STEPS, FRESH_STEPS = 24, 30  # For each room.
LIKENESS = 25.0  # The cost of being the same as a plan that is already chosen.

Layout = frozenset[tuple[str, int, int, int]]


@dataclass(frozen=True)
class Plan:
    slicings: tuple[Slicing, ...]
    tilings: tuple[Tiling, ...]  # Relaxed.
    trail: Trail = field(default=(), compare=False, repr=False)

    @property
    def hint(self) -> Any:
        return to_hint(self.slicings)

    @property
    def score(self) -> tuple[tuple[str, float], ...]:
        terms = zip(*map(explain, self.tilings), strict=True)
        return tuple((storeys[0][0], round(math.fsum(cost for _, cost in storeys), 2)) for storeys in terms)

    @property
    def total(self) -> float:
        return math.fsum(cost for _, cost in self.score)

    def judged_by(self, scheme: Scheme) -> "Plan":
        """The same plan, scored for the same brief with other wishes."""
        return Plan(
            self.slicings,
            tuple(
                Tiling(
                    replace(programme, wet_below=old.programme.wet_below),
                    old.tiles,
                    old.outline,
                    old.stairwell,
                    old.is_pinned,
                )
                for programme, old in zip(scheme.storeys, self.tilings, strict=True)
            ),
            self.trail,
        )

    def empty_house(self, rng: Random) -> House:
        return replace(draft_house(self.tilings, rng), score=self.score)


def plan_houses(scheme: Scheme, count: int, rng: Random, fewest: int = FEWEST_WANTED) -> Work[list[Plan]]:
    """At least one plan, and usually a few more than `count`, to spare for those that cannot be furnished."""
    if len(scheme.brief.rooms) == 1 and not scheme.floor:
        return [lone_room(scheme, rng) for _ in range(count + 2)]
    plans: list[Plan] = []
    failed: list[Candidate] = []
    for attempt in range(MOST_RACES):
        wanted = max(fewest // (1 + bool(plans)), count - len(plans))
        known = [
            *sorted(failed, key=lambda candidate: candidate.total)[:wanted],
            *_mirror_images(scheme, plans[:wanted], attempt),
        ]
        failed = []
        work = race(scheme, wanted, rng, known, effort=1 + attempt / 2 if plans else 1 + attempt)
        for candidate in (yield from within(work, 1 - 0.2**attempt, 1 - 0.2 ** (attempt + 1))):
            if len(plans) < count:
                candidate = yield from mend(scheme, candidate, rng, Progress(1 - 0.2 ** (attempt + 1), STAGE))
            if plan := finish_plan(candidate):
                plans.append(plan)
            else:
                failed.append(candidate)
        if len(plans) >= count:
            break
    if not plans:
        raise PlanningError(_explain_failure(scheme, failed))
    return by_score_and_variety(plans)


def _mirror_images(scheme: Scheme, plans: list[Plan], attempt: int) -> list[Candidate]:
    """Where plans are hard to find, those that were found are turned over, and improved from there."""
    images = (take_over(scheme, tuple(mirror_image(slicing, (attempt + 1) % 2) for slicing in plan.slicings),
                        "mirrored", plan.trail) for plan in plans)
    return [] if scheme.brief.building.outline else list(filter(None, images))


def plan_one(scheme: Scheme, parent: Any, rng: Random) -> Work[Plan | None]:
    """One plan, grown from `parent` (a `Plan.hint`) if that is usable, and else from the best of a few new ones."""
    if len(scheme.brief.rooms) == 1 and not scheme.floor:
        return lone_room(scheme, rng)
    known = from_hint(parent, scheme)
    starts = [take_over(scheme, known, "inherited")] if known else [
        start_plan(scheme, rng) for _ in range(FRESH_STARTS)]
    first = min(filter(None, starts), key=lambda candidate: candidate.total, default=None)
    if first is None:
        return None
    steps = RELATIVE_STEPS if known else FRESH_STEPS
    return finish_plan((yield from improve(scheme, first, steps, rng, Progress(0.0, STAGE))))


def finish_plan(candidate: Candidate) -> Plan | None:
    if any(floor.score.faults for floor in candidate.floors):
        return None
    tilings = tuple(filter(None, (relax(floor.tiling) for floor in candidate.floors)))
    return (
        Plan(tuple(floor.slicing for floor in candidate.floors), tilings, candidate.trail)
        if len(tilings) == len(candidate.floors)
        else None
    )


def by_score_and_variety(plans: list[Plan]) -> list[Plan]:
    waiting = [(total, total, plan, layout(plan)) for plan in plans for total in [plan.total]]
    ordered = []
    while waiting:
        _, _, chosen, cells = waiting.pop(min(range(len(waiting)), key=lambda place: waiting[place][0]))
        ordered.append(chosen)
        waiting = [
            (max(cost, total + LIKENESS * max(0.0, len(cells & other) / len(cells | other) - 0.3)), total, plan, other)
            for cost, total, plan, other in waiting
        ]
    return ordered


def layout(plan: Plan) -> Layout:
    """Which types of room lie in which ninth of which storey."""
    _, _, width, depth = plan.tilings[0].outline
    return frozenset((kind.name, storey, int(1.5 * (left + right) / width), int(1.5 * (front + back) / depth))
                     for storey, tiling in enumerate(plan.tilings)
                     for kind, (left, front, right, back) in zip(tiling.programme.types, tiling.rects, strict=False))


def lone_room(scheme: Scheme, rng: Random) -> Plan:
    (programme,) = scheme.storeys
    kind, size = programme.types[0], programme.rooms[0].size
    spread = rng.uniform(0.85, 1.35)
    area = kind.area.clamp(kind.area.usual * spread ** (0.1 if size.is_closed else 1))
    short = max(kind.width, math.sqrt(area / rng.uniform(1.0, kind.ratio[0])))
    width, depth = (
        round(side + INNER_WALL + 0.04, 1) for side in rng.sample((short, max(kind.drive, area / short)), 2)
    )
    if size.sentence:
        sides = aimed_sides(kind, size) if size.sides else (short, area / short)
        width, depth = (on_grid(side + INNER_WALL) for side in sides)
    outline = (0.0, 0.0, width, depth)
    return Plan(
        (Slicing(cell(0, width * depth, kind.width), width / depth),),
        (Tiling(programme, Tiles([outline], [], []), outline),),
    )


def _explain_failure(scheme: Scheme, failed: list[Candidate]) -> str:
    missed = Counter(demand.sentence for candidate in failed for _, _, tiling in candidate.floors
                     for demand, link in zip(tiling.programme.demands, tiling.programme.stated, strict=True)
                     if tiling.shortfall(link))
    missed.update(size.sentence for candidate in failed for _, _, tiling in candidate.floors
                  for room, size in tiling.programme.sizes if misfit(tiling.rects[room], size))
    if missed:
        return (f'No plan was found that meets the whole description. The hardest statement was '
                f'"{missed.most_common(1)[0][0]}". Leave it out, or try another seed.')
    building = scheme.brief.building
    advice = ("Allow a hallway" if scheme.brief.hallway is False else "Give the house more space or a plainer shape"
              if building.outline or building.area or building.width or building.depth else "Ask for a plainer house")
    return (f"No plan was found that gives each of the {scheme.room_count} rooms its size, its daylight and a way "
            f"in. {advice}, or try another seed.")

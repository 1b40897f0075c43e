"""The next round: relatives of the liked variants, and a few strangers, all steered by what has been learned."""

import math
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from random import Random
from typing import NamedTuple

from ..brief import Relation
from ..describe.reader import read_brief
from ..errors import NoRoomError, PlanningError
from ..generate import PLANNING_SHARE, furnish_plan
from ..model import Furnishing
from ..plan.planner import LIKENESS, Plan, plan_houses, plan_one
from ..plan.programme import PLACES, complete
from ..progress import Progress, Work, within
from ..streams import derive_seed, stream
from .fixed_plan import next_furniture
from .refurnishing import refurnished
from .rounds import Round, Variant
from .taste import Taste, learn
from .traits import traits
from .wishes import Wishes, believed, furniture_likes, least_tried, wishes_for

SPARE = 1.3  # Plans grown for each that is shown.
STRANGERS = 0.3
STRANGER_BONUS = 3.0  # Or they would be the first to be left out, since they have had fewer steps.
SURE, MOST_SURE = 0.55, 4  # The least chance of a wish that is insisted on, and how many are.
INSISTENT = 16.0  # More than a fault, so that the search will cross faulty plans to meet it.


class Child(NamedTuple):
    plan: Plan
    total: float
    wishes: Wishes
    parent: Variant | None
    traits: frozenset[Relation]  # Of its empty rooms.


def taste_of(rounds: Sequence[Round], seed: int) -> Taste:
    rated = [[(variant.traits, variant.rating) for variant in variants] for variants in rounds
             if any(variant.rating for variant in variants)]
    return learn(rated, 12, stream(seed, "taste"))


def next_round(rounds: Sequence[Round], current: Round, seed: int, furnishing: Furnishing | None = None
               ) -> Work[Round]:
    yield Progress(0.0, "Learning from the ratings")
    taste, seed = taste_of(rounds, seed), derive_seed(seed, "round", len(rounds))
    if current[0].is_brought:
        return (yield from next_furniture(current, taste, seed, furnishing or current[0].house.furnishing))
    kept = [replace(liked, house=replace(liked.house, furnishing=furnishing or liked.house.furnishing))
            for liked in current if liked.rating > 0 and liked.locked]
    variants = [replace(liked, house=refurnished(liked, None, taste, seed), rating=0) for liked in kept]
    children = yield from within(_children(rounds, current, taste, stream(seed, "plans")), 0.0, PLANNING_SHARE)
    shown = [variant.house for variants in rounds for variant in variants]
    first = current[0].house
    notes = read_brief(first.description).notes
    for number in range(4 * len(children)):
        if len(variants) == len(current):
            break
        yield Progress(PLANNING_SHARE + (1 - PLANNING_SHARE) * len(variants) / len(current), "Furnishing")
        child = children[number % len(children)]
        with suppress(NoRoomError):
            house = furnish_plan(child.plan, derive_seed(seed, "house", number), furniture_likes(child.wishes),
                                 furnishing)
            # A relative has its parent's colours too.
            house = replace(house, style=first.style, description=first.description, notes=(*notes, *house.notes),
                            seed=child.parent.house.seed if child.parent else house.seed)
            # One that breaks a stated wish, and says so, is taken only once every child has had its turn.
            if house not in shown and (house.notes == notes or number >= len(children)):
                variants.append(Variant(house, child.plan.hint))
    if len(variants) < len(current):
        raise PlanningError("No further round was found that meets the description. Try another seed.")
    return tuple(variants)


def _children(rounds: Sequence[Round], current: Round, taste: Taste, rng: Random) -> Work[list[Child]]:
    brief = read_brief(current[0].house.description)
    plain, common = complete(brief), believed(taste)
    untried = least_tried(
        plain.brief, [variant.traits for variants in rounds for variant in variants], taste, rng
    )
    parents = _parents(rounds, current, common)
    # Where few stood out from the rest, what is still missing has probably not been shown yet.
    likes = sum(variant.rating > 0 for variant in current)
    tries = 3 if likes == 0 or likes > len(current) / 2 else 2
    # What the user surely wants comes before curiosity, as long as no variant has all of it.
    sure = {trait: math.copysign(INSISTENT, taste.belief[trait]) for trait in taste.strongest(SURE)[:MOST_SURE]
            if trait.kind in PLACES}
    is_owed = not any(_meets(variant.traits, sure) for variant in current)
    tries = 0 if is_owed else tries
    count = math.ceil(SPARE * len(current))
    children = []

    def adopt(plan: Plan, wishes: Wishes, parent: Variant | None) -> None:
        with suppress(NoRoomError):
            plan = plan.judged_by(plain)
            children.append(Child(plan, plan.total, wishes, parent, traits(plan.empty_house(rng))))

    for number in range(count):
        parent = parents[number % len(parents)] if parents and number < (1 - STRANGERS) * count else None
        wishes = wishes_for(taste, number, parent.traits if parent else frozenset(), untried, tries, rng)
        wishes |= sure if is_owed else {}
        work = plan_one(complete(brief, wishes), parent and parent.floor, rng)
        if plan := (yield from within(work, number / count, (number + 1) / count)):
            adopt(plan, wishes, parent)
    if len(children) < len(current) or not any(_meets(child.traits, sure) for child in children):
        wishes = common | sure
        for plan in (
            yield from within(plan_houses(complete(brief, wishes), max(1, len(current) - len(children)), rng), 1, 1)
        ):
            adopt(plan, wishes, None)
    return _ranked(children, common, [variant.traits for variant in current if variant.rating < 0])


def _parents(rounds: Sequence[Round], current: Round, wishes: Wishes) -> list[Variant]:
    """The liked variants, the best explained first. A round with no likes passes on what was not disliked."""
    liked = [variant for variant in current if variant.rating > 0]
    if not liked and wishes:
        liked = [variant for variant in current if variant.rating == 0]
        liked = liked or [variant for variants in rounds for variant in variants if variant.rating > 0][-3:]
    return sorted(liked, key=lambda variant: -_fit(variant.traits, wishes))


def _meets(found: frozenset[Relation], wishes: Wishes) -> bool:
    return all((trait in found) == (weight > 0) for trait, weight in wishes.items())


def _fit(found: frozenset[Relation], wishes: Wishes) -> float:
    """To be shown again what one has turned down is worse than to miss what one likes."""
    return math.fsum(weight if weight > 0 else 2 * weight for trait, weight in wishes.items() if trait in found)


def _ranked(children: list[Child], wishes: Wishes, disliked: list[frozenset[Relation]]) -> list[Child]:
    """By score and taste, and unlike each other and what was disliked."""
    def likeness(a: frozenset[Relation], b: frozenset[Relation]) -> float:
        a, b = (frozenset(trait for trait in found if trait.kind in ("at", "adjacent")) for found in (a, b))
        return len(a & b) / max(1, len(a | b))

    def cost(child: Child) -> float:
        nearest = max((likeness(child.traits, other) for other in unlike), default=0.0)
        novelty = STRANGER_BONUS * (child.parent is None)
        return 0.5 * child.total - _fit(child.traits, wishes) - novelty + LIKENESS * max(0.0, nearest - 0.55)

    unlike, ranked = list(disliked), []
    while children:
        ranked.append(children.pop(min(range(len(children)), key=lambda place: cost(children[place]))))
        unlike.append(ranked[-1].traits)
    return ranked

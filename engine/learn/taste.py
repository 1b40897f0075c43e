"""What the ratings say that the user cares for.

Adding up likes for each relation, as Procrustes does, credits every relation that happens to come with a wanted one.
Here a rating is explained by a few wishes. Sets of wishes are drawn by how well they explain all rounds (a Gibbs
sampler for sparse regression), so a relation gets no credit for what another explains better.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field
from random import Random

import numpy as np
from numpy.typing import NDArray

from ..brief import Relation
from ..plan.programme import ON_A_SIDE
from ..presets import read_preset
from .traits import prior_name

WISHES = 5  # At most, in one explanation.
EFFECTS = np.array([0.7, 1.2, 1.9, -0.7, -1.2, -1.9])  # What a wish may add to a rating.
NOISE = 0.5
SWEEPS = (4.0, 2.0, 1.3, 1.0, 1.0, 1.0)  # Each sweep's temperature: hot at first, to leave a poor explanation.
# A rating is mostly a comparison within its round: only this share of the round's mean is taken as meant.
ABSOLUTE = 0.2

Array = NDArray[np.float64]
Rated = Sequence[tuple[frozenset[Relation], int]]  # One round: each variant's traits and rating.


@dataclass(frozen=True)
class Taste:
    belief: dict[Relation, float] = field(default_factory=dict)  # The chance of a wish: below zero, of a dislike.
    guesses: tuple[dict[Relation, int], ...] = ()  # Whole explanations, each with 1 or -1 for its wishes.
    shunned: tuple[Relation, ...] = ()  # Places in the house that have only been seen in disliked variants.

    def strongest(self, least: float) -> list[Relation]:
        return sorted((trait for trait, chance in self.belief.items() if abs(chance) >= least),
                      key=lambda trait: -abs(self.belief[trait]))


def learn(rounds: Sequence[Rated], guesses: int, rng: Random) -> Taste:
    rounds = [rated for rated in rounds if any(rating for _, rating in rated)]
    houses = [found for rated in rounds for found, _ in rated]
    varying = sorted(frozenset().union(*houses) - frozenset.intersection(*houses)) if houses else []
    if not varying:
        return Taste()
    gram, fit = _moments(rounds, varying)
    priors = read_preset("learning")["prior"]
    prior = np.outer(np.where(EFFECTS > 0, 1.0, priors["dislike"]), [priors[prior_name(trait)] for trait in varying])
    cost = np.outer(EFFECTS**2 / 2, gram.diagonal()) / NOISE**2
    log_prior = np.log(prior / prior.sum())
    chances = np.zeros(len(varying))
    drawn = []
    for _ in range(guesses):
        wishes, chance = _explain(gram / NOISE**2, fit / NOISE**2, cost, log_prior, rng)
        chances += chance / guesses
        drawn.append({varying[trait]: 1 if effect > 0 else -1 for trait, effect in wishes})
    belief = {
        trait: round(max(-1.0, min(1.0, float(chance))), 3) for trait, chance in zip(varying, chances, strict=True)
    }
    tolerated = frozenset().union(*(found for rated in rounds for found, rating in rated if rating >= 0))
    shunned = tuple(trait for trait in varying
                    if trait.kind in ON_A_SIDE and tolerated and trait not in tolerated and belief[trait] < 0)
    return Taste({trait: chance for trait, chance in belief.items() if chance}, tuple(drawn), shunned)


def _moments(rounds: Sequence[Rated], varying: list[Relation]) -> tuple[Array, Array]:
    """The traits' products with each other and with the ratings, about each round's mean."""
    gram, fit = np.zeros((len(varying), len(varying))), np.zeros(len(varying))
    overall = np.mean([[trait in found for trait in varying] for rated in rounds for found, _ in rated], axis=0)
    for rated in rounds:
        # Sums of noughts and ones are exact, in whatever order a machine adds them.
        has = np.array([[trait in found for trait in varying] for found, _ in rated], dtype=float)
        ratings = np.array([rating for _, rating in rated], dtype=float)
        count, mean = len(rated), has.mean(axis=0)
        gram += has.T @ has - count * np.outer(mean, mean) + ABSOLUTE * count * np.outer(mean - overall, mean - overall)
        fit += has.T @ ratings - ratings.sum() * (mean - ABSOLUTE * (mean - overall))
    return gram, fit


def _explain(
    gram: Array, fit: Array, cost: Array, log_prior: Array, rng: Random
) -> tuple[list[tuple[int, float]], Array]:
    """One set of wishes, and for each trait the signed chance that it had of being among them."""
    slots = [(0, 0.0)] * WISHES
    unexplained, chances = fit.copy(), np.zeros(len(fit))
    for temperature in SWEEPS:
        for slot, (trait, effect) in enumerate(slots):
            unexplained += effect * gram[trait]
            logits = (np.outer(EFFECTS, unexplained) - cost) / temperature + log_prior
            top = max(0.0, logits.max())
            odds = np.exp(logits - top)
            running = odds.cumsum()
            total = running[-1] + 1.5 * np.exp(-top)  # The slot may also stay empty.
            if temperature == 1:
                chances += (odds * np.sign(EFFECTS)[:, None]).sum(axis=0) / total
            size, trait = divmod(int(running.searchsorted(rng.random() * total)), len(fit))
            slots[slot] = trait, effect = trait, float(EFFECTS[size]) if size < len(EFFECTS) else 0.0
            unexplained -= effect * gram[trait]
    return [wish for wish in slots if wish[1]], chances / SWEEPS.count(1.0)

"""Prints the learning curve of docs/figures.md.

A simulated user has three wishes that the description does not state. They like the variants that meet more of them
than the round's average, and dislike those that meet fewer. In the control, the same user looks but never rates.
"""

from random import Random
from statistics import mean

import housewright
from housewright.engine.brief import Relation
from housewright.engine.learn.traits import traits

TRIALS, ROUNDS, WISHES = 8, 5, 3


def hidden_wishes(seed: int, first_round: list[housewright.House]) -> list[Relation]:
    """Sides and neighbours of some other house, from the half that the first round shows least."""
    (other,) = housewright.generate(seed=seed + 1000, variants=1)
    shown = [traits(house) for house in first_round]
    plain = [trait for trait in sorted(traits(other)) if trait.kind in ("at", "adjacent") and len(trait.sides) < 2]
    plain.sort(key=lambda trait: sum(trait in found for found in shown))
    return Random(seed).sample(plain[:len(plain) // 2], WISHES)


def curve(session: housewright.Session, wishes: list[Relation], rates: bool) -> list[float]:
    shares = []
    for number in range(ROUNDS):
        if number:
            session.refine()
        met = [len(traits(house).intersection(wishes)) for house in session.variants]
        shares.append(mean(met) / WISHES)
        for index, count in enumerate(met if rates else ()):
            session.rate(index, 1 if count == WISHES or count > mean(met) else -1 if count < mean(met) else 0)
    return shares


def main() -> None:
    curves: dict[bool, list[list[float]]] = {True: [], False: []}
    for seed in range(TRIALS):
        first = housewright.Session(seed=seed)
        wishes = hidden_wishes(seed, first.variants)
        for rates, found in curves.items():
            found.append(curve(housewright.Session.from_dict(first.to_dict()), wishes, rates))
    for rates, found in curves.items():
        shares = " ".join(f"{mean(trials):4.0%}" for trials in zip(*found, strict=True))
        print(f"Wishes met by round, {'with' if rates else 'without':<7} ratings: {shares}")


if __name__ == "__main__":
    main()

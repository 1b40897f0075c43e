"""What each new variant tries for: weighted relations, from the taste, from a parent and from curiosity."""

from collections import Counter
from collections.abc import Mapping, Sequence
from itertools import combinations
from random import Random

from ..brief import Brief, Relation
from ..presets import read_preset
from ..rooms import room_type
from .taste import Taste
from .traits import ROOM_KINDS

Wishes = dict[Relation, float]

# In the unit of a plan's score, where a fault costs 9.
CERTAIN = 11.0
GUESSED = 4.5
CURIOUS = 4.0
SHUNNED = 6.0
INHERITED = 0.7
BELIEVED = 0.2  # The least chance at which every variant follows a liking.
SUSPECTED = 0.035  # A dislike is followed sooner: doing without a relation costs little.
MOST_BELIEVED = 14
SHARERS = 13  # About as many as there are new plans in a round.
FURNITURE_SCALE = 0.4  # A template's child is worth about 1.


def believed(taste: Taste) -> Wishes:
    followed = [trait for trait in taste.strongest(SUSPECTED) if not 0 < taste.belief[trait] < BELIEVED]
    wishes = {
        trait: CERTAIN * taste.belief[trait] / abs(taste.belief[trait]) ** 0.6 for trait in followed[:MOST_BELIEVED]
    }
    shunned = sorted(taste.shunned, key=taste.belief.__getitem__)[:MOST_BELIEVED]
    return wishes | {trait: min(-SHUNNED, wishes.get(trait, 0.0)) for trait in shunned}


def wishes_for(taste: Taste, number: int, parent: frozenset[Relation], untried: Sequence[Relation], tries: int,
               rng: Random) -> Wishes:
    """Each variant follows another of the explanations, so that the next ratings tell them apart."""
    lone = not any(trait.kind == "at" for trait in untried)
    wishes = {trait: INHERITED * (2 if lone else 1) for trait in sorted(parent)
              if lone or (trait.kind == "at" and len(trait.sides) == 1) or trait.kind == "large"}
    # One habit of the parent's is broken, so that its children differ from it and from each other.
    if habits := [trait for trait in sorted(parent) if trait.kind in ("at", "adjacent") and len(trait.sides) < 2]:
        wishes[rng.choice(habits)] = -CURIOUS
    # The variants share out the untried relations, so that a round tries as many as it can.
    news = [trait for trait in untried[number % SHARERS::SHARERS] if trait not in parent]
    wishes |= dict.fromkeys(news[:1 if lone else tries], CURIOUS * (2 if lone else 1))
    guess = taste.guesses[number % len(taste.guesses)] if taste.guesses else {}
    wishes |= {trait: sign * GUESSED for trait, sign in guess.items()}
    for trait, weight in believed(taste).items():
        # A doubtful liking is left out now and then, or it could never be shown to be wrong.
        if (weight < 0 or rng.random() < 1.4 * taste.belief[trait]) and (abs(weight) > GUESSED or trait not in guess):
            wishes[trait] = weight
    return wishes


def least_tried(brief: Brief, seen: Sequence[frozenset[Relation]], taste: Taste, rng: Random) -> list[Relation]:
    """The plain relations that are worth trying next, the most promising first."""
    storeys = {room.id: room.storey for room in brief.rooms}
    ids = [room.id for room in brief.rooms if len(storeys) == 1 or not room_type(room.type).is_passage]
    times = Counter(trait for found in seen for trait in found)
    plain = [Relation("at", room, sides=(side,)) for room in ids for side in range(4)]
    plain += [Relation.between(a, b) for a, b in combinations(ids, 2) if storeys[a] == storeys[b]]
    if len(ids) == 1:
        kinds = {trait.other for trait in times}
        plain = [Relation(stance, ids[0], kind) for kind, stances in read_preset("learning")["furniture"].items()
                 if kind in kinds for stance in stances] + [Relation("large", ids[0]), Relation("small", ids[0])]
    options = [trait for trait in plain if taste.belief.get(trait, 0) > -SUSPECTED and trait not in taste.shunned]
    # A room that is wanted on one side cannot try the other.
    settled = {
        (trait.room, side ^ 2)
        for trait in taste.strongest(0.5)
        if trait.kind == "at" and taste.belief[trait] > 0
        for side in trait.sides
    }
    options = [trait for trait in options if not any((trait.room, side) in settled for side in trait.sides)]
    # A wish that is still unmet is one that the last round lacks. Of those, the ratings may already hint at some, and
    # one that has never been seen is more often impossible than wanted.
    latest = Counter(trait for found in seen[-10:] for trait in found)
    return sorted(options, key=lambda trait: latest[trait] / 4 - 6 * taste.belief.get(trait, 0.0)
                  + 0.1 * (not times[trait]) + 0.3 * rng.random())


def furniture_likes(wishes: Mapping[Relation, float]) -> dict[str, dict[str, dict[str, float]]]:
    """By room, item kind and stance."""
    likes: dict[str, dict[str, dict[str, float]]] = {}
    for trait, weight in wishes.items():
        if trait.kind not in ROOM_KINDS:
            likes.setdefault(trait.room, {}).setdefault(trait.other, {})[trait.kind] = FURNITURE_SCALE * weight
    return likes

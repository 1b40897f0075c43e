"""A round of variants with its ratings, and how it is stored."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from ..brief import Relation
from ..errors import DocumentError
from ..formats.document import from_document
from ..model import House
from .traits import furniture_traits, traits

RATINGS = (1, 0, -1)


@dataclass(frozen=True)
class Variant:
    house: House
    floor: Any = None  # The planner's hint for growing relatives of this house. They can be made without it.
    rating: int = 0
    locked: frozenset[str] = frozenset()
    is_brought: bool = False  # Its plan is the user's, and the same in every variant.

    @cached_property
    def traits(self) -> frozenset[Relation]:
        return furniture_traits(self.house) if self.is_brought else traits(self.house)


Round = tuple[Variant, ...]


def round_to_dict(variants: Round) -> dict[str, Any]:
    return {
        "houses": [variant.house.to_dict() for variant in variants],
        "ratings": [variant.rating for variant in variants],
        "locked": [sorted(variant.locked) for variant in variants],
        "floors": [variant.floor for variant in variants],
        **({"brought": True} if variants[0].is_brought else {}),
    }


def round_from_dict(stored: Mapping[str, Any]) -> Round:
    """Raises what a wrong type or length raises; the session turns that into one message."""
    houses = [from_document(document) for document in stored["houses"]]
    count = len(houses)
    fields = zip(houses, stored.get("floors", [None] * count), stored.get("ratings", [0] * count),
                 stored.get("locked", [()] * count), strict=True)
    variants = tuple(Variant(house, floor, RATINGS[RATINGS.index(rating)], frozenset(locked), "brought" in stored)
                     for house, floor, rating, locked in fields)
    if not variants:
        raise DocumentError("A round of the stored session has no houses.")
    return variants

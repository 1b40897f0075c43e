"""Rounds of variants, steered by likes and dislikes."""

import operator
import warnings
from collections.abc import Mapping
from dataclasses import asdict, replace
from typing import Any, SupportsIndex

from ..describe.large import read_large, read_street
from ..errors import DescriptionError, DocumentError, HousewrightWarning, SessionError
from ..furnish import adding, replacing
from ..generate import check_seed, checked_furnishing, generate_steps, make_houses
from ..model import Furnishing, House
from ..presets import read_preset
from ..progress import Work, finish
from ..rooms import room_labels
from .fixed_plan import first_round
from .refine import next_round, taste_of
from .refurnishing import furnished_with, refurnished
from .rounds import RATINGS, Round, Variant, round_from_dict, round_to_dict
from .traits import in_words

FORMAT = "housewright-session"
VERSION = 1
DEFAULT_ROUNDS = 20
WORTH_SAYING = 0.2  # The least chance of a wish that is put into words,
WORTH_GUESSING = 0.03  # and of the best guess, where there is none.
MOST_SAID = 4


class Session:
    """Rate the variants of a round, then refine. A call that fails or is abandoned changes nothing."""

    _rounds: list[Round]
    _current: int
    seed: int
    furnishing: Furnishing  # For the next round.

    def __init__(self, text: str = "", seed: int = 0, variants: int = 10, style: str | None = None,
                 rounds: int = DEFAULT_ROUNDS, furnishing: Furnishing | None = None) -> None:
        finish(self._start(text, seed, variants, style, rounds, furnishing))
        for note in dict.fromkeys(note for house in self.variants for note in house.notes):
            warnings.warn(note, HousewrightWarning, stacklevel=2)

    @classmethod
    def start_steps(cls, text: str = "", seed: int = 0, variants: int = 10, style: str | None = None,
                    rounds: int = DEFAULT_ROUNDS, furnishing: Furnishing | None = None) -> Work["Session"]:
        session = cls.__new__(cls)
        yield from session._start(text, seed, variants, style, rounds, furnishing)
        return session

    @classmethod
    def plan_steps(cls, plan: House, seed: int = 0, variants: int = 10, style: str | None = None,
                   rounds: int = DEFAULT_ROUNDS, furnishing: Furnishing | None = None) -> Work["Session"]:
        """The variants of a plan that the user brings, which differ in their furniture and colours."""
        check_seed(seed)
        count = _whole(variants, 1, read_preset("house")["limits"]["variants"], "The number of variants")
        session = cls.__new__(cls)
        session.round_limit, session.seed = rounds, int(seed)
        session.furnishing = checked_furnishing(plan.furnishing if furnishing is None else furnishing)
        session._rounds, session._current = [(yield from first_round(plan, seed, count, style, furnishing))], 0
        return session

    def _start(self, text: str, seed: int, variants: int, style: str | None, rounds: int,
               furnishing: Furnishing | None) -> Work[None]:
        self.round_limit, self.furnishing = rounds, checked_furnishing(furnishing)
        if isinstance(text, str) and (read_street(text) or read_large(text)):  # Ratings steer only their furniture.
            houses = yield from generate_steps(text, seed, variants, style, furnishing)
            first = tuple(Variant(house, is_brought=True) for house in houses)
        else:
            made = yield from make_houses(text, seed, variants, style, furnishing)
            first = tuple(Variant(house, plan.hint) for house, plan in made)
        self._rounds, self._current = [first], 0
        self.seed = int(seed)

    @property
    def variants(self) -> list[House]:
        """The current round's houses."""
        return [variant.house for variant in self._rounds[self._current]]

    @property
    def ratings(self) -> list[int]:
        return [variant.rating for variant in self._rounds[self._current]]

    @property
    def round(self) -> int:
        """The current round, from 1."""
        return self._current + 1

    @property
    def rounds_made(self) -> int:
        return len(self._rounds)

    @property
    def round_limit(self) -> int:
        return self._limit

    @round_limit.setter
    def round_limit(self, rounds: int) -> None:
        self._limit = _whole(rounds, 1, 1_000_000, "The most rounds")

    def go_to(self, round: int) -> None:
        """Make an earlier or later round the current one."""
        self._current = _whole(round, 1, len(self._rounds), "The round") - 1

    def rate(self, index: int, rating: int) -> None:
        """1 likes, -1 dislikes and 0 takes an opinion back."""
        self._change(index, rating=_whole(rating, min(RATINGS), max(RATINGS), "A rating"))

    def refine(self) -> None:
        """Add a round, bred from the current one with the evidence of all, and make it the current one."""
        finish(self.refine_steps())

    def refine_steps(self) -> Work[None]:
        if len(self._rounds) >= self.round_limit:
            raise SessionError(f"All {self.round_limit} rounds are used. Raise the limit of rounds to go on.")
        variants = yield from next_round(tuple(self._rounds), self._rounds[self._current], self.seed,
                                         checked_furnishing(self.furnishing))
        self._rounds.append(variants)
        self._current = len(self._rounds) - 1

    def learned(self) -> tuple[list[str], list[str]]:
        """The likes and the dislikes that best explain the ratings, in plain words, the surest first."""
        taste = taste_of(self._rounds, self.seed)
        rated = [variant for variants in self._rounds for variant in variants if variant.rating]
        said: tuple[list[str], list[str]] = [], []
        for trait in taste.strongest(WORTH_GUESSING):
            words, is_sure = said[taste.belief[trait] < 0], abs(taste.belief[trait]) >= WORTH_SAYING
            if is_sure or not words:
                house = next((variant.house for variant in rated if trait in variant.traits), self.variants[0])
                words.append(("" if is_sure else "perhaps ") + in_words(trait, house))
        return said[0][:MOST_SAID], said[1][:MOST_SAID]

    def refurnish(self, index: int, room_id: str | None = None) -> None:
        """Give one room of a variant other furniture, or else all that are not locked."""
        variant = self._variant(index, room_id)
        if room_id in variant.locked:
            raise SessionError(f"The {room_labels(variant.house)[str(room_id)].lower()} is locked. Unlock it first.")
        self._change(index, house=refurnished(variant, room_id, taste_of(self._rounds, self.seed), self.seed))

    def furnish_with(self, index: int, furnishing: Furnishing) -> None:
        """Furnish the rooms of a variant that are not locked, and the rounds to come, with other settings."""
        furnishing = checked_furnishing(furnishing)
        self._change(index, house=furnished_with(self._variant(index), furnishing))
        self.furnishing = furnishing

    def suggestions(self, index: int, room_id: str) -> list[str]:
        """Item kinds that would suit a room, the best first."""
        return adding.suggestions(self._variant(index, str(room_id)).house, room_id)

    def add_to_room(self, index: int, room_id: str, kind: str) -> None:
        """Other furniture moves if it must."""
        self._change(index, house=adding.add_to_room(self._variant(index, str(room_id)).house, room_id, kind))

    def alternatives(self, index: int, item_id: str) -> list[str]:
        """The names of what would fit in an item's place."""
        return list(replacing.alternatives(self._variant(index).house, item_id))

    def replace(self, index: int, item_id: str, alternative: str) -> None:
        self._change(index, house=replacing.replace_item(self._variant(index).house, item_id, alternative))

    def edit(self, index: int, house: House) -> None:
        """Puts a variant's house, with the user's changes to its items, in its place."""
        if not isinstance(house, House) or house.openings != self._variant(index).house.openings:
            raise SessionError("An edit must be the variant's own house, with other items.")
        self._change(index, house=house)

    def lock(self, index: int, room_id: str, locked: bool = True) -> None:
        """A locked room keeps its furniture, also into the next round if its variant is liked."""
        rooms = self._variant(index, str(room_id)).locked
        self._change(index, locked=rooms | {room_id} if locked else rooms - {room_id})

    def locked(self, index: int) -> frozenset[str]:
        return self._variant(index).locked

    def to_dict(self) -> dict[str, Any]:
        """The houses themselves are stored, since a later release may make others from the same seed."""
        first = self._rounds[0][0].house
        return {"format": FORMAT, "version": VERSION, "description": first.description, "seed": self.seed,
                "style": first.style, "round": self.round, "round_limit": self.round_limit,
                "furnishing": asdict(self.furnishing),
                "rounds": [round_to_dict(variants) for variants in self._rounds]}

    @classmethod
    def from_dict(cls, stored: Mapping[str, Any]) -> "Session":
        if not isinstance(stored, Mapping) or stored.get("format") != FORMAT:
            raise DocumentError(f'This is not a stored session: it has no "format": "{FORMAT}".')
        session = cls.__new__(cls)
        try:
            if stored["version"] > VERSION:
                raise DocumentError("This session comes from a newer Housewright. Update it to open the session.")
            session._rounds = [round_from_dict(variants) for variants in stored["rounds"]]
            session.seed, session.round_limit = operator.index(stored["seed"]), stored["round_limit"]
            session.go_to(stored["round"])
            session.furnishing = checked_furnishing(Furnishing(**stored.get("furnishing", {})))
        except (AttributeError, LookupError, TypeError, ValueError, SessionError, DescriptionError) as error:
            raise DocumentError(f"The stored session is damaged ({error!r}).") from error
        return session

    def _variant(self, index: int, room_id: str | None = None) -> Variant:
        variants = self._rounds[self._current]
        variant = variants[_whole(index, 0, len(variants) - 1, "The index of a variant")]
        ids = [room.id for room in variant.house.rooms]
        if room_id is not None and room_id not in ids:
            raise SessionError(f'This variant has no room "{room_id}". Its rooms are {", ".join(ids)}.')
        return variant

    def _change(self, index: int, **fields: Any) -> None:
        variants, changed = list(self._rounds[self._current]), replace(self._variant(index), **fields)
        variants[index] = changed
        self._rounds[self._current] = tuple(variants)


def _whole(value: object, least: int, most: int, name: str) -> int:
    if not isinstance(value, SupportsIndex) or not least <= operator.index(value) <= most:
        raise SessionError(f"{name} must be a whole number from {least} to {most}, not {value!r}.")
    return operator.index(value)

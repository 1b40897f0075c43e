"""A session, kept in a scene's properties so that undo and saving cover it.

It is `Session.to_dict()` taken apart. A round's houses are a long text that seldom changes, so undo steps share it.
Its ratings and locks, the marks, are a short text of their own. Decoded sessions are only a cache.
"""

import json
from collections.abc import Sequence
from hashlib import blake2b
from typing import Any

import bpy

from ..engine.errors import DocumentError, SessionError
from ..engine.learn.session import Session
from .settings import Settings, StoredRound, settings_of

MARKS = ("ratings", "locked")
MOST_CACHED = 8
DAMAGED = "The variants stored in this scene are damaged. Generate again to replace them."

_cache: dict[tuple[str, ...], Session] = {}


def read_round(scene: bpy.types.Scene, number: int | None = None) -> Session:
    """One round alone, by default the current one. It is quick enough for a redraw, and must not be changed."""
    settings = _with_rounds(scene)
    number = settings.round if number is None else number
    if not 1 <= number <= len(settings.rounds):
        raise SessionError(f"There is no round {number}: they run from 1 to {len(settings.rounds)}.")
    rounds = [settings.rounds[number - 1]]
    session = _take(settings, rounds)
    _remember(settings, rounds, session)
    return session


def load(scene: bpy.types.Scene) -> Session:
    """The whole session. Changes to it reach the scene only through `save_houses` or `save_marks`."""
    settings = _with_rounds(scene)
    session = _take(settings, settings.rounds)
    session.go_to(settings.round)
    session.round_limit = settings.round_limit
    return session


def save_houses(scene: bpy.types.Scene, session: Session) -> None:
    """After the current round was made or changed. Other rounds are taken to be stored already."""
    settings, head = settings_of(scene), session.to_dict()
    rounds = head.pop("rounds")
    del head["round"], head["round_limit"]
    while len(settings.rounds) > len(rounds):
        settings.rounds.remove(len(rounds))
    if len(settings.rounds) < len(rounds):
        settings.rounds.add()
    _write(settings.rounds[session.round - 1], rounds[session.round - 1])
    settings.session, settings.round = _text(head), session.round
    save_marks(scene, session)


def save_marks(scene: bpy.types.Scene, session: Session) -> None:
    """After a rating or a lock in the current round."""
    settings = settings_of(scene)
    locked = [sorted(session.locked(index)) for index in range(len(session.ratings))]
    settings.rounds[session.round - 1].marks = _text({"ratings": session.ratings, "locked": locked})
    _remember(settings, settings.rounds, session)
    settings.likes, settings.dislikes = map("\n".join, session.learned())


def save_style(scene: bpy.types.Scene, style: str) -> None:
    """Gives it to the houses of every round, since any of them would now be built in it."""
    settings = settings_of(scene)
    if all(house.style == style for house in read_round(scene).variants):
        return
    for stored, houses in zip(settings.rounds, load(scene).to_dict()["rounds"], strict=True):
        _write(stored, {**houses, "houses": [{**house, "style": style} for house in houses["houses"]]})
    settings.session = _text({**json.loads(settings.session), "style": style})


def forget() -> None:
    _cache.clear()


def _write(stored: StoredRound, houses: dict[str, Any]) -> None:
    text = _text({key: value for key, value in houses.items() if key not in MARKS})
    stored.houses, stored.digest = text, blake2b(text.encode(), digest_size=12).hexdigest()


def _with_rounds(scene: bpy.types.Scene) -> Settings:
    settings = settings_of(scene)
    if not settings.rounds:
        raise SessionError("This scene has no variants yet. Generate a house first.")
    return settings


def _take(settings: Settings, rounds: Sequence[StoredRound]) -> Session:
    """Out of the cache, so that a change which is never saved cannot be read back."""
    try:
        session = _cache.pop(_key(settings, rounds), None) or Session.from_dict({
            **json.loads(settings.session), "round": 1, "round_limit": settings.round_limit,
            "rounds": [json.loads(stored.houses) for stored in rounds]})
        for number, stored in enumerate(rounds, 1):
            session.go_to(number)
            _mark(session, json.loads(stored.marks))
    except (ValueError, LookupError, TypeError, SessionError) as error:
        raise DocumentError(DAMAGED) from error
    return session


def _mark(session: Session, marks: dict[str, Any]) -> None:
    for index, (old, rating, locked) in enumerate(zip(session.ratings, marks["ratings"], marks["locked"], strict=True)):
        if rating != old:
            session.rate(index, rating)
        for room_id in session.locked(index).symmetric_difference(locked):
            session.lock(index, room_id, room_id in locked)


def _remember(settings: Settings, rounds: Sequence[StoredRound], session: Session) -> None:
    if len(_cache) >= MOST_CACHED:
        del _cache[next(iter(_cache))]
    _cache[_key(settings, rounds)] = session


def _key(settings: Settings, rounds: Sequence[StoredRound]) -> tuple[str, ...]:
    return (settings.session, *(stored.digest for stored in rounds))


def _text(value: object) -> str:
    return json.dumps(value, separators=(",", ":"))

"""A scene's variants, kept in the scene as house documents, since a later release may read a seed differently.

The stored text is `{"format": "housewright-session", "version": 1, "rounds": [{"houses": [document, ...]}]}`.
"""

import json
from collections.abc import Sequence
from hashlib import blake2b

import bpy

from ..engine.errors import DescriptionError, DocumentError
from ..engine.formats.document import from_document
from ..engine.model import House
from .replace import replace_house
from .settings import settings_of

FORMAT = "housewright-session"
VERSION = 1
MOST_CACHED = 8

_cache: dict[str, tuple[House, ...]] = {}


def description_of(scene: bpy.types.Scene) -> str:
    settings = settings_of(scene)
    if not settings.use_text:
        return str(settings.description)
    if settings.text is None:
        raise DescriptionError("No text block is chosen. Choose one, or switch back to the description field.")
    return str(settings.text.as_string())


def variants(scene: bpy.types.Scene) -> tuple[House, ...]:
    """Those of the latest round; none before the first."""
    settings = settings_of(scene)
    digest = settings.session_digest
    if digest and digest not in _cache:
        if len(_cache) >= MOST_CACHED:
            del _cache[next(iter(_cache))]
        _cache[digest] = _decode(settings.session)
    return _cache.get(digest, ())


def start(scene: bpy.types.Scene, houses: Sequence[House]) -> None:
    """Stores new variants and shows the first. A failure leaves the scene as it was."""
    stored = json.dumps({"format": FORMAT, "version": VERSION, "rounds": [{"houses": [h.to_dict() for h in houses]}]},
                        separators=(",", ":"))
    _build(scene, houses, 0)
    settings = settings_of(scene)
    settings.session, settings.session_digest = stored, blake2b(stored.encode(), digest_size=12).hexdigest()


def show(scene: bpy.types.Scene, index: int) -> None:
    houses = variants(scene)
    if not houses:
        raise DocumentError("This scene has no variants yet. Generate a house first.")
    if not 0 <= index < len(houses):
        raise DocumentError(f"There is no variant with the index {index}: they run from 0 to {len(houses) - 1}.")
    _build(scene, houses, index)


def forget() -> None:
    _cache.clear()


def _build(scene: bpy.types.Scene, houses: Sequence[House], index: int) -> None:
    settings = settings_of(scene)
    settings.house = replace_house(settings.shown_house(), houses[index], scene, settings.cutaway)
    settings.shown = index


def _decode(stored: str) -> tuple[House, ...]:
    try:
        envelope = json.loads(stored)
        if envelope["format"] == FORMAT and envelope["version"] > VERSION:
            raise DocumentError("The variants in this scene come from a newer Housewright. Update it to see them.")
        return tuple(map(from_document, envelope["rounds"][-1]["houses"]))
    except (ValueError, LookupError, TypeError) as error:
        raise DocumentError("The variants stored in this scene are damaged. Generate again to replace them.") from error

"""What is worked out from the presets is remembered, until they or the sizes of the user's own assets change."""

from collections.abc import Callable
from functools import lru_cache
from typing import TypeVar, cast

Function = TypeVar("Function", bound=Callable[..., object])

_forgetters: list[Callable[[], None]] = []


def remembered(most: int | None = None) -> Callable[[Function], Function]:
    def decorate(function: Function) -> Function:
        cached = lru_cache(maxsize=most)(function)
        _forgetters.append(cached.cache_clear)
        return cast(Function, cached)

    return decorate


def forget_all() -> None:
    for forget in _forgetters:
        forget()

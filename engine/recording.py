"""A listener to whom the pipeline tells what it has made. There is none unless a generation is being replayed."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar

Listener = Callable[[object], None]

_listener: ContextVar[Listener | None] = ContextVar("listener", default=None)


def is_recording() -> bool:
    return _listener.get() is not None


def tell(event: object) -> None:
    if listener := _listener.get():
        listener(event)


@contextmanager
def recording(listener: Listener) -> Iterator[None]:
    """Never yield progress inside it: other work may run before the next slice."""
    token = _listener.set(listener)
    try:
        yield
    finally:
        _listener.reset(token)

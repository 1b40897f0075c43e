"""Lets the engine lay out furniture at the sizes of a scene's own assets."""

from collections.abc import Iterator
from contextlib import contextmanager

import bpy


@contextmanager
def asset_sizes(scene: bpy.types.Scene) -> Iterator[None]:
    yield

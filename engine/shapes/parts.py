"""A part: one mesh in its place, which becomes one object."""

import re
from dataclasses import dataclass

import numpy as np

from ..assets import Asset
from ..model import Point, Vector
from .lights import Light
from .mesh import Floats, Mesh, turning


@dataclass(frozen=True)
class Part:
    # "walls", "skirting", "cornice", "beams", "slab", "floor", "ceiling", "frame", "leaf", "window", "stair",
    # "railing", "roof", "facade" or "item"; in a large building also "trim" and "downlight"; in a sketch, "block".
    category: str
    id: str  # Unique in its category: the id of the room, opening or item, where there is one.
    name: str
    mesh: Mesh
    storey: int
    room: str = ""  # Empty where it belongs to the whole house.
    position: Vector = (0.0, 0.0, 0.0)  # In the plan, with Z from the storey's floor.
    angle: float = 0.0
    parent: str = ""  # The `key` of the part that carries it.
    overhead: bool = False  # It would hide its storey from above, so a cutaway leaves it out.
    kind: str = ""  # An item's.
    light: Light | None = None
    tilt: Point = (0.0, 0.0)  # An item's, like the scale.
    scale: Vector = (1.0, 1.0, 1.0)
    asset: Asset | None = None  # It is shown in the place of the mesh.

    @property
    def key(self) -> str:
        return f"{self.category}/{self.id}"

    def in_place(self) -> Floats:
        """Its vertices in the plan, if it has no tilt or scale."""
        return np.asarray(self.mesh.vertices @ turning(self.angle) + self.position)


def title(identifier: str) -> str:
    """An id as a name for the outliner: "tv_stand" gives "TV Stand"."""
    words = re.split(r"[\s_-]+", identifier)
    return " ".join(word.upper() if word in ("tv", "wc") else word[:1].upper() + word[1:] for word in words)

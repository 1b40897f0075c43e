"""A sketch is described as if along a straight line, and then laid along its true one (Donikian and Hégron, 5)."""

import math
from dataclasses import dataclass

import numpy as np

from ..errors import SketchError
from ..track import Floats, Track
from .solving import Sketch

CIRCLE_STEPS = 720


@dataclass(frozen=True)
class Deformation:
    """X runs along the track, and the middle of the boxes' depth lies on it."""

    track: Track
    stretch: float
    middle: float
    is_rigid: bool

    def moved(self, points: Floats) -> Floats:
        return np.asarray(self.track.at(points[..., 0] * self.stretch, points[..., 1] - self.middle)
                          + points * (0, 0, 1))

    def turn(self, x: float) -> float:
        """In degrees."""
        return math.degrees(float(self.track.heading(x * self.stretch)))


def deformation_of(sketch: Sketch, path: Floats | None = None, is_rigid: bool = False) -> Deformation | None:
    """Along the whole of `path` if there is one, and else along the circle that the text asks for."""
    front, back = (end(box[side][1] for box in sketch.boxes.values()) for side, end in enumerate((min, max)))
    if path is None:
        if sketch.bend is None:
            return None
        angle = math.radians(sketch.bend.degrees)
        radius = sketch.bend.radius or sketch.length / angle
        if radius <= (back - front) / 2:
            raise SketchError(f"The boxes are {back - front:g} m deep, too much for a bend with a radius of "
                              f"{radius:.2g} m. State a larger radius.")
        turns = np.linspace(-angle / 2, angle / 2, CIRCLE_STEPS + 1)
        path = radius * np.column_stack([np.sin(turns), -np.cos(turns), 0 * turns])
    track = Track(path)
    return Deformation(track, track.length / sketch.length, (front + back) / 2,
                       is_rigid or bool(sketch.bend and sketch.bend.is_rigid))

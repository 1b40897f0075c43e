"""Between the matrices of objects and poses in a house's plan."""

import math
from typing import NamedTuple

from mathutils import Euler, Matrix, Vector

from ..engine.edits import Pose
from ..engine.model import Point

NUDGE = 2e-3  # Metres. Less than this is the rounding of Blender's floats, and no edit.
LEAST_SCALE, FARTHEST = 1e-3, 1e6


class Frame(NamedTuple):
    matrix: Matrix  # From the middle of the plan, where the root is built, to the world.
    centre: Point
    scale: float  # Blender units to the metre.

    def from_plan(self) -> Matrix:
        return self.matrix @ Matrix.Translation(Vector((*self.centre, 0)) * -self.scale)

    def pose(self, world: Matrix) -> Pose:
        location, rotation, scale = (self.matrix.inverted() @ world).decompose()
        if scale.x < 0:  # Mirrored: Blender says so by three negative scales, which would turn it upside down.
            rotation, scale = rotation @ Euler((math.pi, 0, 0)).to_quaternion(), Vector((scale.x, -scale.y, -scale.z))
        x, y, z = (round(min(FARTHEST, max(-FARTHEST, measure)), 4) + 0.0
                   for measure in (location / self.scale + Vector((*self.centre, 0))).to_tuple())
        turns = rotation.to_euler()
        turns = min(turns, rotation.to_euler("XYZ", Euler((0, 0, math.pi))), key=lambda one: abs(one.x) + abs(one.y))
        about_x, about_y, angle = (round(math.degrees(turn), 3) + 0.0 for turn in (turns.x, turns.y, turns.z))
        wide, deep, high = (math.copysign(min(FARTHEST, max(LEAST_SCALE, round(abs(by), 4))), by)
                            for by in scale.to_tuple())
        return Pose((x, y, z), angle, (about_x, about_y), (wide, deep, high))

    def other_pose(self, world: Matrix, old: Pose) -> Pose | None:
        """None where it still has the old one."""
        if is_same(world, self.from_plan() @ _matrix(old, self.scale), self.scale / 4):  # Most have, and this is quick.
            return None
        new = self.pose(world)
        # Far from the world's origin, floats are coarser.
        slack = 1 + world.translation.length / self.scale / 1000
        return None if is_same(_matrix(new), _matrix(old), slack) else new


def is_same(a: Matrix, b: Matrix, scale: float) -> bool:
    return (a.translation - b.translation).length < NUDGE * scale and \
        all((a.col[axis] - b.col[axis]).length < NUDGE for axis in range(3))


def _matrix(pose: Pose, scale: float = 1.0) -> Matrix:
    turns = Euler([math.radians(turn) for turn in (*pose.tilt, pose.angle)])
    return Matrix.LocRotScale(Vector(pose.position) * scale, turns, pose.scale)

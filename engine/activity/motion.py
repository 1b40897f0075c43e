"""A figure's joints over time, as keys between which all moves evenly."""

import math
from itertools import pairwise
from typing import NamedTuple

from ..model import Vector
from .script import Activity, Script

HIP_HEIGHT = 0.9
STRIDE = 1.3  # Metres for two steps.
SAMPLE = STRIDE / 8
SETTLING = 0.6  # Seconds to turn, to sit down or to raise the arms.
ON_SEAT = 0.07


class Joints(NamedTuple):
    """Degrees by which what is below the joint goes forward, so a torso bows by less than 0."""

    torso: float = 0.0
    left_thigh: float = 0.0
    right_thigh: float = 0.0
    left_shin: float = 0.0
    right_shin: float = 0.0
    left_arm: float = 0.0
    right_arm: float = 0.0
    left_forearm: float = 8.0
    right_forearm: float = 8.0


class Key(NamedTuple):
    seconds: float
    hips: Vector
    facing: float  # As an item's angle, but never wrapped.
    joints: Joints = Joints()


POSES = {"stand": Joints(), "reach": Joints(-4, 0, 0, 0, 0, 22, 34, 55, 60),
         "stoop": Joints(-24, 8, 8, -14, -14, 34, 44, 25, 25),
         "sit": Joints(3, 86, 86, -80, -80, 12, 12, 68, 68)}


def keys_of(script: Script) -> list[Key]:
    keys: list[Key] = []
    for activity in script.activities:
        keys += _walk(activity, keys[-1].facing if keys else activity.facing)
        standing = keys[-1]._replace(facing=nearest_turn(activity.facing, keys[-1].facing), joints=Joints())
        (x, y, z), joints, is_seated = activity.place, POSES[activity.pose], activity.pose == "sit"
        busy = standing._replace(hips=(x, y, z + ON_SEAT) if is_seated else standing.hips, joints=joints)
        first, last = activity.arrival + SETTLING * (1 + is_seated), activity.end - SETTLING
        keys += [standing._replace(seconds=activity.arrival + SETTLING)] * is_seated
        beats = max(1, round((last - first) / SETTLING))
        keys += [busy._replace(seconds=first + (last - first) * beat / beats,
                               joints=joints._replace(right_forearm=joints.right_forearm + 16 * (beat % 2)))
                 for beat in range(beats + 1)]
        keys.append(standing._replace(seconds=activity.end))
    return [key for before, key in pairwise([None, *keys]) if key
            and (not before or key.seconds > before.seconds + 1e-6)]


def nearest_turn(angle: float, to: float) -> float:
    return to + (angle - to + 180) % 360 - 180


def bearing(start: Vector, end: Vector) -> float:
    """As an item's angle."""
    return math.degrees(math.atan2(end[0] - start[0], start[1] - end[1]))


def _walk(activity: Activity, facing: float) -> list[Key]:
    """Each corner of the path is a key, so no corner is cut."""
    legs, walked = list(pairwise(activity.path)), 0.0
    length = sum(math.dist(*leg) for leg in legs)
    x, y, z = activity.path[0]
    keys = [Key(activity.start, (x, y, z + HIP_HEIGHT), facing)]
    for start, end in legs:
        count = math.ceil(math.dist(start, end) / SAMPLE)
        for step in range(1, count + 1):
            walked += (stride := math.dist(start, end) / count)
            facing += (nearest_turn(bearing(start, end), facing) - facing) * min(1.0, 0.6 * stride / SAMPLE)
            x, y, z = (a + (b - a) * step / count for a, b in zip(start, end, strict=True))
            phase, vigour = 2 * math.pi * walked / STRIDE, max(0.0, min(1.0, 3 * walked, 3 * (length - walked)))
            swing, lift = vigour * math.sin(phase), vigour * math.cos(phase)
            joints = Joints(-2 * vigour, 22 * swing, -22 * swing, -40 * max(0.0, lift), -40 * max(0.0, -lift),
                            -16 * swing, 16 * swing, 14, 14)
            keys.append(Key(activity.start + (activity.arrival - activity.start) * walked / length,
                            (x, y, z + HIP_HEIGHT - 0.04 * swing ** 2), facing, joints))
    return keys

"""Layout masks: where in a room the furniture stands, on a grid of ten by ten."""

from collections.abc import Iterable

import numpy as np
from numpy.typing import NDArray

from ...geometry import Rect

Mask = NDArray[np.float64]  # By column and row, from 0 (bare) to 1.

CELLS = 10
BANDWIDTH = 0.9  # Of mean shift, over the median distance between two masks.
SHIFTS = 8
_EDGES = np.arange(CELLS + 1) / CELLS


def mask_of(room: Rect, rects: Iterable[Rect]) -> Mask:
    boxes = (np.array([*rects], float).reshape(-1, 2, 2) - room[:2]) / (room[2] - room[0], room[3] - room[1])
    shares = np.minimum(boxes[:, 1, :, None], _EDGES[1:]) - np.maximum(boxes[:, 0, :, None], _EDGES[:-1])
    shares = shares.clip(0) * CELLS
    mask: Mask = (shares[:, 0, :, None] * shares[:, 1, None, :]).sum(axis=0).clip(0, 1).round(6)
    return mask


def flips(mask: Mask) -> list[Mask]:
    return [mask, mask[::-1], mask[:, ::-1], mask[::-1, ::-1]]


def lengthwise(mask: Mask, room: Rect) -> Mask:
    """With the room's long side first; and back again."""
    return mask if room[2] - room[0] >= room[3] - room[1] else mask.T


def aligned(mask: Mask, room: Rect) -> Mask:
    """Lengthwise, and flipped so that the weight of the furniture lies toward the last cell."""
    lean = np.add.outer(_EDGES[1:], _EDGES[1:])
    return max(flips(lengthwise(mask, room)), key=lambda flipped: round(float((flipped * lean).sum()), 6))


def clusters(masks: list[Mask]) -> list[int]:
    """For each mask, the first one that mean shift takes to the same mode."""
    points = modes = np.array(masks).reshape(len(masks), -1)
    reach = BANDWIDTH * float(np.median(_distances(points, points))) + 1e-6
    for _ in range(SHIFTS):
        near = _distances(modes, points) <= reach
        modes = (near[:, :, None] * points).sum(axis=1) / near.sum(axis=1, keepdims=True).clip(1)
    return [int(first) for first in (_distances(modes, modes) <= reach / 2).argmax(axis=1)]


def _distances(a: Mask, b: Mask) -> Mask:
    distances: Mask = np.sqrt(((a[:, None] - b) ** 2).sum(axis=2)).round(6)
    return distances

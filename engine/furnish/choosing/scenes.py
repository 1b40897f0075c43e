"""What the examples of each room type say together."""

import math
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from statistics import fmean

from ...geometry import Rect
from ...lazy import lazy
from ...remembered import remembered
from ...rooms import room_type
from .examples import Example, door_window_angle, shipped_examples
from .graphs import Graph, relation_graph
from .masks import Mask, aligned, clusters, mask_of

NEAREST = 10
Nearest = list[tuple[Example, float]]  # With weights that add up to 1, the heaviest first.


@dataclass(frozen=True, eq=False)
class Scene:
    examples: tuple[Example, ...]

    @lazy
    def area(self) -> float:
        return fmean(example.area for example in self.examples)

    @lazy
    def rooms_with(self) -> Counter[str]:
        return Counter(kind for example in self.examples for kind in example.counts)

    def frequency(self, kind: str) -> float:
        return self.rooms_with[kind] / len(self.examples)

    def most(self, kind: str) -> int:
        return max(example.counts[kind] for example in self.examples)

    @lazy
    def graph(self) -> Graph:
        return relation_graph(self.examples)

    def nearest(self, rect: Rect, area: float, door_window: float) -> Nearest:
        wanted = self._features(rect, area, door_window)
        found = sorted(((example, 1 / (0.05 + math.dist(wanted, features)))
                        for example, features in self._all_features.items()), key=lambda entry: -entry[1])[:NEAREST]
        total = math.fsum(weight for _, weight in found)
        return [(example, weight / total) for example, weight in found]

    def mask(self, nearest: Nearest) -> Mask:
        """A blend of those that are laid out like the first: unlike layouts would blur to an even grey."""
        cluster = self._masks[nearest[0][0]][1]
        blend: Mask = sum(weight * self._masks[example][0] for example, weight in nearest  # type: ignore[assignment]
                          if self._masks[example][1] == cluster)
        return blend / max(1e-9, float(blend.max()))

    @lazy
    def _masks(self) -> dict[Example, tuple[Mask, int]]:
        masks = [aligned(mask_of(example.rect, (item.rect for item in example.items if item.floor)), example.rect)
                 for example in self.examples]
        return dict(zip(self.examples, zip(masks, clusters(masks), strict=True), strict=True))

    @lazy
    def _all_features(self) -> dict[Example, tuple[float, ...]]:
        return {one: self._features(one.rect, one.area, door_window_angle(one.rect, one.doors, one.windows))
                for one in self.examples}

    def _features(self, rect: Rect, area: float, door_window: float) -> tuple[float, ...]:
        """Size counts most, since it decides what a room can hold."""
        short, long = sorted((rect[2] - rect[0], rect[3] - rect[1]))
        return 0.3 * door_window, short / long, 3 * area / (area + self.area)


class Scenes:
    def __init__(self, examples: Iterable[Example]) -> None:
        by_type: dict[str, list[Example]] = {}
        for example in examples:
            by_type.setdefault(example.type, []).append(example)
        self._scenes = {name: Scene(tuple(found)) for name, found in by_type.items()}

    def of(self, type_name: str) -> Scene | None:
        """A type with no examples of its own has those of the type that it is like."""
        kind = room_type(type_name)
        like = kind.examples or kind.like
        return self._scenes.get(type_name) or (self.of(like) if like else None)


@remembered()
def shipped_scenes() -> Scenes:
    return Scenes(shipped_examples())

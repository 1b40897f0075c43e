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
from .examples import Example, door_window_angle, own_examples, shipped_examples
from .graphs import Graph, relation_graph
from .masks import Mask, aligned, clusters, mask_of

NEAREST = 10
OWN_SHARE = 0.5  # What one example of the user's weighs, against all the shipped ones of its type.
UNUSUAL = 0.2
Nearest = list[tuple[Example, float]]  # With weights that add up to 1, the heaviest first.


@dataclass(frozen=True, eq=False)
class Scene:
    examples: tuple[Example, ...]
    own: tuple[Example, ...] = ()  # Those of them that the user added.

    @lazy
    def weights(self) -> dict[Example, int]:
        """How many rooms each counts for. One among dozens would change nothing that the user could see."""
        own = max(2, round(OWN_SHARE * (len(self.examples) - len(self.own))))
        return dict.fromkeys(self.examples, 1) | dict.fromkeys(self.own, own)

    @lazy
    def counted(self) -> list[Example]:
        return [example for example, weight in self.weights.items() for _ in range(weight)]

    @lazy
    def area(self) -> float:
        return fmean(example.area for example in self.examples)

    @lazy
    def rooms_with(self) -> Counter[str]:
        return Counter(kind for example in self.counted for kind in example.counts)

    def frequency(self, kind: str) -> float:
        return self.rooms_with[kind] / len(self.counted)

    def is_unusual(self, kind: str) -> bool:
        """Among the shipped examples."""
        shipped = [example for example in self.examples if example not in self.own]
        return sum(kind in example.counts for example in shipped) <= UNUSUAL * len(shipped)

    def most(self, kind: str) -> int:
        return max(example.counts[kind] for example in self.examples)

    @lazy
    def graph(self) -> Graph:
        graph = relation_graph(self.counted)
        # What the user put in a room belongs there, even where no activity joins it to the rest.
        return graph | {kind: {} for example in self.own for kind in example.counts if kind not in graph}

    def nearest(self, rect: Rect, area: float, door_window: float) -> Nearest:
        wanted = self._features(rect, area, door_window)
        found = sorted(((example, self.weights[example] / (0.05 + math.dist(wanted, features)))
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
    def __init__(self, examples: Iterable[Example], own: Iterable[Example] = ()) -> None:
        self._examples, self._own = tuple(examples), tuple(own)
        self._scenes: dict[str, Scene | None] = {}

    def of(self, type_name: str) -> Scene | None:
        """A type with no examples of its own has those of the type that it is like. The user's are added to either."""
        if type_name not in self._scenes:
            examples, own = (tuple(one for one in found if one.type == type_name)
                             for found in (self._examples, self._own))
            like = room_type(type_name).examples or room_type(type_name).like
            scene = Scene(examples) if examples else self.of(like) if like not in ("", type_name) else None
            if own:
                scene = Scene((scene.examples if scene else ()) + own, (scene.own if scene else ()) + own)
            self._scenes[type_name] = scene
        return self._scenes[type_name]


@remembered()
def shipped_scenes() -> Scenes:
    """With the user's own."""
    return Scenes(shipped_examples(), own_examples())

"""What can be told of an asset from its name and its size, and what the user is told of how it fared."""

import math
import re
from collections import Counter
from collections.abc import Callable, Iterator

from .assets import Asset, Assets
from .describe.furniture.lexicon import preset, words_of
from .items import item_kinds
from .model import House, Vector

FAR_OFF = 3.0  # Times a kind's least or most size.


def kind_named(name: str, size: Vector) -> tuple[str, str]:
    """The kind and the form, or nothing. The last noun counts, and the size tells which "table" or "lamp" it is."""
    text = re.sub(r"(?<=[a-z])(?=[A-Z])|[\W\d_]+", " ", name)
    for word in reversed(words_of(text)):
        if word.role == "variety":
            variety = preset()["variety"][word.value]
            return variety["kind"], variety.get("form", "")
        if word.role == "thing":
            kinds = [word.value, *(meaning["kind"] for meaning in preset()["meanings"].get(word.value, ()))]
            known = [kind for kind in kinds if kind in item_kinds()]
            return min(known, key=lambda kind: _unlikeness(kind, size), default=""), ""
    return "", ""


def is_likely(kind: str, size: Vector) -> bool:
    """Whether a thing of that kind could be that large. If not, it was probably made in other units."""
    usual = item_kinds()[kind]
    ranges = usual.width, usual.depth, usual.height
    return max(each.least for each in ranges) / FAR_OFF <= max(size) <= max(each.most for each in ranges) * FAR_OFF


def outcome_notes(assets: Assets, house: House, name_of: Callable[[Asset], str]) -> Iterator[str]:
    counts = Counter(item.kind for item in assets.passed_over(house))
    if listed := [kind.replace("_", " ") + f" ({count})" * (count > 1) for kind, count in counts.most_common()]:
        yield f"Still built-in, for lack of space or until you apply: {', '.join(listed)}."
    shown = {assets.shown_by(item, house.seed) for item in house.items}
    if absent := [name_of(asset) for group in assets.by_kind.values() for asset in group if asset not in shown]:
        yield f"Not in this variant: {', '.join(absent)}."


def _unlikeness(kind: str, size: Vector) -> float:
    usual = item_kinds()[kind]
    return math.fsum(abs(math.log(side / each.clamp(side))) + abs(math.log(side / each.usual)) / 4
                     for side, each in zip(size, (usual.width, usual.depth, usual.height), strict=True))

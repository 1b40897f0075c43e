"""Names that are unique, and that an engine takes as they are."""

import re
import unicodedata
from itertools import count

from .stage import Stage

LONGEST = 40  # Blender cuts a name at 63, and a collision shape's is longer than its mesh's.


def settle_names(stage: Stage, plain: bool) -> None:
    """`plain`: only letters, digits and underscores. A number follows directly: Unreal reads "_01" as a shape's."""
    taken: set[tuple[str, str]] = set()
    for block, name in stage.names.items():
        if plain:
            letters = unicodedata.normalize("NFKD", name).encode("ascii", "ignore").decode()
            name = re.sub(r"_(?=\d)", "", re.sub(r"[\W_]+", "_", letters)).strip("_")[:LONGEST] or "Part"
        stem = name[:LONGEST]
        others = (f"{stem}{'' if plain else '.'}{number:03}" for number in count(1))
        while (block.id_type, name.lower()) in taken:
            name = next(others)
        taken.add((block.id_type, name.lower()))
        stage.names[block] = name

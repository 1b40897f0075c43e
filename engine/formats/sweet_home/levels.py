"""Sorts a home's levels into storeys. People use levels as layers too, so several may make one storey."""

import math
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from xml.etree.ElementTree import Element

from ...errors import DocumentError
from .home import DrawnRoom, Label, Level, Piece, Wall, read_labels, read_levels, read_pieces, read_rooms, read_walls
from .words import meaning

HEADROOM = 1.5  # Levels that are closer are one storey, and a lower wall parts no rooms.
STEP = 0.05
MOST = {"levels": 200, "rooms": 2000, "pieces": 20_000, "doors and windows": 5000}


@dataclass(frozen=True)
class Layer:
    """All that is drawn on one storey. Heights are from its floor."""

    name: str
    elevation: float
    level_height: float
    floor_thickness: float
    rooms: tuple[DrawnRoom, ...]
    walls: tuple[Wall, ...]
    pieces: tuple[Piece, ...]
    labels: tuple[Label, ...]

    @property
    def tall_walls(self) -> list[Wall]:
        return [wall for wall in self.walls if max(wall.heights) >= HEADROOM]

    @property
    def where(self) -> str:
        return f' on "{self.name:.60}"' if self.name else ""

    def height(self, above: "Layer | None") -> float:
        """That of most of its walls, as far as the floor above allows."""
        lengths: Counter[float] = Counter()
        for wall in self.tall_walls:
            lengths[max(wall.heights)] += round(100 * math.dist(wall.start, wall.end))
        usual = lengths.most_common(1)[0][0] if lengths else self.level_height
        limit = above.elevation - above.floor_thickness - self.elevation if above else math.inf
        return round(max(HEADROOM, min(usual, limit)), 4)


def read_layers(home: Element, notes: list[str]) -> list[Layer]:
    """From the lowest."""
    rooms, walls, labels = list(read_rooms(home)), list(read_walls(home)), list(read_labels(home))
    pieces = list(read_pieces(home, lambda name: meaning(name, "stairs")))
    levels = {level.id: level for level in read_levels(home)}
    for name, count in (("levels", len(levels) - 1), ("rooms", len(rooms)), ("pieces", len(pieces)),
                        ("doors and windows", sum(piece.is_opening for piece in pieces))):
        if count > MOST[name]:
            raise DocumentError(f"The home has {count} {name}, and the most is {MOST[name]}.")
    built = Counter([*(room.level for room in rooms), *(wall.level for wall in walls)])
    used = {*built, *(piece.level for piece in pieces)}
    if unknown := sorted(used - levels.keys()):
        raise DocumentError(f'The home draws on the level "{unknown[0]:.60}", which it does not have.')
    layers: list[Layer] = []
    for group in _groups([level for level in levels.values() if level.id in used]):
        main, ids = _merged(group, built, notes)
        own = [wall for wall in walls if wall.level in ids]
        standing = [piece for piece in pieces if piece.level in ids]
        if layers:  # A wall or a window may be two storeys high.
            rise = main.elevation - layers[-1].elevation
            own += [wall._replace(heights=(wall.heights[0] - rise, wall.heights[1] - rise))
                    for wall in layers[-1].walls if min(wall.heights) - rise >= HEADROOM]
            standing += [replace(piece, elevation=piece.elevation - rise) for piece in layers[-1].pieces
                         if piece.is_opening and piece.elevation + piece.height - rise > HEADROOM / 3]
        layers.append(Layer(main.name, round(main.elevation, 4), main.height, main.floor_thickness,
                            tuple(room for room in rooms if room.level in ids), tuple(own), tuple(standing),
                            tuple(label for label in labels if label.level in ids)))
    return layers


def _groups(levels: list[Level]) -> Iterator[list[Level]]:
    """The widest steps part them first, so that a low foundation does not take the ground floor from its neighbours."""
    levels = sorted(levels, key=lambda level: level.elevation)
    if levels and levels[-1].elevation - levels[0].elevation >= HEADROOM:
        cut = max(range(1, len(levels)), key=lambda at: levels[at].elevation - levels[at - 1].elevation)
        yield from _groups(levels[:cut])
        yield from _groups(levels[cut:])
    elif levels:
        yield levels


def _merged(group: list[Level], built: Counter[str], notes: list[str]) -> tuple[Level, set[str]]:
    """The level that has the most, and the ids of all that count. A hidden one beside a viewable one is a draft."""
    if any(level.is_viewable and built[level.id] for level in group):
        notes += [f'Left out the level "{level.name:.60}": it is not viewable.'
                  for level in group if not level.is_viewable]
        group = [level for level in group if level.is_viewable]
    main = max(group, key=lambda level: built[level.id])
    notes += [f'The level "{level.name:.60}" was moved by {main.elevation - level.elevation:+.2f} m, to make one '
              f'storey with "{main.name:.60}".' for level in group
              if built[level.id] and abs(level.elevation - main.elevation) > STEP]
    return main, {level.id for level in group}

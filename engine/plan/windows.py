"""Windows, sized by their room and set one over the other."""

from random import Random

from ..model import INNER_WALL
from .doors import Joiner
from .walls import Wall

PIER = 0.45  # The wall beside a window,
SLIM_PIER = 0.2  # and the least of it, where that brings the window into line.


def add_windows(storeys: list[Joiner], rng: Random) -> None:
    facades = [
        [wall for piece in range(len(joiner.pieces.rects)) for wall in joiner.pieces.outer_walls(piece)]
        for joiner in storeys
    ]
    axes: dict[tuple[int, float], list[tuple[float, float]]] = {}  # By facade: each opening's middle and width.
    for storey, joiner in enumerate(storeys):
        pieces = joiner.pieces
        above = [wall for walls in facades[storey + 1:] for wall in walls]
        found = [(door[:2], ((door.start + door.end) / 2, 0.0)) for door in joiner.taken]
        for piece, kind in enumerate(pieces.types):
            is_alcove = len(pieces.tiling.rects) <= piece != pieces.stairwell
            # Below the top storey, a flight would cross the stairwell's window.
            if kind.window is None or is_alcove or (piece == pieces.stairwell and above):
                continue
            left, front, right, back = pieces.rects[piece]
            least, most = kind.window.width
            wanted = max(least, kind.window.per_floor * (right - left - INNER_WALL) * (back - front - INNER_WALL))
            # Front and back walls first, as in a row of houses; a second wall only for what the first cannot hold.
            walls = sorted(
                (_beside_doors(wall, joiner.taken) for wall in pieces.outer_walls(piece)),
                key=lambda wall: (
                    -min(wall.length, 4) - wall.side % 2 - 1.5 * rng.random() + 9 * (wall.length < least + 0.4)
                ),
            )[:2]
            for number, wall in enumerate(walls):
                room_for = wall.length - 2 * min(PIER, 0.17 * wall.length)
                # A long blank wall gets a window even where the room has light enough.
                is_blank = kind.purpose in ("live", "dine") and wall.length > 3.8
                if (wanted < 0.55 * least and not is_blank) or room_for < (least if number else 0.5):
                    continue
                count = max(
                    1,
                    min(
                        round(wanted / most + 0.2) if number == len(walls) - 1 else 1,
                        int(wall.length / (least + 3 * PIER)),
                    ),
                )
                width = round(min(most, room_for / count - PIER * (count - 1), max(least, wanted / count)), 1)
                for place in range(count):
                    bay = wall._replace(
                        start=wall.start + wall.length * place / count,
                        end=wall.start + wall.length * (place + 1) / count,
                    )
                    middle, size = _in_line(bay, width, (min(least, width), most), axes.get(wall[:2], []), above)
                    joiner.add(
                        "window",
                        (pieces.ids[piece],),
                        wall.segment(middle - size / 2, middle + size / 2),
                        kind.window.sill,
                        kind.window.height,
                    )
                    found.append((wall[:2], (middle, size)))
                wanted -= count * width
        for facade, axis in found:
            axes.setdefault(facade, []).append(axis)


def _beside_doors(wall: Wall, doors: list[Wall]) -> Wall:
    """The longer part of the wall that no door takes."""
    for door in doors:
        if wall.meets(door):
            wall = max(wall._replace(end=door.start), wall._replace(start=door.end), key=lambda part: part.length)
    return wall


def _in_line(bay: Wall, width: float, widths: tuple[float, float], below: list[tuple[float, float]], above: list[Wall]
             ) -> tuple[float, float]:
    """A window's middle and width: over an opening below if it can be, or else where those above can follow."""
    centre = (bay.start + bay.end) / 2

    def fits(wall: Wall, middle: float, size: float) -> bool:
        return wall.start + SLIM_PIER - 1e-6 <= middle - size / 2 and middle + size / 2 <= wall.end - SLIM_PIER + 1e-6

    for middle, size in sorted(below, key=lambda axis: abs(axis[0] - centre)):
        for option in (size if widths[0] <= size <= widths[1] else width, width, widths[0]):
            if fits(bay, middle, option):
                return middle, option
    over = [wall for wall in above if wall[:2] == bay[:2] and wall.start < bay.end and bay.start < wall.end]
    options = [
        centre,
        *(
            min(max((wall.start + wall.end) / 2, bay.start + PIER + width / 2), bay.end - PIER - width / 2)
            for wall in over
        ),
    ]
    return max(
        (middle for middle in options if middle == centre or fits(bay, middle, width)),
        key=lambda middle: (
            sum(fits(wall, middle, min(1.1, 0.5 * wall.length)) for wall in over) - 0.2 * abs(middle - centre)
        ),
    ), width

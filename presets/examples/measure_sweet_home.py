"""Measure the rooms of Sweet Home 3D's example homes, and write them as example rooms.

    python presets/examples/measure_sweet_home.py sweethome3d.jar

Housewright must be installed. The jar is in Debian's sweethome3d package. Only measurements are kept: no model, texture
or picture.
"""

import argparse
import json
import math
import zipfile
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path, PurePosixPath

from housewright.engine.errors import HousewrightError
from housewright.engine.formats.sweet_home.home import Piece, Wall, read_pieces, read_rooms, read_walls
from housewright.engine.formats.sweet_home.source import parsed
from housewright.engine.geometry import contains, edges, nearest_on_segment, signed_area
from housewright.engine.model import Point, Polygon
from housewright.engine.polygons import rotated

# Our kinds and types, each with the English and French names that a home may use for it.
KINDS = {
    "armchair": "armchair, fauteuil",
    "basin": "washbasin, washbasin with cabinet, lavabo, meuble lavabo",
    "bathtub": "bath, fitted bath, baignoire",
    "bed": "bed, bed 140x190, bed 90x190, bunk bed, corner bunk bed, loft bed 140x190, lit, lits superposés",
    "bench": "bank, banc",
    "bookshelf": "bookcase, bibliothèque",
    "chair": "chair, chaise",
    "coffee_table": "coffee table, table basse",
    "counter": "kitchen cabinet, placard de cuisine",
    "dining_table": "table, round table, square table, table ronde, table carrée",
    "dishwasher": "dishwasher, lave-vaisselle",
    "dresser": "chest, commode",
    "fireplace": "fireplace, cheminée",
    "floor_lamp": "floor uplight, lampadaire",
    "fridge": "fridge & freezer, réfrigérateur",
    "island": "bar",
    "nightstand": "bedside table, table de nuit",
    "piano": "piano",
    "plant": "plant, plante",
    "rug": "carpet, tapis",
    "shower": "shower, douche",
    "sink": "sink, évier",
    "sofa": "sofa, corner sofa, canapé, canapé d'angle",
    "stool": "stool, tabouret",
    "stove": "cooker, cuisinière",
    "toilet": "toilet unit, toilettes",
    "tv": "flat tv, télévision",
    "tv_stand": "tv unit, tv table, meuble tv",
    "wardrobe": "wardrobe, sliding doors, armoire",
    "washing_machine": "clothes washer, lave-linge",
}
TYPES = {
    "balcony": "balcony, balcon",
    "bathroom": "bathroom, salle de bains",
    "bedroom": "bedroom, bedrom, chambre",
    "closet": "dressing",
    "dining_room": "dining room, salle à manger",
    "entrance": "hall, entrée",
    "garage": "garage",
    "hallway": "corridor, couloir",
    "kitchen": "kitchen, cuisine",
    "living_room": "living room, salon, séjour",
    "study": "office, bureau",
    "terrace": "terrace, terrasse",
}
# An unnamed room takes the type of the first of these that it holds.
TELLING = {
    "bed": "bedroom",
    "sofa": "living_room",
    "stove": "kitchen",
    "bathtub": "bathroom",
    "shower": "bathroom",
    "toilet": "wc",
    "washing_machine": "laundry",
    "desk": "study",
}
DOORS = ("door", "porte")
GLAZED_DOORS = ("french window", "slider window", "porte-fenêtre")
WINDOWS = ("window", "fenêtre")
CORNER_SOFAS = ("corner sofa", "canapé d'angle")

CREDIT = (
    "Measured from the example homes of Sweet Home 3D, by Véronique Puybaret and Emmanuel Puybaret. "
    "Sweet Home 3D, Copyright (c) 2017 Emmanuel PUYBARET / eTeks info@eteks.com, http://www.sweethome3d.com/. "
    "The homes are under the Creative Commons Attribution 3.0 Unported license "
    "(https://creativecommons.org/licenses/by/3.0/) or the GNU General Public License. "
    "Changed: reduced to the sizes and places of rooms, openings and furniture, under Housewright's names."
)
WALL = 0.36  # No opening's centre is further from its room, and no threshold is deeper.
ON_FLOOR = 0.2
SOFA_DEPTH = 0.9
CUPBOARD_DEPTH = 0.6


@dataclass(frozen=True)
class Example:
    name: str
    type: str
    size: Point
    area: float
    doors: list[Point]
    windows: list[Point]
    items: list[tuple[str, float, float, float, float, int]]


def turned(point: Point, degrees: float) -> Point:
    return rotated((point,), degrees)[0]


def pushed_back(piece: Piece, distance: float, depth: float) -> Piece:
    return replace(piece, centre=piece.to_plan(((0, distance),))[0], depth=depth)


def look_up(name: str, table: dict[str, str]) -> str | None:
    plain = name.partition("#")[0].strip().lower()
    return next((ours for ours, theirs in table.items() if plain in theirs.split(", ")), None)


def as_used(piece: Piece) -> Piece:
    piece = replace(piece, name=piece.name.lower())
    if piece.name in CORNER_SOFAS:  # Its box is half empty: keep the long run.
        return pushed_back(piece, (piece.depth - SOFA_DEPTH) / 2, SOFA_DEPTH)
    if piece.name == "sliding doors":  # They stand for the fitted cupboard behind them.
        return pushed_back(piece, (CUPBOARD_DEPTH - piece.depth) / 2, CUPBOARD_DEPTH)
    return piece


def without_thresholds(polygon: Polygon) -> Polygon:
    """Their floors run on into each doorway, which would make the room's box too large."""
    polygon = polygon if signed_area(polygon) > 0 else polygon[::-1]
    dropped: set[int] = set()
    for index in range(len(polygon)):
        a, b, c, d = (polygon[(index + step) % len(polygon)] for step in range(4))
        outward = signed_area((a, b, c)) > 0 and signed_area((b, c, d)) > 0
        if outward and max(math.dist(a, b), math.dist(c, d)) < WALL < math.dist(b, c):
            dropped |= {(index + 1) % len(polygon), (index + 2) % len(polygon)}
    kept = tuple(point for index, point in enumerate(polygon) if index not in dropped)
    return kept if len(kept) > 2 else polygon


def met_by(polygon: Polygon, opening: Piece) -> Point | None:
    """Where an opening meets a wall of the room that runs its way."""
    found = []
    for a, b in edges(polygon):
        along, across = turned((b[0] - a[0], b[1] - a[1]), -opening.angle)
        point = nearest_on_segment(opening.centre, (a, b))
        if abs(across) < abs(along) and math.dist(point, opening.centre) < WALL:
            found.append(point)
    return min(found, key=lambda point: math.dist(point, opening.centre), default=None)


def open_sides(polygon: Polygon, walls: list[Wall]) -> Iterator[Point]:
    """The middles of the sides that have no wall, which count as archways."""
    lines = [(wall.start, wall.end) for wall in walls]
    for a, b in edges(polygon):
        middle = (a[0] + b[0]) / 2, (a[1] + b[1]) / 2
        nearest = (nearest_on_segment(middle, line) for line in lines)
        if math.dist(a, b) > 2 * WALL and all(math.dist(point, middle) > WALL for point in nearest):
            yield middle


def kind_of(piece: Piece, room_type: str | None, others: list[Piece]) -> str | None:
    """Their catalogue is small, so a piece's use shows in its size and its company."""
    kind = look_up(piece.name, KINDS)
    if kind != "tv" and piece.elevation > ON_FLOOR:
        return None
    reach = max(piece.width, piece.depth) / 2 + 0.5
    near = [(look_up(other.name, KINDS), math.dist(other.centre, piece.centre)) for other in others]
    if kind in ("dining_table", "coffee_table", "dresser") and any(k == "tv" and far < 0.3 for k, far in near):
        return kind if kind == "dresser" and room_type == "bedroom" else "tv_stand"
    if kind == "dining_table":
        seats = sum(k in ("chair", "stool") and far < reach for k, far in near)
        if max(piece.width, piece.depth) < 0.62 and seats < 2:
            return "side_table"
        if piece.height < 0.6:
            return "desk" if seats and room_type == "bedroom" else "coffee_table"  # A child's desk is low.
        if piece.height > 0.88:
            return "bar_table"
        if room_type in ("bedroom", "study"):
            return "desk"
        if room_type == "bathroom":
            return "cabinet"
        if room_type not in ("kitchen", "terrace", "balcony") and seats < 2:
            return "desk" if seats else "sideboard"
    if kind == "shower" and any(k == "bathtub" and far < 0.5 for k, far in near):
        return None  # Only a screen on the bath.
    if kind in ("wardrobe", "dresser", "counter") and room_type in ("bathroom", "wc", "laundry"):
        return "cabinet"
    if kind == "wardrobe" and room_type in ("kitchen", "dining_room"):
        return "cabinet"
    if kind == "counter" and room_type == "bedroom":
        return "cabinet"
    if kind == "nightstand" and room_type != "bedroom":
        return "side_table"
    if kind == "dresser" and room_type not in ("bedroom", "closet"):
        return "sideboard" if piece.width >= 0.9 else "cabinet"
    if kind == "bookshelf" and room_type in ("garage", "bathroom", "wc", "laundry", "kitchen", "closet"):
        return "shelf"
    return kind


def measure_room(
    name: str, named: str | None, polygon: Polygon, pieces: list[Piece], doors: list[Point], windows: list[Point]
) -> Example | None:
    held = {kind_of(piece, named, pieces) for piece in pieces}
    room_type = named or next((told for kind, told in TELLING.items() if kind in held), None)
    kinds = [(kind, piece) for piece in pieces if (kind := kind_of(piece, room_type, pieces))]
    if not room_type or not kinds:
        return None

    a, b = max(edges(polygon), key=lambda edge: math.dist(*edge))
    tilt = (math.degrees(math.atan2(b[1] - a[1], b[0] - a[0])) + 45) % 90 - 45
    xs, ys = zip(*(turned(point, -tilt) for point in polygon), strict=True)

    def local(point: Point) -> Point:
        x, y = turned(point, -tilt)
        return round(x - min(xs), 2) + 0.0, round(y - min(ys), 2) + 0.0

    items = []
    for kind, piece in kinds:
        width, depth, angle = round(piece.width, 2), round(piece.depth, 2), round(piece.angle - tilt)
        if depth > width and (kind.endswith("_table") or kind in ("desk", "island", "rug", "tv_stand")):
            width, depth, angle = depth, width, angle + 90  # Our tables face along their short side.
        items.append((kind, *local(piece.centre), width, depth, angle % 360))
    size = round(max(xs) - min(xs), 2), round(max(ys) - min(ys), 2)
    area = round(signed_area(polygon), 1)
    if not named and area < size[0] * size[1] / 2:
        return None  # A landing that winds through a storey is no room, whatever stands on it.
    return Example(name, room_type, size, area, sorted(map(local, doors)), sorted(map(local, windows)), sorted(items))


def measure_home(title: str, xml: bytes) -> Iterator[Example]:
    """Every furnished room of a home whose type can be told."""
    home = parsed(xml, title)
    # A group that we have a kind for is one piece.
    everything = list(map(as_used, read_pieces(home, lambda name: look_up(name, KINDS))))
    furniture = [piece for piece in everything if not piece.is_opening]
    openings = [piece for piece in everything if piece.is_opening or piece.name == "garage door"]
    floors = [(room, without_thresholds(room.polygon)) for room in read_rooms(home)]
    for room, polygon in floors:
        level, name = room.level, room.name or "unnamed"
        doors, windows = [], []
        for opening in openings:
            if opening.level != level or not (point := met_by(polygon, opening)):
                continue
            if any(word in opening.name for word in WINDOWS):
                windows.append(point)
                sides = sum(other.level == level and bool(met_by(floor, opening)) for other, floor in floors)
                if sides > 1 and any(word in opening.name for word in GLAZED_DOORS):
                    doors.append(point)
            elif any(word in opening.name for word in DOORS):
                doors.append(point)
        pieces = [piece for piece in furniture if piece.level == level and contains(polygon, piece.centre)]
        named = look_up(name, TYPES)
        claimed = [floor for other, floor in floors if other.level == level and other.name]
        if not named and any(contains(floor, piece.centre) for floor in claimed for piece in pieces):
            continue  # A patch of floor or ceiling, drawn over a real room.
        if named not in ("balcony", "terrace"):
            doors += open_sides(polygon, [wall for wall in read_walls(home) if wall.level == level])
        if example := measure_room(f"{title}: {name}", named, polygon, pieces, doors, windows):
            yield example


def as_toml(examples: Sequence[Example]) -> str:
    lines = ["# Written by measure_sweet_home.py: change that, not this.", ""]
    lines.append(f"credit = {json.dumps(CREDIT, ensure_ascii=False)}")
    for example in examples:
        lines += ["", "[[room]]"]
        for key in ("name", "type", "size", "area", "doors", "windows"):
            lines.append(f"{key} = {json.dumps(getattr(example, key), ensure_ascii=False)}")
        lines += ["items = [", *(f"    {json.dumps(item)}," for item in example.items), "]"]
    return "\n".join(lines) + "\n"


def main() -> None:
    parser = argparse.ArgumentParser(description="Measure the rooms of Sweet Home 3D's example homes.")
    parser.add_argument("jar", type=Path)
    parser.add_argument("-o", "--output", type=Path, default=Path(__file__).with_name("sweet_home_3d.toml"))
    arguments = parser.parse_args()
    try:
        with zipfile.ZipFile(arguments.jar) as jar:
            paths = [path for path in map(PurePosixPath, sorted(jar.namelist())) if path.match("examples/*.xml")]
            examples = [example for path in paths for example in measure_home(path.stem, jar.read(str(path)))]
    except (OSError, zipfile.BadZipFile, HousewrightError) as error:
        parser.error(str(error))
    if not examples:
        parser.error(f"{arguments.jar} holds no example homes")
    arguments.output.write_text(as_toml(examples), encoding="utf-8")
    print(f"Wrote {len(examples)} rooms to {arguments.output}")


if __name__ == "__main__":
    main()

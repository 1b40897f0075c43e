"""Houses of several storeys and wings that do not depend on the planner."""

from itertools import pairwise

import shapely

from housewright.engine.geometry import corners
from housewright.engine.model import OUTER_WALL, House, Opening, Room, Stair, Storey

# Each as its polygon, bottom and top, in the corner of a hall that starts at the origin.
STAIRS = {
    "straight": (corners((1.2, 0, 5.1, 1)), ((1.2, 0), (1.2, 1)), ((5.1, 0), (5.1, 1))),
    "U": (corners((0, 0, 2.1, 2.85)), ((0, 2.85), (1, 2.85)), ((1.1, 2.85), (2.1, 2.85))),
    "L": (((0, 0), (3.86, 0), (3.86, 1), (1, 1), (1, 1.78), (0, 1.78)),
          ((0, 1.78), (1, 1.78)), ((3.86, 0), (3.86, 1))),
}


def storeys(count):
    return tuple(Storey(2.85 * level, 2.6) for level in range(count))


def ring(shape):
    outline = shapely.geometry.polygon.orient(shape.simplify(0)).exterior
    return tuple((round(x, 3), round(y, 3)) for x, y in outline.coords[:-1])


def hall(rects, roof, count=1):
    """One room to a storey, whose walls' outer faces are the outline of the rectangles."""
    outline = shapely.union_all([shapely.box(*rect) for rect in rects])
    floor = ring(outline.buffer(-OUTER_WALL, join_style="mitre"))
    return House(storeys(count), tuple(Room(f"hall_{level}", "hallway", level, floor) for level in range(count)), (),
                 roof=roof)


def stair_hall(shape, count=2, place=lambda point: point):
    polygon, bottom, top = (tuple(map(place, points)) for points in STAIRS[shape])
    floor = ring(shapely.Polygon(map(place, corners((0, 0, 6.4, 4.2)))))
    rooms = tuple(Room(f"hall_{level}", "hallway", level, floor) for level in range(count))
    stairs = tuple(Stair(lower.id, upper.id, ring(shapely.Polygon(polygon)), bottom, top)
                   for lower, upper in pairwise(rooms))
    return House(storeys(count), rooms, (), stairs, roof="gable")


def villa(roof="gable", count=2):
    """An L with a garage, a porch, a terrace and, if it has an upper storey, a balcony."""
    rooms = [Room("entrance", "entrance", 0, corners((0, 0, 6.4, 4.2))),
             Room("living_room", "living_room", 0, corners((0, 4.3, 6.4, 7))),
             Room("garage", "garage", 0, corners((6.5, -3, 12, 7))),
             Room("porch", "porch", 0, corners((0.5, -2.25, 3.5, -0.25))),
             Room("terrace", "terrace", 0, corners((-3.25, 3, -0.25, 7)))]
    openings = [Opening("front_door", "door", ("entrance", "porch"), ((1.5, -0.1), (2.5, -0.1)), 0, 2.05),
                Opening("porch_step", "open", ("porch",), ((1.3, -2.25), (2.7, -2.25)), 0, 2.05),
                Opening("garage_door", "door", ("garage",), ((6.85, -3.1), (11.65, -3.1)), 0, 2.15, form="garage"),
                Opening("garden_door", "door", ("living_room", "terrace"), ((-0.1, 4.8), (-0.1, 6.4)), 0, 2.05,
                        form="glazed"),
                Opening("terrace_step", "open", ("terrace",), ((-3.25, 4), (-3.25, 6)), 0, 2.05),
                Opening("back_door", "door", ("living_room",), ((2, 7.1), (2.9, 7.1)), 0, 2.05),
                Opening("window", "window", ("entrance",), ((4.3, -0.1), (5.5, -0.1)), 0.9, 1.3)]
    if count == 1:
        return House(storeys(1), tuple(rooms), tuple(openings), roof=roof)
    rooms += [Room("landing", "hallway", 1, corners((0, 0, 6.4, 7))), Room("bedroom", "bedroom", 1, rooms[2].polygon),
              Room("balcony", "balcony", 1, corners((7.5, -4.85, 11, -3.25)))]
    openings += [Opening("balcony_door", "door", ("bedroom", "balcony"), ((8.5, -3.1), (10, -3.1)), 0, 2.05,
                         form="glazed"),
                 Opening("landing_window", "window", ("landing",), ((1.4, -0.1), (2.6, -0.1)), 0.9, 1.3)]
    shift = [tuple((x, round(y + 3.2, 3)) for x, y in points) for points in STAIRS["straight"]]
    return House(storeys(2), tuple(rooms), tuple(openings), (Stair("entrance", "landing", *shift),), roof=roof)

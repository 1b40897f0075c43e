"""Plans such as a user might bring, made up for the tests."""

import math

from housewright.engine.polygons import rotated

TYPES = [
    "living_room",
    "dining_room",
    "kitchen",
    "master_bedroom",
    "bedroom",
    "kids_room",
    "guest_room",
    "bathroom",
    "wc",
    "study",
    "entrance",
    "hallway",
    "storage",
    "closet",
    "pantry",
    "laundry",
    "garage",
    "gym",
    "library",
    "playroom",
    "balcony",
    "terrace",
    "porch",
    "office",
    "conference_room",
    "dining_hall",
    "hotel_room",
]


def shapes(w, d):
    return {
        "box": [(0, 0), (w, 0), (w, d), (0, d)],
        "l": [(0, 0), (w, 0), (w, 0.6 * d), (0.55 * w, 0.6 * d), (0.55 * w, d), (0, d)],
        "slanted": [(0, 0), (w, 0), (0.8 * w, d), (0, 0.75 * d)],
        "niche": [(0, 0), (w, 0), (w, 0.3 * d), (w + 0.6, 0.3 * d), (w + 0.6, 0.7 * d), (w, 0.7 * d), (w, d), (0, d)],
        "cut_corner": [(0, 0), (w, 0), (w, 0.6 * d), (0.65 * w, d), (0, d)],
        "u": [(0, 0), (w, 0), (w, d), (0.6 * w, d), (0.6 * w, 0.7 * d), (0.4 * w, 0.7 * d), (0.4 * w, d), (0, d)],
        "hexagon": [(0.2 * w, 0), (0.8 * w, 0), (w, d / 2), (0.8 * w, d), (0.2 * w, d), (0, d / 2)],
    }


def one_room(type_name, width, depth, shape="box", angle=0, **wanted):
    """With a door in its first wall and a window in its last."""
    points = rotated(tuple(shapes(width, depth)[shape]), angle)

    def segment(a, b, along, length):
        full = math.dist(a, b)
        length = min(length, 0.8 * full)
        x, y, start = (b[0] - a[0]) / full, (b[1] - a[1]) / full, 0.1 + along * (full - length - 0.2)
        return [[a[0] + x * at + y * 0.05, a[1] + y * at - x * 0.05] for at in (start, start + length)]

    return {
        "format": "housewright",
        "version": 1,
        "storeys": [{"elevation": 0, "height": 2.6}],
        "rooms": [
            {"id": "room", "type": type_name, "storey": 0, "polygon": [list(p) for p in points], "wanted": wanted}
        ],
        "openings": [
            {
                "id": "door",
                "kind": "door",
                "rooms": ["room"],
                "segment": segment(*points[:2], 0.9, 0.8),
                "sill": 0,
                "height": 2.05,
            },
            {
                "id": "window",
                "kind": "window",
                "rooms": ["room"],
                "segment": segment(points[-1], points[0], 0.5, 1.2),
                "sill": 0.9,
                "height": 1.3,
            },
        ],
    }

"""Writes small Sweet Home 3D homes, in their terms: centimetres, Y down the page, clockwise radians."""

import math
import zipfile
from itertools import pairwise
from xml.sax.saxutils import quoteattr


def tag(element, inner="", **attributes):
    spelt = " ".join(f"{key}={quoteattr(str(value))}" for key, value in attributes.items() if value is not None)
    return f"<{element} {spelt}>{inner}</{element}>\n"


def box(left, top, right, bottom):
    return [(left, top), (right, top), (right, bottom), (left, bottom)]


def level(name, elevation, **more):
    return tag("level", id=name, name=name, elevation=elevation, floorThickness=12, height=250, **more)


def walls(*points, thickness=10, **more):
    return "".join(tag("wall", xStart=a[0], yStart=a[1], xEnd=b[0], yEnd=b[1], thickness=thickness, **more)
                   for a, b in pairwise(points))


def ring(*sides, **more):
    return walls(*box(*sides), sides[:2], **more)


def room(name, points, **more):
    return tag("room", "".join(tag("point", x=x, y=y) for x, y in points), name=name, **more)


def piece(name, x, y, width=100, depth=60, height=80, turn=0, element="pieceOfFurniture", inner="", **more):
    return tag(element, inner, name=name, x=x, y=y, width=width, depth=depth, height=height, angle=math.radians(turn),
               **more)


def door(x, y, turn=0, name="Door", width=80, **more):
    """Hinged on its left, and turning to its front, which is down the page."""
    sash = tag("sash", xAxis=0.05, yAxis=0.6, width=0.9, startAngle=0, endAngle=-math.pi / 2)
    return piece(name, x, y, width, 10, 208, turn, "doorOrWindow", sash, **more)


def window(x, y, turn=0, name="Window", width=120, height=130, elevation=90, **more):
    return piece(name, x, y, width, 10, height, turn, "doorOrWindow", elevation=elevation, **more)


def home(*parts):
    return "<?xml version='1.0'?>\n" + tag("home", "".join(parts), version=7000, wallHeight=250)


def zipped(path, entries, method=zipfile.ZIP_DEFLATED):
    with zipfile.ZipFile(path, "w", method) as archive:
        for name, content in entries.items():
            archive.writestr(name, content)
    return path


SHELL = ring(0, 0, 800, 400) + walls((400, 0), (400, 400))
LEFT, RIGHT = box(5, 5, 395, 395), box(405, 5, 795, 395)
DOORS = door(200, 400, 180, "Front door") + door(400, 100, 270)
FLAT = home(SHELL, room("Séjour", LEFT), room("Chambre #1", RIGHT), DOORS, window(600, 0))

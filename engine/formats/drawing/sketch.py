"""A sketch, seen from above."""

import math

import numpy as np

from ...geometry import bounds, corners
from ...rects import grown
from ...shapes.sketch import assemble_sketch, colours_of
from ...sketch.deforming import deformation_of
from ...sketch.solving import Sketch
from .marks import Drawing, Fill, Mark, Text, ink, outline
from .png import encode_png
from .raster import rasterise
from .svg import encode_svg

PIXELS = 1200
LETTER = 0.75  # Its width over its height, at most.


def sketch_svg(sketch: Sketch) -> str:
    return encode_svg(_drawing(sketch), ink("paper"), sketch.description)


def sketch_png(sketch: Sketch) -> bytes:
    drawing = _drawing(sketch)
    return encode_png(rasterise(drawing, PIXELS, math.ceil(PIXELS * min(1.6, drawing.size[1] / drawing.size[0])),
                                ink("paper")))


def _drawing(sketch: Sketch) -> Drawing:
    deformation, colours, shapes = deformation_of(sketch), colours_of(sketch), {}
    parts = [part for part in assemble_sketch(sketch, deformation).parts if part.id in sketch.boxes]
    for part in sorted(parts, key=lambda part: sketch.boxes[part.id][1][2]):
        own, placed = part.mesh.vertices, part.in_place()
        faces = np.split(part.mesh.corners, part.mesh.starts[1:])
        tops = [face for face in faces if (own[face, 2] > own[:, 2].max() / 2).all()]
        near, far = ([tops[0][first], *(face[second] for face in tops)] for first, second in ((1, 2), (0, 3)))
        shapes[part.id] = tuple((x, y) for x, y, _ in placed[[*near, *far[::-1]]].tolist())
    floor = () if deformation else corners((0, 0, *sketch.scene[1][:2]))
    frame = bounds([*floor, *(point for shape in shapes.values() for point in shape)])
    pixel = max(frame[2] - frame[0], frame[3] - frame[1]) / PIXELS
    marks: list[Mark] = [outline(floor, ink("faint"), 3 * pixel)] if floor else []
    for name, shape in shapes.items():
        marks.append(Fill(shape, colours[name]))
        left, front, right, back = bounds(shape)
        height = min(13 * pixel, (right - left) / (LETTER * len(name) + 1), (back - front) / 1.5)
        if height > 6 * pixel:
            x, y = np.mean(shape, axis=0).tolist()
            marks.append(Text(name, (x, y), height, ink("text")))
    # Outlines come last, so that what is covered still shows.
    marks += [outline(shape, ink("text"), 1.2 * pixel) for shape in shapes.values()]
    return Drawing(grown(frame, 40 * pixel), tuple(marks))

"""Paints the step view: a veil over the scene, the step's drawing on the house's floor, and its caption."""

import math
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING, Any, NamedTuple

import blf
import bpy
import gpu
from gpu_extras.batch import batch_for_shader
from mathutils import Matrix, Vector

from ..engine.formats.drawing.marks import Fill, Mark, Text, ink
from ..engine.formats.drawing.units import reworded
from ..engine.geometry import Rect, corners
from .step_picture import Rgba, labels_of, rgba, runs_of
from .units import units_of

if TYPE_CHECKING:
    from .step_view import StepView

VEIL: Rgba = (0.2, 0.205, 0.215, 0.97)
CAPTION_BOX: Rgba = (0.08, 0.085, 0.095, 0.92)
FONT = 0
CAPITAL = 0.73  # Its height, of the font's size.
LEAST_LETTERS, MOST_LETTERS = 5, 40  # Font sizes in pixels.
CAPTION_SIZE, CAPTION_WIDTH, PADDING = 14, 820, 12  # Pixels, before the interface's scale.


class Picture(NamedTuple):
    batches: list[tuple[float, Any]]  # Each with its pen.
    labels: list[list[Text]]


def draw_step(context: bpy.types.Context, view: "StepView", frame: Matrix) -> None:
    region, eye = context.region, context.region_data
    assert region is not None and eye is not None
    size = Vector((region.width, region.height))
    if view.step.draw and view.picture is None:
        view.picture = _picture([Fill(corners(view.replay.sheet), ink("card")), *view.step.draw()])
    gpu.state.depth_test_set("NONE")
    # In pixels, though it is drawn with the scene: anything later would cover the navigation gizmo.
    with _projected(Matrix.Translation((-1, -1, 0)) @ Matrix.Diagonal((2 / size.x, 2 / size.y, 1, 1))):
        if view.picture:
            _box((0, 0, size.x, size.y), VEIL)
            _paint(view.picture, eye.perspective_matrix @ frame, view.replay.sheet, size)
        _caption(context, view)
    gpu.state.blend_set("NONE")


@contextmanager
def _projected(projection: Matrix) -> Iterator[None]:
    matrix: Any = gpu.matrix  # Blender's type stubs say that its functions return nothing, as they do of `blf`.
    with matrix.push_pop(), matrix.push_pop_projection():
        matrix.load_identity()
        matrix.load_projection_matrix(projection)
        yield


def _picture(marks: list[Mark]) -> Picture:
    batches = [(pen, batch_for_shader(_shader(pen), "LINES" if pen else "TRIS", {"pos": points, "color": colours}))
               for pen, points, colours in runs_of(marks)]
    return Picture(batches, labels_of(marks))


def _shader(pen: float) -> Any:
    return _builtin("POLYLINE_FLAT_COLOR" if pen else "FLAT_COLOR")


def _builtin(name: str) -> Any:
    return gpu.shader.from_builtin(name)


def _paint(picture: Picture, projection: Matrix, sheet: Rect, size: Vector) -> None:
    def seen(x: float, y: float) -> tuple[Vector, Vector, Vector] | None:
        """A point in pixels, and the pixels that a metre along each axis makes there; None behind the eye."""
        found = [projection @ Vector((x + dx, y + dy, 0.0, 1.0)) for dx, dy in ((0, 0), (0.01, 0), (0, 0.01))]
        if min(point.w for point in found) <= 0:
            return None
        here, right, back = ((point.xy / point.w + Vector((1, 1))) * size / 2 for point in found)
        return here, 100 * (right - here), 100 * (back - here)

    middle = seen((sheet[0] + sheet[2]) / 2, (sheet[1] + sheet[3]) / 2)
    scale = max(middle[1].length, middle[2].length) if middle else 0.0
    with _projected(projection):
        for pen, batch in picture.batches:
            shader = _shader(pen)
            shader.bind()
            if pen:
                shader.uniform_float("viewportSize", size)
                shader.uniform_float("lineWidth", min(150 * pen, max(1.0, 40 * pen, pen * scale)))
            batch.draw(shader)
    for rows in picture.labels:
        places = [place for row in rows if (place := seen(*row.centre))]
        if len(places) == len(rows):
            along, across = places[0][:0:-1] if rows[0].upright else places[0][1:]
            if along.x < -0.05 * along.length:  # It would be upside down.
                along, places = -along, places[::-1]
            for row, (centre, _, _) in zip(rows, places, strict=True):
                _write(row, centre, along, across)


def _write(text: Text, centre: Vector, along: Vector, across: Vector) -> None:
    height = text.height * min(along.length, 1.15 * across.length)
    if height / CAPITAL < LEAST_LETTERS:
        return
    blf.size(FONT, min(MOST_LETTERS, round(height / CAPITAL)))
    along = along.normalized()
    start = centre - along * _width(text.text) / 2 - along.orthogonal() * height / 2
    blf.enable(FONT, blf.ROTATION)
    blf.rotation(FONT, math.atan2(along.y, along.x))
    halo = [(x, y, text.halo) for x in (-1, 1) for y in (-1, 1)] if text.halo else []
    for x, y, colour in (*halo, (0, 0, text.colour), (0, 0, text.colour)):  # Once is too pale on a light floor.
        blf.color(FONT, *rgba(colour))
        blf.position(FONT, start.x + x, start.y + y, 0)
        blf.draw(FONT, text.text)
    blf.disable(FONT, blf.ROTATION)


def _caption(context: bpy.types.Context, view: "StepView") -> None:
    """At the foot of the part that the toolbar and the sidebar leave clear."""
    assert context.preferences and context.area and context.region and context.scene
    scale, overlaps = context.preferences.system.ui_scale, context.preferences.system.use_region_overlap
    covered = {region.type: region.width * overlaps for region in context.area.regions}
    padding, leading = PADDING * scale, 1.45 * CAPTION_SIZE * scale
    start, end = covered.get("TOOLS", 0) + padding, context.region.width - covered.get("UI", 0) - padding
    width = min(CAPTION_WIDTH * scale, end - start)
    blf.size(FONT, CAPTION_SIZE * scale)
    lines = [f"{view.number + 1} / {view.last + 1}    {view.step.title}",
             *_wrapped(reworded(view.step.caption, units_of(context.scene)), width - 2 * padding)]
    left, top = (start + end - width) / 2, 2.5 * padding + leading * max(3, len(lines))
    _box((left, padding, left + width, top), CAPTION_BOX)
    for number, line in enumerate(lines, 1):
        blf.color(FONT, *((1.0, 0.8, 0.4, 1.0) if number == 1 else (0.95, 0.95, 0.95, 1.0)))
        blf.position(FONT, left + padding, top - padding / 3 - number * leading, 0)
        blf.draw(FONT, line)


def _wrapped(text: str, width: float) -> list[str]:
    lines: list[str] = []
    for word in text.split():
        if lines and _width(f"{lines[-1]} {word}") <= width:
            lines[-1] += f" {word}"
        else:
            lines.append(word)
    return lines


def _width(text: str) -> float:
    return float(blf.dimensions(FONT, text)[0])  # type: ignore[func-returns-value, index]


def _box(rect: Rect, colour: Rgba) -> None:
    gpu.state.blend_set("ALPHA")  # Writing text turns it off.
    shader = _builtin("UNIFORM_COLOR")
    shader.bind()
    shader.uniform_float("color", colour)
    batch_for_shader(shader, "TRIS", {"pos": corners(rect)}, indices=((0, 1, 2), (0, 2, 3))).draw(shader)

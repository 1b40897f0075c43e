"""Marks as an SVG file, to scale on paper."""

from html import escape
from itertools import groupby

from ...geometry import signed_area
from ...model import Point
from .font import text_width
from .marks import Colour, Drawing, Fill, Line, Text
from .plain import one_line

UNITS = 100  # To a metre of the plan.
METRIC_SCALE, IMPERIAL_SCALE = 50, 48  # 1:48 is a quarter of an inch to the foot.
CAPITAL_SHARE = 0.76  # Of a sans-serif font's size.


def encode_svg(drawing: Drawing, paper: Colour, title: str, scale: int = METRIC_SCALE) -> str:
    width, height = drawing.size
    left, _, _, back = drawing.frame
    box = [_number(value) for value in (left, -back, width, height)]
    rows = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width * 1000 / scale:.1f}mm" '
        f'height="{height * 1000 / scale:.1f}mm" viewBox="{" ".join(box)}" stroke-linecap="round" '
        'stroke-linejoin="round" font-family="Helvetica, Arial, sans-serif" text-anchor="middle">',
        f"<title>{_plain(title)}</title>",
        '<rect x="{}" y="{}" width="{}" height="{}" fill="{}"/>'.format(*box, paper),
    ]
    # Fills of one colour share a path: drawn apart, the pieces of a wall would show seams.
    for _, group in groupby(drawing.marks, lambda mark: (type(mark), mark.colour)):
        marks = list(group)
        if fills := [mark for mark in marks if isinstance(mark, Fill)]:
            rows.append(f'<path d="{"".join(map(_ring, fills))}" fill="{fills[0].colour}"/>')
        rows += [_line(mark) for mark in marks if isinstance(mark, Line)]
        rows += [_text(mark) for mark in marks if isinstance(mark, Text)]
    return "\n".join([*rows, "</svg>\n"])


def _number(metres: float) -> str:
    return f"{metres * UNITS + 0.0:.1f}".removesuffix(".0")


def _path(points: tuple[Point, ...]) -> str:
    return "M" + " ".join(f"{_number(x)},{_number(-y)}" for x, y in points)


def _ring(fill: Fill) -> str:
    # Rings that run opposite ways would cancel where they overlap.
    return _path(fill.points if signed_area(fill.points) >= 0 else fill.points[::-1]) + "Z"


def _line(line: Line) -> str:
    return f'<path d="{_path(line.points)}" fill="none" stroke="{line.colour}" stroke-width="{_number(line.width)}"/>'


def _text(text: Text) -> str:
    x, y = _number(text.centre[0]), _number(-text.centre[1])
    style = f'font-size="{_number(text.height / CAPITAL_SHARE)}" fill="{text.colour}"'
    # Whatever font the viewer has, the words take the room that was found for them.
    style += f' textLength="{_number(text_width(text.text, text.height))}" lengthAdjust="spacingAndGlyphs"'
    if text.bold:
        style += ' font-weight="600"'
    if text.upright:
        style += f' transform="rotate(-90 {x} {y})"'
    if text.halo:
        style += f' stroke="{text.halo}" stroke-width="{_number(0.4 * text.height)}" paint-order="stroke"'
    return f'<text x="{x}" y="{_number(text.height / 2 - text.centre[1])}" {style}>{_plain(text.text)}</text>'


def _plain(text: str) -> str:
    return escape(one_line(text))

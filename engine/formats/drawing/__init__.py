"""Floor plans. A house becomes a list of marks (`sheet`), which is written as SVG or turned into pixels."""

import math
from collections.abc import Sequence
from dataclasses import replace
from itertools import accumulate

import numpy as np

from ...model import House
from .marks import channels, ink
from .png import encode_png
from .raster import Pixels, rasterise
from .sheet import full_sheet, pixel_size, small_sheet
from .svg import IMPERIAL_SCALE, METRIC_SCALE, encode_svg
from .units import METRIC, is_imperial

__all__ = ["contact_sheet_png", "plan_png", "plan_svg", "thumbnail"]

SVG_PIXELS = 1600  # The width at which an SVG is expected to be seen.
CELL = 640  # The least width of one plan on a contact sheet.
COARSEST = 0.028  # Metres to a pixel, beyond which a name no longer fits in a small room.
WIDEST = 2400
TALLEST = 1.6  # A picture's height over its width.


def plan_svg(house: House, units: str = METRIC) -> str:
    drawing = full_sheet(house, pixel_size(house, _legible_width([house], SVG_PIXELS)), units=units)
    scale = IMPERIAL_SCALE if is_imperial(units) else METRIC_SCALE
    return encode_svg(drawing, ink("paper"), house.description or "Floor plan", scale)


def plan_png(house: House, width: int | None = None, units: str = METRIC) -> bytes:
    """By default, as wide as the house needs."""
    width = width or _legible_width([house], 1200)
    drawing = full_sheet(house, pixel_size(house, width), units=units)
    height = math.ceil(width * min(TALLEST, drawing.size[1] / drawing.size[0]))
    return encode_png(rasterise(drawing, width, height, ink("paper")))


def contact_sheet_png(houses: Sequence[House], units: str = METRIC) -> bytes:
    """The plans of one or more houses, numbered from 1, all at one scale."""
    cell = _legible_width(houses, CELL)
    pixel = max(pixel_size(house, cell) for house in houses)
    drawings = [full_sheet(house, pixel, f"No. {number}", units) for number, house in enumerate(houses, 1)]
    widest, tallest = (max(drawing.size[axis] for drawing in drawings) for axis in (0, 1))
    scale = cell / max(widest, tallest / TALLEST)
    columns = math.ceil(math.sqrt(len(houses)))
    rows = []
    for first in range(0, len(drawings), columns):
        row = drawings[first:first + columns]
        height = math.ceil(max(drawing.size[1] for drawing in row) * scale)
        row += [replace(row[0], marks=())] * (columns - len(row))
        rows.append(np.hstack([rasterise(drawing, cell, height, ink("paper"), scale) for drawing in row]))
    sheet = np.vstack(rows)
    if any(len(house.storeys) > 1 for house in houses):  # Nothing else shows which storeys belong together.
        rule = max(1, cell // CELL)
        for top in accumulate(len(row) for row in rows[:-1]):
            sheet[top - rule:top + rule, :, :3] = tuple(channels(ink("faint")))
        for left in range(cell, columns * cell, cell):
            sheet[:, left - rule:left + rule, :3] = tuple(channels(ink("faint")))
    return encode_png(sheet)


def thumbnail(house: House, size: int = 256) -> Pixels:
    """A square picture without room names: bytes of RGBA, with the top row first."""
    return rasterise(small_sheet(house, size), size, size, ink("card"), scans=3)


def _legible_width(houses: Sequence[House], least: int) -> int:
    return max(least, min(WIDEST, math.ceil(max(pixel_size(house, 1) for house in houses) / COARSEST)))

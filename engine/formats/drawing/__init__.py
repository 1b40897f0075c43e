"""Floor plans. A house becomes a list of marks (`sheet`), which is written as SVG or turned into pixels."""

import math
from collections.abc import Sequence

import numpy as np

from ...model import House
from .marks import channels, ink
from .png import encode_png
from .raster import Pixels, rasterise
from .sheet import full_sheet, pixel_size, small_sheet
from .svg import encode_svg

__all__ = ["contact_sheet_png", "plan_png", "plan_svg", "thumbnail"]

SVG_PIXELS = 1600  # The width at which an SVG is expected to be seen.
CELL = 640  # The width of one plan on a contact sheet.
TALLEST = 1.6  # A picture's height over its width.


def plan_svg(house: House) -> str:
    drawing = full_sheet(house, pixel_size(house, SVG_PIXELS))
    return encode_svg(drawing, ink("paper"), house.description or "Floor plan")


def plan_png(house: House, width: int = 1200) -> bytes:
    drawing = full_sheet(house, pixel_size(house, width))
    height = math.ceil(width * min(TALLEST, drawing.size[1] / drawing.size[0]))
    return encode_png(rasterise(drawing, width, height, ink("paper")))


def contact_sheet_png(houses: Sequence[House]) -> bytes:
    """The plans of one or more houses, numbered from 1, all at one scale."""
    pixel = max(pixel_size(house, CELL) for house in houses)
    drawings = [full_sheet(house, pixel, f"No. {number}") for number, house in enumerate(houses, 1)]
    widest, tallest = (max(drawing.size[axis] for drawing in drawings) for axis in (0, 1))
    scale = CELL / max(widest, tallest / TALLEST)
    height, columns = math.ceil(tallest * scale), math.ceil(math.sqrt(len(houses)))
    sheet = np.empty((math.ceil(len(houses) / columns) * height, columns * CELL, 4), np.uint8)
    sheet[:] = (*channels(ink("paper")), 255)
    for index, drawing in enumerate(drawings):
        top, left = index // columns * height, index % columns * CELL
        sheet[top:top + height, left:left + CELL] = rasterise(drawing, CELL, height, ink("paper"), scale)
    return encode_png(sheet)


def thumbnail(house: House, size: int = 256) -> Pixels:
    """A square picture without words: bytes of RGBA, with the top row first."""
    return rasterise(small_sheet(house, size), size, size, ink("card"), scans=3)

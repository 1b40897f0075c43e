"""Lettering for pictures, from the stroke font in `presets/drawing/font.toml`."""

import unicodedata
from typing import NamedTuple

from ...model import Point
from ...presets import read_preset
from ...remembered import remembered
from .marks import Line, Text, arc

CAPITAL = 10.0  # The font's units.
TRACKING = 2.3


class Glyph(NamedTuple):
    advance: float
    strokes: tuple[tuple[Point, ...], ...]


@remembered()
def _glyph(letter: str) -> Glyph:
    font = read_preset("drawing/font")
    if letter.isspace():
        return Glyph(font["space"], ())
    unaccented = unicodedata.normalize("NFKD", letter)[0]
    spelling = font["glyphs"].get(letter) or font["glyphs"].get(unaccented) or font["glyphs"]["?"]
    strokes = tuple(_stroke(part) for part in spelling.split("|"))
    return Glyph(max(x for stroke in strokes for x, _ in stroke) + TRACKING, strokes)


def can_write(text: str) -> bool:
    return all(letter == "?" or _glyph(letter) != _glyph("?") for letter in text)


def _stroke(spelling: str) -> tuple[Point, ...]:
    points: list[Point] = []
    for word in spelling.split():
        x, y, *curve = map(float, word.split(","))
        points += arc((x, y), (curve[0], curve[1]), curve[2], curve[3], stride=30) if curve else [(x, y)]
    return tuple(points)


def text_width(text: str, height: float) -> float:
    return (sum(_glyph(letter).advance for letter in text) - TRACKING) * height / CAPITAL


def lettering(text: Text) -> list[Line]:
    """The pen strokes that write a text, after those of its halo."""
    scale = text.height / CAPITAL
    centre_x, centre_y = text.centre
    left, base = -text_width(text.text, CAPITAL) / 2, -CAPITAL / 2
    paths = []
    for glyph in map(_glyph, text.text):
        for stroke in glyph.strokes:
            offsets = [((left + x) * scale, (base + y) * scale) for x, y in stroke]
            paths.append(tuple((centre_x - y, centre_y + x) if text.upright else (centre_x + x, centre_y + y)
                               for x, y in offsets))
        left += glyph.advance
    pens = [(text.halo, 5.5)] if text.halo else []
    pens.append((text.colour, 1.55 if text.bold else 1.15))
    return [Line(path, colour, width * scale) for colour, width in pens for path in paths]

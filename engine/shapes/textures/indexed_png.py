"""PNG files with a palette. The pixels are compressed apart from it, so that they can serve many palettes."""

import struct
import zlib
from typing import NamedTuple

import numpy as np

from ..mesh import Floats
from .canvas import Field


class Pixels(NamedTuple):
    width: int
    height: int
    data: bytes


def compress(indices: Field) -> Pixels:
    """Its rows run from the bottom up, as UVs do."""
    height, width = indices.shape
    rows = np.zeros((height, width + 1), dtype=np.uint8)  # Each row starts with its filter, which is none.
    rows[:, 1:] = indices[::-1]
    # Grain has few repeats to find, and not searching for them is several times as fast.
    packer = zlib.compressobj(1, strategy=zlib.Z_RLE)
    return Pixels(width, height, packer.compress(rows.tobytes()) + packer.flush())


def indexed_png(pixels: Pixels, palette: Floats) -> bytes:
    header = struct.pack(">IIBBBBB", pixels.width, pixels.height, 8, 3, 0, 0, 0)
    colours = np.rint(np.clip(palette, 0, 1) * 255).astype(np.uint8).tobytes()
    chunks = (b"IHDR" + header, b"PLTE" + colours, b"IDAT" + pixels.data, b"IEND")
    return b"\x89PNG\r\n\x1a\n" + b"".join(
        struct.pack(f">I{len(chunk)}sI", len(chunk) - 4, chunk, zlib.crc32(chunk)) for chunk in chunks)

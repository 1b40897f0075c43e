"""Renders the manual's pictures into `docs/images/`. Name styles, or "cutaway", to render only those."""

import argparse
import tempfile
from pathlib import Path

import bpy
import numpy as np

import housewright
from housewright.engine.shapes.styles import style_names
from housewright.scene.rendering import add_ground, render, stage

IMAGES = Path(__file__).parent / "images"
TILE = 480, 300
GUTTER = 4
SAMPLES = 6
# The seed, and the rooms beside the cutaway.
VIEWS = {
    "modern": (61, "living_room", "kitchen", "master_bedroom"),
    "scandinavian": (62, "living_room", "kitchen", "master_bedroom"),
    "classic": (63, "living_room", "dining_room", "master_bedroom"),
    "rustic": (64, "living_room", "kitchen", "master_bedroom"),
    "industrial": (65, "living_room", "kitchen", "master_bedroom"),
}
SIGHTS = {"sofa": 5, "bed": 2, "desk": 1, "sink": 1, "stove": 1}
COVER = "classic", 66, (1200, 750)


def most_open(seed: int, style: str) -> housewright.House:
    """Of the ten variants, the one whose main furniture least has its back to the cutaway's camera."""
    return min(housewright.generate(seed=seed, style=style), key=lambda house: sum(
        SIGHTS.get(item.kind, 0) for item in house.items if item.angle % 360 == 180))


def shoot(house: housewright.House, room: str, size: tuple[int, int], path: Path, threads: int) -> None:
    collection = stage(house, room, size)
    if not room:
        add_ground(collection)
    render(path, SAMPLES, threads)


def style_sheet(style: str, threads: int) -> None:
    """The cutaway and three rooms, two by two."""
    seed, *rooms = VIEWS.get(style, VIEWS["modern"])
    house = most_open(seed, style)
    width, height = TILE
    sheet = np.ones((2 * height + GUTTER, 2 * width + GUTTER, 4), dtype=np.float32)
    for index, room in enumerate(["", *rooms]):
        with tempfile.TemporaryDirectory() as folder:
            shoot(house, room, TILE, path := Path(folder, "tile.png"), threads)
            pixels = np.reshape(bpy.data.images.load(str(path)).pixels[:], (height, width, 4))
        left, bottom = index % 2 * (width + GUTTER), (1 - index // 2) * (height + GUTTER)
        sheet[bottom:bottom + height, left:left + width] = pixels
    image = bpy.data.images.new(style, sheet.shape[1], sheet.shape[0])
    image.pixels.foreach_set(sheet.ravel())
    image.file_format = "JPEG"
    image.save(filepath=str(IMAGES / f"{style}.jpg"), quality=85)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", default=["cutaway", *style_names()])
    parser.add_argument("--threads", type=int, default=0, help="default: all")
    options = parser.parse_args()
    for name in options.names:
        if name == "cutaway":
            style, seed, size = COVER
            shoot(most_open(seed, style), "", size, IMAGES / "cutaway.jpg", options.threads)
        else:
            style_sheet(name, options.threads)
        print(f"Wrote {IMAGES / name}.jpg", flush=True)


if __name__ == "__main__":
    main()

"""`housewright render`: a picture of a house."""

import argparse
import os
import re
from dataclasses import replace
from pathlib import Path

from .. import load
from ..engine.errors import FileError, HousewrightError
from ..engine.formats.files import replacing
from ..engine.generate import generate_steps
from ..engine.shapes.styles import find_style
from .console import say, with_progress
from .description import add_description_arguments, read_description
from .furnishing import add_style_argument
from .notes import tell_notes, tell_reading
from .paths import check_blender, check_file

HELP = "Render the best house for a description, or a house document, with Cycles."
LARGEST = 16384


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_description_arguments(parser).add_argument("--house", metavar="F", help="render this house document (.json)")
    parser.add_argument("--seed", type=int, default=0, metavar="N", help="another seed, another house (default: 0)")
    add_style_argument(parser)
    parser.add_argument("--room", default="", metavar="ID", help="such as living_room (default: the cutaway)")
    parser.add_argument("--storey", type=int, metavar="N", help="to look into, 0 for the lowest (default: the top)")
    parser.add_argument("--full-walls", action="store_true", help="do not cut the cutaway's walls down")
    parser.add_argument("--size", type=_size, default=(1280, 800), metavar="WxH", help="in pixels (default: 1280x800)")
    parser.add_argument("--samples", type=_samples, default=32, metavar="N", help="more is slower (default: 32)")
    parser.add_argument("--low-detail", action="store_true", help="the models with few triangles")
    parser.add_argument("--night", action="store_true", help="lamps only, without daylight")
    parser.add_argument("-o", "--output", required=True, metavar="OUT", help="the picture (.png, .jpg)")


def run(options: argparse.Namespace) -> None:
    path = Path(os.path.expanduser(options.output))
    if path.suffix.lower() not in (".png", ".jpg", ".jpeg"):
        raise FileError(f'Cannot write "{options.output}": a picture\'s name ends in .png or .jpg.')
    check_file(path)
    check_blender(path)
    text = read_description(options)
    if options.house is None:
        house = with_progress(generate_steps(text, options.seed, style=options.style))[0]
    else:
        house = load(options.house)
        house = replace(house, style=find_style(options.style or house.style).name)
    top = len({room.storey for room in house.rooms}) - 1
    if options.storey is not None and not 0 <= options.storey <= top:
        raise HousewrightError(f"The house has no storey {options.storey}. Its lowest is 0, and its highest {top}.")
    tell_notes([house], but=tell_reading(text, options.quiet))

    from ..scene.rendering import add_ground, render, stage

    collection = stage(house, options.room, options.size, options.low_detail, not options.night,
                       not options.full_walls, options.storey)
    if not options.room:
        add_ground(collection)
    with replacing(path) as scratch:
        render(scratch, options.samples)
    say(f"Wrote {path}")


def _size(text: str) -> tuple[int, int]:
    match = re.fullmatch(r"(\d{1,5})x(\d{1,5})", text.lower())
    if not match or not all(4 <= int(side) <= LARGEST for side in match.groups()):
        raise argparse.ArgumentTypeError(f'"{text}" is not a width and a height from 4 to {LARGEST}, such as 1280x800')
    return int(match[1]), int(match[2])


def _samples(text: str) -> int:
    if not re.fullmatch(r"\d{1,5}", text) or not int(text):
        raise argparse.ArgumentTypeError(f'"{text}" is not a whole number from 1 to 99999')
    return int(text)

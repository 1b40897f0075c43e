"""The arguments that say how rooms are furnished."""

import argparse
from dataclasses import replace

from ..engine.model import Furnishing
from ..engine.shapes.styles import DEFAULT_STYLE, style_names

SLIDERS = {"fullness": "from bare to crowded", "clutter": "from no small things to many",
           "untidiness": "from tidy to abandoned"}


def add_style_argument(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--style", metavar="S",
                        help=f"{', '.join(style_names())} (default: as stated, or {DEFAULT_STYLE})")


def add_furnishing_arguments(parser: argparse.ArgumentParser) -> None:
    add_style_argument(parser)
    for name, meaning in SLIDERS.items():
        parser.add_argument(f"--{name}", type=float, metavar="0..1",
                            help=f"{meaning} (default: {getattr(Furnishing(), name):g})")


def read_furnishing(options: argparse.Namespace, usual: Furnishing) -> Furnishing:
    return replace(usual, **{name: value for name in SLIDERS if (value := getattr(options, name)) is not None})

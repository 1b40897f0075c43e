"""A parametric model for each kind of item."""

from dataclasses import replace

from ...errors import PresetError
from ...items import item_kinds
from ...model import Item, Vector
from ...streams import stream
from ..kit import Kit
from ..mesh import Mesh
from ..styles import EDITIONS, Palette
from . import (  # noqa: F401 (importing a module registers its designs)
    appliances,
    bathroom,
    beds,
    belongings,
    ceiling_lamps,
    chairs,
    cookware,
    cupboards,
    desks,
    garden,
    gym,
    hangings,
    household,
    keepsakes,
    kitchen,
    lamps,
    leisure,
    music,
    nursery,
    office,
    plants,
    screens,
    shelves,
    sofas,
    tables,
    tableware,
    wardrobes,
    washroom,
    workshop,
)
from .designs import DESIGNS, MIXED, ONE_OFF, Design

# Designs hold this far beyond a kind's least and most size. Further out, the nearest such model is stretched.
SHRINK, GROW = 0.85, 1.2

ModelKey = tuple[str, str, Vector, str]


def model_key(item: Item) -> ModelKey:
    """Items with the same key share one mesh."""
    width, depth, height = (round(measure, 4) for measure in item.size)
    return item.kind, item.form, (width, depth, height), item.id if item.kind in ONE_OFF else ""


def item_mesh(item: Item, palette: Palette, low_detail: bool = False, number: int = 0) -> Mesh:
    """The item's model, which fills its box exactly, with the origin at the centre of its underside.

    `number` counts the items of its kind in the house, so that no two pictures are the same.
    """
    if item.form == "toppled":
        return _toppled(item, palette, low_detail)
    first = stream(palette.seed, "first", item.kind).randrange(EDITIONS)
    kit = Kit(stream(palette.seed, "model", *model_key(item)), low_detail, palette.style.details,
              (first + number) % EDITIONS)
    width, depth, height = item.size
    if kind := item_kinds().get(item.kind):
        width, depth, height = (min(max(measure, allowed.least * SHRINK), allowed.most * GROW) for measure, allowed
                                in zip(item.size, (kind.width, kind.depth, kind.height), strict=True))
    _choose_design(item, palette, kit.number)(kit, width / 2, depth / 2, height)
    return kit.mesh().fitted(item.size)


def _toppled(item: Item, palette: Palette, low_detail: bool) -> Mesh:
    """The house's own design on its back, with its feet to the front."""
    width, depth, height = item.size
    upright = item_mesh(replace(item, form="", size=(width, height, depth)), palette, low_detail)
    return replace(upright, vertices=upright.vertices[:, [0, 2, 1]] * (1, 1, -1)).fitted(item.size)


def _choose_design(item: Item, palette: Palette, number: int) -> Design:
    """One design for each kind and form in a house, so that its chairs match."""
    form = item.form if (item.kind, item.form) in DESIGNS else ""
    designs = DESIGNS.get((item.kind, form))
    if not designs:
        return _plain_box
    wanted = palette.style.designs.get(item.kind, ())
    for name in wanted:
        if not any(name in named for (kind, _), named in DESIGNS.items() if kind == item.kind):
            raise PresetError(f'The style "{palette.style.name}" asks for "{name}", which is no design of {item.kind}.')
    names = [name for name in wanted if name in designs] or sorted(designs)
    if item.kind in MIXED:
        return designs[names[number % len(names)]]
    return designs[stream(palette.seed, "design", item.kind, form).choice(names)]


def _plain_box(kit: Kit, x: float, y: float, h: float) -> None:
    kit.box("panel", (-x, x), (-y, y), (0.0, h))

"""The sidebar and the menus. They only draw."""

from . import (
    animate,
    assets,
    choices,
    edits,
    furnishing,
    house,
    items,
    library,
    look,
    menus,
    plan,
    reading,
    rounds,
    shown,
    sketch,
    steps,
    variants,
    walk,
)

CLASSES = (*menus.CLASSES, *items.CLASSES, *house.CLASSES, *reading.CLASSES, *choices.CLASSES, *furnishing.CLASSES,
           *walk.CLASSES, *shown.CLASSES, *look.CLASSES, *rounds.CLASSES, *variants.CLASSES, *plan.CLASSES,
           *assets.CLASSES, *library.CLASSES, *animate.CLASSES, *steps.CLASSES, *sketch.CLASSES, *edits.CLASSES)

"""The sidebar and the menus. They only draw."""

from . import (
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
    steps,
    variants,
)

CLASSES = (*menus.CLASSES, *items.CLASSES, *house.CLASSES, *reading.CLASSES, *choices.CLASSES, *furnishing.CLASSES,
           *shown.CLASSES, *look.CLASSES, *rounds.CLASSES, *variants.CLASSES, *plan.CLASSES, *assets.CLASSES,
           *library.CLASSES, *steps.CLASSES, *edits.CLASSES)

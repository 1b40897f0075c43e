"""The sidebar and the menus. They only draw."""

from . import choices, furnishing, house, items, look, menus, reading, rounds, shown, variants

CLASSES = (*menus.CLASSES, *items.CLASSES, *house.CLASSES, *reading.CLASSES, *choices.CLASSES, *furnishing.CLASSES,
           *shown.CLASSES, *look.CLASSES, *rounds.CLASSES, *variants.CLASSES)

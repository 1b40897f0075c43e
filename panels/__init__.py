"""The sidebar and the menus. They only draw."""

from . import choices, furnishing, house, items, look, menus, rounds, shown, variants

CLASSES = (*menus.CLASSES, *items.CLASSES, *house.CLASSES, *choices.CLASSES, *furnishing.CLASSES, *shown.CLASSES,
           *look.CLASSES, *rounds.CLASSES, *variants.CLASSES)

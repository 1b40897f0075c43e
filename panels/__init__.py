"""The sidebar and the menus. They only draw."""

from . import choices, house, look, menus, rounds, shown, variants

CLASSES = (*menus.CLASSES, *house.CLASSES, *choices.CLASSES, *shown.CLASSES, *look.CLASSES, *rounds.CLASSES,
           *variants.CLASSES)

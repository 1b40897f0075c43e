"""The sidebar and the menus. They only draw."""

from . import house, menus, rounds, shown, variants

CLASSES = (*menus.CLASSES, *house.CLASSES, *shown.CLASSES, *rounds.CLASSES, *variants.CLASSES)

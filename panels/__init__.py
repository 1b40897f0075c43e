"""The sidebar and the menus. They only draw."""

from . import house, look, menus, rounds, shown, variants

CLASSES = (*menus.CLASSES, *house.CLASSES, *shown.CLASSES, *look.CLASSES, *rounds.CLASSES, *variants.CLASSES)

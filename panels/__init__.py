"""The sidebar and the menus. They only draw."""

from . import house, menus, variants

CLASSES = (*menus.CLASSES, *house.CLASSES, *variants.CLASSES)

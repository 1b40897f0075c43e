"""Operators are thin: they read properties, call the engine, hand the result to `scene/` and report.

They import the engine only when they run, so that enabling the add-on is quick.
"""

from . import examples, furniture, generate, houses, look, outline, rooms, rounds, show

CLASSES = (*examples.CLASSES, *generate.CLASSES, *show.CLASSES, *rounds.CLASSES, *houses.CLASSES, *rooms.CLASSES,
           *furniture.CLASSES, *look.CLASSES, *outline.CLASSES)

"""Operators are thin: they read properties, call the engine, hand the result to `scene/` and report.

They import the engine only when they run, so that enabling the add-on is quick.
"""

from . import (
    animate,
    assets,
    edits,
    examples,
    export,
    furniture,
    generate,
    houses,
    library,
    look,
    outline,
    plan,
    rooms,
    rounds,
    show,
    sketch,
    steps,
    walk,
)

CLASSES = (*examples.CLASSES, *generate.CLASSES, *show.CLASSES, *rounds.CLASSES, *houses.CLASSES, *rooms.CLASSES,
           *furniture.CLASSES, *look.CLASSES, *outline.CLASSES, *plan.CLASSES, *assets.CLASSES, *library.CLASSES,
           *steps.CLASSES, *edits.CLASSES, *export.CLASSES, *walk.CLASSES, *animate.CLASSES, *sketch.CLASSES)

"""Operators are thin: they read properties, call the engine, hand the result to `scene/` and report.

They import the engine only when they run, so that enabling the add-on is quick.
"""

from . import (
    animate,
    assets,
    edits,
    example_rooms,
    examples,
    export,
    furniture,
    generate,
    houses,
    kinds,
    library,
    look,
    outline,
    plan,
    plan_faults,
    plan_parts,
    rooms,
    rounds,
    show,
    sketch,
    steps,
    templates,
    walk,
)

CLASSES = (*animate.CLASSES, *assets.CLASSES, *edits.CLASSES, *example_rooms.CLASSES, *examples.CLASSES,
           *export.CLASSES, *furniture.CLASSES, *generate.CLASSES, *houses.CLASSES, *kinds.CLASSES, *library.CLASSES,
           *look.CLASSES, *outline.CLASSES, *plan.CLASSES, *plan_faults.CLASSES, *plan_parts.CLASSES, *rooms.CLASSES,
           *rounds.CLASSES, *show.CLASSES, *sketch.CLASSES, *steps.CLASSES, *templates.CLASSES, *walk.CLASSES)

"""The register of designs.

A design is a function `(kit, x, y, h)` that fills the box from -x to x, from -y (the front) to y, and from 0 to h.
"""

from collections.abc import Callable

from ..kit import Kit

Design = Callable[[Kit, float, float, float], None]

DESIGNS: dict[tuple[str, str], dict[str, Design]] = {}  # By kind and form, then by name.
ONE_OFF: set[str] = set()  # Kinds of which two alike in one house would look wrong.
MIXED = ("toy", "ornament")  # Kinds whose designs take turns in a house, where all others match.
UTILITY = "utility"  # The form in which a thing is drawn where its books or its wine are out of place. No item has it.


def design(*kinds: str, form: str = "", one_off: bool = False) -> Callable[[Design], Design]:
    """Offers the function, under its own name, as a design for these kinds."""
    def register(function: Design) -> Design:
        for kind in kinds:
            DESIGNS.setdefault((kind, form), {})[function.__name__] = function
        if one_off:
            ONE_OFF.update(kinds)
        return function

    return register


def sculpted(kind: str, one_off: bool = False) -> Callable[[Callable[[Kit], None]], Design]:
    """Offers a model that has one shape, drawn at about its usual size and then stretched to the box."""
    def register(model: Callable[[Kit], None]) -> Design:
        def stretched(kit: Kit, x: float, y: float, h: float) -> None:
            with kit.filling((-x, x), (-y, y), (0.0, h)):
                model(kit)

        stretched.__name__ = model.__name__
        return design(kind, one_off=one_off)(stretched)

    return register

"""Appliances that stand on their own."""

from ..kit import Kit, about, divide, inset
from .designs import design
from .fittings import HANDLE, doors, front, knob, pull
from .legs import square_legs


@design("fridge")
def fridge_freezer(kit: Kit, x: float, y: float, h: float) -> None:
    face, split = -y + HANDLE, 0.36 * h
    kit.box("shadow", (-x + 0.012, x - 0.012), (face + 0.04, y - 0.02), (0.0, h - 0.012), 0)
    kit.box("steel", (-x, x), (face + 0.062, y), (0.03, h), 0.006)
    kit.box("steel", (-x, x), (face, face + 0.055), (0.06, split - 0.005), 0.012)
    pull(kit, 0.0, face, split - 0.08, 2 * x - 0.2, role="metal")
    leaves = divide((-x, x), 1 if x < 0.39 else 2, 0.008)
    for index, xs in enumerate(leaves):
        kit.box("steel", xs, (face, face + 0.055), (split + 0.005, h), 0.012)
        pull(kit, inset(xs, 0.055)[index < len(leaves) - 1], face, split + 0.36, 0.5, upright=True, role="metal")
    front(kit, "screen", about(x - 0.16, 0.09), face - 0.002, about(h - 0.3, 0.13))


@design("fridge")
def panelled_larder(kit: Kit, x: float, y: float, h: float) -> None:
    """Behind doors that match the kitchen's."""
    face = -y + HANDLE
    kit.box("shadow", (-x + 0.002, x - 0.002), (face + 0.012, y - 0.02), (0.0, h - 0.02), 0)
    kit.box("fronts", (-x, x), (face + 0.02, y - 0.002), (0.1, h - 0.04), 0.002)
    kit.box("fronts", (-x, x), (-y, y), (h - 0.04, h), 0.01)
    for zs, grip in (((0.1, 0.86), (0.66, 0.8)), ((0.865, h - 0.045), (0.95, 1.15))):
        doors(kit, "fronts", inset((-x, x), 0.003), face, zs, grip, 0.55)


@design("microwave")
def worktop_oven(kit: Kit, x: float, y: float, h: float) -> None:
    face, split = -y + HANDLE, x - 0.11
    square_legs(kit, "plastic", x - 0.03, y - 0.06, 0.014, 0.025)
    kit.box("steel", (-x, x), (face + 0.004, y), (0.01, h), 0.008)
    front(kit, "screen", (-x + 0.018, split), face, (0.03, h - 0.02))
    pull(kit, split - 0.025, face, h / 2 + 0.005, h * 0.6, upright=True, role="chrome")
    front(kit, "screen", (split + 0.018, x - 0.018), face + 0.002, (h - 0.06, h - 0.028))
    for share in (0.27, 0.54):
        knob(kit, (split + x) / 2, face + 0.004, h * share, "plastic")


@design("washing_machine")
def front_loader(kit: Kit, x: float, y: float, h: float) -> None:
    face = _laundry_machine(kit, "steel", x, y, h)
    front(kit, "appliance", (-x + 0.03, -x + 0.2), face - 0.005, (h - 0.115, h - 0.035))


@design("washing_machine", form="dryer")
def tumble_dryer(kit: Kit, x: float, y: float, h: float) -> None:
    face = _laundry_machine(kit, "appliance", x, y, h)
    kit.box("shadow", (0.55 * x, 0.55 * x + 0.018), (-y - 0.001, face), about(0.48 * h, 0.09))
    with kit.trimmings():
        for zs in divide((0.05, 0.13), 4, 0.012):
            kit.box("shadow", (-x + 0.04, -0.02), about(face, 0.002), zs, 0)


def _laundry_machine(kit: Kit, door: str, x: float, y: float, h: float) -> float:
    """A case with a dial and a porthole. Returns its face."""
    face = -y + 0.035
    square_legs(kit, "plastic", x - 0.03, y - 0.07, 0.02, 0.04)
    kit.box("appliance", (-x, x), (face, y), (0.015, h), 0.01)
    kit.box("shadow", (-x + 0.012, x - 0.012), about(face, 0.002), about(h - 0.14, 0.004), 0)
    front(kit, "screen", (x - 0.2, x - 0.04), face - 0.002, (h - 0.1, h - 0.05))
    with kit.at(0.0, face, h - 0.075, tilt=90):
        kit.disc("chrome", 0.032, (-0.002, 0.022), sides=16)
    radius = min(0.72 * x, 0.27 * h)
    with kit.at(0.0, face, 0.48 * h, tilt=90):
        kit.lathe(door, [(radius, -0.002), (radius, 0.02), (radius - 0.015, 0.035), (radius - 0.04, 0.035),
                         (radius - 0.055, 0.012)], sides=32)
        kit.lathe("screen", [(radius - 0.048, 0.004), (radius - 0.05, 0.018), (radius * 0.5, 0.028), (0.02, 0.032)],
                  sides=32)
    return face

"""A sectional garage door, in a reveal's frame with Z from the sill."""

from ..kit import Kit, about, divide, how_many, inset, middle

SECTION = 0.52  # Its usual height.
PANEL = 0.62  # The usual width of a pressed panel.


def garage_door(kit: Kit, width: float, height: float, thickness: float) -> None:
    """Shut, and set back in the wall. A style with flush fronts has ribs in place of panels and panes."""
    xs, y = about(0, width + 0.01), thickness / 2
    kit.box("shadow", xs, about(y, 0.02), (0.001, height + 0.005), 0)  # The seals, seen in the joints.
    sections = divide((0.015, height + 0.003), how_many(height, SECTION), 0.012)
    for zs in sections:
        for rib in divide(zs, 2 if kit.details.fronts == "slab" else 1, 0.005):
            kit.box("garage_door", inset(xs, 0.002), about(y, 0.045), rib, 0.005)
        if kit.details.fronts != "slab" and not kit.low_detail and zs[1] - zs[0] > 0.3:
            for bay in divide(inset(xs, 0.1), how_many(width, PANEL), 0.1):
                kit.box("garage_door", bay, (y, y + 0.036), inset(zs, 0.09), 0.012)
                if zs == sections[-1]:
                    kit.box("screen", inset(bay, 0.03), (y + 0.01, y + 0.038), inset(zs, 0.12), 0)
    kit.box("handle", about(0, 0.18), (y, y + 0.06), about(middle(sections[0]) + 0.2, 0.025))

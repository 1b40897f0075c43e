"""The joiner's habits that run through a whole house, whatever the design of each piece."""

from dataclasses import dataclass

CHOICES = {
    "fronts": ("slab", "grooved", "shaker", "raised", "planked"),
    "handles": ("bar", "edge", "knob", "cup"),
    "legs": ("tapered", "steel", "turned", "block"),
    "doors": ("two_panel", "flush", "six_panel", "ledged", "glazed"),
    "ceiling": ("plain", "cornice", "beams"),
}


@dataclass(frozen=True)
class Details:
    fronts: str = "slab"
    handles: str = "bar"
    legs: str = "tapered"
    doors: str = "two_panel"
    ceiling: str = "plain"
    pane: float = 0.0  # The usual height of a window pane between glazing bars; 0 for no bars.
    shutters: bool = False
    skirting: float = 0.08  # Its height.

    def __post_init__(self) -> None:
        for name, choices in CHOICES.items():
            if getattr(self, name) not in choices:
                raise ValueError(f'"{getattr(self, name)}" is not one of the {name}: {", ".join(choices)}')
        if not 0.02 <= self.skirting <= 0.5 or not (self.pane == 0 or self.pane >= 0.1):
            raise ValueError("the skirting must be 0.02 to 0.5 m high, and a pane 0 or at least 0.1 m")

"""Where the user's own presets are. The add-on imports this as it is enabled, so it imports nothing of ours."""

import os

VARIABLE = "HOUSEWRIGHT_PRESETS"

_usual = ""


def set_usual_folder(path: str) -> None:
    global _usual
    _usual = path


def own_folder() -> str:
    """Empty where there is none. It need not exist yet."""
    return os.environ.get(VARIABLE) or _usual

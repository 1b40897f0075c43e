"""Furnished houses from a partial description.

This is both the Blender extension and the Python package. It imports neither bpy nor the engine until they are needed,
so that it works without Blender and the add-on starts quickly.
"""

import warnings
from collections.abc import Mapping, Sequence
from os import PathLike
from typing import TYPE_CHECKING, Any, NamedTuple

from .engine.errors import DescriptionError, HousewrightError, HousewrightWarning
from .engine.model import Furnishing, House

if TYPE_CHECKING:
    import bpy

    from .engine.activity.script import Script
    from .engine.learn.session import Session
    from .engine.sketch.solving import Sketch

__all__ = [
    "Explanation",
    "Furnishing",
    "House",
    "HousewrightError",
    "HousewrightWarning",
    "Session",
    "activities",
    "build",
    "build_street",
    "explain",
    "export",
    "furnish",
    "generate",
    "load",
    "sketch",
]


class Explanation(NamedTuple):
    understood: tuple[str, ...]  # A short line for each thing that the description asks for.
    ignored: tuple[str, ...]  # What was left out, and what may have been meant.


def explain(text: str) -> Explanation:
    """How a description is read, without making a house. One that cannot be read raises what `generate` would."""
    from .engine.describe.large import read_large, read_street
    from .engine.describe.reader import read_brief
    from .engine.large.floors import understood

    if not isinstance(text, str):
        raise DescriptionError(f"The description must be text, not {type(text).__name__}.")
    if street := read_street(text):
        brief = read_brief(street.house)
        return Explanation((f"A street of {street.number} houses", *brief.understood), brief.notes)
    if large := read_large(text):
        return Explanation(understood(large), large.notes)
    brief = read_brief(text)
    return Explanation(brief.understood, brief.notes)


def generate(text: str = "", seed: int = 0, variants: int = 10, style: str | None = None,
             furnishing: Furnishing | None = None) -> list[House]:
    """Furnished houses that meet the description, best first.

    Words that were not understood, and furniture that did not fit, stand in a house's `notes`. Each distinct note
    gives one `HousewrightWarning`.
    """
    from .engine.generate import generate_steps
    from .engine.progress import finish

    houses = finish(generate_steps(text, seed, variants, style, furnishing))
    for note in dict.fromkeys(note for house in houses for note in house.notes):
        warnings.warn(note, HousewrightWarning, stacklevel=2)
    return houses


def furnish(plan: House | Mapping[str, Any] | str | PathLike[str], seed: int = 0, style: str | None = None,
            furnishing: Furnishing | None = None) -> House:
    """A plan, given as `load` takes it, with every room furnished. Its own items stay where they are.

    What did not fit gives a `HousewrightWarning`, and stands in the house's `notes`.
    """
    from .engine.brought import furnish_steps
    from .engine.progress import finish

    empty = plan if isinstance(plan, House) else load(plan)
    house = finish(furnish_steps(empty, seed, style, furnishing))
    for note in house.notes:
        if note not in empty.notes:
            warnings.warn(note, HousewrightWarning, stacklevel=2)
    return house


def load(source: Mapping[str, Any] | str | PathLike[str]) -> House:
    """The house in a document, given as a dict or as the path of a JSON file, or the plan in a Sweet Home 3D file.

    What an import left out stands in the house's `notes`.
    """
    from .engine.formats.plans import load_plan

    return load_plan(source)


def sketch(text: str) -> "Sketch":
    """Boxes that meet the relations in a text. Its `boxes` give the lowest and the highest corner of each, by name.

    A sentence that was not understood, or that had to yield, gives a `HousewrightWarning` and stands in its `notes`.
    """
    from .engine.sketch.solving import solve_sketch

    solved = solve_sketch(text)
    for note in solved.notes:
        warnings.warn(note, HousewrightWarning, stacklevel=2)
    return solved


def build(house: "House | Sketch") -> "bpy.types.Collection":
    """Make the house or the sketch in the current scene, at the 3D cursor, and return its new collection."""
    from .engine.sketch.solving import Sketch

    if not isinstance(house, House | Sketch):
        raise HousewrightError(f"build() takes one House, such as generate()[0], not {type(house).__name__}.")
    _need_blender("Building")
    import bpy

    from .scene.build import build_house
    from .scene.sketch import build_sketch

    assert bpy.context.scene
    return build_house(house) if isinstance(house, House) else build_sketch(house, bpy.context.scene)


def build_street(houses: Sequence[House], curve: "bpy.types.Object | None" = None) -> "bpy.types.Collection":
    """Make the houses along both sides of a road, which follows the curve or else bends gently from the 3D cursor."""
    if not isinstance(houses, Sequence) or not houses or not all(isinstance(house, House) for house in houses):
        raise HousewrightError("build_street() takes a list of houses, such as generate() gives.")
    _need_blender("Building")
    import bpy

    from .scene.street import build_street

    assert bpy.context.scene
    return build_street(houses, bpy.context.scene, curve)


def activities(house: House, seed: int = 0) -> "Script":
    """What a person does in a furnished house, where and when. `to_dict()` gives it as JSON."""
    from .engine.activity.script import write_script

    if not isinstance(house, House):
        raise HousewrightError(f"activities() takes one House, not {type(house).__name__}.")
    return write_script(house, seed)


def export(house: "House | bpy.types.Collection", path: str | PathLike[str], engine: str | None = None,
           merge: bool = False, lightmap_uv: bool = False, low_detail: bool = False) -> None:
    """Write a house, or a collection that `build` made, as `.glb`, `.fbx` or `.usdc`. The open file stays as it is.

    `engine` is "godot", "unity" or "unreal". `low_detail` does not change a house that is built already.
    """
    _need_blender("Exporting")
    from .engine.export.options import ExportOptions
    from .scene.export import export_any

    export_any(house, path, ExportOptions(engine, merge, lightmap_uv, low_detail))


def _need_blender(task: str) -> None:
    try:
        import bpy  # noqa: F401
    except ImportError as error:
        raise HousewrightError(f"{task} needs Blender: run this inside it, or install the bpy package.") from error


def __getattr__(name: str) -> Any:
    if name == "Session":
        from .engine.learn.session import Session

        return Session
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def register() -> None:
    from . import addon

    addon.register()


def unregister() -> None:
    from . import addon

    addon.unregister()

"""Imports run one way, as the data does: text, brief, plan, furnished house, meshes, Blender."""

import ast
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parent.parent
# Each may import only those before it. The modules directly in `engine/` are common ground, or join the stages.
ORDER = ["engine.solve", "engine.plan", "engine.furnish", "engine.describe", "engine.sketch", "engine.shapes",
         "engine.formats", "engine.export", "engine.drawn", "engine.large", "engine.activity", "engine.learn",
         "engine.replay", "engine.library", "scene", "operators", "panels", "cli"]
# What only hands on data does not depend on the stage that follows it.
KEPT_APART = {"engine.plan": {"engine.furnish"}, "engine.describe": {"engine.plan"}, "engine.shapes": {"engine.plan"},
              "cli": {"operators", "panels"}}
BLENDER = {"bpy", "bmesh", "mathutils", "gpu", "gpu_extras", "blf", "bpy_extras"}


def layer(name):
    return next((each for each in ORDER if f"{name}.".startswith(f"{each}.")), name.split(".")[0])


def imports(path):
    package = path.relative_to(ROOT).parts[:-1]
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from ((alias.name, False) for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            base = [*package[:len(package) + 1 - node.level]] if node.level else []
            yield from ((".".join([*base, *filter(None, [node.module]), alias.name]), bool(node.level))
                        for alias in node.names)


@pytest.mark.parametrize("own", ORDER)
def test_a_layer_imports_only_those_before_it(own):
    allowed = set(ORDER[:ORDER.index(own) + 1]) - KEPT_APART.get(own, set())
    paths = list(ROOT.joinpath(*own.split(".")).rglob("*.py"))
    assert paths and not [(path.name, name) for path in paths for name, is_ours in imports(path)
                          if is_ours and layer(name) in ORDER and layer(name) not in allowed]


def test_the_engine_needs_only_numpy_and_knows_nothing_of_blender():
    found = {layer(name) if is_ours else name.split(".")[0]
             for path in (ROOT / "engine").rglob("*.py") for name, is_ours in imports(path)}
    assert {name for name in found - sys.stdlib_module_names if not name.startswith("engine")} == {"numpy"}


def test_only_an_optional_extra_is_imported_besides():
    found = {name.split(".")[0] for top in ("scene", "operators", "panels", "cli")
             for path in (ROOT / top).rglob("*.py") for name, is_ours in imports(path) if not is_ours}
    assert found - sys.stdlib_module_names - BLENDER == {"numpy", "distributed"}

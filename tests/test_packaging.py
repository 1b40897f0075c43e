import os
import shutil
import subprocess
import sys
import tomllib
import zipfile
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parent.parent
NOT_SHIPPED = ("tests", "docs", "benchmarks", "build", "dist", "out")
SCRIPTS = "presets/examples/*.py"
STRAYS = ("house.json", "notes.txt", "out/house.blend", "tests/test_x.py", "docs/x.md", "engine/__pycache__/x.pyc",
          "presets/.DS_Store", ".venv/x.py", "dist/housewright.zip")


def shipped():
    folders = [path for path in ROOT.iterdir() if path.name.isidentifier() and path.name not in NOT_SHIPPED]
    files = [path for folder in folders for path in folder.rglob("*") if path.suffix in (".py", ".toml", ".json")]
    files = [path for path in files if not path.match(SCRIPTS)]
    return {path.relative_to(ROOT).as_posix() for path in files} | {"__init__.py", "addon.py"}


def names_in(archive):
    with zipfile.ZipFile(archive) as opened:
        return {name for name in opened.namelist() if not name.endswith("/")}


def run_python(*arguments, **options):
    done = subprocess.run([sys.executable, *map(str, arguments)], capture_output=True, text=True, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.fixture(scope="module")
def checkout(tmp_path_factory):
    """A copy under an awkward name, littered as a used checkout is."""
    copy = tmp_path_factory.mktemp("packaging") / "my clone-2"
    shutil.copytree(ROOT, copy, ignore=shutil.ignore_patterns(".*", "__pycache__", "*.egg-info", *NOT_SHIPPED))
    for stray in STRAYS:
        (copy / stray).parent.mkdir(exist_ok=True)
        (copy / stray).touch()
    return copy


@pytest.fixture(scope="module")
def wheel(checkout):
    run_python("-m", "build", "--wheel", "--no-isolation", "--outdir", checkout.parent, checkout, cwd=checkout.parent)
    return next(checkout.parent.glob("*.whl"))


def test_the_wheel_holds_every_module_and_preset_and_nothing_else(wheel):
    names = {name for name in names_in(wheel) if ".dist-info/" not in name}
    assert names == {f"housewright/{name}" for name in (*shipped(), "__main__.py")}


def test_the_wheel_generates_a_house_outside_the_checkout_without_bpy(wheel, tmp_path):
    shutil.unpack_archive(wheel, tmp_path, "zip")
    script = ("import sys; sys.modules['bpy'] = None; import housewright.cli; print(housewright.__file__);"
              "sys.exit(housewright.cli.main(['generate', 'A bedroom.', '--variants', '1', '-o', 'a.png']))")
    printed = run_python("-c", script, cwd=tmp_path, env={**os.environ, "PYTHONPATH": str(tmp_path)})
    assert printed.startswith(str(tmp_path))
    assert (tmp_path / "a.png").exists()


def test_the_zip_is_valid_and_holds_every_module_and_preset_and_nothing_else(checkout):
    import bpy

    builder = Path(bpy.utils.system_resource("SCRIPTS")) / "addons_core/bl_pkg/cli/blender_ext.py"
    archive = checkout.parent / "housewright.zip"
    run_python(builder, "build", "--source-dir", checkout, "--output-filepath", archive)
    run_python(builder, "validate", archive)
    assert names_in(archive) == shipped() | {"blender_manifest.toml", "LICENSE"}


def test_the_wheel_and_the_zip_have_one_version():
    manifest = tomllib.loads((ROOT / "blender_manifest.toml").read_text())
    project = tomllib.loads((ROOT / "pyproject.toml").read_text())
    assert manifest["version"] == project["project"]["version"]

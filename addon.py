"""Registers the add-on with Blender."""

import sys
from typing import Any

import bpy

from . import operators, panels
from .operators.plan import HOUSEWRIGHT_FH_plan
from .panels.menus import draw_add_entry, draw_export_entry, draw_import_entry
from .scene import settings
from .scene.status import STATUS

CLASSES = (*operators.CLASSES, *panels.CLASSES, HOUSEWRIGHT_FH_plan)

_commands: list[object] = []


def _run_command(arguments: list[str]) -> int:
    """`blender -c housewright`."""
    from .cli import main

    try:
        return main(arguments)
    except SystemExit as stop:
        return int(stop.code or 0)


def register() -> None:
    settings.register()
    for cls in CLASSES:
        bpy.utils.register_class(cls)
    bpy.types.VIEW3D_MT_add.append(draw_add_entry)
    bpy.types.TOPBAR_MT_file_import.append(draw_import_entry)
    bpy.types.TOPBAR_MT_file_export.append(draw_export_entry)
    utils: Any = bpy.utils  # Blender's type stubs say that this returns nothing.
    _commands.append(utils.register_cli_command("housewright", _run_command))


def unregister() -> None:
    from .scene import stored, thumbnails

    if walking := sys.modules.get(f"{__package__}.scene.walk.mode"):
        walking.turn_off()
    bpy.utils.unregister_cli_command(_commands.pop())
    bpy.types.TOPBAR_MT_file_export.remove(draw_export_entry)
    bpy.types.TOPBAR_MT_file_import.remove(draw_import_entry)
    bpy.types.VIEW3D_MT_add.remove(draw_add_entry)
    for cls in reversed(CLASSES):
        bpy.utils.unregister_class(cls)
    settings.unregister()
    stored.forget()
    thumbnails.forget()
    STATUS.reset()

"""The menu of examples, and our entries in the Add, Import and Export menus."""

import bpy

from ..operators.examples import examples


class HOUSEWRIGHT_MT_examples(bpy.types.Menu):
    bl_label = "Examples"
    bl_description = "Fill in a ready description"

    def draw(self, context: bpy.types.Context) -> None:
        assert self.layout is not None
        for name in examples():
            self.layout.operator("housewright.use_example", text=name).example = name


class HOUSEWRIGHT_MT_add_plan(bpy.types.Menu):
    bl_label = "House Plan"
    bl_description = "Draw a plan of your own, to be furnished"

    def draw(self, context: bpy.types.Context) -> None:
        layout = self.layout
        assert layout is not None
        layout.operator_context = "INVOKE_REGION_WIN"
        layout.operator("housewright.add_room", text="Room", icon="MESH_PLANE")
        layout.operator_menu_enum("housewright.add_room", "type", text="Room of a Type")
        layout.separator()
        for name in ("door", "window", "opening", "stairs"):
            layout.operator(f"housewright.add_{name}", text=name.title())


def draw_import_entry(menu: bpy.types.Menu, context: bpy.types.Context) -> None:
    assert menu.layout is not None
    menu.layout.operator("housewright.import_plan", text="House Plan (.json, .sh3d, .xml)")


def draw_export_entry(menu: bpy.types.Menu, context: bpy.types.Context) -> None:
    assert menu.layout is not None
    menu.layout.operator("housewright.export_house", text="House (.glb, .fbx, .usdc)")


def draw_add_entry(menu: bpy.types.Menu, context: bpy.types.Context) -> None:
    assert menu.layout is not None
    menu.layout.separator()
    # The Add menu runs its operators as a script would, which shows no progress.
    menu.layout.operator_context = "INVOKE_REGION_WIN"
    menu.layout.operator("housewright.generate", icon="HOME")
    menu.layout.menu(HOUSEWRIGHT_MT_add_plan.__name__, icon="MOD_BUILD")


CLASSES = (HOUSEWRIGHT_MT_examples, HOUSEWRIGHT_MT_add_plan)

"""The menu of examples, and our entry in the Add menu."""

import bpy

from ..operators.examples import examples


class HOUSEWRIGHT_MT_examples(bpy.types.Menu):
    bl_label = "Examples"
    bl_description = "Fill in a ready description"

    def draw(self, context: bpy.types.Context) -> None:
        assert self.layout is not None
        for name in examples():
            self.layout.operator("housewright.use_example", text=name).example = name


def draw_add_entry(menu: bpy.types.Menu, context: bpy.types.Context) -> None:
    assert menu.layout is not None
    menu.layout.separator()
    # The Add menu runs its operators as a script would, which shows no progress.
    menu.layout.operator_context = "INVOKE_REGION_WIN"
    menu.layout.operator("housewright.generate", icon="HOME")


CLASSES = (HOUSEWRIGHT_MT_examples,)

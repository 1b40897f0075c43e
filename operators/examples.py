# mypy: disable-error-code="valid-type"
"""Fills in one of the descriptions in `presets/descriptions.toml`."""

import bpy
from bpy.props import StringProperty

from ..scene.settings import settings_of
from .base import Outcome


def examples() -> dict[str, str]:
    from ..engine.presets import read_preset

    return {example["name"]: example["text"] for example in read_preset("descriptions")["example"]}


class HOUSEWRIGHT_OT_use_example(bpy.types.Operator):
    bl_idname = "housewright.use_example"
    bl_label = "Use Example"
    bl_description = "Fill in a ready description"
    bl_options = {"UNDO", "INTERNAL"}  # noqa: RUF012 - Blender's own attribute.

    example: StringProperty(name="Example", description="Its name in the Examples menu")

    @classmethod
    def description(cls, context: bpy.types.Context | None, properties: bpy.types.OperatorProperties | None) -> str:
        return examples().get(getattr(properties, "example", ""), "").removesuffix(".") or "Leave everything open"

    def execute(self, context: bpy.types.Context) -> Outcome:
        if self.example not in examples():
            self.report({"ERROR"}, f'There is no example "{self.example}". There are: {", ".join(examples())}.')
            return {"CANCELLED"}
        settings = settings_of(context.scene)
        settings.description, settings.use_text = examples()[self.example], False
        return {"FINISHED"}


CLASSES = (HOUSEWRIGHT_OT_use_example,)

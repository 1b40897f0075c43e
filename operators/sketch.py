# mypy: disable-error-code="valid-type"
"""Solve Sketch, its examples, and taking a sentence out."""

import bpy
from bpy.props import IntProperty, StringProperty

from ..engine.errors import HousewrightError
from ..engine.presets import read_preset
from ..scene.reveal import hide_startup_cube, reveal_houses
from ..scene.settings import settings_of
from .base import HouseOperator, Outcome, leave_edit_mode, scene_of


def sketch_lines(scene: bpy.types.Scene) -> list[str]:
    from ..scene.text_block import read_block

    text = settings_of(scene).sketch.text
    return [line for line in read_block(text).splitlines() if line.strip()] if text else []


class SketchOperator(HouseOperator):
    def solve(self, context: bpy.types.Context, lines: list[str], is_new_text: bool = False) -> Outcome:
        """The text takes those lines only if they can be solved."""
        from ..engine.sketch.solving import solve_sketch
        from ..scene.sketch import build_sketch

        scene, settings = scene_of(context), settings_of(context.scene).sketch
        built = settings.built if settings.built in scene.collection.children_recursive else None
        self._is_first = built is None or is_new_text
        try:
            leave_edit_mode(context)
            sketch = solve_sketch("\n".join(lines))
            settings.built = build_sketch(sketch, scene, built, settings.curve, settings.rigid, settings.models,
                                          settings_of(scene).look.style)
        except HousewrightError as error:
            settings.message, settings.failed = str(error), True
            self.report({"ERROR"}, str(error))
            return {"CANCELLED"}
        if is_new_text or lines != sketch_lines(scene):
            settings.text = bpy.data.texts.new("Sketch") if is_new_text or not settings.text else settings.text
            settings.text.from_string("\n".join(lines) + "\n")
        settings.message, settings.failed = " ".join(sketch.notes), False
        return {"FINISHED"}

    def invoke(self, context: bpy.types.Context, event: bpy.types.Event) -> Outcome:
        outcome, built = self.execute(context), settings_of(context.scene).sketch.built
        if "FINISHED" in outcome and built and getattr(self, "_is_first", False):
            reveal_houses(context, [built], first=True, frame=True)
            hide_startup_cube(scene_of(context), built)
        return outcome


class HOUSEWRIGHT_OT_sketch(SketchOperator):
    bl_idname = "housewright.sketch"
    bl_label = "Solve Sketch"
    bl_description = "Add the sentence, if there is one, and place the boxes so that all sentences hold"

    def execute(self, context: bpy.types.Context) -> Outcome:
        settings = settings_of(context.scene).sketch
        added = [sentence] if (sentence := settings.sentence.strip()) else []
        outcome = self.solve(context, sketch_lines(scene_of(context)) + added)
        if "FINISHED" in outcome:
            settings.sentence = ""
        return outcome


class HOUSEWRIGHT_OT_sketch_example(SketchOperator):
    bl_idname = "housewright.sketch_example"
    bl_label = "Sketch Example"
    bl_description = "Solve a ready sketch. Your own text stays in the file"

    example: StringProperty(name="Example", description="Its name in the Examples menu")

    def execute(self, context: bpy.types.Context) -> Outcome:
        examples = read_preset("sketch")["examples"]
        if self.example not in examples:
            self.report({"ERROR"}, f'There is no example "{self.example}", only: {", ".join(examples)}.')
            return {"CANCELLED"}
        return self.solve(context, examples[self.example].strip().splitlines(), is_new_text=True)


class HOUSEWRIGHT_OT_drop_sketch_line(SketchOperator):
    bl_idname = "housewright.drop_sketch_line"
    bl_label = "Remove Line"
    bl_description = "Take this line out of the sketch, and solve the rest"

    index: IntProperty(name="Index", description="Which line, counted from 0", min=0)

    def execute(self, context: bpy.types.Context) -> Outcome:
        settings, lines = settings_of(context.scene).sketch, sketch_lines(scene_of(context))
        if self.index >= len(lines):
            self.report({"ERROR"}, f"The sketch has {len(lines)} lines.")
            return {"CANCELLED"}
        del lines[self.index]
        settings.text.from_string("".join(f"{line}\n" for line in lines))
        if lines:
            self.solve(context, lines)
        return {"FINISHED"}


CLASSES = (HOUSEWRIGHT_OT_sketch, HOUSEWRIGHT_OT_sketch_example, HOUSEWRIGHT_OT_drop_sketch_line)

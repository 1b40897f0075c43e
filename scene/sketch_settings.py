# mypy: disable-error-code="valid-type"
"""`scene.housewright.sketch`: a sketch's text, and how it is built."""

import sys

import bpy
from bpy.props import BoolProperty, PointerProperty, StringProperty


class SketchSettings(bpy.types.PropertyGroup):
    _module = sys.modules[__name__]  # As in `Settings`.

    text: PointerProperty(type=bpy.types.Text, name="Text", description="The sketch's sentences, for the Text Editor")
    sentence: StringProperty(name="Sentence",
                             description="Where one box is in relation to another. Solve Sketch adds it")
    curve: PointerProperty(type=bpy.types.Object, name="Along Curve", poll=lambda _, obj: obj.type == "CURVE",
                           description="A curve along which the sketch is laid from left to right, stretched to fit")
    rigid: BoolProperty(name="Keep Boxes Rigid", options=set(),
                        description="Carry the boxes along a curve or a ring, and do not bend them")
    models: BoolProperty(name="Furniture Models", options=set(),
                         description="Build a box that is named after a kind of furniture as its model")
    built: PointerProperty(type=bpy.types.Collection, options={"HIDDEN"})
    message: StringProperty(options={"HIDDEN"})  # The last error, or the notes.
    failed: BoolProperty(options={"HIDDEN"})

# mypy: disable-error-code="valid-type"
"""`scene.housewright.plan`."""

import sys

import bpy
from bpy.props import (
    BoolProperty,
    CollectionProperty,
    EnumProperty,
    FloatProperty,
    FloatVectorProperty,
    PointerProperty,
    StringProperty,
)

ROOF_CHOICES = [("gable", "Gable", "Two slopes"), ("hip", "Hip", "Slopes on all sides"),
                ("flat", "Flat", "A flat roof"), ("none", "None", "No roof, as for a flat in a block")]
LOWEST, HIGHEST = 1.5, 30.0


def _scale(plan: "PlanSettings") -> float:
    from .units import units_per_metre

    assert isinstance(plan.id_data, bpy.types.Scene)
    return units_per_metre(plan.id_data)


def _set_height(plan: "PlanSettings", height: float) -> None:
    plan.metres_high = height / _scale(plan)


class PlanFault(bpy.types.PropertyGroup):
    text: StringProperty()
    objects: StringProperty()  # Their names, one to a line. A pointer would keep an object that the user deletes.
    stops: BoolProperty()


class PlanMesh(bpy.types.PropertyGroup):
    object: PointerProperty(type=bpy.types.Object)


class PlanSettings(bpy.types.PropertyGroup):
    _module = sys.modules[__name__]  # See `Settings`.

    shell: BoolProperty(
        name="Build Walls", default=True, options=set(),
        description="Build walls, floors, doors and a roof. Off: only furniture, for walls that you have made")
    complete: BoolProperty(
        name="Add What Is Missing", default=True, options=set(),
        description="Add doors and stairs to rooms that cannot be reached, and windows if the plan has none")
    roof: EnumProperty(name="Roof", items=ROOF_CHOICES, options=set(), description="The roof over the plan")
    height: FloatProperty(
        name="Ceiling Height", subtype="DISTANCE", options=set(), description="From floor to ceiling, in every room",
        get=lambda plan: plan.metres_high * _scale(plan), set=_set_height)
    metres_high: FloatProperty(default=2.6, min=LOWEST, max=HIGHEST, options={"HIDDEN"})

    meshes: CollectionProperty(type=PlanMesh, options={"HIDDEN"})  # The user's own, whose faces are rooms.
    faults: CollectionProperty(type=PlanFault, options={"HIDDEN"})
    verdict: StringProperty(options={"HIDDEN"})  # Of the last check, if it found nothing.
    origin: StringProperty(options={"HIDDEN"})  # The document of the house that the plan last was,
    frame: FloatVectorProperty(size=16, options={"HIDDEN"})  # and the rows of its matrix.


CLASSES = (PlanFault, PlanMesh, PlanSettings)

"""The faces of the user's own flat meshes as rooms. Those meshes are only ever read."""

import math
import re
from collections.abc import Iterator, Sequence

import bpy
from mathutils import Matrix

from ...engine.drawn.drawing import DrawnRoom
from ...engine.errors import DocumentError
from ...engine.geometry import contains, edges, signed_area
from ...engine.model import AUTO
from ...engine.plan.faults import floors_overlap
from ...engine.rooms import room_types
from ..outliner import layer_of
from ..tags import HOUSE, PLAN, ROOM_TYPE, tag
from ..units import units_per_metre
from .making import inner_point, make_label, set_type
from .parts import LABEL, ROOM, keep_meshes, plan_meshes, plan_objects, storey_collection
from .shapes import MOST_VERTICES, Face, matrix_of, shape_of

NARROWEST = 0.3  # Twice a face's area over its perimeter. A narrower one is the foot of a wall.
LABEL_REACH = 1.0
LABEL_SIZE = 0.2


def selected_meshes(scene: bpy.types.Scene) -> list[bpy.types.Object]:
    """The user's own, flat or not."""
    return sorted((obj for obj in layer_of(scene).objects.selected
                   if obj.type == "MESH" and tag(obj, PLAN) is None and tag(obj, HOUSE) is None),
                  key=lambda obj: obj.name)


def meshes_in_use(scene: bpy.types.Scene) -> list[bpy.types.Object]:
    """A selection of other flat meshes takes over. One that lies under drawn rooms is rather the ground."""
    layer_of(scene).update()
    known, selected = plan_meshes(scene), selected_meshes(scene)
    drawn = [face.polygon for obj in plan_objects(scene, ROOM) for face in _faces(scene, obj)]
    new = [obj for obj in selected if obj not in known and is_flat(scene, obj)
           and not any(floors_overlap(face.polygon, floor) for face in _faces(scene, obj) for floor in drawn)]
    return new if new and not set(known) & set(selected) else known + new


def is_flat(scene: bpy.types.Scene, obj: bpy.types.Object) -> bool:
    assert isinstance(obj.data, bpy.types.Mesh)
    faces = _faces(scene, obj) if len(obj.data.vertices) <= MOST_VERTICES else []
    return bool(faces) and all(face.is_level for face in faces)


def use_selected(scene: bpy.types.Scene) -> list[bpy.types.Object]:
    layer_of(scene).update()
    if not (selected := selected_meshes(scene)):
        raise DocumentError("Select a flat mesh of your own first, such as a plane.")
    if bent := next((obj for obj in selected if not is_flat(scene, obj)), None):
        raise DocumentError(not_flat(bent))
    keep_meshes(scene, plan_meshes(scene) + selected)
    return selected


def drop_mesh(scene: bpy.types.Scene, name: str) -> None:
    """It is deselected too, or it would count again."""
    keep_meshes(scene, [obj for obj in plan_meshes(scene) if obj.name != name])
    if obj := layer_of(scene).objects.get(name):
        obj.select_set(False, view_layer=layer_of(scene))


def not_flat(obj: bpy.types.Object) -> str:
    return f'"{obj.name}" is not flat. To serve as rooms, it needs faces, and each must be level.'


def face_rooms(scene: bpy.types.Scene, obj: bpy.types.Object, to_plan: Matrix) -> Iterator[DrawnRoom]:
    """A face has the type of the label on it, or else that which its material or its object is named after."""
    faces, labels = shape_of(scene, obj, to_plan).faces, plan_objects(scene, LABEL)
    for face in faces:
        if 2 * signed_area(face.polygon) >= NARROWEST * math.fsum(math.dist(*edge) for edge in edges(face.polygon)):
            label = _label_on(face, labels, to_plan)
            type_name = type_of(label) if label else type_named(face.material, obj.name * (len(faces) == 1))
            yield DrawnRoom(obj.name + f", face {face.number}" * (len(faces) > 1), face.polygon, face.z, type_name)


def label_faces(scene: bpy.types.Scene, obj: bpy.types.Object, type_name: str, only_selected: bool) -> int:
    """Returns how many got the type."""
    assert isinstance(obj.data, bpy.types.Mesh)
    scale, labels = units_per_metre(scene), plan_objects(scene, LABEL)
    to_metres = Matrix.Scale(1 / scale, 4)
    faces = [face for face in shape_of(scene, obj, to_metres, modified=False).faces
             if not only_selected or obj.data.polygons[face.number].select]
    for face in faces:
        place = Matrix.Translation([measure * scale for measure in (*inner_point(face.polygon), face.z)])
        label = _label_on(face, labels, to_metres) or make_label(obj, place, LABEL_SIZE * scale,
                                                                 storey_collection(scene, 0))
        set_type(label, type_name)
    return len(faces)


def type_of(obj: bpy.types.Object) -> str:
    """Of a room or a label."""
    stated = str(tag(obj, ROOM_TYPE, AUTO))
    return type_named(obj.name) if stated == AUTO else stated


def type_named(*names: str) -> str:
    def plain(name: str) -> str:
        return re.sub(r"[\W\d_]", "", name).lower()

    known = {plain(word): name for name, kind in reversed(room_types().items()) for word in (kind.label, name)}
    return next((known[plain(name)] for name in names if plain(name) in known), AUTO)


def _faces(scene: bpy.types.Scene, obj: bpy.types.Object) -> list[Face]:
    return shape_of(scene, obj, Matrix.Scale(1 / units_per_metre(scene), 4)).faces


def _label_on(face: Face, labels: Sequence[bpy.types.Object], to_plan: Matrix) -> bpy.types.Object | None:
    places = ((label, to_plan @ matrix_of(label).translation) for label in labels)
    return next((label for label, place in places
                 if abs(place.z - face.z) < LABEL_REACH and contains(face.polygon, (place.x, place.y))), None)

"""A house as Blender objects."""

import math
from typing import Any, TypeVar

import bpy
from mathutils import Euler, Matrix, Vector

from ..engine.formats.drawing.plain import check_ids
from ..engine.model import House, Room
from ..engine.shapes.assembly import Assembly, assemble
from ..engine.shapes.ledges import ledges
from ..engine.shapes.lights import Light
from ..engine.shapes.mesh import Mesh
from ..engine.shapes.parts import Part, title
from ..engine.shapes.shell.layout import storeys_upward
from ..engine.shapes.shell.surfaces import FOUNDATION
from . import tags
from .asset_models import ModelStore
from .asset_sizes import asset_sizes
from .cutaway import set_cutaway
from .materials import MaterialStore
from .meshes import fill_mesh
from .names import block_name
from .parenting import anchor
from .units import units_per_metre

Block = TypeVar("Block", bound=bpy.types.ID)


def build_house(house: House, scene: bpy.types.Scene | None = None, *,
                location: tuple[float, float, float] | None = None, cutaway: bool = True, name: str = "House",
                low_detail: bool = False, cut_storey: int | None = None,
                low_walls: bool = False, evaluate: bool = True) -> bpy.types.Collection:
    """Builds the house with its plan centred on `location`, which is in Blender units and by default the 3D cursor.

    If anything fails, the file is left as it was. Without `evaluate`, each `matrix_world` is stale for now.
    """
    check_ids(house)
    scene = scene or bpy.context.scene
    assert scene is not None
    with asset_sizes(scene):
        builder = Builder(house, assemble(house, low_detail), scene)
        try:
            collection = builder.build(name, scene.cursor.location.copy() if location is None else Vector(location))
            scene.collection.children.link(collection)
            set_cutaway(collection, cutaway, cut_storey, low_walls, evaluate)
        except BaseException:
            bpy.data.batch_remove(builder.made)
            raise
    return collection


def plinth_height(scene: bpy.types.Scene) -> float:
    """How far a house reaches below its root, in Blender units."""
    return FOUNDATION * units_per_metre(scene)


class Builder:
    """`number` and `levels`, the storeys from the lowest, are given to add to a house that stands already."""

    def __init__(self, house: House, assembly: Assembly, scene: bpy.types.Scene, number: int | None = None,
                 levels: list[int] | None = None) -> None:
        self.house, self.assembly, self.scale = house, assembly, units_per_metre(scene)
        self.number = number or tags.next_house_number()
        self.made: list[bpy.types.ID] = []
        self.models, self.store = ModelStore(scene, self.made), MaterialStore(self.made)
        self.toppled = {item.id for item in house.items if item.form == "toppled"}
        self.materials: dict[str, bpy.types.Material] = {}
        self.meshes: dict[Mesh, bpy.types.Mesh] = {}
        self.slots: dict[bpy.types.Mesh, list[bpy.types.Material]] = {}
        self.lights: dict[Light, bpy.types.Light] = {}
        self.on_walls = {item.id for item in house.items if item.support == "wall"}
        grounds = {"floor", "wall", *(item.id for item in house.items if item.kind == "rug")}
        self.furniture = {item.id for item in house.items if item.support in grounds}
        self.levels = levels or storeys_upward(house)

    def build(self, name: str, location: Vector, with_rooms: bool = True) -> bpy.types.Collection:
        whole = self._own(bpy.data.collections.new(block_name(name)), tags.WHOLE)
        rooms = {room.id: self.room_collection(room) for room in (self.house.rooms if with_rooms else ())}
        for collection in rooms.values():
            whole.children.link(collection)
        root = self._own(bpy.data.objects.new(block_name(name), None), tags.ROOT)
        root.location, root.empty_display_size = location, self.scale
        root[tags.UNITS] = self.scale
        whole.objects.link(root)
        self.place(root, {**rooms, "": whole})
        return whole

    def place(self, root: bpy.types.Object, collections: dict[str, bpy.types.Collection]) -> list[bpy.types.Object]:
        """Makes the parts. `collections` are by room id, and the house's own is under the empty id."""
        parts = {part.key: part for part in self.assembly.parts}
        objects = {key: self._make_object(part) for key, part in parts.items()}
        for key, part in parts.items():
            obj, carrier = objects[key], parts.get(part.parent)
            obj.parent = objects.get(part.parent, root)
            position, angle = self.position(part), part.angle
            if part.category == "item":
                obj.scale = part.scale
                obj.matrix_parent_inverse = self._pose(carrier).inverted() if carrier else Matrix.Identity(4)
            elif carrier:
                position = Matrix.Rotation(math.radians(-carrier.angle), 3, "Z") @ (position - self.position(carrier))
                angle -= carrier.angle
            obj.location, obj.rotation_euler = position, [math.radians(turn) for turn in (*part.tilt, angle)]
            collections[part.room].objects.link(obj)
            if part.light:
                collections[part.room].objects.link(self._make_light(obj, part, part.light))
        for mesh, materials in self.slots.items():
            for material in materials:
                mesh.materials.append(material)
        anchor(objects.values())
        return list(objects.values())

    def material(self, role: str) -> bpy.types.Material:
        if role not in self.materials:
            self.materials[role] = self.store.material(self.assembly.materials[role])
        return self.materials[role]

    def room_collection(self, room: Room) -> bpy.types.Collection:
        collection = self._own(bpy.data.collections.new(block_name(title(room.id))), f"room/{room.id}")
        collection[tags.ROOM_ID], collection[tags.ROOM_TYPE] = room.id, room.type
        return collection

    def mesh(self, part: Part) -> bpy.types.Mesh:
        if part.mesh not in self.meshes:
            self.meshes[part.mesh] = mesh = bpy.data.meshes.new(block_name(part.name))
            self.made.append(mesh)
            mesh[tags.HOUSE] = self.number
            materials = {role: self.material(role) for role in part.mesh.roles}
            self.slots[mesh] = fill_mesh(mesh, part.mesh, materials, self.assembly.materials, self.scale)
            if part.category == "item" and part.id in self.furniture and (found := ledges(part.mesh)):
                mesh[tags.LEDGES] = [[measure * self.scale for measure in ledge] for ledge in found]
        return self.meshes[part.mesh]

    def _make_object(self, part: Part) -> bpy.types.Object:
        mesh = None if part.asset else self.mesh(part)
        obj = self._own(bpy.data.objects.new(block_name(part.name), mesh), part.key)
        if part.asset:
            self.models.show(obj, part.asset, part.id in self.toppled)
        obj[tags.STOREY] = self.levels.index(part.storey)
        if part.overhead:
            obj[tags.OVERHEAD] = True
        if part.room:
            obj[tags.ROOM_ID] = part.room
        if part.category == "item":
            obj[tags.ITEM_ID], obj[tags.ITEM_KIND] = part.id, part.kind
            if part.id in self.on_walls:
                obj[tags.ON_WALL] = True
        return obj

    def _make_light(self, lamp: bpy.types.Object, part: Part, light: Light) -> bpy.types.Object:
        name = block_name(f"{part.name} Light")
        if light not in self.lights:
            data: Any = bpy.data.lights.new(name, "POINT")
            self.made.append(data)
            self.lights[light], data[tags.HOUSE] = data, self.number
            data.energy, data.color = light.watts * self.scale ** 2, light.color
            data.shadow_soft_size = light.radius * self.scale
        obj = self._own(bpy.data.objects.new(name, self.lights[light]), f"light/{part.id}")
        obj.parent, obj.location = lamp, Vector(light.position) * self.scale
        # Not `overhead`: a room stays lit when the cutaway hides its ceiling lamp.
        obj[tags.STOREY], obj[tags.ROOM_ID] = lamp[tags.STOREY], part.room
        if part.category != "item":  # It stands in for a lamp, and goes when the room gets one.
            obj.parent, obj.location = lamp.parent, lamp.location + obj.location
        elif part.kind != "fireplace":
            lamp.visible_shadow = False  # A shade lets light through.
        if part.overhead:  # It hangs below its lamp, where a mirror would show a ball of light.
            obj.visible_glossy, data = False, obj.data
            data.specular_factor = 0.2
        return obj

    def position(self, part: Part) -> Vector:
        """From the root, in Blender units."""
        (x, y, z), (centre_x, centre_y) = part.position, self.assembly.centre
        return Vector((x - centre_x, y - centre_y, z + self.house.storeys[part.storey].elevation)) * self.scale

    def _pose(self, part: Part) -> Matrix:
        turn = Euler([math.radians(angle) for angle in (*part.tilt, part.angle)])
        return Matrix.LocRotScale(self.position(part), turn, part.scale)

    def _own(self, block: Block, part: str) -> Block:
        self.made.append(block)
        tags.mark(block, self.number, part)
        return block

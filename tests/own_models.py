"""Furniture as a user might model it: boxes, with the front to -Y and in metres unless a test says otherwise."""

import bpy
import numpy as np

FACES = ((0, 1, 3, 2), (4, 6, 7, 5), (0, 4, 5, 1), (2, 3, 7, 6), (0, 2, 6, 4), (1, 5, 7, 3))
SOFA = [((-1.05, 1.05), (-0.48, 0.48), (0, 0.42)), ((-1.05, 1.05), (0.25, 0.48), (0.42, 0.88))]
BED = [((-0.81, 0.81), (-1.07, 1.07), (0, 0.5)), ((-0.81, 0.81), (0.97, 1.07), (0.5, 1.1))]
CHAIR = [((-0.24, 0.24), (-0.26, 0.26), (0, 0.45)), ((-0.24, 0.24), (0.2, 0.26), (0.45, 0.93))]
# With a rail along its back, so that the top of its box is not its top.
NIGHTSTAND = [((-0.23, 0.23), (-0.22, 0.22), (0, 0.5)), ((-0.23, 0.23), (0.2, 0.22), (0.5, 0.66))]
SHELVES = [((-0.4, -0.38), (-0.17, 0.17), (0, 1.5)), ((0.38, 0.4), (-0.17, 0.17), (0, 1.5)),
           ((-0.4, 0.4), (0.15, 0.17), (0, 1.5)),
           *(((-0.38, 0.38), (-0.17, 0.15), (z - 0.02, z)) for z in (0.1, 0.55, 1.0, 1.5))]


def block(width, depth, height):
    return [((-width / 2, width / 2), (-depth / 2, depth / 2), (0, height))]


def model(name, boxes, matrix=None, home=None):
    """`matrix` is applied to the mesh. The object stands well clear of any house."""
    mesh = bpy.data.meshes.new(name)
    mesh.from_pydata([(x, y, z) for xs, ys, zs in boxes for x in xs for y in ys for z in zs], [],
                     [[8 * number + corner for corner in face] for number in range(len(boxes)) for face in FACES])
    if matrix:
        mesh.transform(matrix)
    obj = bpy.data.objects.new(name, mesh)
    obj.location = 3000, 2000, 0
    (home or bpy.context.scene.collection).objects.link(obj)
    return obj


def select(*objects):
    bpy.context.view_layer.update()
    for obj in bpy.context.view_layer.objects:
        obj.select_set(obj in objects)
    bpy.context.view_layer.objects.active = objects[0]


def seen_points(item):
    """The vertices that Blender draws for an item's instance, in the item's own frame."""
    found = []
    for instance in bpy.context.evaluated_depsgraph_get().object_instances:
        if instance.is_instance and instance.parent.original == item and instance.object.type == "MESH":
            matrix = instance.parent.matrix_world.inverted() @ instance.matrix_world
            found += [matrix @ vertex.co for vertex in instance.object.data.vertices]
    return np.array(found)

"""Cuts the top off a mesh, and closes the cut."""

from typing import Any

import bmesh
import bpy
from mathutils import Matrix, Vector

STAGGER = 1e-4  # Of the height, between the caps of solids that overlap: in one plane they would render black.


def cut_down(mesh: bpy.types.Mesh, frame: Matrix, height: float, one_cap: bool) -> bpy.types.Mesh:
    """A copy without what `frame` puts above `height`.

    With `one_cap`, the mesh is one solid whose cut has holes, as walls are, and the cap takes the material of its top.
    """
    ops: Any = bmesh.ops  # Blender's type stubs say that these return nothing.
    solid: Any = bmesh.new()
    try:
        solid.from_mesh(mesh)
        up = Vector(frame.row[2][:3]).normalized()
        top = max(solid.faces, key=lambda face: face.calc_center_median().dot(up), default=None)
        top_material = top.material_index if top else 0
        ops.bisect_plane(solid, geom=[*solid.verts, *solid.edges, *solid.faces], dist=1e-5 * height, clear_outer=True,
                         plane_co=(level := frame.inverted_safe() @ Vector((0, 0, height))), plane_no=up)
        cut = [vertex for vertex in solid.verts if abs((vertex.co - level).dot(up)) < 1e-4 * height]
        if one_cap:  # Walls of low detail meet along edges that they do not share.
            ops.remove_doubles(solid, verts=cut, dist=1e-4 * height)
        rim = [edge for edge in solid.edges
               if edge.is_boundary and all(abs((vertex.co - level).dot(up)) < 1e-4 * height for vertex in edge.verts)]
        if one_cap:
            for cap in ops.triangle_fill(solid, edges=rim, use_beauty=True, normal=up)["geom"]:
                if isinstance(cap, bmesh.types.BMFace):
                    cap.material_index, cap.smooth = top_material, False
        else:
            for index, cap in enumerate(ops.holes_fill(solid, edges=rim, sides=0)["faces"]):
                cap.smooth = False
                ops.translate(solid, verts=cap.verts[:], vec=up * (index % 23 * STAGGER * height))
        low: bpy.types.Mesh = mesh.copy()
        solid.to_mesh(low)
        return low
    finally:
        solid.free()

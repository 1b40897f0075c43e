"""How much a default house and a round of them weigh, in a scene and in its file."""

from dataclasses import replace

import bpy

import housewright
from housewright.engine.shapes.styles import style_names
from housewright.scene.build import build_house


def triangles(house: housewright.House, low_detail: bool) -> int:
    """Each copy of a shared mesh counts."""
    bpy.ops.wm.read_homefile(use_empty=True)
    built = build_house(house, low_detail=low_detail)
    return sum(len(obj.data.loop_triangles) for obj in built.all_objects if obj.type == "MESH")


def styles() -> None:
    houses = housewright.generate()
    for style in style_names():
        low, normal = (max(triangles(replace(house, style=style), is_low) for house in houses)
                       for is_low in (True, False))
        packed = sum(image.packed_file.size for image in bpy.data.images if image.packed_file)
        print(f"{style:<13} most triangles {normal:,}, at low detail {low:,}; the last house has "
              f"{len(bpy.data.materials)} materials and {packed / 1e6:.1f} MB of images", flush=True)


def stored_round() -> None:
    housewright.register()
    bpy.ops.wm.read_homefile(use_empty=True)
    bpy.ops.housewright.generate()
    print(f"A stored round: {len(bpy.context.scene.housewright.rounds[0].houses) / 1000:.0f} kB")
    housewright.unregister()


if __name__ == "__main__":
    styles()
    stored_round()

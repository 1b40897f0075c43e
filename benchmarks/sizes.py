"""How much a default house and a round of them weigh, in a scene and in its file."""

from dataclasses import replace

import bpy

import housewright
from housewright.engine.shapes.assembly import assemble
from housewright.engine.shapes.styles import style_names


def styles() -> None:
    variants = housewright.generate()
    for style in style_names():
        houses = [replace(house, style=style) for house in variants]
        low, normal = (max(sum(part.mesh.triangles for part in assemble(house, is_low).parts) for house in houses)
                       for is_low in (True, False))
        bpy.ops.wm.read_homefile(use_empty=True)
        housewright.build(houses[-1])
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

"""Renders `docs/images/exteriors.jpg`: a street with each shape of house and each roof."""

import math
from pathlib import Path

import bpy
from mathutils import Euler, Vector

import housewright
from housewright.scene.build import build_house
from housewright.scene.daylight import set_daylight
from housewright.scene.framing import box_corners, fit
from housewright.scene.rendering import add_ground, render, tune_render

SIZE = 1200, 600
PLOT = 22, 27
LENS = 100
HOUSES = [
    ("rustic", "A U-shaped bungalow with three bedrooms. A hip roof."),
    ("scandinavian", "A T-shaped bungalow with two bedrooms and a porch. A gable roof."),
    ("classic", "An L-shaped bungalow with two bedrooms and a garage. A hip roof."),
    ("classic", "An L-shaped two-storey house with four bedrooms and a porch. A gable roof."),
    ("modern", "A two-storey house with three bedrooms, a garage and a balcony. A flat roof."),
    ("industrial", "A rectangular three-storey house with four bedrooms. A gable roof."),
]


def main() -> None:
    bpy.ops.wm.read_homefile(use_empty=True, use_factory_startup=True)
    scene = bpy.context.scene
    street = [build_house(housewright.generate(text, seed=index, variants=1, style=style)[0], cutaway=False,
                          location=((index % 3 - 0.3 * (index // 3)) * PLOT[0], index // 3 * PLOT[1], 0))
              for index, (style, text) in enumerate(HOUSES)]
    bpy.context.view_layer.update()
    view = Euler((math.radians(69), 0, math.radians(14))).to_quaternion()
    centre, distance = fit([point for house in street for point in box_corners(house)], view,
                           18 / LENS, 18 / LENS * SIZE[1] / SIZE[0])
    scene.camera = camera = bpy.data.objects.new("Camera", bpy.data.cameras.new("Camera"))
    scene.collection.objects.link(camera)
    camera.data.lens = LENS
    camera.location, camera.rotation_euler = centre + view @ Vector((0, 0, distance)), view.to_euler()
    scene.render.resolution_x, scene.render.resolution_y = SIZE
    add_ground(street[0])
    set_daylight(scene, True)
    tune_render(scene, in_room=False)
    render(Path(__file__).parent / "images" / "exteriors.jpg", samples=6, threads=1)


if __name__ == "__main__":
    main()

"""A sun and a sky, which can be taken away again."""

import math
from typing import Any

import bpy

from ..engine.presets import Table, read_preset
from ..engine.shapes.materials import linear
from .tags import DAYLIGHT, tag
from .units import units_per_metre

EARLIER_WORLD = "housewright_earlier_world"
STARTUP_GREY = 0.0509
STARTUP_LIGHT = "housewright_startup_light"


def set_daylight(scene: bpy.types.Scene, on: bool) -> None:
    """Switching it off brings back the world that the scene had."""
    suns = [obj for obj in scene.objects if tag(obj, DAYLIGHT)]
    ours = scene.world if scene.world and tag(scene.world, DAYLIGHT) else None
    preset = read_preset("looks/light")
    if on:
        if not suns:
            scene.collection.objects.link(_sun(preset["sun"], units_per_metre(scene)))
        if not ours:
            earlier, scene.world = scene.world, _sky(preset["sky"])
            if earlier:
                scene.world[EARLIER_WORLD] = earlier
    else:
        bpy.data.batch_remove([*suns, *{sun.data for sun in suns if sun.data and sun.data.users == 1}])
        if ours:
            scene.world = tag(ours, EARLIER_WORLD)
            if not ours.users:
                bpy.data.worlds.remove(ours)
    _dim_startup_light(scene, on)


def is_unlit(scene: bpy.types.Scene) -> bool:
    """True while the scene has no sun, and at most the plain grey world of a new file."""
    if any(isinstance(obj.data, bpy.types.Light) and obj.data.type == "SUN" for obj in scene.objects):
        return False
    if scene.world is None or scene.world.node_tree is None:
        return True
    nodes: Any = scene.world.node_tree.nodes
    return len(nodes) <= 2 and all(node.inputs[0].default_value[0] <= STARTUP_GREY for node in nodes
                                   if node.bl_idname == "ShaderNodeBackground")


def _dim_startup_light(scene: bpy.types.Scene, on: bool) -> None:
    """A new file's 1000 W light hangs just over the house, and would burn out the room below it."""
    lamp: Any = scene.objects.get("Light")
    if lamp is None or lamp.type != "LIGHT":
        return
    untouched = lamp.data.energy == 1000 and abs(lamp.location.z - 5.9039) < 1e-3 and not lamp.hide_render
    if untouched if on else tag(lamp, STARTUP_LIGHT):
        lamp.hide_render = lamp.hide_viewport = lamp[STARTUP_LIGHT] = on


def _sun(preset: Table, scale: float) -> bpy.types.Object:
    light: Any = bpy.data.lights.new("Sun", "SUN")
    light.energy, light.color = preset["strength"], linear(preset["color"])
    light.angle = math.radians(preset["softness"])
    sun = bpy.data.objects.new("Sun", light)
    sun.location = 0.0, 0.0, 30 * scale
    sun.rotation_euler = math.radians(90 - preset["elevation"]), 0.0, math.radians(preset["bearing"])
    sun[DAYLIGHT] = True
    return sun


def _sky(preset: Table) -> bpy.types.World:
    world = bpy.data.worlds.new("Daylight")
    world[DAYLIGHT] = True
    if world.node_tree is None:
        world.use_nodes = True
    tree: Any = world.node_tree
    tree.nodes.clear()

    def node(kind: str, column: int, row: int = 0) -> Any:
        made = tree.nodes.new(f"ShaderNode{kind}")
        made.location = 300 * column, -200 * row
        return made

    direction, axes, height, ramp = (node(kind, column) for column, kind in
                                     enumerate(("TexCoord", "SeparateXYZ", "MapRange", "ValToRGB")))
    height.inputs["From Min"].default_value = -1.0
    tree.links.new(direction.outputs["Generated"], axes.inputs[0])
    tree.links.new(axes.outputs["Z"], height.inputs[0])
    tree.links.new(height.outputs[0], ramp.inputs[0])
    stops = ramp.color_ramp.elements
    stops[0].position, stops[1].position = 0.44, 0.75
    stops.new(0.5)
    for stop, name in zip(stops, ("ground", "horizon", "zenith"), strict=True):
        stop.color = (*linear(preset[name]), 1.0)

    # The sky that is seen is brighter than the sky that lights, as it is to an eye that has adapted to a room.
    seen = node("LightPath", 3, 2)
    for row, (engine, strength) in enumerate(preset["strength"].items()):
        level, background, output = (node(kind, 4 + column, 2 * row) for column, kind in
                                     enumerate(("MapRange", "Background", "OutputWorld")))
        level.inputs["To Min"].default_value, level.inputs["To Max"].default_value = strength, preset["seen"]
        output.target = engine
        tree.links.new(seen.outputs["Is Camera Ray"], level.inputs[0])
        tree.links.new(level.outputs[0], background.inputs["Strength"])
        tree.links.new(ramp.outputs["Color"], background.inputs["Color"])
        tree.links.new(background.outputs[0], output.inputs["Surface"])
    return world

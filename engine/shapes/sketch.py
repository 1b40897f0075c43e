"""A sketch's boxes as parts: plain blocks, or the models of their kinds."""

import math
import re
from dataclasses import replace
from itertools import pairwise

import numpy as np

from ..model import Item, Vector
from ..presets import read_preset
from ..sketch.deforming import Deformation
from ..sketch.solving import Sketch
from .assembly import Assembly
from .materials import Material, linear
from .mesh import Mesh, turning, weld
from .models import item_mesh
from .parts import Part, title
from .styles import Palette, find_style

BLOCK, SCENE = "block", "scene"
FACET = 3.0  # Degrees of a bend for each slice of a block.
MOST_SLICES = 240


def assemble_sketch(sketch: Sketch, deformation: Deformation | None = None, models: bool = False, style: str = ""
                    ) -> Assembly:
    """Each has its origin in the middle of its underside. Without a deformation, the scene's floor is centred."""
    palette, colours = Palette(find_style(style), 0), colours_of(sketch)
    materials = {colour: Material("", f"sketch_{colour[1:]}", linear(colour), 0.8) for colour in colours.values()}
    parts, shared = [], dict[tuple[object, ...], Mesh]()
    for name, (low, high) in sketch.boxes.items():
        thing, foot = sketch.things[name], np.array([(low[0] + high[0]) / 2, (low[1] + high[1]) / 2, low[2]])
        width, depth, height = (round(high[thing.axis(own)] - low[thing.axis(own)], 4) for own in range(3))
        is_model, is_bent = models and bool(thing.kind), bool(deformation and not deformation.is_rigid)
        angle = 90.0 * thing.quarters * is_model
        if is_model:
            key: tuple[object, ...] = thing.kind, width, depth, height
            mesh = shared.get(key) or item_mesh(Item(name, thing.kind, "", (0, 0, 0), (width, depth, height), 0, ""),
                                                palette)
            materials |= {role: palette.material(role) for role in mesh.roles}
        else:
            size = high[0] - low[0], high[1] - low[1], height
            slices = _slices(deformation, low[0], high[0]) if deformation and is_bent else 1
            key = colours[name], slices, *np.round(size, 4).tolist()
            mesh = shared.get(key) or _block(size, slices, colours[name])
        shared[key] = mesh
        if deformation:
            straight, turned = foot + mesh.vertices @ turning(angle), angle + deformation.turn(foot[0])
            foot, angle = deformation.moved(foot), turned
            mesh = replace(mesh, vertices=(deformation.moved(straight) - foot) @ turning(-angle)) if is_bent else mesh
        x, y, z = foot.tolist()
        parts.append(Part(BLOCK, name, title(name), mesh, 0, position=(x, y, z), angle=angle))
    width, depth, _ = sketch.scene[1]
    if not deformation:
        parts.append(Part(BLOCK, SCENE, "Scene", _block(sketch.scene[1], 1, next(iter(colours.values()))), 0,
                          position=(width / 2, depth / 2, 0.0)))
    return Assembly(tuple(parts), materials, (0.0, 0.0) if deformation else (width / 2, depth / 2))


def colours_of(sketch: Sketch) -> dict[str, str]:
    """By name. Boxes that differ only in their number share one."""
    colours = read_preset("sketch")["colours"]
    stems = {name: re.sub(r" \d+$", "", name) for name in sketch.boxes}
    order = {stem: number for number, stem in enumerate(dict.fromkeys(stems.values()))}
    return {name: colours[order[stem] % len(colours)] for name, stem in stems.items()}


def _slices(deformation: Deformation, left: float, right: float) -> int:
    points = deformation.track.at(np.linspace(left, right, 33) * deformation.stretch)
    ways = np.diff(points, axis=0)
    ways /= np.maximum(np.linalg.norm(ways, axis=1, keepdims=True), 1e-12)
    bent = np.degrees(np.arccos((ways[1:] * ways[:-1]).sum(axis=1).clip(-1, 1))).sum()
    return min(MOST_SLICES, max(1, math.ceil(bent / FACET)))


def _block(size: Vector, slices: int, role: str) -> Mesh:
    y, height = size[1] / 2, size[2]
    rings = [[(x, -y, 0.0), (x, y, 0.0), (x, y, height), (x, -y, height)]
             for x in np.linspace(-size[0] / 2, size[0] / 2, slices + 1).tolist()]
    sides = [[near[k - 1], near[k], far[k], far[k - 1]] for near, far in pairwise(rings) for k in range(4)]
    return weld((role, face) for face in (rings[0][::-1], *sides, rings[-1]))

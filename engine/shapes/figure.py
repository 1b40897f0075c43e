"""The limbs of a mannequin that faces -Y."""

from random import Random
from typing import NamedTuple

from ..model import Vector
from .kit import Kit, about
from .materials import Material, linear
from .mesh import Mesh

PAINTS = {"skin": "#d9b48f", "shirt": "#c8553d", "trousers": "#33415c", "shoe": "#26221f"}
COLOURS = {role: Material("", f"figure_{role}", linear(colour), 0.8) for role, colour in PAINTS.items()}

Lump = tuple[str, Vector, Vector]  # A role, a centre and a size.


class Limb(NamedTuple):
    parent: str
    joint: Vector  # From its parent's.
    lumps: tuple[Lump, ...]


def _side(name: str, sign: int) -> dict[str, Limb]:
    return {
        f"{name}_thigh": Limb("hips", (sign * 0.085, 0, 0), (("trousers", (0, 0, -0.21), (0.145, 0.15, 0.52)),)),
        f"{name}_shin": Limb(f"{name}_thigh", (0, 0, -0.43), (("trousers", (0, 0, -0.19), (0.115, 0.12, 0.47)),
                                                            ("shoe", (0, -0.05, -0.435), (0.095, 0.24, 0.07)))),
        f"{name}_arm": Limb("torso", (sign * 0.195, 0, 0.42), (("shirt", (0, 0, -0.13), (0.085, 0.095, 0.35)),)),
        f"{name}_forearm": Limb(f"{name}_arm", (0, 0, -0.28), (("skin", (0, 0, -0.115), (0.065, 0.07, 0.28)),
                                                             ("skin", (0, 0, -0.29), (0.04, 0.08, 0.12)))),
    }


LIMBS = {
    "hips": Limb("", (0, 0, 0), (("trousers", (0, 0, 0.02), (0.31, 0.19, 0.2)),)),
    "torso": Limb("hips", (0, 0, 0.08), (
        ("shirt", (0, 0, 0.23), (0.33, 0.2, 0.52)), ("skin", (0, 0, 0.52), (0.09, 0.09, 0.14)),
        ("skin", (0, -0.005, 0.655), (0.17, 0.19, 0.23)), ("skin", (0, -0.1, 0.645), (0.03, 0.035, 0.045)))),
    **_side("left", 1), **_side("right", -1),
}


def limb_mesh(limb: Limb) -> Mesh:
    kit = Kit(Random(0))
    for role, (x, y, z), (width, depth, height) in limb.lumps:
        kit.cushion(role, about(x, width), about(y, depth), about(z, height), radius=0.085)
    return kit.mesh()

"""The colour that was asked for an item. Its main surface gets a role such as "upholstery@red"."""

from dataclasses import replace

import numpy as np

from ..model import Item
from ..presets import read_preset
from .mesh import Mesh


def coloured(mesh: Mesh, item: Item) -> Mesh:
    """The same mesh, where the colour is unknown or no surface can take it."""
    name = item.colour.strip().lower()
    colour, surfaces = read_preset("looks/colours").get(name), read_preset("looks/surfaces")
    if not colour:
        return mesh
    plain = [role.partition("#")[0] for role in mesh.roles]
    areas = np.bincount(mesh.face_roles, np.linalg.norm(mesh.area_vectors(), axis=1))
    largest = [plain[index] for index in np.argsort(-areas, kind="stable")]
    barred = surfaces["kept"] + ([] if "color" in colour else surfaces["soft"])
    main = next((role for role in (*surfaces["kinds"].get(item.kind, ()), *surfaces["main"], *largest)
                 if role in plain and role not in barred), None)
    if main is None:
        return mesh
    instead = "" if main in surfaces["soft"] else colour.get("material", "")
    roles = [(instead or f"{role}@{name}") if base == main else role
             for role, base in zip(mesh.roles, plain, strict=True)]
    return replace(mesh, roles=tuple(roles))

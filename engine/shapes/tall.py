"""The shell of a large building, in few parts. Storeys that are alike share their meshes, and are made only once."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from ..model import House, Room, Storey
from .assembly import Assembly, plan_centre
from .mesh import Mesh
from .parts import Part, title
from .shell import shell_parts
from .styles import Palette, find_style

APART = ("stair", "railing", "roof", "slab")
MERGED = {"walls": "walls", "floor": "floor", "ceiling": "ceiling", "cornice": "ceiling"}  # The rest is trim.


def assemble_shell(plan: House, low_detail: bool = False) -> Assembly:
    """Without the leaves of inner doors and the beams, which come with a room's furniture."""
    palette, (short, stands_for) = Palette(find_style(plan.style), plan.seed), _shortened(plan)
    outer = {opening.id for opening in short.openings if len(opening.rooms) == 1}
    groups: dict[int, dict[tuple[str, str], list[Part]]] = defaultdict(lambda: defaultdict(list))
    for part in shell_parts(short, palette, low_detail):
        if part.category != "beams" and (part.category != "leaf" or part.id.rpartition("/")[0] in outer):
            key = (part.category, part.id) if part.category in APART else (MERGED.get(part.category, "trim"), "")
            groups[part.storey][key].append(part)
    made = {storey: [replace(parts[0], category=category, id=own, mesh=_merged(parts), room="", parent="",
                             position=(0.0, 0.0, 0.0), angle=0.0, name=parts[0].name if own else title(category))
                     for (category, own), parts in kinds.items()] for storey, kinds in groups.items()}
    parts = tuple(part for storey, model in enumerate(stands_for) for part in _on_storey(made[model], storey))
    roles = dict.fromkeys(role for storey in made.values() for part in storey for role in part.mesh.roles)
    return Assembly(parts, {role: palette.material(role) for role in roles}, plan_centre(short))


def _on_storey(parts: Sequence[Part], storey: int) -> Iterator[Part]:
    for part in parts:
        name = "Slab" if part.name.endswith("Slab") else part.name
        yield replace(part, storey=storey, id=f"{storey}/{part.id}".rstrip("/"), name=f"Floor {storey} {name}")


def _shortened(plan: House) -> tuple[House, list[int]]:
    """The plan without the storeys that repeat the one below, and for each storey that which stands for it."""
    rooms: dict[int, list[Room]] = defaultdict(list)
    for room in plan.rooms:
        rooms[room.storey].append(room)
    shapes = [[(room.type, room.polygon) for room in rooms[storey]] for storey in range(len(plan.storeys))]
    stands_for, kept = list[int](), list[int]()
    for storey, shape in enumerate(shapes):
        if not (1 < storey < len(shapes) - 1 and shape == shapes[storey - 1]):
            kept.append(storey)
        stands_for.append(len(kept) - 1)
    ours = {room.id: replace(room, storey=stands_for[storey]) for storey in kept for room in rooms[storey]}
    at = {(room.storey, room.polygon): room.id for room in ours.values()}
    rise = plan.storeys[-1].elevation / max(1, len(plan.storeys) - 1)
    return replace(
        plan, storeys=tuple(Storey(round(number * rise, 3), plan.storeys[each].height)
                            for number, each in enumerate(kept)),
        rooms=tuple(ours.values()), openings=tuple(opening for opening in plan.openings if opening.rooms[0] in ours),
        stairs=tuple(replace(stair, upper=at[lower.storey + 1, lower.polygon]) for stair in plan.stairs
                     if (lower := ours.get(stair.lower)))), stands_for


def _merged(parts: Sequence[Part]) -> Mesh:
    roles = {role: number for number, role in enumerate(dict.fromkeys(r for part in parts for r in part.mesh.roles))}
    firsts = np.cumsum([0] + [len(part.mesh.vertices) for part in parts])
    return Mesh(
        vertices=np.concatenate([part.in_place() for part in parts]),
        corners=np.concatenate([part.mesh.corners + first for part, first in zip(parts, firsts, strict=False)],
                               dtype=np.int32),
        sides=np.concatenate([part.mesh.sides for part in parts]),
        smooth=np.concatenate([part.mesh.smooth for part in parts]),
        face_roles=np.concatenate([np.array([roles[role] for role in part.mesh.roles], np.int32)[part.mesh.face_roles]
                                   for part in parts]),
        roles=tuple(roles))

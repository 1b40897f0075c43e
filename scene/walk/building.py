"""A large building as a collection. All that lasts is stored on that, so undo and saving cover it."""

import json
import zlib
from base64 import b64decode, b64encode
from functools import lru_cache
from hashlib import blake2b
from typing import Any

import bpy
from mathutils import Vector

from ...engine.errors import DocumentError, SessionError
from ...engine.formats.document import from_document
from ...engine.large.index import Index
from ...engine.model import House
from ...engine.shapes.tall import assemble_shell
from ..build import Builder, plinth_height
from ..cutaway import set_cutaway
from ..parenting import world_matrix
from ..placing import step_aside
from ..poses import Frame
from ..replace import take_place
from ..settings import settings_of
from ..tags import BIRTH_NAME, HOUSE, UNITS, tag
from ..units import units_per_metre

STORED = "housewright_building"  # The plan's document, packed.
DIGEST = "housewright_digest"  # Names that in caches.
CENTRE = "housewright_centre"
LOW_DETAIL = "housewright_low_detail"
EDITED = "housewright_edited_rooms"  # By room id: a document with its items as the user left them.
ROOT_OBJECT = "housewright_root"


def build_building(plan: House, scene: bpy.types.Scene, name: str) -> bpy.types.Collection:
    """If anything fails, the file is left as it was."""
    is_low = settings_of(scene).look.detail == "LOW"
    assembly = assemble_shell(plan, is_low)
    builder = Builder(plan, assembly, scene)
    try:
        building = builder.build(name, scene.cursor.location + Vector((0, 0, plinth_height(scene))), with_rooms=False)
        text = json.dumps(plan.to_dict(), separators=(",", ":")).encode()
        building[STORED], building[DIGEST] = b64encode(zlib.compress(text, 3)).decode(), blake2b(text).hexdigest()[:24]
        building[CENTRE], building[LOW_DETAIL], building[EDITED] = assembly.centre, is_low, {}
        building[ROOT_OBJECT] = next(obj for obj in building.objects if obj.parent is None)
        scene.collection.children.link(building)
    except BaseException:
        bpy.data.batch_remove(builder.made)
        raise
    _slot(building[DIGEST]).append(Index(plan))
    return building


def take_over(building: bpy.types.Collection, scene: bpy.types.Scene, name: str) -> None:
    """It becomes the scene's building, in the place of the last."""
    settings = settings_of(scene)
    if old := settings.walk.shown():
        is_renamed = old.name != tag(old, BIRTH_NAME)
        take_place(building, old, scene)
        if not is_renamed:
            building.name = name
        building[BIRTH_NAME] = name if is_renamed else building.name
    else:
        step_aside(scene, building)
    settings.walk.building = building
    set_cutaway(building, bool(settings.walk.cut), settings.walk.cut - 1)


def shown_building(scene: bpy.types.Scene) -> bpy.types.Collection:
    building: bpy.types.Collection | None = settings_of(scene).walk.shown()
    if building is None:
        raise SessionError('The scene has no large building. Describe one, such as "a hotel with 40 rooms".')
    return building


def index_of(building: bpy.types.Collection) -> Index:
    slot = _slot(tag(building, DIGEST))
    if not slot:
        try:
            slot.append(Index(from_document(json.loads(zlib.decompress(b64decode(building[STORED]))))))
        except (KeyError, TypeError, ValueError, zlib.error) as error:
            raise DocumentError(f'The plan that is stored in "{building.name}" is damaged.') from error
    return slot[0]


def root_of(building: bpy.types.Collection) -> bpy.types.Object:
    root: bpy.types.Object | None = tag(building, ROOT_OBJECT)
    if root is None or not root.users_collection or tag(root, HOUSE) != building[HOUSE]:
        raise SessionError(f'The empty that carried "{building.name}" was deleted. Undo that, or generate again.')
    return root


def frame_of(building: bpy.types.Collection, scene: bpy.types.Scene) -> Frame:
    root: Any = root_of(building)
    x, y = building[CENTRE]
    return Frame(world_matrix(root), (x, y), tag(root, UNITS, units_per_metre(scene)))


@lru_cache(maxsize=2)
def _slot(digest: str) -> list[Index]:
    return []

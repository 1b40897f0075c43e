"""What the sidebar does with a scene's session. Each step builds before it stores, so a failure loses nothing."""

import bpy
from mathutils import Matrix

from ..engine.brief import Brief
from ..engine.errors import DescriptionError, SessionError
from ..engine.formats.drawing.plain import one_line
from ..engine.learn.session import Session
from ..engine.model import House
from ..engine.shapes.styles import find_style
from ..engine.site import Site
from . import copies, display, edits, stored
from .cameras import follow_house
from .placing import stand_in_frame
from .plan.parts import show_plan
from .selection import selected_variant
from .settings import settings_of
from .site import read_site, stand_on
from .text_block import read_block


def site_of(scene: bpy.types.Scene) -> Site | None:
    outline = settings_of(scene).choices.outline
    return read_site(scene, outline) if outline else None


def description_of(scene: bpy.types.Scene, site: Site | None = None) -> str:
    """What is typed, and then what is picked."""
    typed, picked = typed_text(scene), settings_of(scene).choices.sentences() + ([site.sentence] if site else [])
    if not picked:
        return typed
    typed = typed.strip()
    return " ".join([typed + "." * (typed[-1] not in ".!?"), *picked] if typed else picked)


def typed_text(scene: bpy.types.Scene) -> str:
    settings = settings_of(scene)
    if not settings.use_text:
        return str(settings.description)
    if settings.text is None:
        raise DescriptionError("No text block is chosen. Choose one, or switch back to the description field.")
    return read_block(settings.text)


def variants(scene: bpy.types.Scene) -> list[House]:
    """Those of the current round; none before the first."""
    return stored.read_round(scene).variants if settings_of(scene).rounds else []


def start(scene: bpy.types.Scene, session: Session, brief: Brief, site: Site | None = None) -> None:
    """Shows and stores a first round, with what was read in its description."""
    settings, described = settings_of(scene), brief.style and find_style(brief.style).name
    add_round(scene, session, site, settings.look.style_for(described))
    settings.look.adopt(described)
    settings.understood = "\n".join(map(one_line, brief.understood))
    settings.ignored = "\n".join(map(one_line, brief.notes))


def start_plan(scene: bpy.types.Scene, session: Session, frame: Matrix | None = None) -> None:
    """As `start`, for a plan that the user brings. `frame` takes the plan, in Blender units, to the world."""
    settings = settings_of(scene)
    add_round(scene, session)
    settings.understood = settings.ignored = ""
    if frame is not None:
        stand_in_frame(scene, settings.house, session.variants[0], frame)
        follow_house(scene, settings.house)


def own_notes(scene: bpy.types.Scene, house: House) -> list[str]:
    """Those that are not already listed as ignored words."""
    ignored = settings_of(scene).ignored.splitlines()
    return [note for note in map(one_line, house.notes) if note not in ignored]


def add_round(scene: bpy.types.Scene, session: Session, site: Site | None = None, style: str = "") -> None:
    """Shows and stores the round that the session has just made. A first round replaces all that the scene had."""
    if session.rounds_made > 1:
        copies.note(scene)
    display.show_round(scene, session.variants, style)
    if site:
        stand_on(scene, settings_of(scene).house, site)
        follow_house(scene, settings_of(scene).house)
    stored.save_houses(scene, session)
    stored.save_style(scene, style or settings_of(scene).look.style)
    if session.rounds_made == 1:
        copies.let_go(list(scene.objects))
        show_plan(scene, False)  # It would show through whatever is built.
    copies.follow(scene)


def go_to(scene: bpy.types.Scene, number: int) -> None:
    with edits.lasting(scene):
        display.show_round(scene, stored.read_round(scene, number).variants)
        settings_of(scene).round = number


def show(scene: bpy.types.Scene, index: int) -> None:
    with edits.lasting(scene):
        houses = stored.read_round(scene).variants
        if not 0 <= index < len(houses):
            raise SessionError(f"There is no variant with the index {index}: they run from 0 to {len(houses) - 1}.")
        display.show_variant(scene, houses, index)


def rate(scene: bpy.types.Scene, index: int, rating: int) -> None:
    session = stored.load(scene)
    session.rate(index, rating)
    stored.save_marks(scene, session)


def lock(scene: bpy.types.Scene, room_id: str, locked: bool) -> None:
    session = stored.load(scene)
    session.lock(selected_variant(scene), room_id, locked)
    stored.save_marks(scene, session)

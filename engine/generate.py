"""The whole pipeline: text, brief, plans, furnished houses."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import asdict, astuple, replace
from itertools import cycle, islice
from numbers import Real
from typing import NamedTuple

from .describe.large import StreetBrief, read_large, read_street
from .describe.reader import read_brief
from .errors import DescriptionError, NoRoomError, PlanningError
from .furnish.furnisher import furnish_planned
from .furnish.stance import Likes
from .large.furnishing import buildings
from .model import Furnishing, House, Item
from .plan.planner import FEWEST_WANTED, Plan, plan_houses
from .plan.programme import complete
from .presets import read_preset
from .progress import Progress, Work, within
from .recording import tell
from .rooms import room_labels
from .shapes.styles import find_style, style_names
from .streams import derive_seed, stream

PLANNING_SHARE = 0.65
DOOR_TRIES = 3  # Other doors and windows often free the wall that a room's furniture lacks.
WISH_TRIES = 2
PATIENCE = 3  # Houses that break a stated wish, for each that does not, before they are accepted with a note.


class Made(NamedTuple):
    house: House
    plan: Plan


def generate_steps(text: str = "", seed: int = 0, variants: int = 10, style: str | None = None,
                   furnishing: Furnishing | None = None) -> Work[list[House]]:
    """`variants` furnished houses, best first. A street gives its houses instead."""
    _check_arguments(text, seed, variants)
    if street := read_street(text):
        return (yield from _street_houses(street, seed, style, furnishing))
    if large := read_large(text):
        return (yield from buildings(large, text, seed, variants, style, checked_furnishing(furnishing)))
    return [made.house for made in (yield from make_houses(text, seed, variants, style, furnishing))]


def generate_one(text: str, seed: int, style: str | None = None, furnishing: Furnishing | None = None) -> Work[House]:
    """For a batch: a house from a small field of plans, and only if that fails the best of a large one."""
    text = street.house if (street := read_street(text)) else text
    if read_large(text):
        return (yield from generate_steps(text, seed, 1, style, furnishing))[0]
    with suppress(PlanningError):
        house = (yield from make_houses(text, seed, 1, style, furnishing, field=1))[0].house
        if house.notes == read_brief(text).notes or len(house.rooms) == 1:  # One room has no better plan to find.
            return house
    return (yield from generate_steps(text, seed, 1, style, furnishing))[0]


def _street_houses(street: StreetBrief, seed: int, style: str | None, furnishing: Furnishing | None
                   ) -> Work[list[House]]:
    """Unless a style is stated, the styles take turns."""
    houses = [made.house for made in (yield from make_houses(street.house, seed, street.number, style, furnishing))]
    if style or read_brief(street.house).style:
        return houses
    styles = stream(seed, "street").sample(style_names(), len(style_names()))
    return [replace(house, style=styles[number % len(styles)]) for number, house in enumerate(houses)]


def make_houses(text: str, seed: int, variants: int, style: str | None, furnishing: Furnishing | None = None,
                field: int = FEWEST_WANTED) -> Work[list[Made]]:
    _check_arguments(text, seed, variants)
    furnishing = checked_furnishing(furnishing)
    brief = read_brief(text)
    style = find_style(style or brief.style).name
    planning = plan_houses(complete(brief), variants, stream(seed, "plans"), field)
    plans = yield from within(planning, 0.0, PLANNING_SHARE)
    made: list[Made] = []
    flawed: list[Made] = []
    failure = NoRoomError("No plan was found.")
    # Where there are fewer good plans than variants, a plan comes again with other doors and furniture.
    for number, plan in enumerate(islice(cycle(plans), 3 * (variants + len(plans)))):
        yield Progress(PLANNING_SHARE + (1 - PLANNING_SHARE) * len(made) / variants, "Furnishing")
        try:
            house = furnish_plan(plan, derive_seed(seed, "house", number), None, furnishing)
        except NoRoomError as error:
            failure = error
            continue
        (flawed if house.notes else made).append(
            Made(replace(house, style=style, description=text, notes=(*brief.notes, *house.notes)), plan))
        # Another plan is worth trying only while a fair share of them meet all that is stated.
        if len(made) == variants or (len(made) + len(flawed) >= variants and len(flawed) > PATIENCE * (1 + len(made))):
            break
    if len(made) + len(flawed) < variants:
        raise failure
    made.sort(key=lambda one: sum(cost for _, cost in one.house.score))
    return [*made, *sorted(flawed, key=lambda one: len(one.house.notes))][:variants]


def furnish_plan(plan: Plan, seed: int, likes: Mapping[str, Likes] | None = None,
                 furnishing: Furnishing | None = None) -> House:
    """`likes` are by room id. The house's notes name what the description states and its furniture fails to do."""
    flawed = []
    for attempt in range(DOOR_TRIES):
        house = replace(plan.empty_house(stream(seed, "openings", attempt)), seed=seed,
                        furnishing=furnishing or Furnishing())
        if bans := plan.tilings[0].programme.brief.bans:
            house = replace(house, rooms=tuple(replace(room, wanted=room.wanted or bans) for room in house.rooms))
        items: list[Item] = []
        notes: list[str] = []
        for room in house.rooms:
            found = furnish_planned(house, room, stream(seed, "furniture", room.id), (likes or {}).get(room.id))
            if found is None:
                break
            items += found.items
            name = room_labels(house)[room.id].lower() if found.broken or found.missing else ""
            notes += [f'The {name} has no place for all of: "{sentence}".' for sentence in found.broken]
            notes += [f"The {name} has no place left for its {need}." for need in found.missing]
        else:
            flawed.append(replace(house, items=tuple(items), notes=tuple(notes)))
            if not notes or len(flawed) == WISH_TRIES:
                break
    if flawed:
        house = min(flawed, key=lambda house: len(house.notes))
        tell(Made(house, plan))
        return house
    raise NoRoomError(f"The plans that meet the description leave no room for the furniture of the "
                      f"{room_labels(house)[room.id].lower()}. State fewer places, or try another seed.")


def check_seed(seed: object) -> None:
    if not hasattr(seed, "__index__"):
        raise DescriptionError(f"The seed must be a whole number, not {seed!r}.")


def checked_furnishing(furnishing: object) -> Furnishing:
    if furnishing is None:
        return Furnishing()
    if not isinstance(furnishing, Furnishing):
        raise DescriptionError(f"`furnishing` must be a housewright.Furnishing, not {type(furnishing).__name__}.")
    for name, value in asdict(furnishing).items():
        if not isinstance(value, Real) or not 0 <= float(value) <= 1:
            raise DescriptionError(f"The {name} must be a number from 0 to 1, not {value!r}.")
    return Furnishing(*(round(float(value), 4) for value in astuple(furnishing)))


def _check_arguments(text: object, seed: object, variants: object) -> None:
    most = read_preset("house")["limits"]["variants"]
    if not isinstance(text, str):
        raise DescriptionError(f"The description must be text, not {type(text).__name__}.")
    check_seed(seed)
    if not hasattr(variants, "__index__") or not 1 <= variants.__index__() <= most:
        raise DescriptionError(f"The number of variants must be a whole number from 1 to {most}, not {variants!r}.")

"""The whole replay of one variant."""

from collections.abc import Iterator
from functools import partial

from ..formats.drawing.sheet import storey_names
from ..formats.drawing.units import METRIC
from ..geometry import bounds
from ..learn.rounds import round_from_dict
from ..learn.session import Session
from ..model import House
from ..progress import Progress, Work, within
from ..rects import around, grown
from ..rooms import room_labels, room_type
from .furnishing import RoomTeller
from .house_marks import Backdrop
from .planning import PlanTeller
from .rerun import first_round_with, record_of
from .step import Replay, Step, counted, listed

MARGIN = 0.9  # Of the sheet, in metres.
RERUN_SHARE = 0.95
BROUGHT = "This plan was drawn or imported, so it has no planning stages to replay."
NO_HISTORY = "The planning cannot be replayed: this variant was stored without the plan that it was made from."
NOT_AGAIN = ("The planning cannot be replayed: the same seed now gives other plans. The variant comes from another "
             "release of Housewright, or the presets have changed.")
NOT_REFINED_AGAIN = ("The planning cannot be replayed: refining the round before now gives other plans. Its ratings or "
                     "furniture, the presets or the release have changed, or this round came from an earlier one.")


def replay_steps(session: Session, index: int, units: str = METRIC) -> Work[Replay]:
    """Of a variant of the current round. `units` are those of the areas in the drawings."""
    rounds = [round_from_dict(stored) for stored in session.to_dict()["rounds"][:session.round]]
    variant = rounds[-1][index]
    house, record = variant.house, (yield from within(record_of(rounds, index, session.seed), 0.0, RERUN_SHARE))
    steps, notes, covered = [], [], [bounds(room.polygon) for room in house.rooms]
    backdrop = Backdrop(house, units)
    if record.plan:
        teller = PlanTeller(house, record.plan)
        steps += [*teller.steps(), *_openings(backdrop)]
        covered += teller.covered
    else:
        notes.append(BROUGHT if variant.is_brought else NO_HISTORY if variant.floor is None
                     else NOT_REFINED_AGAIN if first_round_with(rounds, house) else NOT_AGAIN)
        steps += [Step("Not replayed", storey, f"{notes[0]} This is the plan as it stands.",
                       partial(backdrop.bare, storey, ("door", "open", "window"))) for storey in _storeys(house)]
    unknown = []
    for done, room in enumerate(house.rooms):
        yield Progress(RERUN_SHARE + (1 - RERUN_SHARE) * done / len(house.rooms), "Recording")
        if finished := record.furnishing_of(room):
            steps += RoomTeller(backdrop, room).recorded(finished)
        else:
            steps += RoomTeller(backdrop, room).unrecorded()
            unknown.append(room_labels(house)[room.id].lower())
    if unknown:
        notes.append(f"The furniture cannot be replayed in: {listed(unknown)}. It was refurnished, edited or brought "
                     "in, or comes from another release or other presets.")
    steps.append(Step("Finished", 0, "The house as it stands in the scene.", None))
    storeys, labels = storey_names(house), room_labels(house)
    return Replay(tuple(step._replace(place=_place(step, storeys, labels)) for step in steps), tuple(notes),
                  grown(around(covered), MARGIN))


def _place(step: Step, storeys: dict[int, str], labels: dict[str, str]) -> str:
    storey = [storeys[step.storey]] if len(storeys) > 1 and step.draw else []
    return ", ".join(storey + ([labels[step.room]] if step.room else []))


def _storeys(house: House) -> list[int]:
    return sorted({room.storey for room in house.rooms})


def _openings(backdrop: Backdrop) -> Iterator[Step]:
    house = backdrop.house

    def count(storey: int, kind: str) -> int:
        return sum(opening.kind == kind and house.room(opening.rooms[0]).storey == storey for opening in house.openings)

    for storey in _storeys(house):
        outdoors = [room_labels(house)[room.id].lower() for room in house.rooms
                    if room.storey == storey and room_type(room.type).is_outdoor]
        caption = (f"The pieces are joined into rooms, with {counted(count(storey, 'door'), 'door')} and "
                   f"{counted(count(storey, 'open'), 'archway')}.")
        caption += f" Against the outer walls: {listed(outdoors)}." if outdoors else ""
        yield Step("Doors", storey, caption, partial(backdrop.bare, storey, ("door", "open")))
    for storey in _storeys(house):
        yield Step("Windows", storey, f"The outer walls get {counted(count(storey, 'window'), 'window')}.",
                   partial(backdrop.bare, storey, ("door", "open", "window")))

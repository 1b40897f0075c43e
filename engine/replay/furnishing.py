"""The steps of one room's furniture, from the trail of the state in which it was finished."""

from collections.abc import Iterator, Sequence
from itertools import groupby, takewhile, zip_longest

from ..formats.drawing.marks import Fill, Mark, ink
from ..furnish.bays import bay_of
from ..furnish.pieces import Piece
from ..furnish.resolve import intended
from ..furnish.room_state import RoomState
from ..furnish.trail import Added, Compared, Dropped, Event, Finished, Laying, Littering, Moment, Refused, Seeking
from ..model import Room
from .conflicts import Conflict, changes, conflicts, group_name, kinds_in_words, run_changes
from .house_marks import Backdrop, arrow_marks, as_items, clear_marks, in_plan, item_borders, items_marks
from .step import PEN, Step, counted, listed

REFUSALS = {
    "space": "would not fit",
    "path": "would cut off the way to a door or to something that is used",
    "thoroughfare": "would narrow the way from door to door",
    "sight": "would not be in the seat's line of sight",
    "neck": "would narrow a neck of the room",
    "barred": "would stand in a way that the presets bar, such as a screen facing a window",
}


class RoomTeller:
    def __init__(self, backdrop: Backdrop, room: Room) -> None:
        self.backdrop, self.room = backdrop, room
        self.items = backdrop.house.items_in(room.id)
        self._wishes: set[int] = set()
        self._standing: list[Piece] = []
        self._seeking: Seeking | None = None
        self._wanted: list[Piece] = []
        self._was_refused = False

    def unrecorded(self) -> Iterator[Step]:
        state = RoomState(bay_of(self.backdrop.house, self.room))
        yield self._clear_spaces(state)
        yield self._as_it_stands("Not replayed", "How this furniture was placed cannot be replayed, so it is shown as "
                                 "it stands.", [])

    def recorded(self, finished: Finished) -> Iterator[Step]:
        whole = finished.state.trail or ()
        tidy = list(takewhile(lambda moment: not isinstance(moment.event, Littering), whole))
        self._wishes = {piece.key for piece in finished.state.pieces if piece.wish}
        yield self._clear_spaces(RoomState(finished.state.bay, finished.state.is_tight))
        runs = [list(run) for _, run in groupby(filter(_is_told, tidy), _topic)]
        for moments, following in zip_longest(runs, runs[1:]):
            event, state = moments[-1]
            yield from self._removed(state)
            if _is_small_thing(event):
                yield self._small_things(moments)
            elif isinstance(event, Refused):
                yield from self._refused(event, moments, following[0].event if following else None)
            else:
                yield from self._told(moments[0])
            self._standing = state.pieces
        if litter := _added_in(whole[len(tidy):]):
            yield self._step("Litter", f"Dropped at random: {kinds_in_words([piece.kind for piece in litter])}.",
                             whole[-1].state, litter)
        yield from self._removed(finished.state)
        if finished.items != self.items:
            changed = [item for item in self.items if item not in finished.items]
            gone = [item for item in finished.items if item not in self.items]
            yield self._as_it_stands(
                "Changed since", "The replay ends here, and the room now differs: green in place of red. It was "
                "edited, or made by another release or with other presets.",
                [*item_borders(gone, "conflict", PEN), *item_borders(changed, "fresh")])

    def _told(self, moment: Moment) -> Iterator[Step]:
        event, state = moment
        if isinstance(event, Laying):
            quarters, flipped = event.orientation
            yield self._step("Template", f'The template "{event.template.replace("_", " ")}" is laid into the '
                             f"{'room' if state.region == state.bay.rect else 'zone'}, turned by {90 * quarters}°"
                             f"{' and mirrored' if flipped else ''}. Its children come one by one.", state)
        elif isinstance(event, Compared):
            failed = f" In {counted(event.failed, 'other')} that began, a vital child found no place."
            kept = f"the best of {event.finished} that were" if event.finished > 1 else "the only one that was"
            yield self._step("Template", f"This layout is kept: it is {kept} finished.{failed * bool(event.failed)}",
                             state)
        elif isinstance(event, Seeking):
            self._seeking, self._wanted, self._was_refused = event, intended(state, *event), False
            if found := list(conflicts(state, self._wanted)):
                self._was_refused = True
                yield self._step("Conflict", f"Where the template has it, the {self._child()} (red) runs into "
                                 f"{listed(conflict.other for conflict in found)}.", state, (), self._wanted, found)
        elif isinstance(event, Dropped):
            if self._wanted:
                yield self._step("Dropped", f"No other place or size will do for the {self._child()}. It is not vital, "
                                 "so it is dropped.", state, (), self._wanted)
            self._seeking, self._was_refused = None, False
        elif isinstance(event, Added):
            yield self._added(event, state)
            self._seeking, self._was_refused = None, False

    def _refused(self, event: Refused, moments: list[Moment], following: Event | None) -> Iterator[Step]:
        state, name = moments[-1].state, group_name(event.pieces)
        tried = [piece for refused, _ in moments if isinstance(refused, Refused) for piece in refused.pieces]
        where = "Here" if len(moments) == 1 else f"In each of {len(moments)} places,"
        yield self._step("Conflict", f"{where} the {name} (red) {REFUSALS[event.reason]}.", state, (), tried)
        self._was_refused = self._seeking is not None or (
            isinstance(following, Added | Refused) and following.pieces[0].kind == event.pieces[0].kind)
        if not self._was_refused:
            yield self._step("Dropped", f"No other place is found for the {name}.", state)

    def _added(self, event: Added, state: RoomState) -> Step:
        pieces, name = state.pieces[-len(event.pieces):], group_name(event.pieces)
        if self._seeking is None:
            if event.pieces[0].key:
                return self._step("Moved", f"The {name} is moved to another place that is free.", state, pieces)
            if not self._wishes.isdisjoint(piece.key for piece in pieces):
                return self._step("Stated furniture", f"The {name} is placed for the description.", state, pieces)
            return self._step("Resolved" if self._was_refused else "Agent", f"As an agent, the {name} takes the most "
                              f"appealing place that is {'left' if self._was_refused else 'free'}.", state, pieces)
        slot, wanted = self._seeking.slot, self._wanted
        how = [] if not wanted else run_changes(wanted[0], pieces) if self._is_run() else \
            changes(wanted, pieces, slot.in_corner)
        if not self._was_refused:
            caption = f"The {name} is placed: {listed(how)}." if how else f"The {name} fits where the template has it."
            return self._step("Template", caption, state, pieces)
        return self._step("Resolved", f"The conflict of the {self._child() if wanted else name} is resolved: "
                          f"{listed(how) or 'it moves a little'}.", state, pieces, wanted)

    def _small_things(self, moments: list[Moment]) -> Step:
        pieces = _added_in(moments)
        self._seeking, self._was_refused = None, False
        return self._step("Small things", "What lies on the floor, hangs, or stands on furniture is added: "
                          f"{kinds_in_words([piece.kind for piece in pieces])}.", moments[-1].state, pieces)

    def _removed(self, state: RoomState) -> Iterator[Step]:
        keys = {piece.key for piece in state.pieces}
        if gone := [piece for piece in self._standing if piece.key not in keys]:
            before = state.without(keys - {piece.key for piece in self._standing})
            yield self._step("Taken out", f"Taken out again (red): {kinds_in_words([piece.kind for piece in gone])}.",
                             before, (), gone)

    def _is_run(self) -> bool:
        return self._seeking is not None and self._seeking.slot.options[0].fill

    def _child(self) -> str:
        return "row of units" if self._is_run() else group_name(self._wanted)

    def _clear_spaces(self, state: RoomState) -> Step:
        return self._step("Clear spaces", "Doors, archways and stairs keep the floor before them clear (blue). Before "
                          "a window (pale blue) only low things may stand.", state)

    def _as_it_stands(self, stage: str, caption: str, marks: list[Mark]) -> Step:
        room = self.room
        return Step(stage, room.storey, caption,
                    lambda: self.backdrop.around(room, [*items_marks(self.items, room), *marks]), room.id)

    def _step(self, stage: str, caption: str, state: RoomState, new: Sequence[Piece] = (),
              refused: Sequence[Piece] = (), found: Sequence[Conflict] = ()) -> Step:
        bay, room = state.bay, self.room

        def draw() -> list[Mark]:
            ghosts, made = as_items(refused, bay), as_items(new, bay)
            return self.backdrop.around(room, [
                *clear_marks(state.zones, bay),
                *items_marks([*as_items(state.pieces, bay), *(ghosts if found else ())], room),
                *(Fill(in_plan(conflict.shape, bay), ink("conflict")) for conflict in found),
                *item_borders(ghosts, "conflict", *([PEN] if new else [])), *item_borders(made, "fresh"),
                *(arrow_marks(ghosts[0], made[0]) if ghosts and made else ())])

        return Step(stage, room.storey, caption, draw, room.id)


def _is_told(moment: Moment) -> bool:
    """A small thing, or a piece that is pushed about, tries many places and has no conflict to resolve."""
    event = moment.event
    return not isinstance(event, Refused) or (event.pieces[0].is_furniture and not event.pieces[0].key)


def _added_in(moments: Sequence[Moment]) -> list[Piece]:
    return [piece for event, _ in moments if isinstance(event, Added) for piece in event.pieces]


def _is_small_thing(event: Event) -> bool:
    return isinstance(event, Added) and not any(piece.is_furniture for piece in event.pieces)


def _topic(moment: Moment) -> object:
    """Moments in a row that have one topic are told in one step."""
    event = moment.event
    if isinstance(event, Refused):
        return event.reason, group_name(event.pieces)
    return "small things" if _is_small_thing(event) else id(moment)

"""One try at all of a room's stated wishes. Each goes where all its ties to what stands already hold."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import chain
from random import Random
from typing import NamedTuple

from ...items import item_kinds
from ...model import LANDMARKS, Tie, Wanted
from ...presets import read_preset
from ..agents.appeal import Appeal
from ..agents.places import Place
from ..agents.settling import Settler
from ..pieces import FLAT, Piece
from ..room_state import RoomState
from ..stance import Likes
from . import places
from .bodies import body_of, groups_of, row_of
from .ties import holds, holds_in_room, lies_between, slack, slack_in_room


class Verdict(NamedTuple):
    broken: list[str]  # The sentences that do not hold.
    slips: int  # What was only implied, and does not hold.


class Granter:
    def __init__(self, state: RoomState, type_name: str, wishes: Sequence[Wanted], likes: Likes, rng: Random,
                 luck: float) -> None:
        self.wishes = {wish.name: wish for wish in wishes}
        self.settler = Settler(state, type_name, Appeal(state, likes), rng, luck=luck, heeds_bars=False)
        self.rng = rng

    @property
    def state(self) -> RoomState:
        return self.settler.state

    def grant_all(self, first: Sequence[str], essentials: Sequence[str]) -> bool:
        """The wishes named `first` get ahead. False where a template's essential piece stands against a wish."""
        for wish in self._in_order(first, essentials):
            is_whole = self._adopt(wish) and len(self.pieces_of(wish.name)) == wish.count
            if not is_whole and wish.kind in essentials:
                return False
            while len(self.pieces_of(wish.name)) < wish.count and self._place(wish):
                pass
        return True

    def pieces_of(self, name: str) -> list[Piece]:
        return [piece for piece in self.state.pieces if piece.wish == name]

    def failing(self) -> Iterator[tuple[Wanted, str]]:
        """Each wish that falls short, with the sentence that it breaks, if it was stated."""
        for wish in self.wishes.values():
            own = self.pieces_of(wish.name)
            if len(own) < wish.count:
                yield wish, wish.sentence
            for tie in wish.ties:
                if sum(self._holds(wish.name, tie, piece) for piece in own) < min(len(own), tie.count or len(own)):
                    yield wish, tie.sentence

    def verdict(self) -> Verdict:
        sentences = [sentence for _, sentence in self.failing()]
        return Verdict(list(dict.fromkeys(filter(None, sentences))), sentences.count(""))

    def _holds(self, name: str, tie: Tie, piece: Piece) -> bool:
        if tie.other in LANDMARKS:
            return holds_in_room(tie, piece, self.state.bay)
        if tie.relation == "between":
            ends = {one.other for one in self.wishes[name].ties if one.relation == "between"}
            others = [other for other in self.state.pieces if other.wish in ends and other.key != piece.key]
            return len(others) < 2 or lies_between(piece, others) == tie.wanted
        found = [holds(tie, piece, other) for other in self.pieces_of(tie.other) if other.key != piece.key]
        return any(found) if tie.wanted and tie.relation != "far" else all(found)

    def _in_order(self, first: Sequence[str], essentials: Sequence[str]) -> list[Wanted]:
        """What is hardest to place first: the large, and what is bound to the room or to something before it."""
        waiting, order = dict(self.wishes), list[Wanted]()
        whim = {name: self.rng.random() * (self.settler.luck - 0.5) / 2 for name in waiting}

        def urgency(wish: Wanted) -> tuple[int, int, float]:
            body, done = body_of(wish), {one.name for one in order}
            bound = sum(tie.other in LANDMARKS and tie.other != "wall" for tie in wish.ties)
            tied = any(tie.other in done for tie in wish.ties) or any(
                t.other == wish.name for w in order for t in w.ties
            )
            waits = any(
                tie.other in waiting
                and tie.other != wish.name
                and (tie.relation in ("on", "above", "under", "between") or self._seats_at(waiting[tie.other]) is wish)
                for tie in wish.ties
            )
            return (-waits, _stage(wish), min(1.5, math.sqrt(body.width[1] * body.depth[1])) + 0.6 * min(bound, 2)
                    + 0.7 * tied + whim[wish.name] + 1.0 * (wish.name in first) + 9 * (wish.kind in essentials))

        while waiting:
            order.append(waiting.pop(max(waiting.values(), key=urgency).name))
        return order

    def _seats_at(self, table: Wanted) -> Wanted | None:
        preset = read_preset("wishes")
        return next((wish for wish in self.wishes.values() if wish.kind in ("chair", "stool") for tie in wish.ties
                     if tie.other == table.name and tie.relation == "around" and tie.wanted
                     and table.kind in (*preset["seated_all_round"], *preset["seated_in_front"])), None)

    def _adopt(self, wish: Wanted) -> bool:
        """Pieces of a template that meet the wish become its own, and the others of its kind go. True if none go."""
        seats, spare = self._seats_at(wish), set[int]()
        for piece in list(self.state.pieces):
            if piece.kind != wish.kind or piece.wish or piece.id:
                continue
            family = self.state.family(piece)
            seated = [one for one in family if seats and one.kind == seats.kind]
            if len(self.pieces_of(wish.name)) >= wish.count:
                break
            is_like = (not wish.form or piece.form == wish.form) and all(
                not stated or abs(stated - size) < 0.02
                for stated, size in zip(wish.size, (*piece.size, piece.top - piece.bottom), strict=True))
            is_seated = not seats or (len(seated) * wish.count == seats.count if seats.sentence else bool(seated))
            if is_like and is_seated and self._allows(wish, piece, is_lenient=True):
                self._claim(piece, wish)
                if seats:
                    for seat in seated[:seats.count - len(self.pieces_of(seats.name))]:
                        self._claim(seat, seats)
            else:
                spare |= {one.key for one in family if not one.wish}
        if spare:
            self.settler.state = self.state.without(spare)
        return not spare

    def _claim(self, piece: Piece, wish: Wanted) -> None:
        self.state.pieces[self.state.pieces.index(piece)] = piece._replace(wish=wish.name, colour=wish.colour)

    def _allows(self, wish: Wanted, piece: Piece, is_lenient: bool) -> bool:
        """Its own ties, and those of others to it. Leniency lets go of what is only implied."""
        own = self.pieces_of(wish.name)
        for tie in wish.ties:
            is_owed = not tie.count or sum(self._holds(wish.name, tie, one) for one in own) < tie.count
            is_due = tie.other in LANDMARKS or self.pieces_of(tie.other)
            if is_owed and is_due and (tie.sentence or not is_lenient) and not self._holds(wish.name, tie, piece):
                return False
        for tie, other in self._tied_to(wish):
            if (tie.sentence or not is_lenient) and not holds(tie, other, piece) and (
                    not tie.wanted or tie.relation == "far" or (not own and other == self.pieces_of(other.wish)[0])):
                return False
        return True

    def _tied_to(self, wish: Wanted) -> list[tuple[Tie, Piece]]:
        return [(tie, piece) for other in self.wishes.values() if other is not wish for tie in other.ties
                if tie.other == wish.name for piece in self.pieces_of(other.name)]

    def _place(self, wish: Wanted) -> bool:
        has_implied = any(not tie.sentence for tie in (*wish.ties, *(tie for tie, _ in self._tied_to(wish))))
        partners = [(tie, self.pieces_of(tie.other)) for tie in wish.ties]
        partners += [(tie, [one]) for tie, one in self._tied_to(wish)]

        def looseness(piece: Piece) -> float:
            return math.fsum(min(slack(tie, piece, one) for one in others) if others
                             else slack_in_room(tie, piece, self.state.bay) for tie, others in partners)

        for is_lenient, is_tight in ((False, False), *[(True, False)] * has_implied, (True, True)):
            for batch in self._places(wish, is_tight):
                free = [place for place in batch if all(map(self.state.has_room_for, place.pieces))]
                allowed = [place._replace(appeal=place.appeal - looseness(place.pieces[0]))
                           for place in free if all(self._allows(wish, piece, is_lenient) for piece in place.pieces
                                                    if piece is place.pieces[0] or piece.wish == wish.name)]
                count = len(self.state.pieces)
                if self.settler.choose(allowed, is_needed=True):
                    self._name(count, wish)
                    return True
        return False

    def _name(self, first: int, wish: Wanted) -> None:
        """What is beside a piece follows it only if it belongs to it."""
        piece = self.state.pieces[first]
        follows = piece.support == "item" or any(tie.relation in ("flanking", "around", "foot") for tie in wish.ties)
        self.state.pieces[first] = piece._replace(wish=wish.name, colour=wish.colour, parent=piece.parent * follows)

    def _places(self, wish: Wanted, is_tight: bool) -> Iterator[list[Place]]:
        state, kind, body = self.state, item_kinds()[wish.kind], body_of(wish, is_tight)
        own = self.pieces_of(wish.name)
        ties = [tie for tie in wish.ties if tie.wanted and (not tie.count or len(own) < tie.count)]
        neighbours = [(tie, piece) for tie in ties for piece in self.pieces_of(tie.other)]
        # Several that go by several are shared out.
        neighbours.sort(key=lambda entry: sum(holds(entry[0], one, entry[1]) for one in own))
        if neighbours and wish.count > 1:
            fewest = sum(holds(neighbours[0][0], one, neighbours[0][1]) for one in own)
            neighbours = [
                entry
                for entry in neighbours
                if is_tight or sum(holds(entry[0], one, entry[1]) for one in own) == fewest
            ]
        hosts = [piece for tie, piece in neighbours if tie.relation == "on"]
        if hosts or (kind.support == "item" and wish.form != "wall"):
            tops = [piece for piece in state.pieces if piece.kind in item_kinds() and item_kinds()[piece.kind].top]
            return places.on_tops(state, wish, hosts or self.rng.sample(tops, len(tops)), self.rng)
        neighbours += [(tie, piece) for tie, piece in self._tied_to(wish) if tie.wanted]
        if kind.support == "ceiling":
            return places.on_ceiling(state, body, neighbours)
        if wish.kind == "curtain":
            return self.settler.places_for(wish.kind)
        if kind.support == "wall" or wish.form == "wall":
            return places.on_walls(state, body, wish, neighbours)
        if body.height <= FLAT:
            return places.flat_on_floor(state, body, wish, neighbours)
        seats = self._seats_at(wish)
        count = math.ceil((seats.count - len(self.pieces_of(seats.name))) / (wish.count - len(own))) if seats else 0
        groups = groups_of(wish, seats if count > 0 else None, max(0, count), is_tight)
        if not groups or (is_tight and seats and not seats.sentence):
            groups = (*groups, *groups_of(wish, None, 0, is_tight))
        neighbours = [(replace(tie, relation="near"), piece) if tie.relation in ("above", "under") else (tie, piece)
                      for tie, piece in neighbours if piece.support != "item"]
        singly = places.on_floor(state, groups, neighbours, any(tie.other == "middle" for tie in ties))
        if own or seats or not any(tie.relation == "abreast" for tie in ties):
            return singly
        # A row needs a wall that holds all of it.
        return chain([places.along_walls(state, row_of(wish, groups[0]))], singly)


def _stage(wish: Wanted) -> int:
    """The highest goes first: furniture, then what hangs, then what is put on it, then rugs."""
    kind = item_kinds()[wish.kind]
    if any(tie.relation == "on" and not tie.count for tie in wish.ties) or (kind.support == "item" and not wish.form):
        return 1
    return 0 if kind.height.usual <= FLAT else 3 if kind.support == "floor" or wish.kind == "tv" else 2

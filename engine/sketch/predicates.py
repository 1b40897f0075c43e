"""What can be said of a box: where it is, and how large."""

import math
from collections import Counter
from collections.abc import Callable
from itertools import pairwise

from . import relations
from .measures import Amount, compared, fixed, quantity, read_amount, read_sides
from .names import Names, Target
from .phrases import Cursor
from .problem import HIGH, SCENE, Order, Problem, Quantity, Way, X, Y, Z, span
from .relations import (
    FACES,
    SIDES,
    WALLS,
    at_face,
    beyond,
    centred,
    facing_ends,
    others,
    sides_in_turn,
    to_face,
    touching,
)

Say = Callable[[list[Way], str], None]  # Takes the ways of one statement, and the unit of its measures.

QUARTERS = {"back": 0, "left": 1, "front": 2, "right": 3}
MORE, LESS, AS_MUCH = Amount(1.02, math.inf), Amount(0.0, 0.98), Amount(1.0, 1.0)


class Predicates:
    def __init__(self, problem: Problem, names: Names, say: Say) -> None:
        self.problem, self.names, self.say = problem, names, say
        self.rows: list[tuple[list[int], int]] = []  # Each with its axis.
        self.turns: dict[str, int] = {}  # By name: the quarters by which a box turns its back to its first wall.
        self._visits: Counter[int] = Counter()

    def read(self, words: Cursor, subjects: list[int]) -> bool:
        place = words.place
        for read in (self._size, self._comparison, self._distance, self._place):
            if read(words, subjects):
                return True
            words.place = place
        return False

    def measure(self, words: Cursor, subjects: list[int], own_axes: str) -> bool:
        """What follows "the width of the table is"."""
        amount = read_amount(words)
        words.word("times")
        of_other = words.attempt(lambda: self._quantity(words, own_axes))
        if amount is None and of_other is None:
            return False
        for box in subjects:
            if of_other:
                axes, other = of_other
                self._compare(self._of(box, own_axes), self._of(box if other is None else other, axes),
                              amount or AS_MUCH)
            elif amount:
                self.measure_sides([box], [(own_axes, amount)])
        return True

    def ratio(self, words: Cursor) -> bool:
        """As "the width of the table to its depth is 2"."""
        first = self._quantity(words, "")
        second = words.word("to") and self._quantity(words, "")
        amount = words.take("is") and read_amount(words)
        if not (first and second and amount) or (boxes := [box for _, box in (first, second) if box is not None]) == []:
            return False
        self._compare(self._of(boxes[0], first[0]), self._of(boxes[-1], second[0]), amount)
        return True

    def at_distance(self, a: int, target: Target, amount: Amount) -> None:
        if target.face in FACES:
            self.say([Way(measures=[span(*to_face(a, target.face), amount.least, amount.most)])], "m")
        for b in () if target.face else target.boxes:
            self.say(relations.at_distance(a, b, amount.least, amount.most), "m")

    def _size(self, words: Cursor, subjects: list[int]) -> bool:
        if sides := read_sides(words):
            stated = [(str(axis), side) for axis, side in enumerate(sides)]
        elif amount := read_amount(words):
            own = words.take("extent") or (words.word("in") and words.take("quantity"))
            stated = [(own or "012"[:amount.power], amount)]
            if len(own) != max(1, amount.power) and (own or amount.power < 2):
                return False
        else:
            return False
        self.measure_sides(subjects, stated)
        return True

    def measure_sides(self, boxes: list[int], stated: list[tuple[str, Amount]]) -> None:
        """Each amount comes after the boxes' own axes that it measures."""
        for own, amount in stated:
            for box in boxes:
                self.say([fixed(self._of(box, own), amount)], f"m{len(own)}".removesuffix("1"))

    def _comparison(self, words: Cursor, subjects: list[int]) -> bool:
        if own := words.take("more"):
            factor = MORE
        elif own := words.take("less"):
            factor = LESS
        else:
            factor = read_amount(words) or AS_MUCH
            words.word("times")
            if factor.power or not (words.word("as") and (own := words.take("extent")) and words.word("as")):
                return False
        itself = words.attempt(lambda: (words.word("it", "they") and words.take("is") and words.take("extent")) or None)
        target = None if itself else self.names.read(words)
        for box in subjects:
            for other in [box] if itself else target.boxes if target else ():
                self._compare(self._of(box, own), self._of(other, itself or own), factor)
        return bool(itself or target)

    def _distance(self, words: Cursor, subjects: list[int]) -> bool:
        if not (amount := read_amount(words)) or amount.power != 1:
            return False
        if words.word("apart"):
            rows = [(boxes, axis) for boxes, axis in self.rows if set(boxes) <= set(subjects)]
            for boxes, axis in rows:
                self.say([Way(measures=[span(*facing_ends(second, first, (axis, HIGH)), amount.least, amount.most)
                                        for first, second in pairwise(boxes[:2])])], "m")
            for first, second in () if rows else pairwise(subjects):
                self.at_distance(second, Target([first]), amount)
            return len(subjects) > 1
        relation = "apart" if words.word("from", "of") else words.take("relation")
        if relation not in ("apart", *SIDES) or not (target := self.names.read(words)):
            return False
        for box in subjects:
            if relation == "apart" or target.face:
                self.at_distance(box, target, amount)
            for other in () if relation == "apart" or target.face else target.boxes:
                gap = span(*facing_ends(box, other, SIDES[relation]), amount.least, amount.most)
                self.say([beyond(box, other, SIDES[relation]) + Way(measures=[gap])], "m")
        return True

    def _place(self, words: Cursor, subjects: list[int]) -> bool:
        relation = words.take("relation")
        if not relation:
            relation, target = "centred", Target([SCENE]) if words.word("centred", "centered") else None
        else:
            target = self.names.read(words)
        if target is None:
            return False
        boxes = list(target.boxes)
        while not target.face and (more := words.attempt(lambda: self._another(words, relation == "between"))):
            boxes += more.boxes
        axis = words.take("axis") if relation in ("centred", "aligned", "between") else ""
        return all(self.relate(box, relation, target._replace(boxes=boxes), axis) for box in subjects)

    def _another(self, words: Cursor, is_needed: bool) -> Target | None:
        """After "and", unless a new clause begins there."""
        if not words.take("and") or (not is_needed and not words.sees("the") and words.peek() not in {
                name.split()[0] for name in self.names.numbers}):
            return None
        target = self.names.read(words)
        return target if target and not target.face and (words.is_done or words.sees("and", "axis")) else None

    def relate(self, a: int, relation: str, target: Target, axis: str = "") -> bool:
        if target.face:
            return self._at_face(a, relation, target.face)
        if a in target.boxes or (a == SCENE and relation != "holds"):
            return False
        if relation == "between":
            if len(target.boxes) == 2:
                ways = relations.between(a, *target.boxes)
                self.say(ways[2 * int(axis):][:2] if axis else ways, "m")
            return len(target.boxes) == 2
        if relation in ("on", "partly_on") and len(target.boxes) > 1:
            self.problem.boxes[a].free = (X, Y)
            self.say([relations.across(a, target.boxes)], "m")
            return True
        for b in target.boxes:
            if relation in ("inside", "holds"):
                self.problem.mingling.add(frozenset((a, b)))
            self.say(self._ways(a, relation, b, [int(axis)] if axis else [X, Y]), "m")
        return True

    def _ways(self, a: int, relation: str, b: int, axes: list[int]) -> list[Way]:
        name, _, side = relation.partition("_")
        if relation in SIDES:
            return [beyond(a, b, SIDES[relation])]
        if name == "touching":
            self._visits[b] += not side
            return [touching(a, b, each) for each in ([SIDES[side]] if side else sides_in_turn(self._visits[b] - 1))]
        if relation == "centred" and b != SCENE and len(axes) > 1:  # On its top, unless something else is said.
            return [centred(a, b, axes) + relations.meeting(a, b, (Z, HIGH)), centred(a, b, axes)]
        if name in ("centred", "aligned"):
            self.problem.mingling.update([frozenset((a, b))] * (not side and len(axes) > 1))
            return [centred(a, b, axes) + (beyond(a, b, SIDES[side]) if side else Way())]
        return {"on": [relations.on(a, b)], "partly_on": [relations.partly_on(a, b)],
                "supports": [touching(b, a, (Z, HIGH))], "inside": [relations.inside(a, b)],
                "holds": [relations.inside(b, a)],
                "apart": [beyond(a, b, each, is_strict=True) for each in sides_in_turn(0)]}[relation]

    def _at_face(self, a: int, relation: str, face: str) -> bool:
        if face == "wall":
            self.say([at_face(a, each) for each in WALLS], "m")
            return True
        axis, side = FACES[face]
        if relation in ("on", "touching", "centred", "inside", "partly_on"):
            box = self.problem.boxes[a]
            if box.turns and face in QUARTERS:
                self.turns.setdefault(box.name, QUARTERS[face])
            is_hung = box.raised > 0 or axis == Z
            middle = centred(a, SCENE, [each for each in others(axis) if each != Z or is_hung])
            self.say([at_face(a, face) + (middle if relation == "centred" else Way())], "m")
        elif relation == "apart" or SIDES.get(relation) == (axis, 1 - side):
            self.say([Way([Order(*to_face(a, face), True, relations.GAP)])], "m")
        else:
            return False
        return True

    def _quantity(self, words: Cursor, usual: str) -> tuple[str, int | None] | None:
        """Its axes, and its box unless that is the subject: "its depth", "the height of the door", "that of B"."""
        words.word("its", "the", "their")
        if not (own := (words.word("that") and usual) or words.take("quantity")):
            return None
        target = self.names.read(words) if words.word("of") else None
        return own, target.boxes[0] if target else None

    def _of(self, box: int, own_axes: str) -> Quantity:
        return quantity(self.problem.boxes, box, own_axes)

    def _compare(self, what: Quantity, other: Quantity, factor: Amount) -> None:
        self.say([compared(what, other, factor)], "times")

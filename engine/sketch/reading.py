"""From a sketch's text to its problem. A sentence that is not understood is left out whole, with a note."""

import math
import re
from collections.abc import Callable
from functools import partial

from ..describe.quoting import shortened
from ..errors import SketchError
from ..presets import read_preset
from . import relations, repetition
from .measures import read_amount, read_sides
from .names import Names, Target
from .phrases import Cursor, sentences
from .predicates import Predicates
from .problem import Bend, Box, Problem, Statement, Way, X, Y, Z

GAP_BY_HEIGHT = 0.5  # The boxes of a row are their own width apart, or this share of their height if that is more.


def read_sketch(text: str) -> Problem:
    if not isinstance(text, str):
        raise SketchError(f"A sketch must be text, not {type(text).__name__}.")
    if len(text) > (most := read_preset("sketch")["limits"]["characters"]):
        raise SketchError(f"The sketch has {len(text):,} characters, and the most is {most:,}.")
    said = list(sentences(text))
    reader = _Reader(said, {})
    if any(quarters % 2 for quarters in reader.predicates.turns.values()):
        reader = _Reader(said, reader.predicates.turns)  # What "wide" means depends on a wall that may come later.
    for box in reader.problem.boxes:
        box.quarters = reader.predicates.turns.get(box.name, 0)
    if len(reader.problem.boxes) == 1:
        raise SketchError(f'Nothing in "{shortened(text)}" places a box. Try "A box is on a table."' if text.strip()
                          else 'The sketch is empty. Try "A box is on a table."')
    return reader.problem


class _Reader:
    def __init__(self, said: list[tuple[str, list[str]]], turns: dict[str, int]) -> None:
        self.problem, self.turns = Problem([Box("scene", tuple(read_preset("sketch")["scene"]))]), turns
        self.names = Names(self.problem.boxes)
        self.predicates = Predicates(self.problem, self.names, self._say)
        for self.written, words in said:
            take_back = self._undoing()
            self.priority, words = _without_priority(words)
            try:
                is_read = self._sentence(Cursor(words))
            except SketchError as error:
                raise SketchError(f'"{shortened(self.written)}": {error}') from error
            if not is_read:
                take_back()
                self.names.last = Target([])
                self.problem.notes.append(f'Not understood, and left out: "{shortened(self.written)}".')

    def _undoing(self) -> Callable[[], None]:
        """A function that takes back all that is read from now on."""
        problem, predicates = self.problem, self.predicates
        statements, rows, boxes = len(problem.statements), len(predicates.rows), len(problem.boxes)
        kept = problem.bend, problem.ring, set(problem.mingling), dict(predicates.turns)
        free = [box.free for box in problem.boxes]

        def take_back() -> None:
            del problem.statements[statements:], predicates.rows[rows:]
            self.names.forget_after(boxes)
            problem.bend, problem.ring, problem.mingling, predicates.turns = kept
            for box, axes in zip(problem.boxes, free, strict=True):
                box.free = axes

        return take_back

    def _say(self, ways: list[Way], unit: str = "m") -> None:
        self.problem.statements.append(Statement(self.written, ways, self.priority, unit))

    def _sentence(self, words: Cursor) -> bool:
        if words.take("bent"):
            return self._bend(words)
        if axis := words.take("axis") or _final_axis(words):
            take_back = self._undoing()
            if self._on_axis(words, int(axis)):
                return True
            take_back()
            words.place = 0
        while self._clause(words):
            if words.is_done:
                return True
            if not words.take("and"):
                break
        return False

    def _on_axis(self, words: Cursor, axis: int) -> bool:
        """As "along x, A overlaps or meets B, and C (s, d) B"."""
        words.word(",", ":")
        while subject := self.names.read(words, by_symbols=True):
            found: list[str] = []
            while name := words.past("is", "are").take("allen"):
                found.append(name)
                place = words.place
                is_listed = words.word(",", "/") + words.word("or")
                if not is_listed or not (words.sees("allen", "is") and words.peek(1)):
                    words.place = place
                    break
            if not found or not (target := self.names.read(words)) or subject.face or target.face:
                return False
            for a in subject.boxes:
                for b in target.boxes:
                    self._say(relations.allen(a, b, axis, found))
                    self.problem.mingling.add(frozenset((a, b)))
            if words.take("axis") not in ("", str(axis)) or words.is_done or not words.take("and"):
                return words.is_done
        return False

    def _clause(self, words: Cursor) -> bool:
        is_there = bool(words.take("there"))
        for special in (self._share, self._about_a_quantity):
            if (found := words.attempt(partial(special, words))) is not None:
                return found
        is_indefinite = is_there or words.sees("a") or Cursor([words.peek()]).number() is not None
        subjects = self._subject(words)
        if not subjects:
            return False
        while more := words.attempt(lambda: self._subject(words) if words.take("and") and not words.sees(
                "relation", "is", "has", "order") and words.peek() != "with" else None):
            subjects = subjects + more
        said = 0
        while words.attempt(lambda: self._predicate(words, subjects) or None):
            said += 1
        self.names.last = Target(subjects)
        return bool(said or is_indefinite)

    def _subject(self, words: Cursor) -> list[int] | None:
        def sized() -> list[int] | None:
            sides = words.take("a") and read_sides(words)
            target = sides and self.names.read(Cursor(["a", *words.words[words.place:]]))
            if not (sides and target and self.names.spelled(words)):
                return None
            self._turn(target.boxes)
            self.predicates.measure_sides(target.boxes, [(str(axis), side) for axis, side in enumerate(sides)])
            return target.boxes

        if boxes := words.attempt(sized) or words.attempt(lambda: self._several(words)):
            return boxes
        target = self.names.read(words)
        return self._turn(target.boxes) if target and not target.face else None

    def _turn(self, boxes: list[int]) -> list[int]:
        for box in (self.problem.boxes[number] for number in boxes):
            box.quarters = self.turns.get(box.name, 0)
        return boxes

    def _several(self, words: Cursor) -> list[int] | None:
        """As "10 pillars", "a row of 10 pillars" or "2 rows of 8 columns"."""
        order = words.attempt(lambda: (words.word("a")
                                       and (name := words.word("row", "line", "ring", "circle", "stack"))
                                       and words.word("of") and name) or None)
        rows = words.attempt(lambda: count if (count := words.number()) and words.word("rows") and words.word("of")
                             else None)
        count, name = words.number(), self.names.spelled(words)
        if count is None or not name or (count == 1 and not order):
            return (self._turn(target.boxes) if count == 1 and (target := self.names.read(Cursor(name.split())))
                    else None)
        if count % 1 or (rows or 1) % 1 or not count:
            raise SketchError("Boxes are counted in whole numbers from 1.")
        most = read_preset("sketch")["limits"]["boxes"]
        boxes = self._turn(self.names.several(self.names.singular(name), min(most + 1, int(count * (rows or 1)))))
        if rows:
            each = [boxes[first:first + int(count)] for first in range(0, len(boxes), int(count))]
            self._say([repetition.grid(each, self._gap(boxes[0], X))])
            self.predicates.rows += [(row, X) for row in each]
            for row in each[:len(each) // 2]:  # They face each other across the aisle.
                self.predicates.turns |= {self.problem.boxes[box].name: 2 for box in row}
        elif order:
            self._arrange(words, boxes, {"line": "row", "circle": "ring"}.get(order, order))
        return boxes

    def _predicate(self, words: Cursor, subjects: list[int]) -> bool:
        words.take("and")
        words.word("each")
        if words.take("has") or words.word("with"):
            if words.attempt(lambda: self._carrying(words, subjects) or None):
                return True
            words.take("a")
            own = words.take("quantity")
            return bool(own and words.word("of") and self.predicates.measure(words, subjects, own))
        words.take("is")
        if order := words.take("order"):
            self._arrange(words, subjects, order)
            return len(subjects) > 1
        return self.predicates.read(words, subjects)

    def _arrange(self, words: Cursor, boxes: list[int], order: str) -> None:
        axis = Z if order == "stack" else int(words.take("axis") or X)
        self._say([repetition.row(boxes, axis, self._gap(boxes[0], axis))])
        self.predicates.rows.append((boxes, axis))
        if order == "ring" and len(boxes) > 1:
            self.problem.bend = self.problem.bend or Bend()
            self.problem.ring = self.problem.ring or boxes

    def _gap(self, box: int, axis: int) -> float:
        size = self.problem.boxes[box].size
        return max(size[axis], GAP_BY_HEIGHT * size[Z])

    def _carrying(self, words: Cursor, hosts: list[int]) -> bool:
        """As "with a beam on each pair"."""
        name = words.take("a") and self.names.spelled(words)
        how = name and next((how for how in ("other_pair", "each_pair", "on_each") if words.take(how)), "")
        if name and not how and words.sees("relation"):  # As "with a lamp on it".
            self.names.last = Target(hosts)
            target = self.names.read(Cursor(["a", *name.split()]))
            return bool(target and self.predicates.read(words, target.boxes))
        if how == "on_each":
            self._say([repetition.on_each(self.names.several(name, len(hosts)), hosts)])
            return True
        rows = [(boxes, axis) for boxes, axis in self.predicates.rows if set(boxes) <= set(hosts) and axis != Z]
        for boxes, axis in rows if how else ():
            is_ring = boxes == self.problem.ring and how == "each_pair"
            for posts in [boxes] if how == "each_pair" else [boxes[k:k + 2] for k in range(0, len(boxes) - 1, 2)]:
                if len(posts) > 1:
                    spans = self.names.several(name, len(posts) - (not is_ring))
                    self._say([repetition.beams(spans, posts, axis, is_ring)])
                    for span in spans:  # Its length and depth are its posts' to give.
                        self.problem.boxes[span].free = (X, Y)
        return bool(how and rows)

    def _share(self, words: Cursor) -> bool | None:
        """As "a part of the box is on the table", or "more than half the surface of the box is on it"."""
        amount = None
        if not words.take("part_of"):
            amount = read_amount(words)
            words.word("of")
            if words.attempt(lambda: (words.word("the") and words.take("quantity") and words.word("of"))
                             or None) is None \
                    and words.words[words.place - 1:words.place] != ["of"] and not words.sees("the"):
                return None
            if amount is None or amount.power or amount.least > 1:
                return None
        subject = self.names.read(words)
        target = subject and words.take("is") and words.take("relation") == "on" and self.names.read(words)
        if not subject or not target:
            return False
        for a in subject.boxes:
            if amount is None or target.face:
                self.predicates.relate(a, "partly_on", target)
            for b in target.boxes if amount and not target.face else ():
                assert amount
                self._say([relations.share_on(a, b, amount.least, amount.most)], "share")
        return True

    def _about_a_quantity(self, words: Cursor) -> bool | None:
        words.word("the")
        if words.word("ratio") and words.word("of"):
            return self.predicates.ratio(words)
        if words.word("distance", "gap") and words.word("between", "from"):
            first = self.names.read(words)
            second = words.word("and", "to") and self.names.read(words)
            amount = words.take("is") and read_amount(words)
            if first and second and amount:
                first, second = (second, first) if first.face else (first, second)
                self.predicates.at_distance(first.boxes[0], second, amount)
            return bool(first and second and amount)
        if not ((own := words.take("quantity")) and words.word("of")):
            return None
        target = self.names.read(words)
        is_said = words.take("is") or words.word("equals", "=")
        return bool(target and is_said and self.predicates.measure(words, self._turn(target.boxes), own))

    def _bend(self, words: Cursor) -> bool:
        bend = Bend()
        while not words.is_done:
            if words.take("rigidly"):
                bend = bend._replace(is_rigid=True)
            elif words.word("through", "by") and (degrees := words.number()) and words.word("degrees"):
                bend = bend._replace(degrees=min(360.0, degrees))
            elif words.word("radius") and (amount := read_amount(words.past("of"))):
                bend = bend._replace(radius=amount.least)
            elif not (words.take("ring") or words.word(",", "with", "of", "a", "and")):
                return False
        self.problem.bend = bend
        return True


def _final_axis(words: Cursor) -> str:
    return next((axis for length in (2, 4) if (tail := Cursor(words.words[-length:])) and (axis := tail.take("axis"))
                 and tail.is_done), "")


def _without_priority(words: list[str]) -> tuple[float, list[str]]:
    """As "(priority 3)" or "if possible", anywhere in a sentence."""
    cursor = Cursor(words)
    for first in range(len(words)):
        cursor.place = first
        number = cursor.take("priority")
        if not number and cursor.word("priority"):
            cursor.word(":", "of")
            number = str(cursor.number() or "")
        if number:
            before = re.sub(r"(?: (?:,|with|a))+$", "", " " + " ".join(words[:first])).split()
            return float(number), before + words[cursor.place + (not before and cursor.peek() == ","):]
    return math.inf, words

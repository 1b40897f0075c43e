# ruff: noqa: B023 - each of the tests that `true_sentences` makes is run before its loop goes on.
"""Sketches: the paper's examples on their geometry, random relations, conflicts and deformation."""

import math
import re
import warnings
from contextlib import suppress
from itertools import combinations, pairwise
from random import Random

import numpy as np
import pytest

import housewright
from housewright.engine.presets import read_preset
from housewright.engine.shapes.sketch import assemble_sketch
from housewright.engine.sketch.deforming import deformation_of
from housewright.engine.solve.allen import RELATIONS, orders_of

pytestmark = pytest.mark.filterwarnings("error")

EXAMPLES = read_preset("sketch")["examples"]
SEQUENCE = EXAMPLES["Table and Window"].strip().splitlines()
X, Y, Z = range(3)
ALLEN = {"<": "before", ">": "after", "m": "meets", "mi": "is met by", "o": "overlaps", "oi": "is overlapped by",
         "d": "is during", "di": "contains", "s": "starts", "si": "is started by", "f": "finishes",
         "fi": "is finished by", "=": "equals"}


def solve(text):
    """Each box as its lowest and highest corner, the scene's too."""
    sketch = housewright.sketch(text)
    return {name: np.array(corners) for name, corners in {**sketch.boxes, "scene": sketch.scene}.items()}


def size(box):
    return box[1] - box[0]


def shared(a, b):
    return np.minimum(a[1], b[1]) - np.maximum(a[0], b[0])


def near(value):
    return pytest.approx(value, abs=2e-3)


def relation(a, b, axis):
    def orders(first, second):
        return [np.sign(round(one - other, 6)) for one in first for other in second]

    return next(name for name, ends in RELATIONS.items() if orders(ends, (2, 5)) == orders(a[:, axis], b[:, axis]))


def is_inside(a, b, axes=(X, Y, Z)):
    return all(b[0, axis] <= a[0, axis] and a[1, axis] <= b[1, axis] for axis in axes)


class TestThePapersExamples:
    def test_the_box_on_a_table(self):
        at = solve(EXAMPLES["Box on a Table"])
        legs = [at[f"leg {number}"] for number in (1, 2, 3, 4)]
        assert [relation(leg, at["top"], X) + relation(leg, at["top"], Y) + relation(leg, at["top"], Z)
                for leg in legs] == ["sfm", "ffm", "ssm", "fsm"]
        assert [relation(at["box"], at["top"], axis) for axis in (X, Y, Z)] == ["d", "d", "mi"]
        assert all(leg[0, Z] == 0 and size(leg) == near((0.06, 0.06, 0.72)) for leg in legs)

    def test_the_apartment(self):
        at = solve(EXAMPLES["Apartment"])
        assert at.pop("scene").tolist() == [[0, 0, 0], [10, 7, 2.6]]
        assert at["first room"][:, :2].ravel() == near([0, 3, 4, 7]) and at["kitchen"][1, :2].tolist() == [10, 7]
        assert all(shared(a, b).min() <= 0 for a, b in combinations(at.values(), 2))
        assert at["table"][0, X] >= at["second room"][1, X] and at["table"][1, Y] <= at["first room"][0, Y]

    @pytest.mark.parametrize("count", [1, 2, 3, 4])
    def test_the_sequence_of_section_4(self, count):
        table, box, window, scene = solve(" ".join(SEQUENCE[:count])).values()
        assert table[0, Z] == 0 and box[0, Z] == table[1, Z] and window[1, Y] == scene[1, Y]
        share = shared(box, table)[:2].clip(0).prod() / size(box)[:2].prod()
        assert share > 0.5 if count > 3 else 0 < share < 0.5
        assert (table[1, X] <= window[0, X]) == (count > 1)
        assert count < 3 or window.mean(axis=0)[[X, Z]] == near(scene.mean(axis=0)[[X, Z]])

    def test_its_logical_inconsistency_quotes_three_sentences(self):
        with pytest.raises(housewright.HousewrightError, match="cannot all hold along x") as caught:
            solve(" ".join([*SEQUENCE, "The box is inside the window."]))
        assert re.findall(r'"(.+?)"', str(caught.value))[1:] == [
            "The table is to the left of the window", "The box is inside the window"]

    def test_its_numerical_inconsistency_says_by_how_much(self):
        with pytest.raises(housewright.HousewrightError, match=r'"More than half the surface.*?" is missed by \d+%'):
            solve(" ".join([*SEQUENCE, "The box is in the middle of the scene."]))

    def test_stonehenge_closes_into_a_ring(self):
        sketch = housewright.sketch(EXAMPLES["Stonehenge"])
        placed = {part.id: part.in_place() for part in assemble_sketch(sketch, deformation_of(sketch)).parts}
        beams, radius = [placed[f"beam {number}"] for number in range(1, 11)], 38 / (2 * math.pi)
        for one, following in pairwise([*beams, beams[0]]):
            assert (np.linalg.norm(one[:, None] - following, axis=2) < 1e-3).sum() == 4
        for points in placed.values():
            assert np.abs(np.hypot(*points[:, :2].T) - radius) == near(0.55)
        middles = np.array([placed[f"pillar {number}"].mean(axis=0) for number in range(1, 11)])
        assert np.ptp(np.linalg.norm(middles - np.roll(middles, 1, axis=0), axis=1)) < 2e-3 and len(placed) == 20

    def test_82_disjunctions_have_a_graph_of_ends(self):
        """The paper's count of 187 allows "not equal" between two ends, which is no order."""
        assert sum(orders_of(chosen) is not None for count in range(1, 14)
                   for chosen in combinations(RELATIONS, count)) == 82


def true_sentences(rng, boxes):
    """Each with the test of whether it holds."""
    for a, b in (rng.sample(sorted(boxes), 2) for _ in range(4 * len(boxes))):
        c, axis = rng.choice(sorted(boxes)), rng.randrange(3)
        names = {relation(boxes[a], boxes[b], axis), *rng.sample(sorted(ALLEN), rng.choice((0, 0, 1, 4)))}
        side, times = size(boxes[a])[axis], size(boxes[a])[axis] / size(boxes[b])[axis]
        extent = ("wide", "deep", "high")[axis]
        area, gap = size(boxes[a])[:2].prod(), np.linalg.norm(shared(boxes[a], boxes[b]).clip(max=0))
        tests = {
            f"Along {'xyz'[axis]}, {a} {' or '.join(ALLEN[name] for name in sorted(names))} {b}":
                lambda at: relation(at[a], at[b], axis) in names,
            f"{a} is left of {b}": lambda at: at[a][1, X] <= at[b][0, X],
            f"{a} is behind {b}": lambda at: at[a][0, Y] >= at[b][1, Y],
            f"{a} is above {b}": lambda at: at[a][0, Z] >= at[b][1, Z],
            f"{a} is inside {b}": lambda at: is_inside(at[a], at[b]),
            f"{a} is on {b}": lambda at: at[a][0, Z] == at[b][1, Z] and is_inside(at[a], at[b], (X, Y)),
            f"{a} is partly on {b}": lambda at: at[a][0, Z] == at[b][1, Z] and (shared(at[a], at[b])[:2] > 0).all(),
            f"{a} touches {b}": lambda at: sorted(np.sign(shared(at[a], at[b]))) == [0, 1, 1],
            f"{a} is between {b} and {c}": lambda at: any(
                ((at[one][1] <= at[a][0]) & (at[a][1] <= at[other][0])).any() for one, other in ((b, c), (c, b))),
            f"{a} is on the floor": lambda at: at[a][0, Z] == 0,
            f"{a} is {side:g} m {extent}": lambda at: size(at[a])[axis] == near(side),
            f"{a} is at least {times - 0.01:.2f} times as {extent} as {b}":
                lambda at: size(at[a])[axis] >= (times - 0.016) * size(at[b])[axis] - 1e-3,
            f"The area of {a} is {area:g} m2": lambda at: size(at[a])[:2].prod() == near(area),
            f"{a} is at least {gap - 0.001:.4f} m from {b}": lambda at: gap > 0
                and np.linalg.norm(shared(at[a], at[b]).clip(max=0)) > gap - 3e-3,
        }
        holding = [sentence for sentence, test in tests.items() if test(boxes)]
        for sentence in rng.sample(holding, 2):
            yield sentence, tests[sentence]


@pytest.mark.parametrize("seed", range(40))
def test_what_holds_of_random_boxes_holds_of_the_solution(seed):
    def boxes_and_sentences():
        rng = Random(seed)
        boxes = {f"block {number}": np.array([sorted(rng.sample(range(6), 2)) for _ in range(3)], float).T
                 for number in range(rng.randint(2, 12))}
        return true_sentences(rng, boxes)

    at = solve(". ".join(sentence for sentence, _ in boxes_and_sentences()))
    # Each test is run while its own pair is still the generator's.
    assert not [sentence for sentence, test in boxes_and_sentences() if not test(at)]


@pytest.mark.parametrize(("text", "holds"), [
    ("A sofa.", lambda sofa, _: size(sofa) == near((2.2, 0.92, 0.84)) and sofa[0, Z] == 0),
    ("A 2 x 1 x 0.8 m table is against the left wall.", lambda it, _: size(it) == near((1, 2, 0.8)) and it[0, X] == 0),
    ("The window is 6 ft wide. It is on the right wall.", lambda it, _: size(it)[Y] == near(1.829)),
    ("The crate is between 2 and 3 m high and at most 50 cm wide", lambda it, _: size(it)[::2] == near((0.5, 2))),
    ("A crate has a volume of 8000 litres. It is as wide as it is deep. It is 2 m high", lambda it,
     _: size(it) == near(2)),
    ("The volume of the crate is 8 m³. The crate is twice as wide as it is deep. The crate is 1 m high.",
     lambda it, _: size(it) == near((4, 2, 1))),
    ("The ratio of the width of the table to its depth is 3:1. The table is 1.2 m wide.",
     lambda it, _: size(it)[Y] == near(0.4)),
    ("A table with a lamp on it", lambda table, lamp, _: lamp[0, Z] == table[1, Z] and is_inside(lamp, table, (X, Y))),
    ("A table. A vase is centred on it.", lambda table, vase, _: vase[0, Z] == table[1, Z]
     and vase.mean(axis=0)[:2] == near(table.mean(axis=0)[:2])),
    ("The sofa is 2 m from the TV", lambda a, b, _: np.linalg.norm(shared(a, b).clip(max=0)) == near(2)),
    ("The room is 6 by 5 by 3 m. A bed is 1 m from the back wall.", lambda bed, room: bed[1, Y] == 4 < room[1, Y]),
    ("A (o, oi, =) B on x. A is before or after B along y.",
     lambda a, b, _: relation(a, b, X) in ("o", "oi", "=") and relation(a, b, Y) in "<>"),
    ("A is 1.5 m left of B", lambda a, b, _: b[0, X] - a[1, X] == near(1.5)),
    ("A chandelier.", lambda lamp, scene: lamp[1, Z] == scene[1, Z]),
    ("The slab is on pillar 1 and pillar 2. Pillar 2 is 3 m right of pillar 1.",
     lambda slab, a, b, _: slab[0, Z] == a[1, Z] == b[1, Z] and size(a)[X] == near(0.5) and size(slab)[X] > 3.9),
    ("3 crates in a stack", lambda a, b, c, _: [box[0, Z] for box in (a, b, c)] == near([0, 0.7, 1.4])),
])
def test_a_sentence_gives_its_geometry(text, holds):
    assert holds(*solve(text).values())


def test_a_row_is_even_and_has_a_beam_on_each_pair():
    at = solve("10 pillars in a row, with a beam on each pair")
    pillars, beams = ([at[f"{name} {n}"] for n in range(1, count + 1)] for name, count in (("pillar", 10), ("beam", 9)))
    assert len(at) == 20 and np.ptp(np.diff([pillar[0, X] for pillar in pillars])) < 1e-3
    for beam, pair in zip(beams, pairwise(pillars), strict=True):
        assert all(beam[0, Z] == pillar[1, Z] and shared(beam, pillar)[X] > 0.2 for pillar in pair)


@pytest.mark.parametrize("text", [*EXAMPLES.values(), "A table. 5 chairs. A sofa. A bed.",
                                  "6 chairs are next to a table.",
                                  "4 vases are on a table.", "A bed and a desk are against the back wall."])
def test_boxes_share_no_space_unless_they_are_said_to(text):
    *boxes, scene = solve(text).values()
    assert all(shared(a, b).min() < 1e-3 for a, b in combinations(boxes, 2)) and all(is_inside(b, scene) for b in boxes)


def test_the_lower_priority_yields_and_says_so():
    with pytest.warns(housewright.HousewrightWarning, match=r'"A is 3 m wide \(priority 2\)" is missed by 1 m'):
        at = solve("A is 3 m wide (priority 2). B is 2 m wide, with high priority. A is inside B.")
    assert size(at["b"])[X] == near(2)


@pytest.mark.parametrize(("text", "said"), [
    ("", "empty"), ("Zxqv blorp.", "Nothing in"), ("9999 pillars in a row.", "at most 500"), (None, "must be text"),
    ("A is 3 m wide. B is 2 m wide. A is inside B.", '"A is 3 m wide" is missed by 0.5 m'),
    ("A is 99999 m wide.", "longer than"), ("3 pillars. Pillar 7 is 2 m high.", 'no "pillar 7"'),
    ("The area of A is 2 m3.", "An area is not measured in m3"),
    ("C is on the floor. A touches B. A is inside B.", 'hold: "A touches B"; "A is inside B".$')])
def test_a_refusal_names_its_cause(text, said):
    with pytest.raises(housewright.HousewrightError, match=said):
        housewright.sketch(text)


@pytest.mark.parametrize("failed", ["10 pillars in a ring with zork", "The sofa is against the left wall with zork",
                                    "The sofa is on the box and the table and zork zork of"])
def test_a_sentence_that_is_not_understood_leaves_no_trace(failed):
    text = "A box is on a table. A sofa is left of the table."
    with pytest.warns(housewright.HousewrightWarning, match="Not understood"):
        sketch = housewright.sketch(f"{text} {failed}.")
    assert sketch.bend is None and sketch.boxes == housewright.sketch(text).boxes


def test_any_shuffle_of_its_words_is_solved_or_refused():
    words = " ".join([*EXAMPLES.values(),
                      "at least twice as wide as between 0 and priority it them of a A ratio"]).split()
    solved = 0
    for seed in range(400):
        rng = Random(seed)
        runs = [words[first:first + rng.randint(1, 7)] for first in rng.sample(range(len(words)), rng.randint(1, 5))]
        with warnings.catch_warnings(action="ignore"), suppress(housewright.HousewrightError):
            at = solve(" ".join(word for run in runs for word in run))
            solved += 1
            assert all((size(box) > 0).all() and is_inside(box, at["scene"]) for box in at.values())
    assert solved > 60


def test_rigid_boxes_keep_their_shape_along_a_path():
    sketch = housewright.sketch("5 crates in a row")
    path = np.array([(0, 0, 0), (10, 0, 0), (10, 10, 2)])
    parts = assemble_sketch(sketch, deformation_of(sketch, path, is_rigid=True)).parts
    assert all(np.ptp(part.mesh.vertices, axis=0) == near(0.7) for part in parts)
    assert parts[0].position[1] == near(0) and parts[-1].position[0] == near(10) and parts[-1].angle > 75

import pytest

from housewright.engine.solve.order import Apart, Before, find_cycle, find_overrun
from housewright.engine.solve.springs import Spring, settle, snap


def test_springs_share_a_fixed_length_by_their_stiffness():
    springs = [Spring(0, 1, 4, 1), Spring(1, 2, 4, 3), Spring(0, 2, 0, 0, least=12, most=12)]
    assert settle([0, 1, 2], springs) == pytest.approx([0, 7, 12], abs=0.01)


def test_a_stop_holds_against_a_spring():
    assert settle([5, 6], [Spring(0, 1, 10, 1, most=3)]) == pytest.approx([5, 8], abs=0.01)


def test_a_stop_lets_go_when_nothing_presses_on_it():
    springs = [Spring(0, 1, 1, 1, least=2), Spring(1, 2, 1, 1), Spring(0, 2, 2, 1, least=10)]
    assert settle([0, 1, 2], springs) == pytest.approx([0, 5, 10], abs=0.01)


def test_snapping_never_breaks_a_stop():
    assert snap([0, 1.04, 2.04], [Spring(0, 1, 1, 1, least=1.04), Spring(1, 2, 1, 1, least=1)], 0.1) == [0, 11, 21]


def test_stops_that_contradict_cannot_be_snapped():
    assert snap([0, 1], [Spring(0, 1, 1, 1, least=2), Spring(0, 1, 1, 1, most=1)], 0.1) is None


def test_equal_ends_are_no_contradiction():
    assert find_cycle([Before("a", "b", False), Before("b", "a", False), Before("b", "c", True)]) == []


def test_the_cycle_with_the_fewest_reasons_is_found():
    arcs = [Before("a", "b", True, "1"), Before("b", "c", False, "2"), Before("c", "a", False, "3"),
            Before("b", "d", False), Before("d", "e", False), Before("e", "a", False, "4")]
    assert {arc.reason for arc in find_cycle(arcs)} == {"1", "4", ""}


def test_lengths_that_just_fit_are_no_overrun():
    assert find_overrun([Apart("a", "b", 2), Apart("b", "c", 3), Apart("c", "a", -5)]) == []


def test_an_overrun_needs_each_of_its_reasons():
    arcs = [Apart("a", "b", 4, "1"), Apart("b", "c", 2, "2"), Apart("b", "c", 0), Apart("c", "a", -3, "3")]
    assert {arc.reason for arc in find_overrun(arcs)} == {"1", "", "3"}

"""The reader on arbitrary and mangled text."""

import sys
from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from manual import EXAMPLES

from housewright import HousewrightError
from housewright.engine.describe.reader import read_brief
from housewright.engine.plan.programme import complete

WORDS = [example.split() for example in EXAMPLES]
NOISE = st.sampled_from(["\n", "\n- ", ":", ".", ",", "0", "0 m2", "1e9", "9" * 40, "x", "'", '"', "/", "not", "no",
                         "it", "of", "at least", "under", "one", "the other", "largest", "hallway", "\u0663", "\u0130"])
PIECES = st.tuples(st.sampled_from(WORDS), st.integers(0, 6), st.integers(1, 12)).map(
    lambda cut: " ".join(cut[0][cut[1]:cut[1] + cut[2]]))


@settings(max_examples=600, deadline=None, derandomize=True)
@given(st.lists(PIECES | PIECES | NOISE | st.text(max_size=6), max_size=8))
def test_any_text_is_read_or_refused(pieces):
    with suppress(HousewrightError):
        brief = read_brief(" ".join(pieces))
        assert all(isinstance(line, str) and line for line in brief.understood + brief.notes)
        assert complete(brief).room_count > 0


def steps(text):
    count = 0

    def tally(*_):
        nonlocal count
        count += 1

    sys.setprofile(tally)
    try:
        with suppress(HousewrightError):
            read_brief(text)
    finally:
        sys.setprofile(None)
    return count


@pytest.mark.parametrize("piece", [
    "the kitchen, ", "next to the study and ", "The kitchen is behind the study. ", "a\n", "open plan ", "kitchen/",
    "3 x ", "twenty ", "zork ", "a large ", "Upstairs:\n- study\n", "4 m2, ", "the study is 9 m2 and ", "an en-suite, ",
    "one of them, ", "no study, ", "'", "the study and the gym at the back, ", "a kitchen with a pantry and ",
])
def test_work_is_linear_in_the_length(piece):
    steps(piece)  # The vocabulary is read once.
    assert steps(piece * 320) < 4.6 * steps(piece * 80)


@pytest.mark.parametrize(("text", "limit"), [
    ("the study, " * 1500, "1000"), ("A house with " + "9" * 400 + " bedrooms", "100"),
    ("60 bedrooms and 30 bathrooms. No bedroom is next to a bathroom.", "1000"),
], ids=["mentions", "digits", "relations"])
def test_a_text_beyond_a_limit_is_refused_with_that_limit(text, limit):
    with pytest.raises(HousewrightError, match=limit):
        read_brief(text)


def test_a_terminals_colour_codes_are_no_measures():
    assert read_brief("Two bedrooms.\n\x1b[1;32mThe kitchen is at the back.\x1b[0m") \
        == read_brief("Two bedrooms.\nThe kitchen is at the back.")

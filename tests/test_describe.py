from collections import Counter

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from manual import EXAMPLES

from housewright import HousewrightError, generate
from housewright.engine.describe.reader import read_brief
from housewright.engine.geometry import SIDES
from housewright.engine.presets import read_preset

DEFAULT = Counter(["entrance", "living_room", "dining_room", "kitchen", "master_bedroom", "bedroom", "bathroom",
                   "study", "storage"])


def rooms(text):
    return Counter(room.type for room in read_brief(text).rooms)


def demands(text):
    return {" ".join(["" if d.wanted else "not", d.relation.room, d.relation.kind,
                      *(SIDES[side] for side in d.relation.sides), d.relation.other]).strip()
            for d in read_brief(text).demands}


@pytest.mark.parametrize("text", ["", " \n", "A house.", "The kitchen is at the back."])
def test_without_counts_the_house_is_the_default(text):
    assert rooms(text) == DEFAULT


@pytest.mark.parametrize(("text", "counts"), [
    ("no study", {"study": 0, "storage": 1}),
    ("A house with a laundry", {"laundry": 1, "study": 1}),
    ("I don't want a study or a dining room.", {"study": 0, "dining_room": 0}),
    ("A house without a study and a dining room", {"study": 0, "dining_room": 0}),
    ("A house with no study and a laundry", {"study": 0, "laundry": 1}),
    ("Four bedrooms and 3 bathrooms", {"master_bedroom": 1, "bedroom": 3, "bathroom": 3, "kitchen": 1, "study": 0}),
    ("A one-bedroom flat", {"master_bedroom": 0, "bedroom": 1, "bathroom": 1, "dining_room": 0}),
    ("3 bed, 2.5 bath", {"bedroom": 2, "bathroom": 2, "wc": 1}),
    ("A house with two bedrooms and a guest room", {"master_bedroom": 1, "bedroom": 1, "guest_room": 1}),
    ("Three bedrooms. The guest room is on the left.", {"master_bedroom": 1, "bedroom": 1, "guest_room": 1}),
    ("A house with a bedroom, a kitchen and a bathroom", {"master_bedroom": 0, "bedroom": 1, "study": 0}),
    ("Four bedrooms, each with an en-suite", {"bathroom": 4}),
    ("Three bedrooms and two bathrooms, one of them en-suite", {"bathroom": 2}),
    ("Three bedrooms, two bathrooms and an en-suite", {"bathroom": 3}),
    ("A house with a guest room", {"master_bedroom": 1, "bedroom": 1, "guest_room": 1}),
    ("The master bedroom is at the back. There are two more bedrooms.", {"master_bedroom": 1, "bedroom": 2}),
    ("A house with:\n1. two bedrooms\n2. a laundry", {"master_bedroom": 1, "bedroom": 1, "laundry": 1}),
])
def test_rooms_are_counted(text, counts):
    assert {name: rooms(text)[name] for name in counts} == counts


@pytest.mark.parametrize("total", [1, 4, 7, 12, 22])
def test_a_total_counts_all_but_the_entrance(total):
    assert rooms(f"a house with {total} rooms").total() == total + 1


@pytest.mark.parametrize("text", ["A kitchen", "the kitchen.", "A kitchen with two stools in the left corner"])
def test_one_room_and_no_building_is_that_room_alone(text):
    assert rooms(text) == {"kitchen": 1}


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("studyRoom rightBehind of house.", {"study at right back"}),
        ("kitchen, bathRoom, storeRoom left of house", {"kitchen at left", "bathroom at left", "storage at left"}),
        ("bedRoom front kitchen", {"bedroom beside front kitchen"}),
        ("The study is in the north-west corner", {"study at left back"}),
        ("THE STUDY IS IN THE SOUTHEAST", {"study at front right"}),
        ("A house with a south-facing living room", {"living_room at front"}),
        ("The kitchen is to the left of the study", {"kitchen beside left study"}),
        ("The study is right behind the kitchen", {"kitchen beside front study"}),
        ("The study is right next to the kitchen", {"kitchen adjacent study"}),
        ("The kitchen is next to\nthe study", {"kitchen adjacent study"}),
        ("The kitchen and the study are next to each other", {"kitchen adjacent study"}),
        ("The bathroom is next to the study and the kitchen", {"bathroom adjacent study", "bathroom adjacent kitchen"}),
        (
            "The bathroom is next to the study and the kitchen is at the back",
            {"bathroom adjacent study", "kitchen at back"},
        ),
        ("The bathroom is next to the study, which is at the back", {"bathroom adjacent study", "study at back"}),
        (
            "The kitchen is at the back and the study is in front of it",
            {"kitchen at back", "kitchen beside back study"},
        ),
        ("Behind the study is the kitchen. It is on the left.", {"kitchen beside back study", "kitchen at left"}),
        ("The study is not at the front or the back", {"not study at front", "not study at back"}),
        ("No bedroom is next to the kitchen", {"not bedroom adjacent kitchen", "not kitchen adjacent master_bedroom"}),
        ("The bedrooms are both at the back", {"bedroom at back", "master_bedroom at back"}),
    ("Put the bedrooms at the back", {"bedroom at back", "master_bedroom at back"}),
        ("Three bedrooms, two bathrooms and a kitchen at the back", {"kitchen at back"}),
        ("Bedroom 2 is left of the third bedroom", {"bedroom_2 beside left bedroom_3"}),
        ("The kitchen is at the back and the moat at the front", {"kitchen at back"}),
    ],
)
def test_places_are_read(text, expected):
    assert demands(text) == expected


def test_words_that_were_not_understood_are_reported():
    (note,) = read_brief("A haunted house with a moat. The kitchen is next to the dungeon.").notes
    assert all(word in note for word in ("haunted", "moat", "dungeon"))
    assert read_brief("Please make a house with the kitchen at the back.").notes == ()


@pytest.mark.parametrize(("text", "words"), [
    ("colourless green ideas", ["colourless"]),
    ("?!", ["?!"]),
    ("The study is left of", ["study", "left of"]),
    ("The study is next to the study", ["itself"]),
    ("Two bedrooms. Three bedrooms.", ["Two bedrooms", "Three bedrooms"]),
    ("No study. The study is at the back.", ["No study", "The study"]),
    ("A house with 1.5 kitchens", ["1.5 kitchens"]),
    ("A house with 5000 bedrooms", ["5000 bedrooms", "at most"]),
    ("A house with two rooms and three bedrooms", ["two rooms"]),
    ("The study is on the left. The kitchen is left of the study.", ["on the left", "left of the study"]),
    ("The study is at the front. The study is on the left. kitchen leftFront of house.", ["front left corner"]),
    ("The study is at the back. The study is not at the back.", ["denies"]),
    ("a house " * 5000, ["characters"]),
], ids=lambda value: str(value)[:30])
def test_a_refusal_names_its_cause(text, words):
    with pytest.raises(HousewrightError) as refusal:
        read_brief(text)
    assert all(word in str(refusal.value) for word in words)


def test_a_contradiction_quotes_only_its_own_sentences():
    with pytest.raises(HousewrightError) as refusal:
        read_brief("The kitchen is behind the study. The bathroom is on the left. The study is behind the kitchen.")
    assert "behind the study" in str(refusal.value)
    assert "bathroom" not in str(refusal.value)


WORDS = [phrase for table in read_preset("words").values() for phrases in table.values() for phrase in phrases[:2]]


@settings(max_examples=600, deadline=None, derandomize=True)
@given(
    st.lists(
        st.sampled_from([*WORDS, ".", ",", ",", "the", "the", "is", "2", "0", "2.5", "zork"]) | st.text(max_size=4),
        max_size=14,
    )
)
def test_any_text_gives_a_brief_about_its_own_rooms_or_a_refusal(words):
    try:
        brief = read_brief(" ".join(words))
    except HousewrightError:
        return
    ids = {room.id for room in brief.rooms}
    assert len(ids) == len(brief.rooms) > 0
    assert all({demand.relation.room, demand.relation.other} <= {*ids, "", "hallway"} for demand in brief.demands)


@pytest.mark.parametrize("text", EXAMPLES)
def test_each_example_in_the_manual_is_understood_and_built(text):
    assert generate(text, variants=1)[0].notes == ()

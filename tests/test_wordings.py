"""Descriptions as people write them, against the plain wording that means the same."""

from dataclasses import replace

import pytest

from housewright import HousewrightError
from housewright.engine.describe.measures import in_metres
from housewright.engine.describe.reader import read_brief


def meaning(text):
    brief = read_brief(text)
    rooms = {replace(room, size=room.size._replace(sentence="")) for room in brief.rooms}
    return rooms, {replace(demand, sentence="") for demand in brief.demands}, brief.building, brief.style, brief.notes


@pytest.mark.parametrize(("written", "plain"), [
    ("3,5 m by 4 m", "3.5 m x 4 m"), ("14' x 12'", "4.267 m x 3.658 m"), ("180 by 90 cm", "1.8 m x 0.9 m"),
    ("12'6\" x 10'", "3.81 m x 3.048 m"), ("12 ft 6 in by 10 ft", "3.81 m x 3.048 m"), ("4mx5m", "4 m x 5 m"),
    ("three metres", "3 m"), ("half a metre", "0.5 m"), ("two and a half meters", "2.5 m"), ("3m50", "3.5 m"),
    ("1,500 sq. ft", "139.355 m2"), ("1.500 sqft", "139.355 m2"), ("fifteen hundred square feet", "139.355 m2"),
    ("one hundred and twenty square metres", "120 m2"), ("10-12 sqm", "10 m2 to 12 m2"), ("3 m square", "3 m x 3 m"),
    ("1200 x 600 x 750 mm", "1.2 m x 0.6 m x 0.75 m"), ('a 55" TV', "a 1.397 m TV"),
    ("0,500 m", "0.5 m"), ("01,200.5 m2", "1200.5 m2"), ("0,001,500 mm", "1.5 m"),
    ("2 in the bedroom", "2 in the bedroom"), ("two by the window", "two by the window"),
    ("at the foot of a bed", "at the foot of a bed"), ('"bedroom 2" is small', "bedroom 2 is small"),
])
def test_measures_become_digits_and_metres(written, plain):
    assert in_metres(written) == plain


@pytest.mark.parametrize(("written", "plain"), [
    ("2BR/1BA", "Two bedrooms and one bathroom"),
    ("3/2 ranch", "A bungalow with three bedrooms and two bathrooms"),
    ("3 bed semi, 2 recep", "Three bedrooms, a living room and a dining room"),
    ("4 bed w/ 2-car garage, w/o study", "Four bedrooms, a double garage and no study"),
    ("2\u00bd baths", "2.5 bathrooms"),
    ("A house with a kitchen/diner", "The kitchen is open to the dining room"),
    ("Bedrooms: 3\nBathrooms: 2\nStoreys: 2\nGarage: no", "Two storeys, 3 bedrooms, 2 bathrooms, no garage"),
    ("Upstairs:\n- 3 bedrooms\n- bathroom", "Three bedrooms upstairs. The bathroom is upstairs."),
    ("The ground floor has a study and a gym", "The study and the gym are downstairs"),
    ("Hi! Could you design me a cozy, bright home with three bedrooms? Thanks!", "Three bedrooms"),
    ("2 bed condo. Approx. 900 sq ft. Balcony off living room.",
     "A flat of 83.613 m2 with two bedrooms. The balcony is off the living room."),
    ("Three bedrooms and a garage, 140 m2", "A house of 140 m2 with three bedrooms and a garage"),
    ("Three bedrooms (one ensuite), two bathrooms", "3 bedrooms, 2 bathrooms. The master bedroom has an en-suite."),
    ("Two en-suite bedrooms", "Two bedrooms, each with an en-suite"),
    ("Four bedrooms, three of them upstairs", "Four bedrooms. Three bedrooms are upstairs."),
    ("The lounge is large and the study is next door", "A large living room. The study is next to the living room."),
    ("2 bed terrace", "A townhouse with two bedrooms"),
    ("Behind the study is the gym, which faces north", "The gym is behind the study. The gym is at the back."),
    ("The gym is by the study, but don't put the kitchen at the front",
     "The gym is next to the study. The kitchen is not at the front."),
    ("A top floor flat", "A flat"),
    ("The study overlooks the garden", "The study is at the back"),
    ("The study is in the NE corner", "The study is in the back right corner"),
    ("The study is neither at the front nor next to the kitchen",
     "The study is not at the front. The study is not next to the kitchen."),
    ("The study shares a wall with the living room but not with the kitchen",
     "The study is next to the living room. The study is not next to the kitchen."),
    ("There is a door between the garage and the laundry", "The laundry is off the garage"),
    ("The study is smaller than the kitchen", "The kitchen is larger than the study"),
    ("The study must not be bigger than the kitchen", "The kitchen is larger than the study"),
    ("The second bedroom is smaller than the first", "Bedroom 1 is larger than bedroom 2"),
    ("3 bedrooms. Bedrooms 2 and 3 share a wall.", "3 bedrooms. Bedroom 2 is next to bedroom 3."),
    ("Make the kitchen big and the bathroom small", "A house with a large kitchen and a small bathroom"),
    ("A house with a home office. The office is at the front.", "The study is at the front"),
    ("Kitchen 3 x 4 m study 3 x 3 m", "The kitchen is 3 by 4 m. The study is 3 m square."),
    ("A 12x14 bedroom", "A bedroom, 12 ft wide and 14 ft long"),
    ("A house with a width of 12 m and a depth of 9 m", "A house, 12 by 9 m"),
    ("At least three bedrooms. Four bedrooms.", "Four bedrooms"),
    ("3+ bedrooms", "More than two bedrooms"),
    ("A minimalist house", "A modern house"),
    ("Half a dozen bedrooms", "Six bedrooms"),
    ("North-facing kitchen, south-facing study", "The kitchen is at the back. The study is at the front."),
    ("The kitchen isn't as big as the study", "The study is larger than the kitchen"),
    ("You can get from the garage straight into the laundry", "The garage opens into the laundry"),
    ("Neither the study nor the gym should touch the kitchen",
     "The study is not next to the kitchen. The gym is not next to the kitchen."),
    ("Don't put the gym at the front. Put it at the back.", "The gym is not at the front. The gym is at the back."),
])
def test_a_wording_means_the_same_as_the_plain_one(written, plain):
    assert meaning(written) == meaning(plain)
    assert meaning(written) != meaning("A house")
    assert read_brief(written).notes == ()


TEXT = "A two-storey house.\nThe kids' room is 12' x 10'6\".\nThe kitchen is behind the living room.\n"


@pytest.mark.parametrize("saved", [
    TEXT.upper(), TEXT.lower(), TEXT.swapcase(), TEXT.replace("\n", "\r\n"), TEXT.replace("\n", "\r"),
    TEXT.replace("\n", "\n\n\n"), TEXT.replace(" ", "\u00a0"), TEXT.replace("'", "\u2019").replace('"', "\u201d"),
    TEXT.replace("'", "\u2032").replace('"', "\u2033"), TEXT.replace("-", "\u2011"), f"\ufeff{TEXT}",
    f"Smith Residence\n\n{TEXT}", f"# My dream home\n{TEXT}", TEXT.replace("living room", "living\nroom"),
], ids=range(14))
def test_the_way_a_text_was_saved_changes_nothing(saved):
    assert meaning(saved) == meaning(TEXT)


@pytest.mark.parametrize(("text", "name"), [
    ("A living room with , , and", "living_room"), ("In the bedroom", "bedroom"), ("My house\nA study", "study"),
    ("An open-plan living room of 30 m2. The space is bright.", "living_room"),
    ("A large, modern kitchen. This kitchen is 5 m wide.", "kitchen"),
    ("A guest room. The bedroom is 12 m2.", "guest_room"),
])
def test_one_room_stays_alone_however_it_is_named(text, name):
    assert [room.type for room in read_brief(text).rooms] == [name]


@pytest.mark.parametrize(("text", "low", "high"), [
    ("at least 4 bedrooms", 4, 99), ("up to 3 bedrooms", 1, 3), ("3-4 bedrooms", 3, 4),
    ("five bedrooms or more", 5, 99),
    ("fewer than two bedrooms", 1, 1), ("between 3 and 5 bedrooms. Bedroom 4 is at the back.", 4, 5),
])
def test_a_count_keeps_its_bounds(text, low, high):
    assert low <= sum("bedroom" in room.type for room in read_brief(text).rooms) <= high


@pytest.mark.parametrize("sentences", [
    ["A house 10 m wide", "The kitchen is 6 x 6 m", "The study is 5 x 5 m", "The kitchen is left of the study"],
    ["A house, 8 by 9 m", "The living room is 12 x 3 m"],
    ["A house 9 m wide", "The kitchen is 5 x 5 m", "The study is 5.5 x 6 m", "The kitchen and study are at the front"],
    ["A house of 60 m2", "The living room is 50 m2", "The kitchen is 30 m2"],
    ["The kitchen is bigger than the study", "The study is bigger than the gym", "The gym is bigger than the kitchen"],
    ["The kitchen is 10 m2", "The study is 20 m2", "The kitchen is larger than the study"],
    ["The kitchen is 10 m2", "The kitchen is 4 x 5 m"],
    ["The study is between the kitchen and the gym", "The gym is next to the kitchen"],
    ["The study is far from the kitchen", "The study opens into the kitchen"],
    ["A bungalow", "The study is upstairs"],
    ["The study is upstairs", "The study is downstairs"],
    ["At most two bedrooms", "Three bedrooms"],
    ["The kitchen is 1 m2"],
    ["The kitchen is 300 x 400 m"],
], ids=lambda sentences: sentences[-1])
def test_a_contradiction_quotes_all_its_sentences_and_no_other(sentences):
    with pytest.raises(HousewrightError) as refusal:
        read_brief(". ".join([sentences[0], "The bathroom is at the back", *sentences[1:], "The laundry is 5 m2"]))
    assert all(f'"{sentence}"' in str(refusal.value) for sentence in sentences)
    assert "bathroom" not in str(refusal.value) and "laundry" not in str(refusal.value)


def test_what_was_understood_is_told_in_plain_lines():
    brief = read_brief("A rustic L-shaped bungalow, 2 bedrooms, no study. The kitchen, 12 m2, faces north.")
    assert brief.understood == (
        "House: 1 storey, L-shaped", "Rooms: kitchen, master bedroom, bedroom, no study", "Style: rustic",
        "Kitchen: about 12 m²; at the back")


def test_a_near_miss_gets_a_suggestion_and_does_not_stop_the_rest():
    brief = read_brief("A house with a kitchn, a moat and a gym.")
    assert 'Did you mean "kitchen" for "kitchn"?' in brief.notes[0]
    assert "gym" in {room.type for room in brief.rooms}


def test_the_size_of_an_unknown_thing_falls_to_nothing_else():
    brief = read_brief("A house with a study and a 200 m2 garden. The pond is 9 m2.")
    assert brief.building.area is None and not any(room.size.sentence for room in brief.rooms)


def test_a_denied_verb_that_is_unknown_does_not_deny_its_room():
    brief = read_brief("Four bedrooms. The children should not share a bathroom.")
    assert "bathroom" in [room.type for room in brief.rooms] and "not share a bathroom" in brief.notes[0]

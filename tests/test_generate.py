import json
import os
import subprocess
import sys
from statistics import median

import pytest
from shapely import Polygon
from soundness import faults, is_adjacent, is_at, is_beside

import housewright
from housewright.engine.generate import generate_steps


@pytest.fixture(scope="module")
def default_houses():
    return housewright.generate(seed=11)


def test_the_default_gives_ten_sound_houses_best_first(default_houses):
    assert [faults(house) for house in default_houses] == [[]] * 10
    totals = [sum(dict(house.score).values()) for house in default_houses]
    assert totals == sorted(totals)
    assert len({house.rooms for house in default_houses}) == 10


def test_hallways_take_the_share_that_they_do_in_real_homes(default_houses):
    def share(house):
        areas = [(Polygon(room.polygon).area, room.type in ("hallway", "entrance")) for room in house.rooms]
        return sum(area for area, passage in areas if passage) / sum(area for area, _ in areas)

    assert 0.06 <= median(map(share, default_houses)) <= 0.14


def test_what_is_unstated_follows_the_presets(default_houses):
    assert sum(is_adjacent(house, "kitchen", "dining_room") for house in default_houses) >= 9
    assert sum(is_at(house, "entrance", "front") for house in default_houses) >= 9
    assert (
        sum(any(item.kind == "wardrobe" for item in house.items_in("master_bedroom")) for house in default_houses) >= 9
    )


def test_every_room_has_a_ceiling_lamp(default_houses):
    assert all(any(item.kind == "ceiling_lamp" for item in house.items_in(room.id))
               for house in default_houses for room in house.rooms)


def test_what_is_stated_holds_in_every_variant():
    text = ("study rightBack of house. The bathroom is in front of the study. The kitchen is next to the bedroom. "
            "The living room is not at the front. The dining room is not next to the kitchen.")
    for house in housewright.generate(text, seed=4, variants=5):
        assert faults(house) == []
        assert is_at(house, "study", "right") and is_at(house, "study", "back")
        assert is_beside(house, "bathroom", "front", "study")
        assert is_adjacent(house, "kitchen", "bedroom")
        assert not is_at(house, "living_room", "front")
        assert not is_adjacent(house, "dining_room", "kitchen")


@pytest.mark.parametrize("text", [
    "A one-bedroom flat", "Six bedrooms and four bathrooms", "A house with two rooms", "No entrance", "A bathroom",
    "A house with a pantry, a closet, a breakfast room and a shared office",
])
def test_other_programmes_are_sound(text):
    assert [faults(house) for house in housewright.generate(text, seed=5, variants=3)] == [[]] * 3


def test_an_impossible_house_is_refused_with_its_hardest_statement():
    text = "A rectangular one-bedroom flat. The bedroom is not at the front, the back, the left or the right."
    with pytest.raises(housewright.HousewrightError, match=r"hardest statement.*The bedroom is not"):
        housewright.generate(text, variants=1)


@pytest.mark.parametrize(("arguments", "cause"), [
    ({"text": None}, "text"), ({"seed": "x"}, "seed"), ({"variants": 0}, "variants"), ({"variants": 10**6}, "variants"),
    ({"style": "gothic"}, "gothic"),
])
def test_a_bad_argument_is_named(arguments, cause):
    with pytest.raises(housewright.HousewrightError, match=cause):
        housewright.generate(**arguments)


def test_ignored_words_are_warned_of_and_kept_with_the_house():
    with pytest.warns(housewright.HousewrightWarning, match="spooky"):
        (house,) = housewright.generate("A spooky study", variants=1)
    assert "spooky" in house.to_dict()["notes"][0]


def test_progress_only_moves_forward():
    shares = [progress.share for progress in generate_steps("A one-bedroom flat", variants=2)]
    assert len(shares) > 10 and shares == sorted(shares) and shares[0] >= 0 and shares[-1] < 1


def test_another_process_without_blender_gives_the_same_document():
    program = (
        "import json, sys, housewright; print(json.dumps(housewright.generate(seed=3, variants=1)[0].to_dict()));"
        "assert 'bpy' not in sys.modules"
    )
    output = subprocess.run([sys.executable, "-c", program], env={**os.environ, "PYTHONHASHSEED": "77"}, check=True,
                            capture_output=True).stdout
    assert json.loads(output) == housewright.generate(seed=3, variants=1)[0].to_dict()
    assert json.loads(output) != housewright.generate(seed=4, variants=1)[0].to_dict()

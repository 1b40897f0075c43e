"""What a description says of furniture, measured on the finished houses with shapely."""

import json
import math
import warnings

import pytest
from shapely import LineString, Point, Polygon
from soundness import base, faults, furniture_faults

import housewright
from housewright import HousewrightError
from housewright.engine.describe.reader import read_brief


class Scene:
    def __init__(self, house, room=None):
        self.house = house
        self.room = next(one for one in house.rooms if room in (None, one.type))
        self.floor = Polygon(self.room.polygon)

    def all(self, kind):
        return [item for item in self.house.items_in(self.room.id) if item.kind == kind]

    def __getattr__(self, kind):
        return self.all(kind)[0]

    def to_opening(self, item, kind):
        return min(
            base(item).distance(LineString(o.segment)) for o in self.house.openings_of(self.room.id) if o.kind == kind
        )

    def in_corner(self, item):
        return min(base(item).distance(Point(corner)) for corner in self.room.polygon) < 0.5

    def in_middle(self, item):
        return base(item).distance(self.floor.centroid) < 0.35

    def at_wall(self, item):
        return base(item).distance(self.floor.exterior) < 0.12


def gap(a, b):
    return base(a).distance(base(b))


def turn(a, b):
    """Degrees to the left of `a`'s front at which `b` lies."""
    way = math.degrees(math.atan2(b.position[1] - a.position[1], b.position[0] - a.position[0]))
    return (way - a.angle + 90 + 180) % 360 - 180


def faces(a, b):
    return abs(turn(a, b)) < 33


def is_over(a, b):
    return a.position[2] >= b.position[2] + b.size[2] and gap(a, b) < 0.12


CASES = {
    "A bedroom with a bed in the corner and two blue armchairs by the window.": lambda s: (
        s.in_corner(s.bed)
        and [(a.colour, s.to_opening(a, "window") < 1.2) for a in s.all("armchair")] == [("blue", True)] * 2
    ),
    "A bedroom with a 180 x 200 cm bed, flanked by two nightstands, one holding a candle.": lambda s: (
        s.bed.size[:2] == (1.8, 2.0)
        and sorted(turn(s.bed, n) > 0 for n in s.all("nightstand")) == [False, True]
        and s.candle.support in [n.id for n in s.all("nightstand")]
    ),
    "A guest room. At the foot of the bed is a basket, and over the dresser hangs a mirror.": lambda s: (
        gap(s.basket, s.bed) < 0.55 and faces(s.bed, s.basket) and is_over(s.mirror, s.dresser)
    ),
    "A living room. The TV is 3 m from the couch.": lambda s: (
        2.8 < gap(s.tv, s.sofa) < 3.2 and faces(s.sofa, s.tv) and faces(s.tv, s.sofa)
    ),
    "A living room with a TV on the wall, facing a sofa that is not against a wall.": lambda s: (
        s.tv.support == "wall" and faces(s.tv, s.sofa) and not s.at_wall(s.sofa)
    ),
    "A lounge with two sofas facing each other, and no TV.": lambda s: (
        faces(*s.all("sofa")) and faces(*s.all("sofa")[::-1]) and not s.all("tv") + s.all("tv_stand")
    ),
    "A living room with a table in front of the sofa, on a rug.": lambda s: (
        faces(s.sofa, s.coffee_table) and gap(s.sofa, s.coffee_table) < 1.5 and s.all("rug")
    ),
    "A dining room with seven chairs around a round table in the middle, with a chandelier above it.": lambda s: (
        len(s.all("chair")) == 7
        and all(faces(c, s.dining_table) and gap(c, s.dining_table) < 0.2 for c in s.all("chair"))
        and s.dining_table.form == "round"
        and s.in_middle(s.dining_table)
        and is_over(s.ceiling_lamp, s.dining_table)
    ),
    "A dining room with a table for ten.": lambda s: [c.parent for c in s.all("chair")] == [s.dining_table.id] * 10,
    "A kitchen with a table and two chairs in a corner.": lambda s: (
        s.in_corner(s.dining_table) and len(s.all("chair")) == 2 and s.all("counter")
    ),
    "An office with three desks, each with two monitors.": lambda s: (
        sorted(m.support for m in s.all("monitor")) == sorted([d.id for d in s.all("desk")] * 2)
        and {c.parent for c in s.all("chair")} >= {d.id for d in s.all("desk")}
    ),
    "A study with a desk against the left wall and a bookcase far from the door, filled with books.": lambda s: (
        base(s.desk).bounds[0] - s.floor.bounds[0] < 0.12
        and s.to_opening(s.bookshelf, "door") > 1.9
        and sum(b.support == s.bookshelf.id for b in s.all("book")) >= 2
    ),
    "A bedroom with a plant to the left of the dresser.": lambda s: (
        turn(s.dresser, s.plant) < 0 and gap(s.dresser, s.plant) < 1.3
    ),
    "A bathroom with a bath by the window, two sinks and no shower.": lambda s: (
        s.to_opening(s.bathtub, "window") < 1.2 and len(s.all("basin")) == 2 and not s.all("shower")
    ),
    "A hotel room with twin beds and a nightstand between them": lambda s: (
        len({bed.angle for bed in s.all("bed")}) == 1
        and [gap(s.nightstand, bed) < 0.3 for bed in s.all("bed")] == [True] * 2
    ),
    "A living room with a coffee table in front of a large sofa, and a TV facing the sofa": lambda s: (
        gap(s.sofa, s.coffee_table) + 0.5 < gap(s.sofa, s.tv) and faces(s.sofa, s.tv) and s.at_wall(s.tv_stand)
    ),
    "A room for reading": lambda s: s.all("armchair") and s.all("bookshelf") and gap(s.floor_lamp, s.armchair) < 0.6,
    "A king-size bed and a cot": lambda s: s.room.type == "bedroom" and s.bed.size[0] == 1.9 and s.all("crib"),
}


@pytest.mark.parametrize("text", CASES)
def test_what_is_stated_of_furniture_holds_in_every_variant(text):
    for house in housewright.generate(text, variants=4):
        assert len(house.rooms) == 1 and list(furniture_faults(house, house.rooms[0])) == []
        assert CASES[text](Scene(house))


def test_furniture_goes_to_the_room_that_is_named_or_else_to_where_it_belongs():
    text = (
        "The kitchen is next to the dining room and has an island. Each bedroom has a desk. A house with a piano, a "
        "fireplace in the study and no rugs."
    )
    for house in housewright.generate(text, variants=2):
        assert faults(house) == [] and not [item for item in house.items if item.kind == "rug"]
        assert Scene(house, "kitchen").all("island") and Scene(house, "study").all("fireplace")
        assert Scene(house, "bedroom").all("desk") and Scene(house, "master_bedroom").all("desk")
        assert any(item.kind == "piano" for item in house.items)


@pytest.mark.parametrize(
    "text",
    [
        "3 bed, 2 bath with a downstairs toilet",
        "A flat with a light and airy living room",
        "A house with a box room and a shower room",
        "A house with a glass roof",
    ],
)
def test_words_for_rooms_are_not_taken_for_furniture(text):
    assert [room.wanted for room in read_brief(text).rooms if room.wanted] == []


def test_the_sofa_is_the_living_room_s_even_after_a_sentence_about_another_room():
    rooms = read_brief(
        "A house with a study. The study has a piano. The TV is 3 m from the sofa. The desk is blue."
    ).rooms
    kinds = {room.type: {wish.kind for wish in room.wanted if wish.sentence} for room in rooms}
    assert (kinds["study"], kinds["living_room"]) == ({"piano", "desk"}, {"tv", "sofa"})


def test_furniture_in_a_house_s_list_is_not_put_into_the_room_listed_before_it():
    rooms = read_brief("A house with a gym and a piano").rooms
    assert [room.type for room in rooms if room.wanted] == ["living_room"]


def test_the_rest_of_a_list_of_furniture_is_still_read():
    brief = read_brief("A house with a piano, a hip roof, a dragon on the sofa, two storeys and a garage")
    assert (brief.building.roof, brief.building.storeys) == ("hip", 2) and "garage" in [
        room.type for room in brief.rooms
    ]
    assert any("dragon" in note for note in brief.notes)


@pytest.mark.parametrize(("first", "second"), [
    ("There is no wardrobe", "The wardrobe is by the door"),
    ("The desk is next to the bed", "The desk is not next to the bed"),
    ("The desk is next to the bed", "The bed is 3 m from the desk"),
    ("The desk is left of the bed", "The bed is left of the desk"),
    ("The bed is in the middle of the room", "The bed is in the corner"),
])
def test_contradictions_about_furniture_are_quoted(first, second):
    with pytest.raises(HousewrightError) as raised:
        read_brief(f"A bedroom. {first}. A plant is by the window. {second}.")
    assert first in str(raised.value) and second in str(raised.value) and "plant" not in str(raised.value)


@pytest.mark.parametrize(
    "text", ["A gym with 5000 treadmills", "A study with 2.5 desks", "A bedroom. " + "A plant. " * 400]
)
def test_too_much_furniture_is_refused(text):
    with pytest.raises(HousewrightError, match=r"most is|up to"):
        read_brief(text)


def test_a_house_that_breaks_a_wish_says_so():
    with pytest.warns(housewright.HousewrightWarning):
        houses = housewright.generate("A bedroom, 3 by 3 m. It has five beds.", variants=2)
    for house in houses:
        assert (
            any("It has five beds" in note for note in house.notes)
            and list(furniture_faults(house, house.rooms[0])) == []
        )


def test_a_size_that_no_model_has_is_reported():
    with pytest.warns(housewright.HousewrightWarning, match="5 m"):
        housewright.generate("A living room with a 5 m sofa", variants=1)


def test_wishes_last_through_storing_refurnishing_and_refining():
    text = "A bedroom with a red armchair in the corner and a lamp on the desk"
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        session = housewright.Session.from_dict(json.loads(json.dumps(housewright.Session(text, variants=3).to_dict())))
    before = session.variants[0]
    session.refurnish(0)
    after = session.variants[0]
    session.rate(0, 1)
    session.refine()
    assert after.items != before.items
    for scene in map(Scene, (after, *session.variants)):
        assert scene.armchair.colour == "red" and scene.in_corner(scene.armchair)
        assert scene.desk.id in [lamp.support for lamp in scene.all("table_lamp")]


@pytest.mark.parametrize("wanted", [
    [{"kind": "bed", "name": "a", "ties": [{"relation": "near", "other": "nobody"}]}],
    [{"kind": "bed", "name": "a", "ties": [{"relation": "astride", "other": "door"}]}],
    [{"kind": "bed", "count": "two"}], [{"kind": "bed", "size": [1, 2]}], [{"weight": 3}], "bed",
])
def test_broken_wishes_in_a_document_are_refused(wanted, small_house):
    document = small_house.to_dict()
    document["rooms"][0]["wanted"] = wanted
    with pytest.raises(HousewrightError, match='"wanted" of room 1'):
        housewright.load(document)

import json
from dataclasses import replace
from random import Random
from statistics import mean

import pytest
from soundness import faults, floor, is_adjacent, is_at

import housewright
from housewright.engine.brief import Relation
from housewright.engine.geometry import BACK, FRONT, LEFT
from housewright.engine.learn.taste import learn
from housewright.engine.learn.traits import in_words, traits

FLAT = "A one-bedroom flat. The kitchen is at the back."


@pytest.fixture(scope="module")
def stored():
    return housewright.Session(FLAT, seed=2).to_dict()


@pytest.fixture
def session(stored):
    return housewright.Session.from_dict(stored)


def steer(session, rating_of, rounds):
    for _ in range(rounds):
        for index, house in enumerate(session.variants):
            session.rate(index, rating_of(house))
        session.refine()


def test_the_traits_of_a_house_are_those_that_hold(small_house):
    found = traits(small_house)
    assert {Relation("at", "living_room", sides=(LEFT, FRONT)), Relation("corner", "kitchen", sides=(LEFT,)),
            Relation.between("kitchen", "living_room"), Relation.between("kitchen", "living_room", (BACK,)),
            Relation.between("bathroom", "bedroom", (BACK,))} <= found
    assert not {Relation("at", "bathroom", sides=(LEFT,)), Relation.between("bathroom", "bedroom")} & found


@pytest.mark.parametrize(("trait", "words"), [
    (Relation("at", "kitchen", sides=(BACK,)), "kitchen at the back"),
    (Relation("at", "kitchen", sides=(LEFT, BACK)), "kitchen in the back left corner"),
    (Relation.between("living_room", "bathroom"), "bathroom next to the living room"),
    (Relation("under_window", "bedroom", "bed"), "bed under the window in the bedroom"),
])
def test_a_trait_is_put_into_plain_words(small_house, trait, words):
    assert in_words(trait, small_house) == words


def test_a_relation_gets_no_credit_for_coming_with_a_wanted_one():
    wanted, companion = Relation("at", "kitchen", sides=(BACK,)), Relation("at", "study", sides=(LEFT,))
    rated = [({wanted, companion}, 1)] * 4 + [({wanted}, 1), ({companion}, -1)] + [(set(), -1)] * 4
    belief = learn([[(frozenset(found), rating) for found, rating in rated]], 12, Random(0)).belief
    assert belief[wanted] > 0.9 and abs(belief.get(companion, 0)) < 0.3


@pytest.mark.parametrize("seed", [0, 1])
def test_after_two_rounds_of_dislikes_no_living_room_is_in_a_left_corner(seed):
    def in_left_corner(house):
        return is_at(house, "living_room", "left") and any(
            is_at(house, "living_room", end) for end in ("front", "back")
        )

    session = housewright.Session("", seed=seed)
    assert any(map(in_left_corner, session.variants))
    steer(session, lambda house: -in_left_corner(house), 2)
    assert not any(map(in_left_corner, session.variants))


def test_a_hidden_wish_is_learned_and_named_while_the_description_holds(session):
    def wish(house):
        return is_adjacent(house, "bathroom", "kitchen")

    assert 0 < sum(map(wish, session.variants)) <= 6
    steer(session, lambda house: 1 if wish(house) else -1, 2)
    assert sum(map(wish, session.variants)) >= 9
    assert "bathroom next to the kitchen" in session.learned()[0]
    assert all(is_at(house, "kitchen", "back") and not faults(house) for house in session.variants)


def test_most_new_variants_are_relatives_of_the_liked_one_and_none_is_a_copy(session):
    def kinship(house):
        mine, theirs = ({t for t in traits(one) if t.kind in ("at", "adjacent")} for one in (house, liked))
        return len(mine & theirs) / len(mine | theirs)

    liked, *others = session.variants
    session.rate(0, 1)
    session.refine()
    assert mean(map(kinship, session.variants)) > mean(map(kinship, others)) + 0.15
    assert liked not in session.variants and len({house.rooms for house in session.variants}) >= 7


@pytest.mark.parametrize("rating", [0, 1, -1])
def test_a_round_without_contrast_still_gives_ten_new_sound_houses(session, rating):
    before = session.variants
    steer(session, lambda house: rating, 1)
    assert [faults(house) for house in session.variants] == [[]] * 10
    assert not set(before) & set(session.variants) and len({house.rooms for house in session.variants}) >= 7


def test_furniture_is_learned_in_a_single_room():
    def wish(house):
        return Relation("under_window", "master_bedroom", "bed") in traits(house)

    session = housewright.Session("A master bedroom", seed=1)
    assert sum(map(wish, session.variants)) <= 3
    steer(session, lambda house: 1 if wish(house) else -1, 4)
    assert sum(map(wish, session.variants)) >= 8
    assert "bed under the window in the master bedroom" in session.learned()[0]


def test_sizes_are_learned(session):
    def size(house):
        return floor(house, "bedroom").area

    before = mean(map(size, session.variants))
    steer(session, lambda house: 1 if size(house) > 13.2 else -1, 3)
    assert mean(map(size, session.variants)) > before + 1.5


def test_refurnishing_changes_one_room_and_keeps_it_sound(session):
    before = session.variants[3]
    session.refurnish(3, "living_room")
    after = session.variants[3]
    assert [room.id for room in after.rooms if after.items_in(room.id) != before.items_in(room.id)] == ["living_room"]
    assert replace(after, items=before.items) == before and faults(after) == []


def test_a_locked_room_keeps_its_furniture_also_into_the_next_round(session):
    before = session.variants[1]
    session.lock(1, "bedroom")
    with pytest.raises(housewright.HousewrightError, match="bedroom is locked"):
        session.refurnish(1, "bedroom")
    session.refurnish(1)
    session.rate(1, 1)
    session.refine()
    heir = session.variants[0]
    assert heir.items_in("bedroom") == before.items_in("bedroom") and heir.items != before.items
    assert session.locked(0) == {"bedroom"} and len(session.variants) == 10


def test_refining_from_an_earlier_round_loses_no_later_one(session):
    session.rate(4, -1)
    session.refine()
    second = session.variants
    session.go_to(1)
    assert session.ratings[4] == -1
    session.refine()
    assert (session.round, session.rounds_made) == (3, 3)
    session.go_to(2)
    assert session.variants == second


def test_the_limit_of_rounds_can_be_raised(session):
    assert session.round_limit == 20
    session.round_limit = 1
    with pytest.raises(housewright.HousewrightError, match="limit"):
        session.refine()
    session.round_limit = 2
    session.refine()
    assert session.round == 2


def test_a_stored_session_goes_on_as_the_live_one_does(session):
    session.rate(0, 1)
    session.rate(5, -1)
    reopened = housewright.Session.from_dict(json.loads(json.dumps(session.to_dict())))
    session.refine()
    reopened.refine()
    assert reopened.to_dict() == session.to_dict()


def test_a_session_refines_without_the_planners_hints(stored):
    session = housewright.Session.from_dict(
        {**stored, "rounds": [{**stored["rounds"][0], "floors": ["?", [1], None, 3, {}] * 2}]}
    )
    steer(session, lambda house: 1, 1)
    assert len(session.variants) == 10


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"version": 2}, "newer"),
        ({"rounds": []}, "damaged"),
        ({"round": 9}, "damaged"),
        ({"format": "x"}, "not a stored"),
    ],
)
def test_a_bad_stored_session_is_refused(stored, change, cause):
    with pytest.raises(housewright.HousewrightError, match=cause):
        housewright.Session.from_dict({**stored, **change})


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda s: s.rate(10, 1), "index"),
        (lambda s: s.rate(0, 5), "rating"),
        (lambda s: s.rate(0, "LIKE"), "rating"),
        (lambda s: s.go_to(2), "round"),
        (lambda s: s.refurnish(0, "attic"), "attic"),
        (lambda s: s.lock(0, "attic"), "attic"),
    ],
)
def test_a_bad_call_names_its_cause_and_changes_nothing(session, stored, call, cause):
    with pytest.raises(housewright.HousewrightError, match=cause):
        call(session)
    assert session.to_dict() == stored

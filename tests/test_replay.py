"""A replay tells what the generator really did, and says so where it cannot."""

import re
from dataclasses import replace

import pytest

import housewright
from housewright import Session
from housewright.engine.formats.drawing.marks import Fill, Line, Text, ink
from housewright.engine.furnish.bays import bay_of
from housewright.engine.furnish.room_state import RoomState
from housewright.engine.geometry import bounds, footprint
from housewright.engine.model import Furnishing
from housewright.engine.plan.placement import delete_strips
from housewright.engine.progress import finish
from housewright.engine.recording import is_recording, recording
from housewright.engine.rects import around, grown, sides, within
from housewright.engine.replay import story
from housewright.engine.replay.planning import empty_strips
from housewright.engine.rooms import room_labels

SMALL = "A small house with one bedroom."


@pytest.fixture(scope="module")
def stored():
    return Session(SMALL, seed=1, variants=2).to_dict()


@pytest.fixture
def session(stored):
    return Session.from_dict(stored)


@pytest.fixture(scope="module")
def replay(stored):
    return replayed(Session.from_dict(stored))


def replayed(session, index=0):
    return finish(story.replay_steps(session, index))


def stages(replay, room=""):
    return list(dict.fromkeys(step.stage for step in replay.steps if step.room == room))


def outlined(step, name):
    return [bounds(mark.points) for mark in step.draw()
            if isinstance(mark, Line) and mark.colour == ink(name) and len(mark.points) == 5]


def rounded(rect):
    return tuple(round(side, 2) for side in rect)


def test_recording_changes_no_house_and_is_off_otherwise(session):
    heard = []
    with recording(heard.append):
        assert housewright.generate(SMALL, seed=1, variants=2) == session.variants
    house = session.variants[0]
    assert heard and RoomState(bay_of(house, house.rooms[0])).trail is None


def test_other_work_between_two_slices_is_not_recorded(session):
    assert not any(is_recording() for _ in story.replay_steps(session, 1))


def test_the_stages_come_in_the_order_in_which_they_happened(replay):
    told = stages(replay)
    assert [stage for stage in told if stage != "Hallway"] == [
        "Outline", "Placed rooms", "Deleted strips", "Expansion", "Local moves", "Walls relaxed", "Doors", "Windows",
        "Finished"]
    hallway = next(step for step in replay.steps if step.stage == "Hallway")
    assert told.index("Hallway") == (1 if "came first" in hallway.caption else told.index("Expansion") + 1)
    assert not replay.notes


def test_rooms_are_placed_one_by_one_with_their_names(replay, session):
    house = session.variants[0]
    placing = [step for step in replay.steps if step.stage == "Placed rooms"]
    names = {name for room, name in room_labels(house).items() if house.room(room).type != "hallway"}
    assert {step.caption.split(",")[0] for step in placing} == names
    written = {word for mark in placing[-1].draw() if isinstance(mark, Text) for word in mark.text.split()}
    assert written == {word for name in names for word in name.split()}


def test_the_strips_that_are_shown_are_those_that_are_deleted():
    rects = [(1, 0, 3, 2), (5, 1, 6, 4), (2, 6, 4, 7)]
    assert empty_strips(rects, (0, 0, 8, 7)) == [(0, 0, 1, 7), (4, 0, 5, 7), (6, 0, 8, 7), (0, 4, 8, 6)]
    assert sides(around(delete_strips(rects))) == (8 - 4, 7 - 2)


def test_the_relaxed_walls_are_those_of_the_house(replay, session):
    (step,) = (step for step in replay.steps if step.stage == "Walls relaxed")
    floors = {rounded(bounds(mark.points)) for mark in step.draw() if isinstance(mark, Fill)}
    boxes = [room for room in session.variants[0].rooms if len(room.polygon) == 4 and room.type != "hallway"]
    assert boxes and all(rounded(bounds(room.polygon)) in floors for room in boxes)


def test_every_item_arrives_in_a_step_where_the_house_has_it(replay, session):
    house = session.variants[0]
    for room in house.rooms:
        made = [rect for step in replay.steps if step.room == room.id for rect in outlined(step, "fresh")]
        assert stages(replay, room.id)[0] == "Clear spaces"
        assert all(any(rect == pytest.approx(bounds(footprint(item)), abs=2e-3) for rect in made)
                   for item in house.items_in(room.id))


def test_every_conflict_is_drawn_and_ends_resolved_or_dropped(replay):
    pairs = [(step, after) for step, after in zip(replay.steps, replay.steps[1:], strict=False)
             if step.stage == "Conflict"]
    assert len(pairs) > 3
    for step, after in pairs:
        assert after.stage in ("Conflict", "Resolved", "Dropped") and outlined(step, "conflict")
        has_overlap = any(isinstance(mark, Fill) and mark.colour == ink("conflict") for mark in step.draw())
        assert has_overlap == ("runs into" in step.caption) and "an obstacle" not in step.caption


def test_a_slide_is_as_long_as_its_caption_says(replay):
    slides = [(step, float(found[1])) for step in replay.steps
              if step.stage == "Resolved" and (found := re.search(r"it slides ([\d.]+) m", step.caption))]
    assert slides
    for step, length in slides:
        old, new = outlined(step, "conflict")[0], outlined(step, "fresh")[0]
        assert ((old[0] - new[0]) ** 2 + (old[1] - new[1]) ** 2) ** 0.5 == pytest.approx(length, abs=0.011)


def test_every_storey_is_replayed_and_the_plan_lies_on_the_sheet():
    replay = replayed(Session("A small two-storey house with two bedrooms.", seed=2, variants=1))
    for stage in ("Placed rooms", "Expansion", "Walls relaxed", "Windows", "Clear spaces"):
        assert {step.storey for step in replay.steps if step.stage == stage} == {0, 1}
    assert "First floor: Expansion" in [replay.steps[number].chapter for number in replay.chapters()]
    marks = [mark for step in replay.steps if step.draw and not step.room for mark in step.draw()]
    assert all(within(bounds(mark.points), grown(replay.sheet, 0.01)) for mark in marks if not isinstance(mark, Text))


def test_a_lone_untidy_room_with_stated_furniture_is_replayed():
    replay = replayed(Session("A dining room with a piano next to the window.", variants=1,
                              furnishing=Furnishing(untidiness=1.0)))
    told = stages(replay, "dining_room")
    assert not replay.notes and "Stated furniture" in told and told[-2:] == ["Moved", "Litter"]


def test_a_refined_variant_starts_from_its_parent_unless_the_ratings_have_changed(session):
    session.rate(0, 1)
    session.refine()
    replays = [replayed(session, index) for index in (0, 1)]
    assert not any(replay.notes for replay in replays)
    index = next(index for index, replay in enumerate(replays) if replay.steps[0].stage == "Parent")
    session.go_to(1)
    session.rate(0, -1)
    session.go_to(2)
    changed = replayed(session, index)
    assert changed.notes[0] == story.NOT_REFINED_AGAIN and stages(changed) == ["Not replayed", "Finished"]


def test_a_refurnished_room_is_named_and_the_others_are_replayed(session):
    session.refurnish(0, "bathroom")
    replay = replayed(session)
    assert stages(replay, "bathroom") == ["Clear spaces", "Not replayed"]
    assert len(replay.notes) == 1 and "in: bathroom." in replay.notes[0]
    assert "Template" in stages(replay, "kitchen")


def test_other_slider_settings_are_replayed(session):
    session.furnish_with(0, Furnishing(fullness=0.2, clutter=0.1))
    replay = replayed(session)
    assert not replay.notes and not {"Changed since", "Not replayed"} & {step.stage for step in replay.steps}


def test_an_edit_is_shown_after_the_replay_of_its_room(session):
    house = session.variants[0]
    sofa = next(item for item in house.items if item.kind == "sofa")
    moved = replace(sofa, position=(sofa.position[0] + 0.3, *sofa.position[1:]), pinned=True)
    session.edit(0, replace(house, items=tuple(moved if item == sofa else item for item in house.items)))
    last = [step for step in replayed(session).steps if step.room == sofa.room][-1]
    assert last.stage == "Changed since"
    assert (outlined(last, "conflict"), outlined(last, "fresh")) == ([bounds(footprint(sofa))],
                                                                     [bounds(footprint(moved))])


@pytest.mark.parametrize("description", [SMALL, "A house of 5 square metres with nine bedrooms."])
def test_a_plan_that_its_seed_no_longer_gives_is_not_invented(stored, description):
    (first,) = stored["rounds"]
    houses = [{**house, "description": description} for house in first["houses"]]
    replay = replayed(Session.from_dict({**stored, "seed": 77, "rounds": [{**first, "houses": houses}]}))
    assert replay.notes == (story.NOT_AGAIN,) and stages(replay) == ["Not replayed", "Finished"]
    assert "Template" in stages(replay, "kitchen")


def test_a_brought_plan_has_no_planning_but_its_furniture_is_replayed(small_house):
    session = finish(Session.plan_steps(replace(small_house, items=()), variants=2))
    replays = [replayed(session, 0), replayed(session, 1)]
    session.rate(0, 1)
    session.refine()
    for replay in (*replays, replayed(session, 0)):
        assert replay.notes == (story.BROUGHT,) and "Template" in stages(replay, "bedroom")


def test_a_basement_is_not_called_the_ground_floor(small_house):
    cellar = replace(small_house.rooms[0], id="cellar", type="storage", storey=1)
    house = replace(small_house, items=(), rooms=(*small_house.rooms, cellar))
    house = replace(house, storeys=(replace(house.storeys[0], elevation=-2.9), house.storeys[0]),
                    rooms=tuple(replace(room, storey=1 - room.storey) for room in house.rooms))
    replay = replayed(finish(Session.plan_steps(house, variants=1)))
    assert [step.place for step in replay.steps[:2]] == ["Basement", "Ground floor"]


def test_furniture_that_was_brought_is_shown_as_it_stands(small_house):
    replay = replayed(finish(Session.plan_steps(small_house, variants=1)))
    assert stages(replay, "living_room") == ["Clear spaces", "Not replayed"] and "living room" in replay.notes[1]

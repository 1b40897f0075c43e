import json
from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import housewright
from housewright.engine.formats.document import to_json
from housewright.engine.formats.files import replacing
from housewright.engine.model import Stair


def test_a_house_comes_back_whole(small_house):
    stair = Stair("hallway", "storage", ((0, 0), (1, 0), (1, 3)), ((0, 0), (1, 0)), ((1, 3), (0, 3)))
    house = replace(small_house, stairs=(stair,), seed=7, notes=("Café",), score=(("shapes", 1.5),))
    assert housewright.load(house.to_dict()) == house
    assert json.loads(to_json(house)) == house.to_dict()


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
def test_a_file_is_read_however_it_was_saved(small_house, tmp_path, encoding):
    house = replace(small_house, description="Café")
    (tmp_path / "house.json").write_bytes(json.dumps(house.to_dict(), ensure_ascii=False).encode(encoding))
    assert housewright.load(tmp_path / "house.json") == house


def test_a_plan_needs_no_items_or_stairs(small_house):
    plan = {key: value for key, value in small_house.to_dict().items() if key not in ("items", "stairs")}
    assert housewright.load(plan) == replace(small_house, items=())


@pytest.mark.parametrize(("spoil", "cause"), [
    (lambda d: d.update(version=2), "Update Housewright"),
    (lambda d: d.pop("format"), "not a house document"),
    (lambda d: d["rooms"][1].pop("polygon"), r"polygon.*kitchen"),
    (lambda d: d["rooms"][1].update(storey=3), r"kitchen.*storey 3"),
    (lambda d: d["rooms"][1].update(id="hallway"), r"2 rooms.*hallway"),
    (lambda d: d["openings"][0].update(rooms=["attic"]), r"front_door.*attic"),
    (lambda d: d["items"][0].update(size=[1, float("nan"), 1]), "size"),
    (lambda d: d["items"][0].update(support=d["items"][0]["id"]), "itself"),
])
def test_a_broken_document_names_what_is_wrong(small_house, spoil, cause):
    document = small_house.to_dict()
    spoil(document)
    with pytest.raises(housewright.HousewrightError, match=cause):
        housewright.load(document)


def test_a_missing_or_garbled_file_is_named(tmp_path):
    (tmp_path / "garbled.json").write_text("{")
    for name, cause in (("missing.json", "no such file"), ("garbled.json", "not valid JSON")):
        with pytest.raises(housewright.HousewrightError, match=f"{name}.*{cause}"):
            housewright.load(tmp_path / name)


JSON = st.recursive(st.none() | st.booleans() | st.floats() | st.integers() | st.text(max_size=3),
                    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(st.text(max_size=2), inner, max_size=2))


@settings(max_examples=200, deadline=None, derandomize=True)
@given(st.data(), JSON)
def test_any_wrong_value_is_refused_or_kept(small_house, data, value):
    document = small_house.to_dict()
    table = data.draw(
        st.sampled_from([document, *(document[key][0] for key in ("storeys", "rooms", "openings", "items"))])
    )
    table[data.draw(st.sampled_from(sorted(table)))] = value
    try:
        house = housewright.load(document)
    except housewright.HousewrightError:
        return
    assert housewright.load(json.loads(to_json(house))) == house


def test_a_failed_write_leaves_the_old_file(tmp_path):
    (tmp_path / "house.json").write_text("old")
    with pytest.raises(housewright.HousewrightError, match="no space"), replacing(tmp_path / "house.json") as scratch:
        scratch.write_text("half")
        raise OSError(28, "No space left on device")
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [("house.json", "old")]

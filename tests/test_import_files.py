"""Opening a plan's file: whatever its format, its name and its encoding, and however it is broken."""

import json
import zipfile

import pytest
from sweet_homes import FLAT, LEFT, SHELL, home, level, room, walls, zipped

import housewright
from housewright.cli import main
from housewright.engine.formats.sweet_home import source


@pytest.fixture(scope="module")
def flat(tmp_path_factory):
    return housewright.load(zipped(tmp_path_factory.mktemp("homes") / "flat.sh3d", {"Home.xml": FLAT, "0": "a model"}))


def refusal(path, content=None):
    if content is not None:
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
    with pytest.raises(housewright.HousewrightError) as caught:
        housewright.load(path)
    assert path.name in str(caught.value)
    return str(caught.value)


@pytest.mark.parametrize("name", ["plan.json", "plan.sh3d", "plan.xml", "plan"])
def test_the_content_tells_the_format(tmp_path, flat, name):
    path = tmp_path / name
    assert housewright.load(zipped(path, {"Home": b"\xac\xed", "Home.xml": FLAT})) == flat
    for text in (FLAT, json.dumps(flat.to_dict())):
        path.write_text(text, "utf-8")
        assert housewright.load(str(path)) == flat


@pytest.mark.parametrize(("encoding", "declared"), [
    ("utf-8-sig", ""), ("utf-16", ""), ("utf-16-be", "UTF-16"), ("cp1252", "UTF-8"), ("cp850", "IBM850"),
    ("utf-8", "ISO-8859-1"), ("utf-8", "no-such-encoding")])
def test_the_xml_may_be_in_any_encoding(tmp_path, flat, encoding, declared):
    text = FLAT.replace("?>", f" encoding='{declared}'?>" if declared else "?>").replace("\n", "\r\n")
    (tmp_path / "home.xml").write_bytes(text.encode(encoding))
    assert housewright.load(tmp_path / "home.xml") == flat


def test_a_home_that_was_zipped_again_by_hand_opens(tmp_path, flat):
    assert housewright.load(zipped(tmp_path / "a.zip", {"__MACOSX/._Home.xml": "", "flat/Home.xml": FLAT})) == flat


@pytest.mark.parametrize("entries", [{"Home": b"\xac\xed\x00\x05sr"}, {"0": "a model"}])
def test_a_file_without_home_xml_is_to_be_saved_again(tmp_path, entries):
    message = refusal(zipped(tmp_path / "old.sh3d", entries))
    assert "no Home.xml" in message and "save it again" in message


def test_a_zip_that_is_cut_short_or_altered_is_called_damaged(tmp_path):
    data = zipped(tmp_path / "flat.sh3d", {"Home.xml": FLAT}).read_bytes()
    for broken in (data[:4], data[:200], data[:-10], data[:60] + bytes(40) + data[100:]):
        assert "damaged" in refusal(tmp_path / "flat.sh3d", broken)


def test_no_more_than_the_cap_is_unpacked(tmp_path, monkeypatch):
    monkeypatch.setattr(source, "MOST_BYTES", 2**20)
    path = zipped(tmp_path / "large.sh3d", {"Home.xml": FLAT + " " * 2**21})
    assert "larger than 1 MB unpacked" in refusal(path)
    understated = path.read_bytes().replace((len(FLAT.encode()) + 2**21).to_bytes(4, "little"), b"\x10\0\0\0")
    assert "damaged" in refusal(path, understated)
    assert "not zipped as" in refusal(zipped(path, {"Home.xml": FLAT}, zipfile.ZIP_BZIP2))


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
@pytest.mark.parametrize("declaration", ['<!ENTITY a "aaaa"><!ENTITY b "&a;&a;&a;">', '<!ENTITY b SYSTEM "other.txt">',
                                         '<!ATTLIST point name CDATA "long">'])
def test_entities_are_not_expanded(tmp_path, declaration, encoding):
    text = FLAT.replace("?>", f"?><!DOCTYPE home [{declaration}]>").replace("Séjour", "&b;")
    assert "entities" in refusal(tmp_path / "home.xml", text.encode(encoding))


def test_a_document_type_alone_is_harmless(tmp_path, flat):
    (tmp_path / "home.xml").write_text(FLAT.replace("?>", '?><!DOCTYPE home SYSTEM "SweetHome3D.dtd">'), "utf-8")
    assert housewright.load(tmp_path / "home.xml") == flat


@pytest.mark.parametrize(("text", "cause"), [
    ("", "is empty"),
    (FLAT[:-30], "not valid XML"),
    ("<svg/>", "starts with <svg>"),
    (home(), "no rooms"),
    (home(walls((0, 0), (500, 0))), "no rooms"),
    (home("<furnitureGroup>" * 200, "</furnitureGroup>" * 200), "nested 100 deep"),
    (home(SHELL, room("Hall", [("1,5", 0), *LEFT])), "\"x\" of a <point> must be a number"),
    (home(SHELL, room("Hall", [(0, "NaN"), *LEFT])), "\"y\" of a <point> must be a number"),
    (home("<wall id='wall3' xStart='0'/>"), '"yStart" is missing from the <wall> "wall3"'),
    (home(level("Ground", 0), room("Hall", LEFT, level="Loft")), 'the level "Loft"'),
    (home(SHELL * 300), "4000 corners"),
], ids=lambda value: value[-24:])
def test_a_broken_home_is_refused_with_the_cause(tmp_path, text, cause):
    assert cause in refusal(tmp_path / "home.xml", text)


def test_the_command_and_the_function_furnish_a_home_alike(tmp_path, capsys):
    text = FLAT.replace("</home>", room("Garden", [(0, 500), (800, 500), (800, 900)]) + "</home>")
    path = zipped(tmp_path / "flat.sh3d", {"Home.xml": text})
    assert main(["furnish", str(path), "--seed", "3", "-o", str(tmp_path / "flat.json")]) == 0
    assert 'note: Left out "Garden"' in capsys.readouterr().err
    house = housewright.furnish(path, seed=3)
    assert housewright.load(tmp_path / "flat.json") == house
    assert {("Séjour", "sofa"), ("Chambre #1", "bed")} <= {(item.room, item.kind) for item in house.items}


def test_the_command_refuses_an_old_file(tmp_path, capsys):
    path = zipped(tmp_path / "old.sh3d", {"Home": b"\xac\xed\x00\x05"})
    assert main(["furnish", str(path), "-o", str(tmp_path / "old.json")]) == 2
    assert "save it again" in capsys.readouterr().err and not (tmp_path / "old.json").exists()

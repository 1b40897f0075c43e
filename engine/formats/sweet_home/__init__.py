"""Reads the plan of a Sweet Home 3D home."""

from xml.etree.ElementTree import Element

from ...model import AUTO, House
from ..document import from_document
from ..files import FilePath


def read_home(home: Element, path: FilePath) -> House:
    levels = [level.get("id") for level in home.iter("level")] or [None]
    rooms = [{"id": f"{room.get('name', 'Room')} {number}", "type": AUTO, "storey": levels.index(room.get("level")),
              "polygon": [(float(point.attrib["x"]) / 100, -float(point.attrib["y"]) / 100)
                          for point in room.iter("point")]} for number, room in enumerate(home.iter("room"), 1)]
    storeys = [{"elevation": 2.7 * number, "height": 2.5} for number in range(len(levels))]
    return from_document({"format": "housewright", "version": 1, "storeys": storeys, "rooms": rooms, "openings": []})

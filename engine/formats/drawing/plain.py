"""Text from the user, made safe to show: in a drawing, a label, a name or a terminal."""

import re

from ...errors import DocumentError
from ...model import House

# Controls, halves of surrogate pairs, what XML forbids, and the marks that reverse the text after them.
UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")
BREAKS = re.compile("[\t-\r\x85\u2028\u2029]+")


def one_line(text: str) -> str:
    return UNPRINTABLE.sub("\ufffd", BREAKS.sub(" ", text))


def check_ids(house: House) -> None:
    """JSON can spell half of a surrogate pair, which cannot be encoded and crashes Blender."""
    words = [word for room in house.rooms for word in (room.id, room.type)]
    words += [word for item in house.items for word in (item.id, item.kind, item.form, item.colour)]
    for word in (*words, *(opening.id for opening in house.openings)):
        if re.search("[\ud800-\udfff]", word):
            raise DocumentError(f"{word[:60]!a} is not text: it has half of a surrogate pair.")

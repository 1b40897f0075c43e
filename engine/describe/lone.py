"""Whether a text is about one room alone."""

from ..presets import read_preset
from ..rooms import BEDROOM, HALLWAY, room_type
from .phrases import type_name
from .statements import Reading


def lone_room(reading: Reading) -> str | None:
    """The type of the one room that a text with no building names, however often."""
    mentions = [mention for mention in reading.mentions if not mention.denied or not mention.is_room]
    if not reading.mentions and reading.names_a_room:
        plain: str = read_preset("house")["plain_room"]
        return plain
    if not mentions or any(not statement.is_loose for statement in reading.statements):
        return None
    if len(mentions) < len(reading.mentions) and mentions[0] is not reading.mentions[0]:
        return None  # "No study, and a laundry" is about a house.
    if any(not m.is_room or m.plural or m.more or m.ordinal or m.level or m.number is not None or m.determiner == "all"
           for m in mentions):
        return None
    first = room_type(type_name(mentions[0].noun))
    # "A guest room... The bedroom..." names one room twice.
    same = {mentions[0].noun, first.name, first.like, BEDROOM if first.is_bedroom else ""}
    is_one = all(m.noun == mentions[0].noun or (m.noun in same and not m.is_new) for m in mentions)
    is_denied = any(m.denied and m.noun in same for m in reading.mentions)
    return first.name if is_one and not is_denied and first.name != HALLWAY and not first.is_outdoor else None

"""How many rooms of each type the house has: what is stated, and what such a home needs."""

import math
from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from ..errors import DescriptionError
from ..presets import read_preset
from ..rooms import BEDROOM, ENTRANCE, HALLWAY, MASTER_BEDROOM, room_type, room_types
from .phrases import EN_SUITE, ROOMS_IN_ALL, Mention
from .quoting import quoted

MOST_BY_AREA = 24  # Bedrooms, where only a floor area says how many.


class Inventory(NamedTuple):
    counts: Counter[str]  # Without the hallway.
    asked: Counter[str]  # How many of each the text calls for; the rest are only usual.
    counted: frozenset[str]  # The types of which the text allows no more.


def count_rooms(mentions: list[Mention], area: float | None) -> Inventory:
    """Until the end, BEDROOM counts bedrooms of every type."""
    house = read_preset("house")
    rooms = [mention for mention in mentions if mention.is_room and mention.noun not in (HALLWAY, EN_SUITE)]
    total = _agreed([mention for mention in mentions if mention.noun == ROOMS_IN_ALL and not mention.placed])
    exact, least = _stated(rooms)
    if "bathroom" in exact:  # "A bathroom and an en-suite" are two.
        exact["bathroom"] += sum(_whole(m) for m in mentions if m.noun == EN_SUITE and m.is_new and not m.owner
                                 and any(other.noun == "bathroom" for other in m.listed_with))
    if least["double_garage"] or exact.get("double_garage"):
        least["garage"] = 0  # "The garage" is that one.
    counts = Counter({**least, **exact})
    asked = counts.copy()
    if total:
        counts[ENTRANCE] = exact.get(ENTRANCE, 1)
        _fill_to_total(counts, exact, total)
        asked = counts.copy()
    elif any(exact.values()) or _is_full_list(rooms) or area:
        if BEDROOM not in exact and not _is_full_list(rooms):
            usual = _bedrooms_for(area) if area else house["usual_bedrooms"]
            counts[BEDROOM] = max(counts[BEDROOM], usual, counts["bathroom"])
        for name, needs in house["needs"].items():
            counts[name] = exact.get(name, max(counts[name], needs[min(counts[BEDROOM], len(needs) - 1)]))
    else:
        _add_default_rooms(counts, exact)
    if BEDROOM in exact or total or asked[BEDROOM] > 1:
        asked[MASTER_BEDROOM] = max(1, asked[MASTER_BEDROOM])
    if counts[BEDROOM] - _special_bedrooms(counts) > 1:
        counts[MASTER_BEDROOM] = exact.get(MASTER_BEDROOM, max(1, counts[MASTER_BEDROOM]))
    counts[BEDROOM] -= _special_bedrooms(counts)
    _check_size(counts)
    present = Counter({name: counts[name] for name in room_types() if counts[name] > 0})
    unlimited = {m.noun for m in rooms if m.bounds and m.bounds.high == math.inf} - {
        m.noun for m in rooms if m.number is not None and not m.placed and _most(m) < math.inf}
    return Inventory(present, asked, frozenset(room_types() if total else exact.keys() - unlimited))


def _bedrooms_for(area: float) -> int:
    size = read_preset("house")["size"]
    beyond = int(max(0.0, area - size["bedrooms_from"][-1]) // size["then"])
    return min(MOST_BY_AREA, sum(area >= start for start in size["bedrooms_from"]) + beyond)


def _special_bedrooms(counts: Counter[str]) -> int:
    return sum(count for name, count in counts.items() if name != BEDROOM and room_type(name).is_bedroom)


def _stated(rooms: list[Mention]) -> tuple[dict[str, int], Counter[str]]:
    """The counts that the text fixes, and the least that its mentions call for."""
    exact: dict[str, int] = {}
    least: Counter[str] = Counter()
    for name in dict.fromkeys(mention.noun for mention in rooms):
        mentions = [mention for mention in rooms if mention.noun == name]
        present = [mention for mention in mentions if not mention.denied]
        counted = [m for m in mentions if not m.more and not m.placed and (m.denied or m.number is not None)]
        placed = sum(_whole(m) for m in present if m.placed and not m.more and m.number is not None)
        more = sum(_whole(m) for m in present if m.more)
        apart = sum(_whole(m) for m in present if m.is_new and not m.more and (m.level or m.owner))
        least[name] = max([placed, apart, *(_fewest(m) for m in present if not m.more and not m.bounds)])
        if (stated := _agreed(counted)) and stated.bounds:
            spans = [m.bounds for m in counted if m.bounds]
            low, high = max(span.low for span in spans), min(span.high for span in spans)
            if least[name] > high:
                raise DescriptionError(_clash(min(counted, key=_most), max(present, key=_fewest)))
            exact[name] = int(max(least[name], low or high)) + more
        elif stated:
            exact[name] = _whole(stated) + more
            if least[name] > exact[name]:
                other = max(present, key=_fewest)
                raise DescriptionError(_clash(stated, other))
        elif placed or more:
            named = len({m.noun for m in rooms if name == BEDROOM and m.noun != name and room_type(m.noun).is_bedroom})
            exact[name] = max(1 if more else 0, least[name] + named) + more
        if any(m.number is not None and m.number % 1 for m in present):
            least["wc"] = max(1, least["wc"])  # "2.5 bathrooms"
    _count_bedrooms_together(rooms, exact, least)
    return exact, least


def _count_bedrooms_together(rooms: list[Mention], exact: dict[str, int], least: Counter[str]) -> None:
    special = _special_bedrooms(Counter({**least, **exact}))
    plain = next((m for m in rooms if m.noun == BEDROOM and (m.denied or m.number is not None) and not m.more), None)
    if BEDROOM not in exact:
        least[BEDROOM] += special
    elif plain:
        # "Two bedrooms and a guest room" are three; "three bedrooms. The guest room..." are three too.
        exact[BEDROOM] += sum(_whole(m) for m in plain.listed_with if m.is_room and m.is_new and m.noun != BEDROOM
                              and room_type(m.noun).is_bedroom)
        if exact[BEDROOM] < special:
            raise DescriptionError(_clash(plain, next(m for m in rooms if m.noun != BEDROOM and not m.denied
                                                      and room_type(m.noun).is_bedroom)))
    else:
        exact[BEDROOM] = max(exact[BEDROOM], special)


def _whole(mention: Mention) -> int:
    if mention.denied:
        return 0
    number = 1.0 if mention.number is None else mention.number
    most = read_preset("house")["limits"]["rooms"]
    if number > most:
        raise DescriptionError(f'"{mention.text[:60]}" is too many: a house can have at most {most} rooms.')
    if number % 1 and (mention.noun != "bathroom" or number % 1 != 0.5):
        raise DescriptionError(f'"{mention.text}" is not a whole number of rooms.')
    return int(number)


def _fewest(mention: Mention) -> int:
    return _whole(mention) if mention.number is not None else mention.ordinal or 1 + mention.plural


def _agreed(counts: list[Mention]) -> Mention | None:
    """The count that holds: an exact one before a bound."""
    if not counts:
        return None
    floor, ceiling = max(counts, key=_least), min(counts, key=_most)
    if _least(floor) > _most(ceiling):
        raise DescriptionError(_clash(*sorted((floor, ceiling), key=counts.index)))
    return next((count for count in counts if not count.bounds), floor)


def _least(mention: Mention) -> float:
    return _whole(mention) if not mention.bounds or mention.bounds.low else 0


def _most(mention: Mention) -> float:
    return mention.bounds.high if mention.bounds else _whole(mention)


def _clash(a: Mention, b: Mention) -> str:
    first, second = (m.text if m.determiner == "no" or not m.denied else f"not {m.text}" for m in (a, b))
    quotes = quoted(sentence for sentence in (a.sentence, b.sentence) if sentence not in ("", a.text, b.text))
    return (f'The description asks for both "{first}" and "{second}", which cannot both hold'
            f'{": " * bool(quotes)}{quotes}.')


def _is_full_list(rooms: list[Mention]) -> bool:
    """As in "a house with a bedroom, a kitchen and a bathroom", where "a" is a count."""
    return any(
        mention.noun in (BEDROOM, MASTER_BEDROOM)
        and mention.determiner == "a"
        and not mention.placed
        and not mention.denied
        and not mention.level
        and (mention.noun == BEDROOM or len(mention.listed_with) > 2)
        for mention in rooms
    )


def _add_default_rooms(counts: Counter[str], exact: dict[str, int]) -> None:
    plain = counts[BEDROOM] - _special_bedrooms(counts)
    for name in read_preset("house")["default_rooms"]:
        if name not in exact and not (room_type(name).is_bedroom and BEDROOM in exact):
            counts[name] = max(1, counts[name])
    if BEDROOM not in exact:
        # "The bedrooms" and "the second bedroom" may well mean the master bedroom too.
        counts[BEDROOM] = _special_bedrooms(counts) + max(1, plain - counts[MASTER_BEDROOM])


def _fill_to_total(counts: Counter[str], exact: dict[str, int], total: Mention) -> None:
    def present() -> int:
        return sum(
            count for name, count in counts.items() if name != ENTRANCE and not room_type(name).is_outdoor
        ) - _special_bedrooms(counts)

    if present() > _most(total):
        raise DescriptionError(f'The description asks for "{total.text}" but names {present()}.')
    wanted: Counter[str] = Counter()
    for name in _rooms_in_order():
        if present() >= _whole(total):
            return
        wanted[name] += 1
        counts[name] = exact.get(name, max(counts[name], wanted[name]))
    raise DescriptionError(f'The description asks for "{total.text}", but its other counts allow only {present()}.')


def _rooms_in_order() -> Iterator[str]:
    house = read_preset("house")
    yield from house["by_total"]["order"]
    for _ in range(house["limits"]["rooms"] + 1):
        yield from house["by_total"]["then"]


def _check_size(counts: Counter[str]) -> None:
    most = read_preset("house")["limits"]["rooms"]
    rooms = counts.total() - counts[ENTRANCE]
    if rooms > most:
        name, count = counts.most_common(1)[0]
        raise DescriptionError(f"The description calls for {rooms} rooms, {count} of them of the type "
                               f"{room_type(name).label.lower()}. A house can have at most {most}.")
    if not any(count > 0 and name != ENTRANCE and not room_type(name).is_outdoor for name, count in counts.items()):
        raise DescriptionError("The description leaves the house with no rooms.")

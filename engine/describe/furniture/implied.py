"""What goes without saying: a table has chairs, a TV a stand, and a nightstand is by the bed."""

from dataclasses import replace

from ...items import item_kinds
from ...presets import read_preset
from ...rooms import room_type
from .meaning import is_carried
from .things import Link, Thing

CROWDED_TOP = 3  # What carries more is made wider.
CLOSE_VIEW = 1.5
SCREENS = ("tv", "tv_stand")
VIEWERS = ("sofa", "bed", "armchair")


class ImpliedThings:
    """The things of one room, to which the implied ones are added."""

    def __init__(self, type_name: str, things: list[Thing]) -> None:
        self.type, self.things = type_name, things
        self.banned = {thing.kind for thing in things if not thing.count}

    def add(self) -> None:
        for thing in [thing for thing in self.things if thing.count]:
            self._find_host(thing)
        for thing in self.things:
            self._hand_links_to_hosts(thing)
        for thing in [thing for thing in self.things if thing.count]:
            self._find_place(thing)
        for thing in [thing for thing in self.things if thing.count]:
            self._add_followers(thing)
            if sum(other.count for other in self.things if _host_of(other) is thing) > CROWDED_TOP * thing.count:
                width = item_kinds()[thing.kind].width
                thing.size.setdefault(0, round(min(width.most, 1.3 * width.usual), 2))
        if "tv" in self.banned and not self._first("tv_stand"):
            self.things.append(Thing("tv_stand", "", count=0))

    def _first(self, kind: str, or_essential: bool = False) -> Thing | None:
        found = next((thing for thing in self.things if thing.kind == kind and thing.count), None)
        is_essential = kind in room_type(self.type).needs or (kind == "counter" and self.type == "kitchen")
        return found or (self._add(kind) if or_essential and is_essential else None)

    def _add(self, kind: str) -> Thing | None:
        if kind in self.banned:
            return None
        self.things.append(Thing(kind, ""))
        return self.things[-1]

    def _find_host(self, thing: Thing) -> None:
        if is_carried(thing) and not _host_of(thing):
            hosts = read_preset("wishes")["usual_hosts"]
            kinds = hosts.get(thing.kind, hosts["any"])
            beside = [_host_of(link.other) for link in thing.links if isinstance(link.other, Thing)]
            host = (
                next(filter(None, (*beside, *map(self._first, kinds))), None)
                or next(filter(None, (self._first(kind, or_essential=True) for kind in kinds)), None)
                or self._add(kinds[-1])
            )
            if host:
                host.form = "open" if host.kind == "bookshelf" else host.form
                thing.links.append(Link("on", host, ""))
            elif "wall" in item_kinds()[thing.kind].forms:
                thing.form = "wall"

    def _hand_links_to_hosts(self, thing: Thing) -> None:
        """A TV faces the sofa if its stand does."""
        own = _host_of(thing)
        for link in list(thing.links):
            if link.relation == "on":
                continue
            other = _host_of(link.other) or link.other if isinstance(link.other, Thing) else link.other
            holder = own or (_table_of(thing) if isinstance(other, str) else None) or thing
            thing.links.remove(link)
            if other is holder and (own or other is not link.other):
                continue
            if own and isinstance(other, str) and own.sentence and other in ("middle", "corner") and thing.kind != "tv":
                continue  # Of the table, not of the room.
            holder.links.append(replace(link, other=other))
            kinds = {holder.kind, other if isinstance(other, str) else other.kind}
            if (
                link.wanted
                and link.relation in ("facing", "distance")
                and kinds & set(SCREENS)
                and kinds & set(VIEWERS)
            ):
                is_close = 0 < link.distance < CLOSE_VIEW
                holder.links.append(Link("facing" if is_close else "opposite", other, link.sentence))
            if link.relation == "above" and isinstance(other, Thing) and item_kinds()[thing.kind].support != "ceiling":
                other.links.append(Link("near", "wall", ""))

    def _find_place(self, thing: Thing) -> None:
        if is_carried(thing):
            return
        marks = {link.other for link in thing.links}
        is_backed = thing.kind in read_preset("wishes")["backed"] and thing.form != "wall"
        if is_backed and not marks & {"wall", "middle", "left", "right", "front", "back"}:
            thing.links.append(Link("near", "wall", ""))
        # What is flanked by two is between them already.
        thing.links = [link for link in thing.links if link.relation != "between" or isinstance(link.other, str)
                       or not any(back.other is thing for back in link.other.links)]
        if thing.count > 1 and thing.kind in read_preset("wishes")["rows"] and not marks & {thing, "corner"}:
            thing.links.append(Link("abreast", thing, ""))
        is_placed = any(link.wanted and link.other not in ("wall", thing) for link in thing.links)
        for relation, kind in read_preset("wishes")["usual_places"].get(thing.kind, ()):
            is_free = not is_placed or (
                thing.kind in SCREENS and not any(isinstance(link.other, Thing) for link in thing.links)
            )
            other = self._first(kind, or_essential=True) if is_free else None
            if other and not any(link.other is thing for link in other.links):
                thing.links.append(Link(relation, other, ""))
            if other:
                return

    def _add_followers(self, thing: Thing) -> None:
        entry = read_preset("wishes")["implies"].get(thing.kind)
        is_seated = any(
            link.other is thing and link.relation in ("around", "in_front", "facing")
            for other in self.things
            if other.kind in ("chair", "stool", "armchair", "bench")
            for link in other.links
        )
        is_counted = entry and any(other.kind == entry["kind"] and not other.at_least for other in self.things)
        if entry and not is_seated and not is_counted and (seat := self._add(entry["kind"])):
            seat.count, seat.form = entry["count"] * thing.count, entry.get("form", "")
            seat.links.append(Link(entry["relation"], thing, ""))


def _table_of(seat: Thing) -> Thing | None:
    """Where "a table with two chairs in the corner" stands, its chairs do."""
    return next((link.other for link in seat.links if link.relation == "around" and isinstance(link.other, Thing)
                 and seat.kind in ("chair", "stool")), None)


def _host_of(thing: Thing) -> Thing | None:
    return next((link.other for link in thing.links
                 if link.relation == "on" and link.wanted and isinstance(link.other, Thing)), None)

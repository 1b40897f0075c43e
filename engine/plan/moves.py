"""Small changes to a sliced floor, by which a search repairs a near miss and improves a sound plan."""

from collections.abc import Callable, Collection
from random import Random

from .hallway import Offers, hallway_offers
from .programme import PASSAGE, Programme
from .slicing import NOTCH, Node, Path, Slicing, cell, mirrored, path_to, replaced, row, swapped, transposed, walk


class Moves:
    """The moves from one floor. Most are turned down, so what they share is worked out once."""

    def __init__(self, programme: Programme, slicing: Slicing, rng: Random, misfits: Collection[int] = ()) -> None:
        self.programme = programme
        self.slicing = slicing
        self.root = slicing.root
        self.rng = rng
        nodes = walk(slicing.root)
        self.rows = [(path, node) for path, node in nodes if node.parts]
        self.loose_rows = [found for found in self.rows if not found[1].pins]
        self.hallways = [(path, node) for path, node in nodes if node.room == PASSAGE]
        self.notches = [(path, node) for path, node in nodes if node.room == NOTCH and not node.pins]
        self.rooms = sorted(((path, node) for path, node in nodes if node.room is not None and node.room >= 0),
                            key=lambda found: found[1].area)
        self.misfits = [place for place, (_, node) in enumerate(self.rooms) if node.room in misfits]
        self.deck = _PINNED_DECK if slicing.fixed else _DECK
        self._offers: dict[Path | None, Offers] = {}  # By the piece of hallway that is taken out first.

    def draw(self) -> Slicing | None:
        return self.rng.choice(self.deck)(self) if self.rows else None

    def _room(self) -> int:
        """The place of a room in `rooms`: often one that is at fault."""
        if self.misfits and self.rng.random() < 0.6:
            return self.rng.choice(self.misfits)
        return self.rng.randrange(len(self.rooms))

    def swap_rooms(self) -> Slicing | None:
        """Rooms of a like size, mostly: the walls then stay about where they are."""
        first, reach = self._room(), 1 + len(self.rooms) // 12
        second = first + self.rng.choice((1, -1)) * self.rng.randint(1, reach * self.rng.choice((1, 2, 2, 4, 7)))
        second = abs(second) if second < len(self.rooms) else 2 * len(self.rooms) - 2 - second
        if second == first or not 0 <= second < len(self.rooms):
            return None
        return self._with(swapped(self.root, *self.rooms[first], *self.rooms[second]))

    def move_room(self) -> Slicing:
        (path, room), (_, host) = self.rooms[self._room()], self.rng.choice(self.rooms + self.rows)
        rest = replaced(self.root, path, None)
        path, host = ((), rest) if (found := path_to(rest, host)) is None else (found, host)
        pair = [room, host] if self.rng.random() < 0.5 else [host, room]
        return self._with(replaced(rest, path, row(self.rng.randrange(2), pair)))

    def reorder_row(self) -> Slicing:
        path, node = self.rng.choice(self.rows)
        parts = list(node.parts)
        source, target = self.rng.sample(range(len(parts)), 2)
        parts.insert(target, parts.pop(source))
        return self._with(replaced(self.root, path, row(node.axis, parts)))

    def mirror_row(self) -> Slicing | None:
        if not self.loose_rows:
            return None
        path, node = self.rng.choice(self.loose_rows)
        return self._with(replaced(self.root, path, mirrored(node, self.rng.randrange(2))))

    def turn_row(self) -> Slicing | None:
        if not self.loose_rows:
            return None
        path, node = self.rng.choice(self.loose_rows)
        turned = transposed(node)
        if self.rng.random() < 0.7:
            turned = mirrored(turned, self.rng.randrange(2))
        return (
            self._with(replaced(self.root, path, turned))
            if path
            else self._with(turned)._replace(aspect=1 / self.slicing.aspect)
        )

    def stack_neighbours(self) -> Slicing:
        """Two parts that stood side by side stand one behind the other."""
        path, node = self.rng.choice(self.rows)
        place = self.rng.randrange(len(node.parts) - 1)
        pair = row(1 - node.axis, node.parts[place:place + 2][::self.rng.choice((1, -1))])
        new = row(node.axis, [*node.parts[:place], pair, *node.parts[place + 2:]])
        return self._with(replaced(self.root, path, new))

    def cut_hallway_again(self) -> Slicing | None:
        path = self.rng.choice(self.hallways)[0] if self.hallways and self.rng.random() < 0.75 else None
        if path not in self._offers:
            slicing = self.slicing if path is None else self._with(replaced(self.root, path, None))
            self._offers[path] = hallway_offers(self.programme, slicing)
        offers = self._offers[path]
        return offers.take(self.rng) or (None if path is None else offers.slicing)

    def shorten_hallway(self) -> Slicing | None:
        """The last rooms of the band on one side of a hallway, or on both, take over its end."""
        if not self.hallways:
            return None
        path, hallway = self.rng.choice(self.hallways)
        parent = next(node for found, node in self.rows if found == path[:-1])
        first, last = self.rng.choice(((-1, 1), (0, 2), (-1, 2)))
        first, last, step = path[-1] + first, path[-1] + last, self.rng.choice((1, -1))
        if first < 0 or last > len(parent.parts):
            return None
        along, taken, kept, share = 1 - parent.axis, [], [], 1.0
        for part in parent.parts[first:last]:
            count = self.rng.choice((1, 1, 2))
            if part is hallway:
                continue
            if len(part.parts) <= count:
                return None
            rooms = part.parts[::step]
            taken.append(row(along, rooms[:count][::step]))
            kept.append(row(along, rooms[count:][::step]))
            share = kept[-1].area / part.area
        kept.insert(path[-1] - first, cell(PASSAGE, hallway.area * share, hallway.least[0]))
        new = row(along, [row(parent.axis, taken), row(parent.axis, kept)][::step])
        parts = [*parent.parts[:first], new, *parent.parts[last:]]
        return self._with(replaced(self.root, path[:-1], row(parent.axis, parts)))

    def resize(self) -> Slicing:
        path, node = self.rng.choice(self.rooms + self.hallways + 2 * self.notches)
        assert node.room is not None
        area = node.area * self.rng.uniform(0.8, 1.25)
        return self._with(replaced(self.root, path, cell(node.room, area, node.least[0])))

    def stretch(self) -> Slicing:
        return self.slicing._replace(aspect=self.slicing.aspect * self.rng.uniform(0.8, 1.25))

    def _with(self, root: Node) -> Slicing:
        return tuple.__new__(Slicing, (root, *self.slicing[1:]))


_SHARES: dict[Callable[[Moves], Slicing | None], int] = {
    Moves.swap_rooms: 13, Moves.move_room: 4, Moves.reorder_row: 4, Moves.mirror_row: 2, Moves.turn_row: 1,
    Moves.stack_neighbours: 1, Moves.cut_hallway_again: 2, Moves.shorten_hallway: 5, Moves.resize: 2, Moves.stretch: 2,
}
_DECK = [move for move, share in _SHARES.items() for _ in range(share)]
_PINNED_DECK = [move for move in _DECK if move is not Moves.stretch] + [
    Moves.move_room,
    Moves.resize,
    Moves.cut_hallway_again,
] * 2

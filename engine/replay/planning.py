"""The steps of a plan, from the events on its trail."""

from collections.abc import Iterator
from functools import partial
from itertools import islice

from ..formats.drawing.marks import Mark
from ..geometry import Rect
from ..model import House
from ..plan.frame import Frame
from ..plan.planner import Plan
from ..plan.score import misfits
from ..plan.tiling import Tiling, lay_out
from ..plan.trail import Closed, Framed, Improved, Scattered, Sliced
from ..rects import TOUCH, around, centre, shift, sides, span
from ..rooms import room_labels
from .floor_marks import borders, fills, footprint_marks, frame_marks, room_marks, site_marks, tiling_marks, tint
from .step import PEN, Step, counted, listed


class PlanTeller:
    def __init__(self, house: House, plan: Plan) -> None:
        self.house, self.plan = house, plan
        self.covered = [plan.tilings[0].outline]  # All that the steps told so far draw on.
        self._site = self.covered[0]  # Of the storey in hand, as the planner had it.
        self._latest: dict[int, Tiling] = {}

    def steps(self) -> Iterator[Step]:
        for event in self.plan.trail:
            if isinstance(event, Framed):
                yield from self._framed(event.frame)
            elif isinstance(event, Scattered):
                yield from self._scattered(event)
            elif isinstance(event, Closed):
                yield from self._closed(event)
            elif tiling := lay_out(event.programme, event.slicing):
                self.covered.append(tiling.outline)
                yield self._sliced(event, tiling) if isinstance(event, Sliced) else self._improved(event, tiling)
                self._latest[event.programme.storey] = tiling
        yield from map(self._relaxed, self.plan.tilings)

    def _framed(self, frame: Frame) -> Iterator[Step]:
        self.covered.append(frame.footprint.outline)
        width, depth = sides(frame.footprint.outline)
        yield Step("Outline", 0, f"Many plans were started, and this is the one that became this variant. It began "
                   f"with an outline of {width:.1f} m by {depth:.1f} m.", partial(footprint_marks, frame))
        if frame.hallways:
            stairs = " The stairwell is in the same place on every storey." if frame.stairwell else ""
            yield Step("Hallway", 0, f"In this plan the hallway (green) came first, and was not cut afterwards. It "
                       f"leaves {counted(len(frame.zones), 'zone')} for rooms.{stairs}", partial(frame_marks, frame))

    def _scattered(self, event: Scattered) -> Iterator[Step]:
        programme, self._site, rooms = event
        site, placed = self._on_house(event.site), {room: self._on_house(rect) for room, rect in rooms.items()}
        self.covered += site, *placed.values()

        def draw(count: int) -> list[Mark]:
            shown = dict(islice(placed.items(), count))
            return [*site_marks(site), *room_marks(self.house, programme, shown),
                    *borders(list(shown.values())[-1:], "fresh")]

        for count, (room, rect) in enumerate(rooms.items(), 1):
            name = room_labels(self.house)[programme.rooms[room].id]
            where = ("No free box of the site holds it, so it is set beside the site" if rect[0] >= event.site[2]
                     else "It takes the corner of a free box of the loose site where its relations hold best")
            yield Step("Placed rooms", programme.storey, f"{name}, {count} of {len(rooms)}. {where}.",
                       partial(draw, count))

    def _closed(self, event: Closed) -> Iterator[Step]:
        programme, site = event.programme, self._on_house(self._site)
        before, after = ({room: self._on_house(rect) for room, rect in enumerate(rects)} for rects in event[1:])
        strips = empty_strips(list(before.values()), site)
        caption = (f"The site is crossed from side to side by {counted(len(strips), 'empty strip')} (red)." if strips
                   else "No empty strip runs across the whole site, so there is none to delete.")
        yield Step("Deleted strips", programme.storey, caption, lambda: [
            *site_marks(site), *fills(strips, tint("conflict", 0.45)), *room_marks(self.house, programme, before)])
        if strips:
            yield Step("Deleted strips", programme.storey, "What was empty is deleted, and rooms close up.", lambda: [
                *site_marks(around(list(after.values()))), *room_marks(self.house, programme, after)])

    def _sliced(self, event: Sliced, tiling: Tiling) -> Step:
        is_cut = event.how == "cut"
        stage, caption = {
            "expanded": ("Expansion", "Each room goes to a zone near its place, and the zones are sliced between "
                                      "their rooms, which leaves no hole."),
            "cut": ("Hallway", "Rooms give up a strip for a hallway (green), from the entrance to those that had no "
                               "good way in." if tiling.hallways else "No strip of hallway is worth cutting here."),
            "mirrored": ("Mirror image", "Sound plans were scarce, so this one was turned over to start another."),
            "inherited": ("Parent", "This variant was not placed afresh. It starts from the plan of a variant of the "
                                    "round before."),
        }[event.how]
        return Step(stage, event.programme.storey, caption, partial(tiling_marks, self.house, tiling, is_new=is_cut))

    def _improved(self, event: Improved, tiling: Tiling) -> Step:
        programme, _, tries, before, after = event
        at_fault = sorted(set(misfits(tiling))) if after.faults else []
        caption = f"{tries} local moves were tried, such as swapping, resizing and cutting the hallway again. "
        if after == before:
            caption += "None led to a better floor."
        else:
            caption += f"The penalty went from {before.total:.1f} to {after.total:.1f}"
            caption += f", and the faults from {before.faults} to {after.faults}." if before.faults else "."
        if at_fault:
            names = (room_labels(self.house)[programme.rooms[room].id].lower() for room in at_fault)
            caption += f" Still at fault (red): {listed(names)}."
        return Step("Local moves", programme.storey, caption, partial(tiling_marks, self.house, tiling, at_fault))

    def _relaxed(self, tiling: Tiling) -> Step:
        storey = tiling.programme.storey
        if (before := self._latest.get(storey)) is None:
            return Step("Placed rooms", storey, "A room on its own needs no planning: only its size is drawn.",
                        partial(tiling_marks, self.house, tiling))
        moved = max(abs(old - new) for rects in zip(before.rects, tiling.rects, strict=True)
                    for old, new in zip(*rects, strict=True))
        return Step("Walls relaxed", storey, f"The walls settle as springs with stops, and snap to a grid. The "
                    f"furthest moved {moved:.2f} m from where it was (red).",
                    lambda: [*tiling_marks(self.house, tiling), *borders(before.rects, "conflict", PEN)])

    def _on_house(self, rect: Rect) -> Rect:
        """The loose site has no place of its own, so it is drawn around the house's middle."""
        (x, y), (site_x, site_y) = centre(self.covered[0]), centre(self._site)
        return shift(rect, x - site_x, y - site_y)


def empty_strips(rects: list[Rect], site: Rect) -> list[Rect]:
    whole, strips = around([site, *rects]), []
    for axis in (0, 1):
        reached, end = whole[axis], whole[axis + 2]
        for low, high in [*sorted((rect[axis], rect[axis + 2]) for rect in rects), (end, end)]:
            if low > reached + TOUCH:
                strips.append(span(whole, axis, reached, low))
            reached = max(reached, high)
    return strips

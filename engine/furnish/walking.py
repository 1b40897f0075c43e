"""Where a person can stand and walk."""

from collections.abc import Iterable
from typing import NamedTuple

from ..geometry import bounds, edges
from ..polygons import Shape
from ..rects import grown
from .bays import Bay
from .walk_grid import STEP, WalkGrid
from .zones import borrows, wall_shapes

PERSON = 0.26  # Half of the width of a person who squeezes by.
STRIDER = 0.33  # Half of the width of a way from door to door.
NECK = 0.07  # How much closer to the walls a path may run where the empty room has a narrow place.


class Paths(NamedTuple):
    """The points that are still free, and the places that must stay connected by them."""

    grid: WalkGrid
    radius: float
    free: int
    goals: tuple[int, ...]

    def around(self, obstacles: Iterable[Shape], goals: Iterable[list[Shape]] = ()) -> "Paths | None":
        """None where a goal is then cut off. Of each goal's places, which do not overlap, any one will do."""
        paths = self._with(obstacles, goals)
        return paths if paths == self or self.grid.connects(paths.free, list(paths.goals)) else None

    def despite(self, obstacles: Iterable[Shape], goals: Iterable[list[Shape]] = ()) -> "Paths":
        """Without the goals that are then cut off from most of the others."""
        paths = self._with(obstacles, goals)
        best: list[int] = []
        left = [goal for goal in paths.goals if goal & paths.free]
        while len(left) > len(best):
            reached = self.grid.reached(paths.free, left[0])
            best = max(best, [goal for goal in left if goal & reached], key=len)
            left = [goal for goal in left if not goal & reached]
        return paths._replace(goals=tuple(best))

    def _with(self, obstacles: Iterable[Shape], goals: Iterable[list[Shape]]) -> "Paths":
        grid, free = self.grid, self.free
        for shape in obstacles:
            free &= ~grid.points(shape, self.radius)
        return Paths(grid, self.radius, free, (*self.goals, *(sum(map(grid.points, places)) for places in goals)))


def person_paths(bay: Bay, is_tight: bool) -> Paths:
    paths = _paths(bay, PERSON, is_tight)
    if _is_plain(bay, is_tight) or paths.grid.connects(paths.free, list(paths.goals)):
        return paths._replace(goals=tuple(filter(None, paths.goals)))
    # What the walls are allowed, the furniture makes up for.
    return _paths(bay, PERSON - NECK, is_tight)._replace(radius=PERSON + NECK).despite(())


def thoroughfare(bay: Bay) -> Paths | None:
    if sum(gap.kind != "window" for gap in bay.gaps) < 2:
        return None
    paths = _paths(bay, STRIDER, False)
    return paths._replace(goals=tuple(filter(None, paths.goals))) if _is_plain(bay, False) else paths.despite(())


def _is_plain(bay: Bay, is_tight: bool) -> bool:
    return not (bay.outline or bay.stairs or any(borrows(gap, is_tight) for gap in bay.gaps))


def _paths(bay: Bay, radius: float, is_tight: bool) -> Paths:
    if _is_plain(bay, is_tight):
        grid = WalkGrid(grown(bay.rect, -radius))
        free = grid.everywhere
    else:
        grid = WalkGrid(grown(bay.rect, -0.011))
        free = grid.inside(bay.outline) if bay.outline else grid.everywhere
        for shape, is_solid in wall_shapes(bay, is_tight):
            free &= ~grid.points(shape, radius) if is_solid else free
        for flight in bay.stairs:
            free &= ~grid.inside(flight)
            for edge in edges(flight):
                free &= ~grid.points((bounds(edge), ()), radius)
    depth = radius + STEP + grid.step
    thresholds = [gap.apron(2 * grid.step) if borrows(gap, is_tight)
                  else gap.apron(depth, max(0.08 - gap.width / 2, -radius))
                  for gap in bay.gaps if gap.kind != "window"]
    return Paths(grid, radius, free, tuple(grid.points(place) & free for place in thresholds))

"""The widths of the units in a row with no gaps, such as a kitchen's."""

import math
from collections.abc import Sequence
from dataclasses import replace
from itertools import combinations_with_replacement

from ..assets import Asset, Assets
from ..items import item_kinds
from .own_sizes import Cast, as_asset, assets_for, built_in
from .templates import Template

Unit = tuple[Template, float]  # With its width.

LARGEST_UNIT = 1.0, 2.4  # The depth and height beyond which an asset has no place in a run.
MOST_MODULES = 4  # In the place of one worktop,
MOST_WIDTHS = 6  # and of so many widths.
CORNER_SLACK = 0.05
UNDER_WORKTOP = ("counter", "sink", "stove", "dishwasher")


def share_out(row: Sequence[Template], length: float) -> list[Unit] | None:
    """As long as that, or as long as it can be; None where its vital children need more."""
    children = list(row)
    while math.fsum(child.width[0] for child in children) > length + 1e-6:
        spare = [child for child in children if child.optional]
        if not spare:
            return None
        children.remove(spare[-1])
    widths = [child.width[0] for child in children]
    left = length - math.fsum(widths)
    # Worktop first gets a little of what is left, then the appliances grow, and then worktop takes the rest.
    for stretchy, most in ((True, 0.25), (False, math.inf), (True, math.inf)):
        growing = [place for place, child in enumerate(children) if child.stretch == stretchy]
        growing.sort(key=lambda place: children[place].width[1] - widths[place])
        for count, place in enumerate(growing):
            share = min(most, children[place].width[1] - widths[place], left / (len(growing) - count))
            share = math.floor(share * 100 + 1e-6) / 100
            widths[place] += share
            left -= share
    return list(zip(children, widths, strict=True))


def share_out_own(plain: Template, cast: Template, length: float, assets: Assets) -> list[Unit] | None:
    """The same for a casting of the row. Its worktop is made of whole assets, and a built-in piece closes the rest."""
    row: list[Template] = []
    modules: list[Asset] = []
    for child, own in zip(plain.row, cast.row, strict=True):
        is_own = isinstance(own, Cast) and own.is_own and _suits_run(own.depth[1], own.height)
        if is_own and child.stretch:
            modules = [asset for asset in assets_for(child, assets) if _suits_run(*asset.size[1:])]
            row.append(replace(child, depth=own.depth, height=own.height))
        else:
            row.append(own if is_own else _corner(child, assets) if child.form == "corner" else child)
    units = share_out(row, length)
    return _in_modules(units, modules, length) if units and modules else units


def _suits_run(depth: float, height: float) -> bool:
    return depth <= LARGEST_UNIT[0] and height <= LARGEST_UNIT[1]


def _corner(child: Template, assets: Assets) -> Template:
    """As deep as the deepest unit, or the two runs would meet in front of it."""
    units = [asset for kind in UNDER_WORKTOP for asset in assets.by_kind.get(kind, ()) if _suits_run(*asset.size[1:])]
    side = max([child.depth[1], *(asset.size[1] for asset in units)])
    tops = [asset for asset in units if asset.kind == child.item]
    for asset in tops:
        if not asset.form and all(abs(measure - side) <= CORNER_SLACK for measure in asset.size[:2]):
            return as_asset(child, asset)
    return replace(built_in(child), width=(side, side), depth=(side, side),
                   height=tops[0].size[2] if tops else child.height)


def _in_modules(units: list[Unit], modules: list[Asset], length: float) -> list[Unit]:
    by_width = dict(list({asset.size[0]: asset for asset in modules}.items())[:MOST_WIDTHS])
    sets = [widths for count in range(MOST_MODULES + 1)
            for widths in combinations_with_replacement(sorted(by_width, reverse=True), count)]
    tops = [place for place, (child, _) in enumerate(units) if child.stretch]
    left = length - math.fsum(width for child, width in units if not child.stretch)
    made: dict[int, list[Unit]] = {}
    # Those between two units come first, since a sink and a hob must not touch. The last takes what is left.
    tops.sort(key=lambda place: place in (0, len(units) - 1))
    for place in tops:
        child, width = units[place]
        waiting = [other for other in tops if other not in made and other != place]
        most = left - math.fsum(units[other][0].width[0] for other in waiting if 0 < other < len(units) - 1)
        aim = width if waiting else left
        chosen = min((widths for widths in sets if math.fsum(widths) <= most + 1e-6),
                     key=lambda widths: (not widths, round(abs(aim - math.fsum(widths)), 3), len(widths)), default=())
        made[place] = [(as_asset(child, by_width[each]), each) for each in chosen]
        rest = min(most - math.fsum(chosen), child.width[1] if not waiting else 0.0 if chosen else width)
        if (rest := math.floor(rest * 1000 + 1e-6) / 1000) >= item_kinds()[child.item].width.least / 3:
            made[place].append((child, rest))
        left -= math.fsum(each for _, each in made[place])
    return [unit for place, whole in enumerate(units) for unit in _dressed_once(made.get(place, [whole]))]


def _dressed_once(units: list[Unit]) -> list[Unit]:
    """What stands on a worktop does so on the first of its modules."""
    return units[:1] + [(replace(child, companions=tuple(one for one in child.companions if one.place != "on")), width)
                        for child, width in units[1:]]

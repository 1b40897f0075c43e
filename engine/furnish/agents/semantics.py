"""What each kind seeks, from `presets/agents.toml`, which explains each field."""

from dataclasses import dataclass, replace

from ...errors import PresetError
from ...items import item_kinds
from ...presets import Table, read_preset
from ...remembered import remembered
from ...rooms import room_type
from ..templates import Template, all_groups, read_template

SIDES_OF_ROOM = ("wall", "corner", "across_corner", "floor", "grid", "hung", "window", "ceiling", "spread")
SIDES_OF_ITEMS = ("sides", "ends", "front", "around", "view", "top", "inside", "above", "under")
TIGHT_CLEARANCE = {"front": 0.5, "back": 0.2}  # At its sides, a piece in a tight room makes do with
TIGHT_SIDES = 0.05


@dataclass(frozen=True, eq=False)
class Search:
    side: str
    body: Template  # The item, with its seats and companions.
    of: tuple[str, ...] = ()
    gap: float = 0.06
    raised: float = 0.0
    types: tuple[str, ...] = ()
    least_area: float = 0.0
    chance: float = 1.0
    asked: bool = False


@dataclass(frozen=True, eq=False)
class Agent:
    kind: str
    searches: tuple[Search, ...]
    activity: str = ""
    most: int = 1
    unasked: bool | tuple[str, ...] = True
    calls: tuple[str, ...] = ()
    outdoors: bool = False
    apart: float = 0.0
    loose: float = 0.0

    def comes_unasked(self, type_name: str) -> bool:
        if not isinstance(self.unasked, bool):
            return type_name in self.unasked
        return self.outdoors if room_type(type_name).is_outdoor else self.unasked


@remembered()
def agent_of(kind: str) -> Agent:
    if kind not in item_kinds():
        return Agent(kind, ())
    try:
        return _agent(kind, dict(read_preset("agents").get(kind, {})))
    except (KeyError, TypeError, ValueError) as error:
        raise PresetError(f"agents.toml: [{kind}] has a missing, unknown or wrong field: {error}") from error


def _agent(kind: str, fields: Table) -> Agent:
    usual = {"floor": "wall", "wall": "hung", "ceiling": "ceiling", "item": "top"}[item_kinds()[kind].support]
    body = fields.pop("use", kind)
    searches = []
    for table in fields.pop("seeks", [{"side": usual}]):
        search = {"raised": item_kinds()[kind].raised, **table}
        if search["side"] not in SIDES_OF_ROOM + SIDES_OF_ITEMS:
            raise ValueError(f"no side is called {search['side']!r}")
        use = search.pop("use", body)
        template = read_template({"use": use} if isinstance(use, str) else {"use": kind, **use}, all_groups())
        searches.append(Search(body=template, **search))
    calls = fields.pop("calls", read_preset("furnishing")["stands"] if usual == "top" else ())
    return Agent(kind, tuple(searches), calls=tuple(calls), **fields)


@remembered(1024)
def squeezed(body: Template) -> Template:
    """For a tight room: it may shrink to the least of its kind, and needs less clear floor."""
    if not body.item:
        return replace(body, row=tuple(map(squeezed, body.row)), column=tuple(map(squeezed, body.column)))
    kind = item_kinds()[body.item]
    clear = {side: min(reach, TIGHT_CLEARANCE.get(side, TIGHT_SIDES)) for side, reach in body.clear.items()}
    return replace(body, width=(kind.width.least, body.width[1]), depth=(kind.depth.least, body.depth[1]), clear=clear,
                   seat=body.seat and squeezed(body.seat))


@remembered(1024)
def out_of_the_way(body: Template) -> Template:
    """For a passage, where people must still pass each other in front of it."""
    return replace(body, clear={**body.clear, "front": read_preset("furnishing")["passage"]})

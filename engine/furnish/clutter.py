"""The small things of daily life, on and in the furniture, from `presets/clutter.toml`."""

from collections import Counter
from collections.abc import Collection, Iterator
from random import Random

from ..assets import assets_in_use
from ..items import item_kinds
from ..model import Furnishing
from ..presets import Table, read_preset
from .agents.on_items import loose_thing, set_down, spots_in, spots_on
from .decoration import recipe_for
from .own_sizes import drawn_assets
from .pieces import Piece
from .room_state import RoomState

SETTING_FROM_EDGE = 0.05
EYE_LEVEL = 1.5


def add_clutter(state: RoomState, type_name: str, furnishing: Furnishing, banned: Collection[str], rng: Random) -> None:
    preset = read_preset("clutter")
    recipe = recipe_for(type_name, preset["rooms"])
    counts = Counter(piece.kind for piece in state.here())
    hosts = [piece for piece in state.here() if not piece.id]  # What the user brought is left as it is.
    rng.shuffle(hosts)
    is_laid = rng.random() < recipe["laid"] * 2 * furnishing.clutter
    for host in hosts:
        if host.kind == "dining_table" and is_laid:
            _lay(state, host, [entry for entry in preset["setting"] if entry["item"] not in banned])
        for kind, chance in (recipe.get(f"{host.kind}_{host.form}") or recipe.get(host.kind) or {}).items():
            # A chance above 1 gives several.
            for _ in range(int(chance * 2 * furnishing.clutter + rng.random())):
                is_seen = host.top < EYE_LEVEL or host.form == "open" or kind in preset["stowed"]
                if is_seen and kind not in banned and not (counts[kind] and kind in preset["once"]):
                    thing = small_thing(kind, furnishing.untidiness, rng)
                    spots = spots_in if host.form == "open" else spots_on
                    counts[kind] += any(state.add([piece]) for piece in spots(host, thing, rng))


def small_thing(name: str, untidiness: float, rng: Random) -> Piece:
    preset, kind = read_preset("clutter"), item_kinds()[name]
    size = preset["sizes"].get(name, (kind.width.usual, kind.depth.usual, kind.height.usual))
    size = next((asset.size for asset in drawn_assets(name, "", size, rng)), size)
    askew = preset["askew"].get(name, 0.0) + 40 * untidiness
    return loose_thing(name, size).swung(round(rng.uniform(-askew, askew)))


def _lay(state: RoomState, table: Piece, setting: list[Table]) -> None:
    for seat in [piece for piece in state.pieces if piece.parent == table.key and piece.kind == "chair"]:
        for thing in _setting(table, seat, setting):
            if piece := set_down(table, thing):
                state.add([piece])


def _setting(table: Piece, seat: Piece, setting: list[Table]) -> Iterator[Piece]:
    """In the table's own frame."""
    turn = seat.angle - table.angle
    x, y = table.own(seat.centre)
    across = max(table.size) if table.form == "round" else table.size[1 - round(turn / 90) % 2]
    aside = loose_thing("", (0.0, 0.0, 0.0)).shifted(x, y).swung(-turn).centre[0]
    for entry in setting:
        kind = item_kinds()[entry["item"]]
        usual = kind.width.usual, kind.depth.usual, kind.height.usual
        size = next((asset.size for asset in assets_in_use().instead_of(kind.name, "", usual, table.key)), usual)
        ahead = entry["ahead"] + max(0.0, size[1] - usual[1]) / 2
        yield loose_thing(kind.name, size).shifted(aside - entry["right"], across / 2 - SETTING_FROM_EDGE - ahead) \
            .swung(turn)

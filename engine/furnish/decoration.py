"""What belongs to the room and not to a piece of furniture: lights, curtains, and things on the walls."""

import math

from ..items import item_kinds
from ..presets import Table, read_preset
from ..rects import grown
from ..rooms import room_type
from .agents.hanging import bare_walls, hung_thing, light_in_grid
from .agents.settling import Settler
from .own_sizes import by_scarcity, drawn_assets
from .zones import HEADROOM, HUNG, zone

LIT_BY_ONE = 22.0  # Square metres.
HIGHEST_PICTURE = 2.3


def recipe_for(type_name: str, recipes: Table) -> Table:
    """The entry of that room type, or of the type that it is like, over the entry for any room."""
    kind = room_type(type_name)
    return {**recipes["any"], **(recipes.get(kind.name) or recipes.get(kind.like) or {})}


def decorate(settler: Settler, clutter: float) -> None:
    state, recipe = settler.state, recipe_for(settler.type, read_preset("furnishing")["decoration"])
    present = [piece.kind for piece in state.pieces]
    if recipe.get("curtains") and "curtain" not in settler.banned:
        settler.settle("curtain", len(state.bay.gaps))
    kinds = item_kinds()
    state.zones += [zone(piece.shape(grown(piece.rect, 0.05)), 0.0, state.bay.height, HUNG, piece.key)
                    for piece in state.pieces
                    if piece.kind in kinds and kinds[piece.kind].tall]  # Nothing vies with a TV or hangs over a hob.
    for name in recipe.get("always", ()):
        if name not in present and name not in settler.banned:
            settler.settle(name)
    left, front, right, back = state.bay.rect
    most = recipe.get("most_pictures", 0) * max(1.0, math.sqrt(state.area / 35)) * ("painting" not in settler.banned)
    wanted = round(min(most, math.ceil((right - left + back - front) / 3)) * (0.4 + 1.2 * clutter))
    for _ in range(wanted - present.count("painting")):
        width, height = settler.rng.choice(recipe["picture_sizes"])
        usual = width, kinds["painting"].depth.usual, height
        own = by_scarcity(drawn_assets("painting", "", usual, settler.rng), state.pieces)
        # A tall one hangs lower, to keep clear of the ceiling.
        pictures = [hung_thing("painting", asset.size, max(0.1, min(HEADROOM, HIGHEST_PICTURE - asset.size[2])))
                    for asset in own]
        if not any(settler.choose(bare_walls(state, picture))
                   for picture in pictures or [hung_thing("painting", usual, HEADROOM)]):
            break
    is_lit = any(piece.support == "ceiling" for piece in state.pieces) and state.area <= LIT_BY_ONE
    if not is_lit and recipe.get("has_ceiling", True) and "ceiling_lamp" not in settler.banned:
        light_in_grid(state, "ceiling_lamp")

"""The types of room, from `presets/rooms.toml`, which explains each field."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field

from .brief import WantedRoom
from .errors import PresetError
from .items import Range
from .model import House, Room
from .presets import Table, read_preset
from .remembered import remembered

HALLWAY = "hallway"
ENTRANCE = "entrance"
BEDROOM = "bedroom"
MASTER_BEDROOM = "master_bedroom"


@dataclass(frozen=True)
class WindowType:
    sill: float
    height: float
    width: tuple[float, float]
    per_floor: float


@dataclass(frozen=True)
class RoomType:
    name: str
    label: str
    purpose: str = "live"
    like: str = ""
    examples: str = ""
    needs: tuple[str, ...] = ()
    shown_as: str = ""
    storey: str = "any"
    wet: bool = False
    tight: tuple[float, float] = (4.0, 1.8)
    drive: float = 0.0
    private: bool = False
    area: Range = Range(6, 12, 24)  # noqa: RUF009 - a tuple, so it is safe to share.
    grows: float = 0.0
    grows_without: dict[str, float] = field(default_factory=dict)
    width: float = 2.0
    ratio: tuple[float, float] = (1.5, 2.4)
    daylight: float | str = 0.0
    reached_from: dict[str, float] = field(default_factory=dict)
    spare_from: dict[str, float] = field(default_factory=dict)
    joins: dict[str, float] = field(default_factory=dict)
    adjacent: dict[str, float] = field(default_factory=dict)
    near: dict[str, float] = field(default_factory=dict)
    at: dict[str, float] = field(default_factory=dict)
    door: float = 0.8
    door_out: bool = False
    window: WindowType | None = None

    @property
    def needs_outer_wall(self) -> bool:
        return self.daylight == "needed"

    @property
    def is_dead_end(self) -> bool:
        return self.purpose in ("wash", "store") and not self.drive

    @property
    def is_bedroom(self) -> bool:
        return self.purpose == "sleep"

    @property
    def is_outdoor(self) -> bool:
        return self.purpose == "outdoor"

    @property
    def is_passage(self) -> bool:
        return self.purpose == "pass"


@remembered()
def room_types() -> dict[str, RoomType]:
    tables = read_preset("rooms")
    return {name: _read_type(name, table, tables) for name, table in tables.items()}


def room_type(name: str) -> RoomType:
    """A plain type stands in for one that the presets lack, since a document may name any."""
    return room_types().get(name) or RoomType(name, name.replace("_", " ").capitalize())


def room_labels(house: House) -> dict[str, str]:
    return room_labels_of(house.rooms)


def room_labels_of(rooms: Sequence[Room | WantedRoom]) -> dict[str, str]:
    """A name for each room id, numbered where a house has several of one type."""
    totals = Counter(room.type for room in rooms)
    seen = Counter({BEDROOM: totals[MASTER_BEDROOM]})  # The master bedroom is the first.
    labels = {}
    for room in rooms:
        seen[room.type] += 1
        labels[room.id] = room_type(room.type).label + (f" {seen[room.type]}" if totals[room.type] > 1 else "")
    return labels


def _inherited(table: Table, tables: Table) -> Table:
    return {**(_inherited(tables[table["like"]], tables) if "like" in table else {}), **table}


def _read_type(name: str, table: Table, tables: Table) -> RoomType:
    try:
        fields = _inherited(table, tables)
        fields["area"] = Range(*fields["area"])
        fields["needs"] = tuple(fields.get("needs", ()))
        if "window" in fields:
            fields["window"] = WindowType(**fields["window"])
        return RoomType(name=name, **fields)
    except (KeyError, TypeError, RecursionError) as error:
        raise PresetError(f"rooms.toml: [{name}] has a missing or unknown field: {error}") from error

"""What the user's folder holds, for the sidebar."""

from typing import NamedTuple

from ..presets import Table, library
from ..remembered import remembered
from ..rooms import room_type

TEMPLATES, EXAMPLES, OTHERS, SKIPPED = "Templates", "Example rooms", "Other presets", "Skipped"


class Entry(NamedTuple):
    heading: str
    file: str  # Relative to the folder.
    name: str
    detail: str


@remembered()
def entries() -> list[Entry]:
    own = library()
    found = [Entry(SKIPPED, (file := path.relative_to(own.root).as_posix()), file, reason)
             for path, reason in own.broken]
    for name, path in sorted(own.paths.items()):
        file, table = path.relative_to(own.root).as_posix(), own.added.get(name, {})
        if "arrangement" in table:
            saved = table["arrangement"]
            found.append(Entry(TEMPLATES, file, saved["name"], _for_rooms(saved["types"], len(saved["pieces"]))))
        elif name.startswith("examples/"):
            found.append(_example(file, table["room"]))
        else:
            found.append(Entry(TEMPLATES if name in own.added else OTHERS, file, file, ""))
    return sorted(found, key=lambda entry: (SKIPPED, TEMPLATES, EXAMPLES, OTHERS).index(entry.heading))


def _example(file: str, rooms: list[Table]) -> Entry:
    name = rooms[0].get("name") if len(rooms) == 1 else ""
    return Entry(EXAMPLES, file, name or file,
                 _for_rooms([room["type"] for room in rooms], sum(len(room["items"]) for room in rooms)))


def _for_rooms(types: list[str], pieces: int) -> str:
    labels = dict.fromkeys(room_type(name).label for name in types)
    return f"{', '.join(labels)}: {pieces} piece{'s' * (pieces != 1)}"

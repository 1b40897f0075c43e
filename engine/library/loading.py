"""Reads the user's folder. A file counts only if all of it is sound; otherwise it is left out, with the reason."""

import re
import unicodedata
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from ..errors import PresetError
from ..formats.files import reason_of
from ..presets import Broken, Library, Table, read_preset, read_toml, shipped_names, shipped_preset
from ..remembered import forget_all
from .file_rules import RULES
from .rules import Fault, advice

ADDED = ("templates/", "examples/")  # These stand beside the shipped files, whatever they are called.
# Their lists are added to, where any other list is replaced.
GROWING = ("words", "furniture_words", "descriptions", "drawing/symbols")


def load(library: Library) -> None:
    """`library` is the one that `read_preset` consults, so each file is checked against what is there by then."""
    waiting: dict[str, tuple[Path, Table]] = {}
    for path in _files(library):
        name = _name(path.relative_to(library.root))
        try:
            if _rule_name(name) not in RULES or path.suffix.lower() != ".toml":
                raise PresetError(_why_unknown(path, name))
            if name in waiting:
                raise PresetError(f"It has the same name as {waiting[name][0].name}.")
            waiting[name] = path, read_toml(path)
        except PresetError as error:
            library.broken.append(Broken(path, str(error)))
    order, reasons = list(RULES), {}
    names = sorted(waiting, key=lambda name: order.index(_rule_name(name)))
    # A file of templates may use the groups of a later one.
    while names:
        reasons = {name: reason for name in names if (reason := _admit(library, name, *waiting[name]))}
        names = list(reasons) if len(reasons) < len(names) else []
    library.broken += [Broken(waiting[name][0], reason) for name, reason in reasons.items()]
    _name_in_descriptions(library)


def fault_in(name: str, table: Table) -> str:
    """What is wrong with a file, or nothing."""
    try:
        RULES[_rule_name(name)](table, "")
    except Fault as fault:
        return f"{fault}."
    except RecursionError:
        return "It is nested too deeply."
    return ""


def _admit(library: Library, name: str, path: Path, table: Table) -> str:
    is_added = name.startswith(ADDED)
    if not is_added:
        folder, _, stem = name.rpartition("/")
        shipped = shipped_preset(name) if stem in shipped_names(folder) else {}
        table = library.changed[name] = _laid_over(shipped, table, name in GROWING)
    if reason := fault_in(name, table):
        library.changed.pop(name, None)
    else:
        library.paths[name] = path
        if is_added:
            library.added[name] = table
    if not is_added or "group" in table:
        forget_all()
    return reason


def _laid_over(shipped: Any, own: Any, grows: bool) -> Any:
    if isinstance(shipped, dict) and isinstance(own, dict):
        return {**shipped, **{key: _laid_over(shipped.get(key), value, grows) for key, value in own.items()}}
    if grows and isinstance(shipped, list) and isinstance(own, list):
        return shipped + [word for word in own if word not in shipped]
    return own


def _name_in_descriptions(library: Library) -> None:
    """A new room type or style can be asked for by its name, where that means nothing else."""
    words = read_preset("words")
    # A sewing room is a study only until the user has one.
    taken = {phrase for name, table in words.items() if name != "room"
             for phrases in table.values() for phrase in phrases}
    taken |= {name.replace("_", " ") for name in (*read_preset("items"), *shipped_preset("rooms"))}

    def free(*names: str) -> list[str]:
        phrases = (" ".join(re.findall(r"[^\W_]+", name.casefold().replace("'", ""))) for name in names)
        return [phrase for phrase in phrases if len(phrase) > 1 and phrase not in taken]

    rooms = {name: free(name, table.get("label", "")) for name, table in read_preset("rooms").items()
             if name not in shipped_preset("rooms")}
    styles = {style: free(f"{style} style") for name in library.changed if name.startswith("styles/")
              and (style := name.removeprefix("styles/")) not in shipped_names("styles")}
    if rooms or styles:
        claimed = {phrase for phrases in rooms.values() for phrase in phrases}
        words = words | {"room": {name: [phrase for phrase in phrases if phrase not in claimed]
                                  for name, phrases in words["room"].items()}}
        library.changed["words"] = _laid_over(words, {"room": rooms, "style": styles}, grows=True)


def _files(library: Library) -> Iterator[Path]:
    """Hidden files, an editor's backups and what does not claim to be a preset are passed over."""
    folders = [library.root]
    for folder in folders:
        try:
            for path in sorted(path for path in folder.iterdir() if not path.name.startswith((".", "~", "#"))):
                if path.is_dir():
                    folders += [path] * (folder == library.root)
                elif path.name.lower().endswith((".toml", ".toml.txt", ".toml.rtf")):
                    if path.is_file():
                        yield path
                    else:
                        library.broken.append(Broken(path, "It is no plain file, or it is a link that leads nowhere."))
        except OSError as error:
            library.broken.append(Broken(folder, f"The folder cannot be read: {reason_of(error)}."))


def _name(path: Path) -> str:
    name = unicodedata.normalize("NFC", path.with_suffix("").as_posix())
    return name.encode(errors="replace").decode().lower().strip()


def _rule_name(name: str) -> str:
    folder = name.rpartition("/")[0] + "/"
    return folder if folder in RULES else name


def _why_unknown(path: Path, name: str) -> str:
    if path.suffix.lower() != ".toml":
        return f'Its name must end in ".toml", not in "{path.suffix}".'
    folders = ", ".join(name for name in RULES if name.endswith("/"))
    return f"No preset has this name{advice(name, list(RULES))}. Files of any name go in: {folders}."

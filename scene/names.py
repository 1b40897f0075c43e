"""Names for objects and collections, which come from a document's ids."""

import re

from ..engine.formats.drawing.plain import one_line

MOST_BYTES = 59  # Blender 4 cuts a name at 63, and ".001" may follow.


def block_name(text: str) -> str:
    """Exporters make file names of names, so a name has no slash."""
    name = re.sub(r"[/\\]", "-", one_line(text[:4 * MOST_BYTES]))
    return name.encode()[:MOST_BYTES].decode(errors="ignore").strip() or "Unnamed"

"""The example descriptions in the manual."""

import re
from pathlib import Path

PAGE = Path(__file__).resolve().parent.parent / "docs/descriptions.md"
EXAMPLES = re.findall(r"^\| `(.+?)` \|", PAGE.read_text("utf-8"), re.M)

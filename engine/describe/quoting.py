"""The user's own words, cut to a length that suits a message."""

from collections.abc import Iterable


def shortened(text: str, most: int = 60) -> str:
    text = " ".join(text.split())
    return text if len(text) <= most else text[:most] + "..."


def quoted(sentences: Iterable[str]) -> str:
    """Each once."""
    return "; ".join(f'"{shortened(sentence, 200)}"' for sentence in dict.fromkeys(sentences))

"""What a text says of furniture. It is read first, and leaves the rest of each sentence to the grammar of rooms."""

from ...brief import Brief
from ..words import Sentence


class FurnitureReader:
    def __init__(self) -> None:
        self.ignored: list[str] = []  # Words, in furniture's clauses, that were not understood.
        self.understood: list[str] = []  # One plain line for each wish, once they are assigned.

    def take(self, sentences: list[Sentence]) -> list[Sentence]:
        return sentences

    def assign(self, brief: Brief) -> Brief:
        """With each wish in its room."""
        return brief


def known_words() -> list[str]:
    """For suggestions."""
    return []

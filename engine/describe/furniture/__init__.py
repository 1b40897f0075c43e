"""What a text says of furniture. It is read first, and leaves the rest of each sentence to the grammar of rooms."""

from dataclasses import replace

from ...brief import Brief
from ...errors import DescriptionError
from ...model import Wanted
from ...presets import read_preset
from ...rooms import room_labels_of, room_type
from ..sentences import Sentence, reworded
from .chunks import Chunk, chunks_of
from .clauses import ClauseReader
from .lexicon import UNKNOWN, vocabulary, words_of

OF_THE_HOUSE = ("roof", "storey", "shape", "stairs", "area_unit", "level", "open_plan")  # Roles of tokens.


class FurnitureReader:
    def __init__(self) -> None:
        self._clauses = ClauseReader()
        self.ignored = self._clauses.ignored  # Words, in furniture's clauses, that were not understood.
        self.understood: list[str] = []  # One plain line for each wish, once they are assigned.

    def take(self, sentences: list[Sentence]) -> list[Sentence]:
        rest = [self._rest(sentence) for sentence in sentences]
        things, most = self._clauses.things, read_preset("wishes")["most_named"]
        if len(things) > most:
            raise DescriptionError(
                f"The description names {len(things)} pieces or groups of furniture, and the most is {most}."
            )
        if any(thing.count for thing in things) and not self._clauses.names_a_place:
            from .assignment import likely_room  # Late: most texts name no furniture, and it is slow to load.

            rest.insert(0, reworded(sentences[0], "a " + room_type(likely_room(things)).label))
        elif things and not self._clauses.names_a_place:
            rest.insert(0, reworded(sentences[0], "a house"))
        return [sentence for sentence in rest if sentence.tokens]

    def assign(self, brief: Brief) -> Brief:
        """With each wish in its room."""
        if not self._clauses.things:
            return brief
        from .assignment import in_words, share_out, wishes_for

        things, labels = share_out(self._clauses.things, brief.rooms), room_labels_of(brief.rooms)
        rooms, left_out, banned = [], list[str](), list[set[Wanted]]()
        for room in brief.rooms:
            wanted, floor = wishes_for(room, things[room.id], left_out) if room.id in things else ((), 0.0)
            is_stated = any(wish.count for wish in wanted)
            rooms.append(
                replace(room, wanted=wanted, least_area=floor * is_stated, optional=room.optional and not is_stated)
            )
            banned.append({wish for wish in wanted if not wish.count})
        everywhere = set.intersection(*banned) if len(rooms) > 1 else set()
        bans = tuple(sorted(everywhere, key=lambda wish: wish.kind))
        self.understood += [in_words(wish, ()).capitalize() for wish in bans]
        self.understood += [
            f"{labels[room.id]}: {in_words(wish, room.wanted)}"
            for room in rooms
            for wish in room.wanted
            if (wish.sentence or not wish.count) and wish not in everywhere
        ]
        quotes = ", ".join(f'"{words}"' for words in dict.fromkeys(left_out))
        notes = (f"This cannot be built, and was left out: {quotes}.",) if quotes else ()
        return replace(brief, rooms=tuple(rooms), notes=(*brief.notes, *notes), bans=bans)

    def _rest(self, sentence: Sentence) -> Sentence:
        text, chunks = sentence.plain, chunks_of(words_of(sentence.plain))
        has_things = any(chunk.role == "thing" for chunk in chunks)
        of_house = {place for place, chunk in enumerate(chunks) if has_things and _is_of_house(sentence, chunk)}
        used = self._clauses.read(chunks, text, sentence.text, of_house)
        if not used:
            return sentence
        kept = _replaced(text, used)
        # Words such as "placed" mean something only beside their furniture.
        kept = _replaced(kept, [(word.start, word.end, "") for word in words_of(kept) if word.role == "filler"])
        return reworded(sentence, " ".join(kept.split()))


def known_words() -> list[str]:
    """For suggestions."""
    return [phrase for phrase, word in vocabulary().items() if word.role in ("thing", "variety", "colour")]


def _replaced(text: str, spans: list[tuple[int, int, str]]) -> str:
    """Where spans overlap, the later one counts."""
    letters = list(text)
    for start, end, instead in spans:
        letters[start:end] = [f" {instead} ", *[""] * (end - start - 1)]
    return "".join(letters)


def _is_of_house(sentence: Sentence, chunk: Chunk) -> bool:
    """As "a hip roof" and "two storeys" are, also in a list of furniture."""
    words = sentence.plain[chunk.start:chunk.end]
    return chunk.role in ("other", UNKNOWN) and any(
        token.role in OF_THE_HOUSE for token in reworded(sentence, words).tokens
    )

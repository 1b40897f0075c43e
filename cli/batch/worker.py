"""The other end of a `Process`: a line of JSON asks for a house, and a marked line answers among Blender's own."""

import json
import os
import sys
import tempfile
from base64 import b64decode, b64encode
from pathlib import Path

from ... import explain
from ...engine.errors import HousewrightError
from ...engine.export.options import TEXTURES, ExportOptions
from ...engine.generate import generate_one
from ...engine.model import Furnishing
from ...engine.progress import finish
from ..output import FileOutput, check_output
from .orders import Order, Outcome

WORKER_COMMAND = "batch-worker"
ANSWER = b"housewright-outcome "


def serve() -> None:
    for line in sys.stdin.buffer:
        fields = json.loads(line)
        outcome = make(Order(**{**fields, "furnishing": Furnishing(**fields["furnishing"]),
                                "export": ExportOptions(**fields["export"])}))
        answer = json.dumps(outcome, default=lambda data: b64encode(data).decode())
        sys.stdout.buffer.write(b"\n" + ANSWER + answer.encode() + b"\n")
        sys.stdout.buffer.flush()


def read_answer(line: bytes) -> Outcome:
    data, notes, error, textures = json.loads(line.removeprefix(ANSWER))
    return Outcome(b64decode(data), tuple(notes), error, tuple((name, b64decode(image)) for name, image in textures))


def make(order: Order) -> Outcome:
    folder = ""
    try:
        house = finish(generate_one(order.text, order.seed, order.style, order.furnishing))
        with tempfile.TemporaryDirectory(prefix="housewright-") as folder:
            path = Path(folder, order.file)
            FileOutput(check_output(str(path)).path, order.units, order.export).write([house])
            data = path.read_bytes()
            textures = tuple((each.name, each.read_bytes()) for each in sorted(Path(folder).glob(f"{TEXTURES}/*")))
    except HousewrightError as error:
        return Outcome(error=str(error).replace(os.path.join(folder, order.file), "the house"))
    except Exception as error:  # A fault of ours must not end a night's run either.
        return Outcome(error=f"Housewright failed: {error!r}")
    ignored = explain(order.text).ignored if house.notes else ()
    return Outcome(data, tuple(note for note in house.notes if note not in ignored), textures=textures)

"""The other end of a `Process`: a line of JSON asks for a house, and a marked line answers among Blender's own."""

import json
import sys
import tempfile
from base64 import b64encode
from pathlib import Path

from ... import explain
from ...engine.errors import HousewrightError
from ...engine.generate import generate_one
from ...engine.model import Furnishing
from ...engine.progress import finish
from ..output import check_output
from .orders import Order, Outcome

WORKER_COMMAND = "batch-worker"
ANSWER = b"housewright-outcome "


def serve() -> None:
    for line in sys.stdin.buffer:
        fields = json.loads(line)
        data, notes, error = make(Order(**{**fields, "furnishing": Furnishing(**fields["furnishing"])}))
        sys.stdout.buffer.write(b"\n" + ANSWER + json.dumps([b64encode(data).decode(), notes, error]).encode() + b"\n")
        sys.stdout.buffer.flush()


def make(order: Order) -> Outcome:
    try:
        house = finish(generate_one(order.text, order.seed, order.style, order.furnishing))
        with tempfile.TemporaryDirectory(prefix="housewright-") as folder:
            path = Path(folder, order.file)
            check_output(str(path), order.units).write([house])
            data = path.read_bytes()
    except HousewrightError as error:
        return Outcome(error=str(error))
    except Exception as error:  # A fault of ours must not end a night's run either.
        return Outcome(error=f"Housewright failed: {error!r}")
    ignored = explain(order.text).ignored if house.notes else ()
    return Outcome(data, tuple(note for note in house.notes if note not in ignored))

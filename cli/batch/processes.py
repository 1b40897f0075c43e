"""Makes each house in another process, so that a crash costs one try at one house, and Blender has its main thread."""

import json
import os
import subprocess
import sys
import threading
import weakref
from collections.abc import Callable
from contextlib import suppress
from dataclasses import asdict

from ...engine.errors import HousewrightError
from .orders import Order, Outcome, release
from .worker import ANSWER, WORKER_COMMAND, read_answer

TRIES = 3
LIFETIME = 1000  # Houses. Blender does not give all of its memory back.

_own = threading.local()
_running: "weakref.WeakSet[Process]" = weakref.WeakSet()
_stopping = threading.Event()


class Process:
    """It ends when its input is closed, and so never outlives a run that is killed."""

    def __init__(self) -> None:
        # One core each: numpy and Blender would otherwise start a thread for every core, in every process.
        environment = {"OPENBLAS_NUM_THREADS": "1", **os.environ}
        if __package__.startswith("bl_ext."):  # Only Blender can import an installed extension.
            command = [sys.modules["bpy"].app.binary_path, "--command", "housewright", WORKER_COMMAND]
        else:
            command = [sys.executable, "-P", "-m", __package__.split(".")[0], WORKER_COMMAND]
            # Not the folders that bpy has added: a second bpy cannot start from those.
            environment["PYTHONPATH"] = os.pathsep.join(filter(_is_not_blenders, sys.path))
        self._child = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
                                       env=environment)
        self.stop = weakref.finalize(self, _end, self._child)
        self.made, self.last_words = 0, ""
        _running.add(self)

    def make(self, order: Order) -> Outcome | None:
        """None if it has died."""
        assert self._child.stdin and self._child.stdout
        self.made += 1
        with suppress(OSError, ValueError):
            self._child.stdin.write(json.dumps(asdict(order)).encode() + b"\n")
            self._child.stdin.flush()
            for line in self._child.stdout:
                if line.startswith(ANSWER):
                    return read_answer(line)
                self.last_words = line.decode(errors="replace").strip()[:200] or self.last_words
        return None

    def kill(self) -> None:
        self._child.kill()


def make_apart(order: Order) -> Outcome:
    """In the calling thread's own process."""
    if order.release != release():
        raise HousewrightError("A worker has another release of Housewright, or other presets. Give all the same.")
    for _ in range(TRIES):
        if _stopping.is_set():
            break
        process = _own.process = getattr(_own, "process", None) or Process()
        outcome = process.make(order)
        if outcome is None or process.made == LIFETIME:
            _own.process = None
            process.stop()
        if outcome is not None:
            return outcome
        _own.last_words = process.last_words
    return Outcome(error=f"Its process died {TRIES} times. {getattr(_own, 'last_words', '')}".strip())


def stop_processes(wait_for_threads: Callable[[], object]) -> None:
    _stopping.set()
    for process in list(_running):
        process.kill()
    wait_for_threads()
    _stopping.clear()


def _is_not_blenders(folder: str) -> bool:
    bpy = sys.modules.get("bpy")
    return not (bpy and folder.startswith(bpy.utils.resource_path("LOCAL")))


def _end(child: "subprocess.Popen[bytes]") -> None:
    child.kill()
    with suppress(OSError), child:
        pass

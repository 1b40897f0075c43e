"""Prints the figures of docs/figures.md. Run it with `make bench`, on a machine that is otherwise idle."""

import os
import platform
import resource
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from functools import partial
from math import log
from statistics import linear_regression, median

import housewright

SEEDS, FEW_SEEDS = range(9), range(3)


def report(
    name: str, task: Callable[[int], object], prepare: Callable[[int], object] = lambda seed: None, seeds: range = SEEDS
) -> float:
    seconds = []
    for seed in seeds:
        prepare(seed)
        start = time.perf_counter()
        task(seed)
        seconds.append(time.perf_counter() - start)
    print(f"{name:<44} median {median(seconds):6.2f} s   worst {max(seconds):6.2f} s", flush=True)
    return median(seconds)


def engine() -> None:
    report("The first ten in a process", lambda seed: housewright.generate(seed=seed), seeds=range(1))
    report("Ten furnished default houses", lambda seed: housewright.generate(seed=seed))


def refining() -> None:
    sessions = {}

    def start(seed: int) -> None:
        sessions[seed] = housewright.Session(seed=seed)

    def rate(seed: int) -> None:
        for index in range(10):
            sessions[seed].rate(index, (1, 0, -1)[(index + seed) % 3])

    report("A session's first round", start)
    for number in (2, 3):
        report(f"Refining to round {number}", lambda seed: sessions[seed].refine(), rate)


def scaling() -> None:
    seconds = {}
    for rooms in (5, 10, 17, 25, 40, 60, 90):
        text = f"A house with {rooms} rooms"
        seconds[rooms] = report(f"Ten houses of {rooms} rooms", partial(housewright.generate, text), seeds=FEW_SEEDS)
    slope = linear_regression([log(rooms) for rooms in seconds], [log(value) for value in seconds.values()]).slope
    print(f"Time grows as rooms^{slope:.2f}")


def blender() -> None:
    import bpy

    houses = housewright.generate(seed=100)
    report(
        f"One house built in an empty Blender {bpy.app.version_string}",
        lambda seed: housewright.build(houses[seed]),
        lambda _: bpy.ops.wm.read_homefile(use_empty=True),
    )
    housewright.register()
    bpy.ops.wm.read_homefile(use_empty=True)
    bpy.ops.housewright.generate()
    for name in ("Switching to a variant for the first time", "Switching back to one"):
        report(name, lambda index: bpy.ops.housewright.show(index=index + 1))
    housewright.unregister()
    print(f"Peak memory with Blender: {peak_memory()} MB")


def enabling() -> None:
    """In a new Blender each time."""
    script = ("import bpy, time; start = time.perf_counter(); import housewright; housewright.register();"
              "print('took', time.perf_counter() - start); housewright.unregister()")
    with tempfile.TemporaryDirectory() as compiled:  # Blender compiles an add-on only the first time.
        environment = {**os.environ, "PYTHONDONTWRITEBYTECODE": "", "PYTHONPYCACHEPREFIX": compiled}
        runs = [subprocess.run([sys.executable, "-c", script], env=environment, capture_output=True, text=True,
                               check=True) for _ in SEEDS]
    seconds = median(float(run.stdout.split("took")[1].split()[0]) for run in runs)
    print(f"Enabling the add-on: median {1000 * seconds:.0f} ms")


def peak_memory() -> int:
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss // 1024


def main() -> None:
    if hasattr(os, "sched_setaffinity"):
        os.sched_setaffinity(0, {max(os.sched_getaffinity(0))})
    print(f"Python {platform.python_version()} on one core of {platform.machine()}")
    engine()
    refining()
    scaling()
    print(f"Peak memory of the engine: {peak_memory()} MB")
    blender()
    enabling()


if __name__ == "__main__":
    main()

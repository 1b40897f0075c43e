"""Makes houses from every example in the manual, in every style and at extreme sliders, and lists their faults.

    python benchmarks/reliability.py [COUNT [FIRST_SEED]]
"""

import sys
import time
import warnings
from itertools import product
from multiprocessing import Pool
from pathlib import Path
from random import Random

import housewright
from housewright.engine.shapes.styles import style_names

sys.path.append(str(Path(__file__).parent.parent / "tests"))
from manual import EXAMPLES
from soundness import faults

TEXTS = ["", *EXAMPLES]
SLIDERS = [housewright.Furnishing(), *(housewright.Furnishing(*ends) for ends in product((0, 1), repeat=3))]
VARIANTS = 10


def one_round(seed: int) -> tuple[float, list[str]]:
    """Its time, and what went wrong."""
    rng, start = Random(seed), time.perf_counter()
    arguments = TEXTS[seed % len(TEXTS)], seed, VARIANTS, rng.choice(style_names()), rng.choice(SLIDERS)
    try:
        with warnings.catch_warnings(action="ignore"):
            houses = housewright.generate(*arguments)
    except Exception as error:  # One failure must not hide the others.
        return time.perf_counter() - start, [f"{arguments}: {error!r}"]
    seconds = time.perf_counter() - start
    return seconds, [f"{arguments}[{index}]: {fault}" for index, house in enumerate(houses) for fault in faults(house)]


def main(count: int = 10_000, first_seed: int = 0) -> bool:
    times, problems = [], 0
    with Pool() as pool:
        for seconds, found in pool.imap_unordered(one_round, range(first_seed, first_seed + count // VARIANTS)):
            times.append(seconds)
            problems += len(found)
            for line in found:
                print(line, flush=True)
    print(f"{VARIANTS * len(times)} houses from {len(TEXTS)} descriptions: {problems} faults and errors. "
          f"The slowest {VARIANTS} took {max(times):.1f} s")
    return not problems


if __name__ == "__main__":
    sys.exit(not main(*map(int, sys.argv[1:])))

"""The throughput, file size and peak memory of `housewright batch`, on every core.

    python benchmarks/batch.py [COUNT [FORMAT [FOLDER]]]
"""

import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from pathlib import Path

import psutil


def measure(count: int, ending: str, folder: Path) -> None:
    start, memory = time.perf_counter(), []
    run = psutil.Popen([sys.executable, "-m", "housewright", "batch", "--count", str(count), "--format", ending,
                        "--quiet", "-o", str(folder)], stdout=subprocess.DEVNULL)
    while run.poll() is None:
        with suppress(psutil.Error):
            memory.append(sum(process.memory_info().rss for process in (run, *run.children())) / 2**20)
        time.sleep(0.5)
    seconds, sizes = time.perf_counter() - start, [path.stat().st_size for path in folder.glob("house-*")]
    quarters = [max(memory[len(memory) * part // 4:len(memory) * (part + 1) // 4 + 1]) for part in range(4)]
    print(f"{len(sizes)} of {count} houses as {ending}: {count / seconds:.2f} a second on {psutil.cpu_count()} cores, "
          f"{sum(sizes) / len(sizes) / 1000:.0f} kB each")
    print("Peak memory of all processes in each quarter of the run:", ", ".join(f"{mb:.0f} MB" for mb in quarters))


if __name__ == "__main__":
    count, ending, folder = (*sys.argv[1:], *("1000", "json", "")[len(sys.argv) - 1:])
    with tempfile.TemporaryDirectory() as scratch:
        measure(int(count), ending, Path(folder or scratch))

"""How soon a hotel can be walked, and what walking it costs. Each size is measured in a process of its own.

    python benchmarks/walking.py [DESCRIPTION]
"""

import statistics
import subprocess
import sys
import time
from itertools import pairwise

HOTELS = ["A hotel with 10 floors of 30 rooms, with a lobby and a restaurant.",
          "A hotel with 100 floors of 30 rooms, with a lobby and a restaurant.",
          "A hotel with 30 floors of 100 rooms, with a lobby and a restaurant."]
STRIDE = 0.08  # Metres between two ticks: a run, at 50 ticks a second.
WALKED = 60.0  # Metres along each of three floors.


def measure(text: str) -> None:
    import bpy
    import psutil

    import housewright
    from housewright.scene.walk.building import index_of
    from housewright.scene.walk.walker import Walker

    bpy.ops.wm.read_homefile(use_empty=True, use_factory_startup=True)
    housewright.register()
    scene, process = bpy.context.scene, psutil.Process()
    scene.housewright.description = text
    start, empty = time.perf_counter(), process.memory_info().rss
    bpy.ops.housewright.generate()
    index = index_of(scene.housewright.walk.building)
    walker = Walker(scene.housewright.walk.building, scene)
    bpy.context.view_layer.update()
    print(f"{text}\n  ready to walk in {time.perf_counter() - start:.2f} s, with "
          f"{(process.memory_info().rss - empty) / 2**20:.0f} MB more than an empty Blender")

    middle, length = (max(point[axis] for room in index.plan.rooms for point in room.polygon) for axis in (1, 0))
    ticks, updates, counts = [], [], []
    for storey, (first, last) in zip((0, 1, len(index.plan.storeys) - 1), pairwise((0, 1, 0, 1)), strict=True):
        steps, most = int(min(length, WALKED) / STRIDE), 0
        for step in range(steps):
            eye = (first + (last - first) * step / steps) * min(length, WALKED), middle / 2, \
                index.plan.storeys[storey].elevation + 1.6
            start = time.perf_counter()
            is_busy = walker.tick(eye)
            ticked = time.perf_counter()
            bpy.context.view_layer.update()
            ticks += [1000 * (ticked - start)] * is_busy
            updates += [1000 * (time.perf_counter() - ticked)] * is_busy
            most = max(most, sum("housewright_id" in obj for obj in bpy.data.objects) if step % 25 == 0 else 0)
        counts.append(most)
    print(f"  {len(ticks)} ticks with work: median {statistics.median(ticks):.1f} ms, "
          f"95% under {statistics.quantiles(ticks, n=20)[-1]:.1f} ms, worst {max(ticks):.0f} ms")
    long = [taken for taken in updates if taken > 2]
    print(f"  after {len(long) / len(ticks):.0%} of them Blender updates the scene in {statistics.median(long):.0f} ms")
    print(f"  most furniture objects on the ground, first and top floor: {', '.join(map(str, counts))}")
    housewright.unregister()


if __name__ == "__main__":
    if sys.argv[1:]:
        measure(sys.argv[1])
    else:
        for hotel in HOTELS:
            subprocess.run([sys.executable, __file__, hotel], check=True)

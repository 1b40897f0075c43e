"""Prints the furnishing figures of docs/figures.md."""

import math
import time
from statistics import median

import housewright
from housewright.engine.geometry import corners, signed_area
from housewright.engine.model import House, Opening, Room, Storey

SEEDS = range(21)
MAIN_ROOMS = ("living_room", "dining_room", "kitchen", "master_bedroom", "bedroom", "study")


def plan(type_name: str, width: float, depth: float) -> House:
    door = Opening("door", "door", ("room",), ((0.3, -0.05), (1.2, -0.05)), 0.0, 2.05)
    windows = [Opening(f"window_{x}", "window", ("room",), ((x, depth + 0.05), (x + 1.4, depth + 0.05)), 0.9, 1.3)
               for x in range(1, int(width) - 1, 3)]
    return House((Storey(0.0, 2.6),), (Room("room", type_name, 0, corners((0, 0, width, depth))),), (door, *windows))


def one_room(type_name: str, width: float, depth: float) -> None:
    empty, seconds, counts = plan(type_name, width, depth), [], []
    for seed in SEEDS:
        start = time.perf_counter()
        counts.append(len(housewright.furnish(empty, seed).items))
        seconds.append(time.perf_counter() - start)
    print(f"A {type_name} of {width} by {depth} m, with {median(counts)} objects: "
          f"median {1000 * median(seconds):.0f} ms, first {1000 * seconds[0]:.0f} ms")


def default_houses() -> None:
    rooms = [(room, house.items_in(room.id)) for seed in range(3) for house in housewright.generate(seed=seed)
             for room in house.rooms if room.type in MAIN_ROOMS]
    covers = [math.fsum(item.size[0] * item.size[1] for item in items if item.support == "floor" and item.kind != "rug")
              / signed_area(room.polygon) for room, items in rooms]
    print(f"The median main room of a default house: {median(len(items) for _, items in rooms)} objects, "
          f"{median(covers):.0%} of the floor under furniture")


def hotel() -> None:
    start = time.perf_counter()
    housewright.generate("A hotel with 10 floors of 30 rooms", variants=1)
    print(f"A hotel of 300 rooms, all furnished: {time.perf_counter() - start:.1f} s")


if __name__ == "__main__":
    one_room("living_room", 5.8, 4.4)
    one_room("dining_hall", 16, 12)
    default_houses()
    hotel()

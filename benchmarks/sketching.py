"""How long sketches of 200 boxes take to read and solve."""

import statistics
import time
from random import Random

import housewright

SIDES = (("left of", "right of"), ("in front of", "behind"), ("below", "above"))


def scattered(seed: int, count: int = 200) -> str:
    """Three relations for each of some random boxes, and a size for every third."""
    rng, said = Random(seed), []
    boxes = [[(low := rng.uniform(0, 30), low + rng.uniform(0.5, 3)) for _ in SIDES] for _ in range(count)]
    for a, box in enumerate(boxes):
        said += [f"Block {a} is {box[0][1] - box[0][0]:.2f} m wide."] * (a % 3 == 0)
        for b in rng.sample(range(count), 3):
            said += [f"Block {a} is {words[own[0] > other[1]]} block {b}."
                     for words, own, other in rng.sample(list(zip(SIDES, box, boxes[b], strict=True)), 3)
                     if own[0] > other[1] or own[1] < other[0]][:1]
    return "\n".join(said)


TEXTS = {"A ring of 100 pillars and 100 beams": ["100 pillars in a ring, with a beam on each pair."] * 5,
         "10 rows of 10 tables with a vase on each": ["10 rows of 10 tables, with a vase on each."] * 5,
         "200 boxes with 600 random relations": [scattered(seed) for seed in range(5)]}

if __name__ == "__main__":
    for name, texts in TEXTS.items():
        times = []
        for text in texts:
            start = time.perf_counter()
            assert len(housewright.sketch(text).boxes) == 200
            times.append(time.perf_counter() - start)
        print(f"{name:44} median {statistics.median(times):.2f} s   worst {max(times):.2f} s")

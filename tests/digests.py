"""Prints a digest for each of some results. They must be the same under every Python and hash seed."""

import json
import warnings
from hashlib import sha1

import housewright
from housewright.engine.presets import read_preset

TEXTS = ["", "Three storeys, five bedrooms, a garage and a balcony.", "An L-shaped open-plan bungalow of 120 m2.",
         "A bedroom with a desk by the window and two lamps.", "A hotel with 2 floors of 6 rooms and a restaurant.",
         "A block of flats with 2 floors of 4 flats.", "An office building with 2 floors of 6 offices."]


def results():
    for seed, text in enumerate(TEXTS):
        houses = housewright.generate(text, seed, 2, furnishing=housewright.Furnishing(0.7, 0.8, 0.3 * (seed % 2)))
        yield from ((text, house) for house in houses)
    yield "activities", housewright.activities(houses[0])
    session = housewright.Session(seed=9, variants=4)
    session.rate(0, 1)
    session.rate(1, -1)
    session.refine()
    yield "session", session
    for name, text in read_preset("sketch")["examples"].items():
        yield name, housewright.sketch(text)


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    for name, result in results():
        print(sha1(json.dumps(result.to_dict()).encode()).hexdigest()[:12], name)

"""Random streams. Each is named, so that a change to one room or stage leaves the others alone."""

from hashlib import blake2b
from random import Random


def derive_seed(seed: int, *names: object) -> int:
    """A seed for the named part, the same in every process. It fits Blender's signed 32-bit properties."""
    digest = blake2b("/".join(map(str, (seed, *names))).encode(errors="surrogatepass"), digest_size=4).digest()
    return int.from_bytes(digest, "big") >> 1


def stream(seed: int, *names: object) -> Random:
    return Random(derive_seed(seed, *names))

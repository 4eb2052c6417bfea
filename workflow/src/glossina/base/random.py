"""Random streams seeded by name, so that a change to one part of an analysis disturbs no other draw."""

import hashlib
from dataclasses import dataclass

import numpy as np


@dataclass(frozen=True)
class Streams:
    seed: int
    path: tuple[str | int, ...] = ()

    def under(self, *names: str | int) -> "Streams":
        return Streams(self.seed, self.path + names)

    def generator(self, *names: str | int) -> np.random.Generator:
        label = "\0".join(str(part) for part in (self.seed, *self.path, *names))
        return np.random.default_rng(int.from_bytes(hashlib.sha256(label.encode()).digest(), "big"))

"""Making a recording costs more than learning from it, so each batch draws on the latest ones."""

from collections.abc import Callable
from functools import lru_cache
from typing import Generic, TypeVar

import numpy as np
from numpy.random import Generator

T = TypeVar("T")

FIRST_COUNT = 100
WORKERS = 2
"""This many processes take the batches in turn, and each has recordings of its own."""


class Window(Generic[T]):
    """Each recording depends only on the seed and its number."""

    def __init__(self, make: Callable[[Generator], T], seed: int, new_per_batch: float, length: int) -> None:
        self.new_per_batch, self.length = new_per_batch, length
        self.made = lru_cache(3 * length // 2)(lambda number: make(np.random.default_rng([seed, 0, number])))

    def draw(self, rng: Generator, batch: int) -> T:
        end = FIRST_COUNT + int(self.new_per_batch * batch)
        number = int(rng.integers(max(0, end - self.length), end))
        return self.made(number - number % WORKERS + batch % WORKERS)

"""Runs a tracker's class `Stream`, which takes the audio block by block."""

from __future__ import annotations

import sys
import time
from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .rows import COLUMNS, as_rows

FIXED = ("rate", "fmin", "fmax", "hop")
NO_ROWS = np.empty((0, len(COLUMNS)))


class Running:
    """One stream, from its start to its finish."""

    def __init__(self, stream: Any) -> None:
        self._stream = stream
        #: How long the last call took.
        self.seconds = 0.0

    def declared(self) -> dict[str, float]:
        delay = getattr(self._stream, "delay", None)
        return {} if delay is None else {"delay": float(delay)}

    def push(self, samples: NDArray[np.float32]) -> NDArray[np.float64]:
        return self._timed("push", lambda: self._stream.push(samples))

    def finish(self) -> NDArray[np.float64]:
        return self._timed("finish", getattr(self._stream, "finish", lambda: None))

    def whole(self, samples: NDArray[np.float32], block: int) -> NDArray[np.float64]:
        parts = [self.push(samples[start : start + block].copy()) for start in range(0, len(samples), block)]
        return np.concatenate([part for part in (*parts, self.finish()) if len(part)] or [NO_ROWS])

    def _timed(self, name: str, call: Callable[[], Any]) -> NDArray[np.float64]:
        """Processor time, which a busy machine does not lengthen; but a call that waited is timed by the clock."""
        waits, clock, processor = _waits(), time.perf_counter(), time.thread_time()
        result = call()
        self.seconds = time.thread_time() - processor if waits == _waits() else time.perf_counter() - clock
        return NO_ROWS if result is None else as_rows(result, name)


def _waits() -> float:
    """How often this thread has slept or waited; NaN, which equals nothing, where the system does not tell."""
    if sys.platform != "linux":
        return float("nan")
    import resource

    return resource.getrusage(resource.RUSAGE_THREAD).ru_nvcsw

"""aubio: three forms of YIN, made for live use."""

import math
from typing import Annotated, Literal

import aubio
import numpy as np

from .arrays import Hops, Rows, Samples, with_voicing


class Stream:
    def __init__(
        self,
        rate: int,
        fmin: float,
        fmax: float,
        hop: float,
        method: Literal["yinfast", "yin", "yinfft"] = "yinfast",
        frame: Annotated[float, (0, 500), "length of a frame, ms; 0 is two periods of the lowest F0"] = 0.0,
        tolerance: Annotated[float, (0, 1), "its own tolerance; 0 leaves the method's default"] = 0.0,
        threshold: Annotated[float, (0, 1), "the least confidence of a voiced frame; yinfft gives none"] = 0.7,
        silence: Annotated[float, (-200, 0), "a hop under this level is unvoiced, dB"] = -90.0,
    ) -> None:
        self._hops = Hops(rate, hop)
        size = max(self._hops.step, 2 * math.ceil(rate * frame / 2000 if frame else rate / fmin))
        if method != "yin":  # Its FFT takes powers of two alone.
            size = 1 << (size - 1).bit_length()
        self._pitch = aubio.pitch(method, size, self._hops.step, rate)
        self._pitch.set_silence(silence)
        if tolerance:
            self._pitch.set_tolerance(tolerance)
        self._spectral = method == "yinfft"
        self._range = fmin, fmax
        self._threshold = threshold
        # The other two compare the frame's first half with that half one period later.
        middle = size / 2 if self._spectral else size / 4 + min(size / 2, rate / math.sqrt(fmin * fmax)) / 2
        self.delay = (size - middle) / rate

    def push(self, samples: Samples) -> Rows:
        ends, hops = self._hops.cut(samples)
        f0, confidence = np.zeros((2, len(hops)))
        for row, hop in enumerate(hops):
            f0[row] = self._pitch(hop)[0]
            confidence[row] = f0[row] > 0 if self._spectral else self._pitch.get_confidence()
        f0[(f0 < self._range[0]) | (f0 > self._range[1])] = 0
        return with_voicing(ends - self.delay, f0, confidence, self._threshold)

    def finish(self) -> Rows:
        return self.push(self._hops.silence(self.delay))

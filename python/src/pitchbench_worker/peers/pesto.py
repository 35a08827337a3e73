"""PESTO: a small self-supervised network over a constant-Q transform."""

import copy
import functools
from typing import Annotated, Any, Literal

import numpy as np
import pesto
import torch

from .arrays import Hops, Peak, Rows, Samples, scaled, with_voicing

_WEIGHTS = "mir-1k_g7"


@functools.cache
def _model(step: int, rate: int) -> Any:
    """The package's own `predict` would load the model again for each recording."""
    return pesto.load_model(_WEIGHTS, step_size=1000 * step / rate, sampling_rate=rate)


def track(
    samples: Samples,
    rate: int,
    fmin: float,
    fmax: float,
    hop: float,
    reduction: Annotated[Literal["alwa", "argmax", "mean"], "how activations become a pitch"] = "alwa",
    threshold: Annotated[float, (0, 1), "the least confidence of a voiced frame"] = 0.5,
    peak: Peak = 1.0,
) -> Rows:
    step = max(1, round(hop * rate))
    model = _model(step, rate)
    model.reduction = reduction
    audio = torch.from_numpy(scaled(samples, peak))
    with torch.inference_mode():
        f0, confidence, _ = model(audio, sr=rate, convert_to_freq=True, return_activations=False)
    return with_voicing(np.arange(len(f0)) * step / rate, f0.numpy(), confidence.numpy(), threshold)


@functools.cache
def _streaming_model(step: int, rate: int, lookahead: int) -> Any:
    """`mirror` is the share of the window's later half that is zeros, in place of audio that is yet to come."""
    width = _model(step, rate).preprocessor.hcqt_kernels.cqt_kernels[0].kernel_width
    mirror = min(1, max(0, (width - 2 * lookahead) / (width - step)))
    model = pesto.load_model(_WEIGHTS, 1000 * step / rate, rate, streaming=True, mirror=mirror)
    return model, (width / 2 - int(mirror * (width - step) / 2)) / rate


class Stream:
    def __init__(
        self,
        rate: int,
        fmin: float,
        fmax: float,
        hop: float,
        reduction: Literal["alwa", "argmax", "mean"] = "alwa",
        threshold: float = 0.5,
        peak: float = 1.0,
        delay: Annotated[float, (0, 500), "live, the audio past a frame's time that it waits for, ms"] = 20.0,
    ) -> None:
        self._hops = Hops(rate, hop)
        model, self.delay = _streaming_model(self._hops.step, rate, round(delay * rate / 1000))
        self._model = copy.deepcopy(model)  # It holds the samples that it has heard.
        self._model.reduction = reduction
        self._threshold = threshold
        self._peak = peak
        self._loudest = 1e-9

    def push(self, samples: Samples) -> Rows:
        ends, hops = self._hops.cut(samples)
        f0, confidence = np.zeros((2, len(hops)))
        # Given several hops at once, it would let the first see those that follow.
        for row, hop in enumerate(hops):
            self._loudest = max(self._loudest, float(np.abs(hop).max()))
            gain = self._peak / self._loudest if self._peak else 1  # The peak so far stands in for the recording's.
            with torch.inference_mode():
                found = self._model(torch.from_numpy(hop * gain), convert_to_freq=True, return_activations=False)
            f0[row], confidence[row] = found[0].item(), found[1].item()
        return with_voicing(ends - self.delay, f0, confidence, self._threshold)

    def finish(self) -> Rows:
        return self.push(self._hops.silence(self.delay))

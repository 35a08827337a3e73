"""PESTO: a small self-supervised network over a constant-Q transform."""

import functools
from typing import Annotated, Any, Literal

import numpy as np
import pesto
import torch

from .arrays import Peak, Rows, Samples, scaled, with_voicing


@functools.cache
def _model(step: int, rate: int) -> Any:
    """The package's own `predict` would load the model again for each recording."""
    return pesto.load_model("mir-1k_g7", step_size=1000 * step / rate, sampling_rate=rate)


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

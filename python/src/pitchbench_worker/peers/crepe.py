"""CREPE: a large convolutional network over the waveform."""

from typing import Annotated, Literal

import numpy as np
import torch
import torchcrepe

from .arrays import Rows, Samples, resampled, with_voicing

RATE = 16_000
LOWEST_HZ = 32.0
BATCH_FRAMES = 1024


def track(
    samples: Samples,
    rate: int,
    fmin: float,
    fmax: float,
    hop: float,
    model: Annotated[Literal["full", "tiny"], "the size of the network"] = "full",
    decoder: Annotated[Literal["viterbi", "argmax"], "how activations become a pitch"] = "viterbi",
    threshold: Annotated[float, (0, 1), "the least periodicity of a voiced frame"] = 0.5,
) -> Rows:
    step = max(1, round(hop * RATE))
    # The package dithers its pitches with numpy's global generator.
    np.random.seed(0)
    f0, periodicity = torchcrepe.predict(
        torch.from_numpy(resampled(samples, rate, RATE))[None],
        RATE,
        step,
        max(fmin, LOWEST_HZ),
        min(fmax, torchcrepe.MAX_FMAX),
        model,
        getattr(torchcrepe.decode, decoder),
        return_periodicity=True,
        batch_size=BATCH_FRAMES,
    )
    return with_voicing(np.arange(f0.shape[1]) * step / RATE, f0[0].numpy(), periodicity[0].numpy(), threshold)

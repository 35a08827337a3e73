"""CREPE: a large convolutional network over the waveform."""

import functools
from typing import Annotated, Any, Literal

import numpy as np
import torch
import torchcrepe

from . import crepe_fft
from .arrays import Rows, Samples, resampled, with_voicing

RATE = 16_000
LOWEST_HZ = 32.0
BATCH_FRAMES = 1024


@functools.cache
def _network(size: str, convolution: str) -> Any:
    torchcrepe.load.model("cpu", size)
    return crepe_fft.Network(torchcrepe.infer.model) if convolution == "fft" else torchcrepe.infer.model


def track(
    samples: Samples,
    rate: int,
    fmin: float,
    fmax: float,
    hop: float,
    model: Annotated[Literal["full", "tiny"], "the size of the network"] = "full",
    decoder: Annotated[Literal["viterbi", "argmax"], "how activations become a pitch"] = "viterbi",
    threshold: Annotated[float, (0, 1), "the least periodicity of a voiced frame"] = 0.5,
    convolution: Annotated[Literal["fft", "direct"], "fft is far faster, and differs by rounding"] = "fft",
) -> Rows:
    step = max(1, round(hop * RATE))
    # The package dithers its pitches with numpy's global generator.
    np.random.seed(0)
    audio = torch.from_numpy(resampled(samples, rate, RATE))[None]
    bounds_hz = max(fmin, LOWEST_HZ), min(fmax, torchcrepe.MAX_FMAX)
    decode = getattr(torchcrepe.decode, decoder)
    # These are the steps of its `predict`, which takes no other network.
    with torch.no_grad():
        network = _network(model, convolution)
        batches = [
            torchcrepe.postprocess(network(frames).T[None], *bounds_hz, decode, return_periodicity=True)
            for frames in torchcrepe.preprocess(audio, RATE, step, BATCH_FRAMES)
        ]
    f0, periodicity = (torch.cat(parts, 1)[0].numpy() for parts in zip(*batches))
    return with_voicing(np.arange(len(f0)) * step / RATE, f0, periodicity, threshold)

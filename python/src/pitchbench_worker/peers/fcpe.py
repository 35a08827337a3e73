"""FCPE: a convolutional network over a mel spectrogram, with a frame every 10 ms."""

from typing import Annotated

import numpy as np
import torch
import torchfcpe

from .arrays import Peak, Rows, Samples, resampled, scaled, with_voicing

MODEL = torchfcpe.spawn_bundled_infer_model(device="cpu")
RATE = MODEL.get_model_sr()


def track(
    samples: Samples,
    rate: int,
    fmin: float,
    fmax: float,
    hop: float,
    threshold: Annotated[float, (0, 1), "the least activation of a voiced frame"] = 0.006,
    peak: Peak = 1.0,
) -> Rows:
    # The package counts frames at the input's rate, so it cuts or pads the track of audio at any other rate.
    audio = torch.from_numpy(scaled(resampled(samples, rate, RATE), peak))[None, :, None]
    # These are the steps of its `infer`, which does not give the activation.
    with torch.no_grad():
        activations = MODEL.model(MODEL.wav2mel(audio, RATE))
        f0 = MODEL.model.cent_to_f0(MODEL.model.latent2cents_local_decoder(activations, mask=False))
    times = np.arange(f0.shape[1]) * MODEL.get_hop_size() / RATE
    return with_voicing(times, f0[0, :, 0].numpy(), activations[0].amax(dim=-1).numpy(), threshold)

"""A voice whose F0 is known exactly, and files of it."""

import wave

import numpy as np

RATE = 16_000


def true_f0(times, centre_hz=180.0):
    """It swings by half an octave each way, once a second."""
    return centre_hz * 2 ** (0.5 * np.sin(2 * np.pi * times))


def glide(seconds=1.0, rate=RATE, centre_hz=180.0):
    """As 16-bit samples, so that a WAV file holds exactly the same."""
    times = np.arange(round(seconds * rate)) / rate
    phase = 2 * np.pi * np.cumsum(true_f0(times, centre_hz)) / rate
    voice = 0.15 * sum(np.cos(k * phase) / k for k in range(1, 16))
    return np.round(32_767 * (voice + np.random.default_rng(1).normal(0, 0.002, len(times)))).astype(np.int16)


def write_wav(path, samples, rate=RATE):
    with wave.open(str(path), "wb") as out:
        out.setparams((1, 2, rate, 0, "NONE", ""))
        out.writeframes(samples.astype("<i2").tobytes())
    return path

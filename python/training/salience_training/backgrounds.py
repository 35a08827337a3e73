"""What can be heard beside a voice: noise, hum, other talkers, music, ambience and rooms."""

from pathlib import Path

import numpy as np
from numpy.random import Generator
from scipy import fft

from .axis import RATE_HZ, ROW_SAMPLES, Floats
from .corpus import audio_files, read_audio
from .synthesis import log_uniform, periodic, wander

ROOM_SAMPLES = 8000


def read_sounds(folders: list[Path]) -> list[Floats]:
    return [read_audio(path, RATE_HZ) for folder in folders for path in audio_files(folder)]


def excerpt(rng: Generator, sounds: list[Floats], count: int) -> Floats:
    """A random stretch of a random sound, looped if need be."""
    sound = sounds[rng.integers(len(sounds))]
    start = int(rng.integers(max(1, len(sound) - count // 2)))
    return np.take(sound, np.arange(start, start + count), mode="wrap")


def block_powers(audio: Floats, length: int) -> Floats:
    blocks = audio[: len(audio) // length * length].reshape(-1, length)
    return np.asarray(np.einsum("ij,ij->i", blocks, blocks) / length)


def active_power(audio: Floats) -> float:
    """The mean power of the 20 ms blocks within 30 dB of the loudest."""
    powers = block_powers(audio, 2 * ROW_SAMPLES)
    return float(powers[powers >= powers.max() * 1e-3].mean()) + 1e-20


def coloured_noise(rng: Generator, count: int) -> Floats:
    hz = np.maximum(fft.rfftfreq(count, 1 / RATE_HZ), log_uniform(rng, 10, 100)).astype(np.float32)
    spectrum = rng.standard_normal(2 * len(hz), np.float32).view(np.complex64)
    exponent = float(rng.choice([0, 0.5, 1, rng.uniform(-0.3, 1.1)]))
    return np.asarray(fft.irfft(spectrum * hz**-exponent, count), np.float32)


def hum(rng: Generator, count: int) -> Floats:
    """The mains, or now and then a motor."""
    harmonic = np.arange(1, rng.choice([1, 3, 5, 8, 12, 30]) + 1)
    amplitudes = harmonic ** -rng.uniform(0.3, 2) * 10 ** rng.normal(0, rng.choice([0, 0.3]), len(harmonic))
    if rng.random() < 0.3:
        amplitudes[1::2] *= rng.choice([0.1, 4])
    hz = rng.choice([50, 60]) * rng.uniform(0.996, 1.004) if rng.random() < 0.87 else log_uniform(rng, 30, 150)
    return periodic(rng, amplitudes, np.arange(count) * hz / RATE_HZ).astype(np.float32)


def bang(rng: Generator, count: int) -> Floats:
    """A click, a clap or a thud with a peak of 1, which starts at once."""
    time = np.arange(count) / RATE_HZ
    sound = _unit_peak(coloured_noise(rng, count))
    if rng.random() < 0.4:
        for _ in range(rng.integers(1, 4)):
            sound += np.sin(2 * np.pi * log_uniform(rng, 35, 250) * time) * log_uniform(rng, 0.3, 5)
    return _unit_peak(sound * np.exp(-time / log_uniform(rng, rng.choice([0.0001, 0.005, 0.02]), 0.07)))


def _unit_peak(sound: np.ndarray) -> Floats:
    return np.asarray(sound / np.abs(sound).max(), np.float32)


def room(rng: Generator, measured: list[Floats]) -> Floats:
    """An impulse response of unit energy that starts at its direct sound."""
    time = np.arange(ROOM_SAMPLES) / RATE_HZ
    if measured and rng.random() < 0.65:
        response = measured[rng.integers(len(measured))]
        direct = int(np.argmax(np.abs(response) > 0.5 * np.abs(response).max()))
        response = response[max(0, direct - 5) :][:ROOM_SAMPLES].copy()
        response[30:] *= log_uniform(rng, 0.6, 1.6) * np.exp(-rng.choice([0, 6]) * time[30 : len(response)])
    else:
        tail = rng.standard_normal(ROOM_SAMPLES) * 10 ** (-3 * time / log_uniform(rng, 0.15, 1.2))
        response = tail.astype(np.float32)
        response[: rng.integers(10, 100)] = 0
        response[0] = np.sqrt(np.square(response).sum()) * 10 ** (rng.uniform(-6, 12) / 20)
    return np.asarray(response / np.sqrt(np.square(response).sum()), np.float32)


def microphone(rng: Generator, count: int, highest_hz: float) -> Floats:
    """A random gain for each bin of a transform of `count` samples, which keeps the highest F0."""
    hz = np.maximum(fft.rfftfreq(count, 1 / RATE_HZ), 1).astype(np.float32)
    db = np.interp(np.log2(hz), np.arange(4, 14), rng.normal(0, rng.choice([0, 2, 5]), 10))
    gain = (10 ** (db / 20)).astype(np.float32)
    if rng.random() < 0.12:
        gain /= np.sqrt(1 + (log_uniform(rng, 80, 400) / hz) ** int(rng.choice([4, 8])))
    if rng.random() < 0.25:
        gain /= np.sqrt(1 + (hz / max(rng.uniform(2000, 4200), highest_hz)) ** int(rng.choice([4, 24, 60])))
    return gain


def level_drift(rng: Generator, count: int) -> Floats:
    return np.asarray(10 ** (rng.uniform(0.1, 0.5) * wander(rng, count, 0.8)), np.float32)

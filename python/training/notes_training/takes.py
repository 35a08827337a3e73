"""Makes the takes to learn from, each a recording with its notes and the engine's features."""

import subprocess
from pathlib import Path

import numpy as np
import soundfile
from numpy.random import Generator
from scipy import signal

from . import melodies
from .melodies import RATE_HZ

SPEEDS_PERCENT = (100, 82, 91, 112, 128)
VOICES, INSTRUMENTS = 260, 180


def _degraded(rng: Generator, audio: np.ndarray) -> np.ndarray:
    """By chance, a room, another microphone and noise."""
    if rng.random() < 0.3:
        time = np.arange(RATE_HZ // 2) / RATE_HZ
        response = rng.normal(size=len(time)) * 10 ** (-3 * time / rng.uniform(0.15, 0.8))
        response *= rng.uniform(0.1, 0.6) / np.linalg.norm(response)
        audio = audio + signal.fftconvolve(audio, response)[: len(audio)]
    if rng.random() < 0.5:
        audio = signal.lfilter([1, rng.uniform(-0.9, 0.9)], [1], audio)
    if rng.random() < 0.5:
        noise = signal.lfilter([1], [1, -rng.uniform(0, 0.98)], rng.normal(size=len(audio)))
        audio = audio + noise * audio.std() / noise.std() * 10 ** (-rng.uniform(12, 50) / 20)
    return signal.sosfilt(signal.butter(10, 3600, fs=RATE_HZ, output="sos"), audio) if rng.random() < 0.1 else audio


def make(labelled: Path, soundfont: Path, classpath: str, folder: Path) -> None:
    rng = np.random.default_rng(1)
    folder.mkdir(parents=True, exist_ok=True)

    def save(name: str, audio: np.ndarray, notes: np.ndarray) -> None:
        soundfile.write(folder / f"{name}.wav", 0.9 * audio / np.abs(audio).max(), RATE_HZ)
        np.savetxt(folder / f"{name}.txt", notes, "%.4f")

    for labels in sorted(labelled.glob("*.txt")):
        audio, rate_hz = soundfile.read(labels.with_suffix(".ogg"))
        for speed in SPEEDS_PERCENT:
            played = signal.resample_poly(audio, 100 * RATE_HZ, speed * rate_hz)
            notes = np.loadtxt(labels) * [100 / speed, 100 / speed, 1] + [0, 0, 12 * np.log2(speed / 100)]
            save(f"sung-{labels.stem}-{speed}", played if speed == 100 else _degraded(rng, played), notes)
    for take in range(VOICES + INSTRUMENTS):
        audio, notes = melodies.voice(rng) if take < VOICES else melodies.instrument(rng, soundfont)
        save(f"{'voice' if take < VOICES else 'instrument'}-{take}", _degraded(rng, audio), notes)
    java = ["java", "--add-modules=jdk.incubator.vector", "-cp", classpath]
    subprocess.run([*java, Path(__file__).with_name("WriteFeatures.java"), *sorted(folder.glob("*.wav"))], check=True)

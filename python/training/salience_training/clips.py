"""Draws training clips: a voice or an instrument at a random speed, in a random scene and room."""

from dataclasses import dataclass

import numpy as np
from numpy.random import Generator
from scipy import fft

from . import backgrounds
from .axis import RATE_HZ, ROW_SECONDS, Floats
from .corpus import LABEL_SECONDS, SOURCE_RATE_HZ, UNKNOWN, Recording
from .synthesis import log_uniform, phrase

ROW_SAMPLES = round(ROW_SECONDS * RATE_HZ)
LEAD_SAMPLES = 4000
"""Heard only through its reverberation, and then cut off."""


@dataclass(frozen=True)
class Source:
    """A corpus and its share of the clips. With no recordings, its clips are generated."""

    name: str
    share: float
    recordings: list[Recording]
    label_error_cents: float = 12
    plain: bool = False
    """Whether its generated notes are plain ones, which resemble hum."""


@dataclass(frozen=True)
class Surroundings:
    talkers: list[Floats]
    music: list[Floats]
    ambience: list[Floats]
    rooms: list[Floats]


@dataclass(frozen=True)
class Clip:
    audio: Floats
    f0_hz: Floats
    label_error_cents: float
    has_hum: bool


def _played(rng: Generator, recordings: list[Recording], count: int) -> tuple[Floats, Floats]:
    """Part of a recording at a random speed, and the F0 of each row."""
    recording = recordings[rng.integers(len(recordings))]
    speed = log_uniform(rng, 0.68, 1.45) if rng.random() < 0.7 else log_uniform(rng, 0.9, 1.1)
    taken = fft.next_fast_len(int(count * speed * SOURCE_RATE_HZ / RATE_HZ), real=True)
    speed = taken / count * RATE_HZ / SOURCE_RATE_HZ
    lead = taken * LEAD_SAMPLES // count
    spare = len(recording.audio) - taken + lead
    if spare < 0:
        start = -lead + int(rng.integers(spare, 1) * rng.choice([0, 0.5]))
    else:
        start = -lead + (0 if rng.random() < 0.25 else int(rng.integers(spare + 1)))
    part = recording.audio[max(0, start) : start + taken]
    audio = np.zeros(taken, np.float32)
    audio[max(0, -start) :][: len(part)] = part
    seconds = start / SOURCE_RATE_HZ + np.arange(count // ROW_SAMPLES) * ROW_SECONDS * speed
    index = np.rint(seconds / LABEL_SECONDS).astype(int)
    f0_hz = np.where((index >= 0) & (index < len(recording.f0_hz)), recording.f0_hz.take(index, mode="clip"), 0)
    played = fft.irfft(fft.rfft(audio)[: count // 2 + 1], count)
    return played, np.where(f0_hz > 0, f0_hz * speed, f0_hz).astype(np.float32)


def _voice(rng: Generator, source: Source, count: int) -> tuple[Floats, Floats]:
    if source.recordings:
        return _played(rng, source.recordings, count)
    audio, f0_hz = phrase(rng, count - LEAD_SAMPLES, source.plain)
    return np.pad(audio, (LEAD_SAMPLES, 0)), np.pad(f0_hz, (LEAD_SAMPLES, 0))[::ROW_SAMPLES]


def _at(sound: Floats, db: float) -> Floats:
    return sound * float(10 ** (db / 20) / backgrounds.active_power(sound) ** 0.5)


def _scene(rng: Generator, around: Surroundings, count: int) -> tuple[Floats, Floats]:
    """One or two backgrounds of unit power in all: the part that a room acts on, and the rest."""
    inside, outside = np.zeros(count, np.float32), np.zeros(count, np.float32)
    kinds = [(around.talkers, inside), (around.music, inside), (around.ambience, outside), ([], outside)]
    for kind in rng.choice(4, rng.integers(1, 3), replace=False, p=[0.31, 0.31, 0.2, 0.18]):
        sounds, bus = kinds[kind]
        for _ in range(rng.choice([1, 1, 1, 2, 4]) if kind == 0 else 1):
            if sounds:
                taken = fft.next_fast_len(int(count * log_uniform(rng, 0.85, 1.2)), real=True)
                sound = fft.irfft(fft.rfft(backgrounds.excerpt(rng, sounds, taken)), count)
            else:
                sound = backgrounds.coloured_noise(rng, count)
            bus += _at(sound, rng.uniform(-4, 4))
    gain = backgrounds.active_power(inside + outside) ** -0.5
    return inside * gain, outside * gain


def draw(rng: Generator, source: Source, around: Surroundings, samples: int) -> Clip:
    count = samples + LEAD_SAMPLES
    audio, f0_hz = _voice(rng, source, count)
    kind = rng.random()
    has_scene, has_hum = kind < (0.56 if source.recordings else 0.3), kind > 0.91
    if not has_scene and rng.random() < 0.25:
        audio = audio * backgrounds.level_drift(rng, count)
    if rng.random() < (0.4 if has_hum else 0.04):
        end = int(rng.uniform(0.35, 0.7) * len(f0_hz))
        audio[end * ROW_SAMPLES :], f0_hz[end:] = 0, 0
    powers = np.square(audio).reshape(-1, ROW_SAMPLES).mean(1)
    voiced = f0_hz > 0
    power = float(powers[voiced].mean()) if voiced.sum() > 10 else 0
    if power < 1e-12 or rng.random() < 0.01:
        return Clip(
            _at(backgrounds.coloured_noise(rng, samples), -20), np.zeros(samples // ROW_SAMPLES, np.float32), 12, False
        )
    audio = audio * power**-0.5

    outside = np.zeros(count, np.float32)
    if has_scene:
        gain = float(10 ** (-rng.uniform(*[(-7, 2), (2, 8), (8, 22)][rng.integers(3)]) / 20))
        inside, outside = _scene(rng, around, count)
        audio, outside = audio + gain * inside, gain * outside
    if has_hum or rng.random() < 0.02:
        outside += _at(backgrounds.hum(rng, count), -rng.uniform(14, 48))
    if rng.random() < 0.04:
        outside += _at(backgrounds.bang(rng, count), rng.uniform(-10, 15))
    if rng.random() < 0.6:
        floor_db = -rng.uniform(28, 80)
        outside += _at(backgrounds.coloured_noise(rng, count), floor_db)
        f0_hz = np.where(voiced & (powers / power < 10 ** (floor_db / 10 - 0.5)), UNKNOWN, f0_hz)

    spectrum = fft.rfft(audio)
    if rng.random() < (0.45 if source.recordings else 0.2):
        spectrum *= fft.rfft(backgrounds.room(rng, around.rooms), count)
    audio = fft.irfft((spectrum + fft.rfft(outside)) * backgrounds.microphone(rng, count), count)
    audio = _at(audio[LEAD_SAMPLES:], -20)
    if rng.random() < 0.02:
        audio = audio.clip(-0.12, 0.12)
    return Clip(audio, f0_hz[LEAD_SAMPLES // ROW_SAMPLES :].astype(np.float32), source.label_error_cents, has_hum)

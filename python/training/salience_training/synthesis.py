"""Generated notes and voices with exact F0: held, decaying, stiff, low, high, gliding, leaping and creaking."""

from typing import Literal

import numpy as np
from numpy.random import Generator
from scipy.signal import lfilter

from .axis import RATE_HZ, Floats
from .corpus import UNKNOWN

Kind = Literal["any", "plain", "duets", "choirs", "clicks", "tones"]
"""Plain notes have no formants, and most are low, much as hum is. A choir is a duet on one vowel.

A tone is steady from end to end, as a background often is.
"""

TABLE_SIZE = 2048
TOP_HZ = 4700
HIGHEST_F0_HZ = 4350
FORMANTS_HZ = ((280, 850), (850, 2300), (2200, 3200))
PLAIN_RANGES_HZ = ((46, 68), (26.5, 110), (26.5, 110), (26.5, 250), (26.5, HIGHEST_F0_HZ))
RANGES_HZ = {
    "notes": ((26.5, 80), (26.5, 300), (26.5, 2300), (100, HIGHEST_F0_HZ), (900, HIGHEST_F0_HZ)),
    "glides": ((70, 900), (70, 900), (70, 900), (70, 900), (700, 3500)),
    "runs": ((45, 200), (90, 700), (120, 700), (150, 1200), (300, 3000)),
    "creak": 5 * ((28, 70),),
}
SECONDS = {"notes": (0.2, 3), "glides": (0.1, 1.5), "runs": (0.8, 4), "creak": (0.3, 2.5)}


def log_uniform(rng: Generator, low: float, high: float) -> float:
    return float(np.exp(rng.uniform(np.log(low), np.log(high))))


def wander(rng: Generator, count: int, knots_per_second: float) -> np.ndarray:
    """A random line of about unit size."""
    knots = int(count / RATE_HZ * knots_per_second) + 2
    return np.asarray(np.interp(np.linspace(0, knots - 1, count), np.arange(knots), rng.standard_normal(knots)))


def _amplitudes(rng: Generator, f0_hz: float, highest_hz: float, plain: bool) -> np.ndarray:
    harmonic = np.arange(1, max(1, int(TOP_HZ / highest_hz)) + 1)
    if plain:
        few = harmonic[: rng.choice([1, 1, 2, 2, 2, 3, 3, 4, 6, 10, 15, 30])]
        fall_db = rng.uniform(-3, 20) if len(few) < 5 else rng.uniform(2, 12)
        return np.asarray(10 ** ((-fall_db * np.log2(few) + rng.normal(0, rng.choice([0, 3]), len(few))) / 20))
    if rng.random() < 0.2:
        return np.ones(1)
    db = -rng.uniform(0, 14) * np.log2(harmonic) + rng.normal(0, rng.choice([0, 3, 6]), len(harmonic))
    if rng.random() < 0.5:
        for low, high in ((250, 900), (900, 2400), (2200, 3400)):
            db += rng.uniform(5, 22) / (1 + ((harmonic * f0_hz - rng.uniform(low, high)) / 110) ** 2)
    shape = rng.random()
    if shape < 0.15 and len(db) > 3:
        db[0] -= rng.uniform(6, 40)
    elif shape < 0.3 and len(db) > 2:
        db[::2] -= rng.uniform(3, 14)
        db[0] -= rng.uniform(0, 8)
    elif shape < 0.38:
        db[1::2] -= rng.uniform(6, 40)
    amplitudes = 10 ** (db / 20)
    return np.asarray(amplitudes[: rng.integers(3, 13)] if rng.random() < 0.3 else amplitudes)


def periodic(rng: Generator, amplitudes: np.ndarray, cycles: np.ndarray) -> np.ndarray:
    """Reads a table of one period, whose harmonics have equal or random phases."""
    phases = rng.uniform(0, 2 * np.pi) + rng.choice([0, 2 * np.pi]) * rng.random(len(amplitudes))
    table = np.fft.irfft(np.append(0, amplitudes * np.exp(1j * phases)), TABLE_SIZE)
    table = np.append(table, table[0]) / table.std()
    place = (cycles % 1) * TABLE_SIZE
    index = place.astype(int)
    return np.asarray(table[index] + (table[index + 1] - table[index]) * (place - index))


def _string(rng: Generator, f0_hz: float, time: np.ndarray, plain: bool) -> np.ndarray:
    """A struck string, whose upper partials are sharp and die sooner."""
    amplitudes = _amplitudes(rng, f0_hz, f0_hz * 1.1, plain)[:20].astype(np.float32)
    harmonic = np.arange(1, len(amplitudes) + 1)[:, None]
    stiffness = log_uniform(rng, 3e-5, 1.5e-3)
    hz = f0_hz * harmonic * np.sqrt((1 + stiffness * harmonic**2) / (1 + stiffness))
    seconds = time.astype(np.float32)
    waves = np.sin((2 * np.pi * hz).astype(np.float32) * seconds + rng.random(hz.shape, np.float32) * 6)
    waves *= np.exp((-rng.uniform(0, 0.6) * (harmonic - 1)).astype(np.float32) * seconds)
    return np.asarray((amplitudes * (hz[:, 0] < TOP_HZ)) @ waves / np.sqrt((amplitudes**2).sum() / 2))


def _contour_octaves(rng: Generator, time: np.ndarray, gliding: bool) -> np.ndarray:
    if gliding and rng.random() < 0.6:
        slope = rng.uniform(-12, 12) * rng.choice([0.3, 1])
        span = rng.uniform(0.4, 1.6)
        return np.asarray(np.abs((slope * time + rng.uniform(0, 2 * span)) % (2 * span) - span) - span / 2)
    if gliding:
        return rng.uniform(0.05, 0.25) * wander(rng, len(time), rng.uniform(4, 14))
    if rng.random() < 0.55:
        return np.zeros(len(time))
    vibrato = log_uniform(rng, 0.003, 0.1) * np.sin(2 * np.pi * rng.uniform(4, 8) * time)
    return np.asarray(vibrato + 0.006 * wander(rng, len(time), 8))


def _note(rng: Generator, f0_hz: float, count: int, gliding: bool, plain: bool) -> tuple[np.ndarray, np.ndarray]:
    time = np.arange(count) / RATE_HZ
    struck = not gliding and rng.random() < 0.35
    if struck:
        contour, audio = np.full(count, f0_hz), _string(rng, f0_hz, time, plain)
    else:
        contour = np.minimum(f0_hz * 2 ** _contour_octaves(rng, time, gliding), HIGHEST_F0_HZ)
        audio = _held(rng, contour, plain)
    db = rng.choice([0, 2]) * wander(rng, count, 4)
    if struck or rng.random() < 0.3:
        db -= log_uniform(rng, 3, 30) * time
    elif rng.random() < 0.15:
        db -= log_uniform(rng, 3, 15) * time[::-1]
    return audio * _ramp(rng, count) * 10 ** (db / 20), np.where(db > -55, contour, UNKNOWN)


def _ramp(rng: Generator, count: int) -> np.ndarray:
    time = np.arange(count) / RATE_HZ
    return np.asarray(np.minimum(1, np.minimum(time, time[::-1]) / log_uniform(rng, 0.002, 0.03)))


def _held(rng: Generator, contour: np.ndarray, plain: bool = False) -> np.ndarray:
    """One timbre along a contour, perhaps with breath."""
    amplitudes = _amplitudes(rng, float(contour.mean()), contour.max(), plain)
    audio = periodic(rng, amplitudes, np.cumsum(contour) / RATE_HZ)
    return np.asarray(audio + rng.choice([0, log_uniform(rng, 0.003, 0.2)]) * rng.standard_normal(len(contour)))


def _resonated(audio: np.ndarray, hz: float, width_hz: float) -> np.ndarray:
    pole = np.exp((2j * hz - width_hz) * np.pi / RATE_HZ)
    return np.asarray(lfilter([1], [1, -2 * pole.real, abs(pole) ** 2], audio))


def _vowel(rng: Generator, contour: np.ndarray) -> np.ndarray:
    """Uneven pulses through formants. At a low pitch each dies away before the next, as in creak."""
    cycles = np.cumsum(contour) / RATE_HZ
    times = np.interp(np.arange(rng.random(), cycles[-1]), cycles, np.arange(len(contour)))
    times += rng.choice([0, 0.005, 0.015]) * rng.standard_normal(len(times)) * RATE_HZ / contour[times.astype(int)]
    times = times.clip(0, len(contour) - 2)
    heights = 1 + rng.choice([0, 0.05, 0.2]) * rng.standard_normal(len(times))
    audio = rng.choice([0, log_uniform(rng, 0.001, 0.02)]) * rng.standard_normal(len(contour))
    audio[times.astype(int)] += heights * (1 - times % 1)
    audio[times.astype(int) + 1] += heights * (times % 1)
    audio = lfilter([1, -0.995], np.poly([rng.uniform(0.5, 0.98), 0.98]), audio)
    for low, high in FORMANTS_HZ:
        audio = _resonated(audio, rng.uniform(low, high), rng.uniform(50, 160))
    return np.asarray(audio / (audio.std() + 1e-9))


def _creak(rng: Generator, count: int) -> tuple[np.ndarray, np.ndarray]:
    """A voice that falls to a low pitch and fades, or rises out of one."""
    along = np.clip(np.linspace(rng.uniform(-0.6, 0.1), rng.uniform(0.8, 1.4), count), 0, 1)[
        :: rng.choice([1, 1, 1, -1])
    ]
    high, low = log_uniform(rng, 70, 200), log_uniform(rng, 28, 70)
    contour = high * (low / high) ** along * 2 ** (rng.choice([0, 0.02]) * wander(rng, count, 6))
    audio = _vowel(rng, contour) if rng.random() < 0.7 else _held(rng, contour)
    return audio * _ramp(rng, count) * 10 ** (-rng.uniform(0, 24) * along / 20), contour


def _run(rng: Generator, centre_hz: float, count: int, duet: bool) -> tuple[np.ndarray, np.ndarray]:
    """Notes with no gap between them, down to 40 ms long. A softer voice may follow them in harmony."""
    note_samples = RATE_HZ * log_uniform(rng, *((0.15, 4) if duet else (0.04, 0.7)))
    notes = int(1.5 * count / note_samples) + 2
    ends = np.cumsum(note_samples * (1 + rng.choice([0, 0.3]) * rng.uniform(-1, 1, notes)))
    index = np.searchsorted(ends, np.arange(count))
    reach = rng.choice([2, 4, 7, 9])
    octaves = rng.integers(-reach, reach + 1, notes)[index] / 12
    if rng.random() < 0.4:
        keep = np.exp(-1 / (RATE_HZ * log_uniform(rng, 0.001, 0.012)))
        octaves = lfilter([1 - keep], [1, -keep], octaves - octaves[0]) + octaves[0]
    octaves += _contour_octaves(rng, np.arange(count) / RATE_HZ, gliding=False) / 2
    contour = np.clip(centre_hz * 2**octaves, 27, HIGHEST_F0_HZ)
    audio = _vowel(rng, contour) if contour.max() < 600 and rng.random() < 0.25 else _held(rng, contour)
    if centre_hz > 100 and (duet or (note_samples > 0.12 * RATE_HZ and rng.random() < 0.5)):
        intervals = rng.choice([-16, -15, -10, -9, -8, -7, -7, -5, -5, -4, -4, -3, -3, 3, 4, 5, 7], notes)
        second = contour * 2 ** (intervals[index * rng.integers(2)] / 12)
        audio += _held(rng, np.minimum(second, TOP_HZ)) * 10 ** (-rng.uniform(3.5, 11) / 20)
    elif rng.random() < 0.4:
        since = (np.arange(count) - np.append(0, ends)[index]) / RATE_HZ
        audio *= np.exp(-log_uniform(rng, 1, 8) * since) * np.minimum(1, since / log_uniform(rng, 0.001, 0.008))
    return audio * _ramp(rng, count), contour


def _choir(rng: Generator, count: int) -> tuple[Floats, Floats]:
    """The formants stress whichever partials fall on them, so that the softer voice may seem to own the strongest."""
    centre_hz, notes = log_uniform(rng, 140, 750), int(rng.choice([1, 1, 2, 5]))
    index = np.arange(count) * notes // count
    tune = centre_hz * 2 ** (rng.integers(-3, 4, notes)[index] / 12)
    interval = rng.choice([-10, -9, -8, -7, -7, -7, -5, -5, -4, -3, 3, 4, 7])
    fall, time = rng.uniform(0.5, 2.2), np.arange(count) / RATE_HZ
    contours = [tune * 2 ** (step / 12 + _contour_octaves(rng, time, False) / 2) for step in (0, interval)]
    formants = [(rng.uniform(*hz), rng.uniform(60, 200)) for hz in FORMANTS_HZ]
    voices = []
    for contour in contours:
        harmonic = np.arange(1, int(TOP_HZ / contour.max()) + 1)
        voice = periodic(rng, harmonic**-fall, np.cumsum(contour) / RATE_HZ)
        for hz, width_hz in formants:
            voice = _resonated(voice, hz, width_hz)
        voices.append(voice / voice.std())
    audio = (voices[0] + voices[1] * 10 ** (-rng.uniform(3.5, 11) / 20)) * _ramp(rng, count)
    return audio.astype(np.float32), contours[0].astype(np.float32)


def _clicks(rng: Generator, count: int) -> Floats:
    """Clicks in silence, which ring on both sides as they do after a resampler."""
    audio = np.zeros(count)
    audio[rng.integers(count, size=1 + int(count / RATE_HZ * rng.uniform(0.5, 4)))] = 1
    reach = int(log_uniform(rng, 8, 80))
    taps = np.arange(-reach, reach + 1)
    ring = np.sinc((taps + rng.random()) * rng.uniform(0.75, 1)) * np.kaiser(len(taps), rng.uniform(4, 9))
    return np.convolve(audio, ring, "same").astype(np.float32)


def phrase(rng: Generator, count: int, wanted: Kind) -> tuple[Floats, Floats]:
    """Returns audio, and the F0 of each sample."""
    audio, f0_hz = np.zeros(count, np.float32), np.zeros(count, np.float32)
    if wanted == "clicks":
        return _clicks(rng, count), f0_hz
    if wanted == "choirs":
        return _choir(rng, count)
    if wanted == "tones":
        f0_hz += log_uniform(rng, 26.5, HIGHEST_F0_HZ)
        return _held(rng, f0_hz.astype(float), rng.random() < 0.5).astype(np.float32), f0_hz
    plain, duet = wanted == "plain", wanted == "duets"
    kind = "notes" if plain else "runs" if duet else rng.choice(list(SECONDS), p=[0.38, 0.2, 0.32, 0.1])
    held = kind == "notes" and rng.random() < (0.65 if plain else 0.4)
    centre_hz = log_uniform(rng, *(PLAIN_RANGES_HZ if plain else RANGES_HZ[kind])[rng.integers(5)])
    if held and rng.random() < (0.2 if plain else 0.05):
        centre_hz = rng.choice([50, 60, 50, 60, 100, 120])
    count -= int(rng.choice([0, rng.uniform(0.03, 0.3)]) * RATE_HZ)
    start = 0 if rng.random() < 0.5 else int(rng.uniform(0, 0.15) * count)
    while start < count - 500:
        length = min(count - start, count if held else int(log_uniform(rng, *SECONDS[kind]) * RATE_HZ))
        hz = centre_hz if held else float(np.clip(centre_hz * 2 ** rng.normal(0, 0.35), 26.5, HIGHEST_F0_HZ))
        if kind in ("runs", "creak"):
            note, contour = _run(rng, hz, length, duet) if kind == "runs" else _creak(rng, length)
        else:
            note, contour = _note(rng, hz, length, kind == "glides", plain)
        audio[start : start + length] = note * 10 ** rng.normal(0, 0.2)
        f0_hz[start : start + length] = contour
        start += length + int(rng.choice([0, log_uniform(rng, 0.03, 1)]) * RATE_HZ)
    return audio, f0_hz

"""Generated notes and voices with exact F0: held, decaying, stiff, low, and gliding fast."""

import numpy as np
from numpy.random import Generator

from .axis import RATE_HZ, Floats
from .corpus import UNKNOWN

TABLE_SIZE = 2048
TOP_HZ = 3800
PLAIN_RANGES_HZ = ((46, 68), (26.5, 110), (26.5, 110), (26.5, 250), (26.5, 2300))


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
    if rng.random() < 0.28:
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
        contour = np.minimum(f0_hz * 2 ** _contour_octaves(rng, time, gliding), 3300)
        audio = periodic(rng, _amplitudes(rng, f0_hz, contour.max(), plain), np.cumsum(contour) / RATE_HZ)
        audio += rng.choice([0, log_uniform(rng, 0.003, 0.2)]) * rng.standard_normal(count)
    db = rng.choice([0, 2]) * wander(rng, count, 4)
    if struck or rng.random() < 0.3:
        db -= log_uniform(rng, 3, 30) * time
    elif rng.random() < 0.15:
        db -= log_uniform(rng, 3, 15) * time[::-1]
    ramp = np.minimum(1, np.minimum(time, time[::-1]) / log_uniform(rng, 0.002, 0.03))
    return audio * ramp * 10 ** (db / 20), np.where(db > -55, contour, UNKNOWN)


def phrase(rng: Generator, count: int, plain: bool) -> tuple[Floats, Floats]:
    """Returns audio, and the F0 of each sample. Plain notes have no formants, and most are low, much as hum is."""
    audio, f0_hz = np.zeros(count, np.float32), np.zeros(count, np.float32)
    gliding = not plain and rng.random() < 0.3
    held = not gliding and rng.random() < (0.65 if plain else 0.45)
    centre_hz = log_uniform(rng, 70, 900) if gliding else log_uniform(rng, 26.5, rng.choice([80, 300, 2300, 3200]))
    if plain:
        centre_hz = log_uniform(rng, *PLAIN_RANGES_HZ[rng.integers(len(PLAIN_RANGES_HZ))])
        count -= int(rng.choice([0, rng.uniform(0.03, 0.15)]) * RATE_HZ)
    if held and rng.random() < 0.08:
        centre_hz = rng.choice([50, 60])
    start = 0 if rng.random() < 0.5 else int(rng.uniform(0, 0.15 if plain else 0.8) * RATE_HZ)
    while start < count - 400:
        seconds = log_uniform(rng, 0.1, 1.5) if gliding else log_uniform(rng, 0.2, 3)
        length = min(count - start, count if held else int(seconds * RATE_HZ))
        hz = centre_hz if held else float(np.clip(centre_hz * 2 ** rng.normal(0, 0.35), 26.5, 3200))
        note, contour = _note(rng, hz, length, gliding, plain)
        audio[start : start + length] = note * 10 ** rng.normal(0, 0.2)
        f0_hz[start : start + length] = contour
        start += length + int(rng.choice([0, log_uniform(rng, 0.03, 1)]) * RATE_HZ)
    return audio, f0_hz

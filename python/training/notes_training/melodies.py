"""Melodies whose notes are known exactly: a generated voice, and General MIDI instruments."""

import subprocess
import tempfile
from pathlib import Path

import mido
import numpy as np
import soundfile
from numpy.random import Generator
from scipy import ndimage, signal

RATE_HZ = 16_000
SECONDS = 20
KEYS_BY_PROGRAMS = {
    (0, 1, 4, 6, 11, 12, 19, 21, 46): (36, 96),  # keyboards, mallets, harp
    (24, 25, 26, 27, 105): (40, 84),  # guitars
    (32, 33, 35, 43, 58): (28, 55),  # basses, tuba
    (40, 40, 41, 72, 73, 73, 74, 78): (58, 98),  # violin, viola, flutes
    (42, 42, 57, 60, 66, 67, 70): (36, 72),  # cello, low brass and reeds
    (22, 53, 56, 64, 65, 68, 69, 71, 71): (53, 88),  # high brass and reeds
}


def score(rng: Generator, low: float, high: float) -> np.ndarray:
    """Rows of onset, offset and key: phrases that are slow or fast, joined or detached, with repeats and leaps."""
    notes, now, key = [], rng.choice([0, rng.uniform(0.05, 0.5)], p=[0.2, 0.8]), round(rng.uniform(low, high))
    while now < SECONDS - 1:
        beat = rng.choice([0.09, 0.12, 0.17, 0.25, 0.4, 0.6, 1.0]) * rng.uniform(0.85, 1.2)
        joined, repeats = rng.choice([0, 0.6, 1, 1]), rng.choice([0, 0.2, 0.7]) * (beat > 0.11)
        lengths = [1] if rng.random() < 0.4 else [1, 1, 1, 2, 3]
        for _ in range(rng.integers(2, 6 + int(1.2 / beat))):
            step = rng.choice([1, 1, 1, 2, 2, 2, 2, 3, 4, 5, 7, 9, 12]) * rng.choice([-1, 1]) * (rng.random() > repeats)
            key += step if low <= key + step <= high else -step
            length = beat * rng.choice(lengths) * rng.uniform(0.93, 1.07)
            gap = 0 if rng.random() < joined else min(0.35 * length, rng.uniform(0.015, 0.15))
            if now + length < SECONDS - 0.2:
                notes.append((now, now + length - gap, key))
            now += length
        now += rng.uniform(0.1, 0.7)
    return np.array(notes)


def _wander(rng: Generator, seconds: float) -> np.ndarray:
    """A smooth random curve of unit size, at every millisecond."""
    curve = ndimage.gaussian_filter1d(rng.normal(size=1000 * SECONDS), 1000 * seconds)
    return curve / curve.std()


def _gestures(rng: Generator, notes: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Pitch and amplitude at every millisecond, with glides, scoops, falls, vibrato, swells and dips."""
    time = np.arange(1000 * SECONDS) / 1000
    starts = np.where(notes[1:, 0] - notes[:-1, 1] > 1e-6, (notes[1:, 0] + notes[:-1, 1]) / 2, notes[1:, 0])
    which = np.searchsorted(starts, time)
    keys = notes[:, 2] + rng.uniform(-0.5, 0.5) + rng.normal(0, rng.choice([0, 0.1]), len(notes))
    glide_ms, edge, loose = rng.choice([1, 4, 10, 18, 28]), rng.choice([0.004, 0.012, 0.03]), rng.choice([0, 0.5, 1])
    pitch = ndimage.gaussian_filter1d(keys[which], glide_ms) + loose * 0.1 * _wander(rng, 0.06)
    level_db = ndimage.gaussian_filter1d(rng.normal(0, 3 * loose, len(notes))[which], 20) + loose * _wander(rng, 0.1)
    gate, extent = np.zeros(len(time)), np.zeros(len(time))
    widest, scoops, decay = rng.choice([0, 0.3, 0.7, 1.1, 1.7]), rng.choice([0, 0.3, 0.8]), rng.choice([0, 0, 0, 15])
    for i, (onset, offset, key) in enumerate(notes):
        held = (time >= onset) & (time < offset)
        since, until, length = time[held] - onset, offset - time[held], offset - onset
        joins = i > 0 and onset - notes[i - 1, 1] < 1e-6
        leads = i + 1 < len(notes) and notes[i + 1, 0] - offset < 1e-6
        gate[held] = np.minimum(1 if joins else since / edge, 1 if leads else until / edge).clip(0, 1)
        level_db[held] -= decay * since.clip(0, 1.5)
        repeated = joins and key == notes[i - 1, 2]
        if repeated or (joins and rng.random() < 0.25 * loose):
            level_db -= rng.uniform(6, 28) * np.exp(-0.5 * ((time - onset) / rng.uniform(0.008, 0.03)) ** 2)
        if length > 0.3:
            extent[held] = widest * rng.uniform(0.6, 1) * (since / rng.choice([0.01, 0.15, 0.4])).clip(0, 1)
            if not joins and rng.random() < scoops:
                rise = (1 - since / min(0.45 * length, rng.uniform(0.05, 0.25))).clip(0, 1)
                pitch[held] -= rng.uniform(-1, 4) * rng.choice([rise, rise**2, 0.5 - 0.5 * np.cos(np.pi * rise)])
            if not leads and rng.random() < 0.3 * scoops:
                pitch[held] -= rng.uniform(0, 3) * (1 - until / rng.uniform(0.04, 0.12)).clip(0, 1) ** 2
    phase = 2 * np.pi * np.cumsum(rng.uniform(4.2, 7.5) + 0.25 * loose * _wander(rng, 0.3)) / 1000
    extent = ndimage.gaussian_filter1d(extent, 10)
    level_db += rng.choice([0, 1, 2.5]) * extent.clip(0, 1) * np.sin(phase + rng.uniform(0, 7))
    return pitch + extent * np.sin(phase), gate * 10 ** (level_db / 20)


def voice(rng: Generator) -> tuple[np.ndarray, np.ndarray]:
    """A plain tone, or a vowel that drifts."""
    low = rng.choice([rng.uniform(40, 70), rng.uniform(28, 88)])
    notes = score(rng, low, low + 16)
    fine = np.arange(RATE_HZ * SECONDS) * 1000 / RATE_HZ
    pitch, amplitude = (np.interp(fine, np.arange(1000 * SECONDS), curve) for curve in _gestures(rng, notes))
    hz = 440 * 2 ** ((pitch - 69) / 12)
    turn = np.exp(2j * np.pi * np.cumsum(hz) / RATE_HZ).astype(np.complex64)
    source, harmonic, slope = np.zeros(len(hz), np.float32), turn.copy(), rng.uniform(0.6, 2)
    for k in range(1, 1 + min(rng.choice([1, 4, 10, 40, 40, 40]), int(7500 / hz.min()))):
        source += harmonic.imag * (k * hz < 7500) / k**slope
        harmonic *= turn
    if rng.random() < 0.4:
        return amplitude * source, notes
    source += rng.choice([0, 0.003, 0.02]) * rng.normal(size=len(hz))
    vowels = []
    for _ in range(2):
        vowel = source
        for centre in rng.uniform([280, 900, 2300], [850, 2200, 3200]):
            radius = np.exp(-np.pi * rng.uniform(80, 200) / RATE_HZ)
            vowel = signal.lfilter([1], [1, -2 * radius * np.cos(2 * np.pi * centre / RATE_HZ), radius**2], vowel)
        vowels.append(vowel / vowel.std())
    blend = (0.5 + rng.choice([0, 0.3]) * np.repeat(_wander(rng, 0.2), RATE_HZ // 1000)).clip(0, 1)
    return amplitude * (blend * vowels[0] + (1 - blend) * vowels[1]), notes


def instrument(rng: Generator, soundfont: Path) -> tuple[np.ndarray, np.ndarray]:
    """FluidSynth plays the melody. A note lasts while its key is down."""
    programs = [(program, keys) for group, keys in KEYS_BY_PROGRAMS.items() for program in group]
    program, keys = programs[rng.integers(len(programs))]
    notes = score(rng, *keys)
    track, now = mido.MidiTrack([mido.Message("program_change", program=program)]), 0
    for onset, offset, key in notes:
        for seconds, velocity in ((onset, int(rng.integers(75, 115))), (offset, 0)):
            track.append(mido.Message("note_on", note=int(key), velocity=velocity, time=round(1000 * seconds) - now))
            now = round(1000 * seconds)
    with tempfile.TemporaryDirectory() as scratch:
        midi, sound = Path(scratch, "take.mid"), Path(scratch, "take.wav")
        mido.MidiFile(ticks_per_beat=500, tracks=[track]).save(midi)
        options = f"-niq -R 0 -C 0 -O float -r {2 * RATE_HZ} -o synth.dynamic-sample-loading=1 -F".split()
        subprocess.run(["fluidsynth", *options, sound, soundfont, midi], check=True, timeout=300)
        return signal.resample_poly(soundfile.read(sound)[0].mean(1), 1, 2), notes

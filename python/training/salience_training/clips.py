"""Draws recordings to train on: voices by turns, at random speeds and levels, in a random scene and room."""

from dataclasses import dataclass

import numpy as np
from numpy.random import Generator
from scipy import fft
from scipy.signal import oaconvolve

from . import backgrounds
from .axis import RATE_HZ, ROW_SAMPLES, ROW_SECONDS, Floats
from .corpus import LABEL_SECONDS, SOURCE_RATE_HZ, UNKNOWN, Recording
from .synthesis import Kind, log_uniform, phrase

TURN_ROWS = (50, 100, 128, 160, 200, 250, 320, 400, 500, 640, 800)
"""The lengths of a turn, each a fast size for an FFT."""
SPEEDS = ((0.9, 1.1), (0.68, 1.45), (0.45, 0.7), (1.4, 2.8))
SPEED_SHARES = (0.33, 0.59, 0.03, 0.05)
SIR_DB = ((-7, 2), (2, 8), (8, 22))
NOISE_ALONE_SHARE = 0.015


@dataclass(frozen=True)
class Source:
    """A corpus and its share of the clips. With no recordings, its clips are generated."""

    name: str
    share: float
    recordings: list[Recording]
    label_error_cents: float = 12
    kind: Kind = "any"
    """What is generated."""
    in_noise: bool = False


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
    snr: Floats
    """By row: the natural logarithm of the voice's amplitude over all else's."""
    label_error_cents: float
    has_talker: bool
    has_hum: bool


def _played(rng: Generator, recording: Recording, most_rows: int) -> tuple[Floats, Floats]:
    """A recording at a random speed, or part of one, and the F0 of each row."""
    speed = log_uniform(rng, *SPEEDS[rng.choice(len(SPEEDS), p=SPEED_SHARES)])
    whole_rows = len(recording.audio) / SOURCE_RATE_HZ / speed / ROW_SECONDS
    count = ROW_SAMPLES * min([most_rows, *(rows for rows in TURN_ROWS if rows >= whole_rows)])
    taken = fft.next_fast_len(int(count * speed * SOURCE_RATE_HZ / RATE_HZ), real=True)
    speed = taken / count * RATE_HZ / SOURCE_RATE_HZ
    start = 0 if rng.random() < 0.25 else int(rng.integers(max(1, len(recording.audio) - taken)))
    audio = recording.audio[start : start + taken]
    rows = min(count // ROW_SAMPLES, int(len(audio) / taken * count / ROW_SAMPLES) + 1)
    seconds = start / SOURCE_RATE_HZ + np.arange(rows) * ROW_SECONDS * speed
    f0_hz = recording.f0_hz.take(np.rint(seconds / LABEL_SECONDS).astype(int), mode="clip")
    played = fft.irfft(fft.rfft(audio, taken)[: count // 2 + 1], count)[: rows * ROW_SAMPLES]
    return played, np.where(f0_hz > 0, f0_hz * speed, f0_hz).astype(np.float32)


def _voice(rng: Generator, source: Source, most_rows: int) -> tuple[Floats, Floats]:
    """One turn, whose voiced rows have unit power."""
    while True:
        if source.recordings:
            audio, f0_hz = _played(rng, source.recordings[rng.integers(len(source.recordings))], most_rows)
        else:
            audio, f0_hz = phrase(rng, most_rows * ROW_SAMPLES, source.kind)
            f0_hz = f0_hz[::ROW_SAMPLES]
        if rng.random() < 0.1:
            audio = audio * backgrounds.level_drift(rng, len(audio))
        powers = backgrounds.block_powers(audio, ROW_SAMPLES)
        power = float(powers[f0_hz > 0].mean() if (f0_hz > 0).any() else powers.mean())
        if power > 1e-12 or source.recordings:
            return audio * max(power, 1e-12) ** -0.5, f0_hz


def _at(sound: Floats, db: float) -> Floats:
    return sound * float(10 ** (db / 20) / backgrounds.active_power(sound) ** 0.5)


def _in_room(audio: Floats, response: Floats | None) -> Floats:
    """Keeps the power, and the tail past the end."""
    if response is None:
        return audio
    wet = oaconvolve(audio, response)
    return np.asarray(wet * (float(audio @ audio) / (float(wet @ wet) + 1e-20)) ** 0.5, np.float32)


def _scene(rng: Generator, around: Surroundings, kinds: np.ndarray, count: int, room: Floats | None) -> Floats:
    """Talkers, music, ambience or noise. A room acts on the first two."""
    mix = np.zeros(count, np.float32)
    for kind in kinds:
        sounds = (around.talkers, around.music, around.ambience, [])[kind]
        sound = np.zeros(count, np.float32) if sounds else backgrounds.coloured_noise(rng, count)
        for _ in range(0 if not sounds else rng.choice([1, 1, 1, 1, 2, 4]) if kind == 0 else 1):
            # If only main voices had odd speeds, every natural one would seem more like a talker.
            speed = log_uniform(rng, *(SPEEDS[int(rng.random() < 0.7)] if kind == 0 else (0.7, 1.4)))
            taken = fft.next_fast_len(int(count * speed), real=True)
            sound += _at(fft.irfft(fft.rfft(backgrounds.excerpt(rng, sounds, taken)), count), 0)
        mix += _at(_in_room(sound, room if sounds and kind < 2 else None)[:count], rng.uniform(-3, 3))
    return mix


def _add(part: Floats, start: int, whole: Floats) -> None:
    whole[start : start + len(part)] += part[: len(whole) - start]


def _pick(rng: Generator, sources: list[Source]) -> Source:
    shares = np.array([source.share for source in sources])
    return sources[rng.choice(len(sources), p=shares / shares.sum())]


@dataclass(frozen=True)
class Shape:
    """What kind of recording to draw."""

    turn_rows: list[int]
    gap_rows: list[int]
    """The pause before each turn, and after the last."""
    turn_db: list[float]
    scene_chance: float
    hum_chance: float
    bang_chance: float


def short(rng: Generator) -> Shape:
    """One turn, for the network."""
    return Shape([400], [int(rng.integers(1, 12)), 5], [0], 0.66, 0.06, 0.08)


def whole(rng: Generator) -> Shape:
    """What the selector hears: a snippet, a clip, turns at several levels, or long pauses."""
    kind = rng.choice(["snippet", "clip", "turns", "pauses"], p=[0.16, 0.69, 0.09, 0.06])
    if kind == "snippet":
        return Shape([int(rng.choice(TURN_ROWS[:3], p=[0.5, 0.3, 0.2]))], [0, 0], [0], 0.3, 0.02, 0.02)
    if kind == "clip":
        # A recorder starts before the voice and stops after it, and the background is all that is heard there.
        chance = rng.choice([0, 0.85], p=[0.35, 0.65])
        margins = [int(log_uniform(rng, 30, 150) * (rng.random() < chance)) for _ in range(2)]
        return Shape([int(rng.choice(TURN_ROWS, p=np.arange(2, 13) / 77))], margins, [0], 0.68, 0.05, 0.04)
    count = int(rng.integers(2, 5) if kind == "turns" else rng.integers(1, 3))
    rows = [int(rows) for rows in rng.choice(TURN_ROWS[4:], count)]
    if kind == "pauses":
        gaps = [int(log_uniform(rng, 100, 1800) * (rng.random() < 0.65)) for _ in range(count + 1)]
        return Shape(rows, gaps, list(rng.uniform(-6, 0, count)), 0.2, 0.75, 0.2)
    quiet = rng.permutation(count) >= rng.integers(1, count)
    db = quiet * -rng.uniform(4, 38) + rng.uniform(-3, 0, count)
    return Shape(rows, [int(log_uniform(rng, 1, 120)) for _ in range(count + 1)], list(db), 0.15, 0.12, 0.2)


def draw(rng: Generator, sources: list[Source], around: Surroundings, shape: Shape) -> Clip:
    source = _pick(rng, sources)
    speakers = [source if rng.random() < 0.7 else _pick(rng, sources) for _ in shape.turn_rows]
    turns = [_voice(rng, speaker, rows) for speaker, rows in zip(speakers, shape.turn_rows, strict=True)]
    starts = np.cumsum(np.add(shape.gap_rows, [0, *(len(f0_hz) for _, f0_hz in turns)]))
    rows = int(starts[-1])
    count = fft.next_fast_len(rows * ROW_SAMPLES + ROW_SAMPLES, real=True)
    ease = 1 if source.recordings else 0.5
    room = backgrounds.room(rng, around.rooms) if rng.random() < 0.48 * ease else None

    voice, rest, f0_hz = np.zeros(count, np.float32), np.zeros(count, np.float32), np.zeros(rows, np.float32)
    for (audio, turn_hz), start, db in zip(turns, starts, shape.turn_db, strict=False):
        far = db < -6 and rng.random() < 0.4
        heard = _in_room(audio, backgrounds.room(rng, around.rooms) if far else room)
        _add(heard * float(10 ** (db / 20)), start * ROW_SAMPLES, voice)
        _add(turn_hz, start, f0_hz)
        if rng.random() < shape.bang_chance:
            at = max(0, start * ROW_SAMPLES + int(rng.uniform(-0.5 * RATE_HZ, rng.choice([0, len(audio)]))))
            _add(backgrounds.bang(rng, 4000) * log_uniform(rng, 1, rng.choice([30, 1000])), at, rest)
    if rng.random() < NOISE_ALONE_SHARE:
        voice, f0_hz = _at(backgrounds.coloured_noise(rng, count), 0), np.zeros(rows, np.float32)

    quietest_db = min(shape.turn_db)
    has_talker = False
    if source.in_noise:
        rest += _at(backgrounds.coloured_noise(rng, count), quietest_db - rng.uniform(-6, 18))
    elif rng.random() < shape.scene_chance * ease:
        kinds = rng.choice(4, rng.integers(1, 3), replace=False, p=[0.31, 0.29, 0.21, 0.19])
        sir_db = rng.uniform(*SIR_DB[rng.integers(3) if quietest_db > -6 else 2])
        rest += _at(_scene(rng, around, kinds, count, room), quietest_db - sir_db)
        has_talker = 0 in kinds and bool(around.talkers)
    elif source.recordings and rng.random() < 0.08:
        # A softer partner, who is the only voice wherever the main one rests.
        partner = _in_room(np.resize(_voice(rng, source, TURN_ROWS[-1])[0], count), room)[:count]
        rest += partner * float(10 ** ((quietest_db - rng.uniform(5, 14)) / 20))
        f0_hz[f0_hz == 0] = UNKNOWN
    has_hum = bool((f0_hz > 0).any()) and rng.random() < shape.hum_chance
    if has_hum:
        rest += _at(backgrounds.hum(rng, count), quietest_db - rng.uniform(12, 45))
    powers = backgrounds.block_powers(voice, ROW_SAMPLES)[:rows]
    if rng.random() < (0.8 if len(turns) > 1 or has_hum else 0.4):
        floor_db = quietest_db - rng.uniform(25, 75)
        rest += _at(backgrounds.coloured_noise(rng, count), floor_db)
        f0_hz[(f0_hz > 0) & (powers < 10 ** (floor_db / 10 - 0.5))] = UNKNOWN

    others = backgrounds.block_powers(rest, ROW_SAMPLES)[:rows]
    snr = 0.5 * np.log(
        (np.convolve(powers, np.ones(4), "same") + 1e-20) / (np.convolve(others, np.ones(4), "same") + 1e-20)
    )
    audio = fft.irfft(fft.rfft(voice + rest) * backgrounds.microphone(rng, count, float(f0_hz.max())), count)
    audio = 0.1 * audio[: rows * ROW_SAMPLES]
    if rng.random() < 0.02:
        audio = audio.clip(-0.12, 0.12)
    error_cents = max(speaker.label_error_cents for speaker in speakers)
    return Clip(audio, f0_hz, snr.clip(-2, 3).astype(np.float32), error_cents, has_talker, has_hum)

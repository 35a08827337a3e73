"""Renders single notes of General MIDI instruments as a corpus, with FluidSynth."""

import struct
import subprocess
import tempfile
from pathlib import Path

import numpy as np
import soundfile
from numpy.random import Generator

from .corpus import SOURCE_RATE_HZ, DataError, read_audio

SECONDS = 14
LOWEST_AND_HIGHEST_KEY = {
    (0, 0, 1, 1, 2, 4, 5, 6, 7): (23, 98),  # pianos and other keyboards
    (11, 46): (48, 90),  # vibraphone, harp
    (24, 25, 26, 27, 29): (40, 84),  # guitars
    (32, 33, 34, 35, 36, 43, 43, 58): (23, 57),  # basses, tuba
    (40, 41, 72, 73, 73, 74, 75, 78, 79): (58, 97),  # violin, viola, flutes, whistle
    (0, 40, 72, 72, 78, 79, 80): (86, 108),  # the top of the piano, violin, piccolo and whistles
    (42, 57, 60, 60, 66, 67, 70, 70): (34, 74),  # cello, low brass and reeds
    (22, 53, 56, 59, 64, 65, 68, 68, 69, 71): (53, 90),  # high brass and reeds, voice
}
"""By General MIDI program, counted from 0."""

Note = tuple[int, int, int]
"""A MIDI key, and its start and end in milliseconds."""


def _melody(rng: Generator, low: int, high: int) -> list[Note]:
    notes, start, centre = [], 200, rng.uniform(low, high)
    while start < 1000 * (SECONDS - 2.5):
        centre = np.clip(centre + rng.normal(0, 7), low, high)
        end = start + int(rng.choice([250, 500, 1000, 2000]) * rng.uniform(0.8, 1.2))
        notes.append((round(centre), start, end))
        start = end + int(rng.choice([20, 150, 500]))
    return notes


def _midi(rng: Generator, program: int, notes: list[Note]) -> bytes:
    """A format 0 file with a tick of one millisecond."""
    events = [(0, bytes([0xC0, program]))]
    for key, start, end in notes:
        events += [(start, bytes([0x90, key, int(rng.integers(70, 120))])), (end, bytes([0x80, key, 0]))]
    events.append((1000 * SECONDS, b"\xff\x2f\x00"))
    track, now = b"", 0
    for tick, message in events:
        track += bytes([0x80 | (tick - now) >> 7, (tick - now) & 0x7F]) + message
        now = tick
    return struct.pack(">4sIHHH4sI", b"MThd", 6, 0, 1, 500, b"MTrk", len(track)) + track


def _reference(audio: np.ndarray, notes: list[Note]) -> np.ndarray:
    """Each note's name while its key is down. Its attack, release and faint end are unknown."""
    blocks = np.resize(audio, (100 * SECONDS, SOURCE_RATE_HZ // 100))
    db = 10 * np.log10(np.square(blocks).mean(1) + 1e-14)
    f0_hz, weight = np.zeros(len(db)), db < db.max() - 60
    for key, start, end in notes:
        held = slice(start // 10 + 3, end // 10)
        f0_hz[held], weight[held] = 440 * 2 ** ((key - 69) / 12), db[held] > db.max() - 50
    return np.column_stack([np.arange(len(db)) / 100, f0_hz, weight])


def render(soundfont: Path, folder: Path, seed: int) -> None:
    """Writes two melodies for each instrument."""
    if not soundfont.is_file():
        raise DataError(f"{soundfont} does not exist; Debian's fluid-soundfont-gm has FluidR3_GM.sf2")
    rng = np.random.default_rng(seed)
    folder.mkdir(parents=True, exist_ok=True)
    takes = [(program, keys) for programs, keys in LOWEST_AND_HIGHEST_KEY.items() for program in 2 * programs]
    with tempfile.TemporaryDirectory() as scratch:
        score, sound = Path(scratch, "take.mid"), Path(scratch, "take.wav")
        for take, (program, keys) in enumerate(takes):
            notes = _melody(rng, *keys)
            score.write_bytes(_midi(rng, program, notes))
            options = [
                "-niq",
                "-R",
                "0",
                "-C",
                "0",
                "-g",
                "1",
                "-O",
                "float",
                "-r",
                "32000",
                "-o",
                "synth.dynamic-sample-loading=1",
                "-F",
            ]
            try:
                subprocess.run(["fluidsynth", *options, sound, soundfont, score], check=True, timeout=300)
            except (OSError, subprocess.SubprocessError) as error:
                raise DataError(f"fluidsynth could not play {soundfont} ({error}); is it installed?") from error
            audio = read_audio(sound)[: SECONDS * SOURCE_RATE_HZ]
            name = folder / f"program{program}_{take}"
            soundfile.write(name.with_suffix(".wav"), audio, SOURCE_RATE_HZ, "FLOAT")
            table = _reference(audio, notes)
            np.savetxt(name.with_suffix(".f0.csv"), table, "%.3f", ",", header="time,f0,weight", comments="")

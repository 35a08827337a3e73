"""Recordings and their references, read from corpus folders."""

from dataclasses import dataclass
from pathlib import Path

import numpy as np
import soundfile
from scipy.signal import resample_poly

from .axis import Floats

SOURCE_RATE_HZ = 16000
"""Above the network's rate, so that a recording played slower still fills the band."""
LABEL_SECONDS = 0.0025
UNKNOWN = -1.0
"""The F0 of a moment that the reference leaves open. Unvoiced is 0."""
AUDIO_SUFFIXES = (".wav", ".flac", ".ogg")


class DataError(Exception):
    """Input that cannot be trained on. The message names the file and the remedy."""


@dataclass(frozen=True)
class Recording:
    name: str
    audio: Floats
    f0_hz: Floats

    @property
    def speaker(self) -> str:
        return self.name.split("_")[0]


def audio_files(folder: Path) -> list[Path]:
    files = sorted(path for path in folder.rglob("*") if path.suffix.lower() in AUDIO_SUFFIXES)
    if not files:
        raise DataError(f"{folder} holds no WAV, FLAC or Ogg file; check the folder's name")
    return files


def read_audio(path: Path, rate_hz: int = SOURCE_RATE_HZ) -> Floats:
    """Reads the first channel."""
    try:
        samples, file_rate_hz = soundfile.read(path, dtype="float32", always_2d=True)
    except soundfile.LibsndfileError as error:
        raise DataError(f"{path} cannot be decoded ({error.error_string}); remove or convert it") from error
    if len(samples) == 0 or not np.isfinite(samples).all():
        raise DataError(f"{path} is empty or has samples that are not numbers; remove it")
    return np.asarray(resample_poly(samples[:, 0], rate_hz, file_rate_hz), dtype=np.float32)


def read_corpus(folder: Path) -> list[Recording]:
    """Reads each recording with its `name.f0.csv`, or else its `name.gci.csv`."""
    recordings = []
    for path in audio_files(folder):
        audio = read_audio(path)
        grid = np.arange(int(len(audio) / SOURCE_RATE_HZ / LABEL_SECONDS) + 1) * LABEL_SECONDS
        track, closures = path.with_suffix(".f0.csv"), path.with_suffix(".gci.csv")
        if track.exists():
            f0_hz = _from_track(_table(track, "time", "f0"), grid)
        elif closures.exists():
            f0_hz = _from_closures(_table(closures, "time")["time"], grid)
        else:
            raise DataError(f"{path} has no {track.name}; make one with `pitchbench reference`")
        recordings.append(Recording(path.stem, audio, f0_hz))
    return recordings


def _table(path: Path, *needed: str) -> dict[str, np.ndarray]:
    try:
        header, *lines = path.read_text(encoding="utf-8-sig").strip().splitlines()
        names = [name.strip() for name in header.split(",")]
        if len(lines) < 2 or not set(needed) <= set(names):
            raise ValueError("too few rows or columns")
        table = dict(zip(names, np.loadtxt(lines, delimiter=",", ndmin=2).T, strict=True))
        if not (np.diff(table["time"]) > 0).all():
            raise ValueError("its times do not rise")
    except ValueError as error:
        remedy = f"it needs the header {','.join(needed)} and rows of numbers"
        raise DataError(f"{path} cannot be read ({error}); {remedy}") from error
    return table


def _from_track(table: dict[str, np.ndarray], grid: np.ndarray) -> Floats:
    times = table["time"]
    f0_hz = np.where(table.get("weight", 1) > 0, np.nan_to_num(table["f0"]).clip(min=0), UNKNOWN)
    place = np.interp(grid, times, np.arange(len(times)))
    before, after = f0_hz[np.floor(place).astype(int)], f0_hz[np.ceil(place).astype(int)]
    smooth = (before > 0) & (after > 0) & (np.abs(after - before) < 0.15 * before)
    nearest = f0_hz[np.rint(place).astype(int)]
    values = np.where(smooth, before + (after - before) * (place % 1), nearest)
    return np.where((grid < times[0] - 0.01) | (grid > times[-1] + 0.01), UNKNOWN, values).astype(np.float32)


def _from_closures(times: np.ndarray, grid: np.ndarray) -> Floats:
    periods = np.diff(times)
    voiced = periods < 0.02
    if not voiced.any():
        return np.zeros(len(grid), np.float32)
    f0_hz = np.interp(grid, (times[:-1] + periods / 2)[voiced], 1 / periods[voiced])
    inside = np.concatenate([[False], voiced, [False]])[np.searchsorted(times, grid)]
    return np.where(inside, f0_hz, 0).astype(np.float32)

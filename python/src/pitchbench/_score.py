"""Scores a track against its reference."""

from __future__ import annotations

import json
import os
import tempfile
import warnings
from collections.abc import Sequence
from pathlib import Path
from typing import Union

import numpy as np
from numpy.typing import ArrayLike

from . import _jvm
from ._errors import InputError, PitchbenchWarning
from ._track import Track

TrackLike = Union[Track, Sequence[ArrayLike], str, "os.PathLike[str]"]


def score(reference: TrackLike, estimate: TrackLike, *, cents: float | None = None) -> dict[str, float]:
    """Gives each score by its key, such as `f1`. Rates are fractions, and a score that is undefined is NaN.

    Each track is a `Track`, a pair `(times, f0)` in which unvoiced is 0 or NaN, or the path of a file or a folder.
    `cents` is the tolerance of a correct pitch.
    """
    with tempfile.TemporaryDirectory(prefix="pitchbench-") as folder:
        files = _file(reference, Path(folder, "reference.csv")), _file(estimate, Path(folder, "estimate.csv"))
        printed, notes = _jvm.call(["score", "--json", *([] if cents is None else ["--cents", cents]), *files])
    for note in notes.splitlines():
        warnings.warn(note.removeprefix("warning: ").replace(folder + os.sep, ""), PitchbenchWarning, stacklevel=2)
    return {key: float("nan") if value is None else value for key, value in json.loads(printed).items()}


def _file(track: TrackLike, place: Path) -> Path:
    if isinstance(track, (str, os.PathLike)):
        return Path(track).absolute()
    if isinstance(track, Track):
        columns = [track.times, track.f0, track.confidence, track.guess]
    else:
        arrays = [np.asarray(column, dtype=np.float64) for column in track]
        if len(arrays) not in (2, 3) or any(each.ndim != 1 or each.shape != arrays[0].shape for each in arrays):
            raise InputError(f"the {place.stem} is not a track. Give (times, f0) as two flat arrays of one length.")
        times, f0 = arrays[0], np.nan_to_num(arrays[1], posinf=0, neginf=0)
        # As in MIREX files, a negative F0 is a guess, but -1 only says unvoiced.
        columns = [times, np.maximum(f0, 0), (f0 > 0).astype(np.float64), np.where(f0 < -1, -f0, 0)]
    np.savetxt(place, np.column_stack(columns), "%.9f", ",", header="time,f0,confidence,guess", comments="")
    return place

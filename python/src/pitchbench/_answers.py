"""From a recording to its notes, or to the measures of a voice."""

from __future__ import annotations

import csv
import io
import json
import math
import os
import re
import struct
import tempfile
import warnings
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import NamedTuple, Union

import numpy as np

from . import _jvm
from ._errors import InputError, PitchbenchWarning, SettingsError
from ._track import Audio, _in_our_terms, _is_path, _request, _settings, _threads

File = Union[str, "os.PathLike[str]"]

#: The mark that keeps a spreadsheet from taking a label for a formula.
GUARD = re.compile(r"(^|[;\t\r\n])'(?=\s*[=+\-@])")


class Note(NamedTuple):
    #: In seconds.
    onset: float
    offset: float
    #: In Hz.
    f0: float
    #: With its fraction: 69 is 440 Hz.
    midi: float
    #: Such as `F#4`. It allows for the tuning of the whole melody.
    note: str
    #: Above the named note, with A4 at 440 Hz.
    cents: float


def notes(
    samples: Audio,
    rate: float | None = None,
    estimator: str | None = None,
    *,
    fmin: float | None = None,
    fmax: float | None = None,
    channel: int | None = None,
    midi: File | None = None,
    plot: File | None = None,
) -> list[Note]:
    """Finds the notes of one voice or instrument. It takes what `track` does, and can write MIDI and a picture."""
    files = [f"--{name}={Path(file).absolute()}" for name, file in (("midi", midi), ("plot", plot)) if file]
    return [
        Note(
            float(row["onset"]),
            float(row["offset"]),
            float(row["f0"]),
            float(row["midi"]),
            row["note"],
            float(row["cents"]),
        )
        for row in _table(["notes", *files], samples, rate, estimator, fmin, fmax, channel)
    ]


def measure(
    samples: Audio,
    rate: float | None = None,
    estimator: str | None = None,
    *,
    tier: str | int | None = None,
    points: int = 0,
    fmin: float | None = None,
    fmax: float | None = None,
    channel: int | None = None,
) -> list[dict[str, str | float]]:
    """Gives the rows of `pitchbench measure`: one for the recording, or one for each labelled interval of a `tier`.

    A tier is read from the TextGrid beside the recording, so it needs a path. A measure that is undefined is NaN.
    """
    if tier is not None and not _is_path(samples):
        raise SettingsError("samples have no TextGrid beside them. Give the recording's path.")
    words = ["measure", f"--points={points}", *([] if tier is None else [f"--tier={tier}"])]
    return [
        {
            key: GUARD.sub(r"\1", cell) if key in ("recording", "label") else float(cell or "nan")
            for key, cell in row.items()
        }
        for row in _table(words, samples, rate, estimator, fmin, fmax, channel)
    ]


def score_notes(
    reference: File | Iterable[Sequence[float] | Note], estimate: File | Iterable[Sequence[float] | Note]
) -> dict[str, float]:
    """Gives each note score by its key, such as `onset_pitch_f1`, as `mir_eval.transcription` defines them.

    Each side is the path of a file or a folder, or rows that begin with onset, offset and Hz, as those of `notes` do.
    """
    with tempfile.TemporaryDirectory(prefix="pitchbench-") as folder:
        files = _file(reference, Path(folder, "reference.csv")), _file(estimate, Path(folder, "estimate.csv"))
        printed = _call(["score", "--notes", "--json", *files], folder)
    return {key: math.nan if value is None else value for key, value in json.loads(printed).items()}


def _file(rows: File | Iterable[Sequence[float] | Note], place: Path) -> Path:
    if isinstance(rows, (str, os.PathLike)):
        return Path(rows).absolute()
    table = [row[:3] for row in rows]
    if any(len(row) < 3 for row in table):
        raise InputError(f"the {place.stem} is not a list of notes. Give rows of onset, offset and Hz.")
    np.savetxt(place, np.reshape(table, (-1, 3)), "%.17g", ",", header="onset,offset,f0", comments="")
    return place


def _table(
    words: list[str],
    audio: Audio,
    rate: float | None,
    estimator: str | None,
    fmin: float | None,
    fmax: float | None,
    channel: int | None,
) -> list[dict[str, str]]:
    request, mono = _request(audio, rate, _settings(estimator, fmin, fmax, None, channel=channel))
    options = [
        f"--{key.lstrip('f')}={request[key]}" for key in ("estimator", "fmin", "fmax", "channel") if key in request
    ]
    with tempfile.TemporaryDirectory(prefix="pitchbench-") as folder:
        path = Path(request.get("path") or Path(folder, "samples.wav"))
        if mono is not None:
            # WAVE with one channel of 32-bit floats.
            form = struct.pack("<IHHIIHH", 16, 3, 1, request["rate"], 4 * request["rate"] % 2**32, 4, 32)
            sizes = [struct.pack("<I", min(size, 2**32 - 1)) for size in (36 + mono.nbytes, mono.nbytes)]
            path.write_bytes(b"".join([b"RIFF", sizes[0], b"WAVEfmt ", form, b"data", sizes[1], mono.tobytes()]))
        elif path.is_dir() and words[0] == "notes":
            raise InputError(f"{path} is a folder. Give one recording.")
        printed = _call([*words, *options, f"--threads={_threads(None)}", path], folder)
    return list(csv.DictReader(io.StringIO(printed)))


def _call(arguments: list[object], folder: str) -> str:
    printed, remarks = _jvm.call(arguments)
    for remark in remarks.splitlines():
        _, is_warning, text = remark.partition("warning: ")
        if is_warning:
            warnings.warn(_in_our_terms(text).replace(folder + os.sep, ""), PitchbenchWarning, stacklevel=4)
    return printed

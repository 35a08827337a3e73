"""From samples to a track."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike, NDArray

from pitchbench_worker import wire

from . import _jvm
from ._errors import InputError, SettingsError

Column = NDArray[np.float64]


@dataclass(frozen=True, eq=False)
class Track:
    """F0 against time. It unpacks as `times, f0, confidence`."""

    #: In seconds.
    times: Column
    #: In Hz, and 0 where unvoiced.
    f0: Column
    #: From 0 to 1.
    confidence: Column
    #: An unvoiced frame's best guess in Hz, and 0 elsewhere.
    guess: Column
    #: The estimator's own columns, such as `slope`.
    columns: dict[str, Column]

    @property
    def voiced(self) -> NDArray[np.bool_]:
        return self.f0 > 0

    def __iter__(self) -> Iterator[Column]:
        return iter((self.times, self.f0, self.confidence))


def track(
    samples: ArrayLike,
    rate: float,
    estimator: str | None = None,
    *,
    fmin: float = 50,
    fmax: float = 1100,
    hop: float = 0.01,
    threads: int = 1,
) -> Track:
    """Estimates the F0 of mono audio, with a row every `hop` seconds from 0.

    `samples` are floats with full scale at 1, or integers as a WAV file holds them. `estimator` is a variant such as
    `"yin:threshold=0.2"`, or a peer such as `"praat"`. More `threads` give the same rows sooner on a long recording.
    """
    mono = _mono(samples)
    if not (0 < rate < 2**31 and rate == int(rate)):
        raise SettingsError(f"the sample rate cannot be {rate}. Give a whole number of Hz.")
    settings = {"fmin": float(fmin), "fmax": float(fmax), "hop": float(hop)}
    if not all(map(math.isfinite, settings.values())):
        raise SettingsError(f"the settings cannot be {settings}. Give finite numbers.")
    request: wire.Header = {"samples": len(mono), "rate": int(rate), "threads": int(threads), **settings}
    if estimator is not None:
        request["estimator"] = str(estimator)
    reply, rows = _jvm.ask(request, mono)
    if "refusal" in reply:
        raise SettingsError(reply["refusal"])
    if "error" in reply:
        raise InputError(reply["error"])
    columns = dict(zip(reply["columns"], np.ascontiguousarray(rows.T)))
    return Track(columns.pop("time"), columns.pop("f0"), columns.pop("confidence"), columns.pop("guess"), columns)


def _mono(samples: ArrayLike) -> NDArray[np.float32]:
    array = np.asarray(samples)
    if array.ndim == 2 and 1 in array.shape:
        array = array.ravel()
    if array.ndim != 1:
        raise InputError(f"the samples have the shape {array.shape}. Give one channel, or the mean of them all.")
    if array.dtype.kind in "iu":
        if array.dtype.itemsize > 4:
            raise InputError(f"samples of {array.dtype} have no known full scale. Give floats, or 8 to 32 bits.")
        half = 2.0 ** (8 * array.dtype.itemsize - 1)
        array = array / half - (array.dtype.kind == "u")
    elif array.dtype.kind != "f":
        raise InputError(f"the samples are of the type {array.dtype}. Give an array of real numbers.")
    mono = np.ascontiguousarray(array, dtype=wire.SAMPLE)
    if not np.isfinite(mono).all():
        raise InputError(f"sample {np.argmin(np.isfinite(mono))} is not finite. Replace it, as with numpy.nan_to_num.")
    return mono

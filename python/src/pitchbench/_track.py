"""From samples or files to tracks."""

from __future__ import annotations

import math
import multiprocessing
import os
import re
import warnings
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any, Union

import numpy as np
from numpy.typing import ArrayLike, NDArray

from pitchbench_worker import wire

from . import _jvm
from ._errors import InputError, JavaError, PitchbenchError, PitchbenchWarning, SettingsError

Column = NDArray[np.float64]
Audio = Union[ArrayLike, str, "os.PathLike[str]"]

#: Anything from here up was meant as milliseconds or as samples.
UNLIKELY_HOP_SECONDS = 1

#: A batch goes to the JVM in groups, large enough to keep its threads busy and small enough to hold.
GROUP_RECORDINGS_PER_THREAD = 32
GROUP_SAMPLES_PER_THREAD = 2**21


@dataclass(frozen=True, eq=False)
class Track:
    """F0 against time. It unpacks as `times, f0, confidence`. An unvoiced row has 0 wherever a pitch is needed."""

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

    @property
    def log_f0(self) -> Column:
        """The natural logarithm."""
        return np.log(np.where(self.voiced, self.f0, 1))

    @property
    def log_f0_interpolated(self) -> Column:
        """Bridged across unvoiced rows and held to both ends. With no voiced row, it is 0."""
        voiced = self.voiced
        return np.interp(self.times, self.times[voiced], self.log_f0[voiced]) if voiced.any() else self.log_f0

    @property
    def f0_interpolated(self) -> Column:
        """The same in Hz."""
        return np.where(self.voiced | ~self.voiced.any(), self.f0, np.exp(self.log_f0_interpolated))

    @property
    def midi(self) -> Column:
        """With its fraction: 69 is 440 Hz."""
        return np.where(self.voiced, 69 + 12 * (self.log_f0 - math.log(440)) / math.log(2), 0)

    def __iter__(self) -> Iterator[Column]:
        return iter((self.times, self.f0, self.confidence))


def track(
    samples: Audio,
    rate: float | None = None,
    estimator: str | None = None,
    *,
    fmin: float | None = None,
    fmax: float | None = None,
    hop: float | None = None,
    hop_samples: int | None = None,
    hop_rate: int | None = None,
    channel: int | None = None,
    threads: int | None = None,
) -> Track:
    """Estimates the F0 of mono samples at a `rate`, or of the recording at a path.

    Samples are floats with full scale at 1, or integers as a WAV file holds them. A file's channels are mixed, unless
    `channel` names one, from 1. `estimator` is a variant such as `"yin:threshold=0.2"`, or a peer such as `"praat"`.
    An end of the range that is not given is the estimator's own.

    There is a row every `hop` seconds (0.01 by default) from 0 through the last sample. `hop_samples` instead gives n
    samples exactly `1 + n // hop_samples` rows, as librosa does; `hop_rate` is the rate that they count at, if another.

    The rows do not depend on `threads`. The default is one for each core, or just one in a worker process.
    """
    settings = _settings(estimator, fmin, fmax, hop, hop_samples, hop_rate, channel) | {"threads": _threads(threads)}
    return _track(*_jvm.ask(*_request(samples, rate, settings)))


def track_many(
    recordings: Iterable[Audio | tuple[ArrayLike, float]],
    rate: float | None = None,
    estimator: str | None = None,
    *,
    fmin: float | None = None,
    fmax: float | None = None,
    hop: float | None = None,
    hop_samples: int | None = None,
    hop_rate: int | None = None,
    channel: int | None = None,
    threads: int | None = None,
    keep_going: bool = False,
) -> list[Track | None]:
    """Does what `track` does for each recording, several at a time, and gives the tracks in order.

    Each is a path, samples at `rate`, or a pair `(samples, rate)`. A generator is read a few recordings at a time.
    A bad recording raises an error that gives its index, or with `keep_going` gives a warning and None.
    """
    if _is_path(recordings):
        raise SettingsError(f"{recordings} is one path. Give a list, such as sorted(Path(folder).rglob('*.wav')).")
    settings = _settings(estimator, fmin, fmax, hop, hop_samples, hop_rate, channel)
    cores = _threads(threads)
    tracks: list[Track | None] = []
    for group in _groups(recordings, rate, cores):
        first = len(tracks)
        tracks += [None] * len(group)
        each = settings | {"threads": max(1, cores // len(group)), "at_once": cores}
        requests = {}
        for index, (audio, own_rate) in enumerate(group, first):
            try:
                requests[index] = _request(audio, own_rate, each)
            except InputError as error:
                _fail(index, error, keep_going)
        for index, answer in zip(requests, _jvm.ask_all(list(requests.values()))):
            try:
                tracks[index] = _track(*answer)
            except InputError as error:
                _fail(index, error, keep_going)
    return tracks


def _groups(recordings: Iterable[Any], rate: float | None, threads: int) -> Iterator[list[tuple[Any, float | None]]]:
    """Each recording with its rate."""
    group: list[tuple[Any, float | None]] = []
    samples = 0
    for item in recordings:
        if _is_path(item):
            group.append((item, None))
        else:
            audio, own_rate = item if isinstance(item, tuple) and len(item) == 2 else (item, rate)
            # A generator may fill the same buffer again before the group is sent.
            group.append((np.asarray(audio).copy(), own_rate))
            samples += group[-1][0].size
        if len(group) >= threads * GROUP_RECORDINGS_PER_THREAD or samples >= threads * GROUP_SAMPLES_PER_THREAD:
            yield group
            group, samples = [], 0
    if group:
        yield group


def _fail(index: int, error: PitchbenchError, keep_going: bool) -> None:
    if not keep_going:
        raise InputError(f"recording {index}: {error}") from None
    warnings.warn(f"recording {index} was left out: {error}", PitchbenchWarning, stacklevel=3)


def _is_path(item: object) -> bool:
    return isinstance(item, (str, os.PathLike))


def _threads(given: int | None) -> int:
    if given is not None:
        return _count("threads", given)
    # A data loader has a worker for each core already.
    if multiprocessing.parent_process() is not None:
        return 1
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _count(name: str, value: float, unit: str = "") -> int:
    if not (0 < value < 2**31 and value == int(value)):
        raise SettingsError(f"{name} cannot be {value}. Give a whole number{unit}, from 1.")
    return int(value)


def _settings(
    estimator: str | None,
    fmin: float | None,
    fmax: float | None,
    hop: float | None,
    hop_samples: int | None = None,
    hop_rate: int | None = None,
    channel: int | None = None,
) -> wire.Header:
    """The fields of a request. What was not given is left out, so that the estimator chooses it."""
    numbers = {name: float(x) for name, x in {"fmin": fmin, "fmax": fmax, "hop": hop}.items() if x is not None}
    if not all(map(math.isfinite, numbers.values())):
        raise SettingsError(f"the settings cannot be {numbers}. Give finite numbers.")
    if hop is not None and hop >= UNLIKELY_HOP_SECONDS:
        raise SettingsError(
            f"hop is in seconds, so hop={hop:g} would give a row every {hop:g} s. "
            f"Give hop={hop / 1000:g} for {hop:g} ms, or hop_samples={hop:.0f} for samples."
        )
    if hop is not None and hop_samples is not None:
        raise SettingsError("hop and hop_samples both set the step. Give one of them.")
    if hop_rate is not None and hop_samples is None:
        raise SettingsError("hop_rate is the rate of hop_samples. Give that too.")
    counts = {"hop_samples": hop_samples, "hop_rate": hop_rate, "channel": channel}
    settings: wire.Header = {name: _count(name, x) for name, x in counts.items() if x is not None}
    return settings | numbers | ({} if estimator is None else {"estimator": str(estimator)})


def _request(audio: Any, rate: float | None, settings: wire.Header) -> _jvm.Request:
    if isinstance(rate, str):
        raise SettingsError(f"the second argument is the sample rate. Write estimator={rate!r}.")
    if _is_path(audio):
        if rate is not None:
            raise SettingsError(f"{audio} has its own sample rate. Leave out rate; hop_rate sets that of hop_samples.")
        return settings | {"path": os.path.abspath(os.path.expanduser(audio))}, None
    mono = _mono(audio)
    if rate is None:
        raise SettingsError("samples need their rate. Give it in Hz as the second argument.")
    if "channel" in settings:
        raise SettingsError("channel chooses among those of a file. Give the samples of one channel instead.")
    return settings | {"samples": len(mono), "rate": _count("the sample rate", rate, " of Hz")}, mono


def _track(reply: wire.Header, rows: NDArray[np.float64]) -> Track:
    for key, error in (("refusal", SettingsError), ("error", JavaError if reply.get("memory") else InputError)):
        if key in reply:
            raise error(_in_our_terms(reply[key]))
    for warning in reply.get("warnings", ()):
        warnings.warn(_in_our_terms(warning), PitchbenchWarning, stacklevel=3)
    columns = dict(zip(reply["columns"], np.ascontiguousarray(rows.T)))
    return Track(columns.pop("time"), columns.pop("f0"), columns.pop("confidence"), columns.pop("guess"), columns)


def _in_our_terms(message: str) -> str:
    """The command's options become this package's arguments."""
    return re.sub(r"--(min|max) ", r"f\1=", message).replace("--channel ", "channel=").replace("--hop", "hop")


def _mono(samples: ArrayLike) -> NDArray[np.float32]:
    array = np.asarray(samples)
    if array.dtype.kind in "UO" and array.size and _is_path(array.flat[0]):
        raise InputError("these are paths, and not samples. Give several recordings to track_many.")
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

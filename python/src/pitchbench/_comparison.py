"""Runs, scores and ranks estimators."""

from __future__ import annotations

import json
import os
import tempfile
import warnings
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Union

from . import _jvm
from ._errors import PitchbenchWarning

PathLike = Union[str, "os.PathLike[str]"]
OneOrMore = Union[PathLike, Iterable[PathLike]]


@dataclass(frozen=True)
class Row:
    """A variant's scores, pooled over frames. The corpus and condition of a ranking's row are `"all"`."""

    variant: str
    corpus: str
    condition: str
    recordings: int
    scores: dict[str, float]
    f1_interval: tuple[float, float]
    cpu_ms_per_second: float


@dataclass(frozen=True)
class Verdict:
    """How a variant compares with another on the same recordings."""

    variant: str
    other: str
    corpus: str
    condition: str
    #: The variant's F1 less the other's.
    difference: float
    interval: tuple[float, float]
    #: `"better"`, `"worse"`, `"no clear difference"` or `"could not tell"`.
    outcome: str


@dataclass(frozen=True)
class Comparison:
    """It prints as the command's tables. A figure that is unknown is NaN."""

    #: A row for each variant, best first.
    ranking: list[Row]
    #: A row for each variant, corpus and condition.
    cells: list[Row] = field(repr=False)
    verdicts: list[Verdict] = field(repr=False)
    #: The report's page, if an output folder was given.
    report: Path | None
    text: str = field(repr=False)

    def __str__(self) -> str:
        return self.text


def compare(
    estimators: str | Iterable[str] = (),
    *,
    corpus: OneOrMore = (),
    conditions: str | Iterable[str] = (),
    python: OneOrMore = (),
    plugins: OneOrMore = (),
    output: PathLike | None = None,
    timing: bool = True,
    options: Iterable[object] = (),
) -> Comparison:
    """Does what `pitchbench compare` does. Each of the first five arguments takes one value or several.

    `estimators` are variants, grids or peers, and `python` are files with a function `track`. Without `corpus` it
    runs on the built-in suite. `output` is a folder for the report and the cache. `options` are further words for the
    command, such as `["--seed", 2]`.
    """
    repeated = {
        "-e": estimators,
        "--corpus": corpus,
        "--condition": conditions,
        "--python": python,
        "--plugin": plugins,
    }
    arguments = [f"{flag}={os.fspath(value)}" for flag, values in repeated.items() for value in _several(values)]
    with tempfile.TemporaryDirectory(prefix="pitchbench-") as scratch:
        folder = Path(scratch if output is None else output).absolute()
        text, _ = _jvm.call(["compare", "-o", folder, *arguments, *([] if timing else ["--no-timing"]), *options])
        run = json.loads((folder / "results.json").read_text("utf-8"))["run"]
    for notice in run["notices"]:
        warnings.warn(f"{notice['subject']}: {notice['message']}", PitchbenchWarning, stacklevel=2)
    accuracy = run["accuracy"]
    return Comparison(
        [_row(row) for row in accuracy["ranking"]],
        [_row(row) for row in accuracy["cells"]],
        [_verdict(verdict) for verdict in accuracy["verdicts"]],
        None if output is None else folder / "index.html",
        text,
    )


def _several(values: OneOrMore) -> Iterable[PathLike]:
    return [values] if isinstance(values, (str, os.PathLike)) else values


def _number(value: Any) -> float:
    return float("nan" if value is None else value)


def _interval(ends: dict[str, Any]) -> tuple[float, float]:
    return _number(ends["low"]), _number(ends["high"])


def _row(row: dict[str, Any]) -> Row:
    return Row(
        row["variant"],
        row["corpus"],
        row["condition"],
        row["recordings"],
        {key: _number(value) for key, value in row["pooled"].items()},
        _interval(row["intervals"]["f1"]),
        _number(row["cpuMsPerSecond"]),
    )


def _verdict(verdict: dict[str, Any]) -> Verdict:
    return Verdict(
        verdict["variant"],
        verdict["other"],
        verdict["corpus"],
        verdict["condition"],
        _number(verdict["difference"]),
        _interval(verdict["interval"]),
        verdict["outcome"].lower().replace("_", " "),
    )

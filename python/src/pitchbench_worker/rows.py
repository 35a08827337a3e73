"""Turns what a tracker returns into rows."""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import wire

COLUMNS = ("time", "f0", "confidence")


class ResultError(Exception):
    """The tracker returned something other than a track."""


def as_rows(result: Any, function: str) -> NDArray[np.float64]:
    if not isinstance(result, (tuple, list)) or len(result) not in (2, 3):
        raise ResultError(f"{function} returned {type(result).__name__}, not (times, f0) or (times, f0, confidence)")
    columns = [np.atleast_1d(np.squeeze(np.asarray(column, dtype=wire.CELL))) for column in result]
    if any(column.shape != (len(columns[0]),) for column in columns):
        shapes = ", ".join(f"{name} {column.shape}" for name, column in zip(COLUMNS, columns))
        raise ResultError(f"{function} must return flat arrays of one length, not {shapes}")
    return np.column_stack(columns)

"""The framing of the worker protocol: a line of JSON, then the block of numbers that it announces."""

from __future__ import annotations

import json
from typing import IO, Any

import numpy as np
from numpy.typing import NDArray

VERSION = 1
SAMPLE = np.dtype("<f4")
CELL = np.dtype("<f8")

Header = dict[str, Any]


def send(stream: IO[bytes], header: Header, block: NDArray[Any] | None = None) -> None:
    stream.write(json.dumps(header, allow_nan=False).encode() + b"\n")
    if block is not None and block.size:
        stream.write(np.ascontiguousarray(block).data)
    stream.flush()


def read_header(stream: IO[bytes]) -> Header:
    """Raises EOFError if the other side has gone."""
    line = stream.readline()
    if not line:
        raise EOFError
    header: Header = json.loads(line)
    return header


def read_block(stream: IO[bytes], count: int, dtype: np.dtype[Any]) -> NDArray[Any]:
    """Gives a writable array, since many trackers work in place."""
    block = np.empty(count, dtype)
    if count and stream.readinto(block.data) != block.nbytes:  # type: ignore[attr-defined]
        raise EOFError
    return block

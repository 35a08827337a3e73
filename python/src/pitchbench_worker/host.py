"""Loads a tracker once, and answers requests until its input ends."""

from __future__ import annotations

import errno
import inspect
import os
import sys
import threading
import time
import traceback
from pathlib import Path
from types import ModuleType
from typing import IO, Any

import numpy as np
from numpy.typing import NDArray

from . import parameters, peers, wire
from .provenance import Provenance

COLUMNS = ("time", "f0", "confidence")
DISK_FULL = (errno.ENOSPC, errno.EDQUOT)


class ResultError(Exception):
    """The function returned something other than a track."""


class Host:
    def __init__(self, target: str, is_peer: bool) -> None:
        self._provenance = None if is_peer else Provenance()
        module = peers.load(target) if is_peer else _load_file(Path(target).absolute())
        if not callable(getattr(module, "track", None)):
            raise parameters.SignatureError(f"it has no function track({', '.join(parameters.FIXED)})")
        self._track = module.track
        self._parameters = parameters.declared_by(self._track)
        self.greeting: wire.Header = {
            "summary": (inspect.getdoc(self._track) or module.__doc__ or "").strip().partition("\n")[0],
            "version": peers.version(target) if is_peer else str(getattr(module, "__version__", "")),
            "parameters": [parameter.declaration for parameter in self._parameters.values()],
            "fingerprint": self._provenance.fingerprint(_declared(module)) if self._provenance else peers.fingerprint(),
        }

    def answer(self, request: wire.Header, samples: NDArray[np.float32]) -> tuple[wire.Header, NDArray[Any] | None]:
        try:
            keywords = parameters.keywords(self._parameters, request.get("parameters", {}))
            range_and_hop = (float(request[key]) for key in ("fmin", "fmax", "hop"))
            rows = _rows(self._track(samples, int(request["rate"]), *range_and_hop, **keywords))
        except Exception as error:
            traceback.print_exc()
            blameless = isinstance(error, OSError) and error.errno in DISK_FULL
            return {"abort" if blameless else "error": describe(error)}, None
        cacheable = self._provenance is None or self._provenance.is_unchanged()
        return {"rows": len(rows), "columns": COLUMNS[: rows.shape[1]], "cacheable": cacheable}, rows


def serve(target: str, is_peer: bool, requests: IO[bytes], replies: IO[bytes]) -> int:
    _end_with_parent()
    try:
        host = Host(target, is_peer)
    except Exception as error:
        traceback.print_exc()
        wire.send(replies, {"pitchbench_worker": wire.VERSION, "error": describe(error)})
        return 1
    wire.send(replies, {"pitchbench_worker": wire.VERSION} | host.greeting)
    while True:
        try:
            request = wire.read_header(requests)
            samples = wire.read_block(requests, request["samples"], wire.SAMPLE)
        except EOFError:
            return 0
        header, rows = host.answer(request, samples)
        wire.send(replies, {"id": request["id"]} | header, rows)


def describe(error: Exception) -> str:
    """One line, with the last place in code that is neither ours nor installed."""
    if isinstance(error, (ResultError, parameters.SignatureError, peers.MissingPeerError)):
        return str(error)
    ours = os.path.dirname(__file__)
    places = [
        f" at {Path(frame.filename).name}:{frame.lineno}"
        for frame in traceback.extract_tb(error.__traceback__)
        if not frame.filename.startswith((ours, "<", sys.prefix + os.sep + "lib", sys.base_prefix + os.sep + "lib"))
    ]
    return f"{type(error).__name__}{places[-1] if places else ''}: {error}"


def _load_file(file: Path) -> ModuleType:
    """Runs the file as an import would, from its source, with its own folder first on the path."""
    sys.path.insert(0, str(file.parent))
    sys.argv = [str(file)]
    module = ModuleType(file.stem)
    module.__file__ = str(file)
    sys.modules.setdefault(file.stem, module)
    exec(compile(file.read_bytes(), str(file), "exec", dont_inherit=True), module.__dict__)
    return module


def _declared(module: ModuleType) -> list[Path] | None:
    places = getattr(module, "DEPENDS", None)
    if places is None:
        return None
    folder = Path(str(module.__file__)).parent
    return [folder / place for place in ([places] if isinstance(places, (str, os.PathLike)) else places)]


def _rows(result: Any) -> NDArray[np.float64]:
    if not isinstance(result, (tuple, list)) or len(result) not in (2, 3):
        raise ResultError(f"track returned {type(result).__name__}, not (times, f0) or (times, f0, confidence)")
    columns = [np.atleast_1d(np.squeeze(np.asarray(column, dtype=wire.CELL))) for column in result]
    if any(column.shape != (len(columns[0]),) for column in columns):
        shapes = ", ".join(f"{name} {column.shape}" for name, column in zip(COLUMNS, columns))
        raise ResultError(f"track must return flat arrays of one length, not {shapes}")
    return np.column_stack(columns)


def _end_with_parent() -> None:
    """A tracker that hangs never reads the end of its input, and a parent that was killed cannot stop it."""
    parent = os.getppid()

    def watch() -> None:
        while os.getppid() == parent:
            time.sleep(1)
        os._exit(1)

    threading.Thread(target=watch, daemon=True).start()

"""Loads a tracker once, and answers requests until its input ends."""

from __future__ import annotations

import errno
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

from . import parameters, peers, streams, wire
from .provenance import Provenance
from .rows import COLUMNS, ResultError, as_rows

DISK_FULL = (errno.ENOSPC, errno.EDQUOT)


class Host:
    def __init__(self, target: str, is_peer: bool) -> None:
        self._provenance = None if is_peer else Provenance()
        module = peers.load(target) if is_peer else _load_file(Path(target).absolute())
        self._track: Any = module.track if callable(getattr(module, "track", None)) else None
        self._stream: Any = getattr(module, "Stream", None)
        if self._track is None and not hasattr(self._stream, "push"):
            raise parameters.SignatureError(
                f"it has no function track({', '.join(parameters.FIXED)}), and no class Stream with a method push"
            )
        self._of_track = parameters.declared_by(self._track) if self._track else {}
        self._of_stream = self._stream_parameters()
        self._running: dict[int, streams.Running] = {}
        summary = (self._track or self._stream).__doc__ or module.__doc__ or ""
        self.greeting: wire.Header = {
            "summary": summary.strip().partition("\n")[0],
            "version": peers.version(target) if is_peer else str(getattr(module, "__version__", "")),
            "parameters": [parameter.declaration for parameter in self._parameters().values()],
            "fingerprint": self._provenance.fingerprint(_declared(module)) if self._provenance else peers.fingerprint(),
            "stream": self._of_stream is not None,
            "files": self._provenance.files(_declared(module)) if self._provenance else [],
        }

    def _stream_parameters(self) -> dict[str, parameters.Parameter] | None:
        """Beside a function track, the name Stream may belong to something else, such as an imported class."""
        if not hasattr(self._stream, "push"):
            return None
        try:
            return parameters.declared_by(self._stream, streams.FIXED, "class Stream")
        except parameters.SignatureError:
            if self._track:
                return None
            raise

    def _parameters(self) -> dict[str, parameters.Parameter]:
        """One that both take is declared as the function has it."""
        return self._of_track | (self._of_stream or {}) | self._of_track

    def answer(self, request: wire.Header, samples: NDArray[np.float32]) -> tuple[wire.Header, NDArray[Any] | None]:
        try:
            header, rows = self._step(request, samples) if "stream" in request else self._whole(request, samples)
        except Exception as error:
            traceback.print_exc()
            self._running.pop(request.get("stream", 0), None)
            blameless = isinstance(error, OSError) and error.errno in DISK_FULL
            return {"abort" if blameless else "error": describe(error)}, None
        return header | {"rows": len(rows), "columns": COLUMNS[: rows.shape[1]]}, rows

    def _whole(self, request: wire.Header, samples: NDArray[np.float32]) -> tuple[wire.Header, NDArray[Any]]:
        if self._track:
            rows = as_rows(self._call(self._track, self._of_track, request, samples), "track")
        else:
            rows = self._start(request).whole(samples, max(1, round(request["hop"] * request["rate"])))
        return {"cacheable": self._provenance is None or self._provenance.is_unchanged()}, rows

    def _step(self, request: wire.Header, samples: NDArray[np.float32]) -> tuple[wire.Header, NDArray[Any]]:
        number = request["stream"]
        if request["step"] == "start":
            self._running[number] = self._start(request)
            return self._running[number].declared(), streams.NO_ROWS
        running = self._running[number]
        rows = running.push(samples) if request["step"] == "push" else self._running.pop(number).finish()
        return {"seconds": running.seconds}, rows

    def _start(self, request: wire.Header) -> streams.Running:
        return streams.Running(self._call(self._stream, self._of_stream or {}, request))

    def _call(self, tracker: Any, own: dict[str, parameters.Parameter], request: wire.Header, *first: Any) -> Any:
        keywords = parameters.keywords(self._parameters(), request.get("parameters", {}))
        range_and_hop = (float(request[key]) for key in ("fmin", "fmax", "hop"))
        taken = {name: value for name, value in keywords.items() if name in own}
        return tracker(*first, int(request["rate"]), *range_and_hop, **taken)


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


def _end_with_parent() -> None:
    """A tracker that hangs never reads the end of its input, and a parent that was killed cannot stop it."""
    parent = os.getppid()

    def watch() -> None:
        while os.getppid() == parent:
            time.sleep(1)
        os._exit(1)

    threading.Thread(target=watch, daemon=True).start()

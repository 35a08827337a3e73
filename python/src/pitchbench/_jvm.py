"""The one JVM of this process. It starts at the first call, and again if it has stopped."""

from __future__ import annotations

import atexit
import contextlib
import os
import subprocess
import tempfile
import threading
import weakref
from collections.abc import Iterable, Sequence
from typing import IO, Any, Optional, cast

import numpy as np
from numpy.typing import NDArray

from pitchbench_worker import wire

from ._errors import InputError, JavaError, SettingsError
from ._java import QUICK_TO_WARM, SMALL, environment, java_call

WRONG_CALL = 2
BAD_INPUT = 3
SECONDS_TO_EXIT = 5
QUOTED_BYTES = 2000
KILLED = -9

Request = tuple[wire.Header, Optional[NDArray[Any]]]
Answer = tuple[wire.Header, NDArray[np.float64]]


class Jvm:
    def __init__(self) -> None:
        self.folder = os.getcwd()
        self.variables = environment()
        call = java_call(["serve"], SMALL + QUICK_TO_WARM)
        self._errors = tempfile.TemporaryFile()  # noqa: SIM115  It lives as long as the process.
        # In a session of its own, it is spared a Ctrl-C that is meant for something else.
        self.process = subprocess.Popen(
            call,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=self._errors,
            env=self.variables,
            start_new_session=True,
        )
        self._requests = cast(IO[bytes], self.process.stdin)
        self._replies = cast(IO[bytes], self.process.stdout)
        self._count = 0
        #: The streams that are open in it.
        self.streams: weakref.WeakSet[object] = weakref.WeakSet()
        #: Streams that were dropped unfinished. A finalizer may run amid a request, so the next start ends them.
        self.dropped: list[int] = []
        self._owner = os.getpid()

    def is_usable(self) -> bool:
        return self._owner == os.getpid() and self.process.poll() is None

    def ask_all(self, requests: Sequence[Request]) -> list[Answer]:
        """While more follow, it holds its replies back, so neither side can block the other on a full pipe."""
        try:
            if self._count == 0:
                wire.read_header(self._replies)
            for index, (header, samples) in enumerate(requests, 1):
                self._count += 1
                wire.send(self._requests, header | {"id": self._count, "more": index < len(requests)}, samples)
            return [self._answer() for _ in requests]
        except (EOFError, OSError, ValueError) as error:
            raise JavaError(f"{self._cause_of_end()}\n{self._last_words()}".strip()) from error

    def _answer(self) -> Answer:
        reply = wire.read_header(self._replies)
        shape = (reply.get("rows", 0), len(reply.get("columns", ())))
        return reply, wire.read_block(self._replies, shape[0] * shape[1], wire.CELL).reshape(shape)

    def _cause_of_end(self) -> str:
        with contextlib.suppress(subprocess.TimeoutExpired):
            self.process.wait(1)
        if self.process.returncode == KILLED:
            return "the JVM was killed, as happens when the machine runs out of memory. Run fewer at once."
        if self._count == 0:
            return "the JVM did not start. Check JAVA_OPTS, and that it is Java 17 or later."
        return "the JVM has stopped."

    def _last_words(self) -> str:
        self._errors.seek(max(0, os.fstat(self._errors.fileno()).st_size - QUOTED_BYTES))
        return self._errors.read().decode(errors="replace").strip()

    def stop(self) -> None:
        """SIGTERM lets it stop its own workers and remove their files."""
        self.process.terminate()
        try:
            self.process.wait(SECONDS_TO_EXIT)
        except subprocess.TimeoutExpired:
            self.process.kill()
            self.process.wait()
        for stream in (self._requests, self._replies, self._errors):
            with contextlib.suppress(OSError):
                stream.close()


_lock = threading.RLock()
_running: Jvm | None = None
_inherited: list[Jvm | None] = []


def ask(request: wire.Header, samples: NDArray[Any] | None = None) -> Answer:
    return ask_all([(request, samples)])[0]


def ask_all(requests: Sequence[Request], jvm: Jvm | None = None) -> list[Answer]:
    if not requests:
        return []
    with _lock:
        jvm = jvm if jvm is not None and jvm.is_usable() else _current()
        try:
            return jvm.ask_all(requests)
        except BaseException:
            # After an interruption, the reply that is still to come would be taken for the next one.
            jvm.stop()
            raise


def _current() -> Jvm:
    global _running
    # A JVM cannot follow a change of folder, and relative paths may hide in a variant or a condition.
    if _running is not None and (_running.folder != os.getcwd() or not _running.is_usable()):
        _retire()
    if _running is None:
        _running = Jvm()
    return _running


def _retire() -> None:
    """New work goes to another JVM, but this one stays for its open streams."""
    global _running
    if _running is not None and _running.streams and _running.is_usable():
        _running = None
    _stop()


def join(stream: object) -> Jvm:
    with _lock:
        jvm = _current()
        jvm.streams.add(stream)
        return jvm


def leave(jvm: Jvm, stream: object) -> None:
    with _lock:
        jvm.streams.discard(stream)
        if jvm is not _running and not jvm.streams and jvm.is_usable():
            jvm.stop()


def call(arguments: Iterable[object]) -> tuple[str, str]:
    """Runs the pitchbench command, and gives what it printed as results and as warnings."""
    with _lock:
        if _running is not None and _running.variables != environment():
            _retire()
        reply, _ = ask({"arguments": [str(word) for word in arguments]})
    if reply["status"] == 0:
        return reply["out"], reply["err"]
    message = "\n".join(part.strip().removeprefix("pitchbench: ") for part in (reply["err"], reply["out"])).strip()
    raise {WRONG_CALL: SettingsError, BAD_INPUT: InputError}.get(reply["status"], JavaError)(message)


def close() -> None:
    """Stops the JVM, which frees its memory. The next call starts another."""
    with _lock:
        _stop()


def _stop() -> None:
    global _running
    jvm, _running = _running, None
    if jvm is not None:
        jvm.stop()


def _leave_to_parent() -> None:
    """A forked child starts a JVM of its own. The parent's is kept, since closing its pipes could flush them."""
    global _lock, _running
    _inherited.append(_running)
    _lock, _running = threading.RLock(), None


atexit.register(_stop)
if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_leave_to_parent)

"""From blocks of live audio to rows."""

from __future__ import annotations

import itertools
import weakref

from numpy.typing import ArrayLike

from . import _jvm
from ._track import Track, _count, _mono, _settings, _track

_numbers = itertools.count(1)
#: Streams that were dropped unfinished. A finalizer may run in the midst of a request, so the next start ends them.
_dropped: list[int] = []


class Stream:
    """An estimator at work on live mono audio. The arguments are those of `track`."""

    def __init__(
        self,
        rate: float,
        estimator: str | None = None,
        *,
        fmin: float | None = None,
        fmax: float | None = None,
        hop: float | None = None,
    ) -> None:
        while _dropped:
            _jvm.ask({"stream": _dropped.pop(), "step": "finish", "samples": 0})
        self._number = next(_numbers)
        rate_hz = _count("the sample rate", rate, " of Hz")
        start = {"stream": self._number, "step": "start", "samples": 0, "rate": rate_hz}
        reply, rows = _jvm.ask(start | _settings(estimator, fmin, fmax, hop))
        _track(reply, rows)
        #: How much audio past its time a row may wait for, in seconds.
        self.delay: float = reply["delay"]
        self._on_drop = weakref.finalize(self, _dropped.append, self._number)

    def push(self, samples: ArrayLike) -> Track:
        """Takes the next samples, however many, and gives the rows that are now final."""
        mono = _mono(samples)
        return _track(*_jvm.ask({"stream": self._number, "step": "push", "samples": len(mono)}, mono))

    def finish(self) -> Track:
        """Ends the audio, and gives the rows that were still waiting."""
        self._on_drop.detach()
        return _track(*_jvm.ask({"stream": self._number, "step": "finish", "samples": 0}))

"""From blocks of live audio to rows."""

from __future__ import annotations

import itertools
import weakref
from typing import Any

from numpy.typing import ArrayLike, NDArray

from pitchbench_worker import wire

from . import _jvm
from ._track import Track, _count, _mono, _settings, _track

_numbers = itertools.count(1)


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
        start = {"rate": _count("the sample rate", rate, " of Hz")} | _settings(estimator, fmin, fmax, hop)
        self._number = next(_numbers)
        self._jvm = _jvm.join(self)
        dropped = self._jvm.dropped
        while dropped:
            self._ask({"stream": dropped.pop(), "step": "finish"})
        reply, rows = self._ask(start | {"step": "start"})
        _track(reply, rows)
        #: How much audio past its time a row may wait for, in seconds.
        self.delay: float = reply["delay"]
        self._on_drop = weakref.finalize(self, dropped.append, self._number)

    def push(self, samples: ArrayLike) -> Track:
        """Takes the next samples, however many, and gives the rows that are now final."""
        return _track(*self._ask({"step": "push"}, _mono(samples)))

    def finish(self) -> Track:
        """Ends the audio, and gives the rows that were still waiting."""
        self._on_drop.detach()
        answer = self._ask({"step": "finish"})
        _jvm.leave(self._jvm, self)
        return _track(*answer)

    def _ask(self, request: wire.Header, samples: NDArray[Any] | None = None) -> _jvm.Answer:
        header = {"stream": self._number, "samples": 0 if samples is None else len(samples)} | request
        return _jvm.ask_all([(header, samples)], self._jvm)[0]

"""Estimates pitch, and scores and compares pitch estimators. One long-lived JVM does the work."""

from ._answers import Note, measure, notes, score_notes
from ._comparison import Comparison, Row, Verdict, compare
from ._errors import InputError, JavaError, PitchbenchError, PitchbenchWarning, SettingsError
from ._jvm import close
from ._score import score
from ._stream import Stream
from ._track import Track, track, track_many

__all__ = [
    "Comparison",
    "InputError",
    "JavaError",
    "Note",
    "PitchbenchError",
    "PitchbenchWarning",
    "Row",
    "SettingsError",
    "Stream",
    "Track",
    "Verdict",
    "close",
    "compare",
    "measure",
    "notes",
    "score",
    "score_notes",
    "track",
    "track_many",
]

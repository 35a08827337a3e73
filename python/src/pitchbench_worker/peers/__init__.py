"""Other people's trackers, each behind a function `track` or a class `Stream` like a user's own.

An adapter gives an unvoiced frame's best guess as a negative F0.
"""

from __future__ import annotations

import hashlib
import importlib
import sys
from importlib import metadata
from types import ModuleType

#: What pip must install for each peer. The first is the tracker itself.
REQUIREMENTS = {
    "swiftf0": ("swift-f0>=0.3", "soxr"),
    "fcpe": ("torchfcpe", "soxr"),
    "crepe": ("torchcrepe",),
    "pesto": ("pesto-pitch>=2",),
    "aubio": ("aubio",),
    "pyin": ("librosa",),
    "harvest": ("pyworld", "setuptools<81"),
    "reaper": ("pyreaper", "soxr", "setuptools<81"),
}


class MissingPeerError(Exception):
    """A peer's package is absent or cannot be imported."""


def load(name: str) -> ModuleType:
    try:
        return importlib.import_module(f"{__name__}.{name}")
    except (ImportError, OSError) as error:
        wanted = " ".join(f"'{each}'" if not each.replace("-", "").isalnum() else each for each in REQUIREMENTS[name])
        raise MissingPeerError(f"{error}. Install it with: {sys.executable} -m pip install {wanted}") from error


def version(name: str) -> str:
    package = REQUIREMENTS[name][0].partition(">")[0]
    return f"{package} {metadata.version(package)}"


def fingerprint() -> str:
    """A peer is made of installed packages alone."""
    packages = sorted(f"{each.metadata['Name']} {each.version}" for each in metadata.distributions())
    return hashlib.sha256(repr((sys.version, packages)).encode()).hexdigest()

"""Works out what a tracker is made of, so that its tracks are cached only while all of that stays the same."""

from __future__ import annotations

import hashlib
import importlib.machinery
import os
import site
import sys
import sysconfig
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

# Python cannot see what compiled code reads. These packages load no model or settings behind its back.
TRANSPARENT_PACKAGES = frozenset({"numpy", "scipy", "soxr", "pyworld", "pyreaper"})
OPAQUE_EVENTS = frozenset(
    {"subprocess.Popen", "os.system", "os.exec", "os.spawn", "os.posix_spawn", "os.fork"}
    | {"socket.connect", "sqlite3.connect"}
)
# Shells change these by themselves, and pitchbench sets the others anew for each worker.
PASSING_VARIABLES = frozenset({"_", "OLDPWD", "SHLVL", "TMPDIR", "TEMP", "TMP", "PITCHBENCH_PROCESS"})
MOST_NAMED_FILES = 1000
SYSTEM_FOLDERS = ("/proc/", "/sys/", "/dev/")


class Provenance:
    """Watches the files that this process reads, from now on."""

    def __init__(self) -> None:
        self._package_folders = [*site.getsitepackages(), site.getusersitepackages()]
        self._standard_library = os.path.join(sysconfig.get_path("stdlib"), "")
        self._installed = (
            *(os.path.join(folder, "") for folder in self._package_folders),
            self._standard_library,
            os.path.join(os.path.dirname(__file__), ""),
            os.path.abspath(sys.argv[0]),
            *SYSTEM_FOLDERS,
        )
        self._environment = sorted(item for item in os.environ.items() if item[0] not in PASSING_VARIABLES)
        self._read: set[str] = set()
        self._known: set[str] = set()
        self._opaque = False
        self._vouched = False
        self._state_checked: tuple[int, int, bool] | None = None
        self._unchanged = False
        sys.addaudithook(self._hear)
        self._watch_lookups()

    def fingerprint(self, declared: Iterable[Path] | None) -> str | None:
        """Digests all that has been read so far, or gives None if some of it cannot be seen.

        `declared` is the author's list of the files and folders that would otherwise be missed.
        """
        read_by_tracker = set(self._read)
        try:
            return self._digest(declared)
        finally:
            self._read = read_by_tracker

    def _digest(self, declared: Iterable[Path] | None) -> str | None:
        self._vouched = declared is not None
        self._known = self._inputs()
        for place in declared or ():
            if not place.exists():
                raise FileNotFoundError(f"DEPENDS names {place}, which does not exist")
            self._known.update(_paths_under(os.path.abspath(place), set()))
        if not self.is_unchanged():
            return None
        digest = hashlib.sha256(repr((sys.version, sys.executable, self._environment)).encode())
        for file in sorted(self._known):
            digest.update(os.fsencode(file) + _content_digest(file))
        digest.update(repr(self._installation()).encode())
        return digest.hexdigest()

    def files(self, declared: Iterable[Path] | None) -> list[str]:
        """What another machine would need a copy of, as far as a greeting can hold."""
        read = sorted(file for file in self._inputs() if os.path.isfile(file))
        return [*map(os.path.abspath, declared or ()), *read][:MOST_NAMED_FILES]

    def is_unchanged(self) -> bool:
        """Whether the fingerprint still covers all that the tracker has used."""
        # This is asked after every track, and its cost would count as the tracker's.
        state = (len(sys.modules), len(self._read), self._opaque)
        if state != self._state_checked:
            # On some systems multiprocessing starts its children without an event.
            opaque = self._opaque or "multiprocessing.popen_fork" in sys.modules or self._has_opaque_module()
            seen = self._vouched or not opaque
            self._unchanged = seen and self._inputs() <= self._known
            self._state_checked = state
        return self._unchanged

    def _watch_lookups(self) -> None:
        """Asking whether a file exists raises no audit event, but a track may depend on the answer."""
        stat = os.stat

        def watched(path: Any, **options: Any) -> os.stat_result:
            if not isinstance(path, int):
                self._read.add(os.path.abspath(os.fsdecode(path)))
            return stat(path, **options)

        for abilities in (os.supports_dir_fd, os.supports_fd, os.supports_follow_symlinks):
            if stat in abilities:
                abilities.add(watched)
        os.stat = watched

    def _hear(self, event: str, arguments: tuple[Any, ...]) -> None:
        if event == "open":
            path, _, flags = arguments
            if not isinstance(path, int) and not flags & os.O_WRONLY:
                self._read.add(os.path.abspath(os.fsdecode(path)))
        elif event in OPAQUE_EVENTS:
            self._opaque = True
        elif event == "ctypes.dlopen" and arguments[0] is not None:
            self._opaque |= not str(arguments[0]).startswith(self._installed)

    def _inputs(self) -> set[str]:
        """The modules and data files that belong to no installed package."""
        files = self._read | {os.path.abspath(file) for _, file in _modules()}
        return {file for file in files if not file.startswith(self._installed) and "__pycache__" not in file}

    def _has_opaque_module(self) -> bool:
        compiled = tuple(importlib.machinery.EXTENSION_SUFFIXES)
        return any(
            file.endswith(compiled)
            and Path(file).parent.name not in ("lib-dynload", "DLLs")
            and TRANSPARENT_PACKAGES.isdisjoint((name.partition(".")[0], *Path(file).parts))
            for name, file in _modules()
        )

    def _installation(self) -> list[tuple[str, int, int]]:
        """Each installed package, which may be imported later, and each of their files that is in use."""
        folders = tuple(self._package_folders)
        places = {str(info) for folder in folders for info in Path(folder).glob("*-info")}
        places.update(file for _, file in _modules() if file.startswith(folders) and os.path.exists(file))
        return [(place, os.stat(place).st_mtime_ns, os.stat(place).st_size) for place in sorted(places)]


def _paths_under(place: str, above: set[str]) -> Iterator[str]:
    """Follows links, but not back into a folder that it came through."""
    yield place
    if os.path.isdir(place) and (real := os.path.realpath(place)) not in above:
        for name in os.listdir(place):
            yield from _paths_under(os.path.join(place, name), above | {real})


def _modules() -> list[tuple[str, str]]:
    # Asking a lazy module for an attribute would load it, so its dictionary is read directly.
    found = []
    for name, module in list(sys.modules.items()):
        try:
            file = object.__getattribute__(module, "__dict__").get("__file__")
        except AttributeError:
            continue
        if isinstance(file, str):
            found.append((name, file))
    return found


def _content_digest(file: str) -> bytes:
    digest = hashlib.sha256()
    if not os.path.isfile(file):
        return b"folder" if os.path.isdir(file) else b"absent"
    try:
        with open(file, "rb") as stream:
            while block := stream.read(1 << 20):
                digest.update(block)
    except OSError:
        return b"unreadable"
    return digest.digest()

"""Keeps a Python process of a gate's old side away from the working tree. It is run as `sitecustomize`.

An import that leads there, as after `pip install -e`, goes to the old commit's copy. What cannot be sent is refused.
"""

from __future__ import annotations

import importlib.machinery
import importlib.util
import json
import os
import sys
from collections.abc import Sequence
from pathlib import Path
from types import ModuleType
from typing import Any
from urllib.parse import unquote, urlparse


class OldCommit:
    """A finder of modules, and a listener to opened files."""

    def __init__(self, repository: str, copy: str) -> None:
        self._repository = repository
        self._copy = copy
        tools = map(os.path.realpath, (copy, sys.prefix, sys.base_prefix, os.path.dirname(__file__)))
        self._kept = [folder for folder in tools if not Path(repository).is_relative_to(folder)]
        self._installed = self._installed_from_working_tree()

    def moved(self, place: str) -> str:
        real = Path(os.path.realpath(place))
        if not real.is_relative_to(self._repository) or any(map(real.is_relative_to, self._kept)):
            return place
        return str(self._copy / real.relative_to(self._repository))

    def _installed_from_working_tree(self) -> set[str]:
        """The files that `pip install .` copied, which are neither commit's for sure."""
        files: set[str] = set()
        for origin in (file for folder in sys.path for file in Path(folder).glob("*.dist-info/direct_url.json")):
            fields = json.loads(origin.read_bytes())
            url = urlparse(fields["url"])
            source = unquote(url.path)
            is_folder = url.scheme == "file" and "dir_info" in fields
            if is_folder and not fields["dir_info"].get("editable") and self.moved(source) != source:
                rows = origin.with_name("RECORD").read_text("utf-8").splitlines()
                files.update(str(origin.parents[1] / row.partition(",")[0]) for row in rows)
        return files

    def find_spec(
        self, name: str, path: Sequence[str] | None, target: ModuleType | None = None
    ) -> importlib.machinery.ModuleSpec | None:
        sys.path[:] = [self.moved(str(folder)) if os.path.exists(folder) else folder for folder in sys.path]
        others = (finder for finder in sys.meta_path if finder is not self and hasattr(finder, "find_spec"))
        spec = next(filter(None, (finder.find_spec(name, path, target) for finder in others)), None)
        if spec is None or spec.origin is None or not spec.has_location:
            return spec
        if spec.origin in self._installed:
            raise ImportError(f"{name} was installed from the working tree; install it with pip install -e")
        old = self.moved(spec.origin)
        if old != spec.origin and not os.path.exists(old):
            raise ModuleNotFoundError(f"the old commit has no {spec.origin}", name=name)
        return spec if old == spec.origin else importlib.util.spec_from_file_location(name, old)

    def hear(self, event: str, arguments: tuple[Any, ...]) -> None:
        reads = event == "open" and not isinstance(arguments[0], int) and not arguments[2] & os.O_WRONLY
        if reads or (event == "ctypes.dlopen" and arguments[0] is not None):
            place = os.fsdecode(arguments[0])
            if os.path.isfile(place) and self.moved(place) != place:
                # Not an OSError, which a tracker may take for a missing file and go on.
                raise RuntimeError(f"the old commit reads {place} in the working tree; find it from __file__")


def _install() -> None:
    guard = OldCommit(os.environ["PITCHBENCH_REPOSITORY"], os.environ["PITCHBENCH_OLD_COPY"])
    sys.meta_path.insert(0, guard)
    sys.addaudithook(guard.hear)
    # This module hides any other of its name.
    rest = [folder for folder in sys.path if folder != os.path.dirname(__file__)]
    hidden = importlib.machinery.PathFinder.find_spec("sitecustomize", rest)
    if hidden is not None and hidden.loader is not None:
        hidden.loader.exec_module(importlib.util.module_from_spec(hidden))


if __name__ == "sitecustomize":
    _install()

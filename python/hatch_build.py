"""Builds the jars with Maven and puts them in the package, whose version is the Java project's."""

from __future__ import annotations

import os
import shutil
import subprocess
from email.parser import Parser
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

from hatchling.builders.hooks.plugin.interface import BuildHookInterface
from hatchling.metadata.plugin.interface import MetadataHookInterface


def _is_source_distribution(root: str) -> bool:
    """It lacks the Java sources, and carries the jars instead."""
    return Path(root, "PKG-INFO").exists()


class Version(MetadataHookInterface):
    def update(self, metadata: dict[str, Any]) -> None:
        if _is_source_distribution(self.root):
            metadata["version"] = Parser().parsestr(Path(self.root, "PKG-INFO").read_text("utf-8"))["Version"]
        else:
            pom = ElementTree.parse(Path(self.root).parent / "pom.xml")
            metadata["version"] = pom.findtext("{*}version", "").replace("-SNAPSHOT", ".dev0")


class Jars(BuildHookInterface):  # type: ignore[type-arg]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        if _is_source_distribution(self.root):
            return
        project = Path(self.root).parent
        built = project / "bench" / "cli" / "target"
        shutil.rmtree(built / "app", ignore_errors=True)
        maven = shutil.which("mvn") or str(project / ("mvnw.cmd" if os.name == "nt" else "mvnw"))
        # The archive's profile lists the libraries' licences.
        call = [maven, "-B", "-q", "-Dquick", "-Parchive", "-Dmaven.test.skip", "-pl", "bench/cli", "-am", "package"]
        if subprocess.run(call, cwd=project, stdin=subprocess.DEVNULL, check=False).returncode != 0:
            raise RuntimeError("Maven could not build the jars. It needs JDK 17 or later, in JAVA_HOME or on the PATH.")
        folder = "pitchbench/jars" if self.target_name == "wheel" else "src/pitchbench/jars"
        for file in (*built.glob("app/lib/*.jar"), *built.glob("extras/THIRD-PARTY*"), project / "LICENSE"):
            build_data["force_include"][str(file)] = f"{folder}/{file.name}"

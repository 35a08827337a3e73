"""Builds the jars with Maven and a Java runtime with jlink, and puts both in the package. Its version is the jars'."""

from __future__ import annotations

import os
import shutil
import subprocess
import tempfile
from email.parser import Parser
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

from hatchling.builders.hooks.plugin.interface import BuildHookInterface
from hatchling.metadata.plugin.interface import MetadataHookInterface
from packaging import tags

# Sound files and pictures, libraries' logs, processor time, JMH, and the kernels.
MODULES = ("java.desktop", "java.logging", "jdk.management", "jdk.unsupported", "jdk.incubator.vector")

RUNTIME_NOTICE = """This folder holds part of OpenJDK, made with jlink and otherwise unchanged. It is under the
GNU General Public License, version 2, with the Classpath Exception: see legal/. That does not extend to pitchbench.
Its source is published at https://github.com/openjdk, and by the maker of this build:

"""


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


class Java(BuildHookInterface):  # type: ignore[type-arg]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        self._scratch = tempfile.TemporaryDirectory()
        included = build_data["force_include"]
        if not _is_source_distribution(self.root):
            folder = "pitchbench/jars" if self.target_name == "wheel" else "src/pitchbench/jars"
            included.update({str(file): f"{folder}/{file.name}" for file in _jars(Path(self.root).parent)})
        if self.target_name == "wheel":
            runtime = Path(self._scratch.name, "runtime")
            _link(runtime)
            included[str(runtime)] = "pitchbench/runtime"
            # The runtime uses this system's own libraries, so it cannot claim to be manylinux.
            platform = next(each for each in tags.platform_tags() if not each.startswith(("manylinux", "musllinux")))
            build_data.update(tag=f"py3-none-{platform}", pure_python=False)

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        self._scratch.cleanup()


def _jars(project: Path) -> list[Path]:
    """With their licences."""
    built = project / "bench" / "cli" / "target"
    shutil.rmtree(built / "app", ignore_errors=True)
    maven = shutil.which("mvn") or str(project / ("mvnw.cmd" if os.name == "nt" else "mvnw"))
    # The archive's profile lists the libraries' licences.
    call = [maven, "-B", "-q", "-Dquick", "-Parchive", "-Dmaven.test.skip", "-pl", "bench/cli", "-am", "package"]
    if subprocess.run(call, cwd=project, stdin=subprocess.DEVNULL, check=False).returncode != 0:
        raise RuntimeError("Maven could not build the jars. It needs JDK 17 or later, in JAVA_HOME or on the PATH.")
    return [*built.glob("app/lib/*.jar"), *built.glob("extras/THIRD-PARTY*"), project / "LICENSE"]


def _link(runtime: Path) -> None:
    home = os.environ.get("JAVA_HOME")
    jlink = shutil.which("jlink", path=os.path.join(home, "bin") if home else None)
    if jlink is None:
        raise RuntimeError("There is no jlink. The build needs JDK 17 or later, in JAVA_HOME or on the PATH.")
    trimmed = ["--strip-java-debug-attributes", "--no-header-files", "--no-man-pages"]
    _run(jlink, "--add-modules", ",".join(MODULES), *trimmed, "--output", runtime)
    # The class-data archive halves the JVM's start, and processes share its pages.
    _run(runtime / "bin" / "java", "-Xshare:dump")
    maker = (Path(jlink).resolve().parent.parent / "release").read_text("utf-8")
    (runtime / "NOTICE").write_text(RUNTIME_NOTICE + maker, "utf-8")


def _run(*call: str | Path) -> None:
    subprocess.run(call, stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL, check=True)

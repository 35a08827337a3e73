"""How to start the pitchbench command from the jars in this package."""

from __future__ import annotations

import os
import re
import shutil
import sys
from collections.abc import Sequence
from pathlib import Path

from ._errors import JavaError

JAR = Path(__file__).parent / "jars" / "cli.jar"
RUNTIME = Path(__file__).parent / "runtime"
MAIN_CLASS = "org.pitchbench.cli.Main"

# The JVM logs to standard output, which belongs to results.
OPTIONS = ("-Xlog:disable", "-XX:-UsePerfData", "-Djava.awt.headless=true", "-Dsun.misc.unsafe.memory.access=allow")

# Left alone, the heap starts at a 64th of the machine's memory, and fills with garbage before it is first collected.
# The compiler's scratch memory is given back by the trim, which older JVMs do not know.
SMALL = ("-Xms8m", "-XX:+IgnoreUnrecognizedVMOptions", "-XX:TrimNativeHeapInterval=5000")

# Vector loops crawl until they are optimised, so that comes early. With less inlining, it also takes less time.
QUICK_TO_WARM = (
    "-XX:CompileCommand=quiet",
    "-XX:CompileCommand=CompileThresholdScaling,org.pitchbench.engine.internal.kernel.Vector*::*,0.05",
    "-XX:InlineSmallCode=500",
    "-XX:FreqInlineSize=60",
)


def java_call(arguments: Sequence[str], options: Sequence[str] = ()) -> list[str]:
    theirs = " ".join(os.environ.get(name, "") for name in ("JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"))
    collector = [] if re.search(r"-XX:\+Use\w*GC\b", theirs) else ["-XX:+UseSerialGC"]
    return [_java(), *OPTIONS, *collector, *options, *os.environ.get("JAVA_OPTS", "").split(), *_code(), *arguments]


def _java() -> str:
    """The package's own, unless another is chosen or it has none."""
    home = os.environ.get("PITCHBENCH_JAVA_HOME") or (RUNTIME if RUNTIME.exists() else os.environ.get("JAVA_HOME"))
    java = shutil.which("java", path=os.path.join(home, "bin") if home else None)
    if java is None:
        place = f"in {home}" if home else "on the PATH"
        raise JavaError(f"there is no java {place}. Install Java 17 or later, and name it in PITCHBENCH_JAVA_HOME.")
    return java


def _code() -> list[str]:
    if class_path := os.environ.get("PITCHBENCH_CLASSPATH"):
        return ["--add-modules=jdk.incubator.vector", "-cp", class_path, MAIN_CLASS]
    if not JAR.exists():
        raise JavaError(f"{JAR} is missing. Install the package with pip, and not as editable.")
    return ["-jar", str(JAR)]


def environment() -> dict[str, str]:
    """Python files and peers run in this interpreter, unless another is chosen."""
    variables = {"PITCHBENCH_PYTHON": sys.executable, **os.environ}
    # In an ASCII locale the JVM cannot open a file whose name has other letters.
    locale = variables.get("LC_ALL") or variables.get("LC_CTYPE") or variables.get("LANG") or "C"
    if sys.platform == "linux" and locale in ("C", "POSIX"):
        variables["LC_ALL"] = "C.UTF-8"
    return variables

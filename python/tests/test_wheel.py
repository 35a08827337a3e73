"""The installed wheel, where there is no other Java."""

import json
import subprocess
import sys
from importlib import metadata

import pytest
from signals import glide, write_wav

from pitchbench import _java

pytestmark = [pytest.mark.slow, pytest.mark.skipif(not _java.JAR.exists(), reason="needs the installed wheel")]


def python(folder, *arguments):
    call = subprocess.run([sys.executable, *arguments], cwd=folder, env={"PATH": ""}, capture_output=True, text=True)
    assert (call.returncode, call.stderr) == (0, "")
    return call.stdout


def test_it_is_tagged_for_its_platform_and_has_the_runtimes_licence():
    assert "-any" not in metadata.distribution("pitchbench-f0").read_text("WHEEL")
    assert "CLASSPATH" in (_java.RUNTIME / "legal" / "java.base" / "LICENSE").read_text()


def test_it_tracks_scores_and_compares_on_the_vector_kernel(tmp_path):
    (tmp_path / "corpus").mkdir()
    write_wav(tmp_path / "corpus" / "a.wav", glide())

    python(tmp_path, "-m", "pitchbench", "track", "corpus/a.wav", "-o", "corpus/a.f0.csv")
    printed = python(
        tmp_path,
        "-c",
        "import pitchbench as p, warnings; warnings.simplefilter('ignore');"
        "p.compare(['yin', 'acf'], corpus='corpus', output='out');"
        "print(p.score('corpus/a.f0.csv', p.track('corpus/a.wav'))['f1'])",
    )

    assert float(printed) == 1
    assert '"kernel": "vector' in json.dumps(json.loads((tmp_path / "out" / "run.json").read_text()))

import io
import os
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest

import pitchbench_worker
from pitchbench_worker import peers, wire

TRACK = "def track(samples, rate, fmin, fmax, hop, step=0):\n"
ROWS = "    return [0.0], [100.0]\n"


def converse(folder, source, steps=(0,)):
    """Runs a file as a worker, with a request for each step. Gives the greeting, then each reply."""
    (folder / "mine.py").write_text(source)
    requests = io.BytesIO()
    for step in steps:
        header = {"id": 1, "samples": 2, "rate": 8000, "fmin": 50, "fmax": 500, "hop": 0.01}
        wire.send(requests, header | {"parameters": {"step": step}}, np.array([0.25, 0.5], wire.SAMPLE))
    printed = subprocess.run(
        [sys.executable, "-m", "pitchbench_worker", folder / "mine.py"],
        input=requests.getvalue(),
        capture_output=True,
        env={"PYTHONPATH": str(Path(pitchbench_worker.__file__).parents[1]), "OMP_NUM_THREADS": "1"}
        | {name: value for name, value in os.environ.items() if not name.startswith("PYT")},
        check=False,
    ).stdout
    stream, messages = io.BytesIO(printed), []
    while stream.tell() < len(printed):
        header = wire.read_header(stream)
        cells = wire.read_block(stream, header.get("rows", 0) * len(header.get("columns", ())), wire.CELL)
        messages.append(header | {"cells": cells.tolist()})
    return messages


def test_noise_and_errors_cost_only_their_own_request(tmp_path):
    (tmp_path / "late.py").write_text("")
    source = f"""
import os, sys
{TRACK}
    print("chatter"); os.write(1, b"more"); sys.stdin.read()
    samples *= 400
    if step == 1: return 1 / 0
    if step == 2: return [0, 1], [100]
    if step == 3: raise OSError(28, "No space left on device")
    if step == 4: import late
    return [0, hop], samples
"""
    _, good, raised, uneven, full, late = converse(tmp_path, source, range(5))

    assert good["cells"] == [0, 100, 0.01, 200]
    assert raised["error"] == "ZeroDivisionError at mine.py:7: division by zero"
    assert "time (2,), f0 (1,)" in uneven["error"]
    assert "No space left" in full["abort"]
    assert (good["cacheable"], late["cacheable"]) == (True, False)


@pytest.mark.slow
@pytest.mark.parametrize(
    "reading", ["open(os.path.dirname(__file__) + '/weights').read()", "os.system('true'); DEPENDS = ['weights']"]
)
def test_the_fingerprint_follows_a_file_that_is_read_or_declared(tmp_path, reading):
    def fingerprint(weights):
        (tmp_path / "weights").write_text(weights)
        return converse(tmp_path, f"import os; {reading}\n{TRACK}{ROWS}")[0]["fingerprint"]

    first = fingerprint("one")
    assert first is not None
    assert fingerprint("two") != first
    assert fingerprint("one") == first


@pytest.mark.parametrize("lookup", ["os.path.exists('tuned.json')", "os.path.isfile('tuned.json')"])
def test_a_track_that_looked_for_a_file_is_not_cached(tmp_path, lookup):
    _, plain, looked = converse(tmp_path, f"import os\n{TRACK}    if step: {lookup}\n{ROWS}", (0, 1))
    assert (plain["cacheable"], looked["cacheable"]) == (True, False)


def test_a_declared_folder_is_followed_through_links(tmp_path):
    for folder in ("models", "elsewhere"):
        (tmp_path / folder).mkdir()
    (tmp_path / "models/linked").symlink_to(tmp_path / "elsewhere")
    (tmp_path / "elsewhere/back").symlink_to(tmp_path / "models")

    def fingerprint(weights):
        (tmp_path / "elsewhere/weights").write_text(weights)
        return converse(tmp_path, f"DEPENDS = ['models']\n{TRACK}{ROWS}")[0]["fingerprint"]

    assert fingerprint("one") != fingerprint("two")


def test_a_tracker_that_starts_a_program_has_no_fingerprint(tmp_path):
    assert converse(tmp_path, f"import os; os.system('true')\n{TRACK}{ROWS}")[0]["fingerprint"] is None


def test_an_absent_peer_says_what_to_install(monkeypatch):
    monkeypatch.setitem(sys.modules, "pyworld", None)
    monkeypatch.delitem(sys.modules, "pitchbench_worker.peers.harvest", raising=False)
    with pytest.raises(peers.MissingPeerError, match="-m pip install pyworld"):
        peers.load("harvest")

"""python/training/check runs these. They need requirements.txt, and skip without it."""

from pathlib import Path

import numpy as np
import pytest

torch = pytest.importorskip("torch")
soundfile = pytest.importorskip("soundfile")

from salience_training import model_file, training  # noqa: E402
from salience_training.__main__ import main  # noqa: E402

ENGINE = Path(__file__).parents[3] / "engine/src"
PACKAGE = "resources/org/pitchbench/engine/internal/method/salience"
BUILT_IN = ENGINE / "main" / PACKAGE / "salience.bin"


@pytest.fixture
def corpus(tmp_path):
    folder = tmp_path / "mine"
    folder.mkdir()
    soundfile.write(folder / "kim_01.wav", 0.3 * np.sin(np.arange(44100) * 2 * np.pi * 200 / 44100), 44100)
    (folder / "kim_01.f0.csv").write_text("time,f0\n0,200\n0.5,200\n1,200\n")
    return folder


def fine_tune(corpus, output, *more):
    return main(["train", "--from", str(BUILT_IN), "--corpus", str(corpus), "--steps", "3", "-o", str(output), *more])


def test_the_golden_values_are_those_of_this_code(tmp_path):
    assert main(["golden", str(BUILT_IN), "-o", str(tmp_path / "golden.txt")]) == 0
    fresh, stored = (
        [float(word) for line in path.read_text().splitlines() for word in line.split()[1:]]
        for path in (tmp_path / "golden.txt", ENGINE / "test" / PACKAGE / "golden.txt")
    )
    assert fresh == pytest.approx(stored, abs=2e-3)


def test_an_interrupted_fine_tuning_resumes_to_the_same_file(corpus, tmp_path, monkeypatch):
    assert fine_tune(corpus, tmp_path / "whole.bin") == 0
    rate = training.Schedule.rate

    def interrupted(schedule, step):
        if step == 3:
            raise KeyboardInterrupt
        return rate(schedule, step)

    with monkeypatch.context() as patch:
        patch.setattr(training, "SAVE_EVERY_STEPS", 2)
        patch.setattr(training.Schedule, "rate", interrupted)
        assert fine_tune(corpus, tmp_path / "resumed.bin") == 130
    assert fine_tune(corpus, tmp_path / "resumed.bin", "--seed", "2") == 3
    assert (tmp_path / "resumed.bin.checkpoint").exists()
    assert fine_tune(corpus, tmp_path / "resumed.bin") == 0
    assert (tmp_path / "resumed.bin").read_bytes() == (tmp_path / "whole.bin").read_bytes()
    (tuned, header), (built_in, inherited) = model_file.read(tmp_path / "whole.bin"), model_file.read(BUILT_IN)
    assert not torch.equal(tuned.network.stem.weight, built_in.network.stem.weight)
    assert header[: len(inherited)] == inherited
    assert ("recordings", r"kim_\d+") in header


def test_a_model_of_version_1_gives_its_first_layers():
    model, header = model_file.read(ENGINE / "test" / PACKAGE / "version-1.bin")
    again, _ = model_file.read(ENGINE / "test" / PACKAGE / "version-1.bin")
    assert model.learnt == {"network", "low_delay_network"}
    assert torch.equal(model.low_delay_network.octave.second.weight, again.low_delay_network.octave.second.weight)
    wide = model.network.octave.second.weight
    assert torch.equal(wide[:24, :24], model.low_delay_network.octave.second.weight)
    assert not wide[:24, 24:].any()
    assert not model.network.finish.second.weight.any()
    assert ("recordings", r"(bdl|jmk)_(arctic_)?[ab]\d{4}") in header


def test_a_second_round_on_the_same_data_names_it_once(corpus, tmp_path):
    first, second = tmp_path / "first.bin", tmp_path / "second.bin"
    call = ["train", "--corpus", str(corpus), "--steps", "1"]
    assert main([*call, "-o", str(first)]) == 0
    assert main([*call, "--from", str(first), "--plain-share", "1000", "-o", str(second)]) == 0
    assert [key for key, _ in model_file.read(second)[1]] == [
        "corpus",
        "speakers",
        "recordings",
        "training",
        "training",
    ]


@pytest.mark.parametrize("text", ["", "time,pitch\n0,1\n1,1\n", "time,f0\n0,a\n1,b\n", "time,f0\n1,100\n0,100\n"])
def test_a_bad_reference_is_named(corpus, tmp_path, capsys, text):
    (corpus / "kim_01.f0.csv").write_text(text)
    assert fine_tune(corpus, tmp_path / "model.bin") == 3
    assert "kim_01.f0.csv" in capsys.readouterr().err
    assert not (tmp_path / "model.bin").exists()

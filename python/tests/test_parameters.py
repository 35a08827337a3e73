from __future__ import annotations

from typing import Annotated, Literal

import pytest

from pitchbench_worker import parameters


def track(
    samples: OnlyForTypeCheckers,  # noqa: F821
    rate,
    fmin,
    fmax,
    hop=0.01,
    threshold: Annotated[float, (0, 1), "voicing"] = 0.5,
    gain: float = 1,
    size: Annotated[int, (1, float("inf"))] = 512,
    *,
    smooth=False,
    order: Literal[1, 2] = 1,
    model="full",
    top=None,
): ...


def test_keyword_arguments_become_parameters():
    assert [each.declaration for each in parameters.declared_by(track).values()] == [
        {"name": "threshold", "meaning": "voicing", "type": "number", "default": 0.5, "min": 0, "max": 1},
        {"name": "gain", "meaning": "", "type": "number", "default": 1},
        {"name": "size", "meaning": "", "type": "integer", "default": 512, "min": 1},
        {"name": "smooth", "meaning": "", "type": "choice", "default": "off", "choices": ["on", "off"]},
        {"name": "order", "meaning": "", "type": "choice", "default": "1", "choices": ["1", "2"]},
        {"name": "model", "meaning": "", "type": "text", "default": "full"},
        {"name": "top", "meaning": "", "type": "text", "default": "None"},
    ]


def test_values_arrive_in_the_functions_own_types():
    values = {"threshold": 0.5, "gain": 2, "smooth": "on", "order": "2", "model": "7", "top": "800"}

    keywords = parameters.keywords(parameters.declared_by(track), values)

    assert repr(keywords) == repr({"gain": 2.0, "smooth": True, "order": 2, "model": "7", "top": 800})


@pytest.mark.parametrize("function", [lambda samples, rate: 0, lambda samples, rate, fmin, fmax, hop, more: 0])
def test_another_signature_is_refused(function):
    with pytest.raises(parameters.SignatureError, match=r"must take \(samples, rate, fmin, fmax, hop\)"):
        parameters.declared_by(function)

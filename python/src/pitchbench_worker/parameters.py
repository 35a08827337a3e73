"""Reads a tracker's parameters from the keyword arguments of its function."""

from __future__ import annotations

import ast
import inspect
import math
import numbers
import typing
from collections.abc import Callable
from dataclasses import dataclass
from typing import Annotated, Any, Literal

from .wire import Header

FIXED = ("samples", "rate", "fmin", "fmax", "hop")


class SignatureError(Exception):
    """The function cannot be called as a tracker."""


@dataclass(frozen=True)
class Parameter:
    declaration: Header
    #: Turns a value in a request into the one that the function takes.
    convert: Callable[[Any], Any]


def declared_by(
    track: Callable[..., Any], taken: tuple[str, ...] = FIXED, what: str = "function track"
) -> dict[str, Parameter]:
    signature = inspect.signature(track)
    try:
        fixed = signature.bind(*taken).arguments
    except TypeError as error:
        raise SignatureError(
            f"its {what} must take ({', '.join(taken)}), and any other argument needs a default ({error})"
        ) from None
    scope = getattr(inspect.unwrap(track.__init__ if inspect.isclass(track) else track), "__globals__", {})
    return {
        name: _parameter(name, argument.default, _hint(argument.annotation, scope))
        for name, argument in signature.parameters.items()
        if name not in fixed and argument.default is not argument.empty
    }


def keywords(declared: dict[str, Parameter], values: Header) -> dict[str, Any]:
    """Leaves out what is at its default, so that the function gets its own default object."""
    return {
        name: declared[name].convert(value)
        for name, value in values.items()
        if value != declared[name].declaration["default"]
    }


def _hint(annotation: object, scope: dict[str, Any]) -> object:
    """Evaluates one annotation by itself, so that another which only a type checker can read does not hide it."""
    if not isinstance(annotation, str):
        return annotation
    try:
        return eval(annotation, scope)
    except Exception:
        return None


def _parameter(name: str, default: Any, hint: object) -> Parameter:
    hint, *notes = typing.get_args(hint) if typing.get_origin(hint) is Annotated else (hint,)
    common = {"name": name, "meaning": next((note for note in notes if isinstance(note, str)), "")}
    if isinstance(default, bool):
        toggle = {"type": "choice", "default": "on" if default else "off", "choices": ["on", "off"]}
        return Parameter(common | toggle, lambda word: word == "on")
    if typing.get_origin(hint) is Literal:
        choices = {str(choice): choice for choice in typing.get_args(hint)}
        return Parameter(common | {"type": "choice", "default": str(default), "choices": list(choices)}, choices.get)
    if isinstance(default, numbers.Real) and math.isfinite(default):
        whole = isinstance(default, numbers.Integral) and hint is not float
        convert: Callable[[Any], Any] = int if whole else float
        number = {"type": "integer" if whole else "number", "default": convert(default)}
        for note in notes:
            if isinstance(note, tuple) and len(note) == 2:
                number |= {key: convert(end) for key, end in zip(("min", "max"), note) if math.isfinite(end)}
        return Parameter(common | number, convert)
    # An object's text may hold its address, which would differ from run to run.
    plain = default is None or isinstance(default, (str, float, tuple, list))
    text = {"type": "text", "default": str(default) if plain else getattr(default, "__name__", "default")}
    return Parameter(common | text, str if isinstance(default, str) or hint is str else _literal_or_text)


def _literal_or_text(text: str) -> Any:
    try:
        return ast.literal_eval(text)
    except (ValueError, SyntaxError):
        return text

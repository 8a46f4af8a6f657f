"""Keyword arguments as the options of the command line, and warnings as Python's."""

import json
import os
import warnings
from collections.abc import Iterable, Mapping
from typing import Any

from . import _core

READING = ("Reading drawings",)
JOB = ("Stock", "Layout", "Reading drawings", "Cutting")
SEARCH = ("Search",)
CUTTING = ("Cutting", "threads")
OUTPUT = ("Output", "threads")


class NestWarning(UserWarning):
    """Something was left out or assumed."""


def warn(texts: Iterable[str]) -> None:
    for text in texts:
        warnings.warn(text, NestWarning, stacklevel=3)


def _plain(value: Any) -> Any:
    """Paths, and NumPy's numbers."""
    return os.fspath(value) if isinstance(value, os.PathLike) else float(value)


def rotations_text(rule: str | int | Iterable[float]) -> str:
    return (
        ",".join(f"{float(angle)!r}deg" for angle in rule)
        if isinstance(rule, Iterable) and not isinstance(rule, str)
        else str(rule)
    )


def encoded(options: Mapping[str, Any], allowed: tuple[str, ...]) -> str:
    """`allowed` names groups of options, or single ones."""
    groups = _core.option_groups()
    for name in options:
        if name not in allowed and groups.get(name) not in allowed:
            known = ", ".join(each for each, group in groups.items() if each in allowed or group in allowed)
            raise TypeError(f"there is no option {name!r} here; there are {known}")
    return json.dumps(dict(options), default=_plain)

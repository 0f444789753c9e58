"""The package's own exceptions and warnings, and checks of arguments."""

from __future__ import annotations

import operator
import sys
import warnings
from types import FrameType
from typing import SupportsIndex


class ReadingWarning(UserWarning):
    """A problem was read by the rules, but its writer may have meant something else."""


class Undecided(RuntimeError):
    """A search used up its budget. That is neither a yes nor a no."""

    bounds: tuple[int, int] | None = None
    """For a primitivity rank, the least and the most that it can be."""


def warn(message: str, category: type[Warning] = ReadingWarning) -> None:
    """Warn at the line that has called this package."""
    level = 1
    frame: FrameType | None = sys._getframe()
    while frame is not None and frame.f_globals.get("__name__", "").split(".")[0] in ("whitehead", "functools"):
        level, frame = level + 1, frame.f_back
    warnings.warn(message, category, stacklevel=level)


def natural(name: str, value: SupportsIndex, least: int = 0, most: int = 2**63 - 1) -> int:
    """The value as an int, which Sage's integers are not."""
    number = operator.index(value)
    if not least <= number <= most:
        raise ValueError(f"{name} must be from {least} to {most}, not {number}")
    return number


def exponent(value: SupportsIndex) -> int:
    return natural("the exponent", value, least=-(2**63 - 1))


def as_threads(threads: int | None) -> int:
    """The number of threads, with 0 for all cores."""
    return 0 if threads is None else natural("threads", threads, 1, 1024)

"""What users' type checkers know about "answers are of the same kind as the problem".

A checker picks the narrowest choice of a type variable that fits. Each has `Any` as its first choice, which is what
every other kind of problem gets, such as a group of SnapPy.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, Any, TypeAlias, TypedDict

from ._input import Generators, Notation
from ._word import Word

if TYPE_CHECKING:
    # Python has defaults from 3.13 on. With them, `Minimized` is a whole type without brackets.
    from typing_extensions import TypeVar
    from typing_extensions import Unpack as Unpack

    W = TypeVar("W", Any, str, Word, default=Any)
    """A problem that is a string or a `Word`, and so each word and letter of its answer."""
    P = TypeVar("P", Any, str, Word, list[str], list[Word], list[int], list[list[int]])
    """A problem whose answer is another problem."""
    E = TypeVar("E", default=Word)
    """The words of an automorphism or a subgroup."""
else:
    from typing import Optional as Unpack  # noqa: F401 (only annotations have it, and Python 3.10 lacks it)
    from typing import TypeVar

    W, P, E = TypeVar("W"), TypeVar("P"), TypeVar("E")

PlainWords: TypeAlias = str | Word | Sequence[str | Word] | list[int] | list[list[int]]
"""Words that belong to no other system. An automorphism or a subgroup that is made from them answers in `Word`s."""

Progress: TypeAlias = bool | Callable[[int], object]
"""True shows a line on standard error. A function is called with the number of problems that are done."""


class ReadingOptions(TypedDict, total=False):
    """The keyword arguments of every function that reads a problem."""

    generators: Generators
    rank: int | None
    notation: Notation
    max_length: int


class BatchOptions(ReadingOptions, total=False):
    """The keyword arguments of every function for many problems, but for `return_errors`, which changes the result."""

    threads: int | None
    progress: Progress

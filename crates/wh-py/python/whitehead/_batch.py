"""What the functions for many problems share."""

from __future__ import annotations

import contextlib
import gc
import itertools
import sys
import time
from collections.abc import Callable, Iterable, Iterator, Sized
from typing import TYPE_CHECKING, Any, NamedTuple, TypeVar

from . import _native
from ._errors import as_threads
from ._input import Given, Group, Presented, Problem, is_structure, read_in_silence
from ._systems import recognize
from ._table import table_of
from ._types import Progress
from ._word import Word

if TYPE_CHECKING:
    from pandas import DataFrame

T = TypeVar("T")

_LARGEST_CHUNK = 1 << 13
_CHUNK_SECONDS = 0.2


class Results(list[T]):
    """The answers to many problems, in their order. It is a list."""

    def __init__(self, answers: Iterable[T] = (), column: str = "answer", index: Any = None) -> None:
        super().__init__(answers)
        self._column, self._index = column, index

    def table(self) -> DataFrame:
        """A pandas table with one row for each problem, and the index of the column that they came from.

        There is a column `error` if a problem has failed. A list in a cell is hashable, so rows can be grouped by it.
        """
        with _without_collection():
            return table_of(self, self._column, self._index)


class _NoProblem(TypeError, ValueError):
    """An item of a batch has the wrong type. It is a ValueError too, as the other errors in a batch are."""


class Chunk(NamedTuple):
    """Some consecutive problems, for the native module. It reads plain values itself, and gives back exceptions."""

    items: list[Any]
    start: int
    group: Group
    threads: int
    filter: _native.Filter


class Batch(NamedTuple):
    """How to go through many problems."""

    group: Group
    threads: int | None
    progress: Progress
    return_errors: bool

    def run(
        self,
        problems: Iterable[Problem],
        ask: Callable[[Chunk], list[Any]],
        finish: Callable[[Any, Any], Any] | None = None,
        column: str = "answer",
    ) -> Results[Any]:
        """`ask` answers a chunk. `finish` makes a result from one answer and its problem, maybe a `Given`."""
        _check_is_many(problems)
        index = getattr(problems, "index", None)
        results: Results[Any] = Results(column=column, index=None if callable(index) else index)
        threads, warnings = as_threads(self.threads), _native.Filter()
        # A generator or a callback is the user's code, which may need its garbage collected.
        is_only_ours = isinstance(problems, Sized) and not callable(self.progress)
        with _without_collection() if is_only_ours else contextlib.nullcontext():
            for items in self._chunks(problems):
                for place in _native.places_of_objects(items):
                    items[place] = self._read(items[place])
                answers = ask(Chunk(items, len(results), self.group, threads, warnings))
                if finish is not None:
                    pairs = zip(answers, items, strict=True)
                    answers = [
                        answer if isinstance(answer, Exception) else finish(answer, item) for answer, item in pairs
                    ]
                self._raise_first_error(answers, len(results))
                results += answers
        return results

    def _chunks(self, problems: Iterable[Problem]) -> Iterator[list[Any]]:
        """Chunks are large, unless progress is to be shown and they take long."""
        total = f" of {len(problems):,}" if isinstance(problems, Sized) else ""
        rest, done, size = iter(problems), 0, 16 if self.progress else _LARGEST_CHUNK
        while items := list(itertools.islice(rest, size)):
            started = time.monotonic()
            yield items
            done += len(items)
            if callable(self.progress):
                self.progress(done)
            elif self.progress:
                print(f"\r{done:,}{total} problems", end="", file=sys.stderr, flush=True)
            if time.monotonic() - started < _CHUNK_SECONDS:
                size = min(2 * size, _LARGEST_CHUNK)
        if self.progress and not callable(self.progress):
            print(file=sys.stderr)

    def _read(self, item: Any) -> Given | Exception:
        try:
            return read_in_silence(item, self.group)
        except TypeError as error:
            is_missing = item is None or type(item).__name__ == "NAType" or isinstance(item, float) and item != item
            return _NoProblem(f"the value is missing: {item}" if is_missing else str(error))
        except ValueError as error:
            return error

    def _raise_first_error(self, answers: list[Any], start: int) -> None:
        if self.return_errors or not any(issubclass(kind, Exception) for kind in set(map(type, answers))):
            return
        for index, answer in enumerate(answers, start):
            if isinstance(answer, Exception):
                answer.args = (f"problems[{index}]: {answer}\n(return_errors=True keeps the other results)",)
                raise answer


def _check_is_many(problems: object) -> None:
    if isinstance(problems, str | Word | Presented) or recognize(problems) is not None:
        raise TypeError("this takes a list of problems; for one problem, use the function without _many")
    if is_structure(problems) or not isinstance(problems, Iterable):
        hint = "; pass one of its columns" if hasattr(problems, "columns") else ""
        raise TypeError(f"this takes a list of problems; got {type(problems).__name__}{hint}")


@contextlib.contextmanager
def _without_collection() -> Iterator[None]:
    """Looking for cycles among results as they are made would take longer than finding them."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()

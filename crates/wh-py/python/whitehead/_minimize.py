"""Minimization, and its certificates."""

from __future__ import annotations

import json
from collections.abc import Iterable, Mapping
from dataclasses import InitVar, dataclass, field
from typing import Any, Generic, Literal, NamedTuple, TypeAlias, overload

from . import _native
from ._automorphism import Automorphism, Move, of_images
from ._batch import Batch, Results
from ._errors import natural
from ._input import Generators, Given, Group, Notation, Problem, Remembered, Text, as_group, read, read_in_silence
from ._model import Model, rank_under
from ._native import DEFAULT_MAX_LENGTH
from ._slots import Call, Method, Slots, kept, stored_call
from ._types import BatchOptions, Progress, Unpack, W

Algorithm: TypeAlias = Literal["mincut", "hdwr", "hpwr", "wr", "swr"]


class _Way(NamedTuple):
    """A problem as it was asked, with its minimization."""

    given: Given
    group: Group
    method: Method
    native: _native.Way


@dataclass(frozen=True)
class Minimized(Slots, Generic[W]):
    """The result of a minimization.

    `moves`, `images` and what follows from them can be far longer than the input, so each is worked out when it is
    first read.
    """

    __slots__ = ()

    minimal: W
    """The shortest word or words found, of the same kind as the input."""
    length: int
    """Their total length."""
    input_length: int
    """The input's total length, cyclically reduced unless the tuple is exact."""
    generators: list[W]
    """The group's generators: its own, those that were declared, or else those that occur."""
    proven: bool
    """Whether an exact test has shown that the result is minimal. hpwr and swr make none."""
    steps: int
    """How many automorphisms were tried."""
    reductions: int
    """How many moves were kept."""
    _call: InitVar[Any] = Call()
    """The input as a string or as `Text`, its `Group` and its `Method` as plain tuples, and for objects their kind."""

    def __post_init__(self, _call: Any) -> None:
        self.__setstate__({"_call": _call})

    @property
    @kept
    def moves(self) -> list[Move]:
        """The moves that take the input to `minimal`, up to conjugating each word unless the tuple is exact."""
        way = self._kept_way()
        return [Move(**move) for move in way.native.moves(way.given)]

    @property
    @kept
    def trace(self) -> list[int]:
        """The length after each move."""
        return self._kept_way().native.lengths()

    @property
    @kept
    def images(self) -> list[W]:
        """The image of each generator under an automorphism that takes the input to `minimal`.

        A single word goes there exactly, and so does an exact tuple. The words of any other go to conjugates. Raises
        `ValueError` if the images need more than `max_length` letters.
        """
        return self._images().each_word()

    @property
    def automorphism(self) -> Automorphism[Any]:
        """The automorphism with those images, which carries any other word along."""
        return of_images(self._images())

    @property
    def certificate(self) -> str:
        """A line of JSON that proves the minimal length to `verify` and to `wh verify`. It is made by mincut."""
        given, _, method, native = self._kept_way()
        if method.algorithm != "mincut" or not isinstance(given.kind, Text):
            native = _native.Way(given.to_print(), Method("mincut", 0, method.exact))
        if native.length() != self.length:
            raise ValueError(f"{method.algorithm} stopped above the minimum: use mincut")
        return native.certificate()

    def _kept_way(self) -> _Way:
        """The result of a batch or of a pickle does not have its way, and minimizes once more to get it."""
        way: _Way | None = getattr(self, "_way", None)
        if way is None:
            given, group, method = self._given()
            native = _native.Way(given.words, method)
            if native.summary(given)["minimal"] != self.minimal:
                # The result is from a release that found another minimal form.
                own_group = group if isinstance(given.kind, Text) else Group(max_length=group.max_length)
                stored = read_in_silence(self.minimal, own_group, beside=given.words).words
                native = native.extended_to(_native.Pair(given.words, stored, up_to_renaming=True).parts()[1])
            way = _Way(given, group, method, native)
            object.__setattr__(self, "_way", way)
        return way

    def _given(self) -> tuple[Given, Group, Method]:
        if self._stored_call is None:
            raise ValueError("this result was not made by minimize, so it does not know its input")
        text, stored_group, stored_method, *objects = self._stored_call
        group, method = Group(*stored_group), Method(*stored_method)
        if isinstance(text, str):
            text = Text.of(text, group)
        return Remembered(text, group, *objects).given(), group, method

    def _images(self) -> Given:
        way = self._kept_way()
        way.given.words.warn(True)
        return way.given.with_words(way.native.images(way.group.max_length))


def _method(algorithm: str, seed: int, exact: bool, model: Model | None) -> Method:
    return Method(algorithm, natural("seed", seed, most=2**64 - 1), bool(exact), model.json if model else None)


def minimize(
    problem: W,
    *,
    generators: Generators = None,
    rank: int | None = None,
    notation: Notation = "auto",
    exact: bool = False,
    algorithm: Algorithm = "mincut",
    seed: int = 0,
    model: Model | None = None,
    max_length: int = DEFAULT_MAX_LENGTH,
) -> Minimized[W]:
    """Find the shortest word, or tuple of cyclic words, in the problem's automorphic orbit.

    With `exact`, no word of a tuple is conjugated on its own. The default algorithm is exact in the other sense too.
    The others are those of Myasnikov and Haralick's paper: `seed` is for their genetic search, and `model` for WMIN.

    >>> minimize("f1*f2^3*f1*f2^5").minimal
    'f1^2*f2^2'
    >>> minimize([1, 2, 2, 2]).moves
    [Move(multiplier=-2, set=[-2, 1], power=3)]
    """
    group = as_group(generators, rank_under(model, rank), max_length, notation)
    given, method = read(problem, group), _method(algorithm, seed, exact, model)
    way = _Way(given, group, method, _native.Way(given.words, method))
    call = stored_call(given, group, method)
    result: Minimized[W] = Minimized(generators=given.generators(), _call=call, **way.native.summary(given))
    object.__setattr__(result, "_way", way)
    return result


class _Options(BatchOptions, total=False):
    exact: bool
    algorithm: Algorithm
    seed: int
    model: Model | None


@overload
def minimize_many(
    problems: Iterable[W], *, return_errors: Literal[False] = False, **options: Unpack[_Options]
) -> Results[Minimized[W]]: ...
@overload
def minimize_many(
    problems: Iterable[W], *, return_errors: bool, **options: Unpack[_Options]
) -> Results[Minimized[W] | Exception]: ...
def minimize_many(
    problems: Iterable[Problem],
    *,
    generators: Generators = None,
    rank: int | None = None,
    notation: Notation = "auto",
    exact: bool = False,
    algorithm: Algorithm = "mincut",
    seed: int = 0,
    model: Model | None = None,
    max_length: int = DEFAULT_MAX_LENGTH,
    threads: int | None = None,
    progress: Progress = False,
    return_errors: bool = False,
) -> Results[Any]:
    """Minimize each problem on its own, on all cores or on `threads`, and keep their order.

    A bad problem raises its error. With `return_errors` the error takes its place, and the others are answered.
    `progress` is True for a line on standard error, or a function that is called with the number done.

    >>> [result.length for result in minimize_many(["aab", "abAB", [1, 1]])]
    [1, 4, 2]
    """
    group = as_group(generators, rank_under(model, rank), max_length, notation)
    method = _method(algorithm, seed, exact, model)
    batch = Batch(group, threads, progress, return_errors)
    return batch.run(problems, lambda chunk: _native.minimize_many(chunk, method, Minimized, group))


@dataclass(frozen=True)
class Verification:
    """The answer of `verify`, which is true or false as a condition."""

    verified: bool
    length: int | None
    """For a yes, the minimal length that is proved, or for steps the length of the relators that they lead to."""
    reason: str | None
    """For a no, the first claim that is false."""
    geometric: bool | None = field(default=None, repr=False)
    """For a yes about a certificate of `geometric`, the verdict that is proved."""

    def __bool__(self) -> bool:
        return self.verified


def verify(certificate: str | Mapping[str, Any], *, max_length: int = DEFAULT_MAX_LENGTH) -> Verification:
    """Check a certificate, as JSON or parsed, without trusting the minimizer. Anything else raises `ValueError`.

    >>> verify(minimize("abbb").certificate)
    Verification(verified=True, length=1, reason=None)
    """
    text = certificate if isinstance(certificate, str) else json.dumps(dict(certificate))
    record = _native.verify(text, natural("max_length", max_length))
    return Verification(record["verified"], record.get("length"), record.get("reason"), record.get("geometric"))

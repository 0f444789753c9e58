"""Simplifies presentations."""

from __future__ import annotations

import json
from collections.abc import Iterable
from dataclasses import dataclass, fields
from typing import Any, ClassVar, Generic, Literal, NamedTuple, overload

from . import _native
from ._batch import Batch, Results
from ._errors import natural
from ._input import Generators, Group, Notation, Presented, Problem, Remembered, as_group, question, read
from ._maps import image_under, map_of, read_with_generators
from ._native import DEFAULT_MAX_LENGTH, SIMPLIFY_BUDGET
from ._systems import Elements, numbers_of, recognize, syllables_of
from ._types import BatchOptions, P, Progress, Unpack, W


class Effort(NamedTuple):
    """How far to simplify. Stored results have this as a plain tuple."""

    multiply: bool = False
    within: int | None = None
    budget: int = SIMPLIFY_BUDGET

    def question(self, group: Group, **flags: bool) -> dict[str, Any]:
        within = None if self.within is None else natural("within", self.within)
        return question("simplify", group, self.budget, multiply=self.multiply, **flags) | {"within": within}


@dataclass(frozen=True)
class Simplified(Presented, Generic[W]):
    """The answer of `simplify`. Calling it rewrites words in the old generators as words in those that stay.

    As a problem it stands for its `presentation`.
    """

    input_generators: list[W]
    generators: list[W]
    """The generators that stay. One that occurs in no relator is a free factor of the group."""
    relators: list[W]
    length: int
    """The total length of the relators."""
    images: list[W] | None
    """Each of `input_generators` as a word in `generators`, or None if that was not asked for."""
    preimages: list[W] | None
    """Each of `generators` as a word in `input_generators`, or None if that was not asked for."""

    # Results of earlier releases have none of these.
    _problem: ClassVar[Remembered | None] = None
    _effort: ClassVar[tuple[Any, ...]] = ()
    _primitive_left: ClassVar[bool] = False

    def __call__(self, problem: P) -> P:
        if self.images is None:
            raise ValueError("words cannot follow without the images, which were left out by images=False or a limit")
        phi = map_of(self.input_generators, self.images)
        if Effort(*self._effort).multiply and self.relators:
            words = read_with_generators(self.input_generators, self.relators).words
            phi = phi._replace(relators=(words, len(self.input_generators)))
        image: P = image_under(phi, problem, Group())
        return image

    @property
    def primitive_left(self) -> bool:
        """Whether a primitive relator is left, since deleting it would have taken too many letters."""
        return self._primitive_left

    @property
    def steps(self) -> list[dict[str, Any]]:
        """The steps that lead from the input's relators to these, as `wh simplify --witness` has them in JSON."""
        problem, effort = self._call()
        return self._steps_in(_native.ask(effort.question(problem.group, witness=True), problem.given()))

    @property
    def certificate(self) -> str:
        """A line of JSON with the steps, which proves to `verify` that the group is the same."""
        problem, effort = self._call()
        asked = effort.question(problem.group, certificate=True)
        text = _native.written(asked, problem.given().to_print(), as_json=True)
        self._steps_in(json.loads(text))
        return text

    def _call(self) -> tuple[Remembered, Effort]:
        if self._problem is None:
            raise ValueError("this result does not know its input, and so has no steps: simplify that again")
        return self._problem, Effort(*self._effort)

    def _steps_in(self, record: dict[str, Any]) -> list[dict[str, Any]]:
        if "no_witness" in record:
            raise ValueError(record["no_witness"])
        if (len(record["generators"]), record["length"]) != (len(self.generators), self.length):
            raise ValueError("this release finds another answer than the one that was stored: simplify the input again")
        return list(record["steps"])

    @property
    def presentation(self) -> Any:
        """The simplified group: SymPy's, Sage's or Regina's on a new free group of the right rank, or else a string."""
        found = self._as_problem()
        if isinstance(found, str):
            return found
        return found.group.quotient([found.group.element(numbers_of(word)) for word in found.words])

    def _as_problem(self) -> str | Elements:
        old = recognize(self.input_generators[0]) if self.input_generators else None
        given, rank = read_with_generators(self.generators, self.relators), len(self.generators)
        words = given.named().on_the_first(rank)
        if old is None:
            return words.as_presentation().text()
        group = old.group.with_only([number for (number,) in given.words.numbers()[:rank]])
        return Elements(group, list(map(syllables_of, words.numbers())), is_presentation=True)


def simplify(
    presentation: W,
    *,
    generators: Generators = None,
    rank: int | None = None,
    notation: Notation = "auto",
    images: bool = True,
    multiply: bool = False,
    within: int | None = None,
    budget: int = SIMPLIFY_BUDGET,
    max_length: int = DEFAULT_MAX_LENGTH,
) -> Simplified[W]:
    """Find a presentation of the same group with no primitive, trivial or repeated relator, minimal in its orbit.

    Its generators are some of the old ones, and its words are of the same kind as the input's. `images=False` leaves
    out the isomorphism, which can be far longer than the relators.

    With `multiply=True`, relators are also multiplied by conjugates of each other, and a search through such products
    goes on within the `budget`. The relators then shorten the images and the words that follow. With `within=N`, the
    answer has the fewest generators that take at most N letters, so a primitive relator may be left. `multiply=True`
    has such a limit by default, which grows with the input.

    >>> trefoil = simplify("< a, b, c | abAC, bcBA >")
    >>> trefoil.generators, trefoil.length
    (['a', 'b'], 5)
    >>> simplify("baaaabb, abbaa", multiply=True).generators
    []
    """
    group = as_group(generators, rank, max_length, notation)
    given, effort = read(presentation, group, shows_all=True), Effort(bool(multiply), within, budget)
    record = _native.ask(effort.question(group, images=images), given, needs_witness=False)
    return _result(record, Remembered.of(given, group), effort)


class _Options(BatchOptions, total=False):
    images: bool
    multiply: bool
    within: int | None
    budget: int


@overload
def simplify_many(
    presentations: Iterable[W], *, return_errors: Literal[False] = False, **options: Unpack[_Options]
) -> Results[Simplified[W]]: ...
@overload
def simplify_many(
    presentations: Iterable[W], *, return_errors: bool, **options: Unpack[_Options]
) -> Results[Simplified[W] | Exception]: ...
def simplify_many(
    presentations: Iterable[Problem],
    *,
    generators: Generators = None,
    rank: int | None = None,
    notation: Notation = "auto",
    images: bool = True,
    multiply: bool = False,
    within: int | None = None,
    budget: int = SIMPLIFY_BUDGET,
    max_length: int = DEFAULT_MAX_LENGTH,
    threads: int | None = None,
    progress: Progress = False,
    return_errors: bool = False,
) -> Results[Any]:
    """`simplify` for each presentation, in the way of `minimize_many`.

    >>> [result.relators for result in simplify_many(["aabb, BBAA", "ab, bbb"])]
    [['aabb'], ['bbb']]
    """
    group = as_group(generators, rank, max_length, notation)
    effort = Effort(bool(multiply), within, budget)
    asked = effort.question(group, images=images)
    return Batch(group, threads, progress, return_errors).run(
        presentations,
        lambda chunk: _native.ask_many(asked, chunk),
        lambda record, problem: _result(record, Remembered.of(problem, group), effort),
    )


def _result(record: dict[str, Any], problem: Remembered, effort: Effort) -> Simplified:
    result: Simplified = Simplified(*(record.get(field.name) for field in fields(Simplified)))  # type: ignore[arg-type]
    vars(result).update(_problem=problem, _effort=(*effort,), _primitive_left="primitive_left" in record)
    return result

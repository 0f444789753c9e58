"""Deletes the primitive, trivial and repeated relators of a presentation."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any, Generic, Literal, overload

from . import _native
from ._batch import Batch, Results
from ._input import Generators, Group, Notation, Presented, Problem, as_group, question, read
from ._maps import image_under, map_of, read_with_generators
from ._native import DEFAULT_MAX_LENGTH
from ._systems import Elements, numbers_of, recognize, syllables_of
from ._types import BatchOptions, P, Progress, Unpack, W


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

    def __call__(self, problem: P) -> P:
        if self.images is None:
            raise ValueError("words cannot follow a presentation that was simplified with images=False")
        image: P = image_under(map_of(self.input_generators, self.images), problem, Group())
        return image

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
    max_length: int = DEFAULT_MAX_LENGTH,
) -> Simplified[W]:
    """Find a presentation of the same group with no primitive, trivial or repeated relator, minimal in its orbit.

    Its generators are some of the old ones, and its words are of the same kind as the input's. `images=False` leaves
    out the isomorphism, which can be far longer than the relators.

    >>> trefoil = simplify("< a, b, c | abAC, bcBA >")
    >>> trefoil.generators, trefoil.length
    (['a', 'b'], 5)
    """
    group = as_group(generators, rank, max_length, notation)
    given = read(presentation, group, shows_all=True)
    return _result(_native.ask(question("simplify", group, images=images), given))


class _Options(BatchOptions, total=False):
    images: bool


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
    asked = question("simplify", group, images=images)
    return Batch(group, threads, progress, return_errors).run(
        presentations, lambda chunk: _native.ask_many(asked, chunk), lambda record, _: _result(record)
    )


def _result(record: dict[str, Any]) -> Simplified:
    return Simplified(images=record.pop("images", None), preimages=record.pop("preimages", None), **record)

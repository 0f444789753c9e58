"""The Automorphism Problem, and stabilizers."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any, Generic, Literal, overload

from . import _native
from ._automorphism import Automorphism, of_images
from ._batch import Batch, Results
from ._errors import warn
from ._input import Generators, Given, Notation, Problem, Text, as_group, question, read
from ._maps import map_of
from ._native import DEFAULT_BUDGET, DEFAULT_MAX_LENGTH
from ._parts import of_named, read_pair
from ._types import BatchOptions, P, Progress, Unpack, W
from ._word import Word

_RELATORS_IN_ORDER = (
    "the relators were compared in their order and direction: to let them be reordered and inverted, use "
    "as_relators=True"
)


@dataclass(frozen=True)
class Equivalence(Generic[W]):
    """The answer of `equivalent`, which is true or false as a condition."""

    equivalent: bool
    generators: list[W]
    images: list[W] | None
    """For a yes, the image of each generator under an automorphism that takes the first problem to the second."""
    reason: str | None
    """For a no, the invariant or the search that tells the two apart. For a yes without images, why there are none."""
    partners: list[int] | None = field(default=None, repr=False)
    """For a yes with `as_relators`, the place from 1 of the relator that each goes to, negative for its inverse."""

    def __bool__(self) -> bool:
        return self.equivalent

    @property
    def automorphism(self) -> Automorphism[Any] | None:
        """For a yes, the automorphism with those images."""
        return None if self.images is None else Automorphism._of(map_of(self.generators, self.images))


def equivalent(
    u: W,
    v: W,
    *,
    generators: Generators = None,
    rank: int | None = None,
    notation: Notation = "auto",
    exact: bool = False,
    up_to_inverse: bool = False,
    as_relators: bool = False,
    budget: int = DEFAULT_BUDGET,
    max_length: int = DEFAULT_MAX_LENGTH,
) -> Equivalence[W]:
    """Decide whether an automorphism takes u to v: exactly for single words, and up to conjugacy for tuples.

    With `exact`, tuples go to each other exactly too. With `up_to_inverse`, u may go to the inverses of v. With
    `as_relators`, the words may be reordered and each may be inverted, and a no does not mean that the groups differ.
    The images are of the same kind as u. Raises `Undecided` after trying `budget` forms.

    >>> equivalent("aabb", "abAB").reason
    'the exponent sums differ by more than a change of basis'
    """
    group = as_group(generators, rank, max_length, notation)
    pair, given = read_pair(u, v, group)
    flags = {"exact": exact, "up_to_inverse": up_to_inverse, "as_relators": as_relators}
    has_group = not isinstance(given.kind, Text) and any(part.is_presentation() for part in pair.parts())
    record = pair.ask(question("equivalent", group, budget, are_presentations=has_group, **flags), given)
    if record.get("try_as_relators"):
        warn(_RELATORS_IN_ORDER)
    return equivalence_of(record)


def equivalence_of(record: dict[str, Any]) -> Equivalence:
    reason = record.get("reason", record.get("no_witness"))
    return Equivalence(record["equivalent"], record["generators"], record.get("images"), reason, record.get("partners"))


def canonical(
    problem: P,
    *,
    generators: Generators = None,
    rank: int | None = None,
    notation: Notation = "auto",
    exact: bool = False,
    up_to_inverse: bool = False,
    as_relators: bool = False,
    budget: int = DEFAULT_BUDGET,
    max_length: int = DEFAULT_MAX_LENGTH,
) -> P:
    """Find the one fixed minimal form of the problem's orbit, which is the same in every release.

    Its generators are a, b, ... or 1, 2, ..., whatever the input's, or the first ones of another system's group.
    `exact`, `up_to_inverse` and `as_relators` are as for `equivalent`. Raises `Undecided` after trying `budget` forms.

    >>> canonical("x*y*x*y^-1"), canonical([7, 9, 7, -9])
    ('aabb', [1, 1, 2, 2])
    """
    group = as_group(generators, rank, max_length, notation)
    given = read(problem, group)
    asked = question("canonical", group, budget, exact=exact, up_to_inverse=up_to_inverse, as_relators=as_relators)
    form: P = _form_in_kind(_native.canonical(asked, given.words), given)
    return form


class _Options(BatchOptions, total=False):
    exact: bool
    up_to_inverse: bool
    as_relators: bool
    budget: int


@overload
def canonical_many(
    problems: Iterable[P], *, return_errors: Literal[False] = False, **options: Unpack[_Options]
) -> Results[P]: ...
@overload
def canonical_many(
    problems: Iterable[P], *, return_errors: bool, **options: Unpack[_Options]
) -> Results[P | Exception]: ...
def canonical_many(
    problems: Iterable[Problem],
    *,
    generators: Generators = None,
    rank: int | None = None,
    notation: Notation = "auto",
    exact: bool = False,
    up_to_inverse: bool = False,
    as_relators: bool = False,
    budget: int = DEFAULT_BUDGET,
    max_length: int = DEFAULT_MAX_LENGTH,
    threads: int | None = None,
    progress: Progress = False,
    return_errors: bool = False,
) -> Results[Any]:
    """`canonical` for each problem, in the way of `minimize_many`. `Undecided` counts as an error.

    >>> canonical_many(["abaB", "bbb"])
    ['aabb', 'aaa']
    """
    group = as_group(generators, rank, max_length, notation)
    asked = question("canonical", group, budget, exact=exact, up_to_inverse=up_to_inverse, as_relators=as_relators)
    return Batch(group, threads, progress, return_errors).run(
        problems, lambda chunk: _native.canonical_many(asked, chunk), _form_in_kind, "canonical"
    )


def _form_in_kind(form: Any, given: Any) -> Any:
    """The form of a batch's plain value is in kind already. Any other is in letters, or above rank 26 in numbers."""
    if not isinstance(given, Given):
        return form
    if isinstance(given.kind, Text):
        return given.with_words(form.convert("tietze") if given.kind.is_tietze else form).whole()
    if isinstance(given.kind.group, Word):
        return of_named(form.convert("letters"), given.kind.is_list).whole()
    return given.with_words(form).whole()


def stabilizer(
    problem: Problem,
    *,
    generators: Generators = None,
    rank: int | None = None,
    notation: Notation = "auto",
    exact: bool = False,
    budget: int = DEFAULT_BUDGET,
    max_length: int = DEFAULT_MAX_LENGTH,
) -> list[Automorphism[Any]]:
    """List automorphisms that generate the stabilizer of the conjugacy classes, together with the inner ones.

    With `exact` they generate the stabilizer of the elements. Raises `Undecided` past the `budget`.

    >>> [phi("abAB") for phi in stabilizer("abAB")]
    ['abAB', 'abAB']
    """
    group = as_group(generators, rank, max_length, notation)
    given = read(problem, group, shows_all=True)
    record = _native.ask(question("stabilizer", group, budget, exact=exact), given, "automorphisms")
    return [of_images(given.with_words(images)) for images in record["automorphisms"]]

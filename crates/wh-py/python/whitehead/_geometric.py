"""Heegaard diagrams, and their manifolds."""

from __future__ import annotations

import functools
import importlib
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any, Generic, Literal, overload

from . import _native
from ._automorphism import Automorphism, of_images
from ._batch import Batch, Results
from ._errors import warn
from ._input import Generators, Given, Notation, Problem, Remembered, as_group, question, read
from ._native import DEFAULT_MAX_LENGTH
from ._notebook import picture_of
from ._types import BatchOptions, Progress, Unpack, W


@dataclass(frozen=True)
class Geometric(Generic[W]):
    """The answer of `geometric`, which is true or false as a condition. A notebook shows the diagram of a yes."""

    geometric: bool
    generators: list[W]
    minimal: W
    """The minimal form that the diagram or the reason is about, of the same kind as the input."""
    orders: list[list[int]] | None
    """For a yes, the diagram: for each generator, the places of its letters in the cyclic order in which they cross its
    disc. Places count from 0 through all the words of `minimal`, one word after another."""
    reason: str | None
    """For a no, why there is no diagram."""
    kuratowski: list[list[W]] | None = field(repr=False)
    """If the Whitehead graph is not planar, paths in it that form K5 or K3,3. Each is the list of its vertices."""
    _problem: Remembered = field(repr=False, compare=False)

    def __bool__(self) -> bool:
        return self.geometric

    @property
    def svg(self) -> str:
        """The diagram as a picture. Raises `ValueError` if there is no diagram, or if it is too large to draw."""
        asked = question("geometric", self._problem.group, svg=True)
        return _native.written(asked, self._problem.given().to_print()) + "\n"

    @property
    def certificate(self) -> str:
        """A line of JSON that proves the verdict to `verify`. A no whose graph is planar has none."""
        if not self.geometric and self.kuratowski is None:
            raise ValueError(f"this no has no short proof, and so no certificate: {self.reason}")
        asked = question("geometric", self._problem.group, certificate=True)
        return _native.written(asked, self._problem.given().to_print(), as_json=True)

    @property
    def images(self) -> list[W]:
        """The image of each generator under an automorphism that takes the input to `minimal`, as for `minimize`."""
        return self._images().each_word()

    @property
    def automorphism(self) -> Automorphism[Any]:
        """The automorphism with those images, which carries any other word along."""
        return of_images(self._images())

    @property
    def triangulations(self) -> list[str]:
        """For each free factor that the words fill, the signature of a triangulation of its manifold.

        There is a warning unless the diagram is `unique`, and a `ValueError` if there is no diagram.
        """
        if not self.unique:
            warn(
                "the diagram is not known to be unique, so the words may have other manifolds than this one",
                UserWarning,
            )
        return list(self._manifold["triangulations"])

    @property
    def boundaries(self) -> list[list[int]]:
        """For each of the `triangulations`, the genera of its boundary components other than spheres, ascending."""
        return [list(genera) for genera in self._manifold["boundaries"]]

    @property
    def unique(self) -> bool:
        """Whether it is proved that the words have no other diagram, but for the mirror image."""
        return bool(self._manifold["unique"])

    def to_regina(self, piece: int | None = None) -> Any:
        """The manifold as a `regina.Triangulation3`, with an ideal vertex for each boundary component but the spheres.

        If the words do not fill their group, say which of the `triangulations` is the `piece` that you want.
        """
        return importlib.import_module("regina").Triangulation3(self.triangulations[self._place_of(piece)])

    def to_snappy(self, piece: int | None = None) -> Any:
        """The manifold as a `snappy.Manifold`, whose boundary must be tori. The `piece` is as for `to_regina`."""
        place = self._place_of(piece)
        if (genus := max(self.boundaries[place], default=0)) > 1:
            raise ValueError(f"SnapPy has no manifolds with a boundary of genus {genus}: use to_regina()")
        return importlib.import_module("snappy").Manifold(self.triangulations[place])

    def _place_of(self, piece: int | None) -> int:
        pieces, unused = len(self.boundaries), sum(not order for order in self.orders or [])
        if piece is None and (pieces != 1 or unused):
            raise ValueError(
                f"the manifold is put together from {pieces} triangulated pieces and {unused} solid tori: "
                "pass the number of a piece, from 0"
            )
        return piece or 0

    @functools.cached_property
    def _manifold(self) -> dict[str, Any]:
        if not self.geometric:
            raise ValueError(f"the words are not geometric, and so have no manifold: {self.reason}")
        record = _native.ask(question("geometric", self._problem.group, triangulate=True), self._problem.given())
        return {key: record[key] for key in ("triangulations", "boundaries", "unique")}

    def _images(self) -> Given:
        given = self._problem.given()
        given.words.warn(True)
        record = _native.ask(question("geometric", self._problem.group, images=True), given, "images")
        return given.with_words(record["images"])

    def _repr_svg_(self) -> str | None:
        return picture_of(self)


def geometric(
    problem: W,
    *,
    generators: Generators = None,
    rank: int | None = None,
    notation: Notation = "auto",
    max_length: int = DEFAULT_MAX_LENGTH,
) -> Geometric[W]:
    """Decide whether, in some basis, disjoint simple closed curves on the boundary of a handlebody spell the words.

    The answer is about the words' orbit. A no does not rule out another presentation of the same group.

    >>> geometric("abAB")
    Geometric(geometric=True, generators=['a', 'b'], minimal='abAB', orders=[[0, 2], [1, 3]], reason=None)
    """
    group = as_group(generators, rank, max_length, notation)
    given = read(problem, group)
    return _result(_native.geometric(question("geometric", group), given), Remembered.of(given, group))


@overload
def geometric_many(
    problems: Iterable[W], *, return_errors: Literal[False] = False, **options: Unpack[BatchOptions]
) -> Results[Geometric[W]]: ...
@overload
def geometric_many(
    problems: Iterable[W], *, return_errors: bool, **options: Unpack[BatchOptions]
) -> Results[Geometric[W] | Exception]: ...
def geometric_many(
    problems: Iterable[Problem],
    *,
    generators: Generators = None,
    rank: int | None = None,
    notation: Notation = "auto",
    max_length: int = DEFAULT_MAX_LENGTH,
    threads: int | None = None,
    progress: Progress = False,
    return_errors: bool = False,
) -> Results[Any]:
    """`geometric` for each problem, in the way of `minimize_many`.

    >>> [bool(answer) for answer in geometric_many(["aabbb", "aCCC, bbaaa"])]
    [True, False]
    """
    group = as_group(generators, rank, max_length, notation)
    asked = question("geometric", group)
    return Batch(group, threads, progress, return_errors).run(
        problems,
        lambda chunk: _native.geometric_many(asked, chunk),
        lambda record, problem: _result(record, Remembered.of(problem, group)),
    )


def _result(record: dict[str, Any], problem: Remembered) -> Geometric:
    if "kuratowski" in record and problem.objects is not None and (given := problem.given()).words.is_tietze():
        # Regina's words are worked on as numbers, but the reason should have names.
        record["reason"] = _native.ask(question("geometric", problem.group), given.with_words(given.named()))["reason"]
    evidence = {key: record.get(key) for key in ("orders", "reason", "kuratowski")}
    return Geometric(record["geometric"], record["generators"], record["minimal"], _problem=problem, **evidence)

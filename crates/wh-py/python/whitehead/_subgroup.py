"""Finitely generated subgroups."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, Generic, overload

from . import _native
from ._automorphism import Automorphism, Move, moves_of, of_images
from ._input import Generators, Given, Group, Notation, Problem, as_group, check_length, question, read
from ._maps import Mappable
from ._native import DEFAULT_BUDGET, DEFAULT_MAX_LENGTH, Words
from ._notebook import picture_of, print_briefly
from ._orbits import Equivalence, equivalence_of
from ._parts import home_of, of_named
from ._stored import Stored, must_be_declared, restore, store
from ._structures import generators_of_subgroup
from ._systems import FreeGroup
from ._types import E, PlainWords, ReadingOptions
from ._word import Word

if TYPE_CHECKING:
    from typing_extensions import Unpack


class Subgroup(Mappable, Generic[E]):
    """The subgroup that some words generate. Two are equal if they have the same elements.

    The free group is that of the generators that occur, unless the words have their own or `generators` or `rank` says
    more. A subgroup of Sage's stands for its generators. Words come back as `Word`s, or as elements of the system that
    the generators came from. `H & K` is the intersection, `H | K` the join, and `phi(H)` the image under a map.

    >>> H = Subgroup(["aa", "b", "abA"])
    >>> "abba" in H, H.rank, H.index, H.is_normal
    (True, 3, 2, True)
    >>> (Subgroup("a^4") & Subgroup("a^6")).basis
    [Word('a^12')]
    """

    @overload
    def __init__(self: Subgroup[Word], words: PlainWords = (), **options: Unpack[ReadingOptions]) -> None: ...
    @overload
    def __init__(self: Subgroup[Any], words: Problem, **options: Unpack[ReadingOptions]) -> None: ...
    def __init__(
        self,
        words: Problem = (),
        *,
        generators: Generators = None,
        rank: int | None = None,
        notation: Notation = "auto",
        max_length: int = DEFAULT_MAX_LENGTH,
    ) -> None:
        words = generators_of_subgroup(words) or words
        given = read(words, as_group(generators, rank, max_length, notation), shows_all=True, is_subgroup=True)
        self._set(given.named(), home_of(given), max_length)

    def _set(self, words: Words, home: FreeGroup | None, max_length: int) -> None:
        self._words, self._home, self._max_length = words, home, max_length
        self._given = of_named(words, True, home)
        self._folded = _native.Folded(words)

    def _with(self, words: Words, home: FreeGroup | None) -> Subgroup[E]:
        subgroup: Subgroup[E] = Subgroup.__new__(Subgroup)
        subgroup._set(words, home, self._max_length)
        return subgroup

    def _generated_by(self, given: Given, lists: list[list[int]]) -> Subgroup[E]:
        return self._with(given.named().with_numbers(lists), home_of(given))

    def _image_under(self, native: _native.Map, max_length: int) -> Subgroup[E]:
        return self._with(native.apply(self._words, min(max_length, self._max_length)), self._home)

    def _ask(self, command: str, other: Subgroup[Any] | None = None, **flags: Any) -> tuple[Given, Any]:
        """The record of `wh subgroup`, and this subgroup in the group whose generators the record numbers."""
        given, theirs = self._given, None
        if other is not None:
            other = _checked(other)
            ours, theirs = self._words.align(other._words, up_to_renaming=command == "equivalent")
            given, theirs = of_named(ours, True, home_of(self._given, other._given)), theirs.numbered()
        asked = question(f"subgroup-{command}", Group(max_length=self._max_length), **flags)
        return given, _native.ask(asked, given.words, theirs)

    def _one_word(self, word: Problem) -> Words:
        words = read(word, Group(), beside=self._words).as_given()
        if words.count() != 1:
            raise ValueError("this takes one word at a time, not a tuple")
        return words

    @property
    def generators(self) -> list[E]:
        """The words that it was given."""
        return self._given.list_of(self._words.numbers())

    @property
    def basis(self) -> list[E]:
        """A free basis, which depends on the subgroup alone."""
        return self._given.list_of(self._folded.basis())

    @property
    def rank(self) -> int:
        """The number of words in a basis."""
        return self._folded.rank()

    @property
    def size(self) -> int:
        """The number of vertices of the Stallings graph, without the way to its base."""
        return self._folded.size()

    @property
    def index(self) -> int | None:
        """The index, or None if that is infinite."""
        return self._folded.index()

    @property
    def is_normal(self) -> bool:
        """Whether it is its only conjugate."""
        return self._folded.is_normal()

    @property
    def is_free_factor(self) -> bool:
        """Whether a basis of it is part of a basis of the free group. `complement` has the rest."""
        return bool(self._ask("info")[1]["free_factor"])

    @property
    def envelope(self) -> Subgroup[E]:
        """The least free factor that holds it."""
        return self._generated_by(self._given, self._ask("info")[1]["envelope"])

    @property
    def complement(self) -> list[E]:
        """Words that complete a basis of the `envelope` to a basis of the free group."""
        return self._given.list_of(self._ask("info")[1]["complement"])

    @property
    def is_malnormal(self) -> bool:
        """Whether it meets its conjugates by words outside it trivially."""
        return self.overlap() is None

    @property
    def dot(self) -> str:
        """The Stallings graph for Graphviz."""
        return _native.written(question("subgroup-graph", Group(), picture="dot"), self._words)

    @property
    def svg(self) -> str:
        """The Stallings graph as a picture. Raises `ValueError` if it is too large to draw."""
        return _native.written(question("subgroup-graph", Group(), picture="svg"), self._words)

    def overlap(self) -> tuple[E, E] | None:
        """A word g outside it, and an element other than 1 of both it and g^-1 * H * g. None if it is malnormal."""
        given, record = self._ask("malnormal")
        return (
            None if record["malnormal"] else (given.kind.word(record["conjugator"]), given.kind.word(record["element"]))
        )

    def product(self, word: Problem) -> list[int] | None:
        """The word as a Tietze list in the `generators`, or None if it is not a member."""
        return self._folded.product(self._one_word(word))

    def intersection(self, other: Subgroup[Any]) -> Subgroup[E]:
        """The intersection, which is also `H & K`."""
        given, record = self._ask("intersect", other)
        return self._generated_by(given, record["basis"])

    def conjugate(self, by: Problem) -> Subgroup[E]:
        """g^-1 * H * g, as in GAP."""
        ours, word = self._words.align(self._one_word(by), up_to_renaming=False)
        (g,), lists = word.numbers(), ours.numbers()
        check_length(ours.length() + 2 * len(g) * len(lists), self._max_length)
        inverse = [-x for x in reversed(g)]
        return self._with(ours.with_numbers([inverse + numbers + g for numbers in lists]), self._home)

    def conjugator_to(self, other: Subgroup[Any]) -> E | None:
        """A word g with g^-1 * H * g equal to the other, or None if the two are not conjugate."""
        given, record = self._ask("conjugate", other)
        return given.kind.word(record["conjugator"]) if record["conjugate"] else None

    def minimize(self) -> MinimizedSubgroup[E]:
        """A subgroup of least `size` in its orbit, and the way there."""
        given, record = self._ask("minimize", witness=True, images=True)
        phi = of_images(given._replace(words=given.words.with_numbers(record["images"])))
        minimal = self._generated_by(given, record["minimal"])
        return MinimizedSubgroup(minimal, record["size"], record["input_size"], moves_of(given, record["moves"]), phi)

    def equivalent(self, other: Subgroup[Any], *, budget: int = DEFAULT_BUDGET) -> Equivalence:
        """Decide whether an automorphism takes it onto the other. Raises `Undecided` after trying `budget` forms."""
        return equivalence_of(*self._ask("equivalent", other, budget=budget))

    def __contains__(self, word: Problem) -> bool:
        return self._folded.holds(self._one_word(word))

    def __and__(self, other: Subgroup[Any]) -> Subgroup[E]:
        return self.intersection(other) if isinstance(other, Subgroup) else NotImplemented

    def __or__(self, other: Subgroup[Any]) -> Subgroup[E]:
        """The subgroup that the two generate together."""
        if not isinstance(other, Subgroup):
            return NotImplemented
        ours, theirs = self._words.align(other._words, up_to_renaming=False)
        return self._with(ours.with_numbers(ours.numbers() + theirs.numbers()), home_of(self._given, other._given))

    def __le__(self, other: Subgroup[Any]) -> bool:
        return other._folded.holds(self._words) if isinstance(other, Subgroup) else NotImplemented

    def __lt__(self, other: Subgroup[Any]) -> bool:
        return self <= other and not other <= self

    def __eq__(self, other: object) -> bool:
        return self <= other <= self if isinstance(other, Subgroup) else NotImplemented

    def __hash__(self) -> int:
        return hash((self.rank, self.size))

    def __repr__(self) -> str:
        """The free group is shown unless reading the words would find just its generators."""
        parts, names = self._words.parts(), self._words.names()
        occurring = {abs(x) for numbers in self._words.numbers() for x in numbers}
        if len(occurring) == len(names) and not must_be_declared(names):
            return f"Subgroup({parts!r})"
        return f"Subgroup({parts!r}, generators={', '.join(names)!r})"

    def _repr_pretty_(self, printer: Any, cycle: bool) -> None:
        print_briefly(self, printer)

    def _repr_svg_(self) -> str | None:
        return picture_of(self)

    def __getstate__(self) -> tuple[Stored, FreeGroup | None, int]:
        return store(self._words), self._home, self._max_length

    def __setstate__(self, state: tuple[Stored, FreeGroup | None, int]) -> None:
        words, home, max_length = state
        self._set(restore(words), home, max_length)


def _checked(other: object) -> Subgroup[Any]:
    if generators_of_subgroup(other) is not None:
        return Subgroup(other)
    if not isinstance(other, Subgroup):
        raise TypeError(f"this takes a Subgroup; got {type(other).__name__}")
    return other


@dataclass(frozen=True)
class MinimizedSubgroup(Generic[E]):
    """The result of `Subgroup.minimize`."""

    minimal: Subgroup[E]
    size: int
    input_size: int
    moves: list[Move]
    """The moves that take the input to a conjugate of `minimal`."""
    automorphism: Automorphism[Any]
    """It takes the input exactly onto `minimal`."""

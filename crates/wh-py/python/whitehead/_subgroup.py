"""Finitely generated subgroups."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, Generic, overload

from . import _native
from ._automorphism import Automorphism, Move, of_images
from ._input import Generators, Group, Notation, Problem, as_group, check_length, question, read
from ._maps import Map, Mappable
from ._native import DEFAULT_BUDGET, DEFAULT_MAX_LENGTH, Pair, Words, must_be_declared, restore, store
from ._notebook import picture_of, print_briefly
from ._orbits import Equivalence, equivalence_of
from ._parts import home_of, of_named
from ._structures import generators_of_subgroup
from ._systems import FreeGroup
from ._types import E, PlainWords, ReadingOptions, Unpack
from ._word import Word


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

    def _image_under(self, phi: Map, max_length: int) -> Subgroup[E]:
        max_length = min(max_length, self._max_length)
        if phi.target is not None and self._home is not None:
            return self._with(phi.image_of(self._given, max_length).words, phi.target)
        return self._with(phi.native.apply(self._words, max_length), self._home)

    def _ask(self, command: str, *native_keys: str, **flags: Any) -> Any:
        """The record of `wh subgroup`."""
        asked = question(f"subgroup-{command}", Group(max_length=self._max_length), **flags)
        return _native.ask(asked, self._given, *native_keys)

    def _ask_with(self, other: Subgroup[Any], command: str, *native_keys: str, budget: int = DEFAULT_BUDGET) -> Any:
        """The record of `wh subgroup` about two subgroups."""
        other = _checked(other)
        pair = Pair(self._words, other._words, up_to_renaming=command == "equivalent")
        given = of_named(pair.parts()[0], True, home_of(self._given, other._given))
        return pair.ask(
            question(f"subgroup-{command}", Group(max_length=self._max_length), budget), given, *native_keys
        )

    def _one_word(self, word: Problem) -> Words:
        words = read(word, Group(), beside=self._words).words
        if words.count() != 1:
            raise ValueError("this takes one word at a time, not a tuple")
        return words

    @property
    def generators(self) -> list[E]:
        """The words that it was given."""
        return self._given.each_word()

    @property
    def basis(self) -> list[E]:
        """A free basis, which depends on the subgroup alone."""
        return self._given.with_words(self._folded.basis(self._words)).each_word()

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
        return bool(self._ask("info", "basis", "envelope", "complement")["free_factor"])

    @property
    def envelope(self) -> Subgroup[E]:
        """The least free factor that holds it."""
        return self._with(self._ask("info", "basis", "envelope", "complement")["envelope"], self._home)

    @property
    def complement(self) -> list[E]:
        """Words that complete a basis of the `envelope` to a basis of the free group."""
        return list(self._ask("info", "basis", "envelope")["complement"])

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
        record = self._ask("malnormal")
        return None if record["malnormal"] else (record["conjugator"], record["element"])

    def product(self, word: Problem) -> list[int] | None:
        """The word as a Tietze list in the `generators`, or None if it is not a member."""
        return self._folded.product(self._one_word(word))

    def intersection(self, other: Subgroup[Any]) -> Subgroup[E]:
        """The intersection, which is also `H & K`."""
        other = _checked(other)
        return self._with(self._ask_with(other, "intersect", "basis")["basis"], home_of(self._given, other._given))

    def conjugate(self, by: Problem) -> Subgroup[E]:
        """g^-1 * H * g, as in GAP."""
        ours, word = Pair(self._words, self._one_word(by)).parts()
        (g,), lists = word.numbers(), ours.numbers()
        check_length(ours.length() + 2 * len(g) * len(lists), self._max_length)
        inverse = [-x for x in reversed(g)]
        return self._with(ours.with_numbers([inverse + numbers + g for numbers in lists]), self._home)

    def conjugator_to(self, other: Subgroup[Any]) -> E | None:
        """A word g with g^-1 * H * g equal to the other, or None if the two are not conjugate."""
        word: E | None = self._ask_with(other, "conjugate")["conjugator"]
        return word

    def minimize(self) -> MinimizedSubgroup[E]:
        """A subgroup of least `size` in its orbit, and the way there."""
        record = self._ask("minimize", "minimal", "images", witness=True, images=True)
        moves, phi = [Move(**move) for move in record["moves"]], of_images(self._given.with_words(record["images"]))
        return MinimizedSubgroup(
            self._with(record["minimal"], self._home), record["size"], record["input_size"], moves, phi
        )

    def equivalent(self, other: Subgroup[Any], *, budget: int = DEFAULT_BUDGET) -> Equivalence:
        """Decide whether an automorphism takes it onto the other. Raises `Undecided` after trying `budget` forms."""
        return equivalence_of(self._ask_with(other, "equivalent", budget=budget))

    def __contains__(self, word: Problem) -> bool:
        return self._folded.holds(self._one_word(word))

    def __and__(self, other: Subgroup[Any]) -> Subgroup[E]:
        return self.intersection(other) if isinstance(other, Subgroup) else NotImplemented

    def __or__(self, other: Subgroup[Any]) -> Subgroup[E]:
        """The subgroup that the two generate together."""
        if not isinstance(other, Subgroup):
            return NotImplemented
        ours, theirs = Pair(self._words, other._words).parts()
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
        if all(self._words.occurring()) and not must_be_declared(names):
            return f"Subgroup({parts!r})"
        return f"Subgroup({parts!r}, generators={', '.join(names)!r})"

    def _repr_pretty_(self, printer: Any, cycle: bool) -> None:
        print_briefly(self, printer)

    def _repr_svg_(self) -> str | None:
        return picture_of(self)

    def __getstate__(self) -> tuple[Any, FreeGroup | None, int]:
        return store(self._words), self._home, self._max_length

    def __setstate__(self, state: tuple[Any, FreeGroup | None, int]) -> None:
        words, home, max_length = state
        self._set(restore(*words), home, max_length)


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

"""Automorphisms and other maps of a free group."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any, Generic, NamedTuple, SupportsIndex, TypeVar, overload

from . import _native
from ._both import BothKinds
from ._errors import exponent
from ._input import Generators, Given, Group, Notation, as_group
from ._maps import Map, Mappable, image_under, map_with, read_map
from ._native import DEFAULT_MAX_LENGTH, Words
from ._notebook import MOST_SYLLABLES, latex_name, print_briefly
from ._parts import of_named
from ._structures import as_foreign_map
from ._systems import SageGroup, SympyGroup
from ._types import E, P, PlainWords
from ._word import Word

M = TypeVar("M", bound=Mappable)

_MOST_IMAGES = 40
"""A notebook shows the images of this many generators."""
_LEAST_SYLLABLES = 20
"""It shows at least this many syllables of each."""


class Move(NamedTuple):
    """The Whitehead move x -> a^-k (if x^-1 is in the set) * x * a^k (if x is), which fixes its multiplier a."""

    multiplier: Any
    set: list[Any]
    power: int


class Automorphism(Generic[E]):
    """An automorphism of a free group. It fixes the generators that it does not name.

    It is made from a map such as "a -> ab, b -> a", a dict of images, the list of all the generators' images, or a
    homomorphism of Sage or SymPy. A map that is no automorphism raises `ValueError` with the reason. Its own words are
    `Word`s. If it was made from words of SymPy or Sage, they are elements of that system too.

    Calling it on a problem, on nested lists of words or on a `Subgroup` gives the image, of the same kind.
    Automorphisms act on the right, as in GAP: `phi * psi` and `phi.then(psi)` are phi first and psi second.

    >>> phi = Automorphism("a -> ab, b -> a")
    >>> phi("aB"), phi(Word("b")), phi.inverse()
    ('abA', Word('a'), Automorphism('a -> b, b -> Ba'))
    >>> (phi**3).images
    [Word('abaab'), Word('aba')]
    """

    __slots__ = ("_map", "_home")
    _map: _native.Map
    _home: SympyGroup | SageGroup | None

    @overload
    def __init__(
        self: Automorphism[Word],
        images: PlainWords | Mapping[str, str | Word],
        *,
        generators: Generators = None,
        notation: Notation = "auto",
    ) -> None: ...
    @overload
    def __init__(
        self: Automorphism[Any], images: Any, *, generators: Generators = None, notation: Notation = "auto"
    ) -> None: ...
    def __init__(self, images: Any, *, generators: Generators = None, notation: Notation = "auto") -> None:
        if (foreign := as_foreign_map(images)) is not None:
            if not foreign.stays_in_its_group:
                raise ValueError("the map is no automorphism: it goes to another group, so use homomorphism")
            images = foreign.images
        self._map, self._home, *_ = _read(images, as_group(generators, None, DEFAULT_MAX_LENGTH, notation))
        self._map.check()

    @classmethod
    def _of(cls, known: Map) -> Automorphism[Any]:
        """The map, which is known to be an automorphism."""
        phi = cls.__new__(cls)
        phi._map, phi._home = known.native, known.home
        return phi

    @property
    def generators(self) -> list[E]:
        """The generators that it names."""
        return self._in_kind(self._map.group()).generators()

    @property
    def images(self) -> list[E]:
        """Their images."""
        images: list[Any] = self._image_words() if self._home is None else self._in_kind(self._map.images()).each_word()
        return images

    def _in_kind(self, words: Words) -> Given:
        return of_named(words, True, self._home and BothKinds(self._home))

    def _image_words(self) -> list[Word]:
        return [Word._of(image) for image in self._map.images().split()]

    @overload
    def __call__(self, problem: M) -> M: ...
    @overload
    def __call__(self, problem: P) -> P: ...
    def __call__(self, problem: Any) -> Any:
        return apply(self, problem)

    def __str__(self) -> str:
        return self._map.text()

    def __repr__(self) -> str:
        return f"Automorphism({str(self)!r})"

    def _repr_pretty_(self, printer: Any, cycle: bool) -> None:
        print_briefly(self, printer)

    def _repr_latex_(self) -> str:
        images = self._image_words()
        shown = images[:_MOST_IMAGES]
        # The images that are shown share the syllables that a notebook gets.
        syllables_each = max(MOST_SYLLABLES // max(len(shown), 1), _LEAST_SYLLABLES)
        latex = self._latex_arrows([image._brief_latex(syllables_each) for image in shown])
        if len(shown) < len(images):
            latex += f",\\quad \\ldots \\text{{ ({len(images):,} generators)}}"
        return f"${latex}$"

    def _latex_(self) -> str:
        return self._latex_arrows([image._latex_() for image in self._image_words()])

    def _latex_arrows(self, images: list[str]) -> str:
        pairs = zip(self._map.group().names(), images, strict=False)
        return ",\\quad ".join(f"{latex_name(name)} \\mapsto {image}" for name, image in pairs) or "1"

    def _moved(self) -> frozenset[tuple[str, Word]]:
        pairs = zip(self._map.group().names(), self._image_words(), strict=True)
        return frozenset((name, image) for name, image in pairs if image._first_syllables(2) != [(name, 1)])

    def __eq__(self, other: object) -> bool:
        return self._moved() == other._moved() if isinstance(other, Automorphism) else NotImplemented

    def __hash__(self) -> int:
        return hash(self._moved())

    def __mul__(self, other: Automorphism[Any]) -> Automorphism[E]:
        return self.then(other) if isinstance(other, Automorphism) else NotImplemented

    def __pow__(self, power: SupportsIndex) -> Automorphism[E]:
        return Automorphism._of(Map(self._map.power(exponent(power)), self._home))

    def __invert__(self) -> Automorphism[E]:
        return self**-1

    def __getstate__(self) -> tuple[Any, ...]:
        images = _native.store(self._map.images())
        return images if self._home is None else (images, self._home)

    def __setstate__(self, state: Any) -> None:
        images, self._home = state if isinstance(state[0], tuple) else (state, None)
        self._map = _native.Map.of_images(_native.restore(*images))

    def then(self, other: Automorphism[Any]) -> Automorphism[E]:
        """This automorphism followed by the other."""
        return Automorphism._of(Map.at_home(self._map.then(other._map), self._home or other._home))

    def inverse(self) -> Automorphism[E]:
        """The inverse, which is also `~phi`."""
        return ~self

    def conjugator(self) -> E | None:
        """A word g such that this is x -> g^-1 * x * g on its generators, or None if it is not inner."""
        word: E | None = self._map.record(self._in_kind(self._map.group()), witness=False).get("conjugator")
        return word

    def factors(self) -> tuple[Automorphism[E], list[Move]]:
        """A relabelling of the generators, and the Whitehead moves after it, whose product this is."""
        record = self._map.record(self._in_kind(self._map.group()), witness=True)
        letters = [word._words.numbers()[0] for word in record["relabelling"]]
        relabelling = _native.Map.of_images(self._map.group().with_numbers(letters))
        return Automorphism._of(Map(relabelling, self._home)), [Move(**move) for move in record["moves"]]


def of_images(images: Given) -> Automorphism[Any]:
    """The automorphism with these images, which are known to be a basis."""
    return Automorphism._of(map_with(images))


def _read(images: Any, group: Group) -> Map:
    return Map(images._map, images._home) if isinstance(images, Automorphism) else read_map(images, group)


def apply(
    images: Any,
    problem: P,
    *,
    generators: Generators = None,
    rank: int | None = None,
    notation: Notation = "auto",
    max_length: int = DEFAULT_MAX_LENGTH,
) -> P:
    """Find the images of the words under a map, which is given as for `Automorphism` but need not be one.

    >>> apply("a -> aa, b -> 1", ["ab", "bA"])
    ['aa', 'AA']
    """
    group = as_group(generators, rank, max_length, notation)
    image: P = image_under(_read(images, group), problem, group)
    return image

"""Automorphisms and other maps of a free group."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any, NamedTuple, SupportsIndex

from . import _native
from ._errors import exponent
from ._input import Generators, Given, Group, Notation, Problem, Text, as_group, read
from ._native import DEFAULT_MAX_LENGTH, Words
from ._notebook import MOST_SYLLABLES, latex_name, print_briefly
from ._parts import home_of, of_named
from ._stored import Stored, restore, store
from ._systems import ReginaGroup
from ._word import Word

_MOST_IMAGES = 40
"""A notebook shows the images of this many generators."""


class Move(NamedTuple):
    """The Whitehead move x -> a^-k (if x^-1 is in the set) * x * a^k (if x is), which fixes its multiplier a."""

    multiplier: Any
    set: list[Any]
    power: int


class Automorphism:
    """An automorphism of a free group. It fixes the generators that it does not name.

    It is made from a map such as "a -> ab, b -> a", a dict of images, or the list of all the generators' images. A map
    that is no automorphism raises `ValueError` with the reason. Calling it on a problem gives the images, in kind.
    Automorphisms act on the right, as in GAP: `phi * psi` and `phi.then(psi)` are phi first and psi second.

    >>> phi = Automorphism("a -> ab, b -> a")
    >>> phi("aB"), phi(Word("b")), phi.inverse()
    ('abA', Word('a'), Automorphism('a -> b, b -> Ba'))
    >>> (phi**3).images
    [Word('abaab'), Word('aba')]
    """

    __slots__ = ("_map",)
    _map: _native.Map

    def __init__(self, images: Any, *, generators: Generators = None, notation: Notation = "auto") -> None:
        self._map = _read_map(images, as_group(generators, None, DEFAULT_MAX_LENGTH, notation))
        self._map.check()

    @classmethod
    def _of(cls, native: _native.Map) -> Automorphism:
        phi = cls.__new__(cls)
        phi._map = native
        return phi

    @property
    def generators(self) -> list[Word]:
        """The generators that it names."""
        images = self._map.images()
        return [Word._of(images.with_numbers([[number]])) for number in range(1, images.count() + 1)]

    @property
    def images(self) -> list[Word]:
        """Their images."""
        return self._image_words()

    def _image_words(self) -> list[Word]:
        return [Word._of(image) for image in self._map.images().each()]

    def __call__(self, problem: Problem) -> Any:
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
        rest = f",\\quad \\ldots \\text{{ ({len(images):,} generators)}}" if len(shown) < len(images) else ""
        most = max(MOST_SYLLABLES // max(len(shown), 1), 20)
        return f"${self._latex_arrows([image._brief_latex(most) for image in shown])}{rest}$"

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

    def __mul__(self, other: Automorphism) -> Automorphism:
        return self.then(other) if isinstance(other, Automorphism) else NotImplemented

    def __pow__(self, power: SupportsIndex) -> Automorphism:
        return Automorphism._of(self._map.power(exponent(power)))

    def __invert__(self) -> Automorphism:
        return self**-1

    def __getstate__(self) -> Stored:
        return store(self._map.images())

    def __setstate__(self, state: Stored) -> None:
        self._map = _native.Map.of_images(restore(state))

    def then(self, other: Automorphism) -> Automorphism:
        """This automorphism followed by the other."""
        return Automorphism._of(self._map.then(other._map))

    def inverse(self) -> Automorphism:
        """The inverse, which is also `~phi`."""
        return ~self

    def conjugator(self) -> Word | None:
        """A word g such that this is x -> g^-1 * x * g on its generators, or None if it is not inner."""
        given, record = self._record(witness=False)
        word: Word | None = given.kind.word(record["conjugator"]) if record["inner"] else None
        return word

    def factors(self) -> tuple[Automorphism, list[Move]]:
        """A relabelling of the generators, and the Whitehead moves after it, whose product this is."""
        given, record = self._record(witness=True)
        letters = self._map.images().with_numbers([[x] for x in record["relabelling"]])
        return Automorphism._of(_native.Map.of_images(letters)), moves_of(given, record["moves"])

    def _record(self, witness: bool) -> tuple[Given, Any]:
        given = of_named(self._map.images(), is_list=True)
        return given, _native.Map.of_images(given.words).record(witness)


def moves_of(given: Given, records: list[dict[str, Any]]) -> list[Move]:
    letter = given.kind.letter
    return [Move(letter(m["multiplier"]), [letter(x) for x in m["set"]], m["power"]) for m in records]


def of_images(images: Given) -> Automorphism:
    """The automorphism with these images, which are known to be a basis."""
    if isinstance(images.kind, Text) and images.words.is_tietze() and images.declared is None:
        return Automorphism._of(_in_letters(_native.Map.of_images(images.words)))
    return Automorphism._of(_native.Map.of_images(images.named()))


def map_of(generators: list[Any], images: list[Any]) -> _native.Map:
    """The map that a result gives by its generators and their images, which are of any one kind."""
    if any(isinstance(x, int) or str(x).isdigit() for x in generators):
        return _read_map(", ".join(f"{x} -> {image}" for x, image in zip(generators, images, strict=True)), Group())
    if all(isinstance(x, str) for x in generators):
        # A result does not say whether its names were declared.
        return _native.Map.of_images(_read_map(images, Group(",".join(generators) or None)).images().undeclared())
    # Regina's words do not know the rank of their group.
    return _read_map(images, Group(rank=None if isinstance(generators[0], Word) else len(generators)))


def _read_map(images: Any, group: Group) -> _native.Map:
    if isinstance(images, Automorphism):
        return images._map
    if isinstance(images, Mapping):
        images = _as_text(images, group)
    if isinstance(images, str):
        native = _native.Map.read(images, group) if images else _native.Map.of_images(Words.of_numbers(0, []))
        return _in_letters(native, group.generators) if native.group().is_tietze() else native
    if isinstance(images, list | tuple) and not images:
        return _read_map("", group)
    return _native.Map.of_images(read(images, group).named())


def _as_text(images: Mapping[Any, Any], group: Group) -> str:
    """A dict of images as a map, with one spelling for each generator."""
    if not images:
        return ""
    words = [
        Word(word, generators=group.generators, notation=group.notation) for pair in images.items() for word in pair
    ]
    parts = Words.joined(words[0]._words, [word._words for word in words[1:]]).parts()
    return ", ".join(f"{x} -> {image}" for x, image in zip(parts[::2], parts[1::2], strict=True))


def _in_letters(native: _native.Map, declared: str | None = None) -> _native.Map:
    """A map in Tietze notation, with the declared names or else a, b, ... for 1, 2, ...."""
    rank = max(map(int, native.group().names()), default=0)
    generators = Words.of_numbers(rank, [[number] for number in range(1, rank + 1)])
    images = Given(native.apply(generators, DEFAULT_MAX_LENGTH), Text("", is_tietze=True, is_list=True), declared)
    return _native.Map.of_images(images.named())


def apply(
    images: Any,
    problem: Problem,
    *,
    generators: Generators = None,
    rank: int | None = None,
    notation: Notation = "auto",
    max_length: int = DEFAULT_MAX_LENGTH,
) -> Any:
    """Find the images of the words under a map, which is given as for `Automorphism` but need not be one.

    >>> apply("a -> aa, b -> 1", ["ab", "bA"])
    ['aa', 'AA']
    """
    group = as_group(generators, rank, max_length, notation)
    return image_under(_read_map(images, group), problem, group)


def image_under(native: _native.Map, problem: Problem, group: Group) -> Any:
    """The images of the problem's words, which are of the same kind."""
    given = read(problem, group, beside=native.group())
    home = home_of(given)
    if isinstance(given.kind, Text) or isinstance(home, ReginaGroup):
        return given.kind.words(native.apply(given.words, group.max_length))
    words = native.apply(given.named(), group.max_length)
    if home is not None and home.names() != words.names():
        raise ValueError(f"the map has generators that are not among the group's, which are {', '.join(home.names())}")
    image = of_named(words, given.kind.is_list, home)
    return image.kind.words(image.words)

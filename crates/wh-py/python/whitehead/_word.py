"""Elements of a free group."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from typing import Any, SupportsIndex

from . import _native
from ._errors import exponent
from ._input import Element, as_group, only_word, read
from ._stored import Stored, restore, store
from ._systems import syllables_of


class Word(Element):
    """An element of a free group, freely reduced. Generators with the same name are the same.

    It is made from a string in any notation, a Tietze list, or a word of SymPy, Sage or Regina. It prints as it was
    written.

    >>> u = Word("aab")
    >>> u * Word("Bc"), u**-1, u.conjugate("c"), len(u)
    (Word('aac'), Word('BAA'), Word('Caabc'), 3)
    >>> Word("x").commutator("y^2") == Word("x^-1*y^-2*x*y^2")
    True
    """

    __slots__ = ()

    def __init__(
        self, word: Any = "", *, generators: str | Iterable[str] | None = None, notation: str = "auto"
    ) -> None:
        given = read(word, as_group(generators, None, _native.DEFAULT_MAX_LENGTH, notation))
        self._words = only_word(given.named()).power(1)

    @staticmethod
    def _of(words: _native.Words) -> Word:
        word = Word.__new__(Word)
        word._words = words
        return word

    def __str__(self) -> str:
        return self._words.parts()[0]

    def __repr__(self) -> str:
        return f"Word({str(self)!r})"

    def _repr_latex_(self) -> str:
        return f"${self._latex_()}$"

    def _latex_(self) -> str:
        factors = [latex_name(name) + ("" if power == 1 else f"^{{{power}}}") for name, power in self.syllables()]
        return " ".join(factors) or "1"

    def __len__(self) -> int:
        return self._words.length()

    def __iter__(self) -> Iterator[Word]:
        """The letters."""
        return (Word._of(self._words.with_numbers([[x]])) for x in self._words.numbers()[0])

    def __getitem__(self, places: SupportsIndex | slice) -> Word:
        numbers = self._words.numbers()[0]
        return Word._of(self._words.with_numbers([numbers[places] if isinstance(places, slice) else [numbers[places]]]))

    def __eq__(self, other: object) -> bool:
        return self.syllables() == other.syllables() if isinstance(other, Word) else NotImplemented

    def __hash__(self) -> int:
        return hash(tuple(self.syllables()))

    def __mul__(self, other: Word) -> Word:
        if not isinstance(other, Word):
            return NotImplemented
        return Word._of(_native.Words.joined(self._words, [other._words]).power(1))

    def __truediv__(self, other: Word) -> Word:
        return self * ~other if isinstance(other, Word) else NotImplemented

    def __pow__(self, power: SupportsIndex) -> Word:
        return Word._of(self._words.power(exponent(power)))

    def __invert__(self) -> Word:
        return self**-1

    def __getstate__(self) -> Stored:
        return store(self._words)

    def __setstate__(self, state: Stored) -> None:
        self._words = restore(state)

    def inverse(self) -> Word:
        """The inverse, which is also `~word`."""
        return ~self

    def conjugate(self, by: Any) -> Word:
        """g^-1 * self * g, as in GAP."""
        g: Word = self._beside(by)
        return ~g * self * g

    def commutator(self, other: Any) -> Word:
        """self^-1 * other^-1 * self * other, as in GAP."""
        return ~self * self.conjugate(other)

    def cyclically_reduced(self) -> Word:
        """The word without the letters at its two ends that cancel around the circle."""
        numbers, ends = self._words.numbers()[0], 0
        while 2 * ends + 1 < len(numbers) and numbers[ends] == -numbers[-1 - ends]:
            ends += 1
        return self[ends : len(numbers) - ends]

    def syllables(self) -> list[tuple[str, int]]:
        """Each run of one letter, as the generator's name and the exponent."""
        names = self._words.names()
        return [(names[number - 1], power) for number, power in syllables_of(self._words.numbers()[0])]

    def exponent_sum(self, generator: Any) -> int:
        """The sum of the exponents of a generator, which is given by its name or as a word."""
        return sum(power for name, power in self.syllables() if name == str(generator))

    def tietze(self) -> list[int]:
        """The Tietze list, in which c and x3 are 3. Declared generators are numbered in their order."""
        return self._words.convert("tietze").numbers()[0]


def latex_name(name: str) -> str:
    """A generator's name, which is letters, digits and a little punctuation, as LaTeX."""
    indexed = re.fullmatch(r"(\\?[^\W\d_]+)[_.]?\{?(\d+)?\}?", name)
    if indexed is None:
        return "\\mathit{" + re.sub(r"[^\w.\[\]']", "", name).replace("_", "\\_") + "}"
    stem, index = indexed.groups()
    if len(stem) > 1 and not stem.startswith("\\"):
        stem = f"\\mathit{{{stem}}}"
    return stem if index is None else f"{stem}_{{{index}}}"

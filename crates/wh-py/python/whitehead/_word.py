"""Elements of a free group."""

from __future__ import annotations

import functools
from collections.abc import Iterable, Iterator
from typing import Any, SupportsIndex

from . import _native
from ._errors import exponent
from ._input import Element, as_group, only_word, read
from ._notebook import MOST_SYLLABLES, latex_product, print_briefly


@functools.total_ordering
class Word(Element):
    """An element of a free group, freely reduced. Generators with the same name are the same.

    It is made from a string in any notation, a Tietze list, or a word of SymPy, Sage or Regina. It prints as it was
    written. Words sort as canonical forms do: by length, and then letter by letter, with a < A < b < B.

    >>> u = Word("aab")
    >>> u * "Bc", u**-1, u.conjugate("c"), len(u)
    (Word('aac'), Word('BAA'), Word('Caabc'), 3)
    >>> Word("x").commutator("y^2") == Word("x^-1*y^-2*x*y^2")
    True
    """

    def __init__(
        self, word: Any = "", *, generators: str | Iterable[str] | None = None, notation: str = "auto"
    ) -> None:
        given = read(word, as_group(generators, None, _native.DEFAULT_MAX_LENGTH, notation))
        self._words = only_word(given.named()).split()[0]

    @staticmethod
    def _of(words: _native.Words) -> Word:
        word = Word.__new__(Word)
        word._words = words
        return word

    def _like(self, words: _native.Words) -> Word:
        """The result of a calculation with this word."""
        return Word._of(words)

    def __str__(self) -> str:
        return self._words.parts()[0]

    def __repr__(self) -> str:
        return f"Word({str(self)!r})"

    def _repr_pretty_(self, printer: Any, cycle: bool) -> None:
        print_briefly(self, printer)

    def _repr_latex_(self) -> str:
        return f"${self._brief_latex(MOST_SYLLABLES)}$"

    def _latex_(self) -> str:
        return latex_product(self._first_syllables(len(self)))

    def _brief_latex(self, most: int) -> str:
        """At most this many syllables, and the length if there are more."""
        syllables = self._first_syllables(most + 1)
        rest = f" \\cdots \\text{{ ({len(self):,} letters)}}" if len(syllables) > most else ""
        return latex_product(syllables[:most]) + rest

    def __len__(self) -> int:
        return self._words.length()

    def __iter__(self) -> Iterator[Word]:
        """The letters."""
        return (Word._of(self._words.with_numbers([[x]])) for x in self._words.numbers()[0])

    def __getitem__(self, places: SupportsIndex | slice) -> Word:
        chosen = range(len(self))[places]
        if isinstance(chosen, int):
            return self._like(_native.subword(self._words, chosen, chosen + 1))
        if chosen.step == 1:
            return self._like(_native.subword(self._words, chosen.start, chosen.start + len(chosen)))
        numbers = self._words.numbers()[0]
        return self._like(self._words.with_numbers([[numbers[place] for place in chosen]]))

    def __eq__(self, other: object) -> bool:
        return _native.compare_words(self._words, other._words) == 0 if isinstance(other, Word) else NotImplemented

    def __lt__(self, other: Word) -> bool:
        return _native.compare_words(self._words, other._words) < 0 if isinstance(other, Word) else NotImplemented

    def __hash__(self) -> int:
        return _native.hash_word(self._words)

    def _takes(self, other: object) -> bool:
        """Whether the other can be a factor beside this word."""
        return isinstance(other, Word | str)

    def _joined(self, other: Any) -> _native.Words:
        return _native.Words.joined(self._words, [self._beside(other)._words])

    def __mul__(self, other: Word | str) -> Word:
        return self._like(self._joined(other).power(1)) if self._takes(other) else NotImplemented

    def __rmul__(self, other: str) -> Word:
        return Word.__mul__(self._beside(other), self) if isinstance(other, str) else NotImplemented

    def __truediv__(self, other: Word | str) -> Word:
        return Word.__mul__(self, ~self._beside(other)) if self._takes(other) else NotImplemented

    def __pow__(self, power: SupportsIndex) -> Word:
        return self._like(self._words.power(exponent(power)))

    def __invert__(self) -> Word:
        return self**-1

    def __getstate__(self) -> tuple[Any, ...]:
        return _native.store(self._words)

    def __setstate__(self, state: tuple[Any, ...]) -> None:
        self._words = _native.restore(*state)

    def inverse(self) -> Word:
        """The inverse, which is also `~word`."""
        return ~self

    def conjugate(self, by: Any) -> Word:
        """g^-1 * self * g, as in GAP."""
        g: Word = self._beside(by)
        return self._like((~g * self * g)._words)

    def commutator(self, other: Any) -> Word:
        """self^-1 * other^-1 * self * other, as in GAP."""
        return ~self * self.conjugate(other)

    def cyclically_reduced(self) -> Word:
        """The word without the letters at its two ends that cancel around the circle."""
        return self._like(_native.cyclically_reduced(self._words))

    def root(self) -> Word:
        """The shortest word of which this one is a positive power. The identity is its own root."""
        return self._like(_native.root(self._words))

    def is_conjugate(self, other: Any) -> bool:
        """Whether the other word is a conjugate of this one."""
        return _native.are_conjugate(self._joined(other))

    def syllables(self) -> list[tuple[str, int]]:
        """Each run of one letter, as the generator's name and the exponent."""
        return self._first_syllables(len(self))

    def _first_syllables(self, most: int) -> list[tuple[str, int]]:
        names = self._words.names()
        return [(names[generator], power) for generator, power in _native.syllables(self._words, most)]

    def exponent_sum(self, generator: Any) -> int:
        """The sum of the exponents of a generator, which is given by its name, by its Tietze number or as a word."""
        name, sign = generator, 1
        if not isinstance(generator, str):
            letter: Word = self._beside([generator] if hasattr(generator, "__index__") else generator)
            if len(letter) != 1:
                raise ValueError(f"{letter} is no generator")
            [(name, sign)] = letter._first_syllables(1)
        return sign * sum(power for own, power in self._first_syllables(len(self)) if own == name)

    def tietze(self) -> list[int]:
        """The Tietze list, in which c and x3 are 3. Declared generators are numbered in their order."""
        return self._words.convert("tietze").numbers()[0]

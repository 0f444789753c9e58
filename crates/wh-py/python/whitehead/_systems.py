"""The words and groups of SymPy, Sage, Regina and SnapPy.

None of those is imported here, except to open a pickle. If the user has one of their objects, its module is loaded
already.
"""

from __future__ import annotations

import importlib
import itertools
import sys
from abc import ABC, abstractmethod
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any, NamedTuple, TypeAlias

from ._native import DEFAULT_MAX_LENGTH, Words

Syllables: TypeAlias = list[tuple[int, int]]
"""Each generator's number, from 1, with its exponent."""


class FreeGroup(ABC):
    """Another system's free group."""

    @abstractmethod
    def names(self) -> list[str]:
        """The generators' names, in order."""

    @abstractmethod
    def element(self, numbers: list[int]) -> Any:
        """The element with this Tietze list."""

    def words(self, lists: list[list[int]]) -> Words:
        """These Tietze lists in the generators' names."""
        return Words.of_numbers(self.names(), lists)

    def with_only(self, numbers: list[int]) -> FreeGroup:
        """A new free group on the generators with these numbers."""
        raise NotImplementedError

    def quotient(self, relators: list[Any]) -> Any:
        """The finitely presented group."""
        raise NotImplementedError


@dataclass(frozen=True)
class SympyGroup(FreeGroup):
    group: Any

    def names(self) -> list[str]:
        return [str(symbol) for symbol in self.group.symbols]

    def element(self, numbers: list[int]) -> Any:
        return self.group.dtype((self.group.symbols[number - 1], power) for number, power in syllables_of(numbers))

    def with_only(self, numbers: list[int]) -> FreeGroup:
        return sympy_group(tuple(self.group.symbols[number - 1] for number in numbers))

    def quotient(self, relators: list[Any]) -> Any:
        return importlib.import_module("sympy.combinatorics.fp_groups").FpGroup(self.group, relators)

    def __reduce__(self) -> tuple[Any, ...]:
        # SymPy's own groups do not pickle, but the same symbols give the same group again.
        return sympy_group, (self.group.symbols,)

    def syllables(self, word: Any) -> Syllables:
        # The word is the tuple of its syllables. Its `array_form` would take memory for every letter.
        return [(self.group.symbols.index(symbol) + 1, int(power)) for symbol, power in word]


def sympy_group(symbols: tuple[Any, ...]) -> SympyGroup:
    """Stored maps and subgroups refer to this function."""
    return SympyGroup(importlib.import_module("sympy.combinatorics.free_groups").FreeGroup(symbols))


@dataclass(frozen=True)
class SageGroup(FreeGroup):
    group: Any

    def names(self) -> list[str]:
        return list(self.group.variable_names()) if self.group.ngens() else []

    def element(self, numbers: list[int]) -> Any:
        return self.group(numbers)

    def with_only(self, numbers: list[int]) -> FreeGroup:
        names = self.names()
        return SageGroup(sys.modules["sage.groups.free_group"].FreeGroup([names[x - 1] for x in numbers] or 0))

    def quotient(self, relators: list[Any]) -> Any:
        return self.group / relators


@dataclass(frozen=True)
class ReginaGroup(FreeGroup):
    """Regina's generators have numbers and no names."""

    rank: int

    def names(self) -> list[str]:
        return self.words([]).convert("letters").names()

    def words(self, lists: list[list[int]]) -> Words:
        return Words.read((), (None, self.rank, DEFAULT_MAX_LENGTH, "regina")).with_numbers(lists)

    def element(self, numbers: list[int]) -> Any:
        word = sys.modules["regina"].GroupExpression()
        for number, power in syllables_of(numbers):
            word.addTermLast(number - 1, power)
        return word

    def with_only(self, numbers: list[int]) -> FreeGroup:
        return ReginaGroup(len(numbers))

    def quotient(self, relators: list[Any]) -> Any:
        group = sys.modules["regina"].GroupPresentation(self.rank)
        for relator in relators:
            group.addRelation(relator)
        return group


@dataclass(frozen=True)
class SnappyGroup(FreeGroup):
    """SnapPy's words are strings, and the identity is the empty one."""

    generators: tuple[str, ...]

    def names(self) -> list[str]:
        return list(self.generators)

    def element(self, numbers: list[int]) -> Any:
        return "".join(self.generators[x - 1] if x > 0 else self.generators[-x - 1].upper() for x in numbers)


class Elements(NamedTuple):
    """A word, or the relators of a presentation."""

    group: FreeGroup
    words: list[Syllables]
    is_presentation: bool


def is_instance(value: object, module: str, name: str) -> bool:
    """Whether the value is of that module's class, without importing the module."""
    loaded = getattr(sys.modules.get(module), name, None)
    return isinstance(loaded, type) and isinstance(value, loaded)


def recognize(value: Any) -> Elements | None:
    """What a word or a group of one of the systems holds, or None for anything else."""
    if type(value).__module__ == "builtins":
        return None
    if isinstance(value, Elements):
        return value
    return _from_sympy(value) or _from_sage(value) or _from_regina(value) or _from_snappy(value)


def _from_sympy(value: Any) -> Elements | None:
    if is_instance(value, "sympy.combinatorics.free_groups", "FreeGroupElement"):
        group = SympyGroup(value.group)
        return Elements(group, [group.syllables(value)], is_presentation=False)
    if is_instance(value, "sympy.combinatorics.fp_groups", "FpGroup"):
        group = SympyGroup(value.free_group)
        return Elements(group, [group.syllables(word) for word in value.relators], is_presentation=True)
    return None


def _from_sage(value: Any) -> Elements | None:
    if is_instance(value, "sage.groups.finitely_presented", "FinitelyPresentedGroupElement"):
        return Elements(SageGroup(value.parent().free_group()), [syllables_of(value.Tietze())], is_presentation=False)
    if is_instance(value, "sage.groups.free_group", "FreeGroupElement"):
        return Elements(SageGroup(value.parent()), [syllables_of(value.Tietze())], is_presentation=False)
    if is_instance(value, "sage.groups.finitely_presented", "FinitelyPresentedGroup"):
        words = [syllables_of(word.Tietze()) for word in value.relations()]
        return Elements(SageGroup(value.free_group()), words, is_presentation=True)
    if is_instance(value, "sage.groups.libgap_wrapper", "ElementLibGAP"):
        # An element of a subgroup does not know its letters until it is put into the free group.
        group = sage_ambient(value.parent())
        return _from_sage(group(value.gap())) if is_sage_free_group(group) else None
    return None


def is_sage_free_group(value: object) -> bool:
    return is_instance(value, "sage.groups.free_group", "FreeGroup_class")


def sage_ambient(value: Any) -> Any:
    """The outermost group around a subgroup of Sage's, or None for what is no such subgroup."""
    group = value
    while is_instance(group, "sage.groups.libgap_wrapper", "ParentLibGAP") and group.is_subgroup():
        group = group.ambient()
    return None if group is value else group


def _from_regina(value: Any) -> Elements | None:
    def syllables(word: Any) -> Syllables:
        return [(term.generator + 1, term.exponent) for term in word.terms()]

    if is_instance(value, "regina", "GroupExpression"):
        word = syllables(value)
        return Elements(ReginaGroup(max((number for number, _ in word), default=0)), [word], is_presentation=False)
    if is_instance(value, "regina", "GroupPresentation"):
        words = [syllables(word) for word in value.relations()]
        return Elements(ReginaGroup(value.countGenerators()), words, is_presentation=True)
    return None


def _from_snappy(value: Any) -> Elements | None:
    # SnapPy has this class once for each precision, in modules whose names vary between its releases.
    if "snappy" in sys.modules and any(base.__name__ == "CFundamentalGroup" for base in type(value).__mro__):
        words = [syllables_of(word) for word in value.relators(as_int_list=True)]
        return Elements(SnappyGroup(tuple(value.generators())), words, is_presentation=True)
    return None


def syllables_of(numbers: Iterable[int]) -> Syllables:
    syllables: Syllables = []
    for number, run in itertools.groupby(map(int, numbers)):
        count = sum(1 for _ in run)
        syllables.append((number, count) if number > 0 else (-number, -count))
    return syllables


def numbers_of(syllables: Syllables) -> list[int]:
    numbers: list[int] = []
    for number, power in syllables:
        numbers += [number if power > 0 else -number] * abs(power)
    return numbers

"""The words of a map that was made from SymPy's or Sage's. Each is an element of that system, and a `Word` too."""

from __future__ import annotations

import functools
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from ._native import Words
from ._systems import FreeGroup, SageGroup, SympyGroup, numbers_of, recognize
from ._word import Word

_LEFT_TO_THE_SYSTEM = ("__init__", "__hash__", "__iter__", "__str__", "__repr__", "_latex_", "syllables")
"""The methods that mean something else to the system, if it has them."""
_COMPARISONS = ("__eq__", "__ne__", "__lt__", "__le__", "__gt__", "__ge__")


@dataclass(frozen=True)
class BothKinds(FreeGroup):
    """A system's free group, whose elements are made as `Word`s too. Their pickles refer to this class."""

    system: SympyGroup | SageGroup

    def names(self) -> list[str]:
        return self.system.names()

    def element(self, numbers: list[int]) -> Any:
        if isinstance(self.system, SageGroup):
            return _class_of(self)(self.system.group, numbers)
        return _class_of(self)(self.system.element(numbers))


class _AlsoWord(Word):
    _home: BothKinds

    @functools.cached_property
    def _words(self) -> Words:  # type: ignore[override]
        elements = recognize(self)
        assert elements is not None
        return self._home.words([numbers_of(elements.words[0])])

    def _like(self, words: Words) -> Any:
        at_home = words.by_name_in(self._words)
        return Word._of(words) if at_home is None else self._home.element(at_home.numbers()[0])

    def _takes(self, other: object) -> bool:
        return isinstance(other, Word | str | type(self).__bases__[1])

    def __reduce__(self) -> tuple[Any, ...]:
        return self._home.element, (self._words.numbers()[0],)


@functools.cache
def _class_of(home: BothKinds) -> Any:
    theirs: Any = type(home.system.element([]))

    def comparison(name: str) -> Callable[[Any, Any], Any]:
        def compare(word: Any, other: Any) -> Any:
            return getattr(Word if type(other) is Word else theirs, name)(word, other)

        return compare

    methods = {name: getattr(theirs, name) for name in _LEFT_TO_THE_SYSTEM if hasattr(theirs, name)}
    methods |= {name: comparison(name) for name in _COMPARISONS}
    return type(theirs)(theirs.__name__, (_AlsoWord, theirs), {"_home": home, **methods})

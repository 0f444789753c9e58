"""Words as pickles hold them."""

from __future__ import annotations

from typing import TypeAlias

from ._input import Group
from ._native import Words

Stored: TypeAlias = tuple[int, list[str], list[list[int]], str, bool]
"""The format's version, the generators' names, the Tietze lists, a word that shows how to write them, and whether the
names were declared. Version 1 lacks the last."""

_VERSION = 2


def store(words: Words) -> Stored:
    names = words.names()
    sample = [x for x in (-1, -1, 2) if abs(x) <= len(names)]
    return _VERSION, names, words.numbers(), words.with_numbers([sample]).parts()[0], words.has_declared_generators()


def restore(state: Stored) -> Words:
    version, names, lists, sample = state[:4]
    if version not in (1, _VERSION):
        raise ValueError(f"the pickle has version {version}, which this release cannot read")
    words = Words.read(sample, Group(",".join(names) or None), False).with_numbers(lists)
    is_declared = must_be_declared(names) if version == 1 else state[4]
    return words if is_declared else words.undeclared()


def must_be_declared(names: list[str]) -> bool:
    """Whether reading the names would not find just them, in their order."""
    try:
        return Words.read("*".join(names) or "1", Group(), False).names() != names
    except ValueError:
        return True

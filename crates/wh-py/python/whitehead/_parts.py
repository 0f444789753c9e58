"""Puts the parts of a question into one group, and chooses the kind of its answers."""

from __future__ import annotations

from ._input import Given, Group, Objects, Problem, Text, of_text, text_or_objects
from ._native import Pair, Words
from ._systems import FreeGroup
from ._word import Word


def of_named(words: Words, is_list: bool, home: FreeGroup | None = None) -> Given:
    """Words that are answered as elements of `home` if they have just its generators, and otherwise as `Word`s."""
    if home is not None and home.names() == words.names():
        return Given(words, Objects(home, is_list))
    return Given(words, Objects(Word._of(words.with_numbers([[]])), is_list))


def home_of(*givens: Given) -> FreeGroup | None:
    """Of the other systems' groups that the problems are in, the first of the highest rank."""
    kinds = [given.kind for given in givens if isinstance(given.kind, Objects)]
    homes = [kind.group for kind in kinds if isinstance(kind.group, FreeGroup)]
    return max(homes, key=lambda home: len(home.names()), default=None)


def read_pair(first: Problem, second: Problem, group: Group) -> tuple[Pair, Given]:
    """Two problems whose orbits are to be compared, in one group, and the first of them there.

    Answers are of the kind of the first, unless only the second is objects.
    """
    u, v = text_or_objects(first, group), text_or_objects(second, group)
    if isinstance(u, Text) and isinstance(v, Text):
        ours, theirs = Words.read_pair((u.text, v.text), group)
        for about_unused in False, True:
            ours.warn(about_unused)
            theirs.warn(about_unused)
        pair = Pair(ours, theirs, up_to_renaming=True)
        return pair, Given(pair.parts()[0], u, group.generators)
    objects, other = (u, v) if isinstance(u, Given) else (v, u)
    assert isinstance(objects, Given)
    if isinstance(other, Text):
        other = of_text(other, group, beside=objects.named())
        other.words.warn(False)
    ours, theirs = (objects.named(), other.words) if objects is u else (other.words, objects.named())
    pair = Pair(ours, theirs, up_to_renaming=True, second_leads=objects is v)
    return pair, of_named(pair.parts()[0], True, home_of(objects, other))

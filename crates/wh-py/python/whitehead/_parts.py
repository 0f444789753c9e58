"""Puts the parts of a question into one group, and chooses the kind of its answers."""

from __future__ import annotations

from ._input import Given, Group, Objects, Problem, Text, of_text, text_or_objects
from ._native import Words
from ._systems import FreeGroup
from ._word import Word


def of_named(words: Words, is_list: bool, home: FreeGroup | None = None) -> Given:
    """Words that are answered as elements of `home` if they have just its generators, and otherwise as `Word`s."""
    is_at_home = home is not None and home.names() == words.names()
    return Given(
        words.numbered(), Objects(home if home and is_at_home else Word._of(words.with_numbers([[]])), is_list)
    )


def home_of(*givens: Given) -> FreeGroup | None:
    """Of the other systems' groups that the problems are in, the first of the highest rank."""
    kinds = [given.kind for given in givens if isinstance(given.kind, Objects)]
    homes = [kind.group for kind in kinds if isinstance(kind.group, FreeGroup)]
    return max(homes, key=lambda home: len(home.names()), default=None)


def read_pair(first: Problem, second: Problem, group: Group) -> tuple[Given, Words]:
    """Two problems whose orbits are to be compared, in one group.

    Answers are of the kind of the first, unless only the second is objects.
    """
    u, v = text_or_objects(first, group), text_or_objects(second, group)
    if isinstance(u, Text) and isinstance(v, Text):
        ours, theirs = Words.read_pair(u.text, v.text, group)
        return Given(ours, u, group.generators), theirs
    objects = u if isinstance(u, Given) else v
    assert isinstance(objects, Given)
    other = v if objects is u else u
    if isinstance(other, Text):
        other = of_text(other, group, beside=objects.named())
        other.words.warn(False)
    of_objects, of_other = objects.named().align(other.as_given(), up_to_renaming=True)
    ours, theirs = (of_objects, of_other) if objects is u else (of_other, of_objects)
    is_list = (objects if objects is u else other).kind.is_list
    return of_named(ours, is_list, home_of(objects, other)), theirs.numbered()

"""Reads what users pass, and remembers how to answer in kind."""

from __future__ import annotations

import json
import operator
from collections.abc import Iterable, Mapping, Set
from typing import Any, Literal, NamedTuple, TypeAlias

from ._errors import natural, warn
from ._native import DEFAULT_BUDGET, DEFAULT_MAX_LENGTH, Words
from ._systems import Elements, FreeGroup, ReginaGroup, is_instance, recognize
from ._word import Word

Problem: TypeAlias = Any
"""A string, a Tietze list, a word or a group of another system, a `Word`, or a list of words."""
Generators: TypeAlias = str | Iterable[str] | None
Notation: TypeAlias = Literal[
    "auto", "letters", "tietze", "padded", "gap", "magma", "sage", "sympy", "regina", "latex", "kbmag"
]
Group: TypeAlias = tuple[str | None, int | None, int, str]
"""The generators, the rank, the limit on the letters, and the notation."""

DEFAULT_GROUP: Group = (None, None, DEFAULT_MAX_LENGTH, "auto")

_KINDS = (
    "a problem is a string, a list of Tietze numbers, a Word, a word or a finitely presented group of SymPy, Sage, "
    "Regina or SnapPy, or a list of words of one kind"
)

_PRESENTATION_AS_SUBGROUP = (
    "this is a presentation, and was read as the subgroup that its relators generate, which is neither the group nor "
    "their normal closure: pass a list of words for a subgroup"
)


class Text(NamedTuple):
    """A problem as text, and the kind of plain object that it came as. Stored results refer to this class."""

    text: str
    is_tietze: bool
    is_list: bool

    def letter(self, name: str | int) -> Any:
        return int(name) if self.is_tietze else str(name)

    def word(self, spelled: str | list[int]) -> Any:
        """A word that is written out, or is a value of a JSON record."""
        if isinstance(spelled, list):
            return spelled if self.is_tietze else json.dumps(spelled, separators=(",", ":"))
        return list(json.loads(spelled)) if self.is_tietze else spelled

    def words(self, words: Words) -> Any:
        if not self.is_tietze and not self.is_list:
            return words.text()
        # SnapPy and Regina take the empty string for the identity, and not "1".
        parts = [self.word("" if part == "1" else part) for part in words.parts()]
        return parts if self.is_list else parts[0]


class Objects(NamedTuple):
    """The kind of a problem that came as objects. The work is done on their Tietze lists."""

    group: FreeGroup | Word
    """Another system's group, or for `Word`s the identity with their generators."""
    is_list: bool

    def letter(self, name: str | int) -> Any:
        return self.word([int(name)])

    def word(self, spelled: str | list[int]) -> Any:
        numbers = json.loads(spelled) if isinstance(spelled, str) else spelled
        if isinstance(self.group, Word):
            return Word._of(self.group._words.with_numbers([numbers]))
        return self.group.element(numbers)

    def words(self, words: Words) -> Any:
        parts = [self.word(numbers) for numbers in words.numbers()]
        return parts if self.is_list else parts[0]


class Given(NamedTuple):
    """A problem that has been read."""

    words: Words
    kind: Text | Objects
    declared: str | None = None
    """The names that the caller has declared, which Tietze numbers count."""

    def as_given(self) -> Words:
        """The words in their names, or in numbers if they have no names. So they meet the other parts of a question."""
        if isinstance(self.kind, Text):
            return self.words
        return self.words if isinstance(self.kind.group, ReginaGroup) else self.named()

    def named(self) -> Words:
        """The words with names for their generators. Numbers get the declared names, or else a, b, ...."""
        if isinstance(self.kind, Text) and not self.words.is_tietze():
            return self.words
        if isinstance(self.kind, Text) and self.declared is not None:
            return self.words.named(Words.read("1", (self.declared, *DEFAULT_GROUP[1:]), False).names())
        if isinstance(self.kind, Text) or isinstance(self.kind.group, ReginaGroup):
            return self.words.convert("letters")
        if isinstance(self.kind.group, Word):
            return self.kind.group._words.with_numbers(self.words.numbers())
        return self.words.named(self.kind.group.names())

    def generators(self) -> list[Any]:
        return [self.kind.letter(name) for name in self.words.names()]

    def list_of(self, spelled: Iterable[str | list[int]]) -> list[Any]:
        return [self.kind.word(word) for word in spelled]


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


def read(
    problem: Problem, group: Group, *, shows_all: bool = False, is_subgroup: bool = False, beside: Words | None = None
) -> Given:
    """`shows_all` says that the answer names the generators that do not occur too.

    The words `beside` are another part of the question, whose names the problem may use.
    """
    given = read_in_silence(problem, group, is_subgroup, beside)
    given.words.warn(False)
    if shows_all:
        given.words.warn(True)
    return given


def read_pair(first: Problem, second: Problem, group: Group) -> tuple[Given, Words]:
    """Two problems whose orbits are to be compared, in one group.

    Answers are of the kind of the first, unless only the second is objects.
    """
    u, v = _text_or_objects(first, group), _text_or_objects(second, group)
    if isinstance(u, Text) and isinstance(v, Text):
        ours, theirs = Words.read_pair(u.text, v.text, group)
        return Given(ours, u, group[0]), theirs
    objects = u if isinstance(u, Given) else v
    assert isinstance(objects, Given)
    other = v if objects is u else u
    if isinstance(other, Text):
        other = _of_text(other, group, beside=objects.named())
        other.words.warn(False)
    of_objects, of_other = objects.named().align(other.as_given(), up_to_renaming=True)
    ours, theirs = (of_objects, of_other) if objects is u else (of_other, of_objects)
    is_list = (objects if objects is u else other).kind.is_list
    return of_named(ours, is_list, home_of(objects, other)), theirs.numbered()


def read_in_silence(problem: Problem, group: Group, is_subgroup: bool = False, beside: Words | None = None) -> Given:
    found = _text_or_objects(problem, group)
    if isinstance(found, Text):
        return _of_text(found, group, is_subgroup, beside)
    if is_subgroup and (elements := recognize(problem)) is not None and elements.is_presentation:
        warn(_PRESENTATION_AS_SUBGROUP)
    return found


def _of_text(text: Text, group: Group, is_subgroup: bool = False, beside: Words | None = None) -> Given:
    return Given(Words.read(text.text, group, is_subgroup, beside), text, group[0])


def _text_or_objects(problem: Problem, group: Group) -> Text | Given:
    """Plain values become text, which is still to be read. Objects know their own generators."""
    if isinstance(problem, str):
        return Text(problem or "1", is_tietze=False, is_list=False)
    if isinstance(problem, Word):
        return _of_words([problem], group, is_list=False)
    if (elements := recognize(problem)) is not None:
        return _of_elements([elements], group, is_list=elements.is_presentation)
    items = _items(problem, group[2])
    if (first := next((item for item in items if isinstance(item, Word)), None)) is not None:
        return _of_words([first._beside(item) for item in items], group, is_list=True)
    if items and recognize(items[0]) is not None:
        return _of_elements([_one_word(item) for item in items], group, is_list=True)
    return _as_text(items, group)


def _of_words(words: list[Word], group: Group, is_list: bool) -> Given:
    joined = Words.joined(words[0]._words, [word._words for word in words[1:]])
    if group[0] is not None or group[1] is not None:
        joined = Words.read(", ".join(joined.parts()), (*group[:3], "auto"), False)
    _check_length(joined.length(), group[2])
    return of_named(joined, is_list)


def _one_word(item: object) -> Elements:
    elements = recognize(item)
    if elements is None or elements.is_presentation:
        raise TypeError(f"{_KINDS}; got a list with {type(item).__name__}")
    return elements


def _of_elements(parts: list[Elements], group: Group, is_list: bool) -> Given:
    generators, rank, max_length, _ = group
    home = parts[0].group
    if all(isinstance(part.group, ReginaGroup) and not part.is_presentation for part in parts):
        home = ReginaGroup(max(rank or 0, *(len(part.group.names()) for part in parts)))
    elif any(part.group != home for part in parts):
        raise ValueError("the words are in different groups")
    names = home.names()
    if rank not in (None, len(names)) or generators is not None and generators.replace(",", " ").split() != names:
        raise ValueError(f"the words have their own generators, {', '.join(names)}: leave out generators and rank")
    words = [word for part in parts for word in part.words]
    _check_length(sum(abs(power) for word in words for _, power in word), max_length)
    lists: list[list[int]] = [[] for _ in words]
    for numbers, word in zip(lists, words, strict=True):
        for number, power in word:
            numbers += [number if power > 0 else -number] * abs(power)
    return Given(Words.of_numbers(len(names), lists), Objects(home, is_list))


def _check_length(letters: int, max_length: int) -> None:
    if letters > max_length:
        raise ValueError(f"the words have more than the limit of {max_length} letters")


def _as_text(items: list[Any], group: Group) -> Text:
    if items and all(isinstance(item, str) for item in items):
        if any(quote in item for item in items for quote in '"#'):
            raise ValueError("a word in a list may hold neither a quote nor a comment")
        return Text("[" + ", ".join(f'"{item}"' for item in items) + "]", is_tietze=False, is_list=True)
    if items and not any(isinstance(item, str) for item in items) and isinstance(items[0], Iterable):
        lists = (_tietze(_items(item, group[2])) for item in items)
        return Text("[" + ",".join(lists) + "]", is_tietze=True, is_list=True)
    return Text(_tietze(items), is_tietze=True, is_list=group[3] == "padded")


def is_structure(value: object) -> bool:
    """Whether iterating would give a table's column names, or the elements of a group or a ring."""
    if type(value).__module__ == "builtins":
        return False
    return (
        is_instance(value, "sage.structure.parent", "Parent")
        or is_instance(value, "sympy.core.basic", "Basic")
        and not is_instance(value, "sympy.core.containers", "Tuple")
        or is_instance(value, "sympy.combinatorics.free_groups", "FreeGroup")
        or hasattr(type(value), "columns")
    )


def _items(sequence: Any, most: int) -> list[Any]:
    if type(sequence) in (list, tuple):
        return list(sequence)
    is_unordered = isinstance(sequence, bytes | bytearray | Mapping | Set)
    if is_unordered or not isinstance(sequence, Iterable) or is_structure(sequence) or recognize(sequence):
        hint = "; pass its fundamental_group()" if hasattr(sequence, "fundamental_group") else ""
        raise TypeError(f"{_KINDS}; got {type(sequence).__name__}{hint}")
    # An iterable may have no end, so each item is looked at as it comes.
    items: list[Any] = []
    for item in sequence:
        if not (hasattr(item, "__index__") or isinstance(item, Iterable) or recognize(item)):
            raise TypeError(f"{_KINDS}; got {type(sequence).__name__} of {type(item).__name__}")
        items.append(item)
        _check_length(len(items), most)
    return items


def _tietze(numbers: list[Any]) -> str:
    try:
        return "[" + ",".join(map(str, map(operator.index, numbers))) + "]"
    except TypeError as error:
        raise TypeError(f"{_KINDS}; {error}") from None


def as_group(generators: Generators, rank: int | None, max_length: int, notation: str) -> Group:
    names = generators if generators is None or isinstance(generators, str) else ",".join(map(str, generators))
    return names, None if rank is None else natural("rank", rank), natural("max_length", max_length), notation


def settings(group: Group, budget: int = DEFAULT_BUDGET, **flags: object) -> str:
    """The flags of a question, as the native module takes them."""
    chosen = {name: value if isinstance(value, str) else bool(value) for name, value in flags.items()}
    return json.dumps({"max_length": group[2], "budget": natural("budget", budget), **chosen})

"""Reads what users pass, and remembers how to answer in kind."""

from __future__ import annotations

import json
import operator
from collections.abc import Iterable, Mapping, Set
from typing import Any, Literal, NamedTuple, TypeAlias

from ._errors import natural, warn
from ._native import DEFAULT_BUDGET, DEFAULT_MAX_LENGTH, Words
from ._systems import Elements, FreeGroup, ReginaGroup, is_instance, recognize, sage_ambient

Problem: TypeAlias = Any
"""A string, a Tietze list, a word or a group of another system, a `Word`, or a list of words."""
Generators: TypeAlias = str | Iterable[str] | None
Notation: TypeAlias = Literal[
    "auto", "letters", "tietze", "padded", "gap", "magma", "sage", "sympy", "regina", "latex", "kbmag"
]


class Group(NamedTuple):
    """The keyword arguments that say how to read. Stored results have them as a plain tuple, some without the last."""

    generators: str | None = None
    rank: int | None = None
    max_length: int = DEFAULT_MAX_LENGTH
    notation: str = "auto"


class Element:
    """A `Word`, as far as reading needs to know one. Words are themselves made by reading."""

    __slots__ = ("_words",)
    _words: Words

    @staticmethod
    def _of(words: Words) -> Any:
        """The `Word` that is the one word of these."""
        raise NotImplementedError

    def _beside(self, word: Any) -> Any:
        """Another word, which is read in the generators of this one."""
        if isinstance(word, Element):
            return word
        words = only_word(read(word, Group(), beside=self._words).as_given())
        return self._of((self._words.align(words, up_to_renaming=False)[1] if words.is_tietze() else words).power(1))


def only_word(words: Words) -> Words:
    if words.count() != 1:
        raise ValueError(f"a Word is one word, not {words.count()}")
    return words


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

    @staticmethod
    def of_string(string: str) -> Text:
        """SnapPy writes the identity as the empty string."""
        return Text(string or "1", is_tietze=False, is_list=False)

    def letter(self, name: str | int) -> Any:
        return int(name) if self.is_tietze else str(name)

    def word(self, spelled: str | list[int]) -> Any:
        """A word of a record, which is a list for Tietze notation, even if that came in a string."""
        return (
            json.dumps(spelled, separators=(",", ":")) if isinstance(spelled, list) and not self.is_tietze else spelled
        )

    def words(self, words: Words) -> Any:
        if not self.is_tietze and not self.is_list:
            return words.text()
        # SnapPy and Regina take the empty string for the identity, and not "1".
        parts = words.values() if self.is_tietze else ["" if part == "1" else part for part in words.parts()]
        return parts if self.is_list else parts[0]


class Objects(NamedTuple):
    """The kind of a problem that came as objects. The work is done on their Tietze lists."""

    group: FreeGroup | Element
    """Another system's group, or for `Word`s the identity with their generators."""
    is_list: bool

    def letter(self, name: str | int) -> Any:
        return self.word([int(name)])

    def word(self, numbers: Any) -> Any:
        if isinstance(self.group, Element):
            return self.group._of(self.group._words.with_numbers([numbers]))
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
            return self.words.named(Words.read("1", Group(self.declared), False).names())
        if isinstance(self.kind, Text) or isinstance(self.kind.group, ReginaGroup):
            return self.words.convert("letters")
        if isinstance(self.kind.group, Element):
            return self.kind.group._words.with_numbers(self.words.numbers())
        return self.words.named(self.kind.group.names())

    def to_print(self) -> Words:
        """The words as a picture or a certificate has them: text in its own notation, and objects in their names."""
        return self.words if isinstance(self.kind, Text) else self.named()

    def generators(self) -> list[Any]:
        return [self.kind.letter(name) for name in self.words.names()]

    def each_word(self) -> list[Any]:
        """The words one by one, in kind."""
        is_strings = isinstance(self.kind, Text) and not self.kind.is_tietze
        return self.words.parts() if is_strings else self.list_of(self.words.values())

    def list_of(self, spelled: Iterable[str | list[int]]) -> list[Any]:
        return [self.kind.word(word) for word in spelled]


class Remembered(NamedTuple):
    """A problem in plain values, which a result keeps in order to work out more when that is asked for."""

    text: Text
    group: Group
    objects: Objects | None = None
    """The problem's kind, if it came as objects. The text is then their Tietze lists."""

    @staticmethod
    def of(given: Given, group: Group) -> Remembered:
        if isinstance(given.kind, Text):
            return Remembered(given.kind, group)
        in_numbers = Group(None, len(given.words.names()), group.max_length, "tietze")
        return Remembered(Text(json.dumps(given.words.numbers()), is_tietze=True, is_list=True), in_numbers, given.kind)

    def given(self) -> Given:
        if self.objects is None:
            return of_text(self.text, self.group)
        return Given(Words.of_numbers(self.group.rank or 0, json.loads(self.text.text)), self.objects)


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


def read_in_silence(problem: Problem, group: Group, is_subgroup: bool = False, beside: Words | None = None) -> Given:
    found = text_or_objects(problem, group)
    if isinstance(found, Text):
        return of_text(found, group, is_subgroup, beside)
    if is_subgroup and (elements := recognize(problem)) is not None and elements.is_presentation:
        warn(_PRESENTATION_AS_SUBGROUP)
    return found


def of_text(text: Text, group: Group, is_subgroup: bool = False, beside: Words | None = None) -> Given:
    return Given(Words.read(text.text, group, is_subgroup, beside), text, group.generators)


def text_or_objects(problem: Problem, group: Group) -> Text | Given:
    """Plain values become text, which is still to be read. Objects know their own generators."""
    if isinstance(problem, str):
        return Text.of_string(problem)
    if isinstance(problem, Element):
        return _of_words([problem], group, is_list=False)
    if (elements := recognize(problem)) is not None:
        return _of_elements([elements], group, is_list=elements.is_presentation)
    items = _items(problem, group.max_length)
    if (first := next((item for item in items if isinstance(item, Element)), None)) is not None:
        return _of_words([first._beside(item) for item in items], group, is_list=True)
    if items and recognize(items[0]) is not None:
        return _of_elements([_one_word(item) for item in items], group, is_list=True)
    return _as_text(items, group)


def _of_words(words: list[Element], group: Group, is_list: bool) -> Given:
    joined = Words.joined(words[0]._words, [word._words for word in words[1:]])
    if group.generators is not None or group.rank is not None:
        joined = Words.read(", ".join(joined.parts()), group._replace(notation="auto"), False)
    check_length(joined.length(), group.max_length)
    return Given(joined.numbered(), Objects(words[0]._of(joined.with_numbers([[]])), is_list))


def _one_word(item: object) -> Elements:
    elements = recognize(item)
    if elements is None or elements.is_presentation:
        raise TypeError(f"{_KINDS}; got a list with {type(item).__name__}")
    return elements


def _of_elements(parts: list[Elements], group: Group, is_list: bool) -> Given:
    generators, rank, max_length = group.generators, group.rank, group.max_length
    home = parts[0].group
    if all(isinstance(part.group, ReginaGroup) and not part.is_presentation for part in parts):
        home = ReginaGroup(max(rank or 0, *(len(part.group.names()) for part in parts)))
    elif any(part.group != home for part in parts):
        raise ValueError("the words are in different groups")
    names = home.names()
    if rank not in (None, len(names)) or generators is not None and generators.replace(",", " ").split() != names:
        raise ValueError(f"the words have their own generators, {', '.join(names)}: leave out generators and rank")
    words = [word for part in parts for word in part.words]
    check_length(sum(abs(power) for word in words for _, power in word), max_length)
    lists: list[list[int]] = [[] for _ in words]
    for numbers, word in zip(lists, words, strict=True):
        for number, power in word:
            numbers += [number if power > 0 else -number] * abs(power)
    return Given(Words.of_numbers(len(names), lists), Objects(home, is_list))


def check_length(letters: int, max_length: int) -> None:
    if letters > max_length:
        raise ValueError(f"the words have more than the limit of {max_length} letters")


def _as_text(items: list[Any], group: Group) -> Text:
    if items and all(isinstance(item, str) for item in items):
        if any(quote in item for item in items for quote in '"#'):
            raise ValueError("a word in a list may hold neither a quote nor a comment")
        return Text("[" + ", ".join(f'"{item}"' for item in items) + "]", is_tietze=False, is_list=True)
    if items and not any(isinstance(item, str) for item in items) and isinstance(items[0], Iterable):
        lists = (_tietze(_items(item, group.max_length)) for item in items)
        return Text("[" + ",".join(lists) + "]", is_tietze=True, is_list=True)
    return Text(_tietze(items), is_tietze=True, is_list=group.notation == "padded")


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
        hint = hint if sage_ambient(sequence) is None else "; pass it to Subgroup"
        raise TypeError(f"{_KINDS}; got {type(sequence).__name__}{hint}")
    # An iterable may have no end, so each item is looked at as it comes.
    items: list[Any] = []
    for item in sequence:
        if not (hasattr(item, "__index__") or isinstance(item, Iterable) or recognize(item)):
            raise TypeError(f"{_KINDS}; got {type(sequence).__name__} of {type(item).__name__}")
        items.append(item)
        check_length(len(items), most)
    return items


def _tietze(numbers: list[Any]) -> str:
    try:
        return "[" + ",".join(map(str, map(operator.index, numbers))) + "]"
    except TypeError as error:
        raise TypeError(f"{_KINDS}; {error}") from None


def as_group(generators: Generators, rank: int | None, max_length: int, notation: str) -> Group:
    names = generators if generators is None or isinstance(generators, str) else ",".join(map(str, generators))
    return Group(names, None if rank is None else natural("rank", rank), natural("max_length", max_length), notation)


def question(command: str, group: Group, budget: int = DEFAULT_BUDGET, **flags: object) -> dict[str, Any]:
    """A command of `wh` with its flags and bounds, as the native module takes them."""
    chosen = {name: value if isinstance(value, str) else bool(value) for name, value in flags.items()}
    return {"command": command, "max_length": group.max_length, "budget": natural("budget", budget), **chosen}

"""Reads what users pass, and remembers how to answer in kind."""

from __future__ import annotations

import json
import operator
from collections.abc import Iterable, Mapping, Set
from typing import Any, Literal, NamedTuple, TypeAlias

from ._errors import natural, warn
from ._native import DEFAULT_BUDGET, DEFAULT_MAX_LENGTH, Pair, Words, as_text
from ._systems import Elements, FreeGroup, ReginaGroup, is_instance, numbers_of, recognize, sage_ambient

Problem: TypeAlias = Any
"""A string, a Tietze list, a word or a group of another system, a `Word`, a list of words, or a `Simplified`."""
Generators: TypeAlias = str | Iterable[str] | None
Notation: TypeAlias = Literal[
    "auto", "letters", "tietze", "padded", "gap", "magma", "sage", "sympy", "regina", "latex", "kbmag"
]


class Group(NamedTuple):
    """The keyword arguments that say how to read. Stored results have them as a plain tuple, some without the last."""

    generators: str | tuple[str, ...] | None = None
    rank: int | None = None
    max_length: int = DEFAULT_MAX_LENGTH
    notation: str = "auto"


class Element:
    """A `Word`, as far as reading needs to know one. Words are themselves made by reading."""

    _words: Words
    _home: FreeGroup | None = None
    """For a word that is another system's too, the group that makes more of its kind."""

    @staticmethod
    def _of(words: Words) -> Any:
        """The `Word` that is the one word of these."""
        raise NotImplementedError

    def _beside(self, word: Any) -> Any:
        """Another word, which is read in the generators of this one."""
        if isinstance(word, Element):
            return word
        words = only_word(read(word, Group(), beside=self._words).words)
        return self._of(Pair(self._words, words).parts()[1] if words.is_tietze() else words)


class Presented:
    """An answer that stands for a presentation."""

    def _as_problem(self) -> str | Elements:
        raise NotImplementedError


def only_word(words: Words) -> Words:
    if words.count() != 1:
        raise ValueError(f"a Word is one word, not {words.count()}")
    return words


_KINDS = (
    "a problem is a string, a list of Tietze numbers, a Word, a word or a finitely presented group of SymPy, Sage, "
    "Regina or SnapPy, or a list of words of one kind"
)

_METHODS_OF_SUBGROUP = ", which has its own methods: H.minimize(), H.equivalent(K), H.is_free_factor, H.basis, H.svg"

_PRESENTATION_AS_SUBGROUP = (
    "this is a presentation, and was read as the subgroup that its relators generate, which is neither the group nor "
    "their normal closure: pass a list of words for a subgroup"
)


class Text(NamedTuple):
    """A string, a Tietze list or a list of those, with tuples for its lists. Stored results refer to this class."""

    text: Any
    is_tietze: bool
    is_list: bool

    @staticmethod
    def of(value: Any, group: Group) -> Text:
        return Text(*as_text(value, group.notation == "padded"))


class Objects(NamedTuple):
    """The kind of a problem that came as objects. Stored results refer to this class."""

    group: FreeGroup | Element
    """Another system's group, or for `Word`s the identity with their generators."""
    is_list: bool

    def word(self, numbers: list[int]) -> Any:
        """The native module calls this for each word and each letter of an answer."""
        if isinstance(self.group, Element):
            return self.group._of(self.group._words.with_numbers([numbers]))
        return self.group.element(numbers)


class Given(NamedTuple):
    """A problem that has been read. Objects have their names, except that Regina's have numbers."""

    words: Words
    kind: Text | Objects
    declared: str | tuple[str, ...] | None = None
    """The names that the caller has declared, which Tietze numbers count."""

    def named(self) -> Words:
        """The words with names for their generators. Numbers get the declared names, or else a, b, ...."""
        return self.words.named(Group(self.declared))

    def to_print(self) -> Words:
        """The words as a picture or a certificate has them: text in its own notation, and objects in names."""
        return self.words if isinstance(self.kind, Text) else self.named()

    def with_words(self, words: Words) -> Given:
        return self._replace(words=words)

    def whole(self) -> Any:
        """The words as the problem came: as one string or word, or as a list."""
        return self.words.whole(self.kind)

    def each_word(self) -> list[Any]:
        return self.words.each(self.kind)

    def generators(self) -> list[Any]:
        return self.words.generators(self.kind)


class Remembered(NamedTuple):
    """A problem in plain values, which a result keeps in order to work out more when that is asked for."""

    text: Text
    group: Group
    objects: Objects | None = None
    """The problem's kind, if it came as objects. The text is then their Tietze lists, or the JSON of those."""

    @staticmethod
    def of(problem: Given | Any, group: Group) -> Remembered:
        """The problem has been read, or is a plain value."""
        if not isinstance(problem, Given):
            return Remembered(Text.of(problem, group), group)
        if isinstance(problem.kind, Text):
            return Remembered(problem.kind, group)
        return Remembered(Text(problem.words.numbers(), is_tietze=True, is_list=True), group, problem.kind)

    def given(self) -> Given:
        if self.objects is None:
            return of_text(self.text, self.group)
        lists, home = (
            json.loads(self.text.text) if isinstance(self.text.text, str) else self.text.text,
            self.objects.group,
        )
        return Given(home._words.with_numbers(lists) if isinstance(home, Element) else home.words(lists), self.objects)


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
    if is_subgroup and found.words.is_presentation():
        warn(_PRESENTATION_AS_SUBGROUP)
    return found


def of_text(text: Text, group: Group, is_subgroup: bool = False, beside: Words | None = None) -> Given:
    return Given(Words.read(text.text, group, is_subgroup, beside), text, group.generators)


def text_or_objects(problem: Problem, group: Group) -> Text | Given:
    """Plain values are still to be read. Objects know their own generators."""
    if isinstance(problem, Presented):
        problem = problem._as_problem()
    if isinstance(problem, str):
        return Text.of(problem, group)
    is_list = not isinstance(problem, Element) and recognize(problem) is None
    items = _items(problem, group.max_length) if is_list else [problem]
    has_plain_words = any(isinstance(item, Element) and item._home is None for item in items)
    if items and recognize(items[0]) is not None and not has_plain_words:
        return _of_elements(items, group, is_list)
    if (first := next((item for item in items if isinstance(item, Element)), None)) is not None:
        return _of_words([first._beside(item) for item in items], group, is_list)
    return Text.of(_plain(items, group), group)


def _of_words(words: list[Element], group: Group, is_list: bool) -> Given:
    joined = Words.joined(words[0]._words, [word._words for word in words[1:]])
    if group.generators is not None or group.rank is not None:
        joined = joined.declared_as(group._replace(notation="auto"))
    check_length(joined.length(), group.max_length)
    return Given(joined, Objects(words[0]._of(joined.with_numbers([[]])), is_list))


def _of_elements(items: list[Any], group: Group, is_list: bool) -> Given:
    parts = []
    for item in items:
        if (part := recognize(item)) is None or is_list and part.is_presentation:
            raise TypeError(f"{_KINDS}; got a list with {type(item).__name__}")
        parts.append(part)
    home, is_presentation = parts[0].group, parts[0].is_presentation
    ranks = [part.group.rank for part in parts if isinstance(part.group, ReginaGroup)]
    if len(ranks) == len(parts) and not is_presentation:
        home = ReginaGroup(max(group.rank or 0, *ranks))
    elif any(part.group != home for part in parts):
        raise ValueError("the words are in different groups")
    syllables = [word for part in parts for word in part.words]
    check_length(sum(abs(power) for word in syllables for _, power in word), group.max_length)
    words = home.words([numbers_of(word) for word in syllables])
    if group.generators is not None or group.rank is not None:
        names, declared = home.names(), Words.read("1", group._replace(notation="auto")).names()
        if len(declared) != len(names) or group.generators is not None and declared != names:
            raise ValueError(f"the words have their own generators, {', '.join(names)}: leave out generators and rank")
    home = next((item._home for item in items if isinstance(item, Element) and item._home), home)
    return Given(words.as_presentation() if is_presentation else words, Objects(home, is_list or is_presentation))


def check_length(letters: int, max_length: int) -> None:
    if letters > max_length:
        raise ValueError(f"the words have more than the limit of {max_length} letters")


def _plain(items: list[Any], group: Group) -> list[Any]:
    """The items as strings, as ints, or as lists of ints."""
    if all(isinstance(item, str) for item in items):
        return items
    are_lists = isinstance(items[0], Iterable) and not any(isinstance(item, str) for item in items)
    lists = [_items(item, group.max_length) for item in items] if are_lists else [items]
    try:
        lists = [list(map(operator.index, numbers)) for numbers in lists]
    except TypeError as error:
        raise TypeError(f"{_KINDS}; {error}") from None
    return lists if are_lists else lists[0]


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
        hint = _METHODS_OF_SUBGROUP if hasattr(type(sequence), "is_free_factor") else hint
        raise TypeError(f"{_KINDS}; got {type(sequence).__name__}{hint}")
    # An iterable may have no end, so each item is looked at as it comes.
    items: list[Any] = []
    for item in sequence:
        if not (hasattr(item, "__index__") or isinstance(item, Iterable) or recognize(item)):
            raise TypeError(f"{_KINDS}; got {type(sequence).__name__} of {type(item).__name__}")
        items.append(item)
        check_length(len(items), most)
    return items


def as_group(generators: Generators, rank: int | None, max_length: int, notation: str) -> Group:
    names = (
        generators if generators is None or isinstance(generators, str) else tuple(str(x).strip() for x in generators)
    )
    return Group(names, None if rank is None else natural("rank", rank), natural("max_length", max_length), notation)


def question(command: str, group: Group, budget: int = DEFAULT_BUDGET, **flags: object) -> dict[str, Any]:
    """A command of `wh` with its flags and bounds, as the native module takes them."""
    chosen = {name: value if isinstance(value, str) else bool(value) for name, value in flags.items()}
    return {"command": command, "max_length": group.max_length, "budget": natural("budget", budget), **chosen}

"""Reads a map of a free group from what users pass, and applies it."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

from . import _native
from ._input import Given, Group, Problem, Text, read
from ._native import DEFAULT_MAX_LENGTH, Words
from ._parts import home_of, of_named
from ._shapes import is_nested, map_nested
from ._structures import as_foreign_map
from ._systems import FreeGroup, ReginaGroup, SageGroup, SympyGroup, recognize
from ._word import Word


class Map(NamedTuple):
    """A map that has been read."""

    native: _native.Map
    home: FreeGroup | None = None
    """The group of SymPy or Sage whose words it came in. The map then names just the generators of that group."""

    @staticmethod
    def at_home(native: _native.Map, home: FreeGroup | None) -> Map:
        """The map with this home, if that is a group of SymPy or Sage that has all the map's generators."""
        if not isinstance(home, SympyGroup | SageGroup):
            return Map(native)
        names, named = home.names(), native.group().names()
        if not set(named) <= set(names):
            return Map(native)
        if named != names:
            native = _native.Map.of_images(native.apply(_basis(len(names)).named(names), DEFAULT_MAX_LENGTH))
        return Map(native, home)


class Mappable(ABC):
    """What is no word but has an image under a map, as a subgroup does."""

    @abstractmethod
    def _image_under(self, native: _native.Map, max_length: int) -> Any:
        """The image, which is of the same class."""


def _basis(rank: int) -> Words:
    return Words.of_numbers(rank, [[number] for number in range(1, rank + 1)])


def map_with(images: Given) -> Map:
    """The map with these images, one for each generator."""
    if isinstance(images.kind, Text) and images.words.is_tietze() and images.declared is None:
        return Map(_in_letters(_native.Map.of_images(images.words)))
    return Map.at_home(_native.Map.of_images(images.named()), home_of(images))


def map_of(generators: list[Any], images: list[Any]) -> Map:
    """The map that a result gives by its generators and their images, which are of any one kind."""
    if any(isinstance(x, int) or str(x).isdigit() for x in generators):
        return read_map(", ".join(f"{x} -> {image}" for x, image in zip(generators, images, strict=True)), Group())
    if all(isinstance(x, str) for x in generators):
        # A result does not say whether its names were declared.
        declared = read_map(images, Group(",".join(generators) or None)).native
        return Map(_native.Map.of_images(declared.images().undeclared()))
    # Regina's words do not know the rank of their group.
    return read_map(images, Group(rank=None if isinstance(generators[0], Word) else len(generators)))


def read_map(images: Any, group: Group) -> Map:
    """Reads a string, a dict of images, the list of all the generators' images, or another system's homomorphism."""
    if (foreign := as_foreign_map(images)) is not None:
        images = foreign.images
    if isinstance(images, Mapping):
        native = read_map(_as_text(images, group), group).native
        return Map.at_home(native, group_of([*images.values(), *images.keys()]))
    if isinstance(images, str | list | tuple) and not images:
        return Map(_native.Map.of_images(_basis(0)))
    if isinstance(images, str):
        native = _native.Map.read(images, group)
        return Map(_in_letters(native, group.generators) if native.group().is_tietze() else native)
    given = read(images, group)
    return Map.at_home(_native.Map.of_images(given.named()), home_of(given))


def group_of(words: Iterable[Any]) -> FreeGroup | None:
    """The group of the first of the words that is SymPy's or Sage's."""
    for word in words:
        elements = recognize(word)
        if elements is not None and isinstance(elements.group, SympyGroup | SageGroup):
            return elements.group
    return None


def _as_text(images: Mapping[Any, Any], group: Group) -> str:
    """A dict of images as a map, with one spelling for each generator."""
    if not images:
        return ""
    words = [
        Word(word, generators=group.generators, notation=group.notation) for pair in images.items() for word in pair
    ]
    parts = Words.joined(words[0]._words, [word._words for word in words[1:]]).parts()
    return ", ".join(f"{x} -> {image}" for x, image in zip(parts[::2], parts[1::2], strict=True))


def _in_letters(native: _native.Map, declared: str | None = None) -> _native.Map:
    """A map in Tietze notation, with the declared names or else a, b, ... for 1, 2, ...."""
    rank = max(map(int, native.group().names()), default=0)
    images = Given(native.apply(_basis(rank), DEFAULT_MAX_LENGTH), Text("", is_tietze=True, is_list=True), declared)
    return _native.Map.of_images(images.named())


def image_under(native: _native.Map, problem: Problem, group: Group) -> Any:
    """The images of the problem's words, which are of the same kind and shape."""
    if isinstance(problem, Mappable):
        return problem._image_under(native, group.max_length)
    if is_nested(problem):
        return map_nested(lambda words: image_under(native, words, group), problem)
    given = read(problem, group, beside=native.group())
    home = home_of(given)
    if isinstance(given.kind, Text) or isinstance(home, ReginaGroup):
        return given.kind.words(native.apply(given.words, group.max_length))
    words = native.apply(given.named(), group.max_length)
    if home is not None and home.names() != words.names():
        raise ValueError(f"the map has generators that are not among the group's, which are {', '.join(home.names())}")
    image = of_named(words, given.kind.is_list, home)
    return image.kind.words(image.words)

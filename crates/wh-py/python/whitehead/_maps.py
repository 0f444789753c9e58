"""Reads a map of a free group from what users pass, and applies it."""

from __future__ import annotations

import json
from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

from . import _native
from ._both import BothKinds
from ._input import Given, Group, Objects, Problem, Text, read
from ._native import DEFAULT_MAX_LENGTH, Words
from ._parts import home_of, of_named
from ._shapes import is_nested, map_nested
from ._structures import as_foreign_map
from ._systems import FreeGroup, ReginaGroup, SageGroup, SympyGroup, recognize
from ._word import Word


class Map(NamedTuple):
    """A map that has been read."""

    native: _native.Map
    home: SympyGroup | SageGroup | None = None
    """The group of SymPy or Sage whose words it came in. The map then names just the generators of that group."""
    target: FreeGroup | None = None
    """For a map between two such groups, the second."""
    relators: tuple[Words, int] | None = None
    """For a map to a group with relators, which shorten the images: its generators and then those, and its rank."""

    @staticmethod
    def at_home(native: _native.Map, home: FreeGroup | None) -> Map:
        """The map with this home, if that is a group of SymPy or Sage that has all the map's generators."""
        home = home.system if isinstance(home, BothKinds) else home
        if not isinstance(home, SympyGroup | SageGroup) or not set(native.group().names()) <= set(home.names()):
            return Map(native)
        if native.group().names() != home.names():
            native = _native.Map.of_images(native.apply(home.words([]).basis(), DEFAULT_MAX_LENGTH))
        return Map(native, home)

    def image_of(self, given: Given, max_length: int) -> Given:
        words, home = self.native.apply(given.words, max_length), home_of(given)
        if self.relators is not None:
            words = _native.shortened(words, *self.relators)
        if isinstance(given.kind, Text) or isinstance(home, ReginaGroup):
            return given.with_words(words)
        if home is None:
            return of_named(words, given.kind.is_list)
        home = self.target or home
        if (at_home := words.by_name_in(home.words([]))) is None:
            raise ValueError(
                f"the map has generators that are not among the group's, which are {', '.join(home.names())}"
            )
        return Given(at_home, Objects(home, given.kind.is_list))


class Mappable(ABC):
    """What is no word but has an image under a map, as a subgroup does."""

    @abstractmethod
    def _image_under(self, phi: Map, max_length: int) -> Any:
        """The image, which is of the same class."""


def map_with(images: Given) -> Map:
    """The map with these images, one for each generator."""
    if isinstance(images.kind, Text):
        return _in_names(_native.Map.of_images(images.words), images.declared)
    return Map.at_home(_native.Map.of_images(images.named()), home_of(images))


def read_with_generators(generators: list[Any], words: list[Any]) -> Given:
    """The generators of a result, and then some of its words, as one tuple. They are of any one kind."""
    if any(isinstance(x, int) or isinstance(x, str) and x.isdigit() for x in generators):
        lists = [json.loads(word) if isinstance(word, str) else word for word in words]
        return read([[int(x)] for x in generators] + lists, Group())
    are_names = generators and isinstance(generators[0], str)
    return read(generators + words, Group(tuple(generators) if are_names else None))


def map_of(generators: list[Any], images: list[Any]) -> Map:
    """The map that a result gives by its generators and their images."""
    if not generators:
        return read_map([], Group())
    pairs = read_with_generators(generators, images)
    # A result does not say whether the names of its strings were declared.
    words = pairs.words.undeclared() if isinstance(pairs.kind, Text) else pairs.words
    return map_with(pairs.with_words(_native.Map.of_pairs(words).images()))


def read_map(images: Any, group: Group) -> Map:
    """Reads a string, a dict of images, the list of all the generators' images, or another system's homomorphism."""
    if (foreign := as_foreign_map(images)) is not None:
        images = foreign.images
    if isinstance(images, str | list | tuple | Mapping) and not images:
        return Map(_native.Map.of_images(Words.of_numbers([], [])))
    if isinstance(images, str):
        return _in_names(_native.Map.read(images, group), group.generators)
    if not isinstance(images, Mapping):
        given = read(images, group)
        return Map.at_home(_native.Map.of_images(given.named()), home_of(given))
    native, home, target = _native.Map.of_pairs(_pairs(images, group)), group_of(images), group_of(images.values())
    return Map.at_home(native, target or home)._replace(target=target if home not in (None, target) else None)


def _pairs(images: Mapping[Any, Any], group: Group) -> Words:
    """The keys and then the values, in one group. A key such as "mu" shows that this is one name."""
    names = [x for x in images if isinstance(x, str) and x.isidentifier()]
    beside, words = Words.of_numbers(names, []) if names else None, []
    for word in [*images, *images.values()]:
        if not isinstance(word, str):
            word = Word([word] if isinstance(word, int) else word, generators=group.generators, notation=group.notation)
        words.append(word)
    return read(words, group, beside=beside).words


def group_of(words: Iterable[Any]) -> FreeGroup | None:
    """The group of the first of the words that is SymPy's or Sage's."""
    for word in words:
        elements = recognize(word)
        if elements is not None and isinstance(elements.group, SympyGroup | SageGroup):
            return elements.group
    return None


def _in_names(native: _native.Map, declared: str | tuple[str, ...] | None) -> Map:
    """The map, with the declared names or else a, b, ... in place of any Tietze numbers 1, 2, ...."""
    if not native.group().is_tietze():
        return Map(native)
    basis = Words.read((), Group(rank=max(map(int, native.group().names()), default=0))).basis()
    return Map(_native.Map.of_images(native.apply(basis, DEFAULT_MAX_LENGTH).named(Group(declared))))


def image_under(phi: Map, problem: Problem, group: Group) -> Any:
    """The images of the problem's words, which are of the same kind and shape."""
    if isinstance(problem, Mappable):
        return problem._image_under(phi, group.max_length)
    if is_nested(problem):
        return map_nested(lambda words: image_under(phi, words, group), problem)
    return phi.image_of(read(problem, group, beside=phi.native.group()), group.max_length).whole()

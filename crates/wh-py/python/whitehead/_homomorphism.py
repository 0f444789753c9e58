"""Maps between two free groups."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from . import _native
from ._input import Generators, Given, Notation, as_group, read
from ._maps import group_of
from ._native import DEFAULT_MAX_LENGTH
from ._parts import home_of
from ._structures import as_foreign_map
from ._systems import ReginaGroup, SnappyGroup
from ._word import Word


@dataclass(frozen=True)
class Homomorphism:
    """The answer of `homomorphism`. As a condition it is true for an isomorphism.

    The generators and words of each side are as that side of the map was given: those of SymPy or Sage, numbers and
    Tietze lists, or else strings.
    """

    domain: list[Any]
    """The basis of the first group."""
    generators: list[Any]
    """The basis of the second group."""
    injective: bool
    surjective: bool
    rank: int
    """The rank of the image."""
    kernel: Any = None
    """If the map is not injective, a word of the domain, other than 1, that goes to 1."""
    images: list[Any] | None = None
    """If the inverse of an isomorphism was asked for, where each of `generators` goes back to."""
    no_witness: str | None = field(default=None, repr=False)
    """If the `kernel` or the `images` cannot be had, why."""

    def __bool__(self) -> bool:
        return self.injective and self.surjective


def homomorphism(
    images: Any,
    *,
    inverse: bool = False,
    generators: Generators = None,
    rank: int | None = None,
    notation: Notation = "auto",
    max_length: int = DEFAULT_MAX_LENGTH,
) -> Homomorphism:
    """Tell whether a map between two free groups is injective and whether it is surjective.

    The map is a string such as "u -> ab, v -> b", a dict from generators to images, the list of the images of the
    generators 1, 2, ..., or a homomorphism of Sage or SymPy. The second group is that of the images, unless
    `generators` or `rank` says more.

    >>> homomorphism("u -> ab, v -> a^2b^2, w -> a^3b^3").injective
    True
    >>> homomorphism({"u": "ab", "v": "b"}, inverse=True).images
    ['uV', 'v']
    """
    group = as_group(generators, rank, max_length, notation)
    if isinstance(images, str):
        return Homomorphism(**_native.homomorphism(images, group, bool(inverse), None))
    if (foreign := as_foreign_map(images)) is not None:
        images = foreign.images
    given = read(list(images.values()) if isinstance(images, Mapping) else images, group)
    keys = list(images) if isinstance(images, Mapping) else list(range(1, given.words.count() + 1))
    domain = _Domain(read(keys, group._replace(generators=None, rank=None))) if group_of(keys) else None
    if any(len(x) != 1 for x in keys if isinstance(x, Word)) or domain and domain.keys.words.length() != len(keys):
        raise ValueError("only a generator can be given an image")
    record = _native.homomorphism(([str(x) for x in keys], given.words), group, bool(inverse), domain)
    if not isinstance(home_of(given), ReginaGroup | SnappyGroup | None):
        record["generators"] = given.generators()
    return Homomorphism(**record)


class _Domain(NamedTuple):
    """The kind of the words in a map's keys, which are generators of SymPy or Sage in any order."""

    keys: Given
    is_list: bool = True

    def word(self, numbers: list[int]) -> Any:
        letters = [number for (number,) in self.keys.words.numbers()]
        in_their_group = [letters[x - 1] if x > 0 else -letters[-x - 1] for x in numbers]
        return self.keys.with_words(self.keys.words.with_numbers([in_their_group])).each_word()[0]

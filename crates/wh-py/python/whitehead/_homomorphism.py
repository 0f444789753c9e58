"""Maps between two free groups."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from . import _native
from ._input import Generators, Group, Notation, as_group, read
from ._maps import group_of
from ._native import DEFAULT_MAX_LENGTH, Words
from ._parts import home_of
from ._structures import as_foreign_map
from ._systems import FreeGroup, SageGroup, SympyGroup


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
        return Homomorphism(**_native.homomorphism(images, group, bool(inverse)))
    if (foreign := as_foreign_map(images)) is not None:
        images = foreign.images
    names = list(images) if isinstance(images, Mapping) else None
    given = read(list(images.values()) if isinstance(images, Mapping) else images, group)
    record = _native.homomorphism(*_as_text(names, given.as_given(), group), bool(inverse))
    _put_into(group_of(names or []), record, ["domain", "kernel", "images"], group.max_length)
    _put_into(home_of(given), record, ["generators"], group.max_length)
    return Homomorphism(**record)


def _put_into(home: FreeGroup | None, record: dict[str, Any], keys: list[str], max_length: int) -> None:
    """Turns the strings under these keys into elements of a group of SymPy or Sage."""
    if not isinstance(home, SympyGroup | SageGroup):
        return
    group = Group(",".join(home.names()) or None, None, max_length)

    def element(text: str) -> Any:
        return home.element(Words.read(text, group, False).numbers()[0])

    for key in keys:
        if key in record:
            record[key] = element(record[key]) if isinstance(record[key], str) else list(map(element, record[key]))


def _as_text(domain: list[Any] | None, words: Words, group: Group) -> tuple[str, Group]:
    """The text of the map with these images, and the group in which to read the images again."""
    names = range(1, words.count() + 1) if domain is None else domain
    text = ", ".join(f"{name} -> {image}" for name, image in zip(names, words.parts(), strict=True))
    if words.is_tietze():
        return text, Group(
            None, group.rank if group.generators is None else len(words.names()), group.max_length, "tietze"
        )
    return text, Group(",".join(words.names()) or None, None, group.max_length)

"""Maps between two free groups."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from . import _native
from ._input import Generators, Group, Notation, as_group, read
from ._native import DEFAULT_MAX_LENGTH


@dataclass(frozen=True)
class Homomorphism:
    """The answer of `homomorphism`. As a condition it is true for an isomorphism.

    Its generators and words are strings, or numbers and Tietze lists where that side of the map was given so.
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

    The map is a string such as "u -> ab, v -> b", a dict from names to images, or the list of the images of the
    generators 1, 2, .... The second group is that of the images, unless `generators` or `rank` says more.

    >>> homomorphism("u -> ab, v -> a^2b^2, w -> a^3b^3").injective
    True
    >>> homomorphism({"u": "ab", "v": "b"}, inverse=True).images
    ['uV', 'v']
    """
    group = as_group(generators, rank, max_length, notation)
    text, group = (images, group) if isinstance(images, str) else _as_text(images, group)
    return Homomorphism(**_native.homomorphism(text, group, bool(inverse)))


def _as_text(images: Any, group: Group) -> tuple[str, Group]:
    """The text of a map that came as a dict or a list, and the group in which to read its images again."""
    is_dict = isinstance(images, Mapping)
    words = read(list(images.values()) if is_dict else images, group).as_given()
    names = list(images) if is_dict else range(1, words.count() + 1)
    text = ", ".join(f"{name} -> {image}" for name, image in zip(names, words.parts(), strict=True))
    if words.is_tietze():
        return text, Group(
            None, group.rank if group.generators is None else len(words.names()), group.max_length, "tietze"
        )
    return text, Group(",".join(words.names()) or None, None, group.max_length)

"""Nested lists and tuples of words, such as the peripheral curves of several cusps."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import Any

from ._systems import recognize


def is_nested(value: Any) -> bool:
    """Whether a list or a tuple holds another that holds words. A Tietze list is a word."""
    return _is_sequence(value) and any(_holds_words(item) for item in value)


def _is_sequence(value: object) -> bool:
    """A word of SymPy is a tuple too, but does not count."""
    return isinstance(value, list | tuple) and recognize(value) is None


def _holds_words(value: Any) -> bool:
    return _is_sequence(value) and not all(hasattr(item, "__index__") for item in value)


def map_nested(images_of: Callable[[list[Any]], list[Any]], nested: Any) -> Any:
    """The images of all the words, found in one call, in the same lists and tuples."""
    # Among Tietze lists an empty list is the identity. Among other words it is a list of none.
    has_tietze_lists = any(_is_sequence(leaf) and leaf for leaf in _leaves(nested, _holds_words))

    def is_container(value: object) -> bool:
        return _holds_words(value) if has_tietze_lists else _is_sequence(value)

    words = list(_leaves(nested, is_container))
    images = images_of(words) if words else []
    if len(images) != len(words):
        raise ValueError("each string in nested lists must be one word")
    return _refilled(nested, is_container, iter(images))


def _leaves(value: Any, is_container: Callable[[object], bool]) -> Iterator[Any]:
    if not is_container(value):
        yield value
        return
    for item in value:
        yield from _leaves(item, is_container)


def _refilled(value: Any, is_container: Callable[[object], bool], leaves: Iterator[Any]) -> Any:
    if not is_container(value):
        return next(leaves)
    items = [_refilled(item, is_container, leaves) for item in value]
    return tuple(items) if isinstance(value, tuple) else items

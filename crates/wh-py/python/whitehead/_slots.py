"""The memory of a `Minimized`. With a dict for each, a batch would spend most of its time on those."""

from __future__ import annotations

import functools
from collections.abc import Callable
from typing import TYPE_CHECKING, Any, NamedTuple, TypeVar

from ._input import Group, Remembered

_FIELDS = ("minimal", "length", "input_length", "generators", "proven", "steps", "reductions")

T = TypeVar("T")
S = TypeVar("S", bound="Slots")


class Method(NamedTuple):
    """How to minimize. Stored results have this as a plain tuple, those of release 0.1.0 with only the first two."""

    algorithm: str
    seed: int
    exact: bool = False
    model: str | None = None
    """The text of the model's file."""


def stored_call(problem: Any, group: Group, method: Method) -> tuple[Any, ...]:
    """The `_call` of a result, whose problem has been read or is a plain value."""
    text, _, objects = Remembered.of(problem, group)
    return text, (*group,), (*method,), *([] if objects is None else [objects])


class Call:
    """Shows a result's `_call`. On the class it is None, which a dataclass takes as the argument's default."""

    def __get__(self, result: Slots | None, owner: type | None = None) -> Any:
        return None if result is None else result._stored_call


class Slots:
    """Holds the fields in slots, but pickles them and shows them to `vars` as an object with a dict does."""

    __slots__ = (*_FIELDS, "_stored_call", "_way", "_kept", "_problem", "_shared", "__weakref__")
    _stored_call: Any

    if not TYPE_CHECKING:

        def __getattr__(self, name: str) -> Any:
            """A batch gives a result only its problem and what it shares with others. These two come from that."""
            if name not in ("generators", "_stored_call"):
                raise AttributeError(f"{type(self).__name__!r} object has no attribute {name!r}", name=name, obj=self)
            generators, group, method = self._shared
            self.__setstate__({"generators": list(generators), "_call": stored_call(self._problem, group, method)})
            return getattr(self, name)

    @property
    def __dict__(self) -> dict[str, Any]:  # type: ignore[override]
        return {name: getattr(self, name) for name in _FIELDS}

    def __getstate__(self) -> dict[str, Any]:
        return {name: getattr(self, name) for name in (*_FIELDS, "_call")} | self._kept_values()

    def __setstate__(self, state: dict[str, Any]) -> None:
        for name, value in state.items():
            if name in (*_FIELDS, "_call"):
                object.__setattr__(self, "_stored_call" if name == "_call" else name, value)
            else:
                self._kept_values()[name] = value

    def _generators_in_common(self) -> list[Any]:
        """The `generators`, as the one list that the results of a batch share, without a copy for this result."""
        shared = getattr(self, "_shared", None)
        generators: list[Any] = self.generators if shared is None else shared[0]  # type: ignore[attr-defined]
        return generators

    def _kept_values(self) -> dict[str, Any]:
        values: dict[str, Any] = getattr(self, "_kept", {})
        object.__setattr__(self, "_kept", values)
        return values


def kept(work_out: Callable[[S], T]) -> Callable[[S], T]:
    """Makes a property that is worked out once."""

    @functools.wraps(work_out)
    def get(result: S) -> T:
        values = result._kept_values()
        if work_out.__name__ not in values:
            values[work_out.__name__] = work_out(result)
        value: T = values[work_out.__name__]
        return value

    return get

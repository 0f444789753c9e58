"""The answers of a batch as a pandas table. It is built column by column, with no object for each row."""

from __future__ import annotations

import dataclasses
import importlib
import operator
from typing import TYPE_CHECKING, Any

from ._slots import Slots

if TYPE_CHECKING:
    from pandas import DataFrame

_ARRAY_TYPES: dict[object, str] = {"int": "int64", "bool": "bool"}
"""A field with one of these annotations goes straight into an array, so pandas need not look at each value."""


class Cell(list[Any]):
    """A list in a table. It hashes and compares as the tuple of its items too, so that rows can be grouped by it.

    Pickled tables refer to this class.
    """

    __slots__ = ()

    def __hash__(self) -> int:  # type: ignore[override]
        return hash(tuple(self))

    def __eq__(self, other: object) -> bool:
        return tuple(self) == other if isinstance(other, tuple) else super().__eq__(other)

    def __ne__(self, other: object) -> bool:
        return not self == other


def table_of(answers: list[Any], column: str, index: Any) -> DataFrame:
    """`column` names the answers that are plain values. The `index` is used if it has a label for each row."""
    pandas = importlib.import_module("pandas")
    table: DataFrame
    if len(set(map(type, answers))) <= 1:
        table = pandas.DataFrame(_columns(answers, column), copy=False)
    else:
        places_by_type: dict[type, list[int]] = {}
        for place, answer in enumerate(answers):
            places_by_type.setdefault(type(answer), []).append(place)
        parts = []
        for places in places_by_type.values():
            parts.append(pandas.DataFrame(_columns([answers[place] for place in places], column), index=places))
        table = pandas.concat(parts).sort_index().reset_index(drop=True)
    if index is not None and len(index) == len(answers):
        table.index = index
    if "error" not in table:
        return table
    return table[[*table.columns.drop("error"), "error"]].convert_dtypes()


def _columns(answers: list[Any], column: str) -> dict[str, Any]:
    """The columns of some answers of one type."""
    if not answers:
        return {}
    if isinstance(answers[0], Exception):
        return {"error": [str(error).partition("\n")[0] for error in answers]}
    if not dataclasses.is_dataclass(answers[0]):
        return {column: _hashable(answers)}
    numpy, columns = importlib.import_module("numpy"), {}
    for field in dataclasses.fields(answers[0]):
        values = map(operator.attrgetter(field.name), answers)
        if field.name == "generators" and isinstance(answers[0], Slots):
            columns[field.name] = [Cell(answer._generators_in_common()) for answer in answers]
        elif field.repr and field.type in _ARRAY_TYPES:
            columns[field.name] = numpy.fromiter(values, _ARRAY_TYPES[field.type], len(answers))
        elif field.repr:
            columns[field.name] = _hashable(list(values))
    return columns


def _hashable(values: list[Any]) -> list[Any]:
    if list not in set(map(type, values)):
        return values
    return [_cell(value) if type(value) is list else value for value in values]


def _cell(items: list[Any]) -> Cell:
    # The items of a list are all of one type.
    return Cell(map(_cell, items) if items and type(items[0]) is list else items)

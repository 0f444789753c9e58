"""The census of orbits."""

from __future__ import annotations

import itertools
import json
import math
from collections.abc import Iterable, Iterator, Mapping
from typing import Any, NamedTuple

from . import _native
from ._errors import as_threads, natural


def _request(
    rank: int, length: int, filling: bool, up_to_inverse: bool, primitivity_rank: int | None, shard: tuple[int, int]
) -> dict[str, Any]:
    number, of = (natural("each part of shard", part) for part in shard)
    return {
        "rank": natural("rank", rank),
        "length": natural("length", length),
        "filling": bool(filling),
        "up_to_inverse": bool(up_to_inverse),
        "primitivity_rank": None if primitivity_rank is None else natural("primitivity_rank", primitivity_rank),
        "shard": (number, of),
    }


class _Counted(NamedTuple):
    count_of_orbits: int
    rows: list[tuple[int | None, int]]
    stored: str
    """The shard's record, in the format in which it is stored."""


def _run(request: dict[str, Any], tally: bool, threads: int | None) -> _Counted:
    return _Counted(*_native.Census(request | {"tally": bool(tally), "count": True}, as_threads(threads)).count())


def _tally(rows: list[tuple[int | None, int]]) -> dict[float, int]:
    return {math.inf if rank is None else rank: count for rank, count in rows}


def iter_census(
    rank: int,
    length: int,
    *,
    filling: bool = False,
    up_to_inverse: bool = False,
    primitivity_rank: int | None = None,
    shard: tuple[int, int] = (1, 1),
    threads: int | None = None,
) -> Iterator[str]:
    """Give what `census` would list one by one, without holding it in memory.

    >>> next(iter_census(2, 12, filling=True))
    'aaaaaaaaaabb'
    """
    request = _request(rank, length, filling, up_to_inverse, primitivity_rank, shard)
    native = _native.Census(request | {"tally": False, "count": False}, as_threads(threads))
    return itertools.chain.from_iterable(iter(native.next_words, []))


def census(
    rank: int,
    length: int,
    *,
    filling: bool = False,
    up_to_inverse: bool = False,
    primitivity_rank: int | None = None,
    shard: tuple[int, int] = (1, 1),
    threads: int | None = None,
) -> list[str]:
    """List the canonical form of each orbit of this minimal length, with those that need fewer generators.

    `filling` keeps the orbits in no proper free factor, `primitivity_rank` those with that rank, and `up_to_inverse`
    counts w and its inverse as one. `shard=(i, n)` gives part i, from 1, of n parts that share nothing and take about
    equally long.

    >>> census(2, 4, filling=True)
    ['aabb', 'abAB']
    """
    flags: dict[str, Any] = {"filling": filling, "up_to_inverse": up_to_inverse, "primitivity_rank": primitivity_rank}
    return list(iter_census(rank, length, shard=shard, threads=threads, **flags))


def census_count(
    rank: int,
    length: int,
    *,
    filling: bool = False,
    up_to_inverse: bool = False,
    primitivity_rank: int | None = None,
    shard: tuple[int, int] = (1, 1),
    threads: int | None = None,
) -> int:
    """Count what `census` would list, in constant memory.

    >>> census_count(2, 10)
    340
    """
    request = _request(rank, length, filling, up_to_inverse, primitivity_rank, shard)
    return _run(request, False, threads).count_of_orbits


def census_tally(
    rank: int,
    length: int,
    *,
    filling: bool = False,
    up_to_inverse: bool = False,
    primitivity_rank: int | None = None,
    shard: tuple[int, int] = (1, 1),
    threads: int | None = None,
) -> dict[float, int]:
    """Count how many of the orbits have each primitivity rank. That of the primitive orbit is `math.inf`.

    >>> census_tally(3, 10, filling=True, up_to_inverse=True)
    {2: 7, 3: 515}
    """
    request = _request(rank, length, filling, up_to_inverse, primitivity_rank, shard)
    return _tally(_run(request, True, threads).rows)


def census_record(
    rank: int,
    length: int,
    *,
    filling: bool = False,
    up_to_inverse: bool = False,
    primitivity_rank: int | None = None,
    shard: tuple[int, int] = (1, 1),
    threads: int | None = None,
    tally: bool = False,
) -> dict[str, Any]:
    """Count one shard, in the record of `wh census --record`, for `census_total` or `wh total`."""
    request = _request(rank, length, filling, up_to_inverse, primitivity_rank, shard)
    return dict(json.loads(_run(request, tally, threads).stored))


def census_total(records: Iterable[Mapping[str, Any] | str]) -> int | dict[float, int]:
    """Add up the records of a census's shards, and their tallies if they have them.

    Raises `ValueError` if a shard is missing, is there twice, or belongs to another census.

    >>> census_total(census_record(2, 10, shard=(i, 3)) for i in (1, 2, 3))
    340
    """
    lines = [record if isinstance(record, str) else json.dumps(dict(record)) for record in records]
    count, rows = _native.census_total(lines)
    return count if rows is None else _tally(rows)

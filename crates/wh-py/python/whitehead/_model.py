"""The classifier WMIN of Myasnikov and Haralick, and the random words that it is tried on."""

from __future__ import annotations

import os
from dataclasses import dataclass, field
from pathlib import Path

from . import _native
from ._errors import natural
from ._input import Generators, Notation, Problem, as_group, read
from ._native import DEFAULT_MAX_LENGTH


@dataclass(frozen=True)
class Model:
    """WMIN and the Nielsen centroids of one rank, as `cargo xtask train` writes them and `wh --model` reads them.

    >>> Model.train(3, alpha=0.05).rank
    3
    """

    json: str = field(repr=False)
    """The text of the model's file."""
    rank: int = field(init=False)

    def __post_init__(self) -> None:
        vars(self)["rank"] = _native.Model(self.json).rank()

    @classmethod
    def train(cls, rank: int, *, alpha: float | None = None, seed: int = 0) -> Model:
        """Train a model that takes a share `alpha` of the random words for not minimal."""
        share = None if alpha is None else float(alpha)
        return cls(_native.Model.train(natural("rank", rank), share, natural("seed", seed, most=2**64 - 1)))

    @classmethod
    def load(cls, path: str | os.PathLike[str]) -> Model:
        """Read a model's file."""
        return cls(Path(path).read_text(encoding="utf-8"))

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write the model's file."""
        Path(path).write_text(self.json, encoding="utf-8")


def rank_under(model: Model | None, rank: int | None) -> int | None:
    """A model declares its rank."""
    if model is None:
        return rank
    if rank not in (None, model.rank):
        raise ValueError(f"the rank is {rank}, but the model has rank {model.rank}")
    return model.rank


@dataclass(frozen=True)
class Verdict:
    """WMIN's guess."""

    minimal: bool
    distance: float
    threshold: float
    too_short: bool
    """Whether the word is too short to judge. It then counts as not minimal."""


def classify(
    word: Problem,
    *,
    generators: Generators = None,
    rank: int | None = None,
    notation: Notation = "auto",
    model: Model | None = None,
    max_length: int = DEFAULT_MAX_LENGTH,
) -> Verdict:
    """Guess whether a word is minimal, by the model or else by the standard one of its rank. `info` is exact.

    >>> classify(random_words(3, 500, moves=5)[0]).minimal
    False
    """
    given = read(word, as_group(generators, rank_under(model, rank), max_length, notation))
    return Verdict(**_native.classify(given.words, None if model is None else _native.Model(model.json)))


def random_words(
    rank: int,
    length: int,
    count: int = 1,
    *,
    primitive: bool = False,
    moves: int = 0,
    seed: int = 0,
    max_length: int = DEFAULT_MAX_LENGTH,
) -> list[str]:
    """Draw the cyclically reduced words that `wh random` prints.

    With `primitive`, a generator is lengthened to at least `length`. Each word is then disguised by `moves` random
    Whitehead moves that lengthen it.

    >>> [len(word) for word in random_words(3, 20, 2)]
    [20, 20]
    """
    numbers = {"rank": rank, "length": length, "moves": moves, "max_length": max_length}
    source = {name: natural(name, number) for name, number in numbers.items()}
    source |= {"seed": natural("seed", seed, most=2**64 - 1), "primitive": bool(primitive)}
    return _native.random_words(source, natural("count", count))

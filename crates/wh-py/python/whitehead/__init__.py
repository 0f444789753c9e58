"""Whitehead minimization, the Automorphism Problem and subgroups in free groups.

A *problem* is a word or an ordered tuple of words, and each answer is of the same kind:

- a string in the notation of GAP, SnapPy, Sage, Magma, Regina or SymPy, such as "abAB", "f1^2*f2" or "< a, b | a^2 >";
- a Tietze list, such as [1, 2, -1, -2];
- a `Word`, or a word of SymPy, Sage or Regina;
- a list of words of one of those kinds;
- a finitely presented group of SymPy, Sage, Regina or SnapPy, which stands for the list of its relators;
- a `Simplified`, which stands for its `presentation`.

The generators are those of the words' own group, or else those that occur, unless `generators` names them or `rank`
counts them. `notation` names the program whose rules to read by. A problem may have `max_length` letters after
expanding its powers. Bad input raises `ValueError` or `TypeError`, and a doubtful reading gives a `ReadingWarning`. The
work runs without the GIL, and Ctrl-C stops it.
"""

from ._automorphism import Automorphism, Move, apply
from ._batch import Results
from ._census import census, census_count, census_record, census_tally, census_total, iter_census
from ._describe import Info, basis, convert, info, is_primitive, is_primitive_many
from ._errors import ReadingWarning, Undecided
from ._geometric import Geometric, geometric, geometric_many
from ._graph import Graph, graph
from ._homomorphism import Homomorphism, homomorphism
from ._minimize import Minimized, Verification, minimize, minimize_many, verify
from ._model import Model, Verdict, classify, random_words
from ._native import VERSION as __version__
from ._orbits import Equivalence, canonical, canonical_many, equivalent, stabilizer
from ._primitivity import CriticalSubgroup, PrimitivityRank, primitivity_rank, primitivity_rank_many
from ._simplify import Simplified, simplify, simplify_many
from ._subgroup import MinimizedSubgroup, Subgroup
from ._trivialize import Trivialization, trivialize, trivialize_many
from ._word import Word

__all__ = [
    "Automorphism",
    "CriticalSubgroup",
    "Equivalence",
    "Geometric",
    "Graph",
    "Homomorphism",
    "Info",
    "Minimized",
    "MinimizedSubgroup",
    "Model",
    "Move",
    "PrimitivityRank",
    "ReadingWarning",
    "Results",
    "Simplified",
    "Subgroup",
    "Trivialization",
    "Undecided",
    "Verdict",
    "Verification",
    "Word",
    "__version__",
    "apply",
    "basis",
    "canonical",
    "canonical_many",
    "census",
    "census_count",
    "census_record",
    "census_tally",
    "census_total",
    "classify",
    "convert",
    "equivalent",
    "geometric",
    "geometric_many",
    "graph",
    "homomorphism",
    "info",
    "is_primitive",
    "is_primitive_many",
    "iter_census",
    "minimize",
    "minimize_many",
    "primitivity_rank",
    "primitivity_rank_many",
    "random_words",
    "simplify",
    "simplify_many",
    "stabilizer",
    "trivialize",
    "trivialize_many",
    "verify",
]

# Pickles name a class by its module, which should be the public one.
for _name in __all__:
    if isinstance(globals()[_name], type):
        globals()[_name].__module__ = __name__

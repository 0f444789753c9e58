"""Objects go in as objects, and each result can be the next question."""

import ast
import copy
import graphlib
import pickle
import subprocess
import sys
import warnings
from pathlib import Path

import pytest
import regina
import snappy
from sympy import Symbol
from sympy.combinatorics.fp_groups import FpGroup
from sympy.combinatorics.free_groups import FreeGroup, free_group
from sympy.combinatorics.homomorphisms import homomorphism

import whitehead as w
from whitehead import Automorphism, Subgroup, Word

F, x, y, z = free_group("x, y, z")


@pytest.fixture(autouse=True)
def _no_warnings():
    with warnings.catch_warnings():
        warnings.simplefilter("error", w.ReadingWarning)
        yield


def test_a_map_of_tietze_lists_is_never_text():
    relators = [[i, i + 1, -(i + 2)] for i in range(1, 11)]
    result = w.simplify(relators)
    assert [result([i]) for i in range(1, 13)] == result.images and result(relators) == [[]] * 10


def test_groups_of_different_ranks_get_the_warning_of_their_texts():
    smaller, a, _ = free_group("x, y")
    pairs = [
        (FpGroup(smaller, [a**2]), FpGroup(F, [x**2])),
        (regina.GroupPresentation(2, ["aa"]), regina.GroupPresentation(3, ["aa"])),
        (snappy.Manifold("m004").fundamental_group(), "< a, b, c | aaabABBAb >"),
        ("< x, y | x^2 >", FpGroup(F, [x**2])),
    ]
    for pair in pairs:
        with pytest.warns(w.ReadingWarning, match="have 2 and 3 generators|have 3 and 2"):
            assert w.equivalent(*pair)


def test_two_presentations_in_other_names_are_mapped_onto_each_other():
    phi = w.equivalent("< a, b | aa >", "< x, y | y^2 >").automorphism
    assert phi(["a", "b"]) == ["y", "x"]


def test_the_names_of_objects_are_not_parsed():
    _, alpha, beta = free_group("alpha, beta")
    assert Automorphism({alpha: alpha * beta}).images == [alpha * beta, beta]
    assert Automorphism({"mu": "mu*la", "la": "mu"})("la") == "mu"
    u, v = FreeGroup([Symbol("a b"), Symbol("c,d")]).generators
    assert Automorphism({u: u * v})(u) == u * v and w.minimize(u * v**3, generators=["a b", "c,d"]).length == 1
    assert w.homomorphism({v: x, u: x * y}, inverse=False).domain == [v, u]
    assert w.homomorphism({v: u, u: u * v}, inverse=True).images == [v, v**-1 * u]
    assert pickle.loads(pickle.dumps(Subgroup([u**2, v]))).generators == [u**2, v]


def test_a_homomorphism_between_two_groups_is_applied():
    domain, u, v = free_group("u, v")
    for phi in homomorphism(domain, F, [u, v], [x * y, z**2]), {u: x * y, v: z**2}:
        assert w.apply(phi, u * v**-1) == x * y * z**-2
        assert w.apply(phi, Subgroup([u**2])).basis == [(x * y) ** 2]
    with pytest.raises(ValueError, match="not among"):
        w.apply({u: x}, u * v)


def test_more_arithmetic_of_words():
    assert [Word([1, 1, 2, -1, 3]).exponent_sum(letter) for letter in (1, -1, 2, 4, "c", Word("B"))] == [
        1,
        -1,
        1,
        0,
        1,
        -1,
    ]
    assert Word("abc") * "C" == "a" * Word("b") == Word("abc") / "c" == Word("ab")
    assert [Word(word).root() for word in ("cababC", "aab", "")] == [Word("cabC"), Word("aab"), Word()]
    assert Word("abb").is_conjugate("cbabC") and not Word("abb").is_conjugate("BBA")
    with pytest.raises(ValueError, match="no generator"):
        Word("ab").exponent_sum(Word("ab"))


def test_a_function_that_refuses_a_subgroup_points_to_its_methods():
    with pytest.raises(TypeError, match=r"H\.minimize\(\)"):
        w.minimize(Subgroup("aa"))


def test_each_row_of_a_table_has_its_own_list():
    table = w.minimize_many(["abb", "aab"]).table()
    table["generators"][0].append("c")
    assert table["generators"][1] == ["a", "b"]


def test_a_batch_keeps_the_lists_as_they_were():
    problems = [["abb", "b"], [[1, 2, 2]]]
    results = w.minimize_many(problems)
    problems[0].clear()
    problems[1][0].clear()
    assert [result.images for result in copy.deepcopy(results)] == [["aBB", "b"], [[1, -2, -2], [2]]]


@pytest.mark.parametrize(
    ("group", "kind"),
    [
        (FpGroup(F, [x * y, y**3]), FpGroup),
        (regina.GroupPresentation(3, ["a", "ccc"]), regina.GroupPresentation),
        ("< a, b, c | ab, bbb >", str),
        ([Word("mu", generators="mu, la, nu"), Word("nu^3", generators="mu, la, nu")], str),
        ([[7, 9], [9, 9, 9], [30, -30]], str),
    ],
    ids=["SymPy", "Regina", "text", "Words", "Tietze"],
)
def test_a_simplified_group_keeps_its_free_generators(group, kind):
    result = w.simplify(group)
    assert isinstance(result.presentation, kind)
    for problem in result, result.presentation:
        assert (w.info(problem).rank, w.info(problem).powers) == (2, [3]) and w.geometric(problem)
    assert w.equivalent(result, result.presentation) and w.minimize_many([result])[0].length == 3
    assert w.info(w.convert(result)).rank == 2


def test_a_trivial_group_is_a_group_too():
    assert w.simplify(FpGroup(F, [x, y, z])).presentation.generators == ()
    assert w.simplify(regina.GroupPresentation(1, ["a"])).presentation.countGenerators() == 0
    assert w.info(w.simplify("ab, b")).rank == 0


def test_a_curve_follows_into_the_new_presentation_of_regina():
    result = w.simplify(regina.GroupPresentation(3, ["a", "cc"]))
    filled = result.presentation
    filled.addRelation(result(regina.GroupExpression("b^5")))
    assert str(filled.abelianisation()) == "Z_10"


def test_a_group_is_converted_to_a_group():
    assert w.convert(FpGroup(F, [x**2])) == "< x, y, z | xx >"
    assert w.convert(regina.GroupPresentation(3, ["aa"]), "magma") == "Group< a, b, c | a^2 >"


@pytest.mark.parametrize(
    "call",
    [
        "w.minimize(squares)",
        "w.geometric(squares)",
        "w.graph(squares)",
        "w.simplify([[i, i, i + 1, i + 1] for i in range(1, 10000)])",
        "w.geometric(squares[:80]).svg and [w.geometric(squares[:80]).svg for _ in range(10**4)]",
    ],
)
def test_no_core_stays_busy_after_ctrl_c(call):
    program = f"""
import signal, time, whitehead as w
squares = [i for i in range(1, 10001) for _ in "ab"]
signal.signal(signal.SIGALRM, signal.default_int_handler)
signal.setitimer(signal.ITIMER_REAL, 0.5)
try:
    {call}
except KeyboardInterrupt:
    time.sleep(1)
    before = time.process_time()
    time.sleep(0.5)
    print(time.process_time() - before < 0.1)
"""
    assert subprocess.check_output([sys.executable, "-c", program], text=True, timeout=60) == "True\n"


def test_no_modules_import_each_other_in_a_circle():
    imports = {}
    for path in Path(w.__file__).parent.glob("_*.py*"):
        nodes = [node for node in ast.walk(ast.parse(path.read_text())) if isinstance(node, ast.ImportFrom)]
        imports[path.stem] = {node.module or node.names[0].name for node in nodes if node.level}
    assert len(list(graphlib.TopologicalSorter(imports).static_order())) > 20

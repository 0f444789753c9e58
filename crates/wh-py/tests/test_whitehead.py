import doctest
import multiprocessing
import pickle
import signal
import subprocess
import sys
import threading
import time
from pathlib import Path
from xml.etree import ElementTree

import pytest

import whitehead


def substitute(word, generators, images):
    """Plain substitution on Tietze lists."""
    table = dict(zip(generators, images, strict=True))
    result = []
    for x in word:
        for y in table[x] if x > 0 else [-y for y in reversed(table[-x])]:
            if result and result[-1] == -y:
                result.pop()
            else:
                result.append(y)
    return result


@pytest.mark.parametrize(
    ("problem", "minimal"),
    [
        ("abbb", "a"),
        ("", "1"),
        ("x**2*y**2*x**2*y**2*y**4*y**-4", "x**2*y**2*x**2*y**2"),
        ("< a b | a b^3, b^2 >", "< a b | a, b^2 >"),
        ("[1, 2, 2]", "[1]"),
        ([1, 2, 2], [1]),
        ((5, -9, -9), [5]),
        ([], []),
        (["abb", "bb", ""], ["a", "bb", ""]),
        (["abb"], ["a"]),
        ([[1, 2, 2], (2, 2), []], [[1], [2, 2], []]),
    ],
)
def test_answers_come_in_kind(problem, minimal):
    assert whitehead.minimize(problem).minimal == minimal


def test_images_take_the_word_to_the_minimum():
    word = [3, 1, 2, 3, 1, 2, 3, 2, 2, -3]
    for algorithm in "mincut", "hdwr", "hpwr", "wr", "swr":
        result = whitehead.minimize(word, algorithm=algorithm, rank=4)
        assert (result.length, result.proven) == (4, algorithm not in ("hpwr", "swr"))
        assert substitute(word, result.generators, result.images) == result.minimal
        assert len(result.moves) == result.reductions


def test_a_doubtful_reading_warns_at_the_callers_line():
    with pytest.warns(whitehead.ReadingWarning, match="notation=.magma.") as caught:
        assert whitehead.minimize("(a,b,c)").length == 3
    assert caught[0].filename == __file__
    assert whitehead.minimize("(a,b,c)", notation="magma").input_length == 10
    assert whitehead.minimize([1, 2, 0, 2, 0, 0], notation="padded").minimal == [[1], [2]]


def test_equivalence():
    u, v = [1, 1, 2, 2, 3, 3], [1, 1, 2, 3, -2, -3]
    answer = whitehead.equivalent(u, v)
    assert answer and substitute(u, answer.generators, answer.images) == v
    assert not whitehead.equivalent("aabb", [1, 2, -1, -2])
    assert whitehead.canonical(["aB", "b", "a"]) == whitehead.canonical(["a", "b", "ab"])
    with pytest.raises(whitehead.Undecided, match="budget of 10"):
        whitehead.canonical("aabbccddeeffggg", budget=10)


def test_shards_add_up():
    parts = [whitehead.census(3, 8, shard=(i, 3)) for i in (1, 2, 3)]
    assert sorted(word for part in parts for word in part) == sorted(whitehead.census(3, 8))
    assert whitehead.census_count(3, 8) == 63


def test_results_pickle():
    for result in whitehead.minimize("abbb"), whitehead.equivalent("ab", "a"), whitehead.graph("abAB"):
        assert pickle.loads(pickle.dumps(result)) == result
    assert pickle.loads(pickle.dumps(whitehead.minimize("abbb"))).images == ["aBBB", "b"]


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: whitehead.minimize("ab?"), r"column 3: unexpected '\?'"),
        (lambda: whitehead.minimize([1, 0]), "0 is no generator"),
        (lambda: whitehead.minimize(["a,b"]), "unexpected ','"),
        (lambda: whitehead.minimize("[a,b]"), "commutator or a list"),
        (lambda: whitehead.minimize("a^99999999999"), "limit"),
        (lambda: whitehead.minimize("a", rank=-1), "rank must be"),
        (lambda: whitehead.minimize("a", rank=10**6), "at most 10000"),
        (lambda: whitehead.minimize("a", algorithm="best"), "no algorithm 'best'"),
        (lambda: whitehead.minimize("a, b", algorithm="wr"), "use mincut"),
        (lambda: whitehead.minimize("ab^9", max_length=10).images, "limit of 10"),
        (lambda: whitehead.minimize_many(["a", "?"]), r"problems\[1\]: column 1"),
        (lambda: whitehead.census(2, 5, shard=(0, 2)), "no shard 0/2"),
    ],
)
def test_bad_input_raises_our_message(call, message):
    with pytest.raises(ValueError, match=message):
        call()


@pytest.mark.parametrize("problem", [None, 5, b"ab", {1, 2}, [1.5], ["a", [1]], [[1], "a"], [[[1]]]])
def test_other_types_are_refused(problem):
    with pytest.raises(TypeError, match="a problem is a string"):
        whitehead.minimize(problem)


def test_a_bad_problem_need_not_lose_the_others():
    first, error, last = whitehead.minimize_many(["aab", "?", [1, 1]], return_errors=True)
    assert (first.length, type(error), last.minimal) == (1, ValueError, [1, 1])


def test_declared_generators():
    assert whitehead.minimize("mu*lam^2", generators=["mu", "lam", "t"]).images == ["mu*lam^-2", "lam", "t"]


def test_a_graph_draws_in_a_notebook():
    picture = ElementTree.fromstring(whitehead.graph("x*y^3")._repr_svg_())
    assert {"x", "x^-1", "y", "y^-1"} <= {text.text for text in picture.findall("{*}text")}


def test_other_threads_run_during_the_work():
    worker = threading.Thread(target=whitehead.census_count, args=(2, 17), kwargs={"threads": 1})
    worker.start()
    turns = 0
    while worker.is_alive():
        turns += 1
        time.sleep(0.001)
    assert turns > 10


@pytest.mark.skipif(sys.platform == "win32", reason="needs signals")
@pytest.mark.parametrize(
    "call",
    [
        "census_count(4, 15)",
        "primitivity_rank(whitehead.random_words(6, 400)[0], budget=10**15)",
        "stabilizer('aabbccddeeffgghh', budget=10**15)",
        "census_count(2, 40)",
        "minimize('aabbccddeeffgghhiijjkkll' * 20, algorithm='wr')",
        "minimize_many(['aabbccddeeffgghhiijj'] * 100000, algorithm='hdwr')",
        "canonical('aabbccddeeffgghhiijjkklll', budget=10**12)",
    ],
)
def test_ctrl_c_stops_long_work(call):
    handler = "import signal; signal.signal(signal.SIGINT, signal.default_int_handler)"
    program = f"{handler}; import whitehead; print(flush=True); whitehead.{call}"
    with subprocess.Popen([sys.executable, "-c", program], stdout=subprocess.PIPE, stderr=subprocess.PIPE) as child:
        try:
            child.stdout.readline()
            time.sleep(0.5)
            child.send_signal(signal.SIGINT)
            assert b"KeyboardInterrupt" in child.communicate(timeout=60)[1]
        finally:
            child.kill()


@pytest.mark.skipif(sys.platform != "linux", reason="needs fork")
def test_a_forked_process_has_threads_too():
    assert whitehead.census_count(2, 10) == 340
    with multiprocessing.get_context("fork").Pool(1) as pool:
        assert pool.apply_async(whitehead.census_count, (2, 10)).get(timeout=60) == 340


def test_the_examples_in_the_docs():
    finder, runner = doctest.DocTestFinder(), doctest.DocTestRunner()
    for function in filter(callable, map(vars(whitehead).get, whitehead.__all__)):
        for test in finder.find(function, module=False, globs=dict(vars(whitehead))):
            runner.run(test)
    assert runner.tries > 30 and runner.failures == 0
    root = Path(__file__).parents[1]
    for page in root / "README.md", *(root / "../../docs").glob("*.md"):
        assert doctest.testfile(str(page), module_relative=False, encoding="utf-8").failed == 0

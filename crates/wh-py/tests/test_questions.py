"""The parts of a question are read in one free group."""

import operator
import pickle
import random
import warnings

import pytest
import regina
import snappy
from sympy.combinatorics.free_groups import free_group

import whitehead as w
from naive import substituted


@pytest.fixture(autouse=True)
def warnings_are_errors():
    with warnings.catch_warnings():
        warnings.simplefilter("error", w.ReadingWarning)
        yield


def test_an_object_reads_its_arguments_in_its_own_names():
    _, x, y = free_group("x, y")
    declared = w.Subgroup(["mu", "la^2"], generators="mu,la")
    assert [1] in w.Subgroup([[1], [27]]) and w.Word([1]) * w.Word([27]) == w.Word([1, 27])
    assert [1, 2] in w.Subgroup(["x", "y"], generators="x,y")
    assert "x" in w.Subgroup([[2]], generators="y,x")
    for h in declared, pickle.loads(pickle.dumps(declared)):
        assert "mu" in h and "la" not in h and h.product([2, 2, 1]) == [2, 1]
    assert w.minimize(x * y * y).automorphism([1, 2, 2]) == [1]
    assert w.minimize([1, 2, 2], generators="s,t").automorphism("stt") == "s"
    assert w.Automorphism({"mu": "mu*la"}, generators="mu,la")("mu^2") == "mu*la*mu*la"
    assert str(w.Word("mu", generators="mu,la").conjugate("la")) == "la^-1*mu*la"
    assert w.equivalent("mu*la^2", "< mu, la | mu >")


def test_words_from_pickles_keep_their_own_generators():
    a, b = pickle.loads(pickle.dumps([w.Word("a"), w.Word("c")]))
    assert (a * b).tietze() == [1, 3]
    assert str(w.Word("x", generators="x,y") * w.Word("z", generators="y,z")) == "xz"


def test_the_relators_of_a_cover_are_in_the_subgroup_that_they_generate():
    group = snappy.Manifold("m004").covers(30, cover_type="cyclic")[0].fundamental_group(False)
    assert group.num_generators() > 26
    for given in group.relators(), group.relators(as_int_list=True):
        h = w.Subgroup(given)
        assert all(word in h for word in group.relators() + group.relators(as_int_list=True))


@pytest.mark.parametrize(
    "ask",
    [
        lambda: "F.1" in w.Subgroup("f1, f2"),
        lambda: w.Subgroup("f1") & w.Subgroup("F.1"),
        lambda: w.apply("a -> ab", "x*y"),
        lambda: w.Word("f1") * w.Word("F.1"),
        lambda: w.Subgroup("< a, b | aa >"),
        lambda: w.Subgroup(snappy.Manifold("m004").fundamental_group()),
        lambda: w.convert("g1 g2", "tietze"),
    ],
)
def test_a_doubt_between_two_parts_is_a_warning(ask):
    with pytest.warns(w.ReadingWarning):
        ask()


def test_a_map_between_two_groups():
    _, x, y, z = free_group("x, y, z")
    kernel = w.Word(w.homomorphism("u -> aa, v -> aaa").kernel)
    assert len(kernel) > 0 and 2 * kernel.exponent_sum("u") + 3 * kernel.exponent_sum("v") == 0
    assert w.homomorphism([[1, 2], [2]], inverse=True).images == [[1, -2], [2]]
    into_rank_three = w.homomorphism({"u": x * y, "v": y})
    assert into_rank_three.injective and not into_rank_three and into_rank_three.generators == [x, y, z]


def spellings(rank):
    """Functions that spell a Tietze list."""
    group, *symbols = free_group(",".join(f"t{i}" for i in range(rank)))

    def text(name, joint):
        return lambda word: joint.join(name(abs(x)) + ("" if x > 0 else "^-1") for x in word) or "1"

    def in_sympy(word):
        product = group.identity
        for x in word:
            product *= symbols[abs(x) - 1] ** (1 if x > 0 else -1)
        return product

    def in_regina(word):
        return regina.GroupExpression(text(lambda i: f"g{i - 1}", " ")(word) if word else "")

    ways = [list, list, w.Word, in_sympy, in_regina]
    ways += [text(lambda i: f"f{i}", "*"), text(lambda i: f"F.{i}", " * "), text(lambda i: f"g{i - 1}", " ")]
    return ways + ([text(lambda i: "abcde"[i - 1], " ")] if rank <= 5 else [])


def in_silence(ask, *parts):
    """The answer, or None after a warning or a refusal."""
    try:
        return ask(*parts)
    except (w.ReadingWarning, ValueError):
        return None


def are_equivalent(u, v):
    return bool(w.equivalent(u, v))


@pytest.mark.parametrize("rank", [2, 5, 30])
def test_no_spelling_gives_another_answer_in_silence(rank):
    rng, ways, silent = random.Random(rank), spellings(rank), 0

    def word():
        letters = [rng.choice([1, 2, rank // 2, rank]) * rng.choice([1, -1]) for _ in range(rng.randint(1, 4))]
        return substituted(letters, [[x] for x in range(1, rank + 1)]) or [1]

    for _ in range(500):
        first, second = rng.choice(ways), rng.choice(ways)
        words, others, element = [word(), word()], [word(), word()], word()
        images = [word() for _ in range(rank)]
        h, k = w.Subgroup(words, rank=rank), w.Subgroup(others, rank=rank)
        spelled_h, spelled_k = w.Subgroup([first(u) for u in words]), w.Subgroup([second(u) for u in others])
        phi = ", ".join(f"{first([x])} -> {first(u)}" for x, u in enumerate(images, 1))
        for answer, expected in [
            (in_silence(operator.contains, spelled_h, second(element)), element in h),
            (in_silence(operator.contains, spelled_h, second(words[0] + words[1])), True),
            (in_silence(lambda h, k: (h & k).rank, spelled_h, spelled_k), (h & k).rank),
            (in_silence(are_equivalent, first(words[0]), second(element)), are_equivalent(words[0], element)),
            (in_silence(w.apply, phi, element), substituted(element, images)),
        ]:
            assert answer in (None, expected), (first(words[0]), second(element), words, others)
            silent += answer is not None
    assert silent > 1200

"""Word, Automorphism and Subgroup."""

import copy
import pickle
import random
from xml.etree import ElementTree

import pytest
from IPython.lib.pretty import pretty

import whitehead
from naive import inverse, random_word, reduced, substituted
from whitehead import Automorphism, Subgroup, Word


def random_images(rng, rank):
    images = [[x] for x in range(1, rank + 1)]
    for _ in range(6):
        i, j = rng.sample(range(rank), 2)
        images[i] = reduced(rng.choice([images[i] + images[j], inverse(images[i] + images[j])]))
    return images


def test_arithmetic_is_that_of_lists():
    rng = random.Random(1)
    for _ in range(200):
        u, v, k = random_word(rng, 4, 6), random_word(rng, 4, 6), rng.randint(0, 3)
        assert (Word(u) * Word(v)).tietze() == reduced(u + v)
        assert (Word(u) / Word(v)).tietze() == reduced(u + inverse(v))
        assert (Word(u) ** -k).tietze() == reduced(inverse(u) * k)
        assert Word(u).commutator(v).tietze() == reduced(inverse(u) + inverse(v) + u + v)
        assert (Word(u) == Word(v)) == (u == v) and len(Word(u)) == len(u)


def test_generators_are_known_by_name():
    assert Word("x0") != Word("x1") and Word("ab") != Word("ba")
    assert {Word("aaB"), Word("a^2*b^-1"), Word([1, 1, -2]), Word("a**2/b", generators="b, a, c")} == {Word("aaB")}
    assert Word("f1") * Word("f10^2") == Word("f1*f10^2")
    assert Word("mu*lam", generators="mu, lam") * Word("t") == Word("mu*lam*t", generators="t, mu, lam")
    assert Word() == Word("aA") and not Word()


def test_words_sort_as_canonical_forms_do():
    rng = random.Random(3)
    lists = [random_word(rng, 3, rng.randint(0, 4)) for _ in range(300)]
    expected = sorted(lists, key=lambda word: (len(word), [(abs(x), x < 0) for x in word]))
    assert [word.tietze() for word in sorted(map(Word, lists))] == expected
    assert Word("x2") < Word("x2^-1") < Word("x10") <= Word("x10") and Word("b", generators="b, a") > Word("a")
    forms = [Word(form) for form in whitehead.census(3, 8)]
    assert sorted(forms) == forms


def test_slices_are_those_of_lists():
    numbers = [1, 2, 2, -3, 1, 2]
    for places in slice(2), slice(4, 1), slice(-3, 99), slice(9, 12), slice(None, None, -1), slice(1, None, 2):
        assert Word(numbers)[places] == Word(numbers[places])
    with pytest.raises(IndexError):
        Word(numbers)[6]


def test_a_notebook_gets_the_start_of_what_is_long():
    long = Word("ab") ** 10**5
    wide = Automorphism(", ".join(f"x{i} -> x{i}^-1" for i in range(1, 2000)))
    for value in long, wide, Automorphism({"c": long * Word("c")}):
        assert len(value._repr_latex_()) < 6000 and len(pretty(value)) < 6000 < len(repr(value))
    assert "200,000 letters" in long._repr_latex_() and long._latex_().count("a") == 10**5
    assert pretty([Word("ab")]) == "[Word('ab')]"


def test_a_primitivity_rank_compares_as_its_number():
    power, plain, primitive = (whitehead.primitivity_rank(word) for word in ("aa", "aabb", "ab"))
    assert plain > 1 and plain >= 2 and plain <= 2 and 3 > plain and not plain < 2 and primitive > 10**9
    assert sorted([primitive, plain, power]) == [1, 2, float("inf")]
    with pytest.raises(TypeError):
        _ = plain < "3"


def test_parts_of_a_word():
    word = Word("x*y^2*x^-1")
    assert (word[0], word[-1], word[1:3]) == (Word("x"), ~Word("x"), Word("y^2"))
    assert word.cyclically_reduced() == Word("y^2") and word.exponent_sum("y") == 2
    assert word._repr_latex_() == "$x y^{2} x^{-1}$" and Word("f12^-1")._repr_latex_() == "$f_{12}^{-1}$"


@pytest.mark.parametrize(
    "value",
    [
        Word(),
        Word("faced", notation="letters"),
        Word("fail", notation="letters"),
        Word("F.1^2*F.2"),
        Word("z[1]^2*z[3]", notation="magma"),
        Word("α β^-1"),
        Word("x_{1}^{2} x_{12}"),
        Word("mu*lam^-3", generators="mu, lam"),
        Word([30, -2]),
        Word("g0 g2^3"),
        Automorphism(""),
        Automorphism("b -> ba"),
        Automorphism("y -> y*x, x -> x", generators="y, x"),
        Automorphism("f1 -> f2, f2 -> f1*f2"),
        Subgroup(),
        Subgroup("x^2, y", generators="x, y, z"),
    ],
    ids=repr,
)
def test_objects_survive_pickling(value):
    for twin in pickle.loads(pickle.dumps(value)), copy.deepcopy(value):
        assert twin == value and hash(twin) == hash(value) and repr(twin) == repr(value)


def test_automorphisms_are_substitutions():
    rng = random.Random(2)
    for _ in range(50):
        first, second, word = random_images(rng, 3), random_images(rng, 3), random_word(rng, 3, 8)
        phi, psi = Automorphism(first), Automorphism(second)
        assert phi(word) == substituted(word, first) == phi(Word(word)).tietze()
        assert (phi * psi)(word) == substituted(substituted(word, first), second)
        assert substituted((~phi)(word), first) == word
        assert phi**2 * phi**-3 == phi.inverse() and Automorphism(str(phi)) == phi


def test_ways_to_write_a_map():
    forms = "a -> ab", {"a": "ab"}, ["ab", "b"], [[1, 2], [2]], "[ a, b ] -> [ a*b, b ]", "a |--> a*b", "1 -> [1, 2]"
    assert len({Automorphism(form) for form in forms}) == 1
    assert Automorphism("b -> Aba").conjugator() == Word("a") and Automorphism("a -> ab").conjugator() is None
    with pytest.raises(ValueError, match="automorphism"):
        Automorphism("a -> a, b -> babAB")


def test_a_minimization_carries_other_words_along():
    for problem in "abcabcbb", "x*y^3*x*y^5", [3, 1, 1, 1], Word("f2*f1^4"):
        result = whitehead.minimize(problem)
        assert result.automorphism(problem) == result.minimal
    for u, v in ("aabb", "abaB"), ([2, 2, 3, 3], [2, 3, 2, -3]), (Word("x^2*y"), Word("z")):
        assert whitehead.equivalent(u, v).automorphism(u) == v


def test_nested_words_keep_their_shape():
    phi = Automorphism("a -> ab")
    assert phi([("a", "b"), ("", "A")]) == [("ab", "b"), ("", "BA")]
    assert phi((["a", ["A"]], [], "b")) == (["ab", ["BA"]], [], "b")
    assert phi([[[1, 1], []], [[-1]]]) == [[[1, 2, 1, 2], []], [[-2, -1]]]
    assert phi([(Word("a"),)]) == [(Word("ab"),)] and whitehead.apply("a -> aa", [["a"], ["b"]]) == [["aa"], ["b"]]
    assert phi([[1], [2]]) == [[1, 2], [2]] and phi(("a", "b")) == ["ab", "b"]
    with pytest.raises(ValueError):
        phi([["a, b"], ["a"]])


def test_images_joins_and_conjugates_of_subgroups():
    rng = random.Random(4)
    for _ in range(30):
        ours, theirs = ([random_word(rng, 3, 4) for _ in range(2)] for _ in range(2))
        images, g = random_images(rng, 3), random_word(rng, 3, 3)
        h, k = Subgroup(ours, rank=3), Subgroup(theirs, rank=3)
        assert Automorphism(images)(h) == Subgroup([substituted(word, images) for word in ours])
        assert h | k == Subgroup(ours + theirs)
        assert h.conjugate(g) == Subgroup([reduced(inverse(g) + word + g) for word in ours])
    assert (Subgroup("x^2") | Subgroup("x^3, y")).index == 1 and Subgroup("a").conjugate("ac") == Subgroup("Cac")
    assert whitehead.apply("a -> aa", Subgroup("a", rank=3)).complement == [Word("b"), Word("c")]
    with pytest.raises(ValueError, match="limit"):
        Subgroup("a, b", max_length=10).conjugate("ababab")


def test_subgroups_of_different_groups_print_differently():
    subgroups = [Subgroup("aa"), Subgroup("aa", rank=2), Subgroup("aa", generators="b, a"), Subgroup(rank=1)]
    assert [repr(h) for h in subgroups[:2]] == ["Subgroup(['aa'])", "Subgroup(['aa'], generators='a, b')"]
    assert len(set(map(repr, subgroups))) == 4
    for h in [*subgroups, Subgroup("mu^2, la", generators="mu, la")]:
        assert eval(repr(h)).index == h.index and repr(eval(repr(h))) == repr(h)


def test_long_powers_are_refused_before_they_are_made():
    with pytest.raises(ValueError, match="limit"):
        Word("ab") ** 10**15
    assert Automorphism("a -> b, b -> a") ** 10**15 == Automorphism("")


def test_subgroups():
    h = Subgroup(["aa", "bb"])
    assert "aaBB" in h and Word("ab") not in h and "ac" not in h and [] in h
    assert h.product("aaBBaa") == [1, -2, 1] and h.product("a") is None
    assert (h.rank, h.index, h.is_free_factor, h.is_malnormal) == (2, None, False, False)
    assert h == Subgroup("aabb, bb, 1") < h.envelope == Subgroup("a, b")
    assert Subgroup("aab", rank=3).is_free_factor and len(Subgroup("aab", rank=3).complement) == 2
    assert (Subgroup().rank, Subgroup().basis) == (0, []) and Subgroup() <= h
    assert Subgroup("ab").conjugator_to(Subgroup("ba")) in (Word("a"), Word("B"))
    assert len(ElementTree.fromstring(h._repr_svg_()).findall("{*}text")) == 4


def test_subgroups_under_automorphisms():
    h = Subgroup(["abab", "bb"])
    result = h.minimize()
    assert Subgroup(result.automorphism(h.generators)) == result.minimal and result.size < result.input_size
    answer = h.equivalent(Subgroup("aa, bb"))
    assert Subgroup(answer.automorphism(h.generators)) == Subgroup("aa, bb")
    assert not h.equivalent(Subgroup("aa, bbb"))

"""The objects of SymPy, SnapPy, Regina and Sage go in as they are, and come back as such."""

import itertools
import pickle
import subprocess
import sys

import pytest

import whitehead


@pytest.fixture(params=["sympy", "sage"])
def system(request):
    """A free group on y, x, t, its generators, and the function that makes a quotient."""
    if request.param == "sympy":
        free_groups = pytest.importorskip("sympy.combinatorics.free_groups")
        from sympy.combinatorics.fp_groups import FpGroup

        group, *generators = free_groups.free_group("y, x, t")
        return group, generators, lambda relators: FpGroup(group, relators)
    pytest.importorskip("sage.all__sagemath_groups")
    from sage.groups.free_group import FreeGroup

    group = FreeGroup("y, x, t")
    return group, list(group.gens()), lambda relators: group / relators


def test_a_word_comes_back_in_its_group(system):
    _, (y, x, t), _ = system
    word = (x * y**3) ** 2 * y**-5
    result = whitehead.minimize(word)
    assert result.generators == [y, x, t]
    image_of_y, image_of_x, _ = result.images
    assert (image_of_x * image_of_y**3) ** 2 * image_of_y**-5 == result.minimal == result.automorphism(word)
    assert whitehead.verify(result.certificate).length == result.length
    assert whitehead.info(word).rank == 3 and whitehead.canonical(x * t * x * t**-1) == y**2 * x**2
    assert whitehead.minimize(x * x**-1).minimal == x**0
    assert whitehead.Word(word) == whitehead.Word("x*y^3*x*y^-2")


def test_a_quotient_stands_for_its_relators(system):
    _, (y, x, _), quotient = system
    relators = [y**2, x**3, (x * y) ** 7]
    assert whitehead.minimize(quotient(relators)) == whitehead.minimize(relators)
    assert whitehead.minimize(quotient([])).minimal == []


def test_other_questions_answer_in_the_group(system):
    _, (y, x, t), _ = system
    answer = whitehead.equivalent(x**2 * y**2, "t*x*t*x^-1")
    assert answer.automorphism(x**2 * y**2) == t * x * t * x**-1
    assert whitehead.basis(x * y**2)[0] == x * y**2
    assert set(whitehead.primitivity_rank(x**2 * t**2).basis) == {x, t}
    h = whitehead.Subgroup([x**2, y])
    assert x**2 * y in h and x not in h and set(h.basis) == {x**2, y} and h.complement == [t]
    assert [result.minimal for result in whitehead.minimize_many([x**2, [x * y, y]])] in (
        [x**2, [x, y]],
        [x**2, [y, x]],
    )


def test_a_map_of_their_words_answers_in_their_words(system):
    _, (y, x, t), _ = system
    for phi in whitehead.Automorphism([y, x * y, t]), whitehead.Automorphism({x: x * y}):
        assert (phi.generators, phi.images) == ([y, x, t], [y, x * y, t])
        assert (phi**-2).images == (~phi * ~phi).images == [y, x * y**-2, t]
        assert pickle.loads(pickle.dumps(phi)).images == phi.images and phi == whitehead.Automorphism("x -> x*y")
        assert phi([(x, t), (y,)]) == [(x * y, t), (y,)]
        assert phi(whitehead.Subgroup([x**2])).basis == [(x * y) ** 2]
    assert whitehead.Automorphism([y, y**-1 * x * y, y**-1 * t * y]).conjugator() == y
    result, answer = whitehead.minimize(x * y**3), whitehead.equivalent(x, x * t)
    assert result.automorphism.images == result.images and answer.automorphism.images == answer.images
    assert (whitehead.Automorphism({x: x * y}) * whitehead.Automorphism("z -> z*x")).images[0] == whitehead.Word("y")


def test_the_words_of_such_a_map_are_words_of_ours_too(system):
    _, (y, x, t), quotient = system
    phi, word = whitehead.Automorphism({x: x * y}), whitehead.Word("x*y")
    image = phi.images[1]
    assert isinstance(image, whitehead.Word) and isinstance(image, type(x)) and str(image) == str(x * y)
    for twin in (
        image,
        pickle.loads(pickle.dumps(image)),
        phi(phi.generators[1]),
        whitehead.minimize(image).automorphism.inverse()(whitehead.minimize(image).minimal),
    ):
        assert twin == word == twin and twin == x * y == twin and not (twin != word or twin != x * y) and twin != x
    assert image.tietze() == [2, 1] and len(image) == 2 and image in {x * y} and not image < word
    for result, ours, theirs in [
        (~image, ~word, y**-1 * x**-1),
        (image**2, word**2, (x * y) ** 2),
        (image * t, word * "t", x * y * t),
        (image.conjugate(t), word.conjugate("t"), t**-1 * x * y * t),
        (image[0], word[0], x),
    ]:
        assert result == ours and result == theirs
    assert t * image == t * x * y and image * whitehead.Word("z") == whitehead.Word("x*y*z")
    assert type(whitehead.Word(image)) is whitehead.Word and whitehead.minimize(quotient(phi.images)).length == 3


def test_a_simplified_group_is_a_group_of_theirs(system):
    _, (y, x, _), quotient = system
    group = whitehead.simplify(quotient([x * y, y**3])).presentation
    assert isinstance(group, type(quotient([])).__mro__[1]) and whitehead.info(group).rank == 2
    assert whitehead.info(whitehead.simplify(quotient(system[1])).presentation).rank == 0


def test_a_homomorphism_of_theirs_is_a_map(system):
    group, (y, x, t), _ = system

    def hom(images):
        if hasattr(group, "hom"):
            return group.hom(images)
        return pytest.importorskip("sympy.combinatorics.homomorphisms").homomorphism(group, group, [y, x, t], images)

    assert whitehead.Automorphism(hom([x, y * x, t])).inverse().images == [x * y**-1, y, t]
    assert whitehead.homomorphism(hom([x, y * x, t]), inverse=True).images == [x * y**-1, y, t]
    folded = hom([x**2, x**3, t])
    answer = whitehead.homomorphism(folded)
    assert answer.domain == answer.generators == [y, x, t] and answer.kernel != x**0 == folded(answer.kernel)
    assert whitehead.apply(folded, y * x) == x**5


def test_subgroups_and_maps_of_sage():
    pytest.importorskip("sage.all__sagemath_groups")
    from sage.groups.free_group import FreeGroup

    group, other = FreeGroup("a, b, c"), FreeGroup("u")
    a, b, _ = group.gens()
    theirs = group.subgroup([a**2, b])
    ours = whitehead.Subgroup(theirs)
    assert ours.generators == [a**2, b] and len(ours.complement) == 1 and theirs.gen(0) in ours
    assert ours.intersection(group.subgroup([a**3])).basis == [a**6]
    assert whitehead.Subgroup(group.subgroup([])).complement == list(group.gens())
    assert whitehead.homomorphism(other.hom([a * b])).generators == list(group.gens())
    with pytest.raises(ValueError, match="another group"):
        whitehead.Automorphism(other.hom([a]))
    with pytest.raises(TypeError, match="pass it to Subgroup"):
        whitehead.minimize(theirs)
    quotient = group / [a**2]
    with pytest.raises(TypeError, match="subgroup of a free group"):
        whitehead.Subgroup(quotient.subgroup([quotient.gen(0)]))


def test_a_free_group_is_refused_and_not_iterated(system):
    group, (y, _, _), _ = system
    for call in whitehead.minimize, whitehead.minimize_many:
        with pytest.raises(TypeError):
            call(group)
    with pytest.raises(ValueError, match="own generators"):
        whitehead.minimize(y, rank=5)


def test_a_huge_power_is_refused_before_it_is_spelled_out():
    group, _ = pytest.importorskip("sympy.combinatorics.free_groups").free_group("x")
    with pytest.raises(ValueError, match="limit"):
        whitehead.minimize(group.dtype([(group.symbols[0], 10**12)]))


def test_regina():
    regina = pytest.importorskip("regina")
    group = regina.GroupPresentation(4, ["g0 g2^3 g0 g2^5", "g1^2 g0^-1 g1"])
    result = whitehead.minimize(group)
    assert len(result.generators) == 4 and sum(word.wordLength() for word in result.minimal) == result.length
    smaller = regina.GroupPresentation(4)
    for relator in result.minimal:
        smaller.addRelation(relator)
    assert smaller.abelianisation() == group.abelianisation()
    word = regina.GroupExpression("g0 g2^3")
    result = whitehead.minimize(word)
    assert result.automorphism(word) == result.minimal == regina.GroupExpression("g0")


def test_snappy():
    snappy = pytest.importorskip("snappy")
    manifold = snappy.Manifold("5_2")
    for each in manifold, manifold.high_precision():
        group = each.fundamental_group(simplify_presentation=False)
        result = whitehead.minimize(group)
        assert result.generators == group.generators()
        assert result.length == whitehead.minimize(group.relators()).length
        for relator in result.automorphism.inverse()(result.minimal):
            assert abs(abs(group.SL2C(relator).trace()) - 2) < 1e-6
    with pytest.raises(TypeError, match=r"fundamental_group\(\)"):
        whitehead.minimize(manifold)


def test_snappy_beyond_26_generators():
    cover = pytest.importorskip("snappy").Manifold("m004").covers(29, cover_type="cyclic")[0]
    group = cover.fundamental_group(simplify_presentation=False)
    result = whitehead.minimize(group)
    assert result.generators == group.generators() and len(result.generators) > 26
    assert whitehead.minimize(result.minimal).input_length == result.length


def test_an_endless_iterable_is_refused():
    with pytest.raises(TypeError, match="of float"):
        whitehead.minimize(itertools.count(0.5))
    with pytest.raises(ValueError, match="limit"):
        whitehead.minimize(itertools.count(1), max_length=1000)


def test_no_other_system_is_imported():
    program = """
import sys, whitehead
whitehead.minimize_many(["ab", [1], whitehead.Word("a"), object()], return_errors=True)
print(sorted({"sympy", "sage", "regina", "snappy", "numpy", "pandas"} & set(sys.modules)))
"""
    assert subprocess.check_output([sys.executable, "-c", program], text=True) == "[]\n"

"""Sets of relators, and `simplify`, on each kind of presentation."""

import pickle

import pytest
import regina
import snappy
from sympy.combinatorics.fp_groups import FpGroup
from sympy.combinatorics.free_groups import free_group

import whitehead as w

F, x, y, z = free_group("x, y, z")
TREFOILS = {
    "text": ("< a, b, c | abAC, bcBA >", "c"),
    "declared names": ("< mu, la, nu | mu*la*mu^-1*nu^-1, la*nu*la^-1*mu^-1 >", "nu"),
    "strings": (["abAC", "bcBA"], "c"),
    "Tietze lists": ([[1, 2, -1, -3], [2, 3, -2, -1]], [3]),
    "Words": ([w.Word("abAC"), w.Word("bcBA")], w.Word("c")),
    "SymPy": (FpGroup(F, [x * y * x**-1 * z**-1, y * z * y**-1 * x**-1]), z),
    "Regina": (regina.GroupPresentation(3, ["abAC", "bcBA"]), regina.GroupExpression("c")),
}


@pytest.mark.parametrize("kind", TREFOILS)
def test_a_presentation_is_simplified_in_kind(kind):
    presentation, last = TREFOILS[kind]
    result = w.simplify(presentation)
    assert (len(result.input_generators), len(result.generators), result.length) == (3, 2, 5)
    assert type(result.relators[0]) is type(last)
    assert result(last) == result.images[2]
    assert w.simplify_many([presentation]) == [result]


def test_a_meridian_follows_a_snappy_group():
    group = snappy.Manifold("K8a1").fundamental_group(simplify_presentation=False)
    result = w.simplify(group)
    assert len(result.generators) <= 3 < group.num_generators()
    images = dict(zip(result.input_generators, result.images, strict=True))
    images |= {name.upper(): image[::-1].swapcase() for name, image in images.items()}
    assert w.Word(result(group.meridian())) == w.Word("".join(images[letter] for letter in group.meridian()))
    assert pickle.loads(pickle.dumps(result))(group.meridian()) == result(group.meridian())


def test_the_isomorphism_can_be_left_out():
    result = w.simplify("ab, bbb", images=False)
    assert result.images is None and result.preimages is None
    with pytest.raises(ValueError, match="images=False"):
        result("a")


def test_a_bad_presentation_keeps_its_row():
    table = w.simplify_many(["ab, bbb", "a?"], return_errors=True).table()
    assert table["length"][0] == 3 and "unexpected" in table["error"][1]


def test_groups_are_compared_as_sets_of_relators():
    ours, theirs = FpGroup(F, [x**2 * y**2, y**3]), FpGroup(F, [y**-3, x**2 * y**2])
    with pytest.warns(w.ReadingWarning, match="as_relators=True"):
        assert not w.equivalent(ours, theirs)
    answer = w.equivalent(ours, theirs, as_relators=True)
    assert answer.partners == [2, -1] and answer.images == [x, y, z]
    assert w.equivalent([[1, 1], [2, 2, 2]], [[1, 1, 1], [2, 2]], as_relators=True).partners == [2, 1]
    assert w.equivalent("aabb", "abaB").partners is None


def test_the_form_of_relators_is_the_same_from_each_system():
    group = snappy.Manifold("m125").fundamental_group()
    inverses = [word[::-1].swapcase() for word in reversed(group.relators())]
    in_regina = regina.GroupPresentation(group.num_generators(), inverses)
    forms = w.canonical_many([group, inverses], as_relators=True)
    assert forms[0] == forms[1] == w.canonical(group, as_relators=True)
    assert w.equivalent(group, in_regina, as_relators=True)
    with pytest.raises(ValueError, match="exact"):
        w.canonical(group, as_relators=True, exact=True)

"""Products of relators, and Andrews–Curtis moves."""

import pickle

import pytest
import regina
import snappy
from sympy.combinatorics.fp_groups import FpGroup
from sympy.combinatorics.free_groups import free_group

import whitehead as w


def test_fillings_collapse_and_prove_it():
    for name, relators in ("K12n242(1,0)", []), ("m003(1,0)", [10]):
        result = w.simplify(snappy.Manifold(name).fundamental_group(False), multiply=True)
        assert [len(word) for word in result.relators] == relators and len(result.generators) == len(relators)
        assert w.verify(result.certificate).length == result.length and not result.primitive_left
        assert pickle.loads(pickle.dumps(result)).steps == result.steps


@pytest.mark.filterwarnings("ignore::whitehead.ReadingWarning")
def test_carried_words_are_shortened_in_every_kind():
    named = w.simplify("< x, y, z | x, z^7, z^14*x >", multiply=True)
    assert (named("z^13*y"), named([3] * 13 + [2]), named(w.Word("z^8"))) == ("z^-1*y", [-3, 2], w.Word("z"))
    assert named([("z^7*y",), ("x*y",)]) == [("y",), ("y",)]
    assert w.simplify([[3], [7] * 5], multiply=True)([7] * 4 + [3]) == [-7]
    group, x, y = free_group("x, y")
    assert w.simplify(FpGroup(group, [x, y**5]), multiply=True)(y**9) == y**-1
    result = w.simplify(regina.GroupPresentation(2, ["a", "b^5"]), multiply=True)
    assert result(regina.GroupExpression("b^9")) == regina.GroupExpression("a^-1")
    assert w.simplify("< a | a^7 >")(w.Word("a^8")) == w.Word("a^8")


def test_a_limit_leaves_a_primitive_relator():
    [result] = w.simplify_many(["Caabb, Dccaa, ddbbddcc"], within=18)
    assert result.primitive_left and result.length <= 18 and w.verify(result.certificate)
    with pytest.raises(ValueError, match="within="):
        w.simplify("Caabb, Dccaa, ddbbddcc", max_length=24)
    with pytest.raises(ValueError, match="within"):
        w.simplify("aa", within=-1)


def test_trivialize_has_three_answers():
    answers = w.trivialize_many(
        ["aaBBB, abaBAB", [[1, 1], [2]], "aaaBBBB, abaBAB", "ab"], budget=9999, return_errors=True
    )
    yes, no, undecided, error = answers
    assert yes and w.verify(pickle.loads(pickle.dumps(yes)).certificate) and not no and "±2" in no.reason
    assert undecided.shortest == w.canonical(undecided.shortest, as_relators=True) and "balanced" in str(error)
    assert list(answers.table().columns) == ["trivial", "generators", "tried", "reason", "shortest", "error"]
    with pytest.raises(w.Undecided):
        bool(undecided)
    with pytest.raises(ValueError, match="only a yes"):
        _ = no.steps

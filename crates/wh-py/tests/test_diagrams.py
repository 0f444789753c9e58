"""`geometric`, on strings and on other systems' groups."""

import pickle
from xml.etree import ElementTree

import pytest
import snappy
from sympy.combinatorics.free_groups import free_group

import whitehead as w

NOT_PLANAR = "aabbccacb"


def test_knot_groups_come_from_diagrams():
    groups = [manifold.fundamental_group() for manifold in snappy.CensusKnots[:30]]
    for group, answer in zip(groups, w.geometric_many(groups), strict=True):
        assert answer and answer == w.geometric(group)
        assert answer.generators == group.generators()
        assert sorted(place for order in answer.orders for place in order) == list(range(len("".join(answer.minimal))))
        assert w.verify(answer.certificate).geometric is True


def test_a_notebook_gets_the_picture_of_a_yes_only():
    assert ElementTree.fromstring(w.geometric("aabbb")._repr_svg_()).tag.endswith("svg")
    no = w.geometric("aCCC, bbaaa")
    assert not no and no._repr_svg_() is None
    with pytest.raises(ValueError, match="not geometric"):
        _ = no.svg


def test_a_no_has_a_certificate_if_its_graph_is_not_planar():
    no = w.geometric(NOT_PLANAR)
    edges = {frozenset(edge[:2]) for edge in w.graph(no.minimal).edges}
    assert all({x, y} in edges for path in no.kuratowski for x, y in zip(path, path[1:], strict=False))
    assert w.verify(no.certificate).geometric is False
    with pytest.raises(ValueError, match="no short proof"):
        _ = w.geometric("a, aa").certificate


def test_answers_are_in_kind():
    _, x, y, z = free_group("x, y, z")
    no = w.geometric(x**2 * y**2 * z**2 * x * z * y)
    assert no.generators == [x, y, z] and "x^-1" in no.reason.replace("X", "x^-1")
    assert {vertex for path in no.kuratowski for vertex in path} <= {x, y, z, x**-1, y**-1, z**-1}
    for problem in "x*y^3*x*y^5", [1, 2, 1, 2, 2, 2], x * y * x * y**4, w.Word("ababbb"):
        (answer,) = w.geometric_many([problem])
        assert answer.minimal == w.minimize(problem).minimal == answer.automorphism(problem)
        assert answer.images == w.minimize(problem).images


def test_an_answer_pickles_with_its_picture():
    (answer,) = w.geometric_many(["< x, y | x^2 = y^3 >"])
    copy = pickle.loads(pickle.dumps(answer))
    assert copy == answer and copy.svg == answer.svg and answer.minimal.startswith("< x, y |")

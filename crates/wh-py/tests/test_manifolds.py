"""From presentations to their manifolds, as SnapPy and Regina see them."""

import pytest
import regina
import snappy

import heegaard_genus
import whitehead as w


def diagram(name):
    return w.geometric(w.simplify(snappy.Manifold(name).fundamental_group(False)))


@pytest.mark.filterwarnings("ignore:the diagram is not known")
@pytest.mark.parametrize("name", ["m004", "m129", "K11a167", "L6a4", "K12n242"])
def test_a_cusped_manifold_comes_back(name):
    found, manifold = diagram(name), snappy.Manifold(name)
    assert found.boundaries == [[1] * manifold.num_cusps()]
    back = found.to_snappy()
    for _ in range(100):
        if back.solution_type().startswith("all tetrahedra positively"):
            break
        back.randomize()
    assert back.is_isometric_to(manifold)


def test_closed_manifolds_come_back():
    poincare = w.geometric("ababAAA, ababBBBBB")
    weeks = diagram("m003(-3,1)")
    assert weeks.boundaries == [[]] and weeks.to_snappy().homology() == snappy.Manifold("m003(-3,1)").homology()
    assert weeks.to_regina().isClosed() and w.geometric("a").to_regina().isSphere()
    assert poincare.to_regina().homology().isTrivial() and not poincare.to_regina().isSphere()


def test_a_boundary_of_higher_genus_is_for_regina_alone():
    surface_times_interval = w.geometric("abABcdCD")
    triangulation = surface_times_interval.to_regina()
    assert triangulation.isValid() and triangulation.isOrientable() and triangulation.homology().isFree(4)
    assert [component.eulerChar() for component in triangulation.boundaryComponents()] == [-2, -2]
    with pytest.raises(ValueError, match="genus 2"):
        surface_times_interval.to_snappy()


def test_a_presentation_does_not_determine_its_manifold():
    lens = w.geometric("a^10")
    with pytest.warns(UserWarning, match="not known to be unique"):
        assert lens.to_regina().homology().isZn(10) and not lens.unique


@pytest.mark.filterwarnings("ignore:the diagram is not known")
def test_each_free_factor_is_a_piece():
    pieces = w.geometric("a^70, 1, bbccc, a^70", rank=4)
    assert pieces.boundaries == [[], [1]] and len(pieces.triangulations) == 2
    assert pieces.to_regina(0).homology().isZn(70) and pieces.to_snappy(1).num_cusps() == 1
    assert all(regina.Triangulation3(signature).isValid() for signature in pieces.triangulations)
    with pytest.raises(ValueError, match="2 triangulated pieces and 1 solid"):
        pieces.to_regina()
    with pytest.raises(ValueError, match="not geometric"):
        w.geometric("abbABBB").to_snappy()


def test_the_example_bounds_the_genus():
    assert [heegaard_genus.genus_bound(snappy.Manifold(name)) for name in ("m003(-3,1)", "m207(1,2)")] == [2, 3]

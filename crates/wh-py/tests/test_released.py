"""Programs and pickles of a release keep working. The samples in testdata/ never change."""

import dataclasses
import inspect
import json
import operator
import pickle
from pathlib import Path

import pytest

import whitehead
from naive import conjugacy_class, moved, numbers, substituted

TESTDATA = Path(__file__).parents[3] / "testdata"
SIGNATURES = [
    json.loads(line)
    for release in ("0.1.0", "c1dcc0b", "0.1.1", "0.1.2")
    for line in (TESTDATA / f"python-{release}.jsonl").read_text().splitlines()
]
STORED = pickle.loads((TESTDATA / "results-0.1.0.pickle").read_bytes())


@pytest.mark.parametrize("released", SIGNATURES, ids=lambda released: released["name"])
def test_every_released_name_and_parameter_is_still_there(released):
    item = operator.attrgetter(released["name"])(whitehead)
    if released["parameters"] is None:
        return
    parameters = inspect.signature(item).parameters
    for place, (name, kind, *default) in enumerate(released["parameters"]):
        assert parameters[name].kind.name == kind
        assert default in ([], [repr(parameters[name].default)])
        assert kind == "KEYWORD_ONLY" or list(parameters)[place] == name
    new = set(parameters) - {name for name, *_ in released["parameters"]}
    assert all(name.startswith("_") or parameters[name].default is not inspect.Parameter.empty for name in new)


IN_LETTERS = [(problem, result) for problem, result in STORED["minimized"] if str(problem).isalpha()]


@pytest.mark.parametrize(("problem", "result"), IN_LETTERS, ids=range(len(IN_LETTERS)))
def test_a_stored_result_still_gives_the_way_to_its_own_minimal_word(problem, result):
    assert substituted(numbers(problem), [numbers(image) for image in result.images]) == numbers(result.minimal)
    word = numbers(problem)
    for move in result.moves:
        word = moved(word, move)
    assert conjugacy_class(word) == conjugacy_class(numbers(result.minimal))


def test_every_kind_of_stored_result_opens_whole():
    assert [result.length for _, result in STORED["minimized"]] == [1, 4, 1, 2, 9, 1, 4, 1, 4]
    assert all(len(result.images) == len(result.generators) and result.moves for _, result in STORED["minimized"])
    assert (STORED["read"].moves, STORED["read"].images) == ([("B", ["B", "a"], 3)], ["aBBB", "b"])
    assert STORED["yes"] and STORED["yes"].images == ["B", "bbaB"]
    assert not STORED["no"] and "exponent sums" in STORED["no"].reason
    assert STORED["graph"].edges[0] == ("a", "A", 2) and "<svg" in STORED["graph"].svg
    assert isinstance(STORED["undecided"], whitehead.Undecided)


@pytest.mark.parametrize(
    ("problem", "stored"),
    [("abbb", "B"), ("abcabcbb", "ccAA"), ("aabbc", "c"), ("aaabbCC", "bbbaaCC")],
)
def test_the_way_leads_to_the_stored_word_even_if_this_release_finds_another(problem, stored):
    found = whitehead.minimize(problem)
    result = dataclasses.replace(found, minimal=stored, _call=found._call)
    assert substituted(numbers(problem), [numbers(image) for image in result.images]) == numbers(stored)
    word = numbers(problem)
    for move in result.moves:
        word = moved(word, move)
    assert conjugacy_class(word) == conjugacy_class(numbers(stored))


def test_a_result_is_still_a_frozen_dataclass():
    for result in whitehead.minimize("abbb"), whitehead.minimize_many(["abbb"])[0]:
        assert vars(result) == dataclasses.asdict(result) and vars(result)["minimal"] == "a"
        assert dataclasses.replace(result, steps=5).images == result.images is result.images
        with pytest.raises(dataclasses.FrozenInstanceError):
            result.length = 0


def test_stored_objects_open():
    stored = pickle.loads((TESTDATA / "objects-v1.pickle").read_bytes())
    assert stored["word"] == whitehead.Word("x^2*y^-1") and str(stored["word"]) == "x^2*y^-1"
    assert stored["automorphism"]("ab") == "aba"
    assert stored["subgroup"].index == 2 and "abba" in stored["subgroup"]
    assert stored["exact"].length == 5 and whitehead.verify(stored["exact"].certificate).length == 5
    assert stored["of words"].automorphism(whitehead.Word("abbb")) == whitehead.Word("a")
    assert [result.images for result in stored["batch"]] == [["aBBB", "b"], [[1]]]
    assert stored["rank"] == 2 and stored["info"].fills and stored["model"].rank == 3


def test_the_results_of_the_second_release_open_whole():
    stored = pickle.loads((TESTDATA / "results-c1dcc0b.pickle").read_bytes())
    assert [result.length for result in stored["minimized"] + stored["batch"]] == [1, 4, 1, 3, 3, 1, 1, 1, 3, 1]
    for result in [*stored["minimized"], stored["exact"], *stored["batch"]]:
        assert result.trace[-1] == result.length == whitehead.verify(result.certificate).length
        assert len(result.images) == len(result.generators) and result.moves
    assert stored["minimized"][3].automorphism(["abb", "bb"]) == ["a", "bb"]
    assert stored["exact"].automorphism("a, babAB") == stored["exact"].minimal == "Ba, abA"
    assert stored["yes"].automorphism("aabb") == "abaB" and not stored["no"]
    assert stored["info"].powers == [2] and stored["rank"].primitivity_rank == 2
    assert stored["subgroup"].minimal == whitehead.Subgroup("aa, bb") and stored["subgroup"].automorphism("ab") == "a"
    assert stored["verification"].length == 1 and stored["verdict"].too_short and len(stored["graph"].edges) == 4
    word, subgroup, phi = stored["declared"]
    assert word.syllables() == [("mu", 1), ("la", 1)] and word not in subgroup and phi(subgroup.basis[0]) == word
    word, subgroup, phi = stored["numbers"]
    assert word.tietze() == [1, 27] and "ac" in subgroup and phi([1, 2]) == [1, 2, 1]


def test_objects_of_version_2_know_whether_their_names_were_declared():
    declared, found = pickle.loads((TESTDATA / "objects-v2.pickle").read_bytes())
    assert (declared.tietze(), found.tietze()) == ([1, 2], [2, 3]) and declared == found


def test_stored_objects_of_sympy_answer_in_its_words():
    phi, subgroup = pickle.loads((TESTDATA / "objects-of-sympy-v2.pickle").read_bytes())
    _, y, x = pytest.importorskip("sympy.combinatorics.free_groups").free_group("y, x")
    assert phi.images == [y, x * y] and subgroup.basis == [x**2]


def test_stored_results_about_presentations_open_whole():
    stored = pickle.loads((TESTDATA / "results-0.1.1.pickle").read_bytes())
    verdicts = [whitehead.verify(answer.certificate).geometric for answer in stored["geometric"]]
    assert verdicts == [answer.geometric for answer in stored["geometric"]] == [True, True, False]
    assert stored["simplified"]("cc") == "BaBa" and stored["homomorphism"].kernel == "UvUvU"
    assert stored["relators"].partners == [2, -1] and {stored["cell"]: 1}["a", "bb"] == 1


def test_stored_products_trivializations_and_manifolds_open_whole():
    stored = pickle.loads((TESTDATA / "results-0.1.2.pickle").read_bytes())
    multiplied, (yes, no, undecided) = stored["multiplied"], stored["trivializations"]
    assert multiplied.presentation == "< b | bbb >" and multiplied("abb") == "B" and multiplied.steps
    assert whitehead.verify(multiplied.certificate) and stored["within"].primitive_left
    assert whitehead.verify(yes.certificate) and "determinant" in no.reason
    assert undecided.trivial is None and undecided.shortest == ["abaBAB", "aaaaBBB"]
    assert stored["manifold"].triangulations == ["jLLvQAQbeghfgfiiihhhahbghah"] and stored["verification"]
    assert [result.images for result in stored["lists"]] == [["aBB", "b"], [[1, -2, -2], [2]]]
    assert {stored["cell"]: 1}["a", "bb"] == 1
    _, x, y = pytest.importorskip("sympy.combinatorics.free_groups").free_group("x, y")
    assert pickle.loads(stored["of sympy"]) == x * y

"""The functions for many problems, and the census as an iterator."""

import itertools
import pickle
import warnings

import numpy
import pandas
import pytest

import whitehead

WORDS = whitehead.random_words(3, 9, 300, moves=1)
PAIRS = [
    (whitehead.minimize_many, whitehead.minimize),
    (whitehead.is_primitive_many, whitehead.is_primitive),
    (whitehead.canonical_many, whitehead.canonical),
    (whitehead.primitivity_rank_many, whitehead.primitivity_rank),
]


@pytest.mark.parametrize(("many", "one"), PAIRS)
def test_a_batch_answers_as_a_loop_does(many, one):
    mixed = [*WORDS, "", [1, 2, 2], whitehead.Word("x*y^2*x"), numpy.array([1, 1, 2])]
    assert many(mixed) == [one(problem) for problem in mixed]
    expected = many(WORDS, threads=1)
    for problems in iter(WORDS), tuple(WORDS), numpy.array(WORDS), pandas.Series(WORDS):
        assert many(problems) == expected
    assert pickle.loads(pickle.dumps(expected)) == expected


def test_a_dict_gives_its_keys():
    assert [result.minimal for result in whitehead.minimize_many({"abb": 3, "aa": 1})] == ["a", "aa"]


def test_rows_of_a_matrix_are_tietze_lists():
    results = whitehead.minimize_many(numpy.array([[1, 2, 2, 0], [1, 1, 2, 2]])[1:])
    assert results[0].minimal == [1, 1, 2, 2]


@pytest.mark.parametrize(("many", "_"), PAIRS)
def test_a_missing_value_keeps_its_row(many, _):
    column = pandas.Series(["aab", None, float("nan"), pandas.NA, 5, "abAB"], index=list("uvwxyz"), dtype=object)
    table = many(column, return_errors=True).table()
    assert list(table.index) == list("uvwxyz")
    assert list(table["error"].notna()) == [False, True, True, True, True, False]
    assert "missing" in table["error"]["v"]
    with pytest.raises(TypeError, match=r"problems\[1\]"):
        many(column)


def test_a_table_has_only_the_answers():
    results = whitehead.minimize_many(["abbb", "abAB"])
    columns = ["minimal", "length", "input_length", "generators", "proven", "steps", "reductions"]
    assert list(results.table().columns) == list(pandas.DataFrame(results).columns) == columns
    assert results[0].images == ["aBBB", "b"] and whitehead.verify(results[1].certificate)


def test_rows_can_be_grouped_by_their_words():
    problems = [["ab", "bb"], ["a", "bb"], [[1, 2], [2, 2]], ["aab", "ab"], None]
    for results in whitehead.canonical_many(problems[:4]), whitehead.canonical_many(problems, return_errors=True):
        table = results.table()
        assert list(table["canonical"][:4]) == results[:4] and table["canonical"][0] == ("a", "bb")
        assert table["canonical"].value_counts().to_dict() == {("a", "bb"): 2, ((1,), (2, 2)): 1, ("a", "b"): 1}
    for many in whitehead.minimize_many, whitehead.geometric_many, whitehead.simplify_many:
        table = many([["aa", "bb"], ["aa", "bb"], ["aa", "ccc"]]).table()
        assert len(table.drop_duplicates()) == 2 and list(table.groupby("generators").size()) == [2, 1]
        assert pickle.loads(pickle.dumps(table)).equals(table)
    assert whitehead.minimize_many([]).table().empty


@pytest.mark.parametrize("problems", [pandas.DataFrame({"ab": ["aa"]}), "abab", whitehead.Word("ab"), None])
def test_what_is_no_list_of_problems_is_refused(problems):
    with pytest.raises(TypeError, match="list of problems"):
        whitehead.minimize_many(problems)


def test_progress(capsys):
    done = []
    whitehead.minimize_many(iter(WORDS), progress=done.append)
    assert len(done) > 1 and done == sorted(done) and done[-1] == 300
    whitehead.is_primitive_many(WORDS, progress=True)
    assert capsys.readouterr().err.endswith("300 of 300 problems\n")


def test_a_doubt_is_raised_once():
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        whitehead.minimize_many(["ab", "a^n b", "b^n a"])
    assert [str(warning.message)[:12] for warning in caught] == ["problems[1]:"]


def test_a_census_that_could_never_be_held_can_be_iterated():
    first = list(itertools.islice(whitehead.iter_census(2, 30), 3))
    assert first[0] == "a" * 30 and len(set(first)) == 3
    assert list(whitehead.iter_census(3, 9)) == whitehead.census(3, 9)


def test_a_total_notices_a_missing_shard():
    records = [
        whitehead.census_record(2, 12, filling=True, up_to_inverse=True, tally=True, shard=(i, 2)) for i in (1, 2)
    ]
    assert whitehead.census_total(records) == {1: 10, 2: 1413}
    with pytest.raises(ValueError, match="without 1 of the 2 shards"):
        whitehead.census_total(records[:1])

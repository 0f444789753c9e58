"""What a user's type checker makes of the installed package."""

import re
import subprocess
import sys

PROGRAM = """
from typing import Any
from typing_extensions import assert_type
import whitehead as w
from whitehead import Word

def use(group: Any, wanted: bool) -> w.Minimized:
    assert_type(w.minimize("ab").images, list[str])
    assert_type(w.minimize(Word("ab")).minimal, Word)
    assert_type(w.minimize(group).minimal, Any)
    assert_type(w.minimize_many(["ab"], threads=2, exact=True)[0].minimal, str)
    assert_type(w.minimize_many([None, [1]], return_errors=wanted)[0], w.Minimized[Any] | Exception)
    assert_type(w.is_primitive_many([group])[0], bool)
    assert_type(w.canonical([[1, 2], [2]]), list[list[int]])
    assert_type(w.canonical_many([["ab", "b"]])[0], list[str])
    assert_type(w.equivalent("a", "b").images, list[str] | None)
    assert_type(w.equivalent("a", Word("b")).generators, list[Any])
    assert_type(w.simplify("ab").relators, list[str])
    assert_type(w.primitivity_rank("aabb") > 1, bool)
    phi, h = w.Automorphism("a -> ab"), w.Subgroup(["aa", "b"])
    assert_type((~phi * phi).images, list[Word])
    assert_type(phi("a"), str)
    assert_type((h | h.conjugate("a")).basis, list[Word])
    assert_type(w.Subgroup([group]).basis, list[Any])
    assert_type(w.Automorphism(group).images, list[Any])
    w.minimize_many(["ab"])[0].lenght  # wrong
    w.minimize_many(group)[0].lenght  # wrong
    w.geometric_many([group])[0].order  # wrong
    w.simplify_many([group], return_errors=True)[0].length  # wrong
    w.primitivity_rank_many(["ab"], budgett=5)  # wrong
    phi(h).rnak  # wrong
    return w.minimize("ab")
"""


def test_mypy_finds_just_the_wrong_lines(tmp_path):
    (tmp_path / "program.py").write_text(PROGRAM)
    command = [sys.executable, "-m", "mypy", "--strict", "program.py"]
    report = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True).stdout
    wrong = {number for number, line in enumerate(PROGRAM.splitlines(), 1) if line.endswith("# wrong")}
    assert set(map(int, re.findall(r"program.py:(\d+): error", report))) == wrong, report

"""The `wh` command that pip installs, and its counterparts in Python."""

import json
import re
import shutil
import subprocess
import sysconfig

import pytest

import whitehead as w

WH = shutil.which("wh", path=sysconfig.get_path("scripts"))
H, K = "aa, bab", "baa, bb"
CERTIFICATE = w.minimize("abbb").certificate
RECORD = json.dumps(w.census_record(2, 8))
LONG = w.random_words(3, 300)[0]


def strings(words):
    return [str(word) for word in words]


# For each command: its arguments and input, a key of its record, and the same in Python.
COUNTERPARTS = {
    "minimize": (["abbb", "--images"], "", "images", lambda: w.minimize("abbb").images),
    "classify": ([LONG], "", "distance", lambda: w.classify(LONG).distance),
    "primitive": (["abb", "--basis"], "", "basis", lambda: w.basis("abb")),
    "info": (["aabbcc, d"], "", "factor_ranks", lambda: w.info("aabbcc, d").factor_ranks),
    "canonical": (["abaB"], "", "canonical", lambda: [w.canonical("abaB")]),
    "equivalent": (["aabb", "abaB"], "", "images", lambda: w.equivalent("aabb", "abaB").images),
    "simplify": (["abAC, bcBA", "--images"], "", "images", lambda: w.simplify("abAC, bcBA").images),
    "trivialize": (["aaBBB, abaBAB", "--witness"], "", "steps", lambda: w.trivialize("aaBBB, abaBAB").steps),
    "geometric": (["aabbb"], "", "orders", lambda: w.geometric("aabbb").orders),
    "census": (["--rank=2", "--length=3"], "", "canonical", lambda: w.census(2, 3)),
    "total": ([], RECORD, "count", lambda: w.census_total([RECORD])),
    "graph": (["aaab"], "", "length", lambda: sum(weight for _, _, weight in w.graph("aaab").edges)),
    "convert": (["aaB", "--to=gap"], "", "words", lambda: [w.convert("aaB", "gap")]),
    "verify": ([], CERTIFICATE, "length", lambda: w.verify(CERTIFICATE).length),
    "random": (["--rank=3", "--length=300"], "", "word", lambda: LONG),
    "automorphism": (["a -> ab", "--inverse"], "", "images", lambda: strings((~w.Automorphism("a -> ab")).images)),
    "homomorphism": (["u -> aa, v -> aaa"], "", "kernel", lambda: w.homomorphism("u -> aa, v -> aaa").kernel),
    "apply": (["a -> aa", "ab"], "", "words", lambda: [w.apply("a -> aa", "ab")]),
    "primitivity-rank": (["aabb"], "", "basis", lambda: w.primitivity_rank("aabb").basis),
    "stabilizer": (["aabb"], "", "automorphisms", lambda: [strings(phi.images) for phi in w.stabilizer("aabb")]),
    "subgroup info": ([H], "", "basis", lambda: strings(w.Subgroup(H).basis)),
    "subgroup contains": ([H, "aabab"], "", "product", lambda: w.Subgroup(H).product("aabab")),
    "subgroup intersect": ([H, K], "", "basis", lambda: strings((w.Subgroup(H) & w.Subgroup(K)).basis)),
    "subgroup conjugate": (
        ["ab", "ba"],
        "",
        "conjugator",
        lambda: str(w.Subgroup("ab").conjugator_to(w.Subgroup("ba"))),
    ),
    "subgroup malnormal": ([H], "", "element", lambda: str(w.Subgroup(H).overlap()[1])),
    "subgroup minimize": ([H], "", "size", lambda: w.Subgroup(H).minimize().size),
    "subgroup equivalent": ([H, "a"], "", "reason", lambda: w.Subgroup(H).equivalent(w.Subgroup("a")).reason),
    "subgroup graph": ([H], "", "vertices", lambda: w.Subgroup(H).svg.count('r="5"')),
}


def wh(*arguments, text=""):
    return subprocess.run([WH, *arguments], input=text, capture_output=True, text=True, timeout=60)


def commands(*parent):
    listing = wh(*parent, "--help").stdout.split("Commands:\n")[1].split("\n\n")[0]
    return {" ".join([*parent, name]) for name in re.findall(r"^  (\S+)", listing, re.M) if name != "help"}


def test_every_command_has_a_counterpart():
    assert (commands() | commands("subgroup")) - {"subgroup", "completions"} == set(COUNTERPARTS)


@pytest.mark.parametrize("command", COUNTERPARTS)
def test_the_counterpart_gives_the_same_answer(command):
    arguments, text, key, counterpart = COUNTERPARTS[command]
    assert json.loads(wh(*command.split(), *arguments, "--format=json", text=text).stdout)[key] == counterpart()


def test_exit_codes_and_errors():
    assert [wh(*arguments).returncode for arguments in (["primitive", "a"], ["equivalent", "a", "aa"])] == [0, 1]
    failed = wh("minimize", "ab?")
    assert failed.returncode == 2 and failed.stderr.startswith("wh: argument 1, column 3")
    assert "Usage: wh" in wh("nonsense").stderr


def test_errors_in_python_name_keywords_and_not_flags():
    with pytest.raises(ValueError, match='notation="letters"') as caught:
        w.minimize("fail")
    assert "--" not in str(caught.value)


def test_a_model_file_serves_both(tmp_path):
    w.Model.train(3, alpha=0.2).save(tmp_path / "model.json")
    model = w.Model.load(tmp_path / "model.json")
    record = json.loads(wh("classify", LONG, "--model", tmp_path / "model.json", "--format=json").stdout)
    assert record["threshold"] == w.classify(LONG, model=model).threshold != w.classify(LONG).threshold
    assert w.minimize(LONG, algorithm="hdwr", model=model).length == w.minimize(LONG).length


def test_a_forged_certificate_is_a_no_and_other_text_an_error():
    forged = json.loads(CERTIFICATE) | {"minimal": ["b"]}
    assert not w.verify(forged) and w.verify(forged).reason
    with pytest.raises(ValueError, match="certificate"):
        w.verify("{}")

"""GAP, SnapPy, Regina and SymPy print seeded random objects in each way that they have.

`wh` must read each text rightly or refuse it, and each answer must evaluate in that program to the right object.
"""

import json
import random
import shutil
import subprocess
import sysconfig

import pytest
import regina
import snappy
import sympy
from sympy.combinatorics.fp_groups import FpGroup
from sympy.combinatorics.free_groups import free_group
from sympy.combinatorics.homomorphisms import homomorphism

from naive import inverse, random_word, reduced

WH = shutil.which("wh", path=sysconfig.get_path("scripts"))
GAP = shutil.which("gap")
NAMES = [["f1", "f2", "f3"], ["F1", "F2", "F3"], ["A", "B", "C"], ["a", "b", "c"], ["x", "y", "z"]]


def wh(*arguments, text):
    """The lines of the answer to a text in a file, or None if it is refused or gets a warning."""
    done = subprocess.run([WH, *arguments, "--quiet"], input=text, capture_output=True, text=True, timeout=60)
    assert done.returncode in (0, 1, 2) and (done.returncode < 2 or done.stderr), text
    about_the_text = [line for line in done.stderr.splitlines() if "use --multiply" not in line]
    return None if about_the_text else done.stdout.splitlines()


def record(*arguments, text):
    lines = wh(*arguments, "--format", "json", text=text)
    assert lines is None or len(lines) == 1, text
    return lines and json.loads(lines[0])


def random_words(rng, count):
    """Some are long enough to be wrapped. The first has every generator, and the last may be primitive."""
    words = [reduced([1, 2, 2, 3, 3, 3, *random_word(rng, 3, 1)[:1], 2, 1, 1])]
    while len(words) < count:
        words += filter(None, [random_word(rng, 3, rng.choice([4, 9, 70]))])
    return words[:-1] + [[2, 3]] if count > 1 and rng.random() < 0.5 else words


def read_rightly(text, words):
    """Whether the text is read. If it is, it is read as these words, or as the map with these images."""
    found = record("convert", "--to", "tietze", text=text)
    assert found is None or found.get("words", found.get("images")) == words, text
    return found is not None


def homology(rank, relators):
    matrix = regina.MatrixInt(max(len(relators), 1), rank)
    for row, relator in enumerate(relators):
        for column in range(rank):
            matrix.set(row, column, relator.count(column + 1) - relator.count(-column - 1))
    return str(regina.AbelianGroup(matrix)) if rank else "0"


def answers(text, words, program):
    """The answers about a text with these relators, each with a test of the rank and the words that it evaluates to."""
    simplified = record("simplify", text=text)

    def is_simplified(rank, relators):
        counts = (rank, sum(map(len, relators))) == (len(simplified["generators"]), simplified["length"])
        return counts and homology(rank, relators) == homology(3, words)

    presentation = "< a, b, c | " + ", ".join(in_letters(word) for word in words) + " >"
    yield wh("convert", "--to", program, text=presentation)[0], lambda *group: group == (3, words)
    if simplified is not None and (answer := wh("simplify", text=text)[0])[0] not in "[<":
        yield answer, is_simplified


def in_letters(word):
    return "".join("abc"[x - 1] if x > 0 else "ABC"[-x - 1] for x in word)


def gap(statements):
    """What each statement prints."""
    script = "".join(f'{statement};; Print("\\n@\\n");\n' for statement in statements)
    done = subprocess.run([GAP, "-q", "-A", "--quitonbreak"], input=script, capture_output=True, text=True, timeout=120)
    printed = done.stdout.split("\n@\n")[:-1]
    assert len(printed) == len(statements), (statements[len(printed)], done.stderr)
    return printed


@pytest.mark.skipif(GAP is None, reason="GAP is not installed")
@pytest.mark.parametrize("names", NAMES, ids="".join)
def test_gap(names):
    rng = random.Random("".join(names))
    start = f"F := FreeGroup({json.dumps(names)});; W := l -> AssocWordByLetterRep(FamilyObj(F.1), l);; "
    start += "".join(f"{name} := F.{place};; " for place, name in enumerate(names, 1)) + "1"
    printing = []
    for count in (1, 2, 3, 3):
        words = random_words(rng, count)
        listed, hom = f"List({words}, W)", "GroupHomomorphismByImages(F, F, GeneratorsOfGroup(F), {})"
        objects = [listed, f"Subgroup(F, {listed})", f"RelatorsOfFpGroup(F/{listed})"]
        objects += [f"W({words[0]})"] * (count == 1) + [hom.format(listed)] * (count == 3)
        for way in ("Print({})", "View({})", "Display({})", "Print(String({}))"):
            printing += [(way.format(each), words) for each in objects]
        printing += [(f"Display(F/{listed})", words), (f"Print(List({listed}, LetterRepAssocWord))", words)]
        printing += [(f"View(F/{listed})", None)]
    texts = gap([start] + [statement for statement, _ in printing])[1:]
    read = [read_rightly(text, words) for text, (_, words) in zip(texts, printing, strict=True)]
    assert sum(read) > 0.8 * len(read)

    asked = []
    for text, (statement, words) in zip(texts, printing, strict=True):
        if statement.startswith("Print(Rel"):
            [same] = wh("convert", text=text)
            asked.append((f"[3, List({same}, LetterRepAssocWord)]", lambda *group, words=words: group == (3, words)))
            for code, test in answers(f"G := F/{same};", words, "gap"):
                group = "[Length(GeneratorsOfGroup(G)), List(RelatorsOfFpGroup(G), LetterRepAssocWord)]"
                asked.append((f"CallFuncList(G -> {group}, [{code}])", test))
        if statement.startswith("View(GroupHom"):
            [code] = wh("convert", "--to", "gap", text=text)
            images = f"[3, List(MappingGeneratorsImages({code})[2], LetterRepAssocWord)]"
            asked.append((images, lambda *found, words=words: found == (3, words)))
    [trivial] = wh("simplify", text="G := F/[a*b, b]")
    asked.append((f"[Size({trivial}), []]", lambda size, _: size == 1))
    values = gap([start] + [f"Print({code})" for code, _ in asked])[1:]
    for (code, test), value in zip(asked, values, strict=True):
        assert test(*json.loads(value)), code
    # GAP prints any finitely presented group by its generators alone.
    assert wh("simplify", text=gap([start, "Print(F/[F.1^2])"])[1]) is None


@pytest.mark.parametrize("names", NAMES, ids="".join)
def test_sympy(names):
    rng, (group, *generators) = random.Random("".join(names)), free_group(", ".join(names))
    known = {"free_group": free_group, "FpGroup": FpGroup, "homomorphism": homomorphism, "F": group}
    known |= dict(zip(names, generators, strict=True))

    def evaluated(code):
        *statements, value = code.split("; ")
        scope = dict(known)
        exec("\n".join(statements), scope)
        return eval(value, scope)

    def numbers(word):
        places = {symbol: place for place, symbol in enumerate(word.group.symbols, 1)}
        return [places[symbol] * (1 if power > 0 else -1) for symbol, power in word for _ in range(abs(power))]

    read = []
    for count in (1, 2, 3):
        lists = [word[:20] for word in random_words(rng, count)]
        words = [sympy.prod((generators[abs(x) - 1] ** (x // abs(x)) for x in w), group.identity) for w in lists]
        for way in (str, repr, sympy.sstr, sympy.srepr, sympy.latex, sympy.pretty):
            read += [read_rightly(way(words[0]), lists[:1]), read_rightly(way(words), lists)]
        read.append(read_rightly(str(tuple(words)), lists))
        assert record("simplify", text=str(FpGroup(group, words[:0]))) is None
        assert numbers(evaluated(wh("convert", text=str(words[0]))[0])) == lists[0]
        for code, test in answers(f"FpGroup(F, {words})", lists, "sympy"):
            presented = evaluated(code)
            assert test(len(presented.generators), [numbers(word) for word in presented.relators]), code
    images = str(homomorphism(group, group, generators, words).images)
    assert read_rightly(images, lists) and sum(read) > len(read) / 2
    phi = evaluated(wh("convert", "--to", "sympy", text=images)[0])
    assert [numbers(phi(x)) for x in phi.domain.generators] == lists
    assert not evaluated(wh("simplify", text="FpGroup(F, [a*b, b])")[0]).generators


@pytest.mark.parametrize("seed", range(4))
def test_regina(seed):
    words = random_words(random.Random(seed), 3)
    group = regina.GroupPresentation(3, [in_letters(word) for word in words])
    texts = [str(group), repr(group), group.detail(), group.compact(), group.tex(), group.gap()]
    assert all(read_rightly(text, words) for text in [*texts, repr(group.relations())])
    first = group.relations()[0]
    assert all(read_rightly(text, words[:1]) for text in [str(first), repr(first), first.utf8(), first.str(True)])
    assert read_rightly(first.tex(), words[:1])

    # Regina takes the relators of the answer, and counts their letters from a.
    for text in (str(group), str(regina.GroupPresentation(3, ["a", "b^2 c^4", "c^6"]))):
        found, given = record("simplify", text=text), record("convert", "--to", "tietze", text=text)["words"]
        simplified = regina.GroupPresentation(len(found["generators"]), found["relators"])
        assert str(simplified.abelianisation()) == homology(3, given)

    # The groups of Regina's maps have relators that the text leaves out.
    isomorphism = regina.GroupPresentation(3, ["a b c", in_letters(words[0])]).simplify()
    assert all(wh("homomorphism", text=way(isomorphism)) is None for way in (str, repr, type(isomorphism).detail))


@pytest.mark.parametrize("seed", range(4))
def test_snappy(seed):
    manifold = snappy.OrientableCuspedCensus[random.Random(seed).randrange(5000)]
    group = manifold.fundamental_group(simplify_presentation=seed % 2 == 0)
    words, rank = [reduced(word) for word in group.relators(as_int_list=True)], group.num_generators()
    texts = [str(group), repr(group), group.gap_string(), group.magma_string(), str(group.relators())]
    texts += [str(group.relators(verbose_form=True)), str(group.relators(as_int_list=True))]
    assert all(read_rightly(text, words) for text in texts)
    curves = group.peripheral_curves(as_int_list=True)
    is_read = read_rightly(str(group.peripheral_curves()), [reduced(word) for cusp in curves for word in cusp])
    assert is_read == (len(curves) == 1)

    # SnapPy evaluates the strings of an answer as it does the relators.
    product = [words[0] + inverse(words[-1]), *words]
    for relator in eval(wh("convert", "--rank", str(rank), text=repr(group.relators()))[0]):
        assert abs(abs(group.SL2C(relator).trace()) - 2) < 1e-6
    for relator in record("convert", "--to", "letters", text=str(product))["words"]:
        assert relator == "1" or abs(abs(group.SL2C(relator).trace()) - 2) < 1e-6

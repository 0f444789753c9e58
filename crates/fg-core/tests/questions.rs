//! Maps, subgroups and the other parts of a question, as people have them.

use fg_core::{Dialect, Doubt, Map, Problem, Reader, Warning, Word};

fn doubts(warnings: &[Warning]) -> Vec<Doubt> {
    warnings.iter().map(Warning::doubt).collect()
}

fn problem(text: &str) -> Problem {
    text.parse().unwrap_or_else(|error| panic!("{text}: {error:#}"))
}

#[test]
fn one_map_in_many_spellings() {
    for text in [
        r"$a \mapsto ab$, $b \mapsto a$.",
        r"\varphi \colon a \to ab,\; b \to a",
        r"\phi: F_2 \to F_2, \quad a \longmapsto ab \qquad b \longmapsto a",
        "\\begin{align*}\n  a &\\mapsto ab, \\\\\n  b &\\mapsto a\n\\end{align*}",
        r"\varphi = \left\{ \begin{array}{rcl} a & \rightarrow & ab \\ b & \rightarrow & a \end{array} \right.",
        "φ(a) = ab, φ(b) = a",
        "f(a) := a*b; f(b) := a;",
        r"\(\phi(a)=ab\), \(\phi(b)=a\)",
        "(a, b) ↦ (ab, a)",
        "{a -> a b, b -> a}",
        "# a -> b is the old one\na -> ab  # first\nb -> a",
        "Automorphism of the Free Group on generators {a, b}: a->a*b,b->a",
        "Homomorphism of GrpFP: F into GrpFP: F induced by\n    a |--> a *\n    b\n    b |--> a",
        "sage: phi = FreeGroupAutomorphism('a->ab,b->a', F)",
        "F.hom([a*b, a], check=False)",
        "F.<a,b> = FreeGroup(); phi = F.hom([a*b, a])",
        "hom< F -> F | a*b, a >",
        "f := hom< F -> F | a -> a*b, b -> a >;",
        "GroupHomomorphismByImages(F, F, [ a, b ], [ a*b, a ])",
        "GroupHomomorphismByImagesNC(F, F, GeneratorsOfGroup(F), [ a*b, a ]);",
        "homomorphism(F, F, [b, a], [a, a*b])",
        r#"{"a": "ab", "b": "a"}"#,
        "{a: a*b, b: a}",
        "[ b, b^-1*a ] -> [ a, b ]",
    ] {
        let map: Map = text.parse().unwrap_or_else(|error| panic!("{text}: {error:#}"));
        assert_eq!((format!("{:?}", map.images()).as_str(), map.warnings()), ("[ab, a]", &[][..]), "{text}");
        assert_eq!(map.notation().alphabet(), &"a, b".parse().unwrap(), "{text}");
    }
    assert_eq!("mu -> mu*la, la -> mu".parse::<Map>().unwrap().to_string(), "mu -> mu*la, la -> mu");
}

#[test]
fn what_is_no_map_is_refused_in_the_users_own_words() {
    for (text, cause) in [
        ("a = ab, b = a", "expected a map"),
        ("f(a) = ab, g(b) = a", "another map"),
        ("[ a^2, b ] -> [ a, b ]", "no basis"),
        ("GroupHomomorphismByImages(F, F, gens, [ b, a ])", "list of the generators"),
        ("GroupHomomorphismByImages(F, F, [ a, b ], images)", "list of the images"),
        ("a -> [1], b -> 1", "identity or a generator"),
        ("1 -> [1], 0 -> [2]", "0 is no generator"),
        ("a -> ab, b? -> a", "unexpected '?'"),
        ("a  # images: a -> ab\nb  # images: a -> b", "second map"),
    ] {
        let report = format!("{:#}", text.parse::<Map>().unwrap_err());
        let excerpt = report.lines().nth(1).unwrap().trim().trim_matches('…');
        assert!(report.contains(cause) && text.contains(excerpt), "{text}: {report}");
    }
    let chain: Vec<String> = (1..60).map(|i| format!("x{i}*x{}^2", i + 1)).chain(["x60".into()]).collect();
    let names: Vec<String> = (1..=60).map(|i| format!("x{i}")).collect();
    let text = format!("[ {} ] -> [ {} ]", chain.join(", "), names.join(", "));
    assert!(Reader::new().max_length(10_000).read_map(&text).unwrap_err().to_string().contains("limit of 10000"));
}

#[test]
fn one_subgroup_in_many_spellings() {
    for text in [
        r"\left\langle aa, b \right\rangle",
        r"\( H = \langle a^2,~b \rangle \)",
        "# the even words\n<aa, b>",
        "gap> H := <a^2, b>;",
        r"\left\{ a^2, b \right\}",
        "aa\n\nb\n",
        "a *\n  a\nb",
        "sub< F | a^2, b >",
        "[1,1]\n[2]",
        "⟨[1,1], [2]⟩",
    ] {
        let read = Reader::new().read_subgroup(text).unwrap_or_else(|error| panic!("{text}: {error:#}"));
        assert_eq!((format!("{:?}", read.words()).as_str(), read.warnings()), ("[aa, b]", &[][..]), "{text}");
    }
    for trivial in ["<>", "<identity ...>", "<<identity ...>>", "<1>"] {
        assert!(Reader::new().read_subgroup(trivial).unwrap().words().iter().all(Word::is_empty), "{trivial}");
    }
    for presentation in ["< a, b | aa >", "F/[a^2]", "quo< F | a^2 >", "Generators: a\nRelators:\naa"] {
        assert_eq!(doubts(Reader::new().read_subgroup(presentation).unwrap().warnings()), [Doubt::Brackets]);
    }
}

#[test]
fn two_parts_that_may_be_in_different_groups_get_a_warning() {
    for (first, second, expected) in [
        ("f1*f2", "F.1", &[Doubt::Spelling][..]),
        ("g0 g1", "a", &[Doubt::Spelling]),
        ("a*b", "a*f2", &[Doubt::Spelling]),
        ("F1*F2", "f1", &[Doubt::Spelling]),
        ("ab", "xy", &[Doubt::Unrelated]),
        ("ab", "ab2", &[Doubt::Exponent]),
        ("x*y", "[1,2]", &[Doubt::Numbering]),
        ("x1*x2", "[1]", &[Doubt::Numbering]),
        ("bc", "[1,2]", &[Doubt::Numbering]),
        ("ab", "bc", &[]),
        ("a1*b1", "a1*c1", &[]),
        ("x1X27", "[27]", &[]),
        ("< y, x | x >", "[1]", &[]),
        ("ab", "1", &[]),
    ] {
        let (_, aligned) = problem(first).align(problem(second)).unwrap();
        assert_eq!(doubts(aligned.warnings()), expected, "{first} and {second}");
    }
    assert_eq!(doubts("u -> ab, v -> b".parse::<Map>().unwrap().warnings()), [Doubt::Unrelated]);
}

#[test]
fn a_number_is_a_place_among_the_names() {
    let (auto, sage) = (Reader::new(), Reader::new().dialect(Dialect::Sage));
    for (reader, names, second) in [
        (&auto, "x*y", "y"),
        (&auto, "t*s", "t"),
        (&auto, "a*c", "b"),
        (&auto, "f1*f3", "f2"),
        (&auto, "x0*x1", "x1"),
        (&sage, "x1*x2", "x1"),
        (&sage, "F.1", "F.1"),
        (&auto, "< y, x | x*y >", "x"),
        (&Reader::new().generators("mu, la".parse().unwrap()), "mu*la", "la"),
    ] {
        let (_, number) = reader.read(names).unwrap().align(problem("[2]")).unwrap();
        assert_eq!(number.notation().format_word(&number.words()[0]), second, "{names}");
    }
}

#[test]
fn a_bar_in_tex_may_have_a_size() {
    for bar in [r"\middle|", r"\middle\vert", r"\;\middle\mid\;", r"\big|"] {
        let read = problem(&format!(r"\left\langle a, b, c {bar} a^2b \right\rangle"));
        assert_eq!((read.rank(), read.words()[0].to_string()), (3, "aab".into()), "{bar}");
        assert_eq!(problem(&read.to_string()).words(), read.words(), "{bar}");
    }
}

#[test]
fn a_sign_in_tex_may_touch_its_presentation() {
    for sign in [r"\cong", r"\simeq", r"\coloneqq"] {
        assert_eq!(problem(&format!("G {sign}<a, b | a^2b>")).words()[0].to_string(), "aab", "{sign}");
    }
}

#[test]
fn a_dot_is_written_only_where_it_is_read() {
    assert_eq!(problem("b.a*b").to_string(), "b.a.b");
    assert_eq!(problem("F.1.a*F.2").to_string(), "F.1*a*F.2");
}

#[test]
fn more_spellings_of_words() {
    for (text, word, expected) in [
        ("ab−1a−1b−2", "aBABB", &[][..]),
        ("ab-1", "aB", &[]),
        ("a2b−1", "aB", &[Doubt::Exponent]),
        ("ab2b", "acb", &[Doubt::Exponent]),
        ("x x1 x2", "abc", &[]),
        ("a Inverse[b]", "aB", &[]),
        ("a**b", "Bab", &[Doubt::Exponent]),
        ("a^2.b^-3.a", "aaBBBa", &[]),
        ("[x,x]y", "b", &[Doubt::Brackets]),
        ("IdWord", "1", &[]),
        ("inf", "bca", &[Doubt::Prose]),
    ] {
        let read = problem(text);
        assert_eq!((read.words()[0].to_string().as_str(), &doubts(read.warnings())[..]), (word, expected), "{text}");
    }
    assert!(["G.relators", "F.a", "words.txt", "a*~b"].iter().all(|text| text.parse::<Problem>().is_err()));
}

#[test]
fn a_word_that_spells_a_missing_value_is_judged_by_its_company_and_reads_back() {
    for text in ["nej, inf, jnf, Ejji", "['Inf', 'iiN', 'fnFi']", "nan, an", "x1X2x3, x4x5"] {
        assert_eq!(problem(text).warnings(), [], "{text}");
    }
    for (spaced, written) in
        [("n a n", "n a n"), ("f a i l", "f a i l"), ("I d W o r d", "I d W o r d"), ("n a a", "naa")]
    {
        let in_letters = problem(&spaced.split(' ').rev().collect::<String>().replace("nan", "an"));
        let words = in_letters.clone().align(problem(spaced)).unwrap().1.words().to_vec();
        assert_eq!(in_letters.with_words(words).to_string(), written);
    }
}

#[test]
fn a_program_gets_only_what_it_takes() {
    for (text, dialect, converted) in [
        ("x*y^2", Dialect::Regina, "g0 g1^2"),
        ("a*c", Dialect::Regina, "a c"),
        ("< b, a | a >", Dialect::Regina, "< g0 g1 | g1 >"),
        ("< mu, lambda | lambda >", Dialect::Sympy, "F, x0, x1 = free_group(\"x0, x1\"); FpGroup(F, [x1])"),
        ("< eq, t | eq >", Dialect::Magma, "Group< x1, x2 | x1 >"),
        ("E*X^-1", Dialect::Gap, "f5*f24^-1"),
        ("$.1 * $.2", Dialect::Gap, "f1*f2"),
        ("sage: F.1*F.2", Dialect::Magma, "x2 * x3"),
        ("F.<a,b> = FreeGroup(); F / [F.1]", Dialect::Tietze, "[[2]]"),
    ] {
        assert_eq!(problem(text).convert(dialect).unwrap().to_string(), converted, "{text}");
    }
    let regina = Reader::new().dialect(Dialect::Regina).read("g1 g2").unwrap();
    assert_eq!(regina.convert(Dialect::Tietze).unwrap().to_string(), "[2,3]");
    assert_eq!(doubts(problem("g1 g2").convert(Dialect::Tietze).unwrap().warnings()), [Doubt::Numbering]);
}

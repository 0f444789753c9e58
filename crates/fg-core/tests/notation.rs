//! Reading and writing every notation.

use fg_core::{CyclicTuple, Problem, Reader, Sampler, Word};

/// A text, its words with the generators named a, b, … in order, and the text as it is written back.
#[rustfmt::skip]
const EXAMPLES: &[(&str, &str, &str)] = &[
    ("abAB", "abAB", "abAB"),
    ("xzX", "abA", "xzX"),
    ("aab, bAb", "aab bAb", "aab, bAb"),
    ("abBA", "1", "1"),
    ("a^2B^3", "aaBBB", "a^2B^3"),
    ("aaab^1", "aaab", "a^3b"),
    ("x18X27x25", "aCb", "x18X27x25"),
    ("x10x9", "ba", "x10x9"),
    ("x1x01", "ab", "x1x01"),
    ("(f1*f2^-1)^3*f3", "aBaBaBc", "f1*f2^-1*f1*f2^-1*f1*f2^-1*f3"),
    ("F.1*F.2^-1", "aB", "F.1*F.2^-1"),
    ("$.1", "a", "$.1"),
    ("$.1^2 * $.2", "aab", "$.1^2 * $.2"),
    ("x**2*y**-1", "aaB", "x**2*y**-1"),
    ("a b^-1 c", "aBc", "a b^-1 c"),
    ("a^(-2)", "AA", "a^(-2)"),
    ("a^b", "Bab", "b^-1*a*b"),
    ("a^(b*c)", "CBabc", "c^-1*b^-1*a*b*c"),
    ("a/b", "aB", "a*b^-1"),
    ("A*B^-1", "aB", "A*B^-1"),
    ("a*B", "aB", "a*B"),
    ("x_1 x_{2}^{-1}", "aB", "x_1 x_{2}^{-1}"),
    ("x_1 x_{1}", "aa", "x_1 x_1"),
    ("$\\alpha\\beta^{-1}\\cdot\\alpha$", "aBa", "\\alpha \\cdot \\beta^{-1} \\cdot \\alpha"),
    ("(\\,a\\,b)", "ab", "a b"),
    ("[a\\,]", "a", "[a]"),
    ("Generators s", "Cbdbfahefgg", "G e n e r a t o r s s"),
    ("b^1etaa", "bcdaa", "b^1eta^2"),
    ("[1,1iota,1]", "1 bcda 1", "[a^0,iota,a^0]"),
    ("a²b⁻¹", "aaB", "a²b⁻¹"),
    ("x₁x₂⁻¹⁰", "aBBBBBBBBBB", "x₁x₂⁻¹⁰"),
    ("αβΑ", "abA", "αβΑ"),
    ("a·b", "ab", "a·b"),
    ("a·b^−1", "aB", "a·b^−1"),
    ("g0 · g1⁻¹", "aB", "g0 · g1⁻¹"),
    ("Comm(a,b)", "ABab", "a^-1*b^-1*a*b"),
    ("[a,b][c,d]", "ABabCDcd", "ABabCDcd"),
    ("[a,b]^2", "ABabABab", "a^-1*b^-1*a*b*a^-1*b^-1*a*b"),
    ("(a,b)*c", "ABabc", "a^-1*b^-1*a*b*c"),
    ("[a,b,c]c", "BAbaCABabcc", "BAbaCABabcc"),
    ("[1,2,-1,-2]", "abAB", "[1,2,-1,-2]"),
    ("(1, 2, -1)", "abA", "[1, 2, -1]"),
    ("1 2 -1", "abA", "[1,2,-1]"),
    ("1,2,-1", "abA", "[1,2,-1]"),
    ("1, 1", "aa", "[1, 1]"),
    ("(7,)", "a", "[7]"),
    ("[ 5, −30000 ]", "aB", "[5, -30000]"),
    ("[[1,2],[2,-1]]", "ab bA", "[[1,2],[2,-1]]"),
    ("[1,2], [2,-1]", "ab bA", "[1,2], [2,-1]"),
    ("[(1, 2), ()]", "ab 1", "[[1, 2], []]"),
    ("['aaBc', 'abC']", "aaBc abC", "['aaBc', 'abC']"),
    ("[\"aA\", \"b\"]", "1 b", "[\"\", \"b\"]"),
    ("'ab'", "ab", "'ab'"),
    ("[ a^2, b*a ]", "aa ba", "[ a^2, b*a ]"),
    ("[ f1, \n  <identity ...>, (f1*f\\\n2)^2 ]", "a 1 abab", "[ f1, f1^0, f1*f2*f1*f2 ]"),
    ("[ <identity ...>, <identity ...> ]", "1 1", "[], []"),
    ("[ <identity ...> ]", "1", "1"),
    ("(a*b, b^2, c)", "ab bb c", "(a*b, b^2, c)"),
    ("(a*b,)", "ab", "(a*b,)"),
    ("(a, b,)", "a b", "[ a, b ]"),
    ("[ a^2 = Id(G), b = b ]", "aa 1", "[ a^2, Id(G) ]"),
    ("[<regina.GroupExpression: g0 g1^-1>, <regina.GroupExpression: g1>]", "aB b", "[ g0 g1^-1, g1 ]"),
    ("< a b | a^2, a b = b a >", "aa abAB", "< a b | a^2, a b a^-1 b^-1 >"),
    ("Group<a,b|a*b^-1, a^3>", "aB aaa", "Group<a,b|a*b^-1, a^3>"),
    ("G<x,y> := Group<x,y | x^2 = y^3 = 1, (x,y)>;", "aa bbb ABab", "Group<x,y | x^2, y^3, x^-1*y^-1*x*y>"),
    ("Finitely presented group < t, s | t*s >", "ab", "Finitely presented group < t, s | t*s >"),
    ("< mu, lambda | mu*lambda^-1 >", "aB", "< mu, lambda | mu*lambda^-1 >"),
    ("< a, A, ab | aA ab >", "abc", "< a, A, ab | a A ab >"),
    ("⟨a, b ∣ abAB⟩", "abAB", "⟨a, b ∣ abAB⟩"),
    ("< g0 .. g3 | g3 g0^-1 >", "dA", "< g0 .. g3 | g3 g0^-1 >"),
    ("< a b >", "", "< a b >"),
    ("Group<|>", "", "Group<|>"),
    ("<regina.GroupPresentation: < a b | a^2 b >>", "aab", "< a b | a^2 b >"),
    ("Generators:\n   a,b\nRelators:\n   aaabABBAb\n   bb", "aaabABBAb bb", "< a, b | aaabABBAb, bb >"),
    ("Generators: a .. c\nRelations:\n    a c^-1", "aC", "< a, b, c | a c^-1 >"),
    ("1", "1", "1"),
    ("[]", "1", "[]"),
    ("[], []", "1 1", "[], []"),
    ("aA, bB", "1 1", "[], []"),
    ("a, 1", "a 1", "a, 1"),
    ("<identity>", "1", "1"),
    ("<identity ...>", "1", "1"),
    ("Id(F)", "1", "Id(F)"),
    ("w := a*b;  # a comment", "ab", "a*b"),
    ("\ta\u{a0}b ", "ab", "a b"),
];

fn letters(problem: &Problem) -> String {
    problem.words().iter().map(Word::to_string).collect::<Vec<_>>().join(" ")
}

fn error(text: &str) -> String {
    text.parse::<Problem>().map(|problem| problem.to_string()).expect_err(text).to_string()
}

#[test]
fn each_example_is_read_and_written_back() {
    for &(text, words, written) in EXAMPLES {
        let problem: Problem = text.parse().unwrap_or_else(|error| panic!("{text}: {error:#}"));
        assert_eq!((letters(&problem).as_str(), problem.to_string().as_str()), (words, written), "{text}");
    }
}

#[test]
fn random_words_come_back_from_every_notation() {
    let mut sampler = Sampler::new(1);
    for (text, ..) in EXAMPLES {
        let problem: Problem = text.parse().unwrap();
        let (notation, rank) = (problem.notation(), problem.rank());
        for _ in 0..200 {
            let lengths: Vec<usize> = problem.words().iter().map(|_| sampler.below(8)).collect();
            let words: Vec<Word> = lengths.iter().map(|&length| sampler.cyclic_word(rank, length).into()).collect();
            let written = notation.format(&words);
            let read: Problem = written.parse().unwrap_or_else(|error| panic!("{text} gave {written}: {error:#}"));
            if read.rank() == 0 {
                assert_eq!(read.words(), words, "{text} gave {written}");
            } else {
                assert_eq!(problem.clone().align(read).unwrap().1.words(), words, "{text} gave {written}");
            }
        }
    }
}

#[test]
fn plain_letters_are_read_wherever_a_new_one_or_a_fault_stands() {
    let mut sampler = Sampler::new(7);
    for length in (66..200).chain([8191, 8192, 8193, 20_000]) {
        for extra in ["", "a", "A", "d", "z", "Zq", "#"] {
            let mut text = sampler.cyclic_word(3, length).to_string().replace('c', "e").replace('C', "E");
            let place = [0, length - 1, length, sampler.below(length)][sampler.below(4)];
            text.insert_str(place.max(65), extra);
            let letters = text.split('#').next().unwrap();
            let names: Vec<char> = ('a'..='z').filter(|&name| letters.to_lowercase().contains(name)).collect();
            let number = |letter: char| {
                let number = 1 + names.iter().position(|name| name.eq_ignore_ascii_case(&letter)).unwrap() as i32;
                if letter.is_uppercase() { -number } else { number }
            };
            let expected = Word::from_tietze(letters.chars().map(|letter| number(letter).into())).unwrap();
            for problem in [Reader::new().read(&text), Reader::new().read_owned(text.clone().into())] {
                assert_eq!(problem.unwrap().words(), std::slice::from_ref(&expected), "{text}");
            }
        }
    }
}

#[test]
fn mutated_text_is_read_or_refused() {
    let pieces: Vec<char> = EXAMPLES.iter().flat_map(|(text, ..)| text.chars()).collect();
    let (mut sampler, mut accepted) = (Sampler::new(2), 0);
    let readers = [Reader::new(), Reader::new().rank(3), Reader::new().generators("a,b,x1,mu".parse().unwrap())];
    for round in 0..150_000 {
        let mut text: Vec<char> = EXAMPLES[sampler.below(EXAMPLES.len())].0.chars().collect();
        for _ in 0..=sampler.below(3) {
            let at = sampler.below(text.len() + 1);
            let end = text.len().min(at + sampler.below(3));
            let from = sampler.below(pieces.len() - 3);
            text.splice(at..end, pieces[from..from + sampler.below(4)].iter().copied());
        }
        let text: String = text.into_iter().collect();
        match readers[round % 3].clone().max_length(10_000).read(&text) {
            Ok(problem) => {
                let written = problem.to_string();
                let again =
                    readers[round % 3].read(&written).unwrap_or_else(|e| panic!("{text} gave {written}: {e:#}"));
                let lengths = |problem: &Problem| problem.words().iter().map(Word::len).collect::<Vec<_>>();
                assert_eq!(lengths(&again), lengths(&problem), "{text} gave {written}");
                accepted += 1;
            }
            Err(error) => assert!(error.column() <= text.chars().count() + 1, "{text}: {error:#}"),
        }
    }
    assert!(accepted > 10_000);
}

#[test]
fn an_ambiguous_form_is_refused_with_both_spellings() {
    for (text, spellings) in [
        ("[a,b]", ["Comm(a,b)", "a, b"]),
        ("(a*b, c^2)", ["Comm(a*b,c^2)", "a*b, c^2"]),
        ("alpha*beta", ["a*l*p*h*a", "generators with alpha"]),
        ("ab**2", ["a*b", "generators with ab"]),
        ("alpha beta^-1", ["a*l*p*h*a", "generators with alpha"]),
        ("alpha^2", ["a*l*p*h*a", "generators with alpha"]),
        ("gen1 gen2", ["g*e*n1", "generators with gen1"]),
        ("a^2^3", ["(a^2)^k", "u^(v^k)"]),
        ("a/bc", ["a/(b*c)", "a/b*c"]),
        ("1 2, 2 -1", ["[1,2,2,-1]", "[1,2], [2,-1]"]),
        ("w = a*b", ["word alone", "[ u = v ]"]),
        ("[ [ a, b ], [ c, d ] ]", ["Comm(u,v)", "own line"]),
    ] {
        let message = error(text);
        assert!(spellings.iter().all(|spelling| message.contains(spelling)), "{text}: {message}");
    }
}

#[test]
fn an_error_names_the_place_and_the_cause() {
    for (text, message) in [
        ("ab?", "column 3: unexpected '?'"),
        ("a²?", "column 3: unexpected '?'"),
        ("a*(b", "column 3: this is never closed by ')'"),
        ("a,", "column 3: a word is missing after the comma"),
        ("a,,b", "column 3: unexpected ','"),
        ("a^", "column 3: unexpected end"),
        ("aⁿ", "column 2: unexpected 'ⁿ' (U+207F)"),
        ("[1,0,2]", "column 4: 0 is no generator: Tietze numbers start at 1"),
        ("[2,a]", "column 4: unexpected 'a'"),
        ("< a | b >", "column 7: 'b' is not among the generators (a)"),
        ("< a, a | a >", "column 6: the generator 'a' is declared twice"),
        ("<fp group on the generators [ a, b ]>", "column 1: this describes a group without giving its relators"),
        ("<a\\\u{c}b>", "column 4: unexpected '\\u{c}' (U+000C)"),
        ("", "column 1: there is no word here"),
    ] {
        assert_eq!(error(text), message);
    }
    let later = "[ a, # one\n  b*\\\nc? ]".parse::<Problem>().unwrap_err();
    assert_eq!((later.line(), later.column()), (3, 2));
    assert!(Reader::new().read(b"a\xe9").unwrap_err().to_string().starts_with("column 2: these bytes"));
}

#[test]
fn the_excerpt_of_a_long_line_is_short() {
    let report = format!("{:#}", format!("{0}?{0}", "ab".repeat(500_000)).parse::<Problem>().unwrap_err());
    let lines: Vec<&str> = report.lines().collect();
    assert_eq!(lines[0], "column 1000001: unexpected '?'");
    assert_eq!(lines[1].chars().position(|c| c == '?'), lines[2].find('^'));
    assert!(lines[3].contains("expected a generator") && report.len() < 300);
}

#[test]
fn input_past_a_limit_is_refused() {
    for text in ["a^99999999999", "((a^99999)^99999)^99999", "(a^900000000)^2", &format!("a^{}", "9".repeat(400))] {
        assert!(error(text).contains("limit of 1000000000 letters"), "{text}");
    }
    assert!(error(&format!("{}a", "(".repeat(1_000_000))).contains("256 levels"));
    assert!(error(&"[".repeat(1_000_000)).contains("unexpected '['"));
    assert_eq!(letters(&format!("{}a{}", "(".repeat(256), ")^-1".repeat(256)).parse().unwrap()), "a");
    assert!(error(&(1..=10_001).map(|i| format!("x{i}")).collect::<String>()).contains("10000 generators"));
    for (text, length) in [("aaaa", 4), ("a^4", 4), ("[1,1,1,1]", 4), ("aa, bb", 4), ("Comm(a,b)", 4)] {
        assert!(Reader::new().max_length(length).read(text).is_ok());
        assert!(Reader::new().max_length(length - 1).read(text).is_err());
    }
}

#[test]
fn declared_generators_set_the_group() {
    let names = |reader: &Reader, text: &str| {
        let problem = reader.read(text).unwrap();
        let names: Vec<_> = (0..problem.rank()).map(|g| problem.notation().alphabet().name(g)).collect();
        format!("{}: {}", names.join(","), letters(&problem))
    };
    let rank = Reader::new().rank(3);
    assert_eq!(names(&rank, "cA"), "a,b,c: cA");
    assert_eq!(names(&rank, "b^-1"), "a,b,c: B");
    assert_eq!(names(&rank, "f2"), "f1,f2,f3: b");
    assert_eq!(names(&rank, "x0*x2"), "x0,x1,x2: ac");
    assert_eq!(names(&rank, "X2"), "x1,x2,x3: B");
    assert_eq!(names(&rank, "[2]"), "1,2,3: b");
    assert_eq!(names(&rank, "1"), "a,b,c: 1");
    assert!(["d", "f4", "[4]", "x1*y1", "< a | a >"].iter().all(|text| rank.read(text).is_err()));
    let declared = Reader::new().generators("beta, alpha, A".parse().unwrap());
    assert_eq!(names(&declared, "alpha*beta^-1*A"), "beta,alpha,A: bAc");
    assert!(declared.read("gamma").unwrap_err().to_string().contains("'gamma' is not among"));
    assert_eq!(names(&Reader::new().generators("b,a".parse().unwrap()), "aB"), "b,a: bA");
}

#[test]
fn words_without_names_number_their_generators() {
    for text in ["c", "x3", "[3]", "x2*x0^0", "F.3"] {
        assert_eq!(text.parse::<Word>().unwrap().to_string(), "c");
    }
    assert_eq!("[27,-1]".parse::<Word>().unwrap().to_string(), "[27,-1]");
    assert_eq!("< x, y, z | y >".parse::<CyclicTuple>().unwrap().rank(), 3);
    assert!("a, b".parse::<Word>().is_err() && "[10001]".parse::<Word>().is_err());
}

#[test]
fn two_problems_are_put_in_one_group() {
    for (u, v, aligned) in
        [("b", "ac", "b ac"), ("[2]", "[1,3]", "b ac"), ("ac", "[2]", "ac b"), ("A*B", "ab", "ab AB")]
    {
        let (u, v) = u.parse::<Problem>().unwrap().align(v.parse().unwrap()).unwrap();
        assert_eq!(format!("{} {}", letters(&u), letters(&v)), aligned);
    }
}

#[test]
fn the_size_of_a_bracket_is_no_generator() {
    assert!("<i '\\Big.x>".parse::<Problem>().unwrap_err().to_string().contains("size of a bracket"));
}

//! Text that is not plain is read rightly and shown, or refused with its cause. Answers paste back.

use serde_json::json;

use crate::{answer, wh};

#[test]
fn plain_text_gets_no_note() {
    for (command, text) in [
        ("minimize", "abAB"),
        ("minimize", "gap> [ f1*f2^-1, (f1*f2)^3, <identity ...> ];  # two"),
        ("minimize", "['aab', 'bAB']"),
        ("minimize", "[(1, 2), (2, -1)]"),
        ("minimize", r"$\langle x_1, x_2 \mid x^2_1 = x_{2}^{3} \rangle$"),
        ("simplify", "Generators:\n   a,b\nRelators:\n   aabb"),
        ("subgroup info", "<a^2, b>"),
        ("automorphism", "a -> ab, b -> a"),
        ("automorphism", "[ f1, f2 ] -> [ f1*f2,\n  f1 ]"),
        ("automorphism", "a  # images: a -> aBBB, b -> b"),
    ] {
        assert_eq!(wh(command, &[text], "").err, "", "{text}");
    }
}

#[test]
fn other_text_is_shown_as_it_was_read() {
    for (text, reading) in [
        ("G := F/[a^2*b^3, One(F)];", "< a, b | a^2*b^3, 1 >"),
        ("F/[[u^3, v^4], [u*v, One(F)]]", "< u, v | u^3*v^-4, u*v >"),
        ("F / ([a^2, b])", "< a, b | a^2, b >"),
        ("F := FreeGroup(3, \"t\");; rels := [t1^2];; G := F/rels;", "< t1, t2, t3 | t1^2 >"),
        ("F = FreeGroup(2); x, y = F.gens(); F.quotient([y^2])", "< x, y | y^2 >"),
        ("<a,b | a^2 = 1 = b^3>", "< a, b | a^2, b^3 >"),
        ("<a,b | ab = ba = a^3>", "< a, b | abA^3, bA^2 >"),
        ("a^3 = b^2, ab = ba", "< a, b | a^3B^2, abAB >"),
        (r"Let $G \cong \langle a, b \mid a^2 \rangle$ be the group.", "< a, b | a^2 >"),
        (r"\{ a, b \mid a^2 \}", "< a, b | a^2 >"),
        ("Comm[a,b]", "< a, b | a^-1*b^-1*a*b >"),
        ("a^b", "< a, b | b^-1*a*b >"),
        ("knot 3\n\tAAbbb\n\tab", "< a, b | AAbbb, ab >"),
    ] {
        assert_eq!(wh("convert", &[text], "").err, format!("wh: read as {reading}\n"), "{text}");
        assert_eq!(wh("convert --quiet", &[text], "").err, "", "{text}");
    }
    let long = wh("minimize", &["F/[(a*b)^100000]"], "").err;
    assert!(long.len() < 300 && long.contains('…'), "{long}");
}

#[test]
fn a_file_gets_one_note_for_each_kind_of_text() {
    let lines = "ab\n".repeat(500) + &"F/[a^2]\na^b\n".repeat(3000);
    let notes = "wh: read as < a | a^2 >  # line 501\nwh: read as < a, b | b^-1*a*b >  # line 502\n";
    assert_eq!(wh("minimize --threads 3", &[], lines).err, notes);
}

#[test]
fn no_part_of_a_text_is_dropped() {
    for (command, text, cause) in [
        ("simplify", "G/[G, G]", "is the group here"),
        ("simplify", "F/[a^2, b?]", "unexpected '?'"),
        ("simplify", r"\mathbb{Z} * \langle a \mid a^2 \rangle", "no name or sentence"),
        ("simplify", "<a | a^2> x Z", "no name or sentence"),
        ("simplify", "A := AbelianGroup< a, b | a^2, b^3 >;", "'AbelianGroup< … >' is not known"),
        ("simplify", "PolycyclicGroup < a, b | a^2 >", "'PolycyclicGroup< … >' is not known"),
        ("simplify", "Monoid< a, b | a*b = b*a >", "'Monoid< … >' is not known"),
        ("minimize", "aab\tabb", "tab or wide space"),
        ("simplify", "F := FreeGroup(2); G/[F.1]", "not known to be a free group"),
        ("simplify", "F := FreeGroup(2); r := F.1^2; F/[r]", "this statement"),
        ("simplify", "F<a,b> := FreeGroup(3); quo< F | a >", "2 names for 3"),
        ("simplify", "r1 = aab, r2 = abb", "could name a word"),
        ("simplify", r"< a, t | {}^t a = a^2 >", "exponent on the left"),
        ("simplify", "Group( [ f1, f2 ] )", "generate a group"),
        ("simplify", r"< a, b | a^2 \qquad b^3 >", "wide space"),
        ("subgroup info", "e, x^3, y", "the identity"),
        ("subgroup info", "[ (1,2), (1,2,3) ]", "permutations"),
        ("homomorphism", r"h: F_2 \to S_3, a \mapsto x, b \mapsto y", "not known to be a free group"),
        ("homomorphism", r"h: <a, b | a^2> \to F_2, a \mapsto x, b \mapsto y", "has relators"),
        ("homomorphism", r"h: F(a,b,c) \to F_2, a \mapsto x, b \mapsto y", "has no image"),
        ("homomorphism", "Isomorphism: g0 -> g0, g1 -> g0^3", "calls this map invertible"),
        ("homomorphism", "GroupHomomorphismByImages(F, SymmetricGroup(3), [a], [x])", "not known to be a free group"),
        ("automorphism", "homomorphism(F, F, F.generators[::-1], [a*b, b])", "list of the generators"),
    ] {
        let run = wh(command, &[text], "");
        assert!(run.complaints().concat().contains(cause), "{text}: {}", run.err);
    }
}

#[test]
fn a_heading_says_what_a_map_is_onto() {
    for text in [
        r"h: F(s,t) \to F(p,q,r), s \mapsto pq, t \mapsto q",
        r"\phi \colon F_2 \to \mathbb{F}_{3},\quad s \mapsto pq,\quad t \mapsto q",
        "F := FreeGroup(2); G := FreeGroup(3); hom< F -> G | G.1*G.2, G.2 >",
        "Group morphism:\n From: Free Group on generators {s, t}\n To: Free Group on generators {p, q, r}\n Defn: s |--> p*q\n t |--> q",
    ] {
        let run = wh("homomorphism", &[text], "");
        assert_eq!((run.out.as_str(), run.complaints()), ("injective; not surjective; the image has rank 2\n", vec![]));
    }
}

#[test]
fn the_lines_of_one_problem_stay_together() {
    let file = "gap> F := FreeGroup(\"a\", \"b\", \"c\");\n<free group on the generators [ a, b, c ]>\ngap> a := F.1;;\n\
                gap> rels := [ a^2,\n>  a^3 ];;\ngap> G := F/rels;\nab\n< a, b |\n  a^2,\n# the other\n  b^3\n>\n\
                0\n\taaBBB\n\tabaBAB\n\nP7\r\n\tAB\r\n\tb\r\n R  1:   AAB\n R  2:   Abb\n R  1:   AA\nx1\nx2\n";
    let run = wh("convert --format json", &[], file);
    let counts: Vec<_> = run.records().iter().map(|record| record["words"].as_array().map(Vec::len)).collect();
    assert_eq!(counts, [2, 1, 2, 2, 2, 2, 1, 1, 1].map(Some), "{run:?}");
    assert_eq!(run.records()[0]["generators"].as_array().unwrap().len(), 3);
}

#[test]
fn a_declaration_holds_for_all_the_later_statements_of_a_file() {
    let script = "F := FreeGroup(3);;  # x\nG := F/[F.1^2];;\nabc\ngap> H := F/[F.2^3,\n>  F.1];;\nw := F.1;;\nF/[w^2];\n\
                  sage: F.<a,b> = FreeGroup()\nsage: F / [a^2]\nsage: F / [b^2]\nsage: G\n< x | x = x^3 >\n";
    let records = wh("convert --format json", &[], script).records();
    let ranks: Vec<_> = records.iter().map(|record| record["generators"].as_array().map(Vec::len)).collect();
    assert_eq!(ranks, [Some(3), Some(3), Some(3), Some(3), None, Some(2), Some(2), None, Some(1)], "{records:?}");
    assert_eq!(records[2]["line"], 4);
}

#[test]
fn capitals_that_are_generators_are_not_inverted() {
    assert_eq!(answer("convert --to tietze", &["[ F1^2*F2, F2^3 ]", "A*B^-1"]), "[[1,1,2], [2,2,2]]\n[1,-2]\n");
    assert_eq!(answer("convert --to latex", &["F1^2*F2"]), "x_{1}^{2} x_{2}\n");
}

#[test]
fn a_simplified_presentation_stays_in_its_program() {
    for (text, start) in [
        ("G := F/[a*b*c, a^2*b^2];", "CallFuncList("),
        ("F/[F.1, F.3^2*F.2^2]", "CallFuncList(function() local F; F := FreeGroup(2);"),
        ("[ f1*f2*f3, f1*f2*f3 ]", "CallFuncList("),
        ("[x*y*z**2, x*y*z**2, x]", "F, "),
        ("G = F / [a*b*c, a^2*b^2]", "F.<"),
        ("G := F/[a, b]", "FreeGroup(0)/[]"),
        ("FpGroup(F, [a, b])", "FpGroup(free_group(\"\")[0], [])"),
        ("Group< a | a >", "quo< FreeGroup(0) |  >"),
        ("< a b c | b, a^2 c^2 >", "< a b | "),
    ] {
        let simplified = answer("simplify", &[text]);
        assert!(simplified.starts_with(start), "{text} gave {simplified}");
        assert_eq!(answer("simplify", &[&simplified]).replace("  ", " "), simplified.replace("  ", " "));
    }
    let record = wh("simplify --images --format json", &["< a b c | b, a^2 c^2 >"], "").records().remove(0);
    assert_eq!((&record["images"], &record["preimages"]), (&json!(["a", "1", "b"]), &json!(["a", "c"])));
}

#[test]
fn a_map_becomes_code_that_is_read_back() {
    for program in ["gap", "sage", "magma", "sympy", "latex", "regina"] {
        let code = answer("convert --to", &[program, "a -> ab, b -> A"]);
        assert_eq!(answer("convert --to letters", &[&code]), "a -> ab, b -> A\n", "{code}");
    }
    for program in ["gap", "sage", "magma", "sympy"] {
        let code = answer("convert --to", &[program, "u -> x*y, v -> 1"]);
        assert_eq!(answer("convert --to letters", &[&code]), "u -> xy, v -> 1\n", "{code}");
    }
    assert!(wh("convert", &["a -> ab, b -> ?"], "").err.contains("column 15"));
}

#[test]
fn a_map_between_presentations_goes_from_one_set_of_names_to_the_other() {
    for flag in ["--exact", "--as-relators", "--up-to-inverse"] {
        for (first, second, basis) in
            [("<a,b,c | aabb>", "<x,y,z | zzyy>", "x,y,z"), ("<a,b | aa>", "<b,c | cc>", "b,c")]
        {
            let map = answer("equivalent", &[flag, first, second]);
            let verdict = answer("homomorphism --generators", &[basis, &map]);
            assert!(verdict.starts_with("injective; surjective"), "{map}");
        }
    }
    let map = answer("equivalent", &["<a,b,c | aabb>", "<x,y,z | zzyy>"]);
    assert_eq!(answer("apply", &[&map, "aabb"]), "zzyy\n");
}

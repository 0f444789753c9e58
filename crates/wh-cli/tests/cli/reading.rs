//! Warnings, `--notation`, `convert`, and the shapes of file that hold problems.

use serde_json::json;

use crate::{answer, wh};

#[test]
fn a_doubt_is_shown_once_with_the_flag_that_settles_it() {
    let lines = "ab\n".repeat(3000) + &"(a,b,c)\n".repeat(3000);
    let run = wh("minimize --threads 3", &[], lines.clone());
    assert_eq!((run.code, run.err.matches("warning").count()), (0, 1));
    assert!(run.err.contains("line 3001") && run.err.contains("--notation magma"), "{}", run.err);
    assert_eq!(answer("convert --notation magma --to letters", &["(a,b,c)"]), "BAbaCABabc\n");
    assert!(wh("equivalent", &["< a | a >", "< a, b | a >"], "").err.contains("warning"));
}

#[test]
fn convert_shows_what_was_read() {
    assert_eq!(answer("convert", &["Comm(a,b)*b^-1", "abBc"]), "a^-1*b^-1*a\nac\n");
    assert_eq!(answer("convert --to tietze", &["aab, B"]), "[[1,1,2], [-2]]\n");
    assert_eq!(answer("convert --to sympy", &["aaB"]), "a**2*b**-1\n");
    let record = wh("convert --format json", &["G := F/[x^2, y];"], "").records().remove(0);
    assert_eq!(record, json!({"line": 1, "generators": ["x", "y"], "words": ["x^2", "y"]}));
}

#[test]
fn padded_lists_are_cut_into_equal_parts() {
    assert_eq!(answer("convert --notation padded --to letters", &["[1,1,2,0, -2,0,0,0]"]), "aab, B\n");
    assert_eq!(answer("convert --notation padded --parts 3 --to letters", &["[1,2, 2,0, 1,0]"]), "ab, b, a\n");
    assert_eq!(wh("convert --notation padded", &["[1,0,2, 1,0,0]"], "").code, 2);
}

#[test]
fn a_missing_value_keeps_its_row() {
    let table = "Knot groups\nmade in 2024\n\nname,word\nm1,abb\nm2,NA\nm3,\nm4,NaN\nm5,aa\n";
    let run = wh("minimize --column word --format json", &[], table);
    let lengths: Vec<_> = run.records().iter().map(|record| record["length"].as_u64()).collect();
    assert_eq!((lengths, run.code), (vec![Some(1), None, None, None, Some(2)], 2));
    assert_eq!(wh("minimize --column word --generators a,n", &[], "name,word\nm2,NA\n").code, 0);
}

#[test]
fn a_key_of_json_lines() {
    let lines =
        "{\"w\": \"abb\"}\n{\"w\": [1,2,2], \"n\": 3}\n{\"w\": [\"ab\", \"bb\"]}\n{\"w\": null}\n{\"v\": \"a\"}\n";
    let run = wh("minimize --column w --format json", &[], lines);
    let lengths: Vec<_> = run.records().iter().map(|record| record["length"].as_u64()).collect();
    assert_eq!(lengths, [Some(1), Some(1), Some(3), None, None]);
}

#[test]
fn answers_paste_back() {
    assert_eq!(answer("canonical", &["< a, b | >"]).trim(), "< | >");
    assert!(answer("minimize --images --notation sympy", &["x*y*y"]).contains("y**-2"));
    assert!(answer("minimize --images --rank 3 --notation sage", &["x1*x2"]).contains("x0 -> x0"));
    assert!(wh("minimize --images --rank 3", &["x1*x2"], "").err.contains("--notation sage"));
    let typeset = answer("minimize", &[r"\left\langle a, b \mid a b^2 \right\rangle"]);
    assert_eq!(typeset.contains(r"\left"), typeset.contains(r"\right"));
}

#[test]
fn the_commutator_that_an_error_advises_can_be_read() {
    for (text, length) in [("[a,b]", 4), ("[aB,c]", 6), ("(aab,c)", 8), ("[a^2*b,c]", 8)] {
        let error = wh("convert", &[text], "").err;
        let advice = error.split_once(": write ").unwrap().1.split_once(" for the commutator").unwrap().0;
        assert_eq!(wh("minimize --format json", &[advice], "").records()[0]["input_length"], length, "{advice}");
    }
}

#[test]
fn generators_that_differ_only_in_case_stay_apart_in_another_notation() {
    for (text, to, expected) in [("a*A", "tietze", 2), ("n/a/A", "letters", 3), ("x1*X1", "regina", 2)] {
        let converted = wh("convert --notation gap --to", &[to, text], "").out;
        let record = wh("minimize --format json --notation", &[to], converted).records().remove(0);
        assert_eq!(record["input_length"], expected, "{text}");
        assert_eq!(record["generators"].as_array().unwrap().len(), expected, "{text}");
    }
}

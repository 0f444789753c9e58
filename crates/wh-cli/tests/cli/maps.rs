//! Exact tuples and maps.

use serde_json::json;

use crate::{answer, wh};

#[test]
fn exact_tuples_differ_from_conjugacy_classes() {
    assert_eq!(answer("primitive", &["a, babAB"]) + &answer("primitive --exact", &["a, babAB"]), "true\nfalse\n");
    assert_eq!(wh("equivalent --exact", &["a, babAB", "a, b"], "").code, 1);
    let certificate = answer("minimize --exact --certificate", &["a, babAB"]);
    assert_eq!(wh("verify", &[], certificate).out, "true  # the minimal length is 5\n");
    assert!(wh("minimize --exact --algorithm wr ab", &[], "").err.contains("--exact needs mincut"));
}

#[test]
fn a_word_may_count_as_its_inverse() {
    let pair = ["aaabbaBB", "bbABBAAA"];
    let forms = answer("canonical --up-to-inverse", &pair);
    assert_eq!(forms.lines().next(), forms.lines().last());
    assert_eq!(wh("equivalent --up-to-inverse", &pair, "").code, 0);
}

#[test]
fn every_printed_map_can_be_applied() {
    for word in ["abcabcbb", "x*y^3*x*y^5", "[1,2,2,2]", "f1**2*f2*f1**-1"] {
        for flags in ["--images", "--images --witness --trace"] {
            let printed = answer(&format!("minimize {flags}"), &[word]);
            let length =
                |text: &str| wh("minimize --format json", &[text.trim()], "").records()[0]["input_length"].clone();
            assert_eq!(length(&answer("apply", &[&printed, word])), length(&answer("minimize", &[word])), "{printed}");
        }
    }
    assert_eq!(answer("apply", &[&answer("equivalent aabb abaB", &[]), "aabb"]), "abaB\n");
    assert_eq!(answer("apply", &[&answer("automorphism --inverse --witness", &["a -> ab, b -> a"]), "ab"]), "a\n");
}

#[test]
fn maps_compose_from_left_to_right() {
    let record =
        |flags: &str, maps: &[&str]| wh(&format!("automorphism --format json{flags}"), maps, "").records().remove(0);
    assert_eq!(record("", &["a -> ab", "b -> ba"])["images"], json!(["aba", "ba"]));
    assert_eq!(record(" --power -2", &["a -> ab"])["images"], json!(["aBB", "b"]));
    assert_eq!(record(" --power 6", &["a -> ab", "b -> bA"])["inner"], true);
    assert!(wh("automorphism --power 100 --max-length 9999", &["a -> ab, b -> a"], "").err.contains("limit of 9999"));
}

#[test]
fn a_map_that_is_no_automorphism_gets_its_reason() {
    for (map, reason) in [("a -> aa", "no word goes to a\n"), ("b -> a", "a subgroup of rank 1\n")] {
        let run = wh("automorphism", &[map], "");
        assert!(run.code == 1 && run.out.ends_with(reason), "{run:?}");
    }
    assert!(wh("automorphism ab", &[], "").err.contains("expected a map"));
    assert!(wh("apply ab ab", &[], "").err.contains("the map, column 1"));
}

#[test]
fn the_lines_of_a_file_are_one_map_or_several() {
    for (input, images, is_in_doubt) in [
        ("a |--> aab\n\nb |--> ab\n", "a -> aab, b -> ab", false),
        ("a -> b\nb -> a\n", "a -> b, b -> a", false),
        ("a -> aab,\nb -> ab\n", "a -> aab, b -> ab", false),
        ("\\begin{align}\na &\\mapsto aab \\\\\nb &\\mapsto ab\n\\end{align}\n", "a -> aab, b -> ab", false),
        ("[ a, b ] -> [ a*b,\n  b ]\n[ a, b ] -> [ b, a ]\n", "a -> b*a, b -> a", false),
        ("a -> ab\na -> ab\n", "a -> abb, b -> b", false),
        ("a -> ab\nb -> ba\n", "a -> aba, b -> ba", true),
    ] {
        let run = wh("automorphism", &[], input);
        assert_eq!(
            (run.out.clone(), !run.complaints().is_empty()),
            (format!("true  # {images}\n"), is_in_doubt),
            "{input}"
        );
    }
    assert!(
        wh("automorphism", &[], "# Magma\nHomomorphism induced by\n\n a |--> a?\n").err.contains("line 4, column 10")
    );
}

#[test]
fn a_map_between_two_groups_gets_its_verdicts() {
    let run = wh("homomorphism --format json", &["u -> ab, v -> a^2b^2, w -> a^3b^3"], "");
    let expected =
        json!({"domain": ["u", "v", "w"], "generators": ["a", "b"], "injective": true, "surjective": false, "rank": 3});
    assert_eq!((run.code, run.records(), run.err), (1, vec![expected], String::new()));
    let inverse = answer("homomorphism --inverse", &["[ F1, F2 ] -> [ f1*f2, f2 ]"]);
    assert_eq!(inverse, "injective; surjective; the image has rank 2  # inverse: f1 -> F1*F2^-1, f2 -> F2\n");
    assert_eq!(
        wh("homomorphism --rank 3", &[], "a -> b\nb -> a\n").out,
        "injective; not surjective; the image has rank 2\n"
    );
}

#[test]
fn an_image_is_written_as_all_the_parts_are_and_reads_back() {
    assert_eq!(answer("apply", &["[ f1, f2 ] -> [ f1*f2^-1, f1 ]", "f1", "F1", "f2^2"]), "f1*f2^-1\nf2*f1^-1\nf1^2\n");
    let printed = wh("apply", &["b -> n", "bab"], "").out;
    assert_eq!(answer("convert --to tietze", &[&printed]), "[14,1,14]\n");
    assert!(wh("convert --to tietze", &["x0*x1", "x1*x2"], "").err.contains("counted from 0"));
}

//! `--as-relators` and `simplify`.

use serde_json::json;

use crate::{answer, wh};

const PAIR: [&str; 2] = ["<a,b | aabb, bbb>", "<a,b | BBB, aabb>"];

#[test]
fn a_plain_no_about_presentations_points_to_the_flag() {
    let plain = wh("equivalent", &PAIR, "");
    assert!(plain.code == 1 && plain.err.contains("--as-relators"), "{plain:?}");
    // Tuples are not presentations, and no order changes a minimal length.
    assert_eq!(wh("equivalent", &["aabb, bbb", "BBB, aabb"], "").err, "");
    assert_eq!(wh("equivalent", &[PAIR[0], "<a,b | aabb, bb>"], "").err, "");
}

#[test]
fn a_yes_has_the_partners() {
    let record = wh("equivalent --as-relators --format json", &PAIR, "").records().remove(0);
    assert_eq!((&record["images"], &record["partners"]), (&json!(["a", "b"]), &json!([2, -1])));
    assert_eq!(answer("canonical --as-relators", &PAIR), "aaa, aabb\naaa, aabb\n");
    assert_eq!(wh("equivalent --as-relators", &["aabb, bbb", "aabb, abAB"], "").code, 1);
    assert_eq!(wh("canonical --as-relators --exact", &["a, b"], "").code, 2);
}

#[test]
fn a_simplified_presentation_is_in_the_users_notation() {
    for (input, output) in [
        ("<a,b,c | aa, AA, 1>", "<a,b,c | aa>"),
        ("<mu, la | mu*la^2, la^5>", "< la | la^5 >"),
        ("['ac', 'bbdd']", "< b, c, d | bbdd >"),
        ("[ f1, f1*f2^3 ]", "[ f2^3 ]"),
        ("[[1],[2,2,3,3]]", "[[2,2,3,3]]  # generators: 2, 3"),
        ("Group< x, y | x, y^3 >", "Group< y | y^3 >"),
        (r"\langle a, b \mid a, b^{3} \rangle", r"\langle b \mid b^{3} \rangle"),
        ("<a,b | a, b>", "< |  >"),
    ] {
        assert_eq!(answer("simplify", &[input]).trim_end(), output);
        let read_back = answer("simplify", &[output]);
        assert_eq!(read_back.trim_end().replace(' ', ""), output.replace(' ', ""), "it is the same group");
    }
}

#[test]
fn other_words_follow_a_simplified_presentation() {
    let record = wh("simplify --images --format json", &["<a,b | ab, b^4>"], "").records().remove(0);
    let expected = json!({"line": 1, "input_generators": ["a", "b"], "generators": ["b"], "relators": ["b^4"],
        "length": 4, "images": ["B", "b"], "preimages": ["b"]});
    assert_eq!(record, expected);
    assert_eq!(answer("apply", &[&answer("simplify --images", &["<a,b | ab, bbbb>"]), "aab"]), "B\n");
}

#[test]
fn a_presentation_past_the_length_limit_loses_no_other() {
    let run = wh("simplify --max-length 50", &["a^9B, b^9C, c^9", "aa"], "");
    assert!(run.code == 2 && run.out.contains("limit of 50") && run.out.ends_with("\naa\n"), "{run:?}");
}

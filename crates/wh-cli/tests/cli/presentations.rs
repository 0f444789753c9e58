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

#[test]
fn plain_simplify_points_to_the_flags_once() {
    let run = wh("simplify", &[], "<a | aa, aaa>\n<a | aa, aaaaa>\n");
    assert!(
        run.out.starts_with("<a | aa, aaa>") && run.complaints().len() == 1 && run.err.contains("--multiply"),
        "{run:?}"
    );
    let run = wh("simplify --max-length 24", &["Caabb, Dccaa, ddbbddcc"], "");
    assert!(run.code == 2 && run.err.contains("--within N"), "{run:?}");
    let record = &wh("simplify --within 18 --format json", &["Caabb, Dccaa, ddbbddcc"], "").records()[0];
    assert!(record["primitive_left"] == true && record["length"].as_u64() <= Some(18), "{record}");
}

#[test]
fn steps_are_certified_in_every_notation() {
    let problems = [
        "aaBBB, abaBAB",
        "[[3,3,-7,-7,-7],[3,7,3,-7,-3,-7]]",
        "< x, y | x^2 = y^3, x*y*x = y*x*y >",
        "[ F.1*F.2, F.2 ]",
    ];
    for command in ["simplify", "simplify --multiply", "trivialize"] {
        let certificates = wh(&format!("{command} --certificate"), &problems, "").out;
        let run = wh("verify", &[], certificates);
        assert_eq!((run.code, run.out.matches("true").count()), (0, 4), "{command}: {run:?}");
    }
}

#[test]
fn a_forged_step_is_found() {
    let genuine = &wh("simplify --multiply --certificate", &["[[1,1,2],[2,2,2],[3,3]]"], "").records()[0];
    let forged = |key: &str, value: serde_json::Value| {
        let mut record = genuine.clone();
        record[key] = value;
        wh("verify", &[], record.to_string())
    };
    for (step, cause) in [
        (r#"{"drop":1}"#, "not the identity"),
        (r#"{"multiply":1,"by":-1}"#, "by itself"),
        (r#"{"invert":4}"#, "no relator"),
        (r#"{"eliminate":1,"by":1}"#, "just once"),
        (r#"{"eliminate":2,"by":1},{"conjugate":1,"by":[2]}"#, "is gone"),
        (r#"{"move":{"multiplier":1,"set":[1,-1],"power":1}}"#, "no Whitehead move"),
        (r#"{"invert":1}"#, "do not lead"),
    ] {
        let run = forged("steps", format!("[{step}]").parse().unwrap());
        assert!(run.code == 1 && run.out.contains(cause), "{step}: {run:?}");
    }
    assert_eq!([forged("length", 1.into()).code, forged("generators", [1].into()).code], [1, 1]);
    let huge = r#"[{"move":{"multiplier":1,"set":[1,2],"power":99999999999}}]"#;
    for (key, value) in
        [("trivial", "true"), ("images", "[]"), ("steps", r#"[{"invert":1,"drop":1}]"#), ("steps", huge)]
    {
        assert_eq!(forged(key, value.parse().unwrap()).code, 2, "{key}");
    }
    let with_a_move = r#"{"format":"whitehead-certificate","version":4,"trivial":true,"generators":["a","b"],"input":["ab","b"],
        "steps":[{"move":{"multiplier":"B","set":["B","a"],"power":1}}]}"#;
    assert!(wh("verify", &[with_a_move], "").out.contains("no Andrews–Curtis move"));
}

#[test]
fn trivialize_has_three_answers_and_keeps_a_verdict_without_its_steps() {
    let run = wh("trivialize --budget 1000 --format json", &["aaBBB, abaBAB", "aa, b", "aaaBBBB, abaBAB"], "");
    let verdicts: Vec<String> = run.records().iter().map(|record| record["trivial"].to_string()).collect();
    assert_eq!((verdicts.join(" ").as_str(), run.code), ("true false null", 3));
    assert!(wh("trivialize", &["aab"], "").err.contains("not balanced"));
    let record = &wh("trivialize --witness --max-length 30 --format json", &["aaBBB, abaBAB"], "").records()[0];
    assert!(record["trivial"] == true && record["no_witness"].is_string(), "{record}");
}

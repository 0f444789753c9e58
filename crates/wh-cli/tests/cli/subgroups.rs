//! `wh subgroup`.

use serde_json::{Value, json};

use crate::{answer, wh};

fn record(command: &str, arguments: &[&str]) -> Value {
    wh(&format!("subgroup {command} --format json"), arguments, "").records().remove(0)
}

#[test]
fn every_way_to_write_a_subgroup_gives_the_same_one() {
    for text in
        ["aa, b, abA", "<aa, b, abA>", "H = ⟨a^2, b, a*b*a^-1⟩", "Group([ a^2, b, a*b*a^-1 ])", "[[1,1],[2],[1,2,-1]]"]
    {
        let info = record("info", &[text]);
        assert_eq!([&info["rank"], &info["index"], &info["normal"]], [&json!(3), &json!(2), &json!(true)], "{text}");
    }
    assert_eq!(record("info", &["<a, b>"])["rank"], 2);
    assert_eq!(record("info --rank 2", &["1"])["index"], Value::Null);
}

#[test]
fn a_free_factor_is_completed_to_a_basis() {
    let info = record("info --rank 3", &["abb, 1, abbabb"]);
    let words = |key: &str| info[key].as_array().unwrap().iter().map(|word| word.as_str().unwrap().to_owned());
    let basis: Vec<String> = words("basis").chain(words("complement")).collect();
    assert!(info["free_factor"] == true && basis.len() == 3);
    assert_eq!(answer("primitive --exact", &[&basis.join(", ")]), "true\n");
}

#[test]
fn members_are_written_in_the_given_generators() {
    let answers = answer("subgroup contains", &["bb, d", "Dbb", "abb", "cd", "1"]);
    assert_eq!(answers, "true  # product: [-2,1]\nfalse\nfalse\ntrue  # product: []\n");
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, "\u{feff}x^2,\r\ny\r\n").unwrap();
    let run = wh("subgroup contains", &[&format!("@{}", file.path().display())], "y*x^2\n?\nx\n");
    assert!(
        run.code == 2 && run.out.starts_with("true  # product: [2,1]\n# error") && run.out.ends_with("false\n"),
        "{run:?}"
    );
}

#[test]
fn questions_about_pairs_exit_with_1_for_no() {
    assert_eq!(record("intersect", &["a^4", "a^6"])["basis"], json!(["a^12"]));
    assert_eq!(record("conjugate", &["ab", "ba"])["conjugator"], "a");
    assert_eq!(record("equivalent", &["aa, b", "abab, a"])["equivalent"], true);
    assert_eq!(["conjugate a b", "equivalent a aa"].map(|rest| wh(&format!("subgroup {rest}"), &[], "").code), [1, 1]);
}

#[test]
fn minima_malnormality_and_graphs() {
    let minimized = record("minimize", &["abab, bb"]);
    assert_eq!([&minimized["input_size"], &minimized["size"]], [4, 3]);
    assert_eq!(
        [&record("malnormal", &["abAB"])["malnormal"], &record("malnormal", &["aa"])["malnormal"]],
        [true, false]
    );
    assert_eq!(record("graph", &["aa, b"])["edges"].as_array().unwrap().len(), 3);
    assert!(answer("subgroup graph", &["aa, b"]).starts_with("<svg"));
    assert!(wh("subgroup graph a^1000", &[], "").err.contains("DOT or JSON"));
}

#[test]
fn the_parts_of_a_question_share_one_group() {
    assert_eq!(
        answer("subgroup contains", &["F<mu,la> := FreeGroup(2); sub< F | mu >", "mu^2"]),
        "true  # product: [1,1]\n"
    );
    assert_eq!(answer("subgroup contains --generators y,x", &["x", "[2]"]), "true  # product: [1]\n");
    assert_eq!(answer("subgroup equivalent", &["f1", "F.2"]).split(' ').next(), Some("true"));
    for command in ["subgroup contains", "subgroup intersect", "subgroup conjugate"] {
        let run = wh(command, &["Group([ f1^2, f2 ])", "F.1^2"], "");
        assert!(
            matches!(run.complaints()[..], [only] if only.starts_with("wh: warning") && only.contains("'F.1'")),
            "{run:?}"
        );
    }
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, "# even\r\naa\r\nb\r\nabA\r\n").unwrap();
    assert!(answer("subgroup info", &[&format!("@{}", file.path().display())]).starts_with("rank 3; index 2"));
}

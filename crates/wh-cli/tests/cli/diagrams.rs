//! `geometric`.

use serde_json::json;

use crate::{answer, wh};

const NOT_PLANAR: &str = "aabbccacb";

#[test]
fn a_yes_has_the_orders_and_a_no_the_reason() {
    let records = wh("geometric --format json", &["abAB", NOT_PLANAR, "a, aa"], "").records();
    let yes = json!({"line": 1, "geometric": true, "generators": ["a", "b"], "minimal": ["abAB"],
        "orders": [[0, 2], [1, 3]]});
    assert_eq!(records[0], yes);
    assert!(records[1]["reason"].as_str().unwrap().contains("K3,3"));
    assert_eq!(records[1]["kuratowski"].as_array().unwrap().len(), 9);
    assert!(records[2]["reason"].as_str().unwrap().contains("is planar") && records[2]["geometric"] == false);
}

#[test]
fn the_images_lead_to_the_minimal_form_in_the_users_notation() {
    let record = wh("geometric --images --format json", &["[1,2,2,2,1,2,2,2,2,2]"], "").records().remove(0);
    let minimized = wh("minimize --images --format json", &["[1,2,2,2,1,2,2,2,2,2]"], "").records().remove(0);
    assert_eq!((&record["minimal"], &record["images"]), (&minimized["minimal"], &minimized["images"]));
}

#[test]
fn verify_checks_a_yes_and_a_graph_that_is_not_planar() {
    let verified = |problem: &str| wh("verify", &[], answer("geometric --certificate", &[problem]));
    assert_eq!(verified("< x, y | x^2 = y^3 >").out, "true  # the minimal length is 5, and the words are geometric\n");
    assert_eq!(verified(NOT_PLANAR).out, "true  # the minimal length is 9, and the words are not geometric\n");
    assert_eq!(verified("a, aa").code, 2);

    let mut forged = wh("geometric --certificate aaabABBAb", &[], "").records().remove(0);
    forged["orders"][0].as_array_mut().unwrap().swap(0, 1);
    assert_eq!(wh("verify", &[], forged.to_string()).code, 1);
}

#[test]
fn a_picture_is_of_one_geometric_problem() {
    assert!(answer("geometric --format svg aabbb", &[]).starts_with("<svg"));
    for (arguments, cause) in
        [(&["aabbb", "abAB"][..], "one problem"), (&[NOT_PLANAR], "not planar"), (&["a", "--images"], "another run")]
    {
        let run = wh("geometric --format svg", arguments, "");
        assert!(run.code == 2 && run.err.contains(cause) && !run.out.contains("<svg"), "{run:?}");
    }
}

#[test]
fn a_bad_line_loses_no_other() {
    let run = wh("geometric", &[], "abAB\nab?\n1\n");
    assert_eq!((run.code, run.out.matches("true").count()), (2, 2));
}

#[test]
fn a_triangulation_warns_unless_its_diagram_is_unique() {
    assert!(answer("geometric --triangulate", &["aaabABBAb"]).starts_with('j'));
    let run = wh("geometric --triangulate --format json", &["a^10", "aabbb, c", "abbABBB"], "");
    let records = run.records();
    assert!(run.code == 0 && run.complaints().len() == 1 && run.err.contains("not known to be unique"), "{run:?}");
    assert_eq!(records[1]["boundaries"].to_string(), "[[1],[]]");
    assert!(records[0]["unique"] == false && records[2].get("triangulations").is_none());
}

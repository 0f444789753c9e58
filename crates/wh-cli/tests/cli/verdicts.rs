//! A verdict outlives its witness, and a certificate proves all that it claims.

use fg_core::Sampler;
use serde_json::{Value, json};

use crate::{answer, wh};

fn record(command: &str, arguments: &[&str]) -> Value {
    wh(&format!("{command} --format json"), arguments, "").records().remove(0)
}

#[test]
fn a_witness_past_the_limit_leaves_its_verdict() {
    // Each generator is a power of the next, so undoing that takes 4⁸ letters.
    let tower = "ab^4, bc^4, cd^4, de^4, ef^4, fg^4, gh^4, hi^4, i";
    let map = "a -> ab^4, b -> bc^4, c -> cd^4, d -> de^4, e -> ef^4, f -> fg^4, g -> gh^4, h -> hi^4, i -> i";
    for (command, arguments, key) in [
        ("equivalent", &[tower, "a, b, c, d, e, f, g, h, i"][..], "equivalent"),
        ("equivalent --as-relators", &[tower, "a, b, c, d, e, f, g, h, i"], "equivalent"),
        ("subgroup contains", &[tower, "a"], "member"),
        ("geometric --images", &[tower], "geometric"),
        ("homomorphism --inverse", &[map], "injective"),
    ] {
        let command = format!("{command} --max-length 1000");
        let record = record(&command, arguments);
        assert!(record[key] == true && record["no_witness"].as_str().unwrap().contains("1000"), "{command}: {record}");
        assert!(answer(&command, arguments).contains("  # no witness: "));
    }
}

#[test]
fn a_long_word_of_the_kernel_gives_way_to_a_commutator_or_to_the_verdict() {
    assert_eq!(record("homomorphism", &["u -> a^10946, v -> a^17711"])["kernel"], "uvUV");
    assert_eq!(record("homomorphism", &["u -> ba^610B, v -> c, w -> bA^987B"])["kernel"], "uwUW");
    let record =
        record("homomorphism --max-length 100", &["u -> ab^4, v -> bc^4, w -> cd^4, x -> de^4, y -> e, z -> a"]);
    assert!(record["injective"] == false && record["no_witness"].is_string(), "{record}");
}

#[test]
fn working_out_an_automorphism_is_charged_to_the_budget() {
    let mut sampler = Sampler::new(1);
    let mut surface = || {
        let mut letters: Vec<i64> = (1..=600).chain(1..=600).collect();
        (1..letters.len()).for_each(|place| letters.swap(place, sampler.below(place + 1)));
        format!("{letters:?}")
    };
    let record = record("equivalent --budget 1000", &[&surface(), &surface()]);
    assert!(record["equivalent"] == true && record["no_witness"].as_str().unwrap().contains("budget"));
}

#[test]
fn relators_as_a_set_know_all_that_they_do_in_order() {
    let verdict = |pair: [&str; 2]| record("equivalent --as-relators --budget 5000", &pair)["equivalent"].clone();
    assert_eq!(verdict(["aabbccddeeffgggghhhh", "aabbccddeeffggghhhhh"]), false);
    assert_eq!(verdict(["aabbccddeeffgggghhhh, ii", "ii, aabbccddeeffggghhhhh"]), false);
    assert_eq!(verdict(["AAfGJh, KEDIbH, IJeAAbd, gKf", "BaaaJkFdhBEfdIAIGk, Ge, h, j"]), true);
}

#[test]
fn a_certificate_with_a_claim_that_it_does_not_prove_is_not_verified() {
    let with = |command: &str, key: &str, value: Value| {
        let mut record = wh(command, &["abbaabAAB"], "").records().remove(0);
        record[key] = value;
        wh("verify", &[], record.to_string()).code
    };
    for command in ["minimize --certificate --trace", "minimize --certificate --trace --exact"] {
        assert_eq!(with(command, "name", json!("mine")), 0);
        assert_eq!(with(command, "geometric", json!(true)), 2);
        assert_eq!(with(command, "primitive", json!(true)), 2);
        assert_eq!(with(command, "trace", json!([1, 2, 3, 4, 5])), 1);
    }
    assert_eq!(with("geometric --certificate", "unique", json!(true)), 2);
}

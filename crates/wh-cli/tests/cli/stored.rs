//! What users have stored must open in every later release. The samples in testdata/ never change.

use crate::{answer, wh};

pub fn sample(name: &str) -> String {
    format!("{}/../../testdata/{name}", env!("CARGO_MANIFEST_DIR"))
}

#[test]
fn a_model_of_version_1_gives_its_verdicts() {
    let model = sample("model-v1.json");
    let verdicts =
        wh("classify --format json --model", &[&model, "--file", &sample("model-v1-words.txt")], "").records();
    let summary =
        |record: &serde_json::Value| (record["minimal"] == true, record["distance"].as_f64().unwrap().round());
    assert_eq!(verdicts.iter().map(summary).collect::<Vec<_>>(), [(true, 7.0), (false, 80.0)]);
    assert_eq!(answer("minimize --algorithm hpwr abab --model", &[&model]).trim().len(), 2);
    assert!(wh("minimize abcd --model", &[&model], "").err.contains("'d' is not among the generators (a, b, c)"));
    assert!(wh("classify a --rank 4 --model", &[&model], "").err.contains("the model gives rank 3"));
}

#[test]
fn certificates_of_version_1_verify() {
    assert_eq!(answer("verify", &[&sample("certificates-v1.jsonl")]).matches("true").count(), 5);
}

#[test]
fn certificates_of_version_4_verify() {
    assert_eq!(answer("verify", &[&sample("certificates-v4.jsonl")]).matches("true").count(), 5);
}

#[test]
fn canonical_forms_of_version_1_are_unchanged() {
    let path = sample("canonical-v1.tsv");
    let table = std::fs::read_to_string(&path).unwrap();
    let pinned: String = table.lines().skip(1).map(|row| format!("{}\n", row.split_once('\t').unwrap().1)).collect();
    for column in ["problem", "canonical"] {
        assert_eq!(answer("canonical --column", &[column, "--file", &path]), pinned);
    }
}

#[test]
fn shard_records_of_version_1_add_up() {
    assert_eq!(answer("total", &[&sample("shards-v1.jsonl")]), "2544\n");
}

#[test]
fn certificates_of_version_2_verify() {
    assert_eq!(answer("verify", &[&sample("certificates-v2.jsonl")]).matches("true").count(), 3);
}

#[test]
fn certificates_of_version_3_verify() {
    let verdicts = wh("verify --format json", &[&sample("certificates-v3.jsonl")], "").records();
    assert_eq!(Vec::from_iter(verdicts.iter().map(|record| &record["geometric"])), [true, true, true, false]);
}

#[test]
fn exact_canonical_forms_of_version_1_are_unchanged() {
    let path = sample("canonical-exact-v1.tsv");
    let table = std::fs::read_to_string(&path).unwrap();
    let pinned: String = table.lines().skip(1).map(|row| format!("{}\n", row.split_once('\t').unwrap().1)).collect();
    assert_eq!(answer("canonical --exact --column problem --file", &[&path]), pinned);
}

#[test]
fn canonical_forms_of_relators_of_version_1_are_unchanged() {
    let path = sample("canonical-relators-v1.tsv");
    let table = std::fs::read_to_string(&path).unwrap();
    let pinned: String = table.lines().skip(1).map(|row| format!("{}\n", row.split_once('\t').unwrap().1)).collect();
    for column in ["problem", "canonical"] {
        assert_eq!(answer("canonical --as-relators --column", &[column, "--file", &path]), pinned);
    }
}

#[test]
fn tallies_of_version_1_add_up() {
    assert_eq!(answer("total", &[&sample("tallies-v1.jsonl")]), "2: 7, 3: 515\n");
}

#[test]
fn checkpoints_of_each_version_open() {
    for version in [1, 2] {
        let folder = tempfile::tempdir().unwrap();
        for name in ["state.json", "orbits"] {
            std::fs::copy(sample(&format!("checkpoint-v{version}/{name}")), folder.path().join(name)).unwrap();
        }
        // The second run opens what the first has made of the folder.
        for _ in 0..2 {
            let census = "census --rank 2 --length 6";
            assert_eq!(answer(census, &["--resume", folder.path().to_str().unwrap()]), answer(census, &[]));
        }
    }
}

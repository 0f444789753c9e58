//! Primitivity ranks, stabilizers, and the census with tallies and checkpoints.

use serde_json::{Value, json};

use crate::{WH, answer, wh};

#[test]
fn a_primitivity_rank_comes_with_a_subgroup_or_with_bounds() {
    let records = wh("primitivity-rank --format json aabbcc aab 1 [1,2,1,2]", &[], "").records();
    let ranks: Value = records.iter().map(|record| record["primitivity_rank"].clone()).collect();
    assert_eq!(ranks, json!([3, null, 0, 1]));
    assert_eq!([&records[3]["basis"], &records[3]["rewritten"]], [&json!([[1, 2]]), &json!([1, 1])]);
    let run = wh("primitivity-rank --budget 1 --format json", &[], answer("random --rank 4 --length 90", &[]));
    assert!(run.code == 3 && run.records()[0]["at_least"] == 2 && run.records()[0]["at_most"] == 4, "{run:?}");
}

#[test]
fn the_lines_of_a_stabilizer_are_maps_that_fix_the_word() {
    let lines = answer("stabilizer abAB", &[]);
    assert!(lines.starts_with("# 2 generators\n"));
    assert!(lines.lines().skip(1).all(|map| answer("apply", &[map, "abAB"]) == "abAB\n"));
}

#[test]
fn tallies_work_with_filters_and_shards() {
    let census = "census --rank 3 --length 10 --filling --up-to-inverse";
    assert_eq!(wh(census, &["--tally", "--format", "json"], "").records()[0]["tally"], json!({"2": 7, "3": 515}));
    let kept = answer(census, &["--primitivity-rank", "2"]);
    assert_eq!(wh("primitivity-rank", &[], kept).out.lines().filter(|line| line.starts_with("2 ")).count(), 7);
    let shard = |flags: &str| answer(&format!("{census} --record --shard {flags}"), &[]);
    assert_eq!(wh("total", &[], shard("1/2 --tally") + &shard("2/2 --tally")).out, "2: 7, 3: 515\n");
    for other in ["2/2", "2/2 --tally --primitivity-rank 2"] {
        assert!(wh("total", &[], shard("1/2 --tally") + &shard(other)).err.contains("other flags"));
    }
    assert_eq!(answer("census --rank 2 --length 1 --tally", &[]), "infinity: 1\n");
}

#[test]
fn a_census_that_was_killed_goes_on_where_it_was() {
    let folder = tempfile::tempdir().unwrap();
    let (path, census) = (folder.path().to_str().unwrap(), "census --rank 3 --length 13 --threads 1");
    let state = || serde_json::from_slice::<Value>(&std::fs::read(folder.path().join("state.json")).ok()?).ok();
    // This census has five batches. The first waits for its reader until a save is due, so the second is saved.
    let mut command = std::process::Command::new(WH);
    command.args(census.split(' ')).args(["--resume", path]).stdout(std::process::Stdio::piped());
    let mut child = command.spawn().unwrap();
    std::io::Read::read_exact(child.stdout.as_mut().unwrap(), &mut [0]).unwrap();
    std::thread::sleep(std::time::Duration::from_millis(1100));
    while state().is_none_or(|state| state["done"]["count"] == 0) {
        std::thread::sleep(std::time::Duration::from_millis(30));
        assert!(std::io::Read::read(child.stdout.as_mut().unwrap(), &mut [0; 1 << 16]).unwrap() > 0);
    }
    assert!(wh(census, &["--resume", path], "").err.contains("another census is running"));
    child.kill().unwrap();
    child.wait().unwrap();

    assert!(state().unwrap()["done"]["count"].as_u64().unwrap() < 195_393);
    assert!(answer(census, &["--resume", path]) == answer(census, &[]));
    assert!(wh(census, &["--filling", "--resume", path], "").err.contains("other flags"));
}

//! No input ends the process, however little memory there is.

use fg_core::Sampler;

use crate::{Run, WH, wh};

/// Runs `wh` on one thread, with at most 256 MiB.
fn capped(arguments: &str, input: String) -> Run {
    let mut command = assert_cmd::Command::new("sh");
    command.args(["-c", &format!("ulimit -v 262144; exec \"$0\" {arguments} --threads 1"), WH]);
    Run::of(command.write_stdin(input).timeout(std::time::Duration::from_secs(20)))
}

#[test]
fn small_certificates_with_huge_consequences_are_judged_within_a_memory_cap() {
    use serde_json::json;
    let mut record = wh("minimize --certificate --rank 40", &["[1]"], "").records().remove(0);
    let images: Vec<Vec<i32>> = (1..=40).map(|i| if i == 1 { vec![1] } else { vec![i, i - 1, i - 1] }).collect();
    record["images"] = json!(images);
    assert_eq!(capped("verify --max-length 1000", record.to_string()).code, 0);

    for (power, flags) in [(4_000_000_000u64, "verify"), (900_000_000, "verify --max-length 1000")] {
        record["moves"] = json!([{"multiplier": 2, "set": [2, 1], "power": power}]);
        let run = capped(flags, record.to_string());
        assert!(run.code == 2 && run.err.contains("past the limit"), "{run:?}");
    }
}

#[test]
fn a_problem_that_needs_too_much_memory_loses_no_other() {
    let many_words = "ab, ".repeat(5_000_000) + "a";
    for (command, line) in [
        ("minimize", many_words.as_str()),
        ("canonical", "a^50000000 b^50000000 ab"),
        ("simplify", "a^50000000 b^50000000 ab"),
        ("convert", "a^70000000,b^70000000"),
        ("subgroup info", "a^30000000"),
        ("apply 'a -> a^1000'", "a^300000"),
    ] {
        let run = capped(command, format!("ab\n{line}\nab\n"));
        let lines: Vec<&str> = run.out.lines().collect();
        assert!(run.code == 2 && lines[1].contains("memory") && lines[0] == lines[2], "{command}: {run:?}");
    }
}

#[test]
fn the_size_of_an_answer_is_found_before_its_memory_is_taken() {
    for command in ["automorphism --power 1000000000 'a -> ab, b -> a'", "subgroup intersect a^100000 a^100001"] {
        let run = capped(command, String::new());
        assert!(run.code == 2 && run.err.contains("limit"), "{command}: {run:?}");
    }
}

/// A problem that is large in its length, its rank or its number of words. One move makes it minimal, so it takes little time.
fn large_problem(sampler: &mut Sampler, is_one_word: bool) -> String {
    let letters = (1 << (21 + sampler.below(7))) + sampler.below(1 << 21);
    let squares = |rank| Vec::from_iter((3..=rank).map(|i| format!("x{i}^2"))).join("*") + "*(x1*x2)^2*x2^2";
    match letters % if is_one_word { 2 } else { 4 } {
        0 => format!("({})^{}*x3", squares(3), letters / 8),
        1 => format!("({})^{}*x3", squares(70), letters / 140),
        2 => format!("({0})^{1}*x3, ({0})^{1}*x3^2", squares(3), letters / 16),
        _ => vec![format!("({})^{}*x3", squares(3), letters / 8000); 1000].join(", "),
    }
}

#[test]
fn every_command_answers_or_refuses_under_a_cap() {
    let for_each_line = [
        "minimize --images",
        "minimize --exact --certificate",
        "minimize --trace",
        "simplify --multiply --witness",
        "geometric --triangulate",
        "classify",
        "primitive --basis",
        "primitive --exact --basis",
        "info --basis",
        "canonical --budget 9",
        "canonical --as-relators --budget 9",
        "canonical --exact --budget 9",
        "simplify --images",
        "geometric --images",
        "stabilizer --budget 9",
        "primitivity-rank --budget 9",
        "convert --to tietze",
        "apply 'x1 -> x1*x2^3'",
        "subgroup info",
        "subgroup malnormal",
        "subgroup minimize --images",
        "subgroup contains 'x1, x2^2'",
    ];
    let for_two = [
        "equivalent --budget 9",
        "equivalent --as-relators --budget 9",
        "subgroup intersect",
        "subgroup conjugate",
        "subgroup equivalent --budget 9",
    ];
    let mut sampler = Sampler::new(1);
    for command in for_each_line {
        let line = large_problem(
            &mut sampler,
            ["classify", "primitivity", "contains"].iter().any(|name| command.contains(name)),
        );
        let run = capped(&format!("{command} --format json"), format!("{line}\nx1*x2\n"));
        let last = run.out.lines().last().unwrap_or_default();
        assert!(last.starts_with(r#"{"line":2,"#) && !last.contains("error"), "{command}: {}", run.err);
    }
    for command in for_two.into_iter().chain(["graph", "subgroup graph", "trivialize"]) {
        let line = large_problem(&mut sampler, false) + "\n";
        assert!(capped(command, line.repeat(1 + usize::from(for_two.contains(&command)))).code <= 3, "{command}");
    }
    for command in ["automorphism --witness --inverse", "homomorphism --inverse"] {
        assert!(capped(command, format!("x99 -> x99*{}", large_problem(&mut sampler, true))).code <= 2, "{command}");
    }
    assert_eq!(capped("random --rank 3 --length 300000000", String::new()).code, 2);
}

#[test]
fn relators_that_outgrow_the_memory_in_small_steps_lose_no_other_line() {
    // Each generator of this chain is a conjugate of the one before, by the one before that.
    let chain = (1..60).map(|i| format!("[{0},{1},-{0},-{2}]", i, i + 1, i + 2)).chain(["[61,61,60,60]".into()]);
    let run = capped("simplify --images --max-length 100000000", Vec::from_iter(chain).join(", ") + "\nab\n");
    assert!(run.code == 2 && run.out.lines().count() == 2, "{}", run.err);
}

#[test]
fn threads_do_not_use_up_the_address_space() {
    let mut command = assert_cmd::Command::new("sh");
    command.args(["-c", "ulimit -v 1000000; exec \"$0\" info --threads 16", WH]);
    let run = Run::of(command.write_stdin("abAB\n".repeat(100_000) + "a^30000000 b^30000000\n"));
    assert_eq!((run.code, run.err.as_str()), (0, ""));
}

//! Pipes, threads and kernels.

use std::io::{BufRead, BufReader, Read, Write};
use std::process::{Command, Stdio};

use crate::{Run, WH, answer, wh};

fn spawn(command: &str) -> std::process::Child {
    let mut child = Command::new(WH);
    child.args(command.split(' ')).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap()
}

#[test]
fn each_answer_comes_before_the_next_line_is_written() {
    for (command, header) in
        [("minimize --threads 1", ""), ("minimize --threads 4", ""), ("minimize --column w", "w\n")]
    {
        let mut child = spawn(command);
        let (mut input, mut output) =
            (child.stdin.take().unwrap(), BufReader::new(child.stdout.take().unwrap()).lines());
        input.write_all(header.as_bytes()).unwrap();
        for (line, expected) in [
            ("a\n", "a"),
            ("abb\r", "a"),
            ("\n?\n", "# error: column 1: unexpected '?'"),
            ("(ab)^200000\n", "a^200000"),
        ] {
            input.write_all(line.as_bytes()).unwrap();
            assert_eq!(output.next().unwrap().unwrap(), expected);
        }
        drop(input);
        assert_eq!(child.wait().unwrap().code(), Some(2));
    }
}

#[test]
fn a_closed_pipe_ends_the_program_quietly() {
    let mut child = spawn("census --rank 2 --length 30");
    child.stdout.take().unwrap().read_exact(&mut [0; 10]).unwrap();
    let ended = child.wait_with_output().unwrap();
    assert_eq!((ended.status.code(), ended.stderr), (Some(0), vec![]));
}

#[test]
fn results_depend_on_neither_threads_nor_kernel() {
    let mut words = String::new();
    for flags in [
        "--rank 3 --length 9 --count 5000 --moves 2",
        "--rank 5 --length 300000 --primitive",
        "--rank 12 --length 99 --count 300 --moves 5",
    ] {
        words += &answer(&format!("random {flags}"), &[]);
    }
    let expected = wh("minimize --format json --witness --threads 1", &[], words.clone());
    assert!(expected.records().iter().map(|record| record["line"].as_u64().unwrap()).eq(1..=5301));
    for (kernel, threads) in fg_core::Kernel::supported().zip(["2", "7", "3"]) {
        let mut command = assert_cmd::Command::new(WH);
        command
            .args(["minimize", "--format", "json", "--witness", "--threads", threads])
            .env("WH_KERNEL", kernel.to_string());
        assert!(Run::of(command.write_stdin(words.clone())) == expected, "{kernel}");
    }
}

#[cfg(target_os = "linux")]
#[test]
fn huge_input_is_refused_within_a_memory_cap() {
    let lines = [
        "a^99999999999".into(),
        "((a^99999)^99999)^99999".into(),
        "(a^900000000)^2".into(),
        "(".repeat(1_000_000) + "a",
        format!("a^{}", "9".repeat(400)),
    ];
    let mut command = assert_cmd::Command::new("sh");
    command.args(["-c", "ulimit -v 1048576; exec \"$0\" minimize --threads 2", WH]);
    let run = Run::of(command.write_stdin(format!("aab\n{}\naab\n", lines.join("\naab\n"))));
    let is_error: Vec<bool> = run.out.lines().map(|line| line.starts_with("# error")).collect();
    assert_eq!((is_error, run.code), ((0..11).map(|i| i % 2 == 1).collect(), 2));
}

#[test]
fn short_words_get_the_same_answers_with_and_without_their_shortcut() {
    let mut sampler = fg_core::Sampler::new(1);
    let mut lines = String::new();
    for _ in 0..20_000 {
        let letters = ["abcABC", "acdCD", "bdB", "abcdABCD", "abeA", "ab1A*["][sampler.below(6)].as_bytes();
        let length = [1 + sampler.below(5), 1 + sampler.below(12), 45 + sampler.below(6)][sampler.below(3)];
        lines.extend((0..length).map(|_| char::from(letters[sampler.below(letters.len())])));
        lines += ["\n", "\n", "\n", "\r\n", "\n\n"][sampler.below(5)];
    }
    lines += &answer("random --rank 4 --length 7 --moves 3 --count 3000", &[]);
    let (with, without) = (wh("minimize", &[], lines.clone()), wh("minimize --max-length 1000", &[], lines));
    assert!(with.out == without.out && with.err.len() == without.err.len());
}

//! The commands that the manual shows print what it says.

use std::path::Path;
use std::process::Command;

use crate::WH;

/// Each `$ wh …` of a page's `console` blocks, with the lines under it.
fn examples(page: &str) -> Vec<(&str, String)> {
    let mut examples = Vec::new();
    for block in page.split("```console\n").skip(1) {
        for line in block.lines().take_while(|line| *line != "```") {
            match line.strip_prefix("$ ") {
                Some(command) => examples.push((command, String::new())),
                None => examples.last_mut().unwrap().1 += &format!("{line}\n"),
            }
        }
    }
    examples
}

#[test]
fn the_examples_run_as_shown() {
    let (root, folder) = (Path::new(env!("CARGO_MANIFEST_DIR")).join("../.."), tempfile::tempdir().unwrap());
    let pages = std::fs::read_dir(root.join("docs")).unwrap().map(|entry| entry.unwrap().path());
    let mut count = 0;
    for path in pages.filter(|path| path.is_file()).chain([root.join("README.md")]) {
        for (command, shown) in examples(&std::fs::read_to_string(&path).unwrap()) {
            let command = command.replace("cargo run --quiet --bin wh --", "wh");
            let script = format!("wh() {{ \"$WH\" \"$@\"; }}\n{command}");
            let run = Command::new("sh").args(["-c", &script]).env("WH", WH).current_dir(&folder).output().unwrap();
            assert_eq!(String::from_utf8([run.stderr, run.stdout].concat()).unwrap(), shown, "{path:?}: {command}");
            count += 1;
        }
    }
    assert!(count > 30);
}

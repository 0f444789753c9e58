//! Scripts written against a release keep working. The samples hold what that release printed.

use serde_json::Value;

use crate::stored::sample;
use crate::{answer, wh};

/// The lines of this kind of sample, of all the releases.
fn lines_of(kind: &str, extension: &str) -> Vec<String> {
    let read = |release| std::fs::read_to_string(sample(&format!("{kind}-{release}.{extension}"))).unwrap();
    ["0.1.0", "c1dcc0b", "0.1.1", "0.1.2"].map(read).concat().lines().map(String::from).collect()
}

#[test]
fn every_released_flag_is_still_there() {
    for line in lines_of("flags", "txt") {
        let (command, flags) = line.split_at(line.find(" -").unwrap());
        let help = answer(command, &["--help"]);
        for flag in flags.split_whitespace() {
            assert!(help.split_whitespace().any(|word| word == flag), "{command} {flag}");
        }
    }
}

#[test]
fn released_commands_give_their_output_and_exit_codes() {
    for line in lines_of("commands", "jsonl") {
        let released: Value = serde_json::from_str(&line).unwrap();
        let arguments: Vec<&str> = match released["command"].as_str() {
            Some(command) => command.split(' ').collect(),
            None => released["arguments"].as_array().unwrap().iter().map(|word| word.as_str().unwrap()).collect(),
        };
        let [input, output] = ["input", "output"].map(|key| released[key].as_str().unwrap());
        let (command, run) = (arguments.join(" "), wh(arguments[0], &arguments[1..], input));
        assert_eq!(run.code, released["code"], "{command}");
        assert_eq!(run.out.lines().count(), output.lines().count(), "{command}");
        for (now, then) in run.out.lines().zip(output.lines()) {
            match (serde_json::from_str::<Value>(now), serde_json::from_str::<Value>(then)) {
                (Ok(now), Ok(Value::Object(then))) => {
                    // A record may gain keys, a message may be reworded, and rounding depends on the processor.
                    for (key, value) in then {
                        let is_free = key == "error" || key == "reason" || value.is_f64();
                        assert!(now[&key] == value || is_free && !now[&key].is_null(), "{command}: {key}");
                    }
                }
                _ if then.starts_with("# error") => assert!(now.starts_with("# error"), "{command}"),
                _ if then.starts_with("false  # ") => {
                    assert!(now.starts_with(then), "{command}: a reason may say more")
                }
                _ => assert_eq!(now, then, "{command}"),
            }
        }
    }
}

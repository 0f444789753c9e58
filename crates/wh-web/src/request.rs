//! The questions that the page asks.

use fg_core::{Problem, Warning, Word};
use serde::Deserialize;
use serde_json::{Value, json};
use wh_report::parts::is_about_matching;
use wh_report::subgroups::Membership;
use wh_report::{ask, json as spelled, steps};

use crate::input::Input;
use crate::reply::Remark;
use crate::{certificates, copy};

#[derive(Deserialize)]
#[serde(tag = "question", rename_all = "lowercase")]
enum Request {
    /// How the texts are read, and the warnings.
    Read {
        input: Input,
    },
    /// What the `wh` command with this name prints.
    Command {
        input: Input,
        command: String,
    },
    /// Whether the second text is in the subgroup that the first generates.
    Contains {
        input: Input,
    },
    Step {
        input: Input,
        number: usize,
        generator: usize,
    },
    /// The words under one key of a command's record, in another notation.
    Copy {
        input: Input,
        command: String,
        key: String,
        to: String,
    },
    Verify {
        text: String,
    },
}

/// `{"answer": TEXT}` or `{"remark": …}`.
pub fn answer(request: &[u8]) -> String {
    let request = serde_json::from_slice(request).map_err(Remark::new);
    match request.and_then(respond) {
        Ok(text) => json!({"answer": text}).to_string(),
        Err(remark) => json!({"remark": remark}).to_string(),
    }
}

fn respond(request: Request) -> Result<String, Remark> {
    match request {
        Request::Read { input } => {
            let (first, second) = input.read()?;
            // The one question that the page asks about a pair is whether the two are equivalent.
            let mut readings = Vec::new();
            for (field, problem) in [first].iter().chain(&second).enumerate() {
                let warnings = problem.warnings().iter().filter(|warning| !is_about_matching(warning));
                readings.push(reading(field, problem, warnings));
            }
            Ok(Value::from(readings).to_string())
        }
        Request::Command { input, command } => {
            let (first, second) = input.read()?;
            Ok(ask(&command, first, second.as_ref(), &input.settings())?.text)
        }
        Request::Contains { input } => {
            let (subgroup, word) = input.read_subgroup_and_word()?;
            let answer = Membership::of(&subgroup).contains(word.clone(), &input.settings())?;
            let mut record: Value = answer.text.parse().map_err(Remark::new)?;
            record["reading"] = reading(1, &word, &answer.warnings);
            Ok(record.to_string())
        }
        Request::Step { input, number, generator } => {
            Ok(steps::step(input.read()?.0, number, generator, &input.settings())?.text)
        }
        Request::Copy { input, command, key, to } => copy::in_notation(&input, &command, &key, &to),
        Request::Verify { text } => Ok(certificates::check_all(&text)?.to_string()),
    }
}

fn reading<'a>(field: usize, problem: &Problem, warnings: impl IntoIterator<Item = &'a Warning>) -> Value {
    let warnings: Vec<Remark> = warnings.into_iter().map(|warning| Remark::of_warning(field, warning)).collect();
    json!({
        "text": problem.to_string(), "generators": spelled::generators(problem.notation()),
        "count": problem.words().len(), "length": problem.words().iter().map(Word::len).sum::<usize>(),
        "warnings": warnings,
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn reply(mut request: Value, texts: &[&str]) -> Value {
        request["input"] = json!({"texts": texts, "notation": "auto", "settings": {}});
        serde_json::from_str(&answer(request.to_string().as_bytes())).unwrap()
    }

    #[test]
    fn an_error_names_its_field_and_place() {
        let remark = &reply(json!({"question": "read"}), &["ab", "a,\nb?"])["remark"];
        assert_eq!(remark["place"], json!({"field": 1, "line": 2, "column": 2}));
    }

    #[test]
    fn a_copied_map_has_the_names_of_the_new_notation() {
        let copy = |to: &str| {
            let request = json!({"question": "copy", "command": "minimize", "key": "images", "to": to});
            reply(request, &["acc"])["answer"].clone()
        };
        assert_eq!(copy("tietze"), "1 -> [1,-3,-3], 3 -> [3]");
        assert_eq!(copy("latex"), r"a \mapsto a c^{-2},\quad c \mapsto c");
    }

    #[test]
    fn what_is_no_request_gets_a_remark() {
        assert!(answer(b"{").starts_with(r#"{"remark""#));
    }
}

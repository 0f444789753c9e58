//! The questions that the page asks.

use fg_core::{Problem, Warning, Word};
use serde::Deserialize;
use wh_report::describe::Description;
use wh_report::minimize::Minimal;
use wh_report::parts::is_about_matching;
use wh_report::simplify::Simplifying;
use wh_report::steps::Step;
use wh_report::subgroups::Membership;
use wh_report::{Answer, Field, Format, PairQuestion, Question};

use crate::input::{Input, MAX_LENGTH};
use crate::maps::{self, MapQuestion};
use crate::reply::Remark;
use crate::simplify::{self, Part};
use crate::{certificates, copy, kept};

#[derive(Deserialize)]
#[serde(tag = "request", rename_all = "lowercase")]
enum Request {
    /// How the texts are read, and the warnings.
    Read { input: Input },
    /// What the `wh` command prints.
    Command { input: Input, question: AnyQuestion, format: Format },
    /// Whether the second text is in the subgroup that the first generates.
    Contains { input: Input },
    /// One step of the minimization.
    Step { input: Input, exact: bool, number: usize, generator: usize },
    /// The words under one key of a command's record, in another notation.
    Copy { input: Input, question: AnyQuestion, key: String, to: String },
    /// A question about a map.
    Map {
        input: Input,
        question: MapQuestion,
        #[serde(default)]
        between: bool,
    },
    /// A part of a simplification.
    Simplify { input: Input, flags: Simplifying, part: Part },
    /// The verdicts on some certificates.
    Verify { text: String },
}

#[derive(Clone, Copy, Deserialize)]
#[serde(untagged)]
enum AnyQuestion {
    One(Question<'static>),
    Pair(PairQuestion),
}

/// The reply to a request: `{"answer": …}` or `{"remark": …}`.
pub fn answer(request: &[u8]) -> Vec<u8> {
    let mut reply = br#"{"answer":"#.to_vec();
    if let Err(remark) =
        serde_json::from_slice(request).map_err(Remark::new).and_then(|request| respond(request, &mut reply))
    {
        reply = br#"{"remark":"#.to_vec();
        Field::from(remark).write_json(&mut reply);
    }
    reply.push(b'}');
    reply
}

/// Appends the answer as JSON.
fn respond(request: Request, out: &mut Vec<u8>) -> Result<(), Remark> {
    match request {
        Request::Read { input } => {
            let problems = if input.is_pair() { input.read_pair()?.problems.into() } else { vec![input.read()?] };
            // The one question that the page asks about a pair is whether the two are equivalent.
            let readings = problems.iter().enumerate().map(|(field, problem)| {
                reading(field, problem, problem.warnings().iter().filter(|warning| !is_about_matching(warning)))
            });
            Field::list(readings).write_json(out);
        }
        Request::Command { input, question, format } => match format {
            Format::Json => ask(question, &input)?.write(format, None, out),
            Format::Text => Field::Text(ask(question, &input)?.written(format)?).write_json(out),
        },
        Request::Contains { input } => {
            let subgroup = input.read_subgroup()?;
            let word = input.read_second_beside(&subgroup)?;
            let member = Membership::of(&subgroup).contains(word.clone(), &input.bounds())?;
            let mut fields = member.fields();
            fields.push(("factors", Field::Words(subgroup.notation(), subgroup.words())));
            fields.push(("reading", reading(1, &word, member.warnings())));
            Field::Record(fields).write_json(out);
        }
        Request::Step { input, exact, number, generator } => {
            Field::Record(Step::of(&*kept::minimization(&input, exact)?, number, generator)?.fields()).write_json(out);
        }
        Request::Copy { input, question, key, to } => {
            let problem = if input.is_pair() { input.read_pair()?.problems[0].clone() } else { input.read()? };
            Field::Text(copy::in_notation(&problem, &*ask(question, &input)?, &key, &to)?).write_json(out);
        }
        Request::Map { input, question, between } => maps::respond(question, &input, between, out)?,
        Request::Simplify { input, flags, part } => simplify::respond(part, &input, flags, out)?,
        Request::Verify { text } => certificates::check_all(&text)?.write_json(out),
    }
    Ok(())
}

/// Answers from the minimization that is kept, where that is enough.
fn ask(question: AnyQuestion, input: &Input) -> Result<Box<dyn Answer>, Remark> {
    Ok(match question {
        AnyQuestion::One(Question::Minimize(shown)) => {
            Box::new(Minimal::new(kept::minimization(input, shown.exact)?, shown, MAX_LENGTH)?)
        }
        AnyQuestion::One(Question::Info { basis: false }) => {
            Box::new(Description::from(&*kept::minimization(input, false)?))
        }
        AnyQuestion::One(question) => question.ask(input.read()?, &input.bounds())?,
        AnyQuestion::Pair(question) => question.ask(&input.read_pair()?, &input.bounds())?,
    })
}

/// How the text in this field has been read.
fn reading<'a>(field: usize, problem: &'a Problem, warnings: impl IntoIterator<Item = &'a Warning>) -> Field<'a> {
    Field::Record(vec![
        ("text", Field::Text(problem.to_string())),
        ("generators", Field::Generators(problem.notation())),
        ("count", problem.words().len().into()),
        ("length", problem.words().iter().map(Word::len).sum::<usize>().into()),
        Remark::of_warnings(field, warnings),
    ])
}

#[cfg(test)]
mod tests {
    use serde_json::{Value, json};

    use super::*;

    fn reply(mut request: Value, texts: &[&str]) -> Value {
        request["input"] = json!({"texts": texts, "notation": "auto", "budget": 1000});
        serde_json::from_slice(&answer(request.to_string().as_bytes())).unwrap()
    }

    #[test]
    fn an_error_names_its_field_and_place() {
        let remark = &reply(json!({"request": "read"}), &["ab", "a,\nb?"])["remark"];
        assert_eq!(remark["place"], json!({"field": 1, "line": 2, "column": 2}));
    }

    #[test]
    fn brackets_with_two_readings_offer_both() {
        let readings = |text: &str| reply(json!({"request": "read"}), &[text])["remark"]["readings"].clone();
        assert_eq!(readings("[aB,b]"), json!({"commutator": "[aB,b]^1", "list": "aB,b"}));
        assert_eq!(readings("# α\n (α^2, (α*β)^3);")["commutator"], "# α\n Comm(α^2, (α*β)^3);");
        for text in ["[a,b", "[a,b?]", "a^2^3", "Length(a,b)", "", ")", "()"] {
            assert_eq!(readings(text), Value::Null, "{text}");
        }
    }

    #[test]
    fn a_copied_map_has_the_names_of_the_new_notation() {
        let copy = |to: &str| {
            let question = json!({"command": "minimize", "images": true});
            let request = json!({"request": "copy", "question": question, "key": "images", "to": to});
            reply(request, &["acc"])["answer"].clone()
        };
        assert_eq!(copy("tietze"), "1 -> [1,-3,-3], 3 -> [3]");
        assert_eq!(copy("latex"), r"a \mapsto a c^{-2},\quad c \mapsto c");
    }

    #[test]
    fn what_is_no_request_gets_a_remark() {
        assert!(answer(b"{").starts_with(br#"{"remark""#));
    }
}

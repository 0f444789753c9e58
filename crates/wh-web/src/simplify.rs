//! The parts of a simplification. The last one is kept, since the page asks for each of its steps in turn.

use std::cell::RefCell;
use std::rc::Rc;

use fg_core::{Dialect, Letter, Problem, Word};
use serde::Deserialize;
use wh_orbit::Step;
use wh_orbit::internal::{step_record, take_step};
use wh_report::simplify::{Simplification, Simplifying, simplify};
use wh_report::{Answer, Field, Witnessed};

use crate::input::{Input, MAX_LENGTH};
use crate::reply::Remark;

#[derive(Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Part {
    /// The record of `wh simplify`, and the presentation as `text`.
    Answer,
    /// The presentation in this notation.
    Copy(String),
    /// The presentation after so many steps.
    Step(usize),
}

type Kept = Rc<(Problem, Witnessed<Simplification>)>;

thread_local! {
    static LAST: RefCell<Option<(Input, Simplifying, Kept)>> = const { RefCell::new(None) };
}

fn kept(input: &Input, flags: Simplifying) -> Result<Kept, Remark> {
    let found = match LAST.take().filter(|(last_input, last_flags, _)| last_input == input && *last_flags == flags) {
        Some((.., found)) => found,
        None => {
            let problem = input.read()?;
            let answer = simplify(&problem, flags, &input.bounds())?;
            Rc::new((problem, answer))
        }
    };
    LAST.set(Some((input.clone(), flags, found.clone())));
    Ok(found)
}

/// Appends the part as JSON.
pub fn respond(part: Part, input: &Input, flags: Simplifying, out: &mut Vec<u8>) -> Result<(), Remark> {
    let (problem, Witnessed { answer, why_none }) =
        &*kept(input, Simplifying { witness: matches!(part, Part::Step(_)), ..flags })?;
    match part {
        Part::Answer => {
            let mut fields = answer.fields();
            fields.push(("text", Field::Text(answer.presentation().into_presentation().to_string())));
            Field::Record(fields).write_json(out);
        }
        Part::Copy(to) => {
            let to: Dialect = to.parse().map_err(Remark::new)?;
            Field::Text(answer.presentation().into_presentation().convert(to)?.to_string()).write_json(out);
        }
        Part::Step(number) => match (&answer.steps, why_none) {
            (Some(steps), _) => write_step(problem, steps, number.min(steps.len()), out)?,
            (None, why_none) => return Err(Remark::new(why_none.as_deref().unwrap_or_default())),
        },
    }
    Ok(())
}

fn write_step(problem: &Problem, steps: &[Step], number: usize, out: &mut Vec<u8>) -> Result<(), Remark> {
    let (notation, mut relators) = (problem.notation(), problem.words().to_vec());
    let mut generators: Vec<Letter> = (0..problem.rank()).map(Letter::of_generator).collect();
    for step in &steps[..number] {
        take_step(step, &mut relators, MAX_LENGTH)?;
        generators.retain(|x| !matches!(step, Step::Eliminate(_, gone) if gone == x));
    }
    let mut images: Vec<Word> = generators.iter().map(|&x| x.into()).collect();
    let mut fields = vec![
        ("count", steps.len().into()),
        ("generators", Field::letters(notation, generators.into_iter())),
        ("relators", Field::Words(notation, &relators)),
    ];
    fields.extend(steps.get(number).map(|step| ("next", step_record(step, notation))));
    if let Some(Step::Move(m)) = steps.get(number) {
        images.iter_mut().for_each(|image| image.apply(m));
        fields.push(("images", Field::Words(notation, &images)));
    }
    Field::Record(fields).write_json(out);
    Ok(())
}

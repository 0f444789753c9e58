//! The commands that put one question of `wh-report` to words and tuples.

use wh_orbit::internal::canonical_text;
use wh_report::geometric::Extras;
use wh_report::simplify::Simplifying;
use wh_report::{Bounds, PairQuestion, Question, orbits};

use super::reading::Reading;
use crate::answer::Status;
use crate::args::{
    Classify, Common, Describe, DiagramFormat, Format, Geometric, Graph, Primitive, PrimitivityRank, Search, Simplify,
    Stabilizer, Trivialize,
};
use crate::fatal::Fatal;
use crate::progress::TRIED;

pub fn classify(args: &Classify, common: &Common) -> Fatal<Status> {
    let model = super::reading::load_model(args.model.as_deref())?;
    let reading = Reading::of(&args.input).model(model.as_ref());
    reading.ask_each(Question::Classify(model.as_ref()), &args.input.bounds(), args.output.format, common)
}

pub fn primitive(Primitive { describe: args, exact }: &Primitive, common: &Common) -> Fatal<Status> {
    let reading = Reading::of(&args.input).shows_all_generators(args.basis);
    let question = Question::Primitive { exact: exact.exact, basis: args.basis };
    reading.ask_each(question, &args.input.bounds(), args.output.format, common)
}

pub fn info(args: &Describe, common: &Common) -> Fatal<Status> {
    let reading = Reading::of(&args.input).shows_all_generators(args.basis);
    reading.ask_each(Question::Info { basis: args.basis }, &args.input.bounds(), args.output.format, common)
}

fn reading_for(args: &Search) -> Reading<'_> {
    if args.as_relators { Reading::of_relators(&args.input) } else { Reading::of(&args.input) }
}

pub fn canonical(args: &Search, common: &Common) -> Fatal<Status> {
    let bounds = Bounds { budget: args.budget.budget, ..args.input.bounds() };
    let (sameness, format) = (args.sameness(), args.output.format);
    let takes_shortcut = format == Format::Text && !sameness.exact && !sameness.up_to_inverse;
    let shortcut = |_: u64, text: &[u8], out: &mut Vec<u8>| {
        takes_shortcut && canonical_text(text, sameness.as_relators, bounds.budget, out)
    };
    reading_for(args).answer_each(common, format, shortcut, |line, problem, answers| {
        answers.add(&orbits::canonical(problem, sameness, &bounds)?, format, Some(line))
    })
}

pub fn equivalent(args: &Search, common: &Common) -> Fatal<Status> {
    let bounds = Bounds { budget: args.budget.budget, ..args.input.bounds() };
    let (reading, question) = (reading_for(args).up_to_renaming(), PairQuestion::Equivalent(args.sameness()));
    reading.ask_pair("equivalent takes two problems", question, &bounds, args.output.format, common)
}

pub fn simplify(args: &Simplify, common: &Common) -> Fatal<Status> {
    let reading = Reading::of_relators(&args.input).shows_all_generators(true);
    let &Simplify { multiply, within, images, witness, certificate, budget, .. } = args;
    let question = Question::Simplify(Simplifying { multiply, within, images, witness, certificate });
    let format = if certificate { Format::Json } else { args.output.format };
    reading.ask_each(question, &Bounds { budget, tried: TRIED.clone(), ..args.input.bounds() }, format, common)
}

pub fn trivialize(args: &Trivialize, common: &Common) -> Fatal<Status> {
    let &Trivialize { witness, certificate, budget, .. } = args;
    let reading = Reading::of_relators(&args.input).shows_all_generators(true);
    let bounds = Bounds { budget, tried: TRIED.clone(), ..args.input.bounds() };
    let format = if certificate { Format::Json } else { args.output.format };
    reading.ask_each(Question::Trivialize { witness, certificate }, &bounds, format, common)
}

pub fn geometric(args: &Geometric, common: &Common) -> Fatal<Status> {
    let &Geometric { images, certificate, triangulate, .. } = args;
    let extras = Extras { images, certificate, triangulate, svg: args.format == DiagramFormat::Svg };
    let (reading, question) =
        (Reading::of_relators(&args.input).shows_all_generators(args.images), Question::Geometric(extras));
    if extras.svg && (images || certificate || triangulate) {
        return Err(
            "a picture has no room for --images, --certificate or --triangulate: ask for them in another run".into()
        );
    }
    if extras.svg {
        return reading.ask_one("--format svg draws one problem", question, Format::Text, common);
    }
    let format = if extras.certificate || args.format == DiagramFormat::Json { Format::Json } else { Format::Text };
    reading.ask_each(question, &args.input.bounds(), format, common)
}

pub fn stabilizer(args: &Stabilizer, common: &Common) -> Fatal<Status> {
    let bounds = Bounds { budget: args.budget.budget, ..args.input.bounds() };
    let reading = Reading::of(&args.input).shows_all_generators(true);
    reading.ask_each(Question::Stabilizer { exact: args.exact.exact }, &bounds, args.output.format, common)
}

pub fn primitivity_rank(args: &PrimitivityRank, common: &Common) -> Fatal<Status> {
    let bounds = Bounds { budget: args.budget.budget, ..args.input.bounds() };
    Reading::of(&args.input).ask_each(Question::PrimitivityRank { all: args.all }, &bounds, args.output.format, common)
}

pub fn graph(args: &Graph, common: &Common) -> Fatal<Status> {
    let (reading, (picture, format)) = (Reading::of(&args.input).shows_all_generators(true), args.picture());
    reading.ask_one("graph draws one problem", Question::Graph { picture }, format, common)
}

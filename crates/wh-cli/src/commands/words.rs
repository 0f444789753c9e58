//! The commands that put one question of `wh-report` to words and tuples.

use wh_report::{Settings, describe, graph, orbits, primitivity};

use super::reading::Reading;
use crate::Fatal;
use crate::answer::Status;
use crate::args::{Classify, Common, Describe, Graph, Primitive, PrimitivityRank, Search, Stabilizer};

pub fn classify(args: &Classify, common: &Common) -> Fatal<Status> {
    let model = super::load_model(args.model.as_deref())?;
    let reading = Reading::of(&args.input).model(model.as_ref());
    let settings = args.input.settings(&args.output);
    reading.ask_each(common, &settings, |problem, settings| describe::classify(problem, model.as_ref(), settings))
}

pub fn primitive(Primitive { describe: args, exact }: &Primitive, common: &Common) -> Fatal<Status> {
    let settings = Settings { basis: args.basis, exact: exact.exact, ..args.input.settings(&args.output) };
    Reading::of(&args.input).shows_all_generators(args.basis).ask_each(common, &settings, describe::primitive)
}

pub fn info(args: &Describe, common: &Common) -> Fatal<Status> {
    let settings = Settings { basis: args.basis, ..args.input.settings(&args.output) };
    Reading::of(&args.input).shows_all_generators(args.basis).ask_each(common, &settings, describe::info)
}

pub fn canonical(args: &Search, common: &Common) -> Fatal<Status> {
    Reading::of(&args.input).ask_each(common, &args.settings(), orbits::canonical)
}

pub fn equivalent(args: &Search, common: &Common) -> Fatal<Status> {
    Reading::of(&args.input).up_to_renaming().ask_pair(
        "equivalent takes two problems",
        common,
        &args.settings(),
        orbits::equivalent,
    )
}

pub fn stabilizer(args: &Stabilizer, common: &Common) -> Fatal<Status> {
    let settings =
        Settings { exact: args.exact.exact, budget: args.budget.budget, ..args.input.settings(&args.output) };
    Reading::of(&args.input).shows_all_generators(true).ask_each(common, &settings, orbits::stabilizer)
}

pub fn primitivity_rank(args: &PrimitivityRank, common: &Common) -> Fatal<Status> {
    let settings = Settings { all: args.all, budget: args.budget.budget, ..args.input.settings(&args.output) };
    Reading::of(&args.input).ask_each(common, &settings, primitivity::primitivity_rank)
}

pub fn graph(args: &Graph, common: &Common) -> Fatal<Status> {
    let problem = Reading::of(&args.input).shows_all_generators(true).one("graph draws one problem")?;
    super::answer_with(common, graph::graph(problem, &args.settings()))
}

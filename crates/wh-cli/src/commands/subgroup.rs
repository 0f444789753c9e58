//! `subgroup`.

use wh_report::Settings;
use wh_report::subgroups::{self, Membership};

use super::reading::Reading;
use crate::Fatal;
use crate::answer::Status;
use crate::args::{Common, SubgroupCommand};

pub fn run(command: &SubgroupCommand, common: &Common) -> Fatal<Status> {
    let two = "this takes two subgroups, each with commas between its generators";
    match command {
        SubgroupCommand::Info { input, output } => Reading::of_subgroups(input).shows_all_generators(true).ask_each(
            common,
            &input.settings(output),
            subgroups::info,
        ),
        SubgroupCommand::Contains { subgroup, input, output } => {
            let reading = Reading::of(input);
            let generators = reading.leading_subgroup(subgroup)?;
            let (h, reading) = (Membership::of(&generators), reading.beside(generators.notation().alphabet()));
            reading.ask_each(common, &input.settings(output), |word, settings| h.contains(word, settings))
        }
        SubgroupCommand::Intersect { input, output } => {
            Reading::of_subgroups(input).ask_pair(two, common, &input.settings(output), subgroups::intersect)
        }
        SubgroupCommand::Conjugate { input, output } => {
            Reading::of_subgroups(input).ask_pair(two, common, &input.settings(output), subgroups::conjugate)
        }
        SubgroupCommand::Malnormal { input, output } => {
            Reading::of_subgroups(input).ask_each(common, &input.settings(output), subgroups::malnormal)
        }
        SubgroupCommand::Minimize { input, output, witness, images } => {
            let settings = Settings { witness: *witness, images: *images, ..input.settings(output) };
            Reading::of_subgroups(input).shows_all_generators(*images).ask_each(common, &settings, subgroups::minimize)
        }
        SubgroupCommand::Equivalent { input, output, budget } => {
            let settings = Settings { budget: budget.budget, ..input.settings(output) };
            Reading::of_subgroups(input).up_to_renaming().ask_pair(two, common, &settings, subgroups::equivalent)
        }
        SubgroupCommand::Graph(args) => {
            let problem = Reading::of_subgroups(&args.input).one("graph draws one subgroup")?;
            super::answer_with(common, subgroups::graph(problem, &args.settings()))
        }
    }
}

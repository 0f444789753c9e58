//! `subgroup`.

use wh_report::subgroups::Membership;
use wh_report::{Bounds, PairQuestion, Question};

use super::reading::Reading;
use crate::answer::Status;
use crate::args::{Common, SubgroupCommand};
use crate::fatal::Fatal;

pub fn run(command: &SubgroupCommand, common: &Common) -> Fatal<Status> {
    let two = "this takes two subgroups, each with commas between its generators";
    match command {
        SubgroupCommand::Info { input, output } => {
            let reading = Reading::of_subgroups(input).shows_all_generators(true);
            reading.ask_each(Question::SubgroupInfo, &input.bounds(), output.format, common)
        }
        SubgroupCommand::Contains { subgroup, input, output } => {
            let (reading, bounds) = (Reading::of(input), input.bounds());
            let generators = reading.leading_subgroup(subgroup, common)?;
            let h = Membership::of(&generators);
            reading.beside(generators.notation().alphabet()).ask_each(
                Question::SubgroupContains(&h),
                &bounds,
                output.format,
                common,
            )
        }
        SubgroupCommand::Intersect { input, output } => Reading::of_subgroups(input).ask_pair(
            two,
            PairQuestion::SubgroupIntersect,
            &input.bounds(),
            output.format,
            common,
        ),
        SubgroupCommand::Conjugate { input, output } => Reading::of_subgroups(input).ask_pair(
            two,
            PairQuestion::SubgroupConjugate,
            &input.bounds(),
            output.format,
            common,
        ),
        SubgroupCommand::Malnormal { input, output } => {
            Reading::of_subgroups(input).ask_each(Question::SubgroupMalnormal, &input.bounds(), output.format, common)
        }
        &SubgroupCommand::Minimize { ref input, ref output, witness, images } => {
            let reading = Reading::of_subgroups(input).shows_all_generators(images);
            reading.ask_each(Question::SubgroupMinimize { witness, images }, &input.bounds(), output.format, common)
        }
        SubgroupCommand::Equivalent { input, output, budget } => {
            let (reading, bounds) =
                (Reading::of_subgroups(input).up_to_renaming(), Bounds { budget: budget.budget, ..input.bounds() });
            reading.ask_pair(two, PairQuestion::SubgroupEquivalent, &bounds, output.format, common)
        }
        SubgroupCommand::Graph(args) => {
            let (reading, (picture, format)) = (Reading::of_subgroups(&args.input), args.picture());
            reading.ask_one("graph draws one subgroup", Question::SubgroupGraph { picture }, format, common)
        }
    }
}

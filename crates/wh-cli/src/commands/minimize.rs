use wh_hybrid::internal::{minimize_text, minimize_text_to_json, minimize_text_with_images};
use wh_hybrid::{Algorithm, Minimizer};
use wh_report::minimize::{Minimal, Minimization, Shown};

use super::reading::Reading;
use crate::answer::Status;
use crate::args::{Common, Format, Minimize};
use crate::fatal::Fatal;

pub fn run(args: &Minimize, common: &Common) -> Fatal<Status> {
    if args.exact.exact && args.algorithm != Algorithm::Mincut {
        return Err(format!("--exact needs mincut, since {} works on cyclic words", args.algorithm));
    }
    let model = super::reading::load_model(args.model.as_deref())?;
    let mut minimizer = Minimizer::new(args.algorithm).seed(common.seed).skip_swr_up_to(args.skip_swr_up_to);
    if let Some(model) = &model {
        minimizer = minimizer.model(model.clone());
    }
    let &Minimize { witness, images, trace, certificate, .. } = args;
    let (shown, bounds) = (Shown { exact: args.exact.exact, witness, images, trace, certificate }, args.input.bounds());
    let format = if args.certificate { Format::Json } else { args.output.format };
    let reading = Reading::of(&args.input).model(model.as_ref()).shows_all_generators(args.images);

    // The commonest answer is the minimal words, alone or with the images, which a shortcut can find from text to text.
    let is_bare = args.algorithm == Algorithm::Mincut && !(witness || trace || certificate || shown.exact);
    let shortcut = move |line: u64, text: &[u8], out: &mut Vec<u8>| match (is_bare, format, images) {
        (true, Format::Text, false) => minimize_text(text, out),
        (true, Format::Text, true) => minimize_text_with_images(text, out),
        (true, Format::Json, false) => minimize_text_to_json(text, line, out),
        _ => false,
    };
    reading.answer_each(
        common,
        format,
        shortcut,
        #[inline(always)]
        |line, problem, answers| {
            // The answer borrows the minimization. With `?` it would be copied, which on a short word is much of the work.
            match Minimization::of(problem, &minimizer, shown.exact, shown.needs_input()) {
                Ok(ref found) => answers.add(&Minimal::new(found, shown, bounds.max_length)?, format, Some(line)),
                Err(failure) => Err(failure),
            }
        },
    )
}

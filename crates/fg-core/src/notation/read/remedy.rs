//! Keeps only those suggestions of an error or a warning that work, by reading the text again with each.

use super::draft::Draft;
use super::settings::Settings;
use crate::notation::dialect::{NameRule, Rules};
use crate::notation::report::{Doubt, Parsed, Remark, Setting};

/// A longer list of names is no help in a message.
const LONGEST_NAMES: usize = 200;

/// Reads the N parts of one text under the settings that it is given. A map has two parts.
pub type Attempt<'a, const N: usize> = &'a dyn Fn(&Settings) -> Parsed<[Draft; N]>;

/// The error with the remedies under which the text is read.
pub fn with_cures<const N: usize>(mut error: Remark, attempt: Attempt<'_, N>, settings: &Settings) -> Remark {
    if !error.remedies.is_empty() {
        return keep_tested(error, None, attempt, settings);
    }
    for rule in [NameRule::Letter, NameRule::Identifier] {
        if error.remedies.is_empty() {
            error = error.remedy("if these are the generators", Setting::NamesFound(rule));
            error = keep_tested(error, None, attempt, settings);
        }
    }
    error
}

/// The remark with only those remedies under which the text is read, and without this doubt if one is given.
pub fn keep_tested<const N: usize>(
    mut remark: Remark,
    doubt: Option<Doubt>,
    attempt: Attempt<'_, N>,
    settings: &Settings,
) -> Remark {
    let is_settled = |draft: &Draft| draft.pending.iter().all(|pending| Some(pending.doubt) != doubt);
    for (purpose, mut setting) in std::mem::take(&mut remark.remedies) {
        if let Setting::NamesFound(rule) = setting {
            let Some(names) = names_found(rule, attempt, settings) else { continue };
            setting = Setting::Generators(names);
        }
        let works = match changed(settings, &setting) {
            Some(settings) => attempt(&settings).is_ok_and(|drafts| drafts.iter().all(is_settled)),
            None => matches!(setting, Setting::MaxLength),
        };
        if works {
            remark.remedies.push((purpose, setting));
        }
    }
    remark
}

/// The names in the text under this rule, with commas between them.
fn names_found<const N: usize>(rule: NameRule, attempt: Attempt<'_, N>, settings: &Settings) -> Option<String> {
    let rules = Rules { guesses: false, names: rule, ..settings.rules };
    let drafts = attempt(&Settings { rules, ..settings.clone().with_nothing_declared() }).ok()?;
    let mut names: Vec<String> = Vec::new();
    for draft in drafts.iter().filter(|draft| !draft.problem.notation.is_tietze()) {
        for name in draft.problem.notation.alphabet().names().take(LONGEST_NAMES) {
            if names.iter().all(|known| *known != name) {
                names.push(name.into());
            }
        }
    }
    Some(names.join(",")).filter(|names| (1..=LONGEST_NAMES).contains(&names.len()))
}

fn changed(settings: &Settings, setting: &Setting) -> Option<Settings> {
    let settings = settings.clone();
    match setting {
        Setting::Dialect(dialect) => Some(Settings { rules: dialect.rules(), ..settings }),
        Setting::Generators(names) => Some(settings.with_generators(names.parse().ok()?)),
        Setting::Rank(rank) => (*rank <= crate::MAX_RANK).then(|| settings.with_rank(*rank)),
        Setting::NamesFound(_) | Setting::MaxLength => None,
    }
}

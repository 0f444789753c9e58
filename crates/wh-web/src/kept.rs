//! The last minimization. The page asks for its words, its orbit, its images and each of its steps in turn.

use std::cell::RefCell;
use std::sync::Arc;

use wh_report::minimize::Minimization;

use crate::input::Input;
use crate::reply::Remark;

thread_local! {
    static LAST: RefCell<Option<(Input, bool, Arc<Minimization>)>> = const { RefCell::new(None) };
}

/// The minimization of the input, as an exact tuple or not. It is worked out only if the last was of something else.
pub fn minimization(input: &Input, is_exact: bool) -> Result<Arc<Minimization>, Remark> {
    let kept = LAST.take().filter(|(last_input, was_exact, _)| last_input == input && *was_exact == is_exact);
    let found = match kept {
        Some((.., found)) => found,
        None => Arc::new(Minimization::of(input.read()?, &input.bounds().minimizer(), is_exact, true)?),
    };
    LAST.set(Some((input.clone(), is_exact, found.clone())));
    Ok(found)
}

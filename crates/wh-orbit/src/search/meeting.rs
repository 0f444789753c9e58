//! Searches from two forms at once, and finds the way from one to the other.

use std::ops::ControlFlow;

use fg_core::{Letter, MoveSequence, WhiteheadMove};

use super::{Forms, Normal, Search};
use crate::meter::{Halt, Meter};

/// What comes of searching from two minimal forms.
pub enum Meeting {
    /// The two are in one orbit.
    Met(Box<Route>),
    /// One search has found all of its forms without meeting the other.
    Never {
        /// How many forms that search has found.
        forms: usize,
    },
}

/// The way from *our* form to *their* form.
pub struct Route {
    /// The moves that take our form to theirs, if theirs is written in our letters.
    pub moves: MoveSequence,
    /// Our letter for each of their generators.
    pub letters: Vec<Letter>,
}

/// Searches from both forms, which are in the group of this rank, always going on where fewer forms have been found.
///
/// Retracing the way repeats work that has been paid for, and is charged to `free` instead.
pub fn meet<F: Forms>(
    forms: [F; 2],
    starts: [&Normal; 2],
    rank: usize,
    meter: &mut Meter<'_>,
    free: &mut Meter<'_>,
) -> Result<Meeting, Halt> {
    let [mut ours, mut theirs] = forms.map(Search::new);
    ours.start(&starts[0].key);
    theirs.start(&starts[1].key);
    let mut common_key = (starts[0].key == starts[1].key).then(|| starts[0].key.clone());
    while common_key.is_none() {
        let (smaller, other) = if ours.count() <= theirs.count() { (&mut ours, &theirs) } else { (&mut theirs, &ours) };
        smaller.expand(meter, |step, _| {
            if !step.is_new || other.keys.number_of(&step.normal.key).is_none() {
                return Ok(ControlFlow::Continue(()));
            }
            common_key = Some(step.normal.key.clone());
            Ok(ControlFlow::Break(()))
        })?;
        if common_key.is_none() && smaller.next_to_expand().is_none() {
            return Ok(Meeting::Never { forms: smaller.count() });
        }
    }
    let common_key = common_key.expect("the searches have met");
    let (mut moves, our_labelling) = ours.retrace(&common_key, &starts[0].labelling, free)?;
    let (their_moves, their_labelling) = theirs.retrace(&common_key, &starts[1].labelling, free)?;

    // Two letters correspond if they have the same name in the common form.
    let our_labelling = Letter::completing(&our_labelling, rank);
    let their_names = Letter::undoing(&Letter::completing(&their_labelling, rank));
    let letters: Vec<Letter> = their_names.into_iter().map(|name| name.relabelled(&our_labelling)).collect();
    moves.append(&their_moves.inverse().relabelled(&letters));
    Ok(Meeting::Met(Box::new(Route { moves, letters })))
}

impl<F: Forms> Search<F> {
    /// The moves from the form that the search started from, whose labelling is given, to a form with this key, and the
    /// labelling of that form. Both are in the letters of the start.
    fn retrace(
        &mut self,
        key: &[u8],
        labelling: &[Letter],
        meter: &mut Meter<'_>,
    ) -> Result<(MoveSequence, Vec<Letter>), Halt> {
        let mut origins = Vec::new();
        let mut number = self.keys.number_of(key).expect("the search has the form");
        while number > 0 {
            origins.push(self.origins[number]);
            number = self.origins[number].parent as usize;
        }
        let (mut moves, mut labelling) = (MoveSequence::default(), labelling.to_vec());
        for origin in origins.into_iter().rev() {
            self.forms.unpack(self.keys.get(origin.parent as usize), &mut self.current);
            let level_move = level_move_at::<F>(&self.current, origin.place_of_move);
            moves.push(level_move.relabelled(&labelling));
            let normal = self.forms.image(&self.current, &level_move, meter)?;
            labelling = normal.labelling.iter().map(|x| x.relabelled(&labelling)).collect();
        }
        Ok((moves, labelling))
    }
}

/// The form's level move with this place in their order.
fn level_move_at<F: Forms>(form: &F::Form, place: u32) -> WhiteheadMove {
    let mut passed = 0;
    let found = F::level_moves(form, |level_move| {
        if passed == place {
            return ControlFlow::Break(level_move);
        }
        passed += 1;
        ControlFlow::Continue(())
    });
    found.break_value().expect("the move was found before")
}

//! What goes back to the page when there is no answer, and remarks that point at a place in its fields.

use fg_core::{ParseError, Warning};
use wh_report::{Failure, Field};

/// An error, a warning, or the news that a search has used up its budget.
#[derive(Debug)]
pub struct Remark {
    message: String,
    is_undecided: bool,
    place: Option<Place>,
}

#[derive(Debug)]
struct Place {
    /// The index of the text in the request.
    field: usize,
    line: usize,
    column: usize,
}

impl Remark {
    pub fn new(message: impl ToString) -> Self {
        Self { message: message.to_string(), is_undecided: false, place: None }
    }

    pub fn of_error(field: usize, error: ParseError) -> Self {
        let place = Place { field, line: error.line(), column: error.column() };
        Self::at(place, format!("{:#}", error.phrased(as_option)))
    }

    pub fn of_warning(field: usize, warning: &Warning) -> Self {
        let place = Place { field, line: warning.line(), column: warning.column() };
        Self::at(place, format!("{:#}", warning.clone().phrased(as_option)))
    }

    fn at(place: Place, message: String) -> Self {
        let message = if place.line > 1 { format!("line {}, {message}", place.line) } else { message };
        Self { message, is_undecided: false, place: Some(place) }
    }
}

impl From<Remark> for Field<'_> {
    fn from(Remark { message, is_undecided, place }: Remark) -> Self {
        let place = place.map(|Place { field, line, column }| {
            Self::Record(vec![("field", field.into()), ("line", line.into()), ("column", column.into())])
        });
        Self::Record(vec![
            ("message", Self::Text(message)),
            ("is_undecided", is_undecided.into()),
            ("place", place.into()),
        ])
    }
}

impl<T: Into<Failure>> From<T> for Remark {
    fn from(failure: T) -> Self {
        match failure.into() {
            Failure::Parse(error) => Self::new(format!("{:#}", error.phrased(as_option))),
            Failure::Refused(reason) => Self::new(reason),
            Failure::LongImages(error) => Self::new(format!("{error}: the moves below are the short form")),
            Failure::NoCertificate => Self::new(wh_report::NO_FORMAT),
            Failure::Undecided { reason, .. } => Self { is_undecided: true, ..Self::new(reason) },
        }
    }
}

/// A setting of the reader, as the page has it.
fn as_option(setting: &str, value: &str) -> String {
    match setting {
        "max_length" => "the wh command".into(),
        _ => format!("{setting} “{value}” under Options"),
    }
}

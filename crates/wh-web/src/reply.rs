//! What goes back to the page when there is no answer, and remarks that point at a place in its fields.

use fg_core::{ParseError, Warning};
use wh_report::{Failure, Field};

use crate::brackets::Readings;

/// An error, a warning, or the news that a search has used up its budget.
#[derive(Debug)]
pub struct Remark {
    message: String,
    is_undecided: bool,
    place: Option<Place>,
    readings: Option<Box<Readings>>,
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
        Self { message: message.to_string(), is_undecided: false, place: None, readings: None }
    }

    pub fn of_error(field: usize, error: ParseError) -> Self {
        let place = Place { field, line: error.line(), column: error.column() };
        Self::at(place, format!("{:#}", error.phrased(as_option)))
    }

    /// The same error, with the texts that would settle it.
    pub fn offering(self, readings: Option<Readings>) -> Self {
        Self { readings: readings.map(Box::new), ..self }
    }

    /// The warnings about the text in this field, with their key in a record.
    pub fn of_warnings<'a>(field: usize, warnings: impl IntoIterator<Item = &'a Warning>) -> (&'static str, Field<'a>) {
        let remarks: Vec<Self> = warnings.into_iter().map(|warning| Self::of_warning(field, warning)).collect();
        ("warnings", Field::list(remarks))
    }

    fn of_warning(field: usize, warning: &Warning) -> Self {
        let place = Place { field, line: warning.line(), column: warning.column() };
        let message = format!("{:#}", warning.clone().phrased(as_option));
        Self::at(place, message.replace("ask for a homomorphism", "tick “Between two groups”"))
    }

    fn at(place: Place, message: String) -> Self {
        let message = if place.line > 1 { format!("line {}, {message}", place.line) } else { message };
        Self { place: Some(place), ..Self::new(message) }
    }
}

impl From<Remark> for Field<'_> {
    fn from(Remark { message, is_undecided, place, readings }: Remark) -> Self {
        let place = place.map(|Place { field, line, column }| {
            Self::Record(vec![("field", field.into()), ("line", line.into()), ("column", column.into())])
        });
        let readings = readings.map(|readings| {
            Self::Record(vec![("commutator", Self::Text(readings.commutator)), ("list", Self::Text(readings.list))])
        });
        Self::Record(vec![
            ("message", Self::Text(message)),
            ("is_undecided", is_undecided.into()),
            ("place", place.into()),
            ("readings", readings.into()),
        ])
    }
}

impl<T: Into<Failure>> From<T> for Remark {
    fn from(failure: T) -> Self {
        match failure.into() {
            Failure::Parse(error) => Self::new(format!("{:#}", error.phrased(as_option))),
            Failure::Refused(reason) | Failure::TooLarge(reason) => Self::new(reason),
            Failure::LongImages(error) => Self::new(format!("{error}: the moves below are the short form")),
            Failure::LongRelators(reason) => Self::new(format!("{reason}: set a limit on the letters")),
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

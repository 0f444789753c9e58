//! The census, batch by batch.

use pyo3::prelude::*;
use pyo3::types::PyDict;
use wh_report::Failure;
use wh_report::census::{Batch, Request};
use wh_report::shard::{ShardRecord, Total, Whole};

use crate::errors::refuse;
use crate::interrupt::{Work, run};
use crate::values::settings;

/// Skipping the parts that are done takes a while in a large census, so one call goes on until it has this many words.
const WORDS_AT_ONCE: usize = 1 << 16;

#[pyclass(module = "whitehead._native")]
pub struct Census {
    request: Request,
    threads: usize,
    parts_done: usize,
}

#[pymethods]
impl Census {
    #[new]
    fn new(request: &Bound<'_, PyDict>, threads: usize) -> PyResult<Self> {
        let request: Request = settings(request)?;
        request.census().map_err(refuse)?;
        Ok(Self { request, threads, parts_done: 0 })
    }

    /// The next words, or none at the end. After Ctrl-C, the census is where it was before.
    fn next_words(&mut self, py: Python<'_>) -> PyResult<Vec<String>> {
        let found = self.run(py, |so_far| so_far.words.len() >= WORDS_AT_ONCE)?;
        self.parts_done += found.parts;
        Ok(found.words.iter().map(ToString::to_string).collect())
    }

    /// The number of orbits, their tally, and the record that `wh census --record` prints.
    fn count(&self, py: Python<'_>) -> PyResult<(u64, Rows, String)> {
        let Batch { count, tally, .. } = self.run(py, |_| false)?;
        let (rows, tally) = (tally.rows().collect(), self.request.tally.then_some(tally));
        let record = ShardRecord::new(Whole::of(&self.request), self.request.shard.0, count, tally);
        Ok((count, rows, serde_json::json!(record).to_string()))
    }
}

impl Census {
    fn run(&self, py: Python<'_>, is_enough: fn(&Batch) -> bool) -> PyResult<Batch> {
        let (request, parts_done) = (self.request, self.parts_done);
        run(py, Work::Threads(self.threads), move |stop| {
            let mut found = Batch::default();
            for batch in request.batches(parts_done, stop).map_err(Failure::refused)? {
                found.append(batch);
                if is_enough(&found) {
                    break;
                }
            }
            Ok(found)
        })
    }
}

/// How many orbits have each primitivity rank, with `None` for infinity.
type Rows = Vec<(Option<usize>, u64)>;

/// The count and the tally of `wh total`.
#[pyfunction]
pub fn census_total(records: Vec<String>) -> PyResult<(u64, Option<Rows>)> {
    let mut total = Total::default();
    for (index, record) in records.iter().enumerate() {
        let added = ShardRecord::read(record).and_then(|record| total.add(record));
        added.map_err(|reason| {
            refuse(format!("records[{index}]: {}", reason.replace("wh census --record", "census_record")))
        })?;
    }
    let (_, sum) = total.finish().map_err(refuse)?;
    Ok((sum.count, sum.tally.map(|tally| tally.rows().collect())))
}

//! The one way in which native work is run: without the GIL, open to Ctrl-C, and safe in a process that has been forked.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{RecvTimeoutError, channel};
use std::time::Duration;

use pyo3::exceptions::PyRuntimeError;
use pyo3::prelude::*;
use wh_report::Failure;

use crate::errors::raise;

/// How often the calling thread looks for Ctrl-C.
const POLL: Duration = Duration::from_millis(50);

/// Work on fewer letters than this ends too soon for a thread of its own to pay, and never asks for further threads.
const BRIEF: usize = 5000;

/// How much work a call may be.
#[derive(Clone, Copy)]
pub enum Work {
    /// The time is about linear in this many letters, read or written.
    Letters(usize),
    /// The time is not known, and the work may use this many threads, or all cores for 0.
    Threads(usize),
}

/// Runs the job, and raises its failure.
///
/// Unless it is brief, it gets a pool of its own, since a lasting one would have no threads after a fork. Ctrl-C is
/// raised at once. It also sets the flag that the job is given, and the job is left to end on its own.
pub fn run<T: Send + 'static>(
    py: Python<'_>,
    work: Work,
    job: impl FnOnce(Arc<AtomicBool>) -> Result<T, Failure> + Send + 'static,
) -> PyResult<T> {
    let job = move |stop| fg_core::internal::attempt(|| job(stop))?;
    let threads = match work {
        Work::Letters(..BRIEF) => return py.detach(|| job(Arc::default())).map_err(raise),
        Work::Letters(_) => 0,
        Work::Threads(threads) => threads,
    };
    py.detach(|| {
        // A job that panics drops its sender, which ends the wait below.
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).panic_handler(drop).build();
        let pool = pool.map_err(|error| PyRuntimeError::new_err(format!("cannot start threads: {error}")))?;
        let (stop, (sender, receiver)) = (Arc::new(AtomicBool::new(false)), channel());
        let flag = stop.clone();
        pool.spawn(move || drop(sender.send(job(flag))));
        loop {
            match receiver.recv_timeout(POLL) {
                Ok(outcome) => return outcome.map_err(raise),
                Err(RecvTimeoutError::Disconnected) => return Err(PyRuntimeError::new_err("the work has broken off")),
                Err(RecvTimeoutError::Timeout) => {}
            }
            Python::attach(|py| py.check_signals()).inspect_err(|_| stop.store(true, Ordering::Relaxed))?;
        }
    })
}

//! Shows on a terminal that long work is going on.

use std::io::IsTerminal;
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Arc, LazyLock};
use std::time::Duration;

use indicatif::{HumanCount, ProgressBar, ProgressDrawTarget, ProgressState, ProgressStyle};

/// Work that ends sooner than this shows nothing.
const PATIENCE: Duration = Duration::from_secs(1);

/// The products of relators that have been tried. One problem may take many, so they are shown too.
pub static TRIED: LazyLock<Arc<AtomicU64>> = LazyLock::new(Arc::default);

pub struct Progress(Option<ProgressBar>);

impl Progress {
    /// Counts `things`. Nothing is shown unless standard error is a terminal.
    pub fn new(things: &str) -> Self {
        if !std::io::stderr().is_terminal() {
            return Self::hidden();
        }
        let style =
            ProgressStyle::with_template(&format!("{{spinner}} {{human_pos}} {things}{{tried}} in {{elapsed}}"));
        let bar = ProgressBar::hidden()
            .with_style(style.unwrap_or_else(|_| ProgressStyle::default_spinner()).with_key("tried", write_tried));
        let later = bar.downgrade();
        // Without the thread there is just no progress.
        let _ = std::thread::Builder::new().spawn(move || {
            std::thread::sleep(PATIENCE);
            if let Some(bar) = later.upgrade() {
                bar.set_draw_target(ProgressDrawTarget::stderr());
                bar.enable_steady_tick(Duration::from_millis(200));
            }
        });
        Self(Some(bar))
    }

    pub fn hidden() -> Self {
        Self(None)
    }

    pub fn add(&self, count: u64) {
        self.0.iter().for_each(|bar| bar.inc(count));
    }

    /// Takes the display away while `write` uses the terminal.
    pub fn aside<R>(&self, write: impl FnOnce() -> R) -> R {
        match &self.0 {
            Some(bar) => bar.suspend(write),
            None => write(),
        }
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        self.0.iter().for_each(ProgressBar::finish_and_clear);
    }
}

fn write_tried(_: &ProgressState, out: &mut dyn std::fmt::Write) {
    if let tried @ 1.. = TRIED.load(Ordering::Relaxed) {
        let _ = write!(out, " and {} products tried", HumanCount(tried));
    }
}

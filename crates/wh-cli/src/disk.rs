//! What the disks of clusters and network shares may be unable to do.

use std::fs::File;
use std::io::{self, ErrorKind};

/// Waits until the file's bytes are on the disk, if the disk can say when they are.
pub fn sync(file: &File) -> io::Result<()> {
    unless_unsupported(file.sync_all())
}

/// The outcome of a request that only makes things safer, where a disk that does not know the request is no failure.
pub fn unless_unsupported(outcome: io::Result<()>) -> io::Result<()> {
    match outcome {
        Err(error) if is_unsupported(&error) => Ok(()),
        outcome => outcome,
    }
}

fn is_unsupported(error: &io::Error) -> bool {
    matches!(error.kind(), ErrorKind::Unsupported | ErrorKind::InvalidInput) || has_code_for_unsupported(error)
}

#[cfg(unix)]
fn has_code_for_unsupported(error: &io::Error) -> bool {
    use rustix::io::Errno;
    Errno::from_io_error(error).is_some_and(|code| [Errno::NOTSUP, Errno::OPNOTSUPP, Errno::NOTTY].contains(&code))
}

/// The codes are those that Windows calls `ERROR_INVALID_FUNCTION` and `ERROR_NOT_SUPPORTED`.
#[cfg(not(unix))]
fn has_code_for_unsupported(error: &io::Error) -> bool {
    matches!(error.raw_os_error(), Some(1 | 50))
}

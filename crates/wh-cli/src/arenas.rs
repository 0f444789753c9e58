//! glibc gives each thread an arena, which reserves 64 MB of address space. `ulimit -v` counts that as used.

use std::ffi::c_int;

use rustix::process::{Resource, getrlimit};

/// There is one arena for so many bytes of the limit, so the arenas reserve at most a sixteenth of it.
const LIMIT_PER_ARENA: u64 = 1 << 30;

const M_ARENA_MAX: c_int = -8;

#[allow(unsafe_code)]
unsafe extern "C" {
    safe fn mallopt(parameter: c_int, value: c_int) -> c_int;
}

/// Has the threads share a few arenas, if the address space is limited.
pub fn fit_to_the_limit() {
    if let Some(limit) = getrlimit(Resource::As).current {
        mallopt(M_ARENA_MAX, (limit / LIMIT_PER_ARENA).clamp(1, 1024) as c_int);
    }
}

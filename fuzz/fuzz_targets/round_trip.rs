//! Reads any bytes, writes what was read, and reads that again.
#![no_main]

#[path = "../../crates/fg-core/tests/round_trip/check.rs"]
mod check;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    check::round_trip(bytes);
});

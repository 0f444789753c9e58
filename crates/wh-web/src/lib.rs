//! The engine of the page in `page/`. It takes a request as JSON, asks `wh-report`, and replies in JSON.
//!
//! The page's worker calls [`reserve`], writes the request there, calls [`answer`], and reads the reply at [`address`].
// Exporting a function under its own name counts as unsafe. Nothing else here is.
#![allow(unsafe_code)]

mod brackets;
mod certificates;
mod copy;
mod input;
mod kept;
mod maps;
mod reply;
mod request;
mod simplify;

use std::cell::RefCell;

thread_local! {
    /// The request, and then the reply.
    static MESSAGE: RefCell<Vec<u8>> = const { RefCell::new(Vec::new()) };
}

/// Makes room for a request of this many bytes, and returns its address.
#[unsafe(no_mangle)]
pub extern "C" fn reserve(bytes: usize) -> *mut u8 {
    MESSAGE.set(vec![0; bytes]);
    address()
}

/// Replaces the request by its reply, and returns how many bytes that has.
#[unsafe(no_mangle)]
pub extern "C" fn answer() -> usize {
    MESSAGE.set(request::answer(&MESSAGE.take()));
    MESSAGE.with_borrow(Vec::len)
}

/// Where the reply is.
#[unsafe(no_mangle)]
pub extern "C" fn address() -> *mut u8 {
    MESSAGE.with_borrow_mut(Vec::as_mut_ptr)
}

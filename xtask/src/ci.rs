use crate::common::{Outcome, cargo};

const STEPS: [&str; 4] = [
    "fmt --all --check",
    "clippy --workspace --all-targets --locked -- -D warnings",
    "doc --workspace --no-deps --locked",
    "test --workspace --locked",
];

pub fn run() -> Outcome {
    for step in STEPS {
        eprintln!("$ cargo {step}");
        if !cargo(step).env("RUSTDOCFLAGS", "-D warnings").status()?.success() {
            return Err(format!("cargo {step} failed").into());
        }
    }
    Ok(())
}

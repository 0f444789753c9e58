//! Joins the page's modules into one script.
//!
//! They import by name, each on one line, from their own folder. Their top-level names all differ: in the one strict
//! block that they share, a name that is declared twice is a syntax error.

use std::path::Path;

use crate::common::Outcome;
use crate::common::read;

pub fn join(folder: &Path, first: &str) -> Outcome<String> {
    let mut script = String::new();
    append(folder, first, &mut Vec::new(), &mut script)?;
    Ok(format!("\"use strict\";\n{{\n{script}}}\n"))
}

/// Appends a module after those that it imports, unless it has been seen.
fn append(folder: &Path, name: &str, seen: &mut Vec<String>, script: &mut String) -> Outcome {
    if seen.iter().any(|other| other == name) {
        return Ok(());
    }
    seen.push(name.into());
    for line in read(&folder.join(name))?.lines() {
        if line.starts_with("import ") {
            let imported = line.split('"').nth(1).ok_or_else(|| format!("{name} has an import on several lines"))?;
            append(folder, imported.trim_start_matches("./"), seen, script)?;
        } else {
            *script += line.strip_prefix("export ").unwrap_or(line);
            script.push('\n');
        }
    }
    Ok(())
}

//! `cargo xtask web`: builds the page.
//!
//! A browser gives a page that is opened from a file no modules, no worker's script and no WebAssembly from other
//! files. So the modules are joined into one script, and another holds the worker and the engine as strings.

mod modules;
mod serve;

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::Stdio;

use base64::prelude::{BASE64_STANDARD, Engine};
use flate2::Compression;
use flate2::write::GzEncoder;
use serde_json::{Value, json};

use crate::common::{Outcome, cargo, read, write};
use serve::File;

const TARGET: &str = "wasm32-unknown-unknown";

#[derive(clap::Args)]
pub struct Args {
    /// The folder to write the site to
    #[arg(long, value_name = "DIR", default_value = "target/site")]
    out: PathBuf,
    /// Then serve it on 127.0.0.1, at this port or with 0 at any free one
    #[arg(long, value_name = "PORT", num_args = 0..=1, default_missing_value = "8000")]
    serve: Option<u16>,
}

pub fn run(args: &Args) -> Outcome {
    let site = build()?;
    for file in &site {
        write(&args.out.join(file.name), &file.text)?;
    }
    let bytes: usize = site.iter().map(|file| file.text.len()).sum();
    println!("wrote {} ({:.2} MB in all)", args.out.join("index.html").display(), bytes as f64 / 1e6);
    args.serve.map_or(Ok(()), |port| serve::serve(&site, port))
}

fn build() -> Outcome<Vec<File>> {
    let page = Path::new(env!("CARGO_MANIFEST_DIR")).join("../crates/wh-web/page");
    let engine = json!({"worker": read(&page.join("src/worker.js"))?, "wasm": packed(&compile()?)?});
    let html = read(&page.join("index.html"))?.replace("{version}", env!("CARGO_PKG_VERSION"));
    Ok(vec![
        File { name: "index.html", media_type: "text/html", text: html },
        File { name: "style.css", media_type: "text/css", text: read(&page.join("style.css"))? },
        File { name: "page.js", media_type: "text/javascript", text: modules::join(&page.join("src"), "main.js")? },
        File { name: "engine.js", media_type: "text/javascript", text: format!("const ENGINE = {engine};\n") },
    ])
}

/// Gzip, and then Base64.
fn packed(bytes: &[u8]) -> Outcome<String> {
    let mut encoder = GzEncoder::new(Vec::new(), Compression::best());
    encoder.write_all(bytes)?;
    Ok(BASE64_STANDARD.encode(encoder.finish()?))
}

/// The crate `wh-web` as WebAssembly.
fn compile() -> Outcome<Vec<u8>> {
    let command = format!("build -p wh-web --profile web --target {TARGET} --message-format json-render-diagnostics");
    let built = cargo(&command).stderr(Stdio::inherit()).output()?;
    if !built.status.success() {
        return Err(format!("cannot build the page's engine; it needs `rustup target add {TARGET}`").into());
    }
    for message in serde_json::Deserializer::from_slice(&built.stdout).into_iter::<Value>() {
        if let Some(path) = message?["filenames"][0].as_str().filter(|path| path.ends_with("wh_web.wasm")) {
            return Ok(std::fs::read(path)?);
        }
    }
    Err("cargo has built no wh_web.wasm".into())
}

//! Disks without locks, syncing or nameless files, and folders that have been damaged.

use crate::stored::sample;
use crate::{answer, wh};

const CENSUS: &str = "census --rank 2 --length 6";

fn resume_after(version: &str, file: &str, damage: impl Fn(String) -> String) -> crate::Run {
    let folder = tempfile::tempdir().unwrap();
    for name in ["state.json", "orbits"] {
        let text = std::fs::read_to_string(sample(&format!("checkpoint-{version}/{name}"))).unwrap();
        std::fs::write(folder.path().join(name), if name == file { damage(text) } else { text }).unwrap();
    }
    wh(CENSUS, &["--resume", folder.path().to_str().unwrap()], "")
}

#[test]
fn a_damaged_folder_is_noticed() {
    for version in ["v1", "v2"] {
        assert_eq!(resume_after(version, "orbits", |text| text + "aaa").out, answer(CENSUS, &[]));
        for (file, old, new) in [
            ("orbits", "aaabbb", "aaaabb"),
            ("orbits", "aaabbb\n", "\0\0\0\0\0\0\0"),
            ("orbits", "aabABB\n", ""),
            ("state.json", "\"count\":10", "\"count\":11"),
        ] {
            let run = resume_after(version, file, |text| text.replace(old, new));
            assert!(run.code == 2 && run.out.is_empty(), "{version} {old}: {run:?}");
        }
    }
    // Only the checksum can show these.
    for (file, old, new) in [("orbits", "aabABB", "aabBBB"), ("state.json", "\"parts\":", "\"parts\":1")] {
        assert!(resume_after("v2", file, |text| text.replace(old, new)).err.contains("damaged"));
    }
}

/// Runs a script in an empty folder with `wh` as `$0`, on a disk that refuses all that a network's disk may refuse.
#[cfg(target_os = "linux")]
fn on_a_poor_disk(script: &str) -> crate::Run {
    let folder = tempfile::tempdir().unwrap();
    let source = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/cli/poor_disk.c");
    let script = format!("cc -shared -fPIC -o disk.so \"$1\" -ldl && export LD_PRELOAD=\"$PWD/disk.so\" && {script}");
    crate::Run::of(
        assert_cmd::Command::new("sh").args(["-c", &script, crate::WH]).arg(source).current_dir(folder.path()),
    )
}

#[cfg(target_os = "linux")]
#[test]
fn output_needs_no_syncing_and_no_nameless_file() {
    let run = on_a_poor_disk(r#"umask 022; "$0" minimize abb -o new; cat new; ls -l new | cut -c1-10"#);
    assert_eq!((run.out.as_str(), run.err.as_str()), ("a\n-rw-r--r--\n", ""));
}

#[cfg(target_os = "linux")]
#[test]
fn two_runs_without_a_lock_leave_a_sound_folder() {
    let census = "census --rank 2 --length 14";
    let run = format!("\"$0\" {census} --resume folder");
    let run = on_a_poor_disk(&format!("{{ {run} >one & {run} >two; wait; }}; {run} >three; cat one two three"));
    assert!(run.err.is_empty() && run.out == answer(census, &[]).repeat(3), "{}", run.err);
}

//! Runs one program on one workload, checks its answers, and times it.

use std::fs::{self, File};
use std::io::Read;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use fg_core::{Kernel, Problem};
use wh_hybrid::Algorithm;

use super::workloads::Line;
use crate::common::Outcome;

#[derive(Clone)]
pub enum Contender {
    Wh {
        algorithm: Algorithm,
        kernel: Kernel,
        threads: usize,
    },
    /// Reads the file, and does nothing with it.
    Reading,
    /// GAP's FGA package.
    Gap,
    /// A shell command in which `{}` stands for the file.
    Peer(String),
}

/// GAP keeps its own time, which leaves out its start and its listing of the moves.
const GAP_PROGRAM: &str = r#"LoadPackage("fga", false);;
lines := SplitString(StringFile(path), "\n");;
letter := function(c) c := IntChar(c); if c > 96 then return c - 96; fi; return 64 - c; end;;
groups := List([1..5], rank -> FreeGroup(Maximum(2, rank)));;
for group in groups do FGA_WhiteheadAutomorphisms(group); od;
act := function(word, move) return CyclicallyReducedWord(word^move); end;;
start := NanosecondsSinceEpoch();;
for line in lines do
  numbers := List(line, letter);
  group := groups[Maximum(List(numbers, AbsInt))];
  word := AssocWordByLetterRep(FamilyObj(One(group)), numbers);
  result := FGA_WhiteheadAnalyse(FGA_WhiteheadAutomorphisms(group), word, act, Length, 0, ReturnFirst, {done, w} -> w);
  Print(Length(result), "\n");
od;
Print(NanosecondsSinceEpoch() - start, "\n");
QUIT;
"#;

/// The files of one workload.
pub struct Arena<'a> {
    pub wh: &'a Path,
    pub folder: &'a Path,
    pub lines: &'a [Line],
    /// A slow contender gets about this long for a sample, and is stopped after five times this.
    pub patience: Duration,
}

impl Contender {
    pub fn gap_is_installed() -> bool {
        let probe = r#"if LoadPackage("fga", false) = true then QuitGap(0); fi; QuitGap(1);"#;
        let status = Command::new("gap")
            .args(["-q", "-A", "-c", probe])
            .stdin(Stdio::null())
            .stdout(Stdio::null())
            .stderr(Stdio::null())
            .status();
        status.is_ok_and(|status| status.success())
    }

    /// Whether the program would take too long on a whole workload.
    pub fn is_sampled(&self) -> bool {
        matches!(self, Self::Gap | Self::Wh { algorithm: Algorithm::Wr | Algorithm::Hpwr, .. })
    }

    fn command(&self, wh: &Path, file: &Path) -> Outcome<Command> {
        let mut command = Command::new(wh);
        match self {
            Self::Wh { algorithm, kernel, threads } => {
                command.args([
                    "minimize",
                    "--algorithm",
                    &algorithm.to_string(),
                    "--threads",
                    &threads.to_string(),
                    "--file",
                ]);
                command.arg(file).env("WH_KERNEL", kernel.to_string());
            }
            Self::Gap => {
                let program = file.with_extension("g");
                fs::write(&program, format!("path := {:?};;\n{GAP_PROGRAM}", file.display().to_string()))?;
                command = Command::new("gap");
                command.args(["-q", "-A", "--quitonbreak"]).arg(program);
            }
            Self::Peer(template) => {
                command = Command::new("sh");
                command.args(["-c", &format!("exec {}", template.replace("{}", "\"$1\"")), "sh"]).arg(file);
            }
            Self::Reading => unreachable!("reading needs no process"),
        }
        Ok(command)
    }
}

impl Arena<'_> {
    /// Writes the first `count` lines to a file, unless that has been done.
    fn file(&self, count: usize) -> Outcome<PathBuf> {
        let path = self.folder.join(format!("{count}.txt"));
        if !path.exists() {
            fs::write(&path, self.lines[..count].iter().flat_map(|(word, _)| [word, "\n"]).collect::<String>())?;
        }
        Ok(path)
    }

    /// The seconds for the whole workload, or `None` if the contender ran out of time.
    ///
    /// A sampled contender gets more and more of the first lines, and its time is scaled to all the lines.
    pub fn time(&self, contender: &Contender) -> Outcome<Option<f64>> {
        let total = self.lines.len();
        if !contender.is_sampled() {
            return self.time_first(contender, total);
        }
        let (mut count, mut estimate) = (1, None);
        while let Some(seconds) = self.time_first(contender, count)? {
            estimate = Some(seconds * total as f64 / count as f64);
            if count == total || seconds > self.patience.as_secs_f64() / 2.0 {
                break;
            }
            count = total.min(4 * count);
        }
        Ok(estimate)
    }

    fn time_first(&self, contender: &Contender, count: usize) -> Outcome<Option<f64>> {
        let (file, answers) = (self.file(count)?, self.folder.join("answers"));
        if let Contender::Reading = contender {
            let (started, mut file, mut buffer) = (Instant::now(), File::open(file)?, vec![0; 1 << 17]);
            while file.read(&mut buffer)? > 0 {}
            return Ok(Some(started.elapsed().as_secs_f64()));
        }
        let mut command = contender.command(self.wh, &file)?;
        command.stdin(Stdio::null()).stdout(File::create(&answers)?);
        let limit = self.patience * if contender.is_sampled() { 5 } else { 30 };
        let (started, mut child) = (Instant::now(), command.spawn()?);
        let status = loop {
            if let Some(status) = child.try_wait()? {
                break status;
            }
            if started.elapsed() > limit {
                child.kill()?;
                child.wait()?;
                return Ok(None);
            }
            // The wait adds at most a hundredth to the time.
            std::thread::sleep(started.elapsed() / 100);
        };
        let mut seconds = started.elapsed().as_secs_f64();
        if !status.success() {
            return Err(format!("{command:?} ended with {status}").into());
        }
        let answers = fs::read_to_string(answers)?;
        let mut answers: Vec<&str> = answers.lines().collect();
        if let Contender::Gap = contender {
            seconds = answers.pop().unwrap_or_default().parse::<f64>()? / 1e9;
        }
        self.check(contender, &answers, count).map_err(|reason| format!("{command:?} {reason}"))?;
        Ok(Some(seconds))
    }

    /// An answer is a minimal word, or its length.
    fn check(&self, contender: &Contender, answers: &[&str], count: usize) -> Result<(), String> {
        if answers.len() != count {
            return Err(format!("gave {} answers to {count} words", answers.len()));
        }
        for (number, (answer, (_, minimum))) in (1..).zip(answers.iter().zip(self.lines)) {
            let of_word = || answer.parse::<Problem>().ok().map(|problem| problem.into_parts().0.length());
            let length = answer.trim().parse().ok().or_else(of_word);
            if length != Some(*minimum) {
                let wrong = format!("answered line {number} wrongly: its minimal length is {minimum}");
                let Contender::Wh { algorithm: Algorithm::Hpwr, .. } = contender else { return Err(wrong) };
                eprintln!("hpwr, which may stop early, {wrong}");
            }
        }
        Ok(())
    }
}

//! Times subgroups and maps beside GAP's FGA. Each keeps its own clock, which leaves out starting and reading.

use std::io::Write;
use std::process::{Command, Stdio};
use std::time::Instant;

use fg_core::{Automorphism, Letter, Sampler, Word};
use wh_hybrid::Factorization;
use wh_subgroup::{Limits, Subgroup};

use crate::common::Outcome;
use crate::table::{self, figure};

const INVERT_IN_GAP: &str = "
    phi := GroupHomomorphismByImagesNC(F, F, GeneratorsOfGroup(F), words);;
    answer := Sum(GeneratorsOfGroup(F), x -> Length(PreImagesRepresentative(phi, x)));;";

/// Counts edges − vertices + 1. FGA's own rank takes quadratic memory.
const RANK_IN_GAP: &str = "
    states := [automaton!.initial];; states[1].seen := true;; answer := 1;;
    for state in states do
        answer := answer + Length(Compacted(state.delta)) - 1;
        for next in Concatenation(Compacted(state.delta), Compacted(state.deltainv)) do
            if not IsBound(next.seen) then next.seen := true; Add(states, next); fi;
        od;
    od;";

#[derive(Clone, Copy)]
enum Job {
    /// The answer is the subgroup's rank.
    Fold,
    /// The answer is the rank of the least free factor.
    FreeFactor,
    /// The answer is the total length of the inverse's images.
    Invert,
}

struct Case {
    name: String,
    job: Job,
    rank: usize,
    words: Vec<Word>,
    is_for_gap: bool,
}

pub fn run(seed: u64, runs: u8, has_gap: bool) -> Outcome {
    let mut rows = Vec::new();
    for case in cases(&mut Sampler::new(seed))? {
        let (mut times, mut answer) = (Vec::new(), 0);
        for _ in 0..runs {
            let started = Instant::now();
            answer = case.answer()?;
            times.push(started.elapsed().as_secs_f64());
        }
        let ours = super::turns::median(times);
        let ratio = if has_gap && case.is_for_gap { figure(case.time_in_gap(answer)? / ours) } else { "–".into() };
        rows.push(vec![case.name, letters(&case.words).to_string(), figure(1000.0 * ours), ratio]);
    }
    table::print(&["Subgroups and maps", "Letters", "ours, ms", "FGA over ours"], rows);
    Ok(())
}

fn cases(sampler: &mut Sampler) -> Outcome<Vec<Case>> {
    let case = |name: &str, job, rank, words, is_for_gap| Case { name: name.into(), job, rank, words, is_for_gap };
    let mut random = |length| (0..10).map(|_| sampler.cyclic_word(5, length).into()).collect::<Vec<Word>>();
    let (million, ten_million) = (random(100_000), random(1_000_000));
    let near_powers = vec!["a^10000000b".parse()?, "a^10000001b".parse()?];
    let mut cases = vec![
        case("fold 10 random words", Job::Fold, 5, million, true),
        case("fold 10 random words", Job::Fold, 5, ten_million, false),
        case("fold aᴺb, aᴺ⁺¹b", Job::Fold, 2, near_powers, false),
        case("invert in rank 3", Job::Invert, 3, part_of_a_basis(sampler, 3, 3, 100_000), true),
    ];
    for length in [1_000_000, 10_000_000] {
        cases.push(case("test a free factor", Job::FreeFactor, 5, part_of_a_basis(sampler, 5, 3, length), false));
    }
    Ok(cases)
}

/// The first `count` generators, after random moves until they have this many letters.
fn part_of_a_basis(sampler: &mut Sampler, rank: usize, count: usize, length: usize) -> Vec<Word> {
    let mut words: Vec<Word> = (0..count).map(|generator| Letter::of_generator(generator).into()).collect();
    while letters(&words) < length {
        let m = sampler.whitehead_move(rank).expect("the rank is at least 2");
        for word in &mut words {
            word.apply(&m);
        }
    }
    words
}

fn letters(words: &[Word]) -> usize {
    words.iter().map(Word::len).sum()
}

impl Case {
    fn answer(&self) -> Outcome<usize> {
        Ok(match self.job {
            Job::Fold => Subgroup::new(self.rank, &self.words).rank(),
            Job::FreeFactor => Subgroup::new(self.rank, &self.words).envelope(&Limits::new())?.rank(),
            Job::Invert => {
                let phi = Automorphism::from_images(self.words.clone())?;
                letters(Factorization::of(&phi)?.inverse(fg_core::DEFAULT_MAX_LENGTH)?.images())
            }
        })
    }

    /// FGA's seconds, if its answer is the same.
    fn time_in_gap(&self, answer: usize) -> Outcome<f64> {
        let (work, afterwards) = match self.job {
            Job::Invert => (INVERT_IN_GAP, ""),
            Job::Fold | Job::FreeFactor => ("automaton := FreeGroupAutomaton(Group(words));;", RANK_IN_GAP),
        };
        let (rank, lists): (usize, Vec<Vec<i64>>) = (self.rank, self.words.iter().map(Word::to_tietze).collect());
        let mut program = tempfile::NamedTempFile::new()?;
        writeln!(
            program,
            "LoadPackage(\"fga\", false);; F := FreeGroup({rank});;\n\
             words := List({lists:?}, list -> AssocWordByLetterRep(FamilyObj(One(F)), list));;\n\
             start := NanosecondsSinceEpoch();; {work}\n\
             taken := NanosecondsSinceEpoch() - start;; {afterwards}\n\
             Print(answer, \" \", taken, \"\\n\"); QUIT;"
        )?;
        let mut gap = Command::new("gap");
        let output =
            gap.args(["-q", "-A", "-o", "8g", "--quitonbreak"]).arg(program.path()).stdin(Stdio::null()).output()?;
        match String::from_utf8_lossy(&output.stdout).trim().split_once(' ') {
            Some((theirs, nanoseconds)) if theirs == answer.to_string() => Ok(nanoseconds.parse::<f64>()? / 1e9),
            _ => {
                Err(format!("{}: FGA's answer is not {answer}: {}", self.name, String::from_utf8_lossy(&output.stderr))
                    .into())
            }
        }
    }
}

//! Holds the reader and the writer to tuples that are spelled here, one factor at a time, in every frame.

use fg_core::{Letter, Problem, Sampler, Word};

/// How a word is spelled.
#[derive(Clone, Copy, PartialEq)]
enum Style {
    /// `abA`
    Letters,
    /// `x1x2X1`, as SnapPy has it above rank 26
    Indexed,
    /// `f1*f2^-2`
    Gap,
    /// `F.1 * F.2^-2`
    Magma,
    /// `g0 g1^-2`
    Regina,
    /// `[1, -2, -2]`
    Numbers,
}

/// What stands around a tuple. `@` is for the words, and `?` for the names of all the generators.
struct Frame {
    text: &'static str,
    between_words: &'static str,
    quote: &'static str,
    /// Whether an answer is written in just this frame.
    is_written_back: bool,
}

const fn frame(text: &'static str, between_words: &'static str, quote: &'static str, is_written_back: bool) -> Frame {
    Frame { text, between_words, quote, is_written_back }
}

/// The frames for words of every style.
const LISTS: [Frame; 2] = [frame("@", ", ", "", true), frame("[ @ ]", ", ", "", false)];

const FOR_NUMBERS: [Frame; 2] = [frame("[@]", ", ", "", true), frame("[@]", ",", "", true)];

const FOR_NAMES: [Frame; 6] = [
    frame("[ @ ]", ", ", "", true),
    frame("[@]", ", ", "'", true),
    frame("{@}", ",", "", true),
    frame("< ? | @ >", ", ", "", true),
    frame("Group<?|@>", ",", "", true),
    frame("Generators:\n   ?\nRelators:\n   @", "\n   ", "", false),
];

/// The frames for words with `*` in them.
const FOR_CODE: [Frame; 3] = [
    frame("Group([ @ ])", ", ", "", true),
    frame("gap> G := F/[@];", ",\n  ", "", false),
    frame("quo< F | @ >", ", ", "", true),
];

/// Spells the words in a random style and frame. The text must be read as the words, and written as it was.
pub fn check(words: &[Word], rank: usize, sampler: &mut Sampler) -> Result<(), String> {
    use Style::{Gap, Indexed, Letters, Magma, Numbers, Regina};
    let style = match [Letters, Letters, Indexed, Gap, Magma, Regina, Numbers][sampler.below(7)] {
        // In more letters, a word may look like English.
        Letters if rank > 4 => Indexed,
        style => style,
    };
    let frames: Vec<&Frame> = match style {
        Numbers => LISTS.iter().chain(&FOR_NUMBERS).collect(),
        Gap | Magma => LISTS.iter().chain(&FOR_NAMES).chain(&FOR_CODE).collect(),
        _ => LISTS.iter().chain(&FOR_NAMES).collect(),
    };
    let frame = frames[sampler.below(frames.len())];
    // The identity has several spellings.
    let words: Vec<&Word> = words.iter().filter(|word| !word.is_empty()).collect();
    let spelled: Vec<String> = words.iter().map(|word| format!("{0}{1}{0}", frame.quote, style.word(word))).collect();
    let names: Vec<String> = (0..rank).map(|generator| style.name(generator)).collect();
    let text = frame.text.replace('?', &names.join(", ")).replace('@', &spelled.join(frame.between_words));
    // Two words in braces could be a commutator.
    if words.is_empty() || words.len() == 2 && text.starts_with('{') {
        return Ok(());
    }

    let problem: Problem = text.parse().map_err(|error| format!("{text} is refused: {error}"))?;
    let alphabet = problem.notation().alphabet();
    let is_read_as = |read: Letter, x: Letter| {
        alphabet.name(read.generator()) == names[x.generator()] && read.is_inverse() == x.is_inverse()
    };
    let is_same = |(read, word): (&Word, &&Word)| {
        read.len() == word.len() && read.letters().zip(word.letters()).all(|(read, x)| is_read_as(read, x))
    };
    if problem.words().len() != words.len() || !problem.words().iter().zip(&words).all(is_same) {
        return Err(format!("{text} is read as other words"));
    }
    if frame.is_written_back && problem.to_string() != text {
        return Err(format!("{text} is written as {problem}"));
    }
    Ok(())
}

impl Style {
    fn name(self, generator: usize) -> String {
        match self {
            Self::Letters => char::from(b'a' + generator as u8).into(),
            Self::Indexed => format!("x{}", generator + 1),
            Self::Gap => format!("f{}", generator + 1),
            Self::Magma => format!("F.{}", generator + 1),
            Self::Regina => format!("g{generator}"),
            Self::Numbers => (generator + 1).to_string(),
        }
    }

    fn word(self, word: &Word) -> String {
        let letters: Vec<Letter> = word.letters().collect();
        let in_case = |x: &Letter| {
            if x.is_inverse() { self.name(x.generator()).to_uppercase() } else { self.name(x.generator()) }
        };
        let factors = || letters.chunk_by(|x, y| x == y).map(|run| self.factor(run)).collect::<Vec<_>>();
        match self {
            Self::Letters | Self::Indexed => letters.iter().map(in_case).collect(),
            Self::Gap => factors().join("*"),
            Self::Magma => factors().join(" * "),
            Self::Regina => factors().join(" "),
            Self::Numbers => format!("{:?}", word.to_tietze()),
        }
    }

    fn factor(self, run: &[Letter]) -> String {
        let name = self.name(run[0].generator());
        match (run[0].is_inverse(), run.len()) {
            (false, 1) => name,
            (false, power) => format!("{name}^{power}"),
            (true, power) => format!("{name}^-{power}"),
        }
    }
}

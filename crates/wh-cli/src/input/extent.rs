//! Decides, line by line, whether a problem goes on in the next line.

use fg_core::Dialect;

/// What the lines so far say about the next one.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Extent {
    /// The problem is whole.
    #[default]
    Closed,
    /// The next line belongs to it, whatever it is: after GAP's `\` or `->`, or Magma's ` *`. This many brackets are open.
    Joined(isize),
    /// This many brackets are open, or the line stops short. An indented line goes on with it.
    Open(isize),
    /// The problem may be whole, but Magma can start its next line with `*`.
    Wrappable,
    /// This many brackets of a KBMAG record are open.
    Record(isize),
    /// SnapPy's `Generators:` block, before or after `Relators:`. A blank line or another block ends it, and so does
    /// a line that is not indented, if the block's own lines are.
    Block { relators: bool, indented: bool },
    /// A group as Magma prints it.
    MagmaGroup,
    /// GAP's `Display` has given `generators = [ … ]`, of which this many brackets are open, and the relators follow.
    Displayed(isize),
    /// A script has declared a free group or its generators, so its words are still to come.
    Declared,
    /// A statement of a script has this many brackets open. If it is whole, only a call that makes a group or a map goes
    /// on with it.
    Statement(isize),
    /// A line that may be the name of a presentation in Heegaard's input, or one of the relators under it.
    Heegaard,
    /// Heegaard has printed a relator as `R  1:   AAB`.
    Numbered,
}

const BLOCK: &[u8] = b"Generators:";

/// The lines of Magma's printed group that are not indented.
const MAGMA_HEADINGS: [&[u8]; 4] = [b"Relations", b"Index in", b"Order", b"Generators as words"];

/// Programs' prompts, in which `>` is no bracket. The last two also stand before a line that goes on.
const PROMPTS: [&[u8]; 7] = [b"gap>", b"brk>", b"magma>", b"sage:", b">>>", b"> ", b"....:"];

/// What only a statement that declares a free group or its generators has in it.
const DECLARATIONS: [&str; 3] = ["FreeGroup(", "free_group(", " import "];
const GENERATORS: [&str; 5] = ["AssignGeneratorVariables", ".inject_variables", ".gens()", "<free group", "Defining "];

/// What a statement has in it that makes a group or a map from a free group.
const CALLS: [&str; 9] = ["/", "Group(", "quo<", "sub<", "hom<", "hom(", "orphism", "quotient(", "ubgroup("];

/// Whether the last statement of the code declares a free group, or in a script one of its generators.
fn declares(code: &[u8], is_in_script: bool) -> bool {
    let Ok(code) = str::from_utf8(code) else { return false };
    let last = code.trim_end_matches([';', ' ']).rsplit(';').next().unwrap_or_default();
    let value = last.rsplit('=').next().unwrap_or_default().trim();
    let is_group =
        DECLARATIONS.iter().any(|sign| last.contains(sign)) && !last.contains(['/', '|']) && !last.contains("], ");
    // `a := F.1`
    let is_alias = last.contains('=')
        && value.split_once('.').is_some_and(|(_, index)| index.parse::<u32>().is_ok() || index == "generators");
    let is_generator = is_alias || GENERATORS.iter().any(|sign| last.contains(sign)) && !makes_a_group(last.as_bytes());
    is_group && !last.contains("orphism") || is_generator && (is_in_script || code.contains("FreeGroup("))
}

pub fn makes_a_group(code: &[u8]) -> bool {
    CALLS.iter().any(|call| contains(code, call))
}

/// Whether the line is a relator of Heegaard's input.
fn is_indented_word(line: &[u8]) -> bool {
    is_indented(line) && !line.trim_ascii().is_empty() && line.trim_ascii().iter().all(u8::is_ascii_alphabetic)
}

/// The number in `R  2:   AAB`.
fn number_of_relator(line: &[u8]) -> Option<u64> {
    let (number, _) = str::from_utf8(line.trim_ascii().strip_prefix(b"R ")?).ok()?.split_once(':')?;
    number.trim().parse().ok()
}

fn is_indented(line: &[u8]) -> bool {
    matches!(line, [b' ' | b'\t', ..] | [0xC2, 0xA0, ..])
}

pub fn contains(line: &[u8], token: &str) -> bool {
    memchr::memmem::find(line, token.as_bytes()).is_some()
}

/// The line without its comment and outer spaces.
pub fn code(line: &[u8]) -> &[u8] {
    let is_comment = |&at: &usize| line[at] == b'#' || line.get(at + 1) == Some(&b'/');
    let end = memchr::memchr2_iter(b'#', b'/', line).find(is_comment);
    line[..end.unwrap_or(line.len())].trim_ascii()
}

pub fn without_prompt(code: &[u8]) -> &[u8] {
    PROMPTS.iter().find_map(|prompt| code.strip_prefix(*prompt)).unwrap_or(code)
}

/// Whether the line has nothing but spaces and a comment.
#[inline]
pub fn is_blank(line: &[u8]) -> bool {
    let is_space = |c: char| c.is_whitespace() || "\u{1A}\u{200B}\u{2060}\u{FEFF}".contains(c);
    !line.first().is_some_and(u8::is_ascii_alphanumeric)
        && str::from_utf8(code(line)).is_ok_and(|code| code.chars().all(is_space))
}

/// How many more brackets the code opens than it closes.
fn opened(code: &[u8]) -> isize {
    let mut depth = 0;
    for byte in code {
        depth += isize::from(matches!(byte, b'(' | b'[' | b'{' | b'<'));
        depth -= isize::from(matches!(byte, b')' | b']' | b'}' | b'>'));
    }
    // The head of an arrow closes nothing.
    if code.contains(&b'>') {
        depth += memchr::memmem::find_iter(code, "->").count() as isize;
    }
    if !code.is_ascii() || code.contains(&b'\\') {
        let count = |token: &str| memchr::memmem::find_iter(code, token).count() as isize;
        depth += count("⟨") + count("\\langle") - count("⟩") - count("\\rangle");
    }
    depth
}

/// Whether the line is a long word in letters. A list or a presentation would open near its start.
#[inline]
fn is_long_word(line: &[u8]) -> bool {
    let (Some(start), Some(last)) = (line.first_chunk::<64>(), line.last()) else { return false };
    last.is_ascii_alphabetic() && start.iter().fold(true, |all, byte| all & byte.is_ascii_alphabetic())
}

/// How many bytes at the start of the text are certain to have no comment, which could hide how a line ends, and no
/// `=`, which is in the first line of a record and of GAP's display. One search serves many short lines.
#[inline]
pub fn plain_length(text: &[u8], at_least: usize) -> usize {
    let searched = &text[..text.len().min(at_least.max(4096))];
    if is_long_word(&text[..at_least]) {
        at_least
    } else {
        memchr::memchr3(b'#', b'/', b'=', searched).unwrap_or(searched.len())
    }
}

/// Whether a [plain](plain_length) line is certain to be one whole problem, given the first byte of the next line.
///
/// Its brackets need not be counted, since an open one matters only if the next line looks as if it went on.
#[inline]
pub fn is_whole_before(line: &[u8], next: u8) -> bool {
    static STARTS: [bool; 256] = letters_digits_and(b"[(<'\"-");
    static ENDS: [bool; 256] = letters_digits_and(b"])>'\"");
    let starts_problem = |byte: u8| STARTS[usize::from(byte)];
    let (Some(&first), Some(&last)) = (line.first(), line.last()) else { return false };
    let ends_problem = ENDS[usize::from(last)];
    let starts_block = matches!(first, b'G' | b'F') && (line.starts_with(BLOCK) || line.starts_with(b"Finitely"))
        || matches!(line, [b'R', b' ', ..] | [b'f', b'r', b'o', b'm', b' ', ..]);
    starts_problem(first) && ends_problem && !line.ends_with(b"->") && starts_problem(next) && !starts_block
}

/// For each byte, whether it is a letter, a digit or one of these.
const fn letters_digits_and(others: &[u8]) -> [bool; 256] {
    let mut table = [false; 256];
    let mut byte = 0;
    while byte < table.len() {
        table[byte] = (byte as u8).is_ascii_alphanumeric();
        byte += 1;
    }
    let mut place = 0;
    while place < others.len() {
        table[others[place] as usize] = true;
        place += 1;
    }
    table
}

/// Whether a whole line may be the name of a presentation for Heegaard: it is no word in letters, and has no operator.
pub fn may_be_a_name(line: &[u8]) -> bool {
    let is_operator = |byte: &u8| b"*^[<=|#".contains(byte);
    line.len() < 256
        && !is_indented(line)
        && !line.trim_ascii().iter().all(u8::is_ascii_alphabetic)
        && !line.iter().any(is_operator)
}

impl Extent {
    /// Whether this line belongs to the problem before it.
    pub fn takes(self, line: &[u8]) -> bool {
        match self {
            Self::Closed => false,
            Self::Joined(_) => true,
            Self::Record(_) => !contains(code(line), "rec("),
            Self::Open(_) | Self::Statement(1..) => {
                let closes =
                    matches!(line, [b']' | b')' | b'}' | b'>' | b'*' | b'#', ..]) || line.starts_with(b"\\rangle");
                is_indented(line) || closes || line.starts_with(b"...") || line.starts_with(b"//")
            }
            Self::Declared => true,
            Self::Statement(_) => is_blank(line) || makes_a_group(code(line)) && !contains(line, "FreeGroup("),
            Self::Heegaard => is_indented_word(line),
            Self::Numbered => number_of_relator(line).is_some_and(|number| number > 1),
            Self::Wrappable => code(line).starts_with(b"*"),
            Self::Displayed(depth) => {
                line.trim_ascii_start().starts_with(b"relators") || depth > 0 && is_indented(line)
            }
            Self::MagmaGroup => {
                let code = code(line);
                let is_relation =
                    contains(code, " = ") && !contains(code, ":=") || code.ends_with(b"*") || code.starts_with(b"*");
                let is_heading = MAGMA_HEADINGS.iter().any(|heading| code.starts_with(heading));
                is_heading || is_relation || is_indented(line) && !code.is_empty() && !code.starts_with(b"Finitely")
            }
            Self::Block { .. } if code(line).starts_with(BLOCK) => false,
            Self::Block { relators: false, indented } => {
                !indented || is_indented(line) || line.starts_with(b"Relat") || is_blank(line)
            }
            Self::Block { relators: true, indented } => {
                !line.trim_ascii().is_empty() && (!indented || is_indented(line) || is_blank(line))
            }
        }
    }

    /// The state after a line that has been taken, or that is a problem's first.
    #[inline]
    pub fn after(self, line: &[u8], dialect: Dialect) -> Self {
        if self == Self::Closed && dialect != Dialect::Magma && is_long_word(line) {
            return Self::Closed;
        }
        let code = code(line);
        // GAP wraps a long line after a comma or a bracket and a space, and may not indent the next.
        let next = self.after_any(line, code, dialect);
        if let (Self::Open(depth @ 1..), [.., b',' | b'(', b' ']) = (next, line) { Self::Joined(depth) } else { next }
    }

    fn after_any(self, line: &[u8], code: &[u8], dialect: Dialect) -> Self {
        match self {
            Self::Closed => Self::after_first(code, dialect),
            Self::Declared if code.is_empty() || declares(code, true) => Self::Declared,
            Self::Declared | Self::Statement(_) => {
                let (depth, code) = (if let Self::Statement(depth) = self { depth } else { 0 }, without_prompt(code));
                let names_a_list = self != Self::Declared || contains(code, "= [") || contains(code, "=[");
                if names_a_list && (depth > 0 || !makes_a_group(code)) {
                    Self::Statement(depth + opened(code))
                } else {
                    Self::after_code(code, 0, dialect)
                }
            }
            Self::Heegaard | Self::Numbered => self,
            Self::Wrappable => Self::after_code(code, 0, dialect),
            Self::Joined(depth) | Self::Open(depth) => {
                // A lone `>` closes a presentation, and one before more text is a prompt.
                Self::after_code(code.strip_prefix(b"> ").unwrap_or(code), depth, dialect)
            }
            Self::Record(depth) if depth + opened(code) > 0 => Self::Record(depth + opened(code)),
            Self::Record(_) => Self::Closed,
            Self::Displayed(_) if code.starts_with(b"relators") => Self::after_code(code, 0, dialect),
            Self::Displayed(depth) => Self::Displayed(depth + opened(code)),
            Self::MagmaGroup => Self::MagmaGroup,
            Self::Block { relators, indented } => Self::Block {
                relators: relators || code.starts_with(b"Relat"),
                indented: indented || is_indented(line),
            },
        }
    }

    fn after_first(code: &[u8], dialect: Dialect) -> Self {
        let code = without_prompt(code);
        let start = &code[..code.len().min(64)];
        if code.starts_with(BLOCK) {
            Self::Block { relators: false, indented: code.len() > BLOCK.len() }
        } else if code.starts_with(b"Finitely presented group") && !code.contains(&b'<') {
            Self::MagmaGroup
        } else if code.starts_with(b"generators = [") {
            Self::Displayed(opened(code))
        } else if start.contains(&b'=') && contains(start, "rec(") {
            Self::Record(0).after(code, dialect)
        } else if (start.contains(&b'=') || start.starts_with(b"from ")) && opened(code) == 0 && declares(code, false) {
            Self::Declared
        } else if number_of_relator(start).is_some() {
            Self::Numbered
        } else {
            Self::after_code(code, 0, dialect)
        }
    }

    /// `depth` brackets were open before this code.
    fn after_code(code: &[u8], depth: isize, dialect: Dialect) -> Self {
        let depth = depth + opened(code);
        match code {
            // TeX's `\\` ends a line.
            [.., b'\\', b'\\'] if depth <= 0 => Self::Closed,
            [.., b'\\'] | [.., b' ', b'*'] | [.., b'-', b'>'] => Self::Joined(depth),
            [.., b'*' | b'=' | b'/'] => Self::Open(depth),
            _ if depth > 0 => Self::Open(depth),
            _ if dialect == Dialect::Magma => Self::Wrappable,
            _ => Self::Closed,
        }
    }
}

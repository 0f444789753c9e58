//! Decides, line by line, whether a problem goes on in the next line.

use fg_core::Dialect;

/// What the lines so far say about the next one.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Extent {
    /// The problem is whole.
    #[default]
    Closed,
    /// The next line belongs to it, whatever it is: after GAP's `\`, or Magma's ` *`. This many brackets are open.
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
}

const BLOCK: &[u8] = b"Generators:";

/// The lines of Magma's printed group that are not indented.
const MAGMA_HEADINGS: [&[u8]; 4] = [b"Relations", b"Index in", b"Order", b"Generators as words"];

/// The prompts that end in `>`, which is no bracket there. The last two also stand before a line that goes on.
const PROMPTS: [&[u8]; 6] = [b"gap>", b"brk>", b"magma>", b">>>", b"> ", b"....:"];

fn is_indented(line: &[u8]) -> bool {
    matches!(line, [b' ' | b'\t', ..] | [0xC2, 0xA0, ..])
}

fn contains(line: &[u8], token: &str) -> bool {
    memchr::memmem::find(line, token.as_bytes()).is_some()
}

/// The line without its comment and outer spaces.
fn code(line: &[u8]) -> &[u8] {
    let is_comment = |&at: &usize| line[at] == b'#' || line.get(at + 1) == Some(&b'/');
    let end = memchr::memchr2_iter(b'#', b'/', line).find(is_comment);
    line[..end.unwrap_or(line.len())].trim_ascii()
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
    let starts_problem =
        |byte: u8| byte.is_ascii_alphanumeric() || matches!(byte, b'[' | b'(' | b'<' | b'\'' | b'"' | b'-');
    let (Some(&first), Some(&last)) = (line.first(), line.last()) else { return false };
    let ends_problem = last.is_ascii_alphanumeric() || matches!(last, b']' | b')' | b'>' | b'\'' | b'"');
    let starts_block = matches!(first, b'G' | b'F') && (line.starts_with(BLOCK) || line.starts_with(b"Finitely"));
    starts_problem(first) && ends_problem && starts_problem(next) && !starts_block
}

impl Extent {
    /// Whether this line belongs to the problem before it.
    pub fn takes(self, line: &[u8]) -> bool {
        match self {
            Self::Closed => false,
            Self::Joined(_) => true,
            Self::Record(_) => !contains(code(line), "rec("),
            Self::Open(_) => {
                is_indented(line) || matches!(line, [b']' | b')' | b'}' | b'>' | b'*', ..]) || line.starts_with(b"...")
            }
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
        match self {
            Self::Closed => Self::after_first(code, dialect),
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
        let code = PROMPTS.iter().find_map(|prompt| code.strip_prefix(*prompt)).unwrap_or(code);
        let start = &code[..code.len().min(64)];
        if code.starts_with(BLOCK) {
            Self::Block { relators: false, indented: code.len() > BLOCK.len() }
        } else if code.starts_with(b"Finitely presented group") && !code.contains(&b'<') {
            Self::MagmaGroup
        } else if code.starts_with(b"generators = [") {
            Self::Displayed(opened(code))
        } else if start.contains(&b'=') && contains(start, "rec(") {
            Self::Record(0).after(code, dialect)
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
            [.., b'\\'] | [.., b' ', b'*'] => Self::Joined(depth),
            [.., b'*' | b'=' | b'/'] => Self::Open(depth),
            _ if depth > 0 => Self::Open(depth),
            _ if dialect == Dialect::Magma => Self::Wrappable,
            _ => Self::Closed,
        }
    }
}

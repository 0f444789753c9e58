//! Gets a command its problems, as the flags say.

use std::borrow::Cow;
use std::ffi::{OsStr, OsString};
use std::path::Path;

use fg_core::internal::vectorized;
use fg_core::{Alphabet, DEFAULT_MAX_LENGTH, Dialect, Doubt, Joined, Map, Problem, Reader};
use wh_classify::Model;
use wh_report::parts::{self, Role};

use crate::answer::{Answers, Failure, Status};
use crate::args::{Common, Format, Problems};
use crate::fatal::Fatal;
use crate::input::{Batch, Input, Shape};
use crate::origin::Origin;
use crate::pipeline;
use crate::warnings::{FIRST_LINES, Remarks, Warnings};

pub struct Reading<'a> {
    args: &'a Problems,
    model: Option<&'a Model>,
    shows_all_generators: bool,
    role: Role,
    /// Whether an argument may be `@PATH`, for the text of that file.
    takes_paths: bool,
    /// Whether the answer is the same however the generators of two parts are matched.
    is_up_to_renaming: bool,
    /// The generators of the part that comes before the problems.
    neighbours: Option<&'a Alphabet>,
}

/// The text of a problem, and the line at which it starts.
pub struct Text {
    pub line: u64,
    pub bytes: Vec<u8>,
}

impl<'a> Reading<'a> {
    pub fn of(args: &'a Problems) -> Self {
        Self {
            args,
            model: None,
            shows_all_generators: false,
            role: Role::Words,
            takes_paths: false,
            is_up_to_renaming: false,
            neighbours: None,
        }
    }

    /// The problems are the generators of subgroups.
    pub fn of_subgroups(args: &'a Problems) -> Self {
        Self { role: Role::Subgroup, takes_paths: true, ..Self::of(args) }
    }

    /// The problems are the relators of presentations.
    pub fn of_relators(args: &'a Problems) -> Self {
        Self { role: Role::Relators, ..Self::of(args) }
    }

    /// The problems are maps.
    pub fn of_maps(args: &'a Problems) -> Self {
        Self { takes_paths: true, ..Self::of(args) }
    }

    /// The problems follow a map or a subgroup with these generators.
    pub fn beside(self, neighbours: &'a Alphabet) -> Self {
        Self { neighbours: Some(neighbours), ..self }
    }

    /// Says that the answer does not depend on how the generators of two problems are matched.
    pub fn up_to_renaming(self) -> Self {
        Self { is_up_to_renaming: true, ..self }
    }

    /// A model declares its rank.
    pub fn model(self, model: Option<&'a Model>) -> Self {
        Self { model, ..self }
    }

    /// Says whether the answers name the generators that do not occur.
    pub fn shows_all_generators(self, shows_all_generators: bool) -> Self {
        Self { shows_all_generators, ..self }
    }

    /// Calls `answer` with each problem and its line number, on all threads. With the default reader, a text first
    /// goes to `shortcut`, which returns whether it has written the answer.
    pub fn answer_each(
        &self,
        common: &Common,
        format: Format,
        shortcut: impl Fn(u64, &[u8], &mut Vec<u8>) -> bool + Sync,
        answer: impl Fn(u64, Problem, &mut Answers) -> Result<(), Failure> + Sync,
    ) -> Fatal<Status> {
        let reader = self.reader()?;
        let is_default = self.args.notation == Dialect::Auto
            && self.declared_rank()?.is_none()
            && self.args.limit.max_length == DEFAULT_MAX_LENGTH;
        let shortcut =
            move |line, text: &[u8], out: &mut Vec<u8>| is_default && line > FIRST_LINES && shortcut(line, text, out);
        pipeline::run_with_shortcut(self.input()?, common, format, shortcut, |line, text, answers| {
            // A problem is handed on several times, and with wide vectors those copies take no call.
            vectorized(
                #[inline(always)]
                || {
                    let problem = self.read(&reader, text)?;
                    self.remark_on(&problem, line, answers);
                    answer(line, problem, answers)
                },
            )
        })
    }

    /// Adds what there is to say about the problem's text.
    #[inline(always)]
    pub fn remark_on(&self, problem: &Problem, line: u64, answers: &mut Answers) {
        let earlier = if self.args.problems.is_empty() { &answers.remarks[..] } else { &[] };
        if let Some(remarks) = Remarks::on(problem, line, self.shows_all_generators, earlier) {
            answers.remarks.push(remarks);
        }
    }

    /// The problem of a command that takes one, which `usage` says in words.
    pub fn one(&self, usage: &str, common: &Common) -> Fatal<Problem> {
        let (origin, [text]) = self.exactly(usage)?;
        let problem = self.read(&self.reader()?, text.bytes.into());
        let problem = problem.map_err(|failure| origin.report(&failure, text.line))?;
        self.warn(&mut Warnings::new(origin, common), &problem, text.line);
        Ok(problem)
    }

    /// The problems of a command that takes two, in one group.
    pub fn pair(&self, usage: &str, common: &Common) -> Fatal<Joined> {
        let (origin, texts @ [_, _]) = self.exactly(usage)?;
        let pair = parts::pair(&self.reader()?, self.role, [&texts[0].bytes, &texts[1].bytes]);
        let (u, v) = pair.map_err(|fault| origin.report(&fault.error.into(), texts[fault.part].line))?;
        let mut warnings = Warnings::new(origin.clone(), common);
        self.warn(&mut warnings, &u, texts[0].line);
        self.warn(&mut warnings, &v, texts[1].line);
        let joined = u.join(v).map_err(|error| origin.report(&error.into(), texts[1].line))?;
        let about_both = Remarks::of(joined.problems[1].warnings(), None, texts[1].line);
        warnings.show(&about_both.without(|warning| self.is_up_to_renaming && parts::is_about_matching(warning)));
        Ok(joined)
    }

    /// The map that comes before a command's problems. It may go from one group to another.
    pub fn leading_map(&self, argument: &OsStr, common: &Common) -> Fatal<Map> {
        let origin = Origin::Leading("the map");
        let map = self.reader()?.read_map(&text_or_file(argument)?).map_err(|error| origin.report(&error.into(), 1))?;
        let remarks = Remarks::of(map.warnings(), map.note(), 1);
        Warnings::new(origin, common).show(&remarks.without(|warning| warning.doubt() == Doubt::Unrelated));
        Ok(map)
    }

    /// The subgroup that comes before a command's problems.
    pub fn leading_subgroup(&self, argument: &OsStr, common: &Common) -> Fatal<Problem> {
        let origin = Origin::Leading("the subgroup");
        let problem = self.reader()?.read_subgroup(text_or_file(argument)?);
        let problem = problem.map_err(|error| origin.report(&error.into(), 1))?;
        Warnings::new(origin, common).show(&Remarks::of(problem.warnings(), problem.note(), 1));
        Ok(problem)
    }

    /// The texts of the problems, up to so many.
    pub fn texts(&self, most: usize) -> Fatal<(Origin, Vec<Text>)> {
        let (mut input, mut batch, mut texts) = (self.input()?, Batch::default(), Vec::new());
        while texts.len() < most && input.fill(&mut batch, 1)? {
            for (line, text) in batch.drain() {
                let bytes = text.map_err(|failure| input.origin.report(&failure, line))?.into_owned();
                texts.push(Text { line, bytes });
            }
        }
        Ok((input.origin, texts))
    }

    fn exactly<const N: usize>(&self, usage: &str) -> Fatal<(Origin, [Text; N])> {
        let (origin, texts) = self.texts(N + 1)?;
        let found = if texts.len() > N { "more".into() } else { texts.len().to_string() };
        Ok((origin, texts.try_into().map_err(|_| format!("{usage}, but got {found}"))?))
    }

    #[inline(always)]
    fn read(&self, reader: &Reader, text: Cow<'_, [u8]>) -> Result<Problem, Failure> {
        Ok(match text {
            Cow::Owned(text) if self.role == Role::Words => reader.read_owned(text)?,
            text => self.role.read(reader, &text)?,
        })
    }

    fn warn(&self, warnings: &mut Warnings, problem: &Problem, line: u64) {
        if let Some(remarks) = Remarks::on(problem, line, self.shows_all_generators, &[]) {
            warnings.show(&remarks);
        }
    }

    pub fn reader(&self) -> Fatal<Reader> {
        let args = self.args;
        let mut reader = Reader::new().dialect(args.notation).max_length(args.limit.max_length);
        if let Some(neighbours) = self.neighbours {
            reader = reader.beside(neighbours);
        }
        match args.parts {
            Some(parts) if args.notation == Dialect::Padded => reader = reader.parts(parts),
            Some(_) => return Err("--parts goes with --notation padded".into()),
            None => {}
        }
        Ok(match (self.declared_rank()?, &args.generators) {
            (_, Some(generators)) => reader.generators(generators.clone()),
            (Some(rank), None) => reader.rank(rank),
            (None, None) => reader,
        })
    }

    /// The rank, on which all that declare one must agree.
    fn declared_rank(&self) -> Fatal<Option<usize>> {
        let sources = [
            ("--rank", self.args.rank),
            ("--generators", self.args.generators.as_ref().map(Alphabet::rank)),
            ("the model", self.model.map(Model::rank)),
        ];
        let mut ranks = sources.into_iter().filter_map(|(source, rank)| Some((source, rank?)));
        let Some((source, rank)) = ranks.next() else { return Ok(None) };
        match ranks.find(|&(_, other_rank)| other_rank != rank) {
            Some((other, other_rank)) => {
                Err(format!("{source} gives rank {rank}, but {other} gives rank {other_rank}"))
            }
            None => Ok(Some(rank)),
        }
    }

    pub fn input(&self) -> Fatal<Input> {
        let args = self.args;
        let shape = Shape::Problems {
            column: args.column.as_deref(),
            dialect: args.notation,
            has_generators: args.notation == Dialect::Letters || self.declared_rank()?.is_some(),
            max_length: args.limit.max_length,
        };
        match &args.problems[..] {
            [] => Input::open(args.file.as_deref(), shape),
            [only] if only == "-" => Input::open(None, shape),
            [only] if Path::new(only).extension().is_some() && Path::new(only).is_file() => {
                Err(format!("{0} is a file: to read it, write --file {0}", only.display()))
            }
            problems if self.takes_paths => {
                let text = |argument: &OsString| match argument.as_encoded_bytes() {
                    [b'@', ..] => text_or_file(argument).map(OsString::from),
                    _ => Ok(argument.clone()),
                };
                Ok(Input::arguments(&problems.iter().map(text).collect::<Fatal<Vec<_>>>()?))
            }
            problems => Ok(Input::arguments(problems)),
        }
    }
}

/// The argument itself, or for `@PATH` the text of that file, since an argument cannot be long.
fn text_or_file(argument: &OsStr) -> Fatal<String> {
    let text = argument.to_string_lossy();
    match text.strip_prefix('@') {
        Some(path) => crate::input::whole_file(Path::new(path)),
        None if Path::new(argument).extension().is_some() && Path::new(argument).is_file() => {
            Err(format!("{text} is a file: to read it, write @{text}"))
        }
        None => Ok(text.into_owned()),
    }
}

pub fn load_model(path: Option<&Path>) -> Fatal<Option<Model>> {
    let Some(path) = path else { return Ok(None) };
    let bytes = std::fs::read(path).map_err(|error| format!("cannot read {}: {error}", path.display()))?;
    Model::from_json(&String::from_utf8_lossy(&bytes)).map(Some).map_err(|error| format!("{}: {error}", path.display()))
}

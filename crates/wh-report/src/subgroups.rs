//! The questions of `subgroup`. A problem stands for the subgroup that its words generate, and two are in one group.

use std::io::{self, Write};
use std::sync::OnceLock;

use fg_core::{Automorphism, Joined, Letter, Notation, Problem, Warning, Word};
use wh_subgroup::{Error, MinimizedSubgroup, Overlap, Products, Subgroup};

use crate::orbits::Comparison;
use crate::witness::try_for;
use crate::witness::write_comments;
use crate::{Answer, Bounds, Failure, Field, Fields, Witnessed};

pub(crate) fn subgroup(problem: &Problem) -> Subgroup {
    Subgroup::new(problem.rank(), problem.words())
}

/// The report on a subgroup.
pub struct Report {
    subgroup: Subgroup,
    basis: Vec<Word>,
    /// A basis of the least free factor that holds the subgroup, unless the subgroup is that itself.
    envelope: Option<Vec<Word>>,
    complement: Vec<Word>,
    size: usize,
    is_normal: bool,
    notation: Notation,
}

pub fn info(problem: &Problem, bounds: &Bounds) -> Result<Report, Failure> {
    let (subgroup, limits) = (subgroup(problem), bounds.limits());
    let (basis, envelope) = (subgroup.basis(&limits)?, subgroup.envelope(&limits)?);
    let envelope_basis = if envelope.is_the_subgroup() { None } else { Some(envelope.basis(&limits)?) };
    let (complement, size, is_normal) = (envelope.complement(&limits)?, subgroup.size(), subgroup.is_normal());
    Ok(Report {
        subgroup,
        basis,
        envelope: envelope_basis,
        complement,
        size,
        is_normal,
        notation: problem.notation().clone(),
    })
}

impl Answer for Report {
    fn fields(&self) -> Fields<'_> {
        vec![
            ("generators", Field::Generators(&self.notation)),
            ("rank", self.subgroup.rank().into()),
            ("basis", Field::Words(&self.notation, &self.basis)),
            ("size", self.size.into()),
            ("index", self.subgroup.index().into()),
            ("normal", self.is_normal.into()),
            ("free_factor", self.envelope.is_none().into()),
            ("envelope", Field::Words(&self.notation, self.envelope.as_ref().unwrap_or(&self.basis))),
            ("complement", Field::Words(&self.notation, &self.complement)),
        ]
    }

    fn write_text(&self, out: &mut Vec<u8>) -> io::Result<()> {
        write!(
            out,
            "rank {}; {} in the group of rank {}; {}; {}  # basis: {}",
            self.subgroup.rank(),
            self.subgroup.index().map_or("infinite index".into(), |index| format!("index {index}")),
            self.subgroup.ambient_rank(),
            if self.is_normal { "normal" } else { "not normal" },
            if self.envelope.is_none() { "a free factor" } else { "not a free factor" },
            self.notation.format_list(&self.basis),
        )?;
        if self.complement.is_empty() {
            return Ok(());
        }
        if let Some(envelope) = &self.envelope {
            write!(out, "  # least free factor: {}", self.notation.format_list(envelope))?;
        }
        write!(out, "  # completed by: {}", self.notation.format_list(&self.complement))
    }
}

/// A subgroup that is folded once, and asked about many words.
pub struct Membership {
    /// The subgroup's free group. Its words are the generators, since a name that occurs nowhere could be given away.
    group: Problem,
    pub subgroup: Subgroup,
    products: OnceLock<Products>,
}

/// Whether a word is in a subgroup.
pub struct Member {
    is_member: bool,
    /// For a member, the Tietze list in the subgroup's generators whose product it is, if that can be had.
    pub product: Option<Vec<i64>>,
    warnings: Vec<Warning>,
}

impl Membership {
    pub fn of(problem: &Problem) -> Self {
        let group = problem.with_words(Automorphism::identity(problem.rank()).images().to_vec());
        Self { group, subgroup: subgroup(problem), products: OnceLock::new() }
    }

    pub fn contains(&self, problem: Problem, bounds: &Bounds) -> Result<Witnessed<Member>, Failure> {
        if problem.words().len() != 1 {
            return Err(Failure::refused("membership is asked of one word at a time, not of a tuple"));
        }
        let (words, warnings) = self.in_own_numbering(problem)?;
        let (is_member, mut product, mut why_none) = (self.subgroup.contains(&words[0]), None, None);
        if is_member {
            let find = || self.products.get_or_init(|| self.subgroup.products()).of(&words[0], &bounds.limits());
            product = try_for(&mut why_none, find)?.flatten();
        }
        Ok(Witnessed { answer: Member { is_member, product, warnings }, why_none })
    }

    /// The problem's words in the subgroup's numbering of the generators, and the doubts about their meeting it.
    pub fn in_own_numbering(&self, problem: Problem) -> Result<(Vec<Word>, Vec<Warning>), Failure> {
        let Joined { problems: [_, problem], renamings: [ours, _], .. } = self.group.clone().join(problem)?;
        // Further generators may have come between the subgroup's. They now go last, where the graph has no edges.
        let names = Letter::undoing(&Letter::completing(&ours, problem.rank()));
        Ok((problem.words().iter().map(|word| word.relabelled(&names)).collect(), problem.warnings().to_vec()))
    }
}

impl Answer for Member {
    fn fields(&self) -> Fields<'_> {
        let product = self.product.as_ref().map(|product| Field::list(product.iter().copied().map(Field::Integer)));
        vec![("member", self.is_member.into()), ("product", product.into())]
    }

    fn write_text(&self, out: &mut Vec<u8>) -> io::Result<()> {
        let Some(product) = &self.product else { return write!(out, "{}", self.is_member) };
        write!(out, "true  # product: ")?;
        Field::list(product.iter().copied().map(Field::Integer)).write_json(out);
        Ok(())
    }

    fn warnings(&self) -> &[Warning] {
        &self.warnings
    }
}

/// What a question about subgroups has found, with the notation to write it in.
pub struct Found<T>(T, Notation);

pub fn intersect(h: &Problem, k: &Problem, bounds: &Bounds) -> Result<Found<Subgroup>, Failure> {
    Ok(Found(subgroup(h).intersection(&subgroup(k), &bounds.limits())?, h.notation().clone()))
}

/// An intersection, whose generators are a basis.
impl Answer for Found<Subgroup> {
    fn fields(&self) -> Fields<'_> {
        let Self(both, notation) = self;
        vec![("rank", both.rank().into()), ("basis", Field::Words(notation, both.generators()))]
    }

    fn write_text(&self, out: &mut Vec<u8>) -> io::Result<()> {
        let Self(both, notation) = self;
        write_in_kind(both.generators(), notation, out);
        Ok(())
    }
}

pub fn conjugate(h: &Problem, k: &Problem) -> Found<Option<Word>> {
    Found(subgroup(h).conjugator_to(&subgroup(k)), h.notation().clone())
}

/// The word that conjugates one subgroup onto another, if there is one.
impl Answer for Found<Option<Word>> {
    fn fields(&self) -> Fields<'_> {
        let Self(conjugator, notation) = self;
        let word = conjugator.as_ref().map(|g| Field::Word(notation, g));
        vec![("conjugate", conjugator.is_some().into()), ("conjugator", word.into())]
    }

    fn write_text(&self, out: &mut Vec<u8>) -> io::Result<()> {
        let Self(Some(g), notation) = self else { return write!(out, "false") };
        write!(out, "true  # conjugator: {}", notation.format_word(g))
    }

    fn is_no(&self) -> bool {
        self.0.is_none()
    }
}

pub fn malnormal(problem: &Problem, bounds: &Bounds) -> Result<Found<Option<Overlap>>, Failure> {
    Ok(Found(subgroup(problem).overlap_with_a_conjugate(&bounds.limits())?, problem.notation().clone()))
}

/// Why a subgroup is not malnormal, unless it is.
impl Answer for Found<Option<Overlap>> {
    fn fields(&self) -> Fields<'_> {
        let Self(Some(overlap), notation) = self else { return vec![("malnormal", true.into())] };
        let [conjugator, element] = [&overlap.conjugator, &overlap.element].map(|word| Field::Word(notation, word));
        vec![("malnormal", false.into()), ("conjugator", conjugator), ("element", element)]
    }

    fn write_text(&self, out: &mut Vec<u8>) -> io::Result<()> {
        let Self(Some(overlap), notation) = self else { return write!(out, "true") };
        let [conjugator, element] = [&overlap.conjugator, &overlap.element].map(|word| notation.format_word(word));
        write!(out, "false  # {element} is in the subgroup and in its conjugate by {conjugator}")
    }
}

/// A subgroup of least size in an orbit, with the way there as far as it was asked for.
pub struct Least {
    result: MinimizedSubgroup,
    input_size: usize,
    has_witness: bool,
    images: Option<Automorphism>,
    notation: Notation,
}

pub fn minimize(problem: &Problem, has_witness: bool, wants_images: bool, bounds: &Bounds) -> Result<Least, Failure> {
    let (h, limits) = (subgroup(problem), bounds.limits());
    let result = h.minimize(&limits)?;
    let images = wants_images.then(|| result.automorphism(&h, &limits)).transpose()?;
    Ok(Least { result, input_size: h.size(), has_witness, images, notation: problem.notation().clone() })
}

impl Answer for Least {
    fn fields(&self) -> Fields<'_> {
        let mut fields = vec![
            ("generators", Field::Generators(&self.notation)),
            ("input_size", self.input_size.into()),
            ("size", self.result.subgroup().size().into()),
            ("minimal", Field::Words(&self.notation, self.result.subgroup().generators())),
        ];
        fields.extend(self.has_witness.then(|| ("moves", Field::moves(&self.notation, self.result.moves()))));
        fields.extend(self.images.iter().map(|phi| ("images", Field::Words(&self.notation, phi.images()))));
        fields
    }

    fn write_text(&self, out: &mut Vec<u8>) -> io::Result<()> {
        write_in_kind(self.result.subgroup().generators(), &self.notation, out);
        write_comments(&self.notation, self.has_witness.then_some(self.result.moves()), self.images.as_ref(), out);
        Ok(())
    }
}

pub fn equivalent(h: &Problem, k: &Problem, bounds: &Bounds) -> Result<Witnessed<Comparison>, Failure> {
    let verdict = match subgroup(h).equivalent(&subgroup(k), &bounds.limits()) {
        Err(error @ (Error::TooLong(_) | Error::NoWitness)) => Err(error.to_string()),
        outcome => Ok(outcome?),
    };
    Ok(Comparison::new(verdict, h.notation()))
}

/// Appends a basis as the input was written. The trivial subgroup is written as the identity, so that it is input again.
fn write_in_kind(basis: &[Word], notation: &Notation, out: &mut Vec<u8>) {
    if basis.is_empty() { notation.write(&[Word::default()], out) } else { notation.write(basis, out) }
}

//! Criterion benchmarks of the rewriting and counting kernels, the flows and the shortcuts: `cargo bench -p xtask`.

use std::hint::black_box;

use criterion::{BenchmarkId, Criterion, Throughput};
use fg_core::internal::Kind;
use fg_core::{CyclicTuple, ExactTuple, Kernel, Problem, Sampler};
use wh_graph::WhiteheadGraph;
use wh_graph::internal::{SHORT_RANK, best_move_of_short};

const LETTERS: usize = 10_000;

fn kernels(criterion: &mut Criterion) {
    let mut group = criterion.benchmark_group("kernels");
    for kernel in Kernel::supported() {
        kernel.activate().expect("it is supported");
        for rank in [3, 5, 20] {
            let mut sampler = Sampler::new(1);
            let mut word = CyclicTuple::from(sampler.cyclic_word(rank, LETTERS));
            let there = sampler.whitehead_move(rank).expect("the rank is at least 2");
            let back = there.inverse();
            let id = |job: &str| BenchmarkId::new(format!("{job}/{kernel}"), format!("rank {rank}"));
            group.throughput(Throughput::Elements(LETTERS as u64));
            group.bench_function(id("rewrite there and back"), |bencher| {
                bencher.iter(|| [&there, &back].map(|m| word.apply(black_box(m))));
            });
            let mut graph = WhiteheadGraph::default();
            group.bench_function(id("count"), |bencher| bencher.iter(|| graph.recount(black_box(&word))));
        }
    }
    group.finish();
}

fn flows(criterion: &mut Criterion) {
    let mut group = criterion.benchmark_group("best move");
    for rank in [3, 5, 10, 20, 100] {
        let mut sampler = Sampler::new(2);
        let word = sampler.cyclic_word(rank, 50 * rank);
        for (kind, moves) in [("minimal", 0), ("disguised", 3)] {
            let graph = WhiteheadGraph::new(&sampler.disguise(rank, word.clone(), moves, usize::MAX).into());
            let id = BenchmarkId::new(kind, format!("rank {rank}"));
            group.bench_function(id, |bencher| bencher.iter(|| black_box(&graph).best_move()));
        }
    }
    group.finish();
}

/// Each special path beside the general one, on the same input.
fn special_paths(criterion: &mut Criterion) {
    let mut group = criterion.benchmark_group("special paths");
    for rank in [3, 4, 5] {
        let mut sampler = Sampler::new(3);
        let word = sampler.cyclic_word(rank, 12);
        let word = CyclicTuple::from(sampler.disguise(rank, word, 1, usize::MAX));
        let id = |path: &str| BenchmarkId::new(path, format!("rank {rank}"));
        let mut graph = WhiteheadGraph::new(&word);
        group.bench_function(id("count, then the table of cuts"), |bencher| {
            bencher.iter(|| {
                graph.recount(black_box(&word));
                graph.best_move()
            });
        });
        group.bench_function(id("count, then flows"), |bencher| {
            bencher.iter(|| {
                graph.recount(black_box(&word));
                graph.best_move_among(0..rank)
            });
        });
        let codes: Vec<u8> = word.words()[0].letters().map(|x| x.index() as u8).collect();
        if rank <= SHORT_RANK {
            group.bench_function(id("cuts straight from the letters"), |bencher| {
                bencher.iter(|| best_move_of_short(std::iter::once(&black_box(&codes)[..]), rank, false));
            });
        }
    }
    group.finish();
}

/// The default algorithm beside its plain loop, on a problem for each shortcut.
fn shortcuts(criterion: &mut Criterion) {
    let mut sampler = Sampler::new(4);
    let mut disguised = |rank: usize, start: usize, length: usize| {
        let mut word = sampler.cyclic_word(rank, start);
        while word.len() < length {
            word = sampler.disguise(rank, word, 1, usize::MAX);
        }
        word.to_string()
    };
    let u = Sampler::new(5).cyclic_word(2, 3000);
    let problems = [
        ("short", Kind::Cyclic, disguised(3, 8, 14)),
        ("small", Kind::Cyclic, disguised(5, 200, 2000)),
        ("power", Kind::Cyclic, "ab^5000".into()),
        ("period", Kind::Cyclic, "c(abAB)^2000".into()),
        ("light and linked", Kind::Cyclic, format!("c{u}c{u}dd")),
        ("conjugator", Kind::Exact, format!("({u})^-1cc({u}), ({u})^-1dd({u})")),
        ("sample", Kind::Cyclic, disguised(5, 400_000, 4_000_000)),
        ("sample and pieces", Kind::Cyclic, disguised(5, 1, 4_000_000)),
    ];
    let mut group = criterion.benchmark_group("shortcuts");
    for (name, kind, text) in problems {
        let problem: Problem = text.parse().expect("the text is a problem");
        let circles = kind.circles(0, problem.words().to_vec()).expect("the words are short");
        let exact = ExactTuple::new(0, problem.words()).expect("the words are short");
        group.sample_size(10).bench_function(BenchmarkId::new("with shortcuts", name), |bencher| match kind {
            Kind::Cyclic => bencher.iter(|| wh_hybrid::minimize(circles.clone())),
            Kind::Exact => bencher.iter(|| wh_hybrid::minimize_exact(&exact)),
        });
        group.bench_function(BenchmarkId::new("plain loop", name), |bencher| {
            bencher.iter(|| plain_loop(kind, &circles))
        });
    }
    group.finish();
}

fn plain_loop(kind: Kind, circles: &CyclicTuple) -> CyclicTuple {
    let (mut circles, mut graph) = (circles.clone(), WhiteheadGraph::default());
    loop {
        graph.recount(&circles);
        graph.take_as(kind);
        let Some(best) = graph.best_move() else { return circles };
        circles.apply(&best);
    }
}

/// The way from text to text beside reading, minimizing and writing.
fn text_to_text(criterion: &mut Criterion) {
    let (mut group, mut out) = (criterion.benchmark_group("text to text"), Vec::new());
    for length in [12, 1000] {
        let text = Sampler::new(6).cyclic_word(3, length).to_string();
        group.bench_function(BenchmarkId::new("directly", length), |bencher| {
            bencher.iter(|| (out.clear(), wh_hybrid::internal::minimize_text(text.as_bytes(), &mut out)));
        });
        group.bench_function(BenchmarkId::new("through a problem", length), |bencher| {
            bencher.iter(|| {
                let (words, notation) = text.parse::<Problem>().expect("the text is a word").into_parts();
                out.clear();
                notation.write(wh_hybrid::minimize(words).words().words(), &mut out);
            });
        });
    }
    group.finish();
}

fn main() {
    let mut criterion = Criterion::default().configure_from_args();
    kernels(&mut criterion);
    flows(&mut criterion);
    special_paths(&mut criterion);
    shortcuts(&mut criterion);
    text_to_text(&mut criterion);
    criterion.final_summary();
}

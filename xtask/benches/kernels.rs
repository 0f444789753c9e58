//! Criterion benchmarks of the rewriting and counting kernels, the flows and the shortcuts: `cargo bench -p xtask`.

use std::hint::black_box;

use criterion::{BenchmarkId, Criterion, Throughput};
use fg_core::{CyclicTuple, Kernel, Sampler};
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

/// The default algorithm, which samples a word this long, beside its plain loop.
fn sampling(criterion: &mut Criterion) {
    let (mut group, mut sampler) = (criterion.benchmark_group("a long word"), Sampler::new(4));
    let mut word = sampler.cyclic_word(5, 1);
    while word.len() < 4_000_000 {
        word = sampler.disguise(5, word, 1, usize::MAX);
    }
    let word = CyclicTuple::from(word);
    group
        .sample_size(10)
        .bench_function("with shortcuts", |bencher| bencher.iter(|| wh_hybrid::minimize(word.clone())));
    group.bench_function("plain loop", |bencher| {
        bencher.iter(|| {
            let mut word = word.clone();
            while let Some(best) = WhiteheadGraph::new(&word).best_move() {
                word.apply(&best);
            }
            word
        });
    });
    group.finish();
}

fn main() {
    let mut criterion = Criterion::default().configure_from_args();
    kernels(&mut criterion);
    flows(&mut criterion);
    special_paths(&mut criterion);
    sampling(&mut criterion);
    criterion.final_summary();
}

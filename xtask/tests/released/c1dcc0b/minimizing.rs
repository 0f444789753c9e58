//! The examples that the documentation gained on graphs, models and minimizing.

use super::Outcome;

#[test]
fn graph_readme() -> Outcome {
    use fg_core::CyclicTuple;
    use wh_graph::WhiteheadGraph;

    let mut words: CyclicTuple = "abcabcb".parse()?;
    let graph = WhiteheadGraph::new(&words);

    // The graph prices a move without touching the words.
    let best = graph.best_move().expect("the word is not minimal");
    let length = 7 + graph.price(&best);
    words.apply(&best);
    assert_eq!(words.length() as i64, length);

    assert!(WhiteheadGraph::new(&"abAB".parse()?).best_move().is_none());
    Ok(())
}

#[test]
fn graph_best_move_among() -> Outcome {
    let graph = wh_graph::WhiteheadGraph::new(&"abbbcc".parse()?);
    assert!(graph.best_move_among([1]).is_some() && graph.best_move_among([0]).is_none());
    Ok(())
}

#[test]
fn graph_first_move_among() -> Outcome {
    let graph = wh_graph::WhiteheadGraph::new(&"abbbcc".parse()?);
    assert_eq!(graph.first_move_among([0, 2, 1]).unwrap().multiplier().generator(), 2);
    Ok(())
}

#[test]
fn graph_flow() -> Outcome {
    use wh_graph::WhiteheadGraph;
    let flow = &WhiteheadGraph::new(&"abAB".parse()?).flows()[0];
    assert_eq!((flow.value, flow.edges.len()), (2, 4));
    Ok(())
}

#[test]
fn graph_flows() -> Outcome {
    let graph = wh_graph::WhiteheadGraph::new(&"aabbb".parse()?);
    let values: Vec<usize> = graph.flows().iter().map(|flow| flow.value).collect();
    assert_eq!(values, [2, 3]);
    Ok(())
}

#[test]
fn graph_to_svg() -> Outcome {
    use fg_core::Problem;
    use wh_graph::WhiteheadGraph;
    let (words, notation) = "x*y^3".parse::<Problem>()?.into_parts();
    assert!(WhiteheadGraph::new(&words).to_svg(&notation).contains("y^-1"));
    Ok(())
}

#[test]
fn graph_to_dot() -> Outcome {
    use fg_core::Problem;
    use wh_graph::WhiteheadGraph;
    let (words, notation) = "abAB".parse::<Problem>()?.into_parts();
    assert!(WhiteheadGraph::new(&words).to_dot(&notation).starts_with("graph"));
    Ok(())
}

#[test]
fn graph_edge() -> Outcome {
    use wh_graph::WhiteheadGraph;
    let graph = WhiteheadGraph::new(&"aaa".parse()?);
    let edge = graph.edges().next().expect("the word is not empty");
    assert_eq!((edge.to, edge.weight), (edge.from.inverse(), 3));
    Ok(())
}

#[test]
fn graph_recount() -> Outcome {
    use wh_graph::WhiteheadGraph;
    let mut graph = WhiteheadGraph::new(&"aa".parse()?);
    graph.recount(&"abAB".parse()?);
    assert_eq!(graph.length(), 4);
    Ok(())
}

#[test]
fn graph_price() -> Outcome {
    use fg_core::{Letter, WhiteheadMove};
    use wh_graph::WhiteheadGraph;
    let [a, b] = [0, 1].map(Letter::of_generator);
    let m = WhiteheadMove::nielsen(b, a)?; // a ↦ ab
    assert_eq!(WhiteheadGraph::new(&"aBaB".parse()?).price(&m), -2);
    Ok(())
}

#[test]
fn graph_features() -> Outcome {
    use wh_graph::WhiteheadGraph;
    assert_eq!(WhiteheadGraph::new(&"aa".parse()?).features(), [1.0]);
    Ok(())
}

#[test]
fn graph_components() -> Outcome {
    use wh_graph::WhiteheadGraph;
    assert_eq!(WhiteheadGraph::new(&"aa, bb".parse()?).components().len(), 2);
    Ok(())
}

#[test]
fn graph_hypergraph() -> Outcome {
    use fg_core::Letter;

    // The core of ⟨a², ab⟩ has two vertices, which a, A and B enter, and a, A and b.
    let [a, b] = [0, 1].map(Letter::of_generator);
    let hyperedges = [[a, a.inverse(), b.inverse()], [a, a.inverse(), b]];
    let graph = wh_graph::Hypergraph::new(2, hyperedges.iter().map(|letters| (&letters[..], 1)));
    assert!(graph.best_move().is_none());
    Ok(())
}

#[test]
fn classify_readme() -> Outcome {
    use fg_core::Sampler;
    use wh_classify::{Model, Training};
    use wh_graph::WhiteheadGraph;

    let model = Training::new(3).alpha(0.01).seed(7).fit()?;

    let mut sampler = Sampler::new(1);
    let word = sampler.cyclic_word(3, 500);
    let disguised = sampler.disguise(3, word.clone(), 1, usize::MAX);
    assert!(model.classify(&WhiteheadGraph::new(&word.into()))?.minimal);
    assert!(!model.classify(&WhiteheadGraph::new(&disguised.into()))?.minimal);

    assert_eq!(Model::from_json(&model.to_json())?, model);
    Ok(())
}

#[test]
fn classify_from_json() -> Outcome {
    use wh_classify::Model;
    let model = Model::standard(3)?;
    assert_eq!(&Model::from_json(&model.to_json())?, model);
    Ok(())
}

#[test]
fn classify_model() -> Outcome {
    use wh_classify::Model;
    let model = Model::standard(3)?;
    assert_eq!((model.rank(), model.alpha()), (3, 0.01));
    Ok(())
}

#[test]
fn classify_model_error() -> Outcome {
    use wh_classify::Model;
    assert_eq!(Model::standard(1), Err(wh_classify::ModelError::Rank(1)));
    Ok(())
}

#[test]
fn classify_standard() -> Outcome {
    use wh_classify::{Model, Training};
    assert_eq!(Model::standard(2)?, &Training::new(2).fit()?);
    Ok(())
}

#[test]
fn classify_classify() -> Outcome {
    use wh_classify::Model;
    use wh_graph::WhiteheadGraph;
    let graph = WhiteheadGraph::new(&"(abbbc)^100".parse()?);
    assert!(!Model::standard(3)?.classify(&graph)?.minimal);
    Ok(())
}

#[test]
fn classify_nielsen_order() -> Outcome {
    use wh_classify::Model;
    use wh_graph::WhiteheadGraph;
    let graph = WhiteheadGraph::new(&"(abbbc)^100".parse()?);
    let first = Model::standard(3)?.nielsen_order(&graph)?.next().expect("there are moves");
    assert!(graph.price(&first) < 0);
    Ok(())
}

#[test]
fn classify_training() -> Outcome {
    use wh_classify::Training;
    let model = Training::new(3).alpha(0.05).seed(7).fit()?;
    assert_eq!((model.rank(), model.alpha()), (3, 0.05));
    Ok(())
}

#[test]
fn classify_fit() -> Outcome {
    use wh_classify::Training;
    assert!(Training::new(2).fit().is_ok() && Training::new(1).fit().is_err());
    Ok(())
}

#[test]
fn classify_verdict() -> Outcome {
    use wh_classify::Model;
    use wh_graph::WhiteheadGraph;
    let verdict = Model::standard(3)?.classify(&WhiteheadGraph::new(&"aabbcc".parse()?))?;
    assert!(verdict.too_short && !verdict.minimal);
    Ok(())
}

#[test]
fn search_readme() -> Outcome {
    use fg_core::Sampler;
    use wh_search::{Genetic, Search};

    // No Nielsen move shortens this word, but the genetic search finds a move that does.
    let mut search = Search::new("ABCCacccabccc".parse()?);
    let length = search.words().length();
    assert!(search.nielsen_first().is_none());
    for m in search.genetic(&Genetic::default(), &mut Sampler::new(1)).expect("it is not minimal") {
        search.apply(&m);
    }
    assert!(search.words().length() < length);
    Ok(())
}

#[test]
fn search_search() -> Outcome {
    let mut search = wh_search::Search::new("abbb".parse()?);
    while let Some(m) = search.nielsen_first() {
        search.apply(&m);
    }
    assert_eq!(search.words().length(), 1);
    Ok(())
}

#[test]
fn hybrid_readme() -> Outcome {
    use wh_hybrid::fg_core::CyclicTuple;

    let word: CyclicTuple = "abcabcbb".parse()?;
    let result = wh_hybrid::minimize(word.clone());
    assert_eq!(result.length(), 4);

    let results = wh_hybrid::minimize_many(vec![word; 1000]); // on all cores
    assert!(results.iter().all(|result| result.length() == 4));
    Ok(())
}

#[test]
fn hybrid_algorithm() -> Outcome {
    use wh_hybrid::Algorithm;
    assert_eq!("hpwr".parse::<Algorithm>()?.max_rank(), 32);
    Ok(())
}

#[test]
fn hybrid_unknown_algorithm() -> Outcome {
    use wh_hybrid::Algorithm;
    assert!("best".parse::<Algorithm>().unwrap_err().to_string().contains("mincut"));
    Ok(())
}

#[test]
fn hybrid_verify_error() -> Outcome {
    assert!(wh_hybrid::verify("{}", 1000).unwrap_err().to_string().contains("certificate"));
    Ok(())
}

#[test]
fn hybrid_verify() -> Outcome {
    use fg_core::Problem;
    use wh_hybrid::Record;
    let (input, notation) = "abcabcbb".parse::<Problem>()?.into_parts();
    let result = wh_hybrid::minimize(input.clone());
    let record = Record::new(&result, &notation).certificate(&input).expect("the result is minimal");
    assert_eq!(wh_hybrid::verify(&record.to_json(), 1000)?, 4);
    Ok(())
}

#[test]
fn hybrid_minimize_exact() -> Outcome {
    use wh_hybrid::{ExactTuple, Problem};

    let problem: Problem = "a, babAB".parse()?;
    assert_eq!(wh_hybrid::minimize_exact(&ExactTuple::new(2, problem.words())?).length(), 5);
    assert_eq!(wh_hybrid::minimize(problem).length(), 2);
    Ok(())
}

#[test]
fn hybrid_exact_minimized() -> Outcome {
    use wh_hybrid::{ExactTuple, Word};

    let word: Word = "babbB".parse()?;
    let result = wh_hybrid::minimize_exact(&ExactTuple::new(2, &[&word])?);
    assert_eq!(result.automorphism(1000)?.apply(&word), result.words()[0]);
    Ok(())
}

#[test]
fn hybrid_automorphism() -> Outcome {
    use fg_core::{ExactTuple, Word};
    let word: Word = "babb".parse()?;
    let result = wh_hybrid::minimize_exact(&ExactTuple::new(2, &[&word])?);
    assert_eq!(result.automorphism(100)?.apply(&word), result.words()[0]);
    Ok(())
}

#[test]
fn hybrid_trace() -> Outcome {
    use fg_core::{ExactTuple, Word};
    let input = ExactTuple::new(2, &["babb".parse::<Word>()?])?;
    let result = wh_hybrid::minimize_exact(&input);
    assert_eq!(result.trace(&input).last().map(|(_, length)| length), Some(1));
    Ok(())
}

#[test]
fn hybrid_factorization() -> Outcome {
    use wh_hybrid::{Automorphism, Factorization};

    let phi: Automorphism = "a -> ab, b -> a".parse()?;
    let factors = Factorization::of(&phi)?;
    assert_eq!(factors.moves().len(), 1);
    assert_eq!(factors.inverse(1000)?, phi.inverse());
    Ok(())
}

#[test]
fn hybrid_inverse() -> Outcome {
    use fg_core::Automorphism;
    let phi: Automorphism = "a -> ab, b -> a".parse()?;
    assert_eq!(wh_hybrid::Factorization::of(&phi)?.inverse(100)?.to_string(), "a -> b, b -> Ba");
    Ok(())
}

#[test]
fn hybrid_minimized() -> Outcome {
    use fg_core::Word;
    let result = wh_hybrid::minimize("abbb".parse::<Word>()?);
    assert_eq!((result.input_length(), result.length(), result.proven()), (4, 1, true));
    Ok(())
}

#[test]
fn hybrid_word() -> Outcome {
    let word: wh_hybrid::Word = "abbb".parse()?;
    assert_eq!(wh_hybrid::minimize(word).word().to_string(), "a");
    Ok(())
}

#[test]
fn hybrid_completed() -> Outcome {
    use fg_core::Word;
    use wh_hybrid::{Algorithm, Minimizer};
    let guess = Minimizer::new(Algorithm::Swr).minimize("abcabcbb".parse::<Word>()?)?;
    assert!(!guess.proven() && guess.completed().proven());
    Ok(())
}

#[test]
fn hybrid_automorphism_2() -> Outcome {
    use fg_core::Word;
    let word: Word = "abcabcbb".parse()?;
    let phi = wh_hybrid::minimize(word.clone()).automorphism(&[&word], 1000)?;
    assert_eq!(phi.apply(&word).len(), 4);
    Ok(())
}

#[test]
fn hybrid_trace_2() -> Outcome {
    use fg_core::CyclicTuple;
    let input: CyclicTuple = "abcabcbb".parse()?;
    let result = wh_hybrid::minimize(input.clone());
    assert_eq!(result.trace(input).last().map(|(_, length)| length), Some(4));
    Ok(())
}

#[test]
fn hybrid_minimize_many() -> Outcome {
    use fg_core::Word;
    let words: Vec<Word> = vec!["aab".parse()?, "abAB".parse()?];
    assert_eq!(wh_hybrid::minimize_many(words)[1].length(), 4);
    Ok(())
}

#[test]
fn hybrid_error() -> Outcome {
    use fg_core::CyclicTuple;
    use wh_hybrid::{Algorithm, Minimizer};
    let outcome = Minimizer::new(Algorithm::Wr).minimize("a, b".parse::<CyclicTuple>()?);
    assert_eq!(outcome.err(), Some(wh_hybrid::Error::Tuple(Algorithm::Wr)));
    Ok(())
}

#[test]
fn hybrid_model() -> Outcome {
    use fg_core::Word;
    use wh_hybrid::{Algorithm, Minimizer};
    let minimizer = Minimizer::new(Algorithm::Hdwr).model(wh_hybrid::Training::new(3).alpha(0.05).fit()?);
    assert_eq!(minimizer.minimize("abcabcbb".parse::<Word>()?)?.length(), 4);
    Ok(())
}

#[test]
fn hybrid_stop_flag() -> Outcome {
    use fg_core::Word;
    use wh_hybrid::Minimizer;
    let minimizer = Minimizer::default().stop_flag(std::sync::Arc::new(true.into()));
    assert!(minimizer.minimize("aab".parse::<Word>()?).is_err());
    Ok(())
}

#[test]
fn hybrid_minimize_exact_2() -> Outcome {
    let tuple = wh_hybrid::ExactTuple::new(2, &["abA".parse::<wh_hybrid::Word>()?])?;
    assert_eq!(wh_hybrid::Minimizer::default().minimize_exact(&tuple)?.length(), 1);
    Ok(())
}

#[test]
fn hybrid_witness() -> Outcome {
    use fg_core::Problem;
    use wh_hybrid::Record;
    let (input, notation) = "abbb".parse::<Problem>()?.into_parts();
    let result = wh_hybrid::minimize(input);
    assert!(Record::new(&result, &notation).witness().to_json().contains(r#""power":3"#));
    Ok(())
}

#[test]
fn hybrid_exact_record() -> Outcome {
    use wh_hybrid::{ExactRecord, ExactTuple, Problem};

    let problem: Problem = "a, babAB".parse()?;
    let words = ExactTuple::new(problem.rank(), problem.words())?;
    let result = wh_hybrid::minimize_exact(&words);
    let json = ExactRecord::new(&result, problem.notation()).certificate(&words).to_json();
    assert_eq!(wh_hybrid::verify(&json, 1000)?, 5);
    Ok(())
}

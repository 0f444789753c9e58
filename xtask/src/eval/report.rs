//! The results for one rank. Their JSON form is these types, and their text form is Markdown.

use serde::Serialize;

use super::claims::Claim;
use crate::rates::{self, Band, Judged};
use crate::sets::Set;
use crate::table::{self, figure};

#[derive(Serialize)]
pub struct Report {
    pub rank: usize,
    pub seed: u64,
    pub model: String,
    pub alpha: f64,
    pub sets: Vec<SetReport>,
    pub classifier: Vec<Band>,
    pub ellipsoid: Vec<Claim>,
    #[serde(skip)]
    pub judged: Vec<Judged>,
}

#[derive(Serialize)]
pub struct SetReport {
    pub set: Set,
    pub lengths: Beside<Lengths>,
    /// The 99th percentiles of Nielsen First, Maximal Edge and Centroid.
    pub percentiles: Beside<[u64; 3]>,
    pub algorithms: Vec<Row>,
    pub wr_steps_over_hpwr: Option<Beside<f64>>,
    /// This mixes algorithm with implementation, since only WR rewrites the word for each candidate.
    pub wr_time_over_hpwr: Option<Beside<f64>>,
    pub claims: Vec<Claim>,
}

#[derive(Serialize)]
pub struct Beside<T> {
    pub ours: T,
    pub paper: Option<T>,
}

#[derive(Serialize)]
pub struct Lengths {
    pub size: usize,
    pub min: usize,
    pub mean: f64,
    pub max: usize,
    pub std: f64,
}

#[derive(Serialize)]
pub struct Row {
    pub algorithm: String,
    #[serde(flatten)]
    pub costs: Beside<Costs>,
}

#[derive(Serialize)]
pub struct Costs {
    pub steps: Spread,
    pub reductions: Spread,
    pub seconds: Spread,
    pub error_rate: f64,
}

#[derive(Clone, Copy, Serialize)]
pub struct Spread {
    pub mean: f64,
    pub std: f64,
}

impl Spread {
    pub fn of(values: impl ExactSizeIterator<Item = f64> + Clone) -> Self {
        let count = values.len() as f64;
        let mean = values.clone().sum::<f64>() / count;
        Self { mean, std: (values.map(|x| (x - mean).powi(2)).sum::<f64>() / (count - 1.0)).sqrt() }
    }

    fn times(self, unit: f64) -> String {
        format!("{} ± {}", figure(self.mean * unit), figure(self.std * unit))
    }
}

impl<T> Beside<T> {
    /// Our figure, and the paper's in brackets.
    fn cell<S: std::fmt::Display>(&self, show: impl Fn(&T) -> S) -> String {
        let paper = self.paper.as_ref().map(|paper| format!(" [{}]", show(paper)));
        format!("{}{}", show(&self.ours), paper.unwrap_or_default())
    }
}

impl Report {
    pub fn print(&self) {
        println!("## Rank {}\n", self.rank);
        println!(
            "With {} (α = {}) and seed {}. The paper's figures are in brackets.\n",
            self.model, self.alpha, self.seed
        );
        self.print_lengths();
        self.print_percentiles();
        self.print_costs();
        self.print_step_ratios();
        self.print_claims();
        rates::print(&self.classifier);
    }

    fn print_lengths(&self) {
        let row = |SetReport { set, lengths, .. }: &SetReport| {
            let [mean, std] = [lengths.cell(|l| figure(l.mean)), lengths.cell(|l| figure(l.std))];
            vec![set.to_string(), lengths.cell(|l| l.size), lengths.cell(|l| l.min), mean, lengths.cell(|l| l.max), std]
        };
        let header = ["Set", "Words", "Min. length", "Mean length", "Max. length", "Std. dev."];
        table::print(&header, self.sets.iter().map(row));
    }

    fn print_percentiles(&self) {
        let row = |set: &SetReport| {
            let mut cells = vec![set.set.to_string()];
            cells.extend((0..3).map(|heuristic| set.percentiles.cell(|steps| steps[heuristic])));
            cells
        };
        let header = ["99th percentile of moves tried", "Nielsen First", "Maximal Edge", "Centroid"];
        table::print(&header, self.sets.iter().map(row));
    }

    fn print_costs(&self) {
        let mut rows = Vec::new();
        for set in &self.sets {
            for Row { algorithm, costs } in &set.algorithms {
                let is_mincut = algorithm == "mincut";
                rows.push(vec![
                    format!("{}, {}", set.set, if is_mincut { algorithm.clone() } else { algorithm.to_uppercase() }),
                    if is_mincut { "–".into() } else { costs.cell(|costs| costs.steps.times(1.0)) },
                    costs.cell(|costs| costs.reductions.times(1.0)),
                    costs.cell(|costs| costs.seconds.times(1000.0)),
                    costs.cell(|costs| figure(100.0 * costs.error_rate) + "%"),
                ]);
            }
        }
        table::print(&["Mean ± std. dev.", "N_s", "N_red", "Time, ms", "Error rate"], rows);
        println!("mincut has no N_s: it finds its moves by flows, and tries none that it does not keep.\n");
    }

    fn print_step_ratios(&self) {
        let mut ratios = Vec::new();
        for set in &self.sets {
            let Some(ratio) = &set.wr_steps_over_hpwr else { return };
            ratios.push(format!("{} {}", set.set, ratio.cell(|x| format!("{x:.1}"))));
        }
        println!("Steps of WR over steps of HPWR: {}.", ratios.join(", "));
        println!("Their times do not compare, since only WR rewrites the word for each candidate.\n");
    }

    fn print_claims(&self) {
        let title = |claim: &Claim| format!("{} [{}]", claim.claim, claim.paper);
        let verdict = |claim: &Claim| {
            format!("{}: {}", table::share(claim.count, claim.of), if claim.holds { "holds" } else { "fails" })
        };
        let on_each_set = |(number, claim): (usize, &Claim)| {
            let mut cells = vec![title(claim)];
            cells.extend(self.sets.iter().map(|set| verdict(&set.claims[number])));
            cells
        };
        table::print(&["Claim", "S1", "S10", "SP"], self.sets[0].claims.iter().enumerate().map(on_each_set));
        let inside = self.ellipsoid.iter().map(|claim| vec![title(claim), verdict(claim)]);
        table::print(&["Claim", "Inside the 99.9% Gaussian ellipsoid"], inside);
    }
}

